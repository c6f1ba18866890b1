//! The rarer traits that change the ground. Storms and darkness change only the sky, and the game.

use super::layers;
use crate::Point;
use crate::basics::text::counted;
use crate::content::exploration::Trait;
use crate::content::{Thing, Tile};
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{place_of, stroke};
use crate::trace::Trace;

/// Clusters of giant crystals, which fan out from floors.
pub(crate) fn grow_crystals(site: &mut Site, trace: &mut Trace) {
    if !site.planet.has_trait(Trait::Crystal) {
        return;
    }
    let (mut stream, mut clusters) = (site.streams.stage("crystals"), 0);
    for _ in 0..site.width {
        let x = stream.between(8, site.width - 9);
        let foot = Point::new(x, site.floor_under(x, stream.between(0, site.height - 1)) - 1);
        let is_ground = matches!(site.tiles[foot + Point::new(0, 1)], Tile::Rock | Tile::Soil);
        let length = stream.uniform(7.0, 20.0);
        if clusters > site.width / 26 || !is_ground || !layers::is_floor(site, foot, length as i32 + 6) {
            continue;
        }
        clusters += 1;
        for (lean, share) in [(0.0, 1.0), (-0.6, 0.6), (0.6, 0.65)] {
            let ([x, y], length) = (place_of(foot), length * share);
            let tip = [x + length * (lean + stream.uniform(-0.2, 0.2)), y - length];
            let is_open_ground = |tile| matches!(tile, Tile::Sky | Tile::Cave | Tile::Soil | Tile::Rock);
            site.paint(stroke([x, y + 2.0], tip, [1.0 + 0.11 * length, 0.55]), Tile::Crystal, is_open_ground);
        }
    }
    site.report(trace, "Traits", || {
        format!("Giant crystals grow in {}.", counted(clusters as usize, "cluster"))
    });
}

pub(crate) fn open_geysers(site: &mut Site, trace: &mut Trace) {
    if site.planet.has_trait(Trait::Geysers) {
        let count = layers::stand_on_floors(site, Thing::Geyser, site.width / 20, 14);
        site.report(trace, "Traits", || {
            format!("The ground opens into {}.", counted(count as usize, "geyser"))
        });
    }
}
