//! What both games have in the same place on a screen of any size. Each game's own layout begins with this.

mod notices;
#[cfg(test)]
pub mod testing;

use glam::Vec2;

use crate::view::Area;
use crate::view::hud::TOOL_ROW;
pub use notices::{Notices, Spot};

/// From the edge of the screen to the display, and between its parts.
pub const EDGE: f32 = 12.0;
pub const GAP: f32 = 6.0;
/// How far a thumb moves for a stick's full tilt.
pub const STICK_REACH: f32 = 44.0;
/// The width that the minimap leaves for the status on its left.
pub const STATUS_WIDTH: f32 = 212.0;

/// An upright screen up to this wide has two rows of buttons. `www/play.css` has the same numbers.
const NARROW: f32 = 640.0;
const LOW: f32 = 480.0;
const SECOND_TOOL_ROW: f32 = 40.0;
const ZOOM_TOOLS: Vec2 = Vec2::new(128.0, 40.0);

/// The minimap's side, as a share of the screen's shorter one and in pixels.
const MINIMAP_SHARE: f32 = 0.28;
const SMALLEST_MINIMAP: f32 = 60.0;
const LARGEST_MINIMAP: f32 = 192.0;
/// From the middle of the screen, where the camera keeps the hero or the Rover.
const CHARACTER_REACH: f32 = 28.0;

#[derive(Clone, Copy)]
pub struct Fixtures {
    /// The page's buttons, along the bottom.
    pub tools: Area,
    /// The square that the minimap and its frame fit in.
    pub minimap: Area,
    pub character: Area,
    /// Where the left and the right stick rest on a touch screen.
    pub sticks: [Area; 2],
}

impl Fixtures {
    pub fn new(viewport: Vec2) -> Self {
        let tools_height = TOOL_ROW + if has_two_tool_rows(viewport) { SECOND_TOOL_ROW } else { 0.0 };
        let tools = Area { min: Vec2::new(0.0, viewport.y - tools_height), max: viewport };

        let beside_status = viewport.x - 2.0 * EDGE - STATUS_WIDTH - GAP;
        let side = (viewport.min_element() * MINIMAP_SHARE).min(beside_status);
        let side = side.clamp(SMALLEST_MINIMAP, LARGEST_MINIMAP).floor();

        let stick = |x| Area::around(Vec2::new(x, tools.min.y - GAP - STICK_REACH), Vec2::splat(STICK_REACH));
        Self {
            tools,
            minimap: Area::new(Vec2::new(viewport.x - EDGE - side, EDGE), Vec2::splat(side)),
            character: Area::around((viewport / 2.0).round(), Vec2::splat(CHARACTER_REACH)),
            sticks: [EDGE + STICK_REACH, viewport.x - EDGE - STICK_REACH].map(stick),
        }
    }

    pub fn viewport(&self) -> Vec2 {
        self.tools.max
    }

    /// The page's buttons that zoom a map, if they stand above the others.
    pub fn zoom_tools(&self) -> Option<Area> {
        let corner = Vec2::new(self.tools.max.x, self.tools.min.y);
        (!has_two_tool_rows(self.viewport())).then_some(Area { min: corner - ZOOM_TOOLS, max: corner })
    }
}

fn has_two_tool_rows(viewport: Vec2) -> bool {
    viewport.x <= NARROW && viewport.y > LOW
}
