//! `planet`: a slice through one planet, with its surface and its caves.
//!
//! Idea: a height profile splits the map into sky and ground, and a cellular automaton hollows the
//! ground. Ruins are built on it and in it, tunnels join every space that the Rover could be in,
//! and the last passes add what flows, burns and grows without ever closing a way.
//!
//! Source: Broman et al. 2018, sections 4.3.3 to 4.3.8. Overhangs, passages, pools and relics are
//! not in the paper.
//!
//! Trade-off: the passes know little of each other, so each can be tuned alone. But a pass cannot
//! ask an earlier one for a favour, and has to cut and fill what it finds.

mod buildings;
mod caves;
mod decorations;
mod fire;
mod overhangs;
mod passages;
mod pools;
mod relics;
mod rooms;
mod site;
pub(super) mod surface;
mod trees;

use super::{look, system};
use crate::blocks::automaton::Setup;
use crate::content::{Content, PlanetType, TileMap};
use crate::params::{Param, params};
use crate::recipe::generator::Inspectable;
use crate::trace::Trace;
use crate::{Error, Family, Generator, Preset, Recipe};
use site::Site;

pub(crate) static GENERATOR: Generator = Generator {
    id: "planet",
    title: "Planet",
    summary: "Hills from noise, caves from an automaton and ruins to search, for the Rover to fly through.",
    family: Family::Astroarchaeology,
    parent: Some(&system::GENERATOR),
    presets: &[
        Preset { name: "Verdant", values: "temperature=20&humidity=0.75" },
        Preset { name: "Desert", values: "temperature=70&humidity=0.1" },
        Preset { name: "Ice", values: "temperature=-110" },
        Preset { name: "Lava", values: "temperature=380" },
        Preset { name: "Lost city", values: "alien_presence=1&temperature=60&humidity=0.2&width=280" },
        Preset {
            name: "As in the paper",
            values: "fill=50&grain=0&connect=false&overhangs=0&water=0&lava=0",
        },
    ],
    settings: &[
        caves::Settings::PARAMS,
        surface::Settings::PARAMS,
        Settings::PARAMS,
        pools::Settings::PARAMS,
        fire::Settings::PARAMS,
        trees::Settings::PARAMS,
        decorations::Settings::PARAMS,
    ],
    run: generate,
    cost: |recipe| recipe.growth(&[("stars", 6000), ("width", 192), ("height", 144), ("octaves", 6)]),
    automaton: Some(Inspectable { stages: &["Caves", "Smoothing"], setup: automaton_setup }),
    ..Generator::PLAIN
};

params! {
    struct Settings {
        "Planet" {
            orbit: i32 = Param::integer("Orbit", 0, 9, 0).location().at_most(|recipe| system::planet_count(recipe) - 1)
                .help("Which planet of the star this is, counted from 0."),
            climate: Option<PlanetType> = Param::choice("Climate", PlanetType::CHOICES, "").auto()
                .help("Follows from the temperature and the humidity."),
            gravity: Option<f64> = Param::decimal("Gravity", 0.3, 2.0, 1.0).auto().unit("g")
                .help("Pulls on the Rover. Heavier planets have taller hills and shorter trees."),
            temperature: Option<i32> = Param::integer("Temperature", -250, 600, 0).auto().unit("°C")
                .help("Ice below -20, lava from 140. Heat brings lava and vents."),
            humidity: Option<f64> = Param::decimal("Humidity", 0.0, 1.0, 0.0).auto()
                .help("Rain wears the hills smooth, deepens the soil and fills the lakes."),
            wind: Option<i32> = Param::integer("Wind", 0, 40, 0).auto().unit("m/s")
                .help("Pushes the Rover, rounds the peaks, undercuts cliffs and bends trees."),
            alien_presence: Option<f64> = Param::decimal("Alien presence", 0.0, 1.0, 0.0).auto()
                .help("How much the aliens built. From 0.3 up there is always a relic."),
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
    let (mut site, caves) = (landscape(recipe, trace), caves::Settings::read(recipe));
    caves::hollow(&mut site, &caves, trace);
    let buildings = buildings::build(&mut site, trace);
    let clusters = rooms::build(&mut site, trace);
    if caves.connect {
        passages::connect(&mut site, trace);
    }
    site.let_in_the_sky();
    pools::pour(&mut site, &pools::Settings::read(recipe), trace);
    relics::hide(&mut site, &buildings, &clusters, trace);
    fire::lay(&mut site, &fire::Settings::read(recipe), trace);
    trees::plant(&mut site, &trees::Settings::read(recipe), trace);
    decorations::scatter(&mut site, &decorations::Settings::read(recipe), trace);
    Ok(site.picture().into())
}

/// The planet before anything is dug.
fn landscape(recipe: &Recipe, trace: &mut Trace) -> Site {
    let (mut site, surface) = (survey(recipe, trace), surface::Settings::read(recipe));
    surface::raise(&mut site, &surface, trace);
    overhangs::carve(&mut site, surface.overhangs, trace);
    site
}

fn automaton_setup(recipe: &Recipe, map: &TileMap) -> Setup {
    caves::automaton_setup(&landscape(recipe, &mut Trace::idle()), &caves::Settings::read(recipe), map)
}

/// Takes the planet from its solar system and applies what the recipe overrides.
fn survey(recipe: &Recipe, trace: &mut Trace) -> Site {
    let settings = Settings::read(recipe);
    let streams = system::star_streams(recipe).nested("orbit", settings.orbit as u32);
    let mut planet = system::build(recipe, &mut Trace::idle()).planets.swap_remove(settings.orbit as usize);
    planet.gravity = trace.chose("gravity", settings.gravity.unwrap_or(planet.gravity));
    planet.temperature = trace.chose("temperature", settings.temperature.unwrap_or(planet.temperature));
    planet.humidity = trace.chose("humidity", settings.humidity.unwrap_or(planet.humidity));
    planet.wind = trace.chose("wind", settings.wind.unwrap_or(planet.wind));
    planet.alien_presence =
        trace.chose("alien_presence", settings.alien_presence.unwrap_or(planet.alien_presence));
    planet.kind = settings.climate.unwrap_or(system::climate(planet.temperature, planet.humidity));
    planet.look = look::of(&planet, streams);
    trace.chose("climate", planet.kind.key());
    trace.chose("planets", system::planet_count(recipe));
    let width = trace.chose("width", settings.width.unwrap_or(150 + (50.0 * planet.size) as i32));
    let height = trace.chose("height", settings.height.unwrap_or(115 + (25.0 * planet.size) as i32));
    Site::new(planet, streams, width, height)
}
