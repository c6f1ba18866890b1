//! The table under a sheet or a chart that judges someone's own levels beside the six algorithms.

use crate::app::App;
use crate::app::studies::series::Series;
use crate::app::studies::standings::{faults_in_words, percent};
use crate::web::browser::dom;

const MOST_LISTED: usize = 100;

#[derive(Default)]
pub struct StandingsView {
    /// The heading and the two figures of each column, with how many worlds they are from.
    shown: Vec<([String; 3], usize)>,
    shelf: u32,
}

impl StandingsView {
    pub fn show(&mut self, app: &App) {
        let all = app.standings();
        dom::flag(&dom::find("#standings"), "hidden", all.is_empty());
        let columns: Vec<_> = all.iter().map(|series| (column(series), series.survey.levels)).collect();
        if (&columns, app.session.shelf.revision) == (&self.shown, self.shelf) {
            return;
        }
        for (index, row) in dom::find_all("#standings tr").iter().enumerate() {
            let tag = if index == 0 { "th" } else { "td" };
            let cells = dom::children(row, ["th"].into_iter().chain(columns.iter().map(|_| tag)));
            for ((cell, (texts, _)), series) in cells[1..].iter().zip(&columns).zip(all) {
                dom::set_text(cell, &texts[index]);
                dom::flag(cell, "data-own", series.subject.is_someones_own());
            }
        }
        show_faults(all);
        self.shown = columns;
        self.shelf = app.session.shelf.revision;
    }
}

fn column(series: &Series) -> [String; 3] {
    let survey = &series.survey;
    let fair = (survey.levels > 0).then(|| survey.fair_share());
    [series.subject.title().to_owned(), percent(fair), percent(survey.difference())]
}

fn in_words(Series { subject, survey, furnished, .. }: &Series) -> String {
    let mut counts = format!("{} judged, {} distinct", survey.levels, survey.distinct());
    if *furnished > 0 {
        counts += &format!(", {furnished} furnished from bare maps");
    }
    format!("{}: {counts}. Commonest faults: {}.", subject.title(), faults_in_words(survey))
}

fn show_faults(all: &[Series]) {
    let own = || all.iter().filter(|series| series.subject.is_someones_own());
    dom::set_text(&dom::find("#standings .faults"), &own().map(in_words).collect::<Vec<_>>().join("\n"));

    let failures =
        || own().flat_map(|series| series.failures.iter().map(move |failure| (&series.subject, failure)));
    let count = failures().count();
    let details = dom::find("#bad-levels");
    dom::flag(&details, "hidden", count == 0);
    let listed = if count > MOST_LISTED { format!("; the first {MOST_LISTED}") } else { String::new() };
    dom::fill(&details, &[("summary", &format!("Not a level: {count}{listed}"))]);
    let items =
        dom::children(&dom::within(&details, "ul"), std::iter::repeat_n("li", count.min(MOST_LISTED)));
    for (item, (subject, (index, cause))) in items.iter().zip(failures()) {
        dom::set_text(item, &format!("{}: {cause}", subject.caption(*index)));
    }
}
