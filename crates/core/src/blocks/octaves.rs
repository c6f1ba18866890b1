//! One octave of noise over a whole map: value, Perlin or simplex.
//!
//! Idea: put something random on each post of a lattice and blend between the posts. Value noise
//! puts a height there. Perlin noise puts a slope, which hides the lattice better. Simplex noise
//! puts slopes on a lattice of triangles, so three posts do the work of four and no axis shows.
//!
//! Source: Broman et al. 2018, section 2.7, and Kulavuz 2020, section 2.1.4.
//!
//! Trade-off: for a seamless map the lattice repeats, so it must have a whole number of cells, and
//! the size of the bumps is rounded to fit.

use std::f32::consts::{PI, TAU};

use crate::{Grid, Point, Stream};

/// The height of an equilateral triangle with sides of 1.
const ROW_HEIGHT: f32 = 0.866;
/// How many directions a post's slope can have.
const DIRECTIONS: usize = 32;
/// These bring the heights to about -1 to 1.
const PERLIN_GAIN: f32 = 1.5;
const SIMPLEX_GAIN: f32 = 14.0;

/// How fast the ground rises at a post, to the right and downwards.
#[derive(Clone, Copy)]
struct Slope {
    right: f32,
    down: f32,
}

impl Slope {
    fn numbered(direction: usize) -> Self {
        let (right, down) = libm::sincosf(TAU * direction as f32 / DIRECTIONS as f32);
        Self { right, down }
    }

    /// The height of this slope at (`dx`, `dy`) from its post.
    #[inline(always)]
    fn rise(self, dx: f32, dy: f32) -> f32 {
        self.right * dx + self.down * dy
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Noise {
    /// With the weights of four posts in a row, for a place that is `t` of the way from the second to the third.
    Value(fn(t: f32) -> [f32; 4]),
    Perlin,
    Simplex,
}

pub(crate) fn linear(t: f32) -> [f32; 4] {
    [0.0, 1.0 - t, t, 0.0]
}

pub(crate) fn cosine(t: f32) -> [f32; 4] {
    // Half a wave of the cosine goes from 0 to 1, and is level at both ends.
    linear((1.0 - libm::cosf(PI * t)) / 2.0)
}

/// The Catmull-Rom spline, which passes each post at the slope between its neighbours.
pub(crate) fn cubic(t: f32) -> [f32; 4] {
    // The curve is the same from either end, so the last two weights are the first two with `u` for `t`.
    let u = 1.0 - t;
    let before = -0.5 * t * u * u;
    let from = 1.0 + t * t * (1.5 * t - 2.5);
    let to = 1.0 + u * u * (1.5 * u - 2.5);
    let after = -0.5 * u * t * t;
    [before, from, to, after]
}

/// The map that noise is wanted for.
#[derive(Clone, Copy)]
pub(crate) struct Sheet {
    pub width: i32,
    pub height: i32,
    pub seamless: bool,
}

impl Sheet {
    /// Heights from about -1 to 1, with `bumps` cells of the lattice along the map's longer side.
    pub fn octave(self, noise: Noise, bumps: f32, stream: &mut Stream) -> Grid<f32> {
        // A lattice that is finer than the map would show nothing new.
        let pitch = (self.width.max(self.height) as f32 / bumps).max(1.0);
        // Rows of triangles are closer, and every other one is shifted, so they repeat in pairs.
        let has_triangles = matches!(noise, Noise::Simplex);
        let row_pitch = if has_triangles { pitch * ROW_HEIGHT } else { pitch };
        let rows_repeat = if has_triangles { 2.0 } else { 1.0 };
        let columns = Axis::new(self.width, pitch, self.seamless.then_some(1.0), stream);
        let rows = Axis::new(self.height, row_pitch, self.seamless.then_some(rows_repeat), stream);
        let salt = stream.bits();
        let luck = Grid::from_fn(columns.posts, rows.posts, |post| {
            luck_at(Point::new(post.x % columns.period, post.y % rows.period), salt)
        });
        let slopes = || {
            let directions: [Slope; DIRECTIONS] = std::array::from_fn(Slope::numbered);
            // Luck runs from -1 to 1, so each half of that gets half of the directions.
            luck.map(|luck| directions[((luck + 1.0) * (DIRECTIONS / 2) as f32) as usize % DIRECTIONS])
        };
        let place = |cell: Point| (columns.places[cell.x as usize], rows.places[cell.y as usize]);
        match noise {
            Noise::Value(weights) => value(&luck, &columns.places, &rows.places, weights),
            Noise::Perlin => {
                let slopes = slopes();
                Grid::from_fn(self.width, self.height, |cell| perlin(&slopes, place(cell)))
            }
            Noise::Simplex => {
                let slopes = slopes();
                let mut heights = Grid::new(self.width, self.height, 0.0);
                for (row, y) in heights.cells_mut().chunks_mut(columns.places.len()).zip(&rows.places) {
                    simplex(&slopes, &columns.places, *y, row);
                }
                heights
            }
        }
    }
}

/// How the map's columns or rows lie on the lattice.
struct Axis {
    places: Vec<f32>,
    posts: i32,
    /// After how many posts the lattice repeats.
    period: i32,
}

impl Axis {
    /// With a `unit`, the lattice repeats with the map, after a multiple of that many posts.
    fn new(length: i32, pitch: f32, unit: Option<f32>, stream: &mut Stream) -> Self {
        /// Enough for the shift below, and for the posts that a blend reads beyond a place.
        const SPARE_POSTS: i32 = 6;
        let spans = length as f32 / pitch;
        let spans = unit.map_or(spans, |unit| (spans / unit).round().max(1.0) * unit);
        // A shift keeps the posts of different octaves, where slopes give a height of 0, from lining up.
        let first = stream.uniform(1.0, 2.0) as f32;
        let places = (0..length).map(|cell| first + spans * cell as f32 / length as f32).collect();
        Self { places, posts: spans as i32 + SPARE_POSTS, period: unit.map_or(i32::MAX, |_| spans as i32) }
    }
}

/// A number from -1 to 1 for a post. It does not depend on the lattice's size, so a slider that
/// changes the size zooms the landscape instead of making another.
pub(crate) fn luck_at(post: Point, salt: u64) -> f32 {
    /// The constants of SplitMix64. A product carries each bit upwards, and a shift brings it down again.
    const MIXERS: [u64; 3] = [0x9E37_79B9_7F4A_7C15, 0xBF58_476D_1CE4_E5B9, 0x94D0_49BB_1331_11EB];
    /// As many as an `f32` holds exactly.
    const KEPT_BITS: u32 = 24;
    let mut bits = salt ^ (((post.x as u64) << 32) | post.y as u64);
    for mixer in MIXERS {
        bits = (bits ^ (bits >> 31)).wrapping_mul(mixer);
    }
    let top_bits = bits >> (u64::BITS - KEPT_BITS);
    let from_0_to_2 = top_bits as f32 / (1 << (KEPT_BITS - 1)) as f32;
    from_0_to_2 - 1.0
}

/// The post before a positive place, and how far past it the place is.
fn split(place: f32) -> (i32, f32) {
    (place as i32, place - place as i32 as f32)
}

/// Blends along each row of posts, and then between those rows.
fn value(posts: &Grid<f32>, columns: &[f32], rows: &[f32], weights: fn(f32) -> [f32; 4]) -> Grid<f32> {
    // For each place, the first of the four posts round it, and their weights.
    let taps = |places: &[f32]| -> Vec<_> {
        places.iter().map(|place| split(*place)).map(|(post, t)| (post - 1, weights(t))).collect()
    };
    let columns = taps(columns);
    let rows = taps(rows);
    let blend = |grid: &Grid<f32>, first: Point, step: Point, [a, b, c, d]: [f32; 4]| {
        a * grid[first] + b * grid[first + step] + c * grid[first + step * 2] + d * grid[first + step * 3]
    };
    let stretched = Grid::from_fn(columns.len() as i32, posts.height(), |cell| {
        let (first, weights) = columns[cell.x as usize];
        blend(posts, Point::new(first, cell.y), Point::new(1, 0), weights)
    });
    Grid::from_fn(columns.len() as i32, rows.len() as i32, |cell| {
        let (first, weights) = rows[cell.y as usize];
        blend(&stretched, Point::new(cell.x, first), Point::new(0, 1), weights)
    })
}

fn perlin(slopes: &Grid<Slope>, (x, y): (f32, f32)) -> f32 {
    let (column, x) = split(x);
    let (row, y) = split(y);
    let rise = |right: i32, down: i32| {
        let slope = slopes[Point::new(column + right, row + down)];
        slope.rise(x - right as f32, y - down as f32)
    };
    // Perlin's 6t⁵ - 15t⁴ + 10t³ goes from 0 to 1 with no slope or curvature at either end, so no seam shows.
    let fade = |from: f32, to: f32, t: f32| from + (to - from) * t * t * t * (t * (6.0 * t - 15.0) + 10.0);
    let upper = fade(rise(0, 0), rise(1, 0), x);
    let lower = fade(rise(0, 1), rise(1, 1), x);
    PERLIN_GAIN * fade(upper, lower, y)
}

/// Fills in one row of `heights`. It walks along the lattice, so each post is looked up once.
fn simplex(slopes: &Grid<Slope>, places: &[f32], y: f32, heights: &mut [f32]) {
    let (row, down) = split(y);
    let post = |column: i32, row: i32| {
        // Each row of posts lies half a step further left than the one above.
        let slope = slopes[Point::new(column - (row + 1) / 2, row)];
        let post_x = column as f32 - row as f32 / 2.0;
        let dy = (y - row as f32) * ROW_HEIGHT;
        move |x: f32| {
            let dx = x - post_x;
            // A post's pull ends at the far sides of its triangles.
            let pull = ROW_HEIGHT * ROW_HEIGHT - dx * dx - dy * dy;
            // The same as `max(0.0)`, which in WebAssembly is a call.
            let pull = (pull + pull.abs()) * 0.5;
            (pull * pull) * (pull * pull) * slope.rise(dx, dy)
        }
    };
    // Shearing turns pairs of triangles into squares, which are easy to find.
    let (mut column, _) = split(places[0] + y / 2.0);
    let mut cell = 0;
    let mut top_left = post(column, row);
    let mut bottom_left = post(column, row + 1);
    while cell < places.len() {
        let top_right = post(column + 1, row);
        let bottom_right = post(column + 1, row + 1);
        let along = |x: f32| x + y / 2.0 - column as f32;
        // First the triangle below the square's diagonal, and then the one above it.
        while let Some(&x) = places.get(cell).filter(|x| along(**x) <= down) {
            heights[cell] = SIMPLEX_GAIN * (top_left(x) + bottom_left(x) + bottom_right(x));
            cell += 1;
        }
        while let Some(&x) = places.get(cell).filter(|x| along(**x) < 1.0) {
            heights[cell] = SIMPLEX_GAIN * (top_left(x) + top_right(x) + bottom_right(x));
            cell += 1;
        }
        top_left = top_right;
        bottom_left = bottom_right;
        column += 1;
    }
}

/// Adds `layer`, times `amplitude`, to `sum`.
pub(crate) fn add(sum: &mut Grid<f32>, layer: &Grid<f32>, amplitude: f32) {
    for (sum, height) in sum.cells_mut().iter_mut().zip(layer.cells()) {
        *sum += amplitude * height;
    }
}

/// The lowest and the highest of `heights`.
pub(crate) fn range(heights: &Grid<f32>) -> [f32; 2] {
    let mut low = f32::MAX;
    let mut high = f32::MIN;
    for &height in heights.cells() {
        low = if height < low { height } else { low };
        high = if height > high { height } else { high };
    }
    [low, high]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Seed;

    #[test]
    fn every_blend_passes_through_its_posts_and_keeps_a_flat_line_flat() {
        for weights in [linear, cosine, cubic] {
            assert_eq!((weights(0.0), weights(1.0)), ([0.0, 1.0, 0.0, 0.0], [0.0, 0.0, 1.0, 0.0]));
            assert!((weights(0.3).iter().sum::<f32>() - 1.0).abs() < 1e-6);
        }
    }

    #[test]
    fn every_noise_fills_its_range_without_a_jump_even_at_the_seams() {
        for noise in [Noise::Value(linear), Noise::Value(cubic), Noise::Perlin, Noise::Simplex] {
            let sheet = Sheet { width: 301, height: 203, seamless: true };
            let heights = sheet.octave(noise, 5.3, &mut Seed::default().streams().stage("test"));
            let [low, high] = range(&heights);
            assert!((-1.4..-0.5).contains(&low) && (0.5..1.4).contains(&high), "{low} to {high}");
            for cell in heights.bounds().points() {
                let next = Point::new((cell.x + 1) % 301, (cell.y + 1) % 203);
                assert!((heights[cell] - heights[next]).abs() < 0.14, "a jump at {cell:?}");
            }
        }
    }
}
