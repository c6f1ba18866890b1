//! A title for each level.

use seedscope_core::content::{Behaviour, Thing, TileMap};
use seedscope_core::internal::bestiary::{Trait, has, profile};
use seedscope_core::{Seed, Stream};

const PLACES: &[&str] = &[
    "Halls",
    "Vaults",
    "Cellars",
    "Galleries",
    "Warrens",
    "Cisterns",
    "Crypts",
    "Stairs",
    "Archives",
    "Kitchens",
    "Cloisters",
    "Foundries",
    "Pits",
    "Gardens",
];
const MOODS: &[&str] = &[
    "Drowned",
    "Whispering",
    "Crooked",
    "Mouldering",
    "Gilded",
    "Sleepless",
    "Hollow",
    "Ashen",
    "Unswept",
    "Shivering",
    "Forgotten",
    "Hungry",
    "Candlelit",
    "Thorny",
];
const OWNERS: &[&str] = &[
    "Locksmith",
    "Abbot",
    "Moth Queen",
    "Cartographer",
    "Rat King",
    "Bell-Ringer",
    "Miser",
    "Alchemist",
    "Gardener",
];
const THEMES: &[&str] = &[
    "Lost Keys",
    "Second Thoughts",
    "Long Echoes",
    "Old Debts",
    "Bad Luck",
    "Cold Soup",
    "Many Doors",
    "Small Teeth",
];

/// The chapter name of the level that `seed` makes.
pub fn chapter_name(seed: &Seed) -> String {
    let mut stream = seed.streams().stage("chapter");
    let place = one_of(PLACES, &mut stream);
    let mood = one_of(MOODS, &mut stream);
    let owner = one_of(OWNERS, &mut stream);
    let theme = one_of(THEMES, &mut stream);
    match stream.between(0, 3) {
        0 => format!("The {mood} {place}"),
        1 => format!("The {place} of {theme}"),
        2 => format!("The {owner}’s {mood} {place}"),
        _ => format!("{place} of the {mood} {owner}"),
    }
}

/// A chapter name from something in `map`: its boss, its puzzle or its commonest enemy.
pub fn chapter_of(map: &TileMap, seed: &Seed) -> String {
    let mut stream = seed.streams().stage("chapter");
    let place = one_of(PLACES, &mut stream);
    let mood = one_of(MOODS, &mut stream);
    let count = |kind: &Behaviour| {
        map.entities
            .iter()
            .filter(|entity| matches!(entity.thing, Thing::Enemy(enemy) if enemy.behaviour == *kind))
            .count()
    };
    if let Some(boss) = Behaviour::ALL.iter().copied().find(|kind| has(*kind, Trait::Boss) && count(kind) > 0)
    {
        return format!("{}’s {mood} Hall", profile(boss).name);
    }
    let puzzle = map.entities.iter().find_map(|entity| match entity.thing {
        Thing::Bridge { .. } => Some("Sunken Bridge"),
        Thing::Plate { .. } => Some("Heavy Crates"),
        Thing::Hole => Some("Two Holes"),
        Thing::Rune { .. } => Some("Ordered Runes"),
        _ => None,
    });
    let commonest =
        Behaviour::ALL.iter().copied().filter(|kind| count(kind) > 0).max_by_key(|kind| count(kind));
    let form = stream.between(0, 2);
    if let Some(puzzle) = puzzle
        && (form == 0 || commonest.is_none())
    {
        return format!("{place} of the {puzzle}");
    }
    match commonest.map(|kind| profile(kind).name) {
        Some(enemy) if form == 1 => format!("The {enemy}’s {mood} {place}"),
        Some(enemy) => format!("{place} of the {mood} {enemy}"),
        None => chapter_name(seed),
    }
}

fn one_of(words: &[&'static str], stream: &mut Stream) -> &'static str {
    words[stream.index(words.len())]
}
