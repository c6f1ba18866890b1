//! A picture of a run, to post: its last level with the hero's way through it, and what it came to.

use glam::Vec2;
use seedscope_play::fluky::Game;
use seedscope_play::internal::fluky::{Ghost, Mark};

use super::hero;
use crate::art::{Colour, Image};
use crate::view::games::poster;
use crate::view::scene::dungeon::DungeonScene;
use crate::view::{Camera, Surface};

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
    poster::paint("Fluky", headline, lines, scene.bounds(), |surface, camera| {
        draw_way(surface, &scene, camera, game, marks);
    })
}
