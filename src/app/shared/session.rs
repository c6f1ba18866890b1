//! What lasts from one screen to the next: the world, how it is looked at, and the visitor's settings.

use glam::Vec2;
use macroquad::miniquad::date;
use seedscope_core::content::{Content, Setting};
use seedscope_core::paint::{self, Brush};
use seedscope_core::{Family, Mode, Point, Recipe, View};
use seedscope_play::stored::SaveError;

use super::command::{Action, Button};
use super::frame::Frame;
use super::loader::WorldLoader;
use super::painter::Painter;
use super::saves::Saves;
use super::sound::{Bar, Sound};
use super::timeline::Timeline;
use super::viewpoint::Viewpoint;
use super::world::World;

#[derive(Default)]
pub struct Session {
    /// What the controls say; `None` on the front page. The world catches up once a frame.
    pub recipe: Option<Recipe>,
    /// The last world that could be made.
    pub world: Option<World>,
    pub loader: WorldLoader,
    /// The rest of the link. Its mode and step are not kept up: the screen and the timeline have those.
    pub settings: View,
    /// What was ignored or clamped in the last link or value.
    pub notices: Vec<String>,
    /// Good news, to be shown briefly and cleared.
    pub toasts: Vec<String>,

    pub timeline: Timeline,
    pub shows_solution: bool,
    pub painter: Painter,
    /// The size of the canvas.
    pub viewport: Vec2,
    pub viewpoint: Viewpoint,
    /// How the last world of each generator was left, for the way back up to a galaxy or a system.
    earlier_viewpoints: Vec<(Recipe, Viewpoint)>,

    /// To be played and cleared by whoever can.
    pub sounds: Vec<Sound>,
    pub music: Vec<Bar>,
    pub is_muted: bool,
    /// The visitor has asked for less motion.
    pub is_calm: bool,
    pub saves: Saves,
}

impl Session {
    /// Brings the world up to the recipe and the timeline. Returns whether it is a new one.
    pub fn load_world(&mut self, may_show_solution: bool) -> bool {
        let Some(recipe) = &self.recipe else {
            self.loader = WorldLoader::default();
            return false;
        };
        let (step, solution) = (self.timeline.step, self.shows_solution && may_show_solution);
        let notices_of = |world: &Option<World>| {
            world.as_ref().map_or(Vec::new(), |world| world.recording.notices().to_vec())
        };
        let known = notices_of(&self.world);
        let is_new = self.loader.update(&mut self.world, recipe, step);
        self.notices.extend(notices_of(&self.world).into_iter().filter(|notice| !known.contains(notice)));
        self.world = self.world.take().map(|world| world.showing(step, solution));
        is_new
    }

    /// Takes away the marks that a game has left on the world's picture.
    pub fn restore_scene(&mut self) {
        self.world = self.world.take().map(World::restored);
    }

    /// Takes another recipe. With another generator, the world, the brush and the viewpoint go too.
    pub fn move_to(&mut self, recipe: Option<Recipe>) {
        let left = std::mem::replace(&mut self.recipe, recipe);
        if left.as_ref().map(Recipe::generator) == self.recipe.as_ref().map(Recipe::generator) {
            return;
        }
        let earlier = self.earlier_viewpoints.iter().find(|(recipe, _)| Some(recipe) == self.recipe.as_ref());
        let next_viewpoint = earlier.map(|(_, viewpoint)| *viewpoint).unwrap_or_default();
        if let Some(left) = left {
            self.earlier_viewpoints.retain(|(recipe, _)| recipe.generator() != left.generator());
            self.earlier_viewpoints.push((left, self.viewpoint));
        }
        (self.viewpoint, self.world, self.painter.symbol) = (next_viewpoint, None, None);
    }

    /// Lets the visitor move the camera over the world.
    pub fn pan_and_zoom(&mut self, frame: &mut Frame<'_>) {
        let Some(world) = &self.world else { return };
        let closest = if world.content.tile_map().is_some() { 96.0 } else { 40.0 };
        let mut input = frame.input.clone();
        if self.painter.is_painting() {
            input.pointers.clear();
            // A stroke ends in the frame after the pointer is lifted.
            frame.is_moving = true;
        }
        frame.is_moving |= self.viewpoint.update(
            &input,
            world.bounds(),
            self.viewport,
            closest,
            frame.seconds,
            self.is_calm,
        );
    }

    pub fn brush(&self) -> Option<Brush> {
        self.painter.brush(self.recipe.as_ref()?)
    }

    /// Paints `cells` into the recipe. Returns whether that changed it.
    pub fn paint(&mut self, cells: &[Point], brush: Brush) -> bool {
        if let Some(recipe) = &mut self.recipe
            && !cells.is_empty()
            && let Ok(painted) = paint::stroke(recipe, cells, brush)
            && painted != *recipe
        {
            *recipe = painted;
            return true;
        }
        false
    }

    /// The switches for the marks that are drawn over a world.
    pub fn overlay_buttons(&self) -> Vec<Button> {
        let overlays =
            Button::new("Overlays", Action::Overlays).titled("The marks that explain each step (O)");
        let mut buttons = vec![overlays.pressed(!self.settings.staging.hides_overlays)];
        let map = self.world.as_ref().and_then(|world| world.content.tile_map());
        if self.is_dungeon() || map.is_some_and(|map| map.setting == Setting::Maze) {
            buttons.push(Button::new("Solution", Action::Solution).pressed(self.shows_solution));
        }
        buttons
    }

    pub fn is_dungeon(&self) -> bool {
        self.recipe.as_ref().is_some_and(|recipe| recipe.generator().family == Family::Fluky)
    }

    /// The view that a link to this world in `mode` has, but for a study's settings.
    pub fn view_in(&self, mode: Mode) -> View {
        let mut view = self.settings.clone();
        view.mode = mode;
        view.step = self.timeline.step.filter(|_| matches!(mode, Mode::Workbench | Mode::Compare));
        view.mix &= self.is_dungeon();
        view.campaign &= self.is_dungeon();
        if !self.is_dungeon() || !matches!(mode, Mode::Workbench | Mode::Play) {
            (view.beat, view.ghost) = (None, None);
        }
        view.study = Default::default();
        view
    }

    /// A run to beat belongs to one seed.
    pub fn forget_challenge(&mut self) {
        (self.settings.beat, self.settings.ghost) = (None, None);
    }

    /// What is saved under `key`. If `read` refuses it, it is kept aside and a notice says why.
    pub fn load<T>(&mut self, key: &str, read: fn(&str) -> Result<T, SaveError>) -> Option<T> {
        let text = self.saves.read(key)?;
        read(&text).map_err(|error| self.notices.push(self.saves.refuse(key, &error))).ok()
    }

    pub fn store(&mut self, key: &str, text: &str) {
        self.notices.extend(self.saves.put(key, text).err());
    }

    /// In seconds since 1970.
    pub fn now(&self) -> u64 {
        date::now() as u64
    }

    /// A seed that is easy to say: a star's name, sampled by the clock, and a number.
    pub fn fresh_seed(&self) -> String {
        let link = self.recipe.as_ref().map(Recipe::link);
        let entropy = format!("{:?}{}", date::now(), link.unwrap_or_default());
        let system = Recipe::new("system")
            .and_then(|recipe| recipe.with_seed(&crate::art::salt_of(&entropy).to_string())?.generate());
        match system {
            Ok(Content::System(system)) => {
                format!("{}-{}", system.star.name.to_lowercase(), system.star.temperature / 10 % 100)
            }
            _ => entropy,
        }
    }
}
