//! The search for the aliens' home world: Astroarchaeology's rules, without drawing or storage.
//!
//! Each relic that is scanned and each vault that is finished is a [`Find`]. It tells a piece of the
//! aliens' history and draws a circle round their home on the galaxy map. The list of finds is the
//! whole state: the log, the clues and the advice all follow from it, so a save holds nothing else.
//!
//! ```
//! use seedscope_core::Recipe;
//! use seedscope_play::expedition::Expedition;
//!
//! let mut expedition = Expedition::new(&Recipe::new("galaxy")?)?;
//! let first = expedition.suggestion();
//! let entry = expedition.scan(first, 0).expect("this relic is new");
//! assert!(!entry.text.is_empty() && expedition.candidates().len() < 3000);
//! # Ok::<(), seedscope_core::Error>(())
//! ```

mod advice;
mod clues;
mod log;
pub(crate) mod save;
mod search;

pub use clues::Circle;
pub use log::{Entry, Find};
pub use search::Expedition;

pub use crate::space::{Site, Source};
pub use crate::stored::SaveError;
