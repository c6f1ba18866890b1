//! The lessons: those that are built in, those that come in a link, and the links to their stops.

mod answer_sheet;
mod coursework;
mod draft;
mod goal_checks;
mod gradebook;
mod mark;
mod marking;
pub mod saves;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::sync::LazyLock;

use seedscope_core::internal::authoring::Lesson;
use seedscope_core::{Link, Recipe, Staging};

use super::shared::Tab;
pub use coursework::Coursework;
pub use draft::Draft;
pub use gradebook::{Cell, Gradebook};
pub use mark::Mark;
pub use marking::Marking;

pub static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
    let texts = include_str!("../../../assets/lessons.txt").split("\nlesson:").skip(1);
    texts.map(|text| Lesson::read(&format!("lesson:{text}")).expect("a built-in lesson is sound")).collect()
});

/// The lesson that `staging` names or carries, and the index of its stop.
pub fn find(staging: &Staging) -> Result<Option<(Cow<'static, Lesson>, usize)>, String> {
    let lesson = match (&staging.own_lesson, &staging.lesson) {
        (Some(packed), _) => Cow::Owned(Lesson::unpack(packed).map_err(|error| error.to_string())?),
        (None, Some(name)) => {
            Cow::Borrowed(LESSONS.iter().find(|lesson| lesson.name == *name).ok_or_else(|| {
                let names: Vec<&str> = LESSONS.iter().map(|lesson| lesson.name.as_str()).collect();
                format!("There is no lesson “{name}”. The lessons are {}.", names.join(", "))
            })?)
        }
        (None, None) => return Ok(None),
    };
    match (staging.stop.unwrap_or(1) as usize, lesson.stops.len()) {
        (stop, count) if stop > count => Err(format!("There is no stop {stop}: this lesson has {count}.")),
        (stop, _) => Ok(Some((lesson, stop - 1))),
    }
}

/// What stop `index` sets up, on a page that is otherwise staged as `staging`. An `answer` takes the
/// place of the stop's own world.
pub fn open(lesson: &Lesson, index: usize, staging: &Staging, answer: Option<&Recipe>) -> Option<Link> {
    let (start, view) = lesson.stops.get(index)?.start().ok()?;
    let mut link = Link::default();
    link.recipe = Some(answer.cloned().unwrap_or(start));
    let shown = view.staging.shown.clone();
    if answer.is_none() {
        link.view = view;
    }
    let own = link.view.staging.clone();
    let given = &mut link.view.staging;
    given.clone_from(staging);
    given.stop = Some(index as u32 + 1);
    given.shown = shown;
    Tab::of(&own).put_in(given);
    given.hides_overlays = own.hides_overlays;
    Some(link)
}

/// The fragment that leads there.
pub fn link(lesson: &Lesson, index: usize, staging: &Staging, answer: Option<&Recipe>) -> Option<String> {
    let link = open(lesson, index, staging, answer)?;
    Some(Link::write(link.recipe.as_ref()?, &link.view))
}

/// The fragment that opens a built-in `lesson`.
pub fn built_in_link(lesson: &Lesson) -> Option<String> {
    let mut staging = Staging::default();
    staging.lesson = Some(lesson.name.clone());
    link(lesson, 0, &staging, None)
}

/// The fragment that carries all of `lesson`, and opens it at stop `index`.
pub fn own_link(lesson: &Lesson, index: usize) -> Option<String> {
    let mut staging = Staging::default();
    staging.own_lesson = Some(lesson.pack());
    link(lesson, index, &staging, None)
}
