//! The card of the lesson that is being followed, the controls that it locks, and the list of answers.

use seedscope_core::Recipe;
use web_sys::{Element, Event};

use crate::app::lessons::{Coursework, Mark};
use crate::app::{Action, App, Command};
use crate::web::browser::question::Question;
use crate::web::browser::{address, dom, sharing};
use crate::web::inbox::{APP, post, send};

#[derive(Default)]
pub struct LessonCard {
    revision: u32,
    /// The locks that are shown, and the recipe whose controls have them.
    locks: (Vec<String>, Option<Recipe>),
    /// The hand-in whose list has been opened unasked.
    greeted: Option<String>,
}

pub fn listen() {
    dom::listen(&dom::find("#student"), "input", |event: Event| {
        send(Command::Sign(dom::target(&event).map(|name| dom::value(&name)).unwrap_or_default()));
    });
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

/// For the next student at a shared computer.
pub fn ask_to_start_afresh() {
    let Some(key) = APP.with_borrow(|app| app.desk.coursework.sheet.key.clone()) else { return };
    let loss = "The name, the answers and the tries at this lesson will be deleted from this browser. \
        A link that has been handed in keeps its own.";
    Question { title: "Start this lesson afresh?", loss, yes: "Delete them" }
        .ask(|| send(Command::Delete(key)));
}

impl LessonCard {
    pub fn show(&mut self, app: &App) {
        let coursework = &app.desk.coursework;
        if std::mem::replace(&mut self.revision, coursework.revision) == coursework.revision {
            return;
        }
        // The card takes room from the canvas, which must then be drawn again.
        post(|_| {});
        let card = dom::find("#lesson");
        dom::flag(&card, "hidden", coursework.stop().is_none());
        let answers = &app.session.settings.staging.answers;
        let is_new = std::mem::replace(&mut self.greeted, answers.clone()) != *answers;
        let Some(lesson) = &coursework.lesson else { return };
        let Some(stop) = coursework.stop() else { return };
        let index = coursework.index;
        let place = format!("{} · {} of {}", lesson.title, index + 1, lesson.stops.len());
        let title = if stop.title.is_empty() { "Untitled stop" } else { &stop.title };
        dom::fill(
            &card,
            &[("small", &place), ("h2", title), (".look", &stop.look), (".task span", &stop.task)],
        );
        dom::flag(&dom::within(&card, ".task"), "hidden", stop.task.is_empty());
        for (selector, other) in [("[rel=prev]", index.checked_sub(1)), ("[rel=next]", Some(index + 1))] {
            let link = other.and_then(|other| coursework.link(other, coursework.is_handed_in()));
            show_link(&dom::within(&card, selector), link);
        }
        let is_last = index + 1 == lesson.stops.len();
        dom::flag(&dom::within(&card, "[data-opens=lessons]"), "hidden", !is_last || lesson.name.is_empty());
        dom::set_text(
            &dom::within(&card, "[data-opens=hand-in]"),
            if coursework.is_handed_in() { "Answers" } else { "Hand in" },
        );
        let offers_hand_in = is_last || !stop.goal.is_empty() || coursework.is_handed_in();
        dom::flag(&dom::within(&card, "[data-opens=hand-in]"), "hidden", !offers_hand_in);
        show_goal(coursework, stop.goal.is_empty());
        show_inheritance(coursework);
        show_answers(coursework);
        if is_new && coursework.is_handed_in() && app.session.notices.problems().is_empty() {
            send(Command::Do(Action::Hold));
            dom::show_modal("hand-in");
        }
    }

    /// After the panel, whose controls may just have been made.
    pub fn show_locks(&mut self, app: &App) {
        let Some(recipe) = &app.session.recipe else { return };
        let mut locks = app.desk.coursework.locks(recipe);
        locks.retain(|_| !app.edits_second_side());
        if self.locks.0 == locks && (locks.is_empty() || self.locks.1.as_ref() == Some(recipe)) {
            return;
        }
        self.locks = (locks.iter().map(ToString::to_string).collect(), Some(recipe.clone()));
        let is_locked = |control: &Element| {
            let key = control.get_attribute("data-key").or_else(|| control.get_attribute("data-reset"));
            locks.contains(&key.as_deref().unwrap_or("seed"))
        };
        for control in
            dom::find_all("#params [data-key], #params [data-reset], #seed, #top [data-action=dice]")
        {
            dom::flag(&control, "disabled", is_locked(&control));
            if let Some(row) = dom::closest(&control, ".row, .seed") {
                dom::flag(&row, "data-locked", is_locked(&control));
            }
        }
        for (key, selector) in
            [("level", ".level-tools"), ("stages", ".chain"), ("sample", ".setting > .grid-editor")]
        {
            for editor in dom::find_all(selector) {
                dom::flag(&editor, "inert", locks.contains(&key));
            }
        }
    }
}

fn show_link(anchor: &Element, link: Option<String>) {
    dom::flag(anchor, "hidden", link.is_none());
    dom::set(anchor, "href", &link.unwrap_or_default());
}

fn show_inheritance(coursework: &Coursework) {
    let line = dom::find("#inherited");
    dom::flag(&line, "hidden", !coursework.sheet.is_inherited);
    let whose = match coursework.sheet.answers.name.as_str() {
        "" => "This browser has earlier answers. Not yours?".to_owned(),
        name => format!("This browser has the answers of {name}. Not you?"),
    };
    dom::fill(&line, &[("span", &whose)]);
}

fn show_goal(coursework: &Coursework, has_none: bool) {
    let goal = dom::find("#goal");
    dom::flag(&goal, "hidden", has_none);
    let mark = coursework.attempt.as_ref().map_or(&Mark::Checking, |(_, mark)| mark);
    dom::flag(&goal, "data-met", mark.is_met());
    dom::fill(&goal, &[("strong", if mark.is_met() { "✓ Goal met" } else { "Goal" })]);
    show_mark(&dom::within(&goal, "ul"), mark);
    let was_met = !mark.is_met() && coursework.sheet.marks.get(&coursework.index).is_some_and(Mark::is_met);
    show_link(&dom::within(&goal, "a"), was_met.then(|| coursework.link(coursework.index, true)).flatten());
}

/// Each condition with a tick or a cross, and the world's own value.
fn show_mark(list: &Element, mark: &Mark) {
    dom::clear(list);
    match mark {
        Mark::Checking => _ = dom::add(list, "li", "Checking…"),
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

fn show_answers(coursework: &Coursework) {
    let Some(lesson) = &coursework.lesson else { return };
    let dialog = dom::find("#hand-in");
    let list = dom::find("#answers");
    dom::clear(&list);
    let mut goals = 0;
    let mut met = 0;
    for (index, stop) in lesson.stops.iter().enumerate() {
        let item = dom::stamp(&list, "answer");
        let mark = coursework.sheet.marks.get(&index);
        let is_met = !stop.goal.is_empty() && mark.is_some_and(Mark::is_met);
        let status = match mark {
            None => "No answer",
            Some(_) if stop.goal.is_empty() => "Tried; it has no goal",
            Some(Mark::Checking) => "",
            Some(_) if is_met => "✓ Met",
            Some(_) => "✗ Not met",
        };
        dom::fill(&item, &[("a", &format!("{}. {}", index + 1, stop.title)), ("strong", status)]);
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
    dom::flag(&dom::find("#hand-in-link"), "hidden", true);
    if !coursework.is_handed_in() {
        dom::set_value(&dom::find("#student"), &coursework.sheet.answers.name);
    }
}
