//! The stages that change a map. The outermost tiles of the map that each is handed show what lies
//! round it, and are not its to change.

use std::borrow::Cow;

use super::super::cellular::majority_rule;
use super::super::draft::{Draft, any_rect, overlaps, span};
use super::super::stage::Part;
use crate::basics::choice::choices;
use crate::blocks::automaton::Automaton;
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::blocks::tunnels;
use crate::content::{Theme, Tile};
use crate::level::zones::floor_of;
use crate::params::{Kind, Param, Value, params};
use crate::trace::Trace;
use crate::{Error, Grid, Point, Recipe, Rect, Stream};

pub(super) const AUTOMATON: Part = Part::new(Smoothing::PARAMS, automaton);
pub(super) const ROOMS: Part = Part::new(Rooms::PARAMS, rooms);
pub(super) const MIRROR: Part = Part::new(Mirror::PARAMS, mirror);
pub(super) const WIDEN: Part = Part::new(Widen::PARAMS, widen);
pub(super) const TRIM: Part = Part::new(Trim::PARAMS, trim);
pub(super) const LOOPS: Part = Part::new(Loops::PARAMS, loops);
pub(super) const CONNECT: Part = Part::new(Connect::PARAMS, connect);
pub(super) const STAMP: Part = Part::new(Stamp::PARAMS, stamp);

const SMALLEST_ROOM_SIDE: i32 = 3;

params! {
    struct Smoothing {
        "Stage" at [] {
            iterations: i32 = Param::integer("Iterations", 1, 20, 4).help("How many times the rule is applied."),
            threshold: i32 = Param::integer("Rock threshold", 3, 7, 5)
                .help("A tile turns to rock if this many of the nine in its square are rock, and else to floor."),
        }
    }
}

fn automaton(recipe: &Recipe, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
    let Smoothing { iterations, threshold } = Smoothing::read(recipe);
    let mut cave = Automaton {
        alive: floor_of(&draft.map),
        fixed: BitGrid::rim(draft.shared.width, draft.shared.height),
    };
    for iteration in 1..=iterations {
        cave.step(majority_rule(threshold));
        draft.map.tiles = cave.alive.to_grid(Tile::Wall, Tile::Floor);
        trace.step("automaton", || {
            draft.step(format!("Iteration {iteration}: rock where {threshold} of nine are rock."))
        });
    }
    Ok(())
}

params! {
    struct Rooms {
        "Stage" at [] {
            count: i32 = Param::integer("Rooms", 1, 60, 8).help("How many are dug, if there is space between the others."),
            size: i32 = Param::integer("Largest side", 3, 24, 8).unit("tiles").help("The smallest is about half of it."),
        }
    }
}

fn rooms(recipe: &Recipe, draft: &mut Draft, _: &mut Trace) -> Result<(), Error> {
    let Rooms { count, size } = Rooms::read(recipe);
    let mut random = draft.streams.stage("rooms");
    for _ in 0..count {
        let [width, height] = [(); 2].map(|()| random.between((size / 2).max(SMALLEST_ROOM_SIDE), size));
        if let Some(room) = free_place(draft, width, height, &mut random) {
            draft.add_room(room, Theme::Plain);
        }
    }
    Ok(())
}

/// A random place that keeps a wall's distance from every room.
fn free_place(draft: &Draft, width: i32, height: i32, random: &mut Stream) -> Option<Rect> {
    const TRIES: usize = 40;
    let rooms = draft.rooms();
    let mut places = (0..TRIES).map(|_| any_rect(draft.inside(), width, height, random));
    places.find(|place| rooms.iter().all(|room| !overlaps(room.area, place.shrunk(-1))))
}

choices! {
    enum Axis {
        Across = ("across", "Left on to right"),
        Down = ("down", "Top on to bottom"),
        Both = ("both", "Both"),
    }
}

params! {
    struct Mirror {
        "Stage" at [] {
            axis: Axis = Param::choice("Copy", Axis::CHOICES, "across").help("Which half is kept."),
        }
    }
}

fn mirror(recipe: &Recipe, draft: &mut Draft, _: &mut Trace) -> Result<(), Error> {
    let axis = Mirror::read(recipe).axis;
    let whole @ Rect { width, height, .. } = draft.bounds();
    if axis != Axis::Down {
        reflect(draft, Rect { width: width / 2, ..whole }, &|Point { x, y }| Point::new(width - 1 - x, y));
    }
    if axis != Axis::Across {
        reflect(draft, Rect { height: height / 2, ..whole }, &|Point { x, y }| Point::new(x, height - 1 - y));
    }
    Ok(())
}

/// Copies the tiles and the rooms of `half` to their `image`.
fn reflect(draft: &mut Draft, half: Rect, image: &dyn Fn(Point) -> Point) {
    let mut tiles = draft.map.tiles.clone();
    for tile in half.points() {
        tiles[image(tile)] = tiles[tile];
    }
    let in_half = |area: Rect| {
        Some(area.overlap(half)).filter(|part| part.width.min(part.height) >= SMALLEST_ROOM_SIDE)
    };
    draft.trim_rooms(&Vec::from_iter(draft.rooms().iter().map(|room| in_half(room.area))));
    for room in draft.rooms() {
        let first = Point::new(room.area.x, room.area.y);
        let last = Point::new(room.area.right() - 1, room.area.bottom() - 1);
        draft.add_room(span(image(first), image(last)), room.theme);
    }
    draft.map.tiles = tiles;
}

params! {
    struct Widen {
        "Stage" at [] {
            by: i32 = Param::integer("By", 1, 6, 1).unit("tiles").help("How much wider every passage gets."),
        }
    }
}

fn widen(recipe: &Recipe, draft: &mut Draft, _: &mut Trace) -> Result<(), Error> {
    let by = Widen::read(recipe).by;
    for tile in floor_of(&draft.map).points() {
        draft.carve(square(tile, by + 1));
    }
    Ok(())
}

fn square(middle: Point, side: i32) -> Rect {
    Rect::new(middle.x - (side - 1) / 2, middle.y - (side - 1) / 2, side, side)
}

params! {
    struct Trim {
        "Stage" at [] {
            steps: i32 = Param::integer("Length", 1, 200, 10).unit("tiles").help("How far back each dead end is filled in."),
        }
    }
}

fn trim(recipe: &Recipe, draft: &mut Draft, _: &mut Trace) -> Result<(), Error> {
    let mut suspects: Vec<Point> = draft.inside().points().collect();
    for _ in 0..Trim::read(recipe).steps {
        let exits = |tile: &Point| tile.sides().into_iter().filter(|side| draft.is_floor(*side)).count();
        suspects.retain(|tile| draft.inside().contains(*tile) && draft.is_floor(*tile) && exits(tile) <= 1);
        for tile in &suspects {
            draft.map.tiles[*tile] = Tile::Wall;
        }
        suspects = suspects.into_iter().flat_map(Point::sides).collect();
    }
    Ok(())
}

params! {
    struct Loops {
        "Stage" at [] {
            count: i32 = Param::integer("Loops", 1, 60, 4).help("The most walls that are broken."),
            detour: i32 = Param::integer("Way round", 8, 100, 30).unit("steps")
                .help("A wall is broken only if walking round it takes this many."),
        }
    }
}

fn loops(recipe: &Recipe, draft: &mut Draft, _: &mut Trace) -> Result<(), Error> {
    const THICKEST_WALL: i32 = 5;
    const MOST_TRIES: usize = 1500;
    let Loops { mut count, detour } = Loops::read(recipe);
    let regions = Regions::of(&floor_of(&draft.map)).labels;
    let mut crossings = Vec::new();
    for from in draft.inside().points().filter(|tile| draft.is_floor(*tile)) {
        for heading in [Point::new(1, 0), Point::new(0, 1)] {
            let beyond =
                (1..=THICKEST_WALL + 1).map(|far| from + heading * far).find(|tile| draft.is_floor(*tile));
            let makes_a_loop = |to: &Point| from.steps_to(*to) > 1 && regions[*to] == regions[from];
            crossings.extend(beyond.filter(makes_a_loop).map(|to| [from, to]));
        }
    }
    draft.streams.stage("loops").shuffle(&mut crossings);
    for [from, to] in crossings.into_iter().take(MOST_TRIES) {
        let map = &draft.map;
        let stop = draft.scratch.run(
            &[from],
            |tile| !map.is_solid(tile),
            |tile, steps| tile == to || steps >= detour as u32,
        );
        if stop != Some(to) {
            draft.carve(span(from, to));
            count -= 1;
        }
        if count == 0 {
            break;
        }
    }
    Ok(())
}

params! {
    struct Connect {
        "Stage" at [] {
            smallest: i32 = Param::integer("Smallest cave", 1, 100, 6).unit("tiles").help("Smaller pockets are filled in."),
            width: i32 = Param::integer("Tunnel width", 1, 4, 1).unit("tiles").help("Only a narrow one can take a door."),
        }
    }
}

fn connect(recipe: &Recipe, draft: &mut Draft, _: &mut Trace) -> Result<(), Error> {
    let Connect { smallest, width } = Connect::read(recipe);
    let mut regions = Regions::of(&floor_of(&draft.map));
    let inside = draft.inside();
    regions.close_pockets(smallest as u32);
    draft.map.tiles = regions.labels.map(|region| if region == 0 { Tile::Wall } else { Tile::Floor });
    for tile in tunnels::plan(regions, |tile| inside.contains(tile)).concat() {
        draft.carve(square(tile, width));
    }
    Ok(())
}

const CHAPEL: &str = "___#####___\n_###...###_\n##.......##\n#..#...#..#\n...........\n#..#...#..#\n##.......##\n_###...###_\n___##.##___";

params! {
    struct Stamp {
        "Stage" at [] {
            room: String = Param::new("Room", Kind::Grid("#._"), Value::Text(Cow::Borrowed(CHAPEL)))
                .help("# is wall, . is floor and _ leaves the map as it is. In the chain's text, / ends a row."),
            count: i32 = Param::integer("Copies", 1, 30, 2).help("How many are set in, if there is space between the rooms."),
        }
    }
}

fn stamp(recipe: &Recipe, draft: &mut Draft, _: &mut Trace) -> Result<(), Error> {
    let Stamp { room, count } = Stamp::read(recipe);
    let refusal = |cause: String| Error::Impossible { key: "room", cause };
    let room = Grid::of_value(&room).ok_or_else(|| refusal("its room is empty".to_owned()))?;
    let (width, height) = (room.width(), room.height());
    let space = draft.inside();
    if width > space.width || height > space.height {
        return Err(refusal(format!(
            "its room of {width}×{height} does not fit into {}×{} tiles",
            space.width, space.height
        )));
    }
    let mut random = draft.streams.stage("stamps");
    for copy in 0..count {
        // The first copy goes in even where there is no space, or the stage would do nothing.
        let anywhere = (copy == 0).then(|| any_rect(space, width, height, &mut random));
        let Some(place) = free_place(draft, width, height, &mut random).or(anywhere) else { continue };
        let mut tiles = draft.map.tiles.clone();
        for (tile, symbol) in place.points().zip(room.cells()) {
            match symbol {
                '#' => tiles[tile] = Tile::Wall,
                '.' => tiles[tile] = Tile::Floor,
                _ => {}
            }
        }
        let is_clear = |area: &Rect| !overlaps(*area, place);
        draft
            .trim_rooms(&Vec::from_iter(draft.rooms().iter().map(|other| Some(other.area).filter(is_clear))));
        draft.add_room(place, Theme::Plain);
        draft.map.tiles = tiles;
    }
    Ok(())
}
