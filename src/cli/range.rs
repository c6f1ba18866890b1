//! `seedscope range`: the metrics of many seeds, or of many levels, as CSV.

use std::io::Write;
use std::ops::Range;
use std::path::PathBuf;

use seedscope_core::internal::authoring::Conditions;
use seedscope_core::{Error, Recipe};

use super::target::{Target, parse_seeds};
use super::{Failure, levels, output, progress};
use crate::app::studies::search::rarity;
use crate::csv;

#[derive(clap::Args)]
#[command(mut_arg("target", |target| target.required(false).required_unless_present("levels")))]
pub(super) struct Arguments {
    #[command(flatten)]
    target: Target,
    /// One row for each number from A up to but not including B
    #[arg(long, value_name = "A..B", value_parser = parse_seeds, required_unless_present = "levels")]
    seeds: Option<Range<u64>>,
    /// One row for each of these levels: files, folders, ZIPs or JSON lines; - is standard input
    #[arg(long, value_name = "PATH", num_args = 1.., conflicts_with_all = ["target", "seeds", "input"])]
    levels: Vec<PathBuf>,
    /// With --levels, make a level of each map that has only wall and floor
    #[arg(long, conflicts_with = "target")]
    furnish: bool,
    /// Keep only the rows that meet these, as in "loops >= 6, doors < 3"; "highest danger" sorts them
    #[arg(long = "where", value_name = "CONDITIONS")]
    conditions: Option<String>,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
}

type Metrics = Vec<(&'static str, f64)>;

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    match &arguments.seeds {
        Some(seeds) => measure_seeds(arguments, seeds),
        None => measure_levels(arguments),
    }
}

fn measure_seeds(arguments: &Arguments, seeds: &Range<u64>) -> Result<(), Failure> {
    let recipe = arguments.target.recipe()?;
    let mut table = Table::new("seed", &recipe, arguments)?;
    let measure = |seed: &u64| -> Result<Metrics, Error> {
        Ok(recipe.clone().with_seed(&seed.to_string())?.generate()?.metrics())
    };
    output::write(arguments.output.as_deref(), |out| {
        progress::for_each(seeds.clone(), (seeds.end - seeds.start, "seeds"), measure, |seed, metrics| {
            table.add(&seed.to_string(), &metrics.map_err(|error| Failure::from(error).for_seed(seed))?, out)
        })?;
        table.finish(out)
    })?;
    table.print_rarity("seeds");
    Ok(())
}

fn measure_levels(arguments: &Arguments) -> Result<(), Failure> {
    let typed = arguments.target.change(levels::typed(arguments.furnish)?)?;
    let mut table = Table::new("file", &typed, arguments)?;
    let collection = levels::gather(&arguments.levels)?;
    output::write(arguments.output.as_deref(), |out| {
        let survey = levels::survey(
            &collection,
            &typed,
            |level| level.world.metrics(),
            |file, metrics| match metrics {
                Ok(metrics) => table.add(&csv::cell(file), &metrics, out),
                Err(cause) => {
                    eprintln!("error: {}: {cause}", file.replace(char::is_control, "\u{fffd}"));
                    Ok(())
                }
            },
        )?;
        table.finish(out)?;
        levels::print_summary(&survey);
        Ok(())
    })?;
    table.print_rarity("levels");
    Ok(())
}

struct Table<'a> {
    /// Of the first column.
    heading: &'static str,
    recipe: &'a Recipe,
    conditions: Conditions,
    tried: u64,
    matches: u64,
    /// The rank and text of each row that is not yet written. To be sorted, all must wait for the last.
    held: Vec<(f64, String)>,
}

impl<'a> Table<'a> {
    fn new(heading: &'static str, recipe: &'a Recipe, arguments: &Arguments) -> Result<Self, Failure> {
        let conditions = Conditions::read(arguments.conditions.as_deref().unwrap_or_default())?;
        Ok(Self { heading, recipe, conditions, tried: 0, matches: 0, held: Vec::new() })
    }

    fn add(&mut self, first_cell: &str, metrics: &Metrics, out: &mut dyn Write) -> Result<(), Failure> {
        let is_match = self.conditions.hold(metrics, self.recipe)?;
        if self.tried == 0 {
            let names: String = metrics.iter().map(|(name, _)| format!(",{name}")).collect();
            writeln!(out, "{}{names}", self.heading)?;
        }
        self.tried += 1;
        if !is_match {
            return Ok(());
        }
        self.matches += 1;
        let values: String = metrics.iter().map(|(_, value)| format!(",{value}")).collect();
        if self.conditions.is_ordered() {
            self.held.push((self.conditions.rank(metrics)?, format!("{first_cell}{values}")));
            return Ok(());
        }
        writeln!(out, "{first_cell}{values}")?;
        // A match may be rare, and whoever reads should not have to wait for a buffer to fill.
        Ok(out.flush()?)
    }

    fn finish(&mut self, out: &mut dyn Write) -> Result<(), Failure> {
        self.held.sort_by(|one, other| one.0.total_cmp(&other.0));
        for (_, row) in &self.held {
            writeln!(out, "{row}")?;
        }
        Ok(out.flush()?)
    }

    fn print_rarity(&self, noun: &str) {
        if self.conditions.is_filter() {
            eprintln!("{}", rarity(self.matches, self.tried, noun));
        }
    }
}
