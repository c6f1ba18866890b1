//! A run of Fluky: controls in; sounds, messages and the next level out.

use glam::Vec2;
use seedscope_core::content::{Thing, TileMap};
use seedscope_core::{Link, Recipe, View};
use seedscope_play::fluky::{self, Bot, Event, Game, Kit, Outcome, Sight};
use seedscope_play::{centre_of, tile_of};

use super::coach::{Clock, Coach};
use super::command::{Action, Dialog, Frame, Sound};
use super::input::{Input, Key};
use crate::art::Colour;
use crate::view::games::crawl::CrawlView;
use crate::view::games::crawl_hud::{self, CrawlHud};
use crate::view::scene::dungeon::DungeonScene;
use crate::view::{Area, Surface, hud};

/// The seconds between the end of a level and what comes next.
const CURTAIN: f32 = 0.7;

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

pub struct Crawl {
    pub run: Run,
    pub game: Game,
    pub is_paused: bool,
    /// It lies behind a vault on a planet, and ends there instead of going deeper.
    pub is_vault: bool,
    pub coach: Coach,
    chapter: String,
    bot: Bot,
    view: CrawlView,
    hud: CrawlHud,
    clock: Clock,
    /// Presses that no tick has taken yet.
    orders: fluky::Input,
    /// The seconds for which a hit holds the game still, which gives it weight.
    freeze: f32,
    age: f32,
    since_end: f32,
    uses_touch: bool,
}

impl Crawl {
    /// `None` if the map has no floor to stand on.
    pub fn new(run: Run, recipe: &Recipe, map: &TileMap) -> Option<Self> {
        let game = Game::new(map, recipe.seed(), run.depth, run.kit)?;
        Some(Self {
            run,
            is_paused: false,
            is_vault: false,
            coach: Coach::default(),
            chapter: fluky::chapter_name(recipe.seed()),
            bot: Bot::default(),
            view: CrawlView::new(&game),
            hud: CrawlHud::new(map),
            game,
            clock: Clock::default(),
            orders: fluky::Input::default(),
            freeze: 0.0,
            age: 0.0,
            since_end: 0.0,
            uses_touch: false,
        })
    }

    /// Leaves out the chapter's title, for a level that a slider has only reshaped.
    pub fn skip_title(&mut self) {
        self.age = 10.0;
    }

    /// How the level ended, once that has had time to be seen.
    pub fn outcome(&self) -> Option<Outcome> {
        self.game.outcome().filter(|_| self.since_end >= CURTAIN)
    }

    pub fn update(&mut self, frame: &mut Frame<'_>) {
        self.uses_touch = frame.input.uses_touch;
        if self.is_paused {
            return;
        }
        self.age += frame.seconds;
        self.since_end += if self.game.outcome().is_some() { frame.seconds } else { 0.0 };
        self.read_controls(frame.input, frame.viewport);
        let frozen = self.freeze.min(frame.seconds);
        self.freeze -= frozen;
        for _ in 0..self.clock.ticks(frame.seconds - frozen) {
            let orders = if self.run.has_bot { self.bot.decide(&self.game) } else { self.orders };
            (self.orders.swap, self.orders.take) = (false, false);
            for event in self.game.tick(orders) {
                self.view.react(event, self.game.hero().at, frame.is_calm);
                frame.sounds.extend(self.react(event));
            }
        }
        self.view.advance(&self.game, frame.seconds);
        self.coach.advance(frame.seconds);
    }

    fn read_controls(&mut self, input: &Input, viewport: Vec2) {
        let hero = self.game.hero();
        let is_on_slots = |place| crawl_hud::weapon_slots().contains(place);
        let (tapped_slots, can_take) =
            (input.click.is_some_and(is_on_slots), self.game.weapon_underfoot().is_some());
        self.orders.take |= input.pressed().contains(&Key::Char('e')) || (tapped_slots && can_take);
        self.orders.swap |= input.pressed().contains(&Key::Char('q')) || (tapped_slots && !can_take);
        self.orders.walk = input.stick(viewport.x);

        let in_sight =
            self.game.foes().iter().filter(|foe| self.game.sight()[tile_of(foe.at)] == Sight::Visible);
        let near = in_sight.map(|foe| foe.at - hero.at).filter(|offset| offset.length() < 3.5);
        let best = near.min_by(|a, b| a.length().total_cmp(&b.length())).unwrap_or(hero.facing);
        let aim = input.aim(self.view.camera(viewport).to_screen(hero.at), viewport.x);
        let aim = aim.filter(|_| !input.pointers.iter().any(|pointer| is_on_slots(pointer.start)));
        self.orders.attack = aim.map(|aim| if aim == Vec2::ZERO { best } else { aim });
        // Any move of the player's own takes over from the bot.
        self.run.has_bot &= self.orders.walk == Vec2::ZERO;
    }

    fn react(&mut self, event: Event) -> Option<Sound> {
        match event {
            Event::Hit(..) => self.freeze = 0.045,
            Event::Hurt => self.freeze = 0.09,
            Event::Rewarded(points) => self.coach.say(format!("Side quest done: {points} points.")),
            Event::Broke => self.coach.say("Your weapon broke."),
            Event::Barred(Thing::Door) => self.coach.say("Locked. Any key will open it."),
            Event::Barred(_) => self.coach.say("The way down needs the golden key."),
            Event::Took(_, Thing::GoalKey) => self.coach.say("The golden key! It opens the way down."),
            Event::Took(_, Thing::Weapon(weapon)) => self.coach.say(crawl_hud::describe(weapon)),
            _ => {}
        }
        Some(match event {
            Event::Swung => Sound::Swing,
            Event::Hit(..) => Sound::Hit,
            Event::Slain(_) | Event::Broke => Sound::Crumble,
            Event::Hurt => Sound::Hurt,
            Event::Took(_, Thing::Treasure { .. }) => Sound::Coin,
            Event::Took(..) => Sound::Pickup,
            Event::Unlocked(_) => Sound::Unlock,
            Event::Barred(_) => Sound::Denied,
            Event::Ended(Outcome::Descended) | Event::Rewarded(_) => Sound::Fanfare,
            Event::Ended(Outcome::Died) => Sound::Dirge,
            _ => return None,
        })
    }

    /// The pause screen or the death screen.
    pub fn dialog(&self, view: &View) -> Option<Dialog> {
        let link = Some(("Link to this run", Link::write(&self.run.first, view)));
        let progress =
            format!("Depth {}, {}. Score: {}.", self.run.depth, self.chapter, self.game.hero().kit.score);
        let seed = format!("Seed: {}", self.run.first.seed().text());
        let leave =
            if self.is_vault { ("Leave the vault", Action::GoUp) } else { ("Workbench", Action::TogglePlay) };
        if self.outcome() == Some(Outcome::Died) {
            let reroll = (!self.is_vault).then_some(("New seed", Action::Dice));
            let buttons = [("Try again", Action::Retry)].into_iter().chain(reroll).chain([leave]).collect();
            return Some(Dialog {
                title: "Out of luck".to_owned(),
                lines: vec![progress, seed],
                link,
                buttons,
            });
        }
        self.is_paused.then(|| Dialog {
            title: "Paused".to_owned(),
            lines: vec![
                progress,
                seed,
                match self.uses_touch {
                    true => format!("{THUMBS} Tap your weapons to change them."),
                    false => format!("{KEYS} Q changes weapon and E trades it for one on the floor."),
                },
            ],
            link,
            buttons: vec![("Resume", Action::Pause), ("Start over", Action::Retry), leave],
        })
    }

    pub fn draw(
        &mut self,
        surface: &mut dyn Surface,
        map: &TileMap,
        scene: &DungeonScene,
        input: &Input,
        viewport: Vec2,
    ) {
        self.view.draw(surface, &self.game, map, scene, viewport);
        if self.run.has_bot {
            let camera = self.view.camera(viewport);
            let route = self.bot.route().take(40).map(|tile| camera.to_screen(centre_of(tile)));
            surface.path(route, 2.0, Colour::ACCENT.faded(0.45));
        }
        self.hud.draw(surface, &self.game, map, viewport, self.age < hud::TITLE_SECONDS);
        let above =
            if self.is_vault { "Inside the vault".to_owned() } else { format!("Chapter {}", self.run.depth) };
        hud::title(surface, viewport, &above, &self.chapter, self.age);
        self.coach.draw(surface, input, viewport, self.advice(input).as_deref(), ["Move", "Attack"]);
        let darkness =
            if self.game.outcome() == Some(Outcome::Descended) { self.since_end / CURTAIN } else { 0.0 };
        surface.fill(Area::new(Vec2::ZERO, viewport), Colour::BLACK.faded(darkness));
    }

    fn advice(&self, input: &Input) -> Option<String> {
        if let Some(weapon) = self.game.weapon_underfoot() {
            let how = if input.uses_touch { "Tap your weapons" } else { "Press E" };
            return Some(format!("{}. {how} to trade.", crawl_hud::describe(weapon)));
        }
        let has_goal = self.game.items().iter().any(|item| matches!(item.thing, Thing::Goal { .. }));
        let aim = if has_goal { "Find the stairs down." } else { "Have a look round." };
        let controls = if input.uses_touch { THUMBS } else { KEYS };
        (self.run.depth == 1 && self.age < 9.0 && !self.run.has_bot).then(|| format!("{aim} {controls}"))
    }
}

const KEYS: &str = "WASD or arrows move. Space, IJKL or a click attacks.";
const THUMBS: &str = "The left thumb moves and the right attacks.";
