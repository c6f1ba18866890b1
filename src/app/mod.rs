//! The application: which world is on show and what the visitor is doing with it.
//!
//! It takes [`Command`]s and [`Input`], and draws on a surface. It knows nothing of HTML or of
//! windows; the page and the native window each read its state and show their own controls.

mod chart;
mod coach;
mod command;
mod compare;
mod control;
pub mod course;
mod crawl;
mod easel;
mod effort;
mod flight;
mod front;
mod games;
mod input;
mod inspector;
mod journey;
mod labs;
mod maker;
mod report;
mod saves;
pub mod sheet;
mod state;
pub mod survey;
#[cfg(test)]
mod tests;
mod timeline;
mod travel;
mod viewpoint;
mod world;

use glam::Vec2;
use seedscope_core::content::Content;
use seedscope_core::{Family, Mode, Recipe, Seed, Staging, Study, View};

pub use command::{Action, Command, Dialog, Sound};
pub use input::{Input, Key};
pub use saves::{Refused, Saves, Storage};
pub use world::World;

use crate::view::games::star_chart;
use crate::view::scene::Scene;
use crate::view::{Surface, hud};
use chart::Chart;
use compare::Rival;
use crawl::{Crawl, Run};
use easel::Easel;
use flight::Flight;
use front::Backdrop;
use inspector::Inspector;
use journey::Journey;
use labs::Lab;
use maker::Maker;
use survey::Survey;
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
    maker: Maker,
    /// What was ignored or clamped in the last link or value.
    notices: Vec<String>,
    pub mode: Mode,
    pub study: Study,
    pub staging: Staging,
    rival: Rival,
    pub survey: Survey,
    pub easel: Easel,
    inspector: Inspector,
    /// The size of the screen in the last frame.
    viewport: Vec2,
    pub timeline: Timeline,
    pub mixes_algorithms: bool,
    pub shows_solution: bool,
    pub is_muted: bool,
    /// The visitor has asked for less motion.
    pub is_calm: bool,
    /// To be played and cleared by whoever can.
    pub sounds: Vec<Sound>,
    pub saves: Saves,
    activity: Activity,
    journey: Option<Journey>,
    /// The world or the mode has changed since the game last looked.
    has_arrived: bool,
    /// How the next game is to begin, if not afresh.
    next_run: Option<Run>,
    /// A run that was left for the workbench, and the seed of the level that it had reached.
    shelved_run: Option<(Seed, Run)>,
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
    Lab(Lab),
}

impl App {
    /// Advances by one frame. Returns whether something is moving, so that another is needed.
    pub fn update(&mut self, input: &Input, viewport: Vec2, seconds: f32) -> bool {
        let seconds = seconds.min(LONGEST_FRAME);
        self.viewport = viewport;
        self.obey_keys(input);
        if !self.is_busy() {
            self.timeline.advance(seconds, self.steps());
        }
        let is_painting = matches!(self.mode, Mode::Workbench | Mode::Play) && self.paint(input);
        self.catch_up();
        let (is_moving, destination) = self.advance(input, viewport, seconds);
        if let Some(recipe) = destination {
            self.travel(recipe);
            self.catch_up();
            self.advance(&Input::default(), viewport, 0.0);
            return true;
        }
        // A stroke ends in the frame after the pointer is lifted.
        is_moving || is_painting || self.easel.is_painting()
    }

    /// Makes the world and the game match the recipe, the timeline and the mode.
    fn catch_up(&mut self) {
        let Some(recipe) = &self.recipe else {
            (self.maker, self.rival) = Default::default();
            return;
        };
        let is_new = self.maker.update(&mut self.world, recipe, self.timeline.step);
        let shows_solution = self.shows_solution && self.has_timeline();
        self.world = self.world.take().map(|world| world.showing(self.timeline.step, shows_solution));
        self.catch_up_with_rival();
        self.timeline.step = self.timeline.step.filter(|step| *step < self.steps() || self.is_busy());
        if matches!(self.activity, Activity::Looking) {
            self.world = self.world.take().map(World::mended);
        }
        if is_new {
            self.inspector = Inspector::default();
        }
        self.start_or_reshape_game(is_new);
    }

    /// Returns whether something is moving, and the world to travel to, if any.
    fn advance(&mut self, input: &Input, viewport: Vec2, seconds: f32) -> (bool, Option<Recipe>) {
        match (self.mode, &self.recipe) {
            (Mode::Workbench | Mode::Play, _) | (_, None) => {}
            (Mode::Compare, _) => {
                return (self.compare(input, viewport, seconds) || self.timeline.is_running, None);
            }
            (Mode::Range, Some(recipe)) => {
                let clicked = self.survey.update(recipe, &self.study, input, viewport);
                let has_left = clicked.is_some();
                clicked.into_iter().for_each(|recipe| self.go(Some(recipe), View::default()));
                return (has_left, None);
            }
            // A sheet of thumbnails is all HTML.
            _ => return (false, None),
        }
        let Some(world) = &self.world else {
            if self.recipe.is_none() {
                self.backdrop = self.backdrop.take().or_else(Backdrop::new);
            }
            let turning = self.backdrop.as_mut().filter(|_| !self.is_calm);
            return (turning.map(|backdrop| backdrop.advance(seconds)).is_some(), None);
        };
        if self.is_steered() {
            return self.play(input, viewport, seconds);
        }
        let closest = if world.content.tile_map().is_some() { 96.0 } else { 40.0 };
        let mut panning = input.clone();
        if self.easel.is_painting() {
            panning.pointers.clear();
        }
        let is_panning =
            self.viewpoint.update(&panning, world.bounds(), viewport, closest, seconds, self.is_calm);
        self.inspector.update(world, input, self.viewpoint.camera);
        let is_orbiting = matches!(world.content, Content::System(_))
            && self.mode == Mode::Play
            && !self.is_calm
            && self.chart.moment.hovered.is_none();
        self.chart.moment.time += if is_orbiting { seconds } else { 0.0 };
        self.chart.next_stop = self.journey().and_then(|journey| journey.next_stop(world));
        let destination = self.chart.update(world, input, self.viewpoint.camera);
        (self.run_lab(input, seconds) || is_panning || is_orbiting || self.timeline.is_running, destination)
    }

    /// The search for the aliens' home, while it is what is being played.
    fn journey(&self) -> Option<&Journey> {
        let is_in_space = self.recipe.as_ref()?.generator().family == Family::Astroarchaeology;
        self.journey.as_ref().filter(|_| is_in_space && self.mode == Mode::Play)
    }

    /// Draws the one of [`Self::panes`] that has the number `pane`.
    pub fn draw(&mut self, surface: &mut dyn Surface, input: &Input, pane: usize) {
        match self.mode {
            Mode::Workbench | Mode::Play => self.draw_world(surface, input, self.viewport),
            Mode::Compare => self.draw_side(surface, pane),
            Mode::Range => self.survey.draw(surface, self.viewport),
            _ => {}
        }
    }

    fn draw_world(&mut self, surface: &mut dyn Surface, input: &Input, viewport: Vec2) {
        if let (Activity::Lab(lab), Some(world)) = (&self.activity, &mut self.world) {
            lab.draw(surface, world, self.viewpoint.camera);
        }
        let Some(world) = &self.world else {
            return self.backdrop.iter().for_each(|backdrop| backdrop.draw(surface, viewport));
        };
        match (&mut self.activity, &world.scene, &world.content) {
            (Activity::Crawling(crawl), Scene::Dungeon(scene), Content::TileMap(map)) => {
                crawl.draw(surface, map, scene, input, viewport)
            }
            (Activity::Flying(flight), Scene::Planet(scene), _) => {
                flight.draw(surface, scene, input, viewport)
            }
            (Activity::Lab(_), ..) => {}
            _ => {
                let camera = self.viewpoint.camera;
                world.scene.draw(surface, world.shown(), camera, self.chart.moment);
                if !self.staging.hides_overlays {
                    world.marks.draw(surface, camera);
                }
                if let (Some(journey), Content::Galaxy(galaxy)) = (self.journey(), &world.content) {
                    star_chart::draw_clues(surface, camera, galaxy, &journey.expedition);
                }
                self.chart.draw(surface, world, camera, input);
            }
        }
        if let Some(journey) = self.journey() {
            let minimap =
                if world.content.tile_map().is_some() { hud::minimap_side(viewport) + 22.0 } else { 0.0 };
            let room = viewport.x - 2.0 * hud::MARGIN - minimap;
            star_chart::draw_aim(surface, &journey.aim, journey.expedition.progress() as f32, room);
        }
        self.chart.draw_card(surface, world, self.viewpoint.camera, input);
        match self.brush() {
            Some(_) => self.easel.draw(surface, input, self.viewpoint.camera),
            None if self.staging.hides_overlays => {}
            None => self.inspector.draw(surface, world, self.viewpoint.camera),
        }
    }
}
