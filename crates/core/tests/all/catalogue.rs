//! The seed catalogue: known links with their digests, so that no world changes unnoticed.
//! `scripts/catalogue` rewrites it.

use std::fmt::Write;

use seedscope_core::{Recipe, generators};

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/catalogue.txt");

fn entry(recipe: &Recipe) -> String {
    let content = recipe.generate().unwrap();
    let facts: Vec<String> =
        content.metrics().iter().take(4).map(|(name, value)| format!("{name} {value}")).collect();
    format!("{} {}\n    {}\n", content.digest(), recipe.link(), facts.join(", "))
}

fn catalogue() -> String {
    let mut text = "Each entry is a digest, the link that gives it and a few of its metrics.\n".to_owned();
    for generator in generators() {
        write!(text, "\n== {} ==\n", generator.id).unwrap();
        let first = Recipe::of(generator);
        let newer = first.newer();
        for default in [first].into_iter().chain(newer) {
            text += &entry(&default);
            text += &entry(&default.clone().with_seed("Zoë 42").unwrap());
            for preset in generator.presets {
                text += &entry(&default.clone().with_preset(preset).unwrap());
            }
        }
    }
    text
}

#[test]
fn every_catalogued_link_still_gives_its_world() {
    let current = catalogue();
    if std::env::var_os("REFRESH_CATALOGUE").is_some() {
        std::fs::write(PATH, &current).unwrap();
    }
    let stored = std::fs::read_to_string(PATH).unwrap();
    for (stored, current) in stored.lines().zip(current.lines()) {
        assert_eq!(stored, current, "a world changed; if that is intended, run scripts/catalogue");
    }
    assert_eq!(
        stored.lines().count(),
        current.lines().count(),
        "run scripts/catalogue to add the new entries"
    );
}
