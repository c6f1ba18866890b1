//! Players that need no person. They see the whole map, but act only through [`Input`](super::Input).
//!
//! Both follow the same [route]. The [reckless] one strikes what is in reach, takes the first offer
//! and never dodges. The [careful] one reads warnings, 0.3 seconds late, and chooses.

mod careful;
mod chase;
mod player;
mod reckless;
mod route;
mod senses;
#[allow(missing_docs, reason = "only `internal` offers it")]
pub(crate) mod simulation;
mod wants;

pub use player::Bot;
