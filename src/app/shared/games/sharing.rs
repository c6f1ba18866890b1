//! What a game sends to a friend in place of the address.

use crate::app::shared::screen::action::{Action, Parcel};
use crate::app::shared::screen::interface::Button;

pub struct Sharing {
    /// It starts the game from its beginning.
    pub link: String,
    /// A line for a chat.
    pub text: String,
    /// What is said once the link has been copied.
    pub copied: &'static str,
    pub picture_name: &'static str,
}

impl Sharing {
    /// `is_reply` if the game came from a friend.
    pub fn button(is_reply: bool) -> Button {
        let label = if is_reply { "Send it back" } else { "Send to a friend" };
        Button::new(label, Action::Send(Parcel::Challenge)).titled("A link to beat, with a line for a chat")
    }
}
