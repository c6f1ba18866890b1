//! What the page or the keyboard can ask of the app, and what the app asks of them.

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
    Seed(String),
    /// Apply the preset with this number, or the defaults.
    Preset(Option<usize>),
    Scrub(usize),
    Speed(f32),
    /// Set the view's setting with this key, as a link would.
    View(&'static str, String),
    /// Paint with the brush that has this symbol, or put the brush down.
    Brush(Option<char>),
    /// Look for the star with this name.
    Find(String),
    Do(Action),
}

macro_rules! actions {
    ($($action:ident = $name:literal,)+) => {
        /// What a button or a key does.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Action {
            $($action,)+
        }

        impl Action {
            /// The action that a button's `data-action` names.
            pub fn named(name: &str) -> Option<Self> {
                [$(Self::$action,)+].into_iter().find(|action| action.name() == name)
            }

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$action => $name,)+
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
    Mix = "mix",
    Mute = "mute",
    Pause = "pause",
    Hold = "hold",
    Retry = "retry",
    Dismiss = "dismiss",
    Visit = "visit",
    VisitFound = "visit-found",
    Log = "log",
    Map = "map",
    EnterVault = "vault",
    NewGalaxy = "new-galaxy",
    Overlays = "overlays",
    ShowParameters = "parameters",
    Explain = "explain",
    EditFirstSide = "side-a",
    EditSecondSide = "side-b",
    CancelSurvey = "cancel",
    LeaveLesson = "leave-lesson",
    BrushSize = "brush-size",
    NextQuest = "next-quest",
}

/// A message that stops the game until one of its buttons is pressed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Dialog {
    pub title: String,
    pub lines: Vec<String>,
    /// A label and a fragment.
    pub link: Option<(&'static str, String)>,
    /// Enter presses the first.
    pub buttons: Vec<(&'static str, Action)>,
}

/// A small sound. The page synthesises it; the native window is silent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sound {
    Swing,
    Hit,
    Crumble,
    Hurt,
    Coin,
    Pickup,
    Unlock,
    Denied,
    Fanfare,
    Dirge,
    Thud,
    Jet,
    Drill,
    Splash,
    Ping,
}

/// What a game needs to know about the frame that it is in, and what it has to tell.
pub struct Frame<'a> {
    pub input: &'a super::Input,
    pub seconds: f32,
    pub viewport: glam::Vec2,
    /// The visitor has asked for less motion.
    pub is_calm: bool,
    pub sounds: &'a mut Vec<Sound>,
}
