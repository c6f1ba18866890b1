//! Going from one world to another: down to a star or a planet, back up, or by a link.

use glam::{DVec2, Vec2};
use seedscope_core::content::Content;
use seedscope_core::{Link, Mode, Recipe, View};

use super::App;
use super::chart::{self, Chart};
use super::course::{LESSONS, Lesson};
use super::viewpoint::Viewpoint;
use crate::view::Area;
use crate::view::scene::galaxy::place_of;

impl App {
    /// Shows what a link says.
    pub(super) fn open(&mut self, text: &str) {
        let mut link = Link::read(text);
        let mut notices: Vec<String> = link.notices.iter().map(ToString::to_string).collect();
        match (Lesson::at(&link.view.staging), link.view.staging.lesson.clone()) {
            (Some((lesson, stop)), _) if link.recipe.is_none() => {
                link = lesson.open(stop, &link.view.staging).unwrap_or(link);
            }
            (None, Some(name)) => {
                let names: Vec<&str> = LESSONS.iter().map(|lesson| lesson.name.as_str()).collect();
                let stop = link.view.staging.stop.take().unwrap_or(1);
                notices.push(format!(
                    "There is no stop {stop} of a lesson “{name}”. The lessons are {}.",
                    names.join(", ")
                ));
                link.view.staging.lesson = None;
            }
            _ => {}
        }
        // Whoever was editing side B of a comparison goes on doing so.
        let edits_first = !self.edits_second_side();
        self.edit_side(true);
        let View { mode, step, mix, study, staging, .. } = link.view;
        self.go(link.recipe, View::new(mode, step));
        (self.mixes_algorithms, self.study, self.staging, self.notices) = (mix, study, staging, notices);
        self.edit_side(edits_first || mode != Mode::Compare);
    }

    /// Leaves the present world and game for another, or for the front page.
    pub(super) fn go(&mut self, recipe: Option<Recipe>, view: View) {
        // What was found in a vault is read on the way out of it.
        if self.vault_visit().is_none() {
            self.journey.iter_mut().for_each(|journey| journey.reading = None);
            self.notices.clear();
        }
        let left = std::mem::replace(&mut self.recipe, recipe);
        if left.as_ref().map(Recipe::generator) != self.recipe.as_ref().map(Recipe::generator) {
            self.swap_viewpoint(left);
            (self.world, self.easel.symbol) = (None, None);
        }
        self.backdrop = self.backdrop.take().filter(|_| self.recipe.is_none());
        self.chart = Chart::default();
        self.set_mode(if self.recipe.is_some() { view.mode } else { Mode::Workbench });
        self.timeline.step = view.step.filter(|_| self.has_timeline());
    }

    /// Keeps the view of the world that was `left`, and finds the one that the new world was left in.
    fn swap_viewpoint(&mut self, left: Option<Recipe>) {
        let kept = self.viewpoints_above.iter().find(|(recipe, _)| Some(recipe) == self.recipe.as_ref());
        let viewpoint =
            std::mem::replace(&mut self.viewpoint, kept.map_or_else(Viewpoint::default, |(_, kept)| *kept));
        if let Some(left) = left {
            self.viewpoints_above.retain(|(recipe, _)| recipe.generator() != left.generator());
            self.viewpoints_above.push((left, viewpoint));
        }
    }

    /// Goes on to a world that this one leads to. Whoever picks a planet wants to land on it.
    pub(super) fn travel(&mut self, recipe: Recipe) {
        let mode = if recipe.value("orbit").is_some() { Mode::Play } else { self.mode };
        self.go(Some(recipe), View::new(mode, None));
    }

    /// Travels to the star or planet that is searched for, pointed at or suggested.
    pub(super) fn visit(&mut self) {
        let inner = self
            .recipe
            .as_ref()
            .zip(self.chart.chosen())
            .and_then(|(recipe, number)| chart::inner_world(recipe, number));
        inner.into_iter().for_each(|inner| self.travel(inner));
    }

    /// The world that this one lies in.
    pub fn way_up(&self) -> Option<Recipe> {
        let recipe = self.recipe.as_ref()?;
        self.vault_visit()
            .map(|visit| visit.planet.clone())
            .or_else(|| Some(recipe.for_generator(recipe.generator().parent?)))
    }

    /// Goes up to the galaxy, and looks at what the clues have left of it.
    pub(super) fn open_map(&mut self) {
        let (Some(recipe), Some(journey)) = (&self.recipe, self.journey()) else { return };
        let galaxy = std::iter::successors(Some(recipe.generator()), |inner| inner.parent).last();
        let region = journey.expedition.region();
        self.go(galaxy.map(|galaxy| recipe.for_generator(galaxy)), View::new(Mode::Play, None));
        self.catch_up();
        let Some((world, Content::Galaxy(galaxy))) = self.world.as_ref().map(|world| (world, &world.content))
        else {
            return;
        };
        if let Some(region) = region {
            let circle =
                Area::around(DVec2::from(region.centre).as_vec2(), Vec2::splat(region.radius as f32));
            let stop = self
                .journey()
                .and_then(|journey| journey.next_stop(world))
                .map(|star| place_of(&galaxy.stars[star]));
            let both = stop.map_or(circle, |stop| circle.union(Area::around(stop, Vec2::ZERO)));
            self.viewpoint.look_at(both.grown(30.0 + 0.12 * both.size().y));
        }
    }

    pub(super) fn find_star(&mut self, name: &str) {
        let Some(Content::Galaxy(galaxy)) = self.world.as_ref().map(|world| world.shown()) else { return };
        self.notices.clear();
        self.chart.found = chart::find_star(galaxy, name).filter(|_| !name.trim().is_empty());
        match self.chart.found {
            Some(number) => {
                self.viewpoint.look_at(Area::around(place_of(&galaxy.stars[number]), Vec2::splat(110.0)))
            }
            None if name.trim().is_empty() => {}
            None => self.notices.push(format!("No star in this galaxy has “{}” in its name.", name.trim())),
        }
    }
}
