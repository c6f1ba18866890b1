//! The kinds of world that the page can show.
//!
//! The core's `Content` and `Setting` may grow, so a match on them needs an arm for the rest. This is
//! the one such match. Whatever treats each kind in its own way matches on [`Kind`] with no such arm.
//! So a new kind first fails the test below, and then fails to compile wherever it needs a decision.

use seedscope_core::content::{
    Content, Figure, Galaxy, Mosaic, Names, Planet, QuestMap, Setting, System, Terrain, TileMap, Zoning,
};

#[derive(Clone, Copy)]
pub enum Kind<'a> {
    /// A cave, a maze or a level, seen from above.
    Dungeon(&'a TileMap),
    Planet(&'a TileMap, &'a Planet),
    Worms(&'a TileMap, &'a Planet),
    Sandbox(&'a TileMap, &'a Planet),
    Zones(&'a TileMap, &'a Zoning),
    Galaxy(&'a Galaxy),
    System(&'a System),
    Quests(&'a QuestMap),
    Terrain(&'a Terrain),
    Figure(&'a Figure),
    Names(&'a Names),
    Mosaic(&'a Mosaic),
    /// Something from a core that is newer than this program. Its picture says so.
    Unknown,
}

impl<'a> Kind<'a> {
    pub fn of(content: &'a Content) -> Self {
        match content {
            Content::TileMap(map) => match (&map.setting, map.planet()) {
                (Setting::Cave | Setting::Dungeon(_) | Setting::Maze, _) => Self::Dungeon(map),
                (Setting::Planet(_), Some(planet)) => Self::Planet(map, planet),
                (Setting::Worms(_), Some(planet)) => Self::Worms(map, planet),
                (Setting::Sandbox(_), Some(planet)) => Self::Sandbox(map, planet),
                (Setting::Zones(zoning), _) => Self::Zones(map, zoning),
                _ => Self::Unknown,
            },
            Content::Galaxy(galaxy) => Self::Galaxy(galaxy),
            Content::System(system) => Self::System(system),
            Content::Quests(map) => Self::Quests(map),
            Content::Terrain(terrain) => Self::Terrain(terrain),
            Content::Figure(figure) => Self::Figure(figure),
            Content::Mosaic(mosaic) => Self::Mosaic(mosaic),
            Content::Names(names) => Self::Names(names),
            _ => Self::Unknown,
        }
    }
}

#[cfg(test)]
mod tests {
    use seedscope_core::{Recipe, generators};

    use super::*;

    #[test]
    fn every_generator_begins_and_ends_with_a_known_kind() {
        for generator in generators() {
            let (content, recording) = Recipe::newest(generator).record(Some(0)).unwrap();
            for content in [&content, &recording.step(0).unwrap().content] {
                assert!(
                    !matches!(Kind::of(content), Kind::Unknown),
                    "add the kind that {} makes",
                    generator.id
                );
            }
        }
    }
}
