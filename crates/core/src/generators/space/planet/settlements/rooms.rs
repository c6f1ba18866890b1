//! Clusters of rooms in the caves.
//!
//! Idea: partition the underground into districts and settle some, the more the higher the alien
//! presence. Partition each of those again into lots, one for each room. A room gets one door for
//! each stretch of its wall that has open cave outside.
//!
//! Source: Broman et al. 2018, sections 4.3.5 and 4.4.4.
//!
//! Trade-off: rooms never overlap, and there is always space for a passage between two. But they
//! are all rectangles, and take no notice of the caves that they land in.

use super::buildings::DOOR;
use crate::basics::text::counted;
use crate::blocks::partition::{self, Limits};
use crate::content::{Ink, Overlay, Tile};
use crate::generators::space::site::{RIM, Site};
use crate::trace::{Step, Trace};
use crate::{Point, Rect, Stream};

/// The inside of each room.
pub(crate) type Cluster = Vec<Rect>;

const DISTRICTS: Limits = Limits { shortest: 24, longest: 48, split_chance: 0.0 };
const LOTS: Limits = Limits { shortest: 12, longest: 20, split_chance: 0.0 };
/// Left free to the right of each room and below it.
const GAP: i32 = 3;
/// Of a room with its walls.
const LEAST_SIZE: Point = Point::new(9, 6);

pub(crate) fn build(site: &mut Site, trace: &mut Trace) -> Vec<Cluster> {
    let top = site.skyline.iter().max().map_or(0, |lowest| lowest + 5);
    let underground = Rect::new(RIM + GAP, top, site.width - 2 * RIM - GAP, site.height - RIM - top);
    if underground.height < LEAST_SIZE.y + GAP {
        return Vec::new();
    }
    let mut stream = site.streams.stage("districts");
    let pieces = partition::split(underground, DISTRICTS, &mut stream);
    let districts: Vec<(Rect, f64)> =
        partition::leaves(&pieces).map(|(_, area)| (area, stream.unit())).collect();
    let luckiest = districts.iter().map(|(_, roll)| *roll).fold(1.0, f64::min);
    let odds = 0.36 * site.planet.alien_presence;
    let is_settled = |roll: f64| roll < odds || (roll == luckiest && site.planet.has_ruins());
    let settled: Vec<(u32, Rect)> = (0..)
        .zip(&districts)
        .filter(|(_, (_, roll))| is_settled(*roll))
        .map(|(number, (area, _))| (number, *area))
        .collect();
    trace.step("Rooms", || {
        let caption = format!(
            "The underground is cut into districts, and {} of {} are settled.",
            settled.len(),
            districts.len()
        );
        Step::new(caption, site.picture())
            .with(districts.iter().map(|(area, _)| Overlay::Rect(*area, Ink::Guide)))
            .with(settled.iter().map(|(_, area)| Overlay::Rect(*area, Ink::Focus)))
    });

    let mut clusters = Vec::new();
    for (number, district) in settled {
        let mut stream = site.streams.nested("district", number).stage("rooms");
        let size = Point::new(stream.between(24, 34), stream.between(14, 30));
        let pieces = partition::split(somewhere_in(district, size, &mut stream), LOTS, &mut stream);
        let lots: Vec<Rect> = partition::leaves(&pieces).map(|(_, lot)| lot).take(4).collect();
        let rooms: Cluster = lots.iter().map(|lot| wall_in(site, *lot, &mut stream)).collect();
        let doors: usize = rooms.iter().map(|room| open_doors(site, *room, &mut stream)).sum();
        trace.step("Rooms", || {
            let (rooms, doors) = (counted(rooms.len(), "room"), counted(doors, "door"));
            Step::new(
                format!("{rooms} with {doors}: one for each stretch of wall that faces a cave."),
                site.picture(),
            )
            .with(lots.iter().map(|lot| Overlay::Rect(*lot, Ink::Focus)))
        });
        clusters.push(rooms);
    }
    clusters
}

/// A rectangle of `size`, or as much of that as fits.
fn somewhere_in(area: Rect, size: Point, stream: &mut Stream) -> Rect {
    let (width, height) = (size.x.min(area.width), size.y.min(area.height));
    Rect::new(
        stream.between(area.x, area.right() - width),
        stream.between(area.y, area.bottom() - height),
        width,
        height,
    )
}

fn wall_in(site: &mut Site, lot: Rect, stream: &mut Stream) -> Rect {
    let size = Point::new(stream.between(LEAST_SIZE.x + 1, 16), stream.between(LEAST_SIZE.y, 9));
    let walls = somewhere_in(Rect::new(lot.x, lot.y, lot.width - GAP, lot.height - GAP), size, stream);
    site.tiles.fill(walls, Tile::AlienWall);
    site.tiles.fill(walls.shrunk(1), Tile::Interior);
    walls.shrunk(1)
}

/// Returns how many it opened.
fn open_doors(site: &mut Site, room: Rect, stream: &mut Stream) -> usize {
    let [up, right, down, left] = Point::SIDES;
    // Each wall's tiles from its top or left end, and the way out of it.
    let walls = [
        (Rect::new(room.x - 1, room.y, 1, room.height), left),
        (Rect::new(room.right(), room.y, 1, room.height), right),
        (Rect::new(room.x, room.y - 1, room.width, 1), up),
        (Rect::new(room.x, room.bottom(), room.width, 1), down),
    ]
    .map(|(wall, out)| (wall.points().collect::<Vec<Point>>(), out));

    let mut doors = Vec::new();
    for (wall, out) in &walls {
        let faces_rock = |tile: &Point| !site.is_open(*tile + *out) || !site.is_open(*tile + *out * 2);
        let stretches = wall.split(faces_rock).filter_map(<[Point]>::last_chunk::<{ DOOR as usize }>);
        doors.extend(stretches.map(|door| (door, *out)));
    }
    if doors.is_empty() {
        // A buried room gets a door all the same, and the passages will find it.
        let (wall, out) = &walls[stream.index(2)];
        doors.extend(wall.last_chunk().map(|door| (door, *out)));
    }
    for (door, out) in &doors {
        for tile in *door {
            site.tiles[*tile] = Tile::Interior;
            site.dig(*tile + *out);
            site.dig(*tile + *out * 2);
        }
    }
    doors.len()
}
