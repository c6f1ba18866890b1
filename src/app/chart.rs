//! Pointing at stars and planets, and travelling to them.

use glam::Vec2;
use seedscope_core::content::{Content, Galaxy, Planet, Reason, Star};
use seedscope_core::{Recipe, generators};

use super::input::Input;
use super::world::World;
use crate::art::Colour;
use crate::art::text::Size;
use crate::view::games::star_chart;
use crate::view::hud::{self, Fact};
use crate::view::scene::galaxy::place_of;
use crate::view::scene::{Moment, Scene};
use crate::view::{Align, Area, Camera, Surface};

/// The star or planet under the pointer, and the time that the planets have orbited for.
#[derive(Default)]
pub struct Chart {
    pub moment: Moment,
    /// The star that was searched for.
    pub found: Option<usize>,
    /// Where the search for the aliens leads.
    pub next_stop: Option<usize>,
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
        // In a crowd of stars, the marked one is what is meant.
        let marked = |pixel: Vec2| {
            let is_near = |number: &usize| {
                self.disc(world, camera, *number).is_some_and(|(at, _)| at.distance(pixel) < reach + 4.0)
            };
            self.found.into_iter().chain(self.next_stop).find(is_near)
        };
        let pointed = pixel.and_then(|pixel| match &world.scene {
            _ if marked(pixel).is_some() => marked(pixel),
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

    /// The star or planet that Enter travels to.
    pub fn chosen(&self) -> Option<usize> {
        self.found.or(self.moment.hovered).or(self.next_stop)
    }

    /// Names the stars once they are few, and marks the next stop.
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
        if let Some((at, radius)) = self.next_stop.and_then(|number| self.disc(world, camera, number)) {
            let label = match (world.shown(), self.next_stop) {
                (Content::Galaxy(galaxy), Some(number)) => &format!(
                    "{} {}",
                    if input.uses_touch { "Tap" } else { "Click" },
                    galaxy.stars[number].name
                ),
                _ => "Land here",
            };
            star_chart::draw_next_stop(surface, at, radius, label);
        }
    }

    pub fn draw_card(&self, surface: &mut dyn Surface, world: &World, camera: Camera, input: &Input) {
        let Some(number) = self.moment.hovered.or(self.found) else { return };
        let Some((at, radius)) = self.disc(world, camera, number) else { return };
        let (name, facts, verb) = match world.shown() {
            Content::Galaxy(galaxy) => {
                (&galaxy.stars[number].name, star_facts(&galaxy.stars[number]), "visit")
            }
            Content::System(system) => {
                (&system.planets[number].name, planet_facts(&system.planets[number], &system.star), "land")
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

fn star_facts(star: &Star) -> Vec<Fact> {
    vec![
        Fact::new("Class", star.class.label().to_owned()),
        Fact::new("Temperature", format!("{} K", star.temperature)),
        Fact::new("Mass", format!("{} Suns", star.mass)),
        Fact::new("Alien presence", format!("{:.0}%", star.alien_presence * 100.0)),
    ]
}

fn planet_facts(planet: &Planet, star: &Star) -> Vec<Fact> {
    let fact = |line: Reason| Fact { name: line.property, value: line.value, reason: line.why };
    planet.reasons(star).into_iter().map(fact).collect()
}

/// The star that is called `name`, or else the first whose name begins with it or holds it.
pub fn find_star(galaxy: &Galaxy, name: &str) -> Option<usize> {
    let wanted = name.trim().to_lowercase();
    let fit = |(number, star): (usize, &Star)| {
        let name = star.name.to_lowercase();
        Some((name != wanted, name.find(&wanted)? > 0, number))
    };
    galaxy.stars.iter().enumerate().filter_map(fit).min().map(|(.., number)| number)
}
