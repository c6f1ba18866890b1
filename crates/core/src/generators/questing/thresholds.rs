//! The table of thresholds, which says what a region needs for each objective and option
//! (Kulavuz 2020, algorithms 6 and 7).
//!
//! ```text
//! defend: strongholds >= 1, enemies >= 2     # uses up one stronghold
//! stealth: cover >= 4, light <= 5
//! ```

use std::ops::RangeInclusive;

use crate::basics::choice::{Choice, FromKey};
use crate::basics::error::{excerpt, nearest};
use crate::basics::text::line::Line;
use crate::basics::text::table;
use crate::content::{Challenge, Objective, Properties, Property, Task};
use crate::{Error, Stream};

const MOST_CONDITIONS: usize = 200;

type Condition = (Property, RangeInclusive<u16>);

#[derive(Default)]
pub(crate) struct Table {
    objectives: Vec<(Task, Vec<Condition>)>,
    options: Vec<(Challenge, Vec<Condition>)>,
}

impl Table {
    pub fn parse(text: &str, notices: &mut Vec<String>) -> Result<Self, Error> {
        let text = &in_plain_lines(text, notices);
        let mut table = Self::default();
        let mut total = 0;
        for line in Line::all("thresholds", text) {
            let mut tokens = tokens(line.text);
            let Some(head) = tokens.next() else { continue };
            let conditions = conditions(line, tokens)?;
            total += conditions.len().max(1);
            if total > MOST_CONDITIONS {
                return Err(line.fault(head, format!("there are more than {MOST_CONDITIONS} conditions")));
            }
            match (named(head), named(head)) {
                (Some(task), _) if conditions.first().is_some_and(|(_, amounts)| *amounts.start() > 0) => {
                    table.objectives.push((task, conditions));
                }
                (Some(_), _) => {
                    return Err(
                        line.fault(head, "an objective must begin with what it uses up, as in enemies >= 3")
                    );
                }
                (_, Some(challenge)) => table.options.push((challenge, conditions)),
                _ => {
                    return Err(unknown(
                        line,
                        head,
                        "objective or option",
                        &[Task::CHOICES, Challenge::CHOICES].concat(),
                    ));
                }
            }
        }
        Ok(table)
    }

    /// A random one of the objectives that `stock` supports, with a random one of the options.
    pub fn choose(&self, region: u32, stock: &Properties, stream: &mut Stream) -> Option<Objective> {
        let odds = |conditions: &[Condition]| {
            u32::from(conditions.iter().all(|(property, amounts)| amounts.contains(&stock[*property])))
        };
        let (kind, conditions) = stream.weighted(&self.objectives, |(_, conditions)| odds(conditions))?;
        let option =
            stream.weighted(&self.options, |(_, conditions)| odds(conditions)).map(|(option, _)| *option);
        let (uses, amounts) = conditions.first()?;
        Some(Objective { region, kind: *kind, uses: *uses, amount: *amounts.start(), option })
    }
}

/// If `text` is a table with headings, only the columns that count, each row on the line that it was on.
fn in_plain_lines(text: &str, notices: &mut Vec<String>) -> String {
    const HEADINGS: [&[&str]; 4] = [
        &["objective", "option", "task", "name", "kind"],
        &["property", "condition", "conditions", "needs"],
        &["comparison", "operator", "op"],
        &["value", "amount", "threshold", "limit"],
    ];
    let columns = |row: &table::Row| {
        HEADINGS.map(|names| row.keys().iter().position(|key| names.contains(&key.as_str())))
    };
    let rows = table::rows(text);
    let Some(table) = table::Table::find(&rows, |row| columns(row)[..2].iter().all(Option::is_some)) else {
        return text.to_owned();
    };
    let used: Vec<usize> = columns(table.headings).into_iter().flatten().collect();
    notices.extend(table.notice("thresholds", &used));
    let mut lines = vec![String::new(); table.rows.last().map_or(0, |row| row.line)];
    for row in table.rows {
        lines[row.line - 1] = used.iter().map(|column| row.cell(*column)).collect::<Vec<_>>().join(" ");
    }
    lines.join("\n")
}

/// Words, numbers and comparisons. Punctuation between them means nothing.
fn tokens(line: &str) -> impl Iterator<Item = &str> {
    let is_comparison = |c: char| "<>=≤≥".contains(c);
    let pieces = line.split(|c: char| c.is_whitespace() || ":,;\"".contains(c)).flat_map(move |piece| {
        let (name, rest) = piece.split_at(piece.find(is_comparison).unwrap_or(piece.len()));
        let (comparison, number) = rest.split_at(rest.len() - rest.trim_start_matches(is_comparison).len());
        [name, comparison, number]
    });
    pieces.filter(|token| !token.is_empty() && *token != "and")
}

fn conditions<'a>(
    line: Line<'a>,
    mut tokens: impl Iterator<Item = &'a str>,
) -> Result<Vec<Condition>, Error> {
    let end = &line.text[line.text.trim_end().len()..];
    let mut conditions = Vec::new();
    while let Some(name) = tokens.next() {
        let property = named(name).ok_or_else(|| unknown(line, name, "property", Property::CHOICES))?;
        let [comparison, number] = [(); 2].map(|()| tokens.next().unwrap_or(end));
        let amounts: fn(u16) -> RangeInclusive<u16> = match comparison {
            ">=" | "≥" => |limit| limit..=u16::MAX,
            ">" => |limit| limit + 1..=u16::MAX,
            "<=" | "≤" => |limit| 0..=limit,
            "<" => |limit| u16::from(limit == 0)..=limit.saturating_sub(1),
            "=" | "==" => |limit| limit..=limit,
            _ => return Err(line.fault(comparison, "a comparison such as >= or <= belongs here")),
        };
        let limit = number.parse().ok().filter(|limit| *limit < 10_000);
        let limit = limit.ok_or_else(|| line.fault(number, "a whole number from 0 to 9999 belongs here"))?;
        conditions.push((property, amounts(limit)));
    }
    Ok(conditions)
}

fn named<T: FromKey>(word: &str) -> Option<T> {
    T::from_key(&word.to_lowercase())
}

fn unknown(line: Line, word: &str, what: &str, known: &[Choice]) -> Error {
    let nearest = nearest(word, known.iter().map(|choice| choice.key));
    line.fault(word, format!("there is no {what} “{}”; the nearest is “{nearest}”", excerpt(word)))
}
