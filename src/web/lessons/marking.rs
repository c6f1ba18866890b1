//! The dialog in which a class is marked: a row for each hand-in, and a link for each answer.

use web_sys::{Element, Event};

use super::answers::show_link;
use crate::app::lessons::{Cell, Gradebook, Mark, Marking};
use crate::app::{Action, App, Command};
use crate::web::browser::dom;
use crate::web::inbox::{APP, send};

const HEADINGS: [&str; 3] = ["Name", "Goals met", "To look into"];

#[derive(Default)]
pub struct MarkingView {
    revision: u32,
    arrivals: u32,
    /// For each hand-in, the cell of its total and the link of each answer.
    rows: Vec<(Element, Vec<Element>)>,
}

pub fn listen() {
    dom::listen(&dom::find("#add-pasted"), "click", |_: Event| {
        let pasted = dom::find("#pasted");
        send(Command::Mark(vec![("pasted".to_owned(), Ok(dom::value(&pasted).into_bytes()))]));
        dom::set_value(&pasted, "");
        allow_adding();
    });
    dom::listen(&dom::find("#pasted"), "input", |_: Event| allow_adding());
}

fn allow_adding() {
    dom::flag(&dom::find("#add-pasted"), "disabled", dom::value(&dom::find("#pasted")).trim().is_empty());
}

pub fn export() {
    if let Some(csv) = APP.with_borrow(|app| app.desk.marking.book.as_ref().map(Gradebook::csv)) {
        // Without the mark, Excel garbles any name with an accent.
        dom::download("marks.csv", format!("\u{feff}{csv}").as_bytes());
    }
}

impl MarkingView {
    pub fn show(&mut self, app: &App) {
        let marking = &app.desk.marking;
        if std::mem::replace(&mut self.revision, marking.revision) == marking.revision {
            return;
        }
        let has_new_hand_ins = std::mem::replace(&mut self.arrivals, marking.arrivals) != marking.arrivals;
        for part in dom::find_all("[data-with-class]") {
            dom::flag(&part, "hidden", marking.book.is_none());
        }
        let dialog = dom::find("#marking");
        dom::fill(&dialog, &[("[role=alert]", marking.refusal.as_deref().unwrap_or_default())]);
        if has_new_hand_ins && !dialog.has_attribute("open") {
            send(Command::Do(Action::Hold));
            dom::show_modal("marking");
        }
        let Some(book) = &marking.book else { return self.rows.clear() };
        if has_new_hand_ins || self.rows.is_empty() {
            self.lay_out(marking, book);
        }
        self.show_marks(book);
    }

    fn lay_out(&mut self, marking: &Marking, book: &Gradebook) {
        let [head, body] = ["#marks thead tr", "#marks tbody"].map(dom::find);
        dom::clear(&head);
        dom::clear(&body);
        let stops = &book.class.lesson.stops;
        let titles = (1..).zip(stops).map(|(number, stop)| format!("{number}. {}", stop.title));
        for heading in HEADINGS.map(String::from).into_iter().chain(titles) {
            dom::set(&dom::add(&head, "th", &heading), "scope", "col");
        }
        self.rows.clear();
        for (student, own) in book.class.students.iter().enumerate() {
            let row = dom::add(&body, "tr", "");
            let name = dom::add(&row, "th", if own.name().is_empty() { &own.source } else { own.name() });
            dom::set(&name, "scope", "row");
            dom::set(&name, "title", &own.source);
            let total = dom::add(&row, "td", "");
            dom::add(&row, "td", &own.flags.join("\n")).set_class_name("flags");
            let mut links = marking.links(student).into_iter();
            let add_answer = |stop| {
                let cell = dom::stamp(&row, "mark");
                let anchor = dom::within(&cell, "a");
                show_link(&anchor, links.next());
                dom::fill(&cell, &[(".words", book.words(Cell { student, stop }))]);
                anchor
            };
            self.rows.push((total, (0..stops.len()).map(add_answer).collect()));
        }
    }

    fn show_marks(&self, book: &Gradebook) {
        let mut unrun = 0;
        for (student, (total, answers)) in self.rows.iter().enumerate() {
            let awaited = book.count(student, Mark::is_awaited);
            let so_far = if awaited > 0 { " so far" } else { "" };
            let score = format!("{} of {}{so_far}", book.count(student, Mark::is_met), book.goals());
            dom::set_text(total, if book.answers(student).is_some() { &score } else { "–" });
            unrun += book.count(student, |mark| *mark == Mark::Unrun);
            for (stop, anchor) in answers.iter().enumerate() {
                let cell = Cell { student, stop };
                dom::set_text(anchor, book.status(cell));
                dom::set(anchor, "data-status", book.status(cell));
                dom::set(anchor, "title", &book.mark(cell).map(Mark::details).unwrap_or_default());
            }
        }
        dom::set_text(&dom::find("#class-summary"), &book.summary());
        dom::flag(&dom::find("#marking .unrun"), "hidden", unrun == 0);
    }
}
