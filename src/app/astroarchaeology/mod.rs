//! Astroarchaeology: from the map of the stars down to a planet, into a vault and back.
//!
//! This one screen owns the map, the flight, the vault and the saving. What the player is after, and what
//! a find means, it leaves to the galaxy's [`rules`].
//!
//! Each of those places is a world of its own, so the screen is left and entered again at every move. The
//! [`Search`] and the [`Vault`] last through that.

pub mod atlas;
mod controls;
mod flight;
mod map;
mod pause;
mod results;
mod rules;
pub mod saves;
mod search;
#[cfg(test)]
mod tests;
mod vault;

use seedscope_core::{Mode, Recipe};
use seedscope_play::fluky::Outcome;
use seedscope_play::internal::fluky::{Descent, Run};
use seedscope_play::internal::hunt::{Aid, Hunt};
use seedscope_play::internal::landing::{equip, parts};
use seedscope_play::internal::space::Site;
use seedscope_play::internal::stored::PausedGame;
use serde_json::{Value, json};

use super::fluky::{self, level::Level};
use super::shared::{
    Action, Frame, Input, Interface, Saves, Screen, SearchAction, Session, Sharing, Sound, Transition,
};
use super::stars::StarPicker;
use crate::art::Image;
use crate::view::Surface;
use flight::Flight;
use map::StarMap;
use pause::Track;
use rules::{Deed, Page, Place};
use search::Search;
use vault::Vault;

const NO_ROOM: &str = "This browser has no room to keep the present hunt, so it has not been started again.";

#[derive(Default)]
pub struct Astroarchaeology {
    /// That of the galaxy which was played last. A lab's world can be flown over too, and lies in none.
    search: Option<Search>,
    phase: Phase,
    /// What is open over the game, and stops it.
    page: Option<Page>,
    vault: Vault,
    track: Track,
}

#[derive(Default)]
enum Phase {
    #[default]
    Away,
    /// Over the galaxy or a system.
    Map(Box<StarMap>),
    /// On a planet, or in a vault that the Rover can enter.
    Flying(Box<Flight>),
    /// In a vault that is a dungeon.
    InDungeon(Box<Level>),
}

impl Astroarchaeology {
    /// The planet that `recipe` lies under, if it is a vault.
    pub fn planet_above(&self, recipe: &Recipe) -> Option<Recipe> {
        self.vault.planet_above(recipe)
    }

    /// Finds out whether `recipe` is the dungeon of a vault that was left unfinished.
    pub fn recall_vault(&mut self, recipe: &Recipe, saves: &mut Saves) {
        if let Some(planet) = self.vault.recall_dungeon(recipe, saves) {
            self.search = Search::resume(planet, saves);
        }
    }

    pub fn star_picker(&mut self) -> Option<&mut StarPicker> {
        if let Phase::Map(map) = &mut self.phase { Some(&mut map.picker) } else { None }
    }

    /// The hunt that is on show.
    fn hunt(&self) -> Option<&Hunt> {
        self.search.as_ref().filter(|_| !matches!(self.phase, Phase::Away))?.hunt()
    }

    pub fn sharing(&self) -> Option<Sharing> {
        self.hunt().map(results::sharing)
    }

    pub fn poster(&self) -> Option<Image> {
        self.hunt().map(results::poster)
    }

    fn flight(&self) -> Option<&Flight> {
        if let Phase::Flying(flight) = &self.phase { Some(flight) } else { None }
    }

    /// Takes up the search of the galaxy that `recipe` lies in, and tells it that the player is there.
    fn arrive(&mut self, recipe: &Recipe, session: &mut Session) {
        let saves = &mut session.saves;
        if !self.search.as_ref().is_some_and(|search| search.covers(recipe)) {
            self.search = Search::resume(recipe, saves);
            self.vault = Vault::default();
        }
        if let Some(search) = &mut self.search {
            search.note(saves, Deed::Arrived { recipe, way: session.came_by, pause: &session.pause });
            self.page = search.accept_challenge(session).or(self.page);
        }
    }

    /// `None` if there is nothing to play in the session's world.
    fn first_phase(&mut self, session: &mut Session) -> Option<Phase> {
        if session.world.as_ref()?.content.tile_map().is_none() {
            self.vault.forget_flights();
            return Some(Phase::Map(Box::new(StarMap::new(self.search.as_ref()?, session)?)));
        }
        let mut flight = self.vault.flight_over(session)?;
        flight.brief(self.search.as_ref());
        Some(Phase::Flying(flight))
    }

    /// Goes on in the world that a slider has made.
    fn reshape(&mut self, session: &mut Session) -> Transition {
        let Some(recipe) = session.world.as_ref().map(|world| world.recipe.clone()) else {
            return Transition::Stay;
        };
        let is_same_galaxy = self.search.as_ref().is_none_or(|search| search.covers(&recipe));
        match &mut self.phase {
            Phase::InDungeon(level) => {
                let reshaped = level.reshaped(session);
                self.play_dungeon(reshaped, &mut session.saves)
            }
            Phase::Flying(flight) if is_same_galaxy && vault::is_same_side(flight.planet(), &recipe) => {
                flight.reshape(session);
                flight.brief(self.search.as_ref());
                Transition::Stay
            }
            _ => Transition::Switch(Mode::Play),
        }
    }

    fn enter_vault(&mut self, session: &mut Session) -> Option<Transition> {
        let flight = self.flight()?;
        let number = flight.landing.vault()?;
        let inside = self.search.as_ref()?.rules().vault(flight.planet(), number)?;
        if let Phase::Flying(flight) = std::mem::take(&mut self.phase) {
            self.vault.enter(flight, number, &inside, &mut session.saves);
        }
        Some(Transition::Travel(inside, Mode::Play))
    }

    fn play_dungeon(&mut self, level: Result<Level, Transition>, saves: &mut Saves) -> Transition {
        let mut level = match level {
            Ok(level) => Box::new(level),
            Err(way_out) => return way_out,
        };
        if let Some(dungeon) = &mut self.vault.dungeon {
            dungeon.resume(saves, &mut level);
        }
        self.phase = Phase::InDungeon(level);
        Transition::Stay
    }

    fn finish_dungeon(&mut self, saves: &mut Saves) -> Option<Transition> {
        let dungeon = self.vault.dungeon.as_mut()?;
        dungeon.finish(saves);
        let deed = Deed::FinishedDungeon { site: Site::of(dungeon.planet())?, number: dungeon.number() };
        self.page = self.search.as_mut()?.note(saves, deed).page;
        Some(Transition::Travel(dungeon.planet().clone(), Mode::Play))
    }

    fn save(&mut self, saves: &mut Saves) {
        match (&mut self.phase, &mut self.vault.dungeon) {
            (Phase::Flying(flight), _) => flight.save(saves),
            (Phase::InDungeon(level), Some(dungeon)) => dungeon.store(saves, level),
            _ => {}
        }
    }

    /// Lets the search wait where it is. A lab's world lies in none.
    fn let_wait(&mut self, session: &mut Session) {
        let Some(search) = self.search.as_ref().filter(|_| session.may_pause()) else { return };
        let game = match &self.phase {
            Phase::Map(map) => pause::on_map(&map.world),
            Phase::Flying(flight) => pause::in_flight(flight.planet(), &flight.landing, &mut self.track),
            // An expedition has no link to mark.
            Phase::InDungeon(level) => {
                PausedGame { has_asked: true, ..fluky::pause::of(level, "You wait in a vault.".to_owned()) }
            }
            Phase::Away => return,
        };
        pause::let_wait(game, search.hunt(), &mut session.pause);
    }

    fn fly(&mut self, session: &mut Session, frame: &mut Frame<'_>) {
        let Phase::Flying(flight) = &mut self.phase else { return };
        let whole_seconds = |flight: &Flight| parts(&flight.landing).seconds as u32;
        let before = whole_seconds(flight);
        self.page = flight.update(self.search.as_mut(), session, frame);
        self.track.follow(flight.planet(), &flight.landing);
        if let Some(search) = self.search.as_mut().filter(|_| whole_seconds(flight) > before) {
            search.change_hunt(&mut session.saves, |hunt| hunt.note_second(flight.planet()));
        }
    }

    fn obey(&mut self, session: &mut Session, action: SearchAction) -> Option<Transition> {
        let saves = &mut session.saves;
        match (action, &mut self.phase) {
            (SearchAction::Map, phase) => {
                if let Phase::Flying(flight) = phase {
                    flight.lift_off();
                }
                return Some(Transition::Travel(galaxy_of(session)?, Mode::Play));
            }
            (SearchAction::NewGalaxy, _) => return new_galaxy(session),
            (SearchAction::StartOver, Phase::Map(_)) if self.search.as_mut()?.start_over(saves) => {
                return Some(Transition::Travel(galaxy_of(session)?, Mode::Play));
            }
            (SearchAction::StartOver, _) => session.notices.say(NO_ROOM),
            (SearchAction::Errand, Phase::Flying(flight)) => {
                flight.take_or_drop_errand();
                self.page = None;
            }
            (SearchAction::EnterVault, _) => return self.enter_vault(session),
            (SearchAction::Log, _) => self.toggle_page(Page::Log),
            (SearchAction::Workshop, _) => self.toggle_page(Page::Workshop),
            (SearchAction::ClosePage, _) => self.page = None,
            (SearchAction::Calm, _) => self.change_hunt(saves, |hunt| hunt.progress.is_calm ^= true)?,
            (SearchAction::Dots, _) => self.change_hunt(saves, |hunt| hunt.progress.shows_dots ^= true)?,
            (SearchAction::Buy(upgrade), _) => {
                let is_bought = self.change_hunt(saves, |hunt| hunt.buy(upgrade))?;
                session.speaker.play(if is_bought { Sound::PICKUP } else { Sound::DENIED });
            }
            (SearchAction::Pulse, Phase::Flying(flight)) => flight.pilot.wants_pulse = true,
            (SearchAction::SwitchList, Phase::Map(map)) => map.switch_list(self.search.as_ref()?, session),
            (SearchAction::Pulse | SearchAction::SwitchList | SearchAction::Errand, _) => {}
        }
        Some(Transition::Stay)
    }

    fn toggle_page(&mut self, page: Page) {
        self.page = if self.page == Some(page) { None } else { Some(page) };
    }

    /// Changes the hunt, and lets what is on show follow.
    fn change_hunt<T>(&mut self, saves: &mut Saves, edit: impl FnOnce(&mut Hunt) -> T) -> Option<T> {
        let search = self.search.as_mut()?;
        let result = search.change_hunt(saves, edit);
        let hunt = search.hunt()?;
        match &mut self.phase {
            Phase::Flying(flight) => equip(&mut flight.landing, hunt.kit(), hunt.progress.is_calm),
            Phase::Map(map) => map.refresh(hunt),
            Phase::InDungeon(_) | Phase::Away => {}
        }
        result
    }

    /// Where the player is, for the rules.
    fn place<'a>(&'a self, session: &'a Session) -> Option<Place<'a>> {
        let world = session.world.as_ref()?;
        match &self.phase {
            Phase::Map(_) => Some(Place::over(world)),
            Phase::Flying(flight) => Some(flight.place(world)),
            Phase::InDungeon(_) | Phase::Away => None,
        }
    }
}

/// Marks the hunt that `world` lies in: its player has been shown what they should have found.
pub fn note_look(saves: &mut Saves, world: &Recipe) {
    if let Some(mut search) = Search::resume(world, saves) {
        search.change_hunt(saves, |hunt| hunt.note_aid(Aid::Look));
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
    session.forget_challenge();
    Some(Transition::Travel(galaxy.with("v", "latest").ok()?, Mode::Play))
}

impl Screen for Astroarchaeology {
    fn enter(&mut self, session: &mut Session) -> Transition {
        let Some(recipe) = session.world.as_ref().map(|world| world.recipe.clone()) else {
            return Transition::Switch(Mode::Workbench);
        };
        if self.vault.is_dungeon(&recipe) {
            let level = Level::start(session, Run::new(recipe, Descent::Same));
            return self.play_dungeon(level, &mut session.saves);
        }
        self.arrive(&recipe, session);
        let Some(phase) = self.first_phase(session) else { return Transition::Switch(Mode::Workbench) };
        self.phase = phase;
        Transition::Stay
    }

    fn leave(&mut self, session: &mut Session, next: Mode) {
        self.save(&mut session.saves);
        if next != Mode::Play {
            self.let_wait(session);
        }
        // What was found in a dungeon is read on the way out of it.
        if !matches!(self.phase, Phase::InDungeon(_)) {
            self.page = None;
        }
        self.phase = Phase::Away;
    }

    fn act(&mut self, session: &mut Session, action: Action) -> Option<Transition> {
        let is_hunt = self.search.as_ref().is_some_and(|search| search.hunt().is_some());
        match (action, &mut self.phase) {
            (Action::Save, _) => self.save(&mut session.saves),
            (_, Phase::InDungeon(level)) if level.starts_over_by(action) => {
                self.vault.dungeon.as_mut()?.start_over(&mut session.saves, level);
                return Some(Transition::Travel(level.run.first.clone(), Mode::Play));
            }
            (_, Phase::InDungeon(level)) => return level.act(action),
            (Action::Search(action), _) => return self.obey(session, action),
            // Only a hunt has dangers to be kept from.
            (Action::Hold, Phase::Flying(_)) if is_hunt => self.page = self.page.or(Some(Page::Log)),
            (Action::Share, _) if is_hunt => {
                self.page = self.page.filter(|page| *page == Page::Won).or(Some(Page::Share))
            }
            (Action::Bot, Phase::Flying(flight)) => {
                flight.pilot.has_autopilot = !flight.pilot.has_autopilot;
                self.page = None;
                self.change_hunt(&mut session.saves, |hunt| hunt.note_aid(Aid::Autopilot));
            }
            (_, Phase::Map(map)) => return map.act(self.search.as_mut()?, session, action),
            _ => return None,
        }
        Some(Transition::Stay)
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        if frame.has_new_world {
            let transition = self.reshape(session);
            if transition.leaves() {
                return transition;
            }
        }
        match (&mut self.phase, self.search.as_mut()) {
            (Phase::InDungeon(level), _) => {
                level.update(session, frame);
                if self.vault.dungeon.as_mut().is_some_and(|dungeon| !dungeon.keep_up(session, level)) {
                    return Transition::Switch(Mode::Play);
                }
                if level.outcome() == Some(Outcome::Descended) {
                    let way_out = self.finish_dungeon(&mut session.saves);
                    return way_out.unwrap_or(Transition::Switch(Mode::Workbench));
                }
            }
            _ if self.page.is_some() => {}
            (Phase::Map(map), Some(search)) => return map.update(search, session, frame),
            (Phase::Flying(_), _) => self.fly(session, frame),
            _ => {}
        }
        Transition::Stay
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &Session, input: &Input, _: usize) {
        match (&mut self.phase, self.search.as_ref()) {
            (Phase::Map(map), Some(search)) => map.draw(surface, search, session, input),
            (Phase::Flying(flight), search) => flight.draw(surface, search, session, input),
            (Phase::InDungeon(level), _) => level.draw(surface, session, input, "Inside the vault"),
            _ => {}
        }
    }

    fn interface(&self, session: &Session) -> Interface {
        let search = self.search.as_ref();
        let mut interface = match (&self.phase, search) {
            (Phase::Map(map), Some(search)) => controls::on_map(map, search),
            (Phase::Flying(flight), _) => controls::in_flight(flight, search),
            (Phase::InDungeon(level), _) => controls::in_dungeon(level),
            _ => Interface::default(),
        };
        if let (Some(search), Some(place)) = (search, self.place(session)) {
            controls::add_search(&mut interface, search, place, self.page);
        }
        interface
    }

    fn report(&self, session: &Session, state: &mut Value) {
        match &self.phase {
            Phase::Map(map) => state["targets"] = map.targets(session),
            Phase::Flying(flight) => flight.report(state),
            Phase::InDungeon(level) => level.report(state),
            Phase::Away => {}
        }
        if let (Some(search), Some(place)) = (&self.search, self.place(session)) {
            state["expedition"] = search.rules().report();
            state["expedition"]["aim"] = search.rules().aim(place).text.into();
        }
        if let Some(theirs) = self.hunt().and_then(|hunt| hunt.to_beat.as_ref()) {
            state["challenge"] = json!({ "visits": theirs.record.visits, "seconds": theirs.record.seconds });
        }
    }
}
