//! `worms`: a wide world seen from the side, painted and dug by Perlin worms.
//!
//! Idea: a worm reads its heading from smooth noise and stamps a disc at each step. Thick worms paint
//! biomes into the rock and thin ones dig tunnels. The tunnels come last, so that they are the same
//! inside wherever they go.
//!
//! Source: Marttinen 2017, chapter 5, with the improvements that he lists in 7.2.
//!
//! Trade-off: the length and girth of every tunnel are under direct control, which an automaton cannot
//! offer. But worms meet only by chance, so the caves are not all connected.

mod biomes;
mod caves;
mod idle;
mod landforms;
mod life;
mod surface;
mod world;

use crate::blocks::worm::{Gait, Headings};
use crate::content::Content;
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Error, Family, Generator, Preset, Recipe};
use world::World;

/// The paper's own algorithm, with none of the improvements.
macro_rules! as_in_the_paper {
    ($counts:literal) => {
        concat!(
            "lands=1&plateaus=1&plateau_width=50&hills=0&mountains=0&relief=55&by_depth=false&blend=0",
            "&headings=four&turning=60&diameter=7&spacing=7&length=24&biome_diameter=20&separation=0&entrances=0",
            "&width=640&height=320&",
            $counts
        )
    };
}

pub(crate) static GENERATOR: Generator = Generator {
    id: "worms",
    title: "Worm world",
    summary: "Perlin worms paint biomes and dig tunnels through a wide world, for the Rover to fly.",
    family: Family::Labs,
    presets: &[
        Preset { name: "Marttinen's few worms", values: as_in_the_paper!("tunnels=22&biome_worms=22") },
        Preset { name: "Marttinen's many worms", values: as_in_the_paper!("tunnels=88&biome_worms=88") },
        Preset {
            name: "Anthill",
            values: "tunnels=64&diameter=3&spacing=1&length=110&turning=22&separation=10",
        },
        Preset { name: "Great caverns", values: "tunnels=10&diameter=13&length=70&worm_octaves=1" },
        Preset {
            name: "Mesas",
            values: "lands=1&plateaus=4&plateau_width=80&relief=100&hills=0&mountains=0",
        },
        Preset { name: "Continent", values: "width=1280&height=400" },
    ],
    settings: &[
        caves::Settings::PARAMS,
        GaitSettings::PARAMS,
        biomes::Settings::PARAMS,
        surface::Settings::PARAMS,
        landforms::Settings::PARAMS,
        Settings::PARAMS,
    ],
    run: generate,
    cost,
    ..Generator::PLAIN
};

params! {
    struct Settings {
        "Map" at [] {
            width: i32 = Param::integer("Width", 64, 4096, 336).unit("tiles").help("Counts that are auto grow with the map."),
            height: i32 = Param::integer("Height", 64, 1024, 196).unit("tiles").help("From the top of the sky to the bedrock."),
            decorations: f64 = Param::decimal("Decorations", 0.0, 1.0, 0.5).at(&["Decorations"])
                .help("How many trees, plants and stones there are."),
        }
    }
}

fn cost(recipe: &Recipe) -> f32 {
    let map = recipe.growth(&[("width", 336), ("height", 196), ("rain", 20), ("pockets", 100)]);
    let worms = recipe.growth(&[("tunnels", 60), ("length", 100), ("diameter", 8), ("spacing", 8)]);
    map * worms * recipe.growth(&[("biome_worms", 50), ("biome_length", 30), ("biome_diameter", 30)])
}

params! {
    struct GaitSettings {
        "Worms" at ["Biomes", "Tunnels"] {
            turning: i32 = Param::integer("Turning", 2, 100, 9).unit("%").idle_when(idle::no_worms)
                .help("How far apart a worm's samples of the noise are. Further makes it more restless."),
            worm_octaves: i32 = Param::integer("Worm octaves", 1, 5, 2).idle_when(idle::no_worms)
                .help("Each adds finer wriggles."),
            headings: Headings = Param::choice("Headings", Headings::CHOICES, Headings::Any.key())
                .idle_when(idle::no_worms)
                .help("How a sample becomes a direction."),
        }
    }
}

impl GaitSettings {
    fn gait(self) -> Gait {
        Gait { turning: self.turning, octaves: self.worm_octaves, headings: self.headings }
    }
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let settings = Settings::read(recipe);
    let surface = surface::Settings::read(recipe);
    let caves = caves::Settings::read(recipe);
    let gait = GaitSettings::read(recipe).gait();
    let mut world = World::new(settings.width, settings.height, recipe.streams());
    surface::raise(&mut world, &surface, trace);
    landforms::add(&mut world, &landforms::Settings::read(recipe), trace);
    surface::level_the_spawn(&mut world, &surface, trace);
    biomes::paint(&mut world, &biomes::Settings::read(recipe), &gait, trace);
    caves::hollow_pockets(&mut world, &caves, trace);
    caves::dig_tunnels(&mut world, &caves, &gait, trace);
    Ok(life::settle(&world, settings.decorations, trace).into())
}
