//! Pointing at stars and planets, and the cards that tell of them.

use glam::Vec2;
use seedscope_core::content::{Content, Galaxy, Planet, Reason, Star};
use seedscope_core::internal::exploration::{Clue, StarColour};
use serde_json::Value;

use crate::app::shared::{Action, Input, Session, World, target};
use crate::art::Colour;
use crate::art::text::Size;
use crate::view::hud::{self, Fact};
use crate::view::scene::galaxy::place_of;
use crate::view::scene::{Moment, Scene};
use crate::view::{Align, Area, Camera, Surface};

/// The star or planet under the pointer, and the time that the planets have orbited for.
#[derive(Default)]
pub struct StarPicker {
    pub moment: Moment,
    /// The star that was searched for.
    found: Option<usize>,
    /// The star or planet that a game recommends.
    pub suggested: Option<usize>,
    /// Whether cards keep quiet about the aliens, since that would give their home away.
    pub hides_presence: bool,
}

impl StarPicker {
    /// Returns the star or planet that was clicked, if any.
    pub fn update(&mut self, world: &World, input: &Input, camera: Camera) -> Option<usize> {
        let reach = if input.uses_touch { 26.0 } else { 14.0 };
        let pixel = input.click.or(input.hover).filter(|_| !input.is_dragging() && world.step.is_none());
        // In a crowd of stars, the marked one is what is meant.
        let marked = |pixel: Vec2| {
            let is_near = |number: &usize| {
                self.disc(world, camera, *number).is_some_and(|(at, _)| at.distance(pixel) < reach + 4.0)
            };
            self.found.into_iter().chain(self.suggested).find(is_near)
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
        if input.click.is_some() && is_confirmed { pointed } else { None }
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

    /// The star or planet that `action` travels to, if it is one that does.
    pub fn chosen_by(&self, action: Action) -> Option<usize> {
        match action {
            Action::Visit => self.found.or(self.moment.hovered).or(self.suggested),
            Action::VisitFound => self.found,
            _ => None,
        }
    }

    /// Marks the star with this name and glides to it.
    pub fn find(&mut self, session: &mut Session, name: &str) {
        let Some(Content::Galaxy(galaxy)) = session.world.as_ref().map(World::shown) else { return };
        let name = name.trim();
        session.notices.clear();
        self.found = if name.is_empty() { None } else { find_star(galaxy, name) };
        if let Some(number) = self.found {
            session.viewpoint.look_at(Area::around(place_of(&galaxy.stars[number]), Vec2::splat(110.0)));
        } else if !name.is_empty() {
            session.notices.add(format!("No star in this galaxy has “{name}” in its name."));
        }
    }

    /// The state's `targets`: the planets of a system, or the suggested star of a galaxy.
    pub fn targets(&self, session: &Session) -> Value {
        let Some(world) = &session.world else { return Value::Array(Vec::new()) };
        let named: Vec<(usize, &String)> = match (world.shown(), self.suggested) {
            (Content::System(system), _) => {
                system.planets.iter().map(|planet| &planet.name).enumerate().collect()
            }
            (Content::Galaxy(galaxy), Some(star)) => vec![(star, &galaxy.stars[star].name)],
            _ => Vec::new(),
        };
        let place = |number| self.disc(world, session.viewpoint.camera, number).map(|(at, _)| at);
        named.into_iter().filter_map(|(number, name)| Some(target(name, place(number)?))).collect()
    }

    pub fn draw_card(&self, surface: &mut dyn Surface, world: &World, camera: Camera, input: &Input) {
        let Some(number) = self.moment.hovered.or(self.found) else { return };
        let Some((at, radius)) = self.disc(world, camera, number) else { return };
        let (name, mut facts, verb) = match world.shown() {
            Content::Galaxy(galaxy) => {
                (&galaxy.stars[number].name, star_facts(&galaxy.stars[number]), "visit")
            }
            Content::System(system) => {
                (&system.planets[number].name, planet_facts(&system.planets[number], &system.star), "land")
            }
            _ => return,
        };
        facts.retain(|fact| !self.hides_presence || fact.name != "Alien presence");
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

/// Names the stars once they are few.
pub fn draw_names(surface: &mut dyn Surface, world: &World, camera: Camera) {
    if camera.scale > 1.0
        && let (Scene::Galaxy(scene), Content::Galaxy(galaxy)) = (&world.scene, world.shown())
    {
        for (at, number) in scene.sparse_stars(camera) {
            let name = &galaxy.stars[number].name;
            surface.text(name, at + Vec2::Y * 18.0, Size::Small, Align::Centre, Colour::MUTED);
        }
    }
}

fn star_facts(star: &Star) -> Vec<Fact> {
    let mut facts = vec![
        Fact::new("Class", star.class.label().to_owned()),
        Fact::new("Temperature", format!("{} K, {}", star.temperature, StarColour::of(star).label())),
        Fact::new("Mass", format!("{} Suns", star.mass)),
        Fact::new("Alien presence", format!("{:.0}%", star.alien_presence * 100.0)),
    ];
    facts.extend(star.arm.map(|arm| Fact::new("Lies in", Clue::name_of_arm(arm))));
    facts
}

fn planet_facts(planet: &Planet, star: &Star) -> Vec<Fact> {
    let fact = |line: Reason| Fact { name: line.property.to_owned(), value: line.value, reason: line.why };
    planet.reasons(star).into_iter().map(fact).collect()
}

/// The star that is called `name`, or else the first whose name begins with it or holds it.
fn find_star(galaxy: &Galaxy, name: &str) -> Option<usize> {
    let wanted = name.to_lowercase();
    let fit = |(number, star): (usize, &Star)| {
        let name = star.name.to_lowercase();
        Some((name != wanted, name.find(&wanted)? > 0, number))
    };
    galaxy.stars.iter().enumerate().filter_map(fit).min().map(|(.., number)| number)
}
