//! Fire and liquids that run while they are painted.

use seedscope_core::{Mode, Point, Recipe, paint};
use seedscope_play::sandbox::Sandbox;

use crate::app::shared::{Action, Button, Clock, Frame, Input, Interface, Screen, Session, Transition};
use crate::view::Surface;
use crate::view::scene::{Scene, labs};

const WATER: char = '~';

#[derive(Default)]
pub struct SandboxLab {
    sandbox: Option<Sandbox>,
    /// What it began from, with all that has been painted since.
    recipe: Option<Recipe>,
    /// The stroke under way. It joins the recipe when it ends, since that makes a new world.
    stroke: Vec<Point>,
    clock: Clock,
    time: f32,
}

impl SandboxLab {
    pub fn paint(&mut self, session: &mut Session, frame: &mut Frame<'_>) {
        let (Some(brush), Some(sandbox)) = (session.brush(), &mut self.sandbox) else { return };
        let cells = session.painter.sweep(frame.input, session.viewpoint.camera);
        sandbox.paint(&cells, brush);
        self.stroke.extend(cells);
        if !session.painter.is_painting() && session.paint(&std::mem::take(&mut self.stroke), brush) {
            self.recipe = session.recipe.clone();
            frame.is_moving = true;
        }
    }

    fn restart(&mut self, session: &mut Session) {
        session.restore_scene();
        let recipe = session.world.as_ref().map(|world| world.recipe.clone());
        *self = Self { sandbox: recipe.as_ref().and_then(Sandbox::new), recipe, ..Self::default() };
    }
}

impl Screen for SandboxLab {
    fn enter(&mut self, session: &mut Session) -> Transition {
        self.restart(session);
        let brushes = self.recipe.as_ref().map_or(&[][..], paint::brushes);
        if session.painter.symbol.is_none() && brushes.iter().any(|brush| brush.symbol == WATER) {
            session.painter.symbol = Some(WATER);
        }
        Transition::Stay
    }

    fn leave(&mut self, _: &mut Session, _: Mode) {
        *self = Self::default();
    }

    fn act(&mut self, session: &mut Session, action: Action) -> Option<Transition> {
        if action != Action::RestartSandbox {
            return None;
        }
        self.restart(session);
        Some(Transition::Stay)
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        // It runs on in a world that only its own strokes have changed.
        if frame.has_new_world && session.world.as_ref().map(|world| &world.recipe) != self.recipe.as_ref() {
            self.restart(session);
        }
        session.pan_and_zoom(frame);
        if let Some(sandbox) = &mut self.sandbox {
            self.time += frame.seconds;
            for _ in 0..self.clock.ticks(frame.seconds) {
                sandbox.tick();
            }
            frame.is_moving |= !sandbox.is_asleep();
            if let Some(Scene::Planet(scene)) = session.world.as_mut().map(|world| &mut world.scene) {
                scene.follow(sandbox.elements());
            }
        }
        Transition::Stay
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &Session, input: &Input, _: usize) {
        let camera = session.viewpoint.camera;
        let scene = session.world.as_ref().map(|world| &world.scene);
        if let (Some(sandbox), Some(Scene::Planet(scene))) = (&self.sandbox, scene) {
            labs::draw_sandbox(surface, sandbox, scene, camera, self.time);
        }
        if session.brush().is_some() {
            session.painter.draw(surface, input, camera);
        }
    }

    fn interface(&self, _: &Session) -> Interface {
        let restart = Button::new("Restart", Action::RestartSandbox).titled("Run it again from the start");
        Interface { buttons: vec![restart], ..Interface::default() }
    }
}
