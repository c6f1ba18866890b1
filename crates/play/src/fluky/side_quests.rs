//! Optional quests, from the `quests` lab's machinery run on the level's rooms.
//!
//! Objectives count from the first tick and in any order. Otherwise a player could slay an enemy
//! before being asked to, and leave a quest that cannot be finished.

use glam::Vec2;
use seedscope_core::content::{Challenge, Chunks, QuestMap, Task, Thing, TileMap};
use seedscope_core::{Point, Seed};

use super::{Event, Game};
use crate::{centre_of, tile_of};

const QUESTS_IN_A_LEVEL: usize = 2;
/// Points for each thing that an objective asks for, and again if the hero was not hurt there.
const POINTS: u32 = 25;
/// How near the middle of a room counts as having explored it.
const EXPLORED_WITHIN: f32 = 2.5;

/// An optional quest. Its reward is paid when the last of its errands is done.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SideQuest {
    /// In the order of its path, though any order will do.
    pub errands: Vec<Errand>,
}

/// One objective of a side quest.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Errand {
    /// Eliminate, gather, interact or explore.
    pub kind: Task,
    /// How much is asked for.
    pub amount: u32,
    /// How much of that is done.
    pub done: u32,
    /// Whether it pays double, which it may until the hero is hurt in its room.
    pub has_bonus: bool,
    region: u32,
    middle: Vec2,
}

impl SideQuest {
    /// The first errand that is not done.
    pub fn next(&self) -> Option<&Errand> {
        self.errands.iter().find(|errand| !errand.is_done())
    }

    /// What to do next, in words: "Slay 2 foes (1/3)".
    pub fn describe(&self) -> String {
        let step = 1 + self.errands.iter().filter(|errand| errand.is_done()).count();
        match (self.next(), self.errands.len()) {
            (None, _) => "Done".to_owned(),
            (Some(errand), 1) => errand.describe(),
            (Some(errand), steps) => format!("{} ({step}/{steps})", errand.describe()),
        }
    }

    /// The points and the gold that it pays, as things stand.
    pub fn reward(&self) -> u32 {
        self.errands.iter().map(|errand| POINTS * errand.amount * if errand.has_bonus { 2 } else { 1 }).sum()
    }
}

impl Errand {
    /// Whether nothing of it is left to do.
    pub fn is_done(&self) -> bool {
        self.done >= self.amount
    }

    /// What is left to do: "Slay 2 foes unhurt".
    pub fn describe(&self) -> String {
        let (verb, one, many) = match self.kind {
            Task::Eliminate => ("Slay", "a foe", "foes"),
            Task::Gather => ("Take", "a treasure", "treasures"),
            Task::Interact => ("Unlock", "a door", "doors"),
            _ => ("Explore", "a room", "rooms"),
        };
        let how = if self.has_bonus { " unhurt" } else { "" };
        match self.amount - self.done {
            1 => format!("{verb} {one}{how}"),
            left => format!("{verb} {left} {many}{how}"),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Journal {
    quests: Vec<SideQuest>,
    rooms: Option<Chunks>,
}

impl Journal {
    pub fn new(level: &TileMap, seed: &Seed) -> Self {
        let map = QuestMap::for_level(level, seed, QUESTS_IN_A_LEVEL);
        let errand = |objective: &seedscope_core::content::Objective| Errand {
            kind: objective.kind,
            amount: objective.amount.into(),
            done: 0,
            has_bonus: objective.option == Some(Challenge::Unharmed),
            region: objective.region,
            middle: Vec2::new(map[objective.region].x, map[objective.region].y),
        };
        let quests = map
            .quests
            .iter()
            .map(|quest| SideQuest { errands: quest.objectives.iter().map(errand).collect() });
        Self { quests: quests.collect(), rooms: map.chunks }
    }

    pub fn errands(&self) -> impl Iterator<Item = &Errand> {
        self.quests.iter().flat_map(|quest| &quest.errands)
    }

    pub fn errands_mut(&mut self) -> impl Iterator<Item = &mut Errand> {
        self.quests.iter_mut().flat_map(|quest| &mut quest.errands)
    }

    fn room_of(&self, tile: Point) -> Option<u32> {
        self.rooms.as_ref()?.owner(tile)
    }

    /// The errands in the room of `tile` that are not done, each with the number of its quest.
    fn open_at(&mut self, tile: Point) -> impl Iterator<Item = (usize, &mut Errand)> {
        let room = self.room_of(tile);
        let all = self.quests.iter_mut().enumerate();
        all.flat_map(|(number, quest)| quest.errands.iter_mut().map(move |errand| (number, errand)))
            .filter(move |(_, errand)| Some(errand.region) == room && !errand.is_done())
    }
}

impl Game {
    /// This level's side quests, done or not. A level of one room has none.
    pub fn side_quests(&self) -> &[SideQuest] {
        &self.journal.quests
    }

    /// Where to go for `errand`: the nearest thing that counts towards it.
    pub fn whereabouts(&self, errand: &Errand) -> Vec2 {
        let belongs = |tile: Point| self.journal.room_of(tile) == Some(errand.region);
        let foes = self.foes.iter().filter(|foe| errand.kind == Task::Eliminate && belongs(foe.home));
        let items =
            self.items.iter().filter(|item| task_for(item.thing) == Some(errand.kind) && belongs(item.at));
        let places = foes.map(|foe| foe.at).chain(items.map(|item| centre_of(item.at)));
        places
            .min_by(|a, b| a.distance(self.hero.at).total_cmp(&b.distance(self.hero.at)))
            .unwrap_or(errand.middle)
    }

    /// Reads this tick's events for whatever a quest has asked for.
    pub(super) fn follow_quests(&mut self) {
        let (at, here) = (self.hero.at, tile_of(self.hero.at));
        for index in 0..self.events.len() {
            match self.events[index] {
                Event::Took(place, Thing::Treasure { .. }) => self.credit(Task::Gather, tile_of(place)),
                Event::Unlocked(place) => self.credit(Task::Interact, tile_of(place)),
                Event::Hurt => self.journal.open_at(here).for_each(|(_, errand)| errand.has_bonus = false),
                _ => {}
            }
        }
        if self.journal.open_at(here).any(|(_, errand)| errand.middle.distance(at) < EXPLORED_WITHIN) {
            self.credit(Task::Explore, here);
        }
    }

    /// The treasure on `tiles` is gone, so errands that asked for it ask for no more than is left.
    pub(super) fn settle_quests_among(&mut self, tiles: &[Point]) {
        let mut rooms: Vec<Point> = tiles.to_vec();
        rooms.dedup_by_key(|tile| self.journal.room_of(*tile));
        for tile in rooms {
            let is_there = |at| self.journal.room_of(at) == self.journal.room_of(tile);
            let left = self
                .items
                .iter()
                .filter(|item| task_for(item.thing) == Some(Task::Gather) && is_there(item.at))
                .count();
            let owed = self.journal.open_at(tile).filter(|(_, errand)| errand.kind == Task::Gather);
            let owed: u32 = owed.map(|(_, errand)| errand.amount - errand.done).sum();
            for _ in left as u32..owed {
                self.credit(Task::Gather, tile);
            }
        }
    }

    /// Counts a deed towards one errand in the room of `tile`, and pays if that ends its quest.
    pub(super) fn credit(&mut self, kind: Task, tile: Point) {
        let Some((number, errand)) = self.journal.open_at(tile).find(|(_, errand)| errand.kind == kind)
        else {
            return;
        };
        errand.done += 1;
        let quest = &self.journal.quests[number];
        if quest.next().is_none() {
            self.hero.kit.earn(quest.reward());
            self.events.push(Event::Rewarded(quest.reward()));
        }
    }
}

fn task_for(thing: Thing) -> Option<Task> {
    match thing {
        Thing::Treasure { .. } => Some(Task::Gather),
        Thing::Door => Some(Task::Interact),
        _ => None,
    }
}
