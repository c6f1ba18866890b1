//! The shape and the furniture of each kind of ruin.

use std::f64::consts::PI;

use crate::content::exploration::Furniture::{self, *};
use crate::content::exploration::Purpose;
use crate::{Point, Rect};

pub(super) struct Design {
    pub purpose: Purpose,
    /// The least. Its width is odd, so that it has a middle.
    pub size: Point,
    /// The roof's height as a share of the whole, from -1 at the left wall to 1 at the right.
    roof: fn(f64) -> f64,
    pub has_floors: bool,
    /// The large thing that it was built round, and what fills the rest.
    pub furniture: Option<[Furniture; 2]>,
    /// How many columns right of the middle that large thing stands.
    pub centrepiece_at: i32,
}

/// Those that hold a relic.
pub(super) const PURPOSES: [Purpose; 6] = {
    use Purpose::*;
    [Observatory, Farm, Shipyard, Tomb, Archive, Foundry]
};

static DESIGNS: [Design; 7] = [
    Design {
        purpose: Purpose::Observatory,
        size: Point::new(19, 14),
        // A dome on a low hall.
        roof: |across| 0.42 + 0.58 * (1.0 - across * across / 0.66).max(0.0).sqrt(),
        has_floors: false,
        furniture: Some([Telescope, Orrery]),
        centrepiece_at: 4,
    },
    Design {
        purpose: Purpose::Farm,
        size: Point::new(25, 10),
        // Three round glasshouses.
        roof: |across| 0.62 + 0.38 * libm::cos(1.5 * PI * across).abs().sqrt(),
        has_floors: false,
        furniture: Some([Silo, Planter]),
        centrepiece_at: 5,
    },
    Design {
        purpose: Purpose::Shipyard,
        size: Point::new(23, 15),
        // A gantry beside a hangar.
        roof: |across| if across < -0.55 { 1.0 } else { 0.8 - 0.18 * across * across },
        has_floors: false,
        furniture: Some([Ship, Crates]),
        centrepiece_at: 4,
    },
    Design {
        purpose: Purpose::Tomb,
        size: Point::new(23, 15),
        // A stepped pyramid.
        roof: |across| 1.0 - 0.15 * (4.6 * across.abs()).floor(),
        has_floors: true,
        furniture: Some([Statue, Coffin]),
        centrepiece_at: 4,
    },
    Design {
        purpose: Purpose::Archive,
        size: Point::new(15, 21),
        // A tower with a lantern.
        roof: |across| if across.abs() < 0.35 { 1.0 } else { 0.92 - 0.12 * across.abs() },
        has_floors: true,
        furniture: Some([Shelves, Shelves]),
        centrepiece_at: 4,
    },
    Design {
        purpose: Purpose::Foundry,
        size: Point::new(21, 16),
        // A saw-toothed roof and a chimney.
        roof: |across| match across {
            0.5..0.85 => 1.0,
            _ => 0.5 + 0.2 * (1.6 * across + 2.45).fract(),
        },
        has_floors: false,
        furniture: Some([Furnace, Crates]),
        centrepiece_at: 5,
    },
    Design {
        purpose: Purpose::Gatehouse,
        size: Point::new(15, 13),
        // A turret at each end.
        roof: |across| if across.abs() > 0.7 { 1.0 } else { 0.75 },
        has_floors: false,
        furniture: None,
        centrepiece_at: 0,
    },
];

pub(super) fn of(purpose: Purpose) -> &'static Design {
    &DESIGNS[purpose as usize]
}

/// The tiles that a ruin covers.
pub(super) struct Outline {
    pub area: Rect,
    /// For each column of the area, its first row.
    roofs: Vec<i32>,
}

impl Design {
    pub fn outline(&self, area: Rect, is_mirrored: bool) -> Outline {
        /// Room for a door.
        const LOWEST: i32 = 6;
        let reach = f64::from(area.width / 2) * if is_mirrored { -1.0 } else { 1.0 };
        let roof = |x: i32| {
            let share = (self.roof)(f64::from(x - area.centre().x) / reach);
            area.bottom() - ((share * f64::from(area.height)).round() as i32).max(LOWEST)
        };
        Outline { area, roofs: (area.x..area.right()).map(roof).collect() }
    }
}

impl Outline {
    /// The first row of column `x`, or of the nearest column that it has.
    pub fn roof(&self, x: i32) -> i32 {
        self.roofs[(x - self.area.x).clamp(0, self.area.width - 1) as usize]
    }

    pub fn contains(&self, tile: Point) -> bool {
        self.area.contains(tile) && tile.y >= self.roof(tile.x)
    }
}
