//! The timeline under the world: its scrubber, its stages and the caption of the step on show.

use seedscope_core::Recipe;

use crate::app::{App, World};
use crate::web::browser::dom;

const INVITATION: &str = "Run the timeline, or drag along it, to watch this world being made.";

#[derive(Default)]
pub struct TimelineBar {
    recipes: Vec<Recipe>,
    has_no_world: bool,
    /// The position shown, whether the timeline was running, and whether a step was still being made.
    shown: Option<(usize, bool, bool)>,
}

impl TimelineBar {
    pub fn show(&mut self, app: &App) {
        let has_none = app.worlds().next().is_none() && app.session.failure().is_some();
        if std::mem::replace(&mut self.has_no_world, has_none) != has_none {
            dom::flag(&dom::find("#timeline"), "data-empty", has_none);
        }
        let Some(longest) = app.worlds().max_by_key(|world| world.recording.steps()) else { return };
        if !app.worlds().map(|world| &world.recipe).eq(&self.recipes) {
            self.recipes = app.worlds().map(|world| world.recipe.clone()).collect();
            self.shown = None;
            mark_stages(longest);
        }
        let steps = app.steps();
        let is_running = app.session.timeline.is_running;
        let position = app.session.timeline.position(steps);
        let now = (position, is_running, app.is_busy());
        if self.shown.replace(now) == Some(now) {
            return;
        }
        let mut spoken = format!("{position} of {steps}.");
        for (world, line) in app.worlds().zip(dom::find_all(".caption")) {
            let at_rest = if position < steps { "" } else { INVITATION };
            let caption = world.current_step().map_or(at_rest, |step| &step.caption);
            dom::fill(&line, &[("strong", world.stage().unwrap_or("Finished")), ("span", caption)]);
            spoken += &format!(" {caption}");
        }
        let scrubber = dom::find("#scrubber");
        dom::set(&scrubber, "max", &steps.to_string());
        dom::set_value(&scrubber, &position.to_string());
        dom::set_style(&scrubber, "--filled", &(position as f32 / steps.max(1) as f32).to_string());
        dom::set(&scrubber, "aria-valuetext", &spoken);
        dom::set_text(&dom::find("#counter"), &format!("{position} / {steps}"));
        dom::press("run", is_running);
        for (action, has_room) in [
            ("first", position > 0),
            ("back", position > 0),
            ("forward", position < steps),
            ("last", position < steps),
        ] {
            dom::enable(action, has_room);
        }
    }
}

/// Names the stages along the scrubber, each as wide as its share of the steps.
fn mark_stages(world: &World) {
    const MOST: usize = 40;
    let ruler = dom::find("#stages");
    let stages = world.recording.stages();
    let marks = dom::children(&ruler, stages.iter().map(|_| "span").filter(|_| stages.len() <= MOST));
    let ends = stages.iter().skip(1).map(|stage| stage.first).chain([world.recording.steps()]);
    for ((stage, end), mark) in stages.iter().zip(ends).zip(marks) {
        dom::set_text(&dom::children(&mark, ["span"].into_iter())[0], stage.name);
        dom::set_style(&mark, "flex-grow", &(end - stage.first).to_string());
    }
}
