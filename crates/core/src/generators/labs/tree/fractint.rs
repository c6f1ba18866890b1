//! Reads an entry of a Fractint library, and puts it in our own notation.
//!
//! ```text
//! Koch {        ; letter case is ignored
//!   Angle 6     ; a sixth of a circle
//!   Axiom F--F--F
//!   F=F+F--F+F
//! }
//! ```

use super::notation::{Label, Notation, Piece, has_arrow, number};
use crate::Error;
use crate::basics::error::excerpt;

/// How many entries an error names.
const MOST_LISTED: usize = 20;
/// How many earlier rules a rule is compared with, so that a long entry does not take quadratic time.
const MOST_COMPARED: usize = 500;

struct Entry {
    name: String,
    lines: Vec<Piece>,
}

/// `None` if `text` is in another notation.
pub(super) fn read(text: &str) -> Result<Option<Notation>, Error> {
    let mut entries = Vec::<Entry>::new();
    let mut wanted = None;
    let mut is_inside = false;
    for (line, written) in (1..).zip(text.lines()) {
        let mut rest = written.split(';').next().unwrap_or_default().trim();
        if !is_inside
            && let Some((name, inner)) =
                rest.split_once('{').filter(|(name, _)| !has_arrow(name) && !name.contains(':'))
        {
            entries.push(Entry { name: name.trim().to_owned(), lines: Vec::new() });
            is_inside = true;
            rest = inner;
        }
        match entries.last_mut().filter(|_| is_inside) {
            Some(entry) => {
                is_inside = !rest.contains('}');
                entry.lines.push(Piece {
                    line,
                    column: 1,
                    text: rest.split('}').next().unwrap_or_default().trim().to_uppercase(),
                });
            }
            None => wanted = rest.strip_prefix("entry:").map(str::trim).or(wanted),
        }
    }
    entries.retain(|entry| {
        entry.lines.iter().any(|piece| piece.text.starts_with("AXIOM") && !piece.text.contains([':', '=']))
    });
    let chosen = entries
        .iter()
        .find(|entry| wanted.map_or(entries.len() == 1, |name| entry.name.eq_ignore_ascii_case(name)));
    match (chosen, entries.first()) {
        (Some(entry), _) => translate(entry).map(Some),
        (None, Some(first)) => {
            let names: Vec<String> =
                entries.iter().take(MOST_LISTED).map(|entry| excerpt(&entry.name)).collect();
            let cause = format!(
                "this library's entries are {}; choose one with a line such as “entry: {}”",
                names.join(", "),
                names[0]
            );
            Err(first.lines[0].fault(cause))
        }
        (None, None) => Ok(None),
    }
}

fn translate(entry: &Entry) -> Result<Notation, Error> {
    let mut notation = Notation { is_fractint: true, ..Notation::default() };
    for piece in entry.lines.iter().filter(|piece| !piece.text.is_empty()) {
        let with = |text: String| Piece { text, ..*piece };
        if let Some(parts) = piece.text.strip_prefix("ANGLE") {
            let parts = number(parts)
                .filter(|parts| *parts >= 2.0)
                .ok_or_else(|| piece.fault("Angle is how many turns make a circle, from 2 up"))?;
            notation.labelled.push((Label::Setting("angle"), with((360.0 / parts).to_string())));
        } else if let Some(axiom) = piece.text.strip_prefix("AXIOM") {
            let axiom = with(symbols(piece, axiom, &mut notation.notices)?);
            notation.labelled.push((Label::Axiom, axiom));
        } else {
            let (head, body) = piece
                .text
                .split_once('=')
                .ok_or_else(|| piece.fault("a rule needs an equals sign, as in F=FF"))?;
            let start = format!("{}=", head.trim());
            let body = symbols(piece, body, &mut notation.notices)?;
            // A second rule for a symbol goes on from the first.
            match notation.rules.iter_mut().take(MOST_COMPARED).find(|rule| rule.text.starts_with(&start)) {
                Some(rule) => rule.text += &body,
                None => notation.rules.push(with(start + &body)),
            }
        }
    }
    notation.notices.dedup();
    Ok(notation)
}

/// `@` scales the step, by the inverse after `I` and the root after `Q`. `!` swaps left and right.
fn symbols(piece: &Piece, mut text: &str, notices: &mut Vec<String>) -> Result<String, Error> {
    let mut ours = String::new();
    while let Some(symbol) = text.chars().next() {
        text = &text[symbol.len_utf8()..];
        let rest = text.trim_start_matches(|c: char| {
            c.is_ascii_digit() || c == '.' || (symbol == '@' && "IQ".contains(c))
        });
        let argument = &text[..text.len() - rest.len()];
        match symbol {
            '@' => {
                let factor = number(argument.trim_start_matches(['I', 'Q'])).filter(|factor| *factor > 0.0);
                let factor = factor.ok_or_else(|| piece.fault("@ needs a number, as in @0.5"))?;
                let factor = if argument.contains('Q') { factor.sqrt() } else { factor };
                ours += &format!(">({})", if argument.contains('I') { 1.0 / factor } else { factor });
                text = rest;
            }
            'C' | '<' | '>' if !argument.is_empty() => {
                notices.push("Fractint's colours (C, < and >) are not drawn.".to_owned());
                text = rest;
            }
            'D' | 'M' | '\\' | '/' => {
                return Err(piece.fault(format!(
                    "{symbol} belongs to Fractint's second turtle, which cannot be drawn here"
                )));
            }
            '!' => ours.push('&'),
            _ => ours.push(symbol),
        }
    }
    Ok(ours)
}
