//! An image in memory as a surface. It does what the shaders do, one pixel at a time.

use glam::{IVec2, Mat2, Vec2};
use seedscope_core::content::Content;

use super::overlays::Marks;
use super::scene::{Moment, Scene};
use super::{Area, Camera, Quad, Surface};
use crate::art::sprites::Cutout;
use crate::art::tiles::TileLayer;
use crate::art::{Colour, Image, creature};
use crate::kind::Kind;

struct Raster(Image);

/// The whole world under `marks`, with a tile map's art at full size if that fits.
pub fn portrait(content: &Content, marks: &Marks) -> Image {
    const LARGEST: f32 = 4096.0;
    let scene = Scene::new(content, None);
    let bounds = marks.bounds(scene.bounds());
    let size = bounds.size();
    let scale = match Kind::of(content) {
        Kind::Dungeon(_)
        | Kind::Planet(..)
        | Kind::Worms(..)
        | Kind::Sandbox(..)
        | Kind::Zones(..)
        | Kind::Mosaic(_) => (0..4)
            .map(|level| (crate::art::TILE >> level) as f32)
            .find(|scale| size.max_element() * scale <= LARGEST),
        // Their lettering has a fixed size, which a larger picture would dwarf.
        Kind::Quests(_) | Kind::Names(_) => Some(1152.0 / size.max_element()),
        Kind::Galaxy(_) | Kind::System(_) | Kind::Terrain(_) | Kind::Figure(_) | Kind::Unknown => {
            Some(1600.0 / size.max_element())
        }
    };
    let viewport = (size * scale.unwrap_or(1.0)).round();
    let camera = Camera::fitting(bounds, viewport, 0.0);
    paint(viewport, |surface| {
        scene.draw(surface, content, camera, Moment::default());
        marks.draw(surface, camera);
    })
}

/// A small picture that is filled by the most telling part of the world.
pub fn thumbnail(content: &Content, size: Vec2) -> Image {
    let scene = Scene::new(content, None);
    let bounds = scene.bounds();
    let whole = Camera::fitting(bounds, size, 0.0);
    let cover = (size / bounds.size()).max_element();
    let camera = match Kind::of(content) {
        Kind::Figure(_) | Kind::Names(_) | Kind::Terrain(_) | Kind::Unknown => whole,
        // A landform is known by its whole outline.
        Kind::Planet(map, _) if map.geography.is_some() => Camera { scale: cover, ..whole },
        Kind::Planet(..) => {
            Camera { centre: bounds.size() * Vec2::new(0.5, 0.33), scale: cover * 1.5, ..whole }
                .confined(bounds)
        }
        Kind::Dungeon(_)
        | Kind::Worms(..)
        | Kind::Sandbox(..)
        | Kind::Zones(..)
        | Kind::Mosaic(_)
        | Kind::Galaxy(_)
        | Kind::System(_)
        | Kind::Quests(_) => Camera { scale: cover, ..whole },
    };
    render(&scene, content, camera)
}

/// A picture of the whole world, with bare margins if it has another shape.
pub fn overview(content: &Content, size: Vec2) -> Image {
    let scene = Scene::new(content, None);
    render(&scene, content, Camera::fitting(scene.bounds(), size, 0.0))
}

fn render(scene: &Scene, content: &Content, camera: Camera) -> Image {
    paint(camera.viewport, |surface| scene.draw(surface, content, camera, Moment::default()))
}

/// One of a planet's animals, as large as will fit.
pub fn species(content: &Content, number: usize) -> Option<Image> {
    const SIZE: Vec2 = Vec2::new(160.0, 120.0);
    const BACKDROP: Colour = Colour::hex(0x1b2138);
    let [frame, _] = creature::paint(content.tile_map()?.geography.as_ref()?.species.get(number)?);
    let zoom = (SIZE / frame.size().as_vec2()).min_element().floor().max(1.0);
    Some(paint(SIZE, |surface| {
        surface.fill(Area::new(Vec2::ZERO, SIZE), BACKDROP);
        surface.quad(Quad::scaled(Cutout::crisp(&frame), SIZE / 2.0, zoom));
    }))
}

/// Whatever `draw` draws, on the night sky.
pub fn paint(size: Vec2, draw: impl FnOnce(&mut dyn Surface)) -> Image {
    let mut sky = Image::new(size.x as i32, size.y as i32);
    sky.texels_mut().fill(Colour::NIGHT.texel());
    paint_on(sky, draw)
}

pub fn paint_on(image: Image, draw: impl FnOnce(&mut dyn Surface)) -> Image {
    let mut raster = Raster(image);
    draw(&mut raster);
    raster.0
}

/// Moves `place` towards the middle of its pixel, except within a screen pixel of a seam.
fn sharpened(place: Vec2, sharpness: f32) -> Vec2 {
    let seam = (place + 0.5).floor();
    seam + ((place - seam) * sharpness).clamp(Vec2::splat(-0.5), Vec2::splat(0.5))
}

impl Raster {
    /// Replaces each pixel whose centre is in `area`.
    fn shade(&mut self, area: Area, shader: impl Fn(Vec2, Colour) -> Colour) {
        let size = self.0.size();
        let [first, end] =
            [area.min, area.max].map(|corner| corner.round().as_ivec2().clamp(IVec2::ZERO, size));
        let texels = self.0.texels_mut();
        for y in first.y..end.y {
            for x in first.x..end.x {
                let texel = &mut texels[(y * size.x + x) as usize];
                *texel = shader(IVec2::new(x, y).as_vec2() + 0.5, Colour::from_texel(*texel)).texel();
            }
        }
    }
}

impl Surface for Raster {
    fn density(&self) -> f32 {
        1.0
    }

    fn quad(&mut self, quad: Quad<'_>) {
        let axes = Mat2::from_cols(quad.across, quad.down);
        if axes.determinant().abs() < 1e-6 {
            return;
        }
        let to_picture = axes.inverse();
        let (cutout, sharpness) = quad.sampling(1.0);
        let is_flat = cutout.size == Vec2::ONE;
        let flat = cutout.image.sample(cutout.corner + 0.5);
        let shader = |pixel: Vec2, behind: Colour| {
            let share = to_picture * (pixel - quad.centre) + 0.5;
            if share.min_element() < -1e-4 || share.max_element() > 1.0001 {
                return behind;
            }
            let colour = if is_flat {
                flat
            } else {
                cutout.image.sample(sharpened(cutout.corner + share * cutout.size, sharpness))
            };
            Colour(colour.0 * quad.tints[0].mixed(quad.tints[1], share.y).0.min(glam::Vec4::ONE)).over(behind)
        };
        // A long slanting line fills little of the box round it, so it is drawn in short pieces.
        let pieces = (quad.across.abs().min_element() / 24.0).clamp(1.0, 4096.0).floor();
        let reach = (quad.across.abs() / pieces + quad.down.abs()) / 2.0;
        if pieces == 1.0 {
            return self.shade(Area::around(quad.centre, reach), shader);
        }
        for piece in 0..pieces as u32 {
            let centre = quad.centre + quad.across * ((piece as f32 + 0.5) / pieces - 0.5);
            self.shade(Area::around(centre, reach + 1.0), |pixel, behind| {
                let along = (to_picture * (pixel - quad.centre)).x + 0.5;
                if (along * pieces).clamp(0.0, pieces - 1.0) as u32 == piece {
                    shader(pixel, behind)
                } else {
                    behind
                }
            });
        }
    }

    fn tiles(&mut self, layer: &TileLayer, target: Area) {
        let pixels = target.size().x / layer.positions().size().x as f32;
        let (atlas, side) = layer.atlas(pixels);
        self.shade(target, |pixel, behind| {
            let place = (pixel - target.min) / pixels;
            let [column, row, ..] = layer.positions().texel(place.x as i32, place.y as i32);
            let within = sharpened(place.fract() * side, (pixels / side).max(1.0))
                .clamp(Vec2::splat(0.5), Vec2::splat(side - 0.5));
            atlas.sample(Vec2::new(column.into(), row.into()) * side + within).over(behind)
        });
    }

    fn light(&mut self, light: &Image, target: Area) {
        let scale = light.size().as_vec2() / target.size();
        self.shade(target, |pixel, behind| {
            Colour::opaque(behind.rgb() * light.sample((pixel - target.min) * scale).rgb() * 2.0)
        });
    }
}
