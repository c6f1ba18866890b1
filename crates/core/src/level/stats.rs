//! The numbers behind weapons and enemies. The Fluky report (5.1.2) gives each class its leaning.

use crate::Stream;
use crate::content::{Behaviour, Enemy, Weapon, WeaponClass, rounded};

pub(crate) const USUAL_DIFFICULTY: i32 = 3;
pub(crate) const BEHAVIOURS: [Behaviour; 3] = [Behaviour::Patrol, Behaviour::Wander, Behaviour::Chase];
pub(crate) const TREASURES: [u32; 3] = [10, 50, 100];

/// A class with its least and greatest damage, speed, range, arc and durability.
const CLASSES: [(WeaponClass, [(f64, f64); 5]); 5] = [
    (WeaponClass::Dagger, [(2.0, 3.0), (4.0, 5.0), (1.2, 1.4), (50.0, 80.0), (24.0, 40.0)]),
    (WeaponClass::Spear, [(3.0, 4.0), (2.0, 2.8), (2.1, 2.4), (25.0, 40.0), (20.0, 34.0)]),
    (WeaponClass::Sword, [(3.0, 4.0), (2.6, 3.4), (1.5, 1.8), (100.0, 130.0), (24.0, 40.0)]),
    (WeaponClass::Axe, [(5.0, 6.0), (1.5, 2.0), (1.5, 1.8), (130.0, 170.0), (12.0, 22.0)]),
    (WeaponClass::Mace, [(2.0, 3.0), (2.0, 2.6), (1.4, 1.7), (90.0, 120.0), (45.0, 60.0)]),
];

pub(crate) fn weapon(random: &mut Stream) -> Weapon {
    let (class, spans) = CLASSES[random.index(CLASSES.len())];
    let [damage, speed, range, arc, durability] = spans.map(|(least, most)| random.uniform(least, most));
    Weapon {
        class,
        damage: damage.round() as u32,
        speed: rounded(speed, 1),
        range: rounded(range, 1),
        arc: arc.round() as u32,
        durability: durability.round() as u32,
    }
}

/// The same draws give the same enemy at any difficulty, only tougher: health 2 or 3 at 1, up to 8 at 10.
pub(crate) fn enemy(behaviour: Behaviour, difficulty: i32, random: &mut Stream) -> Enemy {
    let health = 2.0 + 0.55 * f64::from(difficulty - 1) + random.uniform(0.0, 2.0);
    let loot = [0, 0, 0, 0, 0, 10, 10, 50][random.index(8)];
    Enemy { behaviour, health: health as u32, loot }
}
