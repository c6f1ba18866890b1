//! A planet from the side. From back to front: sky, far wall, things, liquids, ground and light.

pub mod pools;
mod shading;
mod sky;
mod things;
mod weather;

use glam::Vec3;
use seedscope_core::content::{Entity, Planet, Thing, Tile, TileMap};
use seedscope_core::{Grid, Point, Rect};

use crate::art::Image;
use crate::art::palette::Palette;
use crate::art::tiles::TileLayer;
use crate::view::{Area, Camera, Surface};
pub use things::{RELIC_LIGHT, VAULT_LIGHT};

pub struct PlanetScene {
    pub palette: Palette,
    /// Whether it has been [reshaped](Self::reshape), and no longer shows the map that it was made from.
    pub is_worn: bool,
    sky: sky::Sky,
    /// The row that the horizon lies on.
    ground_level: f32,
    backdrop: TileLayer,
    things: things::Things,
    pools: Vec<pools::Band>,
    /// What `ground` shows, which the Rover can wear away.
    terrain: Grid<Tile>,
    ground: TileLayer,
    strata: Grid<Vec3>,
    shading: Image,
}

impl PlanetScene {
    pub fn new(map: &TileMap, planet: &Planet, previous: Option<Self>) -> Self {
        let (sky, backdrop, things, ground) = match previous {
            Some(old) => (Some(old.sky), Some(old.backdrop), Some(old.things), Some(old.ground)),
            None => Default::default(),
        };
        let palette = Palette::of(planet);
        let terrain =
            map.tiles.map(|tile| if tile.is_solid() || tile == Tile::Sky { tile } else { Tile::Cave });
        let strata = shading::strata(&map.tiles, planet.look.seed);
        Self {
            sky: sky.filter(|sky| sky.planet == *planet).unwrap_or_else(|| sky::Sky::new(planet)),
            ground_level: ground_level(&map.tiles),
            backdrop: TileLayer::backdrop(&map.tiles, planet, backdrop),
            things: things::Things::new(map, &palette, things),
            pools: pools::bands(
                map.tiles.bounds(),
                |tile| pools::at_rest(map.tiles.get(tile)?),
                |tile| map.is_solid(tile),
            ),
            ground: TileLayer::ground(&terrain, planet, ground),
            shading: shading::overview(map, &strata, &palette),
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
        map.entities.iter().for_each(|entity| self.draw_thing(surface, camera, entity, 0.0));
        pools::draw(surface, camera, &self.pools, &self.palette, 0.0);
        self.draw_ground(surface, camera);
        surface.light(&self.shading, camera.project(self.bounds()));
        map.entities.iter().for_each(|entity| things::draw_beacon(surface, camera, entity));
    }

    pub fn draw_background(&self, surface: &mut dyn Surface, camera: Camera, time: f32) {
        let whole = camera.project(self.bounds());
        self.sky.draw(surface, camera, self.bounds(), self.ground_level, &self.palette, time);
        weather::draw(surface, camera, self.bounds(), &self.sky.planet, &self.palette, time);
        surface.tiles(&self.backdrop, whole);
    }

    pub fn draw_thing(&self, surface: &mut dyn Surface, camera: Camera, entity: &Entity, time: f32) {
        if entity.thing != Thing::Spawn {
            self.things.draw(surface, camera, entity, &self.palette, time);
        }
    }

    pub fn draw_ground(&self, surface: &mut dyn Surface, camera: Camera) {
        surface.tiles(&self.ground, camera.project(self.bounds()));
    }

    /// The tint of the rock's layers at `tile`.
    pub fn stratum(&self, tile: Point) -> Vec3 {
        self.strata.get(tile).unwrap_or(Vec3::ONE)
    }

    /// Brings `cells` up to date with `terrain`, in which tiles have been dug, burnt or hardened.
    pub fn reshape(&mut self, terrain: &Grid<Tile>, cells: impl Iterator<Item = Point>) {
        for at in cells {
            if terrain[at].is_solid() != self.terrain[at].is_solid() {
                self.terrain[at] = if terrain[at].is_solid() { terrain[at] } else { Tile::Cave };
                self.ground.refresh(&self.terrain, Rect::around(at, 1));
                self.is_worn = true;
            }
        }
    }
}

/// The row that half of the columns' ground is above.
fn ground_level(tiles: &Grid<Tile>) -> f32 {
    let is_mostly_sky = |row: &&[Tile]| row.iter().filter(|tile| **tile == Tile::Sky).count() * 2 > row.len();
    tiles.rows().take_while(is_mostly_sky).count() as f32
}
