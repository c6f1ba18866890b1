//! One stop of a lesson: what it shows, what it asks for, and how an answer fares there.

use serde::{Deserialize, Serialize};

use super::conditions::{Conditions, Outcome};
use super::locks::{self, SEED};
use super::words::one_line;
use crate::basics::error::excerpt;
use crate::{Error, Link, Recipe, Staging, View};

const MOST_SEEDS: u32 = 200;
/// So much of the stop's seed goes before the student's name, which leaves room for that.
const LONGEST_STEM: usize = 200;

/// One view of a lesson, and what is said about it. Each field is text, as it is typed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Stop {
    /// Its heading.
    pub title: String,
    /// Only its fields are ever used, so it cannot lead to another site.
    pub link: String,
    /// What to look at.
    pub look: String,
    /// Something to try.
    pub task: String,
    /// [`Conditions`], or nothing.
    pub goal: String,
    /// The parameters that stay as the link has them, and perhaps `seed`.
    pub lock: String,
    /// A question to answer in words, or nothing.
    pub question: String,
    /// A [`Quota`], or nothing if the goal is for the one world on show.
    pub seeds: String,
    /// `yes` if each student's seed comes from their name.
    pub own_seed: String,
    /// `yes` if it goes on with the student's work from the stop before.
    pub carry: String,
}

/// How many of the seeds from 0 must meet a goal, written as `9 of 10`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quota {
    /// How many must meet it.
    pub least: u32,
    /// How many are tried.
    pub seeds: u32,
}

impl Stop {
    pub(super) const KEYS: [&str; 10] =
        ["stop", "link", "look", "try", "goal", "lock", "ask", "seeds", "own_seed", "carry"];

    /// In the order of [`Self::KEYS`].
    pub(super) fn fields(&mut self) -> [&mut String; 10] {
        let Self { title, link, look, task, goal, lock, question, seeds, own_seed, carry } = self;
        [title, link, look, task, goal, lock, question, seeds, own_seed, carry]
    }

    /// The text that stands after `key`.
    pub fn field(&mut self, key: &str) -> Option<&mut String> {
        self.fields().into_iter().nth(Self::KEYS.iter().position(|known| *known == key)?)
    }

    /// The world that its link has, and how that is shown.
    pub fn start(&self) -> Result<(Recipe, View), Error> {
        let (recipe, mut view) = Link::read_strictly(&self.link)?;
        let Staging { explains, shows_code, hides_overlays, shown, .. } = view.staging;
        view.staging = Staging { explains, shows_code, hides_overlays, shown, ..Staging::default() };
        Ok((recipe, view))
    }

    /// The world that it opens on for the student called `name`.
    pub fn start_for(&self, name: &str) -> Result<Recipe, Error> {
        let (recipe, _) = self.start()?;
        if !self.has_own_seed() {
            return Ok(recipe);
        }
        let stem: String = recipe.seed().text().chars().take(LONGEST_STEM).collect();
        recipe.with_seed(&format!("{stem} {}", one_line(name).to_lowercase()))
    }

    /// `answer` on the seed of the student called `name`, if each has their own.
    pub fn reseeded(&self, answer: &Recipe, name: &str) -> Option<Recipe> {
        let start = self.start_for(name).ok().filter(|_| self.has_own_seed())?;
        Some(locks::restore(&[SEED], &start, answer))
    }

    /// Whether each student's seed comes from their name.
    pub fn has_own_seed(&self) -> bool {
        switch(&self.own_seed) == Ok(true)
    }

    /// Whether it goes on with the student's work from the stop before.
    pub fn carries_on(&self) -> bool {
        switch(&self.carry) == Ok(true)
    }

    /// `None` if the goal is for the one world on show.
    pub fn quota(&self) -> Option<Quota> {
        Quota::read(&self.seeds).ok().filter(|_| !self.goal.is_empty())
    }

    /// The first field that is wrong, and why.
    pub fn check(&self) -> Result<(), (&'static str, Error)> {
        let (recipe, _) = self.start().map_err(|error| ("link", error))?;
        if Conditions::read(&self.goal).map_err(|error| ("goal", error))?.is_ordered() {
            return Err(("goal", fault("a goal has no order, so compare the metric with a number")));
        }
        locks::read(&self.lock, &recipe).map_err(|error| ("lock", error))?;
        if !self.seeds.trim().is_empty() {
            Quota::read(&self.seeds).map_err(|error| ("seeds", error))?;
            if self.goal.trim().is_empty() {
                return Err(("seeds", fault("there is no goal for those seeds to meet")));
            }
        }
        switch(&self.own_seed).map_err(|error| ("own_seed", error))?;
        switch(&self.carry).map_err(|error| ("carry", error))?;
        Ok(())
    }

    /// The keys that its `lock` names in `start`.
    pub fn named_locks(&self, start: &Recipe) -> Vec<&'static str> {
        locks::read(&self.lock, start).unwrap_or_default()
    }

    /// All the keys that cannot be changed in `start`.
    pub fn locks(&self, start: &Recipe) -> Vec<&'static str> {
        let mut keys = locks::with_stand_ins(self.named_locks(start), start);
        if self.has_own_seed() && !keys.contains(&SEED) {
            keys.push(SEED);
        }
        keys
    }

    /// `recipe` with all that is locked put back as it is in `start`.
    pub fn with_locks(&self, start: &Recipe, recipe: &Recipe) -> Recipe {
        locks::restore(&self.locks(start), start, recipe)
    }

    /// How the `answer` of the student called `name` fares with the goal. It must come from the stop's own
    /// generator and leave the locks alone.
    ///
    /// `worlds` has the [facts](super::facts) of its world, or of each seed of the [`Quota`]. A seed that gave
    /// no world has none.
    pub fn judge(
        &self,
        answer: &Recipe,
        name: &str,
        worlds: &[Vec<(&str, f64)>],
    ) -> Result<Vec<Outcome>, Error> {
        let start = self.start_for(name)?;
        let unmet = |text: &str, actual: &str| Outcome {
            text: text.to_owned(),
            actual: actual.to_owned(),
            is_met: false,
        };
        if answer.generator() != start.generator() {
            return Ok(vec![unmet(
                &format!("made with {}", start.generator().title),
                answer.generator().title,
            )]);
        }
        let goal = Conditions::read(&self.goal)?;
        if !goal.is_filter() && !self.goal.is_empty() {
            return Err(fault("it names no metric; write one as in loops >= 6"));
        }
        let mut outcomes = match self.quota() {
            Some(quota) => vec![quota.judge(&goal, answer, worlds)?],
            None => goal.judge(worlds.first().map_or(&[], Vec::as_slice), answer)?,
        };
        let is_changed = |keys: &[&str]| locks::restore(keys, &start, answer) != *answer;
        let mut locked = self.locks(&start);
        if self.has_own_seed() {
            locked.retain(|key| *key != SEED);
            if one_line(name).is_empty() {
                outcomes.push(unmet("a seed from your name", "no name"));
            } else if is_changed(&[SEED]) {
                outcomes.push(unmet("a seed from your name", &excerpt(answer.seed().text())));
            }
        }
        if is_changed(&locked) {
            outcomes.push(unmet(&format!("{} left alone", excerpt(&self.lock)), "changed"));
        }
        Ok(outcomes)
    }
}

impl Quota {
    fn read(text: &str) -> Result<Self, Error> {
        let words: Vec<&str> = text.split_whitespace().collect();
        let numbers = match words[..] {
            [least, "of" | "in", seeds] => least.parse().ok().zip(seeds.parse().ok()),
            _ => None,
        };
        match numbers {
            Some((least @ 1.., seeds @ ..=MOST_SEEDS)) if least <= seeds => Ok(Self { least, seeds }),
            _ => Err(fault(&format!(
                "write how many must meet the goal, as in “9 of 10”, of at most {MOST_SEEDS}"
            ))),
        }
    }

    fn judge(
        self,
        goal: &Conditions,
        answer: &Recipe,
        worlds: &[Vec<(&str, f64)>],
    ) -> Result<Outcome, Error> {
        let mut met = 0;
        for facts in worlds.iter().filter(|facts| !facts.is_empty()) {
            met += u32::from(goal.hold(facts, answer)?);
        }
        Ok(Outcome {
            text: format!("{} in {} of {} seeds", goal.write(), self.least, self.seeds),
            actual: format!("{met} of {}", self.seeds),
            is_met: met >= self.least,
        })
    }
}

fn switch(text: &str) -> Result<bool, Error> {
    match text.trim().to_lowercase().as_str() {
        "yes" | "true" => Ok(true),
        "" | "no" | "false" => Ok(false),
        other => Err(fault(&format!("write yes or no, not “{}”", excerpt(other)))),
    }
}

fn fault(cause: &str) -> Error {
    Error::BadCondition { cause: cause.to_owned() }
}
