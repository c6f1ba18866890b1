//! Which step of a world's making is wanted, in a form that outlasts a change of the world.

use std::ops::Range;

use seedscope_core::content::Content;
use seedscope_core::internal::recordings;
use seedscope_core::trace::Recording;
use seedscope_core::{Error, Recipe};
use serde::{Deserialize, Serialize};

/// A stage of one recording, with all its steps. A generator may come back to a stage, so names can repeat.
#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub name: &'static str,
    pub steps: Range<usize>,
}

impl Span {
    pub fn all(recording: &Recording) -> Vec<Self> {
        let stages = recording.stages();
        let ends = stages.iter().skip(1).map(|next| next.first).chain([recording.steps()]);
        stages
            .iter()
            .zip(ends)
            .map(|(stage, end)| Self { name: stage.name, steps: stage.first..end })
            .collect()
    }

    /// Its last step, which shows what all its sliders do.
    pub fn last(&self) -> usize {
        self.steps.end - 1
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Focus {
    #[default]
    Finished,
    Step(usize),
    Stage(Bookmark),
}

/// A step by its place within a stage. A slider that lengthens an earlier stage leaves that place as it is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bookmark {
    pub stage: String,
    /// How many stages of that name come before it.
    repeat: usize,
    /// How many stages of any name do. This stands in for a stage that has gone.
    order: usize,
    /// `None` is the stage's last step, however many it has.
    within: Option<usize>,
    /// The number that the step had, and so a good guess at the one that it has now.
    number: usize,
}

impl Bookmark {
    /// `None` if `recording` has no such step.
    pub fn at(recording: &Recording, step: usize) -> Option<Self> {
        let spans = Span::all(recording);
        let order = spans.iter().position(|span| span.steps.contains(&step))?;
        let span = &spans[order];
        Some(Self {
            stage: span.name.to_owned(),
            repeat: spans[..order].iter().filter(|earlier| earlier.name == span.name).count(),
            order,
            within: Some(step - span.steps.start),
            number: step,
        })
    }

    pub fn at_end_of_stage(self) -> Self {
        Self { within: None, ..self }
    }

    /// The first step of its stage, if it marks the end.
    pub fn start_of_ended_stage(&self, recording: &Recording) -> Option<usize> {
        self.span_in(recording).filter(|_| self.within.is_none()).map(|span| span.steps.start)
    }

    fn span_in(&self, recording: &Recording) -> Option<Span> {
        let spans = Span::all(recording);
        let namesake = spans.iter().filter(|span| span.name == self.stage).take(self.repeat + 1).last();
        namesake.or(spans.get(self.order)).or(spans.last()).cloned()
    }

    fn step_in(&self, recording: &Recording) -> Option<usize> {
        let span = self.span_in(recording)?;
        let wanted = self.within.map_or(span.last(), |within| span.steps.start + within);
        Some(wanted.min(span.last()))
    }
}

impl Focus {
    pub fn of(step: Option<usize>) -> Self {
        step.map_or(Self::Finished, Self::Step)
    }

    /// Its step's number in `recording`; `None` is the finished world.
    pub fn step_in(&self, recording: &Recording) -> Option<usize> {
        match self {
            Self::Finished => None,
            Self::Step(step) => Some(*step),
            Self::Stage(bookmark) => bookmark.step_in(recording),
        }
    }

    /// Makes the world of `recipe`, and a recording that has the picture of this step.
    pub fn record(&self, recipe: &Recipe) -> Result<(Content, Recording), Error> {
        let guess = match self {
            Self::Finished => None,
            Self::Step(step) => Some(*step),
            Self::Stage(bookmark) => Some(bookmark.number),
        };
        let (content, recording) = recordings::record_attempt(recipe, guess)?;
        match self.step_in(&recording) {
            Some(step) if Some(step) != guess && recording.step(step).is_none() => {
                recordings::record_attempt(recipe, Some(step))
            }
            _ => Ok((content, recording)),
        }
    }
}
