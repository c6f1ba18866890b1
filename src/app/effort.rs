//! A cautious guess at whether a world can be made within a frame or two.

use seedscope_core::Recipe;
use seedscope_core::params::Value;

/// The numbers that the work grows with, each with the least value that counts as usual for it.
const SIZES: [(&str, i32); 20] = [
    ("width", 64),
    ("height", 48),
    ("stars", 6000),
    ("regions", 400),
    ("quests", 100),
    ("count", 1000),
    ("ticks", 100),
    ("drops", 6000),
    ("rain", 20),
    ("octaves", 6),
    ("iterations", 40),
    ("tunnels", 60),
    ("pockets", 100),
    ("length", 100),
    ("diameter", 8),
    ("spacing", 8),
    ("biome_worms", 50),
    ("biome_length", 30),
    ("biome_diameter", 30),
    ("zones", 30),
];
/// Characters of rules, levels or painted cells that are no trouble.
const USUAL_TEXT: f32 = 6000.0;
/// Every default but evolution's takes about a frame at most, so this many times as much is bearable.
const MOST_EFFORT: f32 = 5.0;

pub fn is_quick(recipe: &Recipe) -> bool {
    let (id, mut effort) = (recipe.generator().id, 1.0);
    for (param, value) in recipe.values() {
        let usual = SIZES.iter().find(|(key, _)| *key == param.key).map(|(_, usual)| *usual);
        effort *= match (value, &param.default, usual) {
            // A string grows by a factor with each iteration.
            (Value::Number(6..), ..) if (id, param.key) == ("tree", "iterations") => f32::INFINITY,
            // A link as the graph of some quests may name any world.
            (Value::Text(text), ..) if param.key == "graph" && text.contains("g=") => f32::INFINITY,
            (Value::Text(text), ..) => text.len() as f32 / USUAL_TEXT,
            (Value::Number(size), Value::Number(default), Some(usual)) => {
                *size as f32 / usual.max(*default) as f32
            }
            // A side that the generator would have chosen itself is that of a planet.
            (Value::Number(size), _, Some(usual)) if ["width", "height"].contains(&param.key) => {
                *size as f32 / (3 * usual) as f32
            }
            (Value::Number(size), _, Some(usual)) => *size as f32 / usual as f32,
            _ => 1.0,
        }
        .max(1.0);
    }
    id != "dungeon.evolved" && effort <= MOST_EFFORT
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn defaults_are_made_in_the_frame_and_huge_worlds_are_not() {
        for generator in seedscope_core::generators() {
            assert_eq!(
                is_quick(&Recipe::of(generator)),
                generator.id != "dungeon.evolved",
                "{}",
                generator.id
            );
        }
        for link in [
            "g=worms&width=4096",
            "g=galaxy&stars=100000",
            "g=tree&iterations=12",
            "g=dungeon.bsp&width=256&height=256",
        ] {
            assert!(!is_quick(&Recipe::from_link(link).unwrap()), "{link}");
        }
    }
}
