//! Finding the ground for the quarters, on any landform.
//!
//! Rectangles of a few sizes are tried all over the map. The one that holds the most ground and the
//! least air wins, so a hill gets a large district and a floating island a small one.

use crate::blocks::bits::BitGrid;
use crate::content::{Ink, Overlay, Tag};
use crate::generators::space::site::{RIM, Site};
use crate::trace::{Step, Trace};
use crate::{Grid, Point, Rect};

/// The largest district where the aliens only called, and what their home adds to it.
const LEAST_SIZE: Point = Point::new(52, 30);
const GROWTH: Point = Point::new(32, 16);
/// The widths and heights that are tried, in percent of the largest.
const SHARES: [i32; 5] = [100, 80, 60, 45, 35];
/// Left free all round, so that a passage can always go by: three tiles, and one for the outer wall.
const MARGIN: i32 = 4;
/// Only every other row and column is tried.
const STRIDE: usize = 2;

/// `None` if the map has no room for one.
pub(super) fn find(site: &Site, trace: &mut Trace) -> Option<Rect> {
    let ground = Tally::of(&site.body);
    let obstacles = Tally::of(&obstacles(site));
    let chief_ruin = site.geography.ruins.first()?.area.centre();
    let score = |district: &Rect| {
        let buried = ground.within(*district);
        let exposed = district.width * district.height - buried;
        // Of those that are about as good, the one nearest to the chief ruin wins.
        buried - exposed - district.centre().steps_to(chief_ruin)
    };
    let free = candidates(site).filter(|district| obstacles.within(district.shrunk(-MARGIN)) == 0);
    let district = free.filter(|district| ground.within(*district) > 0).max_by_key(score)?;
    trace.step("Quarters", || {
        let Rect { width, height, .. } = district;
        let caption =
            format!("A district of {width} by {height} tiles is marked out, where there is most ground.");
        Step::new(caption, site.picture()).with([Overlay::Rect(district, Ink::Focus)])
    });
    Some(district)
}

fn candidates(site: &Site) -> impl Iterator<Item = Rect> {
    let grown = |least: i32, growth: i32| least + (f64::from(growth) * site.planet.alien_presence) as i32;
    let widths = SHARES.map(|share| grown(LEAST_SIZE.x, GROWTH.x) * share / 100);
    let heights = SHARES.map(|share| grown(LEAST_SIZE.y, GROWTH.y) * share / 100);
    // Deep water would keep a new Rover out.
    let lowest = site.geography.deep_water.unwrap_or(site.height);
    let room = Rect::new(0, 0, site.width, lowest).shrunk(RIM + MARGIN);
    let sizes = widths.into_iter().flat_map(move |width| heights.map(|height| (width, height)));
    sizes.flat_map(move |(width, height)| {
        let lefts = (room.x..=room.right() - width).step_by(STRIDE);
        let tops = (room.y..=room.bottom() - height).step_by(STRIDE);
        tops.flat_map(move |y| lefts.clone().map(move |x| Rect::new(x, y, width, height)))
    })
}

/// What is built or kept, and shafts of rising air or water, such as a volcano's throat.
fn obstacles(site: &Site) -> BitGrid {
    let is_taken = |tile: Point| site.kept.get(tile) || site.has(tile, Tag::Built);
    let mut obstacles = BitGrid::from_fn(site.width, site.height, is_taken);
    let rising = site.geography.currents.iter().filter(|current| current.push[1] < 0);
    for area in rising.map(|current| current.area).chain(site.plots.iter().copied()) {
        for tile in area.overlap(site.tiles.bounds()).points() {
            obstacles.set(tile, true);
        }
    }
    obstacles
}

/// A summed-area table: for each corner between tiles, how many are set above it and to its left.
/// It counts the tiles of any rectangle in four look-ups.
struct Tally(Grid<i32>);

impl Tally {
    fn of(tiles: &BitGrid) -> Self {
        let mut sums = Grid::new(tiles.width() + 1, tiles.height() + 1, 0);
        for y in 0..tiles.height() {
            let mut in_this_row = 0;
            for x in 0..tiles.width() {
                in_this_row += i32::from(tiles.get(Point::new(x, y)));
                sums[Point::new(x + 1, y + 1)] = sums[Point::new(x + 1, y)] + in_this_row;
            }
        }
        Self(sums)
    }

    fn within(&self, area: Rect) -> i32 {
        let down_to = |y: i32| self.0[Point::new(area.right(), y)] - self.0[Point::new(area.x, y)];
        down_to(area.bottom()) - down_to(area.y)
    }
}
