//! The quest that is being walked, drawn over its map.

use glam::Vec2;
use seedscope_core::content::QuestMap;
use seedscope_play::quest_board::Board;

use super::quests::{draw_objectives, draw_route, mark_size, middle};
use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::art::text::Size;
use crate::view::hud::{self, MARGIN};
use crate::view::{Align, Area, Camera, Surface};

const PADDING: f32 = 12.0;
const LEADING: f32 = 17.0;
const WALKED: Colour = Colour::hex(0x86dd9f);

/// Draws the chosen quest and its card, and returns the card's place on the screen.
pub fn draw_board(surface: &mut dyn Surface, map: &QuestMap, board: &Board, camera: Camera) -> Area {
    let next = board.next_region(map).map(|id| camera.to_screen(middle(&map[id])));
    if let Some(quest) = board.quest(map) {
        surface.fill(camera.screen(), Colour::NIGHT.faded(0.42));
        let zoom = mark_size(map, camera).max(0.7);
        let done = board.steps_done();
        draw_route(surface, map, &quest.path[done.saturating_sub(1)..], camera, 0.1, 4.0, Colour::ACCENT);
        draw_route(surface, map, &quest.path[..done], camera, 0.1, 4.0, WALKED);
        for id in &quest.path {
            surface.shape(Shape::Disc, camera.to_screen(middle(&map[*id])), 6.0 * zoom, Colour::ACCENT);
        }
        draw_objectives(surface, map, quest, camera, zoom, Colour::ACCENT);
        for at in quest.path[..done].iter().map(|id| camera.to_screen(middle(&map[*id]))) {
            surface.shape(Shape::Disc, at, 14.5 * zoom, WALKED);
            draw_tick(surface, at, 1.4 * zoom, Colour::NIGHT);
        }
        if let Some(at) = next {
            surface.shape(Shape::Glow, at, 60.0, Colour::ACCENT.glow(0.5));
            surface.ellipse(at, Vec2::splat(14.0 * zoom + 8.0), 2.5, Colour::WHITE);
            hud::tag(surface, "Next", at - Vec2::Y * (14.0 * zoom + 21.0), Colour::WHITE);
        }
    }
    draw_card(surface, map, board, camera.viewport, next)
}

/// It stands at the top left, unless it would hide the region to click.
fn draw_card(
    surface: &mut dyn Surface,
    map: &QuestMap,
    board: &Board,
    viewport: Vec2,
    next: Option<Vec2>,
) -> Area {
    let width = (viewport.x - 2.0 * MARGIN).min(362.0);
    let wrap = |text: &str, indent: f32| surface.face(Size::Small).wrap(text, width - 2.0 * PADDING - indent);
    let story = wrap(board.quest(map).map_or("", |quest| &quest.story), 0.0);
    // Of a long quest, only the stops round the next one are listed.
    let most = if viewport.min_element() < 500.0 { 3 } else { 7 };
    let length = board.quest(map).map_or(0, |quest| quest.path.len());
    let first = board.steps_done().saturating_sub(most / 2).min(length.saturating_sub(most));
    let stops: Vec<_> =
        board.stops(map).skip(first).take(most).map(|stop| (wrap(&stop.text, 20.0), stop.is_done)).collect();
    let hint = match next {
        Some(_) => format!("Step {} of {length}: click the ringed region.", board.steps_done() + 1),
        None if board.completed(map) < map.quests.len() => "Click anywhere for the next quest.".to_owned(),
        None => "Nothing is left to do.".to_owned(),
    };

    let lines = story.len() + stops.iter().map(|(lines, _)| lines.len()).sum::<usize>();
    let size = Vec2::new(width, 2.0 * PADDING + 52.0 + LEADING * lines as f32);
    let mut card = Area::new(Vec2::splat(MARGIN), size);
    if next.is_some_and(|next| card.grown(30.0).contains(next)) {
        card = Area::new((viewport - MARGIN - size).round(), size);
    }
    hud::plate(surface, card);
    let mut pen = card.min + Vec2::new(PADDING, PADDING + 8.0);
    surface.text(&board.heading(map), pen, Size::Body, Align::Left, Colour::ACCENT);
    pen.y += 5.0;
    let write = |surface: &mut dyn Surface, pen: &mut Vec2, lines: &[String], indent: f32, colour| {
        for line in lines {
            pen.y += LEADING;
            surface.text(line, *pen + Vec2::X * indent, Size::Small, Align::Left, colour);
        }
    };
    write(surface, &mut pen, &story, 0.0, Colour::MUTED);
    pen.y += 6.0;
    for (index, (lines, is_done)) in (first..).zip(&stops) {
        let bullet = pen + Vec2::new(6.0, LEADING);
        let is_next = index == board.steps_done();
        match (is_done, is_next) {
            (true, _) => draw_tick(surface, bullet, 1.0, WALKED),
            (_, true) => surface.shape(Shape::Disc, bullet, 5.0, Colour::ACCENT),
            _ => surface.ellipse(bullet, Vec2::splat(4.0), 1.2, Colour::MUTED),
        }
        write(surface, &mut pen, lines, 20.0, if *is_done { Colour::MUTED } else { Colour::PALE });
    }
    pen.y += 6.0;
    write(surface, &mut pen, &[hint], 0.0, Colour::ACCENT);
    card
}

fn draw_tick(surface: &mut dyn Surface, at: Vec2, size: f32, colour: Colour) {
    let corners = [(-5.0, 0.0), (-1.5, 3.5), (5.0, -4.0)];
    surface.path(corners.map(|corner| at + Vec2::from(corner) * size), 2.0 * size, colour);
}
