//! How far a level has been played, as facts that can be saved: what is gone, what is new and who is where.
//!
//! What lasts a second or less is left out: missiles, blasts, and the move that an enemy is making.

use std::collections::BTreeMap;

use glam::Vec2;
use seedscope_core::content::{Behaviour, Entity, Thing, Tile, Trap, Weapon};
use seedscope_core::{Grid, Point};
use serde::{Deserialize, Serialize};

use super::{Foe, Game, Kit, Perk, Sight, Stance, traps};
use crate::stored::require;
use crate::{TICK, tile_of};

/// No count in a save is larger, so none overflows in play.
const LARGEST_COUNT: u32 = 1 << 20;
const MOST_HEALTH: u32 = 200;
const MOST_MINIONS: usize = 1000;
/// Seconds on one level: over a hundred days, and few enough ticks to count.
const LONGEST: f32 = 1e7;

type Place = [i32; 2];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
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
    pushes: Vec<Option<(Place, u32)>>,
    /// For each errand, how much is done and whether it still pays double.
    errands: Vec<(u32, bool)>,
    /// The lengths of the stretches of unknown and of known tiles in turn, row by row.
    known: Vec<u32>,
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct SavedKit {
    health: u32,
    most_health: u32,
    pub score: u32,
    gold: u32,
    weapons: [Option<Weapon>; 2],
    held: usize,
    sticks: u32,
    experience: u32,
    rank: u32,
    slain: u32,
    perks: Vec<String>,
}

fn check_weapon(weapon: Weapon) -> Result<(), &'static str> {
    let are_counts = [weapon.damage, weapon.arc.max(1), weapon.durability]
        .iter()
        .all(|count| (1..LARGEST_COUNT).contains(count));
    require(
        are_counts && [weapon.speed, weapon.range].iter().all(|size| (0.1..100.0).contains(size)),
        "a weapon is impossible",
    )
}

impl SavedKit {
    pub fn of(kit: Kit) -> Self {
        let Kit { health, most_health, score, gold, weapons, held, sticks, experience, rank, slain, .. } =
            kit;
        let perks = kit.perks().into_iter().map(|perk| perk.key().to_owned()).collect();
        Self { health, most_health, score, gold, weapons, held, sticks, experience, rank, slain, perks }
    }

    pub fn kit(&self, deck: u32) -> Result<Kit, &'static str> {
        let Self { health, most_health, score, gold, weapons, held, sticks, experience, rank, slain, .. } =
            *self;
        require(
            health <= most_health && (1..=MOST_HEALTH).contains(&most_health),
            "the hero's health is impossible",
        )?;
        require(held < 2 && sticks.max(rank) < LARGEST_COUNT, "the hero's kit is impossible")?;
        weapons.into_iter().flatten().try_for_each(check_weapon)?;
        let mut perks = 0;
        for key in &self.perks {
            perks |= 1 << Perk::ALL.iter().position(|perk| perk.key() == key).ok_or("a perk is unknown")?;
        }
        Ok(Kit {
            health,
            most_health,
            score,
            gold,
            weapons,
            held,
            sticks,
            experience,
            rank,
            slain,
            perks,
            deck,
        })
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

impl Game {
    #[doc(hidden)]
    pub fn progress(&self) -> Progress {
        let mut unmatched: BTreeMap<Point, Vec<Thing>> = BTreeMap::new();
        for item in &self.items {
            unmatched.entry(item.at).or_default().push(item.thing);
        }
        let mut gone = Vec::new();
        for (number, entity) in self.generated.entities.iter().enumerate() {
            let things = unmatched.entry(entity.at).or_default();
            match things.iter().position(|thing| *thing == entity.thing) {
                Some(index) => _ = things.remove(index),
                None if matches!(entity.thing, Thing::Enemy(_)) => {}
                None => gone.push(number),
            }
        }
        let added = unmatched.into_iter().flat_map(|(at, things)| {
            things.into_iter().filter_map(move |thing| Some((place(at), Item::of(thing)?)))
        });
        let changed =
            self.map.tiles.bounds().points().filter(|at| self.map.tiles[*at] != self.generated.tiles[*at]);
        let saved_foe = |foe: &Foe| SavedFoe {
            number: foe.number,
            kind: foe.behaviour.profile().key.to_owned(),
            at: foe.footing().into(),
            health: foe.health,
            awake: foe.stance != Stance::Waiting,
            master: foe.master,
        };
        Progress {
            seconds: self.seconds(),
            at: self.hero.at.into(),
            kit: SavedKit::of(self.hero.kit),
            keys: self.hero.keys,
            goal_key: self.hero.has_goal_key,
            warded: self.hero.is_warded,
            gone,
            added: added.collect(),
            tiles: changed.map(|at| (place(at), self.map.tiles[at].symbol())).collect(),
            waves: self.times_waved,
            enemies: self.foes.iter().map(saved_foe).collect(),
            lit: self.puzzles.lit.iter().copied().map(place).collect(),
            shut: self.puzzles.circuits.iter().map(|circuit| circuit.number).collect(),
            pushes: self
                .puzzles
                .pushes
                .iter()
                .map(|yard| yard.map(|(stood, count)| (place(stood), count as u32)))
                .collect(),
            errands: self.journal.errands().map(|errand| (errand.done, errand.has_bonus)).collect(),
            known: stretches(&self.sight),
        }
    }

    /// This game, which must not have begun, brought up to `progress`. An error says what does not fit.
    #[doc(hidden)]
    pub fn resumed(mut self, progress: &Progress) -> Result<Self, &'static str> {
        self.restore_items(progress)?;
        self.restore_foes(progress)?;
        let (at, kit) = (self.position(progress.at)?, progress.kit.kit(self.hero.kit.deck)?);
        require(!self.map.is_solid(tile_of(at)), "the hero is inside a wall")?;
        require(
            kit.health > 0 && progress.keys.max(progress.waves) < LARGEST_COUNT,
            "the hero's kit is impossible",
        )?;
        require((0.0..LONGEST).contains(&progress.seconds), "its time is impossible")?;
        let hero = &mut self.hero;
        (hero.at, hero.kit, hero.keys) = (at, kit, progress.keys);
        (hero.has_goal_key, hero.is_warded) = (progress.goal_key, progress.warded);
        (self.ticks, self.times_waved) = ((progress.seconds / TICK).round() as u32, progress.waves);

        self.puzzles.lit = progress.lit.iter().map(|at| self.tile(*at)).collect::<Result<_, _>>()?;
        self.puzzles.circuits.retain(|circuit| progress.shut.contains(&circuit.number));
        for (yard, pushes) in progress.pushes.iter().enumerate().take(self.puzzles.pushes.len()) {
            if let Some((stood, count)) = *pushes {
                self.puzzles.pushes[yard] = Some((self.tile(stood)?, count.min(LARGEST_COUNT) as usize));
            }
        }
        for (errand, (done, has_bonus)) in self.journal.errands_mut().zip(&progress.errands) {
            (errand.done, errand.has_bonus) = (errand.amount.min(*done), *has_bonus);
        }
        let mut tiles = self.sight.bounds().points();
        for (length, sight) in
            progress.known.iter().zip([Sight::Unknown, Sight::Remembered].into_iter().cycle())
        {
            for tile in tiles.by_ref().take(*length as usize) {
                self.sight[tile] = sight;
            }
        }
        self.ground_changed();
        Ok(self)
    }

    fn tile(&self, [x, y]: Place) -> Result<Point, &'static str> {
        require(self.map.tiles.get(Point::new(x, y)).is_some(), "a place is off the map")
            .map(|()| Point::new(x, y))
    }

    fn position(&self, at: [f32; 2]) -> Result<Vec2, &'static str> {
        self.tile(place(tile_of(at.into()))).map(|_| at.into())
    }

    fn restore_items(&mut self, progress: &Progress) -> Result<(), &'static str> {
        let mut left: Vec<Option<Entity>> = self.generated.entities.iter().copied().map(Some).collect();
        for number in &progress.gone {
            *left.get_mut(*number).ok_or("something was taken that the level does not have")? = None;
        }
        self.items =
            left.into_iter().flatten().filter(|item| !matches!(item.thing, Thing::Enemy(_))).collect();
        for (at, item) in &progress.added {
            self.items.push(Entity::new(item.thing()?, self.tile(*at)?));
        }
        for (at, symbol) in &progress.tiles {
            let (at, kinds) = (self.tile(*at)?, [Tile::Floor, Tile::Wall, Tile::Chasm]);
            self.map.tiles[at] =
                kinds.into_iter().find(|kind| kind.symbol() == *symbol).ok_or("a tile is unknown")?;
        }
        // The stick takes traps away and lays others.
        let is_trap = |entity: &Entity| matches!(entity.thing, Thing::Trap(_));
        self.map.entities.retain(|entity| !is_trap(entity));
        self.map.entities.extend(self.items.iter().copied().filter(is_trap));
        self.traps = traps::set(&self.map);
        Ok(())
    }

    fn restore_foes(&mut self, progress: &Progress) -> Result<(), &'static str> {
        let originals = std::mem::take(&mut self.foes);
        require(progress.enemies.len() <= originals.len() + MOST_MINIONS, "there are too many enemies")?;
        for saved in &progress.enemies {
            let kind = Behaviour::ALL.iter().find(|kind| kind.profile().key == saved.kind);
            let (kind, at) = (*kind.ok_or("an enemy is unknown")?, self.position(saved.at)?);
            require(saved.number < LARGEST_COUNT, "there are too many enemies")?;
            let original = originals.get(saved.number as usize).cloned();
            let mut foe =
                original.unwrap_or_else(|| Foe::new(saved.number, kind, kind.profile().health, tile_of(at)));
            (foe.at, foe.health, foe.master) = (at, saved.health.min(foe.full_health), saved.master);
            if saved.awake {
                foe.stance = Stance::Walking;
            }
            self.foes_made = self.foes_made.max(saved.number);
            self.foes.push(foe);
        }
        Ok(())
    }
}

fn stretches(sight: &Grid<Sight>) -> Vec<u32> {
    let mut lengths = vec![0];
    for tile in sight.cells() {
        if (*tile != Sight::Unknown) != lengths.len().is_multiple_of(2) {
            lengths.push(0);
        }
        *lengths.last_mut().expect("there is always a stretch") += 1;
    }
    lengths
}
