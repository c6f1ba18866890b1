//! Finds the rules, the axiom and the settings in an L-system as people publish it.
//!
//! ```text
//! axiom: "X"                        n=5, δ=25.7°
//! rules : (X → F[−X]), (F → FF)     #define R 1.456
//! 'X' => "F[+X]"; F=FF              #ignore: +-F
//! ```
//!
//! Whatever is only wrapping is overwritten with spaces, so that errors still point at the right column.

use crate::Error;
use crate::basics::text::{DAMAGED, is_filler};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Label {
    Axiom,
    Rules,
    /// A list of the symbols, which the rules make plain anyway.
    Alphabet,
    Ignore,
    AngleStep,
    /// The value of the parameter with this key.
    Setting(&'static str),
}

/// In lower case, without spaces.
const LABELS: [(Label, &[&str]); 8] = [
    (Label::Axiom, &["axiom", "start", "ω", "initiator", "premise"]),
    (Label::Rules, &["rules", "rule", "productions", "production", "productionrules"]),
    (Label::Alphabet, &["variables", "constants", "alphabet", "symbols"]),
    (Label::Ignore, &["ignore"]),
    (Label::AngleStep, &["angleincrement", "turningangleincrement"]),
    (Label::Setting("angle"), &["angle", "turningangle", "delta", "theta"]),
    (
        Label::Setting("iterations"),
        &["iterations", "generations", "depth", "order", "recursions", "derivationlength"],
    ),
    (
        Label::Setting("length_factor"),
        &["lengthfactor", "lengthscale", "linelengthscalefactor", "scalefactor"],
    ),
];
/// These are settings only where the rules do not use them as symbols.
const LETTERS: [(char, &str); 3] = [('n', "iterations"), ('δ', "angle"), ('θ', "angle")];
const ARROWS: [&str; 6] = ["->", "−>", "→", "⟶", "⇒", "="];
const QUOTES: &str = "\"'`“”‘’";

/// A part of a line.
#[derive(Clone, Debug, Default)]
pub(super) struct Piece {
    pub line: usize,
    /// The column that it begins in, from 1.
    pub column: usize,
    pub text: String,
}

impl Piece {
    pub fn fault(&self, cause: impl Into<String>) -> Error {
        let indent = self.text.chars().take_while(|c| c.is_whitespace()).count();
        Error::BadText { key: "rules", line: self.line, column: self.column + indent, cause: cause.into() }
    }

    /// All from the byte `start` on.
    fn from(&self, start: usize) -> Self {
        Self {
            column: self.column + self.text[..start].chars().count(),
            text: self.text[start..].to_owned(),
            ..*self
        }
    }

    /// Overwrites the characters that begin at these bytes.
    fn blank(&mut self, starts: &[usize]) {
        self.text = self
            .text
            .char_indices()
            .map(|(start, c)| if starts.contains(&start) { ' ' } else { c })
            .collect();
    }
}

#[derive(Default)]
pub(super) struct Notation {
    pub rules: Vec<Piece>,
    pub labelled: Vec<(Label, Piece)>,
    /// Each is a name, a space and an expression.
    pub defines: Vec<Piece>,
    pub is_fractint: bool,
    pub notices: Vec<String>,
}

impl Notation {
    pub fn read(text: &str) -> Result<Self, Error> {
        const MOST_PIECES: usize = 1000;
        let mut notation = Self::default();
        for (line, written) in (1..).zip(text.lines()) {
            let whole = Piece { line, column: 1, text: written.to_owned() };
            let directive = |name: &str| {
                written.trim_start().strip_prefix(name).map(|rest| whole.from(written.len() - rest.len()))
            };
            if let Some(define) = directive("#define ") {
                notation.defines.push(without_comment(define));
            } else if let Some(symbols) = directive("#ignore") {
                notation.labelled.push((Label::Ignore, symbols));
            } else {
                for piece in split(without_comment(whole), MOST_PIECES) {
                    notation.add(piece)?;
                }
            }
        }
        notation.take_letter_settings();
        Ok(notation)
    }

    pub fn last(&self, wanted: Label) -> Option<&Piece> {
        self.labelled.iter().rfind(|(label, _)| *label == wanted).map(|(_, piece)| piece)
    }

    fn add(&mut self, mut piece: Piece) -> Result<(), Error> {
        if let Some(damage) = piece.text.find(char::REPLACEMENT_CHARACTER) {
            return Err(piece.from(damage).fault(DAMAGED));
        }
        if is_filler(&piece.text) || piece.text.chars().all(|c| c.is_whitespace() || "{};,".contains(c)) {
            return Ok(());
        }
        match label_of(&piece.text) {
            Some((Label::Rules, start)) => {
                let rest = &piece.text[start..];
                let inner = piece.from(piece.text.len() - rest.trim_start().trim_start_matches('{').len());
                return self.add(inner);
            }
            Some((label, start)) => {
                piece = piece.from(start);
                unquote(&mut piece);
                self.labelled.push((label, piece));
            }
            None => {
                unwrap_rule(&mut piece);
                self.rules.push(piece);
            }
        }
        Ok(())
    }

    fn take_letter_settings(&mut self) {
        for (letter, key) in LETTERS {
            let value_of = |piece: &Piece| {
                let value =
                    piece.text.trim_start().strip_prefix(letter)?.trim_start().strip_prefix(['=', ':'])?;
                number(value).map(|_| piece.from(piece.text.len() - value.len()))
            };
            let Some(index) = self.rules.iter().position(|piece| value_of(piece).is_some()) else { continue };
            let axioms = self.last(Label::Axiom).into_iter();
            if self.rules.iter().chain(axioms).filter(|piece| piece.text.contains(letter)).count() == 1
                && self.rules.len() > 1
            {
                self.labelled
                    .extend(value_of(&self.rules.remove(index)).map(|value| (Label::Setting(key), value)));
            }
        }
    }
}

/// `27`, `25.7°` or `22,5 degrees`.
pub(super) fn number(text: &str) -> Option<f64> {
    let digits = text
        .trim()
        .trim_end_matches("degrees")
        .trim_end_matches("deg")
        .trim_end_matches(['°', 'º', '◦', ' ', ';', ',']);
    digits.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}

/// Bourke's turtle has the symbol `#`, so one that stands in a row of other symbols begins no comment.
fn without_comment(mut piece: Piece) -> Piece {
    let text = &piece.text;
    let is_comment = |start: &usize| {
        let (before, after) = (&text[..*start], text[start + 1..].trim_end());
        let has_words = after.contains(' ')
            || after.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_lowercase));
        let is_in_body = has_arrow(before) && !before.ends_with(char::is_whitespace);
        has_words || !is_in_body || !after.contains(['F', 'G', '[', ']', '+', '-', '!'])
    };
    let comment = text.match_indices('#').map(|(start, _)| start).take(500).find(is_comment);
    let end = [comment, text.find("//"), text.find("/*")].into_iter().flatten().min();
    piece.text.truncate(end.unwrap_or(usize::MAX).min(piece.text.len()));
    piece
}

pub(super) fn has_arrow(text: &str) -> bool {
    ARROWS.iter().any(|arrow| text.contains(arrow))
}

/// The label that `text` begins with, and the byte at which its value begins.
fn label_of(text: &str) -> Option<(Label, usize)> {
    let named = |name: &str| {
        let name =
            ["const ", "let ", "var "].iter().fold(name.trim(), |name, word| name.trim_start_matches(word));
        let letters: String =
            name.chars().filter(|c| c.is_alphabetic()).flat_map(char::to_lowercase).collect();
        LABELS.iter().find(|(_, names)| names.contains(&letters.as_str())).map(|(label, _)| *label)
    };
    let marked = text.split_once([':', '=']).filter(|(_, value)| !value.starts_with('>'));
    let marked = marked.and_then(|(name, value)| Some((named(name)?, value)));
    let bare = || {
        text.trim_start()
            .split_once(char::is_whitespace)
            .filter(|(name, _)| name.len() > 3)
            .and_then(|(name, value)| Some((named(name)?, value)))
    };
    marked.or_else(bare).map(|(label, value)| (label, text.len() - value.len()))
}

/// Cuts a line at each comma or semicolon that another rule or setting follows, and between rules in brackets.
fn split(line: Piece, most: usize) -> Vec<Piece> {
    let (mut cuts, mut depth, text) = (vec![0], 0, &line.text);
    for (start, c) in text.char_indices() {
        depth += i32::from(c == '(') - i32::from(c == ')');
        let is_between_brackets = c == ')' && text[start + 1..].trim_start().starts_with('(');
        if depth == 0 && (",;".contains(c) || is_between_brackets) && cuts.len() < most {
            cuts.push(start + 1);
        }
    }
    cuts.push(text.len());
    let mut pieces: Vec<Piece> = Vec::new();
    for ends in cuts.windows(2) {
        let part = &text[ends[0]..ends[1]];
        let stands_alone =
            |part: &str| has_arrow(part) || label_of(part).is_some() || quoted_colon(part).is_some();
        match pieces.last_mut() {
            Some(last) if !stands_alone(part) || !stands_alone(&last.text) => last.text += part,
            _ => pieces.push(Piece {
                line: line.line,
                column: 1 + text[..ends[0]].chars().count(),
                text: part.to_owned(),
            }),
        }
    }
    for piece in &mut pieces {
        piece.text.truncate(piece.text.trim_end_matches([',', ';', ' ', '\t']).len());
    }
    pieces
}

/// The colon of `"F": "FF"`.
fn quoted_colon(text: &str) -> Option<usize> {
    text.find(':').filter(|colon| {
        text[colon + 1..].trim_start().starts_with(|c| QUOTES.contains(c)) && !has_arrow(text)
    })
}

fn unquote(piece: &mut Piece) {
    let quotes: Vec<usize> =
        piece.text.match_indices(|c| QUOTES.contains(c)).map(|(start, _)| start).collect();
    let Some(last) = quotes.last().filter(|_| matches!(quotes.len(), 2 | 4)) else { return };
    let (before, after) = (piece.text[..quotes[0]].trim(), piece.text[*last..].chars().skip(1));
    let opens_a_side = before.chars().all(|c| c == '{') || before.ends_with(['>', '→', '=', ':']);
    if opens_a_side && after.clone().all(|c| c.is_whitespace() || c == '}') {
        let opening = piece.text.find('{').filter(|start| *start < quotes[0]);
        piece.text.truncate(*last);
        piece.blank(&[&quotes[..], opening.as_slice()].concat());
    }
}

fn unwrap_rule(piece: &mut Piece) {
    let text = piece.text.trim();
    if text.starts_with('(') && text.ends_with(')') && text.split(')').next().is_some_and(has_arrow) {
        piece.blank(&[piece.text.find('('), piece.text.rfind(')')].map(Option::unwrap_or_default));
    }
    if let Some(colon) = quoted_colon(&piece.text) {
        piece.text.replace_range(colon..=colon, "=");
    }
    unquote(piece);
}
