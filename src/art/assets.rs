//! Reads the text files in `assets/`, which are built into the program.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::Colour;
use super::colour::Ramp;

/// Stands out wherever a name is misspelt; a test checks that nothing that we ship has it.
pub(super) const MISSING: Colour = Colour::hex(0xff00ff);

static PALETTES: LazyLock<FxHashMap<&str, Vec<Colour>>> = LazyLock::new(|| {
    let entry = |line: &'static str| {
        let mut words = line.split_whitespace();
        let colour = |hex| u32::from_str_radix(hex, 16).map_or(MISSING, Colour::hex);
        Some((words.next()?, words.map(colour).collect()))
    };
    content_lines(concat!(
        include_str!("../../assets/palettes.txt"),
        include_str!("../../assets/fluky-palettes.txt"),
        include_str!("../../assets/planet-palettes.txt")
    ))
    .filter_map(entry)
    .collect()
});

fn content_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
}

/// The blocks of a file in which a line `= name` begins each block.
pub(super) fn blocks(text: &str) -> Vec<(&str, Vec<&str>)> {
    let mut blocks: Vec<(&str, Vec<&str>)> = Vec::new();
    for line in content_lines(text) {
        match (line.strip_prefix("= "), blocks.last_mut()) {
            (Some(name), _) => blocks.push((name.trim(), Vec::new())),
            (None, Some((_, rows))) => rows.push(line),
            (None, None) => {}
        }
    }
    blocks
}

/// The colour that a sprite's letter stands for.
pub(super) fn ink(letter: char) -> Colour {
    let colours = PALETTES.get(&*letter.encode_utf8(&mut [0; 4]));
    colours.and_then(|colours| colours.first().copied()).unwrap_or(MISSING)
}

pub(super) fn named_ramp(name: &str) -> Ramp {
    PALETTES.get(name).and_then(|colours| colours.as_slice().try_into().ok()).unwrap_or([MISSING; 6])
}

/// A repeating texture of shades.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Pattern(&'static [&'static str]);

impl Pattern {
    pub fn named(name: &str) -> Self {
        static PATTERNS: LazyLock<Vec<(&str, Vec<&str>)>> = LazyLock::new(|| {
            blocks(concat!(
                include_str!("../../assets/patterns.txt"),
                include_str!("../../assets/fluky-patterns.txt")
            ))
        });
        Self(PATTERNS.iter().find(|(known, _)| *known == name).map_or(&["0"], |(_, rows)| rows))
    }

    /// A shade from 0 to 5.
    #[inline(always)]
    pub fn shade(self, x: i32, y: i32) -> usize {
        let row = self.0[y as usize % self.0.len()].as_bytes();
        usize::from(row[x as usize % row.len()].saturating_sub(b'0').min(5))
    }
}
