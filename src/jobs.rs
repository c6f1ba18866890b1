//! Work that would hold the screen up. On the page it is done by background workers, each with a
//! copy of this module; anywhere else it is done on the spot. A job goes as text and comes back as bytes.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::ops::Range;

use glam::Vec2;
use rustc_hash::FxHashMap;
use seedscope_core::internal::{authoring, building, recordings, wire};
use seedscope_core::{Error, Link, Recipe, View};
use serde::{Deserialize, Serialize};

use crate::art::png;
use crate::export::Format;
use crate::focus::Focus;
use crate::view::raster;

/// What a job made, or why it could not.
pub type Outcome = Result<Vec<u8>, Failure>;

/// An error that can come back from a worker, as JSON.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    pub message: String,
    /// Where it lies, if that is in the text of a parameter.
    pub in_text: Option<TextFault>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TextFault {
    pub key: String,
    /// Both count from 1.
    pub line: usize,
    pub column: usize,
    pub cause: String,
}

impl Failure {
    pub fn new(message: impl ToString) -> Self {
        Self { message: message.to_string(), in_text: None }
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).expect("it holds only text and numbers")
    }

    /// A worker that has crashed sends plain words instead.
    pub fn read(text: &str) -> Self {
        serde_json::from_str(text).unwrap_or_else(|_| Self::new(text))
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let mut failure = Self::new(&error);
        if let Error::BadText { key, line, column, cause } = error {
            failure.in_text = Some(TextFault { key: key.to_owned(), line, column, cause });
        }
        failure
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Job {
    /// The world and its recording round this step, for [`wire::decode`].
    World(Focus),
    /// Which step made each part of the map at this step, for [`wire::decode_origins`].
    Origins(Option<usize>),
    /// A PNG of the planet's species with this number.
    Species(u32),
    /// The file that the page offers for download, of the world in this view.
    Export(Format, Box<View>),
    /// A PNG of this size that is filled by the most telling part of the world.
    Thumbnail([u32; 2]),
    /// A PNG of this size that shows all of the world.
    Overview([u32; 2]),
    /// The same as bare red, green, blue and alpha, to be set into a larger picture.
    Pixels([u32; 2]),
    /// An overview of the map that a chain of stages leaves, before its finishing.
    Layout([u32; 2]),
    /// The world's metrics, as one line of [`measurements`].
    Measure,
    /// The same for each of these seeds; the line is empty if the seed gives no world.
    MeasureSeeds(Range<u32>),
    /// All that a lesson's goal may ask of the world, as one such line.
    Facts,
}

impl Job {
    fn write(&self, recipe: &Recipe) -> String {
        let (name, [first, second]) = match self {
            Self::World(focus) => {
                let focus = serde_json::to_string(focus).expect("it holds only text and numbers");
                return format!("{focus}\n{}", recipe.link());
            }
            Self::Origins(step) => ("origins", [u32::from(step.is_some()), step.unwrap_or(0) as u32]),
            Self::Species(number) => ("species", [*number, 0]),
            Self::Export(format, _) => (format.key(), [0, 0]),
            Self::Thumbnail(size) => ("thumbnail", *size),
            Self::Overview(size) => ("overview", *size),
            Self::Layout(size) => ("layout", *size),
            Self::Pixels(size) => ("pixels", *size),
            Self::Facts => ("facts", [0, 0]),
            Self::Measure => ("measure", [0, 0]),
            Self::MeasureSeeds(seeds) => ("measure-seeds", [seeds.start, seeds.end]),
        };
        let link = if let Self::Export(_, view) = self { Link::write(recipe, view) } else { recipe.link() };
        format!("{name} {first} {second} {link}")
    }

    fn read(text: &str) -> Option<(Self, &str)> {
        if let Some((focus, link)) = text.split_once('\n') {
            return Some((Self::World(serde_json::from_str(focus).ok()?), link));
        }
        let mut words = text.splitn(4, ' ');
        let name = words.next()?;
        let first = words.next()?.parse().ok()?;
        let second = words.next()?.parse().ok()?;
        let link = words.next()?;
        let job = match name {
            "origins" => Self::Origins((first > 0).then_some(second as usize)),
            "species" => Self::Species(first),
            "thumbnail" => Self::Thumbnail([first, second]),
            "overview" => Self::Overview([first, second]),
            "layout" => Self::Layout([first, second]),
            "pixels" => Self::Pixels([first, second]),
            "facts" => Self::Facts,
            "measure" => Self::Measure,
            "measure-seeds" => Self::MeasureSeeds(first..second),
            format => Self::Export(Format::named(format)?, Box::new(Link::read(link).view)),
        };
        Some((job, link))
    }

    fn run(self, recipe: &Recipe) -> Result<Vec<u8>, Box<dyn std::error::Error>> {
        let pixels = |[width, height]: [u32; 2]| Vec2::new(width as f32, height as f32);
        Ok(match self {
            Self::World(focus) => {
                let (content, recording) = focus.record(recipe)?;
                wire::encode(&content, &recording)?
            }
            Self::Origins(step) => wire::encode_origins(&recordings::origins(recipe, step)?),
            Self::Species(number) => {
                let picture = raster::species(&recipe.generate()?, number as usize);
                png::opaque(&picture.ok_or("this planet has no such species")?, None)?
            }
            Self::Export(format, view) => format.download(recipe, &view)?,
            Self::Thumbnail(size) => {
                png::opaque(&raster::thumbnail(&recipe.generate()?, pixels(size)), None)?
            }
            Self::Overview(size) => png::opaque(&raster::overview(&recipe.generate()?, pixels(size)), None)?,
            Self::Layout(size) => {
                png::opaque(&raster::overview(&building::layout(recipe)?, pixels(size)), None)?
            }
            Self::Pixels(size) => raster::overview(&recipe.generate()?, pixels(size)).texels().concat(),
            Self::Facts => {
                let (content, recording) = recipe.record(None)?;
                line_of(&authoring::facts(&content, &recording)).into_bytes()
            }
            Self::Measure => measure(recipe)?.into_bytes(),
            Self::MeasureSeeds(seeds) => {
                let line = |seed: u32| measure(&recipe.clone().with_seed(&seed.to_string())?);
                seeds.flat_map(|seed| (line(seed).unwrap_or_default() + "\n").into_bytes()).collect()
            }
        })
    }

    /// Begins this job on the world of `recipe`.
    pub fn start(&self, recipe: &Recipe) -> Ticket {
        let ticket = Ticket(NEXT_NUMBER.replace(NEXT_NUMBER.get().wrapping_add(1)));
        OUTCOMES.with_borrow_mut(|outcomes| outcomes.insert(ticket.0, None));
        match WORKER_POOL.get() {
            Some(pool) => (pool.submit)(ticket.0, &self.write(recipe)),
            None => deliver(ticket.0, work(&self.write(recipe))),
        }
        ticket
    }
}

fn measure(recipe: &Recipe) -> Result<String, Error> {
    Ok(line_of(&recipe.generate()?.metrics()))
}

fn line_of(metrics: &[(&str, f64)]) -> String {
    metrics.iter().map(|(name, value)| format!("{name}={value} ")).collect()
}

/// The names and values in one line of a [`Job::Measure`] or a [`Job::MeasureSeeds`].
pub fn measurements(line: &str) -> impl Iterator<Item = (&str, f64)> {
    let pairs = line.split(' ').filter_map(|pair| pair.split_once('='));
    pairs.filter_map(|(name, value)| Some((name, value.parse().ok()?)))
}

/// Does the job that `text` describes.
pub fn work(text: &str) -> Outcome {
    let (job, link) = Job::read(text).ok_or_else(|| Failure::new("this job is unknown"))?;
    job.run(&Recipe::from_link(link)?).map_err(|error| match error.downcast::<Error>() {
        Ok(of_the_core) => Failure::from(*of_the_core),
        Err(other) => Failure::new(other),
    })
}

/// Whoever does jobs in the background, and calls [`deliver`] for each.
#[derive(Clone, Copy)]
pub struct WorkerPool {
    pub submit: fn(u32, &str),
    pub cancel: fn(u32),
}

thread_local! {
    pub static WORKER_POOL: Cell<Option<WorkerPool>> = const { Cell::new(None) };
    static NEXT_NUMBER: Cell<u32> = const { Cell::new(0) };
    /// An entry for each ticket that is still held.
    static OUTCOMES: RefCell<FxHashMap<u32, Option<Outcome>>> = RefCell::default();
}

pub fn deliver(number: u32, outcome: Outcome) {
    OUTCOMES.with_borrow_mut(|outcomes| {
        outcomes.entry(number).and_modify(|slot| *slot = Some(outcome));
    });
}

/// A claim on a job's outcome. Dropping it cancels the job.
pub struct Ticket(u32);

impl Ticket {
    /// The outcome, once, when it has arrived.
    pub fn take(&self) -> Option<Outcome> {
        OUTCOMES.with_borrow_mut(|outcomes| outcomes.get_mut(&self.0)?.take())
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        OUTCOMES.with_borrow_mut(|outcomes| outcomes.remove(&self.0));
        if let Some(pool) = WORKER_POOL.get() {
            (pool.cancel)(self.0);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_place_of_a_fault_comes_back_from_a_worker_as_numbers() {
        let recipe = Recipe::new("dungeon.custom").unwrap().with("level", "S..\n.§G").unwrap();
        let sent = work(&Job::World(Focus::Finished).write(&recipe)).unwrap_err().write();
        let fault = Failure::read(&sent).in_text.unwrap();
        assert_eq!((fault.key.as_str(), fault.line, fault.column), ("level", 2, 2));
        assert_eq!(Failure::read("RuntimeError: unreachable"), Failure::new("RuntimeError: unreachable"));
    }

    #[test]
    fn a_world_that_cannot_be_sent_is_refused_with_its_cause() {
        let rules = format!("axiom: F\nangle increment: 1e308\nF -> F{}+F", ")".repeat(200));
        let recipe =
            Recipe::new("tree").unwrap().with("rules", &rules).unwrap().with("iterations", "2").unwrap();
        let failure = work(&Job::World(Focus::Finished).write(&recipe)).unwrap_err();
        assert!(failure.message.contains("too large"), "{failure}");
    }
}
