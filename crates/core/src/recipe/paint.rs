//! Painting the cells of a grid parameter.
//!
//! A stroke turns one recipe into another, so what is painted is in the link like any other value.
//!
//! ```
//! use seedscope_core::content::Tile;
//! use seedscope_core::{Point, Recipe, paint};
//!
//! let recipe = Recipe::new("zones")?;
//! let (cell, wall) = (Point::new(20, 20), paint::brushes(&recipe)[0]);
//! let link = paint::stroke(&recipe, &[cell], wall)?.link();
//! let world = Recipe::from_link(&link)?.generate()?;
//! assert_eq!(world.tile_map().map(|map| map.tiles[cell]), Some(Tile::FixedWall));
//! # Ok::<(), seedscope_core::Error>(())
//! ```

pub use super::generator::Brush;
use crate::{Error, Grid, Point, Recipe};

/// The key of the parameter that holds what is painted. Set it to nothing to wipe that away.
pub const KEY: &str = "cells";

/// The brushes that make a difference to `recipe`. There are none if it cannot be painted.
pub fn brushes(recipe: &Recipe) -> &'static [Brush] {
    recipe.generator().painting.map_or(&[], |painting| (painting.brushes)(recipe))
}

/// `recipe` with `cells` painted. The first stroke starts from the input that the generator made
/// for itself. Cells outside the map are passed over.
pub fn stroke(recipe: &Recipe, cells: &[Point], brush: Brush) -> Result<Recipe, Error> {
    let mut canvas = match recipe.generator().painting {
        Some(painting) => (painting.canvas)(recipe),
        // Such a generator lacks the parameter too, and setting it says so.
        None => Grid::new(0, 0, ' '),
    };
    for cell in cells {
        if canvas.bounds().contains(*cell) {
            canvas[*cell] = brush.symbol;
        }
    }
    recipe.clone().with(KEY, &canvas.lines().join("\n"))
}
