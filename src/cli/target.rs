//! The arguments that say which world is meant.

use std::ops::Range;
use std::path::PathBuf;

use seedscope_core::{Link, Recipe, View};

use super::{Failure, input};

#[derive(clap::Args)]
pub(super) struct Target {
    /// A generator from `seedscope list`, or a link
    #[arg(value_name = "GENERATOR|LINK")]
    target: String,
    /// Set a parameter; may be repeated
    #[arg(long = "set", value_name = "KEY=VALUE", value_parser = parse_setting)]
    settings: Vec<(String, String)>,
    /// Read the generator's level, rules or other text from this file, or - for standard input
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
}

impl Target {
    pub(super) fn recipe(&self) -> Result<Recipe, Failure> {
        let (mut recipe, _) = read(&self.target)?;
        if let Some(path) = &self.input {
            recipe = input::fill(recipe, path)?;
        }
        for (key, value) in &self.settings {
            recipe = if key == "seed" { recipe.with_seed(value)? } else { recipe.with(key, value)? };
        }
        Ok(recipe)
    }
}

/// Reads an argument that is either a generator's name or a link.
pub(super) fn read(target: &str) -> Result<(Recipe, View), Failure> {
    match target.contains(['=', '#']) {
        true => Ok(Link::read_strictly(target)?),
        false => Ok((Recipe::new(target)?, View::default())),
    }
}

pub(super) fn parse_seeds(text: &str) -> Result<Range<u64>, String> {
    let ends = text.split_once("..").and_then(|(from, to)| Some(from.parse().ok()?..to.parse().ok()?));
    ends.filter(|range| !range.is_empty())
        .ok_or_else(|| "expected two whole numbers, the first less than the second, as in 0..100".to_owned())
}

fn parse_setting(text: &str) -> Result<(String, String), String> {
    let (key, value) = text.split_once('=').ok_or("expected KEY=VALUE, as in width=96")?;
    Ok((key.trim().to_owned(), value.to_owned()))
}
