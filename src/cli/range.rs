//! `seedscope range`: the metrics of many seeds as CSV, measured on every core.

use std::io::Write;
use std::ops::Range;
use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use seedscope_core::{Error, Recipe};

use super::target::{Target, parse_seeds};
use super::{Failure, output};

/// The seeds that are measured before any is written, which keeps the rows in order and the memory flat.
const BATCH: u64 = 256;

#[derive(clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    target: Target,
    /// One row for each number from A up to but not including B
    #[arg(long, value_name = "A..B", value_parser = parse_seeds)]
    seeds: Range<u64>,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let (recipe, seeds) = (arguments.target.recipe()?, &arguments.seeds);
    // It draws on standard error, and only if that is a terminal.
    let progress = ProgressBar::new(seeds.end - seeds.start);
    if let Ok(style) = ProgressStyle::with_template("{bar:40} {pos}/{len} seeds, {eta} left") {
        progress.set_style(style);
    }
    let written = output::write(arguments.output.as_deref(), |out| {
        for first in seeds.clone().step_by(BATCH as usize) {
            let batch = first..seeds.end.min(first.saturating_add(BATCH));
            let measure = |seed| (seed, measure(&recipe, seed).inspect(|_| progress.inc(1)));
            let rows: Vec<_> = batch.into_par_iter().map(measure).collect();
            progress.suspend(|| write_rows(rows, seeds.start, out))?;
        }
        Ok(())
    });
    progress.finish_and_clear();
    written
}

type Metrics = Vec<(&'static str, f64)>;

fn measure(recipe: &Recipe, seed: u64) -> Result<Metrics, Error> {
    Ok(recipe.clone().with_seed(&seed.to_string())?.generate()?.metrics())
}

/// Every cell is a number or a metric's name, so none needs quotes and none can be a formula.
fn write_rows(
    rows: Vec<(u64, Result<Metrics, Error>)>,
    first: u64,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    for (seed, metrics) in rows {
        let metrics = metrics.map_err(|error| Failure::from(error).for_seed(seed))?;
        if seed == first {
            writeln!(out, "seed{}", metrics.iter().map(|(name, _)| format!(",{name}")).collect::<String>())?;
        }
        writeln!(out, "{seed}{}", metrics.iter().map(|(_, value)| format!(",{value}")).collect::<String>())?;
    }
    Ok(out.flush()?)
}
