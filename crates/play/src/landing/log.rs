//! What has happened on a planet. Every part writes its events here, and the caller gets them after the tick.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::Tile;
use seedscope_core::elements::{Liquid, Report};
use seedscope_core::internal::exploration::Upgrade;

use crate::{TICK, TICKS_PER_STEP};

/// Something that happened during a tick.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// The Rover touched down, at this many tiles a second. A full drop is about 15.
    Landed(f32),
    /// The Rover plunged into a liquid.
    Splashed(Liquid),
    /// The drill broke this tile, which was of this kind.
    Dug(Point, Tile),
    /// The drill met bedrock or a ruin's wall here. Sent once for each attempt.
    Clanged(Point),
    /// The Rover overheated here, and is now on the nearest cool ledge. Nothing is lost.
    Rescued(Vec2),
    /// A relic has been scanned: pass it on to [`Expedition::scan`](crate::expedition::Expedition::scan).
    Scanned {
        /// Its number on this planet.
        number: u32,
        /// Where it stands.
        at: Point,
    },
    /// The Rover came to the door of this vault. See [`Landing::vault`](crate::landing::Landing::vault).
    ReachedVault(u32),
    /// The vent here began to spit fire.
    Erupted(Point),
    /// Tiles were dug, burnt or hardened, liquid moved or scenery went. Sent at most 20 times a
    /// second, and never while the planet is at rest.
    Changed(Report),
    /// Something that happens only on a planet with a landform.
    #[doc(hidden)]
    Encounter(Encounter),
}

/// Something that happens only on a planet with a landform.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Encounter {
    /// The hull lost a point or two.
    Hurt(Harm),
    /// The hull was lost here, and a new Rover is dropping.
    Wrecked(Vec2),
    /// The Rover is at something that takes this upgrade. It may be sent in every tick.
    Lacks(Upgrade),
    /// The scanner sent a pulse.
    Pulsed,
    /// The species with this number has been scanned.
    Studied(u32),
    /// The tank put water here.
    Sprayed(Vec2),
    /// The seal that this tile was part of has opened.
    Unsealed(Point),
    /// Lightning struck the ground here.
    Struck(Vec2),
    /// The first caretaker has spoken.
    GivenErrand,
    /// The errand with this number is done, and the next is given.
    RanErrand(u32),
    /// The Rover is at a caretaker whose turn has not come. It may be sent in every tick.
    Greeted,
    /// The console here was switched on.
    Switched(Point),
    /// The cache with this number was opened.
    OpenedCache(u32),
    /// The Rover is at a cache that a liquid keeps shut. It may be sent in every tick.
    FoundCacheWet,
    /// The coffer with this number was opened.
    OpenedCoffer(u32),
    /// So many of a vault's glyphs have now been touched.
    TouchedGlyph(u32),
}

/// What hurt the Rover.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Harm {
    /// Lava or fire overheated it.
    Heat,
    /// It was too deep in water.
    Pressure,
    /// A hunter caught it.
    Bite,
    /// It was in the open in a storm.
    Lightning,
    /// It touched a beam that was on.
    Beam,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Log {
    /// Since the Rover came.
    pub ticks: u32,
    events: Vec<Event>,
}

impl Log {
    pub fn begin_tick(&mut self) {
        self.ticks = self.ticks.wrapping_add(1);
    }

    pub fn seconds(&self) -> f32 {
        self.ticks as f32 * TICK
    }

    /// Whether fire and liquids take a step in this tick. Whatever changes the ground keeps that pace.
    pub fn is_step(&self) -> bool {
        self.ticks.is_multiple_of(TICKS_PER_STEP)
    }

    pub fn push(&mut self, event: Event) {
        self.events.push(event);
    }

    pub fn meet(&mut self, encounter: Encounter) {
        self.push(Event::Encounter(encounter));
    }

    /// Those of this tick, so far.
    pub fn events(&self) -> &[Event] {
        &self.events
    }

    pub fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }
}
