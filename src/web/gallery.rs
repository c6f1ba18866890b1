//! The front page's gallery: a card for each generator, with a picture that it drew itself.

use glam::Vec2;
use seedscope_core::{Generator, Recipe, generators};
use web_sys::{Blob, BlobPropertyBag, Url};

use super::dom;
use crate::view::raster;

const THUMBNAIL: Vec2 = Vec2::new(480.0, 320.0);

pub struct Gallery {
    /// Those that have no picture yet, the next one last.
    unpainted: Vec<&'static Generator>,
}

impl Gallery {
    pub fn build() -> Self {
        let list = dom::find("#gallery");
        for generator in generators() {
            let card = dom::stamp(&list, "gallery-card");
            dom::set(&dom::within(&card, "a"), "href", &Recipe::of(generator).link());
            dom::set(&dom::within(&card, "img"), "data-thumbnail", generator.id);
            for (part, text) in
                [("small", generator.family.title()), ("h3", generator.title), ("p", generator.summary)]
            {
                dom::set_text(&dom::within(&card, part), text);
            }
        }
        Self { unpainted: generators().iter().rev().copied().collect() }
    }

    /// Paints one picture, so that no frame takes long. Returns whether any are left.
    pub fn paint_next(&mut self) -> bool {
        if let Some(generator) = self.unpainted.pop()
            && let Some(url) = picture_url(generator)
        {
            for image in dom::find_all(&format!("[data-thumbnail='{}']", generator.id)) {
                dom::set(&image, "src", &url);
            }
        }
        !self.unpainted.is_empty()
    }
}

fn picture_url(generator: &'static Generator) -> Option<String> {
    let png = raster::thumbnail(&Recipe::of(generator).generate().ok()?, THUMBNAIL).to_png().ok()?;
    let options = BlobPropertyBag::new();
    options.set_type("image/png");
    let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(&png[..]));
    Url::create_object_url_with_blob(&Blob::new_with_u8_array_sequence_and_options(&parts, &options).ok()?)
        .ok()
}
