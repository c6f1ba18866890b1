//! `galaxy`: a spiral or a crystal of named stars.
//!
//! Idea: scatter stars on bell curves, in a round core and along straight arms. Then turn each star
//! about the centre, the further out the more, which bends the arms into a spiral. The second shape
//! scatters them along the branches of an [`aggregation`](super::aggregation) instead.
//!
//! Source: Broman et al. 2018, sections 3.2.3, 4.3.2 and 4.4.2.
//!
//! Trade-off: each star is worked out alone, so it is fast and one star can be looked up without
//! the others. But no star pulls on another: the shape is drawn, not simulated.

use std::f64::consts::TAU;

use super::aggregation::{self, Particle};
use super::lab::names_lab;
use super::mystery;
use super::star::{self, Names};
use crate::basics::choice::choices;
use crate::basics::text::counted;
use crate::content::{Content, Galaxy, Ink, Overlay, Star, rounded};
use crate::params::{Param, params};
use crate::recipe::generator::Lab;
use crate::trace::{Step, Trace};
use crate::{Error, Family, Generator, Preset, Recipe, Streams};

pub(crate) static GENERATOR: Generator = Generator {
    id: "galaxy",
    title: "Galaxy",
    summary: "A core and straight arms of stars, swirled into a spiral.",
    family: Family::Astroarchaeology,
    presets: &[
        Preset { name: "Grand design", values: "arms=2&swirl=1.1&spread=0.45&stars=6000" },
        Preset { name: "Pinwheel", values: "arms=6&swirl=0.4&spread=0.25&core=12&stars=8000" },
        Preset { name: "Elliptical", values: "arms=2&swirl=0&spread=1&core=60" },
        Preset { name: "Crystal", values: "shape=aggregation&arms=5&swirl=0&spread=0.25&core=4&stars=8000" },
    ],
    settings: &[Settings::PARAMS],
    run: generate,
    cost: |recipe| recipe.growth(&[("stars", 6000)]),
    labs: &[Lab {
        stages: &["Stars"],
        recipe: |recipe, _| {
            names_lab(recipe, star::NAMES, star::name_lengths(Layout::new(recipe).settings.shortest_name))
        },
    }],
    ..Generator::PLAIN
};

choices! {
    pub(super) enum Shape {
        Spiral = ("spiral", "Spiral"),
        Aggregation = ("aggregation", "Aggregation"),
    }
}

params! {
    pub(super) struct Settings {
        "Galaxy" at ["Arms", "Branches"] {
            shape: Shape = Param::choice("Shape", Shape::CHOICES, "spiral")
                .help("Straight arms, or branches that grow as wandering particles stick."),
            stars: i32 = Param::integer("Stars", 100, 100_000, 3000).at(&["Core", "Arms", "Branches", "Stars"])
                .help("Each has a name and planets of its own."),
            arms: i32 = Param::integer("Arms", 2, 6, 3).help("They are spread evenly round the core."),
            swirl: f64 = Param::decimal("Swirl", 0.0, 2.0, 0.75).unit("turns").at(&["Swirl"])
                .help("How far the rim is turned against the centre."),
            spread: f64 = Param::decimal("Arm width", 0.0, 1.0, 0.4).help("How far stars stray from their arm."),
            core: i32 = Param::integer("Core", 0, 80, 18).unit("%").at(&["Core"])
                .help("The share of the stars that is in the core."),
            shortest_name: i32 = Param::integer("Shortest name", 4, 6, 4).in_version(3, "5").unit("letters").at(&["Stars"])
                .help("Names of four letters are often everyday words, such as None."),
            mystery: bool = Param::switch("Mystery", false).in_version(2, "true").at(&["Stars", "Clues"])
                .help("Planets have landforms, life and ruins with a past, and clues about the aliens' home make a puzzle."),
        }
    }
}

pub(super) const RADIUS: f64 = 1000.0;
/// How far out arms and branches reach, as a share of the radius.
const RIM: f64 = 0.96;
/// The share of an arm's stars that stray further than the rest, and how many times as far.
const STRAGGLERS: f64 = 0.15;
const STRAGGLING: f64 = 2.5;

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let layout = Layout::new(recipe);
    let settings = &layout.settings;
    let places = scatter(&layout, trace);
    let positions = swirl(&places, settings.swirl, trace);

    let mut names = Names::new(layout.streams, settings.shortest_name);
    let home = layout.home();
    let mut galaxy = Galaxy { stars: Vec::new(), home: home.number as usize, mystery: None };
    for (number, (place, at)) in (0..).zip(places.iter().zip(positions)) {
        galaxy.stars.push(layout.finish(number, place.part, at, names.of(number), home));
    }
    trace.step("Stars", || {
        Step::new("Each star draws a class, a mass, a temperature and a name.", galaxy.clone())
    });
    // Each star has been given its presence, by its distance from the home.
    trace.step("Aliens", || {
        let centre = home.at.map(|coordinate| coordinate as f32);
        let rings = [30.0, 300.0, 600.0, 900.0].map(|radius| Overlay::Circle(centre, radius, Ink::Focus));
        Step::new("One star is the aliens' home. Their presence fades with distance from it.", galaxy.clone())
            .with(rings)
    });
    if settings.mystery {
        galaxy.mystery = Some(mystery::pose(&galaxy, layout.streams, trace));
    }
    Ok(galaxy.into())
}

/// Puts the stars in the core, and then along each straight arm or round the crystal's branches.
fn scatter(layout: &Layout, trace: &mut Trace) -> Vec<Place> {
    const GROWTH_STEPS: i32 = 24;
    let lots: Vec<Lot> = (0..layout.settings.stars as u32).map(|number| layout.draw_lot(number)).collect();
    let mut places: Vec<Option<Place>> = vec![None; lots.len()];
    // Places the stars of some parts, and returns how many those are.
    let settle = |places: &mut [Option<Place>], is_due: &dyn Fn(Option<i32>) -> bool| {
        let mut count = 0;
        for (lot, place) in lots.iter().zip(places).filter(|(lot, _)| is_due(lot.part)) {
            *place = Some(layout.place(*lot));
            count += 1;
        }
        count
    };
    let picture = |places: &[Option<Place>]| unnamed(places.iter().flatten().map(|place| place.at));

    let count = settle(&mut places, &|part| part.is_none());
    trace.step("Core", || {
        let caption = format!("The core: {} on a bell curve round the centre.", counted(count, "star"));
        Step::new(caption, picture(&places))
    });
    if layout.settings.shape == Shape::Spiral {
        for arm in 0..layout.settings.arms {
            let count = settle(&mut places, &|part| part == Some(arm));
            trace.step("Arms", || {
                let caption =
                    format!("Arm {}: {} scattered along a straight line.", arm + 1, counted(count, "star"));
                Step::new(caption, picture(&places))
            });
        }
    } else {
        let stuck_by = |step: i32| layout.particles.len() as i32 * step / GROWTH_STEPS;
        for step in 1..=GROWTH_STEPS {
            let newest = stuck_by(step - 1)..stuck_by(step);
            settle(&mut places, &|part| part.is_some_and(|particle| newest.contains(&particle)));
            trace.step("Branches", || {
                let caption =
                    format!("{} particles have wandered in and stuck. Stars gather round each.", newest.end);
                Step::new(caption, picture(&places))
            });
        }
    }
    places.into_iter().flatten().collect()
}

/// Turns each star about the centre, which bends the arms. Returns where they end up.
fn swirl(places: &[Place], turns: f64, trace: &mut Trace) -> Vec<[f64; 2]> {
    const STEPS: i32 = 12;
    let turned = |turns: f64| places.iter().map(move |place| place.swirled(turns));
    for step in 1..=STEPS {
        let so_far = turns * f64::from(step) / f64::from(STEPS);
        trace.step("Swirl", || {
            let degrees = so_far * 360.0;
            let caption =
                format!("Stars turn about the centre, the outer ones most: {degrees:.0}° at the rim.");
            Step::new(caption, unnamed(turned(so_far)))
        });
    }
    turned(turns).collect()
}

/// A picture of stars that have only their places so far.
fn unnamed(positions: impl Iterator<Item = [f64; 2]>) -> Galaxy {
    Galaxy { stars: positions.map(star::blank).collect(), home: 0, mystery: None }
}

/// What chance decides of a star's place.
#[derive(Clone, Copy)]
struct Lot {
    /// The arm or the particle that it belongs to; `None` in the core.
    part: Option<i32>,
    /// How far it is from the middle of that, to the right and down, in standard deviations.
    stray: [f64; 2],
    /// On an arm: how far out it is, as a share of the radius, and whether it strays further than most.
    along: f64,
    straggles: bool,
}

/// The aliens' star.
#[derive(Clone, Copy)]
struct Home {
    number: u32,
    at: [f64; 2],
}

/// Where a star is before the swirl.
#[derive(Clone, Copy)]
struct Place {
    /// As its lot says.
    part: Option<i32>,
    at: [f64; 2],
    /// The distance from the centre that decides how far it is turned. Arm stars take that of
    /// their place on the arm, or the swirl would squeeze the arm into a thread.
    leverage: f64,
}

impl Place {
    fn loose(part: Option<i32>, at: [f64; 2]) -> Self {
        Self { part, at, leverage: libm::hypot(at[0], at[1]) }
    }

    fn swirled(self, turns: f64) -> [f64; 2] {
        let outwards = self.leverage / RADIUS;
        // Winding less towards the rim keeps the outer arms apart, as in real spirals.
        // The logarithms run from 0 at the centre to 1 at the rim.
        rotated(self.at, turns * TAU * libm::log(1.0 + 3.0 * outwards) / libm::log(4.0))
    }
}

fn rotated([x, y]: [f64; 2], angle: f64) -> [f64; 2] {
    let (sin, cos) = libm::sincos(angle);
    [x * cos - y * sin, x * sin + y * cos]
}

/// A galaxy whose stars are worked out on demand.
pub(super) struct Layout {
    /// The branches of an aggregation. A spiral has none.
    particles: Vec<Particle>,
    settings: Settings,
    streams: Streams,
}

impl Layout {
    pub fn new(recipe: &Recipe) -> Self {
        let mut settings = Settings::read(recipe);
        let streams = recipe.streams();
        let mut particles = Vec::new();
        if settings.shape == Shape::Aggregation {
            particles = aggregation::grow(settings.arms, streams);
            // A full swirl would smear the branches into rings.
            settings.swirl /= 4.0;
        }
        Self { particles, settings, streams }
    }

    /// Star `number`, exactly as it stands in the whole galaxy.
    pub fn star(&self, number: u32) -> Star {
        let place = self.place(self.draw_lot(number));
        let at = place.swirled(self.settings.swirl);
        self.finish(
            number,
            place.part,
            at,
            Names::new(self.streams, self.settings.shortest_name).of(number),
            self.home(),
        )
    }

    fn home(&self) -> Home {
        let number = self.streams.stage("home").between(0, self.settings.stars - 1) as u32;
        Home { number, at: self.place(self.draw_lot(number)).swirled(self.settings.swirl) }
    }

    fn draw_lot(&self, number: u32) -> Lot {
        let mut stream = self.streams.nested("star", number).stage("place");
        let in_core = stream.between(0, 99) < self.settings.core;
        let stray = [stream.gaussian(), stream.gaussian()];
        let lot = Lot { part: None, stray, along: 0.0, straggles: false };
        if in_core {
            return lot;
        }
        if self.settings.shape == Shape::Aggregation {
            return Lot { part: Some(stream.index(self.particles.len()) as i32), ..lot };
        }
        let arm = stream.between(0, self.settings.arms - 1);
        // The tail of the bell curve is folded back in, so that the galaxy has a rim.
        let along = (0.45 + 0.27 * stream.gaussian()).abs() % RIM;
        Lot { part: Some(arm), stray, along, straggles: stream.chance(STRAGGLERS) }
    }

    fn place(&self, lot: Lot) -> Place {
        let Lot { part, stray: [stray_x, stray_y], along, straggles } = lot;
        let Some(number) = part else {
            // A core with more stars is wider too, or it would be one white spot.
            let deviation = RADIUS * (0.06 + 0.003 * f64::from(self.settings.core));
            return Place::loose(part, [stray_x * deviation, stray_y * deviation]);
        };
        if self.settings.shape == Shape::Aggregation {
            let [x, y] = self.particles[number as usize].map(|coordinate| coordinate * RADIUS * RIM);
            let deviation = RADIUS * (0.003 + 0.022 * self.settings.spread);
            return Place::loose(part, [x + stray_x * deviation, y + stray_y * deviation]);
        }
        let looseness = if straggles { STRAGGLING } else { 1.0 };
        let arm_width = RADIUS * (0.004 + 0.09 * self.settings.spread);
        let narrowing = 1.1 - 0.4 * along;
        let deviation = arm_width * looseness * narrowing;
        let on_first_arm = [along * RADIUS + stray_x * deviation, stray_y * deviation];
        Place {
            part,
            leverage: along * RADIUS,
            at: rotated(on_first_arm, TAU * f64::from(number) / f64::from(self.settings.arms)),
        }
    }

    /// The star that has come to lie at `[x, y]`, in the given `part` of the galaxy.
    fn finish(&self, number: u32, part: Option<i32>, [x, y]: [f64; 2], name: String, home: Home) -> Star {
        let streams = self.streams.nested("star", number);
        let from_home = libm::hypot(x - home.at[0], y - home.at[1]) / RADIUS;
        let alien_presence =
            if number == home.number { 1.0 } else { star::alien_presence(from_home, streams) };
        let star::Physique { class, mass, temperature } = star::physique(part.is_none(), streams);
        let has_arm = self.settings.mystery && self.settings.shape == Shape::Spiral;
        let arm = has_arm.then(|| part.map_or(0, |arm| arm as u8 + 1));
        Star { name, x: rounded(x, 2), y: rounded(y, 2), class, temperature, mass, alien_presence, arm }
    }
}
