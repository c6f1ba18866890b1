//! A solar system, seen at a slant. Distances are squeezed so that every planet can be seen at once.

use std::f32::consts::TAU;

use glam::Vec2;
use seedscope_core::content::{Planet, StarClass, System};
use seedscope_core::internal::exploration;

use super::{Moment, draw_starry_sky};
use crate::art::globe::globe;
use crate::art::palette::Palette;
use crate::art::sprites::{Cutout, Shape};
use crate::art::text::Size;
use crate::art::{Colour, Image, salt_of, scatter};
use crate::view::{Align, Area, Camera, Quad, Surface};

const SLANT: Vec2 = Vec2::new(1.0, 0.7);

pub struct SystemScene {
    star_radius: f32,
    bodies: Vec<Body>,
}

struct Body {
    planet: Planet,
    globe: Image,
    air: Colour,
    radius: f32,
    orbit: f32,
    /// Where on its orbit it begins, in radians.
    phase: f32,
}

impl Body {
    fn place(&self, time: f32) -> Vec2 {
        // Kepler's third law: the period grows as the orbit to the power 1.5.
        Vec2::from_angle(self.phase + time * 0.12 * (150.0 / self.orbit).powf(1.5)) * self.orbit * SLANT
    }
}

/// A galaxy's sliders move a star, which changes only this, and a globe does not show it.
fn looks_alike(one: &Planet, other: &Planet) -> bool {
    let mut one = one.clone();
    one.alien_presence = other.alien_presence;
    one == *other
}

impl SystemScene {
    /// A planet that `previous` has too is not painted again.
    pub fn new(system: &System, previous: Option<Self>) -> Self {
        let mut painted = previous.map(|old| old.bodies).unwrap_or_default();
        let star_radius = match system.star.class {
            StarClass::WhiteDwarf => 18.0,
            StarClass::Giant => 62.0,
            StarClass::Supergiant => 84.0,
            _ => 38.0 + 2.0 * system.star.mass as f32,
        };
        let nearest = system.planets.first().map_or(1.0, |planet| planet.distance);
        let turn = scatter(0, 0, salt_of(&system.star.name));
        let bodies = system.planets.iter().enumerate().map(|(number, planet)| Body {
            globe: match painted.iter().position(|old| looks_alike(&old.planet, planet)) {
                Some(kept) => painted.swap_remove(kept).globe,
                None => globe(planet),
            },
            planet: planet.clone(),
            air: Palette::of(planet).horizon,
            radius: 17.0 + 13.0 * planet.size as f32,
            orbit: star_radius * 1.3
                + 110.0
                + 18.0 * number as f32
                + 110.0 * (planet.distance / nearest).ln() as f32,
            // Steps of the golden angle keep neighbours apart.
            phase: TAU * (turn + 0.382 * number as f32),
        });
        Self { star_radius, bodies: bodies.collect() }
    }

    pub fn bounds(&self) -> Area {
        Area::around(Vec2::ZERO, SLANT * self.bodies.last().map_or(0.0, |body| body.orbit).max(300.0) + 60.0)
    }

    /// Each planet's centre and radius on the screen.
    pub fn discs(&self, camera: Camera, time: f32) -> impl Iterator<Item = (Vec2, f32)> {
        self.bodies
            .iter()
            .map(move |body| (camera.to_screen(body.place(time)), (body.radius * camera.scale).max(9.0)))
    }

    pub fn planet_at(&self, camera: Camera, time: f32, pixel: Vec2, reach: f32) -> Option<usize> {
        let gaps = self.discs(camera, time).map(|(at, radius)| match camera.screen().contains(at) {
            true => at.distance(pixel) - radius,
            false => marker_place(camera, at).distance(pixel) - 10.0,
        });
        gaps.enumerate()
            .filter(|(_, gap)| *gap < reach)
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(number, _)| number)
    }

    pub fn draw(&self, surface: &mut dyn Surface, system: &System, camera: Camera, moment: Moment) {
        draw_starry_sky(surface, camera.screen(), camera.centre * 0.05, 1.0);
        let centre = camera.to_screen(Vec2::ZERO);
        let light = Colour::of_star(system.star.temperature);
        for (number, body) in self.bodies.iter().enumerate() {
            let colour =
                if moment.hovered == Some(number) { Colour::ACCENT } else { Colour::MUTED.faded(0.28) };
            surface.ellipse(centre, SLANT * body.orbit * camera.scale, 1.2, colour);
        }
        let radius = self.star_radius * camera.scale;
        surface.shape(Shape::Glow, centre, radius * 4.0 + 380.0 * camera.scale, light.glow(0.3));
        surface.shape(Shape::Glow, centre, radius * 3.2, light.glow(1.0));
        surface.shape(Shape::Sparkle, centre, radius * 5.0, light.glow(0.6));
        surface.shape(Shape::Disc, centre, radius, light.mixed(Colour::WHITE, 0.15));
        surface.shape(Shape::Glow, centre, radius * 2.0, Colour::WHITE.glow(1.0));

        for ((body, planet), (at, radius)) in
            self.bodies.iter().zip(&system.planets).zip(self.discs(camera, moment.time))
        {
            let sunwards = (centre - at).try_normalize().unwrap_or(Vec2::X);
            let globe = |at, radius: f32| {
                Quad::new(Cutout::crisp(&body.globe), at, Vec2::splat(2.0 * radius)).pointing(sunwards)
            };
            if !camera.screen().contains(at) {
                let marker = marker_place(camera, at);
                let onwards = (at - marker).normalize_or_zero();
                let arrow = [
                    onwards * 14.0 + onwards.perp() * 6.0,
                    onwards * 20.0,
                    onwards * 14.0 - onwards.perp() * 6.0,
                ];
                surface.path(arrow.map(|corner| marker + corner), 2.0, Colour::PALE);
                surface.quad(globe(marker, 10.0));
            }
            surface.shape(Shape::Glow, at + sunwards * radius * 0.15, radius * 2.0, body.air.glow(0.7));
            surface.quad(globe(at, radius));
            let label = if camera.scale > 0.5 {
                &planet.name
            } else {
                planet.name.rsplit(' ').next().unwrap_or_default()
            };
            surface.text(label, at + Vec2::Y * (radius + 13.0), Size::Small, Align::Centre, Colour::PALE);
            if let Some(landform) = exploration::landform(planet).filter(|_| camera.scale > 0.5) {
                surface.text(
                    landform.label(),
                    at + Vec2::Y * (radius + 29.0),
                    Size::Small,
                    Align::Centre,
                    Colour::MUTED,
                );
            }
        }
    }
}

/// Where the marker of a planet that is off the screen sits.
fn marker_place(camera: Camera, planet: Vec2) -> Vec2 {
    let middle = camera.viewport / 2.0;
    let offset = planet - camera.viewport / 2.0;
    middle + offset / (offset.abs() / (middle - 26.0).max(Vec2::ONE)).max_element().max(1.0)
}
