//! The sliders that a script declares. They are read from its text, so a link has them before any code has run.
//!
//! ```text
//! const turning = slider("Chance to turn", 0, 1, 0.6);     the parameter my_chance_to_turn
//! ```

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use crate::Error;
use crate::params::{Kind, Param, Range, Value};

/// The stage that the code is, and the heading of its controls.
pub(super) const STAGE: &str = "Your code";
const MOST: usize = 12;
const LONGEST_LABEL: usize = 30;
const GREATEST: f64 = 100_000.0;
const DECIMAL_PLACES: u32 = 2;
/// Before each key, so that no slider can clash with a parameter or a view setting, now or later.
const PREFIX: &str = "my_";
const EXAMPLE: &str = "as in slider(\"Size\", 1, 20, 8)";

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Declaration {
    label: String,
    places: u32,
    /// In steps.
    least: i32,
    greatest: i32,
    first: i32,
}

/// All of them, or the first fault.
pub(super) fn read(script: &str) -> Result<Vec<&'static Param>, Error> {
    each(script).into_iter().collect()
}

/// A half-typed line does not take the other sliders away.
pub(super) fn sound_ones(script: &str) -> Vec<&'static Param> {
    each(script).into_iter().flatten().collect()
}

fn each(script: &str) -> Vec<Result<&'static Param, Error>> {
    let mut sliders: Vec<Result<&'static Param, Error>> = Vec::new();
    for (line, text) in (1..).zip(script.lines()) {
        let Some(arguments) = arguments_in(text) else { continue };
        let fault = |cause| Error::BadScript { line: Some(line), cause };
        if sliders.len() == MOST {
            sliders.push(Err(fault(format!("a generator has at most {MOST} sliders"))));
            break;
        }
        let slider = Declaration::read(arguments).map(Declaration::param).and_then(|param| {
            match sliders.iter().flatten().any(|earlier| earlier.key == param.key) {
                true => Err(format!("there is a slider “{}” already", param.label)),
                false => Ok(param),
            }
        });
        sliders.push(slider.map_err(fault));
    }
    sliders
}

/// What follows `slider(` in a line that gives a name to a slider's value.
fn arguments_in(line: &str) -> Option<&str> {
    let (names, value) = line.split_once('=')?;
    let is_declaration = matches!(names.split_whitespace().next(), Some("const" | "let" | "var"));
    value.trim_start().strip_prefix("slider")?.trim_start().strip_prefix('(').filter(|_| is_declaration)
}

impl Declaration {
    fn read(arguments: &str) -> Result<Self, String> {
        let shape =
            || format!("a slider has a name in quotes and three plain numbers on one line, {EXAMPLE}");
        let (arguments, _) = arguments.split_once(')').ok_or_else(shape)?;
        let words: Vec<&str> = arguments.split(',').map(str::trim).collect();
        let [quoted, least, greatest, first] = words[..] else { return Err(shape()) };

        let unquoted = |quote| quoted.strip_prefix(quote)?.strip_suffix(quote);
        let label = ['"', '\'', '`'].into_iter().find_map(unquoted).ok_or_else(shape)?;
        let is_plain = label.chars().all(|letter| letter.is_ascii_alphanumeric() || " _-".contains(letter));
        if !is_plain || label.trim().is_empty() || label.len() > LONGEST_LABEL {
            return Err(format!(
                "a slider's name is up to {LONGEST_LABEL} letters from A to Z, digits and spaces"
            ));
        }

        let places = if arguments.contains('.') { DECIMAL_PLACES } else { 0 };
        let scale = Range { min: 0, max: 0, places };
        let steps = |word: &str| {
            let number: f64 = word.parse().map_err(|_| shape())?;
            let is_exact = (scale.number(scale.steps(number)) - number).abs() < 1e-9;
            match is_exact && number.abs() <= GREATEST {
                true => Ok(scale.steps(number)),
                false => {
                    Err(format!("a slider's numbers go up to {GREATEST}, with at most two decimal places"))
                }
            }
        };
        let (least, greatest, first) = (steps(least)?, steps(greatest)?, steps(first)?);
        if least >= greatest || !(least..=greatest).contains(&first) {
            return Err(format!("a slider's numbers are its least, its greatest and one between, {EXAMPLE}"));
        }
        Ok(Self { label: label.to_owned(), places, least, greatest, first })
    }

    /// Parameters last as long as the program, so each different declaration is made once and never freed.
    fn param(self) -> &'static Param {
        static MADE: Mutex<BTreeMap<Declaration, &Param>> = Mutex::new(BTreeMap::new());
        let mut made = MADE.lock().unwrap_or_else(PoisonError::into_inner);
        made.entry(self.clone()).or_insert_with(|| {
            let key = format!("{PREFIX}{}", self.label.trim().to_lowercase().replace([' ', '-'], "_"));
            let range = Range { min: self.least, max: self.greatest, places: self.places };
            let param = Param::new(self.label.leak(), Kind::Number(range), Value::Number(self.first));
            Box::leak(Box::new(param.named(key.leak(), STAGE, &[STAGE])))
        })
    }
}
