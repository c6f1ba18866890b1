//! Picking things up, buying, opening doors and reaching the goal.

use seedscope_core::Point;
use seedscope_core::content::{Goods, Thing};

use crate::centre_of;
use crate::fluky::foes::Foes;
use crate::fluky::hero::{Hero, Kit};
use crate::fluky::level::{Items, Level, is_underfoot};
use crate::fluky::log::{Event, Log, Outcome};
use crate::fluky::tables::goods::{self, Effect};
use crate::fluky::tables::perks::{Perk, glutton};

/// For taking the stairs, times the depth.
const DESCENT_POINTS: u32 = 100;
/// A tome teaches more the deeper it lies, since each perk takes more than the last.
const TOME_EXPERIENCE: u32 = 10;
const TOME_EXPERIENCE_A_DEPTH: u32 = 3;
const WISEST_TOME_DEPTH: u32 = 100;

/// Takes whatever is underfoot and needs no key press, and the stairs if they are free.
pub(crate) fn walk_over(hero: &mut Hero, foes: &Foes, level: &mut Level, log: &mut Log) {
    // From the last, so that taking one out does not move those that are still to come.
    for index in (0..level.items.len()).rev() {
        let item = level.items[index];
        if !is_underfoot(item.at, hero.at) {
            continue;
        }
        if pocket(item.thing, hero, level) {
            take(index, &mut level.items, log);
        } else if is_way_down(item.thing, hero, foes) {
            descend(item.at, &mut hero.kit, level, log);
        } else if matches!(item.thing, Thing::Goal { .. }) {
            hero.bar(item.thing, log);
        }
    }
}

/// Why a ware cannot be bought, or an altar prayed at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// It heals, and there is nothing to heal.
    Unhurt,
    /// It sharpens, and there is no weapon in hand.
    Unarmed,
    /// So much gold is lacking.
    Short(u32),
}

/// Why a hero with `kit` cannot use `thing`. Having no use for it comes first, since gold would not help.
pub fn refusal(thing: Thing, kit: &Kit) -> Option<Refusal> {
    match thing {
        Thing::Altar if !kit.is_hurt() => Some(Refusal::Unhurt),
        Thing::Ware { goods, price } => match goods::row(goods).effect {
            Effect::Heals { .. } if !kit.is_hurt() => Some(Refusal::Unhurt),
            Effect::Sharpens { .. } if kit.weapon().is_none() => Some(Refusal::Unarmed),
            _ => (price > kit.gold).then(|| Refusal::Short(price - kit.gold)),
        },
        _ => None,
    }
}

/// Trades for the weapon, prays at the altar or buys the ware that is item `index`.
pub(crate) fn use_item(index: usize, hero: &mut Hero, level: &mut Level, log: &mut Log) {
    let item = level.items[index];
    let kit = &mut hero.kit;
    if refusal(item.thing, kit).is_some() {
        hero.bar(item.thing, log);
    } else if let Thing::Weapon(found) = item.thing
        && let Some(held) = kit.weapon()
    {
        kit.weapons[kit.held] = Some(found);
        level.items[index].thing = Thing::Weapon(held);
        log.push(Event::Took(centre_of(item.at), item.thing));
    } else if item.thing == Thing::Altar {
        kit.heal(kit.most_health);
        take(index, &mut level.items, log);
    } else if let Thing::Ware { goods, price } = item.thing {
        receive(goods, kit, level);
        kit.gold -= price;
        take(index, &mut level.items, log);
    } else {
        hero.bar(item.thing, log);
    }
}

/// Spends a key on the door that is item `index`, if the hero has one.
pub(super) fn try_door(index: usize, hero: &mut Hero, level: &mut Level, log: &mut Log) {
    if hero.keys == 0 {
        hero.bar(Thing::Door, log);
        return;
    }
    hero.keys -= 1;
    let door = level.items.remove(index);
    log.push(Event::Unlocked(centre_of(door.at)));
    level.ground_changed(hero.at);
}

/// Whether `thing` is stairs that the hero may take now.
pub(crate) fn is_way_down(thing: Thing, hero: &Hero, foes: &Foes) -> bool {
    let Thing::Goal { locked } = thing else { return false };
    (!locked || hero.has_goal_key) && foes.boss().is_none()
}

fn take(index: usize, items: &mut Items, log: &mut Log) {
    let item = items.remove(index);
    log.push(Event::Took(centre_of(item.at), item.thing));
}

/// Gives the hero `thing`. False if they have no use or no room for it.
fn pocket(thing: Thing, hero: &mut Hero, level: &mut Level) -> bool {
    let kit = &mut hero.kit;
    match thing {
        Thing::Key => hero.keys += 1,
        Thing::GoalKey => hero.has_goal_key = true,
        Thing::Treasure { value } => kit.earn(value),
        Thing::Apple if kit.is_hurt() => kit.heal(if kit.has(Perk::Glutton) { glutton::APPLES } else { 1 }),
        Thing::Stick => kit.sticks += 1,
        Thing::Tome => read_tome(kit, level),
        Thing::Weapon(weapon) => return kit.stow(weapon),
        _ => return false,
    }
    true
}

fn receive(goods: Goods, kit: &mut Kit, level: &mut Level) {
    match goods::row(goods).effect {
        Effect::Heals { apples } => kit.heal(apples),
        Effect::Sharpens { damage, durability } => {
            if let Some(weapon) = &mut kit.weapons[kit.held] {
                weapon.damage += damage;
                weapon.durability += durability;
            }
        }
        Effect::GivesSticks { waves } => kit.sticks += waves,
        Effect::Toughens { apples } => kit.toughen(apples),
        Effect::Teaches => read_tome(kit, level),
    }
}

fn read_tome(kit: &mut Kit, level: &mut Level) {
    kit.add_experience(TOME_EXPERIENCE + TOME_EXPERIENCE_A_DEPTH * level.depth.min(WISEST_TOME_DEPTH));
    level.fog.reveal(&level.map);
}

fn descend(at: Point, kit: &mut Kit, level: &Level, log: &mut Log) {
    let all_stairs = level.map.dungeon().map_or(&[][..], |dungeon| &dungeon.stairs);
    log.stairs_taken = all_stairs.iter().find(|stairs| stairs.at == at).map(|stairs| stairs.below);
    kit.add_score(DESCENT_POINTS.saturating_mul(level.depth));
    log.end(Outcome::Descended);
}
