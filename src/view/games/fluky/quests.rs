//! Side quests: what each wants, in words, and the way there.

use glam::Vec2;
use seedscope_play::fluky::Game;

use super::FRIENDLY;
use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::art::text::Size;
use crate::view::{Align, Area, Camera, Surface};

/// What ties a quest's lines to its mark on the minimap.
const LETTERS: [&str; 3] = ["A", "B", "C"];
const LEADING: f32 = 15.0;

/// A plate `width` wide for each quest that is not done, from `corner` down.
pub fn draw_list(surface: &mut dyn Surface, game: &Game, mut corner: Vec2, width: f32) {
    for (letter, quest) in LETTERS.into_iter().zip(game.side_quests()) {
        let Some(errand) = quest.next() else { continue };
        let lines = surface
            .face(Size::Small)
            .wrap(&format!("{}: {} gold", quest.describe(), quest.reward()), width - 52.0);
        let size = Vec2::new(width, 11.0 + LEADING * lines.len() as f32);
        surface.panel(Area::new(corner, size), 10.0, Colour::NIGHT.faded(0.72));
        draw_badge(surface, letter, corner + Vec2::new(15.0, 13.0));
        for (number, line) in lines.iter().enumerate() {
            surface.text(
                line,
                corner + Vec2::new(29.0, 13.0 + LEADING * number as f32),
                Size::Small,
                Align::Left,
                Colour::PALE,
            );
        }
        if let Some(way) = (game.whereabouts(errand) - game.hero().at).try_normalize() {
            let tip = corner + Vec2::new(width - 13.0, 13.0) + way * 5.0;
            surface.line(tip - way * 10.0, tip, 1.5, FRIENDLY);
            surface.path(
                [tip - (way + way.perp()) * 3.5, tip, tip - (way - way.perp()) * 3.5],
                1.5,
                FRIENDLY,
            );
        }
        corner.y += size.y + 4.0;
    }
}

pub fn draw_marks(surface: &mut dyn Surface, minimap: Camera, game: &Game) {
    for (letter, quest) in LETTERS.into_iter().zip(game.side_quests()) {
        if let Some(errand) = quest.next() {
            draw_badge(surface, letter, minimap.to_screen(game.whereabouts(errand)));
        }
    }
}

fn draw_badge(surface: &mut dyn Surface, letter: &str, at: Vec2) {
    surface.shape(Shape::Disc, at, 8.5, FRIENDLY);
    surface.shape(Shape::Disc, at, 7.2, Colour::NIGHT);
    surface.text(letter, at, Size::Small, Align::Centre, FRIENDLY);
}
