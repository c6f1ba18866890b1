//! Caches of ore, each behind a small puzzle of water or lava that any Rover can solve with its drill.

use super::plots::{Wish, find_plot};
use crate::content::{Ink, Overlay, Thing, Tile};
use crate::generators::space::site::Site;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Point, Rect};

params! {
    pub(crate) struct Settings {
        "Ruins" {
            caches: i32 = Param::integer("Caches", 0, 6, 1).only_with("sites", "")
                .help("Ore in a room that must be drained, or under lava that must be quenched. Seas have none."),
        }
    }
}

/// In the tiles' own symbols. `c` is the cache, in whatever is to its left.
const PUZZLES: [(&str, &[&str]); 2] = [
    (
        "A cache opens only when it is dry. A plug of soil keeps the water from the sump below.",
        &[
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
    ),
    (
        "Lava lies on the lid of a cache. A plug of soil holds up the water that would quench it.",
        &[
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
    ),
];

pub(crate) fn hide(site: &mut Site, settings: &Settings, trace: &mut Trace) {
    if site.sea_level.is_some() {
        return;
    }
    for number in 0..settings.caches as u32 {
        let mut stream = site.streams.nested("cache", number).stage("puzzle");
        let (caption, rows) = PUZZLES[usize::from(site.planet.temperature > 0 && stream.chance(0.6))];
        let x = stream.between(0, site.width - 1);
        let near = Point::new(x, site.skyline[x as usize] + stream.between(12, 40));
        let size = Point::new(rows[0].len() as i32, rows.len() as i32);
        let Some(plot) = find_plot(site, Wish { near, size, is_deep: false }, &mut stream) else { continue };
        for tile in Rect::new(plot.x - 3, plot.y - 3, plot.width + 6, 8).points() {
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
