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

use crate::generators::labs::{elements, zones};
use crate::{Error, Grid, Point, Recipe};

/// The key of the parameter that holds what is painted. Set it to nothing to wipe that away.
pub const KEY: &str = "cells";

/// Something to paint with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Brush {
    /// The character that it puts in the grid.
    pub symbol: char,
    /// Its name on the page.
    pub label: &'static str,
}

/// The brushes that make a difference to `recipe`. There are none if it cannot be painted.
pub fn brushes(recipe: &Recipe) -> &'static [Brush] {
    match recipe.generator().id {
        "zones" => zones::brushes(recipe),
        "elements" => elements::BRUSHES,
        _ => &[],
    }
}

/// `recipe` with `cells` painted. The first stroke starts from the input that the generator made
/// for itself. Cells outside the map are passed over.
pub fn stroke(recipe: &Recipe, cells: &[Point], brush: Brush) -> Result<Recipe, Error> {
    let mut canvas = match recipe.generator().id {
        "zones" => zones::canvas(recipe),
        "elements" => elements::canvas(recipe),
        // No other generator has the parameter, and setting it says so.
        _ => Grid::new(0, 0, ' '),
    };
    for cell in cells {
        if canvas.bounds().contains(*cell) {
            canvas[*cell] = brush.symbol;
        }
    }
    recipe.clone().with(KEY, &canvas.lines().join("\n"))
}
