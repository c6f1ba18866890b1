//! One dungeon being played: controls in; sounds, hints and its outcome out. A vault is one too.

use glam::Vec2;
use seedscope_core::Mode;
use seedscope_core::content::Thing;
use seedscope_play::centre_of;
use seedscope_play::fluky::{self, Bot, Event, Game, Outcome};
use seedscope_play::internal::fluky::{Ghost, Perk, Record, Run, SavedLevel, perks};
use serde_json::{Value, json};

use super::guide::{Guide, Phase};
use super::music::Music;
use super::{controls, dialogs, hints, sounds};
use crate::app::shared::{
    Action, Button, Clock, Device, Dialog, DungeonAction, Frame, Input, Interface, Key, KeyLabels, Session,
    Speaker, Topic, Transition, draw_sticks,
};
use crate::art::Colour;
use crate::view::games::fluky::hud::{self, LevelHud};
use crate::view::games::fluky::layout::LevelLayout;
use crate::view::games::fluky::level::LevelView;
use crate::view::games::fluky::{hero, labels, poster};
use crate::view::games::title::Title;
use crate::view::scene::Scene;
use crate::view::{Area, Camera, Surface};

/// The seconds between the end of a level and what comes next.
const FADE_OUT: f32 = 0.7;
/// The seconds for which the first level explains the controls.
const INTRODUCTION: f32 = 7.0;
/// The seconds without a fight before a perk is offered, so that no press meant as a blow chooses one.
const CALM_BEFORE_PERK: f32 = 0.8;
/// The seconds for which a blow holds the game still, which gives it weight.
const FREEZE_ON_HIT: f32 = 0.045;
const FREEZE_ON_HURT: f32 = 0.09;
/// In pixels. A painted level may be only a few tiles high.
const LARGEST_TILE_AT_THE_END: f32 = 64.0;
/// How many tiles of the bot's way are drawn.
const ROUTE_SHOWN: usize = 40;

pub struct Level {
    pub run: Run,
    pub game: Game,
    pub has_bot: bool,
    /// Whether the bot hands back to the player at the stairs.
    pub bot_stops_at_stairs: bool,
    is_paused: bool,
    /// Whether the pause screen asks "End this run?".
    is_asking_to_end: bool,
    /// Where the ghost of the run to beat is, and the way that it is going.
    pub ghost_at: Option<(Vec2, Vec2)>,
    ghost: Option<Ghost>,
    /// A level that was taken up in the middle stands still until the player is ready.
    is_waiting: bool,
    was_played: bool,
    chapter: String,
    guide: Guide,
    music: Music,
    bot: Bot,
    view: LevelView,
    hud: LevelHud,
    clock: Clock,
    /// Presses that no tick has taken yet.
    controls: fluky::Input,
    /// The seconds for which the game still stands, after a blow.
    freeze: f32,
    calm: f32,
    age: f32,
    since_end: f32,
    key_labels: KeyLabels,
}

impl Level {
    /// Plays the session's world. If that cannot be done, it says why and gives the way out.
    pub fn start(session: &mut Session, run: Run) -> Result<Self, Transition> {
        let map = session.world.as_ref().and_then(|world| world.content.tile_map());
        match map.and_then(|map| Game::new(map, run.level.seed(), run.depth, run.kit)) {
            Some(game) => Ok(Self::new(run, game)),
            None => {
                session.notices.say("This world has no floor to stand on.");
                Err(Transition::Switch(Mode::Workbench))
            }
        }
    }

    fn new(run: Run, game: Game) -> Self {
        Self {
            has_bot: false,
            bot_stops_at_stairs: false,
            is_paused: false,
            is_asking_to_end: false,
            ghost_at: None,
            ghost: run.to_beat.as_ref().map(|theirs| Ghost::new(theirs.trail.level(run.depth))),
            is_waiting: false,
            was_played: run.depth > 1,
            chapter: fluky::chapter_of(game.map(), run.level.seed()),
            guide: Guide::new(),
            music: Music::new(dialogs::act_of(&game), run.level.seed()),
            bot: Bot::careful(),
            view: LevelView::new(&game),
            hud: LevelHud::new(&game),
            run,
            game,
            clock: Clock::default(),
            controls: fluky::Input::default(),
            freeze: 0.0,
            calm: 0.0,
            age: 0.0,
            since_end: 0.0,
            key_labels: KeyLabels::default(),
        }
    }

    /// The same level of the same run, in a world that a slider has changed. It has no title.
    pub fn reshaped(&self, session: &mut Session) -> Result<Self, Transition> {
        let mut run = self.run.clone();
        if let Some(world) = &session.world {
            run.reshape(&world.recipe);
        }
        let mut level = Self::start(session, run)?;
        level.skip_title();
        level.has_bot = self.has_bot;
        level.bot_stops_at_stairs = self.bot_stops_at_stairs;
        Ok(level)
    }

    pub fn skip_title(&mut self) {
        self.age = INTRODUCTION;
    }

    /// Goes on from `progress`. If that does not fit the level, it says why and nothing changes.
    pub fn resume(&mut self, progress: &SavedLevel) -> Result<(), &'static str> {
        let game = progress.resume(self.game.clone())?;
        *self = Self {
            is_waiting: !progress.has_ended(),
            since_end: if progress.has_ended() { FADE_OUT } else { 0.0 },
            was_played: true,
            age: INTRODUCTION,
            ..Self::new(self.run.clone(), game)
        };
        Ok(())
    }

    pub fn is_asking_to_end(&self) -> bool {
        self.is_asking_to_end
    }

    /// Whether anyone has done anything in this run.
    pub fn has_begun(&self) -> bool {
        self.was_played
    }

    pub fn is_running(&self) -> bool {
        !self.is_paused && !self.is_waiting && self.offer().is_none() && self.game.outcome().is_none()
    }

    pub fn record(&self) -> Record {
        self.run.record(&self.game)
    }

    /// How the level ended, once that has had time to be seen.
    pub fn outcome(&self) -> Option<Outcome> {
        self.game.outcome().filter(|_| self.since_end >= FADE_OUT)
    }

    /// Whether the stairs have been taken that end the campaign, or a painted level.
    pub fn has_won(&self) -> bool {
        self.outcome() == Some(Outcome::Descended) && (self.run.is_last_level() || self.run.is_painted())
    }

    /// Whether nothing can come of this run any more. One that has won the campaign can go deeper.
    pub fn is_over(&self) -> bool {
        self.game.outcome().is_some_and(|outcome| outcome == Outcome::Died || self.run.is_painted())
    }

    /// Whether its owner has to start over now. If there is something to lose, [`Self::act`] asks first.
    pub fn starts_over_by(&self, action: Action) -> bool {
        match action {
            Action::Dungeon(DungeonAction::Retry) => self.is_over() || !self.has_begun(),
            Action::Dungeon(DungeonAction::End) => self.is_asking_to_end,
            _ => false,
        }
    }

    fn phase(&self) -> Phase {
        if self.is_waiting {
            Phase::Waiting
        } else if self.has_bot {
            Phase::WatchingBot
        } else if self.run.depth == 1 && self.age < INTRODUCTION {
            Phase::LearningControls
        } else {
            Phase::Playing
        }
    }

    /// The perks that the game is waiting for the player to choose from.
    fn offer(&self) -> Option<[Perk; 3]> {
        let is_due = self.calm >= CALM_BEFORE_PERK && !self.has_bot && self.game.outcome().is_none();
        perks::on_offer(&self.game.hero().kit).filter(|_| is_due)
    }

    pub fn act(&mut self, action: Action) -> Option<Transition> {
        match action {
            Action::Dungeon(DungeonAction::Pause) if !self.is_asking_to_end => self.is_paused ^= true,
            Action::Dungeon(DungeonAction::Pause | DungeonAction::Keep) => self.is_asking_to_end = false,
            Action::Dungeon(DungeonAction::Retry) => {
                self.is_paused = true;
                self.is_asking_to_end = true;
            }
            Action::Dungeon(DungeonAction::ChoosePerk(choice)) => {
                if self.offer().is_some() {
                    self.controls.choose = Some(choice);
                    self.calm = 0.0;
                }
            }
            // In the fade on the stairs too, or the next level would begin unseen.
            Action::Hold => self.is_paused |= self.outcome().is_none() && !self.is_over(),
            Action::Bot => {
                self.has_bot = !self.has_bot;
                self.is_paused = false;
                self.is_asking_to_end = false;
            }
            _ => return None,
        }
        Some(Transition::Stay)
    }

    pub fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) {
        self.guide.device = frame.input.device();
        self.key_labels = frame.input.key_labels;
        if self.is_paused || self.offer().is_some() {
            return;
        }
        let hero = self.view.camera(session.viewport()).to_screen(self.game.hero().at);
        controls::read(&mut self.controls, frame.input, &self.game, hero, session.viewport());
        // Any move of the player's own takes over from the bot.
        self.has_bot &= self.controls.walk == Vec2::ZERO;
        if self.has_bot || self.controls != fluky::Input::default() {
            self.is_waiting = false;
            self.was_played = true;
        }
        if self.is_waiting {
            return;
        }
        self.age += frame.seconds;
        if self.game.outcome().is_some() {
            self.since_end += frame.seconds;
        } else {
            let has_boss = self.game.boss().is_some_and(|boss| boss.quarry.is_some());
            session.speaker.play_music(self.music.advance(frame.seconds, has_boss));
        }
        let frozen = self.freeze.min(frame.seconds);
        self.freeze -= frozen;
        for _ in 0..self.clock.ticks(frame.seconds - frozen) {
            let is_calm = session.is_calm();
            self.tick(&mut session.speaker, is_calm);
        }
        let is_calm = self.game.is_calm() && perks::on_offer(&self.game.hero().kit).is_some();
        self.calm = if is_calm { self.calm + frame.seconds } else { 0.0 };
        self.ghost_at = self.ghost.as_mut().and_then(|ghost| ghost.at(self.game.map(), self.game.seconds()));
        self.view.advance(&self.game, frame.seconds, self.clock.between_ticks());
        self.guide.advance(&self.run, &self.game, self.phase(), frame.seconds);
        frame.is_moving |= self.outcome().is_none();
    }

    fn tick(&mut self, speaker: &mut Speaker, is_calm: bool) {
        let controls = if self.has_bot { self.bot.decide(&self.game) } else { self.controls };
        self.controls = self.controls.held();
        self.run.has_used_bot |= self.has_bot;
        self.view.note_places(&self.game);
        let events = self.game.tick(controls);
        for sighting in self.run.follow(&self.game, &events) {
            self.guide.note_sighting(sighting, &self.game);
        }
        for event in events {
            speaker.play(sounds::of(event));
            self.react(event, is_calm);
        }
        if self.has_bot && self.bot_stops_at_stairs && self.bot.is_at_stairs(&self.game) {
            self.has_bot = false;
            self.bot_stops_at_stairs = false;
            self.guide.say(hints::BOT_HAS_STOPPED);
        }
    }

    fn react(&mut self, event: Event, is_calm: bool) {
        self.view.react(event, self.game.hero().at, is_calm);
        self.guide.note_event(event, &self.run, &self.game, self.phase());
        match event {
            Event::Hit(..) => self.freeze = FREEZE_ON_HIT,
            Event::Hurt => self.freeze = FREEZE_ON_HURT,
            _ => {}
        }
    }

    fn hint(&self) -> Option<String> {
        self.guide.hint(&self.run, &self.game, self.phase())
    }

    /// `heading` stands above the chapter's name on the title card.
    pub fn draw(&mut self, surface: &mut dyn Surface, session: &Session, input: &Input, heading: &str) {
        let Some(Scene::Dungeon(scene)) = session.world.as_ref().map(|world| &world.scene) else { return };
        let viewport = session.viewport();
        if self.has_won() {
            // As tall as the screen, or a phone's dialog would hide all of it.
            let area = scene.bounds();
            let camera = Camera {
                centre: area.centre(),
                scale: (viewport.y / area.size().y).min(LARGEST_TILE_AT_THE_END),
                viewport,
            };
            return poster::draw_way(
                surface,
                scene,
                camera,
                &self.game,
                self.run.trail.level(self.run.depth),
            );
        }
        self.view.draw(surface, &self.game, scene, viewport);
        if let Some((at, heading)) = self.ghost_at {
            hero::draw_ghost(surface, self.view.camera(viewport), at, heading, self.age);
        }
        if self.has_bot {
            let camera = self.view.camera(viewport);
            let route = self.bot.route().take(ROUTE_SHOWN).map(|tile| camera.to_screen(centre_of(tile)));
            surface.path(route, 2.0, Colour::ACCENT.faded(0.45));
        }
        if let Some((sighting, at)) = self.guide.pointed_out(&self.run, &self.game, self.phase()) {
            labels::point_out(surface, self.view.camera(viewport), sighting.name, at);
        }
        self.draw_display(surface, input, viewport, heading);
        if self.game.outcome() == Some(Outcome::Descended) {
            surface.fill(Area::new(Vec2::ZERO, viewport), Colour::BLACK.faded(self.since_end / FADE_OUT));
        }
    }

    fn draw_display(&mut self, surface: &mut dyn Surface, input: &Input, viewport: Vec2, heading: &str) {
        let layout = LevelLayout::new(viewport);
        let has_thumbs = self.guide.device == Device::Touch;
        self.hud.draw(surface, &self.game, &layout);
        let below = format!("Algorithm: {}", self.run.level.generator().title);
        let title = Title { above: heading, heading: &self.chapter, below: &below, age: self.age };
        let hint = self.hint().map(|hint| self.key_labels.rename(&hint));
        hud::draw_notices(surface, &self.game, &mut layout.notices(has_thumbs), &title, hint.as_deref());
        if has_thumbs {
            controls::draw_touch_buttons(surface, &self.game, &layout);
        }
        draw_sticks(surface, input, &layout.fixtures, ["Move", "Attack"]);
    }

    /// Its dialog is the choice of a perk, while one is due. The owner puts [`Self::dialog`] before that.
    pub fn interface(&self) -> Interface {
        let bot = Button::new("Watch it solve", Action::Bot).titled("Let a bot play (B)");
        let pause = Button::new("Pause", DungeonAction::Pause).titled("Pause (Esc)");
        let mut interface = Interface {
            buttons: [bot.pressed(self.has_bot), pause.with_icon("pause")]
                .map(|button| button.enabled(self.outcome().is_none()))
                .into(),
            dialog: self.offer().map(|offer| dialogs::perks(self.game.hero().kit, offer)),
            message: self.hint(),
            is_steered: true,
            ..Interface::default()
        };
        interface.bind(Key::Escape, DungeonAction::Pause);
        interface.bind(Key::Pause, DungeonAction::Pause);
        for (choice, digit) in ['1', '2', '3'].into_iter().enumerate() {
            interface.bind(Key::Char(digit), DungeonAction::ChoosePerk(choice));
        }
        interface
    }

    /// What the run has come to, for a dialog.
    pub fn account(&self) -> Vec<String> {
        let mut lines = vec![format!("Score: {}.", dialogs::summary(self.record()))];
        lines.extend(
            dialogs::cause_of_death(&self.game).filter(|_| self.game.outcome() == Some(Outcome::Died)),
        );
        lines.extend(dialogs::build(self.game.hero().kit));
        lines.push(format!("{}. Seed: {}", self.chapter, self.run.first.seed().text()));
        lines
    }

    /// The pause screen or the death screen, with the owner's `ways_out` after its own buttons.
    pub fn dialog(&self, ways_out: Vec<Button>) -> Option<Dialog> {
        if self.is_asking_to_end {
            return Some(dialogs::start_over(self.record()));
        }
        let is_dead = self.outcome() == Some(Outcome::Died);
        if !is_dead && !self.is_paused {
            return None;
        }
        let mut lines = self.account();
        if is_dead {
            let again = Button::new("Try again", DungeonAction::Retry);
            return Some(Dialog::new(Topic::Death, lines, [vec![again], ways_out].concat()));
        }
        lines.push(self.key_labels.rename(&hints::all_controls(self.guide.device)));
        let buttons = vec![
            Button::new("Resume", DungeonAction::Pause),
            Button::new("Start over", DungeonAction::Retry),
        ];
        Some(Dialog::new(Topic::Pause, lines, [buttons, ways_out].concat()))
    }

    pub fn report(&self, state: &mut Value) {
        let game = &self.game;
        let hero = game.hero();
        state["drawn_at"] = json!(self.view.hero_place(game).to_array());
        state["player"] = json!({
            "x": hero.at.x,
            "y": hero.at.y,
            "health": hero.kit.health,
            "score": hero.kit.score,
            "gold": hero.kit.gold,
            "keys": hero.keys,
            "goal_key": hero.has_goal_key,
            "weapons": hero.kit.weapons,
            "perks": Vec::from_iter(perks::learnt(&hero.kit).into_iter().map(Perk::key)),
            "depth": game.depth(),
            "doors": game.items().iter().filter(|item| item.thing == Thing::Door).count(),
            "enemies": game.foes().len(),
            "dead": game.outcome() == Some(Outcome::Died),
        });
    }
}
