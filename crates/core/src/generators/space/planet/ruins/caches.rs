//! Caches of ore, each behind a small puzzle of water or lava that any Rover can solve with its drill.

use super::plots::{Wish, find_plot};
use crate::content::{Ink, Overlay, Thing, Tile};
use crate::generators::space::idle;
use crate::generators::space::site::Site;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Point, Rect};

params! {
    pub(crate) struct Settings {
        "Ruins" at ["Caches"] {
            caches: i32 = Param::integer("Caches", 0, 6, 1).only_with("sites", "").idle_when(idle::under_a_sea)
                .help("Ore in a room that must be drained, or under lava that must be quenched. Seas have none."),
        }
    }
}

struct Puzzle {
    caption: &'static str,
    /// In the tiles' own symbols. `c` is the cache, in whatever is to its left.
    rows: &'static [&'static str],
}

const DRAIN: Puzzle = Puzzle {
    caption: "A cache opens only when it is dry. A plug of soil keeps the water from the sump below.",
    rows: &[
        "HHHH:::HHHH",
        "H:::::::::H",
        "H~~~~~~~~~H",
        "H~~~~~~~c~H",
        "HH%%%HHHHHH",
        "H:::::::::H",
        "H:::::::::H",
        "H:::::::::H",
        "HHHHHHHHHHH",
    ],
};

const QUENCH: Puzzle = Puzzle {
    caption: "Lava lies on the lid of a cache. A plug of soil holds up the water that would quench it.",
    rows: &[
        "HHHH~~~HHHH",
        "HHHH%%%HHHH",
        ":::::::::::",
        ":::::::::::",
        ":::::::::::",
        "HH=======HH",
        "HHHH%%%HHHH",
        "H:::::::::H",
        "H:::::::::H",
        "H:::::::c:H",
        "HHHHHHHHHHH",
    ],
};
/// On planets above freezing. Colder ones have no lava in their caches.
const QUENCH_CHANCE: f64 = 0.6;

pub(crate) fn hide(site: &mut Site, settings: &Settings, trace: &mut Trace) {
    if site.sea_level.is_some() {
        return;
    }
    for number in 0..settings.caches as u32 {
        let mut stream = site.streams.nested("cache", number).stage("puzzle");
        let has_lava = site.planet.temperature > 0 && stream.chance(QUENCH_CHANCE);
        let Puzzle { caption, rows } = if has_lava { QUENCH } else { DRAIN };
        let x = stream.between(0, site.width - 1);
        let near = Point::new(x, site.skyline[x as usize] + stream.between(12, 40));
        let size = Point::new(rows[0].len() as i32, rows.len() as i32);
        let Some(plot) = find_plot(site, Wish { near, size, is_deep: false }, &mut stream) else { continue };
        let way_in = Rect::new(plot.x - 3, plot.y - 3, plot.width + 6, 8);
        for tile in way_in.points() {
            site.dig(tile);
        }
        for (tile, symbol) in plot.points().zip(rows.concat().chars()) {
            site.tiles[tile] =
                Tile::among(Tile::FROM_THE_SIDE, symbol).unwrap_or(site.tiles[tile - Point::new(1, 0)]);
            site.kept.set(tile, true);
            if symbol == 'c' {
                site.place(Thing::Cache { number }, tile);
            }
        }
        trace.step("Caches", || {
            Step::new(caption, site.picture()).with([Overlay::Rect(plot.shrunk(-2), Ink::Focus)])
        });
    }
}
