//! One level of the population: its name, its picture, its fitness and its fate.

use super::super::population::Candidate;
use super::{TEXT_SIZE, miniature, percentage};
use crate::content::diagram::{
    Anchor, Area, Diagram, GOLD, GREEN, MUTED, PALE, PLATE, RED, RULE, Rgb, Shape,
};

/// The lines of text above and below the picture.
pub(super) const LINE_HEIGHT: f32 = 19.0;
/// Half the side of a tick or a cross.
const SIGN_REACH: f32 = 4.0;
const SIGN_WIDTH: f32 = 2.0;
/// From the middle of the card to that of the sign, and to the start of the number.
const SIGN_OFFSET: f32 = -17.0;
const NUMBER_OFFSET: f32 = -9.0;
const BORDER: f32 = 1.5;
const BOLD_BORDER: f32 = 2.5;

pub(super) struct Card<'a> {
    pub candidate: &'a Candidate,
    pub name: String,
    /// Where its picture goes.
    pub area: Area,
    pub survives: bool,
    /// Whether it is the newest child or one of its parents.
    pub is_in_focus: bool,
}

impl Card<'_> {
    pub fn draw(&self, diagram: &mut Diagram) {
        let area = self.area;
        let [middle, _] = area.centre();
        let plain = if self.survives { PALE } else { MUTED };
        let name_colour = if self.is_in_focus { GOLD } else { plain };
        diagram.text(
            [middle, area.top - LINE_HEIGHT / 2.0 - 1.0],
            &self.name,
            TEXT_SIZE,
            Anchor::Middle,
            name_colour,
        );

        if self.is_in_focus {
            diagram.block(area.grown(BOLD_BORDER), GOLD);
        } else {
            diagram.block(area.grown(BORDER), if self.survives { MUTED } else { RULE });
        }
        self.draw_level(diagram);
        // The ancestor was never built, and so never judged.
        if self.candidate.level.is_none() {
            return;
        }

        let line = area.bottom() + LINE_HEIGHT / 2.0 + 2.0;
        let fitness = percentage(self.candidate.fitness);
        sign(diagram, [middle + SIGN_OFFSET, line], self.survives);
        diagram.text([middle + NUMBER_OFFSET, line], &fitness, TEXT_SIZE, Anchor::Left, plain);
    }

    fn draw_level(&self, diagram: &mut Diagram) {
        let Some(level) = &self.candidate.level else {
            diagram.block(self.area, PLATE);
            return diagram.text(self.area.centre(), "?", TEXT_SIZE, Anchor::Middle, MUTED);
        };
        let cells = self.candidate.miniature.get_or_init(|| miniature::of(level)).clone();
        let colours = if self.survives { miniature::COLOURS } else { miniature::FADED_COLOURS };
        diagram.shapes.push(Shape::Picture { area: self.area, cells, colours: colours.to_vec() });
    }
}

/// The place of a child that is still to come.
pub(super) fn empty(diagram: &mut Diagram, area: Area) {
    diagram.block(area, PLATE);
}

/// A tick for a level that is kept, and a cross for one that is dropped.
pub(super) fn sign(diagram: &mut Diagram, [x, y]: [f32; 2], survives: bool) {
    let mut stroke = |corners: &[[f32; 2]], colour: Rgb| {
        let places = corners.iter().map(|[right, down]| [x + right * SIGN_REACH, y + down * SIGN_REACH]);
        diagram.line(places, SIGN_WIDTH, colour);
    };
    if survives {
        stroke(&[[-1.1, 0.0], [-0.3, 0.9], [1.1, -1.0]], GREEN);
    } else {
        stroke(&[[-1.0, -1.0], [1.0, 1.0]], RED);
        stroke(&[[-1.0, 1.0], [1.0, -1.0]], RED);
    }
}
