//! Turns frames of any length into the games' fixed ticks.

#[derive(Default)]
pub struct Clock {
    owed: f32,
}

impl Clock {
    pub fn ticks(&mut self, seconds: f32) -> u32 {
        self.owed += seconds / seedscope_play::TICK;
        let ticks = self.owed.floor();
        self.owed -= ticks;
        ticks as u32
    }

    /// How far time has got from the last tick towards the next, from 0 to 1. Drawing things this far
    /// along their last step keeps them smooth on a screen that is faster than the ticks.
    pub fn between_ticks(&self) -> f32 {
        self.owed
    }
}
