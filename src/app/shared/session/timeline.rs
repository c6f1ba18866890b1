//! Which step of a world's making is shown, and moving through the steps.

/// Steps a second at normal speed, for a generator with few steps.
const PACE: f32 = 3.0;
/// A generator with many steps goes faster, so that it is over in about this many seconds.
const LONGEST_RUN: f32 = 20.0;

#[derive(Clone, Copy, Debug)]
pub struct Timeline {
    /// `None` is the finished world, which comes after the last step.
    pub step: Option<usize>,
    pub is_running: bool,
    pub speed: f32,
    /// Whether the finished world has the way through it drawn on.
    pub shows_solution: bool,
    /// The part of a step that has passed.
    carry: f32,
}

impl Default for Timeline {
    fn default() -> Self {
        Self { step: None, is_running: false, speed: 1.0, shows_solution: false, carry: 0.0 }
    }
}

impl Timeline {
    /// The place on the scrubber, from 0 to `steps`.
    pub fn position(&self, steps: usize) -> usize {
        self.step.map_or(steps, |step| step.min(steps))
    }

    /// Stops at `position`.
    pub fn seek(&mut self, position: usize, steps: usize) {
        self.step = (position < steps).then_some(position);
        self.is_running = false;
    }

    /// Stops at the finished world.
    pub fn finish(&mut self) {
        self.step = None;
        self.is_running = false;
    }

    /// Starts or stops. From the finished world, it starts again at the beginning.
    pub fn toggle(&mut self) {
        self.is_running = !self.is_running;
        self.carry = 0.0;
        self.step.get_or_insert(0);
    }

    pub fn advance(&mut self, seconds: f32, steps: usize) {
        if self.is_running {
            self.carry += seconds * self.speed * PACE.max(steps as f32 / LONGEST_RUN);
            self.seek(self.position(steps) + self.carry as usize, steps);
            self.carry = self.carry.fract();
            self.is_running = self.step.is_some();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_runs_from_the_first_step_to_the_finished_world_and_stops() {
        let mut timeline = Timeline::default();
        timeline.toggle();
        let mut seen = vec![timeline.step];
        while timeline.is_running {
            timeline.advance(0.1, 3);
            seen.push(timeline.step);
        }
        seen.dedup();
        assert_eq!(seen, [Some(0), Some(1), Some(2), None]);
    }
}
