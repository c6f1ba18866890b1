//! An entity's sprite, as a picture of one tile.

use glam::Vec2;
use seedscope_core::content::Entity;
use seedscope_play::centre_of;

use crate::art::tiles::TileLayer;
use crate::art::{Image, TILE};
use crate::view::scene::Scene;
use crate::view::{Area, Camera, Quad, Surface, raster};

/// A surface that passes on only pixel art, and so no glows and shadows.
struct SpritesOnly<F>(F);

impl<F: FnMut(Quad<'_>)> Surface for SpritesOnly<F> {
    fn density(&self) -> f32 {
        1.0
    }

    fn quad(&mut self, quad: Quad<'_>) {
        if quad.cutout.is_crisp {
            self.0(quad);
        }
    }

    fn tiles(&mut self, _: &TileLayer, _: Area) {}

    fn light(&mut self, _: &Image, _: Area) {}
}

/// What is larger than a tile is shrunk to fit. `None` if the scene shows nothing of it.
pub fn paint(scene: &Scene, entity: &Entity) -> Option<Image> {
    const SIDE: f32 = TILE as f32;
    let camera = Camera { centre: centre_of(entity.at), scale: SIDE, viewport: Vec2::splat(40.0 * SIDE) };
    let mut extent: Option<Area> = None;
    let measure = |quad: Quad<'_>| {
        let area = Area::around(quad.centre, (quad.across.abs() + quad.down.abs()) / 2.0);
        extent = Some(extent.map_or(area, |known| known.union(area)));
    };
    scene.draw_entity(&mut SpritesOnly(measure), camera, entity);
    let extent = extent?;
    let zoom = (SIDE / extent.size().max_element()).min(1.0);
    let corner = ((SIDE - extent.size() * zoom) / 2.0).round();
    Some(raster::paint_on(Image::new(TILE, TILE), |surface| {
        let fit = |quad: Quad<'_>| {
            let centre = corner + (quad.centre - extent.min) * zoom;
            surface.quad(Quad { centre, across: quad.across * zoom, down: quad.down * zoom, ..quad });
        };
        scene.draw_entity(&mut SpritesOnly(fit), camera, entity);
    }))
}
