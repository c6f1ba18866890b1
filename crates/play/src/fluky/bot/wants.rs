//! What things are worth to a bot: items, stairs, weapons and perks.

use seedscope_core::Point;
use seedscope_core::content::{Entity, Goods, Theme, Thing, Weapon};

use crate::fluky::game::Game;
use crate::fluky::hero::Kit;
use crate::fluky::level::Sight;
use crate::fluky::tables::perks::{OFFERED, Perk};

/// How many steps it will go out of its way for something that it can do without.
const DETOUR: u32 = 7;
const FOR_A_FIRST_WEAPON: u32 = 5 * DETOUR;
const FOR_A_SHOP_OR_SHRINE: u32 = 6 * DETOUR;
pub(super) const FOR_A_PUZZLE: u32 = 2 * DETOUR;
const FOR_TREASURE: u32 = DETOUR / 2;
/// A curious bot goes one more step for each this much of a treasure's value.
const GOLD_A_STEP: u32 = 10;

/// It spends a pie or an altar only when it lacks this much health.
const WORTH_HEALING: u32 = 2;
/// It does not count on a weapon for more blows than this, since it will have found another by then.
const BLOWS_COUNTED: u32 = 20;

/// How much the stairs to each kind of room appeal. Any others appeal by 1.
const SHRINE_APPEAL_AN_APPLE: u32 = 2;
const GOLD_A_STORE_APPEAL: u32 = 150;
const LIBRARY_APPEAL: u32 = 3;
const ARMOURY_APPEAL: u32 = 2;

/// What a bot goes out of its way for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Taste {
    /// Only what it needs.
    Hasty,
    /// Side quests.
    Thorough,
    /// Shops, altars, tomes and treasure.
    Curious,
}

/// From the most pressing down.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Urgency {
    Fight,
    OnTheWay,
    Finish,
    Progress,
    Puzzle,
}

/// How pressing `item` is, at so many `steps` away. `None` if it is not worth going to.
pub(super) fn urgency(item: &Entity, steps: u32, taste: Taste, game: &Game) -> Option<Urgency> {
    let hero = game.hero();
    let kit = &hero.kit;
    let is_curious = taste == Taste::Curious;
    let is_intrigued = is_curious && game.sight()[item.at] != Sight::Unknown;
    let if_within = |detour: u32| (steps < detour).then_some(Urgency::OnTheWay);
    match item.thing {
        Thing::Goal { locked } if locked && !hero.has_goal_key => None,
        Thing::Goal { .. } if is_curious && is_worse_way_down(game, item.at) => Some(Urgency::Puzzle),
        Thing::Goal { .. } => Some(Urgency::Finish),
        Thing::Key | Thing::GoalKey => Some(Urgency::Progress),
        Thing::Door if hero.keys > 0 => Some(Urgency::Progress),
        Thing::SecretWall if is_intrigued && steps <= DETOUR => Some(Urgency::OnTheWay),
        Thing::SecretWall => Some(Urgency::Puzzle),
        Thing::Weapon(_) if kit.weapon().is_none() => if_within(FOR_A_FIRST_WEAPON),
        Thing::Weapon(_) if kit.weapons.contains(&None) => if_within(DETOUR),
        Thing::Apple => if_within(DETOUR * kit.missing_health()),
        Thing::Treasure { value } if is_intrigued => if_within(FOR_TREASURE + value / GOLD_A_STEP),
        Thing::Treasure { .. } => if_within(FOR_TREASURE),
        thing if is_curious && wants(kit, thing) => if_within(FOR_A_SHOP_OR_SHRINE),
        _ => None,
    }
}

/// Health first, then whatever lasts.
pub(super) fn wants(kit: &Kit, thing: Thing) -> bool {
    match thing {
        Thing::Tome | Thing::Stick => true,
        Thing::Altar => kit.missing_health() >= WORTH_HEALING,
        Thing::Ware { price, .. } if price > kit.gold => false,
        Thing::Ware { goods: Goods::Pie, .. } => kit.missing_health() >= WORTH_HEALING,
        Thing::Ware { goods: Goods::Whetstone, .. } => kit.weapon().is_some(),
        Thing::Ware { goods, .. } => goods != Goods::Stick,
        _ => false,
    }
}

fn is_worse_way_down(game: &Game, goal: Point) -> bool {
    let kit = &game.hero().kit;
    let appeal = |below| match below {
        Theme::Shrine => SHRINE_APPEAL_AN_APPLE * kit.missing_health(),
        Theme::Store => kit.gold / GOLD_A_STORE_APPEAL,
        Theme::Library => LIBRARY_APPEAL,
        Theme::Armoury => ARMOURY_APPEAL,
        _ => 1,
    };
    let stairs = game.map().dungeon().map_or(&[][..], |dungeon| &dungeon.stairs);
    stairs.iter().max_by_key(|stairs| appeal(stairs.below)).is_some_and(|best| best.at != goal)
}

/// The damage that it will do before it breaks, times its damage again: a short fight is a safe one.
pub(super) fn lasting_worth(weapon: Option<Weapon>) -> u32 {
    weapon.map_or(0, |weapon| weapon.damage.pow(2) * weapon.durability.min(BLOWS_COUNTED))
}

/// What heals if it is hurt, and else what goes with the most that it has. Ties go to the first.
pub(super) fn best_perk(kit: &Kit, offer: [Perk; OFFERED]) -> usize {
    use Perk::*;
    const HEALING: &[Perk] = &[StoutHeart, Vampire, Glutton, Ward];
    const FAMILIES: [&[Perk]; 5] = [
        &[Riposte, BladeDash, QuickFeet, PartingGift],
        &[HeavyHand, WallSlam, Trapper],
        &[Ember, Frost, Opportunist],
        &[Volley, Piercing, Beam, Deflect],
        &[Whirl, LongArm, Spark, Volatile],
    ];
    let appeal = |perk: Perk| {
        let family = FAMILIES.into_iter().find(|family| family.contains(&perk)).unwrap_or_default();
        let relatives = family.iter().filter(|other| kit.has(**other)).count();
        let healing = if HEALING.contains(&perk) { kit.missing_health() } else { 0 };
        relatives + healing as usize
    };
    let mut best = 0;
    for choice in 1..OFFERED {
        if appeal(offer[choice]) > appeal(offer[best]) {
            best = choice;
        }
    }
    best
}
