//! The list of one student's answers, to hand in or as they were handed in.

use seedscope_core::internal::authoring::Stop;
use web_sys::{Element, Event};

use crate::app::Command;
use crate::app::lessons::{Coursework, Mark};
use crate::web::browser::{address, dom, sharing};
use crate::web::inbox::{APP, post};

pub(super) fn listen() {
    for field in dom::find_all("#student, #own-seed input") {
        dom::listen(&field, "input", |event: Event| {
            post(|inbox| {
                inbox.commands.push(Command::Sign(typed_in(&event)));
                inbox.input.is_editing = true;
            });
        });
    }
    dom::listen(&dom::find("#copy-hand-in"), "click", |_: Event| {
        let link = APP.with_borrow_mut(|app| {
            app.obey(Command::Sign(dom::value(&dom::find("#student"))));
            app.desk.coursework.hand_in()
        });
        let said = link.map(|link| {
            let link = address::whole(&link);
            dom::set_value(&dom::find("#hand-in-link"), &link);
            dom::flag(&dom::find("#hand-in-link"), "hidden", false);
            sharing::copy(link, "Link copied. Send it to your teacher.");
        });
        dom::set_text(&dom::find("#hand-in-problem"), &said.err().unwrap_or_default());
    });
}

pub(super) fn typed_in(event: &Event) -> String {
    dom::target(event).map(|control| dom::value(&control)).unwrap_or_default()
}

/// It leaves alone what is being typed, which the answers hold more tidily.
pub(super) fn show_text(control: &Element, text: &str) {
    if !dom::matches(control, ":focus") {
        dom::set_value(control, text);
    }
}

pub(super) fn show_link(anchor: &Element, link: Option<String>) {
    dom::flag(anchor, "hidden", link.is_none());
    dom::set(anchor, "href", &link.unwrap_or_default());
}

/// Each condition with a tick or a cross, and the world's own value.
pub(super) fn show_mark(list: &Element, mark: &Mark) {
    dom::clear(list);
    match mark {
        Mark::Checking => _ = dom::add(list, "li", "Checking…"),
        Mark::Unrun => _ = dom::add(list, "li", "Its code has not been run"),
        Mark::Failed(cause) => _ = dom::add(list, "li", cause),
        Mark::Judged(outcomes) => {
            for outcome in outcomes {
                let item = dom::add(
                    list,
                    "li",
                    &format!("{} {} ", if outcome.is_met { "✓" } else { "✗" }, outcome.text),
                );
                dom::add(&item, "span", &format!("({})", outcome.actual));
                dom::flag(&item, "data-met", outcome.is_met);
            }
        }
    }
}

pub(super) fn show_answers(coursework: &Coursework) {
    let Some(lesson) = &coursework.lesson else { return };
    let dialog = dom::find("#hand-in");
    let list = dom::find("#answers");
    dom::clear(&list);
    let mut goals = 0;
    let mut met = 0;
    for (index, stop) in lesson.stops.iter().enumerate() {
        let item = dom::stamp(&list, "answer");
        let mark = coursework.sheet.marks.get(&index);
        let words = coursework.sheet.answers.words.get(&index).map_or("", String::as_str);
        let is_met = !stop.goal.is_empty() && mark.is_some_and(Mark::is_met);
        let status = match mark {
            _ if stop.goal.is_empty() && !words.is_empty() => "Answered",
            None => "No answer",
            Some(_) if stop.goal.is_empty() => "Tried; it has no goal",
            Some(Mark::Checking | Mark::Unrun) => "",
            Some(_) if is_met => "✓ Met",
            Some(_) => "✗ Not met",
        };
        dom::fill(
            &item,
            &[("a", &format!("{}. {}", index + 1, stop.title)), ("strong", status), (".words", words)],
        );
        dom::flag(&item, "data-met", is_met);
        show_link(&dom::within(&item, "a"), coursework.link(index, true));
        if let Some(mark) = mark.filter(|_| !stop.goal.is_empty()) {
            show_mark(&dom::within(&item, "ul"), mark);
        }
        goals += usize::from(!stop.goal.is_empty());
        met += usize::from(is_met);
    }
    let heading = match (coursework.is_handed_in(), coursework.sheet.answers.name.as_str()) {
        (false, _) => "Hand in".to_owned(),
        (true, "") => "Handed in without a name".to_owned(),
        (true, name) => format!("Handed in by {name}"),
    };
    let score = format!("{} (lesson {}). Goals met: {met} of {goals}.", lesson.title, coursework.fingerprint);
    dom::fill(&dialog, &[("h2", &heading), ("#score", &score)]);
    dom::flag(&dom::find("#signing"), "hidden", coursework.is_handed_in());
    let is_unrun = coursework.sheet.marks.values().any(|mark| *mark == Mark::Unrun);
    dom::flag(&dom::within(&dialog, ".unrun"), "hidden", !is_unrun);
    dom::flag(&dom::find("#name-is-seed"), "hidden", !lesson.stops.iter().any(Stop::has_own_seed));
    // A link that was copied before the answers changed must not be sent.
    let link = dom::find("#hand-in-link");
    let is_current = || coursework.hand_in().is_ok_and(|now| address::whole(&now) == dom::value(&link));
    dom::flag(&link, "hidden", link.has_attribute("hidden") || !is_current());
    if !coursework.is_handed_in() {
        show_text(&dom::find("#student"), &coursework.sheet.answers.name);
    }
}
