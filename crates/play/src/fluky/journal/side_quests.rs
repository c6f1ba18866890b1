//! Optional quests, from the `quests` lab's machinery run on the level's rooms.
//!
//! Objectives count from the first tick and in any order. Otherwise a player could slay an enemy
//! before being asked to, and leave a quest that cannot be finished.

use glam::Vec2;
use seedscope_core::content::{Challenge, Chunks, Entity, Objective, QuestMap, Task, Thing, TileMap};
use seedscope_core::{Point, Seed};

use crate::fluky::foes::Foe;
use crate::fluky::hero::{Hero, Kit};
use crate::fluky::log::{Event, Log};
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
        let steps = self.errands.len();
        match self.next() {
            None => "Done".to_owned(),
            Some(errand) if steps == 1 => errand.describe(),
            Some(errand) => format!("{} ({step}/{steps})", errand.describe()),
        }
    }

    /// The points and the gold that it pays, as things stand.
    pub fn reward(&self) -> u32 {
        self.errands.iter().map(Errand::reward).sum()
    }
}

impl Errand {
    /// Whether nothing of it is left to do.
    pub fn is_done(&self) -> bool {
        self.done >= self.amount
    }

    /// What is left to do: "Slay 2 foes unhurt".
    pub fn describe(&self) -> String {
        let Words { verb, one, many } = words_for(self.kind);
        let how = if self.has_bonus { " unhurt" } else { "" };
        match self.amount - self.done {
            1 => format!("{verb} {one}{how}"),
            left => format!("{verb} {left} {many}{how}"),
        }
    }

    fn reward(&self) -> u32 {
        let plain = POINTS * self.amount;
        if self.has_bonus { 2 * plain } else { plain }
    }

    fn is_open_in(&self, room: Option<u32>) -> bool {
        Some(self.region) == room && !self.is_done()
    }
}

struct Words {
    verb: &'static str,
    one: &'static str,
    many: &'static str,
}

fn words_for(task: Task) -> Words {
    match task {
        Task::Eliminate => Words { verb: "Slay", one: "a foe", many: "foes" },
        Task::Gather => Words { verb: "Take", one: "a treasure", many: "treasures" },
        Task::Interact => Words { verb: "Unlock", one: "a door", many: "doors" },
        _ => Words { verb: "Explore", one: "a room", many: "rooms" },
    }
}

/// The quests of one level, and the rooms that they are set in.
#[derive(Clone, Debug)]
pub(crate) struct SideQuests {
    quests: Vec<SideQuest>,
    rooms: Option<Chunks>,
}

impl SideQuests {
    pub fn new(level: &TileMap, seed: &Seed) -> Self {
        let map = QuestMap::for_level(level, seed, QUESTS_IN_A_LEVEL);
        let errand = |objective: &Objective| Errand {
            kind: objective.kind,
            amount: objective.amount.into(),
            done: 0,
            has_bonus: objective.option == Some(Challenge::Unharmed),
            region: objective.region,
            middle: Vec2::new(map[objective.region].x, map[objective.region].y),
        };
        let mut quests = Vec::new();
        for quest in &map.quests {
            quests.push(SideQuest { errands: quest.objectives.iter().map(errand).collect() });
        }
        Self { quests, rooms: map.chunks }
    }

    pub fn all(&self) -> &[SideQuest] {
        &self.quests
    }

    pub fn errands(&self) -> impl Iterator<Item = &Errand> {
        self.quests.iter().flat_map(|quest| &quest.errands)
    }

    pub fn errands_mut(&mut self) -> impl Iterator<Item = &mut Errand> {
        self.quests.iter_mut().flat_map(|quest| &mut quest.errands)
    }

    /// The thing nearest to the `hero` that counts towards `errand`, or else the middle of its room.
    pub fn whereabouts(&self, errand: &Errand, hero: Vec2, foes: &[Foe], items: &[Entity]) -> Vec2 {
        let belongs = |tile: Point| self.room_of(tile) == Some(errand.region);
        let foes = foes.iter().filter(|foe| errand.kind == Task::Eliminate && belongs(foe.home));
        let items = items.iter().filter(|item| task_for(item.thing) == Some(errand.kind) && belongs(item.at));
        let places = foes.map(|foe| foe.at).chain(items.map(|item| centre_of(item.at)));
        places.min_by(|a, b| a.distance(hero).total_cmp(&b.distance(hero))).unwrap_or(errand.middle)
    }

    /// Reads this tick's events for whatever a quest has asked for.
    pub fn follow(&mut self, hero: &mut Hero, log: &mut Log) {
        let here = tile_of(hero.at);
        let room = self.room_of(here);
        for index in 0..log.events().len() {
            match log.events()[index] {
                Event::Took(place, Thing::Treasure { .. }) => {
                    self.credit(Task::Gather, tile_of(place), &mut hero.kit, log);
                }
                Event::Unlocked(place) => self.credit(Task::Interact, tile_of(place), &mut hero.kit, log),
                Event::Hurt => self.lose_bonuses_in(room),
                _ => {}
            }
        }
        if self.open_in(room).any(|errand| errand.middle.distance(hero.at) < EXPLORED_WITHIN) {
            self.credit(Task::Explore, here, &mut hero.kit, log);
        }
    }

    /// The treasure on `tiles` is gone, so errands that asked for it ask for no more than is left.
    pub fn settle_among(&mut self, tiles: &[Point], items: &[Entity], kit: &mut Kit, log: &mut Log) {
        let mut one_for_each_room = tiles.to_vec();
        one_for_each_room.dedup_by_key(|tile| self.room_of(*tile));
        for tile in one_for_each_room {
            let room = self.room_of(tile);
            let treasures = items.iter().filter(|item| task_for(item.thing) == Some(Task::Gather));
            let left = treasures.filter(|item| self.room_of(item.at) == room).count() as u32;
            let asking = self.open_in(room).filter(|errand| errand.kind == Task::Gather);
            let owed: u32 = asking.map(|errand| errand.amount - errand.done).sum();
            for _ in left..owed {
                self.credit(Task::Gather, tile, kit, log);
            }
        }
    }

    /// Counts a deed towards one errand in the room of `tile`, and pays if that ends its quest.
    pub fn credit(&mut self, kind: Task, tile: Point, kit: &mut Kit, log: &mut Log) {
        let room = self.room_of(tile);
        for quest in &mut self.quests {
            let is_wanted = |errand: &&mut Errand| errand.kind == kind && errand.is_open_in(room);
            let Some(errand) = quest.errands.iter_mut().find(is_wanted) else { continue };
            errand.done += 1;
            if quest.next().is_none() {
                kit.earn(quest.reward());
                log.push(Event::Rewarded(quest.reward()));
            }
            return;
        }
    }

    fn lose_bonuses_in(&mut self, room: Option<u32>) {
        for errand in self.errands_mut() {
            if errand.is_open_in(room) {
                errand.has_bonus = false;
            }
        }
    }

    fn room_of(&self, tile: Point) -> Option<u32> {
        self.rooms.as_ref()?.owner(tile)
    }

    fn open_in(&self, room: Option<u32>) -> impl Iterator<Item = &Errand> {
        self.errands().filter(move |errand| errand.is_open_in(room))
    }
}

fn task_for(thing: Thing) -> Option<Task> {
    match thing {
        Thing::Treasure { .. } => Some(Task::Gather),
        Thing::Door => Some(Task::Interact),
        _ => None,
    }
}
