//! One frame, as a screen sees it.

use super::input::Input;

pub struct Frame<'a> {
    pub input: &'a Input,
    pub seconds: f32,
    /// The screen sets this to be given another frame.
    pub is_moving: bool,
}

impl<'a> Frame<'a> {
    pub fn new(input: &'a Input, seconds: f32) -> Self {
        Self { input, seconds, is_moving: false }
    }
}
