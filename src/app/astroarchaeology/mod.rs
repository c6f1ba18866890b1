//! Astroarchaeology: from the map of the stars down to a planet, into a vault and back. This screen
//! plays a galaxy without a mystery; [`hunt`] plays one that has.
//!
//! Each of those is a world of its own, so the screen is left and entered again at every move. The
//! [`Journey`] and a flight that waits at a vault's door last through that.

mod flight;
mod flight_save;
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
        self.vault.as_ref().filter(|visit| visit.leads_to(recipe)).map(|visit| &visit.saved.planet)
    }

    /// Finds out whether the session's world is the dungeon of a vault that was left unfinished.
    pub fn recall_vault(&mut self, session: &mut Session) {
        let recipe = session.recipe.clone().filter(|recipe| self.planet_above(recipe).is_none());
        if let Some(visit) = recipe.and_then(|recipe| VaultVisit::recall(session, &recipe)) {
            self.journey =
                Journey::resume(&visit.saved.planet, &mut session.saves, &mut session.notices).ok();
            self.vault = Some(visit);
        }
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
        let visit = self.vault.take().filter(|visit| Some(&visit.saved.planet) == session.recipe.as_ref());
        let mut flight = match visit.and_then(|visit| visit.flight) {
            Some(flight) => flight,
            None => Box::new(Flight::new(session)?),
        };
        flight.show_digging(session);
        flight.recall_finds(session.world.as_ref()?, self.journey.as_ref());
        Some(flight)
    }

    fn enter_vault(&mut self, session: &mut Session) -> Option<Transition> {
        let Phase::Flying(flight) = &self.phase else { return None };
        let (number, planet) = (flight.landing.vault()?, session.world.as_ref()?.recipe.clone());
        let dungeon = self.journey.as_ref()?.expedition.vault(Site::of(&planet)?, number).ok()?;
        let Phase::Flying(mut flight) = std::mem::take(&mut self.phase) else { return None };
        flight.save(session);
        self.vault.insert(VaultVisit::begin(session, planet, number, dungeon.clone())).flight = Some(flight);
        Some(Transition::Travel(dungeon, Mode::Play))
    }

    fn play_vault(&mut self, level: Result<Level, Transition>, session: &mut Session) -> Transition {
        let mut level = match level {
            Ok(level) => Box::new(level),
            Err(way_out) => return way_out,
        };
        if let Some(visit) = &mut self.vault {
            visit.resume(session, &mut level);
        }
        self.phase = Phase::InVault(level);
        Transition::Stay
    }

    fn finish_vault(&mut self, session: &mut Session) -> Option<Transition> {
        let visit = self.vault.as_mut()?;
        visit.finish(session);
        let (planet, number) = (visit.saved.planet.clone(), visit.saved.number);
        self.journey.as_mut()?.discover(session, Source::Vault, Site::of(&planet)?, number);
        Some(Transition::Travel(planet, Mode::Play))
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
            return self.play_vault(Level::start(session, run), session);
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

    fn save(&mut self, session: &mut Session) {
        match (&mut self.phase, &mut self.vault) {
            (Phase::Flying(flight), _) => flight.save(session),
            (Phase::InVault(level), Some(visit)) => visit.store(session, level),
            _ => {}
        }
    }

    fn leave(&mut self, session: &mut Session, _: Mode) {
        self.save(session);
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
            (RETRY, Phase::InVault(level)) => {
                let (dungeon, visit) = (level.run.first.clone(), self.vault.as_mut()?);
                visit.store(session, level);
                visit.start_over(session);
                Some(Transition::Travel(dungeon, Mode::Play))
            }
            (_, Phase::InVault(level)) => level.act(action),
            (ENTER_VAULT, _) => self.enter_vault(session),
            (LOG, _) => {
                self.journey.as_mut()?.toggle_log();
                Some(Transition::Stay)
            }
            (MAP, phase) => {
                let galaxy = galaxy_of(session)?;
                if let Phase::Flying(flight) = phase {
                    flight.lift_off();
                    flight.save(session);
                }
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
            return self.play_vault(level.reshaped(session), session);
        }
        self.follow_galaxy(session);
        match &mut self.phase {
            Phase::Flying(flight) => {
                flight.reshape(session);
                if let Some(world) = &session.world {
                    flight.recall_finds(world, self.journey.as_ref());
                }
            }
            Phase::Map(map) => map.picker.forget_choice(),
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
                if self.vault.as_mut().is_some_and(|visit| !visit.keep_up(session, level)) {
                    return Transition::Switch(Mode::Play);
                }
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
