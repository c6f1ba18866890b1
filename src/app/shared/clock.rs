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
}
