//! The arithmetic in parametric rules: `s / R`, `t > 0 && t < 5`. True is 1 and false is 0.

/// The operators that bind least come first. Of two that begin alike, the longer comes first.
const LEVELS: [&[&str]; 5] = [
    &["||", "|"],
    &["&&", "&"],
    &["<=", ">=", "==", "!=", "≤", "≥", "≠", "<", ">", "="],
    &["+", "-"],
    &["*", "∗", "×", "/", "%"],
];
const FUNCTIONS: [&str; 5] = ["sqrt", "abs", "floor", "sin", "cos"];
const LONGEST: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Expression {
    Number(f64),
    /// The value of the rule's parameter with this number.
    Parameter(usize),
    One(&'static str, Box<Self>),
    Two(&'static str, Box<[Self; 2]>),
}

/// What the names in an expression stand for.
#[derive(Clone, Copy)]
pub(super) struct Names<'a> {
    pub parameters: &'a [String],
    pub constants: &'a [(String, f64)],
}

impl Expression {
    pub fn parse(text: &str, names: Names<'_>) -> Result<Self, String> {
        if text.trim().len() > LONGEST {
            return Err(format!("an expression has at most {LONGEST} characters"));
        }
        let mut parser = Parser { rest: text, names };
        let expression = parser.level(0)?;
        match parser.rest.trim() {
            "" => Ok(expression),
            rest => Err(format!("“{rest}” does not belong in an expression")),
        }
    }

    pub fn value(&self, parameters: &[f64]) -> f64 {
        let truth = |holds: bool| if holds { 1.0 } else { 0.0 };
        match self {
            Self::Number(number) => *number,
            Self::Parameter(number) => parameters[*number],
            Self::One(operator, inner) => match (*operator, inner.value(parameters)) {
                ("-", x) => -x,
                ("!", x) => truth(x == 0.0),
                ("sqrt", x) => x.sqrt(),
                ("abs", x) => x.abs(),
                ("floor", x) => x.floor(),
                ("sin", degrees) => libm::sin(degrees.to_radians()),
                (_, degrees) => libm::cos(degrees.to_radians()),
            },
            Self::Two(operator, sides) => {
                let [a, b] = [sides[0].value(parameters), sides[1].value(parameters)];
                match *operator {
                    "||" | "|" => truth(a != 0.0 || b != 0.0),
                    "&&" | "&" => truth(a != 0.0 && b != 0.0),
                    "<=" | "≤" => truth(a <= b),
                    ">=" | "≥" => truth(a >= b),
                    "==" | "=" => truth(a == b),
                    "!=" | "≠" => truth(a != b),
                    "<" => truth(a < b),
                    ">" => truth(a > b),
                    "+" => a + b,
                    "-" => a - b,
                    "/" => a / b,
                    "%" => libm::fmod(a, b),
                    "^" | "∧" => libm::pow(a, b),
                    _ => a * b,
                }
            }
        }
    }
}

struct Parser<'a> {
    rest: &'a str,
    names: Names<'a>,
}

impl Parser<'_> {
    fn take(&mut self, choices: &[&'static str]) -> Option<&'static str> {
        let found = choices.iter().find(|choice| self.rest.trim_start().starts_with(**choice))?;
        self.rest = &self.rest.trim_start()[found.len()..];
        Some(found)
    }

    fn level(&mut self, level: usize) -> Result<Expression, String> {
        let Some(operators) = LEVELS.get(level) else { return self.power() };
        let mut left = self.level(level + 1)?;
        while let Some(operator) = self.take(operators) {
            left = Expression::Two(operator, Box::new([left, self.level(level + 1)?]));
        }
        Ok(left)
    }

    fn power(&mut self) -> Result<Expression, String> {
        if let Some(operator) = self.take(&["-", "!"]) {
            return Ok(Expression::One(operator, Box::new(self.power()?)));
        }
        let base = self.atom()?;
        match self.take(&["^", "∧"]) {
            Some(operator) => Ok(Expression::Two(operator, Box::new([base, self.power()?]))),
            None => Ok(base),
        }
    }

    fn atom(&mut self) -> Result<Expression, String> {
        if self.take(&["("]).is_some() {
            let inner = self.level(0)?;
            return self.take(&[")"]).map(|_| inner).ok_or_else(|| "a ( is never closed".to_owned());
        }
        let text = self.rest.trim_start();
        let end = text.find(|c: char| !c.is_alphanumeric() && !"._".contains(c)).unwrap_or(text.len());
        let word = &text[..end];
        self.rest = &text[end..];
        if let Some(number) = self.names.parameters.iter().position(|name| name == word) {
            return Ok(Expression::Parameter(number));
        }
        if let Some(function) = FUNCTIONS.into_iter().find(|name| *name == word) {
            return Ok(Expression::One(function, Box::new(self.atom()?)));
        }
        let constant = self.names.constants.iter().rfind(|(name, _)| name == word).map(|(_, value)| *value);
        match constant.or(word.parse().ok().filter(|number: &f64| number.is_finite())) {
            Some(number) => Ok(Expression::Number(number)),
            None if word.is_empty() => Err("a number or a name is missing".to_owned()),
            None => Err(format!("“{word}” is no number, no parameter of this rule and no #define")),
        }
    }
}
