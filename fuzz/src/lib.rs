//! What the fuzz targets in `bin/` share. A panic, an overflow or a hang is a finding.

use seedscope_core::{Error, Recipe, export, import};

/// Gives `bytes` to the parameter `key` of the world at `link`, as `--input` would, and makes that world.
pub fn feed(link: &str, key: &str, bytes: &[u8]) {
    let plain = Recipe::from_link(link).expect("a target's own link is sound");
    let text = import::text(bytes);
    let outcome = plain.with(key, &text).and_then(|recipe| {
        assert_eq!(Recipe::from_link(&recipe.link()).as_ref(), Ok(&recipe), "the link lost something");
        recipe.generate()
    });
    match outcome {
        Ok(world) => {
            assert!(world.metrics().iter().all(|(_, value)| value.is_finite()), "a metric is no number");
            export::ascii(&world);
        }
        Err(Error::BadText { line, column, .. }) => {
            assert!((1..=text.lines().count() + 1).contains(&line) && column > 0, "the error points nowhere");
        }
        Err(_) => {}
    }
}
