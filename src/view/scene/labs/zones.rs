//! A strategy map from above. Free cells are rock and earth, in a colour for each zone. Fixed cells
//! are built: the borders are ramparts, and the paths are paved.

use std::cell::Cell;

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::{Content, Setting, Tile, TileMap, Zoning};
use seedscope_play::centre_of;

use crate::art::sprites::{self, Shape};
use crate::art::tiles::TileLayer;
use crate::art::{Colour, Image, TILE};
use crate::view::scene::Picture;
use crate::view::{Area, Camera, Quad, Surface, hud};

/// The ground and the rock of each kind of country. Mid-grey would leave the art as it is.
const COUNTRIES: [[u32; 2]; 8] = [
    [0x6f9c4e, 0x4c9c6c],
    [0xc8a468, 0xd88a58],
    [0x5a9aa0, 0x54a0c8],
    [0xa86a58, 0xc85c58],
    [0xb4c4dc, 0x7c98d8],
    [0x8c9448, 0x84a050],
    [0x8a70a8, 0x9c70d0],
    [0xb87c88, 0xc86c9c],
];
/// With more zones than this, their numbers would hide the map.
const MOST_LABELS: usize = 60;

thread_local! {
    /// The layers of the last picture to go, so that a slider need not paint every patch again.
    static SPARE: Cell<Option<[TileLayer; 2]>> = const { Cell::new(None) };
}

pub struct ZonePicture {
    /// The terrain and the ramparts.
    layers: Option<[TileLayer; 2]>,
    tints: Image,
}

impl ZonePicture {
    pub fn new(map: &TileMap, zoning: &Zoning) -> Self {
        let [terrain, ramparts] = SPARE.take().map_or([None, None], |layers| layers.map(Some));
        let tint = |cell: Point| {
            // A border takes the colour of the zone beside it, or grey would bleed out from under it.
            let mut near = [cell].into_iter().chain(cell.sides());
            let zone = near.find_map(|near| zoning.labels.get(near)?.checked_sub(1)).unwrap_or(0);
            let [ground, rock] = COUNTRIES[zone as usize % COUNTRIES.len()].map(Colour::hex);
            if map.tiles[cell] == Tile::Wall { ground.mixed(rock, 0.8) } else { ground }
        };
        Self {
            layers: Some([TileLayer::country(&map.tiles, terrain), TileLayer::works(&map.tiles, ramparts)]),
            tints: Image::from_fn(map.tiles.width(), map.tiles.height(), |x, y| tint(Point::new(x, y))),
        }
    }
}

impl Drop for ZonePicture {
    fn drop(&mut self) {
        // This fails only while the thread ends, when nobody needs the layers.
        _ = SPARE.try_with(|spare| spare.set(self.layers.take()));
    }
}

impl Picture for ZonePicture {
    fn bounds(&self) -> Area {
        Area::new(Vec2::ZERO, self.tints.size().as_vec2())
    }

    fn draw(&self, surface: &mut dyn Surface, content: &Content, camera: Camera) {
        let Some([terrain, works]) = &self.layers else { return };
        let Some(Setting::Zones(zoning)) = content.tile_map().map(|map| &map.setting) else {
            return;
        };
        let whole = camera.project(self.bounds());
        surface.tiles(terrain, whole);
        surface.light(&self.tints, whole);
        surface.tiles(works, whole);
        for gate in &zoning.gates {
            let at = camera.to_screen(centre_of(gate.at));
            surface.shape(Shape::Glow, at, camera.scale * 4.5, Colour::ACCENT.glow(0.35));
            let arch = sprites::frame("gate", 0);
            surface.quad(Quad::scaled(
                arch,
                at - Vec2::Y * 0.6 * camera.scale,
                2.8 * camera.scale / TILE as f32,
            ));
        }
        if zoning.zones.len() <= MOST_LABELS && camera.scale > 3.5 {
            for (number, middle) in (1..).zip(&zoning.zones) {
                hud::tag(
                    surface,
                    &format!("Zone {number}"),
                    camera.to_screen(centre_of(*middle)),
                    Colour::PALE,
                );
            }
        }
    }
}
