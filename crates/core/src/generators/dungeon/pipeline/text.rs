//! The chain as text: a stage on each line, with any of its settings as `key=value`.

use super::kinds::{KINDS, StageKind};
use super::scope::Scope;
use crate::basics::error::{excerpt, nearest};
use crate::basics::text::is_filler;
use crate::params::{Kind, Param, params};
use crate::{Error, Recipe};

/// The parameter that holds the chain.
pub const KEY: &str = "stages";
/// The longest chain.
pub const MOST_STAGES: usize = 32;

params! {
    /// What every stage takes.
    pub(super) struct Common {
        "Stage" at [] {
            reroll: i32 = Param::integer("Variation", 0, 99, 0).help("Rolls the dice again for this stage alone."),
            on: bool = Param::switch("On", true).help("A stage that is off does nothing."),
        }
    }
}

/// It stands apart because `in` cannot be the name of a field.
static SCOPE: Param = Param::choice("Where", Scope::CHOICES, "all")
    .help("It changes nothing outside this.")
    .named("in", "Stage", &[]);

/// One stage of a chain.
pub struct Line {
    /// Its line in the text, from 1.
    pub number: usize,
    /// What it does.
    pub kind: &'static StageKind,
    /// Its settings.
    pub settings: Recipe,
}

impl Line {
    /// The line as it is written, without the settings that are at their defaults.
    pub fn text(&self) -> String {
        let mut text = self.kind.name.to_owned();
        for (param, value) in self.settings.changed() {
            text += &format!(" {}={}", param.key, param.format(value).replace('\n', "/"));
        }
        text
    }

    pub(super) fn scope(&self) -> Scope {
        self.settings.read(SCOPE.key)
    }

    /// An error that names this stage.
    pub(super) fn fault(&self, column: usize, cause: impl std::fmt::Display) -> Error {
        Error::BadText { key: KEY, line: self.number, column, cause: format!("{}: {cause}", self.kind.name) }
    }

    fn set(&mut self, pair: &str, earlier: &[&str]) -> Result<(), String> {
        let Some((key, value)) = pair.split_once('=') else {
            return Err(format!("expected key=value, with no spaces, but found “{}”", excerpt(pair)));
        };
        let params = || self.settings.values().map(|(param, _)| param);
        let Some(param) = params().find(|param| param.key.eq_ignore_ascii_case(key)) else {
            let keys: Vec<&str> = params().map(|param| param.key).collect();
            return Err(format!("there is no setting “{}”; it has {}", excerpt(key), keys.join(", ")));
        };
        let mut earlier_pairs = earlier.iter().filter_map(|pair| pair.split_once('='));
        if earlier_pairs.any(|(other, _)| other.eq_ignore_ascii_case(key)) {
            return Err(Error::Repeated { key: param.key.to_owned() }.to_string());
        }
        let value =
            if matches!(param.kind, Kind::Grid(_)) { value.replace('/', "\n") } else { value.to_owned() };
        self.settings = self.settings.clone().with(param.key, &value).map_err(|error| error.to_string())?;
        Ok(())
    }
}

/// The name of each kind of stage, and what it does.
pub(super) fn legend() -> Vec<(&'static str, &'static str)> {
    KINDS.iter().map(|kind| (kind.name, kind.summary)).collect()
}

/// The stages of `recipe`.
pub fn lines_of(recipe: &Recipe) -> Result<Vec<Line>, Error> {
    recipe.param(KEY)?;
    read(recipe, &recipe.read::<String>(KEY))
}

pub(super) fn read(recipe: &Recipe, text: &str) -> Result<Vec<Line>, Error> {
    let mut lines = Vec::new();
    for (number, written) in (1..).zip(text.lines()).filter(|(_, written)| !is_filler(written)) {
        let words: Vec<&str> = written.split_whitespace().take_while(|word| !word.starts_with('#')).collect();
        let Some((name, pairs)) = words.split_first() else { continue };
        // Each word is a slice of the line, so its address tells how far along it begins.
        let column_of =
            |word: &str| written[..word.as_ptr().addr() - written.as_ptr().addr()].chars().count() + 1;
        let fault = |cause| Error::BadText { key: KEY, line: number, column: column_of(name), cause };
        if lines.len() == MOST_STAGES {
            return Err(fault(format!("a chain has at most {MOST_STAGES} stages")));
        }
        let kind = KINDS.iter().find(|kind| kind.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
            let nearest = nearest(name, KINDS.iter().map(|kind| kind.name));
            fault(format!("there is no stage “{}”; the nearest is “{nearest}”", excerpt(name)))
        })?;
        let params = kind.part.offered().chain([&SCOPE]).chain(Common::PARAMS);
        let mut line = Line { number, kind, settings: recipe.part(params) };
        for (index, pair) in pairs.iter().enumerate() {
            line.set(pair, &pairs[..index]).map_err(|cause| line.fault(column_of(pair), cause))?;
        }
        lines.push(line);
    }
    Ok(lines)
}

/// How many times the work of a usual level the chain is.
pub(super) fn cost(recipe: &Recipe) -> f32 {
    lines_of(recipe).map_or(1.0, |lines| lines.iter().map(|line| line.kind.cost).sum::<f32>().max(1.0))
}
