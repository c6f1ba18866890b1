//! What a hunt adds to the Rover's display: hull and ore, and the words of a find.

use glam::Vec2;
use seedscope_play::internal::hunt::{Entry, Hunt};
use seedscope_play::internal::landing::parts;
use seedscope_play::landing::Landing;

use crate::art::text::Size;
use crate::art::{Colour, sprites};
use crate::view::games::layout::{Notices, Spot};
use crate::view::games::note::{Note, Words};
use crate::view::scene::planet::RELIC_LIGHT;
use crate::view::{Align, Area, Quad, Surface};

/// From one point of the hull to the next, in pixels.
const PIP_PITCH: f32 = 11.0;
/// With so few points left, the hull is shown in red.
const LOW_HULL: u32 = 2;
const WIDEST_PAGE: f32 = 400.0;

/// The hull and the ore, and the number of clues if `row` is long enough.
pub fn draw_gauges(surface: &mut dyn Surface, row: Area, landing: &Landing, hunt: &Hunt) {
    let hull = parts(landing).hull;
    let pips = if hunt.progress.is_calm { 0 } else { hull.full() };
    let mut pen = Vec2::new(row.min.x, row.centre().y);
    surface.text(if pips == 0 { "Calm" } else { "Hull" }, pen, Size::Small, Align::Left, Colour::MUTED);
    pen.x += 35.0;
    let whole = Colour::hex(if hull.points() > LOW_HULL { 0x86dd5f } else { 0xff5a5a });
    for pip in 0..pips {
        let area = Area::around(pen, Vec2::new(4.0, 6.0));
        if pip < hull.points() {
            surface.fill(area, whole)
        } else {
            surface.outline(area.grown(-0.5), 1.0, Colour::MUTED.faded(0.5))
        }
        pen.x += PIP_PITCH;
    }

    let ore = hunt.progress.ore.to_string();
    surface.quad(Quad::scaled(sprites::frame("ore", 0), pen + Vec2::X * 12.0, 1.5));
    pen.x += 26.0;
    surface.text(&ore, pen, Size::Body, Align::Left, Colour::ACCENT);
    pen.x += surface.face(Size::Body).width(&ore) + PIP_PITCH;

    let clues = format!("Clues {}/{}", hunt.clues().len(), hunt.clues_in_all());
    if pen.x + surface.face(Size::Small).width(&clues) <= row.max.x {
        surface.text(&clues, Vec2::new(row.max.x, pen.y), Size::Small, Align::Right, RELIC_LIGHT);
    }
}

/// Where room is short, it shows the lines that a reader has come to after `share` of their time.
pub fn draw_page(surface: &mut dyn Surface, notices: &mut Notices, page: &Entry, share: f32, opacity: f32) {
    let mut words = vec![Words::new(&page.title, Size::Body, Colour::ACCENT)];
    words.extend(page.text.lines().map(|line| Words::new(line, Size::Body, Colour::PALE)));
    words.push(Words::new(&page.lesson, Size::Body, RELIC_LIGHT));
    let room = notices.room(Spot::Side).min(Vec2::new(WIDEST_PAGE, f32::MAX));
    let mut note = Note::fitting(&words, room);
    if note.size().y > room.y {
        // The clue must not wait until the whole story has been read.
        words[1..].rotate_right(1);
        note = Note::fitting(&words, room).part(room.y, share);
    }
    note.post(surface, notices, Spot::Side, opacity);
}
