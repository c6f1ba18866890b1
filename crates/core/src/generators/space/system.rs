//! `system`: the planets of one star.
//!
//! Idea: space the orbits ever wider, then let each property follow from the ones before it. The
//! star and the distance set the temperature, size sets gravity, gravity holds in water and air, water
//! softens the temperature, and temperature and humidity decide the climate.
//!
//! Source: Broman et al. 2018, sections 3.2.4, 3.3.1 and 4.3.2.
//!
//! Trade-off: plausible and easy to read, but it is a menu of levels and not astronomy.

use super::galaxy::{self, Layout};
use super::idle;
use super::orbits::{SPACING, natural_count, planets};
use crate::content::{Content, Planet, Star, System};
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Error, Family, Generator, Preset, Recipe, Streams};

pub(crate) static GENERATOR: Generator = Generator {
    id: "system",
    title: "Solar system",
    summary: "Planets whose climates follow from their star and their orbits.",
    family: Family::Astroarchaeology,
    parent: Some(&galaxy::GENERATOR),
    presets: &[
        Preset { name: "Crowded", values: "planets=10&spacing=1.25" },
        Preset { name: "Far-flung", values: "planets=5&spacing=2.2" },
    ],
    settings: &[Settings::PARAMS],
    run: generate,
    cost: |recipe| recipe.growth(&[("stars", 6000)]),
    ..Generator::PLAIN
};

params! {
    struct Settings {
        "Solar system" at ["Planets"] {
            star: i32 = Param::integer("Star", 0, 99_999, 0).location().at_most(|recipe| galaxy::Settings::read(recipe).stars - 1)
                .at(&["Star"])
                .help("Which star of the galaxy this is, counted from 0."),
            planets: Option<i32> = Param::integer("Planets", 1, 10, 1).auto().help("How many planets orbit it."),
            spacing: f64 = Param::decimal("Orbit spacing", 1.1, 2.5, SPACING).unit("×").idle_when(idle::with_one_planet)
                .help("How much wider each orbit is than the one inside it."),
        }
    }
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    Ok(build(recipe, trace).into())
}

/// The streams of the star that the recipe names.
pub(super) fn star_streams(recipe: &Recipe) -> Streams {
    recipe.streams().nested("star", Settings::read(recipe).star as u32)
}

pub(super) fn planet_count(recipe: &Recipe) -> i32 {
    Settings::read(recipe).planets.unwrap_or_else(|| natural_count(star_streams(recipe)))
}

pub(super) fn build(recipe: &Recipe, trace: &mut Trace) -> System {
    let settings = Settings::read(recipe);
    let streams = star_streams(recipe);
    let mut system = System { star: Layout::new(recipe).star(settings.star as u32), planets: Vec::new() };
    trace.step("Star", || {
        let Star { name, class, temperature, .. } = &system.star;
        Step::new(format!("{name}: {}, {temperature} K.", class.label().to_lowercase()), system.clone())
    });

    let count = trace.chose("planets", planet_count(recipe));
    let has_mystery = galaxy::Settings::read(recipe).mystery;
    for (orbit, planet) in
        planets(&system.star, count, settings.spacing, has_mystery, streams).into_iter().enumerate()
    {
        system.planets.push(planet);
        trace.step("Planets", || {
            let Planet { name, distance, temperature, humidity, kind, .. } = &system.planets[orbit];
            let caption = format!(
                "{name}: {temperature} °C at {distance} AU, with {:.0}% humidity. Its climate is {}.",
                humidity * 100.0,
                kind.key(),
            );
            Step::new(caption, system.clone())
        });
    }
    system
}
