//! Paints an animal from its few numbers: a spine of varying girth, limbs to suit its body, and markings.

use std::f32::consts::PI;

use glam::Vec2;
use seedscope_core::internal::exploration::{Body, Habit, Lifeform};

use super::colour::{Ramp, ramp};
use super::{Colour, Image, TILE, scatter};

/// Two frames of its gait. It faces right, and its body is in the middle of the image.
pub fn paint(lifeform: &Lifeform) -> [Image; 2] {
    [-1.0, 1.0].map(|swing| {
        let length = lifeform.length as f32 * TILE as f32;
        let side = (1.7 * length) as i32 + 6;
        let mut painter = Painter {
            image: Image::new(side, side),
            centre: Vec2::splat(side as f32 / 2.0),
            skin: ramp(lifeform.hue as f32, 0.7, 0.56),
            trim: ramp(lifeform.hue as f32 + 50.0 + 80.0 * scatter(0, 0, lifeform.seed), 0.85, 0.7),
            lifeform,
            length,
        };
        painter.limbs(swing);
        painter.body();
        painter.face();
        outlined(&painter.image)
    })
}

/// The colour of its light.
pub fn glow(lifeform: &Lifeform) -> Colour {
    Colour::hsl(lifeform.hue as f32, 0.9, 0.62)
}

struct Painter<'a> {
    image: Image,
    centre: Vec2,
    skin: Ramp,
    trim: Ramp,
    lifeform: &'a Lifeform,
    /// In pixels. All other lengths are shares of it.
    length: f32,
}

impl Painter<'_> {
    fn luck(&self, salt: i32) -> f32 {
        scatter(salt, 1, self.lifeform.seed)
    }

    /// The middle of the body and its radius, from the tail at 0 to the nose at 1.
    fn spine(&self, along: f32) -> (Vec2, f32) {
        let hump = 0.25 + 0.4 * self.luck(0);
        let neck = self.luck(1);
        let belly = (1.0 - ((along - hump) / 0.55).powi(2)).max(0.0);
        let head = (1.0 - ((along - 0.88) / 0.2).powi(2)).max(0.0) * (0.1 + 0.06 * self.luck(2));
        let (girth, rise) = match self.lifeform.body {
            Body::Floater => return (Vec2::new(0.3 * (along - 0.5), -0.1), 0.2 + 0.12 * (PI * along).sin()),
            Body::Hopper => (0.24, 0.3 * neck),
            Body::Walker => (0.14 + 0.1 * self.luck(3), 0.45 * neck),
            Body::Flier => (0.11, 0.1 * neck),
            Body::Swimmer => (0.12 + 0.13 * self.luck(3), 0.0),
        };
        (Vec2::new(0.85 * (along - 0.5), -rise * along.powi(4)), (girth * belly).max(head).max(0.05))
    }

    fn dab(&mut self, at: Vec2, radius: f32, colour: Colour) {
        self.image.blot(self.centre + at * self.length, (radius * self.length).max(0.75), |_| colour.texel());
    }

    fn stroke(&mut self, from: Vec2, to: Vec2, [first, last]: [f32; 2], colour: Colour) {
        for step in 0..=12 {
            let share = step as f32 / 12.0;
            self.dab(from.lerp(to, share), first + (last - first) * share, colour);
        }
    }

    fn limbs(&mut self, swing: f32) {
        let count = i32::from(self.lifeform.limbs) + 1;
        let (tail, _) = self.spine(0.0);
        for number in 0..count {
            let (root, _) = self.spine(0.2 + 0.5 * number as f32 / (count - 1) as f32);
            let step = if number % 2 == 0 { swing } else { -swing };
            let (joint, tip, girths, colour) = match self.lifeform.body {
                Body::Walker => ((0.07, 0.22), (0.09 * step, 0.42), [0.05, 0.025], self.skin[2]),
                Body::Hopper => ((0.14, 0.22), (-0.1 - 0.08 * swing, 0.42), [0.07, 0.03], self.skin[2]),
                Body::Flier => (
                    (0.0, 0.24 * swing),
                    (-0.22, 0.52 * swing),
                    [0.1, 0.02],
                    self.trim[3 + number as usize % 2],
                ),
                Body::Floater => {
                    let out = 1.5 * root.x;
                    ((out + 0.05 * step, 0.38), (out - 0.06 * step, 0.72), [0.035, 0.02], self.trim[4])
                }
                Body::Swimmer => ((-0.04, -0.18), (-0.16, -0.3 + 0.03 * step), [0.07, 0.02], self.trim[3]),
            };
            self.stroke(root, root + Vec2::from(joint), [girths[0]; 2], colour);
            self.stroke(root + Vec2::from(joint), root + Vec2::from(tip), girths, colour);
        }
        if self.lifeform.body == Body::Swimmer {
            for side in [-1.0, 1.0] {
                self.stroke(
                    tail,
                    tail + Vec2::new(-0.2, 0.17 * side + 0.05 * swing),
                    [0.06, 0.025],
                    self.trim[3],
                );
            }
        }
        if self.lifeform.habit == Habit::Hunts {
            for along in [0.2, 0.4, 0.6, 0.8] {
                let (root, radius) = self.spine(along);
                self.stroke(
                    root,
                    root + Vec2::new(0.35 * (along - 0.7), -radius - 0.17),
                    [0.06, 0.01],
                    Colour::PALE,
                );
            }
        }
    }

    fn body(&mut self) {
        let centre = self.centre;
        let length = self.length;
        let skin = self.skin;
        let trim = self.trim;
        let is_striped = self.luck(4) < 0.5;
        let pitch = 4.0 + 4.0 * self.luck(5);
        for step in 0..=20 {
            let (at, radius) = self.spine(step as f32 / 20.0);
            let at = centre + at * length;
            let radius = (radius * length).max(1.2);
            self.image.blot(at, radius, |offset| {
                let cell = (at + offset * radius) / pitch;
                let is_marked = cell.x.fract() < 0.35 && (is_striped || cell.y.fract() < 0.35);
                let shade = (3.6 - 1.6 * offset.y) as usize;
                if is_marked { trim[shade.min(5)] } else { skin[shade.min(5)] }.texel()
            });
        }
    }

    fn face(&mut self) {
        let (head, _) = self.spine(0.9);
        let hunts = self.lifeform.habit == Habit::Hunts;
        self.dab(head - Vec2::Y * 0.02, 0.07, if hunts { Colour::ACCENT } else { Colour::WHITE });
        self.dab(head + Vec2::new(0.02, -0.02), 0.035, Colour::NIGHT);
        if hunts {
            self.stroke(
                head + Vec2::new(0.08, 0.08),
                head + Vec2::new(0.1, 0.22),
                [0.03, 0.01],
                Colour::WHITE,
            );
        }
    }
}

fn outlined(image: &Image) -> Image {
    let is_inked = |x, y| image.texel(x, y)[3] > 0;
    Image::from_fn(image.size().x, image.size().y, |x, y| match is_inked(x, y) {
        true => Colour::from_texel(image.texel(x, y)),
        false if is_inked(x - 1, y) || is_inked(x + 1, y) || is_inked(x, y - 1) || is_inked(x, y + 1) => {
            Colour::NIGHT
        }
        false => Colour::CLEAR,
    })
}
