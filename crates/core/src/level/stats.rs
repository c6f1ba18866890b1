//! The numbers behind weapons and enemies. The Fluky report (5.1.2) gives each class its leaning.

use std::ops::RangeInclusive;

use crate::content::bestiary::Trait;
use crate::content::{Act, Behaviour, Enemy, Goods, Stairs, Theme, Thing, Weapon, WeaponClass, rounded};
use crate::{Point, Stream};

pub(crate) const USUAL_DIFFICULTY: i32 = 3;
pub(crate) const BEHAVIOURS: [Behaviour; 3] = [Behaviour::Patrol, Behaviour::Wander, Behaviour::Chase];
pub(crate) const TREASURES: [u32; 3] =
    [Thing::SMALL_TREASURE, Thing::MIDDLING_TREASURE, Thing::GREAT_TREASURE];

/// A class of weapon, with the span of each of its qualities.
struct Class {
    class: WeaponClass,
    damage: RangeInclusive<f64>,
    speed: RangeInclusive<f64>,
    range: RangeInclusive<f64>,
    arc: RangeInclusive<f64>,
    durability: RangeInclusive<f64>,
}

const CLASSES: [Class; 5] = [
    Class {
        class: WeaponClass::Dagger,
        damage: 2.0..=3.0,
        speed: 4.0..=5.0,
        range: 1.2..=1.4,
        arc: 50.0..=80.0,
        durability: 24.0..=40.0,
    },
    Class {
        class: WeaponClass::Spear,
        damage: 3.0..=4.0,
        speed: 2.0..=2.8,
        range: 2.1..=2.4,
        arc: 25.0..=40.0,
        durability: 20.0..=34.0,
    },
    Class {
        class: WeaponClass::Sword,
        damage: 3.0..=4.0,
        speed: 2.6..=3.4,
        range: 1.5..=1.8,
        arc: 100.0..=130.0,
        durability: 24.0..=40.0,
    },
    Class {
        class: WeaponClass::Axe,
        damage: 5.0..=6.0,
        speed: 1.5..=2.0,
        range: 1.5..=1.8,
        arc: 130.0..=170.0,
        durability: 12.0..=22.0,
    },
    Class {
        class: WeaponClass::Mace,
        damage: 2.0..=3.0,
        speed: 2.0..=2.6,
        range: 1.4..=1.7,
        arc: 90.0..=120.0,
        durability: 45.0..=60.0,
    },
];

/// The same for weapons that send a missile. Their durability is their shots.
const RANGED: [Class; 3] = [
    Class {
        class: WeaponClass::Bow,
        damage: 3.0..=4.0,
        speed: 2.0..=2.4,
        range: 9.0..=10.0,
        arc: 0.0..=0.0,
        durability: 16.0..=24.0,
    },
    Class {
        class: WeaponClass::Javelin,
        damage: 7.0..=8.0,
        speed: 1.3..=1.6,
        range: 6.0..=7.0,
        arc: 0.0..=0.0,
        durability: 7.0..=10.0,
    },
    Class {
        class: WeaponClass::Wand,
        damage: 4.0..=5.0,
        speed: 1.3..=1.7,
        range: 7.0..=8.0,
        arc: 0.0..=0.0,
        durability: 9.0..=13.0,
    },
];

pub(crate) fn weapon(random: &mut Stream) -> Weapon {
    weapon_among(&CLASSES, random)
}

pub(crate) fn ranged_weapon(random: &mut Stream) -> Weapon {
    weapon_among(&RANGED, random)
}

pub(crate) fn any_weapon(random: &mut Stream) -> Weapon {
    const RANGED_CHANCE: f64 = 0.4;
    if random.chance(RANGED_CHANCE) { ranged_weapon(random) } else { weapon(random) }
}

fn weapon_among(classes: &[Class], random: &mut Stream) -> Weapon {
    let row = &classes[random.index(classes.len())];
    let mut roll = |span: &RangeInclusive<f64>| random.uniform(*span.start(), *span.end());
    Weapon {
        class: row.class,
        damage: roll(&row.damage).round() as u32,
        speed: rounded(roll(&row.speed), 1),
        range: rounded(roll(&row.range), 1),
        arc: roll(&row.arc).round() as u32,
        durability: roll(&row.durability).round() as u32,
    }
}

/// The same samples give the same enemy at any difficulty, only tougher: health 2 or 3 at 1, up to 8 at 10.
pub(crate) fn enemy(behaviour: Behaviour, difficulty: i32, random: &mut Stream) -> Enemy {
    const LEAST_HEALTH: f64 = 2.0;
    const HEALTH_FOR_A_DIFFICULTY: f64 = 0.55;
    const MOST_EXTRA_HEALTH: f64 = 2.0;
    /// What it drops, each as likely as the next.
    const LOOT: [u32; 8] = [0, 0, 0, 0, 0, 10, 10, 50];
    let usual_health = LEAST_HEALTH + HEALTH_FOR_A_DIFFICULTY * f64::from(difficulty - 1);
    let health = usual_health + random.uniform(0.0, MOST_EXTRA_HEALTH);
    let loot = LOOT[random.index(LOOT.len())];
    Enemy { behaviour, health: health as u32, loot }
}

/// 1 at the usual difficulty, and a tenth more for each step above it.
pub(crate) fn hardness(difficulty: i32) -> f64 {
    const FOR_EACH_STEP: f64 = 0.1;
    1.0 + FOR_EACH_STEP * f64::from(difficulty - USUAL_DIFFICULTY)
}

pub(crate) fn acts_before(depth: u32) -> u32 {
    depth.saturating_sub(1) / Act::LEVELS
}

/// An enemy with its kind's own health. It is tougher below its own act, and at a higher difficulty.
pub(crate) fn enemy_at(depth: u32, behaviour: Behaviour, difficulty: i32, random: &mut Stream) -> Enemy {
    const TOUGHER_FOR_AN_ACT: f64 = 0.3;
    /// What it drops, each as likely as the next.
    const LOOT: [u32; 8] = [0, 0, 0, 10, 10, 10, 10, 50];
    let profile = behaviour.profile();
    let acts_below =
        if profile.depth == 0 { 0 } else { acts_before(depth).saturating_sub(acts_before(profile.depth)) };
    let factor = (1.0 + TOUGHER_FOR_AN_ACT * f64::from(acts_below)) * hardness(difficulty);
    let loot = LOOT[random.index(LOOT.len())];
    let is_rich = behaviour.has(Trait::Boss) || behaviour.has(Trait::Disguised);
    Enemy {
        behaviour,
        health: (f64::from(profile.health) * factor).round() as u32,
        loot: if is_rich { Thing::GREAT_TREASURE } else { loot },
    }
}

/// The enemy for a symbol in level text or a grammar. Without a depth, the report's three kinds are alike.
pub(crate) fn written_enemy(depth: u32, behaviour: Behaviour, difficulty: i32, random: &mut Stream) -> Enemy {
    if depth == 0 && BEHAVIOURS.contains(&behaviour) {
        enemy(behaviour, difficulty, random)
    } else {
        enemy_at(depth, behaviour, difficulty, random)
    }
}

/// Gold is easier to come by further down, so things cost more there.
pub(crate) fn ware(goods: Goods, depth: u32) -> Thing {
    const MARKUP_IN_THE_FIRST_ACT: u32 = 2;
    Thing::Ware { goods, price: goods.price() * (MARKUP_IN_THE_FIRST_ACT + acts_before(depth)) }
}

/// The signs of two ways down, which differ.
pub(crate) fn stairs(goals: [Point; 2], random: &mut Stream) -> Vec<Stairs> {
    let mut purposes = Theme::PURPOSES;
    random.shuffle(&mut purposes);
    goals.into_iter().zip(purposes).map(|(at, below)| Stairs { at, below }).collect()
}
