//! Numbers that describe a world, worked out from its content alone.

mod labs;
mod maze;
pub(crate) mod survey;
mod tile_map;

use crate::content::{Content, Galaxy, System, rounded};

/// Named measurements, in the order in which they are shown.
pub(crate) type Metrics = Vec<(&'static str, f64)>;

impl Content {
    /// Measurements of this world. Worlds of one kind all have the same names.
    pub fn metrics(&self) -> Vec<(&'static str, f64)> {
        const DECIMAL_PLACES: u32 = 4;
        let metrics = match self {
            Self::TileMap(map) => tile_map::measure(map),
            Self::Galaxy(stars) => galaxy(stars),
            Self::System(planets) => system(planets),
            Self::Quests(map) => labs::quests(map),
            Self::Terrain(terrain) => labs::terrain(&terrain.field),
            Self::Figure(figure) => labs::drawing(figure),
            Self::Mosaic(mosaic) => labs::mosaic(mosaic),
            Self::Names(list) => labs::names(list),
        };
        metrics.into_iter().map(|(name, value)| (name, rounded(value, DECIMAL_PLACES))).collect()
    }
}

fn galaxy(galaxy: &Galaxy) -> Metrics {
    let stars = &galaxy.stars;
    vec![
        ("stars", stars.len() as f64),
        ("mean_radius", mean(stars.iter().map(|star| libm::hypot(star.x, star.y)))),
        ("mean_alien_presence", mean(stars.iter().map(|star| star.alien_presence))),
    ]
}

fn system(system: &System) -> Metrics {
    let planets = &system.planets;
    vec![
        ("planets", planets.len() as f64),
        ("mean_temperature", mean(planets.iter().map(|planet| f64::from(planet.temperature)))),
        ("mean_gravity", mean(planets.iter().map(|planet| planet.gravity))),
    ]
}

fn share(part: usize, whole: usize) -> f64 {
    part as f64 / whole.max(1) as f64
}

fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len().max(1);
    values.sum::<f64>() / count as f64
}
