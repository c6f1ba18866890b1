//! Fluky: a dungeon crawler in real time (the Fluky report, section 5.1 and appendix A).

mod blasts;
mod bot;
mod campaign;
#[doc(hidden)]
mod challenge;
mod chapter;
mod combat;
mod descent;
mod foes;
mod fog;
#[doc(hidden)]
mod ghost;
mod hero;
mod items;
mod missiles;
mod paths;
mod perks;
#[doc(hidden)]
mod progress;
mod puzzles;
#[doc(hidden)]
mod run;
#[doc(hidden)]
mod save;
#[doc(hidden)]
mod scores;
mod side_quests;
mod sightings;
#[doc(hidden)]
pub mod simulation;
mod stick;
mod terrain;
#[cfg(test)]
mod tests;
#[doc(hidden)]
mod trail;
mod traps;
mod wounds;

use glam::Vec2;
use seedscope_core::content::{Entity, Theme, Thing, TileMap, Trait};
use seedscope_core::{Grid, Point, Seed, Stream, Streams};

pub use bot::Bot;
pub use chapter::{chapter_name, chapter_of};
pub use combat::Swing;
pub use descent::next_level;
pub use foes::Foe;
pub use fog::Sight;
pub use hero::{Hero, Kit};
pub use side_quests::{Errand, SideQuest};
#[doc(hidden)]
pub use {
    blasts::Warning,
    campaign::LAST_DEPTH,
    challenge::{Challenge, Record},
    foes::Stance,
    ghost::Ghost,
    items::{Usable, effect_of},
    missiles::Missile,
    perks::Perk,
    progress::Progress,
    run::{Descent, Run},
    save::SavedRun,
    scores::{Score, Scores},
    sightings::Sighting,
    trail::Mark,
    traps::{Beat, SetTrap},
    wounds::Cause,
};

use crate::body::cardinal;
use crate::{TICK, centre_of};
use terrain::Terrain;

/// What the player is doing during one tick.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Input {
    /// The way to walk. Anything longer than 1 counts as 1.
    pub walk: Vec2,
    /// The way to strike. It is turned towards an enemy that is roughly there.
    pub attack: Option<Vec2>,
    /// Use what is underfoot: trade for a weapon, buy, pray, or put crates back.
    pub take: bool,
    /// Change to the other weapon slot.
    pub swap: bool,
    /// Roll the way that the hero walks, out of harm.
    pub dodge: bool,
    /// Wave the stick of randomness.
    pub stick: bool,
    /// Take this one of the three perks on offer, if there are any.
    pub choose: Option<usize>,
}

impl Input {
    /// What is left of it in the next tick: walking and striking go on, and a press counts once.
    pub fn held(self) -> Self {
        Self { walk: self.walk, attack: self.attack, ..Self::default() }
    }
}

/// Something that happened during a tick, and where.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// The hero began a swing.
    Swung,
    /// An enemy lost this much health.
    Hit(Vec2, u32),
    /// An enemy died.
    Slain(Vec2),
    /// The hero lost a point of health.
    Hurt,
    /// The weapon in hand wore out.
    Broke,
    /// The hero picked something up.
    Took(Vec2, Thing),
    /// A key opened the door here.
    Unlocked(Vec2),
    /// The hero tried a door or the goal without its key, or a ware without the gold.
    Barred(Thing),
    /// A side quest was finished, for this many points.
    Rewarded(u32),
    /// The level ended.
    Ended(Outcome),
    /// The hero began a dodge.
    Dodged,
    /// A shield, spines or a ward stopped a blow.
    Blocked(Vec2),
    /// An enemy began to wind up.
    WoundUp(Vec2),
    /// A mimic or a boss woke.
    Roused(Vec2),
    /// Something struck the floor within this radius.
    Burst(Vec2, f32),
    /// A spark, or a mage, leapt from one place to another.
    Sparked(Vec2, Vec2),
    /// A trap or a bow went off.
    Sprung(Vec2),
    /// A missile came to its end.
    Landed(Vec2),
    /// An enemy fell into a chasm.
    Fell(Vec2),
    /// Someone got health back.
    Healed(Vec2),
    /// A boss died, and the stairs are free.
    Vanquished(Vec2),
    /// A lever was pulled or a rune lit.
    Switched(Vec2),
    /// A rune was stepped on out of turn.
    Misstepped(Vec2),
    /// A crate moved from one place to another.
    Pushed(Vec2, Vec2),
    /// Crates went back to where they began.
    Reset,
    /// A bridge came out, a grate sank or a cracked wall fell.
    Opened(Vec2),
    /// The stick of randomness made the room round here anew.
    Rerolled(Vec2),
    /// The stick can do nothing here.
    Fizzled,
    #[doc(hidden)]
    Learnt(Perk),
    #[doc(hidden)]
    Sighted(Sighting),
}

/// How a level ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// The hero reached the goal.
    Descended,
    /// The hero ran out of health.
    Died,
}

/// One level, being played.
#[derive(Clone, Debug)]
pub struct Game {
    generated: TileMap,
    /// The same, but for what the stick has changed.
    map: TileMap,
    hero: Hero,
    foes: Vec<Foe>,
    /// How many enemies there have been, which numbers the next.
    foes_made: u32,
    /// All that lies or stands still: loot, keys, shut doors, crates, the start and the goal.
    items: Vec<Entity>,
    missiles: Vec<Missile>,
    blasts: Vec<blasts::Blast>,
    traps: Vec<SetTrap>,
    puzzles: puzzles::Puzzles,
    terrain: Terrain,
    ways_to_hero: paths::Distances,
    sightings: Vec<Sighting>,
    times_waved: u32,
    last_reroll: Option<(Point, Vec<Point>)>,
    stairs_taken: Option<Theme>,
    last_hurt_by: Option<Cause>,
    ticks: u32,
    streams: Streams,
    sight: Grid<Sight>,
    journal: side_quests::Journal,
    depth: u32,
    outcome: Option<Outcome>,
    stream: Stream,
    events: Vec<Event>,
}

impl Game {
    /// Begins `map` as level `depth` (from 1) of a run. A map without a start, such as a bare cave,
    /// is entered near its middle. `None` if it has no floor at all.
    pub fn new(map: &TileMap, seed: &Seed, depth: u32, kit: Kit) -> Option<Self> {
        let bounds = map.tiles.bounds();
        let middle = || {
            bounds
                .points()
                .filter(|tile| !map.is_solid(*tile))
                .min_by_key(|tile| tile.steps_to(bounds.centre()))
        };
        let (mut foes, mut items) = (Vec::new(), Vec::new());
        for entity in &map.entities {
            match entity.thing {
                Thing::Enemy(enemy) => {
                    foes.push(Foe::placed(foes.len() as u32, enemy, entity.at, map, depth))
                }
                _ => items.push(*entity),
            }
        }
        let mut game = Self {
            generated: map.clone(),
            map: map.clone(),
            hero: Hero::new(centre_of(map.start().or_else(middle)?), kit),
            foes_made: foes.len() as u32,
            foes,
            terrain: Terrain::new(&map.tiles, &items),
            items,
            missiles: Vec::new(),
            blasts: Vec::new(),
            traps: traps::set(map),
            puzzles: puzzles::Puzzles::new(map),
            ways_to_hero: paths::Distances::new(bounds),
            sightings: Vec::new(),
            times_waved: 0,
            last_reroll: None,
            stairs_taken: None,
            last_hurt_by: None,
            ticks: 0,
            streams: seed.streams(),
            sight: map.tiles.map(|_| Sight::Unknown),
            journal: side_quests::Journal::new(map, seed),
            depth,
            outcome: None,
            stream: seed.streams().stage("enemy moves"),
            events: Vec::new(),
        };
        game.look_around();
        Some(game)
    }

    /// Advances by one [`TICK`]. Once the level has ended, nothing more happens.
    pub fn tick(&mut self, input: Input) -> Vec<Event> {
        if self.outcome.is_none() {
            self.ticks = self.ticks.saturating_add(1);
            self.choose_perk(input.choose);
            self.move_hero(input);
            self.tread_on_switches();
            self.use_items(input);
            self.attack(input.attack);
            self.move_foes();
            self.work_traps();
            self.move_missiles();
            self.set_off_blasts();
            self.suffer_contact();
            self.bury_the_dead();
            self.follow_quests();
            if self.ticks.is_multiple_of(12) {
                self.notice_things();
            }
        }
        std::mem::take(&mut self.events)
    }

    /// The level's walls and rooms. Its entities are as they began; [`Self::items`] has them as they are.
    pub fn map(&self) -> &TileMap {
        &self.map
    }

    /// The seconds for which this level has been played.
    pub fn seconds(&self) -> f32 {
        self.ticks as f32 * TICK
    }

    /// The enemy that keeps the stairs shut, while it lives.
    pub fn boss(&self) -> Option<&Foe> {
        self.foes.iter().find(|foe| foe.behaviour.has(Trait::Boss))
    }

    /// Whether no enemy nearby is after the hero, and nothing is in the air.
    pub fn is_calm(&self) -> bool {
        let is_hunting = |foe: &Foe| foe.quarry.is_some() && foe.at.distance(self.hero.at) < 7.0;
        self.blasts.is_empty()
            && self.missiles.iter().all(|missile| missile.at.distance(self.hero.at) > 3.0)
            && !self.foes.iter().any(is_hunting)
    }

    /// What the stairs that ended the level promised.
    pub fn stairs_taken(&self) -> Option<Theme> {
        self.stairs_taken
    }

    #[doc(hidden)]
    pub fn missiles(&self) -> &[Missile] {
        &self.missiles
    }

    #[doc(hidden)]
    pub fn last_hurt_by(&self) -> Option<Cause> {
        self.last_hurt_by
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
        &self.items
    }

    /// What the hero knows of each tile.
    pub fn sight(&self) -> &Grid<Sight> {
        &self.sight
    }

    /// Which level of the run this is, from 1.
    pub fn depth(&self) -> u32 {
        self.depth
    }

    /// How the level ended, if it has.
    pub fn outcome(&self) -> Option<Outcome> {
        self.outcome
    }

    /// Call it when a door, a crate or a wall has come or gone.
    fn ground_changed(&mut self) {
        self.terrain = Terrain::new(&self.map.tiles, &self.items);
        self.trace_ways();
        self.look_around();
    }

    fn end(&mut self, outcome: Outcome) {
        if self.outcome.is_none() {
            self.outcome = Some(outcome);
            self.events.push(Event::Ended(outcome));
        }
    }
}
