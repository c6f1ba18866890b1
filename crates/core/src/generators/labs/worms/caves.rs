//! Pockets, and the tunnels that thin worms dig.
//!
//! Source: Marttinen 2017, sections 5.1.2, 5.1.3 and 5.2.3. The least distance is from 7.2.6.

use super::idle;
use super::world::{World, disc, middle};
use crate::blocks::profile::Field;
use crate::blocks::worm::{Brood, Gait};
use crate::content::{Biome, Ink, Overlay};
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Point, Stream};

params! {
    pub(super) struct Settings {
        "Tunnels" at ["Tunnels"] {
            tunnels: Option<i32> = Param::integer("Tunnels", 0, 2000, 0).auto().help("How many worms dig."),
            length: i32 = Param::integer("Length", 1, 300, 64).unit("points").idle_when(idle::no_tunnels)
                .help("How many discs each worm digs."),
            diameter: i32 = Param::integer("Diameter", 2, 20, 5).unit("tiles").idle_when(idle::no_tunnels)
                .help("The Rover needs 3."),
            spacing: i32 = Param::integer("Spacing", 1, 12, 2).unit("tiles").idle_when(idle::no_tunnels)
                .help("From one disc to the next. The paper makes it equal to the diameter."),
            entrances: Option<i32> = Param::integer("Entrances", 0, 40, 0).auto().idle_when(idle::no_tunnels)
                .help("How many of the worms start at the surface."),
            separation: i32 = Param::integer("Least distance", 0, 60, 18).unit("tiles")
                .at(&["Pockets", "Tunnels"]).idle_when(idle::no_caves)
                .help("Between any two starts of tunnels or pockets. What finds no room is left out."),
        }
        "Pockets" at ["Pockets"] {
            pockets: Option<i32> = Param::integer("Pockets", 0, 1000, 0).auto().help("Small holes, lined with moss."),
            pocket_diameter: i32 = Param::integer("Pocket diameter", 3, 24, 7).unit("tiles")
                .idle_when(idle::no_pockets)
                .help("Each is about this high."),
        }
    }
}

/// On a map of the default size.
const USUAL_POCKETS: i32 = 10;
const USUAL_TUNNELS: i32 = 22;
/// The thickness of a pocket's moss.
const LINING: f64 = 2.5;
/// Pockets form only where their own map of noise is above this.
const POCKET_THRESHOLD: f64 = 0.1;
/// How many places are tried for each start.
const TRIES: usize = 24;
/// The columns at each side of the map in which nothing starts underground, and on the surface.
const MARGIN: i32 = 6;
const SURFACE_MARGIN: i32 = 8;
const COLUMNS_AN_ENTRANCE: i32 = 110;

pub(super) fn hollow_pockets(world: &mut World, settings: &Settings, trace: &mut Trace) {
    let noise = Field::new([40.0; 2], &mut world.streams.stage("pockets"));
    for number in 0..trace.chose("pockets", settings.pockets.unwrap_or(world.in_proportion(USUAL_POCKETS))) {
        let mut stream = world.streams.nested("pocket", number as u32).stage("place");
        let diameter = f64::from(settings.pocket_diameter) * stream.uniform(0.8, 1.2);
        let mut tries = (0..TRIES).map(|_| anywhere(world, &mut stream));
        let is_fit = |at: &Point| {
            noise.at(at.x.into(), at.y.into()) > POCKET_THRESHOLD && is_apart(world, *at, settings)
        };
        let Some(at) = tries.find(is_fit) else { continue };
        hollow_out(world, at, diameter, &mut stream);
        world.pockets.push(at);
        trace.step("Pockets", || {
            let caption = format!(
                "Pocket {}: the noise is high here, so a hole is made and lined with moss.",
                world.pockets.len()
            );
            let ring = |radius: f64, ink| Overlay::Circle(Overlay::centre(at), radius as f32, ink);
            Step::new(caption, world.picture())
                .with([ring(diameter + LINING, Ink::Focus), ring(settings.separation.into(), Ink::Guide)])
        });
    }
}

/// A disc, with a smaller lobe on each side that keeps it from being a perfect circle.
fn hollow_out(world: &mut World, at: Point, diameter: f64, stream: &mut Stream) {
    // In diameters of the disc.
    const SMALLEST_LOBE: f64 = 0.5;
    const LARGEST_LOBE: f64 = 0.8;
    const ASIDE: f64 = 0.45;
    const MOST_TILT: f64 = 0.25;
    let left = stream.uniform(SMALLEST_LOBE, LARGEST_LOBE);
    let right = stream.uniform(SMALLEST_LOBE, LARGEST_LOBE);
    let [x, y] = middle(at);
    for (side, size) in [(0.0, 1.0), (-1.0, left), (1.0, right)] {
        let lobe = [x + side * diameter * ASIDE, y + side * diameter * stream.uniform(-MOST_TILT, MOST_TILT)];
        disc(lobe, diameter * size + 2.0 * LINING).for_each(|row| world.biomes.fill(row, Biome::Moss));
        disc(lobe, diameter * size).for_each(|row| world.holes.fill(row, true));
    }
}

pub(super) fn dig_tunnels(world: &mut World, settings: &Settings, gait: &Gait, trace: &mut Trace) {
    let brood =
        Brood::new(gait, settings.length, settings.spacing.into(), &mut world.streams.stage("tunnels"));
    let count = trace.chose("tunnels", settings.tunnels.unwrap_or(world.in_proportion(USUAL_TUNNELS)));
    let entrances =
        trace.chose("entrances", settings.entrances.unwrap_or((world.width / COLUMNS_AN_ENTRANCE).max(1)));
    let diameter = f64::from(settings.diameter);
    for number in 0..count {
        let mut stream = world.streams.nested("tunnel", number as u32).stage("worm");
        let dives = number < entrances;
        let place = |attempt| {
            if dives {
                at_the_surface(world, (f64::from(number) + stream.unit()) / f64::from(entrances))
            } else if attempt == 0 {
                evenly(world, number, &mut stream)
            } else {
                anywhere(world, &mut stream)
            }
        };
        let is_fit = |at: &Point| is_apart(world, *at, settings) && !(dives && world.meadow.contains(&at.x));
        let mut fit = (0..TRIES).map(place).filter(is_fit);
        // An entrance belongs in a valley.
        let Some(start) = (if dives { fit.max_by_key(|at| at.y) } else { fit.next() }) else { continue };
        let worm = world.hatch(&brood, start, dives, &mut stream);
        for (place, girth) in &worm.0 {
            for row in disc(*place, diameter * girth) {
                world.holes.fill(row, true);
                world.biomes.fill(row, Biome::Tunnel);
            }
        }
        world.tunnels.push(start);
        trace.step("Tunnels", || {
            let way = if dives { "dives from the surface" } else { "follows the noise through the rock" };
            Step::new(
                format!("Worm {} {way}, digging a disc at each step.", world.tunnels.len()),
                world.picture(),
            )
            .with(worm.marks(diameter))
        });
    }
}

fn anywhere(world: &World, stream: &mut Stream) -> Point {
    world.underground(stream.between(MARGIN, world.width - 1 - MARGIN), stream.uniform(0.05, 0.95))
}

/// Steps by two irrational shares of the map, which spreads any number of starts without clumps.
fn evenly(world: &World, number: i32, stream: &mut Stream) -> Point {
    /// One over the plastic number and over its square, which do for a plane what the golden ratio does for a line.
    const STEPS: [f64; 2] = [0.754_877_7, 0.569_840_3];
    let [across, down] = STEPS.map(|step| (f64::from(number) * step + stream.uniform(0.0, 0.12)).fract());
    let x = MARGIN + (f64::from(world.width - 2 * MARGIN) * across) as i32;
    world.underground(x, 0.05 + 0.9 * down)
}

fn at_the_surface(world: &World, share: f64) -> Point {
    let x = SURFACE_MARGIN + (f64::from(world.width - 2 * SURFACE_MARGIN) * share) as i32;
    Point::new(x, world.skyline(x))
}

fn is_apart(world: &World, at: Point, settings: &Settings) -> bool {
    let mut offsets = world.pockets.iter().chain(&world.tunnels).map(|start| *start - at);
    offsets.all(|Point { x, y }| x * x + y * y >= settings.separation.pow(2))
}
