//! A flight as part of a hunt: its finds go into the log, and their words appear without stopping it.

use std::collections::VecDeque;

use seedscope_core::Recipe;
use seedscope_play::expedition::Site;
use seedscope_play::hunt::{Entry, Hunt, OFFERS};
use seedscope_play::landing::{Echo, Event};

use super::super::flight::Flight;
use super::{Hunting, SavedHunt};
use crate::app::shared::{Frame, Input, Session};
use crate::view::games::astroarchaeology::{hunt_hud, star_map};
use crate::view::{Surface, hud};

pub struct Visit {
    pub flight: Flight,
    pub recipe: Recipe,
    site: Site,
    /// The pages that are still to be shown, and for how long the first has been.
    pages: VecDeque<Entry>,
    page_age: f32,
    has_searched: bool,
}

impl Visit {
    pub fn new(saved: &mut SavedHunt, session: &mut Session, was_in_vault: bool) -> Option<Self> {
        let world = session.world.as_ref()?;
        let (recipe, site) = (world.recipe.clone(), Site::of(&world.recipe)?);
        let mut flight = Flight::new(session)?;
        if was_in_vault && saved.hunt.progress.visits.last() == Some(&site) {
            flight.come_out_of_vault();
        }
        saved.change(session, |hunt| hunt.land(site));
        let mut visit =
            Self { flight, recipe, site, pages: VecDeque::new(), page_age: 0.0, has_searched: false };
        visit.take_up(&saved.hunt, session);
        Some(visit)
    }

    /// Brings the flight up to the hunt, and the picture of the planet up to the flight.
    pub fn take_up(&mut self, hunt: &Hunt, session: &mut Session) {
        self.recall(hunt);
        self.flight.show_digging(session);
    }

    /// Flies on in a planet that a slider has changed. False if it has gone into its vault, or out.
    pub fn reshape(&mut self, hunt: &Hunt, session: &mut Session) -> bool {
        let Some(world) = &session.world else { return false };
        let is_same_side =
            Hunting::planet_above(&world.recipe).is_some() == Hunting::planet_above(&self.recipe).is_some();
        self.recipe = world.recipe.clone();
        self.flight.reshape(session);
        self.recall(hunt);
        is_same_side
    }

    fn recall(&mut self, hunt: &Hunt) {
        hunt.brief(self.site, &mut self.flight.landing);
        self.has_searched = hunt.has_searched(self.site);
        self.equip(hunt);
    }

    pub fn equip(&mut self, hunt: &Hunt) {
        self.flight.landing.equip(hunt.kit(), hunt.progress.is_calm);
        self.flight.shows_dots = hunt.progress.shows_dots;
    }

    pub fn update(&mut self, saved: &mut SavedHunt, session: &mut Session, frame: &mut Frame<'_>) {
        let could_buy = |hunt: &Hunt| OFFERS.iter().any(|offer| hunt.can_buy(*offer));
        for event in self.flight.update(session, frame).into_iter().filter(Hunt::heeds) {
            let (before, ore) = (could_buy(&saved.hunt), saved.hunt.progress.ore);
            saved.change(session, |hunt| {
                self.pages.extend(hunt.note(self.site, &self.flight.landing, &event).cloned())
            });
            self.has_searched = saved.hunt.has_searched(self.site);
            self.flight.show_gain(saved.hunt.progress.ore.saturating_sub(ore));
            if could_buy(&saved.hunt) && !before {
                self.flight
                    .hints
                    .say_next("There is ore enough for an upgrade: open the Workshop.".to_owned());
            }
            if matches!(event, Event::Wrecked(_)) {
                self.flight
                    .hints
                    .say(format!("The Rover is lost, with {ore} ore. Its clues and upgrades are safe."));
            }
        }
        // Pages hurry while others wait. All of them stay in the log.
        self.page_age += frame.seconds * (0.5 + 0.5 * self.pages.len() as f32);
        if self.pages.front().is_none_or(|page| self.page_age > seconds_to_read(page)) {
            (_, self.page_age) = (self.pages.pop_front(), 0.0);
        }
    }

    /// What to do next, in a sentence.
    pub fn aim(&self, hunt: &Hunt) -> String {
        let landing = &self.flight.landing;
        let is_vault = landing.geography().is_some_and(|geography| geography.is_vault);
        let has_vault = hunt.clues().len() < hunt.clues_in_all()
            && landing.signals().iter().any(|signal| signal.kind == Echo::Vault && signal.lacks.is_some());
        let aim = match landing.errand() {
            _ if is_vault && hunt.has_opened_vault(self.site) => {
                "The core is read. Leave for the planet or the map."
            }
            _ if is_vault => "Touch each ring's glyph to open its seal, and scan the core.",
            Some(errand) => return errand,
            None if hunt.is_won() => "You have found their home, and the galaxy is yours to roam.",
            None if self.has_searched && has_vault => {
                "The vault here holds another clue. Ore buys what it needs."
            }
            None if self.has_searched => "Dig for ore and search the other ruins, or go on by the map.",
            None if hunt.suspects().contains(&self.site.star) => {
                "Is this their home? The chief relic will tell."
            }
            None => "Find the relic with the clue. A pulse gives its direction.",
        };
        aim.to_owned()
    }

    pub fn message(&self) -> Option<String> {
        let page = self.pages.front().map(|page| format!("{}. {} {}", page.title, page.text, page.lesson));
        page.or_else(|| self.flight.hints.message().map(str::to_owned))
    }

    pub fn draw(&mut self, surface: &mut dyn Surface, session: &Session, input: &Input, hunt: &Hunt) {
        let viewport = session.viewport;
        self.flight.draw(surface, session, input, None);
        let room = viewport.x - 2.0 * hud::MARGIN - hud::minimap_side(viewport) - 22.0;
        let progress = hunt.clues().len() as f32 / hunt.clues_in_all() as f32;
        let top = star_map::draw_aim(surface, &self.aim(hunt), progress, room);
        let top = hunt_hud::draw_gauges(surface, top + 6.0, &self.flight.landing, hunt);
        if let Some(page) = self.pages.front() {
            let opacity = (4.0 * self.page_age).min(2.0 * (seconds_to_read(page) - self.page_age));
            hunt_hud::draw_page(surface, top + 6.0, viewport, page, opacity);
        }
    }
}

fn seconds_to_read(page: &Entry) -> f32 {
    3.5 + (page.text.len() + page.lesson.len()) as f32 / 15.0
}
