//! Astroarchaeology: from the map of the stars down to a planet, into a vault and back. This screen
//! plays a galaxy without a mystery; [`hunt`] plays one that has.
//!
//! Each of those is a world of its own, so the screen is left and entered again at every move. The
//! [`Journey`] and a flight that waits at a vault's door last through that.

mod flight;
mod hints;
pub mod hunt;
mod journey;
mod saves;
mod sounds;
mod star_map;
#[cfg(test)]
mod tests;
mod vault;

use seedscope_core::{Family, Mode, Recipe};
use seedscope_play::expedition::{Site, Source};
use seedscope_play::fluky::{Descent, Outcome, Run};
use seedscope_play::landing::Event;
use serde_json::Value;

use super::fluky::level::{Level, RETRY};
use super::shared::{Action, Button, Dialog, Frame, Input, Key, Screen, Session, Transition};
use crate::view::Surface;
use flight::Flight;
use journey::{Journey, LOG, MAP, NEW_GALAXY};
pub use saves::saved_games;
use star_map::StarMap;
use vault::VaultVisit;

const ENTER_VAULT: Action = Action::Own("vault");

#[derive(Default)]
pub struct Astroarchaeology {
    phase: Phase,
    /// The search of the galaxy that was played last.
    journey: Option<Journey>,
    vault: Option<VaultVisit>,
}

#[derive(Default)]
enum Phase {
    #[default]
    Away,
    /// On the way to the galaxy, to look at what the clues have left of it.
    OpeningMap,
    /// Over the galaxy or a system.
    Map(StarMap),
    Flying(Box<Flight>),
    InVault(Box<Level>),
}

impl Astroarchaeology {
    /// The planet that `recipe` lies under, if it is the dungeon of the vault that is being visited.
    pub fn planet_above(&self, recipe: &Recipe) -> Option<&Recipe> {
        self.vault.as_ref().filter(|visit| visit.leads_to(recipe)).map(|visit| &visit.planet)
    }

    /// The search, unless the player is in a vault.
    fn search(&self) -> Option<&Journey> {
        self.journey.as_ref().filter(|_| !matches!(self.phase, Phase::InVault(_)))
    }

    /// Keeps the journey on the galaxy that is being played. A lab's world lies in none.
    fn follow_galaxy(&mut self, session: &mut Session) {
        let Some(world) = &session.world else { return };
        if world.recipe.generator().family != Family::Astroarchaeology {
            self.journey = None;
            return;
        }
        if !self.journey.as_ref().is_some_and(|journey| journey.expedition.covers(&world.recipe)) {
            self.journey = Journey::resume(&world.recipe, &mut session.saves, &mut session.notices).ok();
            self.vault = None;
        }
        if let Some(journey) = &mut self.journey {
            journey.update_aim(world);
        }
    }

    /// Drops the Rover, or finds it at the door of the vault that has just been left.
    fn land(&mut self, session: &mut Session) -> Option<Box<Flight>> {
        let world = session.world.as_mut()?;
        let mut flight = match self.vault.take() {
            Some(visit) if visit.planet == world.recipe => visit.flight,
            _ => Box::new(Flight::new(world.content.tile_map()?)?),
        };
        flight.show_digging(world);
        flight.recall_finds(world, self.journey.as_ref());
        Some(flight)
    }

    fn enter_vault(&mut self, session: &Session) -> Option<Transition> {
        let Phase::Flying(flight) = &self.phase else { return None };
        let (number, planet) = (flight.landing.vault()?, session.world.as_ref()?.recipe.clone());
        let dungeon = self.journey.as_ref()?.expedition.vault(Site::of(&planet)?, number).ok()?;
        let Phase::Flying(flight) = std::mem::take(&mut self.phase) else { return None };
        self.vault = Some(VaultVisit { planet, number, dungeon: dungeon.clone(), flight });
        Some(Transition::Travel(dungeon, Mode::Play))
    }

    fn play_vault(&mut self, level: Result<Level, Transition>) -> Transition {
        match level {
            Ok(level) => self.phase = Phase::InVault(Box::new(level)),
            Err(way_out) => return way_out,
        }
        Transition::Stay
    }

    fn finish_vault(&mut self, session: &mut Session) -> Option<Transition> {
        let visit = self.vault.as_ref()?;
        self.journey.as_mut()?.discover(session, Source::Vault, Site::of(&visit.planet)?, visit.number);
        Some(Transition::Travel(visit.planet.clone(), Mode::Play))
    }
}

/// The galaxy that the session's world is or lies in.
fn galaxy_of(session: &Session) -> Option<Recipe> {
    let recipe = session.recipe.as_ref()?;
    let outermost = std::iter::successors(Some(recipe.generator()), |inner| inner.parent).last()?;
    Some(recipe.for_generator(outermost))
}

fn new_galaxy(session: &mut Session) -> Option<Transition> {
    let galaxy = galaxy_of(session)?.with_seed(&session.fresh_seed()).ok()?;
    session.viewpoint.fit();
    Some(Transition::Travel(galaxy.with("v", "latest").ok()?, Mode::Play))
}

impl Screen for Astroarchaeology {
    fn enter(&mut self, session: &mut Session) -> Transition {
        let Some(world) = &session.world else { return Transition::Switch(Mode::Workbench) };
        if self.planet_above(&world.recipe).is_some() {
            let run = Run::new(world.recipe.clone(), Descent::Same);
            return self.play_vault(Level::start(session, run));
        }
        let is_planet = world.content.tile_map().is_some();
        self.follow_galaxy(session);
        if is_planet {
            let Some(flight) = self.land(session) else { return Transition::Switch(Mode::Workbench) };
            self.phase = Phase::Flying(flight);
        } else {
            if let (Phase::OpeningMap, Some(journey)) = (&self.phase, &self.journey) {
                star_map::look_at_clues(session, journey);
            }
            self.phase = Phase::Map(StarMap::default());
        }
        Transition::Stay
    }

    fn leave(&mut self, _: &mut Session, _: Mode) {
        // What was found in a vault is read on the way out of it.
        if !matches!(self.phase, Phase::InVault(_))
            && let Some(journey) = &mut self.journey
        {
            journey.reading = None;
        }
        if !matches!(self.phase, Phase::OpeningMap) {
            self.phase = Phase::Away;
        }
    }

    fn action_for(&self, key: Key) -> Option<Action> {
        if let Phase::InVault(_) = self.phase {
            return Level::action_for(key);
        }
        let is_reading = self.journey.as_ref()?.reading.is_some();
        match key {
            Key::Char('e') if !is_reading => Some(ENTER_VAULT),
            Key::Escape if is_reading => Some(LOG),
            Key::Char('h') | Key::Pause => Some(LOG),
            Key::Char('g') => Some(MAP),
            _ => None,
        }
    }

    fn act(&mut self, session: &mut Session, action: Action) -> Option<Transition> {
        match (action, &mut self.phase) {
            (RETRY, Phase::InVault(level)) => Some(Transition::Travel(level.run.first.clone(), Mode::Play)),
            (_, Phase::InVault(level)) => level.act(action),
            (ENTER_VAULT, _) => self.enter_vault(session),
            (LOG, _) => {
                self.journey.as_mut()?.toggle_log();
                Some(Transition::Stay)
            }
            (MAP, _) => {
                let galaxy = galaxy_of(session)?;
                self.phase = Phase::OpeningMap;
                Some(Transition::Travel(galaxy, Mode::Play))
            }
            (NEW_GALAXY, _) => new_galaxy(session),
            (Action::Bot, Phase::Flying(flight)) => {
                flight.has_autopilot = !flight.has_autopilot;
                Some(Transition::Stay)
            }
            (_, Phase::Map(map)) => map.act(session, action),
            _ => None,
        }
    }

    fn find_star(&mut self, session: &mut Session, name: &str) {
        if let Phase::Map(map) = &mut self.phase {
            map.picker.find(session, name);
        }
    }

    fn world_changed(&mut self, session: &mut Session) -> Transition {
        if let Phase::InVault(level) = &self.phase {
            return self.play_vault(level.reshaped(session));
        }
        self.follow_galaxy(session);
        match (&mut self.phase, &session.world) {
            (Phase::Flying(flight), Some(world)) => {
                flight.reshape(world);
                flight.recall_finds(world, self.journey.as_ref());
            }
            (Phase::Map(map), _) => map.picker.forget_choice(),
            _ => {}
        }
        Transition::Stay
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        let is_reading = self.journey.as_ref().is_some_and(|journey| journey.reading.is_some());
        match &mut self.phase {
            Phase::Map(map) => return map.update(session, frame, self.journey.as_ref()),
            Phase::Flying(flight) if !is_reading => {
                for event in flight.update(session, frame) {
                    if let (Event::Scanned { number, .. }, Some(journey)) = (event, &mut self.journey) {
                        journey.scan_relic(session, number);
                    }
                }
            }
            Phase::InVault(level) => {
                level.update(session, frame);
                if level.outcome() == Some(Outcome::Descended) {
                    return self.finish_vault(session).unwrap_or(Transition::Switch(Mode::Workbench));
                }
            }
            Phase::Flying(_) | Phase::Away | Phase::OpeningMap => {}
        }
        Transition::Stay
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &mut Session, input: &Input, _: usize) {
        match &mut self.phase {
            Phase::Map(map) => map.draw(surface, session, input, self.journey.as_ref()),
            Phase::Flying(flight) => flight.draw(surface, session, input, self.journey.as_ref()),
            Phase::InVault(level) => level.draw(surface, session, input, "Inside the vault"),
            Phase::Away | Phase::OpeningMap => {}
        }
    }

    fn buttons(&self, _: &Session) -> Vec<Button> {
        let log = Button::new("Log", LOG).titled("What you have found (H)");
        match &self.phase {
            Phase::InVault(level) => vec![level.bot_button(), Level::pause_button()],
            _ if self.journey.is_none() => Vec::new(),
            Phase::Flying(flight) => {
                let map = Button::new("Map", MAP).titled("The galaxy map, with the clues (G)");
                let autopilot =
                    Button::new("Autopilot", Action::Bot).titled("Let the Rover follow the dots (B)");
                let mut buttons = vec![map, log, autopilot.pressed(flight.has_autopilot)];
                if flight.landing.vault().is_some() {
                    buttons.push(
                        Button::new("Enter the vault", ENTER_VAULT).titled("Go into the vault (E)").primary(),
                    );
                }
                buttons
            }
            _ => vec![log],
        }
    }

    fn dialog(&self, _: &Session) -> Option<Dialog> {
        let Phase::InVault(level) = &self.phase else { return self.journey.as_ref()?.dialog() };
        let Some(mut dialog) = level.dialog() else { return level.perk_dialog() };
        dialog.buttons.push(Button::new("Leave the vault", Action::GoUp));
        Some(dialog)
    }

    fn message(&self, _: &Session) -> Option<String> {
        let hint = match &self.phase {
            Phase::InVault(level) => level.message(),
            Phase::Flying(flight) => flight.hints.message().map(str::to_owned),
            _ => None,
        };
        hint.or_else(|| Some(self.search()?.aim.clone()))
    }

    fn report(&self, session: &Session, state: &mut Value) {
        match &self.phase {
            Phase::Map(map) => state["targets"] = map.picker.targets(session),
            Phase::Flying(flight) => flight.report(state),
            Phase::InVault(level) => level.report(state),
            Phase::Away | Phase::OpeningMap => {}
        }
        if let Some(journey) = self.search() {
            journey.report(state);
        }
    }

    fn is_steered(&self) -> bool {
        matches!(self.phase, Phase::Flying(_) | Phase::InVault(_))
    }

    fn is_pointing(&self) -> bool {
        matches!(&self.phase, Phase::Map(map) if map.picker.moment.hovered.is_some())
    }
}
