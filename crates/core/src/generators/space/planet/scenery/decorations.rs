//! Small things on floors and ceilings (Broman et al. 2018, 3.4.8).
//!
//! Each kind of place has a table of odds, which the climate and the humidity shift. A slow noise
//! gathers the things into patches, so that caves differ from one another.

use super::super::underground::layers;
use crate::Point;
use crate::basics::text::counted;
use crate::blocks::profile::Field;
use crate::content::Decoration::{self, *};
use crate::content::{Planet, PlanetType, Tag, Thing, Tile};
use crate::generators::space::idle;
use crate::generators::space::site::Site;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};

params! {
    pub(crate) struct Settings {
        "Life" at ["Decorations"] {
            decorations: f64 = Param::decimal("Decorations", 0.0, 1.0, 0.5).idle_when(idle::in_a_vault)
                .help("How many plants, stones and lamps there are."),
        }
    }
}

/// For each kind of place, each decoration with its chance in percent, at the default density.
struct Odds {
    surface: [(Decoration, f64); 4],
    floor: [(Decoration, f64); 4],
    ceiling: [(Decoration, f64); 2],
}

const LAMP_SPACING: i32 = 5;
/// Far over 100%, so that rooms stay lit when there are few other decorations.
const LAMPS: [(Decoration, f64); 1] = [(Lamp, 400.0)];

pub(crate) fn scatter(site: &mut Site, settings: &Settings, trace: &mut Trace) {
    let mut stream = site.streams.stage("decorations");
    let patches = Field::new([22.0, 16.0], &mut stream);
    let Odds { surface, floor, ceiling } = odds(&site.planet, stream.unit());
    let before = site.entities().len();
    for at in site.tiles.bounds().shrunk(1).points() {
        let air = site.tiles[at];
        let above = site.tiles[at - Point::new(0, 1)];
        let below = site.tiles[at + Point::new(0, 1)];
        // A gap one tile high has no room for anything.
        if air.is_solid() || above.is_solid() == below.is_solid() {
            continue;
        }
        let table: &[(Decoration, f64)] = match air {
            Tile::Interior if above == Tile::AlienWall && at.x % LAMP_SPACING == 0 => &LAMPS,
            Tile::Sky if site.has_landform() && below == Tile::Soil => &surface,
            Tile::Sky | Tile::Cave | Tile::Water if site.has_landform() => {
                let is_built = above.is(Tag::Built) || below.is(Tag::Built);
                if is_built { &[] } else { layers::growth(site, at, above.is_solid()) }
            }
            Tile::Sky if below.is(Tag::Diggable) => &surface,
            Tile::Cave if below.is(Tag::Diggable) => &floor,
            Tile::Sky | Tile::Cave if above.is(Tag::Diggable) => &ceiling,
            _ => continue,
        };
        let patch =
            if air == Tile::Cave { 1.0 + 1.5 * patches.at(f64::from(at.x), f64::from(at.y)) } else { 1.0 };
        // The chances lie end to end, and the ticket falls on one of them or beyond the last.
        let mut ticket = 100.0 * stream.unit();
        let drawn = table.iter().find(|(_, percent)| {
            ticket -= percent * patch.max(0.0) * 2.0 * settings.decorations;
            ticket < 0.0
        });
        if let Some(&(form, _)) = drawn {
            site.place(Thing::Decoration { form }, at);
        }
    }
    trace.step("Decorations", || {
        let count = counted(site.entities().len() - before, "decoration");
        Step::new(
            format!("Floors and ceilings get {count}, each tied to the tile that holds it."),
            site.picture(),
        )
    });
}

/// `sparkle` is how rich in crystals the planet is.
fn odds(planet: &Planet, sparkle: f64) -> Odds {
    let wet = planet.humidity;
    let dripstone = 4.0 + 6.0 * wet;
    let floor = |mushrooms: f64| {
        [
            (Crystal, 1.0 + 8.0 * sparkle),
            (Mushroom, 20.0 * wet * mushrooms),
            (Stalagmite, dripstone),
            (Boulder, 3.0),
        ]
    };
    match planet.kind {
        PlanetType::Verdant => Odds {
            surface: [(Boulder, 3.0), (Bush, 12.0 * wet + 4.0), (Flower, 26.0 * wet), (Grass, 60.0)],
            floor: floor(1.0),
            ceiling: [(Vine, 22.0 * wet), (Stalactite, dripstone)],
        },
        PlanetType::Desert => Odds {
            surface: [(Boulder, 7.0), (Cactus, 5.0 + 14.0 * wet), (Bush, 8.0 * wet), (Grass, 20.0 * wet)],
            floor: floor(0.5),
            ceiling: [(Vine, 3.0 * wet), (Stalactite, dripstone)],
        },
        PlanetType::Ice => Odds {
            surface: [(Boulder, 6.0), (Crystal, 7.0 * sparkle), (Bush, 3.0 * wet), (Grass, 5.0 * wet)],
            floor: floor(0.2),
            ceiling: [(Icicle, 10.0 + 18.0 * wet), (Stalactite, dripstone)],
        },
        PlanetType::Lava => Odds {
            surface: [(Boulder, 10.0), (Crystal, 5.0 * sparkle), (Stalagmite, 6.0), (Bush, 2.0)],
            floor: floor(0.15),
            ceiling: [(Stalactite, 6.0), (Stalactite, dripstone)],
        },
    }
}
