//! A game that waits while its player looks at how its world was made.

use seedscope_core::{Grid, Recipe};
use serde::{Deserialize, Serialize};

use crate::stored::{self, SaveError, damaged, require};

/// No map that can be played has more.
const MOST_TILES: i64 = 1 << 22;

#[derive(Clone, Debug, PartialEq)]
pub struct PausedGame {
    /// "Your run waits at depth 3."
    pub title: String,
    /// The link that goes on with it.
    pub link: String,
    /// The level, planet, system or galaxy that the player is in.
    pub world: Recipe,
    /// Where they stand, on a tile map.
    pub place: Option<[f32; 2]>,
    /// The tiles of that map which they have seen.
    pub seen: Option<Grid<bool>>,
    /// Whether what they have not seen is kept from them.
    pub is_veiled: bool,
    /// Whether they have asked to see it, which has marked the game.
    pub has_asked: bool,
}

#[derive(Serialize, Deserialize)]
struct Save {
    format: u64,
    title: String,
    link: String,
    world: String,
    place: Option<[f32; 2]>,
    seen: Option<Seen>,
    is_veiled: bool,
    has_asked: bool,
}

#[derive(Serialize, Deserialize)]
struct Seen {
    width: i32,
    height: i32,
    /// Of unseen and of seen tiles in turn, row by row.
    stretches: Vec<u32>,
}

impl Seen {
    fn of(tiles: &Grid<bool>) -> Self {
        let stretches = stored::stretches(tiles.cells().iter().copied());
        Self { width: tiles.width(), height: tiles.height(), stretches }
    }

    fn tiles(&self) -> Result<Grid<bool>, &'static str> {
        let count = i64::from(self.width) * i64::from(self.height);
        require(self.width > 0 && (1..=MOST_TILES).contains(&count), "its map has an impossible size")?;
        let stretched: i64 = self.stretches.iter().copied().map(i64::from).sum();
        require(stretched == count, "what was seen does not fit its map")?;
        let mut answers = stored::unstretched(&self.stretches);
        Ok(Grid::from_fn(self.width, self.height, |_| answers.next() == Some(true)))
    }
}

impl PausedGame {
    /// Its key in a tab's own storage.
    pub const KEY: &str = "seedscope.paused";

    pub fn write(&self) -> String {
        stored::write(&Save {
            format: stored::FORMAT,
            title: self.title.clone(),
            link: self.link.clone(),
            world: self.world.link(),
            place: self.place,
            seen: self.seen.as_ref().map(Seen::of),
            is_veiled: self.is_veiled,
            has_asked: self.has_asked,
        })
    }

    pub fn read(text: &str) -> Result<Self, SaveError> {
        let save: Save = stored::read(text)?;
        Ok(Self {
            title: save.title,
            link: save.link,
            world: Recipe::from_link(&save.world).map_err(damaged)?,
            place: save.place,
            seen: save.seen.as_ref().map(Seen::tiles).transpose().map_err(damaged)?,
            is_veiled: save.is_veiled,
            has_asked: save.has_asked,
        })
    }
}
