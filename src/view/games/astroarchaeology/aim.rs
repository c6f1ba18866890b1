//! The plate at the top left: what to do next, over one row of gauges.

use glam::Vec2;

use crate::art::Colour;
use crate::art::text::Size;
use crate::view::games::layout::EDGE;
use crate::view::games::note::{Note, PADDING, Words};
use crate::view::scene::planet::RELIC_LIGHT;
use crate::view::{Align, Area, Surface, hud};

const WIDEST: f32 = 340.0;
const TALLEST_TEXT: f32 = 78.0;
const ROW_HEIGHT: f32 = 22.0;

pub struct AimPlate {
    pub area: Area,
    note: Note,
}

impl AimPlate {
    /// No wider than `room`.
    pub fn new(aim: &str, room: f32) -> Self {
        let width = room.min(WIDEST);
        let note =
            Note::fitting(&[Words::new(aim, Size::Body, Colour::PALE)], Vec2::new(width, TALLEST_TEXT));
        Self { area: Area::new(Vec2::splat(EDGE), Vec2::new(width, note.size().y + ROW_HEIGHT)), note }
    }

    /// Returns the row for the gauges.
    pub fn draw(&self, surface: &mut dyn Surface) -> Area {
        hud::plate(surface, self.area);
        self.note.write(surface, self.area, Align::Left, 1.0);
        let Area { min, max } = self.area;
        let bottom = max.y - PADDING.y / 2.0;
        Area::between(min.x + PADDING.x, bottom - ROW_HEIGHT, max.x - PADDING.x, bottom)
    }
}

/// How far the search has come, from 0 to 1.
pub fn draw_progress(surface: &mut dyn Surface, row: Area, progress: f32) {
    let label = "Their home";
    let middle = row.centre().y;
    surface.text(label, Vec2::new(row.min.x, middle), Size::Small, Align::Left, Colour::MUTED);
    let left = row.min.x + surface.face(Size::Small).width(label) + PADDING.x;
    hud::meter(surface, Area::between(left, middle - 3.0, row.max.x, middle + 3.0), progress, RELIC_LIGHT);
}
