//! A bot: a route, and one of the two ways of fighting along it.

use seedscope_core::Point;

use super::careful::Careful;
use super::reckless::Reckless;
use super::route::Route;
use super::wants::Taste;
use crate::fluky::game::Game;
use crate::fluky::input::Input;
use crate::fluky::questions::is_way_down;

/// Plays a level.
#[derive(Clone, Debug)]
pub struct Bot {
    route: Route,
    fighter: Fighter,
}

#[derive(Clone, Debug)]
enum Fighter {
    Reckless(Reckless),
    Careful(Careful),
}

impl Default for Bot {
    fn default() -> Self {
        Self { route: Route::new(Taste::Hasty), fighter: Fighter::Reckless(Reckless::default()) }
    }
}

impl Bot {
    /// A bot that finishes the side quests before it takes the stairs.
    pub fn thorough() -> Self {
        Self { route: Route::new(Taste::Thorough), ..Self::default() }
    }

    /// A bot that dodges, shops and chooses, and takes 0.3 seconds to react.
    pub fn careful() -> Self {
        Self { route: Route::new(Taste::Curious), fighter: Fighter::Careful(Careful::default()) }
    }

    /// What to do in the next tick.
    pub fn decide(&mut self, game: &Game) -> Input {
        match &mut self.fighter {
            Fighter::Reckless(reckless) => reckless.decide(game, &mut self.route),
            Fighter::Careful(careful) => careful.decide(game, &mut self.route),
        }
    }

    /// The tiles that it means to walk next, nearest first.
    pub fn route(&self) -> impl Iterator<Item = Point> {
        self.route.tiles()
    }

    /// Whether its next step or two would end the level.
    pub fn is_at_stairs(&self, game: &Game) -> bool {
        let leads_down =
            |tile| game.items().iter().any(|item| item.at == tile && is_way_down(game, item.thing));
        self.route().take(2).any(leads_down)
    }
}
