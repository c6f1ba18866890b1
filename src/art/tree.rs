//! Paints a tree from its strokes.

use glam::Vec2;
use seedscope_core::content::Tree;
use seedscope_core::lsystem::Strokes;

use super::assets::named_ramp;
use super::colour::Ramp;
use super::{Colour, Image, TILE, scatter};

/// The radius of the largest bunch of leaves, in pixels.
const BUNCH: f32 = 5.0;

pub struct TreePicture {
    pub image: Image,
    /// Where in the image the trunk meets the ground.
    pub foot: Vec2,
}

pub fn paint(tree: &Tree, strokes: &Strokes, leaves: &Ramp) -> TreePicture {
    let pixels = |place: [f32; 2]| Vec2::from(place) * TILE as f32;
    let [min, max] = strokes.extent().map(pixels);
    let foot = (BUNCH + 3.0 - min).round();
    let size = max - min + 2.0 * (BUNCH + 3.0);
    let mut image = Image::new(size.x as i32, size.y as i32);

    let leaves = leaves.map(Colour::texel);
    // Sparse crowns get larger bunches, so that every species looks full.
    let bunch = (tree.height as f32 * 6.0 / (strokes.leaves.len() as f32 + 1.0).sqrt()).clamp(2.2, BUNCH);
    let foliage = |image: &mut Image, in_front: bool| {
        for (number, leaf) in (0..).zip(&strokes.leaves) {
            let luck = scatter(number, 0, tree.seed);
            if (luck < 0.5) == in_front {
                let centre = foot + pixels(*leaf);
                let radius = bunch * (0.7 + 0.3 * scatter(number, 1, tree.seed));
                let base = if in_front { 2.7 + 1.4 * (1.0 - centre.y / size.y) } else { 1.5 + luck };
                image.blot(centre, radius, |offset| {
                    leaves[((base - 0.5 * offset.x - 0.9 * offset.y) as usize).min(5)]
                });
            }
        }
    };
    foliage(&mut image, false);
    let bark = named_ramp(if tree.leafy { "bark" } else { "frozen-bark" }).map(Colour::texel);
    for (number, segment) in strokes.segments.iter().enumerate().rev() {
        // The trunk goes on a little way down, to meet ground that curves away.
        let (from, to) =
            (pixels(segment.from) + Vec2::Y * if number == 0 { 6.0 } else { 0.0 }, pixels(segment.to));
        let dabs = from.distance(to).ceil().max(1.0);
        let radius = (segment.thickness * TILE as f32 / 2.0).max(0.55);
        for dab in 0..=dabs as i32 {
            let shade = |offset: Vec2| if radius < 1.0 { 2 } else { (2.9 - 1.5 * offset.x) as usize };
            image.blot(foot + from.lerp(to, dab as f32 / dabs), radius, |offset| bark[shade(offset)]);
        }
    }
    foliage(&mut image, true);
    TreePicture { image, foot }
}
