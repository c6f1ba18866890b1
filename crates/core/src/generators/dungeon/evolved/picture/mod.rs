//! The search as a picture. The newest child is the step's world, and a diagram lies round it: the chart
//! below, and to the right the parents above their children.

mod card;
mod chart;
mod family;
mod miniature;

use super::population::Population;
use crate::content::Overlay;
use crate::content::diagram::{Anchor, Area, Diagram, PALE};
use crate::level::measures::Route;
use crate::trace::Step;

/// In the diagram's points, each of which is about a pixel on a laptop.
const PAGE: Area = Area::new(0.0, 0.0, 920.0, 446.0);
const LEVEL: Area = Area::new(4.0, 28.0, 252.0, 189.0);
const CHART: Area = Area::new(0.0, 228.0, 260.0, 218.0);
const FAMILY: Area = Area::new(280.0, 0.0, 640.0, 446.0);
/// The finished level fits into the first of these, and its chart is as large as the second.
const WINNER: [f32; 2] = [600.0, 446.0];
const SUMMARY: [f32; 2] = [290.0, 250.0];
const GAP: f32 = 20.0;

const HEADING_SIZE: f32 = 16.0;
const TEXT_SIZE: f32 = 13.0;

/// The moment at which a child, whose walk is `route`, has been judged.
pub(super) fn newest_child(population: &Population, route: Route) -> Step {
    let child = population.children.last().expect("a child has just been added");
    let level = child.level.clone().expect("a child has a level");
    let generation = population.history.last().map_or(0, |score| score.generation);
    let [mother, father] = child.couple.map(family::letter);
    let origin = if mother == father { format!("{mother} alone") } else { format!("{mother} and {father}") };
    let verdict = match population.survival().last() {
        Some(true) => "among the fittest",
        _ => "so it is dropped",
    };
    let caption = format!(
        "Generation {generation} of {}: a child of {origin} has {} steps, {} branching and danger {:.0}. \
         Fitness {}, {verdict}.",
        population.last_generation,
        route.length,
        percentage(route.branching),
        route.danger,
        percentage(child.fitness),
    );

    let tiles = [level.tiles.width() as f32, level.tiles.height() as f32];
    let place = LEVEL.fitted(tiles);
    let mut diagram = Diagram::new(PAGE, [place.left, place.top], tiles[0] / place.width);
    diagram.text([LEVEL.left, HEADING_SIZE * 0.75], "The newest child", HEADING_SIZE, Anchor::Left, PALE);
    chart::draw(&mut diagram, CHART, population, true);
    family::draw(&mut diagram, FAMILY, population, generation, tiles);
    Step::new(caption, level).with([Overlay::Diagram(diagram)])
}

/// The whole search's chart, beside a finished level of this size.
pub(super) fn summary(population: &Population, width: i32, height: i32) -> Overlay {
    let tiles = [width as f32, height as f32];
    let place = Area::new(0.0, 0.0, WINNER[0], WINNER[1]).fitted(tiles);
    let [chart_width, chart_height] = SUMMARY;
    let top = place.centre()[1] - chart_height / 2.0;
    let area = Area::new(place.right() + GAP, top, chart_width, chart_height);
    let mut diagram = Diagram::new(area, [place.left, place.top], tiles[0] / place.width);
    chart::draw(&mut diagram, area, population, false);
    Overlay::Diagram(diagram)
}

fn percentage(share: f64) -> String {
    format!("{:.0}%", 100.0 * share)
}
