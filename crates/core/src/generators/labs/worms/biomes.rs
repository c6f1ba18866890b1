//! Biomes, painted into the rock by thick worms.
//!
//! Source: Marttinen 2017, section 5.2.2. Depth and blending are from 7.2.1.

use super::idle;
use super::world::{SOIL, World, disc};
use crate::blocks::worm::{Brood, Gait, Wave};
use crate::content::Biome::{self, *};
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Grid, Point, Rect};

params! {
    pub(super) struct Settings {
        "Biomes" at ["Biomes"] {
            biome_worms: Option<i32> = Param::integer("Biome worms", 0, 1000, 0).auto().help("Thick worms that paint the rock."),
            biome_diameter: i32 = Param::integer("Biome diameter", 6, 60, 26).unit("tiles")
                .idle_when(idle::no_biome_worms)
                .help("How thick those worms are."),
            biome_length: i32 = Param::integer("Biome length", 1, 60, 16).unit("points")
                .idle_when(idle::no_biome_worms)
                .help("How many discs each of them paints."),
            by_depth: bool = Param::switch("Biomes by depth", true).help("Each biome keeps to its own layers."),
            blend: i32 = Param::integer("Blending", 0, 12, 3).unit("tiles").at(&["Blending"])
                .help("How far one biome is sprinkled into the next."),
        }
    }
}

/// What a worm may paint, in each layer from the top down.
const LAYERS: [[Biome; 3]; 4] =
    [[Desert, Tundra, Jungle], [Fungus, Jungle, Fungus], [Crystal, Fungus, Crystal], [Magma, Crystal, Magma]];
const ANYWHERE: &[Biome] = &[Desert, Tundra, Jungle, Fungus, Crystal, Magma];
const USUAL_WORMS: i32 = 14;
/// The discs overlap this much, so that a worm's sides are smooth.
const DISCS_IN_A_DIAMETER: f64 = 4.0;
/// A worm that keeps to its layer takes only this share of each step up or down.
const CLIMB_WITHIN_A_LAYER: f64 = 0.35;

pub(super) fn paint(world: &mut World, settings: &Settings, gait: &Gait, trace: &mut Trace) {
    lay_strata(world, settings.by_depth);
    trace.step("Biomes", || Step::new("Each land reaches some way down into the stone.", world.picture()));

    let diameter = f64::from(settings.biome_diameter);
    let spacing = diameter / DISCS_IN_A_DIAMETER;
    let mut brood = Brood::new(gait, settings.biome_length, spacing, &mut world.streams.stage("biomes"));
    brood.climb = if settings.by_depth { CLIMB_WITHIN_A_LAYER } else { 1.0 };
    let count = trace.chose("biome_worms", settings.biome_worms.unwrap_or(world.in_proportion(USUAL_WORMS)));
    for number in 0..count {
        let mut stream = world.streams.nested("biome", number as u32).stage("worm");
        let layer = number as usize % LAYERS.len();
        // The four layers share all but the top fifth, which belongs to the lands.
        let down = 0.2 + 0.2 * (layer as f64 + stream.unit());
        let start = world.underground(stream.between(0, world.width - 1), down);
        // Taking turns makes sure that every biome is there.
        let biome = if settings.by_depth {
            let turn = number as usize / LAYERS.len();
            LAYERS[layer][turn % LAYERS[layer].len()]
        } else {
            ANYWHERE[number as usize % ANYWHERE.len()]
        };
        let worm = world.hatch(&brood, start, false, &mut stream);
        for (place, girth) in &worm.0 {
            for row in disc(*place, diameter * girth) {
                world.biomes.fill(row, biome);
            }
        }
        trace.step("Biomes", || {
            let name = format!("{biome:?}").to_lowercase();
            Step::new(format!("Biome worm {} of {count} paints {name}.", number + 1), world.picture())
                .with(worm.marks(diameter))
        });
    }

    if settings.blend > 0 {
        blend(world, settings.blend);
        trace.step("Blending", || {
            let caption = "Each tile takes the biome of a random tile nearby, so one fades into the next.";
            Step::new(caption, world.picture())
        });
    }
}

/// The lands on top and, with `has_magma`, a floor of it at the bottom.
fn lay_strata(world: &mut World, has_magma: bool) {
    // Shares of the way from the surface to the bedrock.
    const LAND_DEPTH: f64 = 0.16;
    const MAGMA_DEPTH: f64 = 0.9;
    let wave = Wave::new(46.0, 2, &mut world.streams.stage("strata"));
    for x in 0..world.width {
        let edge = |down: f64, lane: f64| world.underground(x, down + 0.05 * wave.at(f64::from(x), lane)).y;
        let roots = edge(LAND_DEPTH, 0.0).max(world.base() as i32 + SOIL);
        let floor = edge(MAGMA_DEPTH, 9.0);
        world.biomes.fill(Rect::new(x, 0, 1, roots), world.lands[x as usize]);
        if has_magma {
            world.biomes.fill(Rect::new(x, floor, 1, world.height), Magma);
        }
    }
}

/// Across a straight border, the chance of each biome falls linearly over twice `reach`.
fn blend(world: &mut World, reach: i32) {
    let mut stream = world.streams.stage("blend");
    let last = Point::new(world.width - 1, world.height - 1);
    let mut near = |place: i32, last: i32| (place + stream.between(-reach, reach)).clamp(0, last);
    world.biomes = Grid::from_fn(world.width, world.height, |at| {
        world.biomes[Point::new(near(at.x, last.x), near(at.y, last.y))]
    });
}
