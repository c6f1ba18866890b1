//! Scanning relics and coming to vaults. Neither takes a button: being near is enough.

use std::collections::BTreeSet;

use seedscope_core::Point;
use seedscope_core::content::{Entity, Thing};
use seedscope_core::elements::Liquid;
use seedscope_core::internal::exploration::Upgrade;

use crate::landing::craft::Craft;
use crate::landing::ground::Ground;
use crate::landing::log::{Event, Log};
use crate::space::Source;
use crate::{TICK, centre_of};

/// In tiles, from the Rover's centre.
const REACH: f32 = 3.5;
const SCAN_SECONDS: f32 = 1.0;
/// The points of hull that scanning a relic gives back.
const RELIC_REPAIRS: u32 = 2;

/// A relic that is being scanned.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scan {
    /// Its number on this planet.
    pub number: u32,
    /// Where it stands.
    pub at: Point,
    /// From 0 to 1. It runs back down while the Rover is out of range.
    pub progress: f32,
}

/// A relic or a vault.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Treasure {
    pub kind: Source,
    pub number: u32,
    pub at: Point,
    pub needs: Option<Upgrade>,
}

impl Treasure {
    fn of(entity: &Entity) -> Option<Self> {
        let treasure = |kind, number| Some(Self { kind, number, at: entity.at, needs: entity.needs });
        match entity.thing {
            Thing::Relic { number } => treasure(Source::Relic, number),
            Thing::Vault { number } => treasure(Source::Vault, number),
            _ => None,
        }
    }

    /// Whether it is the relic that holds its planet's clue.
    pub fn is_chief_relic(&self) -> bool {
        self.kind == Source::Relic && self.number == 0
    }

    /// What deep water or lava locks away is not reached from its edge.
    fn is_within_reach(&self, craft: &Craft, ground: &Ground) -> bool {
        let there = centre_of(self.at);
        let is_under_lava = || self.needs.is_some() && ground.holds(self.at, Liquid::Lava);
        ground.is_in_sight(craft.rover.at, there, REACH)
            && !ground.is_crushing(there, craft.kit)
            && (craft.kit.has(Upgrade::HeatShield) || !is_under_lava())
    }
}

/// A planet's relics and vaults, and how far the Rover has got with them.
#[derive(Clone, Debug)]
pub(crate) struct Finds {
    treasures: Vec<Treasure>,
    found: BTreeSet<(Source, u32)>,
    /// The vaults whose doors the Rover has been at.
    visited: BTreeSet<u32>,
    scan: Option<Scan>,
    /// The unfinished vault whose door it was at in the last tick.
    vault: Option<u32>,
}

impl Finds {
    pub fn among(entities: &[Entity]) -> Self {
        Self {
            treasures: entities.iter().filter_map(Treasure::of).collect(),
            found: BTreeSet::new(),
            visited: BTreeSet::new(),
            scan: None,
            vault: None,
        }
    }

    /// The treasures of a rebuilt planet, with all that was done `before` it was rebuilt.
    pub fn going_on_from(self, before: &Self) -> Self {
        Self { treasures: self.treasures, ..before.clone() }
    }

    pub fn all(&self) -> &[Treasure] {
        &self.treasures
    }

    pub fn unfound(&self) -> impl Iterator<Item = Treasure> {
        self.treasures.iter().copied().filter(|treasure| !self.has_found(treasure.kind, treasure.number))
    }

    pub fn has_found(&self, kind: Source, number: u32) -> bool {
        self.found.contains(&(kind, number))
    }

    /// Whether `treasure` is a vault that the player has come to, and left.
    pub fn was_passed_up(&self, treasure: &Treasure) -> bool {
        treasure.kind == Source::Vault && self.visited.contains(&treasure.number)
    }

    pub fn scan(&self) -> Option<Scan> {
        self.scan
    }

    /// The unfinished vault whose door the Rover is at.
    pub fn vault(&self, craft: &Craft, ground: &Ground) -> Option<u32> {
        self.within_reach(Source::Vault, craft, ground).map(|vault| vault.number)
    }

    pub fn recall(&mut self, has_found: impl Fn(Source, u32) -> bool) {
        self.found.clear();
        for treasure in &self.treasures {
            if has_found(treasure.kind, treasure.number) {
                self.found.insert((treasure.kind, treasure.number));
            }
        }
        self.scan = None;
        self.vault = None;
    }

    pub fn scan_relic(&mut self, craft: &mut Craft, ground: &Ground, log: &mut Log) {
        let step = TICK / SCAN_SECONDS;
        let Some(Treasure { number, at, .. }) = self.within_reach(Source::Relic, craft, ground) else {
            let fading = self.scan.map(|scan| Scan { progress: scan.progress - step, ..scan });
            self.scan = fading.filter(|scan| scan.progress > 0.0);
            return;
        };
        let done = self.scan.filter(|scan| scan.number == number).map_or(0.0, |scan| scan.progress);
        let progress = done + step;
        if progress < 1.0 {
            self.scan = Some(Scan { number, at, progress });
            return;
        }
        self.scan = None;
        self.found.insert((Source::Relic, number));
        log.push(Event::Scanned { number, at });
        craft.hull.repair(RELIC_REPAIRS);
    }

    pub fn look_for_vault(&mut self, craft: &Craft, ground: &Ground, log: &mut Log) {
        let vault = self.vault(craft, ground);
        if vault != self.vault
            && let Some(number) = vault
        {
            log.push(Event::ReachedVault(number));
            self.visited.insert(number);
        }
        self.vault = vault;
    }

    fn within_reach(&self, kind: Source, craft: &Craft, ground: &Ground) -> Option<Treasure> {
        self.unfound().find(|treasure| treasure.kind == kind && treasure.is_within_reach(craft, ground))
    }
}
