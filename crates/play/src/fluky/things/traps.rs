//! Traps. All but glyphs go off together on one beat, so a player can learn it.

use seedscope_core::content::{Thing, TileMap, Trap};
use seedscope_core::internal::bestiary::{Trait, has};
use seedscope_core::internal::level::traps::reach;
use seedscope_core::{Point, Rect};

use crate::fluky::fight::Fight;
use crate::fluky::hazards::{Blasts, Hazards, Missile};
use crate::fluky::log::{Cause, Event};
use crate::fluky::tables::traps::{Action, row};
use crate::{TICK, centre_of, tile_of};

/// Ticks from one beat to the next. Traps strike at its start and stir at its end.
const BEAT: u32 = 312;
const STRIKES_FOR: u32 = 54;
const STIRS_FOR: u32 = 72;
/// Traps this far from the hero rest.
const WORKS_WITHIN: i32 = 14;
/// How far a dart flies beyond the middle of the last tile in its reach.
const DART_OVERSHOOT: f32 = 0.3;
/// The seconds until a trap can hurt the same enemy again. That is longer than a strike lasts.
const RESPITE: f32 = 1.0;

/// Where the traps are in their beat.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Beat {
    /// They are safe to cross.
    Calm,
    /// They are still safe, but show that they are about to strike.
    Stirring,
    /// They hurt.
    Striking,
}

impl Beat {
    /// When the level is `ticks` old.
    pub(crate) fn at(ticks: u32) -> Self {
        let since_beat = ticks % BEAT;
        if since_beat < STRIKES_FOR {
            Self::Striking
        } else if since_beat < BEAT - STIRS_FOR {
            Self::Calm
        } else {
            Self::Stirring
        }
    }
}

/// A trap in its place.
#[derive(Clone, Debug)]
pub struct SetTrap {
    /// Its own tile.
    pub at: Point,
    /// Its kind, and the way that it points.
    pub trap: Trap,
    /// The tiles on which it hurts.
    pub reach: Vec<Point>,
    /// The seconds until a glyph works again.
    pub spent: f32,
}

#[derive(Clone, Debug)]
pub(crate) struct Traps(Vec<SetTrap>);

impl Traps {
    pub fn set(map: &TileMap) -> Self {
        let mut all = Vec::new();
        for entity in &map.entities {
            if let Thing::Trap(trap) = entity.thing {
                all.push(SetTrap { at: entity.at, trap, reach: reach(map, entity.at, trap), spent: 0.0 });
            }
        }
        Self(all)
    }

    pub fn all(&self) -> &[SetTrap] {
        &self.0
    }

    pub fn work(&mut self, fight: &mut Fight, hazards: &mut Hazards) {
        let near = Rect::around(tile_of(fight.hero.at), WORKS_WITHIN);
        let is_on_the_beat = fight.log.ticks.is_multiple_of(BEAT);
        let is_striking = Beat::at(fight.log.ticks) == Beat::Striking;
        for set in self.0.iter_mut().filter(|set| near.contains(set.at)) {
            let sprung = Event::Sprung(centre_of(set.at));
            match row(set.trap.kind).action {
                Action::Strikes { damage, spares_fliers } if is_striking => {
                    if is_on_the_beat {
                        fight.log.push(sprung);
                    }
                    strike(set, damage, spares_fliers, fight, &mut hazards.blasts);
                }
                Action::Fires { damage, speed } if is_on_the_beat => {
                    hazards.missiles.launch(dart(set, fight.hero.kit.trap_damage(damage), speed));
                    fight.log.push(sprung);
                }
                Action::Discharges { bomb, spent_for } => {
                    set.spent = (set.spent - TICK).max(0.0);
                    if set.spent == 0.0 && is_stepped_on(set.at, fight) {
                        set.spent = spent_for;
                        hazards.blasts.lay_hostile(centre_of(set.at), bomb, Cause::Trap(set.trap.kind));
                        fight.log.push(sprung);
                    }
                }
                Action::Strikes { .. } | Action::Fires { .. } => {}
            }
        }
    }
}

fn strike(set: &SetTrap, damage: u32, spares_fliers: bool, fight: &mut Fight, blasts: &mut Blasts) {
    if set.reach.contains(&tile_of(fight.hero.at)) {
        // It comes from in front, and so throws the hero back the way they came.
        let from = fight.hero.at + fight.hero.facing;
        fight.hurt_hero(Cause::Trap(set.trap.kind), from, blasts);
    }
    let damage = fight.hero.kit.trap_damage(damage);
    for index in 0..fight.foes.len() {
        let foe = &mut fight.foes[index];
        let flies_over = spares_fliers && has(foe.behaviour, Trait::Flies);
        // Enemies that have not seen the hero know their own traps.
        let is_careless = foe.quarry.is_some() && foe.can_be_struck() && !flies_over;
        if is_careless && foe.trapped == 0.0 && set.reach.contains(&tile_of(foe.at)) {
            foe.trapped = RESPITE;
            fight.wound_foe(index, damage);
        }
    }
}

fn dart(set: &SetTrap, damage: u32, speed: f32) -> Missile {
    let from = centre_of(set.at);
    let heading = centre_of(set.at + set.trap.heading()) - from;
    let range = set.reach.last().map_or(0.0, |last| last.steps_to(set.at) as f32) + DART_OVERSHOOT;
    let mut dart = Missile::hostile(from, heading * speed, range, Cause::Trap(set.trap.kind));
    dart.damage = damage;
    dart
}

/// By the hero, or by an enemy that is after them.
fn is_stepped_on(tile: Point, fight: &Fight) -> bool {
    tile_of(fight.hero.at) == tile
        || fight.foes.iter().any(|foe| foe.quarry.is_some() && tile_of(foe.at) == tile)
}
