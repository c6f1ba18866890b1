//! ZIP archives and JSON lines of levels.
#![no_main]

use seedscope_core::Recipe;
use seedscope_core::internal::collections::{Appraisal, Collection};
use seedscope_core::level;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut collection = Collection::default();
    let _ = collection.add(("levels".to_owned(), Ok(bytes.to_vec())));
    let typed = Recipe::new("dungeon.custom").unwrap();
    // A link may ask for a world that is slow by design.
    let recipes = collection.entries().iter().flat_map(|entry| entry.recipe(&typed)).filter(|own| own.cost() < 2.0);
    for world in recipes.flat_map(|recipe| recipe.generate()) {
        let map = world.tile_map().expect("only dungeons are let in");
        Appraisal::new(map, &level::check(map));
    }
});
