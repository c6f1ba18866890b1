//! The front page's shelves: the lessons, and a card for each generator with a picture that it drew.

use seedscope_core::{Recipe, Staging, generators};

use super::dom;
use super::picture::Picture;
use crate::app::lessons::{self, LESSONS};
use crate::jobs::Job;

const THUMBNAIL: Job = Job::Thumbnail([480, 320]);

#[derive(Default)]
pub struct Gallery {
    /// None until the front page is first seen, so that a link to a world does not wait for them.
    pictures: Vec<Picture>,
}

impl Gallery {
    pub fn build() -> Self {
        for generator in generators() {
            let card = dom::stamp(&dom::find("#gallery"), "gallery-card");
            for part in ["a", "img"] {
                dom::set(&dom::within(&card, part), "data-link", &Recipe::newest(generator).link());
            }
            dom::fill(
                &card,
                &[("small", generator.family.title()), ("h3", generator.title), ("p", generator.summary)],
            );
        }
        for list in dom::find_all(".lessons") {
            for lesson in LESSONS.iter() {
                let (card, mut staging) = (dom::stamp(&list, "lesson-card"), Staging::default());
                staging.lesson = Some(lesson.name.clone());
                dom::set(
                    &dom::within(&card, "a"),
                    "href",
                    &lessons::link(lesson, 0, &staging, None).unwrap_or_default(),
                );
                dom::fill(&card, &[("h3", &lesson.title), ("p", &lesson.summary)]);
            }
        }
        Self::default()
    }

    pub fn show(&mut self, is_on_show: bool) {
        if !is_on_show {
            for picture in &mut self.pictures {
                picture.postpone();
            }
            return;
        }
        if self.pictures.is_empty() {
            self.pictures = dom::find_all("img[data-world]").into_iter().map(Picture::new).collect();
        }
        for picture in &mut self.pictures {
            if let Some(recipe) = picture.unordered_world() {
                picture.order(&THUMBNAIL, &recipe);
            }
            picture.receive();
        }
    }
}
