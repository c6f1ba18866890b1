//! The planets of a star: how many there are, where they orbit, and what follows from that.
//!
//! The [`system`](super::system) generator shows these, and a galaxy's clues speak of them.

use super::{look, nature};
use crate::content::{Galaxy, Look, Planet, PlanetType, Star, StarClass, rounded};
use crate::{Seed, Streams};

/// In degrees Celsius: what the aliens liked best.
const MILD: f64 = 20.0;
pub(super) const SPACING: f64 = 1.35;
pub(super) const MOST_PLANETS: usize = 10;
/// In a galaxy with a mystery, every planet has something to find.
const LEAST_PRESENCE: f64 = 0.1;
const NUMERALS: [&str; MOST_PLANETS] = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];

pub(super) fn natural_count(streams: Streams) -> i32 {
    let mut stream = streams.stage("planet count");
    // Two dice, so that middling systems are the most common.
    stream.between(1, 6) + stream.between(0, 4)
}

/// The planets of star `number` of a galaxy with a mystery, with no slider of the system moved.
pub(super) fn usual_planets(star: &Star, number: u32, galaxy: Streams) -> Vec<Planet> {
    let streams = galaxy.nested("star", number);
    planets(star, natural_count(streams), SPACING, true, streams)
}

impl Galaxy {
    /// The planets that `system` gives star `number` of this galaxy, which has a mystery and grew from `seed`.
    pub(crate) fn planets(&self, number: u32, seed: &Seed) -> Vec<Planet> {
        self.stars
            .get(number as usize)
            .map(|star| usual_planets(star, number, seed.streams()))
            .unwrap_or_default()
    }
}

pub(super) fn planets(
    star: &Star,
    count: i32,
    spacing: f64,
    has_mystery: bool,
    streams: Streams,
) -> Vec<Planet> {
    let is_home = star.alien_presence >= 1.0;
    let home = is_home.then(|| streams.stage("home world").between(0, natural_count(streams) - 1) as usize);
    let mut planets = Vec::new();
    for (orbit, distance) in orbits(spacing, home, streams).into_iter().enumerate().take(count as usize) {
        let streams = streams.nested("orbit", orbit as u32);
        let mut planet =
            planet(star, orbit, distance * temperate_distance(star), home == Some(orbit), streams);
        if has_mystery {
            planet.alien_presence = planet.alien_presence.max(LEAST_PRESENCE);
            planet.nature = Some(nature::natural(&planet, streams));
        }
        planet.look = look::of(&planet, streams);
        planets.push(planet);
    }
    planets
}

/// The radius of every orbit that there could be, where 1 is as warm as the Earth.
fn orbits(spacing: f64, home: Option<usize>, streams: Streams) -> [f64; NUMERALS.len()] {
    let mut stream = streams.stage("spacing");
    // Large systems start further in, or all their outer planets would be ice.
    let innermost = libm::exp(stream.uniform(-1.0, 1.4) - 0.18 * f64::from(natural_count(streams)));
    let mut next = innermost;
    let radii = NUMERALS.map(|_| {
        let radius = next;
        next *= 1.0 + (spacing - 1.0) * stream.uniform(0.75, 1.25);
        radius
    });
    // The aliens came from a mild world.
    let scale = home.map_or(1.0, |orbit| 1.05 / radii[orbit]);
    radii.map(|radius| radius * scale)
}

/// The distance, in astronomical units, at which a planet is about as warm as the Earth.
pub(super) fn temperate_distance(star: &Star) -> f64 {
    let bulk = match star.class {
        StarClass::WhiteDwarf => 0.1,
        StarClass::MainSequence => 1.0,
        StarClass::Giant => 6.0,
        StarClass::Supergiant => 20.0,
    };
    bulk * f64::from(star.temperature) / 5800.0
}

fn planet(star: &Star, orbit: usize, distance: f64, is_home: bool, streams: Streams) -> Planet {
    let mut stream = streams.stage("properties");
    let size = stream.uniform(0.5, 1.8);
    let gravity = (size * stream.uniform(0.7, 1.15)).clamp(0.3, 2.0);
    // Sunlight weakens with the square of distance and heat is its fourth root.
    let kelvin = 305.0 * (temperate_distance(star) / distance).sqrt() * stream.uniform(0.95, 1.05);
    let if_dry = (kelvin - 273.0).clamp(-250.0, 600.0);
    let boiled_off = ((if_dry - 40.0) / 220.0).clamp(0.0, 0.9);
    let humidity = ((stream.uniform(0.0, 0.85) + 0.15 * gravity) * (1.0 - boiled_off)).min(1.0);
    // Seas and clouds pull a planet towards a mild temperature.
    let temperature = if_dry + (MILD - if_dry) * 0.6 * humidity;
    let wind = stream.uniform(0.0, 22.0) * (0.5 + 0.35 * gravity) * (kelvin / 290.0).clamp(0.6, 1.4);
    let comfort = 1.0 - ((temperature - MILD).abs() / 500.0).min(0.5);
    let alien_presence = (star.alien_presence * comfort * stream.uniform(0.85, 1.15)).min(0.99);
    let (temperature, humidity) = (temperature as i32, rounded(humidity, 2));
    Planet {
        name: format!("{} {}", star.name, NUMERALS[orbit]),
        kind: climate(temperature, humidity),
        distance: rounded(distance, 3),
        size: rounded(size, 2),
        gravity: rounded(gravity, 2),
        temperature,
        humidity,
        wind: wind as i32,
        alien_presence: if is_home { 1.0 } else { rounded(alien_presence, 2) },
        star_temperature: star.temperature,
        look: Look::default(),
        nature: None,
    }
}

pub(super) fn climate(temperature: i32, humidity: f64) -> PlanetType {
    match temperature {
        140.. => PlanetType::Lava,
        ..-20 => PlanetType::Ice,
        ..70 if humidity >= 0.35 => PlanetType::Verdant,
        _ => PlanetType::Desert,
    }
}
