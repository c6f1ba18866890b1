//! A visit to a planet: controls in; sounds, messages and finds out.

use glam::Vec2;
use seedscope_play::expedition::Site;
use seedscope_play::landing::{self, Event, Landing, SavedFlight};
use seedscope_play::rover::Controls;
use serde_json::{Value, json};

use super::flight_save::FlightSave;
use super::journey::Journey;
use super::{hints, sounds};
use crate::app::shared::{Clock, Frame, Hints, Input, Key, SECONDS_BETWEEN_SAVES, Session, World};
use crate::view::games::astroarchaeology::flight::FlightView;
use crate::view::games::astroarchaeology::hud::FlightHud;
use crate::view::scene::Scene;
use crate::view::scene::planet::PlanetScene;
use crate::view::{Surface, hud};

pub struct Flight {
    pub landing: Landing,
    pub hints: Hints,
    pub has_autopilot: bool,
    pub shows_dots: bool,
    /// Whether the scanner is to pulse in the next tick.
    pub wants_pulse: bool,
    view: FlightView,
    hud: FlightHud,
    clock: Clock,
    age: f32,
    save: FlightSave,
    since_save: f32,
    /// A flight that is taken up from a save stands still until the player moves.
    is_waiting: bool,
    /// Where the Rover was before the last tick.
    was_at: Vec2,
}

impl Flight {
    /// Goes on with the saved flight over the session's world, or drops the Rover from its sky. `None` if
    /// that is not a planet.
    pub fn new(session: &mut Session) -> Option<Self> {
        let world = session.world.as_ref()?;
        let (landing, planet) = (Landing::new(world.content.tile_map()?)?, world.recipe.clone());
        let (view, hud) = (FlightView::new(landing.rover()), FlightHud::new(&landing));
        let (save, saved) = FlightSave::open(session, planet, landing.clone());
        let mut flight = Self {
            was_at: landing.rover().at,
            landing,
            hints: Hints::default(),
            has_autopilot: false,
            shows_dots: true,
            wants_pulse: false,
            view,
            hud,
            clock: Clock::default(),
            age: 0.0,
            save,
            since_save: 0.0,
            is_waiting: false,
        };
        if let Some(saved) = saved {
            flight.restore(session, &saved);
        }
        Some(flight)
    }

    fn restore(&mut self, session: &mut Session, saved: &SavedFlight) {
        if self.save.restore(session, &mut self.landing, saved) {
            (self.view, self.hud) = (FlightView::new(self.landing.rover()), FlightHud::new(&self.landing));
            self.is_waiting = saved.rover.is_some();
            self.show_digging(session);
        }
    }

    pub fn save(&mut self, session: &mut Session) {
        self.save.store(session, &self.landing);
    }

    /// The ground stays as it is, and the next visit starts from the sky with a whole hull.
    pub fn lift_off(&mut self) {
        self.save.has_lifted_off = true;
    }

    /// Flies on in a planet that a slider has changed, from the nearest place that is still open.
    pub fn reshape(&mut self, session: &mut Session) {
        self.save(session);
        let Some(world) = &session.world else { return };
        let Some((map, untouched)) = world.content.tile_map().and_then(|map| Some((map, Landing::new(map)?)))
        else {
            return;
        };
        self.landing.move_into(untouched.clone(), map);
        self.hud = FlightHud::new(&self.landing);
        let (save, saved) = FlightSave::open(session, world.recipe.clone(), untouched);
        self.save = save;
        if let Some(mut saved) = saved {
            saved.rover = None;
            self.restore(session, &saved);
        }
    }

    /// Puts what has been dug and burnt so far into the picture of the planet.
    pub fn show_digging(&self, session: &mut Session) {
        if let Some(Scene::Planet(scene)) = session.world.as_mut().map(|world| &mut world.scene) {
            let terrain = self.landing.elements().terrain();
            scene.reshape(terrain, terrain.bounds().points());
        }
    }

    /// Marks what earlier visits found here.
    pub fn recall_finds(&mut self, world: &World, journey: Option<&Journey>) {
        if let (Some(journey), Some(site)) = (journey, Site::of(&world.recipe)) {
            self.landing.recall(|kind, number| journey.expedition.has_found(kind, site, number));
        }
    }

    pub fn come_out_of_vault(&mut self) {
        self.landing.come_out_of_vault();
        self.view = FlightView::new(self.landing.rover());
    }

    pub fn show_gain(&mut self, ore: u32) {
        if ore > 0 {
            self.view.float(&self.landing, format!("+{ore} ore"));
        }
    }

    /// Returns what has happened.
    pub fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Vec<Event> {
        let mut events = Vec::new();
        self.keep_up(session, frame.seconds);
        let Some(Scene::Planet(scene)) = session.world.as_mut().map(|world| &mut world.scene) else {
            return events;
        };
        let mut controls = self.read_controls(frame.input, session.viewport);
        self.has_autopilot &= controls == Controls::default();
        self.wants_pulse |= frame.input.is_down(Key::Char('q'));
        let is_played = self.has_autopilot || self.wants_pulse || controls != Controls::default();
        self.is_waiting &= !is_played;
        self.save.is_stale |= is_played || (self.save.is_begun() && !self.is_waiting);
        // The first pulse comes by itself, to show what a pulse is.
        let mut is_first_due = self.age > hud::TITLE_SECONDS - 1.0 && self.landing.pulse_age().is_infinite();
        for _ in 0..if self.is_waiting { 0 } else { self.clock.ticks(frame.seconds) } {
            self.was_at = self.landing.rover().at;
            if self.has_autopilot {
                controls = landing::autopilot(&self.landing);
            }
            let is_wanted = std::mem::take(&mut self.wants_pulse) | std::mem::take(&mut is_first_due);
            controls.pulse = is_wanted || (controls.pulse && self.has_autopilot);
            for event in self.landing.tick(controls) {
                self.react(&event, scene, session.is_calm);
                session.sounds.extend(sounds::of(&event));
                events.push(event);
            }
        }
        if (self.age * 12.0).fract() < frame.seconds * 12.0 {
            session.sounds.extend(sounds::steady(&self.landing, controls.thrust));
        }
        self.age += frame.seconds;
        // A jump of more than a tile is a rescue or a new Rover, and is not smoothed.
        let step = Some(self.was_at - self.landing.rover().at).filter(|step| step.length() < 1.0);
        self.view.lag = step.unwrap_or_default() * (1.0 - self.clock.between_ticks());
        self.view.advance(&self.landing, session.viewport, frame.seconds);
        self.hints.advance(frame.seconds);
        frame.is_moving = true;
        events
    }

    /// Saves when it is time to, or catches up with another tab that has flown on.
    fn keep_up(&mut self, session: &mut Session, seconds: f32) {
        self.since_save += seconds;
        if self.since_save < SECONDS_BETWEEN_SAVES || !self.save.is_stale {
            return;
        }
        self.since_save = 0.0;
        match self.save.news(session) {
            Some(news) => self.restore(session, &news),
            None => self.save(session),
        }
    }

    fn read_controls(&self, input: &Input, viewport: Vec2) -> Controls {
        let stick = input.stick(viewport.x);
        let rover = self.view.camera(&self.landing, viewport).to_screen(self.landing.rover().at);
        let ahead = if stick == Vec2::ZERO { Vec2::Y } else { stick };
        let mut controls = Controls::default();
        (controls.steer, controls.thrust) = (stick.x, stick.y < -0.35);
        controls.dig = input.aim(rover, viewport.x).map(|aim| if aim == Vec2::ZERO { ahead } else { aim });
        controls.dive = self.landing.geography().is_some() && stick.y > 0.35;
        // Where down also dives, it digs only straight down, and never into a vault's walls.
        let may_dig =
            self.landing.geography().is_none_or(|geography| !geography.is_vault && stick.x.abs() < 0.4);
        controls.dig = controls.dig.or((stick.y > 0.8 && may_dig).then_some(Vec2::Y));
        controls
    }

    fn react(&mut self, event: &Event, scene: &mut PlanetScene, is_calm: bool) {
        self.view.react(event, &self.landing, &scene.palette, is_calm);
        if let Some(hint) = hints::about(event, &self.landing) {
            self.hints.say(hint);
        }
        if let Event::Changed(report) = event {
            scene.reshape(self.landing.elements().terrain(), report.terrain.iter().copied());
            self.hud.repaint(&self.landing, report.terrain.iter().chain(&report.liquids).copied());
        }
    }

    pub fn draw(
        &mut self,
        surface: &mut dyn Surface,
        session: &Session,
        input: &Input,
        journey: Option<&Journey>,
    ) {
        let Some(Scene::Planet(scene)) = session.world.as_ref().map(|world| &world.scene) else { return };
        let viewport = session.viewport;
        self.view.draw(surface, &self.landing, scene, viewport);
        self.hud.draw(
            surface,
            &self.landing,
            self.view.camera(&self.landing, viewport),
            self.age,
            self.shows_dots,
        );
        let planet = self.landing.planet();
        let facts = format!(
            "{} · {} g · {} °C · wind {} m/s",
            planet.landform().map_or(planet.kind.label(), |landform| landform.label()),
            planet.gravity,
            planet.temperature,
            planet.wind
        );
        match self.landing.geography().is_some_and(|geography| geography.is_vault) {
            true => hud::title(surface, viewport, &planet.name, "Inside the vault", self.age),
            false => hud::title(surface, viewport, &facts, &planet.name, self.age),
        }
        let advice = hints::advice(&self.landing, self.age, self.has_autopilot, input.device());
        let advice =
            if self.is_waiting { Some("The Rover is where you left it. Move to fly on.") } else { advice };
        self.hints.draw(surface, input, viewport, advice, ["Fly", "Dig"]);
        if let Some(journey) = journey {
            journey.draw_aim(surface, viewport.x - 2.0 * hud::MARGIN - hud::minimap_side(viewport) - 22.0);
        }
    }

    pub fn report(&self, state: &mut Value) {
        let rover = self.landing.rover();
        state["drawn_at"] = json!((rover.at + self.view.lag).to_array());
        state["player"] = json!({
            "x": rover.at.x,
            "y": rover.at.y,
            "grounded": rover.is_grounded,
            "hull": self.landing.hull(),
            // The way that the dots lead.
            "heading": self.landing.hint().map(|hint| hint.direction.to_array()),
        });
    }
}
