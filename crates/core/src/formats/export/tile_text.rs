//! A tile map as plain text.

use crate::content::{Experiment, Setting, TileMap};

pub(super) fn write(map: &TileMap) -> String {
    let mut symbols = map.tiles.map(|tile| tile.symbol());
    for entity in &map.entities {
        symbols[entity.at] = entity.thing.symbol();
    }
    map.burning().iter().for_each(|tile| symbols[*tile] = Experiment::FIRE);
    match map.setting {
        // The format of Sękowski's program.
        Setting::Zones(_) => format!("{} {}\n{}", symbols.height(), symbols.width(), symbols.text()),
        _ => symbols.text(),
    }
}
