//! Turns what people type into values, or says why it cannot.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::{Kind, Param, Range, Value, grid};
use crate::Error;
use crate::basics::error::excerpt;
use crate::basics::text::plain_lines;

/// Text that a parameter does not accept.
pub(crate) struct Refusal {
    pub error: Error,
    /// The closest value that it does accept, where there is such a thing.
    pub nearest: Option<Value>,
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { error, nearest: None }
    }
}

impl Param {
    /// Enough for a level of 512 by 512 tiles with Windows line ends.
    pub(crate) const LONGEST_TEXT: usize = 300_000;

    pub(crate) fn parse(&self, text: &str) -> Result<Value, Refusal> {
        let word = text.trim();
        let is = |name: &str| word.eq_ignore_ascii_case(name);
        match self.kind {
            _ if self.allows_auto() && is("auto") => Ok(Value::Auto),
            Kind::Number(range) => self.parse_number(word, range),
            Kind::Switch if ["true", "on", "yes", "1"].into_iter().any(is) => Ok(Value::Switch(true)),
            Kind::Switch if ["false", "off", "no", "0"].into_iter().any(is) => Ok(Value::Switch(false)),
            Kind::Switch => Err(self.refuse(word, "true or false".to_owned()).into()),
            Kind::Choice(all) => match all.iter().find(|choice| is(choice.key)) {
                Some(choice) => Ok(Value::Text(Cow::Borrowed(choice.key))),
                None => {
                    let keys: Vec<&str> = all.iter().map(|choice| choice.key).collect();
                    Err(self.refuse(word, format!("one of {}", keys.join(", "))).into())
                }
            },
            Kind::Text => Ok(Value::Text(self.parse_lines(text)?.into())),
            Kind::Grid(symbols) => {
                Ok(Value::Text(grid::tidy(self.key, &self.parse_lines(text)?, symbols)?.into()))
            }
        }
    }

    pub(crate) fn parse_number(&self, word: &str, range: Range) -> Result<Value, Refusal> {
        let refusal = |nearest| {
            let (min, max) = (range.number(range.min), range.number(range.max));
            let expected = match range.places {
                0 => format!("a whole number from {min} to {max}"),
                _ => format!("a number from {min} to {max} in steps of {}", range.number(1)),
            };
            Refusal { error: self.refuse(word, expected), nearest }
        };
        let number = word.replace('−', "-").parse::<f64>().ok().filter(|number| !number.is_nan());
        let number = number.ok_or_else(|| refusal(None))?;
        let steps = range.steps(number).clamp(range.min, range.max);
        // A script's 0.1 + 0.2 is meant as 0.3.
        if (range.number(steps) - number).abs() < 1e-9 {
            Ok(Value::Number(steps))
        } else {
            Err(refusal(Some(Value::Number(steps))))
        }
    }

    /// Line ends and accents are written differently on each system, and must not make a different recipe.
    fn parse_lines(&self, text: &str) -> Result<String, Error> {
        let fits = |text: &str| text.chars().nth(Self::LONGEST_TEXT).is_none();
        let composed = |text: String| if text.is_ascii() { text } else { text.nfc().collect() };
        // A few characters grow when they are normalised.
        let plain = fits(text).then(|| composed(plain_lines(text))).filter(|plain| fits(plain));
        plain.ok_or(Error::TooLong { what: self.key, limit: Self::LONGEST_TEXT })
    }

    fn refuse(&self, given: &str, mut expected: String) -> Error {
        if self.allows_auto() {
            expected.push_str(", or auto");
        }
        Error::BadValue { key: self.key, given: excerpt(given), expected }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outcome(param: &Param, text: &str) -> Result<String, (String, Option<String>)> {
        let show = |value: Value| param.format(&value);
        param.parse(text).map(show).map_err(|no| (no.error.to_string(), no.nearest.map(show)))
    }

    #[test]
    fn every_step_of_a_decimal_survives_being_written_and_read() {
        let param = Param::decimal("", -3.0, 3.0, 0.0);
        for value in (-300..=300).map(Value::Number) {
            assert_eq!(param.parse(&param.format(&value)).ok(), Some(value));
        }
        assert_eq!(outcome(&param, &(0.1 + 0.2).to_string()), Ok("0.3".into()));
    }

    #[test]
    fn a_bad_number_names_the_range_and_the_nearest_good_one() {
        let param = Param::integer("", 1, 8, 4).named("birth", "", &[]);
        for (text, nearest) in [
            ("9", Some("8")),
            ("-1e99", Some("1")),
            ("2.6", Some("3")),
            ("NaN", None),
            ("", None),
            ("auto", None),
        ] {
            let message = format!("birth must be a whole number from 1 to 8, not “{text}”");
            assert_eq!(outcome(&param, text), Err((message, nearest.map(String::from))));
        }
        assert_eq!(outcome(&param.auto(), " AUTO "), Ok("auto".into()));
    }

    #[test]
    fn a_grid_is_checked_cell_by_cell() {
        let param = Param::grid("", "#.").named("cells", "", &[]);
        assert_eq!(outcome(&param, "\u{feff}#.\r\n.#\r\n"), Ok("#.\n.#".into()));
        assert_eq!(
            outcome(&param, "##\n#x").unwrap_err().0,
            "cells, line 2, column 2: 'x' is not one of “#.”"
        );
        assert!(outcome(&param, "##\n#").unwrap_err().0.contains("this row has 1 cells"));
    }
}
