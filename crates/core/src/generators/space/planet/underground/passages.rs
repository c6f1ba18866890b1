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
    // A tile that belongs to no berth of a large enough cave is a crack, and is filled in.
    let is_reachable = |tile| berth(tile - Point::new(1, 1)).into_iter().any(|corner| berths.get(corner));
    for tile in site.tiles.bounds().points() {
        if bottom == site.height && site.tiles[tile] == Tile::Cave && !is_reachable(tile) {
            site.tiles[tile] = site.ground_at(site.depth(tile));
        }
    }
    trace.step("Passages", || show_spaces(site, &regions));

    // A tunnel may lead through anything but lava, walls and what is kept.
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
        trace.step("Passages", || show_passage(site, tunnel, number, tunnels.len()));
    }
}

fn show_spaces(site: &Site, regions: &Regions) -> Step {
    let spaces = counted(regions.count(), "separate space");
    let caption = format!("Cracks too narrow for the Rover are filled in. That leaves {spaces}.");
    // The sky is region 1, and is left untinted.
    let caves = regions.labels.map(|label| label.saturating_sub(1));
    Step::new(caption, site.picture()).with([Overlay::Groups(caves)])
}

fn show_passage(site: &Site, tunnel: &[Point], number: usize, count: usize) -> Step {
    let caption = format!("Passage {number} of {count}: the shortest that joins two spaces.");
    let middle = Overlay::centre(tunnel[tunnel.len() / 2]);
    let ring = Overlay::Circle(middle, tunnel.len() as f32 / 2.0 + 3.0, Ink::Focus);
    Step::new(caption, site.picture()).with([Overlay::through(tunnel.iter().copied(), Ink::Focus), ring])
}
