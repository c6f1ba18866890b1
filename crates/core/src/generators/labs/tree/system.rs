//! An L-system that is ready to grow: its rules, plain or not, its axiom, and what its symbols draw.

use std::collections::BTreeSet;

use super::fractint;
use super::notation::{Label, Notation, Piece, number};
use super::productions::{self, Production, Productions, Word};
use crate::basics::text::counted;
use crate::blocks::rules::Rules;
use crate::{Error, Stream, Streams};

pub(super) const MOST_SYMBOLS: usize = 2_000_000;

/// Other turtles know these, and a figure would be wrong without them.
const UNDRAWABLE: [(&str, &str); 4] = [
    ("^∧\\/$", "turns the turtle in three dimensions"),
    ("%", "cuts off a branch"),
    ("~", "stands for a ready-made surface"),
    ("()", "changes the angle; give the step in a line such as “angle increment: 5”"),
];
/// These change only the look.
const LEFT_OUT: [(&str, &str); 2] = [
    ("{}", "Polygons, { and }, are drawn as outlines and not filled."),
    ("'’", "Colours, ', are not drawn."),
];

enum Engine {
    Plain(Rules),
    Full(Productions),
}

pub(super) struct System {
    engine: Engine,
    pub axiom: Word,
    /// The symbols that draw, in order.
    pub pens: Vec<char>,
    /// Symbols that have a rule. They mean nothing to the turtle, unless they are its basic ones.
    pub variables: Vec<char>,
    pub is_fractint: bool,
    /// The degrees by which `(` and `)` change the angle.
    pub angle_step: f64,
    pub notices: Vec<String>,
}

/// A symbol, and where it stands in the text.
#[derive(Clone, Copy)]
struct Written {
    symbol: char,
    line: usize,
    column: usize,
}

impl Written {
    fn fault(self, key: &'static str, cause: impl Into<String>) -> Error {
        Error::BadText { key, line: self.line, column: self.column, cause: cause.into() }
    }
}

/// What the checks need to know of a rule, whichever engine runs it.
struct Outline {
    head: char,
    line: usize,
    body: Vec<Written>,
}

/// Reads `text` as a Fractint library if it is one, and else as people publish L-systems.
pub(super) fn read_notation(text: &str) -> Result<Notation, Error> {
    match fractint::read(text)? {
        Some(notation) => Ok(notation),
        None => Notation::read(text),
    }
}

impl System {
    /// `typed_axiom` goes before one in the text.
    pub fn read(text: &str, typed_axiom: &str) -> Result<Self, Error> {
        let notation = read_notation(text)?;
        let printed = notation.last(Label::Axiom).filter(|_| typed_axiom.trim().is_empty());
        let key = if printed.is_some() { "rules" } else { "axiom" };
        let mut axiom =
            printed.cloned().unwrap_or(Piece { line: 1, column: 1, text: typed_axiom.replace('\n', " ") });
        let (engine, outlines) = read_rules(&notation, &axiom.text)?;
        if axiom.text.trim().is_empty() {
            let first = outlines.iter().min_by_key(|rule| (rule.head != 'X', rule.line));
            let cause = "there is neither a rule nor an axiom".to_owned();
            axiom.text = first.ok_or(Error::Impossible { key: "rules", cause })?.head.to_string();
        }
        let start = match &engine {
            Engine::Plain(_) => Word::plain(Rules::axiom(&axiom.text)),
            Engine::Full(rules) => rules.axiom(&axiom.text).map_err(|cause| Error::BadText {
                key,
                line: axiom.line,
                column: axiom.column,
                cause,
            })?,
        };
        let written_axiom = (axiom.column..)
            .zip(&start.symbols)
            .map(|(column, &symbol)| Written { symbol, line: axiom.line, column })
            .collect();
        let variables: Vec<char> = outlines.iter().map(|rule| rule.head).collect();
        let mut strings: Vec<(&'static str, Vec<Written>)> =
            outlines.into_iter().map(|rule| ("rules", rule.body)).collect();
        strings.push((key, written_axiom));

        let angle_step = notation.last(Label::AngleStep).map(setting).transpose()?;

        for (key, string) in &strings {
            check_brackets(key, string)?;
            check_drawable(key, string, |symbol| {
                variables.contains(&symbol) || (angle_step.is_some() && "()".contains(symbol))
            })?;
        }
        let used: BTreeSet<char> =
            strings.iter().flat_map(|(_, string)| string).map(|written| written.symbol).collect();
        let is_left_out = |symbols: &str| {
            symbols.chars().any(|symbol| used.contains(&symbol) && !variables.contains(&symbol))
        };
        let mut notices = notation.notices;
        notices.extend(
            LEFT_OUT
                .iter()
                .filter(|(symbols, _)| is_left_out(symbols))
                .map(|(_, notice)| (*notice).to_owned()),
        );
        let is_fractint = notation.is_fractint;
        let angle_step = angle_step.unwrap_or(0.0);
        Ok(Self {
            engine,
            axiom: start,
            pens: pens(used, is_fractint),
            variables,
            is_fractint,
            angle_step,
            notices,
        })
    }

    /// How many of `wanted` rounds are sure not to pass the limit, if that can be told.
    pub fn rounds_that_fit(&self, wanted: usize) -> usize {
        let Engine::Plain(rules) = &self.engine else { return wanted };
        rules
            .growth(&self.axiom.symbols)
            .take(wanted)
            .take_while(|length| *length <= MOST_SYMBOLS as u64)
            .count()
    }

    /// How many of `wanted` rounds will not be refused. It is quick, and errs on the side of too few.
    pub fn safe_rounds(self, wanted: usize, streams: Streams) -> usize {
        match self.engine {
            Engine::Plain(_) => self.rounds_that_fit(wanted),
            Engine::Full(rules) => {
                rules.safe_rounds(self.axiom, wanted, MOST_SYMBOLS, &|round| stream_of_round(streams, round))
            }
        }
    }

    /// Whether the axiom or a rule has one of `symbols`.
    pub fn writes(&self, symbols: &str) -> bool {
        self.written().any(|(symbol, _)| symbols.contains(symbol))
    }

    /// The same, for one that carries no number.
    pub fn writes_bare(&self, symbols: &str) -> bool {
        self.written().any(|(symbol, numbers)| numbers == 0 && symbols.contains(symbol))
    }

    /// Each symbol of the axiom and of the rules' bodies, and how many numbers it carries.
    fn written(&self) -> impl Iterator<Item = (char, usize)> {
        let in_rules: Vec<(char, usize)> = match &self.engine {
            Engine::Plain(rules) => {
                rules.all().flat_map(|rule| &rule.body).map(|symbol| (*symbol, 0)).collect()
            }
            Engine::Full(rules) => rules.all.iter().flat_map(Production::patterns).collect(),
        };
        self.axiom.patterns().chain(in_rules)
    }

    /// The error for wanting more than `fitting` rounds.
    pub fn too_long(&self, fitting: usize) -> Error {
        let trouble = match &self.engine {
            Engine::Plain(rules) => {
                let length = rules.growth(&self.axiom.symbols).nth(fitting).unwrap_or_default();
                format!("could give {length} symbols and the limit is {MOST_SYMBOLS}")
            }
            Engine::Full(_) => format!("passes the limit of {MOST_SYMBOLS} symbols and numbers, or of work"),
        };
        let cause = format!(
            "iteration {} {trouble}, so these rules allow {}",
            fitting + 1,
            counted(fitting, "iteration")
        );
        Error::Impossible { key: "iterations", cause }
    }

    /// `None` if the result would pass `limit`.
    pub fn rewrite(&mut self, word: &Word, limit: usize, random: &mut Stream) -> Result<Option<Word>, Error> {
        match &mut self.engine {
            Engine::Plain(rules) => Ok(rules.rewrite(&word.symbols, limit, random).map(Word::plain)),
            Engine::Full(rules) => rules.rewrite(word, limit, random),
        }
    }
}

/// Each round has its own luck, so one more round leaves the earlier ones as they were.
pub(super) fn stream_of_round(streams: Streams, round: usize) -> Stream {
    streams.nested("iteration", round as u32).stage("rules")
}

pub(super) fn setting(piece: &Piece) -> Result<f64, Error> {
    number(&piece.text).ok_or_else(|| piece.fault("a number belongs here"))
}

fn read_rules(notation: &Notation, axiom: &str) -> Result<(Engine, Vec<Outline>), Error> {
    let mut outlines = Vec::new();
    if productions::are_needed(notation, axiom) {
        let rules = Productions::parse(notation)?;
        for rule in &rules.all {
            let (head, _) = rule.head;
            let Piece { line, column, .. } = rule.piece;
            let body = rule.body.iter().map(|&(symbol, _)| Written { symbol, line, column });
            outlines.push(Outline { head, line, body: body.collect() });
        }
        return Ok((Engine::Full(rules), outlines));
    }
    let parts = notation.rules.iter().map(|piece| (piece.line, piece.column, piece.text.as_str()));
    let rules = Rules::of_parts("rules", parts)?;
    for rule in rules.all() {
        let line = rule.line;
        let body =
            rule.body.iter().zip(&rule.columns).map(|(&symbol, &column)| Written { symbol, line, column });
        outlines.push(Outline { head: rule.head, line, body: body.collect() });
    }
    Ok((Engine::Plain(rules), outlines))
}

fn check_brackets(key: &'static str, string: &[Written]) -> Result<(), Error> {
    let mut open = Vec::new();
    for written in string {
        match written.symbol {
            '[' => open.push(written),
            ']' if open.pop().is_none() => return Err(written.fault(key, "this ] closes no branch")),
            _ => {}
        }
    }
    match open.pop() {
        Some(written) => Err(written.fault(key, "this [ is never closed")),
        None => Ok(()),
    }
}

fn check_drawable(
    key: &'static str,
    string: &[Written],
    has_meaning: impl Fn(char) -> bool,
) -> Result<(), Error> {
    for written in string {
        let symbol = written.symbol;
        let foreign = UNDRAWABLE.iter().find(|(symbols, _)| symbols.contains(symbol) && !has_meaning(symbol));
        if let Some((_, meaning)) = foreign {
            return Err(written.fault(key, format!("{symbol} cannot be drawn here: it {meaning}")));
        }
    }
    Ok(())
}

/// Some books write A and B, or 0 and 1, and have no F at all.
fn pens(used: BTreeSet<char>, is_fractint: bool) -> Vec<char> {
    if is_fractint {
        vec!['F']
    } else if used.contains(&'F') {
        vec!['F', 'G']
    } else {
        used.into_iter().filter(|symbol| symbol.is_alphanumeric() && !"Lf".contains(*symbol)).collect()
    }
}
