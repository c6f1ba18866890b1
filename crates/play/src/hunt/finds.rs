//! What happens on a planet, as it bears on the hunt: finds, their pages in the log, and their pay.

use std::cmp::Ordering;

use seedscope_core::content::Tile;
use seedscope_core::content::exploration::{Ending, Purpose};
use serde::{Deserialize, Serialize};

use super::Hunt;
use crate::expedition::{Site, Source};
use crate::landing::{Event, Landing, Worked};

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
}

impl Discovery {
    /// The ore that it pays.
    fn worth(&self) -> u32 {
        match self {
            Self::Species { .. } => 1,
            Self::Relic { .. } => 3,
            Self::Errand => 4,
            Self::Cache => 8,
            Self::Vault => 10,
        }
    }
}

impl Find {
    pub(super) fn is_same(&self, other: &Self) -> bool {
        (self.site, self.number) == (other.site, other.number)
            && std::mem::discriminant(&self.what) == std::mem::discriminant(&other.what)
    }
}

/// A page of the log.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Entry {
    /// "The frozen farm of Vela II".
    pub title: String,
    /// The aliens' words, or a caretaker's. It may be empty.
    pub text: String,
    /// A clue, a hint after a wrong guess, or nothing.
    pub lesson: String,
    pub ore: u32,
}

impl Hunt {
    /// Counts a visit, unless the Rover is only coming back from the vault or from a reload.
    pub fn land(&mut self, site: Site) {
        if self.progress.visits.last() != Some(&site) && !self.is_won() {
            self.progress.visits.push(site);
        }
    }

    /// Gives `landing` the Rover's upgrades, and what earlier visits did there.
    pub fn brief(&self, site: Site, landing: &mut Landing) {
        let numbers = |is_wanted: fn(&Discovery) -> bool| {
            let here = self.progress.finds.iter().filter(|find| find.site == site && is_wanted(&find.what));
            here.map(|find| find.number).collect::<std::collections::BTreeSet<u32>>()
        };
        let (relics, vaults) = (
            numbers(|what| matches!(what, Discovery::Relic { .. })),
            numbers(|what| *what == Discovery::Vault),
        );
        landing.equip(self.kit(), self.progress.is_calm);
        if landing.geography().is_some_and(|geography| geography.is_vault) {
            let glyphs =
                self.progress.vault.filter(|(open, _)| *open == site).map_or(0, |(_, glyphs)| glyphs);
            landing.recall(|_, _| !vaults.is_empty());
            return landing.resume(Default::default(), Worked { glyphs, ..Worked::default() });
        }
        landing
            .recall(|kind, number| if kind == Source::Vault { &vaults } else { &relics }.contains(&number));
        let (errands, caches) = (
            numbers(|what| *what == Discovery::Errand).len() as u32,
            numbers(|what| *what == Discovery::Cache),
        );
        landing.resume(
            numbers(|what| matches!(what, Discovery::Species { .. })),
            Worked { errands, caches, glyphs: 0 },
        );
    }

    /// Whether [`Self::note`] could make anything of `event`.
    pub fn heeds(event: &Event) -> bool {
        use Event::*;
        matches!(
            event,
            Scanned { .. }
                | Studied(_)
                | RanErrand(_)
                | OpenedCache(_)
                | Dug(_, Tile::Ore)
                | Wrecked(_)
                | TouchedGlyph(_)
                | Pulsed
        )
    }

    /// Takes in an `event` of `landing`. Returns the page that it adds to the log, if any.
    pub fn note(&mut self, site: Site, landing: &Landing, event: &Event) -> Option<&Entry> {
        let geography = landing.geography()?;
        let (number, what) = match *event {
            Event::Scanned { .. } if geography.is_vault => (0, Discovery::Vault),
            Event::Scanned { number, at } => {
                let ruin = geography.ruins[geography.ruin_at(at)?];
                (number, Discovery::Relic { purpose: ruin.purpose, ending: ruin.ending })
            }
            Event::Studied(number) => {
                let lifeform = geography.species.get(number as usize)?;
                (number, Discovery::Species { name: lifeform.name.clone(), description: lifeform.describe() })
            }
            Event::RanErrand(number) => (number, Discovery::Errand),
            Event::OpenedCache(number) => (number, Discovery::Cache),
            _ => {
                self.note_other(site, landing, event);
                return None;
            }
        };
        let find = Find { site, number, what };
        if !self.can_exist(site) || self.progress.finds.iter().any(|earlier| earlier.is_same(&find)) {
            return None;
        }
        self.progress.ore = self.progress.ore.saturating_add(find.what.worth());
        self.tell(&find);
        self.progress.finds.push(find);
        self.story.log.last()
    }

    fn note_other(&mut self, site: Site, landing: &Landing, event: &Event) {
        let progress = &mut self.progress;
        match *event {
            Event::Dug(_, Tile::Ore) => progress.ore = progress.ore.saturating_add(1),
            Event::Wrecked(_) => (progress.ore, progress.wrecks) = (0, progress.wrecks.saturating_add(1)),
            Event::TouchedGlyph(glyphs) => progress.vault = Some((site, glyphs)),
            Event::Pulsed => {
                let vaults =
                    landing.signals().into_iter().filter(|signal| signal.kind == crate::landing::Echo::Vault);
                progress.locks.extend(vaults.filter_map(|signal| Some((site, signal.lacks?))));
            }
            _ => {}
        }
    }

    pub(super) fn can_exist(&self, site: Site) -> bool {
        (site.star as usize) < self.galaxy.stars.len() && site.orbit < 10
    }

    pub(super) fn has_found(&self, site: Site, what: fn(&Find) -> bool) -> bool {
        self.progress.finds.iter().any(|find| find.site == site && what(find))
    }

    /// Whether the relic that holds the clue of `site` has been scanned.
    pub fn has_searched(&self, site: Site) -> bool {
        self.has_found(site, |find| find.number == 0 && matches!(find.what, Discovery::Relic { .. }))
    }

    pub fn has_opened_vault(&self, site: Site) -> bool {
        self.has_found(site, |find| find.what == Discovery::Vault)
    }

    /// "Vela II".
    pub fn name_of(&self, site: Site) -> String {
        let star =
            || self.galaxy.stars.get(site.star as usize).map(|star| star.name.clone()).unwrap_or_default();
        self.planets(site.star).into_iter().nth(site.orbit as usize).map_or_else(star, |planet| planet.name)
    }

    /// Writes the page of `find`, and learns what it has to teach.
    pub(super) fn tell(&mut self, find: &Find) {
        let place = self.name_of(find.site);
        let (title, mut lines, mut lesson);
        lesson = String::new();
        match &find.what {
            Discovery::Relic { purpose, ending } => {
                title = format!("The {} {} of {place}", ending.label(), purpose.label());
                if find.number == 0 && find.site == self.home && !self.is_won() {
                    self.story.is_won = true;
                    lines = vec![self.story.chronicle.farewell(&place)];
                } else {
                    lines = vec![
                        self.story.chronicle.of_purpose(*purpose, &place),
                        self.story.chronicle.of_ending(*ending, &place),
                    ];
                    if find.number == 0 && self.suspects().contains(&find.site.star) && !self.is_won() {
                        lesson = self.judge_guess(find.site.star);
                    } else if find.number == 0 {
                        lesson = self.next_clue(&place, &mut lines);
                    }
                }
            }
            Discovery::Vault => {
                (title, lines) = (format!("The vault of {place}"), vec![self.story.chronicle.secret(&place)]);
                lesson = self.next_clue(&place, &mut lines);
            }
            Discovery::Species { name, description } => {
                (title, lines) = (format!("New species: the {name}"), vec![description.clone()])
            }
            Discovery::Errand => {
                if !self.story.tales.contains(&find.site) {
                    self.story.tales.push(find.site);
                }
                let chain = self.story.tales.iter().position(|site| *site == find.site).unwrap_or(0);
                (title, lines) = (
                    format!("A caretaker of {place}"),
                    vec![self.story.chronicle.tale(chain as u32, &place)],
                );
            }
            Discovery::Cache => (title, lines) = (format!("A cache on {place}"), Vec::new()),
        }
        lines.retain(|line| !line.is_empty());
        self.story.log.push(Entry { title, text: lines.join("\n"), lesson, ore: find.what.worth() });
    }

    /// Each clue comes with the next part of the history, which is added to `lines`.
    fn next_clue(&mut self, place: &str, lines: &mut Vec<String>) -> String {
        let Some(clue) = self.mystery.clues.get(self.story.clues).filter(|_| !self.is_won()) else {
            return String::new();
        };
        self.story.clues += 1;
        lines.push(self.story.chronicle.chapter(place));
        format!("Clue {} to their home star: {}", self.story.clues, clue.describe(&self.galaxy))
    }

    /// The hint for someone who has looked for the home world at the suspect `star`, and not found it.
    fn judge_guess(&mut self, star: u32) -> String {
        if star == self.home.star {
            return format!("This is their star, but not their world. That is {}.", self.name_of(self.home));
        }
        self.story.wrong_guesses.insert(star);
        let planets = self.planets(star);
        if let Some(clue) = self.clues().iter().find(|clue| !clue.fits(&self.galaxy, star, &planets)) {
            return format!(
                "This is not their home. Look again at this clue: {}",
                clue.describe(&self.galaxy)
            );
        }
        let comparison = match self.planets(self.home.star).len().cmp(&planets.len()) {
            Ordering::Less => "fewer planets than",
            Ordering::Equal => "as many planets as",
            Ordering::Greater => "more planets than",
        };
        format!(
            "This is not their home. Their star has {comparison} {}.",
            self.galaxy.stars[star as usize].name
        )
    }
}
