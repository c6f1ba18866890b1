//! A hunt's map: the list of clues, the cards of leads or suspects, and their marks among the stars.

mod cards;
mod clues;
mod layout;
mod marks;
mod tick_box;

pub use cards::Card;
pub use clues::{ClueList, ClueRow};
pub use layout::{Item, NotebookLayout, window_beside};
pub use marks::draw_on_galaxy;
