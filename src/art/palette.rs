//! A planet's colours.

use seedscope_core::content::{Biome, Planet, PlanetType, Tint};

use super::Colour;
use super::colour::{Ramp, ramp};

/// Every colour that a planet is painted in.
#[derive(Clone, PartialEq)]
pub struct Palette {
    pub rock: Ramp,
    pub soil: Ramp,
    /// What lies on top of the soil: grass, snow, ash or sunlit sand.
    pub cover: Ramp,
    pub flora: Ramp,
    /// Crystals and petals, which stand out from the rest.
    pub bloom: Ramp,
    pub water: Ramp,
    pub lava: Ramp,
    pub zenith: Colour,
    pub horizon: Colour,
    pub sun: Colour,
}

/// The colour of a biome's rock.
pub fn biome_colour(biome: Biome) -> Colour {
    Colour::hex(match biome {
        Biome::Woods => 0x8a6648,
        Biome::Desert => 0xcfa05c,
        Biome::Tundra => 0x8cb8d8,
        Biome::Jungle => 0x3c8462,
        Biome::Fungus => 0x3c78c8,
        Biome::Crystal => 0xa45cc8,
        Biome::Magma => 0xd0502e,
        Biome::Moss => 0x86b84a,
        _ => 0x62667e,
    })
}

impl Palette {
    pub fn of(planet: &Planet) -> Self {
        let look = planet.look;
        let parts = |tint: Tint| [tint.hue, tint.saturation, tint.lightness].map(|part| part as f32);
        let ramp_of = |tint, lighter: f32| {
            let [hue, saturation, lightness] = parts(tint);
            ramp(hue, saturation, lightness + (1.0 - lightness) * lighter)
        };
        let [hue, saturation, lightness] = parts(look.sky);
        let sun = Colour::of_star(planet.star_temperature);
        Self {
            rock: ramp_of(look.rock, 0.08),
            soil: ramp_of(look.soil, 0.0),
            cover: match planet.kind {
                PlanetType::Verdant => ramp_of(look.flora, 0.0),
                PlanetType::Ice => ramp_of(look.soil, 0.6),
                _ => ramp_of(look.soil, 0.2),
            },
            flora: ramp_of(look.flora, 0.0),
            bloom: ramp(look.flora.hue as f32 + 130.0 + (look.seed % 100) as f32, 0.85, 0.66),
            water: ramp_of(look.water, 0.0),
            lava: ramp_of(look.lava, 0.0),
            zenith: Colour::hsl(
                hue - 14.0 * (hue - 245.0).to_radians().sin(),
                saturation * 0.85,
                lightness * 0.66,
            ),
            horizon: Colour::hsl(hue, saturation, (lightness + 0.1).min(0.84)).mixed(sun, 0.3),
            sun,
        }
    }
}
