//! What a screen offers besides its picture. The page makes the HTML for it.

use seedscope_core::content::Setting;

use super::action::Action;
use crate::app::shared::input::Key;
use crate::app::shared::session::Session;

/// The label of the way from a game to the workbench.
pub const HOW_IT_WAS_MADE: &str = "How was this made?";

#[derive(Default)]
pub struct Interface {
    /// Along the bottom of the canvas.
    pub buttons: Vec<Button>,
    pub dialog: Option<Dialog>,
    /// The first that fits counts. Any other key is left to the app.
    pub keys: Vec<(Key, Action)>,
    /// What is being said on the canvas, for a screen reader.
    pub message: Option<String>,
    /// Whether the camera follows a character, and cannot be moved by hand.
    pub is_steered: bool,
    /// Whether a click would lead somewhere.
    pub is_pointing: bool,
}

impl Interface {
    pub fn bind(&mut self, key: Key, action: impl Into<Action>) {
        self.keys.push((key, action.into()));
    }
}

macro_rules! topics {
    ($($name:ident = $title:literal,)+) => {
        /// Every dialog that a screen can open. A browser test visits them all, by this list.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Topic {
            $($name,)+
        }

        impl Topic {
            pub const TITLES: &[&str] = &[$($title,)+];
        }
    };
}

topics! {
    Pause = "Paused",
    StartOver = "End this run?",
    Perk = "Choose a perk",
    Death = "Out of luck",
    CampaignWon = "The dungeon is yours",
    LevelFinished = "Level finished",
    Log = "Log",
    Workshop = "Workshop",
    Relic = "Relic scanned",
    Vault = "The vault opens",
    SendHunt = "Send this hunt",
    HuntToBeat = "A hunt to beat",
    HomeFound = "You have found their home",
}

/// A message that stops the game until one of its buttons is pressed.
#[derive(Clone, Debug, PartialEq)]
pub struct Dialog {
    pub title: &'static str,
    pub lines: Vec<String>,
    /// A label and a fragment.
    pub link: Option<(&'static str, String)>,
    /// Enter presses the first.
    pub buttons: Vec<Button>,
}

impl Dialog {
    pub fn new(topic: Topic, lines: Vec<String>, buttons: Vec<Button>) -> Self {
        Self { title: Topic::TITLES[topic as usize], lines, link: None, buttons }
    }
}

/// A button that a screen or a dialog offers.
#[derive(Clone, Debug, PartialEq)]
pub struct Button {
    pub label: String,
    pub action: Action,
    /// A line under the label, or nothing.
    pub detail: &'static str,
    /// Its tooltip, or nothing.
    pub title: &'static str,
    /// A symbol of `index.html`, without its `i-`, to show in place of the label.
    pub icon: Option<&'static str>,
    /// `None` unless it is a switch.
    pub is_pressed: Option<bool>,
    pub is_primary: bool,
    /// A button that can do nothing just now is dimmed.
    pub is_enabled: bool,
}

impl Button {
    pub fn new(label: impl Into<String>, action: impl Into<Action>) -> Self {
        Self {
            label: label.into(),
            action: action.into(),
            detail: "",
            title: "",
            icon: None,
            is_pressed: None,
            is_primary: false,
            is_enabled: true,
        }
    }

    /// The switches for the marks that are drawn over a world.
    pub fn for_overlays(session: &Session) -> Vec<Self> {
        let overlays = Self::new("Overlays", Action::Overlays).titled("The marks that explain each step (O)");
        let mut buttons = vec![overlays.pressed(!session.settings.staging.hides_overlays)];
        let map = session.world.as_ref().and_then(|world| world.content.tile_map());
        if session.is_dungeon() || map.is_some_and(|map| map.setting == Setting::Maze) {
            buttons.push(Self::new("Solution", Action::Solution).pressed(session.timeline.shows_solution));
        }
        buttons
    }

    pub fn titled(self, title: &'static str) -> Self {
        Self { title, ..self }
    }

    pub fn explained(self, detail: &'static str) -> Self {
        Self { detail, ..self }
    }

    pub fn with_icon(self, icon: &'static str) -> Self {
        Self { icon: Some(icon), ..self }
    }

    pub fn pressed(self, is_pressed: bool) -> Self {
        Self { is_pressed: Some(is_pressed), ..self }
    }

    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { is_enabled, ..self }
    }

    pub fn primary(self) -> Self {
        Self { is_primary: true, ..self }
    }
}
