//! A picture of a world as the page has it on show: at its step, with its overlays and its solution.

use std::error::Error;

use seedscope_core::content::{Content, Overlay};
use seedscope_core::internal::{exports, recordings};
use seedscope_core::{Link, Recipe, View};

use crate::art::png;
use crate::view::overlays::{self, Marks};
use crate::view::raster;

pub struct Still {
    recipe: Recipe,
    content: Content,
    overlays: Vec<Overlay>,
    /// It leads back to this very picture.
    link: String,
}

impl Still {
    pub fn of(recipe: &Recipe, view: &View) -> Result<Self, seedscope_core::Error> {
        let (finished, recording) = recordings::record_attempt(recipe, view.step)?;
        let (content, mut overlays) = match view.step.and_then(|step| recording.step(step)) {
            Some(step) => (step.content.clone(), step.overlays.clone()),
            None => {
                let overlays = overlays::on_finished(&finished, &recording, view.shows_solution);
                (finished, overlays)
            }
        };
        if view.staging.hides_overlays {
            overlays.clear();
        }
        Ok(Self { recipe: recipe.clone(), content, overlays, link: Link::write(recipe, view) })
    }

    pub fn png(&self) -> Result<Vec<u8>, Box<dyn Error>> {
        Ok(png::opaque(&raster::portrait(&self.content, &Marks::new(&self.overlays)), Some(&self.link))?)
    }

    pub fn svg(&self) -> Vec<u8> {
        exports::marked_svg(&self.recipe, &self.content, &self.overlays, &self.link).into_bytes()
    }
}
