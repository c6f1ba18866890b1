//! What the screens have in common. Nothing here knows of any one screen.

mod clock;
mod command;
mod frame;
mod hints;
mod input;
mod layout;
mod loader;
mod painter;
mod saves;
mod screen;
mod session;
mod slot;
mod sound;
pub mod star_picker;
mod timeline;
mod viewpoint;
mod world;

pub use clock::Clock;
pub use command::{Action, Button, Command, Dialog, LevelCommand, Tool};
pub use frame::Frame;
pub use hints::Hints;
pub use input::{Device, Input, Key};
pub use layout::Layout;
pub use loader::WorldLoader;
pub use saves::{Refused, SavedGame, Saves, Storage};
pub use screen::{Screen, Sharing, Transition, target};
pub use session::Session;
pub use slot::{CAUGHT_UP, SECONDS_BETWEEN_SAVES, Slot};
pub use sound::{Bar, Note, Sound, Wave};
pub use star_picker::StarPicker;
pub use world::World;
