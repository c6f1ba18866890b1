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

/// A line of pseudo-code, written as `line: Stage "words of the caption" | text`.
pub struct OutlineLine {
    stage: String,
    words: String,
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
    LazyLock::new(|| read_explanations(include_str!("../../assets/explanations.txt")));
pub static LESSONS: LazyLock<Vec<Lesson>> =
    LazyLock::new(|| read_lessons(include_str!("../../assets/lessons.txt")));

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
}

impl OutlineLine {
    fn read(line: &str) -> Self {
        let (when, text) = line.split_once("| ").unwrap_or(("", line));
        let (stage, words) = when.split_once('"').unwrap_or((when, ""));
        let words = words.trim_end().trim_end_matches('"');
        Self { stage: stage.trim().to_owned(), words: words.to_owned(), text: text.to_owned() }
    }

    /// Whether this is the line that a step of `stage` with `caption` carries out.
    pub fn is_lit_by(&self, stage: &str, caption: &str) -> bool {
        self.stage == stage && caption.contains(&self.words)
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
