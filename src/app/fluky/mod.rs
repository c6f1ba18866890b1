//! Fluky: a run through one dungeon after another.
//!
//! The address is always that of the level. Whenever play is entered, the storage is asked which run
//! that level belongs to, so a reload, Back and a look at the workbench all go on where the run was.

mod controls;
mod dialogs;
mod first_sights;
mod guide;
mod hints;
pub mod level;
mod music;
pub mod pause;
mod results;
pub mod saves;
pub mod sharing;
mod sounds;
#[cfg(test)]
mod tests;

use seedscope_core::{Link, Mode, Recipe};
use seedscope_play::fluky::Outcome;
use seedscope_play::internal::fluky::{Descent, Record, Run, SavedLevel, SavedRun};
use serde_json::{Value, json};

use super::shared::{
    Action, Button, CAUGHT_UP, Frame, Input, Interface, RunAction, SECONDS_BETWEEN_SAVES, Saves, Screen,
    Session, Slot, Transition, Way, now,
};
use crate::view::Surface;
use level::Level;

#[derive(Default)]
pub struct Fluky {
    phase: Phase,
    slot: Slot,
    /// The level's time at the last save.
    saved_at: f32,
    /// Once the run has ended: the best other one of its kind, if there is one.
    other_best: Option<Option<Record>>,
    /// The run against a friend's that a slider has led away from.
    left_challenge: Option<Box<Run>>,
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

const CHALLENGE_LEFT: &str = "The run to beat was played with other settings, so it does not count here. \
    “Back to the challenge” takes it up again.";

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

    /// Marks the run that `link` goes on with: its player has been shown a level whole.
    pub fn note_look(&mut self, saves: &mut Saves, link: &str) {
        let Ok((level, view)) = Link::read_strictly(link) else { return };
        let run = saves::run_of(saves, &level, Run::from_link(level.clone(), &view).0);
        let mut saved = SavedRun { saved_at: now(), ..self.take_up(saves, run) };
        saved.run.has_looked = true;
        self.slot.store(saves, saved.write());
        if let Phase::AtWorkbench(run) = &mut self.phase {
            run.has_looked = true;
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
        self.other_best =
            level.game.outcome().map(|_| saves::other_best(&mut session.saves, &level.run, level.record()));
        self.phase = Phase::Playing(Box::new(level));
        Transition::Stay
    }

    /// Plays `run` in the level that sliders have made of its own.
    fn reshape(&mut self, session: &mut Session, mut run: Run, has_bot: bool) -> Transition {
        let Some(world) = &session.world else { return Transition::Switch(Mode::Workbench) };
        if self.left_challenge.as_ref().is_some_and(|left| left.level == world.recipe) {
            return self.back_to_challenge(session).unwrap_or(Transition::Stay);
        }
        let before = run.clone();
        let was_tweaked = before.is_tweaked;
        run.reshape(&world.recipe);
        if before.to_beat.is_some() && run.to_beat.is_none() {
            self.left_challenge = Some(Box::new(before));
        }
        if self.left_challenge.is_some() {
            session.notices.say(CHALLENGE_LEFT);
        }
        let saved = if self.slot.key == run.storage_key() && run.is_tweaked {
            // The level begins anew, and the run is marked for good.
            if !was_tweaked {
                self.slot.keep_second_save(&mut session.saves);
            }
            unsaved(run)
        } else {
            self.take_up(&mut session.saves, run)
        };
        self.play(session, saved, has_bot)
    }

    /// Saves the run, unless another tab has played on. Then it returns where that one has got to.
    fn store(&mut self, saves: &mut Saves) -> Option<SavedRun> {
        let Phase::Playing(level) = &self.phase else { return None };
        if !level.has_begun() || level.game.seconds() == self.saved_at || self.other_best.is_some() {
            return None;
        }
        if let Some(news) = self.slot.news(saves, SavedRun::read) {
            return Some(news);
        }
        self.saved_at = level.game.seconds();
        let progress = Some(SavedLevel::of(&level.game));
        let mut saved = SavedRun { run: level.run.clone(), progress, saved_at: now() };
        let has_outcome = level.game.outcome().is_some();
        if level.is_over() || (has_outcome && level.run.is_last_level()) {
            self.other_best = Some(saves::other_best(saves, &level.run, level.record()));
            note_score(saves, level);
        } else if has_outcome {
            saved.run.descend(&level.game);
            saved.progress = None;
        }
        if level.is_over() {
            saves::close(saves, &mut self.slot, &saved);
        } else {
            self.slot.store(saves, saved.write());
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

    fn back_to_challenge(&mut self, session: &mut Session) -> Option<Transition> {
        let run = self.left_challenge.take()?;
        self.save(&mut session.saves);
        session.notices.clear();
        let saved = self.take_up(&mut session.saves, *run);
        Some(self.play(session, saved, false))
    }

    fn start_over(&mut self, session: &mut Session) -> Option<Transition> {
        // What another tab has done since was no part of the question.
        if let Some(news) = self.slot.news(&mut session.saves, SavedRun::read) {
            session.notices.say(CAUGHT_UP);
            return Some(self.play(session, news, false));
        }
        let level = self.level()?;
        if level.record().score > 0 {
            note_score(&mut session.saves, level);
        }
        let run = level.run.restarted();
        saves::forget_ending(&mut session.saves, &run);
        self.slot.clear(&mut session.saves);
        Some(self.play(session, unsaved(run), false))
    }

    /// The run that the link of `level` leads to. That of a run's last level shows how it ended.
    fn follow_link(&mut self, session: &mut Session, level: &Recipe) -> SavedRun {
        let (linked, notice) = Run::from_link(level.clone(), &session.view_in(Mode::Play));
        if let Some(notice) = notice {
            session.notices.add(notice);
        }
        let run = saves::run_of(&mut session.saves, level, linked);
        let wants_ending = session.came_by != Way::Control;
        let ending = saves::ending_of(&mut session.saves, &run).filter(|ending| ending.run.level == *level);
        let saved = self.take_up(&mut session.saves, run);
        ending.filter(|_| wants_ending && self.slot.is_empty()).unwrap_or(saved)
    }
}

fn note_score(saves: &mut Saves, level: &Level) {
    saves::add_scores(saves, [level.run.link_to_beat(level.record())]);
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
                && (run.depth > 1 || run.descent == Descent::Campaign || run.to_beat.is_some())
        };
        match std::mem::take(&mut self.phase) {
            Phase::Travelling { saved, has_bot, notices } if saved.run.level == recipe => {
                session.notices.replace(notices);
                self.play(session, *saved, has_bot)
            }
            Phase::AtWorkbench(run) if is_tweak_of(&run) => self.reshape(session, *run, false),
            _ => {
                let saved = self.follow_link(session, &recipe);
                self.play(session, saved, false)
            }
        }
    }

    fn leave(&mut self, session: &mut Session, next: Mode) {
        self.save(&mut session.saves);
        self.left_challenge = None;
        if let Some(level) = self.level() {
            if next != Mode::Play {
                pause::let_wait(level, session);
            }
            self.phase = Phase::NoRun;
        }
    }

    fn act(&mut self, session: &mut Session, action: Action) -> Option<Transition> {
        let Phase::Playing(level) = &mut self.phase else { return None };
        match action {
            Action::Save => self.save(&mut session.saves),
            Action::Run(RunAction::MixAlgorithms) => {
                session.settings.mix = !session.settings.mix;
                level.run.descent = Descent::of(&session.settings);
                level.run.is_tweaked |= level.run.depth > 1;
            }
            _ if level.starts_over_by(action) => return self.start_over(session),
            Action::Run(RunAction::BackToChallenge) => return self.back_to_challenge(session),
            Action::Dice => {
                let recipe = level.run.first.clone().with_seed(&session.fresh_seed()).ok()?;
                session.forget_challenge();
                return Some(Transition::Travel(recipe, Mode::Play));
            }
            Action::TogglePlay if level.game.outcome().is_none() => {
                let run = Box::new(level.run.clone());
                pause::let_wait(level, session);
                self.save(&mut session.saves);
                self.phase = Phase::AtWorkbench(run);
                return Some(Transition::Switch(Mode::Workbench));
            }
            Action::Run(RunAction::GoDeeper) if level.has_won() => return self.descend(session),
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
        if level.run.descent != Descent::Campaign && !level.run.is_painted() {
            let mix = Button::new("Mix algorithms", RunAction::MixAlgorithms);
            let mix = mix.titled("Make each deeper level with another algorithm");
            interface.buttons.insert(1, mix.pressed(session.settings.mix));
        }
        if self.left_challenge.is_some() {
            interface
                .buttons
                .insert(0, Button::new("Back to the challenge", RunAction::BackToChallenge).primary());
        }
        interface.dialog = results::dialog(level, self.other_best).or(interface.dialog);
        interface
    }

    fn report(&self, _: &Session, state: &mut Value) {
        let Some(level) = self.level() else { return };
        level.report(state);
        if let Some(challenge) = &level.run.to_beat {
            let Record { score, depth, seconds, has_used_bot, is_tweaked, has_looked, .. } = challenge.record;
            state["challenge"] = json!({ "score": score, "depth": depth });
            state["to_beat"] = json!({
                "seconds": seconds,
                "bot": has_used_bot,
                "sliders": is_tweaked,
                "look": has_looked,
                "ghost": level.ghost_at.map(|(at, _)| json!({ "x": at.x, "y": at.y })),
            });
        }
    }
}
