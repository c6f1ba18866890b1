//! Height profiles: a line of hills, from fractal noise or from midpoint displacement.
//!
//! Idea: add up several layers (octaves) of bumps, each half as wide as the last and lower by a
//! constant factor. The first gives the hills and the later ones the rocks on them.
//!
//! Source: Broman et al. 2018, sections 2.7 and 4.3.3.
//!
//! Trade-off: cheap and endless, but there is one height for each column, so no overhangs.

use noise::{NoiseFn, Perlin};

use crate::basics::choice::choices;
use crate::{Stream, Streams};

choices! {
    /// How an octave's bumps are made.
    pub(crate) enum Method {
        Midpoint = ("midpoint", "Midpoint displacement"),
        Value = ("value", "Value noise"),
        Perlin = ("perlin", "Perlin noise"),
    }
}

/// Perlin noise is 0 at whole numbers, so it is read this far off them.
const OFFSET_X: f64 = 0.37;
const OFFSET_Y: f64 = 0.61;

/// Octave `number` (from 0) of a profile with `hills` bumps in its first: a height from about -1 to
/// 1 for each of `width` columns. Its last column leads back into its first, so it can be repeated.
pub(crate) fn octave(method: Method, hills: u32, number: u32, width: usize, streams: Streams) -> Vec<f64> {
    let mut stream = streams.nested("octave", number).stage("heights");
    let spans = (hills * 2_u32.pow(number)) as usize;
    let positions = (0..width).map(|column| column as f64 * spans as f64 / width as f64);
    if method == Method::Perlin {
        let perlin = Perlin::new(stream.bits() as u32);
        // Going round a circle makes the ends meet.
        let radius = spans as f64 / std::f64::consts::TAU;
        let height = |position: f64| {
            let (sin, cos) = libm::sincos(position / radius);
            perlin.get([radius * cos + OFFSET_X, radius * sin + OFFSET_Y])
        };
        return positions.map(height).collect();
    }
    let mut posts: Vec<f64> = (0..spans).map(|_| stream.uniform(-1.0, 1.0)).collect();
    if method == Method::Midpoint && number > 0 {
        // The ends of the last octave's spans stay where they are; only the midpoints move.
        for post in posts.iter_mut().step_by(2) {
            *post = 0.0;
        }
    }
    let height = |position: f64| {
        let span = position as usize;
        let along = position.fract();
        // 3t² - 2t³ goes from 0 to 1 and is level at both ends, which rounds the corners off.
        let eased = if method == Method::Value { along * along * (3.0 - 2.0 * along) } else { along };
        posts[span % spans] * (1.0 - eased) + posts[(span + 1) % spans] * eased
    };
    positions.map(height).collect()
}

/// Smooth noise over a plane, for what one height in each column cannot express.
pub(crate) struct Field {
    perlin: Perlin,
    frequencies: [f64; 2],
}

impl Field {
    /// Noise whose bumps are about `size` wide and high.
    pub fn new(size: [f64; 2], stream: &mut Stream) -> Self {
        Self { perlin: Perlin::new(stream.bits() as u32), frequencies: size.map(f64::recip) }
    }

    /// From about -1 to 1.
    pub fn at(&self, x: f64, y: f64) -> f64 {
        self.perlin.get([x * self.frequencies[0] + OFFSET_X, y * self.frequencies[1] + OFFSET_Y])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Seed;

    const METHODS: [Method; 3] = [Method::Midpoint, Method::Value, Method::Perlin];

    #[test]
    fn profiles_have_relief_and_no_jump_even_at_the_seam() {
        for method in METHODS {
            let heights = octave(method, 5, 1, 1000, Seed::default().streams());
            let spread = heights.iter().fold(0.0_f64, |most, height| most.max((height - heights[0]).abs()));
            assert!(spread > 0.3, "{method:?} is flat");
            assert!(
                (0..1000).all(|x| (heights[x] - heights[(x + 1) % 1000]).abs() < 0.05),
                "{method:?} jumps"
            );
        }
    }

    #[test]
    fn midpoint_displacement_leaves_earlier_points_alone() {
        let heights = octave(Method::Midpoint, 2, 1, 8, Seed::default().streams());
        assert_eq!((heights[0], heights[4]), (0.0, 0.0));
        assert!(heights[2] != 0.0 && heights[1] == heights[2] / 2.0);
    }
}
