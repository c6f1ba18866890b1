//! The Rover's hull: its points, and the moment of safety after each blow.

use seedscope_core::internal::exploration::Upgrade;

use crate::TICK;
use crate::landing::log::Harm;
use crate::landing::tables::perils::Peril;
use crate::landing::tables::upgrades::{Kit, plating};

const POINTS: u32 = 5;
/// The points that overheating takes.
const HEAT_DAMAGE: u32 = 2;
/// The seconds in which no blow counts: after another, for a new Rover, and when a saved flight is taken up.
const GRACE: f32 = 1.3;
const NEW_ROVER_GRACE: f32 = 2.0 * GRACE;
const RESUMED_GRACE: f32 = 1.5;

#[derive(Clone, Copy, Debug)]
pub struct Hull {
    points: u32,
    full: u32,
    grace: f32,
}

impl Hull {
    pub(super) fn new(kit: Kit) -> Self {
        let full = full_with(kit);
        Self { points: full, full, grace: 0.0 }
    }

    pub fn points(self) -> u32 {
        self.points
    }

    /// The points that it has when it is whole.
    pub fn full(self) -> u32 {
        self.full
    }

    /// Whether it has just been hurt, and cannot be again yet.
    pub fn is_reeling(self) -> bool {
        self.grace > 0.0
    }

    pub(crate) fn damage(self) -> u32 {
        self.full - self.points
    }

    /// Lets a tick of its grace pass.
    pub(crate) fn recover(&mut self) {
        self.grace -= TICK;
    }

    pub(crate) fn repair(&mut self, points: u32) {
        self.points = self.full.min(self.points + points);
    }

    /// Takes up from a save.
    pub(crate) fn resume(&mut self, damage: u32) {
        self.set_damage(damage);
        self.grace = RESUMED_GRACE;
    }

    pub(super) fn suffer(&mut self, harm: Harm, peril: Peril) {
        let damage = match harm {
            Harm::Heat => HEAT_DAMAGE,
            Harm::Bite | Harm::Lightning => peril.blow,
            Harm::Pressure | Harm::Beam => 1,
        };
        self.points = self.points.saturating_sub(damage);
        self.grace = GRACE;
    }

    pub(super) fn replace(&mut self) {
        self.points = self.full;
        self.grace = NEW_ROVER_GRACE;
    }

    pub(super) fn refit(&mut self, kit: Kit) {
        let damage = self.damage();
        self.full = full_with(kit);
        self.set_damage(damage);
    }

    /// Only a blow can take the last point.
    fn set_damage(&mut self, damage: u32) {
        self.points = self.full.saturating_sub(damage).max(1);
    }
}

fn full_with(kit: Kit) -> u32 {
    if kit.has(Upgrade::Plating) { POINTS + plating::MORE_POINTS } else { POINTS }
}
