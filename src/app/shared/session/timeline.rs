//! Which step of a world's making is shown, and moving through the steps.

use std::ops::RangeInclusive;

use seedscope_core::trace::Recording;

use crate::focus::{Bookmark, Focus};

/// Steps a second at normal speed, for a generator with few steps.
const PACE: f32 = 3.0;
/// A generator with many steps goes faster, so that it is over in about this many seconds.
const LONGEST_RUN: f32 = 20.0;
/// The same for a replay.
const LONGEST_REPLAY: f32 = 3.0;

#[derive(Clone, Debug)]
pub struct Timeline {
    step: Option<usize>,
    hold: Hold,
    pub is_running: bool,
    pub speed: f32,
    /// Whether the finished world has the way through it drawn on.
    pub shows_solution: bool,
    /// The part of a step that has passed.
    carry: f32,
    /// The steps that are being replayed. It stops at the last of them.
    replayed: Option<RangeInclusive<usize>>,
    /// Counts the replays, so that a phone can open its panel for each.
    pub replays: u32,
}

/// What the step's number refers to.
#[derive(Clone, Debug)]
enum Hold {
    /// A world that is still to come, as a link's does.
    Coming,
    /// The world on show.
    Present,
    /// This place, in whatever world the sliders make next.
    Stage(Bookmark),
}

impl Default for Timeline {
    fn default() -> Self {
        Self {
            step: None,
            hold: Hold::Present,
            is_running: false,
            speed: 1.0,
            shows_solution: false,
            carry: 0.0,
            replayed: None,
            replays: 0,
        }
    }
}

impl Timeline {
    /// `None` is the finished world, which comes after the last step.
    pub fn step(&self) -> Option<usize> {
        self.step
    }

    /// The place on the scrubber, from 0 to `steps`.
    pub fn position(&self, steps: usize) -> usize {
        self.step.map_or(steps, |step| step.min(steps))
    }

    /// The stage that the visitor went to. A slider may since have taken it away, and may bring it back.
    pub fn held_stage(&self) -> Option<&str> {
        if let Hold::Stage(bookmark) = &self.hold { Some(&bookmark.stage) } else { None }
    }

    /// Goes to a step of the world that is about to be made.
    pub fn open_at(&mut self, step: Option<usize>) {
        self.step = step;
        self.hold = Hold::Coming;
    }

    /// Whether the world of the link that was last opened has not come.
    pub fn awaits_link(&self) -> bool {
        matches!(self.hold, Hold::Coming)
    }

    /// Stops at `position`.
    pub fn seek(&mut self, position: usize, steps: usize) {
        self.step = (position < steps).then_some(position);
        self.let_go();
        self.is_running = false;
    }

    /// Keeps to the last step of the present stage of `recording`, however long that stage becomes.
    pub fn hold_end_of_stage(&mut self, recording: &Recording) {
        if let Some(bookmark) = self.step.and_then(|step| Bookmark::at(recording, step)) {
            self.hold = Hold::Stage(bookmark.at_end_of_stage());
        }
    }

    /// Forgets the stage, and keeps the number.
    pub fn let_go(&mut self) {
        self.hold = Hold::Present;
    }

    /// Stops at the finished world.
    pub fn finish(&mut self) {
        self.seek(0, 0);
    }

    /// Starts or stops. From the finished world it starts at the beginning, and from a stage that was
    /// chosen by its name, at the beginning of that.
    pub fn toggle(&mut self, shown: Option<&Recording>) {
        self.is_running = !self.is_running;
        self.carry = 0.0;
        self.replayed = None;
        if let (Hold::Stage(bookmark), Some(recording)) = (&self.hold, shown) {
            self.step = bookmark.start_of_ended_stage(recording).or(self.step);
        }
        self.step.get_or_insert(0);
        self.let_go();
    }

    /// Runs through `steps`, and stops at the last of them.
    pub fn replay(&mut self, steps: RangeInclusive<usize>) {
        self.seek(*steps.start(), usize::MAX);
        self.is_running = steps.start() < steps.end();
        self.carry = 0.0;
        self.replayed = Some(steps);
        self.replays += 1;
    }

    pub fn advance(&mut self, seconds: f32, steps: usize) {
        if !self.is_running {
            return;
        }
        let (end, hurry) = match &self.replayed {
            Some(replayed) => (steps.min(*replayed.end()), replayed.clone().count() as f32 / LONGEST_REPLAY),
            None => (steps, steps as f32 / LONGEST_RUN),
        };
        self.carry += seconds * self.speed * PACE.max(hurry);
        self.seek(end.min(self.position(steps) + self.carry as usize), steps);
        self.carry = self.carry.fract();
        self.is_running = self.position(steps) < end;
    }

    /// What to ask of the next world, while the one that left `shown` is on show.
    pub fn focus(&mut self, shown: Option<&Recording>) -> Focus {
        if let (Hold::Present, Some(step), Some(recording)) = (&self.hold, self.step, shown) {
            self.hold = Bookmark::at(recording, step).map_or(Hold::Present, Hold::Stage);
        }
        match &self.hold {
            Hold::Stage(bookmark) => Focus::Stage(bookmark.clone()),
            _ => Focus::of(self.step),
        }
    }

    /// Finds its place in the world that left `recording`. `is_awaited` if that is the one that was last asked for.
    pub fn follow(&mut self, recording: &Recording, is_awaited: bool) {
        if is_awaited && self.awaits_link() {
            self.let_go();
        }
        self.step = self.focus(Some(recording)).step_in(recording);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_runs_from_the_first_step_to_the_finished_world_and_stops() {
        let mut timeline = Timeline::default();
        timeline.toggle(None);
        let mut seen = vec![timeline.step];
        while timeline.is_running {
            timeline.advance(0.1, 3);
            seen.push(timeline.step);
        }
        seen.dedup();
        assert_eq!(seen, [Some(0), Some(1), Some(2), None]);
    }
}
