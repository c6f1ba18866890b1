//! Two worlds side by side, with one timeline and one camera.
//!
//! The controls always act on the app's own recipe and world. To edit the other side, the two change
//! places in memory but not on the screen.

use glam::Vec2;
use seedscope_core::{Mode, Recipe};

use super::maker::Maker;
use super::{App, Input, World, sheet};
use crate::art::Colour;
use crate::view::scene::Moment;
use crate::view::{Area, Surface, hud};

const GAP: f32 = 4.0;

/// The side that is not being edited. Its recipe is the study's `versus`.
#[derive(Default)]
pub struct Rival {
    pub world: Option<World>,
    pub maker: Maker,
    /// Whether it is side A, on the left or on top.
    pub is_first: bool,
}

/// Something worth setting beside `recipe`: the next dungeon algorithm, a preset, or another seed.
fn opponent_for(recipe: &Recipe) -> Recipe {
    let six = sheet::six_algorithms(recipe);
    let next =
        six.iter().position(|one| one.generator() == recipe.generator()).map(|at| (at + 1) % six.len());
    let presets =
        recipe.generator().presets.iter().filter_map(|preset| recipe.clone().with_preset(preset).ok());
    let reseeded = recipe.clone().with_seed("another").ok();
    let mut candidates = next.map(|at| six[at].clone()).into_iter().chain(presets).chain(reseeded);
    candidates.find(|candidate| candidate != recipe).unwrap_or_else(|| recipe.clone())
}

impl App {
    /// Makes the other side's world, or lets go of it once the comparison is over.
    pub(super) fn catch_up_with_rival(&mut self) {
        let Some(recipe) = self.recipe.as_ref().filter(|_| self.mode == Mode::Compare) else {
            (self.rival, self.study.versus) = (Rival::default(), None);
            return;
        };
        let versus = self.study.versus.get_or_insert_with(|| opponent_for(recipe));
        self.rival.maker.update(&mut self.rival.world, versus, self.timeline.step);
        let solution = self.shows_solution;
        self.rival.world = self.rival.world.take().map(|world| world.showing(self.timeline.step, solution));
    }

    /// Gives the controls to side A or to side B.
    pub(super) fn edit_side(&mut self, is_first: bool) {
        if is_first == self.rival.is_first && self.study.versus.is_some() {
            std::mem::swap(&mut self.recipe, &mut self.study.versus);
            std::mem::swap(&mut self.world, &mut self.rival.world);
            std::mem::swap(&mut self.maker, &mut self.rival.maker);
            self.rival.is_first = !is_first;
        }
    }

    /// Whether the controls act on side B.
    pub fn edits_second_side(&self) -> bool {
        self.rival.is_first
    }

    /// The worlds on show, from left to right.
    pub fn worlds(&self) -> impl Iterator<Item = &World> {
        let mut sides = [&self.world, &self.rival.world];
        sides.rotate_left(usize::from(self.rival.is_first));
        sides.into_iter().flatten()
    }

    /// The parts of the screen that are drawn each on its own.
    pub fn panes(&self, viewport: Vec2) -> Vec<Area> {
        if self.mode != Mode::Compare {
            return vec![Area::new(Vec2::ZERO, viewport)];
        }
        // Whichever cut shows the worlds larger.
        let shape = self.worlds().next().map_or(Vec2::ONE, |world| world.scene.bounds().size());
        let scale = |axis: Vec2| (viewport / (1.0 + axis) / shape).min_element();
        let axis = if scale(Vec2::X) * 1.25 >= scale(Vec2::Y) { Vec2::X } else { Vec2::Y };
        let size = ((viewport - axis * GAP) / (1.0 + axis)).floor().max(Vec2::ONE);
        vec![Area::new(Vec2::ZERO, size), Area::new(axis * (size + GAP), size)]
    }

    /// Pans and zooms both sides at once. Returns whether the camera is still moving.
    pub(super) fn compare(&mut self, input: &Input, viewport: Vec2, seconds: f32) -> bool {
        let panes = self.panes(viewport);
        let is_in_second = |pixel: Vec2| panes[1].contains(pixel);
        input.click.into_iter().for_each(|click| self.edit_side(!is_in_second(click)));
        let pane = panes[usize::from(input.hover.is_some_and(is_in_second))];
        // The camera looks at places that are measured from the middle of each world.
        let reach = self.worlds().map(|world| world.bounds().size() / 2.0).fold(Vec2::ONE, Vec2::max);
        let bounds = Area::around(Vec2::ZERO, reach);
        self.viewpoint.update(&input.within(pane), bounds, pane.size(), 96.0, seconds, self.is_calm)
    }

    pub(super) fn draw_side(&self, surface: &mut dyn Surface, side: usize) {
        let is_edited = (side == 1) == self.edits_second_side();
        let Some(world) = (if is_edited { &self.world } else { &self.rival.world }) else { return };
        let mut camera = self.viewpoint.camera;
        camera.centre += world.bounds().centre();
        world.scene.draw(surface, world.shown(), camera, Moment::default());
        if !self.staging.hides_overlays {
            world.marks.draw(surface, camera);
        }
        let (colour, note) = if is_edited { (Colour::ACCENT, " (editing)") } else { (Colour::MUTED, "") };
        surface.outline(camera.screen().grown(-1.0), 1.0, colour.faded(0.45));
        let label = format!("{}: {}{note}", ["A", "B"][side], world.recipe.generator().title);
        hud::tag(surface, &label, Vec2::new(camera.viewport.x / 2.0, 16.0), colour);
    }
}
