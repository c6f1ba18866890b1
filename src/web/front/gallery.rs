//! The front page's pictures, which the generators draw for their own cards.

use crate::jobs::Job;
use crate::web::browser::dom;
use crate::web::browser::picture::Picture;

const THUMBNAIL: Job = Job::Thumbnail([480, 320]);

#[derive(Default)]
pub struct Gallery {
    /// None until the front page is first seen, so that a link to a world does not wait for them.
    pictures: Vec<Picture>,
}

impl Gallery {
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
