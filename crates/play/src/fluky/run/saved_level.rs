//! How far a level has been played, as facts that can be saved: what is gone, what is new and who is where.
//!
//! What lasts a second or less is left out: missiles, blasts, and the move that an enemy is making.

use std::collections::BTreeMap;

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::{Entity, Thing, Tile, TileMap, Trap, Weapon};
use seedscope_core::internal::bestiary::profile;
use serde::{Deserialize, Serialize};

use super::saved_ending::{SavedEnding, enemy_called};
use super::saved_kit::{LARGEST_COUNT, SavedKit, check_weapon};
use crate::fluky::foes::{Foe, Foes, Stance};
use crate::fluky::game::Game;
use crate::fluky::hero::Hero;
use crate::fluky::level::{Items, Level};
use crate::fluky::things::{Pushes, Puzzles, Traps};
use crate::stored::require;
use crate::{TICK, tile_of};

const MOST_MINIONS: usize = 1000;
/// Seconds on one level: over a hundred days, and few enough ticks to count.
const LONGEST: f32 = 1e7;

type Place = [i32; 2];

/// How a level in play differs from the one that its link makes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedLevel {
    seconds: f32,
    at: [f32; 2],
    pub(super) kit: SavedKit,
    keys: u32,
    goal_key: bool,
    warded: bool,
    /// The numbers, among the level's entities, of those that were taken, opened or moved.
    gone: Vec<usize>,
    added: Vec<(Place, Item)>,
    /// What the stick has changed, and how often it was waved.
    tiles: Vec<(Place, char)>,
    waves: u32,
    enemies: Vec<SavedFoe>,
    /// The switches that are done, and the circuits that have not opened.
    lit: Vec<Place>,
    shut: Vec<u8>,
    /// For each yard, where the hero stood for the first push, and how many there have been.
    pushes: Vec<Option<(Place, u32)>>,
    /// For each errand, how much is done and whether it still pays double.
    errands: Vec<(u32, bool)>,
    /// The lengths of the stretches of unknown and of known tiles in turn, row by row.
    known: Vec<u32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    ending: Option<SavedEnding>,
}

/// What can come to lie where the level did not have it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Item {
    Treasure(u32),
    Weapon(Weapon),
    Trap(Trap),
    Apple,
    Crate,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct SavedFoe {
    /// The level's own enemies are numbered from 0, in the order of its entities.
    number: u32,
    kind: String,
    at: [f32; 2],
    health: u32,
    awake: bool,
    master: Option<u32>,
}

impl SavedLevel {
    /// `game` as it stands.
    pub fn of(game: &Game) -> Self {
        let Game { hero, level, puzzles, .. } = game;
        let ItemChanges { gone, added } = item_changes(level);
        let saved_pushes = |pushes: Pushes| (place(pushes.began_at), pushes.count as u32);
        Self {
            seconds: game.seconds(),
            at: hero.at.into(),
            kit: SavedKit::of(hero.kit),
            keys: hero.keys,
            goal_key: hero.has_goal_key,
            warded: hero.is_warded,
            gone,
            added,
            tiles: tile_changes(level),
            waves: game.stick.times_waved,
            enemies: game.foes.iter().map(SavedFoe::of).collect(),
            lit: puzzles.lit.iter().copied().map(place).collect(),
            shut: puzzles.shut.iter().map(|circuit| circuit.number).collect(),
            pushes: puzzles.pushes.iter().map(|yard| yard.map(saved_pushes)).collect(),
            errands: game.quests.errands().map(|errand| (errand.done, errand.has_bonus)).collect(),
            known: level.fog.stretches(),
            ending: SavedEnding::of(game),
        }
    }

    /// Whether the hero has died, or has taken the stairs.
    pub fn has_ended(&self) -> bool {
        self.ending.is_some()
    }

    /// `game`, which must not have begun, brought up to this. An error says what does not fit.
    pub fn resume(&self, mut game: Game) -> Result<Game, &'static str> {
        self.restore_level(&mut game.level)?;
        let map = &game.level.map;
        self.restore_foes(&mut game.foes, map)?;
        self.restore_hero(&mut game.hero, map)?;
        require(self.waves < LARGEST_COUNT, "the hero's kit is impossible")?;
        require((0.0..LONGEST).contains(&self.seconds), "its time is impossible")?;
        self.restore_puzzles(&mut game.puzzles, map)?;
        game.traps = Traps::set(map);
        game.stick.times_waved = self.waves;
        game.log.ticks = (self.seconds / TICK).round() as u32;
        for (errand, &(done, has_bonus)) in game.quests.errands_mut().zip(&self.errands) {
            errand.done = done.min(errand.amount);
            errand.has_bonus = has_bonus;
        }
        game.level.ground_changed(game.hero.at);
        if let Some(ending) = &self.ending {
            ending.restore(&mut game)?;
        }
        Ok(game)
    }

    fn restore_level(&self, level: &mut Level) -> Result<(), &'static str> {
        let mut left: Vec<Option<Entity>> = level.generated.entities.iter().copied().map(Some).collect();
        for number in &self.gone {
            *left.get_mut(*number).ok_or("something was taken that the level does not have")? = None;
        }
        level.items = Items::among(left.into_iter().flatten());
        for &(at, item) in &self.added {
            level.items.push(Entity::new(item.thing()?, tile(at, &level.map)?));
        }
        for &(at, symbol) in &self.tiles {
            let at = tile(at, &level.map)?;
            let kind =
                [Tile::Floor, Tile::Wall, Tile::Chasm].into_iter().find(|kind| kind.symbol() == symbol);
            level.map.tiles[at] = kind.ok_or("a tile is unknown")?;
        }
        // The stick takes traps away and lays others.
        let is_trap = |entity: &Entity| matches!(entity.thing, Thing::Trap(_));
        level.map.entities.retain(|entity| !is_trap(entity));
        level.map.entities.extend(level.items.iter().copied().filter(is_trap));
        level.fog.recall(&self.known);
        Ok(())
    }

    fn restore_foes(&self, foes: &mut Foes, map: &TileMap) -> Result<(), &'static str> {
        require(self.enemies.len() <= foes.len() + MOST_MINIONS, "there are too many enemies")?;
        let mut living = Vec::new();
        for saved in &self.enemies {
            living.push(saved.foe(foes, map)?);
        }
        foes.replace(living);
        Ok(())
    }

    fn restore_hero(&self, hero: &mut Hero, map: &TileMap) -> Result<(), &'static str> {
        hero.at = position(self.at, map)?;
        hero.kit = self.kit.kit(hero.kit.deck)?;
        hero.keys = self.keys;
        hero.has_goal_key = self.goal_key;
        hero.is_warded = self.warded;
        require(!map.is_solid(tile_of(hero.at)), "the hero is inside a wall")?;
        require(
            (hero.kit.health > 0 || self.has_ended()) && hero.keys < LARGEST_COUNT,
            "the hero's kit is impossible",
        )
    }

    fn restore_puzzles(&self, puzzles: &mut Puzzles, map: &TileMap) -> Result<(), &'static str> {
        puzzles.lit = self.lit.iter().map(|at| tile(*at, map)).collect::<Result<_, _>>()?;
        puzzles.shut.retain(|circuit| self.shut.contains(&circuit.number));
        for (yard, saved) in puzzles.pushes.iter_mut().zip(&self.pushes) {
            if let Some((began_at, count)) = *saved {
                *yard =
                    Some(Pushes { began_at: tile(began_at, map)?, count: count.min(LARGEST_COUNT) as usize });
            }
        }
        Ok(())
    }
}

impl SavedFoe {
    fn of(foe: &Foe) -> Self {
        Self {
            number: foe.number,
            kind: profile(foe.behaviour).key.to_owned(),
            at: foe.footing().into(),
            health: foe.health,
            awake: foe.stance != Stance::Waiting,
            master: foe.master,
        }
    }

    /// One of the level's `originals`, or else a minion.
    fn foe(&self, originals: &[Foe], map: &TileMap) -> Result<Foe, &'static str> {
        let kind = enemy_called(&self.kind)?;
        let at = position(self.at, map)?;
        require(self.number < LARGEST_COUNT, "there are too many enemies")?;
        let mut foe = match originals.get(self.number as usize) {
            Some(original) => original.clone(),
            None => Foe::new(self.number, kind, profile(kind).health, tile_of(at)),
        };
        foe.at = at;
        foe.health = self.health.min(foe.full_health);
        foe.master = self.master;
        if self.awake {
            foe.stance = Stance::Walking;
        }
        Ok(foe)
    }
}

impl Item {
    fn of(thing: Thing) -> Option<Self> {
        Some(match thing {
            Thing::Treasure { value } => Self::Treasure(value),
            Thing::Weapon(weapon) => Self::Weapon(weapon),
            Thing::Trap(trap) => Self::Trap(trap),
            Thing::Apple => Self::Apple,
            Thing::Crate => Self::Crate,
            _ => return None,
        })
    }

    fn thing(self) -> Result<Thing, &'static str> {
        Ok(match self {
            Self::Treasure(value) => Thing::Treasure { value },
            Self::Weapon(weapon) => check_weapon(weapon).map(|()| Thing::Weapon(weapon))?,
            Self::Trap(trap) => Thing::Trap(trap),
            Self::Apple => Thing::Apple,
            Self::Crate => Thing::Crate,
        })
    }
}

fn place(tile: Point) -> Place {
    [tile.x, tile.y]
}

fn tile([x, y]: Place, map: &TileMap) -> Result<Point, &'static str> {
    let tile = Point::new(x, y);
    require(map.tiles.get(tile).is_some(), "a place is off the map")?;
    Ok(tile)
}

fn position(at: [f32; 2], map: &TileMap) -> Result<Vec2, &'static str> {
    let at = Vec2::from(at);
    tile(place(tile_of(at)), map)?;
    Ok(at)
}

struct ItemChanges {
    gone: Vec<usize>,
    added: Vec<(Place, Item)>,
}

/// Pairs each generated entity with an item that is like it. What finds no partner is gone, or new.
fn item_changes(level: &Level) -> ItemChanges {
    let mut unmatched: BTreeMap<Point, Vec<Thing>> = BTreeMap::new();
    for item in level.items.iter() {
        unmatched.entry(item.at).or_default().push(item.thing);
    }
    let mut gone = Vec::new();
    for (number, entity) in level.generated.entities.iter().enumerate() {
        let things = unmatched.entry(entity.at).or_default();
        if let Some(index) = things.iter().position(|thing| *thing == entity.thing) {
            things.remove(index);
        } else if !matches!(entity.thing, Thing::Enemy(_)) {
            gone.push(number);
        }
    }
    let mut added = Vec::new();
    for (at, things) in unmatched {
        for item in things.into_iter().filter_map(Item::of) {
            added.push((place(at), item));
        }
    }
    ItemChanges { gone, added }
}

fn tile_changes(level: &Level) -> Vec<(Place, char)> {
    let tiles = &level.map.tiles;
    let changed = tiles.bounds().points().filter(|at| tiles[*at] != level.generated.tiles[*at]);
    changed.map(|at| (place(at), tiles[at].symbol())).collect()
}
