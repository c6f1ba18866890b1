//! What the page or the keyboard can ask of the app, and what the app asks of them.

use seedscope_core::building::Edit;

/// What a drag does to a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    /// It pans, as on any other world.
    Move,
    Brush,
    Rectangle,
    Fill,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LevelCommand {
    Tool(Tool),
    /// Paint with this character of level text.
    Symbol(char),
    Width(i32),
    Height(i32),
    Undo,
    Redo,
}

/// A request that carries a value. All that arrive within a frame make one new world.
#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    /// Show what a link says.
    Open(String),
    /// Take in a file with this name: open the world of an export, or read it as text.
    Import(String, Vec<u8>),
    /// Tell the visitor why something could not be done.
    Refuse(String),
    /// Set the parameter with this key.
    Set(String, String),
    /// Change the chain of stages, or the sample.
    Edit(Edit),
    /// Use the level editor.
    Level(LevelCommand),
    /// Put this name to the answers to a lesson.
    Sign(String),
    Seed(String),
    /// Apply the preset with this number, or the defaults.
    Preset(Option<usize>),
    Scrub(usize),
    Speed(f32),
    /// Set the view's setting with this key, as a link would.
    View(&'static str, String),
    /// Paint with the brush that has this symbol, or put the brush down.
    Brush(Option<char>),
    /// Take this word for the front page's worlds.
    Word(String),
    /// Look for the star with this name.
    Find(String),
    Do(Action),
    /// Press the button of the screen, or of its dialog, whose action has this name.
    Press(String),
}

macro_rules! actions {
    ($($action:ident = $name:literal,)+) => {
        /// What a button or a key does.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Action {
            $($action,)+
            /// One that only one screen knows. It declares it as a constant, under a name not listed below.
            Own(&'static str),
        }

        impl Action {
            /// The shared action that a button's `data-action` names.
            pub fn named(name: &str) -> Option<Self> {
                [$(Self::$action,)+].into_iter().find(|action| action.name() == name)
            }

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$action => $name,)+
                    Self::Own(name) => name,
                }
            }
        }
    };
}

actions! {
    Dice = "dice",
    TogglePlay = "play",
    GoUp = "up",
    Fit = "fit",
    ZoomIn = "zoom-in",
    ZoomOut = "zoom-out",
    RunTimeline = "run",
    FirstStep = "first",
    StepBack = "back",
    StepForward = "forward",
    LastStep = "last",
    Solution = "solution",
    Bot = "bot",
    Mute = "mute",
    // A dialog of the page has opened over the game.
    Hold = "hold",
    Dismiss = "dismiss",
    Visit = "visit",
    VisitFound = "visit-found",
    Overlays = "overlays",
    ShowParameters = "parameters",
    Explain = "explain",
    EditFirstSide = "side-a",
    EditSecondSide = "side-b",
    CancelRange = "cancel",
    LeaveLesson = "leave-lesson",
    BrushSize = "brush-size",
}

/// A message that stops the game until one of its buttons is pressed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Dialog {
    pub title: String,
    pub lines: Vec<String>,
    /// A label and a fragment.
    pub link: Option<(&'static str, String)>,
    /// Enter presses the first.
    pub buttons: Vec<Button>,
}

/// A button that a screen or a dialog offers. The page makes the HTML for it.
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
}

impl Button {
    pub fn new(label: impl Into<String>, action: Action) -> Self {
        Self {
            label: label.into(),
            action,
            detail: "",
            title: "",
            icon: None,
            is_pressed: None,
            is_primary: false,
        }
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

    pub fn primary(self) -> Self {
        Self { is_primary: true, ..self }
    }
}
