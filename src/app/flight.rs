//! A visit to a planet: controls in; sounds and messages out.

use glam::Vec2;
use seedscope_core::content::{Planet, Tile, TileMap};
use seedscope_play::rover::{Controls, Medium, Rover};
use seedscope_play::{centre_of, tile_of};

use super::coach::{Clock, Coach};
use super::command::{Frame, Sound};
use super::input::Input;
use crate::view::games::flight::FlightView;
use crate::view::scene::planet::PlanetScene;
use crate::view::{Surface, hud};

pub struct Flight {
    pub rover: Rover,
    pub coach: Coach,
    view: FlightView,
    clock: Clock,
    age: f32,
}

impl Flight {
    /// Drops the Rover from the sky.
    pub fn new(map: &TileMap) -> Self {
        let spawn = centre_of(map.start().unwrap_or_default());
        let rover = Rover::placed(spawn, map.tiles.bounds(), |tile| map.is_solid(tile));
        Self {
            view: FlightView::new(&rover),
            rover,
            coach: Coach::default(),
            clock: Clock::default(),
            age: 0.0,
        }
    }

    /// Flies on in a planet that a slider has changed, from the nearest place that is still open.
    pub fn reshape(&mut self, map: &TileMap) {
        self.rover.at = Rover::placed(self.rover.at, map.tiles.bounds(), |tile| map.is_solid(tile)).at;
    }

    pub fn update(&mut self, frame: &mut Frame<'_>, map: &TileMap, planet: &Planet) {
        let stick = frame.input.steering()
            + frame.input.thumb(true, frame.viewport.x).map_or(Vec2::ZERO, |thumb| thumb.tilt());
        let mut controls = Controls::default();
        (controls.steer, controls.thrust) = (stick.x, stick.y < -0.35);
        for _ in 0..self.clock.ticks(frame.seconds) {
            let medium = if map.tiles.get(tile_of(self.rover.at)) == Some(Tile::Sky) {
                Medium::Sky
            } else {
                Medium::Shelter
            };
            if let Some(speed) = self
                .rover
                .tick(controls, planet, medium, |tile| map.is_solid(tile))
                .filter(|speed| *speed > 7.0)
            {
                self.view.land(&self.rover, speed, frame.is_calm);
                frame.sounds.push(Sound::Thud);
            }
        }
        if controls.thrust && (self.age * 12.0).fract() < frame.seconds * 12.0 {
            frame.sounds.push(Sound::Jet);
        }
        self.age += frame.seconds;
        self.view.advance(&self.rover, frame.seconds);
    }

    pub fn draw(
        &mut self,
        surface: &mut dyn Surface,
        map: &TileMap,
        planet: &Planet,
        scene: &PlanetScene,
        input: &Input,
        viewport: Vec2,
    ) {
        self.view.draw(surface, &self.rover, &map.tiles, scene, viewport);
        hud::title(surface, viewport, planet.kind.label(), &planet.name, self.age);
        let advice = (self.age < 9.0).then_some("WASD or arrows fly.");
        self.coach.draw(surface, input, viewport, advice, ["Fly", "Dig"]);
    }
}
