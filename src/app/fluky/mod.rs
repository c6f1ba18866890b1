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
mod sounds;
#[cfg(test)]
mod tests;

use seedscope_core::{Mode, Recipe};
use seedscope_play::fluky::{Descent, Outcome, Record, Run, SavedRun};
use serde_json::{Value, json};

use super::shared::{
    Action, Button, CAUGHT_UP, Dialog, Frame, Input, Key, SECONDS_BETWEEN_SAVES, Screen, Session, Sharing,
    Slot, Transition,
};
use crate::art::Image;
use crate::view::Surface;
use crate::view::games::fluky::poster;
use level::{Level, RETRY};

const MIX: Action = Action::Own("mix");
const GO_DEEPER: Action = Action::Own("deeper");
const END_RUN: Action = Action::Own("end-run");
const KEEP_RUN: Action = Action::Own("keep-run");
/// The page does these two, inside the click, since a browser shares only then.
const SEND: Action = Action::Own("send-run");
const POSTER: Action = Action::Own("save-picture");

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
    fn level(&self) -> Option<&Level> {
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
    fn take_up(&mut self, session: &mut Session, run: Run) -> SavedRun {
        let saved;
        (self.slot, saved) = Slot::open(session, run.storage_key(), SavedRun::read);
        saved.unwrap_or_else(|| unsaved(run))
    }

    /// Plays the level that `saved` has come to, after going there if it is not the session's.
    fn play(&mut self, session: &mut Session, saved: SavedRun, has_bot: bool) -> Transition {
        let (view, settings) = (saved.run.view(), &mut session.settings);
        (settings.mix, settings.beat, settings.ghost) = (view.mix, view.beat, view.ghost);
        if session.world.as_ref().is_none_or(|world| world.recipe != saved.run.level) {
            let recipe = saved.run.level.clone();
            self.phase =
                Phase::Travelling { saved: Box::new(saved), has_bot, notices: session.notices.clone() };
            return Transition::Travel(recipe, Mode::Play);
        }
        let mut level = match Level::start(session, saved.run) {
            Ok(level) => level,
            Err(way_out) => return way_out,
        };
        if let Some(Err(cause)) = saved.progress.map(|progress| level.resume(&progress)) {
            self.slot.refuse(session, cause);
        }
        (level.has_bot, level.bot_stops_at_stairs) = (has_bot, true);
        (self.saved_at, self.is_asking_to_end, self.earlier_best) = (level.game.seconds(), false, None);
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
            self.take_up(session, run)
        };
        self.play(session, saved, has_bot)
    }

    /// Saves the run, unless another tab has played on. Then it returns where that one has got to.
    fn store(&mut self, session: &mut Session) -> Option<SavedRun> {
        let Phase::Playing(level) = &self.phase else { return None };
        if !level.has_begun() || level.game.seconds() == self.saved_at || self.earlier_best.is_some() {
            return None;
        }
        if let Some(news) = self.slot.news(session, SavedRun::read) {
            return Some(news);
        }
        self.saved_at = level.game.seconds();
        let mut saved = SavedRun { run: level.run.clone(), progress: None, saved_at: session.now() };
        match level.game.outcome() {
            None => saved.progress = Some(level.game.progress()),
            Some(Outcome::Descended) => saved.run.descend(&level.game),
            Some(_) => saves::close(session, &mut self.slot, &level.run),
        }
        if level.game.outcome() != Some(Outcome::Died) {
            self.slot.store(session, saved.write());
        }
        if level.game.outcome().is_some_and(|outcome| outcome == Outcome::Died || level.run.is_last_level()) {
            self.earlier_best = Some(note_score(session, level));
        }
        None
    }

    fn descend(&mut self, session: &mut Session) -> Option<Transition> {
        let level = self.level()?;
        let (mut run, has_bot) = (level.run.clone(), level.has_bot);
        run.descend(&level.game);
        session.notices.clear();
        Some(self.play(session, unsaved(run), has_bot))
    }
}

/// Adds the run to the best. Returns the best before it, among those with as much help.
fn note_score(session: &mut Session, level: &Level) -> Option<Record> {
    let record = level.record();
    let mut earlier = saves::scores(session).0.into_iter().map(|score| score.record);
    saves::add_scores(session, [level.run.link_to_beat(record)]);
    earlier.find(|other| other.is_assisted() == record.is_assisted())
}

impl Screen for Fluky {
    fn enter(&mut self, session: &mut Session) -> Transition {
        let Some(world) = &session.world else { return Transition::Switch(Mode::Workbench) };
        let recipe = world.recipe.clone();
        let is_tweak_of = |run: &Run| {
            let is_same_place =
                (run.level.generator(), run.level.seed()) == (recipe.generator(), recipe.seed());
            is_same_place
                && recipe != run.level
                && recipe != run.first
                && run.descent == Descent::of(&session.settings)
                && (run.depth > 1 || run.descent == Descent::Campaign)
        };
        match std::mem::take(&mut self.phase) {
            Phase::Travelling { saved, has_bot, notices } if saved.run.level == recipe => {
                session.notices = notices;
                self.play(session, *saved, has_bot)
            }
            Phase::AtWorkbench(run) if is_tweak_of(&run) => self.reshape(session, *run, false),
            _ => {
                let (linked, notice) = Run::from_link(recipe.clone(), &session.view_in(Mode::Play));
                let run = saves::run_of(session, &recipe, linked);
                let saved = self.take_up(session, run);
                session.notices.extend(notice.map(str::to_owned));
                self.play(session, saved, false)
            }
        }
    }

    fn leave(&mut self, session: &mut Session, _: Mode) {
        self.save(session);
        if self.level().is_some() {
            self.phase = Phase::NoRun;
        }
    }

    fn save(&mut self, session: &mut Session) {
        if self.store(session).is_some() {
            // This tab is behind, and catches up when it is next played.
            self.slot.forget();
        }
    }

    fn action_for(&self, key: Key) -> Option<Action> {
        match Level::action_for(key) {
            Some(level::PAUSE) if self.is_asking_to_end => Some(KEEP_RUN),
            action => action,
        }
    }

    fn act(&mut self, session: &mut Session, action: Action) -> Option<Transition> {
        let Phase::Playing(level) = &mut self.phase else { return None };
        let has_something_to_lose = level.game.outcome().is_none() && level.game.hero().kit.score > 0;
        match action {
            MIX => {
                session.settings.mix = !session.settings.mix;
                level.run.descent = Descent::of(&session.settings);
                level.run.is_tweaked |= level.run.depth > 1;
            }
            RETRY if has_something_to_lose => self.is_asking_to_end = true,
            KEEP_RUN => self.is_asking_to_end = false,
            RETRY | END_RUN => {
                if has_something_to_lose {
                    note_score(session, level);
                }
                let run = level.run.restarted();
                self.slot.clear(session);
                return Some(self.play(session, unsaved(run), false));
            }
            Action::Dice => {
                let recipe = level.run.first.clone().with_seed(&session.fresh_seed()).ok()?;
                session.forget_challenge();
                return Some(Transition::Travel(recipe, Mode::Play));
            }
            Action::TogglePlay if level.game.outcome().is_none() => {
                let run = Box::new(level.run.clone());
                self.save(session);
                self.phase = Phase::AtWorkbench(run);
                return Some(Transition::Switch(Mode::Workbench));
            }
            GO_DEEPER => return self.descend(session),
            _ => return level.act(action),
        }
        Some(Transition::Stay)
    }

    fn world_changed(&mut self, session: &mut Session) -> Transition {
        self.save(session);
        let Some(level) = self.level() else { return Transition::Stay };
        let transition = self.reshape(session, level.run.clone(), level.has_bot);
        if let Phase::Playing(level) = &mut self.phase {
            level.skip_title();
        }
        transition
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        let Phase::Playing(level) = &mut self.phase else { return Transition::Stay };
        level.update(session, frame);
        let is_leaving = level.outcome() == Some(Outcome::Descended) && !level.has_won();
        let is_due = !level.is_running() || level.game.seconds() >= self.saved_at + SECONDS_BETWEEN_SAVES;
        if is_due && let Some(news) = self.store(session) {
            session.notices = vec![CAUGHT_UP.to_owned()];
            return self.play(session, news, false);
        }
        if is_leaving { self.descend(session).unwrap_or(Transition::Stay) } else { Transition::Stay }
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
        if self.is_asking_to_end && level.is_paused {
            return Some(Dialog {
                title: "End this run?".to_owned(),
                lines: vec![format!("You would lose {}.", dialogs::summary(level.record()))],
                link: None,
                buttons: vec![
                    Button::new("Keep it", KEEP_RUN),
                    Button::new("End it and start over", END_RUN),
                ],
            });
        }
        let mut dialog = match level.dialog() {
            _ if level.has_won() => Dialog {
                title: "The dungeon is yours".to_owned(),
                lines: level.account(),
                link: None,
                buttons: vec![Button::new("Go deeper", GO_DEEPER).titled("The descent has no end")],
            },
            Some(dialog) => dialog,
            None => return level.perk_dialog(),
        };
        let (to_beat, has_ended) = (level.run.to_beat.as_ref(), level.outcome().is_some());
        let mut news = Vec::from_iter(
            to_beat.map(|theirs| dialogs::comparison(level.record(), theirs.record, has_ended)),
        );
        news.extend(self.earlier_best.map(|best| dialogs::standing(level.record(), best)));
        dialog.lines.splice(1..1, news);
        dialog.buttons.push(
            Button::new(if to_beat.is_some() { "Send it back" } else { "Send to a friend" }, SEND)
                .titled("A link to beat, with a line for a chat"),
        );
        if has_ended {
            dialog.link = self.sharing().map(|sharing| ("Link to this run", sharing.link));
            dialog.buttons.extend([Button::new("Picture", POSTER), Button::new("New seed", Action::Dice)]);
        }
        dialog.buttons.push(Button::new("Workbench", Action::TogglePlay));
        Some(dialog)
    }

    fn sharing(&self) -> Option<Sharing> {
        let level = self.level()?;
        let (seed, record) = (level.run.first.seed().text(), level.record());
        Some(match level.has_begun() {
            true => Sharing {
                link: level.run.link_to_beat(record),
                text: format!("Fluky, seed “{seed}”: {}. Can you beat that?", dialogs::summary(record)),
            },
            false => Sharing { link: level.run.link(), text: format!("Fluky, seed “{seed}”.") },
        })
    }

    fn poster(&self) -> Option<Image> {
        let level = self.level()?;
        let mut lines = vec![format!("Seed: {}", level.run.first.seed().text())];
        lines.extend(dialogs::build(level.game.hero().kit));
        lines.extend(
            level.run.to_beat.as_ref().map(|theirs| dialogs::comparison(level.record(), theirs.record, true)),
        );
        let marks = level.run.trail.level(level.run.depth);
        Some(poster::paint(&level.game, marks, &dialogs::summary(level.record()), &lines))
    }

    fn message(&self, _: &Session) -> Option<String> {
        self.level()?.message()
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

    fn is_steered(&self) -> bool {
        true
    }
}
