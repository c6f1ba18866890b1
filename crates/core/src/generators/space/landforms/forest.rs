//! A giant forest: L-systems as tall as the map, whose wood and leaves are ground to land on.

use std::f64::consts::PI;

use super::Row;
use crate::blocks::rules::Rules;
use crate::content::{PlanetType, Tile};
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{Bumps, Place, oval, spread_out, stroke, tile_at};
use crate::lsystem::{Joint, Turtle, count_twigs};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Point, Recipe, Stream};

pub(super) static ROW: Row = Row {
    suits: |planet| {
        planet.kind == PlanetType::Verdant || (planet.humidity >= 0.6 && planet.temperature > -60)
    },
    weight: 8,
    why: "With this much rain, nothing stops its trees from growing.",
    danger: 1,
    lock: None,
    size: [200, 156],
    solidity: 3.0,
    shape,
};

params! {
    pub(in super::super) struct Settings {
        "Giant forest" {
            giants: Option<i32> = Param::integer("Giant trees", 1, 8, 1).auto().only_with("landform", "forest")
                .help("Trees that reach from the ground to the top of the sky."),
            bough_angle: Option<i32> = Param::integer("Bough angle", 20, 90, 20).auto().unit("°").only_with("landform", "forest")
                .help("How far the turtle turns at each fork."),
        }
    }
}

/// `X` is the trunk, which puts out boughs `Y` to either side in turn. `L` is a pad of leaves.
const CROWNS: [(&str, &str); 2] = [
    ("FFFXFL", "X -> F[+FY]F[-FY]X \n Y -> F[-FL][+FL]Y"),
    ("FFFFX", "X -> F[+FFY][-FFY]FX[FL] \n Y -> [-FL]F[+FL]Y"),
];
const ROOTS: (&str, &str) = ("[++X][+X][X][-X][--X]", "X -> F[+F]F[-X]X");

fn shape(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let (settings, [width, height]) = (Settings::read(recipe), site.size());
    let mut stream = site.streams.stage("forest");
    let floor = Bumps::new(45.0, &mut stream);
    let tops = site.profile(|x| height * (0.79 + 0.03 * floor.at(x)));
    site.raise(&tops);
    site.spread_soil(6);
    site.report(trace, "Forest floor", || "The ground lies low, to leave room for the trees.".to_owned());

    let count = trace.chose("giants", settings.giants.unwrap_or(stream.between(2, 3)));
    let degrees = trace.chose("bough_angle", settings.bough_angle.unwrap_or(stream.between(52, 74)));
    let (crown, tallest) = (CROWNS[stream.index(CROWNS.len())], stream.between(0, count - 1));
    let mut perch = Point::default();
    for number in 0..count {
        let x = spread_out(number, count, width, &mut stream);
        let foot = [x, tops[x as usize] + 1.0];
        let stature =
            (foot[1] - 0.17 * height) * if number == tallest { 1.0 } else { stream.uniform(0.62, 0.92) };
        let roots = grow(ROOTS, 2, PI, 0.62, &mut stream);
        draw(site, &roots, foot, 0.15 * height, 0.045 * stature);
        let boughs = grow(crown, 3, 0.0, f64::from(degrees).to_radians(), &mut stream);
        draw(site, &boughs, foot, stature, 0.055 * stature);
        if number == tallest {
            perch = tile_at([x, foot[1] - stature]);
        }
        site.report(trace, "Giants", || {
            format!(
                "Giant {}: a turtle walks {} strokes, here {stature:.0} tiles tall.",
                number + 1,
                boughs.len() - 1
            )
        });
    }
    site.geography.horizon = site.height * 78 / 100;
    perch
}

fn grow(
    (axiom, rules): (&str, &str),
    rounds: u32,
    heading: f64,
    angle: f64,
    stream: &mut Stream,
) -> Vec<Joint> {
    let rules = Rules::parse("rules", rules).expect("the giants' grammars are well formed");
    let mut string = Rules::axiom(axiom);
    for _ in 0..rounds {
        string = rules.rewrite(&string, usize::MAX, stream).unwrap_or_default();
    }
    // Boughs bend up towards the light.
    Turtle {
        pens: &['F'],
        heading,
        angle,
        jitter: 1.2,
        droop: -0.1,
        joins_runs: false,
        length_factor: 1.0,
        angle_step: 0.0,
    }
    .walk(&string, &|_| None, stream)
}

/// Paints `joints` from `foot`, scaled to `length` tiles and a trunk of radius `girth`.
fn draw(site: &mut Site, joints: &[Joint], foot: Place, length: f64, girth: f64) {
    let scale = length / joints.iter().map(|joint| joint.at[1].abs()).fold(1.0, f64::max);
    let place = |joint: &Joint| [0, 1].map(|axis| foot[axis] + joint.at[axis] * scale);
    let twigs = count_twigs(joints);
    let radius =
        |joint: usize| 0.7 + girth * 0.85 * libm::pow(f64::from(twigs[joint]) / f64::from(twigs[0]), 0.65);
    for (number, joint) in joints.iter().enumerate().skip(1) {
        let is_trunk_foot = joint.parent == 0 && twigs[number] == twigs[0];
        let base = if is_trunk_foot { 1.7 * girth } else { radius(joint.parent).min(1.3 * radius(number)) };
        site.paint_over(
            stroke(place(&joints[joint.parent]), place(joint), [base, radius(number)]),
            Tile::Wood,
        );
    }
    for joint in joints.iter().filter(|joint| joint.has_leaf) {
        let ([x, y], reach) = (place(joint), (0.85 * scale).max(5.0));
        for (right, down, size) in [(0.0, -1.5, 1.0), (-0.7, 0.5, 0.65), (0.7, 0.5, 0.65)] {
            let pad = oval([x + right * reach, y + down], [size * reach, 0.5 * size * reach]);
            site.paint(pad.filter(|tile| tile.y > 5), Tile::Leaves, |tile| tile == Tile::Sky);
        }
    }
}
