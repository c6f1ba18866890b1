//! What can be done in the labs: painting cells, running the sandbox and walking through quests.

use seedscope_core::paint::{self, Brush};
use seedscope_core::{Point, Recipe};
use seedscope_play::quest_board::{Board, Click};
use seedscope_play::sandbox::Sandbox;

use super::coach::Clock;
use super::{Activity, App, Input, Sound, World};
use crate::view::scene::{Scene, labs};
use crate::view::{Camera, Surface};

/// A lab that is being played. The visitor still pans and zooms over it.
pub enum Lab {
    Sandbox(Box<LiveSandbox>),
    Quests(Board),
}

pub struct LiveSandbox {
    pub sandbox: Sandbox,
    /// What it began from, with all that has been painted since.
    recipe: Recipe,
    /// The stroke under way. It joins the recipe when it ends, since that makes a new world.
    stroke: Vec<Point>,
    clock: Clock,
    time: f32,
}

impl Lab {
    pub fn new(world: &World) -> Option<Self> {
        let live = |sandbox| {
            let recipe = world.recipe.clone();
            Self::Sandbox(Box::new(LiveSandbox {
                sandbox,
                recipe,
                stroke: Vec::new(),
                clock: Clock::default(),
                time: 0.0,
            }))
        };
        Sandbox::new(&world.recipe)
            .map(live)
            .or_else(|| Some(Self::Quests(Board::new(world.content.quest_map()?))))
    }

    /// Whether `world` is only what this lab's own strokes have made, so that it can run on.
    pub fn has_painted(&self, world: &World) -> bool {
        matches!(self, Self::Sandbox(live) if live.recipe == world.recipe)
    }

    pub fn draw(&self, surface: &mut dyn Surface, world: &mut World, camera: Camera) {
        match (self, &mut world.scene, world.content.quest_map()) {
            (Self::Sandbox(live), Scene::Planet(scene), _) => {
                labs::draw_sandbox(surface, &live.sandbox, scene, camera, live.time)
            }
            (Self::Quests(board), scene, Some(map)) => {
                scene.draw(surface, &world.content, camera, Default::default());
                labs::draw_board(surface, map, board, camera);
            }
            _ => {}
        }
    }
}

impl App {
    pub fn brush(&self) -> Option<Brush> {
        self.easel.brush(self.recipe.as_ref()?)
    }

    /// Paints what the pointer sweeps. Returns whether the recipe has changed.
    pub(super) fn paint(&mut self, input: &Input) -> bool {
        let (Some(brush), Some(recipe)) = (self.brush(), &mut self.recipe) else { return false };
        let mut cells = self.easel.sweep(input, self.viewpoint.camera);
        if let Activity::Lab(Lab::Sandbox(live)) = &mut self.activity {
            live.sandbox.paint(&cells, brush);
            live.stroke.append(&mut cells);
            if !self.easel.is_painting() {
                cells = std::mem::take(&mut live.stroke);
            }
        }
        let painted = (!cells.is_empty()).then(|| paint::stroke(recipe, &cells, brush)).and_then(Result::ok);
        let Some(painted) = painted.filter(|painted| painted != recipe) else { return false };
        if let Activity::Lab(Lab::Sandbox(live)) = &mut self.activity {
            live.recipe = painted.clone();
        }
        *recipe = painted;
        true
    }

    /// Runs a frame of the lab that is being played, if any. Returns whether it is moving.
    pub(super) fn run_lab(&mut self, input: &Input, seconds: f32) -> bool {
        let camera = self.viewpoint.camera;
        match (&mut self.activity, self.world.as_ref().and_then(|world| world.content.quest_map())) {
            (Activity::Lab(Lab::Sandbox(live)), _) => {
                live.time += seconds;
                (0..live.clock.ticks(seconds)).for_each(|_| _ = live.sandbox.tick());
                !live.sandbox.is_asleep()
            }
            (Activity::Lab(Lab::Quests(board)), Some(map)) => {
                let click =
                    input.click.map(|pixel| board.click(map, camera.to_world(pixel), 24.0 / camera.scale));
                self.sounds.extend(click.map(sound_of));
                false
            }
            _ => false,
        }
    }

    /// Takes the chosen quest's next step, or with `is_skipping` turns to the next quest.
    pub(super) fn advance_quest(&mut self, is_skipping: bool) {
        let map = self.world.as_ref().and_then(|world| world.content.quest_map());
        match (&mut self.activity, map) {
            (Activity::Lab(Lab::Quests(board)), _) if is_skipping => board.choose(board.chosen() + 1),
            (Activity::Lab(Lab::Quests(board)), Some(map)) => self.sounds.push(sound_of(board.advance(map))),
            _ => {}
        }
    }
}

fn sound_of(click: Click) -> Sound {
    match click {
        Click::Missed => Sound::Denied,
        Click::Achieved => Sound::Coin,
        Click::Completed => Sound::Fanfare,
        _ => Sound::Pickup,
    }
}
