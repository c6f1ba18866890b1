//! What is told of each kind of enemy or thing when it is first met. It is told only while one is in sight.

use glam::Vec2;
use seedscope_play::fluky::Game;
use seedscope_play::internal::fluky::{Sighting, place_in_sight};

use crate::app::shared::seconds_to_read;

struct Untold {
    sighting: Sighting,
    /// The seconds for which it has still to be shown.
    left: f32,
}

#[derive(Default)]
pub struct FirstSights {
    /// The first that is in sight is told. The others wait for their kind to be seen again.
    untold: Vec<Untold>,
}

impl FirstSights {
    /// An enemy goes before all that waits, since it will not stay.
    pub fn add(&mut self, sighting: Sighting, is_enemy: bool) {
        let untold = Untold { sighting, left: seconds_to_read(&text_of(sighting)) };
        self.untold.insert(if is_enemy { 0 } else { self.untold.len() }, untold);
    }

    /// What there is to tell of now, and where it is.
    pub fn current(&self, game: &Game) -> Option<(Sighting, Vec2)> {
        self.untold.iter().find_map(|untold| Some((untold.sighting, place_in_sight(game, untold.sighting)?)))
    }

    /// Counts `seconds` in which the current one was on show.
    pub fn advance(&mut self, game: &Game, seconds: f32) {
        let is_in_sight = |untold: &Untold| place_in_sight(game, untold.sighting).is_some();
        let Some(current) = self.untold.iter().position(is_in_sight) else { return };
        // It moves to the front, so that nothing else that comes back into sight cuts it short.
        let mut untold = self.untold.remove(current);
        untold.left -= seconds;
        if untold.left > 0.0 {
            self.untold.insert(0, untold);
        }
    }
}

pub fn text_of(sighting: Sighting) -> String {
    format!("{}. {}", sighting.name, sighting.rule)
}

#[cfg(test)]
mod tests {
    use crate::app::testing::*;
    use crate::app::{App, Input, Key};

    /// Holds `key` until the message begins with `words`, or for three seconds. Returns whether it did.
    fn is_told(app: &mut App, key: Key, words: &str) -> bool {
        let mut input = Input::default();
        input.key_down(key);
        (0..30).any(|_| {
            app.update(&input, DISPLAY, 0.1);
            app.interface().message.is_some_and(|message| message.starts_with(words))
        })
    }

    #[test]
    fn an_enemy_is_explained_while_it_is_in_sight_and_only_then() {
        // A chasm keeps the slime at the start of a long hall.
        let mut app = open("#g=dungeon.custom&level=r_S..............................G&mode=play");
        assert!(!is_told(&mut app, Key::Right, "Slime"), "the controls come first");
        for _ in 0..5 {
            assert!(!is_told(&mut app, Key::Up, "Slime"));
        }
        assert!(is_told(&mut app, Key::Left, "Slime"));
        for _ in 0..4 {
            is_told(&mut app, Key::Up, "nothing");
        }
        assert!(!is_told(&mut app, Key::Up, "Slime"), "it has been read");
    }
}
