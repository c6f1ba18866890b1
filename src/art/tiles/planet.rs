//! Planets from the side, in two layers, so that plants, liquids and the Rover can go between.

use seedscope_core::content::{Biome, Planet, PlanetType, Setting, Tile, TileMap};
use seedscope_core::{Grid, Point, Rect};

use super::contour::Field;
use super::{Patch, paint_tile};
use crate::art::assets::{Pattern, named_ramp};
use crate::art::colour::Ramp;
use crate::art::palette::Palette;
use crate::art::{Colour, Image, TILE, Texel, dither, scatter};

#[derive(PartialEq)]
pub(super) struct Style {
    rock: Material,
    /// For each of a patch's details, the soil and what covers it.
    soils: Vec<(Material, Inks)>,
    coal: Material,
    alien: Material,
}

#[derive(PartialEq)]
struct Material {
    ramp: Ramp,
    inks: Inks,
    pattern: Pattern,
}

impl Material {
    fn new(ramp: Ramp, pattern: &str) -> Self {
        Self { ramp, inks: Inks::of(ramp), pattern: Pattern::named(pattern) }
    }
}

/// The pixels that ground is painted with, mixed beforehand.
#[derive(PartialEq)]
struct Inks {
    top: Texel,
    edge: Texel,
    body: [Texel; 6],
}

impl Inks {
    fn of(ramp: Ramp) -> Self {
        // The texture is softened, so that it does not drown the shapes of the caves.
        let body = ramp.map(|shade| shade.mixed(ramp[3], 0.35).texel());
        Self { top: ramp[5].texel(), edge: ramp[1].texel(), body }
    }
}

/// Which far wall each tile has: that of a ruin, that of a cave, or none.
pub(super) fn far_walls(tiles: &Grid<Tile>) -> Grid<Tile> {
    let mut next = 0_usize;
    tiles.map(|tile| {
        next += 1;
        let above = || tiles.cells().get(next.wrapping_sub(tiles.width() as usize + 1));
        match tile {
            Tile::Sky => Tile::Sky,
            Tile::AlienWall | Tile::Interior => Tile::Interior,
            Tile::Water | Tile::Lava if above() == Some(&Tile::Sky) => Tile::Sky,
            _ => Tile::Cave,
        }
    })
}

/// The soils that a biome has in place of its planet's: the names of their ramps and their pattern.
const SOILS: [(Biome, [&str; 3]); 3] = [
    (Biome::Desert, ["sand", "sand", "drifts"]),
    (Biome::Tundra, ["snow", "snow", "drifts"]),
    (Biome::Jungle, ["loam", "fern", "earth"]),
];

/// For each cell, which of the style's soils it has. Only those at the surface need one.
pub(super) fn soils(map: &TileMap) -> Grid<u8> {
    let mut soils = Grid::new(map.tiles.width(), map.tiles.height(), 0);
    let Some(biomes) = map.biomes() else { return soils };
    for x in 0..map.tiles.width() {
        let land = SOILS.iter().position(|(biome, _)| *biome == biomes[Point::new(x, 0)]);
        let top = (0..).find(|y| map.tiles.get(Point::new(x, *y)) != Some(Tile::Sky)).unwrap_or(0);
        soils.fill(Rect::new(x, top - 8, 1, 20), land.map_or(0, |land| land as u8 + 1));
    }
    soils
}

impl Style {
    pub fn of(planet: &Planet, setting: &Setting) -> Self {
        let palette = Palette::of(planet);
        let soil =
            if matches!(planet.kind, PlanetType::Desert | PlanetType::Ice) { "drifts" } else { "earth" };
        let named = |[ramp, cover, pattern]: [&str; 3]| {
            (Material::new(named_ramp(ramp), pattern), Inks::of(named_ramp(cover)))
        };
        let own = (Material::new(palette.soil, soil), Inks::of(palette.cover));
        let fuel = if matches!(setting, Setting::Sandbox(_)) { "thicket" } else { "coal" };
        Self {
            rock: Material::new(palette.rock, "cobbles"),
            soils: [own].into_iter().chain(SOILS.map(|(_, names)| named(names))).collect(),
            coal: Material::new(named_ramp(fuel), "cobbles"),
            alien: Material::new(named_ramp("alien-wall"), "panels"),
        }
    }

    pub fn paint_backdrop(&self, patch: &Patch) -> Image {
        if patch.centre() == Tile::Sky {
            return Image::new(TILE, TILE);
        }
        let inside = Field::of(patch, &|tile| tile != Tile::Sky);
        let Material { ramp: rock, pattern: cobbles, .. } = &self.rock;
        let Material { ramp: alien, pattern: panels, .. } = &self.alien;
        paint_tile(|x, y| {
            let (across, down) = patch.in_pattern(x, y);
            match patch.centre() {
                Tile::Interior => alien[0].mixed(alien[panels.shade(across, down)], 0.17),
                // A little inside the ground's own edge, so that it never shows round a hill.
                Tile::Cave if inside.at(x, y) > 0.6 => {
                    rock[0].mixed(rock[1], 0.02 + 0.07 * cobbles.shade(down, across) as f32)
                }
                _ => Colour::CLEAR,
            }
        })
    }

    pub fn paint_ground(&self, patch: &Patch) -> Image {
        if patch.centre() == Tile::AlienWall {
            return paint_tile(|x, y| self.alien_wall(patch, x, y));
        }
        // Ground runs right up to a ruin's wall, but does not round off the ruin's own corners.
        let ground = Field::of(patch, &|tile| {
            tile.is_solid() && (tile != Tile::AlienWall || patch.centre().is_solid())
        });
        // Most patches have none of these, and need not ask about them for each pixel.
        let [soil, fuel, bedrock, sky] = [Tile::Soil, Tile::Fuel, Tile::Bedrock, Tile::Sky].map(|kind| {
            patch.around.as_flattened().contains(&kind).then(|| Field::of(patch, &|tile| tile == kind))
        });
        let (earth, cover) = &self.soils[usize::from(patch.detail)];
        let mut image = Image::new(TILE, TILE);
        for (y, row) in (0..).zip(image.rows_mut()) {
            for (x, texel) in (0..).zip(row) {
                let here = ground.at(x, y);
                if here < 0.5 {
                    continue;
                }
                let (across, down) = patch.in_pattern(x, y);
                let most = here * (0.35 + 0.3 * dither(x, y));
                let Material { inks, pattern, .. } = match (&fuel, &soil) {
                    (Some(fuel), _) if fuel.at(x, y) > most => &self.coal,
                    (_, Some(soil)) if soil.at(x, y) > most => earth,
                    _ => &self.rock,
                };
                let is_covered = sky.as_ref().is_some_and(|sky| {
                    let tuft = 4 + (scatter(across, 0, 1) * 4.0) as i32;
                    ground.at(x, y - tuft) < 0.5 && sky.at(x, y - tuft) > 0.3
                });
                let inks = if is_covered { cover } else { inks };
                *texel = match ground.at(x, y - 2) < 0.5 {
                    true => inks.top,
                    false if here < 0.57 => inks.edge,
                    false => inks.body[if is_covered { 3 } else { pattern.shade(across, down) }],
                };
                if bedrock.as_ref().is_some_and(|bedrock| bedrock.at(x, y) > most) {
                    *texel = Colour::from_texel(*texel).lit(0.55).texel();
                }
            }
        }
        image
    }

    /// Square blocks, bevelled where they end.
    fn alien_wall(&self, patch: &Patch, x: i32, y: i32) -> Colour {
        let Material { ramp, pattern: panels, .. } = &self.alien;
        let ends = |right: i32, down: i32| {
            patch.tile((x + right).div_euclid(TILE), (y + down).div_euclid(TILE)) != Tile::AlienWall
        };
        let (across, down) = patch.in_pattern(x, y);
        ramp[match () {
            () if ends(0, -1) || ends(-1, 0) || ends(1, 0) || ends(0, 1) => 0,
            () if ends(0, -3) || ends(-2, 0) => 4,
            () if ends(0, 3) || ends(2, 0) => 1,
            () => panels.shade(across, down),
        }]
    }
}
