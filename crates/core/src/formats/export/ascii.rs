//! Worlds as plain text.

use super::figure_text;
use crate::content::{Content, Galaxy, System};
use crate::{Grid, Point};

/// A picture of the world in characters, ending in a line break. For a dungeon this is level text.
pub fn ascii(content: &Content) -> String {
    match content {
        Content::TileMap(map) => super::tile_text::write(map),
        Content::Galaxy(galaxy) => star_chart(galaxy),
        Content::System(system) => planet_table(system),
        Content::Quests(map) => figure_text::quest_log(map),
        Content::Terrain(terrain) => figure_text::relief(terrain),
        Content::Figure(figure) => figure_text::sketch(figure),
        Content::Mosaic(mosaic) => mosaic.symbols().text(),
        Content::Names(list) => list.names.iter().flat_map(|name| [name, "\n"]).collect(),
    }
}

/// Darker characters stand for more stars. A character is about twice as tall as it is wide.
fn star_chart(galaxy: &Galaxy) -> String {
    const SHADES: [char; 8] = [' ', '.', ':', '+', '*', '%', '#', '@'];
    let mut counts = Grid::new(96, 48, 0_u32);
    for star in &galaxy.stars {
        let cell = Point::new((star.x / 22.0 + 48.0).floor() as i32, (star.y / 44.0 + 24.0).floor() as i32);
        if counts.bounds().contains(cell) {
            counts[cell] += 1;
        }
    }
    let densest = f64::from(counts.cells().iter().copied().max().unwrap_or(0).max(1));
    counts.map(|count| SHADES[((f64::from(count) / densest).sqrt() * 7.0).ceil() as usize]).text()
}

fn planet_table(system: &System) -> String {
    let star = &system.star;
    let mut text =
        format!("{}: {}, {} K, {} Suns\n", star.name, star.class.label(), star.temperature, star.mass);
    for (orbit, planet) in system.planets.iter().enumerate() {
        text += &format!(
            "{orbit}  {:<20} {:<8} {:>6.2} AU {:>5.2} g {:>5} C  humidity {:.2}  wind {:>2} m/s\n",
            planet.name,
            planet.kind.key(),
            planet.distance,
            planet.gravity,
            planet.temperature,
            planet.humidity,
            planet.wind,
        );
    }
    text
}
