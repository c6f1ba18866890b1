//! What is settled before the search begins: the cells that the user pins, and the ground.

use std::sync::Mutex;

use super::sample::Sample;
use super::{Settings, palette};
use crate::blocks::wfc::wave::{Contradiction, Wave};
use crate::recipe::generator::Brush;
use crate::{Error, Grid, Point, Recipe};

const FREE: char = '?';

pub(super) struct Pin {
    pub at: Point,
    /// A place in the sample's legend.
    pub colour: u8,
}

/// Rows may be short or missing. Pins outside the output are passed over, so that it can be resized.
pub(super) fn read(settings: &Settings, sample: &Sample) -> Result<Vec<Pin>, Error> {
    let mut pins = Vec::new();
    for (y, row) in (0..settings.height).zip(settings.cells.lines()) {
        for (x, symbol) in (0..settings.width).zip(row.chars()).filter(|(_, symbol)| *symbol != FREE) {
            match sample.legend.iter().position(|swatch| swatch.symbol == symbol) {
                Some(colour) => pins.push(Pin { at: Point::new(x, y), colour: colour as u8 }),
                None if symbol.is_whitespace() => {}
                None => {
                    let cause =
                        format!("{symbol:?} is pinned, but the sample has none; {FREE} leaves a cell free");
                    return Err(Error::BadText {
                        key: "cells",
                        line: y as usize + 1,
                        column: x as usize + 1,
                        cause,
                    });
                }
            }
        }
    }
    Ok(pins)
}

pub(super) fn hold(wave: &mut Wave, pins: &[Pin]) -> Result<(), Contradiction> {
    for pin in pins {
        let (place, within) = wave.place_over(pin.at);
        wave.restrict(place, &wave.patterns.such_that(|pattern| pattern.colour(within) == pin.colour))?;
        // One at a time, so that a contradiction turns up near the pin that causes it.
        wave.spread()?;
    }
    Ok(())
}

/// Lets the top row, the bottom row and those between have only patterns from the same part of the sample.
pub(super) fn hold_ground(wave: &mut Wave, height: i32) -> Result<(), Contradiction> {
    let [at_the_top, between, at_the_bottom] =
        [0, 1, 2].map(|part| wave.patterns.such_that(|pattern| pattern.found_at[part]));
    let bottom = height - wave.patterns.n;
    for (place, at) in wave.places.points().enumerate().filter(|(_, at)| at.y <= bottom) {
        let allowed = if at.y == 0 {
            &at_the_top
        } else if at.y < bottom {
            &between
        } else {
            &at_the_bottom
        };
        wave.restrict(place, allowed)?;
    }
    wave.spread()
}

/// A brush for each character of the sample, and one that takes pins out.
pub(super) fn brushes(recipe: &Recipe) -> &'static [Brush] {
    /// Brushes are handed out for good, so each different set is made once and kept.
    static KEPT: Mutex<Vec<&[Brush]>> = Mutex::new(Vec::new());
    let (Ok(sample), Ok(mut kept)) = (Sample::of(recipe), KEPT.lock()) else { return &[] };
    let pinnable = sample.legend.iter().filter(|swatch| swatch.symbol != FREE);
    let mut wanted: Vec<(char, String)> =
        pinnable.map(|swatch| (swatch.symbol, palette::name(swatch))).collect();
    wanted.push((FREE, "Unpin".to_owned()));
    let is_wanted = |set: &&[Brush]| {
        let own = set.iter().map(|brush| (brush.symbol, brush.label));
        own.eq(wanted.iter().map(|(symbol, label)| (*symbol, label.as_str())))
    };
    kept.iter().copied().find(is_wanted).unwrap_or_else(|| {
        let set =
            Vec::from_iter(wanted.into_iter().map(|(symbol, label)| Brush { symbol, label: label.leak() }))
                .leak();
        kept.push(set);
        set
    })
}

pub(super) fn canvas(recipe: &Recipe) -> Grid<char> {
    let settings = Settings::read(recipe);
    let mut canvas = Grid::new(settings.width, settings.height, FREE);
    for (y, row) in (0..settings.height).zip(settings.cells.lines()) {
        for (x, symbol) in (0..settings.width).zip(row.chars()) {
            canvas[Point::new(x, y)] = symbol;
        }
    }
    canvas
}
