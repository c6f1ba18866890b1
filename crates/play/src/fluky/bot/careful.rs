//! The careful bot. It works out where it would like to go, tries each way of walking in its head, and
//! takes the nearest that is safe. If none is, it dodges.

use std::f32::consts::TAU;

use glam::Vec2;
use seedscope_core::content::Behaviour;
use seedscope_core::internal::bestiary::{Move, Trait, has, profile};

use super::chase::Chase;
use super::route::Route;
use super::senses::{GLANCE, Glance, Senses, expected_place, time_left};
use super::wants::{best_perk, lasting_worth};
use crate::body;
use crate::fluky::foes::{Foe, Stance};
use crate::fluky::game::Game;
use crate::fluky::hazards::fan;
use crate::fluky::hero::{Hero, Kit, Swing};
use crate::fluky::input::Input;
use crate::fluky::tables::perks::Perk;

/// It thinks this many steps of this many seconds ahead.
const FORESIGHT: u32 = 6;
const STEP: f32 = 0.1;
/// Each step stands for more than half a step to either side, so that no moment falls between two.
const SLACK: f32 = STEP * 0.7;
/// The ways of walking that it tries, besides standing still.
const DIRECTIONS: u8 = 12;
/// It dodges when even the best walk is hurt this soon.
const DODGES_WITHIN: f32 = 2.0 * STEP;

/// It waves the stick when it has no more health than this, and so many are after it.
const DESPERATE_HEALTH: u32 = 2;
const DESPERATE_CHASERS: usize = 2;

/// How near an enemy must be to matter, if it is after the hero and if it is not.
const CHASER_MATTERS_WITHIN: f32 = 9.0;
const IDLER_MATTERS_WITHIN: f32 = 4.5;
/// One who brings or mends others counts as this much of its distance away.
const HELPER_DISTANCE: f32 = 0.4;

const SHOOTS_BEYOND: f32 = 3.5;
/// It gives spines this many seconds more than it expects them to be out.
const SPINES_LINGER: f32 = 0.3;
/// It walks up until an enemy is this far inside its reach, and backs off from one that is this far inside.
const CLOSES_TO: f32 = 0.1;
const BACKS_OFF_FROM: f32 = 0.6;
/// With a bow it keeps no more distance than with this reach.
const LONGEST_GUARD: f32 = 4.0;

#[derive(Clone, Debug, Default)]
pub(super) struct Careful {
    senses: Senses,
    ticks: u32,
    /// What it decided at the last glance. Without a walk of its own, it keeps to its route.
    walk: Option<Vec2>,
    attack: Option<Vec2>,
    chase: Chase,
}

impl Careful {
    pub fn decide(&mut self, game: &Game, route: &mut Route) -> Input {
        let mut input = route.follow(game, self.chase.quarry());
        self.ticks = self.ticks.wrapping_add(1);
        if self.ticks.is_multiple_of(GLANCE) {
            self.think(game, &mut input);
        }
        Input { walk: self.walk.unwrap_or(input.walk), attack: self.attack, ..input }
    }

    /// Decides how to walk and strike until the next glance, and presses what needs pressing now.
    fn think(&mut self, game: &Game, input: &mut Input) {
        let kit = &game.hero().kit;
        let glance = self.senses.look(game);
        let target = choose_target(game.hero().at, &glance);
        let tactic = target.map(|foe| tactic_against(foe, game)).unwrap_or_default();
        let wish = tactic.walk.unwrap_or(input.walk);
        let safest = safest_walk(game, &glance, wish);

        self.chase.note(target.map(|foe| foe.at), game.hero().at);
        self.walk = (safest.walk != input.walk).then_some(safest.walk);
        // Swinging slows it down, so it holds its weapon while it gets out of the way.
        self.attack = tactic.attack.filter(|_| safest.walk == wish || kit.weapon().is_none());

        let chasers = glance.foes.iter().filter(|foe| foe.quarry.is_some()).count();
        input.swap = tactic.swaps;
        input.dodge = safest.time_to_harm <= DODGES_WITHIN;
        input.take |= lasting_worth(game.weapon_underfoot()) > lasting_worth(kit.weapon());
        input.choose = kit.offer().map(|offer| best_perk(kit, offer));
        input.stick = kit.health <= DESPERATE_HEALTH && chasers >= DESPERATE_CHASERS;
    }
}

/// The nearest that is after the hero or in the way. Those who bring or mend others count as nearer.
fn choose_target(hero: Vec2, glance: &Glance) -> Option<&Foe> {
    let is_helper = |kind: Behaviour| {
        !has(kind, Trait::Boss) && matches!(profile(kind).moves.first(), Some(Move::Summon(_) | Move::Heal))
    };
    let distance =
        |foe: &Foe| foe.at.distance(hero) * if is_helper(foe.behaviour) { HELPER_DISTANCE } else { 1.0 };
    let matters = |foe: &&Foe| {
        let within = if foe.quarry.is_some() { CHASER_MATTERS_WITHIN } else { IDLER_MATTERS_WITHIN };
        foe.at.distance(hero) < within
    };
    glance.foes.iter().filter(matters).min_by(|a, b| distance(a).total_cmp(&distance(b)))
}

/// What it would like to do about one enemy.
#[derive(Default)]
struct Tactic {
    swaps: bool,
    attack: Option<Vec2>,
    /// `None` to keep to its route, which leads to the enemy.
    walk: Option<Vec2>,
}

fn tactic_against(foe: &Foe, game: &Game) -> Tactic {
    let hero = game.hero();
    let offset = expected_place(foe, 0.0) - hero.at;
    let distance = offset.length();
    let swing = Swing::new(&hero.kit, offset);
    let reach = swing.range + foe.radius();

    let has_spines = matches!(foe.stance, Stance::Bristling | Stance::WindingUp(Move::Bristle));
    let is_spiny = has_spines && !swing.is_ranged() && time_left(foe) > -SPINES_LINGER;
    let is_shielded = foe.shields_from(-offset) && !hero.kit.has(Perk::Piercing);
    let is_clear = game.level.terrain.is_clear_shot(hero.at, foe.at);
    let can_strike = hero.has_breath() && foe.can_be_struck() && is_clear && !is_spiny && !is_shielded;

    let walk = if distance > reach - CLOSES_TO || !is_clear {
        None
    } else if distance < reach.min(LONGEST_GUARD) - BACKS_OFF_FROM || !hero.has_breath() {
        Some(-offset.normalize_or_zero())
    } else {
        Some(Vec2::ZERO)
    };
    let wants_range = distance > SHOOTS_BEYOND || foe.stance == Stance::Bristling;
    Tactic {
        swaps: is_spare_fitter(&hero.kit, wants_range),
        attack: (can_strike && distance < reach).then_some(offset),
        walk,
    }
}

fn is_spare_fitter(kit: &Kit, wants_range: bool) -> bool {
    let Some(spare) = kit.weapons[kit.spare()] else { return false };
    let Some(held) = kit.weapon() else { return true };
    spare.class.is_ranged() == wants_range && held.class.is_ranged() != wants_range
}

/// A way of walking, tried out.
struct Trial {
    walk: Vec2,
    /// `f32::MAX` if it stays safe for as long as the bot thinks ahead.
    time_to_harm: f32,
}

/// The walk that is nearest to `wish` among those that stay safe longest.
fn safest_walk(game: &Game, glance: &Glance, wish: Vec2) -> Trial {
    let mut best = try_out(wish, game, glance);
    if best.time_to_harm == f32::MAX {
        return best;
    }
    for walk in fan(Vec2::X, DIRECTIONS, TAU / f32::from(DIRECTIONS)).chain([Vec2::ZERO]) {
        let trial = try_out(walk, game, glance);
        let is_safer = trial.time_to_harm > best.time_to_harm;
        let is_as_safe = trial.time_to_harm == best.time_to_harm;
        if is_safer || (is_as_safe && walk.distance(wish) < best.walk.distance(wish)) {
            best = trial;
        }
    }
    best
}

fn try_out(walk: Vec2, game: &Game, glance: &Glance) -> Trial {
    let is_solid = |tile| game.level.terrain.stops_feet(tile);
    let mut place = game.hero().at;
    for step in 1..=FORESIGHT {
        let seconds = step as f32 * STEP;
        body::slide(&mut place, Hero::HALF, walk * game.hero().pace() * STEP, &is_solid);
        if glance.is_dangerous(game, place, seconds, SLACK) {
            return Trial { walk, time_to_harm: seconds };
        }
    }
    Trial { walk, time_to_harm: f32::MAX }
}
