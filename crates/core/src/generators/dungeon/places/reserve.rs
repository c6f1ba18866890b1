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
const FORBIDDEN: i32 = 1000;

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
            let site = (size <= space).then(|| cheapest_site(draft, &chamber, near, &mut random)).flatten();
            let Some(site) = site.filter(|site| reserve(draft, site)) else { continue };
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
        at(area.right(), area.bottom()) - at(area.x, area.bottom()) - at(area.right(), area.y)
            + at(area.x, area.y)
    }
}

fn costs(draft: &Draft) -> Grid<i32> {
    let mut costs = draft.map.tiles.map(|tile| i32::from(tile == Tile::Floor));
    for (room, note) in draft.noted_rooms() {
        costs.fill(room.area, if note.contents.is_empty() { 2 } else { 4 });
    }
    for site in &draft.plan.sites {
        costs.fill(site.area.shrunk(-1), FORBIDDEN);
    }
    let planned = draft.plan.ends.iter().flat_map(|ends| ends.tiles);
    for tile in planned.chain(draft.map.entities.iter().map(|entity| entity.at)) {
        costs.fill(Rect::around(tile, 2), FORBIDDEN);
    }
    costs
}

fn cheapest_site(draft: &Draft, chamber: &Chamber, near: Option<Point>, random: &mut Stream) -> Option<Site> {
    let (sums, inside) = (Sums::of(&costs(draft)), draft.inside());
    // Leaning towards a random tile spreads chambers over the map.
    let (target, pull) = near.map_or_else(|| (any_tile(inside, random), 1), |near| (near, 8));
    let mut best: Option<(i32, Point, usize)> = None;
    for side in 0..4 {
        let (size, outwards) = (chamber.size(side), Point::SIDES[side]);
        let porch = chamber.turned(chamber.entrance, side) + outwards;
        for corner in Rect::new(0, 0, inside.width + 3 - size.x, inside.height + 3 - size.y).points() {
            let porch = corner + porch;
            let covered = sums.over(Rect::new(corner.x, corner.y, size.x, size.y));
            let cost = 4 * covered + pull * porch.steps_to(target);
            if covered >= FORBIDDEN
                || best.is_some_and(|(least, ..)| cost >= least)
                || !inside.contains(porch)
            {
                continue;
            }
            if (0..4).any(|far| draft.is_floor(porch + outwards * far)) {
                best = Some((cost, corner, side));
            }
        }
    }
    best.map(|(_, corner, side)| chamber.at(corner, side))
}

/// Fills the site in and joins the floor round it again. If that cannot be done, nothing is changed.
fn reserve(draft: &mut Draft, site: &Site) -> bool {
    const SMALLEST_POCKET: u32 = 10;
    let (before, inside) = (draft.map.tiles.clone(), draft.inside());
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
        && floor.count() as i32 * 6 > draft.area()
        && rooms.iter().flatten().count() >= rooms.len().min(3);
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
        let roomy = parts.into_iter().filter(|part| part.width.min(part.height) >= 3);
        part = roomy.max_by_key(|part| part.width * part.height)?;
    }
    part.points().any(|tile| draft.is_floor(tile)).then_some(part)
}
