//! A worm-eaten moon: a small round body with craters, bored through by Perlin worms (Marttinen 2017, 5.1.3).

use std::f64::consts::{PI, TAU};

use super::Row;
use super::surface::{Surface, Swell};
use crate::blocks::profile::Field;
use crate::content::Tile;
use crate::content::exploration::Gravity;
use crate::generators::space::idle;
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{Bumps, Place, oval, place_of, tile_at};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Point, Recipe, Stream};

pub(super) static ROW: Row = Row {
    suits: |planet| planet.size < 0.85,
    weight: 5,
    why: "It is small and cold at heart, and something has eaten it through.",
    danger: 1,
    lock: None,
    size: [176, 166],
    solidity: 40.0,
    shape,
};

params! {
    pub(in super::super) struct Settings {
        "Worm-eaten moon" at ["Worms"] {
            worms: Option<i32> = Param::integer("Worms", 0, 30, 0).auto().only_with("landform", "moon")
                .idle_when(idle::in_a_vault)
                .help("Each bores in from the surface, steered by noise."),
            craters: i32 = Param::integer("Craters", 0, 20, 7).only_with("landform", "moon")
                .at(&["Craters"]).idle_when(idle::in_a_vault)
                .help("Round bites out of the surface."),
        }
    }
}

const SWELL: Swell = Swell { wavelength: 60.0, relief: 0.07 };

// Shares of the map's height, and of its shorter side.
const CENTRE_LEVEL: f64 = 0.54;
const RADIUS: f64 = 0.385;
/// The most that octaves move the ground in or out, as a share of the radius.
const TALLEST_LUMP: f64 = 0.15;
/// In tiles.
const SOIL_DEPTH: f64 = 4.0;
/// Half the width and height of the cave at the centre, as shares of the radius.
const HEART: [f64; 2] = [0.26, 0.2];

fn shape(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let settings = Settings::read(recipe);
    let [width, height] = site.size();
    site.geography.horizon = site.height;
    let mut stream = site.streams.stage("moon");
    let mut surface = Surface::new(site, recipe, SWELL);
    let centre = [0.5 * width, CENTRE_LEVEL * height];
    let radius = RADIUS * width.min(height);
    let lumps = Field::new([0.9; 2], &mut stream);
    // How far the ground is from the centre in a direction. Noise that is read round a circle has no seam.
    let outline = |[x, y]: [f64; 2], surface: &Surface| {
        let large = surface.fixed(lumps.at(x, y));
        let small = surface.fixed(lumps.at(4.0 * x, 4.0 * y));
        let ball = radius * (0.95 + 0.09 * large + 0.025 * small);
        // The hyperbolic tangent leaves small bumps as they are, and squeezes those near the limit.
        let limit = TALLEST_LUMP * radius;
        ball + limit * libm::tanh(surface.at([radius * x, radius * y]) / limit)
    };
    let lay_ball = |site: &mut Site, surface: &Surface| {
        site.tiles.fill(site.tiles.bounds(), Tile::Sky);
        for tile in oval(centre, [1.1 * radius; 2]) {
            let [x, y] = [0, 1].map(|axis| place_of(tile)[axis] - centre[axis]);
            let out = (x * x + y * y).sqrt().max(0.01);
            // No dent is deep enough to reach the core, so the noise need not be read there.
            let depth = if out < 0.75 * radius { radius } else { outline([x / out, y / out], surface) - out };
            if depth > 0.0 {
                site.paint_over([tile].into_iter(), if depth < SOIL_DEPTH { Tile::Soil } else { Tile::Rock });
            }
        }
    };
    lay_ball(site, &surface);
    site.report(trace, "Surface", || "The moon begins as a ball of rock.".to_owned());
    surface.roughen(site, trace, lay_ball);

    let on_surface = |angle: f64, above: f64| {
        let (sin, cos) = libm::sincos(angle);
        let out = outline([cos, sin], &surface) + above;
        [centre[0] + out * cos, centre[1] + out * sin]
    };
    for _ in 0..settings.craters {
        let size = radius * stream.uniform(0.08, 0.22);
        site.paint_over(oval(on_surface(TAU * stream.unit(), 0.55 * size), [size; 2]), Tile::Sky);
    }
    site.find_skyline();
    site.report(trace, "Craters", || format!("{} craters are bitten out of it.", settings.craters));

    site.paint(oval(centre, HEART.map(|share| share * radius)), Tile::Cave, Tile::is_solid);
    let count = trace.chose("worms", settings.worms.unwrap_or(stream.between(8, 11)));
    for number in 0..count {
        let angle = TAU * (f64::from(number) + stream.unit()) / f64::from(count);
        let inwards = angle + PI + stream.uniform(-0.6, 0.6);
        bore(site, on_surface(angle, 2.0), inwards, 1.5 * radius, &mut stream);
        site.report(trace, "Worms", || {
            format!("Worm {} of {count} turns as the noise tells it to.", number + 1)
        });
    }
    site.geography.gravity = Gravity::Inwards { centre: tile_at(centre) };
    tile_at([centre[0], centre[1] + 0.16 * radius])
}

fn bore(site: &mut Site, mut at: Place, bearing: f64, length: f64, stream: &mut Stream) {
    const STEP: f64 = 1.5;
    /// In radians, to either side of the bearing.
    const SWERVE: f64 = 1.7;
    /// The girth reads the same noise this much further on, so that it does not follow the bends.
    const ELSEWHERE: f64 = 500.0;
    let turning = Bumps::new(34.0, stream);
    let girth = stream.uniform(2.0, 3.4);
    for along in (0..(length / STEP) as i32).map(|step| STEP * f64::from(step)) {
        let radius = girth + 0.6 * turning.at(along + ELSEWHERE);
        site.paint(oval(at, [radius; 2]), Tile::Cave, Tile::is_solid);
        let (sin, cos) = libm::sincos(bearing + SWERVE * turning.at(along));
        at = [at[0] + STEP * cos, at[1] + STEP * sin];
    }
}
