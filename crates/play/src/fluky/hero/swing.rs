//! The shape of a stroke: a wedge in front of the hero.

use glam::Vec2;
use seedscope_core::content::WeaponClass;

use super::kit::Kit;
use crate::body::angle_between;
use crate::fluky::tables::perks::{Perk, long_arm};
use crate::fluky::tables::weapons::stroke_of;

/// A body counts as this much larger than it is, so that a blow which seems to touch it does.
const LENIENCE: f32 = 0.15;

/// One stroke of a weapon or a fist.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Swing {
    /// The way that it goes, with a length of 1.
    pub direction: Vec2,
    /// `None` for a fist.
    pub class: Option<WeaponClass>,
    /// How far it reaches from the hero's centre.
    pub range: f32,
    /// How wide it is, in radians.
    pub arc: f32,
    /// The seconds since it began.
    pub age: f32,
    /// Whether it was struck without breath.
    pub is_weak: bool,
    pub(crate) damage: u32,
    /// The seconds until the next can begin.
    pub(crate) duration: f32,
    pub(crate) has_landed: bool,
}

impl Swing {
    /// The seconds for which a swing cuts. The rest of it is recovery.
    pub const STROKE: f32 = 0.16;

    pub(crate) fn new(kit: &Kit, direction: Vec2) -> Self {
        let stroke = stroke_of(kit.weapon());
        let mut swing = Self {
            direction: direction.try_normalize().unwrap_or(Vec2::X),
            class: kit.weapon().map(|weapon| weapon.class),
            range: stroke.range as f32,
            arc: (stroke.arc_degrees as f32).to_radians(),
            age: 0.0,
            is_weak: false,
            damage: stroke.damage,
            duration: (1.0 / stroke.speed as f32).max(Self::STROKE),
            has_landed: false,
        };
        if kit.has(Perk::LongArm) {
            swing.range += long_arm::MORE_RANGE;
            swing.arc += long_arm::MORE_ARC;
        }
        swing
    }

    pub(crate) fn is_ranged(&self) -> bool {
        self.class.is_some_and(WeaponClass::is_ranged)
    }

    pub(crate) fn is_cutting(&self) -> bool {
        self.age < Self::STROKE && !self.is_ranged()
    }

    /// Whether any part of a body with this `radius`, at `offset` from the hero, lies in the swing's wedge.
    pub(crate) fn covers(&self, offset: Vec2, radius: f32) -> bool {
        let distance = offset.length();
        let bulk = radius + LENIENCE;
        if distance >= self.range + bulk {
            return false;
        }
        // Seen from the hero, the body's edge is this far round from its centre.
        let half_width = libm::atan2f(bulk, distance);
        angle_between(self.direction, offset) < self.arc / 2.0 + half_width
    }
}
