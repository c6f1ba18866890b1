//! The reckless bot. It swings at the nearest enemy, and keeps it at about the length of its weapon.

use glam::Vec2;
use seedscope_core::content::Weapon;

use super::route::Route;
use crate::fluky::foes::Foe;
use crate::fluky::game::Game;
use crate::fluky::hero::Swing;
use crate::fluky::input::Input;

/// Ticks between its looks at the enemies.
const REACTION: u32 = 18;
const THREAT_WITHIN: f32 = 4.0;
/// How far beyond its weapon's range an enemy may be, for it to swing and for it to stand still.
const SWINGS_BEYOND: f32 = 0.7;
const STANDS_BEYOND: f32 = 0.4;
/// It backs away from an enemy whose body is within this share of its range. A bow counts as a long spear.
const BACKS_OFF_WITHIN: f32 = 0.75;
const ENEMY_BODY: f32 = 0.3;
const LONGEST_GUARD: f32 = 3.0;
/// More range than this makes a weapon no better, to a bot that walks up to its enemies.
const USEFUL_RANGE: f64 = 2.5;

#[derive(Clone, Debug, Default)]
pub(super) struct Reckless {
    ticks: u32,
    /// Where the nearest enemy was at the last look.
    threat: Option<Vec2>,
}

impl Reckless {
    pub fn decide(&mut self, game: &Game, route: &mut Route) -> Input {
        let kit = &game.hero().kit;
        self.ticks = self.ticks.wrapping_add(1);
        if self.ticks % REACTION == 1 {
            self.threat = nearest_threat(game).map(|foe| foe.at);
        }
        let mut input = route.follow(game, None);
        input.choose = Some(0);
        input.swap = worth(kit.weapons[kit.spare()]) > worth(kit.weapon());
        input.take |= worth(game.weapon_underfoot()) > worth(kit.weapon());

        let Some(threat) = self.threat else { return input };
        let offset = threat - game.hero().at;
        let range = Swing::new(kit, offset).range;
        if offset.length() < range + SWINGS_BEYOND {
            input.attack = Some(offset);
        }
        if offset.length() < range.min(LONGEST_GUARD) * BACKS_OFF_WITHIN + ENEMY_BODY {
            input.walk = -offset.normalize_or_zero();
        } else if offset.length() < range + STANDS_BEYOND {
            input.walk = Vec2::ZERO;
        }
        input
    }
}

/// Damage a second, times reach.
fn worth(weapon: Option<Weapon>) -> f64 {
    weapon.map_or(0.0, |weapon| f64::from(weapon.damage) * weapon.speed * weapon.range.min(USEFUL_RANGE))
}

fn nearest_threat(game: &Game) -> Option<&Foe> {
    let at = game.hero().at;
    let is_threat = |foe: &&Foe| {
        foe.at.distance(at) < THREAT_WITHIN
            && !foe.is_hiding()
            && game.level.terrain.is_clear_shot(at, foe.at)
    };
    game.foes().iter().filter(is_threat).min_by(|a, b| a.at.distance(at).total_cmp(&b.at.distance(at)))
}
