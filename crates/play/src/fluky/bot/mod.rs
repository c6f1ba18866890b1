//! Players that need no person. They see the whole map, but act only through [`Input`].
//!
//! Both follow the same [route](route). The reckless one strikes what is in reach, takes the first offer
//! and never dodges. The [careful](careful) one reads warnings, 0.3 seconds late, and chooses.

mod careful;
mod route;
mod senses;

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::Weapon;

use super::{Foe, Game, Input, Swing};
use crate::sight;
use careful::Careful;
use route::Route;

/// Ticks between the reckless bot's looks at the enemies.
const REACTION: u32 = 18;

/// Plays a level.
#[derive(Clone, Debug, Default)]
pub struct Bot {
    route: Route,
    careful: Option<Careful>,
    ticks: u32,
    /// Where the nearest enemy was at the last look.
    threat: Option<Vec2>,
}

impl Bot {
    /// A bot that finishes the side quests before it takes the stairs.
    pub fn thorough() -> Self {
        Self { route: Route::new(true, false), ..Self::default() }
    }

    /// A bot that dodges, shops and chooses, and takes 0.3 seconds to react.
    pub fn careful() -> Self {
        Self { route: Route::new(false, true), careful: Some(Careful::default()), ..Self::default() }
    }

    /// What to do in the next tick.
    pub fn decide(&mut self, game: &Game) -> Input {
        self.ticks = self.ticks.wrapping_add(1);
        match &mut self.careful {
            Some(careful) => careful.decide(game, &mut self.route),
            None => self.decide_recklessly(game),
        }
    }

    /// The tiles that it means to walk next, nearest first.
    pub fn route(&self) -> impl Iterator<Item = Point> {
        self.route.tiles()
    }

    /// Whether its next step or two would end the level.
    pub fn is_at_stairs(&self, game: &Game) -> bool {
        let leads_down =
            |tile| game.items().iter().any(|item| item.at == tile && game.is_way_down(item.thing));
        self.route().take(2).any(leads_down)
    }

    fn decide_recklessly(&mut self, game: &Game) -> Input {
        let hero = game.hero();
        if self.ticks % REACTION == 1 {
            self.threat = nearest_threat(game).map(|foe| foe.at);
        }
        let mut input = Input { choose: Some(0), ..self.route.follow(game, None) };
        let [held, spare] = [hero.kit.held, 1 - hero.kit.held].map(|slot| worth(hero.kit.weapons[slot]));
        input.swap = spare > held;
        input.take |= worth(game.weapon_underfoot()) > held;
        if let Some(offset) = self.threat.map(|threat| threat - hero.at) {
            let range = Swing::new(&hero.kit, offset).range;
            input.attack = (offset.length() < range + 0.7).then_some(offset);
            if offset.length() < range.min(3.0) * 0.75 + 0.3 {
                input.walk = -offset.normalize_or_zero();
            } else if offset.length() < range + 0.4 {
                input.walk = Vec2::ZERO;
            }
        }
        input
    }
}

fn worth(weapon: Option<Weapon>) -> f64 {
    weapon.map_or(0.0, |weapon| f64::from(weapon.damage) * weapon.speed * weapon.range.min(2.5))
}

fn nearest_threat(game: &Game) -> Option<&Foe> {
    let at = game.hero().at;
    let is_threat = |foe: &&Foe| {
        foe.at.distance(at) < 4.0
            && !foe.is_hiding()
            && sight::is_clear(at, foe.at, |tile| game.terrain.stops_flight(tile))
    };
    game.foes().iter().filter(is_threat).min_by(|a, b| a.at.distance(at).total_cmp(&b.at.distance(at)))
}
