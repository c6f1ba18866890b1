//! Doors and keys that cannot strand the player.
//!
//! Idea: any key opens any door, so "the key is somewhere before its door" is not enough: it may be
//! spent on another. Here each key lies in a zone that *every* way to its door passes through.
//! Whoever can stand at five doors has then had five keys within reach, in any order of play.
//!
//! Trade-off: no key is ever behind a side door, so a level is never a puzzle about saving keys.

use super::{Draft, ring};
use crate::blocks::bits::BitGrid;
use crate::blocks::order::Order;
use crate::blocks::search::Search;
use crate::content::{Ink, Overlay, Thing, Tile};
use crate::level::faults::shuts_off;
use crate::level::zones::{Zones, floor_of, places};
use crate::trace::Trace;
use crate::{Point, Rect, Stream};

const STAGE: &str = "Locks";
/// A door must shut off this many tiles, and a key is not left in a zone with fewer.
const SMALLEST_AREA: usize = 9;
/// How many tiles a key's hiding place is chosen from, which keeps it near its door on a large map.
const MOST_SPOTS: usize = 700;

impl Draft {
    /// Whether `tile` is floor with walls on two opposite sides and floor on the other two.
    pub fn is_gap(&self, tile: Point) -> bool {
        self.is_floor(tile) && {
            let [up, right, down, left] = tile.sides().map(|side| self.is_floor(side));
            up == down && left == right && up != left
        }
    }

    /// All tiles of which [`Self::is_gap`] holds, found 64 at a time.
    pub fn gaps(&self) -> Vec<Point> {
        let floor = floor_of(&self.map);
        let [up, right, down, left] = Point::SIDES.map(|step| floor.looking(step));
        let unlike = |a: &BitGrid, b: &BitGrid| a.zip(b, |a, b| a ^ b);
        let crooked = unlike(&up, &down).zip(&unlike(&left, &right), |a, b| a | b);
        floor.zip(&unlike(&up, &left), |a, b| a & b).zip(&crooked, |gap, crooked| gap & !crooked).points()
    }

    /// Whether a door here would shut something off.
    pub fn suits_a_door(&mut self, tile: Point) -> bool {
        self.is_gap(tile) && shuts_off(&self.map, tile, SMALLEST_AREA, &mut self.scratch)
    }

    /// Whether nothing stands close to `tile`, so that doors chosen by chance do not crowd.
    pub fn is_lonely(&self, tile: Point) -> bool {
        const ELBOW_ROOM: i32 = 3;
        Rect::around(tile, ELBOW_ROOM).points().all(|near| self.taken.get(near) != Some(true))
    }

    /// Locks `tile` if it suits a door, and says whether it did.
    pub fn try_door(&mut self, tile: Point, why: &str, trace: &mut Trace) -> bool {
        let suits = self.is_free(tile) && self.suits_a_door(tile);
        if suits {
            self.put(tile, Thing::Door);
            trace.step(STAGE, || self.step(why).with([ring(tile)]));
        }
        suits
    }

    /// Makes sure that a door must be opened on the way to the goal. Call it before anything but
    /// the ends and doors is placed, for it may move walls.
    pub fn bar_the_way(&mut self, trace: &mut Trace) {
        if !self.unavoidable(&places(&self.map, Thing::Door)).is_empty() {
            return;
        }
        let mut gaps = self.gaps();
        gaps.retain(|gap| *gap != self.start && *gap != self.goal);
        let mut gaps = self.unavoidable(&gaps);
        // Two thirds of the way along leaves room both to hunt for the key and to go on.
        let ideal = self.from_start.steps(self.goal).unwrap_or(0) * 2 / 3;
        gaps.order_by(|gap| self.from_start.steps(*gap).unwrap_or(0).abs_diff(ideal));
        gaps.order_by(|gap| !self.is_lonely(*gap));
        let why = "No door stands between start and goal yet, so one goes where every route must pass.";
        if !gaps.into_iter().any(|gap| self.try_door(gap, why, trace)) {
            self.build_shrine(trace);
        }
    }

    /// Those of `doors` that every walk from start to goal passes.
    fn unavoidable(&self, doors: &[Point]) -> Vec<Point> {
        let zones = Zones::with_doors(&self.map, doors);
        zones.gates().before(zones.at(self.goal)).filter_map(|node| zones.nodes[node].door).collect()
    }

    /// Walls the goal in. A walk round the outside keeps whatever was connected connected.
    fn build_shrine(&mut self, trace: &mut Trace) {
        /// How far from the goal its three rings lie.
        const CHAMBER: i32 = 1;
        const WALL: i32 = 2;
        const WALK: i32 = 3;
        let limits = self.inside().shrunk(WALK);
        let centre = Point::new(
            self.goal.x.clamp(limits.x, limits.right() - 1),
            self.goal.y.clamp(limits.y, limits.bottom() - 1),
        );
        let grounds = Rect::around(centre, WALK);
        self.carve(grounds);
        self.map.tiles.fill(Rect::around(centre, WALL), Tile::Wall);
        self.carve(Rect::around(centre, CHAMBER));
        let doorways = Point::SIDES.map(|side| centre + side * WALL);
        let door = doorways.into_iter().min_by_key(|tile| tile.steps_to(self.start)).unwrap_or(centre);
        self.map.tiles[door] = Tile::Floor;
        self.widen_pinches();

        self.clear(self.goal);
        for old in places(&self.map, Thing::Door) {
            if grounds.contains(old) || !self.suits_a_door(old) {
                self.clear(old);
            }
        }
        if grounds.contains(self.start) {
            self.clear(self.start);
            self.start = self.farthest_from(centre);
            self.clear(self.start);
            self.put(self.start, Thing::Start);
        }
        self.goal = centre;
        self.put(centre, Thing::Goal { locked: self.shared.locked_goal });
        self.put(door, Thing::Door);
        self.measure();
        trace.step(STAGE, || {
            let caption =
                "The way to the goal has no narrow place for a door, so a shrine is built round it.";
            self.step(caption).with([Overlay::Rect(Rect::around(centre, WALL), Ink::Focus)])
        });
    }

    /// Gives every door a key. `choose` is handed the door and the safe tiles for its key, nearest
    /// first, and picks one. `why` says how, for the timeline.
    pub fn hide_keys(
        &mut self,
        why: &str,
        mut choose: impl FnMut(&Self, Point, &[Point], &mut Stream) -> Option<Point>,
        trace: &mut Trace,
    ) {
        let mut random = self.streams.stage("keys");
        let zones = Zones::of(&self.map);
        let gates = zones.gates();
        let mut room_left: Vec<usize> = zones.nodes.iter().map(|node| node.tiles as usize).collect();
        for (node, door) in zones.doors() {
            // Of the zones that every way to this door crosses, the nearest that has space for a key.
            let zone =
                gates.before(node).find(|zone| room_left[*zone] >= SMALLEST_AREA).unwrap_or(zones.start);
            let spots = self.spots_in(&zones, zone, door);
            // One tile stays free for the first weapon. With no other, the door has to go.
            let [nearest, _, ..] = spots[..] else {
                self.clear(door);
                continue;
            };
            let key = choose(self, door, &spots, &mut random).unwrap_or(nearest);
            room_left[zone] -= 1;
            self.put(key, Thing::Key);
            trace.step(STAGE, || {
                let safe = zones.labels.map(|label| if label as usize == zone { 1 } else { 0 });
                let trail = Overlay::through(self.scratch.path_to(key), Ink::Focus);
                let caption = format!("{why} Every way to its door crosses the tinted zone.");
                self.step(caption).with([Overlay::Groups(safe), trail, ring(key)])
            });
        }
    }

    fn spots_in(&mut self, zones: &Zones, zone: usize, door: Point) -> Vec<Point> {
        let mut spots = Vec::with_capacity(MOST_SPOTS);
        let mut unseen = zones.nodes[zone].tiles;
        let touches = zones.beside(zones.at(door)).any(|side| side == zone);
        let passable = |tile| zones.at(tile) == zone;
        // A zone farther back is searched from where the way to the door leaves it.
        let exit = || self.from_start.path_to(door).into_iter().rfind(|tile| passable(*tile));
        let source = if touches { door } else { exit().unwrap_or(self.start) };
        self.scratch.cover(source, &zones.labels, zone as u32, |tile| {
            if zones.at(tile) == zone {
                unseen -= 1;
                if !self.taken[tile] {
                    spots.push(tile);
                }
            }
            unseen == 0 || spots.len() == MOST_SPOTS
        });
        spots
    }

    /// Of `spots`, the one that lies farthest off the way from the start to the door just searched from.
    pub fn most_out_of_the_way(&self, spots: &[Point]) -> Option<Point> {
        let detour =
            |tile: &Point| self.scratch.steps(*tile).unwrap_or(0) + self.from_start.steps(*tile).unwrap_or(0);
        spots.iter().copied().max_by_key(detour)
    }

    /// If the goal is locked, puts its key on the one of `spots` that is farthest from both ends.
    /// Anywhere is safe, since every door can be opened.
    pub fn hide_goal_key(&mut self, spots: &[Point], why: &str, trace: &mut Trace) {
        if !self.shared.locked_goal {
            return;
        }
        self.scratch.cover_floor(self.goal, &self.map.tiles);
        let steps = |search: &Search, tile| search.steps(tile).unwrap_or(0);
        let remoteness = |tile: &Point| steps(&self.from_start, *tile).min(steps(&self.scratch, *tile));
        let best =
            |spots: &[Point]| spots.iter().copied().filter(|tile| self.is_free(*tile)).max_by_key(remoteness);
        if let Some(key) = best(spots).or_else(|| best(self.from_start.visited())) {
            self.put(key, Thing::GoalKey);
            trace.step(STAGE, || self.step(why).with([ring(key)]));
        }
    }
}
