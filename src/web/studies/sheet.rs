//! The sheets of thumbnails, and the table of metrics under the six algorithms.

use seedscope_core::{Mode, Recipe, View};
use web_sys::Element;

use crate::app::App;
use crate::app::studies::range::label_of;
use crate::app::studies::sheet::Sheet;
use crate::jobs::{self, Job, Ticket};
use crate::web::browser::dom;
use crate::web::browser::picture::Picture;

#[derive(Default)]
pub struct SheetView {
    shown: Option<(Recipe, View)>,
    found: Option<Vec<(usize, String)>>,
    shelf: u32,
    cells: Vec<(Element, Picture)>,
    /// A column of the table for each world: its title, and its metrics once they have come.
    columns: Vec<(String, Ticket, Option<String>)>,
}

impl SheetView {
    pub fn show(&mut self, app: &App) {
        let Some(recipe) = &app.session.recipe else { return self.clear() };
        let view = app.view();
        let found = (app.mode() == Mode::Seeds).then(|| app.search().found()).flatten();
        let has_found_more = self.found != found;
        self.found = found;
        let has_other_levels = std::mem::replace(&mut self.shelf, app.session.shelf.revision) != self.shelf;
        if has_found_more
            || has_other_levels
            || self.shown.as_ref().is_none_or(|(old, old_view)| (old, old_view) != (recipe, &view))
        {
            let before = self.shown.replace((recipe.clone(), view));
            if before
                .is_some_and(|(old, view)| (old.generator(), view.mode) != (recipe.generator(), app.mode()))
            {
                self.clear();
            }
            if let Some(sheet) = app.sheet() {
                self.lay_out(&sheet, app);
            }
        }
        for (_, picture) in &mut self.cells {
            picture.receive();
        }
        self.receive_metrics();
    }

    fn clear(&mut self) {
        for (cell, _) in self.cells.drain(..) {
            cell.remove();
        }
        self.columns.clear();
    }

    fn lay_out(&mut self, sheet: &Sheet, app: &App) {
        let list = dom::find("#thumbnails");
        dom::flag(&list, "data-has-columns", sheet.columns.is_some());
        dom::set_style(&list, "--columns", &sheet.columns.unwrap_or(1).to_string());
        for (cell, _) in self.cells.drain(sheet.cells.len().min(self.cells.len())..) {
            cell.remove();
        }
        while self.cells.len() < sheet.cells.len() {
            let cell = dom::stamp(&list, "thumbnail");
            self.cells.push((cell.clone(), Picture::new(dom::within(&cell, "img"))));
        }
        let has_table = app.mode() == Mode::Algorithms;
        let job = Job::Overview(if has_table { [480, 360] } else { [320, 240] });
        for ((cell, picture), (recipe, caption)) in self.cells.iter_mut().zip(&sheet.cells) {
            let link = dom::within(cell, "a");
            dom::set(&link, "href", &app.links().to(recipe, Mode::Workbench));
            dom::set(&link, "aria-current", &(Some(recipe) == app.session.recipe.as_ref()).to_string());
            dom::fill(cell, &[("span", caption)]);
            picture.order(&job, recipe);
        }
        let measured = sheet.cells.iter().filter(|_| has_table);
        self.columns =
            measured.map(|(recipe, title)| (title.clone(), Job::Measure.start(recipe), None)).collect();
    }

    fn receive_metrics(&mut self) {
        for (_, ticket, line) in &mut self.columns {
            if let Some(outcome) = ticket.take() {
                *line = Some(String::from_utf8(outcome.unwrap_or_default()).unwrap_or_default());
            }
        }
        if !self.columns.is_empty() && self.columns.iter().all(|(.., line)| line.is_some()) {
            let columns: Vec<_> =
                self.columns.drain(..).map(|(title, _, line)| (title, line.unwrap_or_default())).collect();
            fill_table(&columns);
        }
    }
}

/// Each value stands on a bar that is as long as its share of the row's greatest.
fn fill_table(columns: &[(String, String)]) {
    let [head, body] = ["#table thead tr", "#table tbody"].map(dom::find);
    dom::clear(&head);
    dom::clear(&body);
    dom::add(&head, "th", "Metric");
    for (title, _) in columns {
        dom::add(&head, "th", title);
    }
    let fullest = columns.iter().map(|(_, line)| line).max_by_key(|line| line.len());
    for (name, _) in jobs::measurements(fullest.map_or("", String::as_str)) {
        let row = dom::add(&body, "tr", "");
        dom::set(&dom::add(&row, "th", &label_of(name)), "scope", "row");
        let value_in =
            |line| jobs::measurements(line).find(|(known, _)| *known == name).map(|(_, value)| value);
        let values: Vec<Option<f64>> = columns.iter().map(|(_, line)| value_in(line)).collect();
        let greatest = values.iter().flatten().fold(f64::MIN_POSITIVE, |most, value| most.max(*value));
        for value in values {
            let cell =
                dom::add(&row, "td", &value.map_or_else(|| "–".to_owned(), crate::web::panel::rounded));
            dom::set_style(&cell, "--filled", &(value.unwrap_or(0.0) / greatest).to_string());
        }
    }
}
