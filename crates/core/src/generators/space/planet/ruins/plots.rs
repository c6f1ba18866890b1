//! Finding room for a building, on any landform, and making the ground ready for it.

use super::designs::Outline;
use crate::content::{Tag, Tile};
use crate::generators::space::site::{RIM, Site};
use crate::{Point, Rect, Stream};

/// The room that is left round a building, for the way to its doors.
const YARD: i32 = 4;

#[derive(Clone, Copy)]
pub(super) struct Wish {
    /// The middle of its floor.
    pub near: Point,
    pub size: Point,
    /// Whether it is to lie in deep water. If not, it lies above that.
    pub is_deep: bool,
}

/// Claims the best of some plots, sampled ever further from the wish. `None` if none of them is free.
pub(super) fn find_plot(site: &mut Site, wish: Wish, stream: &mut Stream) -> Option<Rect> {
    const TRIES: i32 = 36;
    const MOST_TRIES: i32 = 400;
    let Wish { near, size, .. } = wish;
    let room = room_for(site, wish);
    if room.width < size.x || room.height < size.y {
        return None;
    }
    let mut best: Option<(i32, Rect)> = None;
    for attempt in 0..MOST_TRIES {
        if attempt >= TRIES && best.is_some() {
            break;
        }
        let [x, y] = [near.x, near.y].map(|part| part + stream.between(-attempt, attempt) * 2 / 3);
        let x = (x - size.x / 2).clamp(room.x, room.right() - size.x);
        let floor = nearest_floor(site, Point::new(x + size.x / 2, y)).unwrap_or(y);
        let plot = Rect::new(x, (floor + 1 - size.y).clamp(room.y, room.bottom() - size.y), size.x, size.y);
        if is_free(site, plot) {
            let cost = Point::new(plot.centre().x, plot.bottom()).steps_to(near) + earthworks(site, plot);
            best = best.filter(|(least, _)| *least <= cost).or(Some((cost, plot)));
        }
    }
    let (_, plot) = best?;
    site.plots.push(plot);
    Some(plot)
}

fn room_for(site: &Site, wish: Wish) -> Rect {
    let all = Rect::new(RIM + YARD, YARD + 3, site.width - 2 * (RIM + YARD), site.height - RIM - YARD - 4);
    match site.geography.deep_water {
        Some(row) if wish.is_deep => all.overlap(Rect { y: row + 8 - wish.size.y, ..all }),
        Some(row) => Rect { height: row - 3 - all.y, ..all },
        None => all,
    }
}

fn nearest_floor(site: &Site, start: Point) -> Option<i32> {
    let is_floor =
        |y: &i32| site.has(Point::new(start.x, *y), Tag::Solid) && site.is_open(Point::new(start.x, y - 1));
    (0..20).flat_map(|rows| [start.y + rows, start.y - rows]).find(is_floor)
}

fn is_free(site: &Site, plot: Rect) -> bool {
    let yard = Rect::new(plot.x - YARD, plot.y - YARD, plot.width + 2 * YARD, plot.height + YARD + 1);
    let is_taken = |tile: Point| site.kept.get(tile) || site.has(tile, Tag::Built);
    site.plots.iter().all(|other| {
        let shared = other.shrunk(-YARD).overlap(yard);
        shared.width * shared.height == 0
    }) && !yard.points().any(is_taken)
}

/// What has to be dug out, and what would stand on nothing.
fn earthworks(site: &Site, plot: Rect) -> i32 {
    let buried = plot.points().step_by(5).filter(|tile| !site.is_open(*tile)).count();
    let under = Rect::new(plot.x, plot.bottom() + 1, plot.width, 1);
    (buried / 2 + 6 * under.points().filter(|tile| site.is_open(*tile)).count()) as i32
}

/// Digs out the room round a ruin, and props it up where there is ground not far below.
pub(super) fn clear(site: &mut Site, outline: &Outline) {
    let longest_pile = if site.sea_level.is_some() { 60 } else { 12 };
    let area = outline.area;
    for x in area.x - YARD..area.right() + YARD {
        let out = (area.x - x).max(x + 1 - area.right()).max(0);
        let roof = (x - 2..=x + 2).map(|x| outline.roof(x)).min().unwrap_or(area.y);
        for y in (roof - 3 + out * out / 3).min(area.bottom() - 5)..area.bottom() - 1 {
            site.dig(Point::new(x, y));
        }
    }
    for x in (area.x + 1..area.right()).step_by(5) {
        let ground = site.floor_under(x, area.bottom());
        let pile = Rect::new(x, area.bottom(), 1, ground - area.bottom());
        let is_in_the_way = |tile: Point| site.kept.get(tile) || site.has(tile, Tag::Built);
        let is_in_a_yard = |tile: Point| {
            site.plots.iter().any(|plot| *plot != area && plot.shrunk(-YARD - 1).contains(tile))
        };
        if pile.height <= longest_pile && !pile.points().any(|tile| is_in_the_way(tile) || is_in_a_yard(tile))
        {
            site.tiles.fill(pile, Tile::AlienWall);
        }
    }
}
