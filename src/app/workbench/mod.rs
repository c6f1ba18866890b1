//! The workbench: one world to pan over, paint, inspect and step through.

pub mod brushes;
pub mod controls;
pub mod explanation;
mod inspector;
pub mod level_editor;
mod origin_card;
pub mod review;
pub mod ruler;
#[cfg(test)]
mod tests;

use glam::Vec2;
use seedscope_core::internal::{generators, recordings};
use seedscope_core::{Mode, Recipe};
use seedscope_play::tile_of;
use serde_json::Value;

use super::shared::{
    Action, Button, Frame, Input, Interface, Key, LevelCommand, Screen, Session, Tool, Transition,
    WorkbenchAction,
};
use super::stars::{self, StarPicker};
use crate::view::{Area, Surface};
use inspector::Inspector;
use level_editor::LevelEditor;
use origin_card::OriginCard;
use review::Review;

/// The tiles to either side of the player that are in view when a game is left.
const ROUND_THE_PLAYER: Vec2 = Vec2::new(16.0, 12.0);
const SHARE_OF_A_LARGE_MAP: f32 = 0.22;

#[derive(Default)]
pub struct Workbench {
    pub picker: StarPicker,
    inspector: Inspector,
    origin_card: OriginCard,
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
        self.origin_card = OriginCard::default();
    }

    /// Goes to the player's place, if a game has just been left on the map that is on show.
    fn greet_player(&mut self, session: &mut Session, input: &Input) {
        let is_new = std::mem::take(&mut session.pause.is_new);
        let Some(world) = session.world.as_ref().filter(|_| is_new) else { return };
        let Some(place) = session.pause.game_on(world).and_then(|game| game.place).map(Vec2::from) else {
            return;
        };
        let around = Area::around(place, ROUND_THE_PLAYER.max(world.bounds().size() * SHARE_OF_A_LARGE_MAP));
        session.viewpoint.look_at(around);
        self.origin_card.point_at(tile_of(place), input);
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
            WorkbenchAction::Replay => self.origin_card.replay(session),
            WorkbenchAction::Paint => {}
        }
        Some(Transition::Stay)
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        if frame.has_new_world {
            self.forget_pointer();
        }
        self.greet_player(session, frame.input);
        note_what_is_studied(session);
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
        let is_painting = self.editor.is_active() || session.brush().is_some();
        let Some(world) = &session.world else { return Transition::Stay };
        self.inspector.update(world, frame.input, session.viewpoint.camera, &session.pause);
        let is_card_wanted =
            !is_painting && !session.settings.staging.hides_overlays && self.inspector.verdict().is_none();
        if self.origin_card.update(session, frame.input, is_card_wanted) {
            self.origin_card.replay(session);
            // The page would otherwise take this frame's picture and caption for those of the new step.
            session.load_world(true);
            frame.is_moving = true;
            return Transition::Stay;
        }
        self.picker.hides_presence = session.pause.hides_answer_in(world);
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
        session.pause.draw_over(surface, world, camera);
        self.editor.draw(surface, camera);
        stars::draw_names(surface, world, camera);
        self.picker.draw_card(surface, world, camera, input);
        if session.brush().is_some() {
            session.painter.draw(surface, input, camera);
        } else if shows_overlays {
            self.inspector.draw(surface, world, camera);
            self.origin_card.draw(surface, camera, input);
        }
    }

    fn interface(&self, session: &Session) -> Interface {
        let verdict = self.inspector.verdict().map(str::to_owned);
        let mut interface = Interface {
            buttons: Button::for_overlays(session),
            message: self.editor.describe().or(verdict).or_else(|| self.origin_card.message()),
            is_pointing: self.picker.moment.hovered.is_some(),
            ..Interface::default()
        };
        if self.origin_card.is_shown() {
            interface.bind(Key::Enter, WorkbenchAction::Replay);
        }
        let buttons = &mut interface.buttons;
        if session.is_dungeon() {
            let has_run = session.world.as_ref().is_some_and(|world| session.pause.game_on(world).is_some());
            let label = if has_run { "Let the bot play on" } else { "Watch it solve" };
            buttons.push(Button::new(label, Action::Bot).titled("Let a bot play (B)").pressed(false));
            let edit = Button::new("Edit this level", WorkbenchAction::EditLevel)
                .titled("Paint on it, with the brushes among the parameters");
            // Its copy would show all that a waiting game hides.
            let is_veiled = session.world.as_ref().is_some_and(|world| session.pause.veils(world));
            buttons.push(edit.pressed(self.editor.is_active()).enabled(!is_veiled));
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
        state["origin"] = self.origin_card.report();
    }
}

/// Whoever has seen a whole map, or the step that shows a galaxy's answer, has nothing to be kept from there.
fn note_what_is_studied(session: &mut Session) {
    let Some(world) = session.world.as_ref().filter(|world| !session.pause.veils(world)) else { return };
    if world.content.tile_map().is_some() || stars::tells_answer(world, world.step) {
        session.pause.note_studied(&world.recipe);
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
