//! Houses and towers on the surface.
//!
//! Idea: choose the plot that needs the least digging, level it with a yard on each side, and stack
//! ever narrower storeys on it, with a hatch in each floor.
//!
//! Source: Broman et al. 2018, section 4.3.6, with the foundations that 4.4.4 asks for.
//!
//! Trade-off: levelling means that no door is blocked and that rough planets get as many buildings
//! as flat ones, but it leaves terraces in the hills.

use std::ops::Range;

use crate::basics::text::counted;
use crate::blocks::order::Order;
use crate::content::{Ink, Overlay, Tile};
use crate::generators::space::site::{RIM, Site};
use crate::trace::{Step, Trace};
use crate::{Point, Rect, Stream};

/// The inside of each storey, the ground floor first.
pub(crate) type Building = Vec<Rect>;

pub(crate) const DOOR: i32 = 3;
const YARD: i32 = 3;
/// From one floor to the next.
const STOREY: i32 = 5;
/// The rows of sky that no roof reaches, so that the Rover can fly over.
const AIRWAY: i32 = 3;

/// The building nearest to the middle of the map comes first.
pub(crate) fn build(site: &mut Site, trace: &mut Trace) -> Vec<Building> {
    let presence = site.planet.alien_presence;
    let wanted = (presence * f64::from(site.width) / 40.0) as u32;
    let mut survey = Survey::of(site);
    let mut buildings = Vec::new();
    for number in 0..wanted.max(u32::from(site.planet.has_ruins())) {
        let mut stream = site.streams.nested("building", number).stage("plan");
        let width = stream.between(11, 14 + (4.0 * presence) as i32);
        let Some(plot) = survey.best_plot(width + 2 * YARD, number == 0, &mut stream) else { continue };
        let floor = level(site, &plot, &survey.claimed);
        survey.claimed[plot.start as usize..plot.end as usize].fill(true);
        let storeys = 1 + (presence * stream.uniform(0.3, 5.5)) as i32;
        let walls = Rect::new(plot.start + YARD, floor - STOREY, width, STOREY + 1);
        let building = stack(site, walls, storeys, &mut stream);
        trace.step("Buildings", || {
            let storeys = counted(building.len(), "storey");
            let outline = Overlay::Rect(Rect::new(plot.start, floor, plot.len() as i32, 2), Ink::Focus);
            let caption = format!("A plot {} tiles wide is levelled, to carry {storeys}.", plot.len());
            Step::new(caption, site.picture()).with([outline])
        });
        buildings.push(building);
    }
    buildings
}

/// What is known of each column before building begins.
struct Survey {
    tops: Vec<i32>,
    /// Whether it has a cave mouth or an overhang, which a building would spoil.
    is_scenic: Vec<bool>,
    claimed: Vec<bool>,
}

impl Survey {
    fn of(site: &Site) -> Self {
        let tops: Vec<i32> = (0..site.width).map(|x| site.top(x)).collect();
        let is_scenic =
            |(x, top): (i32, &i32)| site.depth(Point::new(x, *top)) < 0 || site.is_open(Point::new(x, *top));
        Self { is_scenic: (0..).zip(&tops).map(is_scenic).collect(), claimed: vec![false; tops.len()], tops }
    }

    /// The first building is looked for round the middle of the map, and always finds a plot.
    fn best_plot(&self, width: i32, is_first: bool, stream: &mut Stream) -> Option<Range<i32>> {
        const SEARCH: i32 = 60;
        let last = self.tops.len() as i32 - RIM - 2 - width;
        let wish = if is_first { last / 2 } else { stream.between(RIM, last) };
        let columns = |left: i32| left as usize..(left + width) as usize;
        let scenery =
            |left: i32| self.is_scenic[columns(left)].iter().filter(|scenic| **scenic).count() as i32;
        let cost = |left: &i32| {
            let tops = &self.tops[columns(*left)];
            let mean = tops.iter().sum::<i32>() / width;
            tops.iter().map(|top| (top - mean).abs()).sum::<i32>()
                + 25 * scenery(*left)
                + (left - wish).abs() / 2
        };
        ((wish - SEARCH).max(RIM + 2)..=(wish + SEARCH).min(last))
            .filter(|left| !self.claimed[columns(*left)].contains(&true) && (is_first || scenery(*left) < 6))
            .min_by_key(cost)
            .map(|left| left..left + width)
    }
}

/// Cuts and fills the plot to its median height, with a bank on each side. Returns that row.
fn level(site: &mut Site, plot: &Range<i32>, claimed: &[bool]) -> i32 {
    const BANK: i32 = 6;
    let mut rows = site.skyline[plot.start as usize..plot.end as usize].to_vec();
    rows.order_by(|row| *row);
    let floor = rows[rows.len() / 2];
    for x in (plot.start - BANK).max(RIM)..(plot.end + BANK).min(site.width - RIM) {
        let away = (plot.start - x).max(x + 1 - plot.end).max(0);
        let slack = away + away * away / 4;
        let old = site.skyline[x as usize];
        let new = old.clamp(floor - slack, floor + slack);
        if claimed[x as usize] || (away > 0 && new == old) {
            continue;
        }
        site.skyline[x as usize] = new;
        site.tiles.fill(Rect::new(x, 0, 1, new), Tile::Sky);
        for y in new..old.max(new + 3) {
            site.tiles[Point::new(x, y)] = site.ground_at(y - new);
        }
    }
    floor
}

fn stack(site: &mut Site, mut walls: Rect, storeys: i32, stream: &mut Stream) -> Building {
    const NARROWEST: i32 = 9;
    let mut building = Building::new();
    let mut hatch_is_left = stream.chance(0.5);
    // A footing, so that the building is seen to sit in the ground.
    site.tiles.fill(Rect::new(walls.x + 1, walls.bottom(), walls.width - 2, 1), Tile::AlienWall);
    loop {
        let inside = walls.shrunk(1);
        site.tiles.fill(walls, Tile::AlienWall);
        site.tiles.fill(inside, Tile::Interior);
        let door = |x: i32| Rect::new(x, inside.bottom() - DOOR, 1, DOOR);
        let (left, right) = (door(walls.x), door(inside.right()));
        if building.is_empty() {
            site.tiles.fill(left, Tile::Interior);
            site.tiles.fill(right, Tile::Interior);
        } else {
            let x = if hatch_is_left { inside.x } else { inside.right() - DOOR };
            site.tiles.fill(Rect::new(x, inside.bottom(), DOOR, 1), Tile::Interior);
            if stream.chance(0.5) {
                site.tiles.fill(if hatch_is_left { right } else { left }, Tile::Interior);
            }
            hatch_is_left = !hatch_is_left;
        }
        building.push(inside);
        if building.len() as i32 == storeys || walls.y - STOREY < AIRWAY {
            crown(site, walls, stream);
            return building;
        }
        let setback = stream.between(0, 4).min(walls.width - NARROWEST);
        walls = Rect::new(
            walls.x + stream.between(0, setback),
            walls.y - STOREY,
            walls.width - setback,
            STOREY + 1,
        );
    }
}

/// Tops a building with a stepped dome, a spire, battlements or a pair of horns.
fn crown(site: &mut Site, walls: Rect, stream: &mut Stream) {
    let style = stream.between(0, 3);
    for x in walls.x..walls.right() {
        let from_edge = (x - walls.x).min(walls.right() - 1 - x);
        let from_middle = (walls.width - 1) / 2 - from_edge;
        let height = match style {
            0 => ((from_edge + 1) / 2).min(3),
            1 => [5, 2, 1].get(from_middle as usize).copied().unwrap_or(0),
            2 => i32::from(from_edge % 3 == 0),
            _ => [3, 1].get(from_edge as usize).copied().unwrap_or(0),
        };
        let height = height.min(walls.y - AIRWAY);
        site.tiles.fill(Rect::new(x, walls.y - height, 1, height), Tile::AlienWall);
    }
}
