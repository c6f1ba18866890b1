//! The timeline under the world: its scrubber, its stages and the caption of the step on show.

use seedscope_core::Recipe;

use super::dom;
use crate::app::{App, World};

#[derive(Default)]
pub struct TimelineBar {
    recipe: Option<Recipe>,
    /// The position shown, and whether the timeline was running.
    shown: Option<(usize, bool)>,
}

impl TimelineBar {
    pub fn show(&mut self, app: &App) {
        let Some(world) = &app.world else { return };
        if self.recipe.as_ref() != Some(&world.recipe) {
            (self.recipe, self.shown) = (Some(world.recipe.clone()), None);
            mark_stages(world);
        }
        let (steps, is_running) = (app.steps(), app.timeline.is_running);
        let position = app.timeline.position(steps);
        if self.shown.replace((position, is_running)) == Some((position, is_running)) {
            return;
        }
        let stage =
            world.recording.stages().iter().rfind(|stage| world.step.is_some_and(|step| stage.first <= step));
        let caption = world
            .current_step()
            .map_or("Run the timeline, or drag along it, to watch this world being made.", |step| {
                &step.caption
            });
        let scrubber = dom::find("#scrubber");
        dom::set(&scrubber, "max", &steps.to_string());
        dom::set_value(&scrubber, &position.to_string());
        dom::set_style(&scrubber, "--filled", &(position as f32 / steps.max(1) as f32).to_string());
        dom::set(&scrubber, "aria-valuetext", &format!("{position} of {steps}. {caption}"));
        dom::set_text(&dom::find("#stage-name"), stage.map_or("Finished", |stage| stage.name));
        dom::set_text(&dom::find("#caption"), caption);
        dom::set_text(&dom::find("#counter"), &format!("{position} / {steps}"));
        dom::set(&dom::find("[data-action=run]"), "aria-pressed", &is_running.to_string());
    }
}

/// Names the stages along the scrubber, each as wide as its share of the steps.
fn mark_stages(world: &World) {
    const MOST: usize = 40;
    let (ruler, stages) = (dom::find("#stages"), world.recording.stages());
    dom::clear(&ruler);
    let ends = stages.iter().skip(1).map(|stage| stage.first).chain([world.recording.steps()]);
    for (stage, end) in stages.iter().zip(ends).filter(|_| stages.len() <= MOST) {
        let mark = dom::add(&ruler, "span", "");
        dom::add(&mark, "span", stage.name);
        dom::set_style(&mark, "flex-grow", &(end - stage.first).to_string());
    }
}
