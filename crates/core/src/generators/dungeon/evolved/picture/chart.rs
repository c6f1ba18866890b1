//! Fitness against generation: a dot for each level, and a line through the best so far.

use super::super::population::{Population, Score};
use super::{TEXT_SIZE, percentage};
use crate::content::diagram::{Anchor, Area, Diagram, GOLD, MUTED, PALE, PLATE, RULE, Shape};

/// What the axes' numbers and names take round the plot.
const LEFT_MARGIN: f32 = 46.0;
const RIGHT_MARGIN: f32 = 12.0;
const TOP_MARGIN: f32 = 36.0;
const BOTTOM_MARGIN: f32 = 42.0;
const PADDING: f32 = 10.0;
const TICK_LENGTH: f32 = 4.0;
const FITNESS_TICKS: [f64; 5] = [0.0, 0.25, 0.5, 0.75, 1.0];
/// The generations are numbered at the first of these intervals that gives few enough numbers.
const INTERVALS: [usize; 3] = [1, 2, 5];
const MOST_NUMBERS: usize = 9;
const DOT_RADIUS: f32 = 2.2;
const NEWEST_RADIUS: f32 = 4.5;
const BEST_WIDTH: f32 = 2.0;

struct Plot {
    area: Area,
    /// One for each generation.
    columns: usize,
}

impl Plot {
    /// The middle of a generation's column.
    fn x(&self, generation: i32) -> f32 {
        self.area.left + self.area.width * (generation as f32 + 0.5) / self.columns as f32
    }

    fn y(&self, fitness: f64) -> f32 {
        self.area.bottom() - self.area.height * fitness as f32
    }

    fn place(&self, score: Score) -> [f32; 2] {
        [self.x(score.generation), self.y(score.fitness)]
    }
}

/// While the search `is_running`, its newest level gets a larger dot.
pub(super) fn draw(diagram: &mut Diagram, area: Area, population: &Population, is_running: bool) {
    let inside = Area::new(
        area.left + LEFT_MARGIN,
        area.top + TOP_MARGIN,
        area.width - LEFT_MARGIN - RIGHT_MARGIN,
        area.height - TOP_MARGIN - BOTTOM_MARGIN,
    );
    let plot = Plot { area: inside, columns: population.last_generation as usize + 1 };
    diagram.block(area, PLATE);
    draw_fitness_axis(diagram, area, &plot);
    draw_generation_axis(diagram, area, &plot);

    let mut best = 0.0;
    let mut line = Vec::new();
    for scores in population.history.chunk_by(|a, b| a.generation == b.generation) {
        for score in scores {
            best = score.fitness.max(best);
            diagram.shapes.push(Shape::Dot { centre: plot.place(*score), radius: DOT_RADIUS, colour: MUTED });
        }
        line.push(plot.place(Score { fitness: best, ..scores[0] }));
    }
    diagram.line(line, BEST_WIDTH, GOLD);
    if let Some(newest) = population.history.last().filter(|_| is_running) {
        diagram.shapes.push(Shape::Dot { centre: plot.place(*newest), radius: NEWEST_RADIUS, colour: PALE });
    }
    draw_key(diagram, area, best);
}

fn draw_fitness_axis(diagram: &mut Diagram, area: Area, plot: &Plot) {
    let left = plot.area.left - TICK_LENGTH;
    diagram.text([area.left + PADDING, heading_line(area)], "Fitness", TEXT_SIZE, Anchor::Left, PALE);
    for fitness in FITNESS_TICKS {
        let y = plot.y(fitness);
        let colour = if fitness == 0.0 { MUTED } else { RULE };
        diagram.line([[left, y], [plot.area.right(), y]], 1.0, colour);
        diagram.text([left - 2.0, y], &percentage(fitness), TEXT_SIZE, Anchor::Right, MUTED);
    }
}

fn draw_generation_axis(diagram: &mut Diagram, area: Area, plot: &Plot) {
    let bottom = plot.area.bottom();
    let is_sparse = |interval: &usize| plot.columns.div_ceil(*interval) <= MOST_NUMBERS;
    let interval = INTERVALS.into_iter().find(is_sparse).unwrap_or(plot.columns);
    for generation in (0..plot.columns as i32).step_by(interval) {
        let x = plot.x(generation);
        diagram.line([[x, bottom], [x, bottom + TICK_LENGTH]], 1.0, MUTED);
        diagram.text([x, bottom + TEXT_SIZE], &generation.to_string(), TEXT_SIZE, Anchor::Middle, MUTED);
    }
    let [middle, _] = plot.area.centre();
    diagram.text([middle, area.bottom() - PADDING - 2.0], "Generation", TEXT_SIZE, Anchor::Middle, PALE);
}

fn draw_key(diagram: &mut Diagram, area: Area, best: f64) {
    // How far from the right edge each entry begins.
    const DOT: f32 = 166.0;
    const LINE: f32 = 96.0;
    const LINE_LENGTH: f32 = 12.0;
    const SPACE: f32 = 7.0;
    let y = heading_line(area);
    let dot = area.right() - DOT;
    diagram.shapes.push(Shape::Dot { centre: [dot, y], radius: DOT_RADIUS, colour: MUTED });
    diagram.text([dot + SPACE, y], "a level", TEXT_SIZE, Anchor::Left, MUTED);
    let end = area.right() - LINE + LINE_LENGTH;
    diagram.line([[end - LINE_LENGTH, y], [end, y]], BEST_WIDTH, GOLD);
    diagram.text([end + SPACE, y], &format!("best {}", percentage(best)), TEXT_SIZE, Anchor::Left, GOLD);
}

fn heading_line(area: Area) -> f32 {
    area.top + PADDING + TEXT_SIZE / 2.0
}
