//! One player's hunt, and all that can be done with it.

use std::collections::BTreeSet;

use seedscope_core::content::{Galaxy, Planet, Tile};
use seedscope_core::internal::exploration::{Clue, Upgrade};
use seedscope_core::{Error, Link, Mode, Recipe, View};

use super::case::Case;
use super::challenge::Challenge;
use super::facts::{Discovery, Facts, Find};
use super::leads::{self, Lead};
use super::record::{Aid, Record};
use super::save::{self, Bookmark};
use super::story::{Entry, Story};
use crate::landing::briefing::{equip, resume};
use crate::landing::log::Encounter;
use crate::landing::planet::Worked;
use crate::landing::questions::parts;
use crate::landing::tables::upgrades::{Kit, OFFERS, Offer};
use crate::landing::{Event, Landing};
use crate::space::{GalaxyRecipe, Site, Source};
use crate::stored::SaveError;

/// One player's hunt in one galaxy.
#[derive(Clone, Debug)]
pub struct Hunt {
    pub progress: Facts,
    pub bookmark: Bookmark,
    pub to_beat: Option<Challenge>,
    case: Case,
    story: Story,
}

impl Hunt {
    /// Every hunt's key in the storage begins so.
    pub const PREFIX: &str = "seedscope.hunt.";

    /// A fresh hunt in the galaxy that `recipe` is or lies in. `None` if that has no mystery.
    pub fn new(recipe: &Recipe) -> Option<Self> {
        let case = Case::of(recipe)?;
        Some(Self {
            progress: Facts::default(),
            bookmark: Bookmark::default(),
            to_beat: None,
            story: Story::new(&case),
            case,
        })
    }

    // The galaxy.

    /// Whether `recipe` is this galaxy or lies in it.
    pub fn covers(&self, recipe: &Recipe) -> bool {
        self.case.recipe.covers(recipe)
    }

    pub fn galaxy(&self) -> &Galaxy {
        &self.case.galaxy
    }

    /// The galaxy's recipe.
    pub fn recipe(&self) -> &Recipe {
        &self.case.recipe.recipe
    }

    /// What any star's card shows.
    pub fn planets(&self, star: u32) -> Vec<Planet> {
        self.case.planets(star)
    }

    /// The planet of `star` on which the aliens built most. If this is their star, it is their home.
    pub fn chief_planet(&self, star: u32) -> Site {
        self.case.chief_planet(star)
    }

    /// "Vela II".
    pub fn name_of(&self, site: Site) -> String {
        self.case.name_of(site)
    }

    /// The recipe of the planet at `site`, with the landform that its card shows.
    pub fn planet(&self, site: Site) -> Result<Recipe, Error> {
        self.case.recipe.planet(site)?.with("landform", "auto")
    }

    /// "The Dimming".
    pub fn history(&self) -> &'static str {
        self.case.mystery.history.label()
    }

    // What the player knows.

    pub fn log(&self) -> &[Entry] {
        &self.story.log
    }

    /// Those that have been found.
    pub fn clues(&self) -> &[Clue] {
        self.story.clues(&self.case)
    }

    pub fn clues_in_all(&self) -> usize {
        self.case.mystery.clues.len()
    }

    /// How many there are still to find. After the win, no find tells one.
    pub fn clues_left(&self) -> usize {
        if self.is_won() { 0 } else { self.clues_in_all() - self.clues().len() }
    }

    /// The clues that the map could apply, with their numbers.
    pub fn map_clues(&self) -> impl Iterator<Item = (usize, Clue)> {
        self.clues().iter().copied().enumerate().filter(|(_, clue)| clue.is_on_the_map())
    }

    pub fn apply_all_clues(&mut self) {
        self.progress.applied = self.map_clues().map(|(number, _)| number).collect();
    }

    /// The stars that fit the clues which the player has applied.
    pub fn candidates(&self) -> Vec<u32> {
        let mut stars: Vec<u32> = (0..self.galaxy().stars.len() as u32).collect();
        for (number, clue) in self.map_clues() {
            if self.progress.applied.contains(&number) {
                stars.retain(|star| clue.fits(self.galaxy(), *star, &[]));
            }
        }
        stars
    }

    /// The handful that the map's clues leave, once those are all found. Until then, none.
    pub fn suspects(&self) -> &[u32] {
        self.story.suspects(&self.case)
    }

    /// Whether the player knows `star` for a suspect, or for the home.
    pub fn may_be_home(&self, star: u32) -> bool {
        self.suspects().contains(&star) || (self.is_won() && star == self.case.home.star)
    }

    pub fn is_home(&self, site: Site) -> bool {
        site == self.case.home
    }

    pub fn was_wrong_guess(&self, star: u32) -> bool {
        self.story.wrong_guesses.contains(&star)
    }

    pub fn is_won(&self) -> bool {
        self.farewell().is_some()
    }

    /// What the relic of the home world says, once it has been scanned.
    pub fn farewell(&self) -> Option<&str> {
        self.story.farewell.as_deref()
    }

    /// The safest first. They change with each planet that is searched, and favour landforms not yet seen.
    pub fn leads(&self) -> Vec<Lead> {
        leads::choose(&self.case, &self.progress)
    }

    /// Whether the relic that holds the clue of `site` has been scanned.
    pub fn has_searched(&self, site: Site) -> bool {
        self.progress.has_searched(site)
    }

    pub fn has_opened_vault(&self, site: Site) -> bool {
        self.progress.has_opened_vault(site)
    }

    /// The vaults that were seen to be locked and are not finished, with what each needs.
    pub fn locked_vaults(&self) -> impl Iterator<Item = (Site, Upgrade)> {
        self.progress.locks.iter().copied().filter(|(site, _)| !self.has_opened_vault(*site))
    }

    // The workshop.

    pub fn kit(&self) -> Kit {
        self.progress.upgrades.iter().copied().collect()
    }

    pub fn can_buy(&self, offer: Offer) -> bool {
        self.progress.ore >= offer.price && !self.progress.upgrades.contains(&offer.upgrade)
    }

    pub fn can_buy_any(&self) -> bool {
        OFFERS.iter().any(|offer| self.can_buy(*offer))
    }

    /// True if it was bought.
    pub fn buy(&mut self, upgrade: Upgrade) -> bool {
        let offer = OFFERS.into_iter().find(|offer| offer.upgrade == upgrade);
        let Some(offer) = offer.filter(|offer| self.can_buy(*offer)) else { return false };
        self.progress.ore -= offer.price;
        self.progress.upgrades.insert(upgrade);
        true
    }

    // On a planet.

    /// Counts a visit, unless the Rover is only coming back from the vault or from a reload.
    pub fn land(&mut self, site: Site) {
        if self.progress.visits.last() != Some(&site) && !self.is_won() {
            self.progress.visits.push(site);
        }
    }

    /// Gives `landing` the Rover's upgrades, and what earlier visits did there.
    pub fn brief(&self, site: Site, landing: &mut Landing) {
        let facts = &self.progress;
        equip(landing, self.kit(), facts.is_calm);
        if parts(landing).is_in_vault {
            landing.recall(|_, _| facts.has_opened_vault(site));
            resume(
                landing,
                BTreeSet::new(),
                Worked { glyphs: facts.glyphs_touched(site), ..Worked::default() },
            );
            return;
        }
        let relics = facts.numbers(site, |what| matches!(what, Discovery::Relic { .. }));
        let vaults = facts.numbers(site, |what| *what == Discovery::Vault);
        let species = facts.numbers(site, |what| matches!(what, Discovery::Species { .. }));
        let errands = facts.numbers(site, |what| *what == Discovery::Errand);
        let caches = facts.numbers(site, |what| *what == Discovery::Cache);
        let coffers = facts.numbers(site, |what| *what == Discovery::Coffer);
        landing.recall(|kind, number| match kind {
            Source::Relic => relics.contains(&number),
            Source::Vault => vaults.contains(&number),
        });
        resume(landing, species, Worked { errands: errands.len() as u32, caches, coffers, glyphs: 0 });
    }

    /// Whether [`Self::note`] could make anything of `event`.
    pub fn heeds(event: &Event) -> bool {
        use Encounter::*;
        match event {
            Event::Scanned { .. } | Event::Dug(_, Tile::Ore) => true,
            Event::Encounter(encounter) => {
                matches!(
                    encounter,
                    Studied(_)
                        | RanErrand(_)
                        | OpenedCache(_)
                        | OpenedCoffer(_)
                        | Wrecked(_)
                        | TouchedGlyph(_)
                        | Pulsed
                )
            }
            _ => false,
        }
    }

    /// Takes in an `event` of `landing`. Returns the page that it adds to the log, if any.
    pub fn note(&mut self, site: Site, landing: &Landing, event: &Event) -> Option<&Entry> {
        let geography = parts(landing).geography?;
        let Some(find) = Find::of(event, site, geography) else {
            self.progress.note(site, landing, event);
            return None;
        };
        let is_repeat = self.progress.finds.iter().any(|earlier| earlier.is_same(&find));
        if is_repeat || !site.can_exist_in(self.galaxy()) {
            return None;
        }
        let pay = find.what.worth() * self.case.pay_times(site);
        self.progress.ore = self.progress.ore.saturating_add(pay);
        self.story.tell(&find, &self.case);
        self.progress.finds.push(find);
        self.story.log.last()
    }

    // Against others.

    pub fn record(&self) -> Record {
        self.progress.record(self.is_won())
    }

    /// Marks the hunt, unless it is won already.
    pub fn note_aid(&mut self, aid: Aid) {
        if !self.is_won() {
            self.progress.aids.insert(aid);
        }
    }

    /// Counts a second of flight over `planet`, and marks the hunt if that was made easier.
    pub fn note_second(&mut self, planet: &Recipe) {
        if self.is_won() {
            return;
        }
        self.progress.seconds = self.progress.seconds.saturating_add(1);
        if self.progress.is_calm {
            self.note_aid(Aid::Calm);
        }
        let promised = Site::of(planet).and_then(|site| self.planet(site).ok());
        if promised != planet.clone().with("vault", "false").ok() {
            self.note_aid(Aid::Sliders);
        }
    }

    /// The link that starts this galaxy from its beginning, with this hunt to beat if it has begun.
    pub fn link_to_beat(&self) -> String {
        let own = Challenge { record: self.record(), route: self.progress.visits.clone() };
        let view = if own.route.is_empty() { View::new(Mode::Play, None) } else { own.view(&self.case) };
        Link::write(self.recipe(), &view)
    }

    /// As much of the challenge in `view` as can be read, and a notice about the rest.
    pub fn read_challenge(&self, view: &View) -> (Option<Challenge>, Option<&'static str>) {
        Challenge::read(view, &self.case)
    }

    /// The view that brought the hunt to beat.
    pub fn view_to_beat(&self) -> Option<View> {
        self.to_beat.as_ref().map(|challenge| challenge.view(&self.case))
    }

    /// Goes back to the beginning. Whoever has seen the answer still knows it.
    pub fn start_over(&mut self) {
        let knows_answer = self.is_won() || self.progress.aids.contains(&Aid::Look);
        self.progress =
            Facts { aids: knows_answer.then_some(Aid::Look).into_iter().collect(), ..Facts::default() };
        self.bookmark.left_at = None;
        self.story = Story::new(&self.case);
    }

    // Saves.

    /// The name to store a hunt under: the same for a galaxy and for all that lies in it.
    pub fn storage_key(recipe: &Recipe) -> String {
        GalaxyRecipe::of(recipe).storage_key(Self::PREFIX)
    }

    /// This hunt as one line of JSON.
    pub fn save(&self) -> String {
        save::write(&self.case, &self.bookmark, &self.progress, self.to_beat.as_ref())
    }

    /// Replaces this hunt's progress with what [`Self::save`] wrote. An error leaves it as it was.
    pub fn restore(&mut self, text: &str) -> Result<(), SaveError> {
        let save = save::read(text, &self.case)?;
        self.progress = save.hunt;
        self.bookmark = save.bookmark;
        self.to_beat = save.to_beat;
        self.story = Story::new(&self.case);
        for find in &self.progress.finds {
            self.story.tell(find, &self.case);
        }
        Ok(())
    }
}
