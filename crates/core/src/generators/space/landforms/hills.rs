//! Hills: the planet's skyline, from the method that suits its climate (Broman et al. 2018, 4.3.3).

use super::{Row, overhangs, surface};
use crate::blocks::profile::{self, Method};
use crate::content::{Planet, PlanetType};
use crate::generators::space::idle;
use crate::generators::space::site::{HEADROOM, Site};
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Point, Recipe};

pub(super) static ROW: Row = Row {
    suits: |_| true,
    weight: 2,
    why: "Time alone has shaped it, into hills above and caves below.",
    danger: 1,
    lock: None,
    size: [200, 140],
    solidity: 0.0,
    shape: raise_hills,
};

params! {
    pub(in super::super) struct Settings {
        "Surface" at ["Surface"] {
            relief: Option<i32> = Param::integer("Relief", 0, 40, 0).auto().unit("tiles").only_with("landform", "hills")
                .idle_when(idle::in_a_vault)
                .help("How far the first octave's hills rise and fall."),
            surface: Option<Method> = Param::choice("Method", Method::CHOICES, "").auto().only_with("landform", "hills")
                .idle_when(idle::without_relief)
                .help("Midpoints make peaks, value noise hills, and Perlin noise dunes."),
            overhangs: Option<f64> = Param::decimal("Overhangs", 0.0, 1.0, 0.0).auto().only_with("landform", "hills")
                .at(&["Overhangs"]).idle_when(idle::in_a_vault)
                .help("How far ledges and arches jut out. Wind carves them and gravity breaks them off."),
        }
    }
}

/// In tiles: how far apart the hills of the first octave are.
const HILL_WIDTH: u32 = 36;

fn raise_hills(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let settings = Settings::read(recipe);
    raise(site, &settings, &surface::Settings::read(recipe), trace);
    overhangs::carve(site, settings.overhangs, trace);
    // The ruin lies well underground, and away from the sides.
    let x = site.streams.stage("heart").between(site.width / 5, site.width * 4 / 5);
    Point::new(x, site.height * 7 / 10)
}

fn raise(site: &mut Site, settings: &Settings, noise: &surface::Settings, trace: &mut Trace) {
    let method = settings.surface.unwrap_or(natural_method(&site.planet));
    trace.chose("surface", method.key());
    let persistence = noise.roughness(&site.planet, trace);
    let relief = trace.chose("relief", settings.relief.unwrap_or(natural_relief(&site.planet, method)));
    let hills = trace.chose("bumps", (site.width as u32 / HILL_WIDTH).max(2));

    let mut heights = vec![0.0; site.width as usize];
    let mut amplitude = f64::from(relief);
    for number in 0..noise.octaves as u32 {
        let bumps = profile::octave(method, hills, number, heights.len(), site.streams);
        for (height, bump) in heights.iter_mut().zip(bumps) {
            *height += amplitude * bump;
        }
        trace.step("Surface", || {
            let octave = number + 1;
            let spans = hills * 2_u32.pow(number);
            let caption = format!(
                "{}, octave {octave}: {spans} bumps, up to {amplitude:.1} tiles high.",
                method.label()
            );
            lay(site, &heights);
            Step::new(caption, site.picture())
        });
        amplitude *= persistence;
    }
    lay(site, &heights);
}

/// Sets the skyline, scaled down if its peaks or valleys would not fit the map.
fn lay(site: &mut Site, heights: &[f64]) {
    let level = site.height * 3 / 10;
    let extreme = heights.iter().fold(1.0_f64, |most, height| most.max(height.abs()));
    let scale = (f64::from(level - HEADROOM) / extreme).min(1.0);
    let skyline: Vec<i32> = heights.iter().map(|height| level - (height * scale).round() as i32).collect();
    site.lay_ground(|point| point.y < skyline[point.x as usize]);
}

pub(in super::super) fn natural_method(planet: &Planet) -> Method {
    match planet.kind {
        PlanetType::Desert => Method::Perlin,
        PlanetType::Ice | PlanetType::Verdant if planet.wind >= 10 => Method::Value,
        _ => Method::Midpoint,
    }
}

fn natural_relief(planet: &Planet, method: Method) -> i32 {
    let tallest = if method == Method::Midpoint { 11.0 } else { 8.0 };
    (5.0 + tallest * planet.gravity) as i32
}
