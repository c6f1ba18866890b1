//! Rain, snow, dust and sparks. Where each speck is follows from the time alone, so nothing is stored.

use glam::Vec2;
use seedscope_core::content::{Planet, Weather};

use crate::art::palette::Palette;
use crate::art::{Colour, scatter};
use crate::view::{Area, Camera, Surface};

/// The specks repeat over blocks of this many tiles.
const BLOCK: f32 = 32.0;
const MOST_IN_A_BLOCK: f32 = 110.0;

/// It falls everywhere, but the far wall of the caves is drawn over it.
pub(super) fn draw(
    surface: &mut dyn Surface,
    camera: Camera,
    world: Area,
    planet: &Planet,
    palette: &Palette,
    time: f32,
) {
    // Speed downwards, how much the wind carries it, the length of its streak in seconds, and colour.
    let (fall, lightness, streak, colour) = match planet.look.weather {
        Weather::Rain => (26.0, 0.5, 0.035, palette.water[5].faded(0.55)),
        Weather::Snow => (2.6, 0.4, 0.0, Colour::WHITE.faded(0.9)),
        Weather::Dust => (0.6, 1.1, 0.04, palette.soil[5].faded(0.6)),
        Weather::Ash => (1.6, 0.35, 0.0, palette.rock[1].faded(0.8)),
        Weather::Embers => (-2.4, 0.3, 0.05, palette.lava[5]),
        Weather::Spores => (0.35, 0.2, 0.0, palette.flora[5].mixed(Colour::WHITE, 0.5).faded(0.8)),
        _ => return,
    };
    let Some(view) = camera.visible().overlap(world.grown(-1.0)).filter(|_| camera.scale > 2.5) else {
        return;
    };
    let velocity = Vec2::new(0.3 + lightness * planet.wind as f32, fall);
    // Seen from far off there are fewer of them, or they would hide the planet.
    let count = MOST_IN_A_BLOCK * planet.look.weather_strength as f32 * (camera.scale / 16.0).min(1.0);
    let width = (camera.scale / 9.0).max(1.0);
    for block in (Area { min: view.min / BLOCK, max: view.max / BLOCK }).tiles().points() {
        for number in 0..count as i32 {
            let luck = |salt| scatter(number, salt, 5);
            let pace = 0.6 + 0.6 * luck(2);
            let sway = (time * 1.3 + 9.0 * luck(3)).sin() * 0.5;
            let within = Vec2::new(luck(0), luck(1)) * BLOCK + velocity * pace * time + Vec2::X * sway;
            let at =
                Vec2::new(block.x as f32, block.y as f32) * BLOCK + within.rem_euclid(Vec2::splat(BLOCK));
            if view.contains(at) {
                let tail = (velocity * streak).clamp_length(width * pace / camera.scale, 1.0);
                let thickness = width * pace * if streak > 0.0 { 0.55 } else { 1.0 };
                surface.line(camera.to_screen(at - tail), camera.to_screen(at), thickness, colour);
            }
        }
    }
}
