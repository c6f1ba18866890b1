//! Between the Rover and the horizon: wisps of cloud and flocks, or the rubble round an airless moon.

use glam::Vec2;
use seedscope_core::content::Tile;
use seedscope_core::internal::exploration::{self, Landform};
use seedscope_play::internal::landing::parts;
use seedscope_play::landing::Landing;

use super::layer::{Layer, Outlook};
use crate::art::Colour;
use crate::art::sprites::{Cutout, Shape};
use crate::view::scene::planet::PlanetScene;
use crate::view::{Quad, Surface};

const BIRDS_IN_A_FLOCK: i32 = 7;

/// It comes before the far wall of the caves, which hides it.
pub fn draw(surface: &mut dyn Surface, outlook: Outlook, landing: &Landing, scene: &PlanetScene) {
    if outlook.strength == 0.0 || parts(landing).is_in_vault {
        return;
    }
    if exploration::landform(landing.planet()) == Some(Landform::Moon) {
        return draw_rubble(surface, outlook, scene);
    }
    draw_flocks(surface, outlook, landing, scene);
    draw_wisps(surface, outlook, landing.planet().wind as f32, scene);
}

fn draw_wisps(surface: &mut dyn Surface, outlook: Outlook, wind: f32, scene: &PlanetScene) {
    let haze = scene.palette.horizon;
    let tint = haze.mixed(Colour::WHITE, 0.7 * haze.rgb().min_element().sqrt());
    for (salt, nearness, opacity) in [(1, 0.55, 0.4), (2, 0.8, 0.3)] {
        let drift = Vec2::X * nearness * (0.4 + 0.08 * wind);
        for wisp in (Layer { nearness, spacing: 44.0 * nearness, drift, salt }).specks(outlook) {
            let image = scene.cloud(wisp.luck(0));
            let zoom = outlook.camera.scale * nearness * (0.12 + 0.1 * wisp.luck(1));
            let tints = [tint.faded(opacity * outlook.strength), Colour::CLEAR];
            surface.quad(Quad { tints, ..Quad::scaled(Cutout::crisp(image), wisp.at, zoom) });
        }
    }
}

/// They are far off and have no colour, so that none is taken for an animal to scan.
fn draw_flocks(surface: &mut dyn Surface, outlook: Outlook, landing: &Landing, scene: &PlanetScene) {
    let colour = scene.palette.zenith.mixed(Colour::NIGHT, 0.55).faded(0.6 * outlook.strength);
    let span = 0.3 * outlook.camera.scale;
    let flocks = Layer { nearness: 0.45, spacing: 34.0, drift: Vec2::new(-1.6, 0.0), salt: 3 };
    for flock in flocks.specks(outlook) {
        for bird in 0..1 + (flock.luck(0) * BIRDS_IN_A_FLOCK as f32) as i32 {
            // They fly in a wedge behind the first.
            let rank = ((bird + 1) / 2) as f32;
            let side = if bird % 2 == 0 { 1.0 } else { -1.0 };
            let at = flock.at + Vec2::new(3.0 + flock.luck(bird + 1), 1.4 * side) * rank * span;
            let tile = outlook.tile_at(at);
            if tile.y < 0 || matches!(landing.elements().tile(tile), Some(Tile::Sky | Tile::Leaves)) {
                let lift = span * (0.25 + 0.45 * (6.0 * outlook.time + 9.0 * flock.luck(-bird)).sin());
                surface.path([at - Vec2::new(span, lift), at, at + Vec2::new(span, -lift)], 1.5, colour);
            }
        }
    }
}

fn draw_rubble(surface: &mut dyn Surface, outlook: Outlook, scene: &PlanetScene) {
    let rock = scene.palette.rock;
    for (salt, nearness) in [(4, 0.3), (5, 0.6)] {
        let layer =
            Layer { nearness, spacing: 26.0 * nearness, drift: Vec2::new(0.6, 0.15) * nearness, salt };
        let tints = [rock[3], rock[0]].map(|shade| shade.lit(0.3 + 0.6 * nearness).faded(outlook.strength));
        for stone in layer.specks(outlook) {
            let size = outlook.camera.scale * nearness * (0.4 + 1.4 * stone.luck(0).powi(3));
            let turn = Vec2::from_angle(outlook.time * (stone.luck(1) - 0.5) + 6.0 * stone.luck(2));
            for (offset, share) in [(-0.2, 1.0), (0.3, 0.7)] {
                let lump = Quad::new(
                    Shape::Disc.cutout(),
                    stone.at + turn * offset * size,
                    Vec2::splat(share * size),
                );
                surface.quad(Quad { tints, ..lump });
            }
        }
    }
}
