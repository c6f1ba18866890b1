//! The workbench: one world to pan over, paint, inspect and step through.

mod inspector;
pub mod teaching;

use seedscope_core::Mode;
use serde_json::Value;

use super::shared::{Action, Button, Frame, Input, Screen, Session, StarPicker, Transition, star_picker};
use crate::view::Surface;
use inspector::Inspector;

#[derive(Default)]
pub struct Workbench {
    picker: StarPicker,
    inspector: Inspector,
}

impl Screen for Workbench {
    fn leave(&mut self, _: &mut Session, _: Mode) {
        *self = Self::default();
    }

    fn act(&mut self, session: &mut Session, action: Action) -> Option<Transition> {
        let number = self.picker.chosen_by(action)?;
        Some(star_picker::visit(session.recipe.as_ref()?, number, Mode::Workbench))
    }

    fn find_star(&mut self, session: &mut Session, name: &str) {
        self.picker.find(session, name);
    }

    fn edit_recipe(&mut self, session: &mut Session, frame: &mut Frame<'_>) {
        let Some(brush) = session.brush() else { return };
        let cells = session.painter.sweep(frame.input, session.viewpoint.camera);
        frame.is_moving |= session.paint(&cells, brush);
    }

    fn world_changed(&mut self, _: &mut Session) -> Transition {
        *self = Self::default();
        Transition::Stay
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        session.pan_and_zoom(frame);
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
        }
        buttons
    }

    fn message(&self, _: &Session) -> Option<String> {
        self.inspector.verdict().map(str::to_owned)
    }

    fn report(&self, session: &Session, state: &mut Value) {
        state["targets"] = self.picker.targets(session);
    }

    fn is_pointing(&self) -> bool {
        self.picker.moment.hovered.is_some()
    }
}
