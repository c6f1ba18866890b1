//! Scanning relics and coming to vaults. Neither takes a button: being near is enough.

use std::collections::BTreeSet;

use seedscope_core::Point;
use seedscope_core::content::exploration::Upgrade;
use seedscope_core::content::{Entity, Thing};
use seedscope_core::elements::Liquid;

use super::heat::holds;
use super::{Event, Landing};
use crate::expedition::Source;
use crate::rover::Rover;
use crate::{TICK, centre_of, sight};

/// In tiles, from the Rover's centre.
const REACH: f32 = 3.5;
const SCAN_SECONDS: f32 = 1.0;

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
pub(super) struct Treasure {
    pub kind: Source,
    pub number: u32,
    pub at: Point,
    pub needs: Option<Upgrade>,
}

impl Treasure {
    pub fn of(entity: &Entity) -> Option<Self> {
        let (at, needs) = (entity.at, entity.needs);
        match entity.thing {
            Thing::Relic { number } => Some(Self { kind: Source::Relic, number, at, needs }),
            Thing::Vault { number } => Some(Self { kind: Source::Vault, number, at, needs }),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Search {
    found: BTreeSet<(Source, u32)>,
    /// The vaults whose doors the Rover has been at.
    visited: BTreeSet<u32>,
    scan: Option<Scan>,
    vault: Option<u32>,
}

impl Landing {
    /// Sets which relics are scanned and which vaults are finished. Call it on landing, and on
    /// coming back out of a vault.
    pub fn recall(&mut self, has_found: impl Fn(Source, u32) -> bool) {
        let all = self.treasures.iter().map(|treasure| (treasure.kind, treasure.number));
        self.search.found = all.filter(|(kind, number)| has_found(*kind, *number)).collect();
        (self.search.scan, self.search.vault) = (None, None);
        self.guide.forget();
    }

    /// Whether that relic is scanned, or that vault finished.
    pub fn has_found(&self, kind: Source, number: u32) -> bool {
        self.search.found.contains(&(kind, number))
    }

    /// The scan that is under way. It ends in [`Event::Scanned`].
    pub fn scan(&self) -> Option<Scan> {
        self.search.scan
    }

    /// The unfinished vault whose door the Rover is at. To enter it, play the dungeon of
    /// [`Expedition::vault`](crate::expedition::Expedition::vault), and keep this landing for the way back.
    pub fn vault(&self) -> Option<u32> {
        self.search.vault
    }

    pub(super) fn look_for_finds(&mut self) {
        self.scan_relic();
        let vault = self.within_reach(Source::Vault).map(|vault| vault.number);
        if let Some(number) = vault.filter(|_| vault != self.search.vault) {
            self.events.push(Event::ReachedVault(number));
            self.search.visited.insert(number);
            self.guide.forget();
        }
        self.search.vault = vault;
    }

    /// Whether all is found that the Rover's upgrades allow.
    #[doc(hidden)]
    pub fn has_nothing_in_reach(&self) -> bool {
        self.wanted().is_empty()
    }

    /// Puts the Rover at the door of the vault, as if it had just come out.
    #[doc(hidden)]
    pub fn come_out_of_vault(&mut self) {
        if let Some(vault) = self.treasures.iter().find(|treasure| treasure.kind == Source::Vault) {
            self.rover = Rover::placed(centre_of(vault.at), self.elements.terrain().bounds(), |tile| {
                self.is_solid(tile)
            });
        }
    }

    /// What the guide may point to. A vault that the player has passed up waits until the last. On a
    /// planet with a landform, an errand or a glyph comes first, and then the relic with the clue.
    pub(super) fn wanted(&self) -> Vec<Treasure> {
        let machine =
            self.next_machine().map(|at| Treasure { kind: Source::Relic, number: 0, at, needs: None });
        let clue = self
            .unfound()
            .find(|find| (find.kind, find.number) == (Source::Relic, 0) && self.kit.meets(find.needs));
        if let Some(first) = machine.or(clue).filter(|_| self.geography.is_some()) {
            return vec![first];
        }
        let (passed_up, fresh): (Vec<_>, Vec<_>) = (self.unfound().filter(|find| self.kit.meets(find.needs)))
            .partition(|left| left.kind == Source::Vault && self.search.visited.contains(&left.number));
        if fresh.is_empty() { passed_up } else { fresh }
    }

    fn scan_relic(&mut self) {
        let step = TICK / SCAN_SECONDS;
        let Some(Treasure { number, at, .. }) = self.within_reach(Source::Relic) else {
            let fading = self.search.scan.map(|scan| Scan { progress: scan.progress - step, ..scan });
            self.search.scan = fading.filter(|scan| scan.progress > 0.0);
            return;
        };
        let done = self.search.scan.filter(|scan| scan.number == number).map_or(0.0, |scan| scan.progress);
        self.search.scan =
            Some(Scan { number, at, progress: done + step }).filter(|scan| scan.progress < 1.0);
        if self.search.scan.is_none() {
            self.search.found.insert((Source::Relic, number));
            self.events.push(Event::Scanned { number, at });
            self.repair(2);
            self.guide.forget();
        }
    }

    fn within_reach(&self, kind: Source) -> Option<Treasure> {
        self.unfound().find(|treasure| {
            let (rover, there) = (self.rover.at, centre_of(treasure.at));
            treasure.kind == kind
                && rover.distance(there) < REACH
                && sight::is_clear(rover, there, |tile| self.is_solid(tile))
                && !self.is_crushing(there)
                && (treasure.needs.is_none()
                    || self.kit.has(Upgrade::HeatShield)
                    || !holds(&self.elements, treasure.at, Liquid::Lava))
        })
    }

    pub(super) fn unfound(&self) -> impl Iterator<Item = Treasure> {
        self.treasures.iter().copied().filter(|treasure| !self.has_found(treasure.kind, treasure.number))
    }
}
