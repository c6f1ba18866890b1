//! Storms. Lightning marks where the Rover is, if nothing is over it, and strikes there a moment later.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::Tile;
use seedscope_core::internal::exploration::{Trait, has_trait};

use crate::landing::craft::Craft;
use crate::landing::ground::Ground;
use crate::landing::log::{Encounter, Harm, Log};
use crate::{TICK, tile_of};

/// The seconds from one stroke of lightning to the next, and of warning before each.
const PERIOD: f32 = 6.0;
const WARNING: f32 = 1.3;
/// In tiles, to either side of its path.
const HURTS_WITHIN: f32 = 1.8;

/// Lightning that is about to strike.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lightning {
    /// Where it will meet the ground.
    pub at: Vec2,
    pub seconds_left: f32,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Storm {
    pub lightning: Option<Lightning>,
}

impl Storm {
    pub fn rage(&mut self, craft: &mut Craft, ground: &mut Ground, log: &mut Log) {
        if craft.is_calm || !has_trait(&ground.planet, Trait::Storms) || ground.is_vault() {
            return;
        }
        let Some(lightning) = &mut self.lightning else {
            if log.ticks.is_multiple_of((PERIOD / TICK) as u32) {
                self.lightning = aim_at(craft.rover.at, ground);
            }
            return;
        };
        lightning.seconds_left -= TICK;
        if lightning.seconds_left <= 0.0 {
            strike(lightning.at, craft, ground, log);
            self.lightning = None;
        }
    }
}

/// `None` if there is anything but sky over `place`.
fn aim_at(place: Vec2, ground: &Ground) -> Option<Lightning> {
    let here = tile_of(place);
    let mut surface = 0;
    while ground.elements.tile(Point::new(here.x, surface)) == Some(Tile::Sky) {
        surface += 1;
    }
    (surface > here.y).then_some(Lightning { at: Vec2::new(place.x, surface as f32), seconds_left: WARNING })
}

fn strike(at: Vec2, craft: &mut Craft, ground: &mut Ground, log: &mut Log) {
    log.meet(Encounter::Struck(at));
    let just_above = tile_of(at - Vec2::Y * 0.5);
    ground.elements.ignite(just_above);
    let rover = craft.rover.at;
    if (rover.x - at.x).abs() < HURTS_WITHIN && rover.y < at.y {
        craft.hurt(Harm::Lightning, ground, log);
    }
}
