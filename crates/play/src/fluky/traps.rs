//! Traps. All but glyphs go off together on one beat, so a player can learn it.

use seedscope_core::content::{Thing, TileMap, Trait, Trap, TrapKind};
use seedscope_core::level::traps;
use seedscope_core::{Point, Rect};

use super::blasts::Blast;
use super::missiles::Missile;
use super::wounds::Cause;
use super::{Event, Game, Perk};
use crate::{TICK, centre_of, tile_of};

/// Ticks from one beat to the next. Traps strike at its start and stir at its end.
const BEAT: u32 = 312;
const STRIKES_FOR: u32 = 54;
const STIRS_FOR: u32 = 72;
const DART_SPEED: f32 = 11.0;
const DAMAGE: u32 = 4;
const GLYPH_DELAY: f32 = 0.7;
/// Traps this far from the hero rest.
const WORKS_WITHIN: i32 = 14;

/// Where the traps are in their beat.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Beat {
    Calm,
    Stirring,
    Striking,
}

#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct SetTrap {
    pub at: Point,
    pub trap: Trap,
    pub reach: Vec<Point>,
    /// The seconds until a glyph works again.
    pub spent: f32,
}

pub(super) fn set(map: &TileMap) -> Vec<SetTrap> {
    let mut all = Vec::new();
    for entity in &map.entities {
        if let Thing::Trap(trap) = entity.thing {
            all.push(SetTrap { at: entity.at, trap, reach: traps::reach(map, entity.at, trap), spent: 0.0 });
        }
    }
    all
}

impl Game {
    #[doc(hidden)]
    pub fn traps(&self) -> &[SetTrap] {
        &self.traps
    }

    /// The beat in `seconds` from now.
    #[doc(hidden)]
    pub fn beat(&self, seconds: f32) -> Beat {
        match (self.ticks + (seconds / TICK) as u32) % BEAT {
            ..STRIKES_FOR => Beat::Striking,
            tick if tick >= BEAT - STIRS_FOR => Beat::Stirring,
            _ => Beat::Calm,
        }
    }

    pub(super) fn work_traps(&mut self) {
        let near = Rect::around(tile_of(self.hero.at), WORKS_WITHIN);
        for index in 0..self.traps.len() {
            let SetTrap { at, trap, .. } = self.traps[index];
            match trap.kind {
                _ if !near.contains(at) => {}
                TrapKind::Glyph => self.work_glyph(index),
                TrapKind::Darts if self.ticks.is_multiple_of(BEAT) => self.fire_dart(index),
                TrapKind::Darts => {}
                _ if self.beat(0.0) == Beat::Striking => self.strike_reach(index),
                _ => {}
            }
        }
    }

    fn trap_damage(&self) -> u32 {
        DAMAGE << u32::from(self.hero.kit.has(Perk::Trapper))
    }

    fn fire_dart(&mut self, index: usize) {
        let SetTrap { at, trap, ref reach, .. } = self.traps[index];
        let heading = centre_of(at + trap.heading()) - centre_of(at);
        let range = reach.last().map_or(0.0, |last| last.steps_to(at) as f32) + 0.3;
        let mut dart = Missile::hostile(centre_of(at), heading * DART_SPEED, range, Cause::Trap(trap.kind));
        dart.damage = self.trap_damage();
        self.missiles.push(dart);
        self.events.push(Event::Sprung(centre_of(at)));
    }

    fn strike_reach(&mut self, index: usize) {
        let SetTrap { at, trap, .. } = self.traps[index];
        if self.ticks.is_multiple_of(BEAT) {
            self.events.push(Event::Sprung(centre_of(at)));
        }
        if self.traps[index].reach.contains(&tile_of(self.hero.at)) {
            self.hurt(Cause::Trap(trap.kind), self.hero.at + self.hero.facing);
        }
        for number in 0..self.foes.len() {
            let foe = &mut self.foes[number];
            let flies_over = trap.kind == TrapKind::Spikes && foe.behaviour.has(Trait::Flies);
            // Enemies that have not seen the hero know their own traps.
            let is_caught = foe.quarry.is_some() && foe.can_be_struck() && !flies_over;
            if is_caught && foe.trapped == 0.0 && self.traps[index].reach.contains(&tile_of(foe.at)) {
                foe.trapped = 1.0;
                self.wound(number, self.trap_damage());
            }
        }
    }

    fn work_glyph(&mut self, index: usize) {
        let glyph = &mut self.traps[index];
        glyph.spent = (glyph.spent - TICK).max(0.0);
        let mut chasers = self.foes.iter().filter(|foe| foe.quarry.is_some()).map(|foe| foe.at);
        if glyph.spent == 0.0
            && (tile_of(self.hero.at) == glyph.at || chasers.any(|at| tile_of(at) == glyph.at))
        {
            glyph.spent = 2.5;
            let blast = Blast::hostile(centre_of(glyph.at), 1.7, GLYPH_DELAY, Cause::Trap(TrapKind::Glyph));
            self.blasts.push(Blast { damage: 2 * DAMAGE, ..blast });
            self.events.push(Event::Sprung(centre_of(glyph.at)));
        }
    }
}
