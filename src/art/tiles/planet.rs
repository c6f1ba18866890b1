//! Planets from the side.

use seedscope_core::Grid;
use seedscope_core::content::{Planet, PlanetType, Tile, TileMap};

use super::contour::Field;
use super::{Patch, paint_tile};
use crate::art::assets::Pattern;
use crate::art::sky::Palette;
use crate::art::{Colour, Image, dither, scatter};

#[derive(PartialEq)]
pub(super) struct Style {
    palette: Palette,
    rock: Pattern,
    soil: Pattern,
}

pub(super) fn details(map: &TileMap) -> Grid<u8> {
    map.tiles.map(|_| 0)
}

impl Style {
    pub fn of(planet: &Planet) -> Self {
        let soil =
            if matches!(planet.kind, PlanetType::Desert | PlanetType::Ice) { "drifts" } else { "earth" };
        Self { palette: Palette::of(planet), rock: Pattern::named("cobbles"), soil: Pattern::named(soil) }
    }

    pub fn paint(&self, patch: &Patch) -> Image {
        let ground = Field::of(patch, Tile::is_solid);
        let soil = Field::of(patch, |tile| tile == Tile::Soil);
        let sky = Field::of(patch, |tile| tile == Tile::Sky);
        paint_tile(|x, y| {
            let (across, down) = patch.in_pattern(x, y);
            let here = ground.at(x, y);
            if here < 0.5 {
                let is_outdoors = sky.at(x, y) * 2.0 > 1.0 - here;
                let wall = self.palette.rock[1]
                    .mixed(self.palette.rock[0], 0.9 - 0.11 * self.rock.shade(down, across) as f32);
                return if is_outdoors { Colour::CLEAR } else { wall };
            }
            let tuft = 4 + (scatter(across, 0, 1) * 4.0) as i32;
            let (ramp, shade) = if ground.at(x, y - tuft) < 0.5 && sky.at(x, y - tuft) > 0.3 {
                (&self.palette.cover, 3)
            } else if soil.at(x, y) > here * (0.3 + 0.4 * dither(x, y)) {
                (&self.palette.soil, self.soil.shade(across, down))
            } else {
                (&self.palette.rock, self.rock.shade(across, down))
            };
            ramp[if ground.at(x, y - 2) < 0.5 {
                5
            } else if here < 0.57 {
                1
            } else {
                shade
            }]
        })
    }
}
