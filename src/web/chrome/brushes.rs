//! The row of brushes above a world that can be painted.

use seedscope_core::paint::{self, Brush};

use crate::app::App;
use crate::web::browser::dom;
use crate::web::inbox::post;

#[derive(Default)]
pub struct Brushes {
    offered: &'static [Brush],
    chosen: Option<(Option<char>, usize)>,
}

impl Brushes {
    pub fn show(&mut self, app: &App) {
        let brushes = app.session.recipe.as_ref().map_or(&[][..], paint::brushes);
        if std::mem::replace(&mut self.offered, brushes) != brushes {
            dom::flag(&dom::find("#paint-tools"), "hidden", brushes.is_empty());
            let row = dom::find("#brushes");
            dom::clear(&row);
            for brush in brushes {
                dom::set(&dom::add(&row, "button", brush.label), "data-brush", &brush.symbol.to_string());
            }
            self.chosen = None;
            // The row takes room from the canvas, which must then be drawn again.
            post(|_| {});
        }
        if let Some(recipe) = app.session.recipe.as_ref().filter(|_| !brushes.is_empty()) {
            let is_bare = recipe.changed().all(|(param, _)| param.key != "cells");
            dom::set(&dom::find("#paint-tools [data-reset]"), "aria-disabled", &is_bare.to_string());
        }
        let symbol = app.session.brush().map(|brush| brush.symbol);
        let size = app.session.painter.size;
        if self.chosen.replace((symbol, size)) != Some((symbol, size)) {
            for button in dom::find_all("[data-brush]") {
                let own = button.get_attribute("data-brush").and_then(|text| text.chars().next());
                dom::set(&button, "aria-pressed", &(own == symbol).to_string());
            }
            dom::set_text(&dom::find("[data-action=brush-size]"), &format!("Size {}", size + 1));
            dom::flag(&dom::find("#glcanvas"), "data-painting", symbol.is_some());
        }
    }
}
