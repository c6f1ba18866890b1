//! The expressive range: the metrics of many seeds, gathered in the background and shown as a chart.

use glam::{DVec2, Vec2};
use seedscope_core::{Family, Mode, Recipe, Study};
use serde_json::Value;

use super::series::{self, Series};
use super::sheet;
use super::subject::Subject;
use crate::app::shared::{Action, Frame, Input, Interface, Screen, Session, StudyAction, Transition, target};
use crate::view::scatter::{Cloud, Scatter};
use crate::view::{Area, Surface, hud};

pub const SAMPLES_AT_FIRST: u32 = 500;
/// The letters that the legend has room for.
const LONGEST_TITLE: usize = 22;

#[derive(Default)]
pub struct RangeChart {
    /// One for each generator on the chart, and one for the levels that have been dropped.
    pub series: Vec<Series>,
    pub samples: u32,
    /// What was measured before a slider moved.
    ghosts: Vec<Series>,
    /// Whether the series have been on show since the screen was entered.
    is_shown: bool,
    pub is_cancelled: bool,
    /// What is drawn, and the metrics on its axes. It is made again when more has been measured.
    chart: Option<(Scatter, [String; 2])>,
    /// The series and the place in it of the point under the pointer.
    hovered: Option<(usize, usize)>,
}

fn cloud(series: &Series, [across, down]: &[String; 2], samples: u32) -> Cloud {
    let columns = series.column(across).zip(series.column(down));
    let point = |(seed, row): (u32, &Vec<f64>)| {
        Some((seed, DVec2::new(*row.get(columns?.0)?, *row.get(columns?.1)?)))
    };
    Cloud {
        title: shortened(series.subject.title(), LONGEST_TITLE),
        points: (0..series.subject.count(samples)).zip(&series.rows).filter_map(point).collect(),
    }
}

/// The session's own, the generators that are ticked, and among dungeons the levels that have been dropped.
fn subjects(session: &Session) -> Option<Vec<Subject>> {
    let first = Subject::of(session)?;
    let own = first.recipe();
    let others = session.settings.study.also.iter().filter(|other| **other != own.generator());
    let mut all = vec![first];
    all.extend(others.map(|other| Subject::seeds_of(&sheet::on_equal_terms(&own, other))));
    let dropped = session.shelf.levels.clone().filter(|_| session.is_dungeon()).map(Subject::Levels);
    all.extend(dropped.filter(|levels| !all.contains(levels)));
    Some(all)
}

impl RangeChart {
    /// Measures on. Returns the world whose point was clicked, if any.
    fn measure(&mut self, session: &Session, input: &Input) -> Option<Recipe> {
        let study = &session.settings.study;
        let viewport = session.viewport();
        let mut has_changed = self.follow(subjects(session)?, study);
        for series in &mut self.series {
            has_changed |= series.collect();
        }
        self.keep_workers_busy();
        let axes = self.axes(study);
        if has_changed || self.chart.as_ref().is_none_or(|(_, charted)| *charted != axes) {
            let clouds =
                |all: &[Series]| all.iter().map(|series| cloud(series, &axes, self.samples)).collect();
            let labels = axes.each_ref().map(|name| label_of(name));
            let mut chart = Scatter::new(labels, clouds(&self.series), clouds(&self.ghosts));
            if let Some((before, _)) =
                self.chart.as_ref().filter(|(_, old)| *old == axes && !self.ghosts.is_empty())
            {
                chart.keep_axes_of(before);
            }
            self.chart = Some((chart, axes));
        }
        let (chart, _) = self.chart.as_ref()?;
        let reach = if input.uses_touch { 26.0 } else { 12.0 };
        self.hovered = input.click.or(input.hover).and_then(|pixel| chart.point_at(viewport, pixel, reach));
        let (series, point) = self.hovered.filter(|_| input.click.is_some())?;
        self.series[series].subject.world(chart.point(series, point).0 as usize)
    }

    /// Keeps what has been measured of the generators that are still wanted. Returns whether any differ.
    fn follow(&mut self, wanted: Vec<Subject>, study: &Study) -> bool {
        let samples = study.samples.unwrap_or(SAMPLES_AT_FIRST);
        let was_shown = std::mem::replace(&mut self.is_shown, true);
        if was_shown
            && samples == self.samples
            && wanted.iter().eq(self.series.iter().map(|series| &series.subject))
        {
            return false;
        }
        let [done, _, due] = self.progress();
        let mut old = std::mem::take(&mut self.series);
        self.series = series::kept_or_new(wanted, &mut old);
        self.samples = samples;
        self.is_cancelled = false;
        let is_charted = |ghost: &Series| {
            was_shown && self.series.iter().any(|series| series.subject.id() == ghost.subject.id())
        };
        old.retain(|series| is_charted(series) && !series.rows.is_empty());
        self.ghosts.retain(is_charted);
        // The clouds that a drag passes through are never finished, so the ghost stays the one before it.
        if !old.is_empty() && (self.ghosts.is_empty() || done == due) {
            old.iter_mut().for_each(|series| series.batches.clear());
            self.ghosts = old;
        }
        true
    }

    fn keep_workers_busy(&mut self) {
        if self.is_cancelled {
            return self.stop_measuring();
        }
        series::keep_workers_busy(&mut self.series, self.samples);
    }

    /// Gives up the batches that are under way.
    fn stop_measuring(&mut self) {
        for series in &mut self.series {
            series.batches.clear();
        }
        self.hovered = None;
    }

    /// The series that decides the axes. A ghost does, so that they stay while a slider moves.
    fn leading(&self) -> Option<&Series> {
        self.ghosts.iter().chain(&self.series).find(|series| !series.names.is_empty())
    }

    /// The metrics that can go on an axis.
    pub fn names(&self) -> &[String] {
        self.leading().map_or(&[], |series| &series.names)
    }

    /// The metrics that the study names, or else two that tell worlds apart.
    pub fn axes(&self, study: &Study) -> [String; 2] {
        let Some(series) = self.leading() else { return Default::default() };
        let varies = |name: &&str| {
            let mut values = series.rows.iter().take(20).filter_map(|row| row.get(series.column(name)?));
            values.next().is_some_and(|first| values.any(|value| value != first))
        };
        let is_dungeon = series.subject.recipe().generator().family == Family::Fluky;
        let names = || series.names.iter().map(String::as_str);
        let telling = ["openness", "solution_length"].into_iter().filter(|_| is_dungeon);
        let mut fallbacks = telling.chain(names().filter(varies)).chain(names());
        let named =
            [&study.across, &study.down].map(|name| names().find(|known| Some(*known) == name.as_deref()));
        let mut spare = || fallbacks.find(|name| !named.contains(&Some(name)));
        named.map(|name| name.or_else(&mut spare).unwrap_or_default().to_owned())
    }

    /// How many seeds have been measured, how many of those gave no world, and how many are wanted.
    pub fn progress(&self) -> [usize; 3] {
        let count = |series: &Series| series.subject.count(self.samples) as usize;
        let rows = || self.series.iter().flat_map(|series| series.rows.iter().take(count(series)));
        [rows().count(), rows().filter(|row| row.is_empty()).count(), self.series.iter().map(count).sum()]
    }
}

impl Screen for RangeChart {
    /// What has been measured is kept for Back, but nothing more is while the chart is away.
    fn leave(&mut self, _: &mut Session, _: Mode) {
        self.stop_measuring();
        self.is_shown = false;
    }

    fn act(&mut self, _: &mut Session, action: Action) -> Option<Transition> {
        if action != StudyAction::Cancel.into() {
            return None;
        }
        self.is_cancelled = !self.is_cancelled;
        Some(Transition::Stay)
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        match self.measure(session, frame.input) {
            Some(clicked) => Transition::Travel(clicked, Mode::Workbench),
            None => Transition::Stay,
        }
    }

    /// The targets are the first few points of each series, named by generator and seed.
    fn report(&self, session: &Session, state: &mut Value) {
        let Some((chart, _)) = &self.chart else { return };
        let firsts = chart.pixels(session.viewport()).filter(|(_, point, _)| *point < 3);
        let name = |series: usize, point| {
            format!("{} {}", self.series[series].subject.id(), chart.point(series, point).0)
        };
        state["targets"] = firsts.map(|(series, point, pixel)| target(&name(series, point), pixel)).collect();
    }

    fn interface(&self, _: &Session) -> Interface {
        Interface { is_pointing: self.hovered.is_some(), ..Interface::default() }
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &Session, _: &Input, _: usize) {
        let viewport = session.viewport();
        let Some((chart, [across, up])) = &self.chart else { return };
        chart.draw(surface, viewport);
        let Some((series, point)) = self.hovered else { return };
        let (seed, values) = chart.point(series, point);
        let at = chart.to_screen(viewport, values);
        surface.ellipse(at, Vec2::splat(7.0), 2.0, crate::art::Colour::PALE);
        let subject = &self.series[series].subject;
        let which = if matches!(subject, Subject::Seeds(_)) { "Seed" } else { "File" };
        let facts = [
            hud::Fact::new(which, shortened(&subject.name(seed as usize), LONGEST_TITLE)),
            hud::Fact::new(label_of(across), values.x.to_string()),
            hud::Fact::new(label_of(up), values.y.to_string()),
        ];
        let title = shortened(subject.title(), LONGEST_TITLE);
        hud::card(surface, Area::around(at, Vec2::splat(7.0)), viewport, &title, &facts, "Click to open");
    }
}

/// The end of a file's name tells most.
fn shortened(name: &str, letters: usize) -> String {
    match name.chars().count().saturating_sub(letters) {
        0 => name.to_owned(),
        spare => format!("…{}", name.chars().skip(spare + 1).collect::<String>()),
    }
}

/// A metric's name as a heading: `dead_ends` is "Dead ends".
pub fn label_of(metric: &str) -> String {
    let mut letters = metric.chars().map(|letter| if letter == '_' { ' ' } else { letter });
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}
