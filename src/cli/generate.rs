//! `seedscope gen`: one world, or one for each of a range of seeds.

use std::io::{self, Write};
use std::ops::Range;
use std::path::PathBuf;

use seedscope_core::{Recipe, export};

use super::target::{Target, parse_seeds};
use super::{Failure, output};
use crate::view::raster;

#[derive(clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    target: Target,
    /// Any text
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    seed: Option<String>,
    /// One world for each number from A up to but not including B; JSON comes one to a line
    #[arg(long, value_name = "A..B", conflicts_with = "seed", value_parser = parse_seeds)]
    seeds: Option<Range<u64>>,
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
    let recipe = arguments.target.recipe()?;
    let recipe = arguments.seed.iter().try_fold(recipe, |recipe, seed| recipe.with_seed(seed))?;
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
