//! The native half of `scripts/bench`. Each argument is a link, or the name of a [`job`]. It prints
//! the milliseconds of each, as a JSON list.

use std::error::Error;
use std::hint::black_box;
use std::time::{Duration, Instant};

use mapgen::filter::{
    AreaStartingPosition, BspRooms, CellularAutomata, CullUnreachable, DistantExit, NearestCorridors,
    NoiseGenerator, XStart, YStart,
};
use mapgen::{MapBuilder, MapFilter};
use rand::SeedableRng;
use rand::rngs::StdRng;
use seedscope_core::Recipe;
use seedscope_core::internal::generators::rooms_and_corridors;
use wfc::overlapping::OverlappingPatterns;
use wfc::retry::Forever;
use wfc::{RunOwn, Size};

const TURNS: usize = 9;
const TURN: Duration = Duration::from_millis(60);

/// Makes one world from the seed with this number.
type Job = Box<dyn FnMut(usize)>;

fn job(name: &str) -> Result<Job, Box<dyn Error>> {
    Ok(match name {
        "mapgen cave" => peer(256, 256, vec![NoiseGenerator::uniform(), CellularAutomata::new()]),
        "mapgen connected cave" => peer(256, 256, connected_cave()),
        "mapgen level" => {
            let mut filters = connected_cave();
            filters.push(DistantExit::new());
            peer(256, 256, filters)
        }
        "mapgen rooms" => peer(80, 50, vec![BspRooms::new(), NearestCorridors::new()]),
        "wfc crate" => Box::new(|seed| _ = black_box(peer_collapse(seed))),
        "our rooms" => {
            let recipe = Recipe::from_link("#g=dungeon.bsp&width=80&height=50")?;
            Box::new(move |seed| _ = black_box(rooms_and_corridors(&seeded(&recipe, seed))))
        }
        link => {
            let recipe = Recipe::from_link(link)?;
            Box::new(move |seed| _ = black_box(seeded(&recipe, seed).generate().expect("it gives a world")))
        }
    })
}

fn seeded(recipe: &Recipe, seed: usize) -> Recipe {
    recipe.clone().with_seed(&seed.to_string()).expect("a number is a short seed")
}

fn connected_cave() -> Vec<Box<dyn MapFilter>> {
    let start = AreaStartingPosition::new(XStart::CENTER, YStart::CENTER);
    vec![NoiseGenerator::uniform(), CellularAutomata::new(), start, CullUnreachable::new()]
}

fn peer(width: usize, height: usize, filters: Vec<Box<dyn MapFilter>>) -> Job {
    let mut builder = MapBuilder::new(width, height);
    filters.into_iter().for_each(|filter| _ = builder.with(filter));
    Box::new(move |seed| _ = black_box(builder.build_with_rng(&mut StdRng::seed_from_u64(seed as u64))))
}

/// From the sample's text to the output's characters, as for ours. It starts again at a contradiction.
fn peer_collapse(seed: usize) -> Vec<u8> {
    let rows: Vec<&[u8]> =
        include_str!("../../crates/core/tests/cases/wfc/rooms.txt").lines().map(str::as_bytes).collect();
    let size = Size::new(rows[0].len() as u32, rows.len() as u32);
    let sample = grid_2d::Grid::new_fn(size, |at| rows[at.y as usize][at.x as usize]);
    let patterns = OverlappingPatterns::new_all_orientations(sample, 3.try_into().expect("3 is not 0"));
    let (stats, mut random) = (patterns.global_stats(), StdRng::seed_from_u64(seed as u64));
    let wave = RunOwn::new(Size::new(64, 64), &stats, &mut random).collapse_retrying(Forever, &mut random);
    let chosen = wave.grid().iter().map(|cell| cell.chosen_pattern_id().expect("the wave has collapsed"));
    chosen.map(|pattern| *patterns.pattern_top_left_value(pattern)).collect()
}

/// The mean milliseconds of a world. Each has a new seed, or the processor would learn its branches by heart.
fn take_turn(job: &mut Job, turn: usize) -> f64 {
    let (start, mut made) = (Instant::now(), 0);
    while start.elapsed() < TURN {
        job(100_000 * turn + made);
        made += 1;
    }
    start.elapsed().as_secs_f64() * 1000.0 / made as f64
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The jobs take turns, so that a slow spell of the machine falls on all. The first round warms up.
fn main() -> Result<(), Box<dyn Error>> {
    let mut jobs = std::env::args().skip(1).map(|name| job(&name)).collect::<Result<Vec<_>, _>>()?;
    let mut times = vec![Vec::new(); jobs.len()];
    for turn in 0..=TURNS {
        for (job, times) in jobs.iter_mut().zip(&mut times) {
            times.push(take_turn(job, turn));
        }
    }
    println!("{:?}", Vec::from_iter(times.iter().map(|times| median(times[1..].to_vec()))));
    Ok(())
}
