//! A title for each level.

use seedscope_core::Seed;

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
    let [place, mood, owner, theme] =
        [PLACES, MOODS, OWNERS, THEMES].map(|words| words[stream.index(words.len())]);
    match stream.between(0, 3) {
        0 => format!("The {mood} {place}"),
        1 => format!("The {place} of {theme}"),
        2 => format!("The {owner}’s {mood} {place}"),
        _ => format!("{place} of the {mood} {owner}"),
    }
}
