//! Everything that stands still in a dungeon: loot, doors, traps, puzzles and furniture.

use glam::Vec2;
use seedscope_core::content::{Entity, Thing, TrapKind};
use seedscope_core::internal::bestiary::{self, Trait};
use seedscope_play::centre_of;

use crate::art::sprites::{self, Shape};
use crate::art::{Colour, TILE};
use crate::view::{Camera, Quad, Surface};

/// A dark patch that makes a sprite stand on the floor. `at` is the sprite's centre.
pub fn draw_shadow(surface: &mut dyn Surface, camera: Camera, at: Vec2) {
    let feet = camera.to_screen(at + Vec2::Y * 0.36);
    let size = Vec2::new(0.7, 0.26) * camera.scale;
    surface.quad(Quad::new(Shape::Disc.cutout(), feet, size).tinted(Colour::BLACK.faded(0.35)));
}

/// Frame `number` of a sprite at the size of the tiles, centred on the place `at`.
pub fn sprite(camera: Camera, name: &str, number: usize, at: Vec2) -> Quad<'static> {
    Quad::scaled(sprites::frame(name, number), camera.to_screen(at), camera.scale / TILE as f32)
}

/// Whether it lies flat, so that other things are drawn over it.
pub fn is_flat(thing: Thing) -> bool {
    use Thing::{Bridge, Goal, Hole, Plate, Rune, Start, Trap};
    matches!(thing, Start | Goal { .. } | Trap(_) | Plate { .. } | Rune { .. } | Bridge { .. } | Hole)
}

/// `is_active` pulls a lever, lights a rune and puts out a bridge. At `time` 0 nothing moves.
pub fn draw_item(surface: &mut dyn Surface, camera: Camera, entity: &Entity, time: f32, is_active: bool) {
    let (Some(name), at) = (sprites::name_of(entity.thing), centre_of(entity.at)) else { return };
    if !camera.visible().grown(2.0).contains(at) {
        return;
    }
    let still = sprite(camera, name, 0, at);
    match entity.thing {
        Thing::Trap(trap) if matches!(trap.kind, TrapKind::Darts | TrapKind::Flames) => {
            let heading = centre_of(entity.at + trap.heading()) - at;
            surface.quad(sprite(camera, name, 0, at - heading * 0.36).pointing(heading));
        }
        Thing::Trap(trap) if trap.kind == TrapKind::Spikes => surface.quad(sprite(camera, name, 1, at)),
        Thing::Bridge { .. } => {
            surface.quad(still.tinted(Colour::WHITE.faded(if is_active { 1.0 } else { 0.22 })))
        }
        Thing::Lever { .. } => {
            draw_beacon(surface, camera, at, if is_active { Colour::CLEAR } else { Colour::hex(0xc04a50) });
            surface.quad(sprite(camera, name, usize::from(is_active), at));
        }
        Thing::Rune { sign, .. } => {
            surface.quad(still);
            draw_beacon(surface, camera, at, if is_active { Colour::hex(0x55e0d0) } else { Colour::CLEAR });
            let colour = if is_active { Colour::hex(0x9ffff0) } else { Colour::MUTED };
            surface.quad(sprite(camera, "sign", sign.into(), at).tinted(colour));
        }
        Thing::Prop { .. } => surface.quad(
            sprite(camera, name, (time * 5.0 + at.x) as usize, at - Vec2::Y * 0.28)
                .tinted(Colour::WHITE.lit(0.88)),
        ),
        Thing::Enemy(enemy) if bestiary::has(enemy.behaviour, Trait::Boss) => {
            draw_beacon(surface, camera, at, Colour::hex(0xe84f55));
            surface.quad(still);
        }
        Thing::Trap(_)
        | Thing::Plate { .. }
        | Thing::Hole
        | Thing::Crate
        | Thing::Grate { .. }
        | Thing::SecretWall => surface.quad(still),
        _ => draw_standing(surface, camera, entity.thing, name, at, time),
    }
}

fn draw_beacon(surface: &mut dyn Surface, camera: Camera, at: Vec2, colour: Colour) {
    // On a map that is drawn small, it stands out but does not cover its neighbours.
    let radius = (camera.scale * 1.7).max((camera.scale * 3.0).min(22.0));
    surface.shape(Shape::Glow, camera.to_screen(at), radius, colour.glow(0.65));
}

fn draw_standing(surface: &mut dyn Surface, camera: Camera, thing: Thing, name: &str, at: Vec2, time: f32) {
    // What the level turns on is made to stand out, most of all when the map is small.
    let beacon = match thing {
        Thing::Start => Some(Colour::hex(0x55e0d0)),
        Thing::Goal { .. } | Thing::GoalKey => Some(Colour::ACCENT),
        Thing::Key => Some(Colour::hex(0xbcd0ff)),
        Thing::Altar | Thing::Tome | Thing::Stick => Some(Colour::hex(0x6a9a70)),
        _ => None,
    };
    if let Some(colour) = beacon {
        draw_beacon(surface, camera, at, colour);
    }
    let is_fixture = matches!(
        thing,
        Thing::Start | Thing::Goal { .. } | Thing::Door | Thing::Altar | Thing::Tablet { .. }
    );
    let hover = if is_fixture || time == 0.0 { 0.0 } else { 0.06 + 0.06 * (time * 3.0 + at.x + at.y).sin() };
    if !is_fixture {
        draw_shadow(surface, camera, at);
    }
    let is_an_end = matches!(thing, Thing::Start | Thing::Goal { .. } | Thing::GoalKey);
    let least = if is_an_end {
        1.0
    } else if beacon.is_some() {
        (camera.scale / 6.0).min(1.0)
    } else {
        0.0
    };
    let cutout = sprites::frame(name, (time * 3.0) as usize);
    let quad =
        Quad::scaled(cutout, camera.to_screen(at - Vec2::Y * hover), (camera.scale / TILE as f32).max(least));
    surface.quad(if matches!(thing, Thing::Weapon(_)) {
        quad.pointing(Vec2::new(1.0, -1.0).normalize())
    } else {
        quad
    });
}
