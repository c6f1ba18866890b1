//! Fluky: a run through one dungeon after another.

mod hints;
pub mod level;
mod sounds;
#[cfg(test)]
mod tests;

use seedscope_core::{Mode, Seed};
use seedscope_play::fluky::{self, Outcome};
use serde_json::Value;

use super::shared::{Action, Button, Dialog, Frame, Input, Key, Screen, Session, Transition};
use crate::view::Surface;
use level::{Level, RETRY, Run};

const MIX: Action = Action::Own("mix");

#[derive(Default)]
pub struct Fluky {
    phase: Phase,
}

#[derive(Default)]
enum Phase {
    #[default]
    NoRun,
    /// The run goes on if the next level to be entered has this seed. That level is still being
    /// made, or the player is having a look at it on the workbench.
    Waiting(Seed, Box<Run>),
    Playing(Box<Level>),
}

impl Fluky {
    fn level(&self) -> Option<&Level> {
        if let Phase::Playing(level) = &self.phase { Some(level) } else { None }
    }

    fn play(&mut self, level: Result<Level, Transition>) -> Transition {
        match level {
            Ok(level) => self.phase = Phase::Playing(Box::new(level)),
            Err(way_out) => return way_out,
        }
        Transition::Stay
    }
}

impl Screen for Fluky {
    fn enter(&mut self, session: &mut Session) -> Transition {
        let Some(world) = &session.world else { return Transition::Switch(Mode::Workbench) };
        let run = match std::mem::take(&mut self.phase) {
            Phase::Waiting(seed, run) if seed == *world.recipe.seed() => *run,
            _ => Run::new(world.recipe.clone()),
        };
        self.play(Level::start(session, run))
    }

    fn leave(&mut self, _: &mut Session, _: Mode) {
        if self.level().is_some() {
            self.phase = Phase::NoRun;
        }
    }

    fn action_for(&self, key: Key) -> Option<Action> {
        Level::action_for(key)
    }

    fn act(&mut self, session: &mut Session, action: Action) -> Option<Transition> {
        let Phase::Playing(level) = &mut self.phase else { return None };
        match action {
            MIX => session.settings.mix = !session.settings.mix,
            RETRY => return Some(Transition::Travel(level.run.first.clone(), Mode::Play)),
            // A look at the workbench does not end a run.
            Action::TogglePlay if level.run.depth > 1 && level.game.outcome() != Some(Outcome::Died) => {
                let run = Run { has_bot: false, ..level.run.clone() };
                self.phase = Phase::Waiting(session.recipe.as_ref()?.seed().clone(), Box::new(run));
                return Some(Transition::Switch(Mode::Workbench));
            }
            _ => return level.act(action),
        }
        Some(Transition::Stay)
    }

    fn world_changed(&mut self, session: &mut Session) -> Transition {
        let Some(level) = self.level() else { return Transition::Stay };
        self.play(level.reshaped(session))
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        let Phase::Playing(level) = &mut self.phase else { return Transition::Stay };
        level.update(session, frame);
        let (Some(Outcome::Descended), Some(world)) = (level.outcome(), &session.world) else {
            return Transition::Stay;
        };
        let run = Run { depth: level.run.depth + 1, kit: level.game.hero().kit, ..level.run.clone() };
        let next = fluky::next_level(&world.recipe, run.first.seed(), run.depth, session.settings.mix);
        self.phase = Phase::Waiting(next.seed().clone(), Box::new(run));
        Transition::Travel(next, Mode::Play)
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &mut Session, input: &Input, _: usize) {
        if let Phase::Playing(level) = &mut self.phase {
            let heading = format!("Chapter {}", level.run.depth);
            level.draw(surface, session, input, &heading);
        }
    }

    fn buttons(&self, session: &Session) -> Vec<Button> {
        let Some(level) = self.level() else { return Vec::new() };
        let mix = Button::new("Mix algorithms", MIX).titled("Make each deeper level with another algorithm");
        vec![level.bot_button(), mix.pressed(session.settings.mix), Level::pause_button()]
    }

    fn dialog(&self, session: &Session) -> Option<Dialog> {
        let level = self.level()?;
        let mut dialog = level.dialog(session)?;
        if level.outcome() == Some(Outcome::Died) {
            dialog.buttons.push(Button::new("New seed", Action::Dice));
        }
        dialog.buttons.push(Button::new("Workbench", Action::TogglePlay));
        Some(dialog)
    }

    fn message(&self, _: &Session) -> Option<String> {
        self.level()?.message()
    }

    fn report(&self, _: &Session, state: &mut Value) {
        if let Some(level) = self.level() {
            level.report(state);
        }
    }

    fn is_steered(&self) -> bool {
        true
    }
}
