//! How a planet looks: its colours, its weather and the hills on its horizon.
//!
//! Idea: the climate gives each colour a range, and the planet's facts and its own random stream
//! pick a point in it. Leaves and sky also follow the colour of the star.
//!
//! Source: Broman et al. 2018 have one tile set for each climate (3.3.1), and two layers of hills
//! (3.3.3).
//!
//! Trade-off: planets of one climate are recognisably kin, so none is a complete surprise.

use super::landforms::hills::natural_method;
use super::landforms::surface::natural_roughness;
use crate::blocks::profile;
use crate::content::exploration::{Landform, Trait};
use crate::content::{Look, Planet, PlanetType, Tint, Weather, rounded};
use crate::{Seed, Stream, Streams};

/// The lowest and highest of each part of a colour. Hues may run past 0 or 360.
struct Span {
    hue: [f64; 2],
    saturation: [f64; 2],
    lightness: [f64; 2],
}

struct Palette {
    rock: Span,
    soil: Span,
    flora: Span,
    sky: Span,
}

const WATER: Span = Span { hue: [165.0, 235.0], saturation: [0.50, 0.80], lightness: [0.38, 0.54] };
const LAVA: Span = Span { hue: [2.0, 36.0], saturation: [0.90, 1.00], lightness: [0.48, 0.58] };

fn palette(climate: PlanetType) -> Palette {
    match climate {
        PlanetType::Verdant => Palette {
            rock: Span { hue: [150.0, 410.0], saturation: [0.06, 0.28], lightness: [0.30, 0.48] },
            soil: Span { hue: [-10.0, 42.0], saturation: [0.28, 0.50], lightness: [0.26, 0.38] },
            flora: Span { hue: [-40.0, 230.0], saturation: [0.42, 0.72], lightness: [0.36, 0.52] },
            sky: Span { hue: [140.0, 260.0], saturation: [0.45, 0.80], lightness: [0.60, 0.74] },
        },
        PlanetType::Desert => Palette {
            rock: Span { hue: [-30.0, 40.0], saturation: [0.20, 0.48], lightness: [0.30, 0.46] },
            soil: Span { hue: [2.0, 54.0], saturation: [0.40, 0.72], lightness: [0.52, 0.72] },
            flora: Span { hue: [45.0, 170.0], saturation: [0.22, 0.48], lightness: [0.34, 0.48] },
            sky: Span { hue: [-45.0, 85.0], saturation: [0.30, 0.75], lightness: [0.58, 0.82] },
        },
        PlanetType::Ice => Palette {
            rock: Span { hue: [160.0, 275.0], saturation: [0.08, 0.48], lightness: [0.32, 0.62] },
            soil: Span { hue: [160.0, 320.0], saturation: [0.20, 0.55], lightness: [0.82, 0.93] },
            flora: Span { hue: [160.0, 310.0], saturation: [0.18, 0.45], lightness: [0.50, 0.68] },
            sky: Span { hue: [150.0, 285.0], saturation: [0.18, 0.62], lightness: [0.22, 0.86] },
        },
        PlanetType::Lava => Palette {
            rock: Span { hue: [190.0, 410.0], saturation: [0.06, 0.32], lightness: [0.18, 0.36] },
            soil: Span { hue: [-50.0, 65.0], saturation: [0.05, 0.55], lightness: [0.22, 0.54] },
            flora: Span { hue: [-50.0, 55.0], saturation: [0.50, 0.85], lightness: [0.38, 0.52] },
            sky: Span { hue: [-55.0, 55.0], saturation: [0.35, 0.80], lightness: [0.16, 0.50] },
        },
    }
}

pub(super) fn of(planet: &Planet, streams: Streams) -> Look {
    let mut stream = streams.stage("look");
    let Palette { rock, soil, flora, sky } = palette(planet.kind);
    // Each fact is scaled to run from 0 to 1. A star is red at 3,000 K and blue at about 22,000.
    let blue_star = (libm::log(f64::from(planet.star_temperature) / 3000.0) / 2.0).clamp(0.0, 1.0);
    let heat = ((f64::from(planet.temperature) + 100.0) / 700.0).clamp(0.0, 1.0);
    let wet = planet.humidity;
    let heavy = planet.gravity / 2.0;
    let mut look = Look {
        rock: tint(rock, [None, Some(wet), Some(1.0 - heavy)], &mut stream),
        soil: tint(soil, [None, None, Some(1.0 - wet)], &mut stream),
        flora: tint(flora, [Some(blue_star), Some(wet), None], &mut stream),
        sky: tint(sky, [Some(blue_star), Some(1.0 - wet), Some(heavy)], &mut stream),
        water: tint(WATER, [None; 3], &mut stream),
        lava: tint(LAVA, [Some(heat), None, Some(heat)], &mut stream),
        cloudiness: rounded((wet * stream.uniform(0.5, 1.1) + stream.uniform(0.0, 0.15)).min(1.0), 2),
        seed: stream.bits() as u32,
        ..Look::default()
    };
    let gale = (f64::from(planet.wind) / 25.0).min(1.0);
    let (weather, strength) = match (planet.kind, stream.unit()) {
        (PlanetType::Verdant, luck) if wet * luck > 0.35 => (Weather::Rain, wet),
        (PlanetType::Verdant, _) => (Weather::Spores, 0.3 + 0.5 * gale),
        (PlanetType::Desert, _) => (Weather::Dust, gale),
        (PlanetType::Ice, _) => (Weather::Snow, wet),
        (PlanetType::Lava, luck) if luck < heat => (Weather::Embers, heat),
        (PlanetType::Lava, _) => (Weather::Ash, 0.3 + 0.7 * gale),
    };
    let strength = rounded(strength * stream.uniform(0.6, 1.0), 2);
    if strength >= 0.1 {
        look.weather = weather;
        look.weather_strength = strength;
    }
    if planet.nature.is_some() {
        dramatise(&mut look, planet);
    }
    look
}

/// Lets a planet's landform and traits show in its sky.
fn dramatise(look: &mut Look, planet: &Planet) {
    if planet.has_trait(Trait::Storms) {
        look.cloudiness = 1.0;
        look.weather_strength = 1.0;
        look.sky.saturation = rounded(0.5 * look.sky.saturation, 2);
        look.sky.lightness = look.sky.lightness.min(0.42);
        look.weather = match planet.kind {
            PlanetType::Lava => Weather::Embers,
            PlanetType::Desert => Weather::Dust,
            PlanetType::Verdant => Weather::Rain,
            PlanetType::Ice => Weather::Snow,
        };
    }
    if planet.has_trait(Trait::Darkness) {
        look.sky.lightness = 0.12;
        look.sky.saturation = 0.6;
    }
    if planet.landform() == Some(Landform::Moon) {
        look.sky.lightness = 0.05;
        look.cloudiness = 0.0;
        look.weather = Weather::Clear;
        look.weather_strength = 0.0;
    }
}

/// A colour within `span`. A fact from 0 to 1 for its hue, saturation or lightness pulls that part its way.
fn tint(span: Span, facts: [Option<f64>; 3], stream: &mut Stream) -> Tint {
    const BY_FACT: f64 = 0.3;
    const BY_LUCK: f64 = 0.7;
    let mut pick = |[low, high]: [f64; 2], fact: Option<f64>| {
        let luck = stream.unit();
        low + (high - low) * fact.map_or(luck, |fact| BY_FACT * fact + BY_LUCK * luck)
    };
    let hue = pick(span.hue, facts[0]);
    let saturation = pick(span.saturation, facts[1]);
    let lightness = pick(span.lightness, facts[2]);
    Tint {
        hue: rounded(hue + 360.0, 0) % 360.0,
        saturation: rounded(saturation, 2),
        lightness: rounded(lightness, 2),
    }
}

impl Planet {
    /// Three ranges of hills, the furthest first: for each, `columns` heights between 0 and 1. The
    /// last column leads back into the first, so a range can be repeated without a seam.
    pub fn parallax(&self, columns: usize) -> [Vec<f64>; 3] {
        const FURTHEST_HILLS: u32 = 7;
        const OCTAVES: u32 = 5;
        let streams = Seed::default().streams().nested("horizon", self.look.seed);
        let method = natural_method(self);
        let roughness = natural_roughness(self);
        [0, 1, 2].map(|layer| {
            let mut heights = vec![0.0; columns];
            let mut amplitude = 1.0;
            // Nearer ranges have fewer hills, which so look larger.
            let hills = FURTHEST_HILLS - layer;
            for octave in 0..OCTAVES {
                let bumps = profile::octave(method, hills, octave, columns, streams.nested("layer", layer));
                heights.iter_mut().zip(bumps).for_each(|(height, bump)| *height += amplitude * bump);
                amplitude *= 0.85 * roughness;
            }
            let lowest = heights.iter().copied().fold(f64::INFINITY, f64::min);
            let range = heights.iter().fold(f64::EPSILON, |most, height| most.max(height - lowest));
            // Nearer ranges are lower, so that the further ones show above them.
            let tallest = (0.7 + 0.15 * self.gravity) * (1.0 - 0.2 * f64::from(layer));
            heights
                .iter()
                .map(|height| far_shape(self.landform(), (height - lowest) / range) * tallest)
                .collect()
        })
    }
}

/// Bends a height from 0 to 1, so that the horizon is of the same landform as the ground.
fn far_shape(landform: Option<Landform>, height: f64) -> f64 {
    match landform {
        // Only the peaks stand out of the sea.
        Some(Landform::Ocean | Landform::Islands) => (1.6 * (height - 0.6)).max(0.0),
        // Three steps, with a little of the slope left on each.
        Some(Landform::Canyons) => 0.85 * (3.0 * height).round() / 3.0 + 0.1 * height,
        Some(Landform::Volcano) => height * height,
        Some(Landform::Dunes | Landform::IceShell | Landform::Hollow) => 0.5 * height,
        _ => height,
    }
}
