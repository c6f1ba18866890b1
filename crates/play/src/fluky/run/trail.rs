//! Where the hero was and when, thinned until it fits in a link.
//!
//! It holds places and never inputs, so it still shows the same ghost when the rules have changed.

use glam::Vec2;
use seedscope_core::Point;

use crate::fluky::game::Game;
use crate::{centre_of, tile_of};

/// A trail counts time in steps of this many seconds.
pub(super) const STEP: f32 = 0.5;
const MOST_LEVELS: usize = 99;
const MOST_MARKS_IN_A_LEVEL: usize = 1000;
/// The tiles by which a trail that is kept may be wrong. A level that is still too long doubles it.
const KEPT_TOLERANCE: f32 = 0.7;
/// To fit in a link, a trail is thinned with a tolerance that begins small and grows a little each try.
const FIRST_TOLERANCE: f32 = 0.5;
const TOLERANCE_GROWS: f32 = 1.1;
const MOST_TRIES: usize = 80;
/// No tile and no time is larger.
const LARGEST: u32 = 1 << 24;
/// A number is written as any of the second kind of digit, and then one of the first.
const LAST_DIGITS: &[u8] = b"abcdefghijklmnopqrstuvwxyz012345";
const OTHER_DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ6789";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mark {
    pub at: Point,
    /// The steps since the level began.
    pub time: u32,
}

/// The marks of each level of a run.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Trail(Vec<Vec<Mark>>);

impl Trail {
    pub fn level(&self, depth: u32) -> &[Mark] {
        self.0.get(depth.wrapping_sub(1) as usize).map_or(&[], Vec::as_slice)
    }

    /// Adds where the hero is, once in each step.
    pub(super) fn note(&mut self, game: &Game) {
        let depth = game.depth() as usize;
        if !(1..=MOST_LEVELS).contains(&depth) {
            return;
        }
        self.0.resize(depth, Vec::new());
        let marks = &mut self.0[depth - 1];
        let mark = Mark { at: tile_of(game.hero().at), time: ((game.seconds() / STEP) as u32).min(LARGEST) };
        // A level that a slider has made anew begins again.
        while marks.last().is_some_and(|last| last.time > mark.time) {
            marks.pop();
        }
        if marks.last().is_none_or(|last| last.time < mark.time) {
            marks.push(mark);
        }
        let mut tolerance = KEPT_TOLERANCE;
        let mut is_due = game.outcome().is_some();
        while is_due || marks.len() > MOST_MARKS_IN_A_LEVEL {
            *marks = thinned(marks, tolerance);
            tolerance *= 2.0;
            is_due = false;
        }
    }

    /// Its text in at most `room` characters: as true as fits, or empty if nothing does.
    pub(super) fn fitted(&self, room: usize) -> String {
        let mut tolerance = FIRST_TOLERANCE;
        for _ in 0..MOST_TRIES {
            let text = Self(self.0.iter().map(|marks| thinned(marks, tolerance)).collect()).write();
            if text.len() <= room {
                return text;
            }
            tolerance *= TOLERANCE_GROWS;
        }
        String::new()
    }

    /// Levels have `.` between them. A mark is three numbers: how far its x, y and time are from the last.
    pub(super) fn write(&self) -> String {
        let write_level = |marks: &Vec<Mark>| {
            let mut text = String::new();
            let mut last = Mark::default();
            for mark in marks {
                let step = mark.at - last.at;
                for number in [unsigned(step.x), unsigned(step.y), mark.time - last.time] {
                    write_number(&mut text, number);
                }
                last = *mark;
            }
            text
        };
        self.0.iter().map(write_level).collect::<Vec<_>>().join(".")
    }

    pub(super) fn read(text: &str) -> Option<Self> {
        let levels: Vec<Vec<Mark>> = text.split('.').map(read_level).collect::<Option<_>>()?;
        (levels.len() <= MOST_LEVELS).then_some(Self(levels))
    }
}

/// Douglas and Peucker's method, with time: a mark stays if the hero would otherwise be shown more than
/// `tolerance` tiles from where they were at that moment.
fn thinned(marks: &[Mark], tolerance: f32) -> Vec<Mark> {
    let mut kept = Vec::from_iter(marks.first().copied());
    let mut pending = if marks.len() > 1 { vec![marks] } else { Vec::new() };
    while let Some(span) = pending.pop() {
        let first = span[0];
        let last = span[span.len() - 1];
        let error = |index: &usize| {
            between(first, last, span[*index].time as f32).distance(centre_of(span[*index].at))
        };
        let worst = (1..span.len() - 1).max_by(|a, b| error(a).total_cmp(&error(b)));
        match worst.filter(|index| error(index) > tolerance) {
            Some(index) => pending.extend([&span[index..], &span[..=index]]),
            None => kept.push(last),
        }
    }
    kept
}

/// How much of the way from one mark to the next is gone at `time`.
pub(super) fn share_of(from: Mark, to: Mark, time: f32) -> f32 {
    (time - from.time as f32) / (to.time - from.time).max(1) as f32
}

fn between(from: Mark, to: Mark, time: f32) -> Vec2 {
    centre_of(from.at).lerp(centre_of(to.at), share_of(from, to, time))
}

/// 0, -1, 1, -2, 2 become 0, 1, 2, 3, 4.
fn unsigned(number: i32) -> u32 {
    let doubled = 2 * number.unsigned_abs();
    if number < 0 { doubled - 1 } else { doubled }
}

fn signed(number: u32) -> i32 {
    let size = number.div_ceil(2) as i32;
    if number.is_multiple_of(2) { size } else { -size }
}

fn write_number(text: &mut String, number: u32) {
    let mut digits = vec![LAST_DIGITS[number as usize % LAST_DIGITS.len()]];
    let mut rest = number as usize / LAST_DIGITS.len();
    while rest > 0 {
        digits.push(OTHER_DIGITS[rest % OTHER_DIGITS.len()]);
        rest /= OTHER_DIGITS.len();
    }
    text.extend(digits.into_iter().rev().map(char::from));
}

fn read_number(text: &mut impl Iterator<Item = u8>) -> Option<u32> {
    let mut number: u32 = 0;
    while number < LARGEST {
        let digit = text.next()?;
        let place = |digits: &[u8]| digits.iter().position(|known| *known == digit).map(|place| place as u32);
        if let Some(last) = place(LAST_DIGITS) {
            return Some(number * LAST_DIGITS.len() as u32 + last);
        }
        number = number * OTHER_DIGITS.len() as u32 + place(OTHER_DIGITS)?;
    }
    None
}

fn read_level(text: &str) -> Option<Vec<Mark>> {
    let mut text = text.bytes().peekable();
    let mut marks = Vec::new();
    let mut last = Mark::default();
    while text.peek().is_some() {
        let x = read_number(&mut text)?;
        let y = read_number(&mut text)?;
        let time = read_number(&mut text)?;
        last = Mark { at: last.at + Point::new(signed(x), signed(y)), time: last.time + time };
        let largest = last.time.max(last.at.x.unsigned_abs()).max(last.at.y.unsigned_abs());
        if largest > LARGEST || marks.len() == MOST_MARKS_IN_A_LEVEL {
            return None;
        }
        marks.push(last);
    }
    Some(marks)
}
