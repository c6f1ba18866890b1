//! The hero, their weapon and their breath.

use std::f32::consts::TAU;

use glam::Vec2;
use seedscope_core::content::WeaponClass;
use seedscope_play::fluky::{Hero, Swing};

use super::FRIENDLY;
use crate::art::sprites::{self, Shape};
use crate::art::{Colour, TILE};
use crate::view::scene::dungeon::things::{draw_shadow, sprite};
use crate::view::{Camera, Quad, Surface, hud};

/// `side` is -1 or 1: they are only ever drawn from the side.
pub fn draw(surface: &mut dyn Surface, camera: Camera, hero: &Hero, side: f32, time: f32) {
    let frame = if hero.is_walking { [1, 2, 0, 2][(time * 11.0) as usize % 4] } else { 0 };
    let body = sprite(camera, "hero", frame, hero.at - Vec2::Y * 0.12).facing(side);
    draw_shadow(surface, camera, hero.at);
    if hero.kit.health == 0 {
        return surface.quad(body.pointing(Vec2::NEG_Y).tinted(Colour::WHITE.lit(0.7)));
    }
    if hero.since_dodge < Hero::DODGE {
        return surface.quad(body.pointing(Vec2::from_angle(side * TAU * hero.since_dodge / Hero::DODGE)));
    }
    if hero.is_warded {
        surface.ellipse(body.centre, Vec2::splat(camera.scale * 0.62), 1.5, FRIENDLY.faded(0.5));
    }
    draw_weapon(surface, camera, hero, side);
    let is_blinking = hero.reeling > 0.0 && (hero.reeling * 5.0).fract() < 0.5;
    surface.quad(body.tinted(Colour::WHITE.faded(if is_blinking { 0.45 } else { 1.0 })));
}

fn stroke(hero: &Hero) -> Option<Swing> {
    hero.swing.filter(|swing| swing.age < Swing::STROKE * 1.4)
}

fn draw_weapon(surface: &mut dyn Surface, camera: Camera, hero: &Hero, side: f32) {
    let held = hero.kit.weapon().map(|weapon| weapon.class);
    let Some(class) = stroke(hero).map_or(held, |swing| swing.class) else { return };
    let (grip, direction) = match stroke(hero) {
        Some(swing) if class.is_ranged() => (swing.direction * 0.3, swing.direction),
        Some(swing) if class == WeaponClass::Spear => {
            (swing.direction * (swing.range - 1.2) * progress(swing), swing.direction)
        }
        Some(swing) => (blade(swing, progress(swing)) * 0.35, blade(swing, progress(swing))),
        None if class == WeaponClass::Bow => (Vec2::new(side * 0.3, 0.05), Vec2::X * side),
        None => (Vec2::new(side * 0.28, 0.25), Vec2::new(side * 0.45, -1.0).normalize()),
    };
    let cutout = sprites::frame(sprites::name_of_weapon(class), 0);
    let zoom = camera.scale / TILE as f32;
    let centre = camera.to_screen(hero.at + grip) + direction * cutout.size.x * zoom * 0.42;
    surface.quad(Quad::scaled(cutout, centre, zoom).pointing(direction));
}

/// What is drawn over the fog: the swing, a dot for each breath, and a bar until the next dodge.
pub fn draw_marks(surface: &mut dyn Surface, camera: Camera, hero: &Hero) {
    if let Some(swing) = stroke(hero).filter(|swing| !swing.class.is_some_and(WeaponClass::is_ranged)) {
        draw_arc(surface, camera, hero.at, swing);
    }
    let below = |right: f32, down: f32| camera.to_screen(hero.at + Vec2::new(right, down));
    if hero.breath < Hero::FULL_BREATH {
        for breath in 0..Hero::FULL_BREATH as i32 {
            let at = below(0.24 * (breath - 1) as f32, 0.62);
            surface.shape(Shape::Disc, at, camera.scale * 0.1, Colour::NIGHT);
            if hero.breath >= (breath + 1) as f32 {
                surface.shape(Shape::Disc, at, camera.scale * 0.075, Colour::ACCENT);
            }
        }
    }
    if hero.dodge_readiness() < 1.0 {
        surface.line(below(-0.35, 0.8), below(0.35, 0.8), 4.0, Colour::NIGHT);
        surface.line(below(-0.35, 0.8), below(0.7 * hero.dodge_readiness() - 0.35, 0.8), 2.5, FRIENDLY);
    }
}

/// From 0 to 1 over the stroke, fast at first.
fn progress(swing: Swing) -> f32 {
    1.0 - (1.0 - (swing.age / Swing::STROKE).min(1.0)).powi(2)
}

fn blade(swing: Swing, progress: f32) -> Vec2 {
    let turn = if swing.direction.x < 0.0 { -1.0 } else { 1.0 };
    Vec2::from_angle(turn * swing.arc * (progress - 0.5)).rotate(swing.direction)
}

/// A crescent that shows how far and how wide the swing cuts.
fn draw_arc(surface: &mut dyn Surface, camera: Camera, from: Vec2, swing: Swing) {
    const PIECES: u32 = 14;
    let fade = (1.4 - swing.age / Swing::STROKE).min(1.0) * if swing.is_weak { 0.25 } else { 1.0 };
    let along = |piece: u32| progress(swing) * piece as f32 / PIECES as f32;
    for piece in 0..PIECES {
        let share = (piece + 1) as f32 / PIECES as f32;
        let width = 0.04 + 0.2 * share;
        let [start, end] = [piece, piece + 1]
            .map(|piece| camera.to_screen(from + blade(swing, along(piece)) * (swing.range - width / 2.0)));
        surface.line(start, end, width * camera.scale, Colour::PALE.faded(fade * (0.15 + 0.7 * share)));
    }
    let tip = camera.to_screen(from + blade(swing, progress(swing)) * swing.range * 0.9);
    surface.shape(Shape::Glow, tip, camera.scale * 0.7, Colour::PALE.glow(0.4 * fade));
}

/// The hero of the run to beat.
pub fn draw_ghost(surface: &mut dyn Surface, camera: Camera, at: Vec2, heading: Vec2, time: f32) {
    let frame = if heading == Vec2::ZERO { 0 } else { [1, 2, 0, 2][(time * 11.0) as usize % 4] };
    let body =
        sprite(camera, "hero", frame, at - Vec2::Y * 0.12).facing(if heading.x < 0.0 { -1.0 } else { 1.0 });
    surface.quad(body.tinted(FRIENDLY.faded(0.55)));
    hud::tag(surface, "To beat", body.centre - Vec2::Y * (camera.scale * 0.5 + 12.0), FRIENDLY);
}
