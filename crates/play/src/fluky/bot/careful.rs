//! The careful bot. It works out where it would like to go, tries each way of walking in its head, and
//! takes the nearest that is safe. If none is, it dodges.

use std::f32::consts::TAU;

use glam::Vec2;
use seedscope_core::content::{Behaviour, Move, Trait, Weapon};

use super::super::{Foe, Game, Hero, Input, Missile, Perk, Stance, Swing};
use super::route::Route;
use super::senses::{GLANCE, Glance, Senses, expected_place, time_left};
use crate::{body, sight, tile_of};

/// It thinks this many steps of this many seconds ahead.
const FORESIGHT: u32 = 6;
const STEP: f32 = 0.1;

#[derive(Clone, Debug, Default)]
pub(super) struct Careful {
    senses: Senses,
    ticks: u32,
    /// What it decided at the last glance. Without a walk of its own, it keeps to its route.
    walk: Option<Vec2>,
    attack: Option<Vec2>,
    quarry: Option<Vec2>,
}

impl Careful {
    pub fn decide(&mut self, game: &Game, route: &mut Route) -> Input {
        let mut input = route.follow(game, self.quarry.map(tile_of));
        self.ticks = self.ticks.wrapping_add(1);
        if self.ticks.is_multiple_of(GLANCE) {
            let glance = self.senses.look(game);
            let wish = self.fight(game, &glance, &mut input).unwrap_or(input.walk);
            let (walk, time_to_harm) = safest_walk(game, &glance, wish);
            self.walk = (walk != input.walk).then_some(walk);
            input.dodge = time_to_harm <= 2.0 * STEP;
            input.take |= is_better(game);
            input.choose = game.hero().kit.offer().map(|offer| best_perk(game, offer));
            input.stick = game.hero().kit.health <= 2
                && glance.foes.iter().filter(|foe| foe.quarry.is_some()).count() >= 2;
            // Swinging slows it down.
            self.attack = self.attack.filter(|_| walk == wish || game.hero().kit.weapon().is_none());
        }
        Input { walk: self.walk.unwrap_or(input.walk), attack: self.attack, ..input }
    }

    /// Picks an enemy and a weapon, and returns the way that it would like to walk, unless that is its route.
    fn fight(&mut self, game: &Game, glance: &Glance, input: &mut Input) -> Option<Vec2> {
        let (hero, kit) = (game.hero(), game.hero().kit);
        let target = choose_target(game, glance);
        (self.attack, self.quarry) = (None, target.map(|foe| foe.at));
        let (foe, offset) = target.map(|foe| (foe, expected_place(foe, 0.0) - hero.at))?;
        let is_ranged = |slot: usize| kit.weapons[slot].map(|weapon| weapon.class.is_ranged());
        let wants_range = offset.length() > 3.5 || foe.stance == Stance::Bristling;
        input.swap = is_ranged(1 - kit.held).is_some_and(|spare| {
            is_ranged(kit.held).is_none_or(|held| held != spare && spare == wants_range)
        });

        let swing = Swing::new(&kit, offset);
        let reach = swing.range + foe.radius();
        let is_spiny = !swing.is_ranged()
            && matches!(foe.stance, Stance::Bristling | Stance::WindingUp(Move::Bristle))
            && time_left(foe) > -0.3;
        let is_shielded = foe.shields_from(-offset) && !kit.has(Perk::Piercing);
        let is_clear = sight::is_clear(hero.at, foe.at, |tile| game.terrain.stops_flight(tile));
        let can_strike = hero.breath >= 1.0 && foe.can_be_struck() && is_clear && !is_spiny && !is_shielded;
        self.attack = (can_strike && offset.length() < reach).then_some(offset);
        match offset.length() {
            distance if distance > reach - 0.1 || !is_clear => None,
            distance if distance < reach.min(4.0) - 0.6 || hero.breath < 1.0 => {
                Some(-offset.normalize_or_zero())
            }
            _ => Some(Vec2::ZERO),
        }
    }
}

/// The nearest that is after the hero or in the way. Those who bring or mend others count as nearer.
fn choose_target<'a>(game: &Game, glance: &'a Glance) -> Option<&'a Foe> {
    let at = game.hero().at;
    let is_helper = |kind: Behaviour| {
        !kind.has(Trait::Boss) && matches!(kind.profile().moves.first(), Some(Move::Summon(_) | Move::Heal))
    };
    let distance = |foe: &Foe| foe.at.distance(at) * if is_helper(foe.behaviour) { 0.4 } else { 1.0 };
    let matters = |foe: &&Foe| foe.at.distance(at) < if foe.quarry.is_some() { 9.0 } else { 4.5 };
    glance.foes.iter().filter(matters).min_by(|a, b| distance(a).total_cmp(&distance(b)))
}

/// The walk that is nearest to `wish` among those that stay safe longest, and for how long it does.
fn safest_walk(game: &Game, glance: &Glance, wish: Vec2) -> (Vec2, f32) {
    let time_to_harm = |walk: Vec2| {
        let mut place = game.hero().at;
        for step in 1..=FORESIGHT {
            body::slide(&mut place, Hero::HALF, walk * game.hero().pace() * STEP, &|tile| {
                game.terrain.stops_feet(tile)
            });
            if glance.is_dangerous(game, place, step as f32 * STEP, STEP * 0.7) {
                return step as f32 * STEP;
            }
        }
        f32::MAX
    };
    let mut best = (wish, time_to_harm(wish));
    if best.1 == f32::MAX {
        return best;
    }
    for walk in Missile::fan(Vec2::X, 12, TAU / 12.0).chain([Vec2::ZERO]) {
        let time = time_to_harm(walk);
        if time > best.1 || (time == best.1 && walk.distance(wish) < best.0.distance(wish)) {
            best = (walk, time);
        }
    }
    best
}

/// Whether the weapon underfoot would do more damage before it breaks than the one in hand.
fn is_better(game: &Game) -> bool {
    let worth =
        |weapon: Option<Weapon>| weapon.map_or(0, |weapon| weapon.damage.pow(2) * weapon.durability.min(20));
    worth(game.weapon_underfoot()) > worth(game.hero().kit.weapon())
}

/// What heals if it is hurt, and else what goes with the most that it has. Ties go to the first.
fn best_perk(game: &Game, offer: [Perk; 3]) -> usize {
    use Perk::*;
    const HEALING: &[Perk] = &[StoutHeart, Vampire, Glutton, Ward];
    const FAMILIES: [&[Perk]; 5] = [
        &[Riposte, BladeDash, QuickFeet, PartingGift],
        &[HeavyHand, WallSlam, Trapper],
        &[Ember, Frost, Opportunist],
        &[Volley, Piercing, Beam, Deflect],
        &[Whirl, LongArm, Spark, Volatile],
    ];
    let kit = game.hero().kit;
    let appeal = |perk: Perk| {
        let family = FAMILIES.into_iter().find(|family| family.contains(&perk)).unwrap_or_default();
        let healing = if HEALING.contains(&perk) { kit.most_health.saturating_sub(kit.health) } else { 0 };
        healing as usize + family.iter().filter(|other| kit.has(**other)).count()
    };
    (0..offer.len()).rev().max_by_key(|choice| appeal(offer[*choice])).unwrap_or(0)
}
