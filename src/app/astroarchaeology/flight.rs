//! A visit to a planet: controls in; sounds, messages and finds out.

use glam::Vec2;
use seedscope_core::content::TileMap;
use seedscope_play::expedition::Site;
use seedscope_play::landing::{self, Event, Landing};
use seedscope_play::rover::Controls;
use serde_json::{Value, json};

use super::journey::Journey;
use super::{hints, sounds};
use crate::app::shared::{Clock, Frame, Hints, Input, Session, World};
use crate::view::games::astroarchaeology::flight::FlightView;
use crate::view::games::astroarchaeology::hud::FlightHud;
use crate::view::scene::Scene;
use crate::view::scene::planet::PlanetScene;
use crate::view::{Surface, hud};

pub struct Flight {
    pub landing: Landing,
    pub hints: Hints,
    pub has_autopilot: bool,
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

    /// Returns the number of a relic, if one has just been scanned.
    pub fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Option<u32> {
        let Scene::Planet(scene) = &mut session.world.as_mut()?.scene else { return None };
        let mut controls = self.read_controls(frame.input, session.viewport);
        self.has_autopilot &= controls == Controls::default();
        let mut scanned = None;
        for _ in 0..self.clock.ticks(frame.seconds) {
            if self.has_autopilot {
                controls = landing::autopilot(&self.landing);
            }
            for event in self.landing.tick(controls) {
                self.react(&event, scene, session.is_calm);
                session.sounds.extend(sounds::of(&event));
                if let Event::Scanned { number, .. } = event {
                    scanned = Some(number);
                }
            }
        }
        if (self.age * 12.0).fract() < frame.seconds * 12.0 {
            session.sounds.extend(sounds::steady(&self.landing, controls.thrust));
        }
        self.age += frame.seconds;
        self.view.advance(&self.landing, session.viewport, frame.seconds);
        self.hints.advance(frame.seconds);
        frame.is_moving = true;
        scanned
    }

    fn read_controls(&self, input: &Input, viewport: Vec2) -> Controls {
        let stick = input.stick(viewport.x);
        let rover = self.view.camera(&self.landing, viewport).to_screen(self.landing.rover().at);
        let ahead = if stick == Vec2::ZERO { Vec2::Y } else { stick };
        let mut controls = Controls::default();
        (controls.steer, controls.thrust) = (stick.x, stick.y < -0.35);
        controls.dig = input.aim(rover, viewport.x).map(|aim| if aim == Vec2::ZERO { ahead } else { aim });
        controls.dig = controls.dig.or((stick.y > 0.8).then_some(Vec2::Y));
        controls
    }

    fn react(&mut self, event: &Event, scene: &mut PlanetScene, is_calm: bool) {
        self.view.react(event, &self.landing, &scene.palette, is_calm);
        if let Some(hint) = hints::about(event) {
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
        self.hud.draw(surface, &self.landing, self.view.camera(&self.landing, viewport), self.age);
        let planet = self.landing.planet();
        let facts = format!(
            "{} · {} g · {} °C · wind {} m/s",
            planet.kind.label(),
            planet.gravity,
            planet.temperature,
            planet.wind
        );
        hud::title(surface, viewport, &facts, &planet.name, self.age);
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
            // The way that the dots lead.
            "heading": self.landing.hint().map(|hint| hint.direction.to_array()),
        });
    }
}
