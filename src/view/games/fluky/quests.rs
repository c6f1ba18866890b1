//! Side quests: what each wants, in words, and the way there.

use glam::Vec2;
use seedscope_play::fluky::Game;

use super::FRIENDLY;
use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::art::text::Size;
use crate::view::games::layout::{Notices, Spot};
use crate::view::{Align, Camera, Surface};

/// What ties a quest's lines to its mark on the minimap.
const LETTERS: [&str; 3] = ["A", "B", "C"];
const WIDEST: f32 = 270.0;
/// A narrower plate would have one word on each line.
const NARROWEST: f32 = 120.0;
const LEADING: f32 = 15.0;

/// A plate for each quest that is not done, as far as there is room.
pub fn draw_list(surface: &mut dyn Surface, game: &Game, notices: &mut Notices) {
    let width = WIDEST.min(notices.room(Spot::Side).x);
    if width < NARROWEST {
        return;
    }
    for (letter, quest) in LETTERS.into_iter().zip(game.side_quests()) {
        let Some(errand) = quest.next() else { continue };
        let lines = surface
            .face(Size::Small)
            .wrap(&format!("{}: {} gold", quest.describe(), quest.reward()), width - 52.0);
        let size = Vec2::new(width, 11.0 + LEADING * lines.len() as f32);
        let Some(plate) = notices.take(Spot::Side, size) else { return };
        let corner = plate.min;
        surface.panel(plate, 10.0, Colour::NIGHT.faded(0.72));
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
