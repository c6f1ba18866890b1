//! Links: a recipe as a form-encoded URL fragment, `#v=1&g=cave&seed=andromeda&width=96`.

mod fields;

use std::fmt;

use crate::error::excerpt;
use crate::params::{Kind, Param};
use crate::{Error, Recipe, generators};

/// The version that links are written in, and the newest that can be read.
const VERSION: u32 = 1;
/// Added to a key whose value is compressed.
const PACKED: &str = ".z";
/// Room for the longest text with every character escaped.
const LONGEST_LINK: usize = 4 * Param::LONGEST_TEXT;
/// Several times as many as any generator has parameters.
const MOST_FIELDS: usize = 200;

/// As much of a link as could be understood.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Link {
    /// `None` if the link is empty or its generator is unknown.
    pub recipe: Option<Recipe>,
    /// How the world is to be shown.
    pub view: View,
    /// What was wrong, and what was done about it.
    pub notices: Vec<Notice>,
}

/// The settings in a link that do not change the world.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct View {
    /// Looking at the world or playing it.
    pub mode: Mode,
    /// A step of the timeline, counted from 0; `None` is the finished world.
    pub step: Option<usize>,
    /// Whether each level of a descent comes from another dungeon algorithm.
    pub mix: bool,
}

impl View {
    /// The given mode and step.
    pub fn new(mode: Mode, step: Option<usize>) -> Self {
        Self { mode, step, mix: false }
    }
}

/// What the visitor is doing with a world.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// Tweaking it and watching it being made.
    #[default]
    Workbench,
    /// Playing it.
    Play,
}

/// Something wrong that was worked around.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    /// What was wrong.
    pub error: Error,
    remedy: String,
}

impl Notice {
    pub(crate) fn ignored(error: Error) -> Self {
        Self { error, remedy: "It was ignored.".to_owned() }
    }

    pub(crate) fn clamped(error: Error, value: &str) -> Self {
        Self { error, remedy: format!("It was clamped to {value}.") }
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}. {}", self.error, self.remedy)
    }
}

impl Link {
    /// Reads a fragment or a whole address. It never fails: what is wrong becomes a notice.
    pub fn read(text: &str) -> Self {
        let mut link = Self::default();
        if text.len() > LONGEST_LINK {
            link.ignore(Error::TooLong { what: "the link", limit: LONGEST_LINK });
            return link;
        }
        let mut fields = fields::split(text);
        if fields.len() > MOST_FIELDS {
            fields.truncate(MOST_FIELDS);
            let remedy = "The rest were ignored.".to_owned();
            link.notices.push(Notice { error: Error::TooManyFields { limit: MOST_FIELDS }, remedy });
        }
        let last = |name: &str| fields.iter().rfind(|(key, _)| key == name).map(|(_, value)| value.trim());
        if let Some(version) = last("v") {
            link.check_version(version);
        }
        if !fields.is_empty() {
            match Recipe::new(last("g").unwrap_or(generators()[0].id)) {
                Ok(recipe) => link.apply(recipe, &fields),
                Err(error) => link.ignore(error),
            }
        }
        link
    }

    /// Reads a link and fails with the first thing that is wrong in it.
    pub fn read_strictly(text: &str) -> Result<(Recipe, View), Error> {
        let link = Self::read(text);
        match (link.notices.into_iter().next(), link.recipe) {
            (Some(notice), _) => Err(notice.error),
            (None, Some(recipe)) => Ok((recipe, link.view)),
            (None, None) => Err(Error::BadValue {
                key: "the link",
                given: excerpt(text),
                expected: "like #v=1&g=cave&seed=andromeda".to_owned(),
            }),
        }
    }

    /// The fragment, with its `#`, that shows `recipe` in `view`.
    pub fn write(recipe: &Recipe, view: View) -> String {
        let mut link = format!("#v={VERSION}");
        fields::append(&mut link, "g", recipe.generator().id);
        fields::append(&mut link, "seed", recipe.seed().text());
        for (param, value) in recipe.values().filter(|(param, value)| **value != param.default) {
            let text = param.format(value);
            match fields::pack(&text).filter(|_| matches!(param.kind, Kind::Text | Kind::Grid(_))) {
                Some(packed) => fields::append(&mut link, &format!("{}{PACKED}", param.key), &packed),
                None => fields::append(&mut link, param.key, &text),
            }
        }
        if view.mode == Mode::Play {
            fields::append(&mut link, "mode", "play");
        }
        if let Some(step) = view.step {
            fields::append(&mut link, "step", &step.to_string());
        }
        if view.mix {
            fields::append(&mut link, "descent", "mix");
        }
        link
    }

    fn check_version(&mut self, given: &str) {
        match given.parse::<u64>() {
            Ok(version) if version > u64::from(VERSION) => self.notices.push(Notice {
                error: Error::NewerLink { given: excerpt(given), newest: VERSION },
                remedy: "The world shown may not be the one that was shared.".to_owned(),
            }),
            Ok(1..) => {}
            _ => self.refuse("v", given, &format!("a link version from 1 to {VERSION}")),
        }
    }

    fn apply(&mut self, mut recipe: Recipe, fields: &[(String, String)]) {
        for (index, (key, value)) in fields.iter().enumerate() {
            if fields[index + 1..].iter().any(|(later, _)| later == key) {
                let remedy = "The last one counts.".to_owned();
                self.notices.push(Notice { error: Error::Repeated { key: excerpt(key) }, remedy });
                continue;
            }
            match (key.as_str(), value.trim()) {
                ("v" | "g", _) => {}
                ("seed", _) => match recipe.clone().with_seed(value) {
                    Ok(seeded) => recipe = seeded,
                    Err(error) => self.ignore(error),
                },
                ("mode", "play") => self.view.mode = Mode::Play,
                ("mode", "workbench") => self.view.mode = Mode::Workbench,
                ("mode", other) => self.refuse("mode", other, "workbench or play"),
                ("descent", "mix") => self.view.mix = true,
                ("descent", "same") => self.view.mix = false,
                ("descent", other) => self.refuse("descent", other, "same or mix"),
                ("step", step) => match step.parse::<u32>() {
                    Ok(step) => self.view.step = Some(step as usize),
                    Err(_) => self.refuse("step", step, "a whole number from 0"),
                },
                _ => self.notices.extend(set_field(&mut recipe, key, value)),
            }
        }
        self.notices.extend(recipe.settle());
        self.recipe = Some(recipe);
    }

    fn refuse(&mut self, key: &'static str, given: &str, expected: &str) {
        self.ignore(Error::BadValue { key, given: excerpt(given), expected: expected.to_owned() });
    }

    fn ignore(&mut self, error: Error) {
        self.notices.push(Notice::ignored(error));
    }
}

fn set_field(recipe: &mut Recipe, key: &str, value: &str) -> Option<Notice> {
    let Some(key) = key.strip_suffix(PACKED) else { return recipe.set_nearest(key, value) };
    let unpacked = recipe
        .slot(key)
        .and_then(|(param, _)| fields::unpack(value, LONGEST_LINK).ok_or(Error::Damaged { key: param.key }));
    match unpacked {
        Ok(text) => recipe.set_nearest(key, &text),
        Err(error) => Some(Notice::ignored(error)),
    }
}
