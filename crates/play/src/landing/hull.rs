//! The Rover's hull. When it is lost, a new Rover drops from the sky; in calm mode nothing harms it.

use glam::Vec2;
use seedscope_core::content::exploration::Upgrade;
use seedscope_core::elements::Liquid;

use super::heat::holds;
use super::{Event, Landing};
use crate::{TICK, tile_of};

pub(super) const POINTS: u32 = 5;
const PLATING: u32 = 3;
/// The seconds after a blow in which no other counts.
const GRACE: f32 = 1.3;

/// What hurt the Rover.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Harm {
    Heat,
    Pressure,
    Bite,
    Lightning,
    Beam,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Hull {
    pub points: u32,
    pub grace: f32,
}

#[doc(hidden)]
impl Landing {
    pub fn hull(&self) -> u32 {
        self.hull.points
    }

    pub fn full_hull(&self) -> u32 {
        POINTS + PLATING * u32::from(self.kit.has(Upgrade::Plating))
    }

    /// Whether it has just been hurt, and cannot be again yet.
    pub fn is_reeling(&self) -> bool {
        self.hull.grace > 0.0
    }

    pub(super) fn repair(&mut self, points: u32) {
        self.hull.points = self.full_hull().min(self.hull.points + points);
    }

    pub(super) fn hurt(&mut self, harm: Harm) {
        if self.is_calm || self.is_reeling() {
            return;
        }
        let damage = if harm == Harm::Heat { 2 } else { 1 };
        self.hull = Hull { points: self.hull.points.saturating_sub(damage), grace: GRACE };
        self.events.push(Event::Hurt(harm));
        if self.hull.points == 0 {
            self.events.push(Event::Wrecked(self.rover.at));
            (self.rover.at, self.rover.velocity, self.heat) = (self.fresh_start(), Vec2::ZERO, 0.0);
            self.hull = Hull { points: self.full_hull(), grace: 2.0 * GRACE };
        }
    }

    /// Whether the water at `place` is too deep for this Rover.
    pub(super) fn is_crushing(&self, place: Vec2) -> bool {
        let tile = tile_of(place);
        !self.kit.has(Upgrade::PressureHull)
            && self.geography.as_ref().is_some_and(|geography| geography.is_deep(tile))
            && holds(&self.elements, tile, Liquid::Water)
    }

    pub(super) fn feel_pressure(&mut self) {
        self.hull.grace -= TICK;
        if self.is_crushing(self.rover.at) {
            self.events.push(Event::Lacks(Upgrade::PressureHull));
        }
        // The sea throws the Rover back first, and harms only one that gets in all the same.
        if self.is_crushing(self.rover.at - Vec2::Y * 2.0) {
            self.hurt(Harm::Pressure);
        }
    }
}
