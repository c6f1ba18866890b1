//! Chooses the one hint that a level shows: what is at hand, the controls, what has happened, or a first sight.

use glam::Vec2;
use seedscope_core::internal::bestiary;
use seedscope_play::fluky::{Event, Foe, Game};
use seedscope_play::internal::fluky::{Run, Sighting};

use super::first_sights::{self, FirstSights};
use super::{dialogs, hints};
use crate::app::shared::{Device, Hints};

/// What the player is doing, as far as that changes what they are told.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    /// They have come back to a level, and not moved yet.
    Waiting,
    WatchingBot,
    /// The first seconds of a run.
    LearningControls,
    Playing,
}

pub struct Guide {
    pub device: Device,
    hints: Hints,
    first_sights: FirstSights,
}

impl Guide {
    pub fn new() -> Self {
        Self { device: Device::Keyboard, hints: Hints::default(), first_sights: FirstSights::default() }
    }

    pub fn say(&mut self, hint: impl Into<String>) {
        self.hints.say(hint);
    }

    pub fn note_sighting(&mut self, sighting: Sighting, game: &Game) {
        let is_it = |foe: &Foe| bestiary::profile(foe.behaviour).name == sighting.name;
        // A boss does not wait until the other hints have been read.
        if game.boss().is_some_and(is_it) {
            self.say(first_sights::text_of(sighting));
        } else {
            self.first_sights.add(sighting, game.foes().iter().any(is_it));
        }
    }

    pub fn note_event(&mut self, event: Event, run: &Run, game: &Game, phase: Phase) {
        if let Some(hint) = hints::about(event, game, self.device) {
            self.say(hint);
        }
        let is_novice = run.depth == 1 && !game.hero().has_dodged() && phase != Phase::WatchingBot;
        if matches!(event, Event::Hurt) && is_novice {
            self.say(hints::dodging(self.device));
        }
    }

    pub fn advance(&mut self, run: &Run, game: &Game, phase: Phase, seconds: f32) {
        if self.foremost(run, game, phase).is_none() {
            self.first_sights.advance(game, seconds);
        }
        // What has happened waits until the controls have been explained.
        if phase != Phase::LearningControls {
            self.hints.advance(seconds);
        }
    }

    pub fn hint(&self, run: &Run, game: &Game, phase: Phase) -> Option<String> {
        let first_sight = || Some(first_sights::text_of(self.first_sights.current(game)?.0));
        self.foremost(run, game, phase).or_else(first_sight)
    }

    /// What the hint tells of and where that is, if it is a first sight.
    pub fn pointed_out(&self, run: &Run, game: &Game, phase: Phase) -> Option<(Sighting, Vec2)> {
        self.first_sights.current(game).filter(|_| self.foremost(run, game, phase).is_none())
    }

    /// The hint that goes before any first sight.
    fn foremost(&self, run: &Run, game: &Game, phase: Phase) -> Option<String> {
        let offer = || hints::offer(game, self.device);
        let news = || self.hints.message().map(str::to_owned);
        match phase {
            Phase::Waiting => Some(hints::WELCOME_BACK.to_owned()),
            Phase::WatchingBot => news(),
            Phase::LearningControls => offer().or_else(|| Some(self.introduction(run, game))),
            Phase::Playing => offer().or_else(news),
        }
    }

    fn introduction(&self, run: &Run, game: &Game) -> String {
        let to_beat = run.to_beat.as_ref();
        let theirs = to_beat.map(|theirs| dialogs::comparison(run.record(game), theirs.record, false) + " ");
        theirs.unwrap_or_default() + &hints::introduction(game, self.device)
    }
}
