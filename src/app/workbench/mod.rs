//! The workbench: one world to pan over, paint, inspect and step through.

pub mod brushes;
pub mod controls;
pub mod explanation;
mod inspector;
pub mod level_editor;
pub mod review;
pub mod ruler;
#[cfg(test)]
mod tests;

use seedscope_core::internal::{generators, recordings};
use seedscope_core::{Mode, Recipe};
use serde_json::Value;

use super::shared::{
    Action, Button, Frame, Input, Interface, Key, LevelCommand, Screen, Session, Tool, Transition,
    WorkbenchAction,
};
use super::stars::{self, StarPicker};
use crate::view::Surface;
use inspector::Inspector;
use level_editor::LevelEditor;
use review::Review;

#[derive(Default)]
pub struct Workbench {
    pub picker: StarPicker,
    inspector: Inspector,
    pub editor: LevelEditor,
    /// The recipe of the world on show, and what is said of it.
    reviewed: Option<(Recipe, Option<Review>)>,
}

impl Workbench {
    pub fn review(&self) -> Option<&Review> {
        self.reviewed.as_ref()?.1.as_ref()
    }

    /// Changes the recipe by the level editor's strokes, or by a brush's.
    pub fn paint(&mut self, session: &mut Session, frame: &mut Frame<'_>) {
        self.editor.update(session, frame);
        let Some(brush) = session.brush() else { return };
        let cells = session.painter.sweep(frame.input, session.viewpoint.camera);
        frame.is_moving |= session.paint(&cells, brush);
    }

    fn forget_pointer(&mut self) {
        self.picker = StarPicker::default();
        self.inspector = Inspector::default();
    }

    /// Takes a brush to the level on show, or to a copy of it if it was generated.
    fn edit_level(&mut self, session: &mut Session) -> Option<Transition> {
        self.editor.obey(session, LevelCommand::Tool(Tool::Brush));
        if session.recipe.as_ref().and_then(generators::typed_level).is_some() {
            return None;
        }
        let world = session.world.as_ref()?;
        let copy = level_editor::copy_of(&world.recipe, &world.content);
        let copy = copy.map_err(|error| session.notices.say(error)).ok()?;
        Some(Transition::Travel(copy, Mode::Workbench))
    }
}

impl Screen for Workbench {
    fn leave(&mut self, _: &mut Session, _: Mode) {
        self.forget_pointer();
        self.editor.put_down();
    }

    fn act(&mut self, session: &mut Session, action: Action) -> Option<Transition> {
        if matches!(action, Action::Undo | Action::Redo) {
            self.editor.end_stroke();
        }
        let Action::Workbench(action) = action else {
            return Some(visit(session.recipe.as_ref()?, self.picker.chosen_by(action)?));
        };
        match action {
            WorkbenchAction::EditLevel if !self.editor.is_active() => {
                return self.edit_level(session).or(Some(Transition::Stay));
            }
            WorkbenchAction::EditLevel | WorkbenchAction::PutBrushDown => {
                self.editor.obey(session, LevelCommand::Tool(Tool::Move));
            }
            WorkbenchAction::OpenLab => return Some(Transition::Travel(lab(session)?, Mode::Workbench)),
            WorkbenchAction::Paint => {}
        }
        Some(Transition::Stay)
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        if frame.has_new_world {
            self.forget_pointer();
        }
        if self.editor.is_active() {
            let input = LevelEditor::camera_input(frame.input);
            let mut rest = Frame::new(&input, frame.seconds);
            session.pan_and_zoom(&mut rest);
            frame.is_moving |= rest.is_moving;
        } else {
            session.pan_and_zoom(frame);
        }
        if self.reviewed.as_ref().map(|(recipe, _)| recipe)
            != session.world.as_ref().map(|world| &world.recipe)
        {
            self.reviewed = session.world.as_ref().map(|world| (world.recipe.clone(), Review::of(world)));
        }
        let Some(world) = &session.world else { return Transition::Stay };
        self.inspector.update(world, frame.input, session.viewpoint.camera);
        match self.picker.update(world, frame.input, session.viewpoint.camera) {
            Some(number) => visit(&world.recipe, number),
            None => Transition::Stay,
        }
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &Session, input: &Input, _: usize) {
        let Some(world) = &session.world else { return };
        let camera = session.viewpoint.camera;
        let shows_overlays = !session.settings.staging.hides_overlays;
        world.draw(surface, camera, self.picker.moment, shows_overlays);
        let is_whole = world.step.is_none() || generators::typed_level(&world.recipe).is_some();
        if let Some(review) = self.review().filter(|_| shows_overlays && is_whole) {
            review.draw(surface, camera);
        }
        self.editor.draw(surface, camera);
        stars::draw_names(surface, world, camera);
        self.picker.draw_card(surface, world, camera, input);
        if session.brush().is_some() {
            session.painter.draw(surface, input, camera);
        } else if shows_overlays {
            self.inspector.draw(surface, world, camera);
        }
    }

    fn interface(&self, session: &Session) -> Interface {
        let mut interface = Interface {
            buttons: Button::for_overlays(session),
            message: self.editor.describe().or_else(|| self.inspector.verdict().map(str::to_owned)),
            is_pointing: self.picker.moment.hovered.is_some(),
            ..Interface::default()
        };
        let buttons = &mut interface.buttons;
        if session.is_dungeon() {
            buttons
                .push(Button::new("Watch it solve", Action::Bot).titled("Let a bot play (B)").pressed(false));
            let edit = Button::new("Edit this level", WorkbenchAction::EditLevel)
                .titled("Paint on it, with the brushes among the parameters");
            buttons.push(edit.pressed(self.editor.is_active()));
        }
        if let Some(lab) = lab(session) {
            let label = format!("Open in the lab: {}", lab.generator().title);
            buttons.push(
                Button::new(label, WorkbenchAction::OpenLab).titled("This stage alone, with the same values"),
            );
        }
        if session.world.is_none() {
            buttons.iter_mut().for_each(|button| button.is_enabled = false);
        }
        if self.editor.is_active() {
            buttons.retain(|button| !matches!(button.action, Action::Bot | Action::Overlays));
            buttons.push(Button::new("Undo", Action::Undo).titled("Ctrl+Z"));
            interface.bind(Key::Space, WorkbenchAction::Paint);
            interface.bind(Key::Escape, WorkbenchAction::PutBrushDown);
        }
        interface
    }

    fn report(&self, session: &Session, state: &mut Value) {
        state["targets"] = self.picker.targets(session);
    }
}

/// The lab of the stage on show, with that stage's values.
fn lab(session: &Session) -> Option<Recipe> {
    let world = session.world.as_ref()?;
    recordings::lab(&world.recipe, &world.recording, world.stage()?.name)
}

/// The way to star or planet `number`. Whoever picks a planet wants to land on it.
fn visit(outer: &Recipe, number: usize) -> Transition {
    match stars::inner_world(outer, number) {
        Some(system) if stars::has_inner_worlds(&system) => Transition::Travel(system, Mode::Workbench),
        Some(planet) => Transition::Travel(planet, Mode::Play),
        None => Transition::Stay,
    }
}
