//! The labs' algorithms as stages that lay a map out. Each is handed solid rock.

use super::super::draft::{Draft, any_tile, percent};
use super::super::stage::Part;
use crate::basics::choice::choices;
use crate::blocks::Unwatched;
use crate::blocks::bits::BitGrid;
use crate::blocks::lattice::Lattice;
use crate::blocks::maze::{Algorithm, Maze};
use crate::blocks::voronoi;
use crate::blocks::wfc::patterns::{Cut, Patterns};
use crate::blocks::wfc::wave::Wave;
use crate::blocks::wfc::{samples, search};
use crate::blocks::worm::{Brood, Gait, Habitat, Headings, Worm};
use crate::content::{Ink, Overlay};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Error, Grid, Point, Recipe, Rect};

pub(super) const NOISE: Part = Part::new(Noise::PARAMS, noise);
pub(super) const MAZE: Part = Part::new(MazeSettings::PARAMS, maze);
pub(super) const WFC: Part = Part::new(Wfc::PARAMS, wfc);
pub(super) const WORMS: Part = Part::new(Worms::PARAMS, worms);
pub(super) const VORONOI: Part = Part::new(Voronoi::PARAMS, cells);

fn carve_where(draft: &mut Draft, is_floor: impl Fn(Point) -> bool) {
    for tile in draft.inside().points().filter(|tile| is_floor(*tile)) {
        draft.carve(Rect::around(tile, 0));
    }
}

params! {
    struct Noise {
        "Stage" at [] {
            fill: i32 = Param::integer("Rock", 0, 100, 45).unit("%").help("The chance that a tile is rock."),
        }
    }
}

fn noise(recipe: &Recipe, draft: &mut Draft, _: &mut Trace) -> Result<(), Error> {
    let rock =
        BitGrid::random(draft.shared.width, draft.shared.height, Noise::read(recipe).fill, draft.streams);
    carve_where(draft, |tile| !rock.get(tile));
    Ok(())
}

params! {
    struct MazeSettings {
        "Stage" at [] {
            algorithm: Algorithm = Param::choice("Algorithm", Algorithm::CHOICES, "backtracker").help("Each has its own grain."),
            braid: i32 = Param::integer("Braid", 0, 100, 0).unit("%").help("The chance that a dead end is opened."),
            corridor: i32 = Param::integer("Corridor width", 1, 4, 1).unit("tiles").help("Walls are one tile thick."),
        }
    }
}

fn maze(recipe: &Recipe, draft: &mut Draft, _: &mut Trace) -> Result<(), Error> {
    let MazeSettings { algorithm, braid, corridor } = MazeSettings::read(recipe);
    // What does not divide evenly stays rock, so that all corridors are equally wide.
    let pitch = corridor + 1;
    let Rect { width, height, .. } = draft.bounds();
    let even = |side: i32| if side > 2 * pitch { side - (side - 1) % pitch } else { side };
    let frame = Rect::new(0, 0, even(width), even(height));
    let lattice = Lattice::new(frame, pitch, 2);
    let mut maze = Maze::perfect(lattice.cells, algorithm, &mut draft.streams.stage("carve"), &mut Unwatched);
    maze.braid(percent(braid), &mut draft.streams.stage("braid"), &mut Unwatched);
    // The maze's even rows and columns are the lattice's lines, and its odd ones are the cells.
    carve_where(draft, |tile| {
        let cell = lattice.cell_at(tile);
        let past_post = tile - lattice.post(cell);
        frame.contains(tile)
            && maze.is_open[cell * 2 + Point::new(past_post.x.signum(), past_post.y.signum())]
    });
    Ok(())
}

choices! {
    enum Example {
        Rooms = ("rooms", "Rooms"),
        Caves = ("caves", "Caves"),
        Halls = ("halls", "Pillared halls"),
    }
}

params! {
    struct Wfc {
        "Stage" at [] {
            sample: Example = Param::choice("Sample", Example::CHOICES, "rooms").help("What it makes more of."),
            symmetry: i32 = Param::integer("Symmetry", 1, 8, 8).help("How many mirror images and turns of a pattern count."),
        }
    }
}

fn wfc(recipe: &Recipe, draft: &mut Draft, _: &mut Trace) -> Result<(), Error> {
    /// The sample's two colours.
    const WALL: u8 = 0;
    const FLOOR: u8 = 1;
    let Wfc { sample, symmetry } = Wfc::read(recipe);
    let text = match sample {
        Example::Rooms => samples::ROOMS,
        Example::Caves => samples::CAVES,
        Example::Halls => samples::HALLS,
    };
    let no_answer =
        || Error::Impossible { key: "sample", cause: "it found no answer; try another reroll".to_owned() };
    let sample =
        Grid::of_value(text).ok_or_else(no_answer)?.map(|symbol| if symbol == '.' { FLOOR } else { WALL });
    let patterns = Patterns::of(&sample, Cut { n: 3, symmetry, wraps: true }).ok_or_else(no_answer)?;
    let mut wave = Wave::new(&patterns, draft.shared.width, draft.shared.height, false);
    wave.spread().map_err(|_| no_answer())?;
    search::collapse(&mut wave, true, &mut draft.streams.stage("collapse"), &mut Unwatched)
        .map_err(|_| no_answer())?;
    carve_where(draft, |tile| wave.colour(tile) == Some(FLOOR));
    Ok(())
}

params! {
    struct Worms {
        "Stage" at [] {
            count: i32 = Param::integer("Worms", 1, 40, 6).help("How many set out."),
            length: i32 = Param::integer("Length", 5, 300, 60).unit("tiles").help("How far each one digs."),
            width: i32 = Param::integer("Width", 1, 8, 2).unit("tiles").help("About how wide its tunnel is."),
            turning: i32 = Param::integer("Turning", 2, 100, 12).unit("%").help("How restless it is."),
        }
    }
}

fn worms(recipe: &Recipe, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
    /// Worms shy from the edges at a distance that suits a wide world, so here they crawl on a finer grid.
    const FINENESS: i32 = 3;
    let Worms { count, length, width, turning } = Worms::read(recipe);
    let gait = Gait { turning, octaves: 2, headings: Headings::Any };
    let brood = Brood::new(&gait, length, f64::from(FINENESS), &mut draft.streams.stage("noise"));
    let habitat = Habitat {
        width: draft.shared.width * FINENESS,
        height: draft.shared.height * FINENESS,
        roof: &|_| 0,
    };
    for number in 0..count as u32 {
        let mut random = draft.streams.nested("worm", number).stage("walk");
        let start = any_tile(draft.inside(), &mut random) * FINENESS;
        let Worm(points) = brood.hatch(&habitat, start, false, &mut random);
        let tile_of = |[x, y]: [f64; 2]| Point::new(x as i32 / FINENESS, y as i32 / FINENESS);
        let (first, _) = points[0];
        let mut last = tile_of(first);
        for (place, girth) in &points {
            let tile = tile_of(*place);
            let side = (f64::from(width) * girth).round().max(1.0) as i32;
            // A diagonal step is dug round its corner, or the tunnel would not be walkable.
            for middle in [Point::new(tile.x, last.y), tile] {
                draft.carve(Rect::new(middle.x - side / 2, middle.y - side / 2, side, side));
            }
            last = tile;
        }
        trace.step("worms", || {
            let path = Overlay::through(points.iter().map(|(place, _)| tile_of(*place)), Ink::Focus);
            draft.step("A worm reads its heading from noise, and digs as it goes.").with([path])
        });
    }
    Ok(())
}

params! {
    struct Voronoi {
        "Stage" at [] {
            cells: i32 = Param::integer("Cells", 2, 100, 14).help("A small area gets fewer."),
            distortion: i32 = Param::integer("Distortion", 0, 100, 40).unit("%").help("How far noise bends the borders."),
            wall: i32 = Param::integer("Walls", 1, 5, 1).unit("tiles").help("Their thickness."),
        }
    }
}

fn cells(recipe: &Recipe, draft: &mut Draft, _: &mut Trace) -> Result<(), Error> {
    const LEAST_TILES_FOR_A_CELL: i32 = 25;
    let Voronoi { cells, distortion, wall } = Voronoi::read(recipe);
    let count = cells.min(draft.area() / LEAST_TILES_FOR_A_CELL).max(2);
    let sites = voronoi::spread_sites(draft.bounds(), count, &mut draft.streams.stage("sites"));
    let owners = voronoi::owners(draft.bounds(), &sites, distortion, &mut draft.streams.stage("distortion"));
    carve_where(draft, |tile| {
        let mut near = Rect::new(tile.x - wall / 2, tile.y - wall / 2, wall + 1, wall + 1).points();
        near.all(|other| owners.get(other).is_none_or(|owner| owner == owners[tile]))
    });
    Ok(())
}
