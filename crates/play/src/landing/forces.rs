//! What pulls and pushes the Rover on a planet with a landform: its gravity, currents, geysers and storms.

use glam::{IVec2, Vec2};
use seedscope_core::content::exploration::{Gravity, Trait};
use seedscope_core::content::{Thing, Tile};
use seedscope_core::{Point, Rect};

use super::{Event, Harm, Landing};
use crate::rover::{Forces, Medium};
use crate::{TICK, centre_of, tile_of};

/// In tiles a second squared.
const GEYSER: f32 = 120.0;
const GUST: f32 = 14.0;
const DEEP_WATER: f32 = 130.0;
/// The seconds from one stroke of lightning to the next, and of warning before each.
const STORM_PERIOD: f32 = 6.0;
const WARNING: f32 = 1.3;

/// Lightning that is about to strike.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lightning {
    /// Where it will meet the ground.
    pub at: Vec2,
    pub seconds_left: f32,
}

#[doc(hidden)]
impl Landing {
    /// The seconds since the Rover came.
    pub fn time(&self) -> f32 {
        self.ticks as f32 * TICK
    }

    pub fn lightning(&self) -> Option<Lightning> {
        self.lightning
    }

    /// The column of each geyser that is spouting. Each misses every third turn, so that a row of them
    /// can be passed.
    pub fn spouts(&self) -> impl Iterator<Item = Rect> {
        let is_due = |at: &Point| {
            let phase = (self.time() + 0.37 * at.x as f32) % 15.0;
            phase < 10.0 && phase % 5.0 < 1.8
        };
        let geysers = self.machines.iter().filter(|entity| entity.thing == Thing::Geyser);
        geysers.map(|geyser| geyser.at).filter(is_due).map(|at| Rect::new(at.x - 1, at.y - 12, 3, 13))
    }

    pub(super) fn forces(&self) -> Forces {
        let mut forces = Forces::on(&self.planet, &self.rover, self.medium);
        let Some(geography) = &self.geography else { return forces };
        let (at, tile, weight) = (self.rover.at, tile_of(self.rover.at), forces.gravity.y);
        forces.gravity = match geography.gravity {
            Gravity::Inwards { centre } => {
                forces.wind = 0.0;
                0.4 * weight * ((centre_of(centre) - at) / 25.0).clamp_length_max(1.0)
            }
            Gravity::Outwards { cavity } if cavity.contains(tile) => {
                forces.wind = 0.0;
                forces.gravity * (2.0 * (at.y - cavity.centre().y as f32) / cavity.height as f32)
            }
            Gravity::Weightless => Vec2::ZERO,
            _ => forces.gravity,
        };
        if self.medium == Medium::Liquid {
            forces.gravity *= 0.3;
        }
        // Where two overlap they do not add up, or no dive would get through.
        if let Some(current) = geography.currents.iter().find(|current| current.area.contains(tile)) {
            forces.push += IVec2::from(current.push).as_vec2();
        }
        if self.spouts().any(|spout| spout.contains(tile)) {
            forces.push.y -= GEYSER;
        }
        if self.is_crushing(at) {
            forces.push.y -= DEEP_WATER;
        }
        if self.planet.has_trait(Trait::Storms) && self.medium == Medium::Sky && !self.rover.is_grounded {
            forces.push.x += GUST * libm::sinf(0.9 * self.time()) * libm::sinf(0.31 * self.time());
        }
        forces
    }

    /// Lightning marks where the Rover is, if nothing is over it, and strikes there a moment later.
    pub(super) fn weather_storm(&mut self) {
        if self.is_calm || !self.planet.has_trait(Trait::Storms) || self.is_in_vault() {
            return;
        }
        let here = tile_of(self.rover.at);
        let ground =
            |x: i32| (0..).find(|y| self.elements.tile(Point::new(x, *y)) != Some(Tile::Sky)).unwrap_or(0);
        let Some(lightning) = &mut self.lightning else {
            if self.ticks.is_multiple_of((STORM_PERIOD / TICK) as u32) && ground(here.x) > here.y {
                let at = Vec2::new(self.rover.at.x, ground(here.x) as f32);
                self.lightning = Some(Lightning { at, seconds_left: WARNING });
            }
            return;
        };
        lightning.seconds_left -= TICK;
        if let Some(Lightning { at, .. }) = self.lightning.take_if(|lightning| lightning.seconds_left <= 0.0)
        {
            self.events.push(Event::Struck(at));
            self.elements.ignite(tile_of(at - Vec2::Y * 0.5));
            if (self.rover.at.x - at.x).abs() < 1.8 && self.rover.at.y < at.y {
                self.hurt(Harm::Lightning);
            }
        }
    }
}
