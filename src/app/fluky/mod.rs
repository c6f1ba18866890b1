//! Fluky: a run through one dungeon after another.
//!
//! The address is always that of the level. Whenever play is entered, the storage is asked which run
//! that level belongs to, so a reload, Back and a look at the workbench all go on where the run was.

mod controls;
mod dialogs;
mod hints;
pub mod level;
mod music;
pub mod saves;
pub mod sharing;
mod sounds;
#[cfg(test)]
mod tests;

use seedscope_core::{Mode, Recipe};
use seedscope_play::fluky::Outcome;
use seedscope_play::internal::fluky::{Descent, Record, Run, SavedLevel, SavedRun};
use serde_json::{Value, json};

use super::shared::{
    Action, Button, CAUGHT_UP, Dialog, DungeonAction, Frame, Input, Interface, Parcel, RunAction,
    SECONDS_BETWEEN_SAVES, Saves, Screen, Session, Slot, Transition, now,
};
use crate::view::Surface;
use level::Level;

#[derive(Default)]
pub struct Fluky {
    phase: Phase,
    slot: Slot,
    /// The level's time at the last save.
    saved_at: f32,
    is_asking_to_end: bool,
    /// Once the run has ended: the best of its kind before it, if there was one.
    earlier_best: Option<Option<Record>>,
}

#[derive(Default)]
enum Phase {
    #[default]
    NoRun,
    /// The run's level is being made.
    Travelling {
        saved: Box<SavedRun>,
        has_bot: bool,
        /// Those about the link that led here, which the journey would clear.
        notices: Vec<String>,
    },
    /// The player is having a look at the workbench, and may move sliders there.
    AtWorkbench(Box<Run>),
    Playing(Box<Level>),
}

fn unsaved(run: Run) -> SavedRun {
    SavedRun { run, progress: None, saved_at: 0 }
}

impl Fluky {
    pub fn level(&self) -> Option<&Level> {
        if let Phase::Playing(level) = &self.phase { Some(level) } else { None }
    }

    /// The first level of the run that is being played.
    pub fn first_level(&self) -> Option<&Recipe> {
        match &self.phase {
            Phase::Travelling { saved, .. } => Some(&saved.run.first),
            _ => self.level().map(|level| &level.run.first),
        }
    }

    /// What is saved of `run`, or else its beginning.
    fn take_up(&mut self, saves: &mut Saves, run: Run) -> SavedRun {
        let (slot, saved) = Slot::open(saves, run.storage_key(), SavedRun::read);
        self.slot = slot;
        saved.unwrap_or_else(|| unsaved(run))
    }

    /// Plays the level that `saved` has come to, after going there if it is not the session's.
    fn play(&mut self, session: &mut Session, saved: SavedRun, has_bot: bool) -> Transition {
        let view = saved.run.view();
        session.settings.mix = view.mix;
        session.settings.beat = view.beat;
        session.settings.ghost = view.ghost;
        if session.world.as_ref().is_none_or(|world| world.recipe != saved.run.level) {
            let recipe = saved.run.level.clone();
            self.phase = Phase::Travelling {
                saved: Box::new(saved),
                has_bot,
                notices: session.notices.problems().to_vec(),
            };
            return Transition::Travel(recipe, Mode::Play);
        }
        let mut level = match Level::start(session, saved.run) {
            Ok(level) => level,
            Err(way_out) => return way_out,
        };
        if let Some(Err(cause)) = saved.progress.map(|progress| level.resume(&progress)) {
            self.slot.refuse(&mut session.saves, cause);
        }
        level.has_bot = has_bot;
        level.bot_stops_at_stairs = true;
        self.saved_at = level.game.seconds();
        self.is_asking_to_end = false;
        self.earlier_best = None;
        self.phase = Phase::Playing(Box::new(level));
        Transition::Stay
    }

    /// Plays `run` in the level that sliders have made of its own.
    fn reshape(&mut self, session: &mut Session, mut run: Run, has_bot: bool) -> Transition {
        let Some(world) = &session.world else { return Transition::Switch(Mode::Workbench) };
        run.reshape(&world.recipe);
        let saved = if self.slot.key == run.storage_key() && run.is_tweaked {
            unsaved(run)
        } else {
            self.take_up(&mut session.saves, run)
        };
        self.play(session, saved, has_bot)
    }

    /// Saves the run, unless another tab has played on. Then it returns where that one has got to.
    fn store(&mut self, saves: &mut Saves) -> Option<SavedRun> {
        let Phase::Playing(level) = &self.phase else { return None };
        if !level.has_begun() || level.game.seconds() == self.saved_at || self.earlier_best.is_some() {
            return None;
        }
        if let Some(news) = self.slot.news(saves, SavedRun::read) {
            return Some(news);
        }
        self.saved_at = level.game.seconds();
        let mut saved = SavedRun { run: level.run.clone(), progress: None, saved_at: now() };
        match level.game.outcome() {
            None => saved.progress = Some(SavedLevel::of(&level.game)),
            Some(Outcome::Descended) => saved.run.descend(&level.game),
            Some(_) => saves::close(saves, &mut self.slot, &level.run),
        }
        if level.game.outcome() != Some(Outcome::Died) {
            self.slot.store(saves, saved.write());
        }
        if level.game.outcome().is_some_and(|outcome| outcome == Outcome::Died || level.run.is_last_level()) {
            self.earlier_best = Some(note_score(saves, level));
        }
        None
    }

    fn descend(&mut self, session: &mut Session) -> Option<Transition> {
        let level = self.level()?;
        let has_bot = level.has_bot;
        let mut run = level.run.clone();
        run.descend(&level.game);
        session.notices.clear();
        Some(self.play(session, unsaved(run), has_bot))
    }

    fn save(&mut self, saves: &mut Saves) {
        if self.store(saves).is_some() {
            // This tab is behind, and catches up when it is next played.
            self.slot.forget();
        }
    }

    /// Goes on in the level that a slider has made, with no title.
    fn follow_slider(&mut self, session: &mut Session) -> Transition {
        self.save(&mut session.saves);
        let Some(level) = self.level() else { return Transition::Stay };
        let transition = self.reshape(session, level.run.clone(), level.has_bot);
        if let Phase::Playing(level) = &mut self.phase {
            level.skip_title();
        }
        transition
    }

    /// The pause, the death or the win, with the ways on from there.
    fn dialog(&self, level: &Level) -> Option<Dialog> {
        if self.is_asking_to_end && level.is_paused {
            let loss = format!("You would lose {}.", dialogs::summary(level.record()));
            let buttons = vec![
                Button::new("Keep it", RunAction::Keep),
                Button::new("End it and start over", RunAction::End),
            ];
            return Some(Dialog::new("End this run?", vec![loss], buttons));
        }
        let mut dialog = if level.has_won() {
            let deeper = Button::new("Go deeper", RunAction::GoDeeper).titled("The descent has no end");
            Dialog::new("The dungeon is yours", level.account(), vec![deeper])
        } else {
            level.dialog()?
        };
        let has_ended = level.outcome().is_some();
        let to_beat = level.run.to_beat.as_ref();
        let verdict = to_beat.map(|theirs| dialogs::comparison(level.record(), theirs.record, has_ended));
        let standing = self.earlier_best.map(|best| dialogs::standing(level.record(), best));
        // These go straight under the score.
        dialog.lines.splice(1..1, verdict.into_iter().chain(standing));

        let label = if to_beat.is_some() { "Send it back" } else { "Send to a friend" };
        let send = Button::new(label, Action::Send(Parcel::Challenge));
        dialog.buttons.push(send.titled("A link to beat, with a line for a chat"));
        if has_ended {
            dialog.link = Some(("Link to this run", sharing::challenge(level).link));
            dialog.buttons.push(Button::new("Picture", Action::Send(Parcel::Picture)));
            dialog.buttons.push(Button::new("New seed", Action::Dice));
        }
        dialog.buttons.push(Button::new("Workbench", Action::TogglePlay));
        Some(dialog)
    }
}

/// Adds the run to the best. Returns the best before it, among those with as much help.
fn note_score(saves: &mut Saves, level: &Level) -> Option<Record> {
    let record = level.record();
    let mut earlier = saves::scores(saves).0.into_iter().map(|score| score.record);
    saves::add_scores(saves, [level.run.link_to_beat(record)]);
    earlier.find(|other| other.is_assisted() == record.is_assisted())
}

impl Screen for Fluky {
    fn enter(&mut self, session: &mut Session) -> Transition {
        let Some(world) = &session.world else { return Transition::Switch(Mode::Workbench) };
        let recipe = world.recipe.clone();
        let is_tweak_of = |run: &Run| {
            run.level.generator() == recipe.generator()
                && run.level.seed() == recipe.seed()
                && recipe != run.level
                && recipe != run.first
                && run.descent == Descent::of(&session.settings)
                && (run.depth > 1 || run.descent == Descent::Campaign)
        };
        match std::mem::take(&mut self.phase) {
            Phase::Travelling { saved, has_bot, notices } if saved.run.level == recipe => {
                session.notices.replace(notices);
                self.play(session, *saved, has_bot)
            }
            Phase::AtWorkbench(run) if is_tweak_of(&run) => self.reshape(session, *run, false),
            _ => {
                let (linked, notice) = Run::from_link(recipe.clone(), &session.view_in(Mode::Play));
                let run = saves::run_of(&mut session.saves, &recipe, linked);
                let saved = self.take_up(&mut session.saves, run);
                if let Some(notice) = notice {
                    session.notices.add(notice);
                }
                self.play(session, saved, false)
            }
        }
    }

    fn leave(&mut self, session: &mut Session, _: Mode) {
        self.save(&mut session.saves);
        if self.level().is_some() {
            self.phase = Phase::NoRun;
        }
    }

    fn act(&mut self, session: &mut Session, action: Action) -> Option<Transition> {
        let Phase::Playing(level) = &mut self.phase else { return None };
        let has_something_to_lose = level.game.outcome().is_none() && level.game.hero().kit.score > 0;
        match action {
            Action::Save => self.save(&mut session.saves),
            Action::Run(RunAction::MixAlgorithms) => {
                session.settings.mix = !session.settings.mix;
                level.run.descent = Descent::of(&session.settings);
                level.run.is_tweaked |= level.run.depth > 1;
            }
            Action::Dungeon(DungeonAction::Retry) if has_something_to_lose => self.is_asking_to_end = true,
            Action::Run(RunAction::Keep) => self.is_asking_to_end = false,
            Action::Dungeon(DungeonAction::Retry) | Action::Run(RunAction::End) => {
                if has_something_to_lose {
                    note_score(&mut session.saves, level);
                }
                let run = level.run.restarted();
                self.slot.clear(&mut session.saves);
                return Some(self.play(session, unsaved(run), false));
            }
            Action::Dice => {
                let recipe = level.run.first.clone().with_seed(&session.fresh_seed()).ok()?;
                session.forget_challenge();
                return Some(Transition::Travel(recipe, Mode::Play));
            }
            Action::TogglePlay if level.game.outcome().is_none() => {
                let run = Box::new(level.run.clone());
                self.save(&mut session.saves);
                self.phase = Phase::AtWorkbench(run);
                return Some(Transition::Switch(Mode::Workbench));
            }
            Action::Run(RunAction::GoDeeper) => return self.descend(session),
            _ => return level.act(action),
        }
        Some(Transition::Stay)
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        if frame.has_new_world {
            let transition = self.follow_slider(session);
            if transition.leaves() {
                return transition;
            }
        }
        let Phase::Playing(level) = &mut self.phase else { return Transition::Stay };
        level.update(session, frame);
        let is_leaving = level.outcome() == Some(Outcome::Descended) && !level.has_won();
        let is_due = !level.is_running() || level.game.seconds() >= self.saved_at + SECONDS_BETWEEN_SAVES;
        if is_due && let Some(news) = self.store(&mut session.saves) {
            session.notices.say(CAUGHT_UP);
            return self.play(session, news, false);
        }
        if is_leaving { self.descend(session).unwrap_or(Transition::Stay) } else { Transition::Stay }
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &Session, input: &Input, _: usize) {
        if let Phase::Playing(level) = &mut self.phase {
            let heading = dialogs::place(&level.run, &level.game);
            level.draw(surface, session, input, &heading);
        }
    }

    fn interface(&self, session: &Session) -> Interface {
        let Some(level) = self.level() else { return Interface { is_steered: true, ..Interface::default() } };
        let mut interface = level.interface();
        if level.run.descent != Descent::Campaign {
            let mix = Button::new("Mix algorithms", RunAction::MixAlgorithms);
            let mix = mix.titled("Make each deeper level with another algorithm");
            interface.buttons.insert(1, mix.pressed(session.settings.mix));
        }
        if self.is_asking_to_end {
            for (_, action) in &mut interface.keys {
                if *action == DungeonAction::Pause.into() {
                    *action = RunAction::Keep.into();
                }
            }
        }
        interface.dialog = self.dialog(level).or(interface.dialog);
        interface
    }

    fn report(&self, _: &Session, state: &mut Value) {
        let Some(level) = self.level() else { return };
        level.report(state);
        if let Some(challenge) = &level.run.to_beat {
            let Record { score, depth, seconds, has_used_bot, is_tweaked, .. } = challenge.record;
            state["challenge"] = json!({ "score": score, "depth": depth });
            state["to_beat"] = json!({
                "seconds": seconds,
                "bot": has_used_bot,
                "sliders": is_tweaked,
                "ghost": level.ghost_at.map(|(at, _)| json!({ "x": at.x, "y": at.y })),
            });
        }
    }
}
