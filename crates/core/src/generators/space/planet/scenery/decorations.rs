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
use crate::generators::space::site::Site;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};

params! {
    pub(crate) struct Settings {
        "Life" {
            decorations: f64 = Param::decimal("Decorations", 0.0, 1.0, 0.5).help("How many plants, stones and lamps there are."),
        }
    }
}

/// Each decoration with its chance in percent, at the default density.
type Odds = [(Decoration, f64); 4];

pub(crate) fn scatter(site: &mut Site, settings: &Settings, trace: &mut Trace) {
    let mut stream = site.streams.stage("decorations");
    let patches = Field::new([22.0, 16.0], &mut stream);
    let (surface, floor, ceiling) = odds(&site.planet, stream.unit());
    let before = site.entities().len();
    for at in site.tiles.bounds().shrunk(1).points() {
        let (air, above, below) =
            (site.tiles[at], site.tiles[at - Point::new(0, 1)], site.tiles[at + Point::new(0, 1)]);
        // A gap one tile high has no room for anything.
        if air.is_solid() || above.is_solid() == below.is_solid() {
            continue;
        }
        let table: &[(Decoration, f64)] = match air {
            Tile::Interior if above == Tile::AlienWall && at.x % 5 == 0 => &[(Lamp, 400.0)],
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

/// For the surface, cave floors and ceilings. `sparkle` is how rich in crystals the planet is.
fn odds(planet: &Planet, sparkle: f64) -> (Odds, Odds, [(Decoration, f64); 2]) {
    let wet = planet.humidity;
    let (surface, life, hanging) = match planet.kind {
        PlanetType::Verdant => (
            [(Boulder, 3.0), (Bush, 12.0 * wet + 4.0), (Flower, 26.0 * wet), (Grass, 60.0)],
            1.0,
            (Vine, 22.0 * wet),
        ),
        PlanetType::Desert => (
            [(Boulder, 7.0), (Cactus, 5.0 + 14.0 * wet), (Bush, 8.0 * wet), (Grass, 20.0 * wet)],
            0.5,
            (Vine, 3.0 * wet),
        ),
        PlanetType::Ice => (
            [(Boulder, 6.0), (Crystal, 7.0 * sparkle), (Bush, 3.0 * wet), (Grass, 5.0 * wet)],
            0.2,
            (Icicle, 10.0 + 18.0 * wet),
        ),
        PlanetType::Lava => (
            [(Boulder, 10.0), (Crystal, 5.0 * sparkle), (Stalagmite, 6.0), (Bush, 2.0)],
            0.15,
            (Stalactite, 6.0),
        ),
    };
    let floor = [
        (Crystal, 1.0 + 8.0 * sparkle),
        (Mushroom, 20.0 * wet * life),
        (Stalagmite, 4.0 + 6.0 * wet),
        (Boulder, 3.0),
    ];
    (surface, floor, [hanging, (Stalactite, 4.0 + 6.0 * wet)])
}
