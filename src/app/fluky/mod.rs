//! Fluky: a run through one dungeon after another.

mod controls;
mod dialogs;
mod hints;
pub mod level;
mod music;
mod sounds;
#[cfg(test)]
mod tests;

use seedscope_core::Mode;
use seedscope_play::fluky::{Descent, Outcome, Run};
use serde_json::Value;

use super::shared::{Action, Button, Dialog, Frame, Input, Key, Screen, Session, Transition};
use crate::view::Surface;
use level::{Level, RETRY};

const MIX: Action = Action::Own("mix");
const GO_DEEPER: Action = Action::Own("deeper");

#[derive(Default)]
pub struct Fluky {
    phase: Phase,
}

#[derive(Default)]
enum Phase {
    #[default]
    NoRun,
    /// The run goes on if the next level to be entered has its seed. That level is still being
    /// made, or the player is having a look at it on the workbench.
    Waiting {
        run: Box<Run>,
        has_bot: bool,
    },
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

    fn go_to_level(&mut self, run: Run, has_bot: bool) -> Transition {
        let recipe = run.level.clone();
        self.phase = Phase::Waiting { run: Box::new(run), has_bot };
        Transition::Travel(recipe, Mode::Play)
    }

    fn descend(&mut self) -> Option<Transition> {
        let level = self.level()?;
        let mut run = level.run.clone();
        run.descend(&level.game);
        Some(self.go_to_level(run, level.has_bot))
    }
}

fn has_won(level: &Level) -> bool {
    level.outcome() == Some(Outcome::Descended) && level.run.is_last_level()
}

impl Screen for Fluky {
    fn enter(&mut self, session: &mut Session) -> Transition {
        let Some(world) = &session.world else { return Transition::Switch(Mode::Workbench) };
        let (mut run, has_bot) = match std::mem::take(&mut self.phase) {
            Phase::Waiting { run, has_bot } if run.level.seed() == world.recipe.seed() => (*run, has_bot),
            _ => {
                let run = Run::new(world.recipe.clone(), Descent::of(&session.view_in(Mode::Play)));
                if run.level != world.recipe {
                    return self.go_to_level(run, false);
                }
                (run, false)
            }
        };
        run.reshape(&world.recipe);
        self.play(Level::start(session, run).map(|mut level| {
            (level.has_bot, level.bot_stops_at_stairs) = (has_bot, true);
            level
        }))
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
            MIX => {
                session.settings.mix = !session.settings.mix;
                level.run.descent = Descent::of(&session.settings);
                Some(Transition::Stay)
            }
            RETRY => Some(Transition::Travel(level.run.first.clone(), Mode::Play)),
            Action::Dice => Some(Transition::Travel(
                level.run.first.clone().with_seed(&session.fresh_seed()).ok()?,
                Mode::Play,
            )),
            GO_DEEPER => self.descend(),
            // A look at the workbench does not end a run.
            Action::TogglePlay if level.run.depth > 1 && level.game.outcome() != Some(Outcome::Died) => {
                self.phase = Phase::Waiting { run: Box::new(level.run.clone()), has_bot: false };
                Some(Transition::Switch(Mode::Workbench))
            }
            _ => level.act(action),
        }
    }

    fn world_changed(&mut self, session: &mut Session) -> Transition {
        let Some(level) = self.level() else { return Transition::Stay };
        self.play(level.reshaped(session))
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        let Phase::Playing(level) = &mut self.phase else { return Transition::Stay };
        level.update(session, frame);
        if level.outcome() != Some(Outcome::Descended) || has_won(level) {
            return Transition::Stay;
        }
        self.descend().unwrap_or(Transition::Stay)
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &mut Session, input: &Input, _: usize) {
        if let Phase::Playing(level) = &mut self.phase {
            let heading = dialogs::place(&level.run, &level.game);
            level.draw(surface, session, input, &heading);
        }
    }

    fn buttons(&self, session: &Session) -> Vec<Button> {
        let Some(level) = self.level() else { return Vec::new() };
        let mix = Button::new("Mix algorithms", MIX).titled("Make each deeper level with another algorithm");
        let mix = (level.run.descent != Descent::Campaign).then(|| mix.pressed(session.settings.mix));
        [Some(level.bot_button()), mix, Some(Level::pause_button())].into_iter().flatten().collect()
    }

    fn dialog(&self, _: &Session) -> Option<Dialog> {
        let level = self.level()?;
        let mut dialog = match level.dialog() {
            _ if has_won(level) => Dialog {
                title: "You have won".to_owned(),
                buttons: vec![Button::new("Go deeper", GO_DEEPER)],
                ..Dialog::default()
            },
            Some(dialog) => dialog,
            None => return level.perk_dialog(),
        };
        if level.outcome().is_some() {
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
