//! All that a player has done in a hunt, and how the events of a landing add to it.

use std::collections::BTreeSet;

use seedscope_core::content::Tile;
use seedscope_core::internal::exploration::{Ending, Geography, Purpose, Upgrade};
use serde::{Deserialize, Serialize};

use super::record::{Aid, Record};
use crate::landing::instruments::Echo;
use crate::landing::log::Encounter;
use crate::landing::questions::signals;
use crate::landing::{Event, Landing};
use crate::space::Site;

/// All that a player has done in one galaxy.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Facts {
    /// Oldest first.
    pub finds: Vec<Find>,
    /// Each landing, oldest first. Their number is the score, and fewer is better.
    pub visits: Vec<Site>,
    pub upgrades: BTreeSet<Upgrade>,
    /// On board.
    pub ore: u32,
    pub wrecks: u32,
    /// The planets on which something was locked, with what it takes.
    pub locks: BTreeSet<(Site, Upgrade)>,
    /// The vault that was entered last, and how many of its glyphs have been touched.
    pub vault: Option<(Site, u32)>,
    /// The numbers of the clues that the map applies.
    pub applied: BTreeSet<usize>,
    /// The suspects that the player has crossed out.
    pub crossed_out: BTreeSet<u32>,
    pub is_calm: bool,
    pub shows_dots: bool,
    /// Of flight, until the hunt was won.
    pub seconds: u32,
    pub aids: BTreeSet<Aid>,
}

impl Facts {
    pub fn record(&self, has_won: bool) -> Record {
        Record { has_won, visits: self.visits.len() as u32, seconds: self.seconds, aids: self.aids.clone() }
    }

    /// The numbers of the finds at `site` that are of some kind.
    pub(super) fn numbers(&self, site: Site, is_of_kind: fn(&Discovery) -> bool) -> BTreeSet<u32> {
        let finds = self.finds.iter().filter(|find| find.site == site && is_of_kind(&find.what));
        finds.map(|find| find.number).collect()
    }

    pub(super) fn has_searched(&self, site: Site) -> bool {
        self.finds.iter().any(|find| find.site == site && find.is_chief_relic())
    }

    pub(super) fn has_opened_vault(&self, site: Site) -> bool {
        self.finds.iter().any(|find| find.site == site && find.what == Discovery::Vault)
    }

    pub(super) fn glyphs_touched(&self, site: Site) -> u32 {
        match self.vault {
            Some((entered, glyphs)) if entered == site => glyphs,
            _ => 0,
        }
    }

    /// Takes in an `event` that is no find.
    pub(super) fn note(&mut self, site: Site, landing: &Landing, event: &Event) {
        match *event {
            Event::Dug(_, Tile::Ore) => self.ore = self.ore.saturating_add(1),
            Event::Encounter(Encounter::Wrecked(_)) => {
                self.ore = 0;
                self.wrecks = self.wrecks.saturating_add(1);
            }
            Event::Encounter(Encounter::TouchedGlyph(glyphs)) => self.vault = Some((site, glyphs)),
            Event::Encounter(Encounter::Pulsed) => {
                for signal in signals(landing) {
                    if signal.kind == Echo::Vault
                        && let Some(upgrade) = signal.lacks
                    {
                        self.locks.insert((site, upgrade));
                    }
                }
            }
            _ => {}
        }
    }
}

/// One discovery. It names no tile, so it stays valid when a planet's sliders are moved.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Find {
    #[serde(flatten)]
    pub site: Site,
    /// Among those of its kind on that planet.
    pub number: u32,
    #[serde(flatten)]
    pub what: Discovery,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Discovery {
    Relic { purpose: Purpose, ending: Ending },
    Vault,
    Species { name: String, description: String },
    Errand,
    Cache,
    Coffer,
}

impl Discovery {
    /// The ore that it pays.
    pub(super) fn worth(&self) -> u32 {
        match self {
            Self::Species { .. } => 1,
            Self::Relic { .. } => 3,
            Self::Errand | Self::Coffer => 4,
            Self::Cache => 8,
            Self::Vault => 10,
        }
    }
}

impl Find {
    /// The find that `event` is, if it is one.
    pub(super) fn of(event: &Event, site: Site, geography: &Geography) -> Option<Self> {
        let found = |number, what| Some(Self { site, number, what });
        match *event {
            Event::Scanned { .. } if geography.is_vault => found(0, Discovery::Vault),
            Event::Scanned { number, at } => {
                let ruin = geography.ruins[geography.ruin_at(at)?];
                found(number, Discovery::Relic { purpose: ruin.purpose, ending: ruin.ending })
            }
            Event::Encounter(Encounter::Studied(number)) => {
                let lifeform = geography.species.get(number as usize)?;
                found(
                    number,
                    Discovery::Species { name: lifeform.name.clone(), description: lifeform.describe() },
                )
            }
            Event::Encounter(Encounter::RanErrand(number)) => found(number, Discovery::Errand),
            Event::Encounter(Encounter::OpenedCache(number)) => found(number, Discovery::Cache),
            Event::Encounter(Encounter::OpenedCoffer(number)) => found(number, Discovery::Coffer),
            _ => None,
        }
    }

    /// Whether it is the relic that holds its planet's clue.
    pub(super) fn is_chief_relic(&self) -> bool {
        self.number == 0 && matches!(self.what, Discovery::Relic { .. })
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        let is_same_kind = std::mem::discriminant(&self.what) == std::mem::discriminant(&other.what);
        is_same_kind && self.site == other.site && self.number == other.number
    }
}
