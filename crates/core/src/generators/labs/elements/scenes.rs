//! The scenes that the sandbox can start from, drawn in the characters of its grid.

use crate::basics::choice::choices;
use crate::blocks::profile::Field;
use crate::content::Experiment;
use crate::{Grid, Point, Rect, Stream};

choices! {
    pub(super) enum Scene {
        Cavern = ("cavern", "Falls of lava and water"),
        Fuel = ("fuel", "One spark in a bed of fuel"),
        Empty = ("empty", "Empty box"),
    }
}

const AIR: char = '.';
const ROCK: char = '#';
const FUEL: char = '&';
const WATER: char = '~';
const LAVA: char = '=';

impl Scene {
    pub(super) fn draw(self, width: i32, height: i32, stream: &mut Stream) -> Grid<char> {
        let mut cells = Grid::new(width, height, ROCK);
        let inside = cells.bounds().shrunk(2);
        match self {
            Self::Cavern => cells = cavern(cells.bounds(), stream),
            Self::Empty => cells.fill(inside, AIR),
            Self::Fuel => {
                cells.fill(inside, FUEL);
                cells[inside.centre()] = Experiment::FIRE;
            }
        }
        cells
    }
}

/// Basins float under the roof and leak: lava on one side, over a wood, and water on the other, down
/// a stair of bowls to a lake.
fn cavern(bounds: Rect, stream: &mut Stream) -> Grid<char> {
    let (width, height) = (f64::from(bounds.width), f64::from(bounds.height));
    let place = |across: f64, down: f64| Point::new((width * across) as i32, (height * down) as i32);
    let size = |share: f64, stream: &mut Stream| {
        (width.min(1.5 * height) * share * stream.uniform(0.85, 1.15)) as i32 + 3
    };
    let mut cells = hollow(bounds, stream);
    let lake = Rect::new(bounds.width * 3 / 5, bounds.height * 9 / 10 - 1, bounds.width, bounds.height);
    replace(&mut cells, lake, AIR, WATER, &|_| true);
    for row in 0..lake.height {
        cells.fill(Rect::new(lake.x - 2 - row / 2, lake.y - 2 + row, 2 + row, 1), ROCK);
    }

    let (crater, radius) =
        (place(stream.uniform(0.24, 0.32), stream.uniform(0.13, 0.18)), size(0.085, stream));
    let falls = basin(&mut cells, crater, radius, LAVA, &[-1, 1], stream);
    let ledge = Point::new(falls[1].x + 2, place(0.0, stream.uniform(0.33, 0.38)).y);
    basin(&mut cells, ledge, size(0.04, stream), LAVA, &[1], stream);

    let (spring, radius) = (place(stream.uniform(0.69, 0.73), stream.uniform(0.12, 0.16)), size(0.1, stream));
    for (fall, inwards) in basin(&mut cells, spring, radius, WATER, &[-1, 1], stream).into_iter().zip([1, -1])
    {
        let mut middle = Point::new(fall.x + inwards, place(0.0, if inwards > 0 { 0.56 } else { 0.4 }).y);
        middle.y += stream.between(0, bounds.height / 10);
        basin(&mut cells, middle, size(0.045, stream), WATER, &[inwards], stream);
    }

    for (across, down) in
        [(falls[0].x + 1, 0.52), (crater.x + radius / 4, 0.68), (bounds.width * 23 / 50, 0.76)]
    {
        let top = Point::new(across, place(0.0, down + stream.uniform(-0.03, 0.03)).y);
        tree(&mut cells, top, size(0.045, stream), stream);
        if down < 0.6 {
            cells.fill(Rect::new(top.x - 3, top.y, 1, 1), Experiment::FIRE);
        }
    }
    let is_mirrored = stream.chance(0.5);
    Grid::from_fn(bounds.width, bounds.height, |at| match is_mirrored {
        _ if !bounds.shrunk(1).contains(at) => ROCK,
        true => cells[Point::new(bounds.width - 1 - at.x, at.y)],
        false => cells[at],
    })
}

/// One great chamber with rough walls.
fn hollow(bounds: Rect, stream: &mut Stream) -> Grid<char> {
    let bumps = Field::new([9.0, 11.0], stream);
    Grid::from_fn(bounds.width, bounds.height, |Point { x, y }| {
        let [across, down] = [x.min(bounds.width - 1 - x), y.min(bounds.height - 1 - y)].map(f64::from);
        // Like the lesser of the two, but with round corners.
        let depth = across * down / (across * across + down * down + 1.0).sqrt();
        if depth < 2.6 + 2.0 * bumps.at(f64::from(x), f64::from(y)) { ROCK } else { AIR }
    })
}

/// A floating rock whose hollow, with its brim at `middle`, is full of `liquid`. It has a spout on each
/// of `sides`, where -1 is the left. Returns the cells that they pour into.
fn basin(
    cells: &mut Grid<char>,
    middle: Point,
    radius: i32,
    liquid: char,
    sides: &[i32],
    stream: &mut Stream,
) -> Vec<Point> {
    let depth = radius / 2 + 1;
    for across in -radius..=radius {
        let rows = |reach: i32, depth: i32| {
            (0..).take_while(|down| is_within(Point::new(across, *down), reach, depth)).count() as i32
        };
        let root = (radius - across.abs()) / 3 + stream.between(0, 1);
        cells.fill(
            Rect::new(middle.x + across, middle.y - 1, 1, 1 + rows(radius, depth + 1).max(4) + root),
            ROCK,
        );
        if across.abs() < radius - 1 {
            cells.fill(Rect::new(middle.x + across, middle.y - 1, 1, 1), AIR);
            cells.fill(Rect::new(middle.x + across, middle.y, 1, rows(radius - 2, depth - 1)), liquid);
        }
    }
    // A spout below the brim draws on all that is above it, one cell's worth at a time.
    let row = middle.y + if sides.len() > 1 { 2 } else { 0 };
    let spout = |side: &i32| {
        cells.fill(Rect::new(middle.x + side.min(&0) * radius, row, radius + 1, 1), liquid);
        if row == middle.y {
            cells.fill(Rect::new(middle.x + side.min(&0) * radius, row - 1, radius + 1, 1), AIR);
        }
        Point::new(middle.x + side * (radius + 1), row)
    };
    sides.iter().map(spout).collect()
}

/// A crown of a few round bunches on a trunk that reaches the floor.
fn tree(cells: &mut Grid<char>, top: Point, radius: i32, stream: &mut Stream) {
    replace(cells, Rect::new(top.x, top.y, 2, cells.height()), AIR, FUEL, &|_| true);
    for side in [-1, 0, 1] {
        let bunch = top + Point::new(side * radius / 2, side.abs() * stream.between(1, radius / 2 + 1));
        let reach = radius * 2 / 3;
        replace(cells, Rect::around(bunch, reach), AIR, FUEL, &|at| is_within(at - bunch, reach, reach));
    }
}

fn replace(cells: &mut Grid<char>, area: Rect, old: char, new: char, is_wanted: &dyn Fn(Point) -> bool) {
    for at in area.overlap(cells.bounds()).points() {
        if cells[at] == old && is_wanted(at) {
            cells[at] = new;
        }
    }
}

/// Whether `offset` is in the ellipse that reaches so many whole cells from its middle.
fn is_within(offset: Point, across: i32, down: i32) -> bool {
    let [x, y] = [(offset.x, across), (offset.y, down)]
        .map(|(part, reach)| f64::from(part) / (f64::from(reach) + 0.5));
    x * x + y * y < 1.0
}
