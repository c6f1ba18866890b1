//! The teaching texts: an account of each generator, and the lessons.
//!
//! Both files hold lines of `key: text`. An indented line carries the text on, and `#` begins a comment.

use std::sync::LazyLock;

use seedscope_core::{Generator, Link, Staging};

/// What is said of one generator.
#[derive(Default)]
pub struct Explanation {
    generator: String,
    /// A heading and a paragraph for the idea, the cost, the strengths, the weaknesses and the source.
    pub parts: Vec<(&'static str, String)>,
    pub outline: Vec<OutlineLine>,
}

/// A line of pseudo-code.
pub struct OutlineLine {
    /// The steps that light it: a stage, and words that the caption must hold.
    cues: Vec<(String, String)>,
    pub text: String,
}

#[derive(Default)]
pub struct Lesson {
    pub name: String,
    pub title: String,
    pub summary: String,
    pub stops: Vec<Stop>,
}

#[derive(Default)]
pub struct Stop {
    pub title: String,
    link: String,
    /// What to look at, and something to try.
    pub look: String,
    pub task: String,
}

static EXPLANATIONS: LazyLock<Vec<Explanation>> =
    LazyLock::new(|| read_explanations(include_str!("../../../assets/explanations.txt")));
pub static LESSONS: LazyLock<Vec<Lesson>> =
    LazyLock::new(|| read_lessons(include_str!("../../../assets/lessons.txt")));

fn entries(file: &'static str) -> Vec<(&'static str, String)> {
    let mut entries: Vec<(&str, String)> = Vec::new();
    for line in file.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('#')) {
        match (line.split_once(": "), entries.last_mut()) {
            (Some((key, text)), _) if !line.starts_with(' ') => entries.push((key, text.to_owned())),
            (_, Some((_, text))) => *text += &format!(" {}", line.trim()),
            _ => {}
        }
    }
    entries
}

fn read_explanations(file: &'static str) -> Vec<Explanation> {
    let mut all: Vec<Explanation> = Vec::new();
    for (key, text) in entries(file) {
        match (key, all.last_mut()) {
            ("line", Some(explanation)) => explanation.outline.push(OutlineLine::read(&text)),
            ("generator", _) | (_, None) => {
                all.push(Explanation { generator: text, ..Explanation::default() })
            }
            (_, Some(explanation)) => explanation.parts.push((key, text)),
        }
    }
    all
}

fn read_lessons(file: &'static str) -> Vec<Lesson> {
    let mut all: Vec<Lesson> = Vec::new();
    for (key, text) in entries(file) {
        let Some(lesson) = all.last_mut().filter(|_| key != "lesson") else {
            all.push(Lesson { name: text, ..Lesson::default() });
            continue;
        };
        match (key, lesson.stops.last_mut()) {
            ("title", _) => lesson.title = text,
            ("summary", _) => lesson.summary = text,
            ("link", Some(stop)) => stop.link = text,
            ("look", Some(stop)) => stop.look = text,
            ("try", Some(stop)) => stop.task = text,
            _ => lesson.stops.push(Stop { title: text, ..Stop::default() }),
        }
    }
    all
}

impl Explanation {
    pub fn of(generator: &Generator) -> Option<&'static Self> {
        EXPLANATIONS.iter().find(|explanation| explanation.generator == generator.id)
    }

    /// The index of the line that a step carries out: the one whose cue fits it most closely.
    pub fn line_for(&self, stage: &str, caption: &str) -> Option<usize> {
        let cues = self
            .outline
            .iter()
            .enumerate()
            .flat_map(|(index, line)| line.cues.iter().map(move |cue| (index, cue)));
        let fitting =
            cues.filter(|(_, (own, words))| (own == stage || own == "*") && caption.contains(words));
        fitting.max_by_key(|(_, (own, words))| (own == stage, words.len())).map(|(index, _)| index)
    }
}

impl OutlineLine {
    fn read(line: &str) -> Self {
        let (cues, text) = line.split_once("| ").unwrap_or(("", line));
        let cue = |cue: &str| {
            let (stage, words) = cue.split_once('"').unwrap_or((cue, ""));
            (stage.trim().to_owned(), words.trim_end().trim_end_matches('"').to_owned())
        };
        Self {
            cues: cues.split(';').filter(|cue| !cue.trim().is_empty()).map(cue).collect(),
            text: text.to_owned(),
        }
    }
}

impl Lesson {
    /// The lesson that `staging` names, and the index of its stop. `None` if there is no such stop.
    pub fn at(staging: &Staging) -> Option<(&'static Self, usize)> {
        let lesson = LESSONS.iter().find(|lesson| Some(&lesson.name) == staging.lesson.as_ref())?;
        Some((lesson, staging.stop.unwrap_or(1) as usize - 1)).filter(|(_, stop)| *stop < lesson.stops.len())
    }

    /// What stop `index` sets up, on a page that is otherwise staged as `staging`.
    pub fn open(&self, index: usize, staging: &Staging) -> Option<Link> {
        let mut link = Link::read(&self.stops.get(index)?.link);
        let own = &mut link.view.staging;
        (own.lesson, own.stop) = (Some(self.name.clone()), Some(index as u32 + 1));
        (own.is_light, own.is_embedded) = (staging.is_light, staging.is_embedded);
        Some(link)
    }

    /// The fragment that leads to stop `index`.
    pub fn link(&self, index: usize, staging: &Staging) -> Option<String> {
        let link = self.open(index, staging)?;
        Some(Link::write(link.recipe.as_ref()?, &link.view))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use seedscope_core::{Recipe, generators};

    use super::*;

    #[test]
    fn every_step_lights_a_line_and_every_line_is_lit_by_some_step() {
        for generator in generators() {
            let explanation =
                Explanation::of(generator).unwrap_or_else(|| panic!("{} is not explained", generator.id));
            let headings: Vec<&str> = explanation.parts.iter().map(|(heading, _)| *heading).collect();
            assert_eq!(headings, ["idea", "cost", "strengths", "weaknesses", "source"], "{}", generator.id);
            let mut dark: BTreeSet<usize> = (0..explanation.outline.len())
                .filter(|index| !explanation.outline[*index].cues.is_empty())
                .collect();
            let presets =
                generator.presets.iter().map(|preset| Recipe::newest(generator).with_preset(preset).unwrap());
            for recipe in [Recipe::newest(generator)].into_iter().chain(presets) {
                let (_, mut recording) = recipe.record(Some(0)).unwrap();
                for number in 0..recording.steps() {
                    if recording.step(number).is_none() {
                        recording = recipe.record(Some(number)).unwrap().1;
                    }
                    let stage = recording.stages().iter().rfind(|stage| stage.first <= number).unwrap().name;
                    let line = explanation.line_for(stage, &recording.step(number).unwrap().caption);
                    dark.remove(&line.unwrap_or_else(|| panic!("{}: no line for {stage}", generator.id)));
                }
                if dark.is_empty() {
                    break;
                }
            }
            assert!(dark.is_empty(), "{}: nothing lights the lines {dark:?}", generator.id);
        }
    }

    #[test]
    fn every_stop_has_a_sound_link_a_step_that_exists_and_a_task() {
        for lesson in LESSONS.iter() {
            assert!(lesson.stops.len() >= 5 && !lesson.summary.is_empty(), "{}", lesson.name);
            for stop in &lesson.stops {
                let (recipe, view) =
                    Link::read_strictly(&stop.link).unwrap_or_else(|error| panic!("{}: {error}", stop.title));
                let (_, recording) =
                    recipe.record(None).unwrap_or_else(|error| panic!("{}: {error}", stop.title));
                assert!(view.step.is_none_or(|step| step < recording.steps()), "{}", stop.title);
                assert!(!stop.look.is_empty() && !stop.task.is_empty(), "{}", stop.title);
            }
        }
    }
}
