//! Fits a tree of rooms on to the map, each beside its parent and touching nothing else.
//!
//! The main path goes first, so that no side path can wall it in. A room that finds no space takes
//! back the rooms before it, more of them each time. If that does not help, it joins another room
//! behind the same doors, and failing that it is left out.

use super::super::draft::{Draft, RoomNote, any_heading, any_rect, any_tile, span};
use super::sentence::{Node, Tree};
use super::tour;
use crate::basics::text::counted;
use crate::blocks::order::Order;
use crate::content::{Ink, Overlay, Tile};
use crate::trace::{Step, Trace};
use crate::{Error, Point, Rect, Stream};

const STAGE: &str = "Rooms";
/// How many places are tried for a room, at each size.
const TRIES: usize = 24;
const SMALLEST_SIDE: i32 = 3;
const LONGEST_USUAL_SIDE: i32 = 24;
/// With fewer tiles than this for each room, the builder does not even try.
const LEAST_TILES_FOR_A_ROOM: usize = 12;
/// How much of the side of its share of the map a room takes.
const ROOM_FILL: f64 = 0.75;
/// About how many tiles lie between two rooms on the main path.
const USUAL_GAP: i32 = 3;

/// A room on the map, and the corridor that leads to it.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub room: Rect,
    corridor: Rect,
    pub doorway: Point,
}

pub(super) struct Layout {
    pub(super) tree: Tree,
    sites: Vec<Option<Site>>,
    /// The usual length of a room's side.
    side: i32,
}

impl Layout {
    pub(super) fn build(draft: &mut Draft, tree: Tree, trace: &mut Trace) -> Result<Self, Error> {
        let mut random = draft.streams.stage("rooms");
        let inside = draft.inside();
        let rooms = tree.nodes.len();
        if rooms * LEAST_TILES_FOR_A_ROOM > draft.area() as usize {
            let cause = format!("the rules ask for {rooms} rooms, far more than this map can hold");
            return Err(Error::Impossible { key: "rules", cause });
        }
        // The side of each room's share, if the map were cut into equal squares.
        let share = (f64::from(inside.width * inside.height) / rooms as f64).sqrt();
        let half_the_map = inside.width.min(inside.height) / 2;
        let side = ((ROOM_FILL * share) as i32).min(half_the_map).clamp(SMALLEST_SIDE, LONGEST_USUAL_SIDE);
        let stops = tour::stops(draft.bounds(), tree.paths[0].len(), side + USUAL_GAP, &mut random);
        let mut layout = Self { tree, sites: vec![None; rooms], side };

        let corner = |middle: i32, limit: i32| (middle - side / 2).clamp(1, limit - side);
        let room =
            Rect::new(corner(stops[0].x, inside.right()), corner(stops[0].y, inside.bottom()), side, side);
        layout.put(draft, 0, Site { room, corridor: room, doorway: room.centre() }, trace);
        for (number, path) in layout.tree.paths.clone().iter().enumerate() {
            match number {
                0 => layout.place_path(draft, &path[1..], &stops[1..], &mut random, trace),
                _ => layout.place_path(draft, path, &[], &mut random, trace),
            }
        }
        let goal = layout.tree.goal;
        if layout.sites[goal].is_none()
            && !layout.place_beside_any(draft, goal, (0..rooms).rev(), &mut random, trace)
        {
            layout.give_the_goal_a_room()?;
            trace.repair("There was no space for the goal's own room, so it took another.", []);
        }
        for (node, site) in layout.rooms() {
            let note = RoomNote { contents: node.contents.clone(), name: node.name(), ..RoomNote::default() };
            draft.add_noted_room(site.room, node.theme(), note);
        }
        let lost = rooms - layout.rooms().count();
        if lost > 0 {
            let caption = format!("The map has no space for {} of the string.", counted(lost, "room"));
            trace.repair(&caption, []);
            trace.step(STAGE, || draft.step(caption));
        }
        Ok(layout)
    }

    /// Each room that found a place.
    pub(super) fn rooms(&self) -> impl Iterator<Item = (&Node, &Site)> {
        self.tree.nodes.iter().zip(&self.sites).filter_map(|(node, site)| Some((node, site.as_ref()?)))
    }

    /// The middles of the start's room and the goal's.
    pub(super) fn ends(&self) -> [Point; 2] {
        [0, self.tree.goal].map(|node| self.sites[node].map(|site| site.room.centre()).unwrap_or_default())
    }

    /// On a full map, the goal takes over the last room that was placed on the main path.
    fn give_the_goal_a_room(&mut self) -> Result<(), Error> {
        let last =
            self.tree.paths.iter().rev().flatten().filter(|node| **node > 0 && self.sites[**node].is_some());
        let last = last.max_by_key(|node| self.tree.paths[0].binary_search(node).ok());
        let cause = "the map has no space for a second room".to_owned();
        self.tree.goal = *last.ok_or(Error::Impossible { key: "width", cause })?;
        Ok(())
    }

    /// Places `path` room by room, leaning towards `stops` if there are any.
    fn place_path(
        &mut self,
        draft: &mut Draft,
        path: &[usize],
        stops: &[Point],
        random: &mut Stream,
        trace: &mut Trace,
    ) {
        const MOST_SETBACKS_AT_ONE_ROOM: usize = 6;
        /// Another host is looked for this many rooms before and after the parent in the string.
        const HOST_RANGE: usize = 20;
        let mut next = 0;
        let mut farthest = 0;
        let mut setbacks = 0;
        // Rooms before this one stay where they are.
        let mut settled = 0;
        while let Some(&node) = path.get(next) {
            if next > farthest {
                farthest = next;
                setbacks = 0;
            }
            let parent = self.tree.nodes[node].parent;
            if let Some(site) = self.find_site(draft, node, parent, stops.get(next).copied(), random) {
                self.put(draft, node, site, trace);
                next += 1;
            } else if next > settled && setbacks < MOST_SETBACKS_AT_ONE_ROOM {
                setbacks += 1;
                let from = next.saturating_sub(setbacks).max(settled);
                self.take_back(draft, &path[from..next], node, trace);
                next = from;
            } else {
                let zone = self.tree.nodes[parent].zone;
                let mut hosts: Vec<usize> = (parent.saturating_sub(HOST_RANGE)
                    ..self.sites.len().min(parent + HOST_RANGE))
                    .filter(|host| self.tree.nodes[*host].zone == zone)
                    .collect();
                hosts.order_by(|host| host.abs_diff(parent) as i64);
                self.place_beside_any(draft, node, hosts.into_iter(), random, trace);
                next += 1;
                settled = next;
            }
        }
    }

    fn place_beside_any(
        &mut self,
        draft: &mut Draft,
        node: usize,
        mut hosts: impl Iterator<Item = usize>,
        random: &mut Stream,
        trace: &mut Trace,
    ) -> bool {
        let found = hosts.find_map(|host| self.find_site(draft, node, host, None, random));
        if let Some(site) = found {
            self.put(draft, node, site, trace);
        }
        found.is_some()
    }

    /// The best of some random places beside `host`. Smaller rooms are tried only if none fits.
    fn find_site(
        &self,
        draft: &Draft,
        node: usize,
        host: usize,
        stop: Option<Point>,
        random: &mut Stream,
    ) -> Option<Site> {
        const TILES_FOR_A_THING: usize = 2;
        const LONGEST_NEEDED_SIDE: usize = 12;
        let host = self.sites[host]?.room;
        // The side of a square that holds all that is in the room.
        let tiles_needed = TILES_FOR_A_THING * self.tree.nodes[node].contents.len();
        let roomy = tiles_needed.isqrt().min(LONGEST_NEEDED_SIDE) as i32 + 1;
        // A short corridor is good, but on the main path being near the stop counts twice as much.
        let cost = |site: &Site| {
            let length = site.corridor.width * site.corridor.height;
            stop.map_or(length, |stop| length / 2 + site.room.centre().steps_to(stop))
        };
        let usual = self.side.max(roomy);
        [usual, (usual + SMALLEST_SIDE) / 2, SMALLEST_SIDE - 1].into_iter().find_map(|side| {
            // Each side may be a quarter shorter or longer.
            let mut length = || random.between(side - side / 4, side + side / 4).max(SMALLEST_SIDE);
            let size = Point::new(length(), length());
            let sites = (0..TRIES).map(|_| random_site(host, size, self.side, random));
            sites.filter(|site| fits(draft, site, host)).min_by_key(cost)
        })
    }

    fn put(&mut self, draft: &mut Draft, node: usize, site: Site, trace: &mut Trace) {
        draft.carve(site.room);
        draft.carve(site.corridor);
        self.sites[node] = Some(site);
        trace.step(STAGE, || {
            let name = self.tree.nodes[node].name();
            let caption = match node {
                0 => "The room of s is built first.".to_owned(),
                _ => format!(
                    "The room {name} is built close by, where it and its corridor touch nothing else."
                ),
            };
            self.picture(draft, caption).with([Overlay::Rect(site.room, Ink::Focus)])
        });
    }

    fn take_back(&mut self, draft: &mut Draft, nodes: &[usize], stuck: usize, trace: &mut Trace) {
        let sites: Vec<Site> = nodes.iter().filter_map(|node| self.sites[*node].take()).collect();
        for site in &sites {
            draft.map.tiles.fill(site.room, Tile::Wall);
            draft.map.tiles.fill(site.corridor, Tile::Wall);
        }
        trace.step(STAGE, || {
            let name = self.tree.nodes[stuck].name();
            let undone = counted(sites.len(), "room");
            self.picture(draft, format!("There is no space for {name}, so the builder takes back {undone}."))
                .with(sites.iter().map(|site| Overlay::Rect(site.room, Ink::Rejected)))
        });
    }

    /// The map, with each room's part of the string on it while there are few enough to read.
    fn picture(&self, draft: &Draft, caption: String) -> Step {
        const MOST_LABELS: usize = 100;
        let labelled = self.rooms().filter(|_| self.sites.len() <= MOST_LABELS);
        let label = |(node, site): (&Node, &Site)| {
            Overlay::Label(Overlay::centre(site.room.centre()), node.name(), Ink::Guide)
        };
        draft.step(caption).with(labelled.map(label))
    }
}

/// A straight corridor of up to `reach` tiles out of `host`, and a room of `size` at its end.
fn random_site(host: Rect, size: Point, reach: i32, random: &mut Stream) -> Site {
    let heading = any_heading(random);
    let mut exit = any_tile(host.shrunk(1), random);
    while host.contains(exit) {
        exit = exit + heading;
    }
    // The lesser of two rolls makes short corridors the likelier.
    let length = random.between(0, reach).min(random.between(0, reach));
    let doorway = exit + heading * length;
    // The corridor meets the room's wall anywhere but at a corner.
    let (depth, breadth) = if heading.x == 0 { (size.y, size.x) } else { (size.x, size.y) };
    let aside = Point::new(heading.y, heading.x) * (breadth - 2);
    let space = span(doorway + heading - aside, doorway + heading * depth + aside);
    Site { room: any_rect(space, size.x, size.y, random), corridor: span(exit, doorway), doorway }
}

fn fits(draft: &Draft, site: &Site, host: Rect) -> bool {
    site.room.overlap(draft.inside()) == site.room
        && draft.is_rock(site.room.shrunk(-1))
        && site.corridor.shrunk(-1).points().all(|tile| host.contains(tile) || !draft.is_floor(tile))
}
