//! The finished string: tidying it, and reading it as a tree of rooms.

use super::super::draft::Draft;
use crate::basics::error::excerpt;
use crate::content::{Behaviour, Overlay, Theme};
use crate::trace::Trace;
use crate::{Error, Rect};

/// What the symbols mean, to show beside the rules.
pub(super) const LEGEND: [(&str, &str); 14] = [
    ("s", "The start, which comes first"),
    ("g l", "The goal, open or locked"),
    ("[ ]", "A room, with what is in it"),
    ("( )", "A side path"),
    ("d", "A door before the next room"),
    ("k K", "In a room: a key, the golden key"),
    ("w W", "A weapon, a ranged one"),
    ("a", "An apple"),
    ("t T $", "Treasure, from small to great"),
    ("e", "An enemy, if the game is hard enough"),
    ("p r c", "A skeleton, a slime, a bat"),
    ("^ _", "A trap, a chasm"),
    ("?", "A puzzle"),
    ("% &", "A secret room, a special room"),
];

pub(super) const TERMINALS: &str = "sgl[]()dkKwatT$prce";
const IN_A_ROOM: &str = "kKwatT$prce";

/// Whether `symbol` is a ranged weapon, a place or one of the other enemies. Unlike the terminals,
/// these can be given rules, and then mean what the rules say.
pub(super) fn is_extra(symbol: char) -> bool {
    "W^_?%&".contains(symbol) || Behaviour::written(symbol).is_some()
}

/// A symbol, and where in the rules it was written, so that an error can point there.
#[derive(Clone, Copy)]
pub(super) struct Token {
    pub symbol: char,
    pub line: usize,
    pub column: usize,
}

pub(super) fn fault(token: Token, cause: impl Into<String>) -> Error {
    Error::BadText { key: "rules", line: token.line, column: token.column, cause: cause.into() }
}

/// What to look for in a string, and what to put in its place.
struct Tidying {
    pattern: &'static str,
    replacement: &'static str,
    why: &'static str,
}

const TIDYINGS: [Tidying; 5] = [
    Tidying { pattern: "[]", replacement: "", why: "An empty room is removed." },
    Tidying { pattern: "()", replacement: "", why: "A side path with no rooms is removed." },
    Tidying { pattern: "dd", replacement: "d", why: "Two doors in one corridor become one." },
    Tidying { pattern: "d)", replacement: ")", why: "A door with nothing behind it is removed." },
    Tidying {
        pattern: "(d[k])",
        replacement: "([$])",
        why: "A door that hides only a key gains nothing, so it becomes an open treasure room.",
    },
];

pub(super) fn tidy(draft: &Draft, string: &[Token], trace: &mut Trace) -> Vec<Token> {
    let mut tidied: Vec<Token> = Vec::new();
    for (at, &token) in string.iter().enumerate() {
        tidied.push(token);
        // One tidying can make room for the next, as in ([]), so the end is looked at again.
        while let Some(&Tidying { pattern, replacement, why }) =
            TIDYINGS.iter().find(|tidying| ends_with(&tidied, tidying.pattern))
        {
            let from = tidied.len() - pattern.len();
            trace.step("Clean-up", || {
                draft.step(why).with(picture(draft, [&tidied[..from], &tidied[from..], &string[at + 1..]]))
            });
            // A rule may well give an empty room on purpose, but not a door that goes to waste.
            if pattern.contains('d') {
                trace.repair(why, []);
            }
            tidied.splice(from.., replacement.chars().map(|symbol| Token { symbol, ..token }));
        }
    }
    let caption = "The string is finished.";
    trace.step("Clean-up", || draft.step(caption).with(picture(draft, [&[], &tidied, &[]])));
    tidied
}

fn ends_with(string: &[Token], pattern: &str) -> bool {
    string.iter().rev().take(pattern.len()).map(|token| token.symbol).eq(pattern.chars().rev())
}

/// A string written over the map, with the second of its three parts picked out.
pub(super) fn picture(draft: &Draft, [before, focus, after]: [&[Token]; 3]) -> Vec<Overlay> {
    const LONGEST_PART: usize = 300;
    let before = &before[before.len().saturating_sub(LONGEST_PART)..];
    let spell = |part: &[Token]| part.iter().take(LONGEST_PART).map(|token| token.symbol).collect();
    let page = Rect::new(0, 0, draft.shared.width, draft.shared.height);
    vec![Overlay::Script(page, [before, focus, after].map(spell))]
}

/// A room. Room 0 is the start.
pub(super) struct Node {
    /// `s`, `g`, `l`, or `[` for any other.
    pub kind: char,
    pub contents: String,
    pub parent: usize,
    /// Whether a door stands between it and its parent.
    pub is_locked: bool,
    /// The first of the rooms that it shares with no door between.
    pub zone: usize,
}

impl Node {
    /// As it stands in the string.
    pub fn name(&self) -> String {
        if self.kind == '[' { format!("[{}]", excerpt(&self.contents)) } else { self.kind.to_string() }
    }

    pub fn theme(&self) -> Theme {
        const ENEMIES_IN_A_LAIR: usize = 4;
        let count = |symbols: &str| self.contents.chars().filter(|symbol| symbols.contains(*symbol)).count();
        if count("$K") > 0 {
            Theme::Treasury
        } else if count("w") > 0 {
            Theme::Armoury
        } else if count("a") > 0 {
            Theme::Orchard
        } else if count("prce") >= ENEMIES_IN_A_LAIR {
            Theme::Lair
        } else {
            Theme::Plain
        }
    }
}

pub(super) struct Tree {
    pub nodes: Vec<Node>,
    /// The rooms of the main path and then of each side path, which comes after the one that it leaves.
    pub paths: Vec<Vec<usize>>,
    pub goal: usize,
    pub is_locked: bool,
}

/// How far the reading of one path has come.
#[derive(Clone, Copy)]
struct Cursor {
    opened_by: Token,
    path: usize,
    room: usize,
    has_door: bool,
}

pub(super) fn read(string: &[Token]) -> Result<Tree, Error> {
    let mut tokens = string.iter().copied();
    let first = tokens.next().unwrap_or(Token { symbol: ' ', line: 1, column: 1 });
    if first.symbol != 's' {
        return Err(fault(first, "a level begins with s"));
    }
    let start = Node { kind: 's', contents: String::new(), parent: 0, is_locked: false, zone: 0 };
    let mut tree = Tree { nodes: vec![start], paths: vec![vec![0]], goal: 0, is_locked: false };
    let mut here = Cursor { opened_by: first, path: 0, room: 0, has_door: false };
    let mut forks = Vec::new();
    while let Some(token) = tokens.next() {
        match token.symbol {
            'd' => here.has_door = true,
            '(' => {
                forks.push(here);
                here = Cursor { opened_by: token, path: tree.paths.len(), has_door: false, ..here };
                tree.paths.push(Vec::new());
            }
            ')' => here = forks.pop().ok_or_else(|| fault(token, "this ) closes no side path"))?,
            '[' => tree.add('[', contents(token, &mut tokens)?, &mut here),
            'g' | 'l' if tree.goal > 0 => return Err(fault(token, "this is a second goal")),
            'g' | 'l' => {
                tree.goal = tree.nodes.len();
                tree.is_locked = token.symbol == 'l';
                tree.add(token.symbol, String::new(), &mut here);
            }
            's' => return Err(fault(token, "this is a second start")),
            ']' => return Err(fault(token, "this ] closes no room")),
            item => return Err(fault(token, format!("{item} must be in a room, as in [{item}]"))),
        }
    }
    if !forks.is_empty() {
        return Err(fault(here.opened_by, "this side path is never closed"));
    }
    if tree.goal == 0 {
        return Err(fault(first, "the level that begins here needs a goal, g or l"));
    }
    Ok(tree)
}

fn contents(opening: Token, tokens: &mut impl Iterator<Item = Token>) -> Result<String, Error> {
    let mut contents = String::new();
    for token in tokens {
        match token.symbol {
            ']' => return Ok(contents),
            item if IN_A_ROOM.contains(item) || is_extra(item) => contents.push(item),
            other => {
                return Err(fault(
                    opening,
                    format!("this room is not closed: as the rules unfold, a {other} comes before its ]"),
                ));
            }
        }
    }
    Err(fault(opening, "this room is never closed"))
}

impl Tree {
    fn add(&mut self, kind: char, contents: String, here: &mut Cursor) {
        let number = self.nodes.len();
        let zone = if here.has_door { number } else { self.nodes[here.room].zone };
        self.nodes.push(Node { kind, contents, parent: here.room, is_locked: here.has_door, zone });
        self.paths[here.path].push(number);
        here.room = number;
        here.has_door = false;
    }
}
