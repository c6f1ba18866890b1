//! A planet's colours.

use seedscope_core::content::{Planet, PlanetType};

use super::colour::{Ramp, ramp};
use super::{Colour, salt_of, scatter};

/// Every colour that a planet is painted in.
#[derive(Clone, PartialEq)]
pub struct Palette {
    pub rock: Ramp,
    pub soil: Ramp,
    /// What lies on top of the soil: grass, snow, ash or sunlit sand.
    pub cover: Ramp,
    pub water: Ramp,
    pub lava: Ramp,
    pub zenith: Colour,
    pub horizon: Colour,
}

impl Palette {
    pub fn of(planet: &Planet) -> Self {
        let shift = |salt| (scatter(salt, 0, salt_of(&planet.name)) - 0.5) * 40.0;
        let (rock, soil, cover, sky) = match planet.kind {
            PlanetType::Lava => ((345.0, 0.16, 0.3), (10.0, 0.15, 0.24), (20.0, 0.1, 0.42), 10.0),
            PlanetType::Desert => ((18.0, 0.42, 0.46), (38.0, 0.62, 0.6), (44.0, 0.75, 0.7), 200.0),
            PlanetType::Ice => ((212.0, 0.4, 0.5), (205.0, 0.55, 0.78), (200.0, 0.6, 0.9), 235.0),
            _ => ((235.0, 0.16, 0.46), (24.0, 0.4, 0.36), (105.0, 0.52, 0.46), 205.0),
        };
        let ramp_of = |(hue, saturation, lightness): (f32, f32, f32), salt| {
            ramp(hue + shift(salt), saturation, lightness)
        };
        let sunlight = Colour::of_star(planet.star_temperature);
        Self {
            rock: ramp_of(rock, 0),
            soil: ramp_of(soil, 1),
            cover: ramp_of(cover, 2),
            water: ramp(205.0, 0.7, 0.48),
            lava: ramp(20.0, 1.0, 0.52),
            zenith: Colour::hsl(sky + 18.0, 0.6, 0.36),
            horizon: Colour::hsl(sky - 12.0, 0.7, 0.72).mixed(sunlight, 0.35),
        }
    }
}
