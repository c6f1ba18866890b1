//! What the symbols mean in each text that can be edited.

use seedscope_core::authoring::LevelGrid;
use seedscope_core::building::KINDS;
use seedscope_core::content::Behaviour;

/// The characters of level text but for the enemies, under their headings.
const LEVEL: [(&str, &[(char, &str)]); 4] = [
    (
        "Ground and ends",
        &[
            ('#', "Wall"),
            ('.', "Floor"),
            ('_', "Chasm"),
            ('%', "Secret wall"),
            ('S', "Start"),
            ('G', "Goal"),
            ('L', "Locked goal"),
            (LevelGrid::SECOND_GOAL, "Second goal"),
        ],
    ),
    (
        "Locks and loot",
        &[
            ('D', "Door"),
            ('k', "Key"),
            ('K', "Golden key"),
            ('w', "Weapon"),
            ('W', "Ranged weapon"),
            ('a', "Apple"),
            ('t', "Small treasure"),
            ('T', "Treasure"),
            ('$', "Great treasure"),
            ('&', "Altar"),
            ('B', "Tome"),
            ('@', "Stick"),
            ('M', "Shop's ware"),
            ('\'', "Decoration"),
        ],
    ),
    (
        "Traps",
        &[
            ('^', "Spikes"),
            ('>', "Dart trap"),
            ('*', "Spore pod"),
            ('+', "Lightning glyph"),
            ('!', "Flame jet"),
        ],
    ),
    (
        "Puzzles",
        &[
            ('/', "Lever"),
            ('=', "Bridge"),
            ('|', "Grate"),
            ('b', "Crate"),
            ('o', "Plate"),
            ('O', "Hole"),
            ('I', "Tablet"),
            ('1', "First rune"),
            ('2', "Second rune"),
            ('3', "Third rune"),
            ('4', "Fourth rune"),
            ('5', "Fifth rune"),
        ],
    ),
];

const RULES: [(&str, &str); 3] = [
    ("A -> B C", "A becomes B C"),
    ("A (3) -> …", "One of several rules for A, with a weight"),
    ("# …", "A comment"),
];

const GRAMMAR: [(&str, &str); 14] = [
    ("s", "The start, which comes first"),
    ("g l", "The goal, open or locked"),
    ("[ ]", "A room, with what is in it"),
    ("( )", "A side path"),
    ("d", "A door before the next room"),
    ("k K", "In a room: a key, the golden key"),
    ("w W", "A weapon, a ranged one"),
    ("a", "An apple"),
    ("t T $", "Treasure, from small to great"),
    ("e", "An enemy, if the game is hard enough"),
    ("p r c", "A skeleton, a slime, a bat"),
    ("^ _", "A trap, a chasm"),
    ("?", "A puzzle"),
    ("% &", "A secret room, a special room"),
];

const TURTLE: [(&str, &str); 6] = [
    ("F G", "Step forward and draw"),
    ("f", "Step forward without drawing"),
    ("+ -", "Turn by the angle, one way or the other"),
    ("[ ]", "Remember this place; jump back to it"),
    ("L", "A leaf"),
    ("X Y …", "Draw nothing, but can be rewritten"),
];

/// Every brush of the level editor, under its heading.
pub fn level_brushes() -> Vec<(&'static str, Vec<(char, &'static str)>)> {
    let enemies = Behaviour::ALL.iter().map(|kind| (kind.profile().symbol, kind.profile().name));
    let things = LEVEL.iter().map(|(heading, brushes)| (*heading, brushes.to_vec()));
    things.chain([("Enemies", enemies.collect())]).collect()
}

pub fn name_in_level(symbol: char) -> &'static str {
    let mut brushes = level_brushes().into_iter().flat_map(|(_, brushes)| brushes);
    brushes.find(|(own, _)| *own == symbol).map_or("Unknown", |(_, name)| name)
}

/// The symbols and their meanings, for the parameter `key` of a generator. `None` if it is no such text.
pub fn of(generator: &str, key: &str) -> Option<Vec<(&'static str, &'static str)>> {
    Some(match (generator, key) {
        ("dungeon.grammar", "rules") => [&RULES[..], &GRAMMAR].concat(),
        ("tree", "rules") => [&RULES[..], &TURTLE].concat(),
        ("dungeon.pipeline", "stages") => KINDS.iter().map(|kind| (kind.name, kind.summary)).collect(),
        // The brushes are a level's legend.
        ("dungeon.custom", "level") => Vec::new(),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use seedscope_core::level;

    use super::*;

    #[test]
    fn there_is_a_brush_for_every_character_of_level_text_and_no_other() {
        for symbol in ('!'..='~').filter(|symbol| !"SGLg".contains(*symbol)) {
            let is_read = level::parse(&format!("S.{symbol}.G")).is_ok();
            assert_eq!(is_read, name_in_level(symbol) != "Unknown", "{symbol}");
        }
    }
}
