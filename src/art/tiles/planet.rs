//! Planets from the side, in two layers, so that plants, liquids and the Rover can go between.

use seedscope_core::content::{Biome, Planet, PlanetType, Setting, Tag, Tile, TileMap};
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
    /// What else the ground may be made of. Where two meet, the first wins.
    others: Vec<(Tile, Material)>,
    seal: Ramp,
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
pub(super) fn far_walls(map: &TileMap) -> Grid<Tile> {
    let tiles = &map.tiles;
    let geography = map.geography.as_deref();
    let mut walls = Grid::from_fn(tiles.width(), tiles.height(), |at| match tiles[at] {
        Tile::Sky | Tile::Leaves => Tile::Sky,
        Tile::AlienWall | Tile::Interior | Tile::Seal | Tile::Hardstone | Tile::Bramble => Tile::Interior,
        Tile::Water | Tile::Lava if tiles.get(at - Point::new(0, 1)) == Some(Tile::Sky) => Tile::Sky,
        Tile::Wood | Tile::Crystal if geography.is_some_and(|land| at.y < land.skyline[at.x as usize]) => {
            Tile::Sky
        }
        _ => Tile::Cave,
    });
    // What floods a ruin has the ruin's wall behind it.
    for tile in geography.iter().flat_map(|land| &land.ruins).flat_map(|ruin| ruin.area.points()) {
        if tiles[tile].is(Tag::Liquid) && walls[tile - Point::new(0, 1)] == Tile::Interior {
            walls[tile] = Tile::Interior;
        }
    }
    for tile in geography.iter().flat_map(|land| &land.quarters).flat_map(|room| room.area.points()) {
        walls[tile] = Tile::Interior;
    }
    walls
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
    pub fn of(planet: &Planet, map: &TileMap) -> Self {
        let palette = Palette::of(planet);
        let soil =
            if matches!(planet.kind, PlanetType::Desert | PlanetType::Ice) { "drifts" } else { "earth" };
        let named = |[ramp, cover, pattern]: [&str; 3]| {
            (Material::new(named_ramp(ramp), pattern), Inks::of(named_ramp(cover)))
        };
        let own = (Material::new(palette.soil, soil), Inks::of(palette.cover));
        let fuel = if matches!(map.setting, Setting::Sandbox(_)) { "thicket" } else { "coal" };
        let is_vault = map.geography.as_ref().is_some_and(|geography| geography.is_vault);
        let others = [
            (Tile::Hardstone, named_ramp("hardstone"), "flagstones"),
            (Tile::Bramble, named_ramp("bramble"), "cobbles"),
            (Tile::Ore, named_ramp("ore"), "cobbles"),
            (Tile::Crystal, palette.bloom, "facets"),
            (
                Tile::Wood,
                named_ramp("bark").map(|shade| shade.lit(1.15).mixed(palette.soil[2], 0.15)),
                "grain",
            ),
            (Tile::Leaves, palette.flora, "cobbles"),
            (Tile::Ice, named_ramp("ice").map(|shade| shade.mixed(palette.water[5], 0.2)), "facets"),
            (Tile::Fuel, named_ramp(fuel), "cobbles"),
        ];
        Self {
            rock: Material::new(palette.rock, "cobbles"),
            soils: [own].into_iter().chain(SOILS.map(|(_, names)| named(names))).collect(),
            others: others.map(|(tile, ramp, pattern)| (tile, Material::new(ramp, pattern))).into(),
            seal: named_ramp("seal"),
            alien: Material::new(named_ramp(if is_vault { "vault-wall" } else { "alien-wall" }), "panels"),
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
        if patch.centre().is(Tag::Built) {
            return paint_tile(|x, y| self.alien_wall(patch, x, y));
        }
        // Ground runs right up to a ruin's wall, but does not round off the ruin's own corners.
        let ground =
            Field::of(patch, &|tile| tile.is_solid() && (!tile.is(Tag::Built) || patch.centre().is_solid()));
        // Most patches have none of these, and need not ask about them for each pixel.
        let field_of = |kind: Tile| {
            patch.around.as_flattened().contains(&kind).then(|| Field::of(patch, &|tile| tile == kind))
        };
        let [soil, bedrock, sky] = [Tile::Soil, Tile::Bedrock, Tile::Sky].map(field_of);
        let others: Vec<(Tile, Field, &Material)> = self
            .others
            .iter()
            .filter_map(|(kind, material)| Some((*kind, field_of(*kind)?, material)))
            .collect();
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
                let other = others.iter().find(|(_, field, _)| field.at(x, y) > most);
                let Material { inks, pattern, .. } = match (other, &soil) {
                    (Some((.., material)), _) => material,
                    (_, Some(soil)) if soil.at(x, y) > most => earth,
                    _ => &self.rock,
                };
                let is_bare = other.is_some_and(|(kind, ..)| *kind != Tile::Fuel);
                let is_covered = !is_bare
                    && sky.as_ref().is_some_and(|sky| {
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
        let ramp = if patch.centre() == Tile::Seal { &self.seal } else { ramp };
        let ends = |right: i32, down: i32| {
            patch.tile((x + right).div_euclid(TILE), (y + down).div_euclid(TILE)) != patch.centre()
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
