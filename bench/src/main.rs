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

const SEEDS: usize = 5;
/// Each seed is run at least twice, and again until this much time has gone.
const PATIENCE: Duration = Duration::from_millis(25);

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

/// Other programs only ever slow a run down, so the best is nearest to the truth.
fn best_milliseconds(mut run: impl FnMut()) -> f64 {
    let (began, mut best, mut runs) = (Instant::now(), Duration::MAX, 0);
    while runs < 2 || began.elapsed() < PATIENCE {
        let start = Instant::now();
        run();
        (best, runs) = (best.min(start.elapsed()), runs + 1);
    }
    best.as_secs_f64() * 1000.0
}

fn median_over_seeds(measure: impl FnMut(usize) -> f64) -> f64 {
    let mut values: Vec<f64> = (0..SEEDS).map(measure).collect();
    values.sort_by(f64::total_cmp);
    values[SEEDS / 2]
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut figures = Map::new();
    for name in std::env::args().skip(1) {
        let mut job = job(&name)?;
        let ms = median_over_seeds(|seed| best_milliseconds(|| job(seed)));
        let bytes = median_over_seeds(|seed| memory::peak_during(|| job(seed)) as f64);
        figures.insert(name, json!({ "ms": ms, "bytes": bytes }));
    }
    println!("{}", json!({ "figures": figures, "generators": seedscope_core::generators() }));
    Ok(())
}
