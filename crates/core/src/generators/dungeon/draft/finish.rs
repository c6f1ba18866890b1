//! The last repairs, and the solver's proof.

use super::{Draft, Item, ring};
use crate::content::{Behaviour, Content, Ink, Overlay, Thing, TileMap};
use crate::generators::counted;
use crate::level::stats::{BEHAVIOURS, TREASURES};
use crate::level::zones::{Node, Zones};
use crate::trace::{Step, Trace};
use crate::{Error, Point, level};

const STAGE: &str = "Fairness";
/// The first weapon lies no more than this many steps from the start.
const WEAPON_REACH: u32 = 7;

impl Draft {
    /// Adds whatever chance left out, then finishes.
    pub fn top_up_and_finish(mut self, trace: &mut Trace) -> Result<Content, Error> {
        let before = self.map.entities.len();
        let zones = Zones::of(&self.map);
        self.reward_locked_areas(&zones);
        self.add_missing_kinds();
        let added = &self.map.entities[before..];
        if !added.is_empty() {
            trace.step(STAGE, || {
                let caption =
                    "Every locked area gets a reward, and every kind of object appears at least once.";
                self.step(caption).with(added.iter().map(|entity| ring(entity.at)))
            });
        }
        self.arm_and_prove(&zones, trace)
    }

    /// Arms the player and has the solver check the level.
    pub fn finish(self, trace: &mut Trace) -> Result<Content, Error> {
        let zones = Zones::of(&self.map);
        self.arm_and_prove(&zones, trace)
    }

    fn arm_and_prove(mut self, zones: &Zones, trace: &mut Trace) -> Result<Content, Error> {
        self.arm_the_player(zones, trace);
        let report = level::check(&self.map);
        if !report.is_fair() {
            let flaw = report.faults.first().map_or(report.reason, ToString::to_string);
            return Err(Error::Impossible {
                key: "width",
                cause: format!("no fair level fits this map: {flaw}"),
            });
        }
        trace.step(STAGE, || proof(&self.map));
        Ok(self.map.into())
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
                is_due[zone] = !self.add(tile, Item::Treasure(100));
            }
        }
    }

    fn add_missing_kinds(&mut self) {
        let has = |value: &u32| {
            self.map.entities.iter().any(|entity| entity.thing == Thing::Treasure { value: *value })
        };
        let mut missing: Vec<Item> =
            TREASURES.into_iter().filter(|value| !has(value)).map(Item::Treasure).collect();
        missing.extend((self.stock.apples == 0).then_some(Item::Apple));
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
        // A step or two off shows it better than right underfoot.
        let spots = self.from_start.visited().iter().copied();
        let spots = spots.filter(|tile| zones.at(*tile) == zones.start && self.is_free(*tile));
        let distance = |tile: &Point| self.from_start.steps(*tile).unwrap_or(0);
        // They come nearest first, so no later one beats the first that is two steps off or more.
        let mut is_settled = false;
        let spots = spots.take_while(|tile| !std::mem::replace(&mut is_settled, distance(tile) >= 2));
        if let Some(tile) = spots.min_by_key(|tile| distance(tile).abs_diff(2)) {
            self.add(tile, Item::Weapon);
            trace.step(STAGE, || {
                self.step("A weapon is laid near the start, before any door.").with([ring(tile)])
            });
        }
    }
}

/// The solver's verdict on `map`, with its zones and a winning walk.
pub(in super::super) fn proof(map: &TileMap) -> Step {
    let (report, walk) = (level::check(map), level::solution(map));
    let mut caption = format!("The solver finds that {}.", report.reason);
    if let Some(walk) = &walk {
        caption += &format!(" Its own walk takes {}.", counted(walk.len() - 1, "step"));
    }
    caption.extend(report.faults.iter().map(|fault| format!(" Also, {fault}.")));
    let zones = Overlay::Groups(Zones::of(map).labels);
    Step::new(caption, map.clone()).with([zones]).with(walk.map(|walk| Overlay::through(walk, Ink::Focus)))
}
