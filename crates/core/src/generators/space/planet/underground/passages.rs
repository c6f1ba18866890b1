//! Joins the planet's caves with passages that the Rover fits through.
//!
//! A gap one tile wide joins two caves for a flood fill but not for the Rover. So this pass works on
//! berths instead of tiles: the places where a whole two-by-two block is open.

use crate::basics::text::counted;
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::blocks::tunnels;
use crate::content::{Ink, Overlay, Tag, Tile};
use crate::generators::space::site::Site;
use crate::trace::{Step, Trace};
use crate::{Point, Rect};

/// A cave with fewer berths than this is filled in instead of joined.
const LEAST_BERTHS: u32 = 6;

/// The tiles of the berth whose top left tile is `corner`.
pub(crate) fn berth(corner: Point) -> [Point; 4] {
    [corner, corner + Point::new(1, 0), corner + Point::new(0, 1), corner + Point::new(1, 1)]
}

/// The top left tile of each berth whose tiles are all `is_open`.
pub(crate) fn berths(site: &Site, is_open: impl Fn(Point) -> bool) -> BitGrid {
    let open = BitGrid::from_fn(site.width, site.height, is_open);
    let pairs = open.zip(&open.looking(Point::new(1, 0)), |own, right| own & right);
    pairs.zip(&pairs.looking(Point::new(0, 1)), |own, below| own & below)
}

/// Joins all that is above the row `bottom`, without going below it.
pub(crate) fn connect(site: &mut Site, bottom: i32, trace: &mut Trace) {
    let is_open =
        |tile: Point| tile.y < bottom && !site.tiles[tile].is_solid() && site.tiles[tile] != Tile::Lava;
    let mut regions = Regions::of(&berths(site, is_open));
    let berths = regions.without_pockets(LEAST_BERTHS);
    regions.close_pockets(LEAST_BERTHS);
    let is_reachable = |tile| berth(tile - Point::new(1, 1)).into_iter().any(|corner| berths.get(corner));
    for tile in site.tiles.bounds().points() {
        if bottom == site.height && site.tiles[tile] == Tile::Cave && !is_reachable(tile) {
            site.tiles[tile] = site.ground_at(site.depth(tile));
        }
    }
    trace.step("Passages", || {
        let spaces = counted(regions.count(), "separate space");
        // The sky is region 1, and is left untinted.
        let caves = regions.labels.map(|label| label.saturating_sub(1));
        Step::new(
            format!("Cracks too narrow for the Rover are filled in. That leaves {spaces}."),
            site.picture(),
        )
        .with([Overlay::Groups(caves)])
    });

    let gives_way = self::berths(site, |tile| match site.tiles[tile] {
        _ if tile.y >= bottom => false,
        kind if kind.is_solid() => kind.is(Tag::Diggable) && !site.kept.get(tile),
        kind => kind != Tile::Lava,
    });
    let tunnels = tunnels::plan(regions, |corner| gives_way.get(corner));
    for (number, tunnel) in (1..).zip(&tunnels) {
        // Three tiles wide: room for the berth, and one to spare for an unsteady pilot.
        for tile in tunnel.iter().flat_map(|corner| Rect::around(*corner, 1).points()) {
            site.dig(tile);
        }
        trace.step("Passages", || {
            let caption =
                format!("Passage {number} of {}: the shortest that joins two spaces.", tunnels.len());
            let ring = Overlay::Circle(
                Overlay::centre(tunnel[tunnel.len() / 2]),
                tunnel.len() as f32 / 2.0 + 3.0,
                Ink::Focus,
            );
            Step::new(caption, site.picture())
                .with([Overlay::through(tunnel.iter().copied(), Ink::Focus), ring])
        });
    }
}
