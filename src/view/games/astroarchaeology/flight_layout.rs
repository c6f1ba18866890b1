//! Where each part of a flight's display is, on a screen of any size.

use glam::Vec2;

use super::aim::AimPlate;
use crate::view::Area;
use crate::view::games::layout::{EDGE, Fixtures, GAP, Notices};
use crate::view::hud::MINIMAP_FRAME;

/// A screen lies sideways if it is this many times as wide as high.
const SIDEWAYS: f32 = 1.3;
/// Two lines: where the dots lead, and how far that is.
pub const DISTANCE_HEIGHT: f32 = 38.0;

/// The room for a minimap that is `shape` times as high as wide, and perhaps the distance under it.
pub fn corner(viewport: Vec2, shape: f32, has_distance: bool) -> Area {
    let square = Fixtures::new(viewport).minimap;
    let frame = 2.0 * MINIMAP_FRAME;
    let height = ((square.size().y - frame) * shape.min(1.0)).round() + frame;
    Area::new(
        square.min,
        Vec2::new(square.size().x, height + if has_distance { DISTANCE_HEIGHT } else { 0.0 }),
    )
}

pub struct FlightLayout {
    pub fixtures: Fixtures,
    pub aim: AimPlate,
    /// The minimap, and the distance under it.
    pub corner: Area,
    thumbs: Option<[Area; 2]>,
}

impl FlightLayout {
    pub fn new(viewport: Vec2, aim: &str, corner: Area, has_thumbs: bool) -> Self {
        let fixtures = Fixtures::new(viewport);
        // On a screen that lies sideways, what stands under the aim must pass the Rover.
        let limit = if viewport.x > SIDEWAYS * viewport.y { fixtures.character.min.x } else { corner.min.x };
        Self {
            fixtures,
            aim: AimPlate::new(aim, limit - GAP - EDGE),
            corner,
            thumbs: has_thumbs.then_some(fixtures.sticks),
        }
    }

    /// The room for the title, hints and the pages of finds.
    pub fn notices(&self) -> Notices {
        Notices::among(&self.fixtures, self.aim.area, self.corner, self.thumbs)
    }

    /// All that is always there.
    pub fn parts(&self) -> Vec<Area> {
        let always = [self.fixtures.tools, self.fixtures.character, self.aim.area, self.corner];
        always.into_iter().chain(self.thumbs.into_iter().flatten()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::view::games::layout::Spot;
    use crate::view::games::layout::testing::{SCREENS, assert_apart};

    #[test]
    fn no_two_parts_overlap_and_there_is_room_for_a_title() {
        const TITLE: Vec2 = Vec2::new(200.0, 74.0);
        let long_aim = "An aim may be as long as an errand that names a place and a thing to do there, and then the way back.";
        for viewport in SCREENS {
            for (aim, has_thumbs) in [("", false), (long_aim, false), ("Dig.", true), (long_aim, true)] {
                let layout = FlightLayout::new(viewport, aim, corner(viewport, 1.0, true), has_thumbs);
                let names = ["tools", "Rover", "aim", "minimap", "left stick", "right stick"];
                let mut parts = Vec::from_iter(names.into_iter().zip(layout.parts()));
                parts.extend(layout.notices().rooms());
                assert_apart(viewport, &parts);
                assert!(layout.notices().take(Spot::Top, TITLE).is_some(), "{viewport}");
            }
        }
    }
}
