//! How a planet looks: its colours, its weather and the hills on its horizon.
//!
//! Idea: the climate gives each colour a range, and the planet's facts and its own random stream
//! pick a point in it. Leaves and sky also follow the colour of the star.
//!
//! Source: Broman et al. 2018 have one tile set for each climate (3.3.1), and two layers of hills
//! (3.3.3).
//!
//! Trade-off: planets of one climate are recognisably kin, so none is a complete surprise.

use super::landforms::hills::{natural_method, natural_roughness};
use crate::blocks::profile;
use crate::content::exploration::{Landform, Trait};
use crate::content::{Look, Planet, PlanetType, Tint, Weather, rounded};
use crate::{Seed, Stream, Streams};

/// The lowest and highest hue, saturation and lightness. Hues may run past 0 or 360.
type Span = [[f64; 2]; 3];

/// For rock, soil, flora and sky.
fn spans(climate: PlanetType) -> [Span; 4] {
    match climate {
        PlanetType::Verdant => [
            [[150.0, 410.0], [0.06, 0.28], [0.30, 0.48]],
            [[-10.0, 42.0], [0.28, 0.50], [0.26, 0.38]],
            [[-40.0, 230.0], [0.42, 0.72], [0.36, 0.52]],
            [[140.0, 260.0], [0.45, 0.80], [0.60, 0.74]],
        ],
        PlanetType::Desert => [
            [[-30.0, 40.0], [0.20, 0.48], [0.30, 0.46]],
            [[2.0, 54.0], [0.40, 0.72], [0.52, 0.72]],
            [[45.0, 170.0], [0.22, 0.48], [0.34, 0.48]],
            [[-45.0, 85.0], [0.30, 0.75], [0.58, 0.82]],
        ],
        PlanetType::Ice => [
            [[160.0, 275.0], [0.08, 0.48], [0.32, 0.62]],
            [[160.0, 320.0], [0.20, 0.55], [0.82, 0.93]],
            [[160.0, 310.0], [0.18, 0.45], [0.50, 0.68]],
            [[150.0, 285.0], [0.18, 0.62], [0.22, 0.86]],
        ],
        PlanetType::Lava => [
            [[190.0, 410.0], [0.06, 0.32], [0.18, 0.36]],
            [[-50.0, 65.0], [0.05, 0.55], [0.22, 0.54]],
            [[-50.0, 55.0], [0.50, 0.85], [0.38, 0.52]],
            [[-55.0, 55.0], [0.35, 0.80], [0.16, 0.50]],
        ],
    }
}

pub(super) fn of(planet: &Planet, streams: Streams) -> Look {
    let mut stream = streams.stage("look");
    let [rock, soil, flora, sky] = spans(planet.kind);
    let blue_star = (libm::log(f64::from(planet.star_temperature) / 3000.0) / 2.0).clamp(0.0, 1.0);
    let heat = ((f64::from(planet.temperature) + 100.0) / 700.0).clamp(0.0, 1.0);
    let (wet, heavy) = (planet.humidity, planet.gravity / 2.0);
    let water = [[165.0, 235.0], [0.50, 0.80], [0.38, 0.54]];
    let lava = [[2.0, 36.0], [0.90, 1.00], [0.48, 0.58]];
    let mut look = Look {
        rock: tint(rock, [None, Some(wet), Some(1.0 - heavy)], &mut stream),
        soil: tint(soil, [None, None, Some(1.0 - wet)], &mut stream),
        flora: tint(flora, [Some(blue_star), Some(wet), None], &mut stream),
        sky: tint(sky, [Some(blue_star), Some(1.0 - wet), Some(heavy)], &mut stream),
        water: tint(water, [None; 3], &mut stream),
        lava: tint(lava, [Some(heat), None, Some(heat)], &mut stream),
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
        (look.weather, look.weather_strength) = (weather, strength);
    }
    if planet.nature.is_some() {
        dramatise(&mut look, planet);
    }
    look
}

/// Lets a planet's landform and traits show in its sky.
fn dramatise(look: &mut Look, planet: &Planet) {
    if planet.has_trait(Trait::Storms) {
        (look.cloudiness, look.weather_strength) = (1.0, 1.0);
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
        (look.sky.lightness, look.sky.saturation) = (0.12, 0.6);
    }
    if planet.landform() == Some(Landform::Moon) {
        (look.sky.lightness, look.cloudiness) = (0.05, 0.0);
        (look.weather, look.weather_strength) = (Weather::Clear, 0.0);
    }
}

/// A colour within `span`. Where a fact from 0 to 1 is given, it pulls that part its way.
fn tint(span: Span, facts: [Option<f64>; 3], stream: &mut Stream) -> Tint {
    let [hue, saturation, lightness] = [0, 1, 2].map(|part| {
        let (luck, [low, high]) = (stream.unit(), span[part]);
        low + (high - low) * facts[part].map_or(luck, |fact| 0.3 * fact + 0.7 * luck)
    });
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
        let streams = Seed::default().streams().nested("horizon", self.look.seed);
        let (method, roughness) = (natural_method(self), natural_roughness(self));
        [0, 1, 2].map(|layer| {
            let mut heights = vec![0.0; columns];
            let mut amplitude = 1.0;
            for octave in 0..5 {
                let bumps =
                    profile::octave(method, 7 - layer, octave, columns, streams.nested("layer", layer));
                heights.iter_mut().zip(bumps).for_each(|(height, bump)| *height += amplitude * bump);
                amplitude *= 0.85 * roughness;
            }
            let lowest = heights.iter().copied().fold(f64::INFINITY, f64::min);
            let range = heights.iter().fold(f64::EPSILON, |most, height| most.max(height - lowest));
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
        Some(Landform::Ocean | Landform::Islands) => (1.6 * (height - 0.6)).max(0.0),
        Some(Landform::Canyons) => 0.85 * (3.0 * height).round() / 3.0 + 0.1 * height,
        Some(Landform::Volcano) => height * height,
        Some(Landform::Dunes | Landform::IceShell | Landform::Hollow) => 0.5 * height,
        _ => height,
    }
}
