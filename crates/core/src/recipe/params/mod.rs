//! Parameter declarations.
//!
//! A parameter is declared once. The struct that its generator reads, its control on the page, its
//! field in a link, its validation and its entry in `seedscope list` all come from that declaration.

pub(crate) mod declare;
mod describe;
mod grid;
mod parse;

use std::borrow::Cow;
use std::ops::RangeInclusive;

pub(crate) use declare::{Editor, FromValue, params};
pub(crate) use describe::JsonValue;

use super::version;
use crate::Recipe;
pub use crate::basics::choice::Choice;
use crate::trace::Recording;

const LATER_VERSIONS: usize = (version::NEWEST - version::FIRST) as usize;

/// One thing that can be set on a generator.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Param {
    /// Its name in links, documents and `--set`.
    pub key: &'static str,
    /// Its name on the page.
    pub label: &'static str,
    /// What its numbers count, or nothing.
    pub unit: &'static str,
    /// One line on what it does.
    pub help: &'static str,
    /// The heading that it stands under.
    pub group: &'static str,
    /// The stages that it steers. It changes no step before the first of them. With none, it frames them all.
    #[doc(hidden)]
    pub stages: &'static [&'static str],
    /// The values that it accepts.
    pub kind: Kind,
    /// Its value in version 1 when none is given. [`Recipe::default_of`] knows the other versions.
    pub default: Value,
    /// Whether it says where we are, as the number of a star does, and so is no setting to reset or sweep.
    pub is_location: bool,
    /// What the page offers beside its text.
    #[doc(hidden)]
    pub editor: Option<Editor>,
    /// Whether its text is a word or two, which no file is meant for.
    #[doc(hidden)]
    pub is_short: bool,
    /// The defaults that version 2 and later ones bring in, as text.
    pub(crate) later_defaults: [Option<&'static str>; LATER_VERSIONS],
    /// The keys of the parameters whose place it can take.
    pub(crate) replaced: &'static [&'static str],
    /// A lower maximum that other parameters impose: a galaxy of 500 stars has no star 900.
    pub(crate) ceiling: Option<fn(&Recipe) -> i32>,
    /// What the generator must report for it to matter: only an ocean has a sea level.
    pub(crate) condition: Option<(&'static str, &'static str)>,
    pub(crate) idleness: Option<Idleness>,
    pub(crate) reach: Option<Reach>,
}

/// Says why a parameter has no effect, or nothing if it may have one. The recording tells what `auto` came to.
pub(crate) type Idleness = fn(&Recipe, &Recording) -> Option<&'static str>;

/// The steps of a number that give a world, beside the recipe's other values.
pub(crate) type Reach = fn(&Recipe) -> RangeInclusive<i32>;

/// The values that a parameter accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// An integer or a decimal.
    Number(Range),
    /// On or off.
    Switch,
    /// One of a list.
    Choice(&'static [Choice]),
    /// Free text of any number of lines.
    Text,
    /// Rows of equal length, drawn with the given characters. It may be empty.
    Grid(&'static str),
}

/// The span of a number, counted in steps so that no value depends on rounding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Range {
    /// The least value, in steps.
    pub min: i32,
    /// The greatest value, in steps.
    pub max: i32,
    /// A step is 1 with no decimal places, 0.1 with one, and so on.
    pub places: u32,
}

impl Range {
    /// The number that `steps` stands for.
    pub fn number(self, steps: i32) -> f64 {
        f64::from(steps) / f64::from(10_i32.pow(self.places))
    }

    /// The count of steps that is nearest to `number`, in range or not.
    pub fn steps(self, number: f64) -> i32 {
        (number * f64::from(10_i32.pow(self.places))).round() as i32
    }
}

/// What a parameter is set to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// Left to the generator, which takes it from the parent world or from other parameters.
    Auto,
    /// A whole number of the parameter's steps.
    Number(i32),
    /// On or off.
    Switch(bool),
    /// The key of a choice, a text, or a grid's rows.
    Text(Cow<'static, str>),
}

impl Param {
    /// Whether the generator can work this value out by itself.
    pub fn allows_auto(&self) -> bool {
        self.default == Value::Auto || self.later_defaults.contains(&Some("auto"))
    }

    /// Whether it has any bearing on the world that left `recording`.
    pub(crate) fn matters_to(&self, recording: &Recording) -> bool {
        self.condition.is_none_or(|(key, value)| {
            recording.chosen(key).is_some_and(|chosen| value.is_empty() || chosen == value)
        })
    }

    /// Why no value of it would change the world of `recipe`, which left `recording`.
    pub(crate) fn why_idle(&self, recipe: &Recipe, recording: &Recording) -> Option<&'static str> {
        if !self.matters_to(recording) {
            return Some("This kind of world has no use for it.");
        }
        self.idleness?(recipe, recording)
    }

    /// The span of its slider: its range, less the values that `recipe` would be refused with.
    pub(crate) fn slider_range(&self, recipe: &Recipe) -> Option<Range> {
        let range = recipe.range(self)?;
        let Some(reach) = self.reach.map(|reach| reach(recipe)) else { return Some(range) };
        let min = (*reach.start()).clamp(range.min, range.max);
        let max = (*reach.end()).clamp(min, range.max);
        Some(Range { min, max, ..range })
    }

    /// Its value in `version` when none is given.
    pub fn default_in(&self, version: u32) -> Value {
        let known = self.later_defaults.iter().take(version.saturating_sub(version::FIRST) as usize);
        match known.flatten().last() {
            Some(text) => self.parse(text).ok().expect("a parameter accepts its own defaults"),
            None => self.default.clone(),
        }
    }

    /// `value` as it is typed and as it stands in a link.
    pub fn format(&self, value: &Value) -> String {
        match (value, self.kind) {
            (Value::Auto, _) => "auto".to_owned(),
            (Value::Number(steps), Kind::Number(range)) => range.number(*steps).to_string(),
            (Value::Number(steps), _) => steps.to_string(),
            (Value::Switch(on), _) => on.to_string(),
            (Value::Text(text), _) => text.to_string(),
        }
    }
}
