//! What a file that a user brings does to a recipe, whether it is dropped on the page or given as `--input`.

use seedscope_core::internal::generators::Editor;
use seedscope_core::params::Kind;
use seedscope_core::{Family, Recipe, import};

use crate::png_sample;

/// The largest export that is searched for its link.
pub const MOST_BYTES: usize = 64 << 20;
/// Far more than any parameter takes.
const MOST_TEXT_BYTES: usize = 4 << 20;

pub fn text(name: &str, file: &[u8]) -> Result<String, String> {
    match file.len() {
        ..=MOST_TEXT_BYTES => Ok(import::text(file)),
        _ => Err(format!("{name} is larger than the limit of {} MiB for text", MOST_TEXT_BYTES >> 20)),
    }
}

/// `recipe` with the text of `file` as its generator's first text or grid parameter. A sample may be a PNG.
pub fn fill(recipe: Recipe, name: &str, file: &[u8]) -> Result<Recipe, String> {
    let generator = recipe.generator();
    let takes_pictures = generator.own_params().any(|param| param.editor == Some(Editor::Sample));
    if takes_pictures && file.starts_with(b"\x89PNG") {
        let (sample, colours) = png_sample::read(file).map_err(|fault| format!("{name} {fault}"))?;
        let filled = recipe.with("sample", &sample).and_then(|recipe| recipe.with("colours", &colours));
        return filled.map_err(|error| error.to_string());
    }
    if file.starts_with(b"\x89PNG") || file.starts_with(b"GIF8") || file.starts_with(b"\xff\xd8\xff") {
        return Err(format!("{name} is a picture, not text, and carries no link from Seedscope"));
    }
    if file.starts_with(b"PK\x03\x04") {
        return Err(format!(
            "{name} is a ZIP archive or a workbook, not text; unpack it, or save it as text"
        ));
    }
    let param = generator
        .own_params()
        .find(|param| matches!(param.kind, Kind::Text | Kind::Grid(_)) && !param.is_short);
    let hint = if generator.family == Family::Fluky {
        "; dungeon.custom, “Your own level”, reads a level"
    } else {
        ""
    };
    let param = param
        .ok_or_else(|| format!("{} takes no text, so {name} cannot be its input{hint}", generator.id))?;
    let text = text(name, file)?;
    // To some generators no text means "make your own", which is not what a file asks for.
    if text.trim().is_empty() {
        return Err(format!("{name} is empty"));
    }
    recipe.with(param.key, &text).map_err(|error| error.to_string())
}
