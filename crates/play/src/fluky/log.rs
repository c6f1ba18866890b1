//! What has happened on a level. Every part writes its events here, and the caller gets them after the tick.

use glam::Vec2;
use seedscope_core::content::{Behaviour, Theme, Thing, TrapKind};
use seedscope_core::internal::bestiary::profile;

use super::tables::perks::Perk;
use super::tables::sightings::Sighting;
use super::tables::traps;
use crate::TICK;

/// Something that happened during a tick, and where.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// The hero began a swing.
    Swung,
    /// An enemy lost this much health.
    Hit(Vec2, u32),
    /// An enemy died.
    Slain(Vec2),
    /// The hero lost a point of health.
    Hurt,
    /// The weapon in hand wore out.
    Broke,
    /// The hero picked something up.
    Took(Vec2, Thing),
    /// A key opened the door here.
    Unlocked(Vec2),
    /// The hero tried a door or the goal without its key, or a ware without the gold.
    Barred(Thing),
    /// A side quest was finished, for this many points.
    Rewarded(u32),
    /// The level ended.
    Ended(Outcome),
    /// The hero began a dodge.
    Dodged,
    /// A shield, spines or a ward stopped a blow.
    Blocked(Vec2),
    /// An enemy began to wind up.
    WoundUp(Vec2),
    /// A mimic or a boss woke.
    Roused(Vec2),
    /// Something struck the floor within this radius.
    Burst(Vec2, f32),
    /// A spark, or a mage, leapt from one place to another.
    Sparked(Vec2, Vec2),
    /// A trap or a bow went off.
    Sprung(Vec2),
    /// A missile came to its end.
    Landed(Vec2),
    /// An enemy fell into a chasm.
    Fell(Vec2),
    /// Someone got health back.
    Healed(Vec2),
    /// A boss died, and the stairs are free.
    Vanquished(Vec2),
    /// A lever was pulled or a rune lit.
    Switched(Vec2),
    /// A rune was stepped on out of turn.
    Misstepped(Vec2),
    /// A crate moved from one place to another.
    Pushed(Vec2, Vec2),
    /// Crates went back to where they began.
    Reset,
    /// A bridge came out, a grate sank or a cracked wall fell.
    Opened(Vec2),
    /// The stick of randomness made the room round here anew.
    Rerolled(Vec2),
    /// The stick can do nothing here.
    Fizzled,
    /// The hero chose this perk.
    #[doc(hidden)]
    Learnt(Perk),
    /// The hero saw this for the first time on this level.
    #[doc(hidden)]
    Sighted(Sighting),
}

/// How a level ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// The hero reached the goal.
    Descended,
    /// The hero ran out of health.
    Died,
}

/// What hurt the hero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// An enemy of this kind.
    Foe(Behaviour),
    /// A trap of this kind.
    Trap(TrapKind),
}

impl Cause {
    /// What the player knows it as.
    pub fn name(self) -> &'static str {
        match self {
            Self::Foe(kind) => profile(kind).name,
            Self::Trap(kind) => kind.label(),
        }
    }

    /// How it works, which is how to get past it next time.
    pub fn rule(self) -> &'static str {
        match self {
            Self::Foe(kind) => profile(kind).rule,
            Self::Trap(kind) => traps::row(kind).rule,
        }
    }

    pub(crate) fn is_trap(self) -> bool {
        matches!(self, Self::Trap(_))
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Log {
    /// Since the level began.
    pub ticks: u32,
    pub last_hurt_by: Option<Cause>,
    /// What the stairs that ended the level promised.
    pub stairs_taken: Option<Theme>,
    outcome: Option<Outcome>,
    events: Vec<Event>,
}

impl Log {
    pub fn begin_tick(&mut self) {
        self.ticks = self.ticks.saturating_add(1);
    }

    pub fn seconds(&self) -> f32 {
        self.ticks as f32 * TICK
    }

    pub fn push(&mut self, event: Event) {
        self.events.push(event);
    }

    /// Those of this tick, so far.
    pub fn events(&self) -> &[Event] {
        &self.events
    }

    pub fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }

    pub fn outcome(&self) -> Option<Outcome> {
        self.outcome
    }

    /// A level ends only once: a hero who is on the stairs cannot die in the same tick.
    pub fn end(&mut self, outcome: Outcome) {
        if self.outcome.is_none() {
            self.outcome = Some(outcome);
            self.push(Event::Ended(outcome));
        }
    }
}
