//! Sets rock aside for each chamber, where that costs the layout least.
//!
//! Idea: a table of running sums gives the floor in any rectangle at once, so every place can be tried.
//! What floor the best one covers is filled in, and tunnels mend whatever that cuts.

use super::super::draft::{Draft, Site, any_tile, overlaps};
use super::super::stage::Stage;
use super::chamber::Chamber;
use super::{arena, purposes, puzzles, secrets};
use crate::blocks::flood::Regions;
use crate::blocks::tunnels;
use crate::content::{Ink, Overlay, Tile};
use crate::level::zones::floor_of;
use crate::trace::Trace;
use crate::{Error, Grid, Point, Rect, Stream};

/// Chambers may take this share of the map, so that most of it stays the algorithm's.
const MOST_SHARE: f64 = 0.3;
/// What it costs to fill in a tile. Rock costs nothing.
const CORRIDOR_COST: i32 = 1;
const ROOM_COST: i32 = 2;
const WRITTEN_ROOM_COST: i32 = 4;
const FORBIDDEN: i32 = 1000;
/// Chambers keep this many tiles from the ends, and from whatever stands on the map.
const CLEARANCE: i32 = 2;
const SMALLEST_ROOM_SIDE: i32 = 3;

/// It goes after the stages that lay a level out and before those that furnish it.
pub(in super::super) struct ReserveSites;

impl Stage for ReserveSites {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let chambers = [
            arena::chamber(draft),
            puzzles::chambers(draft),
            purposes::chambers(draft),
            secrets::chambers(draft),
        ];
        let mut space = (f64::from(draft.area()) * MOST_SHARE) as i32;
        for (number, (chamber, near)) in (0..).zip(chambers.into_iter().flatten()) {
            let size = chamber.tiles.width() * chamber.tiles.height();
            let mut random = draft.streams.nested("site", number).stage("place");
            if size > space {
                continue;
            }
            let Some(site) = cheapest_site(draft, &chamber, near, &mut random) else { continue };
            if !reserve(draft, &site) {
                continue;
            }
            space -= size;
            trace.step("Sites", || {
                let caption = format!(
                    "Rock is set aside for a chamber ({}), where that costs least floor.",
                    site.theme.key()
                );
                let earlier = draft.plan.sites.iter().map(|site| Overlay::Rect(site.area, Ink::Guide));
                draft.step(caption).with(earlier).with([Overlay::Rect(site.area, Ink::Focus)])
            });
        }
        arena::open(draft, trace);
        if draft.map.start().is_some() {
            draft.measure();
        }
        Ok(())
    }
}

/// For each tile, the sum of some cost over all tiles above and to the left of it.
struct Sums(Grid<i32>);

impl Sums {
    fn of(costs: &Grid<i32>) -> Self {
        let mut sums = Grid::new(costs.width() + 1, costs.height() + 1, 0_i32);
        for y in 0..costs.height() {
            let mut row = 0;
            for x in 0..costs.width() {
                row += costs[Point::new(x, y)];
                sums[Point::new(x + 1, y + 1)] = row + sums[Point::new(x + 1, y)];
            }
        }
        Self(sums)
    }

    fn over(&self, area: Rect) -> i32 {
        let at = |x, y| self.0[Point::new(x, y)];
        // All up to the far corner, less what is to the left and what is above. That takes their overlap
        // away twice, so it is added again.
        at(area.right(), area.bottom()) - at(area.x, area.bottom()) - at(area.right(), area.y)
            + at(area.x, area.y)
    }
}

fn costs(draft: &Draft) -> Grid<i32> {
    let mut costs = draft.map.tiles.map(|tile| if tile == Tile::Floor { CORRIDOR_COST } else { 0 });
    for (room, note) in draft.noted_rooms() {
        costs.fill(room.area, if note.contents.is_empty() { ROOM_COST } else { WRITTEN_ROOM_COST });
    }
    for site in &draft.plan.sites {
        costs.fill(site.area.shrunk(-1), FORBIDDEN);
    }
    let planned = draft.plan.ends.iter().flat_map(|ends| ends.tiles);
    for tile in planned.chain(draft.map.entities.iter().map(|entity| entity.at)) {
        costs.fill(Rect::around(tile, CLEARANCE), FORBIDDEN);
    }
    costs
}

/// A place for a chamber.
#[derive(Clone, Copy)]
struct Candidate {
    cost: i32,
    corner: Point,
    /// The way that its entrance faces.
    side: usize,
}

fn cheapest_site(draft: &Draft, chamber: &Chamber, near: Option<Point>, random: &mut Stream) -> Option<Site> {
    /// How much the floor that is lost counts, beside each step from a random or a wished-for tile.
    const FLOOR_WEIGHT: i32 = 4;
    const PULL_OF_CHANCE: i32 = 1;
    const PULL_OF_A_WISH: i32 = 8;
    /// There must be floor within this many tiles in front of the entrance.
    const LONGEST_APPROACH: i32 = 4;

    let sums = Sums::of(&costs(draft));
    let map = draft.bounds();
    let inside = draft.inside();
    // Leaning towards a random tile spreads chambers over the map.
    let target = near.unwrap_or_else(|| any_tile(inside, random));
    let pull = if near.is_some() { PULL_OF_A_WISH } else { PULL_OF_CHANCE };
    let mut best: Option<Candidate> = None;
    for (side, outwards) in Point::SIDES.into_iter().enumerate() {
        let size = chamber.size(side);
        let porch = chamber.turned(chamber.entrance, side) + outwards;
        for corner in Rect::new(0, 0, map.width - size.x + 1, map.height - size.y + 1).points() {
            let porch = corner + porch;
            let covered = sums.over(Rect::new(corner.x, corner.y, size.x, size.y));
            let cost = FLOOR_WEIGHT * covered + pull * porch.steps_to(target);
            if covered >= FORBIDDEN || best.is_some_and(|best| cost >= best.cost) || !inside.contains(porch) {
                continue;
            }
            if (0..LONGEST_APPROACH).any(|far| draft.is_floor(porch + outwards * far)) {
                best = Some(Candidate { cost, corner, side });
            }
        }
    }
    best.map(|best| chamber.at(best.corner, best.side))
}

/// Fills the site in and joins the floor round it again. If that cannot be done, nothing is changed.
fn reserve(draft: &mut Draft, site: &Site) -> bool {
    const SMALLEST_POCKET: u32 = 10;
    /// What must be left: more than one tile of floor in this many, and some rooms.
    const TILES_FOR_A_FLOOR_TILE: i32 = 6;
    const FEWEST_ROOMS: usize = 3;
    let before = draft.map.tiles.clone();
    let inside = draft.inside();
    draft.plan.sites.push(site.clone());
    draft.map.tiles.fill(site.area, Tile::Wall);
    let mut floor = Regions::of(&floor_of(&draft.map)).without_pockets(SMALLEST_POCKET);
    let ends = draft.plan.ends.iter().flat_map(|ends| ends.tiles);
    let things = draft.map.entities.iter().map(|entity| entity.at);
    for tile in draft.plan.sites.iter().map(|site| site.porch).chain(ends).chain(things) {
        floor.set(tile, true);
    }
    for tile in
        tunnels::plan(Regions::of(&floor), |tile| inside.contains(tile) && !draft.is_reserved(tile)).concat()
    {
        floor.set(tile, true);
    }
    draft.map.tiles = floor.to_grid(Tile::Wall, Tile::Floor);
    let rooms: Vec<Option<Rect>> =
        draft.rooms().iter().map(|room| what_is_left(draft, room.area, site.area)).collect();
    let is_whole = Regions::of(&floor).count() == 1
        && floor.count() as i32 * TILES_FOR_A_FLOOR_TILE > draft.area()
        && rooms.iter().flatten().count() >= rooms.len().min(FEWEST_ROOMS);
    if is_whole {
        draft.widen_pinches();
        draft.trim_rooms(&rooms);
        draft.keep_clear(Rect::around(site.porch, 0));
    } else {
        draft.map.tiles = before;
        draft.plan.sites.pop();
    }
    is_whole
}

/// The largest part of `room` that is clear of `site`, if that is still a room.
fn what_is_left(draft: &Draft, room: Rect, site: Rect) -> Option<Rect> {
    let mut part = room;
    if overlaps(room, site) {
        let parts = [
            Rect { width: site.x - room.x, ..room },
            Rect { x: site.right(), width: room.right() - site.right(), ..room },
            Rect { height: site.y - room.y, ..room },
            Rect { y: site.bottom(), height: room.bottom() - site.bottom(), ..room },
        ];
        let roomy = parts.into_iter().filter(|part| part.width.min(part.height) >= SMALLEST_ROOM_SIDE);
        part = roomy.max_by_key(|part| part.width * part.height)?;
    }
    part.points().any(|tile| draft.is_floor(tile)).then_some(part)
}
