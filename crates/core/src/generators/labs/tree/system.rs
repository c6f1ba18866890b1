//! An L-system that is ready to grow: its rules, plain or not, its axiom, and what its symbols draw.

use std::collections::BTreeSet;

use super::fractint;
use super::notation::{Label, Notation, Piece, number};
use super::productions::{self, Productions, Word};
use crate::basics::text::counted;
use crate::blocks::rules::Rules;
use crate::{Error, Stream};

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

/// Symbols as they were written, each with its line and column.
type Written = Vec<(char, usize, usize)>;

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
        let (engine, heads, bodies) = read_rules(&notation, &axiom.text)?;
        if axiom.text.trim().is_empty() {
            let first = heads.iter().min_by_key(|(head, line)| (*head != 'X', *line));
            let cause = "there is neither a rule nor an axiom".to_owned();
            axiom.text = first.ok_or(Error::Impossible { key: "rules", cause })?.0.to_string();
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
            .map(|(column, symbol)| (*symbol, axiom.line, column))
            .collect();
        let mut strings: Vec<(&'static str, Written)> =
            bodies.into_iter().map(|body| ("rules", body)).collect();
        strings.push((key, written_axiom));

        let angle_step = notation.last(Label::AngleStep).map(setting).transpose()?;
        let variables: Vec<char> = heads.into_iter().map(|(head, _)| head).collect();
        for (key, string) in &strings {
            check_brackets(key, string)?;
            check_drawable(key, string, |symbol| {
                variables.contains(&symbol) || (angle_step.is_some() && "()".contains(symbol))
            })?;
        }
        let used: BTreeSet<char> =
            strings.iter().flat_map(|(_, string)| string).map(|(symbol, ..)| *symbol).collect();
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
        let (is_fractint, angle_step) = (notation.is_fractint, angle_step.unwrap_or(0.0));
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

pub(super) fn setting(piece: &Piece) -> Result<f64, Error> {
    number(&piece.text).ok_or_else(|| piece.fault("a number belongs here"))
}

type Heads = Vec<(char, usize)>;

/// The rules, each one's symbol and line, and each one's body.
fn read_rules(notation: &Notation, axiom: &str) -> Result<(Engine, Heads, Vec<Written>), Error> {
    let (mut heads, mut bodies) = (Vec::new(), Vec::new());
    if productions::are_needed(notation, axiom) {
        let rules = Productions::parse(notation)?;
        for rule in &rules.all {
            heads.push((rule.head.0, rule.piece.line));
            bodies.push(
                rule.body.iter().map(|(symbol, _)| (*symbol, rule.piece.line, rule.piece.column)).collect(),
            );
        }
        return Ok((Engine::Full(rules), heads, bodies));
    }
    let rules = Rules::of_parts(
        "rules",
        notation.rules.iter().map(|piece| (piece.line, piece.column, piece.text.as_str())),
    )?;
    for rule in rules.all() {
        heads.push((rule.head, rule.line));
        bodies.push(
            rule.body
                .iter()
                .zip(&rule.columns)
                .map(|(symbol, column)| (*symbol, rule.line, *column))
                .collect(),
        );
    }
    Ok((Engine::Plain(rules), heads, bodies))
}

fn check_brackets(key: &'static str, string: &Written) -> Result<(), Error> {
    let fault = |(_, line, column): (char, usize, usize), cause: &str| {
        Err(Error::BadText { key, line, column, cause: cause.to_owned() })
    };
    let mut open = Vec::new();
    for written in string {
        match written.0 {
            '[' => open.push(*written),
            ']' if open.pop().is_none() => return fault(*written, "this ] closes no branch"),
            _ => {}
        }
    }
    open.pop().map_or(Ok(()), |written| fault(written, "this [ is never closed"))
}

fn check_drawable(
    key: &'static str,
    string: &Written,
    has_meaning: impl Fn(char) -> bool,
) -> Result<(), Error> {
    for &(symbol, line, column) in string {
        if let Some((_, meaning)) =
            UNDRAWABLE.iter().find(|(symbols, _)| symbols.contains(symbol) && !has_meaning(symbol))
        {
            return Err(Error::BadText {
                key,
                line,
                column,
                cause: format!("{symbol} cannot be drawn here: it {meaning}"),
            });
        }
    }
    Ok(())
}

/// Some books write A and B, or 0 and 1, and have no F at all.
fn pens(used: BTreeSet<char>, is_fractint: bool) -> Vec<char> {
    match (is_fractint, used.contains(&'F')) {
        (true, _) => vec!['F'],
        (_, true) => vec!['F', 'G'],
        _ => used.into_iter().filter(|symbol| symbol.is_alphanumeric() && !"Lf".contains(*symbol)).collect(),
    }
}
