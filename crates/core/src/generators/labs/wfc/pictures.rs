//! The mosaic, and the steps of its timeline.

use super::Settings;
use super::pins::Pin;
use super::sample::Sample;
use crate::basics::text::counted;
use crate::blocks::wfc::patterns::Patterns;
use crate::blocks::wfc::search::{Effort, Event};
use crate::blocks::wfc::wave::Wave;
use crate::content::{Content, Ink, Mosaic, Overlay, Tally};
use crate::trace::Step;
use crate::{Grid, Point, Rect};

pub(super) struct Pictures<'a> {
    sample: &'a Sample,
    patterns: &'a Patterns,
    pins: &'a [Pin],
    output: Rect,
}

impl<'a> Pictures<'a> {
    pub fn new(sample: &'a Sample, patterns: &'a Patterns, pins: &'a [Pin], settings: &Settings) -> Self {
        Self { sample, patterns, pins, output: Rect::new(0, 0, settings.width, settings.height) }
    }

    pub fn finished(&self, wave: &Wave, effort: Effort) -> Mosaic {
        let mut is_used = vec![false; self.patterns.all.len()];
        for place in 0..(wave.places.width * wave.places.height) as usize {
            wave.options(place).for_each(|number| is_used[number] = true);
        }
        let mut mosaic =
            self.mosaic(Grid::from_fn(self.output.width, self.output.height, |cell| wave.colour(cell)));
        mosaic.tally.patterns_used = is_used.iter().filter(|is_used| **is_used).count() as u32;
        (mosaic.tally.choices, mosaic.tally.backtracks) = (effort.choices, effort.backtracks);
        mosaic
    }

    pub fn sample(&self) -> Step {
        let (n, middle) = (self.patterns.n, self.sample.cells.bounds().centre());
        let caption = format!("A window of {n}×{n} slides over the sample. Whatever it shows is a pattern.");
        Step::new(caption, Content::Mosaic(self.mosaic(self.sample.cells.map(Some))))
            .with([Overlay::Rect(Rect::new(middle.x - n / 2, middle.y - n / 2, n, n), Ink::Focus)])
    }

    /// All patterns side by side, with gaps between.
    pub fn patterns(&self) -> Step {
        let (count, n) = (self.patterns.all.len() as i32, self.patterns.n);
        let columns = (count * 4 / 3).isqrt().max(1);
        let rows = (count + columns - 1) / columns;
        let cells = Grid::from_fn(columns * (n + 1) - 1, rows * (n + 1) - 1, |Point { x, y }| {
            let pattern = self.patterns.all.get((y / (n + 1) * columns + x / (n + 1)) as usize)?;
            let within = Point::new(x % (n + 1), y % (n + 1));
            (within.x < n && within.y < n).then(|| pattern.colour(within))
        });
        let caption = format!(
            "The sample has {}. Two may lie a step apart if they agree where they overlap.",
            counted(count as usize, "different pattern")
        );
        Step::new(caption, Content::Mosaic(self.mosaic(cells)))
    }

    pub fn beginning(&self, wave: &Wave) -> Step {
        self.step(
            wave,
            "Each place may be any pattern that fits. A dot has the mean colour of what its cell may become.",
        )
    }

    pub fn event(&self, wave: &Wave, event: &Event) -> Step {
        match *event {
            Event::Chose { place, options, moment } => {
                let (narrowed, count) = self.changed_since(wave, moment);
                let caption = format!(
                    "No place has fewer patterns left than this one, with {options}. One is chosen, and that narrows {}.",
                    counted(count - 1, "other place")
                );
                self.step(wave, caption).with([narrowed, self.window(wave, place, Ink::Focus)])
            }
            Event::Stuck { place } => self.stuck(wave, place),
            Event::Undid { choices: 1, moment } => self
                .step(wave, "The last choice is undone, and its pattern is ruled out there.")
                .with([self.changed_since(wave, moment).0]),
            Event::Undid { choices, .. } => self
                .step(wave, format!("The mistake must be older, so the last {choices} choices are undone.")),
        }
    }

    pub fn stuck(&self, wave: &Wave, place: usize) -> Step {
        let [x, y] = Overlay::centre(wave.point_of(place));
        let label = Overlay::Label([x + 1.0, y - 2.5], "No pattern fits".to_owned(), Ink::Rejected);
        self.step(wave, "A contradiction: no pattern agrees with all that lies round this place.")
            .with([self.window(wave, place, Ink::Rejected), label])
    }

    pub fn pin_marks(&self) -> Vec<Overlay> {
        self.pins.iter().map(|pin| Overlay::Circle(Overlay::centre(pin.at), 0.3, Ink::Group(0))).collect()
    }

    fn mosaic(&self, cells: Grid<Option<u8>>) -> Mosaic {
        let tally = Tally { patterns: self.patterns.all.len() as u32, ..Tally::default() };
        Mosaic { cells, legend: self.sample.legend.clone(), tally, guesses: None }
    }

    fn window(&self, wave: &Wave, place: usize, ink: Ink) -> Overlay {
        let (corner, n) = (wave.point_of(place), self.patterns.n);
        Overlay::Rect(Rect::new(corner.x, corner.y, n, n).overlap(self.output), ink)
    }

    /// The places that have lost patterns, tinted by how soon, and their number.
    fn changed_since(&self, wave: &Wave, moment: usize) -> (Overlay, usize) {
        let changes = &wave.changes()[moment..];
        let mut heat = Grid::new(self.output.width, self.output.height, 0);
        for (order, place) in changes.iter().enumerate().rev() {
            heat[wave.point_of(*place as usize)] = (255 - 200 * order / changes.len()) as u8;
        }
        let count = heat.cells().iter().filter(|heat| **heat > 0).count();
        (Overlay::Heat(heat), count)
    }

    /// The wave as it stands. A cell is decided once all its patterns give it the same colour.
    fn step(&self, wave: &Wave, caption: impl Into<String>) -> Step {
        let (n, legend) = (self.patterns.n, &self.sample.legend);
        let sets_at = |within: Point| {
            let of_colour = |colour| self.patterns.such_that(|pattern| pattern.colour(within) == colour);
            Vec::from_iter((0..legend.len() as u8).map(of_colour))
        };
        let sets: Vec<_> = Rect::new(0, 0, n, n).points().map(sets_at).collect();
        let mut guesses = Grid::new(self.output.width, self.output.height, [0; 3]);
        let cells = Grid::from_fn(self.output.width, self.output.height, |cell| {
            let (place, within) = wave.place_over(cell);
            let (total, mut sum, mut decided) = (wave.count(place) as u32, [0; 3], None);
            for (colour, set) in sets[(within.y * n + within.x) as usize].iter().enumerate() {
                let count: u32 = set.iter().zip(wave.set(place)).map(|(a, b)| (a & b).count_ones()).sum();
                for (sum, channel) in sum.iter_mut().zip(legend[colour].colour) {
                    *sum += count * u32::from(channel);
                }
                if count == total {
                    decided = Some(colour as u8);
                }
            }
            guesses[cell] = sum.map(|channel| (channel / total) as u8);
            decided
        });
        Step::new(caption, Content::Mosaic(Mosaic { guesses: Some(guesses), ..self.mosaic(cells) }))
            .with(self.pin_marks())
    }
}
