//! The underground's biomes, one below another, with what grows in each and the ore between.
//!
//! Source: Marttinen 2017 proposes biomes by depth in 7.2.1.

use crate::basics::text::counted;
use crate::content::Biome::{self, *};
use crate::content::exploration::Gravity;
use crate::content::{Decoration, PlanetType, Tag, Thing, Tile};
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{Bumps, oval, place_of};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Grid, Point};

params! {
    pub(crate) struct Settings {
        "Underground" at ["Biomes"] {
            biomes: Option<i32> = Param::integer("Biomes", 0, 3, 0).auto().only_with("sites", "")
                .help("Layers under the crust, each with its own rock and growth."),
            ore: f64 = Param::decimal("Ore", 0.0, 1.0, 0.5).only_with("sites", "")
                .help("How many veins there are to dig. Dangerous planets have more."),
        }
    }
}

/// What the upper, the middle and the lowest layer may be.
fn candidates(climate: PlanetType) -> [[Biome; 2]; 3] {
    match climate {
        PlanetType::Verdant => [[Jungle, Moss], [Fungus, Desert], [Crystal, Magma]],
        PlanetType::Desert => [[Desert, Woods], [Moss, Fungus], [Crystal, Magma]],
        PlanetType::Ice => [[Tundra, Tundra], [Fungus, Jungle], [Crystal, Magma]],
        PlanetType::Lava => [[Woods, Desert], [Crystal, Fungus], [Magma, Magma]],
    }
}

pub(crate) fn lay(site: &mut Site, settings: &Settings, trace: &mut Trace) {
    let mut stream = site.streams.stage("layers");
    let mut layers = candidates(site.planet.kind).map(|pair| pair[stream.index(2)]).to_vec();
    let spare = stream.index(2);
    let natural = stream.between(2, 3);
    let count = trace.chose("biomes", settings.biomes.unwrap_or(natural));
    // With fewer than three, the upper or the middle one goes first.
    if count < 3 {
        layers.remove(spare);
    }
    layers.truncate(count as usize);
    layers.insert(0, Stone);

    let folds = Bumps::new(60.0, &mut stream);
    let [width, height] = site.size();
    let folds = site.profile(|x| 0.1 * folds.at(x));
    // The layers begin where there is a body of rock, and not at the tip of a peak.
    let is_rocky = |row: &[Tile]| row.iter().filter(|tile| **tile == Tile::Rock).count() > 8;
    let top = site.tiles.rows().position(is_rocky).unwrap_or(0) as f64;
    // From 0 in the crust to 1 at the bottom, or at the middle of a round body.
    let depth = |tile: Point| match site.geography.gravity {
        Gravity::Inwards { centre } => {
            let [x, y] = place_of(tile - centre);
            1.0 - (x * x + y * y).sqrt() / (0.4 * width.min(height))
        }
        _ => (f64::from(tile.y) - top) / (height - top),
    };
    site.geography.biomes = Grid::from_fn(site.width, site.height, |tile| {
        let layer = (depth(tile) + folds[tile.x as usize]) * layers.len() as f64;
        layers[(layer as usize).min(layers.len() - 1)]
    });
    site.report(trace, "Biomes", || {
        let names: Vec<String> = layers.iter().map(|biome| format!("{biome:?}").to_lowercase()).collect();
        format!("Depth, folded by noise, picks the layer: {}.", names.join(", then "))
    });
    lay_ore(site, settings.ore, trace);
}

/// Each vein begins at a wall, so that it can be seen from the air, and leads into the rock.
fn lay_ore(site: &mut Site, amount: f64, trace: &mut Trace) {
    /// With the most ore, on a planet of the least danger.
    const TILES_A_VEIN: f64 = 1800.0;
    const TRIES_A_VEIN: usize = 60;
    const ENOUGH_FOR_AN_ERRAND: usize = 3;

    let danger = site.planet.nature.as_ref().map_or(1, |nature| nature.danger);
    let area = f64::from(site.width * site.height);
    let wanted = (amount * area * f64::from(danger) / TILES_A_VEIN).ceil() as usize;
    let mut stream = site.streams.stage("ore");
    let mut veins = 0;
    for _ in 0..TRIES_A_VEIN * wanted {
        let start = Point::new(stream.between(0, site.width - 1), stream.between(0, site.height - 1));
        let is_at_a_wall = || Point::SIDES.into_iter().any(|side| site.is_open(start + side * 2));
        if veins < wanted && site.tiles[start] == Tile::Rock && !site.kept.get(start) && is_at_a_wall() {
            let size = [stream.uniform(1.1, 2.0), stream.uniform(0.9, 1.4)];
            site.paint(oval(place_of(start), size), Tile::Ore, |tile| tile == Tile::Rock);
            veins += 1;
        }
    }
    site.has_ore = veins >= ENOUGH_FOR_AN_ERRAND;
    site.report(trace, "Biomes", || {
        format!("Ore is laid in {}, at the walls of caves.", counted(veins, "vein"))
    });
}

/// What may stand on a floor and hang from a ceiling at `tile`, each with its chance in percent.
pub(crate) fn growth(site: &Site, tile: Point, hangs: bool) -> &'static [(Decoration, f64)] {
    use Decoration as Form;
    let support = site.tiles[tile + Point::new(0, if hangs { -1 } else { 1 })];
    match (site.tiles[tile], support, hangs) {
        (_, Tile::Ice, true) => return &[(Form::Icicle, 35.0)],
        (_, Tile::Leaves | Tile::Wood, true) => return &[(Form::Vine, 30.0)],
        (_, Tile::Leaves | Tile::Wood, false) => return &[(Form::Flower, 8.0)],
        (_, Tile::Ice | Tile::Crystal, _) | (Tile::Water, _, true) => return &[],
        (Tile::Water, ..) => return &[(Form::Kelp, 26.0), (Form::Coral, 22.0)],
        _ => {}
    }
    match (site.geography.biomes[tile], hangs) {
        (Jungle, false) => &[(Form::Bush, 20.0), (Form::Grass, 45.0)],
        (Moss, false) => &[(Form::Flower, 18.0), (Form::Grass, 50.0)],
        (Jungle | Moss, true) => &[(Form::Vine, 38.0)],
        (Fungus, false) => &[(Form::Mushroom, 45.0)],
        (Crystal, false) => &[(Form::Crystal, 35.0)],
        (Tundra, false) => &[(Form::Crystal, 4.0), (Form::Boulder, 5.0)],
        (Tundra, true) => &[(Form::Icicle, 40.0)],
        (Magma, false) => &[(Form::Stalagmite, 20.0)],
        (_, false) => &[(Form::Boulder, 7.0), (Form::Stalagmite, 7.0)],
        (_, true) => &[(Form::Stalactite, 14.0)],
    }
}

/// Whether something could stand at `tile`, with `headroom` open tiles over it.
pub(crate) fn is_floor(site: &Site, tile: Point, headroom: i32) -> bool {
    site.has(tile + Point::new(0, 1), Tag::Diggable)
        && (0..headroom)
            .all(|rows| matches!(site.tiles.get(tile - Point::new(0, rows)), Some(Tile::Sky | Tile::Cave)))
}

/// Places `count` of `thing` on floors that have `headroom`, if that many can be found.
pub(crate) fn stand_on_floors(site: &mut Site, thing: Thing, count: i32, headroom: i32) -> i32 {
    const TRIES_FOR_EACH: i32 = 20;
    let mut stream = site.streams.stage("floors");
    let mut placed = 0;
    for _ in 0..TRIES_FOR_EACH * count {
        let x = stream.between(0, site.width - 1);
        let at = Point::new(x, site.floor_under(x, stream.between(0, site.height - 1)) - 1);
        if placed < count && is_floor(site, at, headroom) && site.place(thing, at) {
            placed += 1;
        }
    }
    placed
}
