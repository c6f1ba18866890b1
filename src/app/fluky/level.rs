//! One dungeon being played: controls in; sounds, hints and its outcome out. A vault is one too.

use glam::Vec2;
use seedscope_core::content::Thing;
use seedscope_core::{Link, Mode, Recipe};
use seedscope_play::fluky::{self, Bot, Event, Game, Kit, Outcome, Sight};
use seedscope_play::{centre_of, tile_of};
use serde_json::{Value, json};

use super::{hints, sounds};
use crate::app::shared::{
    Action, Button, Clock, Device, Dialog, Frame, Hints, Input, Key, Session, Transition, World,
};
use crate::art::Colour;
use crate::view::games::fluky::hud::{LevelHud, weapon_slots};
use crate::view::games::fluky::level::LevelView;
use crate::view::scene::Scene;
use crate::view::{Area, Surface, hud};

pub const PAUSE: Action = Action::Own("pause");
/// The level's owner decides where that begins.
pub const RETRY: Action = Action::Own("retry");

/// The seconds between the end of a level and what comes next.
const FADE_OUT: f32 = 0.7;
/// The seconds for which the first level explains the controls.
const INTRODUCTION: f32 = 9.0;

/// What lasts from level to level.
#[derive(Clone)]
pub struct Run {
    /// The level that it began with.
    pub first: Recipe,
    pub depth: u32,
    /// What the hero had on entering the level.
    pub kit: Kit,
    pub has_bot: bool,
}

impl Run {
    pub fn new(first: Recipe) -> Self {
        Self { first, depth: 1, kit: Kit::default(), has_bot: false }
    }
}

pub struct Level {
    pub run: Run,
    pub game: Game,
    is_paused: bool,
    hints: Hints,
    chapter: String,
    bot: Bot,
    view: LevelView,
    hud: LevelHud,
    clock: Clock,
    /// Presses that no tick has taken yet.
    controls: fluky::Input,
    /// The seconds for which a hit holds the game still, which gives it weight.
    freeze: f32,
    age: f32,
    since_end: f32,
    device: Device,
}

impl Level {
    /// Plays the session's world. If that cannot be done, it says why and gives the way out.
    pub fn start(session: &mut Session, run: Run) -> Result<Self, Transition> {
        match session.world.as_ref().and_then(|world| Self::new(world, run)) {
            Some(level) => Ok(level),
            None => {
                session.notices = vec!["This world has no floor to stand on.".to_owned()];
                Err(Transition::Switch(Mode::Workbench))
            }
        }
    }

    fn new(world: &World, run: Run) -> Option<Self> {
        let (map, seed) = (world.content.tile_map()?, world.recipe.seed());
        let game = Game::new(map, seed, run.depth, run.kit)?;
        Some(Self {
            run,
            is_paused: false,
            hints: Hints::default(),
            chapter: fluky::chapter_name(seed),
            bot: Bot::default(),
            view: LevelView::new(&game),
            hud: LevelHud::new(map),
            game,
            clock: Clock::default(),
            controls: fluky::Input::default(),
            freeze: 0.0,
            age: 0.0,
            since_end: 0.0,
            device: Device::Keyboard,
        })
    }

    /// The same level of the same run, in a world that a slider has changed. It has no title.
    pub fn reshaped(&self, session: &mut Session) -> Result<Self, Transition> {
        let mut run = self.run.clone();
        if let (1, Some(world)) = (run.depth, &session.world) {
            run.first = world.recipe.clone();
        }
        Ok(Self { age: INTRODUCTION, ..Self::start(session, run)? })
    }

    /// How the level ended, once that has had time to be seen.
    pub fn outcome(&self) -> Option<Outcome> {
        self.game.outcome().filter(|_| self.since_end >= FADE_OUT)
    }

    pub fn action_for(key: Key) -> Option<Action> {
        matches!(key, Key::Escape | Key::Pause).then_some(PAUSE)
    }

    pub fn act(&mut self, action: Action) -> Option<Transition> {
        match action {
            PAUSE => self.is_paused = !self.is_paused,
            Action::Hold => self.is_paused |= self.game.outcome().is_none(),
            Action::Bot => (self.run.has_bot, self.is_paused) = (!self.run.has_bot, false),
            _ => return None,
        }
        Some(Transition::Stay)
    }

    pub fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) {
        self.device = frame.input.device();
        if self.is_paused {
            return;
        }
        self.age += frame.seconds;
        if self.game.outcome().is_some() {
            self.since_end += frame.seconds;
        }
        self.read_controls(frame.input, session.viewport);
        let frozen = self.freeze.min(frame.seconds);
        self.freeze -= frozen;
        for _ in 0..self.clock.ticks(frame.seconds - frozen) {
            let controls = if self.run.has_bot { self.bot.decide(&self.game) } else { self.controls };
            (self.controls.swap, self.controls.take) = (false, false);
            for event in self.game.tick(controls) {
                self.react(event, session);
            }
        }
        self.view.advance(&self.game, frame.seconds);
        self.hints.advance(frame.seconds);
        frame.is_moving |= self.outcome().is_none();
    }

    fn read_controls(&mut self, input: &Input, viewport: Vec2) {
        let hero = self.game.hero();
        let is_on_slots = |place| weapon_slots().contains(place);
        let (tapped_slots, can_take) =
            (input.click.is_some_and(is_on_slots), self.game.weapon_underfoot().is_some());
        self.controls.take |= input.pressed().contains(&Key::Char('e')) || (tapped_slots && can_take);
        self.controls.swap |= input.pressed().contains(&Key::Char('q')) || (tapped_slots && !can_take);
        self.controls.walk = input.stick(viewport.x);

        let in_sight =
            self.game.foes().iter().filter(|foe| self.game.sight()[tile_of(foe.at)] == Sight::Visible);
        let near = in_sight.map(|foe| foe.at - hero.at).filter(|offset| offset.length() < 3.5);
        let best = near.min_by(|a, b| a.length().total_cmp(&b.length())).unwrap_or(hero.facing);
        let aim = input.aim(self.view.camera(viewport).to_screen(hero.at), viewport.x);
        let aim = aim.filter(|_| !input.pointers.iter().any(|pointer| is_on_slots(pointer.start)));
        self.controls.attack = aim.map(|aim| if aim == Vec2::ZERO { best } else { aim });
        // Any move of the player's own takes over from the bot.
        self.run.has_bot &= self.controls.walk == Vec2::ZERO;
    }

    fn react(&mut self, event: Event, session: &mut Session) {
        self.view.react(event, self.game.hero().at, session.is_calm);
        session.sounds.extend(sounds::of(event));
        if let Some(hint) = hints::about(event) {
            self.hints.say(hint);
        }
        match event {
            Event::Hit(..) => self.freeze = 0.045,
            Event::Hurt => self.freeze = 0.09,
            _ => {}
        }
    }

    /// `heading` stands above the chapter's name on the title card.
    pub fn draw(&mut self, surface: &mut dyn Surface, session: &Session, input: &Input, heading: &str) {
        let (Some(world), viewport) = (&session.world, session.viewport) else { return };
        let (Scene::Dungeon(scene), Some(map)) = (&world.scene, world.content.tile_map()) else { return };
        self.view.draw(surface, &self.game, map, scene, viewport);
        if self.run.has_bot {
            let camera = self.view.camera(viewport);
            let route = self.bot.route().take(40).map(|tile| camera.to_screen(centre_of(tile)));
            surface.path(route, 2.0, Colour::ACCENT.faded(0.45));
        }
        self.hud.draw(surface, &self.game, map, viewport, self.age < hud::TITLE_SECONDS);
        hud::title(surface, viewport, heading, &self.chapter, self.age);
        let is_beginning = self.run.depth == 1 && self.age < INTRODUCTION && !self.run.has_bot;
        let advice = hints::advice(&self.game, is_beginning, input.device());
        self.hints.draw(surface, input, viewport, advice.as_deref(), ["Move", "Attack"]);
        if self.game.outcome() == Some(Outcome::Descended) {
            surface.fill(Area::new(Vec2::ZERO, viewport), Colour::BLACK.faded(self.since_end / FADE_OUT));
        }
    }

    pub fn bot_button(&self) -> Button {
        Button::new("Watch it solve", Action::Bot).titled("Let a bot play (B)").pressed(self.run.has_bot)
    }

    pub fn pause_button() -> Button {
        Button::new("Pause", PAUSE).titled("Pause (Esc)").with_icon("pause")
    }

    /// The pause screen or the death screen. The level's owner adds the buttons that lead out of it.
    pub fn dialog(&self, session: &Session) -> Option<Dialog> {
        let is_dead = self.outcome() == Some(Outcome::Died);
        if !is_dead && !self.is_paused {
            return None;
        }
        let link = Some(("Link to this run", Link::write(&self.run.first, &session.view_in(Mode::Play))));
        let mut lines = vec![
            format!("Depth {}, {}. Score: {}.", self.run.depth, self.chapter, self.game.hero().kit.score),
            format!("Seed: {}", self.run.first.seed().text()),
        ];
        let (title, buttons) = if is_dead {
            ("Out of luck", vec![Button::new("Try again", RETRY)])
        } else {
            lines.push(hints::all_controls(self.device));
            ("Paused", vec![Button::new("Resume", PAUSE), Button::new("Start over", RETRY)])
        };
        Some(Dialog { title: title.to_owned(), lines, link, buttons })
    }

    pub fn message(&self) -> Option<String> {
        self.hints.message().map(str::to_owned)
    }

    pub fn report(&self, state: &mut Value) {
        let (game, hero) = (&self.game, self.game.hero());
        state["player"] = json!({
            "x": hero.at.x,
            "y": hero.at.y,
            "health": hero.kit.health,
            "score": hero.kit.score,
            "keys": hero.keys,
            "goal_key": hero.has_goal_key,
            "depth": game.depth(),
            "doors": game.items().iter().filter(|item| item.thing == Thing::Door).count(),
            "enemies": game.foes().len(),
            "dead": game.outcome() == Some(Outcome::Died),
        });
    }
}
