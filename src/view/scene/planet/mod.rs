//! A planet from the side. From back to front: sky, far wall, things, liquids, ground and light.

mod distance;
mod flames;
pub mod pools;
mod shading;
mod sky;
#[cfg(test)]
mod tests;
mod things;
mod weather;

use glam::{IVec2, Vec2, Vec3};
use seedscope_core::content::{Entity, Planet, Setting, Thing, Tile, TileMap};
use seedscope_core::elements::Elements;
use seedscope_core::internal::exploration::Geography;
use seedscope_core::{Grid, Point, Rect};
use seedscope_play::centre_of;

use crate::art::palette::Palette;
use crate::art::sprites::{Cutout, Shape};
use crate::art::tiles::TileLayer;
use crate::art::{Colour, Image, TILE};
use crate::view::{Area, Camera, Quad, Surface};
pub use flames::draw_flames;
pub use things::{BEAM_LIGHT, RELIC_LIGHT, VAULT_LIGHT, draw_machine};

pub struct PlanetScene {
    pub palette: Palette,
    /// Whether it has been [reshaped](Self::reshape), and no longer shows the map that it was made from.
    pub is_worn: bool,
    sky: sky::Sky,
    /// The row that the horizon lies on.
    ground_level: f32,
    geography: Option<Box<Geography>>,
    backdrop: TileLayer,
    things: things::Things,
    pools: Vec<pools::Band>,
    /// What `ground` shows, which the Rover can wear away.
    terrain: Grid<Tile>,
    ground: TileLayer,
    strata: shading::Strata,
    shading: Image,
}

impl PlanetScene {
    pub fn new(map: &TileMap, planet: &Planet, previous: Option<Self>) -> Self {
        let (sky, backdrop, things, ground) = match previous {
            Some(old) => (Some(old.sky), Some(old.backdrop), Some(old.things), Some(old.ground)),
            None => Default::default(),
        };
        let palette = Palette::of(planet);
        let is_air = |tile| matches!(tile, Tile::Interior | Tile::Water | Tile::Lava);
        let terrain = map.tiles.map(|tile| if is_air(tile) { Tile::Cave } else { tile });
        let strata = shading::Strata::of(map, planet.look.seed, &palette);
        let mut wet = map.tiles.map(|tile| matches!(tile, Tile::Water | Tile::Lava));
        // Only the sandbox has tiles that are partly full.
        if let Setting::Sandbox(experiment) = &map.setting {
            experiment.levels.iter().for_each(|level| wet[level.at] = true);
        }
        let may_be_wet = |tile| wet.get(tile) == Some(true);
        Self {
            sky: sky::Sky::new(planet, sky),
            ground_level: map
                .geography
                .as_ref()
                .map_or_else(|| ground_level(&map.tiles), |land| land.horizon as f32),
            geography: map.geography.clone(),
            backdrop: TileLayer::backdrop(map, planet, backdrop),
            things: things::Things::new(map, &palette, things),
            pools: pools::bands(map.tiles.bounds(), may_be_wet, &|tile| map.liquid(tile), &|tile| {
                map.is_solid(tile)
            }),
            ground: TileLayer::ground(&terrain, map, planet, ground),
            shading: shading::overview(&map.tiles, map.burning(), &strata, &palette),
            is_worn: false,
            palette,
            terrain,
            strata,
        }
    }

    pub fn bounds(&self) -> Area {
        self.terrain.bounds().into()
    }

    /// The whole planet, lit so that all of it can be seen.
    pub fn draw(&self, surface: &mut dyn Surface, map: &TileMap, camera: Camera) {
        self.draw_background(surface, camera, 0.0);
        let (behind, in_front) = self.split_liquids(&self.pools);
        pools::draw(surface, camera, behind, &self.palette, 0.0);
        self.draw_things(surface, camera, &map.entities, 0.0);
        for entity in &map.entities {
            draw_machine(surface, camera, entity, false);
            if let Thing::Creature { species } = entity.thing {
                self.draw_creature(surface, camera, species, centre_of(entity.at), 1.0, 0);
            }
        }
        self.draw_lit(surface, camera, in_front, 0.0);
        draw_flames(surface, camera, map.burning().iter().copied(), 0.0);
        if (map.biomes().is_some() || self.geography.is_some()) && camera.scale > 1.5 {
            for entity in &map.entities {
                things::draw_gleam(surface, camera, entity, &self.palette);
            }
        }
        for entity in &map.entities {
            things::draw_beacon(surface, camera, entity);
        }
    }

    /// The liquids to draw behind things, and those to draw in front. Where much of the game is
    /// under water, what is in it must be easy to see.
    pub fn split_liquids<'a>(&self, all: &'a [pools::Band]) -> (&'a [pools::Band], &'a [pools::Band]) {
        if self.geography.is_some() { (all, &[]) } else { (&[], all) }
    }

    /// The liquids and the ground, and then the light on all that has been drawn.
    pub fn draw_lit(&self, surface: &mut dyn Surface, camera: Camera, liquids: &[pools::Band], time: f32) {
        pools::draw(surface, camera, liquids, &self.palette, time);
        self.draw_ground(surface, camera);
        self.draw_light(surface, camera);
    }

    /// The liquids as they were generated.
    pub fn pools(&self) -> &[pools::Band] {
        &self.pools
    }

    pub fn draw_light(&self, surface: &mut dyn Surface, camera: Camera) {
        surface.light(&self.shading, camera.project(self.bounds()));
    }

    /// What [`Self::draw_light`] multiplies `tile` by.
    pub fn light_at(&self, tile: Point) -> Vec3 {
        if !self.terrain.bounds().contains(tile) {
            return Vec3::ONE;
        }
        self.shading.sample(centre_of(tile) * self.shading.size().as_vec2() / self.bounds().size()).rgb()
            * 2.0
    }

    pub fn draw_background(&self, surface: &mut dyn Surface, camera: Camera, time: f32) {
        self.draw_sky(surface, camera, self.bounds(), time);
        self.draw_far_wall(surface, camera, time);
    }

    /// The sky fills `extent`, which is in tiles and may reach above the map.
    pub fn draw_sky(&self, surface: &mut dyn Surface, camera: Camera, extent: Area, time: f32) {
        let whole = camera.project(self.bounds());
        let planet = &self.sky.planet;
        let geography = self.geography.as_deref();
        if geography.is_some_and(|geography| geography.is_vault) {
            surface.fill(whole, Colour::NIGHT);
            surface.clipped(
                Quad::filling(Shape::Glow.cutout(), whole.grown(0.4 * whole.size().x)).tinted(VAULT_LIGHT),
                whole,
            );
            return;
        }
        let land = sky::Land { bounds: self.bounds(), ground_level: self.ground_level };
        self.sky.draw(surface, camera, extent, land, &self.palette, time);
        weather::draw(surface, camera, extent, planet, &self.palette, time);
        if let Some(geography) = geography {
            distance::draw_landmarks(surface, camera, geography, planet, &self.palette, time);
        }
    }

    /// What hides the sky from caves and ruins, and the currents before it.
    pub fn draw_far_wall(&self, surface: &mut dyn Surface, camera: Camera, time: f32) {
        surface.tiles(&self.backdrop, camera.project(self.bounds()));
        if let Some(geography) = self.geography.as_deref().filter(|geography| !geography.is_vault) {
            distance::draw_currents(surface, camera, geography, time);
        }
    }

    /// The grey pictures of the hills on the horizon, the furthest first.
    pub fn ranges(&self) -> &[Image] {
        &self.sky.ranges
    }

    /// The grey picture of one of the sky's clouds, for a `choice` from 0 to 1.
    pub fn cloud(&self, choice: f32) -> &Image {
        let clouds = &self.sky.clouds;
        &clouds[(choice * clouds.len() as f32) as usize % clouds.len()]
    }

    /// An animal of `species` with its middle at `at`. It looks left if `facing` is negative.
    pub fn draw_creature(
        &self,
        surface: &mut dyn Surface,
        camera: Camera,
        species: u32,
        at: Vec2,
        facing: f32,
        frame: usize,
    ) {
        if let Some((_, frames)) = self.things.creatures.get(species as usize) {
            let picture = Cutout::crisp(&frames[frame % frames.len()]);
            surface
                .quad(Quad::scaled(picture, camera.to_screen(at), camera.scale / TILE as f32).facing(facing));
        }
    }

    pub fn draw_things(&self, surface: &mut dyn Surface, camera: Camera, entities: &[Entity], time: f32) {
        let view = camera.visible().grown(12.0);
        let corner = view.min.as_ivec2();
        let size = view.size().as_ivec2();
        let view = Rect::new(corner.x, corner.y, size.x, size.y);
        for entity in entities {
            if view.contains(entity.at) && !matches!(entity.thing, Thing::Spawn) {
                self.things.draw(surface, camera, entity, &self.palette, time);
            }
        }
    }

    pub fn draw_ground(&self, surface: &mut dyn Surface, camera: Camera) {
        surface.tiles(&self.ground, camera.project(self.bounds()));
    }

    /// The tint of the rock's layers at `tile`.
    pub fn stratum(&self, tile: Point) -> Vec3 {
        self.strata.at(tile)
    }

    /// Brings `cells` up to date with `terrain`, in which tiles have been dug, burnt or hardened.
    pub fn reshape(&mut self, terrain: &Grid<Tile>, cells: impl Iterator<Item = Point>) {
        for at in cells {
            if terrain[at] != self.terrain[at] && (terrain[at].is_solid() || self.terrain[at].is_solid()) {
                self.terrain[at] = if terrain[at].is_solid() { terrain[at] } else { Tile::Cave };
                self.ground.refresh(&self.terrain, Rect::around(at, 1));
                self.is_worn = true;
            }
        }
    }

    /// Brings all of the ground and its light up to date with `elements`, if that is of the same size.
    pub fn follow(&mut self, elements: &Elements) {
        let terrain = elements.terrain();
        let bounds = self.terrain.bounds();
        if terrain.bounds() == bounds {
            self.reshape(terrain, bounds.points());
            let tiles =
                Grid::from_fn(bounds.width, bounds.height, |at| elements.tile(at).unwrap_or(Tile::Rock));
            let burning: Vec<Point> = elements.burning().collect();
            // Pasting keeps the image, and with it the texture.
            self.shading
                .paste(&shading::overview(&tiles, &burning, &self.strata, &self.palette), IVec2::ZERO);
            self.is_worn = true;
        }
    }
}

/// The row that half of the columns' ground is above.
fn ground_level(tiles: &Grid<Tile>) -> f32 {
    let is_mostly_sky = |row: &&[Tile]| row.iter().filter(|tile| **tile == Tile::Sky).count() * 2 > row.len();
    tiles.rows().take_while(is_mostly_sky).count() as f32
}
