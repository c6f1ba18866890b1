//! A generation: the parents above, their children below, and lines from each parent to its children.

use super::super::population::Population;
use super::card::{self, Card, LINE_HEIGHT};
use super::{HEADING_SIZE, TEXT_SIZE, miniature};
use crate::content::diagram::{Anchor, Area, Diagram, GOLD, MUTED, PALE, Rgb};

/// With more levels than this, the parents take two rows, and so do the children.
const MOST_IN_ONE_ROW: usize = 10;
const HEADING_HEIGHT: f32 = 26.0;
const KEY_HEIGHT: f32 = 26.0;
/// Between two pictures in a row.
const GAP: f32 = 9.0;
/// The least that is left for the lines between parents and children.
const LINES_HEIGHT: f32 = 44.0;
/// Between the end of such a line and the lettering.
const LINE_GAP: f32 = 3.0;
const FAINT: Rgb = 0x566088;
const FAINT_WIDTH: f32 = 1.2;
const BOLD_WIDTH: f32 = 2.5;

/// The name of the parent at this place. The fittest is A.
pub(super) fn letter(place: usize) -> char {
    char::from(b'A' + place as u8)
}

/// `tiles` is the width and the height of a level.
pub(super) fn draw(
    diagram: &mut Diagram,
    area: Area,
    population: &Population,
    generation: i32,
    tiles: [f32; 2],
) {
    let top = area.top + HEADING_HEIGHT;
    let bottom = area.bottom() - KEY_HEIGHT - HEADING_HEIGHT;
    let seats = Seats::new(Area::new(area.left, top, area.width, bottom - top), population.size, tiles);
    let parents_heading = match generation {
        0 => "The ancestor: the algorithm's default sliders, never built".to_owned(),
        _ => format!("Parents: the fittest after generation {}", generation - 1),
    };
    let children_heading = format!("Children: generation {generation} of {}", population.last_generation);
    for (heading, line) in
        [(parents_heading, area.top + HEADING_SIZE * 0.75), (children_heading, bottom + HEADING_SIZE)]
    {
        diagram.text([area.left + GAP / 2.0, line], &heading, HEADING_SIZE, Anchor::Left, PALE);
    }
    draw_cards(diagram, &seats, population);
    draw_descent(diagram, &seats, population);
    draw_key(diagram, [area.left + GAP / 2.0, area.bottom() - TEXT_SIZE * 0.75]);
}

fn draw_cards(diagram: &mut Diagram, seats: &Seats, population: &Population) {
    let Population { parents, children, .. } = population;
    let survival = population.survival();
    for (place, candidate) in parents.iter().enumerate() {
        let card = Card {
            candidate,
            name: letter(place).to_string(),
            area: seats.of_parent(place),
            survives: survival[place],
            is_in_focus: children.last().is_some_and(|newest| newest.couple.contains(&place)),
        };
        card.draw(diagram);
    }
    for (place, candidate) in children.iter().enumerate() {
        let [mother, father] = candidate.couple.map(letter);
        let card = Card {
            candidate,
            name: format!("{mother} + {father}"),
            area: seats.of_child(place),
            survives: survival[parents.len() + place],
            is_in_focus: place + 1 == children.len(),
        };
        card.draw(diagram);
    }
    for place in children.len()..population.size {
        card::empty(diagram, seats.of_child(place));
    }
}

fn draw_descent(diagram: &mut Diagram, seats: &Seats, population: &Population) {
    for (place, child) in population.children.iter().enumerate() {
        let is_newest = place + 1 == population.children.len();
        // With two rows the lines cross the pictures, and more would hide them. Each child's name still tells its parents.
        if !is_newest && seats.rows > 1 {
            continue;
        }
        let (width, colour) = if is_newest { (BOLD_WIDTH, GOLD) } else { (FAINT_WIDTH, FAINT) };
        let seat = seats.of_child(place);
        let to = [seat.centre()[0], seat.top - LINE_HEIGHT - LINE_GAP];
        for parent in child.couple {
            let seat = seats.of_parent(parent);
            let from = [seat.centre()[0], seat.bottom() + LINE_HEIGHT + LINE_GAP];
            diagram.line(curve(from, to), width, colour);
        }
    }
}

/// An S that leaves `from` downwards and comes down on `to`.
fn curve(from: [f32; 2], to: [f32; 2]) -> impl Iterator<Item = [f32; 2]> {
    const PIECES: u8 = 24;
    (0..=PIECES).map(move |piece| {
        let along = f32::from(piece) / f32::from(PIECES);
        // Smoothstep, which is level at both ends.
        let across = along * along * (3.0 - 2.0 * along);
        [from[0] + (to[0] - from[0]) * across, from[1] + (to[1] - from[1]) * along]
    })
}

fn draw_key(diagram: &mut Diagram, [left, line]: [f32; 2]) {
    const SAMPLE_WIDTH: f32 = 16.0;
    // Where each entry begins.
    const KEPT: f32 = 0.0;
    const DROPPED: f32 = 120.0;
    const DESCENT: f32 = 220.0;
    const WALK: f32 = 370.0;
    const FITNESS: f32 = 510.0;
    let sample = |start: f32| [[left + start, line], [left + start + SAMPLE_WIDTH, line]];
    card::sign(diagram, [left + KEPT + SAMPLE_WIDTH / 2.0, line], true);
    card::sign(diagram, [left + DROPPED + SAMPLE_WIDTH / 2.0, line], false);
    let descent = curve(
        [left + DESCENT, line - SAMPLE_WIDTH / 2.0],
        [left + DESCENT + SAMPLE_WIDTH, line + SAMPLE_WIDTH / 2.0],
    );
    diagram.line(descent, BOLD_WIDTH, GOLD);
    diagram.line(sample(WALK), BOLD_WIDTH, miniature::COLOURS[usize::from(miniature::WALK)]);
    diagram.text([left + FITNESS + SAMPLE_WIDTH, line], "%", TEXT_SIZE, Anchor::Right, PALE);
    let meanings = [
        (KEPT, "kept so far"),
        (DROPPED, "dropped"),
        (DESCENT, "parent to child"),
        (WALK, "solver's walk"),
        (FITNESS, "fitness"),
    ];
    for (start, meaning) in meanings {
        diagram.text(
            [left + start + SAMPLE_WIDTH + GAP / 2.0, line],
            meaning,
            TEXT_SIZE,
            Anchor::Left,
            MUTED,
        );
    }
}

/// Where the pictures go: the parents' from the top of `area` down, and the children's at its bottom.
struct Seats {
    area: Area,
    rows: usize,
    columns: usize,
    /// The size of one picture.
    width: f32,
    height: f32,
}

impl Seats {
    fn new(area: Area, size: usize, tiles: [f32; 2]) -> Self {
        let rows = if size > MOST_IN_ONE_ROW { 2 } else { 1 };
        let columns = size.div_ceil(rows);
        let widest = area.width / columns as f32 - GAP;
        let highest = (area.height - LINES_HEIGHT) / (2 * rows) as f32 - 2.0 * LINE_HEIGHT;
        let Area { width, height, .. } = Area::new(0.0, 0.0, widest, highest).fitted(tiles);
        Self { area, rows, columns, width, height }
    }

    fn of_parent(&self, place: usize) -> Area {
        self.seat(self.area.top, place)
    }

    fn of_child(&self, place: usize) -> Area {
        self.seat(self.top_of_children(), place)
    }

    fn top_of_children(&self) -> f32 {
        self.area.bottom() - self.rows as f32 * self.row_height()
    }

    fn row_height(&self) -> f32 {
        self.height + 2.0 * LINE_HEIGHT
    }

    fn seat(&self, first_row: f32, place: usize) -> Area {
        let column = (place % self.columns) as f32;
        let row = (place / self.columns) as f32;
        let middle = self.area.left + (column + 0.5) * self.area.width / self.columns as f32;
        let top = first_row + row * self.row_height() + LINE_HEIGHT;
        Area::new(middle - self.width / 2.0, top, self.width, self.height)
    }
}
