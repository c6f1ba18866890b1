//! `seedscope simulate`: whole runs played by a bot, as a line of JSON each.

mod fluky;
mod galaxy;

use std::io;
use std::ops::Range;

use rayon::prelude::*;
use seedscope_core::Family;

use super::target::{self, parse_seeds};
use super::{Failure, output};

/// The runs that are played before any is written, which keeps the lines in order.
const BATCH: u64 = 16;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A generator from `seedscope list`, or a link such as '#descent=campaign'
    #[arg(value_name = "GENERATOR|LINK")]
    target: String,
    /// One run for each number from A up to but not including B
    #[arg(long, value_name = "A..B", value_parser = parse_seeds)]
    seeds: Range<u64>,
    /// Who plays
    #[arg(long, default_value = "careful")]
    player: Player,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Player {
    /// Keeps out of danger and weighs its choices, and takes 0.3 seconds to react
    Careful,
    /// Goes straight on, and takes the first offer
    Reckless,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let (recipe, view) = target::read(&arguments.target)?;
    let seeds = &arguments.seeds;
    let play = |seed: u64| {
        let recipe = recipe.clone().with_seed(&seed.to_string())?;
        match recipe.generator().family {
            Family::Fluky => fluky::play(recipe, &view, arguments.player),
            Family::Astroarchaeology => galaxy::play(&recipe, arguments.player),
            _ => Err(Failure::BadInput(format!("{} is no game to simulate", recipe.generator().id))),
        }
    };
    output::write(None, |out| {
        for first in seeds.clone().step_by(BATCH as usize) {
            let batch = first..seeds.end.min(first.saturating_add(BATCH));
            let lines: Vec<_> = batch
                .into_par_iter()
                .map(|seed| play(seed).map_err(|failure| failure.for_seed(seed)))
                .collect();
            for line in lines {
                serde_json::to_writer(&mut *out, &line?).map_err(io::Error::from)?;
                writeln!(out)?;
            }
            out.flush()?;
        }
        Ok(())
    })
}
