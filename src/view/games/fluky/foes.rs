//! Enemies. A sprite has one or two frames; the rest of its acting is squash and stretch.

use glam::Vec2;
use seedscope_core::internal::bestiary::{self, Move, Trait};
use seedscope_play::fluky::Foe;
use seedscope_play::internal::fluky::{Pose, Stance};

use super::BLOOD;
use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::view::scene::dungeon::things::{draw_shadow, sprite};
use crate::view::{Area, Camera, Quad, Surface, hud};

pub fn draw(surface: &mut dyn Surface, camera: Camera, foe: &Foe, time: f32) {
    let pose = Pose::of(foe);
    let done = 1.0 - (pose.timer.left / pose.timer.total.max(0.01)).clamp(0.0, 1.0);
    if let Stance::Travelling(Move::Burrow, _) = pose.stance {
        return surface.quad(sprite(camera, "slag", 0, foe.at + Vec2::X * 0.05 * (time * 40.0).sin()));
    }
    let beat = time * if foe.heading == Vec2::ZERO { 2.0 } else { 6.0 } + pose.number as f32 * 0.37;
    let breath = 0.045 * (beat * std::f32::consts::PI).sin();
    let (stretch, lift) = match pose.stance {
        Stance::WindingUp(Move::Explode) => (Vec2::splat(1.0 + 0.5 * done), 0.0),
        Stance::WindingUp(_) => (Vec2::new(1.0 + 0.2 * done, 1.0 - 0.22 * done), 0.0),
        Stance::Travelling(..) => (Vec2::new(0.9, 1.15), 7.0 * done * (1.0 - done)),
        Stance::Charging => (Vec2::new(1.25, 0.85), 0.0),
        _ => (
            Vec2::new(1.0 - breath, 1.0 + breath),
            if bestiary::has(foe.behaviour, Trait::Flies) { 0.15 + breath } else { 0.0 },
        ),
    };
    let name = if pose.is_hiding { "chest" } else { bestiary::profile(foe.behaviour).key };
    let plain = sprite(camera, name, beat as usize, foe.at).facing(foe.facing.x);
    let (across, down) = (plain.across * stretch.x, plain.down * stretch.y);
    let feet = camera.to_screen(foe.at + Vec2::Y * (foe.radius() + 0.1 - lift));
    let tint = if pose.is_slowed { Colour::hex(0x9fd0ff) } else { Colour::WHITE };
    let body = Quad { across, down, centre: feet - down / 2.0, ..plain }.tinted(tint);

    draw_shadow(surface, camera, foe.at + Vec2::Y * (foe.radius() - 0.33));
    if pose.is_enraged {
        surface.shape(Shape::Glow, body.centre, camera.scale * 2.0, BLOOD.glow(0.6));
    }
    if pose.stance == Stance::Bristling {
        surface.quad(sprite(camera, "spines", 0, foe.at).tinted(Colour::hex(0xff9a90)));
    }
    surface.quad(body);
    let flash = if pose.is_flashing {
        3
    } else {
        usize::from(matches!(pose.stance, Stance::WindingUp(_)) && done > 0.55)
    };
    for _ in 0..flash {
        surface.quad(body.tinted(Colour::WHITE.glow(1.0)));
    }
    if pose.is_guarding {
        surface.quad(sprite(camera, "shield", 0, foe.at + foe.facing * 0.42));
    }
    if pose.is_burning {
        surface.quad(
            sprite(camera, "flame", (time * 12.0) as usize, foe.at - Vec2::Y * 0.2)
                .tinted(Colour::WHITE.faded(0.75)),
        );
    }
    if foe.health < foe.full_health && !bestiary::has(foe.behaviour, Trait::Boss) {
        let bar = Area::around(feet - down - Vec2::Y * 5.0, Vec2::new(0.36, 0.04) * camera.scale);
        hud::meter(surface, bar, foe.health as f32 / foe.full_health as f32, BLOOD);
    }
}
