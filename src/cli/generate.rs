//! `seedscope gen`: one world, or one for each of a range of seeds.

use std::io::{self, Write};
use std::ops::Range;
use std::path::PathBuf;

use seedscope_core::{Recipe, export};

use super::{Failure, input, output, read_target};
use crate::view::raster;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A generator from `seedscope list`, or a link
    #[arg(value_name = "GENERATOR|LINK")]
    target: String,
    /// Any text
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    seed: Option<String>,
    /// One world for each number from A up to but not including B; JSON comes one to a line
    #[arg(long, value_name = "A..B", conflicts_with = "seed", value_parser = parse_seeds)]
    seeds: Option<Range<u64>>,
    /// Set a parameter; may be repeated
    #[arg(long = "set", value_name = "KEY=VALUE", value_parser = parse_setting)]
    settings: Vec<(String, String)>,
    /// Read the generator's level, rules or other text from this file, or - for standard input
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
    /// What to write
    #[arg(long, value_enum, default_value_t = Format::Json)]
    format: Format,
    /// Write to this file instead of standard output; with --seeds, {seed} in it makes a file for each
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// The document: recipe, digest, metrics and content
    Json,
    /// A picture in characters
    Ascii,
    /// A picture of the world as the page draws it
    Png,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let recipe = arguments.recipe()?;
    let (format, path) = (arguments.format, arguments.output.as_deref());
    let Some(seeds) = arguments.seeds.clone() else {
        return output::write(path, |out| write_world(&recipe, format, out));
    };
    let write_seed = |seed: u64, out: &mut dyn Write| {
        write_world(&recipe.clone().with_seed(&seed.to_string())?, format, out).map_err(|failure| {
            match failure {
                Failure::BadInput(cause) => Failure::BadInput(format!("seed {seed}: {cause}")),
                other => other,
            }
        })
    };
    match path.and_then(|path| path.to_str()).filter(|path| path.contains("{seed}")) {
        Some(pattern) => seeds.into_iter().try_for_each(|seed| {
            let path = PathBuf::from(pattern.replace("{seed}", &seed.to_string()));
            output::write(Some(&path), |out| write_seed(seed, out))
        }),
        None if format == Format::Png => Err(Failure::BadInput(
            "--seeds needs a file for each picture, as in -o 'world-{seed}.png'".to_owned(),
        )),
        None => output::write(path, |out| {
            seeds.into_iter().try_for_each(|seed| {
                write_seed(seed, out)?;
                Ok(out.write_all(if format == Format::Ascii { b"\n" } else { b"" })?)
            })
        }),
    }
}

impl Arguments {
    fn recipe(&self) -> Result<Recipe, Failure> {
        let (mut recipe, _) = read_target(&self.target)?;
        if let Some(path) = &self.input {
            recipe = input::fill(recipe, path)?;
        }
        let seed = self.seed.iter().map(|seed| ("seed", seed));
        for (key, value) in self.settings.iter().map(|(key, value)| (key.as_str(), value)).chain(seed) {
            recipe = if key == "seed" { recipe.with_seed(value)? } else { recipe.with(key, value)? };
        }
        Ok(recipe)
    }
}

fn write_world(recipe: &Recipe, format: Format, out: &mut dyn Write) -> Result<(), Failure> {
    let document = recipe.document()?;
    match format {
        Format::Json => {
            serde_json::to_writer(&mut *out, &document).map_err(io::Error::from)?;
            writeln!(out)?;
        }
        Format::Ascii => out.write_all(export::ascii(document.content()).as_bytes())?,
        Format::Png => {
            out.write_all(&raster::portrait(document.content()).to_png().map_err(io::Error::other)?)?
        }
    }
    Ok(())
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
