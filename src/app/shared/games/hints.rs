//! A game's lines of advice, each shown for long enough to read it.

use std::collections::VecDeque;

const SECONDS_TO_NOTICE: f32 = 2.0;
const LETTERS_A_SECOND: f32 = 18.0;

pub fn seconds_to_read(message: &str) -> f32 {
    SECONDS_TO_NOTICE + message.len() as f32 / LETTERS_A_SECOND
}

#[derive(Default)]
pub struct Hints {
    message: String,
    /// The seconds for which it is still shown.
    left: f32,
    waiting: VecDeque<String>,
}

impl Hints {
    /// Shows `message` for long enough to read it.
    pub fn say(&mut self, message: impl Into<String>) {
        self.message = message.into();
        self.left = seconds_to_read(&self.message);
    }

    /// Shows `message` once those before it have been read.
    pub fn say_next(&mut self, message: String) {
        self.waiting.push_back(message);
    }

    pub fn advance(&mut self, seconds: f32) {
        // Messages hurry while others wait, so that none comes long after its cause.
        self.left -= seconds * (1.0 + 0.4 * self.waiting.len() as f32);
        if self.left <= 0.0
            && let Some(message) = self.waiting.pop_front()
        {
            self.say(message);
        }
    }

    pub fn message(&self) -> Option<&str> {
        (self.left > 0.0).then_some(&self.message)
    }
}
