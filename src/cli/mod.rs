//! The command line.

mod check;
mod generate;
mod input;
mod levels;
mod list;
mod mark;
mod output;
mod progress;
mod range;
mod simulate;
mod target;
mod window;

use std::io;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Procedural generators that you can tweak, watch, play and share.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

const EXAMPLES: &str = "Examples:
  seedscope gen dungeon.bsp --seed andromeda --set v=latest --set width=96 --format ascii
  seedscope gen '#v=1&g=planet&seed=vega' -o planet.png
  seedscope gen dungeon.cyclic -o level.tmx
  seedscope gen cave --seeds 0..100 > caves.jsonl
  seedscope range dungeon.cyclic --seeds 0..1000 > cyclic.csv
  seedscope check my-levels/
  seedscope mark hand-ins.txt > marks.csv
  seedscope simulate '#descent=campaign' --seeds 0..20 --player careful
  seedscope play dungeon.cellular";

#[derive(Subcommand)]
enum Command {
    /// List the generators and their parameters
    List {
        /// Print the declarations as JSON
        #[arg(long)]
        json: bool,
    },
    /// Generate a world
    Gen(generate::Arguments),
    /// Say whether levels can be finished, in whatever order their doors are opened
    Check(check::Arguments),
    /// Measure the worlds of many seeds, or many levels, as CSV
    Range(range::Arguments),
    /// Mark the links that a class has handed in, as CSV
    Mark(mark::Arguments),
    /// Have a bot play the runs of many seeds, and print a line of JSON for each
    Simulate(simulate::Arguments),
    /// Play in a window; this is also what a bare `seedscope` does
    Play {
        /// The world to begin in; without one, the window offers both games
        #[arg(value_name = "GENERATOR|LINK")]
        target: Option<String>,
    },
}

/// Why a command stopped.
enum Failure {
    /// The user asked for something that cannot be; the text says why.
    BadInput(String),
    /// Standard output could not be written.
    Output(io::Error),
}

impl Failure {
    /// Says which of many seeds it was.
    fn for_seed(self, seed: u64) -> Self {
        match self {
            Self::BadInput(cause) => Self::BadInput(format!("seed {seed}: {cause}")),
            other => other,
        }
    }
}

impl From<seedscope_core::Error> for Failure {
    fn from(error: seedscope_core::Error) -> Self {
        Self::BadInput(error.to_string())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

pub fn run() -> ExitCode {
    let outcome = match Arguments::parse().command.unwrap_or(Command::Play { target: None }) {
        Command::List { json } => list::run(json),
        Command::Gen(arguments) => generate::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
        Command::Mark(arguments) => mark::run(&arguments),
        Command::Range(arguments) => range::run(&arguments),
        Command::Simulate(arguments) => simulate::run(&arguments),
        Command::Play { target } => window::run(target.as_deref()),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        // Whoever was reading, `head` perhaps, has all that it wants.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(Failure::Output(error)) => {
            eprintln!("error: cannot write the output: {error}");
            ExitCode::FAILURE
        }
        Err(Failure::BadInput(cause)) => {
            eprintln!("error: {cause}");
            ExitCode::from(2)
        }
    }
}
