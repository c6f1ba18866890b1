//! The planet's caves and their openings.
//!
//! Idea: fill the ground with noise and let an automaton smooth it. The automaton magnifies small
//! differences in how much rock it starts with, so a faint grain in the noise is enough to steer it
//! towards halls, strata, chimneys or winding tubes.
//!
//! Source: Broman et al. 2018, section 4.3.4. The grain is not in the paper.
//!
//! Trade-off: one rule gives many styles, but none of them is sure to be connected.

use std::f64::consts::PI;

use crate::basics::text::counted;
use crate::blocks::automaton::{Automaton, Neighbourhood, Rule, Setup};
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::blocks::profile::Field;
use crate::content::exploration::Landform;
use crate::content::{Ink, Overlay, PlanetType, Tile, TileMap, rounded};
use crate::generators::space::idle;
use crate::generators::space::landforms;
use crate::generators::space::site::Site;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Point, Rect, Stream};

params! {
    pub(crate) struct Settings {
        "Caves" at ["Caves", "Smoothing"] {
            birth: i32 = Param::integer("Birth limit", 3, 8, 5).idle_when(idle::without_iterations)
                .help("A cell opens with more open neighbours than this."),
            death: i32 = Param::integer("Death limit", 0, 5, 3).idle_when(idle::without_iterations)
                .help("A cell closes with fewer open neighbours than this."),
            fill: i32 = Param::integer("Rock at the start", 30, 70, 49).unit("%").idle_when(idle::in_a_vault)
                .help("The chance that a cell begins as rock."),
            iterations: i32 = Param::integer("Iterations", 0, 30, 14).idle_when(idle::in_a_vault)
                .help("Half come before the openings and half after."),
            grain: Option<i32> = Param::integer("Grain", 0, 30, 0).auto().unit("%")
                .at(&["Caves"]).idle_when(idle::in_a_vault)
                .help("How far that chance swings from place to place. The paper has none."),
            grain_size: Option<i32> = Param::integer("Grain size", 8, 48, 8).auto().unit("tiles")
                .at(&["Caves"]).idle_when(idle::without_grain)
                .help("Small for warrens, large for halls."),
            stretch: Option<f64> = Param::decimal("Stretch", 0.3, 3.0, 1.0).auto().unit("×")
                .at(&["Caves"]).idle_when(idle::without_grain)
                .help("Below 1 the caves are chimneys, above 1 they lie in layers."),
            openings: Option<i32> = Param::integer("Openings", 2, 8, 2).auto().only_with("landform", "hills")
                .at(&["Openings"]).idle_when(idle::in_a_vault)
                .help("Shafts from the surface into the caves."),
            connect: bool = Param::switch("Connect the caves", true)
                .at(&["Passages", "Pools"]).idle_when(idle::in_a_vault)
                .help("Dig tunnels until the Rover can reach every cave."),
        }
    }
}

/// The rows under the surface that the automaton leaves solid.
const CRUST: i32 = 4;
const COLUMNS_AN_OPENING: i32 = 50;

impl Settings {
    fn rule(&self) -> Rule {
        Rule::new(Neighbourhood::Both, self.birth, self.death)
    }
}

pub(crate) fn hollow(site: &mut Site, settings: &Settings, trace: &mut Trace) {
    let mut cave = first_half(site, settings, trace);
    let second_half = settings.iterations / 2 + 1..=settings.iterations;
    smooth(site, &mut cave, settings.rule(), "Smoothing", second_half, trace);
    site.tiles = site.hollowed(&cave.alive);
}

/// What the automaton does next to `map`, which shows it before or after the shafts were sunk.
pub(crate) fn automaton_setup(site: &Site, settings: &Settings, map: &TileMap) -> Setup {
    let cave = first_half(site, settings, &mut Trace::idle());
    // A cell that is fixed open but still solid belongs to a shaft that is yet to be sunk.
    let awaits_a_shaft = |point: Point| cave.fixed.get(point) && cave.alive.get(point) && map.is_solid(point);
    let fixed = if site.tiles.bounds().points().any(awaits_a_shaft) { shell(site) } else { cave.fixed };
    Setup { rule: settings.rule(), fixed, cleans_up: true, wall_threshold: None }
}

/// Noise, half of the iterations and the openings.
fn first_half(site: &Site, settings: &Settings, trace: &mut Trace) -> Automaton {
    let mut cave = scatter(site, settings.fill, &Grain::of(site, settings, trace));
    trace.step("Caves", || {
        let caption =
            format!("Under the crust, each cell is rock with a chance of about {}%.", settings.fill);
        Step::new(caption, site.picture_of(&cave.alive))
    });
    smooth(site, &mut cave, settings.rule(), "Caves", 1..=settings.iterations / 2, trace);
    if has_hills(site) {
        let natural = (site.width / COLUMNS_AN_OPENING).clamp(2, 8);
        let openings = trace.chose("openings", settings.openings.unwrap_or(natural));
        open_to_the_sky(site, &mut cave, openings, trace);
    }
    cave
}

fn has_hills(site: &Site) -> bool {
    site.planet.landform().is_none_or(|landform| landform == Landform::Hills)
}

/// The pattern in a planet's rock.
struct Grain {
    field: Field,
    strength: f64,
    /// How many rows the layers sink with each column.
    tilt: f64,
    /// From 0, where caves form in the field's hollows, to 1, where they follow its contours.
    winding: f64,
    /// How much more rock there is at the bottom than at the top, as a share of `strength`.
    settling: f64,
    /// How much more rock there is everywhere, likewise: from great halls to thin tubes.
    tightness: f64,
}

/// What a climate does to the grain.
struct Rock {
    /// The least and the most.
    stretch: [f64; 2],
    winding: f64,
}

/// Lava leaves tubes, sand lies in beds, and ice cracks from top to bottom.
fn rock_of(climate: PlanetType) -> Rock {
    match climate {
        PlanetType::Lava => Rock { stretch: [0.8, 1.6], winding: 1.0 },
        PlanetType::Desert => Rock { stretch: [1.6, 3.0], winding: 0.3 },
        PlanetType::Verdant => Rock { stretch: [0.8, 1.6], winding: 0.3 },
        PlanetType::Ice => Rock { stretch: [0.35, 0.9], winding: 0.4 },
    }
}

impl Grain {
    fn of(site: &Site, settings: &Settings, trace: &mut Trace) -> Self {
        let planet = &site.planet;
        let mut stream = site.streams.stage("grain");
        let Rock { stretch: [least, most], winding } = rock_of(planet.kind);
        let strength = stream.between(14, 30);
        // Weak gravity lets wide roofs stand.
        let size = (stream.uniform(14.0, 40.0) + 8.0 * (1.0 - planet.gravity)).clamp(12.0, 48.0) as i32;
        let stretch = rounded(stream.uniform(least, most), 2);
        let size = f64::from(trace.chose("grain_size", settings.grain_size.unwrap_or(size)));
        let stretch = trace.chose("stretch", settings.stretch.unwrap_or(stretch));
        // It both widens and flattens the grain, so each of the two gets less than all of it.
        let stretch = libm::pow(stretch, 0.75);
        Self {
            strength: f64::from(trace.chose("grain", settings.grain.unwrap_or(strength))),
            tilt: stream.uniform(-0.35, 0.35),
            winding: (winding + stream.uniform(-0.8, 0.8)).clamp(0.0, 1.0),
            settling: stream.uniform(-0.6, 0.6),
            tightness: stream.uniform(-0.15, 0.12),
            field: Field::new([size * stretch, size / stretch], &mut stream),
        }
    }

    /// What is added to the chance of rock, in percent.
    fn at(&self, point: Point, height: i32) -> f64 {
        let (x, y) = (f64::from(point.x), f64::from(point.y));
        let value = self.field.at(x, y - self.tilt * x);
        // Lowest where the field crosses zero, which it does along winding lines.
        let contours = (4.0 * value.abs() - 1.0).min(0.6);
        let pattern = value * (1.0 - self.winding) + contours * self.winding;
        // The middle of the underground is about 0.65 of the way down the map.
        let below_the_middle = y / f64::from(height) - 0.65;
        self.strength * (pattern + self.tightness + self.settling * below_the_middle)
    }
}

/// The sky, the crust and the bedrock, which the automaton leaves alone.
fn shell(site: &Site) -> BitGrid {
    if !has_hills(site) {
        // Here the crust is all the rock that is near something else, on any side.
        let mut inside = BitGrid::from_grid(&site.tiles, |tile| tile == Tile::Rock)
            .zip(&site.kept, |rock, kept| rock & !kept);
        for side in Point::SIDES.repeat(CRUST as usize - 1) {
            inside = inside.zip(&inside.looking(side), |own, beside| own & beside);
        }
        return inside.zip(&inside, |inside, _| !inside);
    }
    BitGrid::from_fn(site.width, site.height, |point| {
        site.depth(point) < CRUST || site.tiles[point] == Tile::Bedrock
    })
}

fn scatter(site: &Site, fill: i32, grain: &Grain) -> Automaton {
    let fixed = shell(site);
    let mut alive = BitGrid::from_grid(&site.tiles, |tile| tile == Tile::Sky);
    let solidity = site.planet.landform().map_or(0.0, |landform| landforms::row(landform).solidity);
    for y in 0..site.height {
        // A stream for each row, and a draw for each cell, keep the caves when the hills move.
        let mut stream = site.streams.nested("row", y as u32).stage("fill");
        for point in Rect::new(0, y, site.width, 1).points() {
            let roll = 100.0 * stream.unit();
            if !fixed.get(point) {
                alive.set(point, roll >= f64::from(fill) + solidity + grain.at(point, site.height));
            }
        }
    }
    Automaton { alive, fixed }
}

fn smooth(
    site: &Site,
    cave: &mut Automaton,
    rule: Rule,
    stage: &'static str,
    iterations: std::ops::RangeInclusive<i32>,
    trace: &mut Trace,
) {
    for iteration in iterations {
        // Every cell counts its open neighbours, and all obey the rule at once.
        let changed = cave.step(rule) as usize;
        // The rule leaves lone cells in a checkerboard, which the paper flips.
        let flipped = cave.clean_checkers();
        trace.step(stage, || {
            let caption = format!(
                "Iteration {iteration}: the rule changes {} and the clean-up {flipped}.",
                counted(changed, "cell")
            );
            Step::new(caption, site.picture_of(&cave.alive))
        });
    }
}

/// Sinks one shaft in each of `openings` equal stretches of the surface, so that they spread out.
fn open_to_the_sky(site: &Site, cave: &mut Automaton, openings: i32, trace: &mut Trace) {
    const LARGE_CAVE: u32 = 60;
    const TRIES: usize = 12;
    const MARGIN: i32 = 6;
    let large_caves = Regions::of(&cave.alive).without_pockets(LARGE_CAVE);
    let deepest = site.height / 4;
    let depth_of_cave = |x: i32| {
        let top = site.skyline[x as usize];
        (CRUST..deepest).find(|depth| large_caves.get(Point::new(x, top + depth))).unwrap_or(deepest)
    };
    let mut stream = site.streams.stage("openings");
    let border = |number: i32| MARGIN + (site.width - 2 * MARGIN) * number / openings;
    for number in 0..openings {
        let (left, right) = (border(number), border(number + 1));
        let inset = (right - left) / 6;
        let tries = (0..TRIES).map(|_| stream.between(left + inset, right - 1 - inset));
        let x = tries.min_by_key(|x| depth_of_cave(*x)).unwrap_or(left);
        let mouth = Point::new(x, site.skyline[x as usize]);
        let depth = depth_of_cave(x);
        sink_shaft(site, cave, mouth, depth, &mut stream);
        trace.step("Openings", || {
            let number = number + 1;
            let caption = if depth < deepest {
                format!("Opening {number}: a large cave lies {depth} tiles down, so a shaft is sunk to it.")
            } else {
                format!("Opening {number}: no large cave is near, so the shaft ends in rock.")
            };
            let shaft = Rect::new(x - 4, mouth.y - 2, 9, depth + 5);
            Step::new(caption, site.picture_of(&cave.alive)).with([Overlay::Rect(shaft, Ink::Focus)])
        });
    }
}

/// A winding funnel whose cells are fixed open, so that later iterations smooth it but cannot close it.
fn sink_shaft(site: &Site, cave: &mut Automaton, mouth: Point, depth: i32, stream: &mut Stream) {
    let sway = stream.uniform(-0.3, 0.3) * f64::from(depth.min(14));
    let ripple = stream.uniform(0.5, 0.9);
    // Whole half-turns, so that it still ends over the cave that it was aimed at.
    let bends = f64::from(1 + depth / 12) * PI / f64::from(depth);
    for y in 0..=mouth.y + depth + 1 {
        let down = f64::from((y - mouth.y).max(0));
        let middle = mouth.x + (sway * libm::sin(down * bends)).round() as i32;
        // Wide above the ground, and narrow from the mouth down.
        let reach = (4 - (y - mouth.y + 3) / 2).clamp(2, 4);
        // The walls give way by a tile, to the left and the right in turn.
        let bulge = (0.9 * libm::sin(down * ripple)).round() as i32;
        let row = Rect::new(middle - reach - bulge.max(0), y, 2 * reach + 1 + bulge.abs(), 1);
        for point in row.points() {
            if site.tiles.get(point).is_some_and(|tile| tile != Tile::Bedrock) {
                cave.alive.set(point, true);
                cave.fixed.set(point, true);
            }
        }
    }
}
