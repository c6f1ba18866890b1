//! The mild, still planet that the labs seen from the side are set on.

use crate::content::{Look, Planet, PlanetType, Tint};

pub(super) fn mild_planet(name: &str, rock: [f64; 3], seed: u32) -> Planet {
    let tint = |[hue, saturation, lightness]: [f64; 3]| Tint { hue, saturation, lightness };
    Planet {
        name: name.to_owned(),
        kind: PlanetType::Verdant,
        distance: 1.0,
        size: 1.0,
        gravity: 1.0,
        temperature: 18,
        humidity: 0.5,
        wind: 0,
        alien_presence: 0.0,
        star_temperature: 5800,
        look: Look {
            rock: tint(rock),
            soil: tint([24.0, 0.42, 0.34]),
            flora: tint([112.0, 0.52, 0.42]),
            sky: tint([208.0, 0.72, 0.68]),
            water: tint([200.0, 0.85, 0.54]),
            lava: tint([20.0, 1.0, 0.54]),
            cloudiness: 0.45,
            seed,
            ..Look::default()
        },
        nature: None,
    }
}
