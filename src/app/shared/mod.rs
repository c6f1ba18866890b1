//! What the screens have in common. Nothing here imports any one screen.

mod games;
mod input;
mod screen;
mod session;
mod storage;
mod time;

pub use games::{Clock, Hints, Sharing, draw_sticks, seconds_to_read, words};
pub use input::frame::Frame;
pub use input::{Device, Input, Key, KeyLabels};
pub use screen::action::{
    Action, Code, DungeonAction, Parcel, RunAction, SearchAction, StudyAction, Tab, WorkbenchAction,
};
pub use screen::command::{Command, DraftEdit, LevelCommand, Tool};
pub use screen::interface::{Button, Dialog, HOW_IT_WAS_MADE, Interface, Topic};
pub use screen::{Screen, Transition, target};
pub use session::levels::Levels;
pub use session::loader::WorldLoader;
pub use session::pause::{Pause, is_same_place};
pub use session::speaker::{Bar, Note, Sound, Speaker, Wave};
pub use session::viewpoint::{Limits, Viewpoint};
pub use session::world::World;
pub use session::{CLOSEST_TO_TILES, Display, Session, Way};
pub use storage::entry::{Entry, Shelf};
pub use storage::memo::Memo;
pub use storage::slot::{CAUGHT_UP, SECONDS_BETWEEN_SAVES, Slot};
pub use storage::{Refused, Restorable, Saves, Storage};
pub use time::now;
