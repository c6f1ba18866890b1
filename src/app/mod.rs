//! The application: which world is on show and what the visitor is doing with it.
//!
//! It takes [`Command`]s and [`Input`], and draws on a surface. It knows nothing of HTML or of
//! windows; the page and the native window each read its state and show their own controls.

mod chart;
mod coach;
mod command;
mod control;
mod crawl;
mod flight;
mod front;
mod input;
mod report;
#[cfg(test)]
mod tests;
mod timeline;
mod viewpoint;
mod world;

use glam::Vec2;
use seedscope_core::content::{Content, Setting};
use seedscope_core::{Mode, Recipe, View};
use seedscope_play::fluky::{self, Outcome};

pub use command::{Action, Command, Dialog, Sound};
pub use input::{Input, Key};
pub use world::World;

use crate::view::Surface;
use crate::view::scene::Scene;
use chart::Chart;
use command::Frame;
use crawl::{Crawl, Run};
use flight::Flight;
use front::Backdrop;
use timeline::Timeline;
use viewpoint::Viewpoint;

/// After a stall, the games lose time instead of leaping ahead.
const LONGEST_FRAME: f32 = 0.1;

#[derive(Default)]
pub struct App {
    /// What the controls say; `None` on the front page. The world catches up once a frame.
    pub recipe: Option<Recipe>,
    /// The last world that could be made.
    pub world: Option<World>,
    /// The recipe that could not be made, and why.
    failure: Option<(Recipe, String)>,
    /// What was ignored or clamped in the last link or value.
    notices: Vec<String>,
    pub mode: Mode,
    pub timeline: Timeline,
    pub mixes_algorithms: bool,
    pub shows_solution: bool,
    pub is_muted: bool,
    /// The visitor has asked for less motion.
    pub is_calm: bool,
    /// To be played and cleared by whoever can.
    pub sounds: Vec<Sound>,
    activity: Activity,
    /// How the next game is to begin, if not afresh.
    next_run: Option<Run>,
    viewpoint: Viewpoint,
    /// The views of the galaxy and the system as they were left on the way down.
    viewpoints_above: Vec<(Recipe, Viewpoint)>,
    chart: Chart,
    backdrop: Option<Backdrop>,
}

#[derive(Default)]
enum Activity {
    /// Panning over a world: on the workbench, or over the stars in play.
    #[default]
    Looking,
    Crawling(Box<Crawl>),
    Flying(Box<Flight>),
}

impl App {
    /// Advances by one frame. Returns whether something is moving, so that another is needed.
    pub fn update(&mut self, input: &Input, viewport: Vec2, seconds: f32) -> bool {
        let seconds = seconds.min(LONGEST_FRAME);
        self.obey_keys(input);
        self.timeline.advance(seconds, self.steps());
        self.catch_up();
        let (is_moving, destination) = self.advance(input, viewport, seconds);
        if let Some((recipe, mode)) = destination {
            self.go(Some(recipe), View::new(mode, None));
            self.catch_up();
            self.advance(&Input::default(), viewport, 0.0);
            return true;
        }
        is_moving
    }

    /// Makes the world and the game match the recipe, the timeline and the mode.
    fn catch_up(&mut self) {
        let Some(recipe) = &self.recipe else { return };
        let has_failed = self.failure.as_ref().is_some_and(|(failed, _)| failed == recipe);
        if !has_failed {
            self.failure = None;
        }
        let mut is_new = !has_failed && self.world.as_ref().is_none_or(|world| world.recipe != *recipe);
        if is_new && let Err(error) = World::replace(&mut self.world, recipe, self.timeline.step) {
            self.failure = Some((recipe.clone(), error.to_string()));
            is_new = false;
        }
        let shows_solution = self.shows_solution && self.mode == Mode::Workbench;
        self.world = self.world.take().map(|world| world.showing(self.timeline.step, shows_solution));
        self.timeline.step = self.world.as_ref().and_then(|world| world.step);
        self.start_or_reshape_game(is_new);
    }

    fn start_or_reshape_game(&mut self, is_new_world: bool) {
        let playable = self.world.as_ref().filter(|_| self.mode == Mode::Play);
        let Some((world, map)) = playable.and_then(|world| Some((world, world.content.tile_map()?))) else {
            return;
        };
        match (&mut self.activity, &map.setting) {
            (Activity::Flying(flight), _) if is_new_world => flight.reshape(map),
            (Activity::Crawling(crawl), _) if is_new_world => {
                let mut run = crawl.run.clone();
                if run.depth == 1 {
                    run.first = world.recipe.clone();
                }
                match Crawl::new(run, &world.recipe, map) {
                    Some(rebuilt) => {
                        **crawl = rebuilt;
                        crawl.skip_title();
                    }
                    None => self.refuse_to_play(),
                }
            }
            (Activity::Looking, Setting::Planet(_)) => {
                self.activity = Activity::Flying(Box::new(Flight::new(map)))
            }
            (Activity::Looking, _) => {
                let run = self.next_run.take().unwrap_or_else(|| Run::new(world.recipe.clone()));
                match Crawl::new(run, &world.recipe, map) {
                    Some(crawl) => self.activity = Activity::Crawling(Box::new(crawl)),
                    None => self.refuse_to_play(),
                }
            }
            _ => {}
        }
    }

    fn refuse_to_play(&mut self) {
        self.notices = vec!["This world has no floor to stand on.".to_owned()];
        self.set_mode(Mode::Workbench);
    }

    /// Returns whether something is moving, and the world to travel to, if any.
    fn advance(&mut self, input: &Input, viewport: Vec2, seconds: f32) -> (bool, Option<(Recipe, Mode)>) {
        let Some(world) = &self.world else {
            if self.recipe.is_none() {
                self.backdrop = self.backdrop.take().or_else(Backdrop::new);
            }
            let turning = self.backdrop.as_mut().filter(|_| !self.is_calm);
            return (turning.map(|backdrop| backdrop.advance(seconds)).is_some(), None);
        };
        let mut frame = Frame { input, seconds, viewport, is_calm: self.is_calm, sounds: &mut self.sounds };
        match (&mut self.activity, &world.content) {
            (Activity::Crawling(crawl), _) => {
                crawl.update(&mut frame);
                if crawl.outcome() != Some(Outcome::Descended) {
                    return (!crawl.is_paused && crawl.outcome().is_none(), None);
                }
                let run = Run { depth: crawl.run.depth + 1, kit: crawl.game.hero().kit, ..crawl.run.clone() };
                let next =
                    fluky::next_level(&world.recipe, run.first.seed(), run.depth, self.mixes_algorithms);
                self.next_run = Some(run);
                (true, Some((next, Mode::Play)))
            }
            (Activity::Flying(flight), Content::TileMap(map)) => {
                if let Setting::Planet(planet) = &map.setting {
                    flight.update(&mut frame, map, planet);
                }
                (true, None)
            }
            (_, content) => {
                let closest = if content.tile_map().is_some() { 96.0 } else { 40.0 };
                let is_panning =
                    self.viewpoint.update(input, world.bounds(), viewport, closest, seconds, self.is_calm);
                let is_system = matches!(content, Content::System(_));
                let is_orbiting = is_system
                    && self.mode == Mode::Play
                    && !self.is_calm
                    && self.chart.moment.hovered.is_none();
                self.chart.moment.time += if is_orbiting { seconds } else { 0.0 };
                // Whoever clicks a planet wants to land on it.
                let mode = if is_system { Mode::Play } else { self.mode };
                let destination =
                    self.chart.update(world, input, self.viewpoint.camera).map(|recipe| (recipe, mode));
                (is_panning || is_orbiting || self.timeline.is_running, destination)
            }
        }
    }

    pub fn draw(&mut self, surface: &mut dyn Surface, input: &Input, viewport: Vec2) {
        let Some(world) = &self.world else {
            return self.backdrop.iter().for_each(|backdrop| backdrop.draw(surface, viewport));
        };
        match (&mut self.activity, &world.scene, &world.content) {
            (Activity::Crawling(crawl), Scene::Dungeon(scene), Content::TileMap(map)) => {
                crawl.draw(surface, map, scene, input, viewport)
            }
            (Activity::Flying(flight), Scene::Planet(scene), Content::TileMap(map)) => {
                if let Setting::Planet(planet) = &map.setting {
                    flight.draw(surface, map, planet, scene, input, viewport);
                }
            }
            _ => {
                let camera = self.viewpoint.camera;
                world.scene.draw(surface, world.shown(), camera, self.chart.moment);
                world.marks.draw(surface, camera);
                self.chart.draw(surface, world, camera, input);
            }
        }
    }
}
