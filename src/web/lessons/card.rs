//! The card of the lesson that is being followed, and the controls that it locks.

use seedscope_core::Recipe;
use seedscope_core::internal::authoring::Stop;
use web_sys::{Element, Event};

use super::answers::{self, show_answers, show_link, show_mark, show_text, typed_in};
use crate::app::lessons::{Coursework, Mark};
use crate::app::{Action, App, Command};
use crate::web::browser::dom;
use crate::web::browser::question::Question;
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
    answers::listen();
    dom::listen(&dom::find("#question textarea"), "input", |event: Event| {
        send(Command::Reply(typed_in(&event)))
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
        let mut place = format!("{} · {} of {}", lesson.title, index + 1, lesson.stops.len());
        if coursework.is_handed_in() && !coursework.sheet.answers.name.is_empty() {
            place += &format!(" · handed in by {}", coursework.sheet.answers.name);
        }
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
        let offers_hand_in =
            is_last || !stop.goal.is_empty() || !stop.question.is_empty() || coursework.is_handed_in();
        dom::flag(&dom::within(&card, "[data-opens=hand-in]"), "hidden", !offers_hand_in);
        show_goal(coursework, stop.goal.is_empty());
        show_questions(coursework, stop);
        show_inheritance(coursework);
        show_answers(coursework);
        // Whoever marks a class has seen the list in its table.
        let is_unasked = coursework.is_handed_in() && app.desk.marking.book.is_none();
        if is_new && is_unasked && app.session.notices.problems().is_empty() {
            send(Command::Do(Action::Hold));
            dom::show_modal("hand-in");
        }
    }

    /// After the panel, whose controls may just have been made.
    pub fn show_locks(&mut self, app: &App) {
        let Some(recipe) = &app.session.recipe else { return };
        let mut locks = app.desk.coursework.locks(recipe).to_vec();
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

/// The name that gives the seed, and the question that is answered in words.
fn show_questions(coursework: &Coursework, stop: &Stop) {
    let answers = &coursework.sheet.answers;
    let words = answers.words.get(&coursework.index).map_or("", String::as_str);
    let boxes = [
        ("#own-seed", stop.has_own_seed(), answers.name.as_str()),
        ("#question", !stop.question.is_empty(), words),
    ];
    for (selector, is_asked, text) in boxes {
        let control = dom::find(&format!("{selector} :is(input, textarea)"));
        dom::flag(&dom::find(selector), "hidden", !is_asked);
        dom::flag(&control, "readonly", coursework.is_handed_in());
        // Back leaves the focus where it is, and the text is then another stop's.
        let stop = format!("{} {}", coursework.fingerprint, coursework.index);
        if control.get_attribute("data-for").as_ref() != Some(&stop) {
            dom::set(&control, "data-for", &stop);
            dom::set_value(&control, text);
        }
        show_text(&control, text);
    }
    dom::set_text(&dom::find("#question span"), &stop.question);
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
