//! What is about to hurt: warnings on the floor, traps and missiles.

use glam::Vec2;
use seedscope_core::content::{Behaviour, TrapKind, WeaponClass};
use seedscope_core::{Point, Rect};
use seedscope_play::fluky::{Game, Sight};
use seedscope_play::internal::fluky::{Beat, Cause, Missile, SetTrap, Warning, beat, warnings};
use seedscope_play::{centre_of, tile_of};

use super::FRIENDLY;
use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::view::scene::dungeon::things::sprite;
use crate::view::{Area, Camera, Surface};

const DANGER: Colour = Colour::hex(0xff5a48);

fn is_visible(game: &Game, tile: Point) -> bool {
    game.sight().get(tile) == Some(Sight::Visible)
}

/// A ring or a lane that fills up. It hurts when it is full.
pub fn draw_warnings(surface: &mut dyn Surface, camera: Camera, game: &Game) {
    for Warning { from, to, radius, left, total, is_friendly } in warnings(game) {
        if !is_visible(game, tile_of(from)) && !is_visible(game, tile_of(to)) {
            continue;
        }
        let colour = if is_friendly { FRIENDLY } else { DANGER };
        let share = 1.0 - (left / total.max(0.01)).clamp(0.0, 1.0);
        let [start, end] = [from, to].map(|place| camera.to_screen(place));
        let pixels = radius * camera.scale;
        if from == to {
            surface.shape(Shape::Disc, start, pixels, colour.faded(0.16));
            surface.shape(Shape::Disc, start, pixels * share, colour.faded(0.3));
            surface.ellipse(start, Vec2::splat(pixels), 2.0, colour.faded(0.9));
        } else {
            surface.line(start, end, 2.0 * pixels, colour.faded(0.22));
            surface.line(start, start.lerp(end, share), 2.0 * pixels, colour.faded(0.42));
        }
    }
}

pub fn draw_trap(surface: &mut dyn Surface, camera: Camera, game: &Game, set: &SetTrap, time: f32) {
    let beat = beat(game, 0.0);
    let kind = set.trap.kind;
    if kind == TrapKind::Glyph {
        let brightness = if set.spent > 0.0 { 0.35 } else { 0.9 + 0.1 * (time * 5.0).sin() };
        return surface
            .quad(sprite(camera, kind.key(), 0, centre_of(set.at)).tinted(Colour::WHITE.faded(brightness)));
    }
    for &tile in set.reach.iter().filter(|tile| is_visible(game, **tile)) {
        let at = centre_of(tile);
        let square = camera.project(Area::from(Rect::around(tile, 0))).grown(-2.0);
        match (beat, kind) {
            (Beat::Stirring, _) => {
                surface.fill(square, DANGER.faded(0.16));
                surface.outline(square, 1.5, DANGER.faded(0.6));
            }
            (Beat::Striking, TrapKind::Flames) => {
                surface.shape(
                    Shape::Glow,
                    camera.to_screen(at),
                    camera.scale * 1.4,
                    Colour::hex(0xff8030).glow(0.7),
                );
                surface.quad(sprite(camera, "flame", (time * 14.0 + at.x + at.y) as usize, at));
            }
            (Beat::Striking, TrapKind::Spores) => {
                let swell = 0.62 + 0.06 * (time * 16.0 + at.x * 2.0 + at.y).sin();
                surface.shape(
                    Shape::Disc,
                    camera.to_screen(at),
                    camera.scale * swell,
                    Colour::hex(0xb978f0).faded(0.5),
                );
            }
            (Beat::Calm, TrapKind::Darts | TrapKind::Flames | TrapKind::Spores) => {
                surface.shape(Shape::Disc, camera.to_screen(at), camera.scale * 0.07, DANGER.faded(0.4));
            }
            _ => {}
        }
    }
    if kind == TrapKind::Spikes {
        surface.quad(sprite(camera, kind.key(), beat as usize, centre_of(set.at)));
    }
}

pub fn draw_missile(surface: &mut dyn Surface, camera: Camera, missile: &Missile) {
    let at = camera.to_screen(missile.at);
    let heading = missile.velocity.normalize_or_zero();
    let name = match (missile.class, missile.cause) {
        (Some(WeaponClass::Javelin), _) => Some("javelin"),
        (Some(WeaponClass::Bow), _) | (_, Some(Cause::Foe(Behaviour::Archer) | Cause::Trap(_))) => {
            Some("arrow")
        }
        _ => None,
    };
    let colour = if missile.cause.is_some() { DANGER } else { FRIENDLY };
    surface.line(at - heading * camera.scale * 0.7, at, camera.scale * 0.1, colour.faded(0.45));
    match name {
        Some(name) => surface.quad(sprite(camera, name, 0, missile.at).pointing(heading)),
        None => {
            surface.shape(Shape::Glow, at, camera.scale * 0.8, colour.glow(0.9));
            surface.shape(Shape::Disc, at, camera.scale * 0.2, colour);
            surface.shape(Shape::Disc, at, camera.scale * 0.11, Colour::WHITE);
        }
    }
}
