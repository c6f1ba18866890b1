//! The workbench: one world to pan over, paint, inspect and step through.

mod inspector;
pub mod legend;
pub mod level_editor;
pub mod review;
pub mod teaching;

use seedscope_core::{Mode, Recipe};
use serde_json::Value;

use super::shared::{
    Action, Button, Frame, Input, Key, LevelCommand, Screen, Session, StarPicker, Tool, Transition,
    star_picker,
};
use crate::view::Surface;
use inspector::Inspector;
use level_editor::LevelEditor;
use review::Review;

const EDIT_LEVEL: Action = Action::Own("edit-level");
const PUT_DOWN: Action = Action::Own("put-down");
const UNDO: Action = Action::Own("undo");
/// The editor reads Space itself, and the timeline must not.
const PAINT: Action = Action::Own("paint");

#[derive(Default)]
pub struct Workbench {
    picker: StarPicker,
    inspector: Inspector,
    pub editor: LevelEditor,
    /// The recipe of the world on show, and what is said of it.
    reviewed: Option<(Recipe, Option<Review>)>,
}

impl Workbench {
    pub fn review(&self) -> Option<&Review> {
        self.reviewed.as_ref()?.1.as_ref()
    }

    /// Takes a brush to the level on show, or to a copy of it if it was generated.
    fn edit_level(&mut self, session: &mut Session) -> Option<Transition> {
        self.editor.obey(session, LevelCommand::Tool(Tool::Brush));
        if session.recipe.as_ref().and_then(level_editor::level_of).is_some() {
            return None;
        }
        let world = session.world.as_ref()?;
        let copy = level_editor::copy_of(&world.recipe, &world.content);
        let copy = copy.map_err(|error| session.notices = vec![error.to_string()]).ok()?;
        Some(Transition::Travel(copy, Mode::Workbench))
    }
}

impl Screen for Workbench {
    fn leave(&mut self, _: &mut Session, _: Mode) {
        (self.picker, self.inspector) = Default::default();
        self.editor.put_down();
    }

    fn action_for(&self, key: Key) -> Option<Action> {
        match key {
            Key::Space if self.editor.is_active() => Some(PAINT),
            Key::Escape if self.editor.is_active() => Some(PUT_DOWN),
            _ => None,
        }
    }

    fn act(&mut self, session: &mut Session, action: Action) -> Option<Transition> {
        match action {
            EDIT_LEVEL if !self.editor.is_active() => {
                return self.edit_level(session).or(Some(Transition::Stay));
            }
            EDIT_LEVEL | PUT_DOWN => self.editor.obey(session, LevelCommand::Tool(Tool::Move)),
            UNDO => self.editor.obey(session, LevelCommand::Undo),
            PAINT => {}
            _ => {
                let number = self.picker.chosen_by(action)?;
                return Some(star_picker::visit(session.recipe.as_ref()?, number, Mode::Workbench));
            }
        }
        Some(Transition::Stay)
    }

    fn find_star(&mut self, session: &mut Session, name: &str) {
        self.picker.find(session, name);
    }

    fn edit_recipe(&mut self, session: &mut Session, frame: &mut Frame<'_>) {
        self.editor.update(session, frame);
        let Some(brush) = session.brush() else { return };
        let cells = session.painter.sweep(frame.input, session.viewpoint.camera);
        frame.is_moving |= session.paint(&cells, brush);
    }

    fn world_changed(&mut self, _: &mut Session) -> Transition {
        (self.picker, self.inspector) = Default::default();
        Transition::Stay
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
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
            Some(number) => star_picker::visit(&world.recipe, number, Mode::Workbench),
            None => Transition::Stay,
        }
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &mut Session, input: &Input, _: usize) {
        let (Some(world), camera) = (&session.world, session.viewpoint.camera) else { return };
        let shows_overlays = !session.settings.staging.hides_overlays;
        world.draw(surface, camera, self.picker.moment, shows_overlays);
        let is_whole = world.step.is_none() || level_editor::level_of(&world.recipe).is_some();
        if let Some(review) = self.review().filter(|_| shows_overlays && is_whole) {
            review.draw(surface, camera);
        }
        self.editor.draw(surface, camera);
        star_picker::draw_names(surface, world, camera);
        self.picker.draw_card(surface, world, camera, input);
        if session.brush().is_some() {
            session.painter.draw(surface, input, camera);
        } else if shows_overlays {
            self.inspector.draw(surface, world, camera);
        }
    }

    fn buttons(&self, session: &Session) -> Vec<Button> {
        let mut buttons = session.overlay_buttons();
        if session.is_dungeon() {
            buttons
                .push(Button::new("Watch it solve", Action::Bot).titled("Let a bot play (B)").pressed(false));
            let edit = Button::new("Edit this level", EDIT_LEVEL)
                .titled("Paint on it, with the brushes among the parameters");
            buttons.push(edit.pressed(self.editor.is_active()));
        }
        if self.editor.is_active() {
            buttons.retain(|button| !matches!(button.action, Action::Bot | Action::Overlays));
            buttons.push(Button::new("Undo", UNDO).titled("Ctrl+Z"));
        }
        buttons
    }

    fn message(&self, _: &Session) -> Option<String> {
        self.editor.describe().or_else(|| self.inspector.verdict().map(str::to_owned))
    }

    fn report(&self, session: &Session, state: &mut Value) {
        state["targets"] = self.picker.targets(session);
    }

    fn is_pointing(&self) -> bool {
        self.picker.moment.hovered.is_some()
    }
}
