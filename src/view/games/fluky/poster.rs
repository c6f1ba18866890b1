//! A picture of a run, to post: its last level with the hero's way through it, and what it came to.

use glam::Vec2;
use seedscope_play::fluky::Game;
use seedscope_play::internal::fluky::{Ghost, Mark};

use super::hero;
use crate::art::text::Size;
use crate::art::{Colour, Image};
use crate::view::scene::dungeon::DungeonScene;
use crate::view::{Align, Area, Camera, Surface, raster};

/// The shape that chat programs show whole.
const SIZE: Vec2 = Vec2::new(1200.0, 630.0);
const TEXT_WIDTH: f32 = 420.0;
const MARGIN: f32 = 36.0;

/// The whole level, with the way that the hero took through it.
pub fn draw_way(
    surface: &mut dyn Surface,
    scene: &DungeonScene,
    camera: Camera,
    game: &Game,
    marks: &[Mark],
) {
    const MOST_POINTS: u32 = 2000;
    let map = game.map();
    let mut ghost = Ghost::new(marks);
    let times = (0..MOST_POINTS).map(|point| game.seconds() * point as f32 / MOST_POINTS as f32);
    let mut way: Vec<Vec2> =
        times.filter_map(|time| ghost.at(map, time)).map(|(at, _)| camera.to_screen(at)).collect();
    way.dedup();
    scene.draw(surface, map, camera);
    surface.path(way, 2.5, Colour::ACCENT);
    hero::draw(surface, camera, game.hero(), 1.0, 0.0);
}

pub fn paint(game: &Game, marks: &[Mark], headline: &str, lines: &[String]) -> Image {
    let scene = DungeonScene::new(game.map(), None);
    let fitted = Camera::fitting(scene.bounds(), SIZE - Vec2::X * TEXT_WIDTH, 0.0);
    let camera = Camera {
        centre: fitted.centre - Vec2::X * TEXT_WIDTH / 2.0 / fitted.scale,
        viewport: SIZE,
        ..fitted
    };
    raster::paint(SIZE, |surface| {
        draw_way(surface, &scene, camera, game, marks);
        surface.fill(Area::new(Vec2::ZERO, Vec2::new(TEXT_WIDTH, SIZE.y)), Colour::NIGHT);
        let mut paragraphs =
            vec![("Fluky", Size::Large, 34.0, Colour::ACCENT), (headline, Size::Title, 44.0, Colour::PALE)];
        paragraphs.extend(lines.iter().map(|line| (line.as_str(), Size::Body, 24.0, Colour::MUTED)));
        let mut pen = Vec2::new(MARGIN, 2.0 * MARGIN);
        for (text, size, leading, colour) in paragraphs {
            for line in surface.face(size).wrap(text, TEXT_WIDTH - 2.0 * MARGIN) {
                surface.text(&line, pen, size, Align::Left, colour);
                pen.y += leading;
            }
            pen.y += 14.0;
        }
        surface.text(
            "Seedscope",
            Vec2::new(MARGIN, SIZE.y - MARGIN),
            Size::Large,
            Align::Left,
            Colour::ACCENT,
        );
    })
}
