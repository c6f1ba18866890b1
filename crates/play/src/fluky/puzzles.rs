//! Levers, runes, plates and crates, and the bridges and grates that they open for good.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::{Entity, Thing, TileMap};
use seedscope_core::level::crates::{self, Yard};
use seedscope_core::level::puzzles::{self, Circuit};

use super::terrain::Ground;
use super::{Event, Game, Hero, cardinal};
use crate::{TICK, body, centre_of, tile_of};

/// The seconds of walking into a crate before it moves, so that brushing past does not push it.
const LEAN: f32 = 0.16;

#[derive(Clone, Debug)]
pub(super) struct Puzzles {
    /// Those that have not opened yet.
    pub circuits: Vec<Circuit>,
    pub yards: Vec<Yard>,
    /// For each yard, where the hero stood for the first push, and how many pushes there have been.
    pub pushes: Vec<Option<(Point, usize)>>,
    /// The levers that are pulled and the runes that are lit.
    pub lit: Vec<Point>,
    pub leaning: f32,
    last_tile: Point,
}

impl Puzzles {
    pub fn new(map: &TileMap) -> Self {
        let yards = crates::yards(map);
        let pushes = vec![None; yards.len()];
        Self {
            circuits: puzzles::circuits(map),
            yards,
            pushes,
            lit: Vec::new(),
            leaning: 0.0,
            last_tile: Point::new(-1, -1),
        }
    }
}

impl Game {
    /// Whether the lever, rune or plate on `tile` is done.
    #[doc(hidden)]
    pub fn is_lit(&self, tile: Point) -> bool {
        self.puzzles.lit.contains(&tile) || self.item_at(tile, Thing::Crate).is_some()
    }

    fn item_at(&self, tile: Point, thing: Thing) -> Option<usize> {
        self.items.iter().position(|item| item.at == tile && item.thing == thing)
    }

    /// Opens the door, breaks the cracked wall or pushes the crate that the hero is walking into.
    pub(super) fn lean_on(&mut self, walk: Vec2) {
        let (here, touched) = (tile_of(self.hero.at), body::footprint(self.hero.at + walk * 0.1, Hero::HALF));
        let leaning = std::mem::take(&mut self.puzzles.leaning);
        // Only from the side: a key is not spent on a door that is merely brushed at its corner.
        for tile in here.sides().into_iter().filter(|tile| touched.contains(*tile)) {
            if self.terrain.at(tile) == Ground::Tall {
                if let Some(door) = self.item_at(tile, Thing::Door) {
                    self.try_door(door);
                } else if let Some(wall) = self.item_at(tile, Thing::SecretWall) {
                    self.crumble(wall);
                }
            } else if tile_of(centre_of(here) + cardinal(walk)) == tile
                && self.item_at(tile, Thing::Crate).is_some()
            {
                self.puzzles.leaning = leaning + TICK;
                if self.puzzles.leaning >= LEAN {
                    self.push(here, tile - here);
                }
            }
        }
    }

    fn push(&mut self, from: Point, step: Point) {
        let (tile, to) = (from + step, from + step * 2);
        let yard = self.puzzles.yards.iter().position(|yard| yard.contains(tile) && yard.contains(to));
        let hole = self.item_at(to, Thing::Hole);
        let is_free = !self.terrain.stops_feet(to) || hole.is_some();
        let (Some(yard), Some(pushed), true) = (yard, self.item_at(tile, Thing::Crate), is_free) else {
            return;
        };
        self.items[pushed].at = to;
        if hole.is_some() {
            self.items.retain(|item| item.at != to || !matches!(item.thing, Thing::Crate | Thing::Hole));
        }
        self.puzzles.pushes[yard].get_or_insert((from, 0)).1 += 1;
        self.puzzles.leaning = 0.0;
        self.events.push(Event::Pushed(centre_of(tile), centre_of(to)));
        self.ground_changed();
        self.open_circuits();
    }

    /// The yard in which the hero could put the crates back.
    pub(super) fn yard_to_reset(&self) -> Option<usize> {
        let here = tile_of(self.hero.at);
        (0..self.puzzles.yards.len()).find(|number| {
            let yard = &self.puzzles.yards[*number];
            let is_open =
                |plate: &Point| self.puzzles.circuits.iter().all(|circuit| !circuit.plates.contains(plate));
            let has_crates =
                self.items.iter().any(|item| item.thing == Thing::Crate && yard.contains(item.at));
            let has_holes = yard.holes.iter().any(|hole| self.item_at(*hole, Thing::Hole).is_some());
            // Crates that are all on their plates may be pushed off again, and into the way.
            let is_finished = !has_holes
                && (!has_crates
                    || (!yard.plates.is_empty()
                        && yard.plates.iter().all(|plate| is_open(plate) && self.is_lit(*plate))));
            let is_near = yard.contains(here) || here.sides().iter().any(|side| yard.contains(*side));
            self.puzzles.pushes[*number].is_some() && is_near && !is_finished
        })
    }

    /// Puts the crates back, and the hero where they first pushed one, which was free then.
    pub(super) fn reset(&mut self, number: usize) {
        let Some((stood, _)) = self.puzzles.pushes[number].take() else { return };
        let yard = &self.puzzles.yards[number];
        self.items
            .retain(|item| !yard.contains(item.at) || !matches!(item.thing, Thing::Crate | Thing::Hole));
        self.items.extend(yard.crates.iter().map(|at| Entity::new(Thing::Crate, *at)));
        self.items.extend(yard.holes.iter().map(|at| Entity::new(Thing::Hole, *at)));
        self.hero.at = centre_of(stood);
        self.events.push(Event::Reset);
        self.ground_changed();
    }

    pub(super) fn tread_on_switches(&mut self) {
        let tile = tile_of(self.hero.at);
        if self.puzzles.last_tile == tile {
            return;
        }
        self.puzzles.last_tile = tile;
        let lit = &mut self.puzzles.lit;
        for circuit in &self.puzzles.circuits {
            let spelt = circuit.runes.iter().take_while(|rune| lit.contains(rune)).count();
            let turn = circuit.runes.iter().position(|rune| *rune == tile);
            if turn == Some(spelt) || (circuit.levers.contains(&tile) && !lit.contains(&tile)) {
                lit.push(tile);
                self.events.push(Event::Switched(centre_of(tile)));
            } else if turn.is_some_and(|turn| turn + 1 != spelt) && spelt < circuit.runes.len() {
                // A wrong rune puts the others out, and the first one begins again.
                lit.retain(|other| !circuit.runes.contains(other));
                lit.extend(turn.filter(|turn| *turn == 0).map(|_| tile));
                self.events.push(Event::Misstepped(centre_of(tile)));
            }
        }
        self.open_circuits();
    }

    fn open_circuits(&mut self) {
        let is_done = |circuit: &Circuit| {
            let mut switches = circuit.levers.iter().chain(&circuit.runes).chain(&circuit.plates).peekable();
            switches.peek().is_some() && switches.all(|switch| self.is_lit(*switch))
        };
        if let Some(index) = self.puzzles.circuits.iter().position(is_done) {
            let circuit = self.puzzles.circuits.remove(index);
            self.items.retain(|item| !item.thing.is_barrier() || !circuit.barriers.contains(&item.at));
            self.events.extend(circuit.barriers.iter().map(|tile| Event::Opened(centre_of(*tile))));
            self.ground_changed();
        }
    }
}
