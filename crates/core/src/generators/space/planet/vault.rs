//! The inside of a vault: weightless rings round a core.
//!
//! Idea: each ring has one sealed door inwards, and a glyph on its far side that opens it. A
//! baffle closes one way round, and beams cross the other. The rings are stars and polygons with the
//! same number of points, which makes each vault one emblem.
//!
//! Trade-off: it can always be solved, and looks like nothing on the planet, but it has no forks.

use std::f64::consts::{PI, TAU};

use crate::content::exploration::{Body, Gravity, Habit, Lifeform};
use crate::content::{Tag, Thing, Tile};
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{Place, place_of, stroke, tile_at};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Point, Stream};

params! {
    pub(super) struct Settings {
        "Vault" at ["Vault"] {
            vault: bool = Param::switch("Inside the vault", false).help("Show the planet's vault in place of the planet."),
            rings: i32 = Param::integer("Rings", 1, 6, 3).only_with("rings", "").help("Each has a door, and a glyph that opens it."),
        }
    }
}

const CORE: f64 = 9.0;
/// From one wall to the next.
const RING: f64 = 10.5;

// Shares of the way from one wall to the next.
const HALF_A_WALL: f64 = 0.11;
const OUTER_WALL: f64 = 0.3;
/// In turns from a ring's entrance.
const BAFFLE: f64 = 0.86;

pub(super) fn side(settings: &Settings) -> i32 {
    /// A little more than any point stands out.
    const SWELL: f64 = 1.12;
    const MARGIN: i32 = 6;
    let radius = CORE + RING * f64::from(settings.rings);
    (2.0 * SWELL * radius) as i32 + 2 * MARGIN
}

struct Emblem {
    centre: Place,
    points: f64,
    /// How far the points stand out, as a share of the radius.
    depth: f64,
}

impl Emblem {
    /// How much further out than a circle the walls are at `angle`.
    fn swell(&self, angle: f64) -> f64 {
        // The quarter turn puts a point at the top, and the whole one keeps the sum positive.
        let between_points = ((angle / TAU + 1.25) * self.points).fract();
        // 1 at a point, and -1 halfway to the next.
        let zigzag = 4.0 * (between_points - 0.5).abs() - 1.0;
        1.0 + self.depth * zigzag
    }

    /// Wall 0 is round the core; halves are the middles of the rings.
    fn place(&self, wall: f64, angle: f64) -> Place {
        let (sin, cos) = libm::sincos(angle);
        let out = (CORE + RING * wall) * self.swell(angle.rem_euclid(TAU));
        [self.centre[0] + out * cos, self.centre[1] + out * sin]
    }

    /// Undoes [`Self::place`], as far as the wall goes.
    fn wall_at(&self, tile: Point) -> f64 {
        let [x, y] = [0, 1].map(|axis| place_of(tile)[axis] + 0.5 - self.centre[axis]);
        ((x * x + y * y).sqrt() / self.swell(libm::atan2(y, x)) - CORE) / RING
    }
}

pub(super) fn build(site: &mut Site, settings: &Settings, trace: &mut Trace) {
    let mut stream = site.streams.stage("vault");
    let rings = f64::from(trace.chose("rings", settings.rings));
    let points = f64::from(stream.between(3, 7));
    // The more points there are, the blunter they must be to leave room between them.
    let depth = 0.11 - 0.007 * points;
    let emblem = Emblem { centre: site.size().map(|side| side / 2.0), points, depth };
    for tile in site.tiles.bounds().points() {
        let wall = emblem.wall_at(tile);
        let is_outer_wall = wall > rings - HALF_A_WALL;
        let is_inner_wall = wall > -0.5 && (wall - wall.round()).abs() < HALF_A_WALL;
        site.tiles[tile] = if wall > rings + OUTER_WALL {
            Tile::Sky
        } else if is_outer_wall || is_inner_wall {
            Tile::AlienWall
        } else {
            Tile::Interior
        };
    }
    site.find_skyline();
    site.geography.gravity = Gravity::Weightless;
    site.geography.is_vault = true;
    site.geography.horizon = site.height;
    site.geography.species.push(sentinel(&mut stream));
    site.report(trace, "Vault", || format!("Walls with {points} points are drawn round a core."));

    let mut angle = -PI / 2.0;
    site.place(Thing::Spawn, tile_at(emblem.place(rings - 0.5, angle)));
    for ring in (0..settings.rings).rev() {
        angle = lay_out_ring(site, &emblem, f64::from(ring), angle, &mut stream);
        site.report(trace, "Vault", || {
            "A ring gets a baffle, a sealed door, its glyph and some beams.".to_owned()
        });
    }
    site.place(Thing::Relic { number: 0 }, tile_at(emblem.centre));
    site.report(trace, "Vault", || "The relic with the clue goes in the core.".to_owned());
}

/// The ring outside `wall`, which is entered at the angle `entrance`. Returns the angle of its door.
fn lay_out_ring(site: &mut Site, emblem: &Emblem, wall: f64, entrance: f64, stream: &mut Stream) -> f64 {
    let way = if stream.chance(0.5) { 1.0 } else { -1.0 };
    let along = |turns: f64| entrance + way * TAU * turns;
    let across = |turns: f64, [from, to]: [f64; 2], radius: f64| {
        stroke(emblem.place(wall + from, along(turns)), emblem.place(wall + to, along(turns)), [radius; 2])
    };
    // The door is on the way back from the glyph, and the baffle is between the glyph and the entrance.
    let door = stream.uniform(0.3, 0.45);
    let glyph = stream.uniform(0.62, 0.72);
    site.paint(across(BAFFLE, [0.0, 1.0], 1.1), Tile::AlienWall, |tile| tile == Tile::Interior);
    site.paint(across(door, [-0.25, 0.25], 2.4), Tile::Seal, |tile| tile == Tile::AlienWall);
    let opens =
        across(door, [-0.25, 0.25], 1.0).find(|tile| site.tiles[*tile] == Tile::Seal).unwrap_or_default();
    site.place(Thing::Glyph { opens }, tile_at(emblem.place(wall + 0.5, along(glyph))));
    // A beam stands on each side of the door.
    for turns in [door - 0.15, door + 0.12] {
        let [from, to] = [0.17, 0.85].map(|out| tile_at(emblem.place(wall + out, along(turns))));
        if !site.has(from, Tag::Solid) {
            site.place(Thing::Beam { to }, from);
        }
    }
    if wall > 0.0 {
        site.place(Thing::Creature { species: 0 }, tile_at(emblem.place(wall + 0.5, along(glyph + 0.06))));
    }
    along(door)
}

fn sentinel(stream: &mut Stream) -> Lifeform {
    Lifeform {
        name: "Sentinel".to_owned(),
        body: Body::Floater,
        habit: Habit::Hunts,
        glows: true,
        length: 1.8,
        speed: 3.5,
        hue: 345.0,
        limbs: 3,
        seed: stream.bits() as u32,
    }
}
