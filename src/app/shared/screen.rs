//! What a screen is asked, and what it may answer.

use glam::Vec2;
use seedscope_core::{Mode, Recipe};
use serde_json::{Value, json};

use super::command::{Action, Button, Dialog};
use super::frame::Frame;
use super::input::{Input, Key};
use super::session::Session;
use crate::art::Image;
use crate::view::Surface;

/// Where a screen leads.
#[must_use]
pub enum Transition {
    Stay,
    /// To the same world in another mode.
    Switch(Mode),
    /// To another world. The screen is left and entered again, even if it is the one that shows that world.
    Travel(Recipe, Mode),
}

/// What Share sends in place of the address.
pub struct Sharing {
    pub link: String,
    /// A line for a chat.
    pub text: String,
}

/// One thing that the visitor can be doing. A frame calls `edit_recipe`, `world_changed` if it has,
/// `update` and `draw`, in that order.
#[allow(unused_variables, reason = "the names document what the defaults ignore")]
pub trait Screen {
    /// A game is entered only once its world is there. Any other screen may have to wait for it.
    fn enter(&mut self, session: &mut Session) -> Transition {
        Transition::Stay
    }

    /// The session may already hold the next recipe.
    fn leave(&mut self, session: &mut Session, next: Mode) {}

    /// Stores at once whatever would be lost with the page.
    fn save(&mut self, session: &mut Session) {}

    /// The action of a key. `None` leaves the key to the app.
    fn action_for(&self, key: Key) -> Option<Action> {
        None
    }

    /// Does what a button or a key asks. `None` leaves the action to the app.
    fn act(&mut self, session: &mut Session, action: Action) -> Option<Transition> {
        None
    }

    fn find_star(&mut self, session: &mut Session, name: &str) {}

    /// Changes the recipe in time for this frame's world.
    fn edit_recipe(&mut self, session: &mut Session, frame: &mut Frame<'_>) {}

    /// A new world has taken the place of the old. Under a game, that is a slider's doing.
    fn world_changed(&mut self, session: &mut Session) -> Transition {
        Transition::Stay
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        Transition::Stay
    }

    /// `pane` is 0, except for the second side of a comparison.
    fn draw(&mut self, surface: &mut dyn Surface, session: &mut Session, input: &Input, pane: usize) {}

    /// Its buttons along the bottom of the canvas.
    fn buttons(&self, session: &Session) -> Vec<Button> {
        Vec::new()
    }

    fn dialog(&self, session: &Session) -> Option<Dialog> {
        None
    }

    fn sharing(&self) -> Option<Sharing> {
        None
    }

    /// A picture of the run, to post.
    fn poster(&self) -> Option<Image> {
        None
    }

    /// What is being said on the canvas, for a screen reader.
    fn message(&self, session: &Session) -> Option<String> {
        None
    }

    /// Sets its own fields of `seedscope.state()`.
    fn report(&self, session: &Session, state: &mut Value) {}

    /// Whether the camera follows a character, and cannot be moved by hand.
    fn is_steered(&self) -> bool {
        false
    }

    /// Whether a click would lead somewhere.
    fn is_pointing(&self) -> bool {
        false
    }
}

/// One of the state's `targets`: something to click, in pixels from the canvas's top left.
pub fn target(name: &str, at: Vec2) -> Value {
    json!({ "name": name, "x": at.x, "y": at.y })
}
