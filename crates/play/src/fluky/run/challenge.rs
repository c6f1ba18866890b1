//! A run to beat, as two fields of a link: `beat=bot.1615pts.depth4.432s&ghost=…`.

use std::cmp::Ordering;

use seedscope_core::{Seed, View};

use super::trail::Trail;
use crate::stored::{CHECK_DIGITS, check_digits};

/// The first character of a ghost.
const GHOST_FORMAT: char = '1';
/// The marks that a record may begin with.
const WON: &str = "won";
const BOT: &str = "bot";
const SLIDERS: &str = "sliders";
const LOOK: &str = "look";

/// What a run came to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Record {
    pub score: u32,
    pub depth: u32,
    pub seconds: u32,
    pub has_won: bool,
    pub has_used_bot: bool,
    pub is_tweaked: bool,
    pub has_looked: bool,
}

impl Record {
    /// The higher score is better; then the greater depth; then the shorter time.
    pub fn compare(self, other: Self) -> Ordering {
        let by_score = self.score.cmp(&other.score);
        let by_depth = self.depth.cmp(&other.depth);
        let by_time = other.seconds.cmp(&self.seconds);
        by_score.then(by_depth).then(by_time)
    }

    pub fn is_assisted(self) -> bool {
        self.has_used_bot || self.is_tweaked || self.has_looked
    }

    /// Marks come first and every number has a unit, so no part of it can be taken for the whole.
    fn write(self) -> String {
        let mut marks = String::new();
        let all = [
            (WON, self.has_won),
            (BOT, self.has_used_bot),
            (SLIDERS, self.is_tweaked),
            (LOOK, self.has_looked),
        ];
        for (mark, is_set) in all {
            if is_set {
                marks += &format!("{mark}.");
            }
        }
        format!("{marks}{}pts.depth{}.{}s", self.score, self.depth, self.seconds)
    }

    fn read(text: &str) -> Option<Self> {
        let parts: Vec<&str> = text.split('.').collect();
        let [ref marks @ .., score, depth, seconds] = parts[..] else { return None };
        if !marks.iter().all(|mark| [WON, BOT, SLIDERS, LOOK].contains(mark)) {
            return None;
        }
        Some(Self {
            score: score.strip_suffix("pts")?.parse().ok()?,
            depth: depth.strip_prefix("depth")?.parse().ok()?,
            seconds: seconds.strip_suffix('s')?.parse().ok()?,
            has_won: marks.contains(&WON),
            has_used_bot: marks.contains(&BOT),
            is_tweaked: marks.contains(&SLIDERS),
            has_looked: marks.contains(&LOOK),
        })
    }
}

/// Someone's run, to be beaten.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Challenge {
    pub record: Record,
    pub trail: Trail,
}

impl Challenge {
    /// As much of the view's challenge as can be read, and a notice about the rest.
    pub fn read(view: &View) -> (Option<Self>, Option<&'static str>) {
        if view.beat.is_none() && view.ghost.is_none() {
            return (None, None);
        }
        let Some(record) = view.beat.as_deref().and_then(Record::read) else {
            return (
                None,
                Some("The score to beat in this link is damaged or cut off. The run is the same without it."),
            );
        };
        let trail = view.ghost.as_deref().and_then(read_ghost);
        let notice =
            trail.is_none().then_some("The ghost in this link is damaged or cut off, so you run without it.");
        (Some(Self { record, trail: trail.unwrap_or_default() }), notice)
    }

    pub fn write_to(&self, view: &mut View) {
        write(view, self.record, &self.trail.write());
    }
}

pub(super) fn write(view: &mut View, record: Record, trail: &str) {
    view.beat = Some(record.write());
    view.ghost = Some(format!("{GHOST_FORMAT}{trail}{}", check(trail)));
}

fn read_ghost(text: &str) -> Option<Trail> {
    let text = text.strip_prefix(GHOST_FORMAT)?;
    let (trail, digits) = text.split_at_checked(text.len().checked_sub(CHECK_DIGITS)?)?;
    Trail::read(trail).filter(|_| digits == check(trail))
}

fn check(trail: &str) -> String {
    check_digits(Seed::default().streams(), trail)
}
