use glam::Vec2;
use seedscope_core::content::Content;
use seedscope_core::{Recipe, generators};
use seedscope_play::quest_board::Board;

use super::*;
use crate::art::Image;
use crate::art::tiles::TileLayer;
use crate::view::scene::{Moment, Scene};
use crate::view::{Area, Camera, Quad, Surface};

const PHONE: Vec2 = Vec2::new(390.0, 520.0);

/// A surface that only notes where things were drawn.
#[derive(Default)]
struct Tally(Vec<Vec2>);

impl Surface for Tally {
    fn density(&self) -> f32 {
        1.0
    }

    fn quad(&mut self, quad: Quad<'_>) {
        assert!(quad.centre.is_finite() && quad.across.is_finite() && quad.down.is_finite());
        self.0.push(quad.centre);
    }

    fn tiles(&mut self, _: &TileLayer, _: Area) {}

    fn light(&mut self, _: &Image, _: Area) {}
}

fn quads(content: &Content, zoom: f32) -> usize {
    let (scene, mut tally) = (Scene::new(content, None), Tally::default());
    let camera = Camera::fitting(scene.bounds(), PHONE, 0.0);
    scene.draw(&mut tally, content, Camera { scale: camera.scale * zoom, ..camera }, Moment::default());
    tally.0.len()
}

#[test]
fn every_preset_and_the_first_step_of_every_stage_can_be_drawn() {
    for generator in
        generators().iter().filter(|lab| ["quests", "terrain", "tree", "names"].contains(&lab.id))
    {
        let recipe = Recipe::of(generator);
        for preset in generator.presets {
            assert!(quads(&recipe.clone().with_preset(preset).unwrap().generate().unwrap(), 1.0) > 0);
        }
        for stage in recipe.record(None).unwrap().1.stages() {
            let (_, recording) = recipe.record(Some(stage.first)).unwrap();
            assert!(quads(&recording.step(stage.first).unwrap().content, 1.0) > 0, "{}", stage.name);
        }
    }
}

#[test]
fn a_huge_drawing_is_one_image_from_afar_and_sharp_lines_from_close_by() {
    let dragon = Recipe::from_link("g=tree&rules=F->F%2BG%0AG->F-G&iterations=17&angle=90&jitter=0&droop=0");
    let content = dragon.unwrap().generate().unwrap();
    assert_eq!(quads(&content, 1.0), 1);
    assert!((100..70_000).contains(&quads(&content, 12.0)));
}

#[test]
fn the_card_fits_a_phone_and_never_hides_the_next_region() {
    let content = Recipe::from_link("g=quests&length=12").unwrap().generate().unwrap();
    let (map, camera) =
        (content.quest_map().unwrap(), Camera::fitting(Scene::new(&content, None).bounds(), PHONE, 0.0));
    let mut board = Board::new(map);
    while board.completed(map) < map.quests.len() {
        let card = draw_board(&mut Tally::default(), map, &board, camera);
        assert_eq!(card.overlap(camera.screen()), Some(card));
        let next = board.next_region(map).map(|id| camera.to_screen(quests::middle(&map[id])));
        assert!(next.is_none_or(|next| !card.contains(next)));
        board.advance(map);
    }
}
