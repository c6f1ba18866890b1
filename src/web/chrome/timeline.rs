//! The timeline under the world: its scrubber, its stages and the caption of the step on show.

use seedscope_core::Recipe;

use super::ruler::Ruler;
pub use super::ruler::listen;
use crate::app::App;
use crate::web::browser::dom;

const INVITATION: &str = "Run the timeline, or drag along it, to watch this world being made.";

#[derive(Default)]
pub struct TimelineBar {
    recipes: Vec<Recipe>,
    ruler: Ruler,
    has_no_world: bool,
    /// The position shown, whether the timeline was running, and whether a step was still being made.
    shown: Option<(usize, bool, bool)>,
}

impl TimelineBar {
    pub fn show(&mut self, app: &App) {
        let has_none =
            app.worlds().next().is_none() && (app.session.failure().is_some() || app.awaits_consent());
        if std::mem::replace(&mut self.has_no_world, has_none) != has_none {
            dom::flag(&dom::find("#timeline"), "data-empty", has_none);
        }
        let Some(longest) = app.longest_world() else { return };
        if !app.worlds().map(|world| &world.recipe).eq(&self.recipes) {
            self.recipes = app.worlds().map(|world| world.recipe.clone()).collect();
            self.shown = None;
            self.ruler.lay_out(longest);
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
            let stage = world.stage().map_or("Finished", |stage| stage.name);
            dom::fill(&line, &[("strong", stage), ("span", caption)]);
            spoken += &format!(" {caption}");
        }
        let scrubber = dom::find("#scrubber");
        dom::set(&scrubber, "max", &steps.to_string());
        dom::set_value(&scrubber, &position.to_string());
        self.ruler.show(position);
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
