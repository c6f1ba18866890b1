//! The front page's gallery: a card for each generator, with a picture that it drew itself.

use glam::Vec2;
use seedscope_core::{Recipe, generators};
use web_sys::{Blob, BlobPropertyBag, Element, Url};

use super::dom;
use crate::view::raster;

const THUMBNAIL: Vec2 = Vec2::new(480.0, 320.0);

pub struct Gallery {
    /// The images that have no picture yet, the next one last. Each names its world in `data-world`.
    unpainted: Vec<Element>,
}

impl Gallery {
    pub fn build() -> Self {
        let list = dom::find("#gallery");
        for generator in generators() {
            let card = dom::stamp(&list, "gallery-card");
            dom::set(&dom::within(&card, "a"), "href", &Recipe::of(generator).link());
            dom::set(&dom::within(&card, "img"), "data-world", &Recipe::of(generator).link());
            for (part, text) in
                [("small", generator.family.title()), ("h3", generator.title), ("p", generator.summary)]
            {
                dom::set_text(&dom::within(&card, part), text);
            }
        }
        Self { unpainted: dom::find_all("img[data-world]").into_iter().rev().collect() }
    }

    /// Paints one picture, so that no frame takes long. Returns whether any are left.
    pub fn paint_next(&mut self) -> bool {
        if let Some(image) = self.unpainted.pop()
            && let Some(url) = image.get_attribute("data-world").and_then(|link| picture_url(&link))
        {
            dom::set(&image, "src", &url);
        }
        !self.unpainted.is_empty()
    }
}

fn picture_url(link: &str) -> Option<String> {
    let png = raster::thumbnail(&Recipe::from_link(link).ok()?.generate().ok()?, THUMBNAIL).to_png().ok()?;
    let options = BlobPropertyBag::new();
    options.set_type("image/png");
    let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(&png[..]));
    Url::create_object_url_with_blob(&Blob::new_with_u8_array_sequence_and_options(&parts, &options).ok()?)
        .ok()
}
