//! The finds of a search, and what follows from each: a page of history, and a clue.

use seedscope_core::Streams;
use seedscope_core::content::Galaxy;
use seedscope_core::history::{self, Chapter};
use serde::{Deserialize, Serialize};

use super::clues::{self, Circle};
use crate::space::{Site, Source};

/// The knowledge at which a clue singles out the home star.
const ENOUGH: u32 = 70;
/// What the first, second and later finds on one planet add to it. Any more add nothing. Four relics
/// lead down into the caves, and seven such planets make a game of about 20 minutes.
const RELIC_WORTH: &[u32] = &[4, 3, 2, 2, 1, 1];
const VAULT_WORTH: &[u32] = &[12, 6, 3];

/// One discovery. It names no tile, so it stays valid when a planet's sliders are moved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Find {
    /// A relic or a vault.
    pub kind: Source,
    /// The planet that it is on.
    #[serde(flatten)]
    pub site: Site,
    /// Its number on that planet.
    pub number: u32,
}

/// A page of the log.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Entry {
    /// What was found.
    pub find: Find,
    /// The part of the history that it belongs to.
    pub chapter: Chapter,
    /// A few sentences by the aliens.
    pub text: String,
    /// A circle round the home star. `None` if this find had nothing more to add.
    pub clue: Option<Circle>,
}

#[derive(Clone, Debug)]
pub(super) struct Log {
    /// Oldest first.
    pub entries: Vec<Entry>,
    /// The numbers of the stars that are inside every clue, in order.
    pub candidates: Vec<u32>,
    /// From 0 to `ENOUGH`.
    knowledge: u32,
}

impl Log {
    pub fn new(galaxy: &Galaxy) -> Self {
        Self { entries: Vec::new(), candidates: (0..galaxy.stars.len() as u32).collect(), knowledge: 0 }
    }

    pub fn has(&self, find: Find) -> bool {
        self.entries.iter().any(|entry| entry.find == find)
    }

    pub fn clues(&self) -> impl Iterator<Item = Circle> {
        self.entries.iter().filter_map(|entry| entry.clue)
    }

    pub fn progress(&self) -> f64 {
        f64::from(self.knowledge) / f64::from(ENOUGH)
    }

    pub fn knows_home(&self) -> bool {
        self.knowledge == ENOUGH
    }

    pub fn is_won(&self) -> bool {
        self.entries.iter().any(|entry| entry.chapter == Chapter::Home)
    }

    /// How many finds of `kind` there have been at `site`.
    pub fn count(&self, kind: Source, site: Site) -> usize {
        self.entries.iter().filter(|entry| entry.find.kind == kind && entry.find.site == site).count()
    }

    /// What one more find of `kind` at `site` would add.
    pub fn worth(&self, kind: Source, site: Site) -> u32 {
        let worths = if kind == Source::Vault { VAULT_WORTH } else { RELIC_WORTH };
        worths.get(self.count(kind, site)).copied().unwrap_or(0)
    }

    pub fn record(&mut self, find: Find, home: Site, galaxy: &Galaxy, streams: Streams) {
        let wins = find.kind == Source::Relic && find.site == home && !self.is_won();
        let chapter = match find.kind {
            _ if wins => Chapter::Home,
            Source::Vault => Chapter::Secret,
            Source::Relic => self.chapter_of_the_arc(),
        };
        let told = self.entries.iter().filter(|entry| entry.chapter == chapter).count() as u32;
        let text = history::tell(streams, chapter, told, &galaxy.stars[find.site.star as usize].name);

        let before = self.knowledge;
        self.knowledge = if wins { ENOUGH } else { ENOUGH.min(before + self.worth(find.kind, find.site)) };
        let mut clue = None;
        if self.knowledge > before {
            let mut stream = streams.nested("clue", self.knowledge).stage("centre");
            let circle = clues::draw(galaxy, self.progress(), &mut stream);
            self.candidates.retain(|star| circle.contains(&galaxy.stars[*star as usize]));
            clue = Some(circle);
        }
        self.entries.push(Entry { find, chapter, text, clue });
    }

    /// The chapters share the levels of knowledge equally, so the history keeps pace with the search.
    fn chapter_of_the_arc(&self) -> Chapter {
        let levels = ENOUGH + 1;
        Chapter::ARC[(self.knowledge * Chapter::ARC.len() as u32 / levels) as usize]
    }
}
