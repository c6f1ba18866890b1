//! Each generator keeps its recipe, its step and its history of changes, through detours and reloads.
//!
//! No control knows of this. The benches watch the session's recipe, and whatever changes it is an edit unless
//! the app has announced an [`Arrival`].

mod open_bench;
mod place;
#[cfg(test)]
mod tests;

use seedscope_core::{Generator, Link, Recipe, Seed};
use seedscope_play::internal::stored::{Bench, SaveError};

use super::shared::{Entry, Saves, Session, Shelf};
use open_bench::OpenBench;
pub use place::Place;

/// Why another world is about to be on show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrival {
    /// The visitor chose it, by a link, a preset or a file. It goes on the bench.
    Chosen,
    /// A game has led there. It is only visited, until the visitor changes it.
    Played,
}

/// What the screen on show is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Activity {
    /// A game, which goes on to worlds of its own.
    Playing,
    Stepping,
    Other,
}

#[derive(Default)]
pub struct Benches {
    place: Place,
    open: Option<OpenBench>,
    /// All of this place's, for the links that lead to them.
    kept: Vec<Bench>,
    announced: Option<Arrival>,
    /// Whether a game has led to what is on show.
    was_played: bool,
    /// The world that it led to, if that is not the bench's own.
    visited: Option<Recipe>,
    /// The seed of the bench before. A generator that is only looked at takes it along, and keeps nothing.
    passing_seed: Seed,
    /// Counts the changes, so that the page can tell when to show them.
    pub revision: u32,
}

impl Benches {
    pub fn announce(&mut self, arrival: Arrival) {
        self.announced = Some(arrival);
        self.was_played = arrival == Arrival::Played;
        self.visited = None;
    }

    pub fn awaits_arrival(&self) -> bool {
        self.announced.is_some()
    }

    pub fn was_played(&self) -> bool {
        self.was_played
    }

    pub fn is_visiting(&self) -> bool {
        self.visited.is_some()
    }

    /// The bench of the world on show, unless that world is only visited.
    pub fn bench(&self) -> Option<&Bench> {
        self.open.as_ref().filter(|_| !self.is_visiting()).map(|open| &open.bench)
    }

    /// Whether `key` is that of the bench of the generator on show.
    pub fn is_open(&self, key: &str) -> bool {
        self.open.as_ref().is_some_and(|open| open.key == key)
    }

    /// How `generator` was left here, if anything was done with it.
    pub fn kept(&self, generator: &Generator) -> Option<&Bench> {
        let mut benches = self.open.iter().map(|open| &open.bench).chain(&self.kept);
        benches.find(|bench| bench.recipe.generator() == generator)
    }

    pub fn catch_up(&mut self, saves: &Saves) {
        self.kept = self.place.benches(saves);
        self.revision += 1;
    }

    /// Takes note of the session as it is now, and stores what has changed.
    pub fn follow(&mut self, session: &mut Session, place: Place, activity: Activity) {
        let recipe = session.recipe.clone();
        let key = recipe.as_ref().map(|recipe| place.key(recipe.generator()));
        let has_moved = place != self.place || key.as_ref() != self.open.as_ref().map(|open| &open.key);
        if let Some(arrival) = self.announced.take().or(has_moved.then_some(Arrival::Chosen)) {
            self.place = place;
            self.arrive(session, arrival, has_moved);
        }
        let (Some(recipe), Some(open)) = (recipe, &mut self.open) else { return };
        if let Some(visited) = self.visited.take() {
            let has_only_slid =
                activity == Activity::Playing && Bench::new(visited.clone()).has_texts_of(&recipe);
            if visited == recipe || has_only_slid {
                self.visited = Some(recipe);
                return;
            }
            open.replace(&visited, session);
            self.was_played = false;
        }
        open.bench.edit(recipe);
        if activity == Activity::Stepping {
            open.bench.step = session.timeline.step();
            open.bench.shows_solution = session.timeline.shows_solution;
        }
        // What a link has brought is worth keeping too, unless it is only played.
        let is_new = open.bench.saved_at == 0 && activity != Activity::Playing;
        if open.has_changed() || (is_new && !is_plain(&open.bench.recipe, &self.passing_seed)) {
            open.store(session);
            self.revision += 1;
        }
    }

    fn arrive(&mut self, session: &mut Session, arrival: Arrival, has_moved: bool) {
        self.catch_up(&session.saves);
        self.visited = None;
        let before = self.open.take();
        let Some(recipe) = session.recipe.clone() else {
            self.passing_seed = Seed::default();
            return;
        };
        let is_stored = || self.place.bench(&session.saves, recipe.generator()).is_some();
        let mut open = match before {
            // Where nothing is stored, the history in memory is all that there is.
            Some(same) if !has_moved && !same.is_stored() && !is_stored() => same,
            before => {
                self.passing_seed = before.map(|open| open.bench.recipe.seed().clone()).unwrap_or_default();
                OpenBench::at(&self.place, &recipe, session)
            }
        };
        match arrival {
            Arrival::Chosen => open.replace(&recipe, session),
            Arrival::Played => self.visited = Some(recipe).filter(|recipe| *recipe != open.bench.recipe),
        }
        self.open = Some(open);
    }

    /// Undoes or redoes a change by `turn`, and returns the recipe that this leads to.
    pub fn turn(&mut self, session: &mut Session, turn: fn(&mut Bench)) -> Option<Recipe> {
        let open = self.open.as_mut().filter(|_| self.visited.is_none())?;
        open.turn(turn, session);
        self.revision += 1;
        Some(open.bench.recipe.clone())
    }
}

/// Whether `recipe` is what a first visit to its generator would show.
fn is_plain(recipe: &Recipe, passing_seed: &Seed) -> bool {
    recipe.seed() == passing_seed && recipe.changed().next().is_none() && recipe.newer().is_none()
}

/// A bench is listed if it holds something that the visitor wrote or painted.
pub fn describe(id: &str, text: &str) -> Result<Option<Entry>, SaveError> {
    let bench = Bench::read(text)?;
    let title = format!("{} · {}", bench.recipe.generator().title, bench.recipe.seed().text());
    let detail = if id.starts_with(Place::LESSON_PREFIX) {
        "Made in a lesson"
    } else if id.ends_with(&bench.fingerprint()) {
        "Set aside"
    } else {
        "On its workbench"
    };
    let entry = Entry::new(id, Shelf::Worlds, title, detail.to_owned());
    Ok(bench
        .has_handiwork()
        .then(|| entry.leading_to(Link::write(&bench.recipe, &bench.view()), bench.saved_at)))
}
