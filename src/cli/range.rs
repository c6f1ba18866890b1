//! `seedscope range`: the metrics of many seeds as CSV, measured on every core.

use std::io::Write;
use std::ops::Range;
use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use seedscope_core::internal::authoring::Conditions;
use seedscope_core::{Error, Recipe};

use super::target::{Target, parse_seeds};
use super::{Failure, output};
use crate::app::studies::search::rarity;

/// The seeds that are measured before any is written, which keeps the rows in order and the memory flat.
const BATCH: u64 = 256;

#[derive(clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    target: Target,
    /// One row for each number from A up to but not including B
    #[arg(long, value_name = "A..B", value_parser = parse_seeds)]
    seeds: Range<u64>,
    /// Keep only the seeds that meet these, as in "loops >= 6, doors < 3"; "highest danger" sorts them
    #[arg(long = "where", value_name = "CONDITIONS")]
    conditions: Option<String>,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let recipe = arguments.target.recipe()?;
    let seeds = &arguments.seeds;
    let conditions = Conditions::read(arguments.conditions.as_deref().unwrap_or_default())?;
    // It draws on standard error, and only if that is a terminal.
    let progress = ProgressBar::new(seeds.end - seeds.start);
    if let Ok(style) = ProgressStyle::with_template("{bar:40} {pos}/{len} seeds, {eta} left") {
        progress.set_style(style);
    }
    let mut table = Table { recipe: &recipe, conditions, first: seeds.start, matches: 0, held: Vec::new() };
    let written = output::write(arguments.output.as_deref(), |out| {
        for first in seeds.clone().step_by(BATCH as usize) {
            let batch = first..seeds.end.min(first.saturating_add(BATCH));
            let measure = |seed| (seed, measure(&recipe, seed).inspect(|_| progress.inc(1)));
            let rows: Vec<_> = batch.into_par_iter().map(measure).collect();
            progress.suspend(|| table.add(rows, out))?;
        }
        table.held.sort_by(|one, other| one.0.total_cmp(&other.0));
        progress.suspend(|| table.flush(out))
    });
    progress.finish_and_clear();
    if written.is_ok() && table.conditions.is_filter() {
        eprintln!("{}", rarity(table.matches, seeds.end - seeds.start));
    }
    written
}

type Metrics = Vec<(&'static str, f64)>;

fn measure(recipe: &Recipe, seed: u64) -> Result<Metrics, Error> {
    Ok(recipe.clone().with_seed(&seed.to_string())?.generate()?.metrics())
}

struct Table<'a> {
    recipe: &'a Recipe,
    conditions: Conditions,
    first: u64,
    matches: u64,
    /// The rank and text of each row that is not yet written. To be sorted, all must wait for the last.
    held: Vec<(f64, String)>,
}

impl Table<'_> {
    /// Every cell is a number or a metric's name, so none needs quotes and none can be a formula.
    fn add(&mut self, rows: Vec<(u64, Result<Metrics, Error>)>, out: &mut dyn Write) -> Result<(), Failure> {
        for (seed, metrics) in rows {
            let metrics = metrics.map_err(|error| Failure::from(error).for_seed(seed))?;
            let is_match = self.conditions.hold(&metrics, self.recipe)?;
            if seed == self.first {
                writeln!(
                    out,
                    "seed{}",
                    metrics.iter().map(|(name, _)| format!(",{name}")).collect::<String>()
                )?;
            }
            if !is_match {
                continue;
            }
            self.matches += 1;
            let row =
                format!("{seed}{}", metrics.iter().map(|(_, value)| format!(",{value}")).collect::<String>());
            match self.conditions.is_ordered() {
                true => self.held.push((self.conditions.rank(&metrics)?, row)),
                false => writeln!(out, "{row}")?,
            }
        }
        Ok(out.flush()?)
    }

    fn flush(&self, out: &mut dyn Write) -> Result<(), Failure> {
        for (_, row) in &self.held {
            writeln!(out, "{row}")?;
        }
        Ok(out.flush()?)
    }
}
