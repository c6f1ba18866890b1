//! `planet`: a slice through one planet, with its surface and its caves.
//!
//! Idea: a height profile splits the map into sky and ground. A cellular automaton hollows the
//! ground, shafts open it to the sky, and tunnels join all caves that the Rover could be in.
//!
//! Source: Broman et al. 2018, sections 4.3.3 and 4.3.4. The last pass is not in the paper, whose
//! caves are mostly sealed off from each other.
//!
//! Trade-off: the passes know little of each other, so each can be tuned alone.

mod caves;
mod passages;
pub(super) mod surface;

use super::system;
use crate::blocks::bits::BitGrid;
use crate::content::{Content, Entity, Planet, PlanetType, Setting, Thing, Tile, TileMap};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Error, Family, Generator, Grid, Point, Preset, Recipe, Streams};

pub(crate) static GENERATOR: Generator = Generator {
    id: "planet",
    title: "Planet",
    summary: "Hills from noise and caves from an automaton, for the Rover to fly through.",
    family: Family::Astroarchaeology,
    parent: Some(&system::GENERATOR),
    presets: &[
        Preset { name: "Verdant", values: "temperature=20&humidity=0.75" },
        Preset { name: "Desert", values: "temperature=70&humidity=0.1" },
        Preset { name: "Ice", values: "temperature=-110" },
        Preset { name: "Lava", values: "temperature=380" },
        Preset { name: "As in the paper", values: "fill=50&connect=false" },
    ],
    settings: &[caves::Settings::PARAMS, surface::Settings::PARAMS, Settings::PARAMS],
    run: generate,
};

params! {
    struct Settings {
        "Planet" {
            orbit: i32 = Param::integer("Orbit", 0, 9, 0).at_most(|recipe| system::planet_count(recipe) - 1)
                .help("Which planet of the star this is, counted from 0."),
            climate: Option<PlanetType> = Param::choice("Climate", PlanetType::CHOICES, "").auto()
                .help("Follows from the temperature and the humidity."),
            gravity: Option<f64> = Param::decimal("Gravity", 0.3, 2.0, 1.0).auto().unit("g")
                .help("Pulls on the Rover. Heavier planets have taller hills."),
            temperature: Option<i32> = Param::integer("Temperature", -250, 600, 0).auto().unit("°C")
                .help("Ice below -50, lava from 140."),
            humidity: Option<f64> = Param::decimal("Humidity", 0.0, 1.0, 0.0).auto()
                .help("Rain wears the hills smooth and deepens the soil."),
            wind: Option<i32> = Param::integer("Wind", 0, 40, 0).auto().unit("m/s")
                .help("Pushes the Rover, and rounds the peaks."),
            alien_presence: Option<f64> = Param::decimal("Alien presence", 0.0, 1.0, 0.0).auto()
                .help("How much the aliens left behind."),
        }
        "Map" {
            width: Option<i32> = Param::integer("Width", 64, 1024, 64).auto().unit("tiles")
                .help("Follows from the planet's size."),
            height: Option<i32> = Param::integer("Height", 48, 512, 48).auto().unit("tiles")
                .help("From the top of the sky to the bedrock."),
        }
    }
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let mut site = Site::survey(recipe, trace);
    surface::raise(&mut site, &surface::Settings::read(recipe), trace);
    let cave_settings = caves::Settings::read(recipe);
    caves::hollow(&mut site, &cave_settings, trace);
    if cave_settings.connect {
        passages::connect(&mut site, trace);
    }
    let mut map = site.picture();
    map.entities.push(Entity { thing: Thing::Spawn, at: site.spawn() });
    Ok(map.into())
}

/// A planet while it is being made.
struct Site {
    planet: Planet,
    streams: Streams,
    width: i32,
    height: i32,
    /// For each column, the row of its highest ground before anything was dug.
    skyline: Vec<i32>,
    open: BitGrid,
}

impl Site {
    /// Takes the planet from its solar system and applies what the recipe overrides.
    fn survey(recipe: &Recipe, trace: &mut Trace) -> Self {
        let settings = Settings::read(recipe);
        let mut planet =
            system::build(recipe, &mut Trace::idle()).planets.swap_remove(settings.orbit as usize);
        planet.gravity = trace.chose("gravity", settings.gravity.unwrap_or(planet.gravity));
        planet.temperature = trace.chose("temperature", settings.temperature.unwrap_or(planet.temperature));
        planet.humidity = trace.chose("humidity", settings.humidity.unwrap_or(planet.humidity));
        planet.wind = trace.chose("wind", settings.wind.unwrap_or(planet.wind));
        planet.alien_presence =
            trace.chose("alien_presence", settings.alien_presence.unwrap_or(planet.alien_presence));
        planet.kind = settings.climate.unwrap_or(system::climate(planet.temperature, planet.humidity));
        trace.chose("climate", planet.kind.key());
        trace.chose("planets", system::planet_count(recipe));
        let width = trace.chose("width", settings.width.unwrap_or(150 + (50.0 * planet.size) as i32));
        let height = trace.chose("height", settings.height.unwrap_or(115 + (25.0 * planet.size) as i32));
        let streams = system::star_streams(recipe).nested("orbit", settings.orbit as u32);
        Self { planet, streams, width, height, skyline: Vec::new(), open: BitGrid::new(width, height) }
    }

    /// How far below the original surface `point` is; negative in the sky.
    fn depth(&self, point: Point) -> i32 {
        point.y - self.skyline[point.x as usize]
    }

    /// The sides and the bottom, which stay solid so that the Rover cannot dig out of the world.
    fn is_bedrock(&self, point: Point) -> bool {
        point.y >= self.height - 2 || (self.depth(point) >= 0 && (point.x < 2 || point.x >= self.width - 2))
    }

    fn spawn(&self) -> Point {
        let x = self.width / 2;
        Point::new(x, (self.skyline[x as usize] - 14).max(2))
    }

    fn picture(&self) -> TileMap {
        self.picture_of(&self.open)
    }

    fn picture_of(&self, open: &BitGrid) -> TileMap {
        let soil = 2 + (self.planet.humidity * 4.0) as i32;
        let tiles =
            Grid::from_fn(self.width, self.height, |point| match (open.get(point), self.depth(point)) {
                (true, ..0) => Tile::Sky,
                (true, _) => Tile::Cave,
                (false, depth) if depth < soil => Tile::Soil,
                (false, _) => Tile::Rock,
            });
        TileMap::new(tiles, Setting::Planet(self.planet.clone()))
    }
}
