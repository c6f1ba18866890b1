//! The dialog in which a lesson is written. The app has the draft; this is its form, and the checks on each stop.

use std::cell::RefCell;

use seedscope_core::internal::authoring::{Lesson, Stop};
use seedscope_core::{Link, Recipe};
use web_sys::{Element, Event};

use super::lock_list;
use crate::app::lessons::{self, LESSONS, Mark};
use crate::app::{App, Command, DraftEdit};
use crate::jobs::{Job, Outcome, Ticket, consent};
use crate::web::browser::question::Question;
use crate::web::browser::{address, dom, sharing};
use crate::web::inbox::{APP, post};

thread_local! {
    static BUILDER: RefCell<Builder> = RefCell::default();
}

#[derive(Default)]
struct Builder {
    /// The draft as the form has it, and its revision when the form was last filled in.
    draft: Lesson,
    revision: Option<u32>,
    /// The facts of the worlds that goals are set on, to try each goal as it is typed.
    trials: Vec<Trial>,
}

struct Trial {
    start: Recipe,
    job: Job,
    ticket: Ticket,
    outcome: Option<Outcome>,
}

pub fn listen() {
    let dialog = dom::find("#builder");
    let sources = dom::find("#builder-source");
    for lesson in LESSONS.iter() {
        dom::set(&dom::add(&sources, "option", &lesson.title), "value", &lesson.name);
    }
    dom::listen(&dialog, "input", |event: Event| _ = typed(&event));
    dom::listen(&dialog, "click", |event: Event| _ = clicked(&event));
    dom::listen(&sources.clone(), "change", move |_: Event| {
        let name = dom::value(&sources);
        dom::set_value(&sources, "");
        let lesson = match name.as_str() {
            "empty" => Some(Lesson::default()),
            "open" => APP.with_borrow(|app| app.desk.coursework.lesson.clone()),
            _ => LESSONS.iter().find(|lesson| lesson.name == name).cloned(),
        };
        if let Some(lesson) = lesson {
            start_from(lesson);
        }
    });
}

fn start_from(lesson: Lesson) {
    let replace = || edit(DraftEdit::StartFrom(lesson));
    if !APP.with_borrow(|app| app.desk.draft.is_begun()) {
        return replace();
    }
    let loss = "It takes the place of the lesson that you are writing. “Save as text” keeps a copy of that.";
    Question { title: "Start again?", loss, yes: "Replace it" }.ask(replace);
}

pub fn open() {
    BUILDER.with_borrow_mut(|builder| builder.revision = None);
    offer_buttons();
    obey(Command::CatchUp);
}

fn offer_buttons() {
    for button in dom::find_all("[data-with-draft][hidden]") {
        dom::flag(&button, "hidden", false);
    }
}

fn edit(edit: DraftEdit) {
    obey(Command::Draft(edit));
}

/// At once, so that the focus can go to a stop that has just been added.
fn obey(command: Command) {
    APP.with_borrow_mut(|app| {
        app.obey(command);
        BUILDER.with_borrow_mut(|builder| builder.show(app));
    });
    post(|_| {});
}

pub fn show(app: &App) {
    if app.desk.draft.is_begun() {
        offer_buttons();
    }
    if dom::find("#builder").has_attribute("open") {
        BUILDER.with_borrow_mut(|builder| builder.show(app));
    }
}

fn typed(event: &Event) -> Option<()> {
    let control = dom::target(event)?;
    let (key, text) = match dom::closest(&control, ".locks") {
        Some(list) => ("lock".to_owned(), lock_list::read(&list)),
        None if dom::matches(&control, "[type=checkbox]:not(:checked)") => {
            (control.get_attribute("data-field")?, String::new())
        }
        None => (control.get_attribute("data-field")?, dom::value(&control)),
    };
    edit(DraftEdit::Write { stop: stop_of(&control), key, text });
    Some(())
}

fn stop_of(element: &Element) -> Option<usize> {
    dom::number(&dom::closest(element, "[data-stop]")?, "stop")
}

fn clicked(event: &Event) -> Option<()> {
    let button = dom::closest(&dom::target(event)?, "[data-edit]")?;
    let name = button.get_attribute("data-edit")?;
    let index = stop_of(&button).unwrap_or(0);
    let draft = BUILDER.with_borrow(|builder| builder.draft.clone());
    let focus = |index: usize, part: &str| {
        dom::find_all(&format!("#stops [data-stop='{index}'] {part}")).first().map(dom::focus)
    };
    match name.as_str() {
        "add" => {
            edit(DraftEdit::AddStop);
            focus(draft.stops.len(), "input")?;
        }
        "replace" => {
            edit(DraftEdit::UseView(index));
            focus(index, "[data-edit=replace]")?;
            dom::set_text(&dom::find("#builder-status"), &format!("Stop {} has this view now.", index + 1));
        }
        "up" | "down" => {
            let other = if name == "up" { index.checked_sub(1)? } else { index + 1 };
            edit(DraftEdit::Swap(index, other));
            focus(other, &format!(":is([data-edit={name}]:enabled)")).or_else(|| focus(other, "input"))?;
        }
        "remove" => {
            edit(DraftEdit::Remove(index));
            dom::focus(&dom::find("[data-edit=undo]"));
        }
        "undo" => edit(DraftEdit::Undo),
        "copy" => {
            sharing::copy(
                address::whole(&lessons::own_link(&draft, 0)?),
                "Link copied. It holds the whole lesson.",
            );
            dom::set_text(
                &dom::find("#builder-status"),
                "The link holds the whole lesson. Paste it wherever your class will find it.",
            );
        }
        "save" => dom::download("lesson.txt", draft.write().as_bytes()),
        _ => {}
    }
    Some(())
}

impl Builder {
    /// Follows the draft, and says what is wrong with each stop as far as the workers have found out.
    fn show(&mut self, app: &App) {
        let mut is_stale = self.draft != app.desk.draft.lesson;
        if is_stale {
            self.draft = app.desk.draft.lesson.clone();
        }
        if self.revision.replace(app.desk.draft.revision) != Some(app.desk.draft.revision) {
            self.lay_out(app);
            is_stale = true;
        }
        dom::flag(&dom::find("[data-edit=undo]"), "disabled", !app.desk.draft.can_undo());
        for Trial { ticket, outcome, .. } in &mut self.trials {
            if let Some(arrived) = ticket.take() {
                *outcome = Some(arrived);
                is_stale = true;
            }
        }
        if is_stale {
            self.show_checks();
        }
    }

    fn field(&mut self, stop: Option<usize>, key: &str) -> Option<&mut String> {
        match stop {
            Some(index) => self.draft.stops.get_mut(index)?.field(key),
            None => self.draft.field(key),
        }
    }

    fn lay_out(&mut self, app: &App) {
        let has_view = app.session.recipe.is_some();
        let list = dom::find("#stops");
        let count = self.draft.stops.len();
        dom::clear(&list);
        for (index, stop) in self.draft.stops.iter().enumerate() {
            let item = dom::stamp(&list, "draft-stop");
            dom::set(&item, "data-stop", &index.to_string());
            dom::flag(&dom::within(&item, "[data-edit=up]"), "disabled", index == 0);
            dom::flag(&dom::within(&item, "[data-edit=down]"), "disabled", index + 1 == count);
            dom::flag(&dom::within(&item, "[data-edit=replace]"), "disabled", !has_view);
            let start = stop.start().ok();
            let view = start
                .as_ref()
                .map(|(recipe, view)| format!("{}, {}", recipe.generator().title, view.mode.key()));
            dom::fill(&item, &[("h3", &format!("Stop {}", index + 1)), ("a", &view.unwrap_or_default())]);
            if let Some((recipe, _)) = &start {
                lock_list::build(&dom::within(&item, ".locks"), recipe, &stop.named_locks(recipe));
            }
            dom::set_checked(&dom::within(&item, "[data-field=own_seed]"), stop.has_own_seed());
            dom::set_checked(&dom::within(&item, "[data-field=carry]"), stop.carries_on());
            dom::flag(&dom::within(&item, ".carry"), "hidden", index == 0);
            let link = start.map(|(recipe, view)| Link::write(&recipe, &view));
            dom::set(&dom::within(&item, "a"), "href", &link.unwrap_or_default());
        }
        for control in dom::find_all("#builder [data-field]:not([type=checkbox])") {
            let key = control.get_attribute("data-field").unwrap_or_default();
            dom::set_value(&control, self.field(stop_of(&control), &key).map_or("", |text| text));
        }
        dom::flag(&dom::find("[data-edit=add]"), "disabled", count >= Lesson::MOST_STOPS || !has_view);
        dom::flag(
            &dom::find("#builder-source [value=open]"),
            "disabled",
            app.desk.coursework.lesson.is_none(),
        );
    }

    fn show_checks(&mut self) {
        let mut first_fault = None;
        let mut tried = Vec::new();
        for (index, item) in dom::find_all("#stops > li").into_iter().enumerate() {
            let stop = self.draft.stops[index].clone();
            let check = self.check(&stop);
            tried.extend(stop.start().ok().map(|(recipe, _)| (recipe, Mark::job(&stop))));
            dom::flag(&item, "data-wrong", check.is_err());
            first_fault =
                first_fault.or(check.is_err().then(|| format!("Stop {} needs mending.", index + 1)));
            dom::fill(&item, &[(".check", &check.unwrap_or_else(|cause| cause))]);
        }
        self.trials.retain(|trial| tried.contains(&(trial.start.clone(), trial.job.clone())));
        let fault = match self.draft.stops.is_empty() {
            true => Some("Close this, set up a view, and come back with “Your lesson” to add it.".to_owned()),
            false => {
                first_fault.or_else(|| Lesson::read(&self.draft.write()).err().map(|error| error.to_string()))
            }
        };
        let link = lessons::own_link(&self.draft, 0).filter(|_| fault.is_none());
        dom::flag(&dom::find("[data-edit=copy]"), "disabled", link.is_none());
        dom::flag(&dom::find("#try-lesson"), "hidden", link.is_none());
        let length = link.as_ref().map_or(0, String::len);
        dom::set(&dom::find("#try-lesson"), "href", &link.unwrap_or_default());
        let ready = || format!("Lesson {}. Its link has {length} characters.", self.draft.fingerprint());
        dom::set_text(&dom::find("#builder-status"), &fault.unwrap_or_else(ready));
    }

    /// What there is to say of a stop's goal, or what is wrong with the stop.
    fn check(&mut self, stop: &Stop) -> Result<String, String> {
        stop.check().map_err(|(key, error)| format!("The {key}: {error}"))?;
        let (start, _) = stop.start().map_err(|error| error.to_string())?;
        if stop.goal.trim().is_empty() {
            return Ok(String::new());
        }
        if !consent::may_run(&start) {
            return Ok("The goal cannot be tried until its code has been run, in its own view.".to_owned());
        }
        let job = Mark::job(stop);
        let Some(trial) = self.trials.iter().find(|trial| trial.start == start && trial.job == job) else {
            self.trials.push(Trial { ticket: job.start(&start), start, job, outcome: None });
            return Ok("Trying the goal…".to_owned());
        };
        // What is tried is the goal, on the link's own seed.
        let stop = &Stop { own_seed: String::new(), ..stop.clone() };
        match trial.outcome.clone() {
            None => Ok("Trying the goal…".to_owned()),
            // Mending rules that give no world is a fair task.
            Some(Err(cause)) => {
                Ok(format!("The goal cannot be tried, since the stop opens on no world: {cause}"))
            }
            Some(outcome) => match Mark::of_job(stop, &start, "", outcome) {
                Mark::Failed(cause) => Err(format!("The goal: {cause}")),
                mark if mark.is_met() => Ok("The goal is already met as the stop opens.".to_owned()),
                _ => Ok("The goal is not yet met as the stop opens.".to_owned()),
            },
        }
    }
}
