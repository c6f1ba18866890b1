//! What the careful bot knows of the fight: what was in view 0.3 seconds ago, and a guess at the rest.

use std::collections::VecDeque;

use glam::Vec2;
use seedscope_core::content::TrapKind;

use crate::body::distance_to_line;
use crate::fluky::foes::{Foe, Stance};
use crate::fluky::game::Game;
use crate::fluky::hazards::{Missile, Warning};
use crate::fluky::hero::Hero;
use crate::fluky::questions::{beat, warnings};
use crate::fluky::tables::moves::charge;
use crate::fluky::tables::perks::Perk;
use crate::fluky::things::Beat;
use crate::{TICK, tile_of};

/// It looks, and decides, once in this many ticks.
pub(super) const GLANCE: u32 = 6;
const GLANCES_BEHIND: usize = 6;
const REACTION: f32 = (GLANCE * GLANCES_BEHIND as u32) as f32 * TICK;
/// It keeps its centre this far from harm: its own size, and a little more.
const MARGIN: f32 = Hero::HALF + 0.1;
/// What comes along a warning's line is taken to be no slower than this, in tiles a second.
const SLOWEST_FLIGHT: f32 = 6.0;
/// It trusts an enemy to keep its course for this many seconds.
const KEEPS_COURSE: f32 = 0.3;

#[derive(Clone, Debug, Default)]
pub(super) struct Glance {
    pub foes: Vec<Foe>,
    warnings: Vec<Warning>,
    missiles: Vec<Missile>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Senses {
    glances: VecDeque<Glance>,
}

fn velocity(foe: &Foe) -> Vec2 {
    match foe.stance {
        Stance::Charging => foe.heading * charge::SPEED,
        Stance::Walking if foe.stunned == 0.0 => foe.heading * foe.speed,
        _ => Vec2::ZERO,
    }
}

/// Where `foe` will be in `seconds`, if it goes on as it was seen to.
pub(super) fn expected_place(foe: &Foe, seconds: f32) -> Vec2 {
    foe.at + velocity(foe) * (REACTION + seconds)
}

/// The seconds that the stance of `foe` still has, by now.
pub(super) fn time_left(foe: &Foe) -> f32 {
    foe.timer.left - REACTION
}

impl Senses {
    /// Looks, and returns what has had time to sink in.
    pub fn look(&mut self, game: &Game) -> Glance {
        let is_in_view = |place| game.level.fog.shows(tile_of(place));
        let foes = game.foes().iter().filter(|foe| is_in_view(foe.at) && !foe.is_hiding());
        let missiles = game.hazards.missiles.all().iter();
        let missiles = missiles.filter(|missile| missile.cause.is_some() && is_in_view(missile.at));
        self.glances.push_back(Glance {
            foes: foes.cloned().collect(),
            warnings: warnings(game).into_iter().filter(|warning| !warning.is_friendly).collect(),
            missiles: missiles.cloned().collect(),
        });
        if self.glances.len() > GLANCES_BEHIND {
            self.glances.pop_front().unwrap_or_default()
        } else {
            Glance::default()
        }
    }
}

impl Glance {
    /// Whether it expects to be hurt at `place` in `seconds` from now, give or take `slack`.
    pub fn is_dangerous(&self, game: &Game, place: Vec2, seconds: f32, slack: f32) -> bool {
        let is_warned = self.warnings.iter().any(|warning| {
            let is_ring = warning.from == warning.to;
            let flight = if is_ring { 0.0 } else { warning.from.distance(place) / SLOWEST_FLIGHT };
            let due = warning.left - REACTION;
            (due - slack..due + flight + slack).contains(&seconds)
                && distance_to_line(place, warning.from, warning.to) < warning.radius + MARGIN
        });
        let is_shot = self.missiles.iter().any(|missile| {
            let earliest = missile.at + missile.velocity * (REACTION + seconds - slack);
            let latest = missile.at + missile.velocity * (REACTION + seconds + slack);
            distance_to_line(place, earliest, latest) < Missile::RADIUS + MARGIN
        });
        let is_touched = self.foes.iter().any(|foe| {
            foe.hurts_on_touch()
                && expected_place(foe, seconds.min(KEEPS_COURSE)).distance(place) < foe.radius() + MARGIN
        });
        is_warned || is_shot || is_touched || is_trapped(game, place, seconds, slack)
    }
}

/// The beat is regular, so it needs no reaction.
fn is_trapped(game: &Game, place: Vec2, seconds: f32, slack: f32) -> bool {
    let tile = tile_of(place);
    let strikes_in = |when: f32| beat(game, when.max(0.0)) == Beat::Striking;
    (strikes_in(seconds - slack) || strikes_in(seconds + slack))
        && !game.hero().kit.has(Perk::Trapper)
        && game.traps.all().iter().any(|set| set.trap.kind != TrapKind::Glyph && set.reach.contains(&tile))
}
