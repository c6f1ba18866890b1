//! The brushes of the level editor: what each character of level text means.

use seedscope_core::content::Behaviour;
use seedscope_core::internal::authoring::LevelGrid;
use seedscope_core::internal::bestiary;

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

/// Every brush of the level editor, under its heading.
pub fn level_brushes() -> Vec<(&'static str, Vec<(char, &'static str)>)> {
    let enemies =
        Behaviour::ALL.iter().map(|kind| bestiary::profile(*kind)).map(|enemy| (enemy.symbol, enemy.name));
    let things = LEVEL.iter().map(|(heading, brushes)| (*heading, brushes.to_vec()));
    things.chain([("Enemies", enemies.collect())]).collect()
}

pub fn name_in_level(symbol: char) -> &'static str {
    let mut brushes = level_brushes().into_iter().flat_map(|(_, brushes)| brushes);
    brushes.find(|(own, _)| *own == symbol).map_or("Unknown", |(_, name)| name)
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
