//! What lava and fire do to the Rover. They warm it, and when it is too hot it is lifted to the
//! nearest cool ledge. That is a nudge, not a punishment: nothing that was found is lost. Only a
//! hunt outside calm mode also counts it against the hull.

use glam::Vec2;
use seedscope_core::content::exploration::Upgrade;
use seedscope_core::elements::{Elements, Liquid, vent_flame};
use seedscope_core::{Point, Rect};

use super::routes::{Routes, berth_of, place_of, tiles_of};
use super::{Event, Harm, Landing};
use crate::rover::Rover;
use crate::{TICK, body, tile_of};

/// The heat gained in a second, where 1 is too much.
const IN_LAVA: f32 = 0.7;
const IN_FIRE: f32 = 0.35;
const IN_AIR: f32 = -0.3;
const IN_WATER: f32 = -2.0;

impl Landing {
    /// How hot the Rover is, from 0 to 1. At 1 it is [rescued](Event::Rescued).
    pub fn heat(&self) -> f32 {
        self.heat
    }

    pub(super) fn feel_heat(&mut self) {
        // A little wider than the Rover, so that it feels a burning seam that it stands on.
        let touched = body::footprint(self.rover.at, Rover::HALF + 0.1);
        let is_in_flame = |vent| vent_flame(vent).contains(tile_of(self.rover.at));
        let gain = if touched.points().any(|tile| holds(&self.elements, tile, Liquid::Lava)) {
            IN_LAVA
        } else if touched.points().any(|tile| holds(&self.elements, tile, Liquid::Water)) {
            IN_WATER
        } else if touched.points().any(|tile| self.elements.is_burning(tile))
            || self.elements.erupting().any(is_in_flame)
        {
            IN_FIRE
        } else {
            IN_AIR
        };
        let is_proof = self.kit.has(Upgrade::HeatShield) || (gain == IN_FIRE && self.kit.has(Upgrade::Torch));
        let gain = if is_proof { gain.min(IN_AIR) } else { gain };
        self.heat = (self.heat + gain * TICK).max(0.0);
        if self.heat >= 1.0 {
            self.events.push(Event::Rescued(self.rover.at));
            self.rover.at = self.cool_ledge();
            (self.rover.velocity, self.heat) = (Vec2::ZERO, 0.0);
            self.hurt(Harm::Heat);
        }
    }

    fn cool_ledge(&self) -> Vec2 {
        let mut routes = Routes::to([berth_of(self.rover.at)], self);
        let is_cool_ledge = |berth: &Point| {
            tiles_of(*berth).points().all(|tile| !self.is_solid(tile))
                && [-1, 0].into_iter().all(|x| self.is_solid(*berth + Point::new(x, 1)))
                && !Rect::around(*berth, 3).points().any(|tile| is_hot(&self.elements, tile))
        };
        let ledge = std::iter::from_fn(|| routes.grow(self)).find(is_cool_ledge);
        ledge.map_or_else(|| self.fresh_start(), place_of)
    }
}

pub(super) fn is_hot(elements: &Elements, tile: Point) -> bool {
    holds(elements, tile, Liquid::Lava) || elements.is_burning(tile)
}

pub(super) fn holds(elements: &Elements, tile: Point, liquid: Liquid) -> bool {
    elements.liquid(tile).is_some_and(|(held, _)| held == liquid)
}
