//! A visit to a planet: controls in; sounds, messages and finds out.

use glam::Vec2;
use seedscope_core::content::TileMap;
use seedscope_play::landing::{self, Event, Landing};
use seedscope_play::rover::Controls;

use super::coach::{Clock, Coach};
use super::command::{Frame, Sound};
use super::input::Input;
use crate::view::games::flight::FlightView;
use crate::view::games::flight_hud::FlightHud;
use crate::view::scene::planet::PlanetScene;
use crate::view::{Surface, hud};

pub struct Flight {
    pub landing: Landing,
    pub coach: Coach,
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
            coach: Coach::default(),
            has_autopilot: false,
            view,
            hud,
            clock: Clock::default(),
            age: 0.0,
        })
    }

    /// Flies on in a planet that a slider has changed, from the nearest place that is still open.
    pub fn reshape(&mut self, map: &TileMap) {
        self.landing.reshape(map);
        self.hud = FlightHud::new(&self.landing);
    }

    /// Returns the number of a relic, if one has just been scanned.
    pub fn update(&mut self, frame: &mut Frame<'_>, scene: &mut PlanetScene) -> Option<u32> {
        let mut controls = self.read_controls(frame.input, frame.viewport);
        self.has_autopilot &= controls == Controls::default();
        let mut scanned = None;
        for _ in 0..self.clock.ticks(frame.seconds) {
            if self.has_autopilot {
                controls = landing::autopilot(&self.landing);
            }
            for event in self.landing.tick(controls) {
                self.view.react(&event, &self.landing, &scene.palette, frame.is_calm);
                frame.sounds.extend(self.react(&event, scene));
                scanned = if let Event::Scanned { number, .. } = event { Some(number) } else { scanned };
            }
        }
        // A steady noise is made of short ones.
        if (self.age * 12.0).fract() < frame.seconds * 12.0 {
            let noises = [
                (self.landing.drilling().is_some(), Sound::Drill),
                (self.landing.scan().is_some(), Sound::Ping),
                (controls.thrust, Sound::Jet),
            ];
            frame.sounds.extend(noises.into_iter().find_map(|(is_on, sound)| is_on.then_some(sound)));
        }
        self.age += frame.seconds;
        self.view.advance(&self.landing, frame.viewport, frame.seconds);
        self.coach.advance(frame.seconds);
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

    fn react(&mut self, event: &Event, scene: &mut PlanetScene) -> Option<Sound> {
        Some(match event {
            Event::Landed(speed) if *speed > 7.0 => Sound::Thud,
            Event::Splashed(_) => Sound::Splash,
            Event::Dug(..) => Sound::Crumble,
            Event::Clanged(_) => {
                self.coach.say("Too hard for the drill.");
                Sound::Denied
            }
            Event::Rescued(_) => {
                self.coach.say("Too hot! The Rover has been winched to safety.");
                Sound::Hurt
            }
            Event::Scanned { .. } => Sound::Fanfare,
            Event::ReachedVault(_) => Sound::Unlock,
            Event::Changed(report) => {
                scene.reshape(self.landing.elements().terrain(), report.terrain.iter().copied());
                self.hud.repaint(&self.landing, report.terrain.iter().chain(&report.liquids).copied());
                return None;
            }
            _ => return None,
        })
    }

    pub fn draw(&mut self, surface: &mut dyn Surface, scene: &PlanetScene, input: &Input, viewport: Vec2) {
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
        self.coach.draw(surface, input, viewport, self.advice(input), ["Fly", "Dig"]);
    }

    fn advice(&self, input: &Input) -> Option<&'static str> {
        match (self.age, input.uses_touch) {
            (_, true) if self.landing.vault().is_some() => {
                Some("A vault. A dungeon lies behind it, and a sharper clue.")
            }
            _ if self.landing.vault().is_some() => {
                Some("A vault, with a sharper clue at the end of its dungeon. Press E to go in.")
            }
            _ if self.has_autopilot => None,
            (..9.0, true) => Some("The left thumb flies and the right digs."),
            (..9.0, false) => Some("WASD or arrows fly. Space, IJKL or a click digs."),
            (..15.0, _) if self.landing.hint().is_some() => {
                Some("Follow the dots. To scan a relic, stay close to it.")
            }
            _ => None,
        }
    }
}
