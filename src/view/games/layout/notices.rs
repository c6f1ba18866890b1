//! The room that is left for words which come and go. Each takes its share, so none can cover another.

use glam::Vec2;

use super::{EDGE, Fixtures, GAP};
use crate::view::Area;

/// Less room than this is of no use for a sentence.
const LEAST_ROOM: Vec2 = Vec2::new(260.0, 62.0);
/// The tallest hint. The rest of the height is left to what stands at the side.
const TALLEST_HINT: f32 = 84.0;
/// Longer lines are hard to read.
const WIDEST: f32 = 660.0;

/// Where a notice belongs. On a small screen they all share the top.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spot {
    /// Above the character.
    Top,
    /// Under the status.
    Side,
    /// Between or above the thumbs.
    Bottom,
}

pub struct Notices {
    top: Area,
    side: Option<Area>,
    bottom: Option<Area>,
    taken: Vec<Area>,
}

impl Notices {
    /// `status` and `corner` are what stands at the top left and right, and `thumbs` at the bottom left and right.
    pub fn among(fixtures: &Fixtures, status: Area, corner: Area, thumbs: Option<[Area; 2]>) -> Self {
        let right = fixtures.viewport().x - EDGE;
        let above_character = fixtures.character.min.y - GAP;
        let between = Area::between(status.max.x + GAP, EDGE, corner.min.x - GAP, above_character);
        let under = Area::between(EDGE, status.max.y.max(corner.max.y) + GAP, right, above_character);
        let is_between = between.size().x >= LEAST_ROOM.x || under.size().y < LEAST_ROOM.y;

        let bottom = room_at_bottom(fixtures, thumbs);
        let in_the_way = bottom.into_iter().chain(thumbs.map(|[left, _]| left));
        let floor = in_the_way.fold(fixtures.tools.min.y, |floor, area| floor.min(area.min.y)) - GAP;
        let side = Area::between(EDGE, status.max.y + GAP, status.max.x, floor);
        let has_side =
            is_between && side.size().y >= TALLEST_HINT && side.overlap(fixtures.character).is_none();

        let mut top = if is_between { between } else { under };
        // Where there is room to spare, a title stands in the middle of the screen.
        let spare = (top.min.x + top.max.x - fixtures.viewport().x).max(0.0);
        if top.size().x - spare >= WIDEST / 2.0 {
            top.max.x -= spare;
        }
        Self { top, side: has_side.then_some(side), bottom, taken: Vec::new() }
    }

    /// On a screen with no display, nothing but the page's buttons is in the way.
    pub fn alone(fixtures: &Fixtures) -> Self {
        let top = Area::between(EDGE, EDGE, fixtures.viewport().x - EDGE, fixtures.viewport().y / 2.0);
        Self { top, side: None, bottom: room_at_bottom(fixtures, None), taken: Vec::new() }
    }

    fn area(&mut self, spot: Spot) -> &mut Area {
        match (spot, &mut self.side, &mut self.bottom) {
            (Spot::Side, Some(area), _) | (Spot::Bottom, _, Some(area)) => area,
            _ => &mut self.top,
        }
    }

    /// The size of the largest notice that could still stand at `spot`.
    pub fn room(&mut self, spot: Spot) -> Vec2 {
        let size = self.area(spot).size();
        Vec2::new(size.x.min(WIDEST), size.y)
    }

    /// A place for a notice of `size`, if there is still room.
    pub fn take(&mut self, spot: Spot, size: Vec2) -> Option<Area> {
        if size.cmpgt(self.room(spot)).any() {
            return None;
        }
        let grows_up = spot == Spot::Bottom && self.bottom.is_some();
        let area = self.area(spot);
        let left = if spot == Spot::Side { area.min.x } else { (area.centre().x - size.x / 2.0).floor() };
        let top = if grows_up { area.max.y - size.y } else { area.min.y };
        if grows_up {
            area.max.y -= size.y + GAP;
        } else {
            area.min.y += size.y + GAP;
        }
        let place = Area::new(Vec2::new(left.max(area.min.x), top), size);
        self.taken.push(place);
        Some(place)
    }

    pub fn taken(&self) -> &[Area] {
        &self.taken
    }

    /// All that is left.
    #[cfg(test)]
    pub fn rooms(&self) -> Vec<(&'static str, Area)> {
        let all = [("top", Some(self.top)), ("side", self.side), ("bottom", self.bottom)];
        all.into_iter().filter_map(|(name, area)| Some((name, area?))).collect()
    }
}

fn room_at_bottom(fixtures: &Fixtures, thumbs: Option<[Area; 2]>) -> Option<Area> {
    let under_character = fixtures.character.max.y + GAP;
    let above = |floor: f32, left, right| {
        Area::between(left, (floor - GAP - TALLEST_HINT).max(under_character), right, floor - GAP)
    };
    let whole_width = |floor| above(floor, EDGE, fixtures.viewport().x - EDGE);
    let choices = match thumbs {
        Some([left, right]) => vec![
            above(fixtures.tools.min.y, left.max.x + GAP, right.min.x - GAP),
            whole_width(left.min.y.min(right.min.y)),
        ],
        None => vec![whole_width(fixtures.tools.min.y)],
    };
    choices.into_iter().find(|area| area.size().cmpge(LEAST_ROOM).all())
}
