//! Levers, runes, plates and crates, and the bridges and grates that they open for good.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::{Entity, Thing, TileMap};
use seedscope_core::internal::level::crates::{self, Yard};
use seedscope_core::internal::level::puzzles::{self, Circuit};

use super::pickups;
use crate::body::{self, cardinal};
use crate::fluky::hero::Hero;
use crate::fluky::level::{Ground, Items, Level};
use crate::fluky::log::{Event, Log};
use crate::{TICK, centre_of, tile_of};

/// The seconds of walking into a crate before it moves, so that brushing past does not push it.
const LEAN: f32 = 0.16;
/// How far ahead of a walking hero something counts as walked into.
const TOUCH: f32 = 0.1;

/// What has been done to the crates of one yard.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pushes {
    /// Where the hero stood for the first.
    pub began_at: Point,
    pub count: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Puzzles {
    /// The circuits that have not opened yet.
    pub shut: Vec<Circuit>,
    pub yards: Vec<Yard>,
    /// For each yard. `None` while its crates are where they began.
    pub pushes: Vec<Option<Pushes>>,
    /// The levers that are pulled and the runes that are lit.
    pub lit: Vec<Point>,
    /// The seconds for which the hero has been walking into a crate.
    leaning: f32,
    last_tile: Option<Point>,
}

impl Puzzles {
    pub fn new(map: &TileMap) -> Self {
        let yards = crates::yards(map);
        Self {
            shut: puzzles::circuits(map),
            pushes: vec![None; yards.len()],
            yards,
            lit: Vec::new(),
            leaning: 0.0,
            last_tile: None,
        }
    }

    /// Whether the lever, rune or plate on `tile` is done.
    pub fn is_lit(&self, tile: Point, items: &Items) -> bool {
        self.lit.contains(&tile) || items.has(Thing::Crate, tile)
    }

    /// Whether `plate` belongs to a circuit that has not opened yet.
    pub fn awaits(&self, plate: Point) -> bool {
        self.shut.iter().any(|circuit| circuit.plates.contains(&plate))
    }

    pub fn is_leaning(&self) -> bool {
        self.leaning > 0.0
    }

    pub fn pushes_in(&self, yard: usize) -> usize {
        self.pushes[yard].map_or(0, |pushes| pushes.count)
    }

    /// Opens the door, breaks the cracked wall or pushes the crate that the hero is walking into.
    pub fn lean_on(&mut self, stride: Vec2, hero: &mut Hero, level: &mut Level, log: &mut Log) {
        let here = tile_of(hero.at);
        let ahead = tile_of(centre_of(here) + cardinal(stride));
        let touched = body::footprint(hero.at + stride * TOUCH, Hero::HALF);
        let leant_for = std::mem::take(&mut self.leaning);
        // Only from the side: a key is not spent on a door that is merely brushed at its corner.
        for tile in here.sides().into_iter().filter(|tile| touched.contains(*tile)) {
            if level.terrain.at(tile) == Ground::Tall {
                if let Some(door) = level.items.find(Thing::Door, tile) {
                    pickups::try_door(door, hero, level, log);
                } else if let Some(wall) = level.items.find(Thing::SecretWall, tile) {
                    level.crumble(wall, hero.at, log);
                }
            } else if tile == ahead && level.items.has(Thing::Crate, tile) {
                self.leaning = leant_for + TICK;
                if self.leaning >= LEAN {
                    self.push_crate(tile, hero.at, level, log);
                }
            }
        }
    }

    /// Moves the crate on `tile` away from the hero, if it has room in its yard.
    fn push_crate(&mut self, tile: Point, hero: Vec2, level: &mut Level, log: &mut Log) {
        let here = tile_of(hero);
        let to = tile + (tile - here);
        let Some(pushed) = level.items.find(Thing::Crate, tile) else { return };
        let Some(yard) = self.yards.iter().position(|yard| yard.contains(tile) && yard.contains(to)) else {
            return;
        };
        let fills_hole = level.items.has(Thing::Hole, to);
        if level.terrain.stops_feet(to) && !fills_hole {
            return;
        }
        level.items[pushed].at = to;
        if fills_hole {
            level.items.retain(|item| !(item.at == to && is_crate_or_hole(item)));
        }
        self.pushes[yard].get_or_insert(Pushes { began_at: here, count: 0 }).count += 1;
        self.leaning = 0.0;
        log.push(Event::Pushed(centre_of(tile), centre_of(to)));
        level.ground_changed(hero);
        self.open_circuit(hero, level, log);
    }

    /// The yard in which a hero at this place could put the crates back.
    pub fn yard_to_reset(&self, hero: Vec2, items: &Items) -> Option<usize> {
        let here = tile_of(hero);
        (0..self.yards.len()).find(|number| {
            let yard = &self.yards[*number];
            let is_near = || yard.contains(here) || here.sides().iter().any(|side| yard.contains(*side));
            self.pushes[*number].is_some() && is_near() && !self.is_finished(yard, items)
        })
    }

    fn is_finished(&self, yard: &Yard, items: &Items) -> bool {
        if yard.holes.iter().any(|hole| items.has(Thing::Hole, *hole)) {
            return false;
        }
        let has_crates = items.iter().any(|item| item.thing == Thing::Crate && yard.contains(item.at));
        // Crates that have opened their grate may be pushed off their plates again, and into the way.
        let is_settled = |plate: &Point| !self.awaits(*plate) && self.is_lit(*plate, items);
        let are_on_plates = !yard.plates.is_empty() && yard.plates.iter().all(is_settled);
        !has_crates || are_on_plates
    }

    /// Resets the yard that the hero is at, and puts them where they first pushed, which was free then.
    pub fn put_crates_back(&mut self, hero: &mut Hero, level: &mut Level, log: &mut Log) {
        let Some(number) = self.yard_to_reset(hero.at, &level.items) else { return };
        let Some(pushes) = self.pushes[number].take() else { return };
        let yard = &self.yards[number];
        level.items.retain(|item| !(yard.contains(item.at) && is_crate_or_hole(item)));
        level.items.extend(yard.crates.iter().map(|at| Entity::new(Thing::Crate, *at)));
        level.items.extend(yard.holes.iter().map(|at| Entity::new(Thing::Hole, *at)));
        hero.at = centre_of(pushes.began_at);
        log.push(Event::Reset);
        level.ground_changed(hero.at);
    }

    /// Pulls the lever or tries the rune that the hero has just stepped on.
    pub fn tread_on_switches(&mut self, hero: Vec2, level: &mut Level, log: &mut Log) {
        let tile = tile_of(hero);
        if self.last_tile == Some(tile) {
            return;
        }
        self.last_tile = Some(tile);
        for circuit in &self.shut {
            tread(tile, circuit, &mut self.lit, log);
        }
        self.open_circuit(hero, level, log);
    }

    /// Opens the first circuit whose switches are all done.
    fn open_circuit(&mut self, hero: Vec2, level: &mut Level, log: &mut Log) {
        let is_done = |circuit: &Circuit| {
            let switches = || circuit.levers.iter().chain(&circuit.runes).chain(&circuit.plates);
            switches().count() > 0 && switches().all(|switch| self.is_lit(*switch, &level.items))
        };
        let Some(index) = self.shut.iter().position(is_done) else { return };
        let circuit = self.shut.remove(index);
        level.items.retain(|item| !(item.thing.is_barrier() && circuit.barriers.contains(&item.at)));
        for barrier in &circuit.barriers {
            log.push(Event::Opened(centre_of(*barrier)));
        }
        level.ground_changed(hero);
    }
}

/// What a step on `tile` does to the levers and runes of `circuit`.
fn tread(tile: Point, circuit: &Circuit, lit: &mut Vec<Point>, log: &mut Log) {
    let spelt = circuit.runes.iter().take_while(|rune| lit.contains(rune)).count();
    let turn = circuit.runes.iter().position(|rune| *rune == tile);
    let is_next_rune = turn == Some(spelt);
    let is_fresh_lever = circuit.levers.contains(&tile) && !lit.contains(&tile);
    // Stepping back on to the rune that was lit last is no mistake.
    let is_wrong_rune = turn.is_some_and(|turn| turn + 1 != spelt) && spelt < circuit.runes.len();
    if is_next_rune || is_fresh_lever {
        lit.push(tile);
        log.push(Event::Switched(centre_of(tile)));
    } else if is_wrong_rune {
        // It puts the others out, and the first one begins again.
        lit.retain(|other| !circuit.runes.contains(other));
        if turn == Some(0) {
            lit.push(tile);
        }
        log.push(Event::Misstepped(centre_of(tile)));
    }
}

fn is_crate_or_hole(item: &Entity) -> bool {
    matches!(item.thing, Thing::Crate | Thing::Hole)
}
