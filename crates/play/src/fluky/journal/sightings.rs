//! What the hero has laid eyes on. Each kind of thing is reported once on a level.

use glam::Vec2;
use seedscope_core::Rect;
use seedscope_core::content::Tile;

use crate::fluky::foes::Foe;
use crate::fluky::level::Level;
use crate::fluky::log::{Event, Log};
use crate::fluky::tables::sightings::{self, Sighting};
use crate::{centre_of, tile_of};

/// Things are noticed this near, which is on the screen of a phone.
const NOTICED_WITHIN: f32 = 6.5;
const CHASM_NOTICED_WITHIN: i32 = 2;
/// Ticks from one look to the next. Ten a second seem instant.
const LOOKS_EVERY: u32 = 12;

#[derive(Clone, Debug, Default)]
pub(crate) struct Sightings(Vec<Sighting>);

impl Sightings {
    pub fn notice(&mut self, eye: Vec2, foes: &[Foe], level: &Level, log: &mut Log) {
        if !log.ticks.is_multiple_of(LOOKS_EVERY) {
            return;
        }
        for (sighting, _) in in_sight(eye, foes, level) {
            self.add(sighting, log);
        }
    }

    fn add(&mut self, sighting: Sighting, log: &mut Log) {
        if !self.0.contains(&sighting) {
            self.0.push(sighting);
            log.push(Event::Sighted(sighting));
        }
    }
}

/// All that could be noticed from `eye`, with its place. Enemies come first.
pub(crate) fn in_sight(eye: Vec2, foes: &[Foe], level: &Level) -> Vec<(Sighting, Vec2)> {
    let is_noticed = |tile| level.fog.shows(tile) && centre_of(tile).distance(eye) < NOTICED_WITHIN;
    let mut seen = Vec::new();
    for foe in foes {
        if is_noticed(tile_of(foe.at)) && !foe.is_hiding() {
            seen.push((sightings::of_foe(foe.behaviour), foe.at));
        }
    }
    for item in level.items.iter().filter(|item| is_noticed(item.at)) {
        seen.extend(sightings::of_thing(item.thing).map(|sighting| (sighting, centre_of(item.at))));
    }
    for tile in Rect::around(tile_of(eye), CHASM_NOTICED_WITHIN).points() {
        if level.map.tiles.get(tile) == Some(Tile::Chasm) && is_noticed(tile) {
            seen.push((sightings::CHASM, centre_of(tile)));
        }
    }
    seen
}
