//! The last repairs, and the solver's proof.

use super::{Draft, Item, ring};
use crate::basics::text::counted;
use crate::content::{Behaviour, Content, Ink, Overlay, Thing, TileMap};
use crate::level::stats::{BEHAVIOURS, TREASURES};
use crate::level::zones::{Node, Zones};
use crate::trace::{Step, Trace};
use crate::{Error, Point, level};

const STAGE: &str = "Fairness";
/// The first weapon lies no more than this many steps from the start.
const WEAPON_REACH: u32 = 7;

impl Draft {
    /// Adds whatever chance left out, arms the player and has the solver check the level.
    pub fn finish(mut self, trace: &mut Trace) -> Result<Content, Error> {
        let zones = Zones::of(&self.map);
        if self.tops_up {
            self.top_up(&zones, trace);
        }
        self.arm_the_player(&zones, trace);
        // Loot and enemies leave the zones as they were.
        let report = level::check_zoned(&self.map, &zones);
        if !report.is_fair() {
            let flaw = report.faults.first().map_or(report.reason, ToString::to_string);
            return Err(Error::Unfair { flaw });
        }
        trace.step(STAGE, || proof(&self.map));
        Ok(self.map.into())
    }

    fn top_up(&mut self, zones: &Zones, trace: &mut Trace) {
        let before = self.map.entities.len();
        self.reward_locked_areas(zones);
        // A depth has its own enemies and supplies.
        if self.places.depth == 0 {
            self.add_missing_kinds();
        }
        let added = &self.map.entities[before..];
        if !added.is_empty() {
            let why = "Loot or enemies that the level lacked were added, as “Add what is missing” asks.";
            trace.repair(why, added.iter().map(|entity| entity.at));
            trace.step(STAGE, || {
                let caption =
                    "Every locked area gets a reward, and every kind of object appears at least once.";
                self.step(caption).with(added.iter().map(|entity| ring(entity.at)))
            });
        }
    }

    fn reward_locked_areas(&mut self, zones: &Zones) {
        let mut is_bare = vec![true; zones.nodes.len()];
        for entity in &self.map.entities {
            is_bare[zones.at(entity.at)] &= matches!(entity.thing, Thing::Enemy(_) | Thing::Apple);
        }
        let is_due =
            |(is_bare, node): (&bool, &Node)| *is_bare && node.door.is_none() && node.neighbours.len() == 1;
        let mut is_due: Vec<bool> = is_bare.iter().zip(&zones.nodes).map(is_due).collect();
        if !is_due.contains(&true) {
            return;
        }
        for tile in self.from_start.visited().to_vec().into_iter().rev() {
            let zone = zones.at(tile);
            if is_due[zone] {
                is_due[zone] = !self.add(tile, Item::Treasure(Thing::GREAT_TREASURE));
            }
        }
    }

    fn add_missing_kinds(&mut self) {
        let has = |value: &u32| {
            self.map.entities.iter().any(|entity| entity.thing == Thing::Treasure { value: *value })
        };
        let mut missing: Vec<Item> =
            TREASURES.into_iter().filter(|value| !has(value)).map(Item::Treasure).collect();
        if self.stock.apples == 0 {
            missing.push(Item::Apple);
        }
        let roams = |kind: &Behaviour| {
            let mut things = self.map.entities.iter().map(|entity| entity.thing);
            things.any(|thing| matches!(thing, Thing::Enemy(enemy) if enemy.behaviour == *kind))
        };
        missing.extend(BEHAVIOURS.into_iter().filter(|kind| !roams(kind)).map(Item::Guard));
        for item in missing {
            self.add_in(self.inside(), item);
        }
    }

    fn arm_the_player(&mut self, zones: &Zones, trace: &mut Trace) {
        let search = &mut self.scratch;
        search.run(&[self.start], |tile| zones.at(tile) == zones.start, |_, steps| steps >= WEAPON_REACH);
        let mut near = self.map.entities.iter().filter(|entity| search.steps(entity.at).is_some());
        if near.any(|entity| matches!(entity.thing, Thing::Weapon(_))) {
            return;
        }
        if let Some(tile) = self.spot_for_first_weapon(zones) {
            // No rule can say how near the start a weapon lies, so only its lack is the author's doing.
            let mut early = self.map.entities.iter().filter(|entity| zones.at(entity.at) == zones.start);
            if !early.any(|entity| matches!(entity.thing, Thing::Weapon(_))) {
                trace.repair("No weapon lay before the first door, so one was added.", [tile]);
            }
            self.add(tile, Item::Weapon);
            trace.step(STAGE, || {
                self.step("A weapon is laid near the start, before any door.").with([ring(tile)])
            });
        }
    }

    /// The free tile that is closest to two steps from the start, which shows better than right underfoot.
    fn spot_for_first_weapon(&self, zones: &Zones) -> Option<Point> {
        let mut nearer = None;
        for &tile in self.from_start.visited() {
            if zones.at(tile) != zones.start || !self.is_free(tile) {
                continue;
            }
            match self.from_start.steps(tile)? {
                0 | 1 => nearer = nearer.or(Some(tile)),
                2 => return Some(tile),
                _ => return nearer.or(Some(tile)),
            }
        }
        nearer
    }
}

/// The solver's verdict on `map`, with its zones and a winning walk.
pub(in super::super) fn proof(map: &TileMap) -> Step {
    let report = level::check(map);
    let walk = level::solution(map);
    let mut caption = format!("The solver finds that {}.", report.reason);
    if let Some(walk) = &walk {
        caption += &format!(" Its own walk takes {}.", counted(walk.len() - 1, "step"));
    }
    caption.extend(report.faults.iter().map(|fault| format!(" Also, {fault}.")));
    let zones = Overlay::Groups(Zones::of(map).labels);
    Step::new(caption, map.clone()).with([zones]).with(walk.map(|walk| Overlay::through(walk, Ink::Focus)))
}
