//! Pointing at stars and planets, and travelling to them.

use glam::Vec2;
use seedscope_core::content::{Content, Planet, Star};
use seedscope_core::{Recipe, generators};

use super::input::Input;
use super::world::World;
use crate::art::Colour;
use crate::art::text::Size;
use crate::view::hud::{self, Fact};
use crate::view::scene::galaxy::place_of;
use crate::view::scene::{Moment, Scene};
use crate::view::{Align, Area, Camera, Surface};

/// The star or planet under the pointer, and the time that the planets have orbited for.
#[derive(Default)]
pub struct Chart {
    pub moment: Moment,
}

/// The recipe of star or planet `number` of the galaxy or system that `outer` makes.
pub fn inner_world(outer: &Recipe, number: usize) -> Option<Recipe> {
    let inner = generators().iter().find(|generator| generator.parent == Some(outer.generator()))?;
    let key = if outer.value("star").is_some() { "orbit" } else { "star" };
    outer.for_generator(inner).with(key, &number.to_string()).ok()
}

impl Chart {
    /// Returns the world that was clicked, if any.
    pub fn update(&mut self, world: &World, input: &Input, camera: Camera) -> Option<Recipe> {
        let reach = if input.uses_touch { 26.0 } else { 14.0 };
        let pixel = input.click.or(input.hover).filter(|_| !input.is_dragging() && world.step.is_none());
        let pointed = pixel.and_then(|pixel| match &world.scene {
            Scene::Galaxy(scene) => scene.star_at(camera, pixel, reach),
            Scene::System(scene) => scene.planet_at(camera, self.moment.time, pixel, reach),
            _ => None,
        });
        // A finger cannot hover, so its first tap shows the card and its second travels.
        let is_confirmed = !input.uses_touch || pointed == self.moment.hovered;
        if !input.uses_touch || input.click.is_some() || input.is_dragging() {
            self.moment.hovered = pointed;
        }
        inner_world(&world.recipe, pointed.filter(|_| input.click.is_some() && is_confirmed)?)
    }

    /// Where the star or planet `number` is on the screen, and its radius there.
    pub fn disc(&self, world: &World, camera: Camera, number: usize) -> Option<(Vec2, f32)> {
        match (&world.scene, world.shown()) {
            (Scene::Galaxy(_), Content::Galaxy(galaxy)) => {
                Some((camera.to_screen(place_of(galaxy.stars.get(number)?)), 5.0))
            }
            (Scene::System(scene), _) => scene.discs(camera, self.moment.time).nth(number),
            _ => None,
        }
    }

    pub fn draw(&self, surface: &mut dyn Surface, world: &World, camera: Camera, input: &Input) {
        if let (Scene::Galaxy(scene), Content::Galaxy(galaxy)) = (&world.scene, world.shown()) {
            for (at, number) in scene.sparse_stars(camera).into_iter().filter(|_| camera.scale > 1.0) {
                surface.text(
                    &galaxy.stars[number].name,
                    at + Vec2::Y * 18.0,
                    Size::Small,
                    Align::Centre,
                    Colour::MUTED,
                );
            }
        }
        let Some(number) = self.moment.hovered else { return };
        let Some((at, radius)) = self.disc(world, camera, number) else { return };
        let (name, facts, verb) = match world.shown() {
            Content::Galaxy(galaxy) => {
                (&galaxy.stars[number].name, star_facts(&galaxy.stars[number]), "visit")
            }
            Content::System(system) => {
                (&system.planets[number].name, planet_facts(&system.planets[number]), "land")
            }
            _ => return,
        };
        surface.ellipse(at, Vec2::splat(radius + 6.0), 2.0, Colour::ACCENT);
        let footer = format!("{} to {verb}", if input.uses_touch { "Tap again" } else { "Click" });
        hud::card(
            surface,
            Area::around(at, Vec2::splat(radius + 6.0)),
            camera.viewport,
            name,
            &facts,
            &footer,
        );
    }
}

fn percent(share: f64) -> String {
    format!("{:.0}%", share * 100.0)
}

fn star_facts(star: &Star) -> Vec<Fact> {
    vec![
        Fact::new("Class", star.class.label().to_owned()),
        Fact::new("Temperature", format!("{} K", star.temperature)),
        Fact::new("Mass", format!("{} Suns", star.mass)),
        Fact::new("Alien presence", percent(star.alien_presence)),
    ]
}

fn planet_facts(planet: &Planet) -> Vec<Fact> {
    vec![
        Fact::new("Climate", planet.kind.label().to_owned()),
        Fact::new("Temperature", format!("{} °C", planet.temperature)),
        Fact::new("Gravity", format!("{} g", planet.gravity)),
        Fact::new("Humidity", percent(planet.humidity)),
        Fact::new("Wind", format!("{} m/s", planet.wind)),
        Fact::new("Alien presence", percent(planet.alien_presence)),
    ]
}
