//! A visit to a planet: controls in; sounds, messages and finds out.

use glam::Vec2;
use seedscope_core::content::TileMap;
use seedscope_play::expedition::Site;
use seedscope_play::landing::{self, Event, Landing};
use seedscope_play::rover::Controls;
use serde_json::{Value, json};

use super::journey::Journey;
use super::{hints, sounds};
use crate::app::shared::{Clock, Frame, Hints, Input, Key, Session, World};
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
}

impl Flight {
    /// Drops the Rover from the sky. `None` if `map` is not a planet.
    pub fn new(map: &TileMap) -> Option<Self> {
        let landing = Landing::new(map)?;
        let (view, hud) = (FlightView::new(landing.rover()), FlightHud::new(&landing));
        Some(Self {
            landing,
            hints: Hints::default(),
            has_autopilot: false,
            shows_dots: true,
            wants_pulse: false,
            view,
            hud,
            clock: Clock::default(),
            age: 0.0,
        })
    }

    /// Flies on in a planet that a slider has changed, from the nearest place that is still open.
    pub fn reshape(&mut self, world: &World) {
        if let Some(map) = world.content.tile_map() {
            self.landing.reshape(map);
            self.hud = FlightHud::new(&self.landing);
        }
    }

    /// Puts what has been dug and burnt so far into a fresh picture of the planet.
    pub fn show_digging(&self, world: &mut World) {
        if let Scene::Planet(scene) = &mut world.scene {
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
        let Some(Scene::Planet(scene)) = session.world.as_mut().map(|world| &mut world.scene) else {
            return events;
        };
        let mut controls = self.read_controls(frame.input, session.viewport);
        self.has_autopilot &= controls == Controls::default();
        // The first pulse comes by itself, to show what a pulse is.
        let is_first_due = self.age > hud::TITLE_SECONDS - 1.0 && self.landing.pulse_age().is_infinite();
        self.wants_pulse |= is_first_due || frame.input.is_down(Key::Char('q'));
        for _ in 0..self.clock.ticks(frame.seconds) {
            if self.has_autopilot {
                controls = landing::autopilot(&self.landing);
            }
            controls.pulse = std::mem::take(&mut self.wants_pulse) || (controls.pulse && self.has_autopilot);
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
        self.view.advance(&self.landing, session.viewport, frame.seconds);
        self.hints.advance(frame.seconds);
        frame.is_moving = true;
        events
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
        self.hints.draw(surface, input, viewport, advice, ["Fly", "Dig"]);
        if let Some(journey) = journey {
            journey.draw_aim(surface, viewport.x - 2.0 * hud::MARGIN - hud::minimap_side(viewport) - 22.0);
        }
    }

    pub fn report(&self, state: &mut Value) {
        let rover = self.landing.rover();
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
