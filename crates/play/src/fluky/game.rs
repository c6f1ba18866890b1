//! One level, being played: its parts, and the order in which they act in a tick.

use glam::Vec2;
use seedscope_core::content::{Entity, Theme, Thing, TileMap, Weapon};
use seedscope_core::{Grid, Seed, Stream};

use super::fight::{self, Fight};
use super::foes::{self, Foe, Foes, Scene};
use super::hazards::Hazards;
use super::hero::{Hero, Kit};
use super::input::Input;
use super::journal::{Errand, SideQuest, SideQuests, Sightings};
use super::level::{self, Level, Sight};
use super::log::{Event, Log, Outcome};
use super::things::{Puzzles, Stick, Traps, pickups};
use crate::centre_of;

/// One level, being played.
#[derive(Clone, Debug)]
pub struct Game {
    pub(super) level: Level,
    pub(super) hero: Hero,
    pub(super) foes: Foes,
    pub(super) hazards: Hazards,
    pub(super) traps: Traps,
    pub(super) puzzles: Puzzles,
    pub(super) stick: Stick,
    pub(super) quests: SideQuests,
    pub(super) log: Log,
    sightings: Sightings,
    /// All the luck of the fight: where enemies wander and blink, and whether a smith's weapon wears.
    luck: Stream,
}

impl Game {
    /// Begins `map` as level `depth` (from 1) of a run. A map without a start, such as a bare cave,
    /// is entered near its middle. `None` if it has no floor at all.
    pub fn new(map: &TileMap, seed: &Seed, depth: u32, kit: Kit) -> Option<Self> {
        let start = centre_of(level::entrance(map)?);
        Some(Self {
            level: Level::new(map, depth, start),
            hero: Hero::new(start, kit),
            foes: Foes::of(map, depth),
            hazards: Hazards::default(),
            traps: Traps::set(map),
            puzzles: Puzzles::new(map),
            stick: Stick::new(seed),
            quests: SideQuests::new(map, seed),
            log: Log::default(),
            sightings: Sightings::default(),
            luck: seed.streams().stage("enemy moves"),
        })
    }

    /// Advances by one [`TICK`](crate::TICK). Once the level has ended, nothing more happens.
    pub fn tick(&mut self, input: Input) -> Vec<Event> {
        let Self { level, hero, foes, hazards, traps, puzzles, stick, quests, log, sightings, luck } = self;
        if log.outcome().is_some() {
            return Vec::new();
        }
        log.begin_tick();
        if let Some(choice) = input.choose {
            hero.choose_perk(choice, log);
        }

        // The hero moves.
        let stride = input.stride();
        puzzles.lean_on(stride, hero, level, log);
        if input.dodge && hero.can_dodge() {
            hero.dodge(stride, &mut hazards.blasts, log);
            foes.forget_blows();
        }
        hero.walk(stride, puzzles.is_leaning(), level);
        puzzles.tread_on_switches(hero.at, level, log);

        // The hero uses things.
        if input.swap {
            hero.kit.swap_weapons();
        }
        pickups::walk_over(hero, foes, level, log);
        if input.take {
            match level.items.usable_from(hero.at) {
                Some(item) => pickups::use_item(item, hero, level, log),
                None => puzzles.put_crates_back(hero, level, log),
            }
        }
        if input.stick
            && let Some(room) = stick.wave(hero, foes, level, log)
        {
            *traps = Traps::set(&level.map);
            quests.settle_among(room, &level.items, &mut hero.kit, log);
        }

        // Both sides fight.
        let fight = &mut Fight { hero, foes, log };
        fight::attack(input.attack, fight, level, hazards, luck);
        level.follow_hero(fight.hero.at);
        foes::take_turns(fight.foes, Scene { hero: fight.hero, level }, hazards, luck, fight.log);
        traps.work(fight, hazards);
        fight::fly_missiles(fight, hazards, &level.terrain);
        fight::set_off_blasts(fight, &mut hazards.blasts, &level.terrain);
        fight.suffer_contact(&mut hazards.blasts);
        fight::bury_the_dead(fight, level, hazards, quests);

        // The hero takes note.
        quests.follow(hero, log);
        sightings.notice(hero.at, foes, level, log);
        log.take_events()
    }

    /// The level's walls and rooms. Its entities are as they began; [`Self::items`] has them as they are.
    pub fn map(&self) -> &TileMap {
        &self.level.map
    }

    /// The seconds for which this level has been played.
    pub fn seconds(&self) -> f32 {
        self.log.seconds()
    }

    /// The enemy that keeps the stairs shut, while it lives.
    pub fn boss(&self) -> Option<&Foe> {
        self.foes.boss()
    }

    /// Whether no enemy nearby is after the hero, and nothing is in the air.
    pub fn is_calm(&self) -> bool {
        !self.hazards.are_near(self.hero.at) && !self.foes.are_hunting_near(self.hero.at)
    }

    /// What the stairs that ended the level promised.
    pub fn stairs_taken(&self) -> Option<Theme> {
        self.log.stairs_taken
    }

    /// The player's character.
    pub fn hero(&self) -> &Hero {
        &self.hero
    }

    /// The living enemies.
    pub fn foes(&self) -> &[Foe] {
        &self.foes
    }

    /// The loot, keys and shut doors that are left, and the start and the goal.
    pub fn items(&self) -> &[Entity] {
        &self.level.items
    }

    /// The weapon that the hero is standing on and could trade for.
    pub fn weapon_underfoot(&self) -> Option<Weapon> {
        let items = &self.level.items;
        match items[items.usable_from(self.hero.at)?].thing {
            Thing::Weapon(weapon) => Some(weapon),
            _ => None,
        }
    }

    /// What the hero knows of each tile.
    pub fn sight(&self) -> &Grid<Sight> {
        self.level.fog.tiles()
    }

    /// This level's side quests, done or not. A level of one room has none.
    pub fn side_quests(&self) -> &[SideQuest] {
        self.quests.all()
    }

    /// Where to go for `errand`: the nearest thing that counts towards it.
    pub fn whereabouts(&self, errand: &Errand) -> Vec2 {
        self.quests.whereabouts(errand, self.hero.at, &self.foes, &self.level.items)
    }

    /// Which level of the run this is, from 1.
    pub fn depth(&self) -> u32 {
        self.level.depth
    }

    /// How the level ended, if it has.
    pub fn outcome(&self) -> Option<Outcome> {
        self.log.outcome()
    }
}
