//! A galaxy: its glow, its dust and its stars.

use glam::Vec2;
use seedscope_core::content::{Galaxy, Star, StarClass};

use super::draw_starry_sky;
use crate::art::sprites::{Cutout, Shape};
use crate::art::{Colour, Image, haze};
use crate::view::{Camera, Quad, Surface};

/// The stars drawn in one frame. The brightest in view come first; zooming in brings out the rest.
const MOST_DRAWN: usize = 5000;

pub struct GalaxyScene {
    glow: Image,
    dust: Image,
    /// Brightest first.
    points: Vec<Point>,
}

struct Point {
    at: Vec2,
    radius: f32,
    colour: Colour,
    number: usize,
}

pub fn place_of(star: &Star) -> Vec2 {
    Vec2::new(star.x as f32, star.y as f32)
}

impl GalaxyScene {
    pub fn new(galaxy: &Galaxy) -> Self {
        let point = |(number, star): (usize, &Star)| {
            let radius = match star.class {
                StarClass::WhiteDwarf => 2.4,
                StarClass::Giant => 6.0,
                StarClass::Supergiant => 9.0 + star.mass as f32 / 8.0,
                _ => 2.6 + 0.9 * (star.mass as f32).sqrt(),
            };
            Point { at: place_of(star), radius, colour: Colour::of_star(star.temperature), number }
        };
        let mut points: Vec<Point> = galaxy.stars.iter().enumerate().map(point).collect();
        points.sort_by_key(|point| -(point.radius * 2.0) as i32);
        Self { glow: haze::glow(galaxy), dust: haze::dust(galaxy), points }
    }

    /// `heading` is the unit vector that the galaxy's x axis is turned to.
    pub fn draw(&self, surface: &mut dyn Surface, galaxy: &Galaxy, camera: Camera, heading: Vec2) {
        draw_starry_sky(surface, camera.screen(), camera.centre * 0.02, 0.7);
        let centre = camera.to_screen(Vec2::ZERO);
        let whole = |image| {
            Quad::new(Cutout::smooth(image), centre, Vec2::splat(2.0 * haze::REACH * camera.scale))
                .pointing(heading)
        };
        // Close up, the haze would only be a blur between the stars.
        surface.quad(whole(&self.glow).tinted(Colour::WHITE.faded((1.1 / (0.7 + camera.scale)).max(0.3))));
        surface.quad(whole(&self.dust).tinted(Colour::WHITE.faded(1.7 - camera.scale)));

        let zoom = (camera.scale / 0.36).powf(0.55);
        let crowding = (3000.0 / galaxy.stars.len() as f32).powf(0.1).min(1.0);
        for (at, point) in self.drawn(camera, heading) {
            let shape = if point.radius > 9.0 { Shape::Sparkle } else { Shape::Star };
            // From afar, the stars of the core would add up to a white blot.
            let core = (0.3 + point.at.length() / 420.0 + 0.25 * camera.scale).min(1.0);
            surface.shape(
                shape,
                at,
                point.radius * zoom * crowding,
                point.colour.glow(core * (0.55 + 0.2 * zoom.min(2.2))),
            );
        }
    }

    /// The drawn star that is nearest to `pixel`, if any is within `reach` pixels.
    pub fn star_at(&self, camera: Camera, pixel: Vec2, reach: f32) -> Option<usize> {
        let distances = self.drawn(camera, Vec2::X).map(|(at, point)| (at.distance(pixel), point.number));
        distances
            .filter(|(distance, _)| *distance < reach)
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, number)| number)
    }

    /// The stars on screen and where they are, if they are few enough to be labelled.
    pub fn sparse_stars(&self, camera: Camera) -> Vec<(Vec2, usize)> {
        const MOST_LABELS: usize = 70;
        let stars: Vec<_> =
            self.drawn(camera, Vec2::X).take(MOST_LABELS + 1).map(|(at, point)| (at, point.number)).collect();
        if stars.len() > MOST_LABELS { Vec::new() } else { stars }
    }

    fn drawn(&self, camera: Camera, heading: Vec2) -> impl Iterator<Item = (Vec2, &Point)> {
        let screen = camera.screen().grown(20.0);
        let placed = self.points.iter().map(move |point| (camera.to_screen(heading.rotate(point.at)), point));
        placed.filter(move |(at, _)| screen.contains(*at)).take(MOST_DRAWN)
    }
}
