//! The native half of `scripts/bench`. Each argument is a link, or the name of a [`job`]. It prints
//! the milliseconds and the peak bytes of each as JSON, with the generators' declarations.

mod memory;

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
use serde_json::{Map, json};
use wfc::overlapping::OverlappingPatterns;
use wfc::retry::Forever;
use wfc::{RunOwn, Size};

const SEEDS: usize = 9;
/// The seeds are run in turn at least three times, and again until this much time has gone.
const PATIENCE: Duration = Duration::from_millis(200);

/// Makes one world from the seed with this number.
type Job = Box<dyn FnMut(usize)>;

fn job(name: &str) -> Result<Job, Box<dyn Error>> {
    Ok(match name {
        "mapgen cave" => peer(256, 256, vec![NoiseGenerator::uniform(), CellularAutomata::new()]),
        "mapgen level" => {
            let start = AreaStartingPosition::new(XStart::CENTER, YStart::CENTER);
            let (noise, automaton) = (NoiseGenerator::uniform(), CellularAutomata::new());
            peer(256, 256, vec![noise, automaton, start, CullUnreachable::new(), DistantExit::new()])
        }
        "mapgen rooms" => peer(80, 50, vec![BspRooms::new(), NearestCorridors::new()]),
        "wfc crate" => Box::new(|seed| _ = black_box(peer_collapse(seed))),
        "our rooms" => {
            let recipes = seeded("#g=dungeon.bsp&width=80&height=50")?;
            Box::new(move |seed| _ = black_box(seedscope_core::rooms_and_corridors(&recipes[seed])))
        }
        link => {
            let recipes = seeded(link)?;
            Box::new(move |seed| _ = black_box(recipes[seed].generate().expect("the link gives a world")))
        }
    })
}

fn seeded(link: &str) -> Result<Vec<Recipe>, seedscope_core::Error> {
    (0..SEEDS).map(|seed| Recipe::from_link(link)?.with_seed(&seed.to_string())).collect()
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

/// Each seed's best time: other programs only ever slow a run down. The seeds take turns, or the
/// processor would learn the branches of one small world by heart.
fn best_milliseconds(job: &mut Job) -> [f64; SEEDS] {
    let (began, mut bests, mut rounds) = (Instant::now(), [f64::MAX; SEEDS], 0);
    while rounds < 3 || began.elapsed() < PATIENCE {
        for (seed, best) in bests.iter_mut().enumerate() {
            let start = Instant::now();
            job(seed);
            *best = best.min(start.elapsed().as_secs_f64() * 1000.0);
        }
        rounds += 1;
    }
    bests
}

fn median(mut values: [f64; SEEDS]) -> f64 {
    values.sort_by(f64::total_cmp);
    values[SEEDS / 2]
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut figures = Map::new();
    for name in std::env::args().skip(1) {
        let mut job = job(&name)?;
        let ms = median(best_milliseconds(&mut job));
        let bytes = median(std::array::from_fn(|seed| memory::peak_during(|| job(seed)) as f64));
        figures.insert(name, json!({ "ms": ms, "bytes": bytes }));
    }
    println!("{}", json!({ "figures": figures, "generators": seedscope_core::generators() }));
    Ok(())
}
