//! What follows from the finds: the pages of the log, the clues, and whether the hunt is won.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use seedscope_core::internal::exploration::Chronicle;
use seedscope_core::internal::exploration::{Clue, Ending, Purpose};

use super::case::Case;
use super::facts::{Discovery, Find};
use crate::space::Site;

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

/// How the title of a page about an animal begins.
pub(super) const NEW_SPECIES: &str = "New species";

#[derive(Clone, Debug)]
pub(super) struct Story {
    pub log: Vec<Entry>,
    pub wrong_guesses: BTreeSet<u32>,
    /// The aliens' last words, once the hunt is won.
    pub farewell: Option<String>,
    chronicle: Chronicle,
    clues_found: usize,
    /// The planets whose caretakers have begun a tale, in that order.
    tales: Vec<Site>,
}

/// A page of the log, while it is being written.
struct Page {
    title: String,
    lines: Vec<String>,
    lesson: String,
}

impl Page {
    fn new(title: String, lines: Vec<String>) -> Self {
        Self { title, lines, lesson: String::new() }
    }
}

impl Story {
    pub fn new(case: &Case) -> Self {
        Self {
            log: Vec::new(),
            wrong_guesses: BTreeSet::new(),
            farewell: None,
            chronicle: Chronicle::new(case.recipe.streams, case.mystery.history),
            clues_found: 0,
            tales: Vec::new(),
        }
    }

    /// Those that have been found.
    pub fn clues<'a>(&self, case: &'a Case) -> &'a [Clue] {
        &case.mystery.clues[..self.clues_found]
    }

    /// None, until all the clues that the map can apply are found.
    pub fn suspects<'a>(&self, case: &'a Case) -> &'a [u32] {
        let is_narrowed = case.mystery.clues[self.clues_found..].iter().all(|clue| !clue.is_on_the_map());
        if is_narrowed { &case.mystery.suspects } else { &[] }
    }

    /// Writes the page of `find`, and learns what it has to teach.
    pub fn tell(&mut self, find: &Find, case: &Case) {
        let place = case.name_of(find.site);
        let mut page = match &find.what {
            Discovery::Relic { purpose, ending } => self.relic_page(find, *purpose, *ending, &place, case),
            Discovery::Vault => {
                let mut page =
                    Page::new(format!("The vault of {place}"), vec![self.chronicle.secret(&place)]);
                self.add_clue(&mut page, &place, case);
                page
            }
            Discovery::Species { name, description } => {
                Page::new(format!("{NEW_SPECIES}: the {name}"), vec![description.clone()])
            }
            Discovery::Errand => {
                let tale = self.tale_of(find.site);
                Page::new(format!("A caretaker of {place}"), vec![self.chronicle.tale(tale, &place)])
            }
            Discovery::Cache => Page::new(format!("A cache on {place}"), Vec::new()),
            Discovery::Coffer => Page::new(format!("A coffer in the quarters of {place}"), Vec::new()),
        };
        page.lines.retain(|line| !line.is_empty());
        self.log.push(Entry {
            title: page.title,
            text: page.lines.join("\n"),
            lesson: page.lesson,
            ore: find.what.worth() * case.pay_times(find.site),
        });
    }

    /// A planet's chief relic wins on the home world, is a guess at a suspect, and is a clue anywhere else.
    fn relic_page(
        &mut self,
        find: &Find,
        purpose: Purpose,
        ending: Ending,
        place: &str,
        case: &Case,
    ) -> Page {
        let title = format!("The {} {} of {place}", ending.label(), purpose.label());
        let counts = find.is_chief_relic() && self.farewell.is_none();
        if counts && find.site == case.home {
            let farewell = self.farewell.insert(self.chronicle.farewell(place));
            return Page::new(title, vec![farewell.clone()]);
        }
        let lines = vec![self.chronicle.of_purpose(purpose, place), self.chronicle.of_ending(ending, place)];
        let mut page = Page::new(title, lines);
        if counts && self.suspects(case).contains(&find.site.star) {
            page.lesson = self.judge_guess(find.site.star, case);
        } else if counts {
            self.add_clue(&mut page, place, case);
        }
        page
    }

    /// The number of the tale that the caretakers of `site` tell.
    fn tale_of(&mut self, site: Site) -> u32 {
        if let Some(number) = self.tales.iter().position(|teller| *teller == site) {
            return number as u32;
        }
        self.tales.push(site);
        self.tales.len() as u32 - 1
    }

    /// Each clue comes with the next part of the history.
    fn add_clue(&mut self, page: &mut Page, place: &str, case: &Case) {
        if self.farewell.is_none()
            && let Some(clue) = case.mystery.clues.get(self.clues_found)
        {
            self.clues_found += 1;
            page.lines.push(self.chronicle.chapter(place));
            page.lesson =
                format!("Clue {} to their home star: {}", self.clues_found, clue.describe(&case.galaxy));
        }
    }

    /// The hint for someone who has looked for the home world at the suspect `star`, and not found it.
    fn judge_guess(&mut self, star: u32, case: &Case) -> String {
        let galaxy = &case.galaxy;
        if star == case.home.star {
            return format!("This is their star, but not their world. That is {}.", case.name_of(case.home));
        }
        self.wrong_guesses.insert(star);
        let planets = case.planets(star);
        if let Some(clue) = self.clues(case).iter().find(|clue| !clue.fits(galaxy, star, &planets)) {
            return format!("This is not their home. Look again at this clue: {}", clue.describe(galaxy));
        }
        let comparison = match case.planets(case.home.star).len().cmp(&planets.len()) {
            Ordering::Less => "fewer planets than",
            Ordering::Equal => "as many planets as",
            Ordering::Greater => "more planets than",
        };
        format!("This is not their home. Their star has {comparison} {}.", galaxy.stars[star as usize].name)
    }
}
