//! What a generated weapon does not say for itself: how its missiles fly, and how a bare fist strikes.

use seedscope_core::content::{Weapon, WeaponClass};

/// The numbers that make a swing.
pub(crate) struct Stroke {
    pub damage: u32,
    /// Swings a second.
    pub speed: f64,
    pub range: f64,
    pub arc_degrees: u32,
}

const FIST: Stroke = Stroke { damage: 2, speed: 3.0, range: 1.1, arc_degrees: 80 };

pub(crate) fn stroke_of(weapon: Option<Weapon>) -> Stroke {
    let Some(weapon) = weapon else { return FIST };
    Stroke { damage: weapon.damage, speed: weapon.speed, range: weapon.range, arc_degrees: weapon.arc }
}

/// How one of the hero's missiles flies.
pub(crate) struct Shot {
    pub speed: f32,
    /// Whether it flies on through an enemy.
    pub pierces: bool,
    /// The radius of the blast in which it ends, if it does.
    pub burst: Option<f32>,
}

/// `None` is a missile from no weapon: a sword beam, or one that was deflected.
pub(crate) fn shot_of(class: Option<WeaponClass>) -> Shot {
    match class {
        Some(WeaponClass::Wand) => Shot { speed: 11.0, pierces: false, burst: Some(1.6) },
        Some(WeaponClass::Javelin) => Shot { speed: 17.0, pierces: true, burst: None },
        _ => Shot { speed: 17.0, pierces: false, burst: None },
    }
}
