//! The sliders that a script declares: they travel in its link without loss.
#![no_main]

use seedscope_core::Recipe;
use seedscope_core::internal::scripts;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(mut recipe) = Recipe::of(scripts::generator()).with(scripts::KEY, text) else { return };
    for slider in Vec::from_iter(scripts::sliders(&recipe)) {
        recipe.set_nearest(slider.key, "1");
    }
    assert_eq!(Recipe::from_link(&recipe.link()).as_ref(), Ok(&recipe));
    let _ = scripts::order(&recipe, &[recipe.seed().clone()], true);
});
