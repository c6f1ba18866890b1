//! The atlas: a picture of each planet and species that was found, which opens that planet on the workbench.

use std::collections::VecDeque;

use seedscope_core::Recipe;

use crate::app::{App, atlas};
use crate::jobs::Job;
use crate::web::browser::dom;
use crate::web::browser::picture::Picture;

const PLANET: Job = Job::Thumbnail([240, 180]);
/// So that the workers are soon free again once the atlas is closed.
const MOST_AT_ONCE: usize = 4;

#[derive(Default)]
pub struct Atlas {
    is_laid_out: bool,
    ordered: Vec<Picture>,
    unordered: VecDeque<(Picture, Job, Recipe)>,
}

impl Atlas {
    pub fn show(&mut self, app: &App) {
        if !dom::find("#atlas").has_attribute("open") {
            *self = Self::default();
            return;
        }
        if !std::mem::replace(&mut self.is_laid_out, true) {
            self.lay_out(app);
        }
        self.ordered.iter_mut().for_each(Picture::receive);
        while self.ordered.iter().filter(|picture| picture.is_awaited()).count() < MOST_AT_ONCE
            && let Some((mut picture, job, planet)) = self.unordered.pop_front()
        {
            picture.order(&job, &planet);
            self.ordered.push(picture);
        }
    }

    fn lay_out(&mut self, app: &App) {
        let pages = dom::find("#atlas-pages");
        dom::clear(&pages);
        for chapter in atlas::chapters(&app.session.saves) {
            dom::add(&pages, "h3", &format!("The galaxy “{}”", chapter.seed));
            let list = dom::add(&pages, "ul", "");
            for plate in chapter.plates {
                let item = dom::stamp(&list, "plate");
                dom::fill(&item, &[("strong", &plate.name), ("span", &plate.detail)]);
                dom::set(&dom::within(&item, "a"), "href", &plate.planet.link());
                let job = plate.species.map_or(PLANET, Job::Species);
                self.unordered.push_back((Picture::new(dom::within(&item, "img")), job, plate.planet));
            }
        }
    }
}
