//! Light inside a planet: sunlight that spills into cave mouths, and the Rover's lamp.

use glam::{Vec2, Vec3};
use seedscope_core::content::Tile;
use seedscope_core::{Grid, Point, Rect};
use seedscope_play::{centre_of, sight};

/// How far outside the view a light can be and still matter.
const SPILL: i32 = 10;
const LAMP_REACH: f32 = 15.0;
const GLOOM: Vec3 = Vec3::new(0.13, 0.13, 0.2);

/// The light on the tiles round a view.
pub struct Lamplight {
    corner: Point,
    spilled: Grid<Vec3>,
}

impl Lamplight {
    /// Spreads the light that each tile gives off, as told by `shine`, through air and a little way into rock.
    pub fn spread(tiles: &Grid<Tile>, view: Rect, shine: impl Fn(Point) -> Vec3) -> Self {
        let area = view.shrunk(-SPILL).overlap(tiles.bounds());
        let corner = Point::new(area.x, area.y);
        let mut spilled = Grid::from_fn(area.width, area.height, |cell| shine(corner + cell));
        let kept =
            Grid::from_fn(
                area.width,
                area.height,
                |cell| if tiles[corner + cell].is_solid() { 0.74 } else { 0.88 },
            );
        // Sweeping down and to the right and then back carries light round one corner at least.
        for direction in [1, -1, 1] {
            for row in 0..area.height {
                for column in 0..area.width {
                    let cell = if direction > 0 {
                        Point::new(column, row)
                    } else {
                        Point::new(area.width - 1 - column, area.height - 1 - row)
                    };
                    for from in [cell - Point::new(direction, 0), cell - Point::new(0, direction)] {
                        if let Some(light) = spilled.get(from) {
                            spilled[cell] = spilled[cell].max(light * kept[from]);
                        }
                    }
                }
            }
        }
        Self { corner, spilled }
    }

    /// All the light on `tile`, with a lamp at `lamp` that throws more to the side that it faces.
    pub fn on(&self, tile: Point, tiles: &Grid<Tile>, lamp: Vec2, facing: f32) -> Vec3 {
        let inside = Point::new(tile.x.clamp(0, tiles.width() - 1), tile.y.clamp(0, tiles.height() - 1));
        let spilled = self.spilled.get(inside - self.corner).unwrap_or_default().max(GLOOM);
        let offset = centre_of(tile) - lamp;
        let reach = LAMP_REACH * (0.82 + 0.18 * offset.normalize_or_zero().x * facing);
        let mut beam = 1.0 - offset.length() / reach;
        if beam <= 0.0 {
            return spilled;
        }
        let is_in_the_way =
            |passed: &Point| *passed != tile && tiles.get(*passed).is_some_and(Tile::is_solid);
        beam *= 0.62_f32.powi(sight::tiles_along(lamp, centre_of(tile)).filter(is_in_the_way).count() as i32);
        // Where it is already day, the lamp adds next to nothing.
        spilled + Vec3::new(1.5, 1.38, 1.12) * beam * (1.0 - spilled.min_element()).max(0.0)
    }
}
