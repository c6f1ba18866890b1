//! Bare maps: each is made fair, or refused with its cause.
#![no_main]

use seedscope_core::{Error, Recipe};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Any bytes are a map, which the fuzzer would seldom hit on as text.
    let [width, depth, cells @ ..] = bytes else { return };
    let bits = cells.iter().flat_map(|byte| (0..8).map(move |bit| if byte >> bit & 1 == 1 { '.' } else { '#' }));
    let tiles: Vec<char> = bits.take(4000).collect();
    let rows: Vec<String> = tiles.chunks_exact(usize::from(*width) + 1).map(String::from_iter).collect();
    let recipe = Recipe::from_link(&format!("#v=3&g=dungeon.custom&furnish=true&depth={}", depth % 13)).unwrap();
    let outcome = recipe.with("level", &rows.join("\n")).unwrap().generate();
    assert!(!matches!(outcome, Err(Error::Unfair { .. })), "{outcome:?}\n{}", rows.join("\n"));
});
