//! What the careful bot knows of the fight: what was in view 0.3 seconds ago, and a guess at the rest.

use std::collections::VecDeque;

use glam::Vec2;
use seedscope_core::content::TrapKind;

use super::super::{Beat, Foe, Game, Hero, Missile, Perk, Sight, Stance, Warning};
use crate::{TICK, tile_of};

/// It looks, and decides, once in this many ticks.
pub(super) const GLANCE: u32 = 6;
const GLANCES_BEHIND: usize = 6;
const REACTION: f32 = (GLANCE * GLANCES_BEHIND as u32) as f32 * TICK;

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
        Stance::Charging => foe.heading * 12.0,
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
    foe.timer[0] - REACTION
}

impl Senses {
    /// Looks, and returns what has had time to sink in.
    pub fn look(&mut self, game: &Game) -> Glance {
        let is_in_view = |place| game.sight().get(tile_of(place)) == Some(Sight::Visible);
        self.glances.push_back(Glance {
            foes: game.foes().iter().filter(|foe| is_in_view(foe.at) && !foe.is_hiding()).cloned().collect(),
            warnings: game.warnings().into_iter().filter(|warning| !warning.is_friendly).collect(),
            missiles: game
                .missiles()
                .iter()
                .filter(|missile| missile.cause.is_some() && is_in_view(missile.at))
                .cloned()
                .collect(),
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
        const MARGIN: f32 = Hero::HALF + 0.1;
        let is_warned = self.warnings.iter().any(|warning| {
            let travel = if warning.from == warning.to { 0.0 } else { warning.from.distance(place) / 6.0 };
            let due = warning.left - REACTION;
            (due - slack..due + travel + slack).contains(&seconds)
                && warning.distance_to(place) < warning.radius + MARGIN
        });
        let is_shot = self.missiles.iter().any(|missile| {
            let [from, to] =
                [-slack, slack].map(|more| missile.at + missile.velocity * (REACTION + seconds + more));
            Warning { from, to, radius: 0.0, left: 0.0, total: 0.0, is_friendly: false }.distance_to(place)
                < Missile::RADIUS + MARGIN
        });
        let is_touched = self.foes.iter().any(|foe| {
            foe.hurts_on_touch()
                && expected_place(foe, seconds.min(0.3)).distance(place) < foe.radius() + MARGIN
        });
        is_warned || is_shot || is_touched || is_trapped(game, place, seconds, slack)
    }
}

/// The beat is regular, so it needs no reaction.
fn is_trapped(game: &Game, place: Vec2, seconds: f32, slack: f32) -> bool {
    let tile = tile_of(place);
    let strikes =
        [seconds - slack, seconds + slack].iter().any(|when| game.beat(when.max(0.0)) == Beat::Striking);
    strikes
        && !game.hero().kit.has(Perk::Trapper)
        && game.traps().iter().any(|set| set.trap.kind != TrapKind::Glyph && set.reach.contains(&tile))
}
