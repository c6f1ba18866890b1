//! The panel of clues. On a small screen it leaves out those that matter least just now.

use glam::Vec2;
use seedscope_core::internal::text::counted;

use super::tick_box::{self, TICK};
use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::art::text::Size;
use crate::view::games::layout::EDGE;
use crate::view::games::note::{Note, PADDING, Words, face, leading};
use crate::view::scene::planet::RELIC_LIGHT;
use crate::view::{Align, Area, Surface, hud};

/// From a row's left edge to its words, past the box.
const INDENT: f32 = 26.0;
const ROW_PADDING: f32 = 3.0;
/// From the plate's side to a row's.
const ROW_MARGIN: f32 = 5.0;
const TALLEST_AIM: f32 = 56.0;

pub struct ClueRow {
    pub text: String,
    /// `None` if the map cannot apply it.
    pub is_applied: Option<bool>,
}

/// All that the panel has to say.
pub struct ClueList<'a> {
    pub aim: &'a str,
    pub rows: &'a [ClueRow],
    pub tally: &'a str,
}

/// The list, wrapped and placed.
pub struct CluePanel {
    pub area: Area,
    /// The rows that are shown, by the number of their clue.
    pub rows: Vec<(usize, Area)>,
    aim: Note,
    footer: Note,
}

impl ClueList<'_> {
    /// The numbers of the clues that may be left out, the least needed first: those that the map shows
    /// already, and then those that wait their turn to be applied. The latest stays once it is applied.
    fn spare_clues(&self) -> Vec<usize> {
        let numbers =
            |wanted| (0..self.rows.len()).filter(move |row| self.rows[*row].is_applied == Some(wanted));
        let waiting: Vec<usize> = numbers(false).skip(1).collect();
        let applied = numbers(true).filter(|row| row + 1 < self.rows.len());
        let spare: Vec<usize> = applied.chain(waiting.into_iter().rev()).collect();
        // To say that one is left out would take as much room as it does.
        if spare.len() == 1 { Vec::new() } else { spare }
    }

    /// The fullest panel that fits in `room`, or else the least.
    pub fn panel(&self, room: Vec2) -> CluePanel {
        let spare = self.spare_clues();
        let mut fuller = (0..spare.len())
            .filter(|count| *count != 1)
            .map(|count| self.panel_without(&spare[..count], room.x));
        fuller
            .find(|panel| panel.area.size().y <= room.y)
            .unwrap_or_else(|| self.panel_without(&spare, room.x))
    }

    fn panel_without(&self, left_out: &[usize], width: f32) -> CluePanel {
        let aim =
            Note::fitting(&[Words::new(self.aim, Size::Body, Colour::PALE)], Vec2::new(width, TALLEST_AIM));
        let mut top = EDGE + aim.size().y - PADDING.y + ROW_PADDING;
        let mut rows = Vec::new();
        for (number, row) in self.rows.iter().enumerate().filter(|(number, _)| !left_out.contains(number)) {
            let row_width = width - 2.0 * ROW_MARGIN;
            let height = leading(Size::Small) * lines_of(row, row_width).len() as f32 + 2.0 * ROW_PADDING;
            rows.push((number, Area::new(Vec2::new(EDGE + ROW_MARGIN, top), Vec2::new(row_width, height))));
            top += height;
        }
        let rest = match left_out.len() {
            0 => String::new(),
            count => format!("{} in the Log", counted(count, "more clue")),
        };
        let footer = Note::new(
            &[rest.as_str(), self.tally].map(|text| Words::new(text, Size::Small, Colour::MUTED)),
            width,
        );
        let bottom = top + ROW_PADDING - PADDING.y + footer.size().y;
        CluePanel { area: Area::between(EDGE, EDGE, EDGE + width, bottom), rows, aim, footer }
    }
}

fn lines_of(row: &ClueRow, width: f32) -> Vec<String> {
    face(Size::Small).wrap(&row.text, width - INDENT)
}

impl CluePanel {
    /// `clues` are those that it was made from.
    pub fn draw(&self, surface: &mut dyn Surface, clues: &[ClueRow], selected: Option<usize>) {
        hud::plate(surface, self.area);
        self.aim.write(surface, self.area, Align::Left, 1.0);
        for (number, area) in &self.rows {
            if selected == Some(*number) {
                surface.panel(*area, 6.0, Colour::ACCENT.faded(0.2));
            }
            draw_row(surface, &clues[*number], *area);
        }
        let top = self.area.max.y - self.footer.size().y;
        self.footer.write(
            surface,
            Area { min: Vec2::new(self.area.min.x, top), ..self.area },
            Align::Left,
            1.0,
        );
    }
}

fn draw_row(surface: &mut dyn Surface, row: &ClueRow, area: Area) {
    let colour = if row.is_applied == Some(false) { Colour::ACCENT } else { RELIC_LIGHT };
    let mut pen = area.min + Vec2::new(INDENT, ROW_PADDING + leading(Size::Small) / 2.0);
    let bullet = pen - Vec2::X * (INDENT / 2.0 + 1.0);
    match row.is_applied {
        Some(is_ticked) => tick_box::draw(surface, bullet, colour, is_ticked.then_some(&TICK)),
        None => surface.shape(Shape::Disc, bullet, 3.0, colour),
    }
    for line in lines_of(row, area.size().x) {
        surface.text(&line, pen, Size::Small, Align::Left, colour);
        pen.y += leading(Size::Small);
    }
}
