//! The numbers behind weapons and enemies. The Fluky report (5.1.2) gives each class its leaning.

use crate::content::bestiary::Trait;
use crate::content::{Act, Behaviour, Enemy, Goods, Stairs, Theme, Thing, Weapon, WeaponClass, rounded};
use crate::{Point, Stream};

pub(crate) const USUAL_DIFFICULTY: i32 = 3;
pub(crate) const BEHAVIOURS: [Behaviour; 3] = [Behaviour::Patrol, Behaviour::Wander, Behaviour::Chase];
pub(crate) const TREASURES: [u32; 3] = [10, 50, 100];

/// A class with its least and greatest damage, speed, range, arc and durability.
type Class = (WeaponClass, [(f64, f64); 5]);

const CLASSES: [Class; 5] = [
    (WeaponClass::Dagger, [(2.0, 3.0), (4.0, 5.0), (1.2, 1.4), (50.0, 80.0), (24.0, 40.0)]),
    (WeaponClass::Spear, [(3.0, 4.0), (2.0, 2.8), (2.1, 2.4), (25.0, 40.0), (20.0, 34.0)]),
    (WeaponClass::Sword, [(3.0, 4.0), (2.6, 3.4), (1.5, 1.8), (100.0, 130.0), (24.0, 40.0)]),
    (WeaponClass::Axe, [(5.0, 6.0), (1.5, 2.0), (1.5, 1.8), (130.0, 170.0), (12.0, 22.0)]),
    (WeaponClass::Mace, [(2.0, 3.0), (2.0, 2.6), (1.4, 1.7), (90.0, 120.0), (45.0, 60.0)]),
];

/// The same for weapons that send a missile. Their durability is their shots.
const RANGED: [Class; 3] = [
    (WeaponClass::Bow, [(3.0, 4.0), (2.0, 2.4), (9.0, 10.0), (0.0, 0.0), (16.0, 24.0)]),
    (WeaponClass::Javelin, [(7.0, 8.0), (1.3, 1.6), (6.0, 7.0), (0.0, 0.0), (7.0, 10.0)]),
    (WeaponClass::Wand, [(4.0, 5.0), (1.3, 1.7), (7.0, 8.0), (0.0, 0.0), (9.0, 13.0)]),
];

pub(crate) fn weapon(random: &mut Stream) -> Weapon {
    weapon_among(&CLASSES, random)
}

pub(crate) fn ranged_weapon(random: &mut Stream) -> Weapon {
    weapon_among(&RANGED, random)
}

pub(crate) fn any_weapon(random: &mut Stream) -> Weapon {
    if random.chance(0.4) { ranged_weapon(random) } else { weapon(random) }
}

fn weapon_among(classes: &[Class], random: &mut Stream) -> Weapon {
    let (class, spans) = classes[random.index(classes.len())];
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

/// The same samples give the same enemy at any difficulty, only tougher: health 2 or 3 at 1, up to 8 at 10.
pub(crate) fn enemy(behaviour: Behaviour, difficulty: i32, random: &mut Stream) -> Enemy {
    let health = 2.0 + 0.55 * f64::from(difficulty - 1) + random.uniform(0.0, 2.0);
    let loot = [0, 0, 0, 0, 0, 10, 10, 50][random.index(8)];
    Enemy { behaviour, health: health as u32, loot }
}

/// An enemy with its kind's own health. It is tougher below its own act, and at a higher difficulty.
pub(crate) fn enemy_at(depth: u32, behaviour: Behaviour, difficulty: i32, random: &mut Stream) -> Enemy {
    let profile = behaviour.profile();
    let act = |depth: u32| depth.saturating_sub(1) / Act::LEVELS;
    let acts_below = if profile.depth == 0 { 0 } else { act(depth).saturating_sub(act(profile.depth)) };
    let factor = (1.0 + 0.3 * f64::from(acts_below)) * (1.0 + 0.1 * f64::from(difficulty - USUAL_DIFFICULTY));
    let loot = [0, 0, 0, 10, 10, 10, 10, 50][random.index(8)];
    let is_rich = behaviour.has(Trait::Boss) || behaviour.has(Trait::Disguised);
    Enemy {
        behaviour,
        health: (f64::from(profile.health) * factor).round() as u32,
        loot: if is_rich { 100 } else { loot },
    }
}

/// The enemy for a symbol in level text or a grammar. Without a depth, the report's three kinds are alike.
pub(crate) fn written_enemy(depth: u32, behaviour: Behaviour, difficulty: i32, random: &mut Stream) -> Enemy {
    match depth == 0 && BEHAVIOURS.contains(&behaviour) {
        true => enemy(behaviour, difficulty, random),
        false => enemy_at(depth, behaviour, difficulty, random),
    }
}

/// Gold is easier to come by further down, so things cost more there.
pub(crate) fn ware(goods: Goods, depth: u32) -> Thing {
    Thing::Ware { goods, price: goods.price() * (2 + depth.saturating_sub(1) / Act::LEVELS) }
}

/// The signs of two ways down, which differ.
pub(crate) fn stairs(goals: [Point; 2], random: &mut Stream) -> Vec<Stairs> {
    let mut purposes = Theme::PURPOSES;
    random.shuffle(&mut purposes);
    goals.into_iter().zip(purposes).map(|(at, below)| Stairs { at, below }).collect()
}
