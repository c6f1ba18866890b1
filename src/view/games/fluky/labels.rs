//! Words and signs over things that are near the hero: what stairs lead to, prices and the runes' order.

use glam::Vec2;
use seedscope_core::content::{Theme, Thing};
use seedscope_core::internal::level::puzzles;
use seedscope_play::centre_of;
use seedscope_play::fluky::{Game, Sight};
use seedscope_play::internal::fluky::is_lit;

use super::FRIENDLY;
use crate::art::{Colour, sprites};
use crate::view::{Area, Camera, Quad, Surface, hud};

const READABLE_WITHIN: f32 = 7.0;

/// What stairs say of the level below them.
pub fn promise(below: Theme) -> [&'static str; 2] {
    match below {
        Theme::Store => ["To a shop", "spend your gold"],
        Theme::Shrine => ["To a shrine", "heal fully"],
        Theme::Library => ["To a library", "experience"],
        Theme::Lair => ["To a lair", "danger and gold"],
        _ => ["To an armoury", "fine weapons"],
    }
}

pub fn draw(surface: &mut dyn Surface, camera: Camera, game: &Game) {
    let is_near = |tile| {
        game.sight()[tile] == Sight::Visible && centre_of(tile).distance(game.hero().at) < READABLE_WITHIN
    };
    let above = |tile, tiles: f32| camera.to_screen(centre_of(tile) - Vec2::Y * tiles);
    for stairs in game.map().dungeon().iter().flat_map(|dungeon| &dungeon.stairs) {
        if is_near(stairs.at) && game.boss().is_none() {
            let [place, gain] = promise(stairs.below);
            hud::tag(surface, place, above(stairs.at, 0.75) - Vec2::Y * 18.0, Colour::ACCENT);
            hud::tag(surface, gain, above(stairs.at, 0.75), Colour::PALE);
        }
    }
    for item in game.items().iter().filter(|item| is_near(item.at)) {
        match item.thing {
            Thing::Ware { price, .. } => {
                let colour = if price <= game.hero().kit.gold { Colour::ACCENT } else { Colour::MUTED };
                hud::tag(surface, &price.to_string(), above(item.at, -0.7), colour);
            }
            Thing::Tablet { circuit } => draw_order(surface, game, circuit, above(item.at, 0.95)),
            _ => {}
        }
    }
}

/// Rings what a hint is about, and names it.
pub fn point_out(surface: &mut dyn Surface, camera: Camera, name: &str, place: Vec2) {
    let at = camera.to_screen(place);
    let radius = 0.75 * camera.scale;
    surface.ellipse(at, Vec2::splat(radius), 1.5, Colour::PALE.faded(0.8));
    // On a phone the hint itself stands above the hero, so the name of what is up there goes under it.
    let side = if at.y < camera.viewport.y / 2.0 { Vec2::Y } else { Vec2::NEG_Y };
    let label = hud::tag_area(surface, name, at + side * (radius + 12.0)).kept_in(camera.screen());
    hud::tag(surface, name, label.centre(), Colour::PALE);
}

fn draw_order(surface: &mut dyn Surface, game: &Game, number: u8, centre: Vec2) {
    const GAP: f32 = 26.0;
    let Some(circuit) = puzzles::circuits(game.map()).into_iter().find(|circuit| circuit.number == number)
    else {
        return;
    };
    let half = GAP * circuit.runes.len() as f32 / 2.0;
    hud::plate(surface, Area::around(centre, Vec2::new(half + 6.0, 15.0)));
    for (turn, tile) in circuit.runes.iter().enumerate() {
        for item in game.items().iter().filter(|item| item.at == *tile) {
            if let Thing::Rune { sign, .. } = item.thing {
                let at = centre + Vec2::X * (GAP * (turn as f32 + 0.5) - half);
                let colour = if is_lit(game, *tile) { FRIENDLY } else { Colour::PALE };
                surface.quad(Quad::scaled(sprites::frame("sign", sign.into()), at, 3.0).tinted(colour));
            }
        }
    }
}
