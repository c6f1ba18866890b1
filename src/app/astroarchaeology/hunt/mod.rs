//! The hunt, in a galaxy with a mystery: the map with its clues and leads, a planet, and its vault.
//!
//! Each of those is a world of its own, so the screen is left and entered again at every move. The
//! [`SavedHunt`] and a flight that waits at a vault's door last through that.

mod cards;
mod dialogs;
mod map;
mod saved;
#[cfg(test)]
mod tests;
mod visit;

use seedscope_core::content::exploration::Upgrade;
use seedscope_core::params::Value as Setting;
use seedscope_core::{Mode, Recipe};
use seedscope_play::hunt::{Hunt, OFFERS};
use serde_json::{Value, json};

use super::journey::{LOG, MAP, NEW_GALAXY};
use super::{ENTER_VAULT, galaxy_of, new_galaxy};
use crate::app::shared::{Action, Button, Dialog, Frame, Input, Key, Screen, Session, Sound, Transition};
use crate::view::Surface;
use dialogs::Page;
use map::HuntMap;
use saved::SavedHunt;
pub use saved::unfinished;
use visit::Visit;

const WORKSHOP: Action = Action::Own("workshop");
const CLOSE: Action = Action::Own("close");
const CALM: Action = Action::Own("calm");
const DOTS: Action = Action::Own("dots");
const PULSE: Action = Action::Own("pulse");

#[derive(Default)]
pub struct Hunting {
    hunt: Option<SavedHunt>,
    phase: Phase,
    /// What is open over the game.
    page: Option<Page>,
    /// The planet that the Rover has left for its vault.
    waiting: Option<Box<Visit>>,
}

#[derive(Default)]
enum Phase {
    #[default]
    Away,
    /// Over the galaxy or a system.
    Map(Box<HuntMap>),
    /// On a planet or in its vault.
    Visit(Box<Visit>),
}

impl Hunting {
    /// Whether `recipe` is, or lies in, a galaxy with a mystery.
    pub fn plays(recipe: &Recipe) -> bool {
        recipe.value("mystery") == Some(&Setting::Switch(true))
    }

    /// The planet that `recipe` lies under, if it is the inside of a vault.
    pub fn planet_above(recipe: &Recipe) -> Option<Recipe> {
        let is_vault = recipe.value("vault") == Some(&Setting::Switch(true));
        recipe.clone().with("vault", "false").ok().filter(|_| is_vault)
    }

    fn begin(&mut self, session: &mut Session, was_in_vault: bool) -> Option<()> {
        let recipe = session.world.as_ref()?.recipe.clone();
        if !self.hunt.as_ref().is_some_and(|saved| saved.hunt.covers(&recipe)) {
            (self.hunt, self.waiting) = (SavedHunt::resume(&recipe, session), None);
        }
        let saved = self.hunt.as_mut()?;
        saved.note_place(&recipe, session);
        if session.world.as_ref()?.content.tile_map().is_none() {
            (self.phase, self.waiting) = (Phase::Map(Box::new(HuntMap::new(&saved.hunt, session))), None);
            return Some(());
        }
        let visit = match self.waiting.take_if(|visit| visit.recipe == recipe) {
            Some(mut visit) => {
                visit.take_up(&saved.hunt, session);
                visit
            }
            None => Box::new(Visit::new(saved, session, was_in_vault)?),
        };
        self.phase = Phase::Visit(visit);
        Some(())
    }

    fn enter_vault(&mut self, session: &mut Session) -> Option<Transition> {
        self.save(session);
        let Phase::Visit(visit) = &self.phase else { return None };
        let inside = visit.flight.landing.vault().and(visit.recipe.clone().with("vault", "true").ok())?;
        if let Phase::Visit(visit) = std::mem::take(&mut self.phase) {
            self.waiting = Some(visit);
        }
        Some(Transition::Travel(inside, Mode::Play))
    }

    /// Changes the hunt, and lets what is on show follow.
    fn change(&mut self, session: &mut Session, edit: impl FnOnce(&mut Hunt)) -> Option<()> {
        let saved = self.hunt.as_mut()?;
        saved.change(session, edit);
        match &mut self.phase {
            Phase::Visit(visit) => visit.equip(&saved.hunt),
            Phase::Map(map) => map.refresh(&saved.hunt),
            Phase::Away => {}
        }
        Some(())
    }

    fn buy(&mut self, session: &mut Session, upgrade: Upgrade) -> Option<()> {
        let mut is_bought = false;
        self.change(session, |hunt| is_bought = hunt.buy(upgrade));
        session.sounds.push(if is_bought { Sound::PICKUP } else { Sound::DENIED });
        Some(())
    }

    fn toggle_page(&mut self, page: Page) {
        self.page = Some(page).filter(|_| self.page != Some(page));
    }

    fn aim(&self) -> Option<String> {
        match &self.phase {
            Phase::Map(map) => Some(map.aim.clone()),
            Phase::Visit(visit) => Some(visit.aim(&self.hunt.as_ref()?.hunt)),
            Phase::Away => None,
        }
    }
}

impl Screen for Hunting {
    fn enter(&mut self, session: &mut Session) -> Transition {
        let was_in_vault = self.hunt.as_ref().is_some_and(|saved| saved.is_in_vault);
        self.begin(session, was_in_vault).map_or(Transition::Switch(Mode::Workbench), |()| Transition::Stay)
    }

    fn save(&mut self, session: &mut Session) {
        if let Phase::Visit(visit) = &mut self.phase {
            visit.flight.save(session);
        }
    }

    fn leave(&mut self, session: &mut Session, _: Mode) {
        self.save(session);
        (self.phase, self.page) = (Phase::Away, None);
    }

    fn action_for(&self, key: Key) -> Option<Action> {
        match (key, &self.phase) {
            (Key::Escape, _) if self.page.is_some() => Some(CLOSE),
            (Key::Char('h') | Key::Pause, _) => Some(LOG),
            (Key::Char('r'), _) => Some(WORKSHOP),
            (Key::Char('g'), _) => Some(MAP),
            _ if self.page.is_some() => None,
            // One key should not end a visit by surprise.
            (Key::Escape, Phase::Visit(_)) => Some(LOG),
            (Key::Char('e'), Phase::Visit(_)) => Some(ENTER_VAULT),
            (Key::Char('f'), Phase::Visit(_)) => Some(DOTS),
            _ => None,
        }
    }

    fn act(&mut self, session: &mut Session, action: Action) -> Option<Transition> {
        if let Some(offer) = OFFERS.iter().find(|offer| Action::Own(offer.upgrade.key()) == action) {
            return self.buy(session, offer.upgrade).map(|()| Transition::Stay);
        }
        match (action, &mut self.phase) {
            (LOG, _) => self.toggle_page(Page::Log),
            (WORKSHOP, _) => self.toggle_page(Page::Workshop),
            (CLOSE, _) => self.page = None,
            (Action::Hold, Phase::Visit(_)) => self.page = self.page.or(Some(Page::Log)),
            (CALM, _) => self.change(session, |hunt| hunt.progress.is_calm ^= true)?,
            (DOTS, _) => self.change(session, |hunt| hunt.progress.shows_dots ^= true)?,
            (MAP, phase) => {
                if let Phase::Visit(visit) = phase {
                    visit.flight.lift_off();
                }
                return Some(Transition::Travel(galaxy_of(session)?, Mode::Play));
            }
            (NEW_GALAXY, _) => return new_galaxy(session),
            (ENTER_VAULT, _) => return self.enter_vault(session),
            (PULSE, Phase::Visit(visit)) => visit.flight.wants_pulse = true,
            (Action::Bot, Phase::Visit(visit)) => {
                (visit.flight.has_autopilot, self.page) = (!visit.flight.has_autopilot, None)
            }
            (_, Phase::Map(map)) => return map.act(self.hunt.as_mut()?, session, action),
            _ => return None,
        }
        Some(Transition::Stay)
    }

    fn find_star(&mut self, session: &mut Session, name: &str) {
        if let Phase::Map(map) = &mut self.phase {
            map.picker.find(session, name);
        }
    }

    fn world_changed(&mut self, session: &mut Session) -> Transition {
        let (Some(world), Some(saved)) = (&session.world, &self.hunt) else { return Transition::Stay };
        let goes_on = match &mut self.phase {
            Phase::Visit(visit) => saved.hunt.covers(&world.recipe) && visit.reshape(&saved.hunt, session),
            _ => false,
        };
        if goes_on { Transition::Stay } else { Transition::Switch(Mode::Play) }
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        let Some(saved) = self.hunt.as_mut().filter(|_| self.page.is_none()) else { return Transition::Stay };
        match &mut self.phase {
            Phase::Map(map) => return map.update(saved, session, frame),
            Phase::Visit(visit) => {
                let was_won = saved.hunt.is_won();
                visit.update(saved, session, frame);
                if saved.hunt.is_won() && !was_won {
                    self.page = Some(Page::Won);
                }
            }
            Phase::Away => {}
        }
        Transition::Stay
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &mut Session, input: &Input, _: usize) {
        match (&mut self.phase, &self.hunt) {
            (Phase::Map(map), Some(saved)) => map.draw(surface, session, input, &saved.hunt),
            (Phase::Visit(visit), Some(saved)) => visit.draw(surface, session, input, &saved.hunt),
            _ => {}
        }
    }

    fn buttons(&self, session: &Session) -> Vec<Button> {
        let Some(SavedHunt { hunt, .. }) = &self.hunt else { return Vec::new() };
        let log = Button::new("Log", LOG).titled("What you have found, and the settings (H)");
        let workshop = Button::new("Workshop", WORKSHOP).titled("Buy upgrades with ore (R)");
        match &self.phase {
            Phase::Visit(visit) => {
                let map = Button::new("Map", MAP).titled("Lift off for the galaxy map (G)");
                let pulse = Button::new("Pulse", PULSE).titled("Show directions, and frighten hunters (Q)");
                let mut buttons = vec![map, log, workshop, pulse];
                // A narrow screen has these in the log only.
                if session.viewport.x > 1000.0 {
                    buttons.extend(dialogs::aids(hunt, Some(visit.flight.has_autopilot)));
                }
                if visit.flight.landing.vault().is_some() {
                    buttons.push(
                        Button::new("Enter the vault", ENTER_VAULT).titled("Go into the vault (E)").primary(),
                    );
                }
                buttons
            }
            Phase::Map(map) => {
                [log, workshop, dialogs::calm(hunt)].into_iter().chain(map.list_button(hunt)).collect()
            }
            Phase::Away => Vec::new(),
        }
    }

    fn dialog(&self, _: &Session) -> Option<Dialog> {
        let autopilot =
            if let Phase::Visit(visit) = &self.phase { Some(visit.flight.has_autopilot) } else { None };
        Some(dialogs::of(self.page?, &self.hunt.as_ref()?.hunt, autopilot))
    }

    fn message(&self, _: &Session) -> Option<String> {
        match &self.phase {
            Phase::Map(map) => Some(map.message()),
            Phase::Visit(visit) => visit.message().or_else(|| self.aim()),
            Phase::Away => None,
        }
    }

    fn report(&self, session: &Session, state: &mut Value) {
        let Some(SavedHunt { hunt, .. }) = &self.hunt else { return };
        state["expedition"] = json!({
            "aim": self.aim(),
            "finds": hunt.log().len(),
            "candidates": hunt.candidates().len(),
            "won": hunt.is_won(),
            "clues": Vec::from_iter(hunt.clues().iter().map(|clue| clue.describe(hunt.galaxy()))),
            "visits": hunt.progress.visits.len(),
            "ore": hunt.progress.ore,
            "upgrades": hunt.progress.upgrades,
        });
        match &self.phase {
            Phase::Map(map) => state["targets"] = map.targets(session),
            Phase::Visit(visit) => visit.flight.report(state),
            Phase::Away => {}
        }
    }

    fn is_steered(&self) -> bool {
        matches!(self.phase, Phase::Visit(_))
    }

    fn is_pointing(&self) -> bool {
        matches!(&self.phase, Phase::Map(map) if map.is_pointing())
    }
}
