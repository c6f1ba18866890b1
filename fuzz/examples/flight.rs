//! A saved flight or vault: what fits its planet can be flown on, and saved and read again.
#![no_main]

use std::sync::LazyLock;

use seedscope_core::Recipe;
use seedscope_play::internal::landing::SavedFlight;
use seedscope_play::internal::space::SavedVault;
use seedscope_play::landing::Landing;

static PLANET: LazyLock<(Recipe, Landing)> = LazyLock::new(|| {
    let planet = Recipe::from_link("g=planet&width=96&height=64").unwrap();
    let landing = Landing::new(planet.generate().unwrap().tile_map().unwrap()).unwrap();
    (planet, landing)
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(vault) = SavedVault::read(text) {
        assert!(SavedVault::read(&vault.write()).is_ok());
    }
    let Ok(saved) = SavedFlight::read(text) else { return };
    let (planet, untouched) = &*PLANET;
    let mut landing = untouched.clone();
    if saved.restore(&mut landing, untouched).is_ok() {
        for _ in 0..12 {
            landing.tick(Default::default());
        }
        assert!(SavedFlight::read(&SavedFlight::of(&landing, untouched, planet, 0).write()).is_ok());
    }
});
