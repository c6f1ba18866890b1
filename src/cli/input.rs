//! Where a command's text comes from: a file, or standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use seedscope_core::params::Kind;
use seedscope_core::{Recipe, import};

use super::Failure;

/// Far more than any parameter takes. It keeps an endless input from filling the memory.
const MOST_BYTES: u64 = 4 << 20;

/// The text in the file at `path`, or on standard input if that is `-`.
pub(super) fn read(path: &Path) -> Result<String, Failure> {
    let is_piped = path == Path::new("-");
    let name = if is_piped { "standard input".to_owned() } else { path.display().to_string() };
    let mut bytes = Vec::new();
    let mut take = |source: &mut dyn Read| source.take(MOST_BYTES + 1).read_to_end(&mut bytes);
    let length =
        if is_piped { take(&mut io::stdin()) } else { File::open(path).and_then(|mut file| take(&mut file)) };
    match length {
        Err(error) => Err(Failure::BadInput(format!("cannot read {name}: {error}"))),
        Ok(length) if length as u64 > MOST_BYTES => {
            Err(Failure::BadInput(format!("{name} is larger than the limit of {} MiB", MOST_BYTES >> 20)))
        }
        Ok(_) => Ok(import::text(&bytes)),
    }
}

/// `recipe` with the file's text as its generator's first text or grid parameter.
pub(super) fn fill(recipe: Recipe, path: &Path) -> Result<Recipe, Failure> {
    let generator = recipe.generator();
    let Some(param) = generator.own_params().find(|param| matches!(param.kind, Kind::Text | Kind::Grid(_)))
    else {
        return Err(Failure::BadInput(format!("{} has no text parameter for --input to fill", generator.id)));
    };
    let text = read(path)?;
    // To some generators no text means "make your own", which is not what a file asks for.
    if text.trim().is_empty() {
        return Err(Failure::BadInput(format!("{} is empty", path.display())));
    }
    Ok(recipe.with(param.key, &text)?)
}
