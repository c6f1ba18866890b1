//! How enemies get about: patrolling, wandering, chasing round walls, backing off and being knocked back.

use glam::Vec2;
use seedscope_core::content::{Theme, Trait};

use super::super::terrain::{Ground, Terrain};
use super::super::{Event, Game, Perk};
use super::{Foe, Stance};
use crate::body::{self, cardinal};
use crate::{TICK, centre_of, sight, tile_of};

const SEES_WITHIN: f32 = 7.5;
/// Chasers follow a trail of up to this many steps.
const LONGEST_TRAIL: u32 = 24;
const SHY_WITHIN: f32 = 4.0;
/// Radians a second.
const SHIELD_TURNS: f32 = 2.0;

impl Foe {
    /// Moves it, and says whether something was in the way.
    pub(super) fn step(&mut self, by: Vec2, terrain: &Terrain, crosses_drops: bool) -> bool {
        let flies = crosses_drops || self.behaviour.has(Trait::Flies);
        let is_solid = |tile| if flies { terrain.stops_flight(tile) } else { terrain.stops_feet(tile) };
        if !body::fits(self.at, Self::HALF, &is_solid) {
            // It was left on a brink, or a crate came down on it.
            let here = tile_of(self.at);
            let free = [here].into_iter().chain(here.sides()).find(|tile| !is_solid(*tile));
            self.at += (centre_of(free.unwrap_or(here)) - self.at).clamp_length_max(4.0 * TICK);
            return false;
        }
        let is_stopped = body::slide(&mut self.at, Self::HALF, by, &is_solid).any();
        if is_stopped
            && self.quarry.is_some()
            && !crosses_drops
            && let Some(aside) = body::way_round(self.at, Self::HALF, cardinal(by), 0.7, &is_solid)
        {
            body::slide(&mut self.at, Self::HALF, aside * by.length(), &is_solid);
        }
        is_stopped
    }

    fn turn_towards(&mut self, place: Vec2, seconds: f32) {
        let Some(wanted) = (place - self.at).try_normalize() else { return };
        let most = SHIELD_TURNS * seconds;
        self.facing = match self.behaviour.has(Trait::Shielded) && self.facing.distance(wanted) > most {
            true => {
                (self.facing + self.facing.perp() * most.copysign(self.facing.perp_dot(wanted))).normalize()
            }
            false => wanted,
        };
    }
}

impl Game {
    pub(super) fn find_ways_to_hero(&mut self) {
        let here = tile_of(self.hero.at);
        if self.ways_to_hero.source() != Some(here) {
            self.trace_ways();
        }
    }

    pub(in super::super) fn trace_ways(&mut self) {
        self.ways_to_hero.spread(tile_of(self.hero.at), LONGEST_TRAIL, &|tile| self.terrain.stops_feet(tile));
    }

    fn sees_hero(&self, foe: &Foe) -> bool {
        let reach = if foe.behaviour.has(Trait::Boss) { 2.0 * SEES_WITHIN } else { SEES_WITHIN };
        self.hero.grace == 0.0
            && foe.at.distance(self.hero.at) < reach
            && sight::is_clear(foe.at, self.hero.at, |tile| self.terrain.stops_flight(tile))
    }

    pub(super) fn wait(&mut self, index: usize) {
        let (foe, hero) = (&self.foes[index], self.hero.at);
        let rooms = self.map.dungeon().map_or(&[][..], |dungeon| &dungeon.rooms);
        let is_disturbed =
            match rooms.iter().find(|room| room.theme == Theme::Arena && room.area.contains(foe.home)) {
                _ if foe.is_hiding() => foe.at.distance(hero) < 1.7,
                Some(arena) => arena.area.shrunk(1).contains(tile_of(hero)),
                None => foe.at.distance(hero) < SEES_WITHIN,
            };
        if is_disturbed && self.sees_hero(foe) {
            self.events.push(Event::Roused(foe.at));
            self.foes[index].rouse(hero);
        }
    }

    pub(super) fn walk(&mut self, index: usize, seconds: f32) {
        let (hero, kind) = (self.hero.at, self.foes[index].behaviour);
        if kind.has(Trait::Patrols) || kind.has(Trait::Wanders) {
            return self.roam(index, seconds);
        }
        let sees = self.sees_hero(&self.foes[index]);
        let foe = &mut self.foes[index];
        foe.patience -= seconds;
        if sees {
            foe.rouse(hero);
            foe.turn_towards(hero, seconds);
        } else if foe.patience <= 0.0 {
            foe.quarry = None;
        }
        if sees && self.begin_move(index) {
            return;
        }
        let heading = self.way_for(&self.foes[index], sees);
        let foe = &mut self.foes[index];
        foe.heading = heading;
        foe.step(heading * foe.speed * seconds, &self.terrain, false);
    }

    fn way_for(&self, foe: &Foe, sees: bool) -> Vec2 {
        let offset = self.hero.at - foe.at;
        let stops = |tile| self.terrain.stops_feet(tile);
        match foe.quarry {
            None => Vec2::ZERO,
            Some(_) if sees && foe.behaviour.has(Trait::Shy) && offset.length() < SHY_WITHIN => {
                -offset.normalize_or_zero()
            }
            Some(_) if sees && foe.behaviour.has(Trait::Shy) => Vec2::ZERO,
            Some(_)
                if sees
                    && (foe.behaviour.has(Trait::Flies) || sight::is_clear(foe.at, self.hero.at, stops)) =>
            {
                offset.normalize_or_zero()
            }
            Some(last_seen) => {
                let next = self.ways_to_hero.nearer(tile_of(foe.at), &stops).map(centre_of);
                let goal = next.or(foe.behaviour.has(Trait::Flies).then_some(last_seen));
                goal.map_or(Vec2::ZERO, |goal| (goal - foe.at).normalize_or_zero())
            }
        }
    }

    fn roam(&mut self, index: usize, seconds: f32) {
        let foe = &mut self.foes[index];
        foe.patience -= seconds;
        if foe.behaviour.has(Trait::Wanders) && foe.patience <= 0.0 {
            foe.patience = self.stream.uniform(0.5, 1.6) as f32;
            foe.heading = Vec2::new(self.stream.between(-1, 1) as f32, self.stream.between(-1, 1) as f32)
                .normalize_or_zero();
        }
        if foe.step(foe.heading * foe.speed * seconds, &self.terrain, false) {
            foe.heading = -foe.heading;
        }
        foe.facing = foe.heading.try_normalize().unwrap_or(foe.facing);
    }

    /// Knock-back takes no notice of chasms.
    pub(super) fn stagger(&mut self, index: usize) {
        let foe = &mut self.foes[index];
        if foe.knockback.length() > 0.5 {
            let is_slammed =
                foe.step(foe.knockback * TICK, &self.terrain, true) && foe.knockback.length() > 3.0;
            foe.knockback *= 1.0 - 10.0 * TICK;
            if is_slammed && foe.flash > 0.0 && self.hero.kit.has(Perk::WallSlam) {
                foe.knockback = Vec2::ZERO;
                self.wound(index, 4);
            }
        }
        let foe = &mut self.foes[index];
        let is_held_up = foe.behaviour.has(Trait::Flies) || matches!(foe.stance, Stance::Travelling(..));
        if foe.health > 0 && !is_held_up && self.terrain.at(tile_of(foe.at)) == Ground::Drop {
            foe.health = 0;
            self.events.push(Event::Fell(foe.at));
        }
    }

    /// A pack spreads out instead of merging into what looks like one enemy.
    pub(super) fn spread_packs(&mut self) {
        let mut chasers: Vec<Vec2> = Vec::new();
        for foe in self.foes.iter_mut().filter(|foe| foe.quarry.is_some() && foe.stance == Stance::Walking) {
            if let Some(other) = chasers.iter().find(|other| other.distance(foe.at) < 2.4 * Foe::HALF) {
                let apart = (foe.at - *other).try_normalize().unwrap_or(Vec2::X);
                foe.step(apart * foe.speed * TICK, &self.terrain, false);
            }
            chasers.push(foe.at);
        }
    }
}
