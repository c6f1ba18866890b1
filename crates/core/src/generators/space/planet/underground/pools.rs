//! Lakes and pools of water and lava, already at rest.
//!
//! Idea: let a drop run downhill until it is caught. Then raise the level there a row at a time,
//! flooding all that is joined to it at or below that row, and stop before the pool spills.
//!
//! Source: Broman et al. 2018 wish for lakes, oases and lava in 5.5.1.
//!
//! Trade-off: nothing has to be simulated, and lava can be kept to dead ends. But every pool is
//! still: there are no rivers until the player digs one.

use super::passages::berth;
use crate::content::{Ink, Overlay, Planet, PlanetType, Tag, Tile, rounded};
use crate::generators::space::site::Site;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Grid, Point, Rect};

params! {
    pub(crate) struct Settings {
        "Fire and water" at ["Pools"] {
            water: Option<f64> = Param::decimal("Water", 0.0, 1.0, 0.0).auto().only_with("water", "").help("How many hollows hold water."),
            lava: Option<f64> = Param::decimal("Lava", 0.0, 1.0, 0.0).auto().only_with("water", "").help("How many dead ends hold lava."),
        }
    }
}

const DOWN: Point = Point::new(0, 1);
const SMALLEST_POOL: usize = 5;

/// With the most of a liquid, a drop falls for each this many tiles.
const TILES_A_DROP: f64 = 700.0;
/// How many rows of rock a drop seeps through.
const SEEPAGE: i32 = 20;

/// How much there is of one liquid, and where.
struct Supply {
    /// From 0 to 1.
    amount: f64,
    /// The share of the map's height above which none is poured.
    highest: f64,
}

fn natural_water(planet: &Planet) -> Supply {
    match planet.kind {
        PlanetType::Verdant => Supply { amount: planet.humidity, highest: 0.0 },
        PlanetType::Desert => Supply { amount: 0.7 * planet.humidity, highest: 0.0 },
        PlanetType::Ice => Supply { amount: 0.8 * planet.humidity, highest: 0.5 },
        PlanetType::Lava => Supply { amount: 0.3 * planet.humidity, highest: 0.4 },
    }
}

fn natural_lava(planet: &Planet) -> Supply {
    // From 0 at -100 °C to 1 at 500 °C.
    let heat = ((f64::from(planet.temperature) + 100.0) / 600.0).clamp(0.0, 1.0);
    match planet.kind {
        PlanetType::Verdant => Supply { amount: 0.6 * heat, highest: 0.8 },
        PlanetType::Desert => Supply { amount: 0.7 * heat, highest: 0.7 },
        PlanetType::Ice => Supply { amount: 0.5 * heat, highest: 0.85 },
        PlanetType::Lava => Supply { amount: 0.5 + 0.5 * heat, highest: 0.0 },
    }
}

pub(crate) fn pour(site: &mut Site, settings: &Settings, trace: &mut Trace) {
    let mut water = natural_water(&site.planet);
    let mut lava = natural_lava(&site.planet);
    water.amount = trace.chose("water", settings.water.unwrap_or(rounded(water.amount, 2)));
    lava.amount = trace.chose("lava", settings.lava.unwrap_or(rounded(lava.amount, 2)));
    if site.has_landform() {
        // Among ruins that are far apart, a lava pool in the open is more often in the way.
        lava.highest = lava.highest.max(0.5);
    }

    // Each drop leaves its own number on the tiles that it has tried, so the grid never needs clearing.
    let mut flooded_by = Grid::new(site.width, site.height, 0);
    let mut drops = 0;
    for (liquid, Supply { amount, highest }) in [(Tile::Water, water), (Tile::Lava, lava)] {
        let mut bottoms = Vec::new();
        let count = (amount * f64::from(site.width * site.height) / TILES_A_DROP).ceil() as u32;
        for number in 0..count {
            let mut stream = site.streams.nested(liquid.name(), number).stage("pool");
            let x = stream.between(0, site.width - 1);
            let y = stream.between((highest * f64::from(site.height)) as i32, site.height - 1);
            let largest = 40.0 + 130.0 * amount;
            let volume = (stream.uniform(0.1, 1.0) * largest) as usize;
            let Some(bottom) = run_downhill(site, Point::new(x, y)) else { continue };
            let is_in_a_tree = matches!(site.tiles.get(bottom + DOWN), Some(Tile::Wood | Tile::Leaves));
            if site.has(bottom + DOWN, Tag::Built) || is_in_a_tree {
                continue;
            }
            drops += 1;
            let pool = flood(site, bottom, volume, liquid, &mut flooded_by, drops);
            if pool.len() >= SMALLEST_POOL {
                pool.iter().for_each(|tile| site.tiles[*tile] = liquid);
                bottoms.push(bottom);
            }
        }
        trace.step("Pools", || show_pools(site, liquid, &bottoms));
    }
}

fn show_pools(site: &Site, liquid: Tile, bottoms: &[Point]) -> Step {
    let count = bottoms.len();
    let caption = match liquid {
        Tile::Lava if count == 0 => {
            "No hollow gets lava, which may rise only where it closes no way.".to_owned()
        }
        _ if count == 0 => "No hollow gets water.".to_owned(),
        Tile::Lava => format!("Lava rises in {count} of the hollows, but never so far as to close a way."),
        _ => format!("Water runs downhill and fills {count} of the hollows."),
    };
    Step::new(caption, site.picture())
        .with(bottoms.iter().map(|bottom| Overlay::Circle(Overlay::centre(*bottom), 4.0, Ink::Focus)))
}

/// Floods all that is open from the row `level` down.
pub(crate) fn fill_sea(site: &mut Site, level: i32, trace: &mut Trace) {
    for tile in Rect::new(0, level, site.width, site.height - level).points() {
        if site.is_open(tile) {
            site.tiles[tile] = Tile::Water;
        }
    }
    site.report(trace, "Pools", || "The sea fills all that is open below its level.".to_owned());
}

/// Where a drop comes to rest. One that starts in rock first seeps down to a cave, if one is near.
fn run_downhill(site: &Site, start: Point) -> Option<Point> {
    let mut drop = (0..SEEPAGE).map(|rows| start + DOWN * rows).find(|tile| site.is_open(*tile))?;
    loop {
        let along = |step: i32| {
            (0..).map(move |far| drop + Point::new(step * far, 0)).take_while(|tile| site.is_open(*tile))
        };
        match along(-1).chain(along(1)).find(|tile| site.is_open(*tile + DOWN)) {
            Some(edge) => drop = edge + DOWN,
            None => return Some(drop),
        }
    }
}

/// The largest pool over `bottom` that fits in `volume` and reaches no ruin and no other pool.
fn flood(
    site: &Site,
    bottom: Point,
    volume: usize,
    liquid: Tile,
    seen: &mut Grid<u32>,
    mark: u32,
) -> Vec<Point> {
    let mut pool = Vec::new();
    let mut kept = 0;
    let mut next_row = vec![bottom];
    'rising: for level in (0..=bottom.y).rev() {
        let mut pending = std::mem::take(&mut next_row);
        while let Some(tile) = pending.pop() {
            if !site.is_open(tile) || seen[tile] == mark {
                continue;
            } else if tile.y < level {
                next_row.push(tile);
            } else if pool.len() == volume
                || site.kept.get(tile)
                || !matches!(site.tiles[tile], Tile::Sky | Tile::Cave)
            {
                break 'rising;
            } else if liquid == Tile::Lava
                && tile.sides().into_iter().any(|side| site.has(side, Tag::Burnable))
            {
                // It would burn through its bank.
                break 'rising;
            } else {
                seen[tile] = mark;
                pool.push(tile);
                pending.extend(tile.sides());
            }
        }
        if liquid != Tile::Lava || is_dead_end(site, &pool, level) {
            kept = pool.len();
        }
    }
    pool.truncate(kept);
    pool
}

/// The Rover can only come down to a pool from above. If it can fly straight across between all the
/// places where it could, no way leads through the pool.
fn is_dead_end(site: &Site, pool: &[Point], level: i32) -> bool {
    let fits = |x: i32, y: i32| {
        berth(Point::new(x, y)).into_iter().all(|tile| site.is_open(tile) && !site.has(tile, Tag::Hot))
    };
    let ways_in =
        pool.iter().filter(|tile| tile.y == level && fits(tile.x, level - 1) && fits(tile.x, level - 2));
    let columns: Vec<i32> = ways_in.map(|tile| tile.x).collect();
    let (Some(&left), Some(&right)) = (columns.iter().min(), columns.iter().max()) else { return true };
    (left..=right).all(|x| fits(x, level - 2))
}
