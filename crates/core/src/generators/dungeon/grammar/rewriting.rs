//! From rules to a string with nothing left to rewrite.
//!
//! Chance alone gives a string of any length, or one without end. So rules that can go on adding rooms
//! are steered: the last such symbol may not stop before the target, and all stop once it is reached.

use std::collections::{BTreeMap, BTreeSet};

use super::super::draft::Draft;
use super::sentence::{TERMINALS, Token, fault, is_extra, picture};
use crate::blocks::order::Order;
use crate::blocks::rules::{Rule, Rules};
use crate::trace::Trace;
use crate::{Error, Stream};

const LONGEST_STRING: usize = 100_000;
/// How many symbols may be looked at: some for any level, and more by the square of its rooms, since
/// both the length of the string and the passes over it grow with them.
const LEAST_PATIENCE: usize = 100_000;
const PATIENCE_FOR_A_SQUARED_ROOM: usize = 3;
const MOST_PATIENCE: usize = 4_000_000;
/// A string is long enough, whatever rooms it has, with these symbols and more for each room wanted.
const SPARE_SYMBOLS: usize = 500;
const SYMBOLS_FOR_A_ROOM: usize = 20;
const LONGEST_BODY_IN_A_CAPTION: usize = 40;

pub(super) struct Grammar {
    rules: Rules,
    start: Token,
    variables: BTreeMap<char, Variable>,
}

/// What is known of a symbol that has rules.
struct Variable {
    /// The rule that is done with it soonest, and how many rooms that gives.
    ending: Rule,
    least_rooms: u32,
    /// Every symbol that it can lead to.
    offspring: BTreeSet<char>,
}

impl Grammar {
    pub fn read(text: &str) -> Result<Self, Error> {
        let rules = Rules::parse("rules", text)?;
        let first = rules.all().min_by_key(|rule| rule.line).map(head_of);
        let nowhere = Token { symbol: ' ', line: 1, column: 1 };
        let start = first.ok_or_else(|| fault(nowhere, "write a rule, such as L -> s [w] [c] g"))?;
        let endings = rules.quickest_endings();
        let mut in_order: Vec<&Rule> = rules.all().collect();
        in_order.order_by(|rule| rule.line as i64);
        for rule in &in_order {
            if TERMINALS.contains(rule.head) {
                return Err(fault(
                    head_of(rule),
                    format!("{} has a fixed meaning and cannot be rewritten", rule.head),
                ));
            }
            let is_unknown = |token: &Token| {
                !TERMINALS.contains(token.symbol)
                    && !is_extra(token.symbol)
                    && rules.of(token.symbol).is_empty()
            };
            if let Some(token) = body_of(rule).find(is_unknown) {
                let symbol = token.symbol;
                let mut cause = format!("{symbol:?} has no rule, and is no room, door, item or enemy. ");
                let other_case = [symbol.to_ascii_lowercase(), symbol.to_ascii_uppercase()];
                let is_known = |other: &char| TERMINALS.contains(*other) || !rules.of(*other).is_empty();
                cause += &match other_case.into_iter().find(is_known) {
                    Some(other) => format!("Did you mean {other}?"),
                    None => format!(
                        "Take it out, or add a line that says what it becomes, such as {symbol} -> [t]"
                    ),
                };
                return Err(fault(token, cause));
            }
        }
        let endless = in_order.iter().filter(|rule| !endings.contains_key(&rule.head));
        if let Some(rule) = endless.min_by_key(|rule| !rule.body.contains(&rule.head)) {
            return Err(fault(
                head_of(rule),
                format!("rewriting {} never ends; give it a rule that stops", rule.head),
            ));
        }

        let mut least_rooms = BTreeMap::new();
        let leads_to: BTreeMap<char, BTreeSet<char>> = (endings.keys())
            .map(|head| (*head, rules.of(*head).iter().flat_map(|rule| rule.body.iter().copied()).collect()))
            .collect();
        let variable = |(head, ending): (&char, &&Rule)| {
            let least_rooms = count_rooms(*head, &endings, &mut least_rooms);
            (
                *head,
                Variable { ending: (*ending).clone(), least_rooms, offspring: offspring(*head, &leads_to) },
            )
        };
        let variables = endings.iter().map(variable).collect();
        Ok(Self { rules, start, variables })
    }

    /// Goes through the string from left to right, again and again, replacing each symbol that has rules.
    pub fn derive(&self, draft: &Draft, target: u32, trace: &mut Trace) -> Result<Vec<Token>, Error> {
        let mut random = draft.streams.stage("rewriting");
        let mut string = vec![self.start];
        let mut outlook = self.outlook(&[self.start.symbol]);
        // After looking at this many symbols, rewriting takes the quickest way out; after twice as many it fails.
        let patience =
            (LEAST_PATIENCE + PATIENCE_FOR_A_SQUARED_ROOM * target.pow(2) as usize).min(MOST_PATIENCE);
        let long_enough = SPARE_SYMBOLS + SYMBOLS_FOR_A_ROOM * target as usize;
        let mut work = 0;
        while string.iter().any(|token| self.variables.contains_key(&token.symbol)) {
            let mut next = Vec::with_capacity(string.len());
            for (at, &token) in string.iter().enumerate() {
                work += 1;
                let Some(variable) = self.variables.get(&token.symbol) else {
                    next.push(token);
                    continue;
                };
                // The outlook is what the rest of the string is sure to give: its rooms, and symbols that can grow.
                outlook = outlook.less(self.outlook(&[token.symbol]));
                let length = next.len() + string.len() - at;
                let is_enough = self.can_grow(token.symbol)
                    && outlook.rooms + i64::from(variable.least_rooms) >= i64::from(target);
                let must_end = is_enough || work > patience || length > long_enough;
                let rule = if must_end {
                    &variable.ending
                } else {
                    let is_last_hope = outlook.growing == 0;
                    self.choose(token.symbol, is_last_hope, &mut random).unwrap_or(&variable.ending)
                };
                work += rule.body.len();
                if length + rule.body.len() > LONGEST_STRING || work > 2 * patience {
                    return Err(fault(
                        head_of(rule),
                        format!("the string grows past all bounds at {}", rule.head),
                    ));
                }
                outlook = outlook.plus(self.outlook(&rule.body));
                let from = next.len();
                next.extend(body_of(rule));
                trace.step("Rewriting", || {
                    let parts = [&next[..from], &next[from..], &string[at + 1..]];
                    draft.step(caption(rule, must_end)).with(picture(draft, parts))
                });
            }
            string = next;
        }
        if string.is_empty() { Err(fault(self.start, "the string comes out empty")) } else { Ok(string) }
    }

    /// A rule by weight. If nothing else in the string can grow, it is one that still can.
    fn choose(&self, symbol: char, is_last_hope: bool, random: &mut Stream) -> Option<&Rule> {
        if !is_last_hope || !self.can_grow(symbol) {
            return self.rules.choose(symbol, random);
        }
        let grows_on = |rule: &Rule| rule.body.iter().any(|next| self.can_grow(*next));
        random.weighted(self.rules.of(symbol), |rule| if grows_on(rule) { rule.weight } else { 0 })
    }

    /// Whether `symbol` can lead both to rooms and to itself.
    fn can_grow(&self, symbol: char) -> bool {
        let leads_to =
            |other| self.variables.get(&symbol).is_some_and(|variable| variable.offspring.contains(&other));
        leads_to(symbol) && leads_to('[')
    }

    fn outlook(&self, symbols: &[char]) -> Outlook {
        let rooms = |symbol: &char| {
            self.variables.get(symbol).map_or(own_rooms(*symbol), |variable| variable.least_rooms)
        };
        Outlook {
            rooms: symbols.iter().map(|symbol| i64::from(rooms(symbol))).sum(),
            growing: symbols.iter().filter(|symbol| self.can_grow(**symbol)).count() as i64,
        }
    }
}

/// How many rooms a string has if it ends as soon as it can, and how many of its symbols can grow.
#[derive(Clone, Copy)]
struct Outlook {
    rooms: i64,
    growing: i64,
}

impl Outlook {
    fn plus(self, other: Self) -> Self {
        Self { rooms: self.rooms + other.rooms, growing: self.growing + other.growing }
    }

    fn less(self, other: Self) -> Self {
        self.plus(Self { rooms: -other.rooms, growing: -other.growing })
    }
}

/// How many rooms a symbol that has no rules stands for.
fn own_rooms(symbol: char) -> u32 {
    if "[sgl".contains(symbol) { 1 } else { 0 }
}

fn count_rooms(symbol: char, endings: &BTreeMap<char, &Rule>, known: &mut BTreeMap<char, u32>) -> u32 {
    let Some(ending) = endings.get(&symbol) else { return own_rooms(symbol) };
    if !known.contains_key(&symbol) {
        let rooms =
            ending.body.iter().map(|next| count_rooms(*next, endings, known)).fold(0, u32::saturating_add);
        known.insert(symbol, rooms);
    }
    known[&symbol]
}

fn offspring(head: char, leads_to: &BTreeMap<char, BTreeSet<char>>) -> BTreeSet<char> {
    let mut found = BTreeSet::new();
    let mut pending = vec![head];
    while let Some(symbol) = pending.pop() {
        pending.extend(leads_to.get(&symbol).into_iter().flatten().filter(|next| found.insert(**next)));
    }
    found
}

fn head_of(rule: &Rule) -> Token {
    Token { symbol: rule.head, line: rule.line, column: 1 }
}

fn body_of(rule: &Rule) -> impl Iterator<Item = Token> {
    rule.body.iter().zip(&rule.columns).map(|(symbol, column)| Token {
        symbol: *symbol,
        line: rule.line,
        column: *column,
    })
}

fn caption(rule: &Rule, must_end: bool) -> String {
    let why = if must_end { "The level is long enough, so line" } else { "Line" };
    let body: String = rule.body.iter().take(LONGEST_BODY_IN_A_CAPTION).collect();
    let body = if body.is_empty() { "nothing" } else { &body };
    format!("{why} {} replaces {} with {body}.", rule.line, rule.head)
}
