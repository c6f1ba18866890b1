//! What a run of a script sends back. It is a stranger's, so nothing in it is taken on trust.

use serde::Deserialize;

use crate::params::Param;
use crate::{Error, Grid, Point};

const LONGEST: usize = 32 << 20;
const MOST_STEPS: usize = 10_000;
/// The characters of a caption, or of the cause of a fault.
const LONGEST_SENTENCE: usize = 200;

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Output {
    pub level: String,
    pub steps: Vec<ReportedStep>,
    fault: Option<Fault>,
}

#[derive(Deserialize)]
pub(super) struct ReportedStep {
    /// Of the script, from 1; 0 if that is not known.
    pub line: u32,
    caption: String,
    /// The cells that have changed, counted row by row, and a character for each.
    cells: Vec<u32>,
    tiles: String,
}

#[derive(Deserialize)]
struct Fault {
    line: usize,
    cause: String,
}

impl Output {
    pub fn read(json: &str) -> Result<Self, Error> {
        if json.len() > LONGEST {
            return Err(Error::TooLong { what: "what the code returned", limit: LONGEST });
        }
        let output: Self = serde_json::from_str(json).map_err(|_| garbled())?;
        if let Some(Fault { line, cause }) = output.fault {
            return Err(Error::BadScript { line: (line > 0).then_some(line), cause: sentence(&cause) });
        }
        if output.level.len() > Param::LONGEST_TEXT {
            return Err(Error::TooLong {
                what: "the level that the code returned",
                limit: Param::LONGEST_TEXT,
            });
        }
        if output.steps.len() > MOST_STEPS { Err(garbled()) } else { Ok(output) }
    }
}

impl ReportedStep {
    pub fn caption(&self) -> String {
        let caption = sentence(&self.caption);
        if caption.trim().is_empty() { "The code has reported a step.".to_owned() } else { caption }
    }

    /// Makes its changes to `symbols`, and returns where they are.
    pub fn apply(&self, symbols: &mut Grid<char>) -> Result<Vec<Point>, Error> {
        let width = symbols.width() as u32;
        let mut changed = Vec::new();
        for (&cell, symbol) in self.cells.iter().zip(self.tiles.chars()) {
            if cell as usize >= symbols.cells().len() {
                return Err(garbled());
            }
            let tile = Point::new((cell % width) as i32, (cell / width) as i32);
            symbols[tile] = symbol;
            changed.push(tile);
        }
        Ok(changed)
    }
}

fn sentence(text: &str) -> String {
    text.chars().take(LONGEST_SENTENCE).map(|letter| if letter.is_control() { ' ' } else { letter }).collect()
}

fn garbled() -> Error {
    Error::BadScript { line: None, cause: "what the code sent back is no level with its steps".to_owned() }
}
