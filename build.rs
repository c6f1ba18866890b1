//! Cuts the font down to the characters that the canvas draws: kilobytes instead of a megabyte.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let characters = [' '..='~', 'À'..='ž', 'Ș'..='ț', 'Ά'..='ώ', 'Ѐ'..='џ', 'Ґ'..='ґ'].into_iter().flatten();
    let characters = characters
        .filter(|letter| letter.is_ascii() || letter.is_alphabetic())
        .chain("°×÷·–—‘’“”…←↑→↓".chars())
        .collect();
    let mut font = font_subset::Font::opentype(damascene_fonts_inter::INTER_VARIABLE)?;
    font.drop_variation();
    fs::write(Path::new(&env::var("OUT_DIR")?).join("font.ttf"), font.subset(&characters)?.to_opentype())?;
    Ok(())
}
