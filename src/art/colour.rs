//! Colours, with their alpha already multiplied in.

use glam::{Vec3, Vec4};

/// A premultiplied pixel.
pub type Texel = [u8; 4];

/// Red, green, blue and alpha from 0 to 1. Because the first three are premultiplied, a colour with
/// no alpha is pure light: it adds to what is behind it. Paint and glow need only one blend mode.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Colour(pub Vec4);

impl Colour {
    pub const CLEAR: Self = Self(Vec4::ZERO);
    pub const WHITE: Self = Self(Vec4::ONE);
    pub const BLACK: Self = Self(Vec4::W);
    /// The page's own background, accent and text colours; `www/base.css` has the same.
    pub const NIGHT: Self = Self::hex(0x090b14);
    pub const ACCENT: Self = Self::hex(0xffc857);
    pub const PALE: Self = Self::hex(0xe9ecf8);
    pub const MUTED: Self = Self::hex(0xa3abc8);

    pub const fn hex(rgb: u32) -> Self {
        let [_, red, green, blue] = rgb.to_be_bytes();
        Self(Vec4::new(red as f32 / 255.0, green as f32 / 255.0, blue as f32 / 255.0, 1.0))
    }

    pub fn opaque(rgb: Vec3) -> Self {
        Self(rgb.extend(1.0))
    }

    /// `hue` is in degrees.
    pub fn hsl(hue: f32, saturation: f32, lightness: f32) -> Self {
        let reach = saturation.clamp(0.0, 1.0) * lightness.min(1.0 - lightness);
        let channel = |offset: f32| {
            let sector = (offset + hue / 30.0).rem_euclid(12.0);
            lightness - reach * (sector - 3.0).min(9.0 - sector).clamp(-1.0, 1.0)
        };
        Self::opaque(Vec3::new(channel(0.0), channel(8.0), channel(4.0)))
    }

    /// The light of a star whose surface is at `kelvin`, a little more vivid than in nature.
    pub fn of_star(kelvin: u32) -> Self {
        const STOPS: [(f32, u32); 6] = [
            (3000.0, 0xff7a4a),
            (4300.0, 0xffb36b),
            (5800.0, 0xffeec2),
            (7500.0, 0xf2f0ff),
            (11_000.0, 0xa9c4ff),
            (22_000.0, 0x7396ff),
        ];
        let kelvin = kelvin as f32;
        let above = STOPS.iter().position(|stop| stop.0 > kelvin).unwrap_or(STOPS.len() - 1).max(1);
        let (low, high) = (STOPS[above - 1], STOPS[above]);
        Self::hex(low.1).mixed(Self::hex(high.1), (kelvin - low.0) / (high.0 - low.0))
    }

    /// One of an endless series in which neighbours are far apart in hue.
    pub fn of_group(number: u32) -> Self {
        Self::hsl((number % 997) as f32 * 137.508 + 40.0, 0.8, 0.62)
    }

    #[inline(always)]
    pub fn from_rgb([red, green, blue]: [u8; 3]) -> Self {
        Self::from_texel([red, green, blue, u8::MAX])
    }

    pub fn from_texel([red, green, blue, alpha]: Texel) -> Self {
        Self(Vec4::new(red.into(), green.into(), blue.into(), alpha.into()) / 255.0)
    }

    #[inline(always)]
    pub fn texel(self) -> Texel {
        [byte(self.0.x), byte(self.0.y), byte(self.0.z), byte(self.0.w)]
    }

    pub fn rgb(self) -> Vec3 {
        self.0.truncate()
    }

    /// `share` of the way to `other`.
    pub fn mixed(self, other: Self, share: f32) -> Self {
        Self(self.0.lerp(other.0, share.clamp(0.0, 1.0)))
    }

    /// Darker or brighter, and as opaque as before.
    pub fn lit(self, brightness: f32) -> Self {
        Self((self.rgb() * brightness).extend(self.0.w))
    }

    /// More transparent.
    pub fn faded(self, opacity: f32) -> Self {
        Self(self.0 * opacity.clamp(0.0, 1.0))
    }

    /// As light of the given strength.
    pub fn glow(self, strength: f32) -> Self {
        Self((self.rgb() * strength.max(0.0)).extend(0.0))
    }

    /// Painted on top of `behind`.
    pub fn over(self, behind: Self) -> Self {
        Self(self.0 + behind.0 * (1.0 - self.0.w))
    }
}

/// The nearest byte to a share of 255. A cast would do, but WebAssembly's casts from floats are slow.
#[inline(always)]
fn byte(share: f32) -> u8 {
    // From here on floats are whole numbers, so the sum is rounded and its low bits are the answer.
    const WHOLE: f32 = (1 << 23) as f32;
    let level = if share > 0.0 { share * 255.0 } else { 0.0 };
    ((level + WHOLE).to_bits() - WHOLE.to_bits()).min(255) as u8
}

/// Six shades of one material, darkest first.
pub type Ramp = [Colour; 6];

/// A ramp whose shadows lean towards blue and whose highlights lean towards yellow, as paint does.
pub fn ramp(hue: f32, saturation: f32, lightness: f32) -> Ramp {
    let middle = Colour::hsl(hue, saturation, lightness);
    let shadow = Colour::hex(0x0d0b1e);
    let light = Colour::hex(0xfff8dc);
    let dark = |share| middle.mixed(shadow, share);
    [
        dark(0.78),
        dark(0.42),
        dark(0.18),
        middle,
        middle.lit(1.1).mixed(light, 0.1),
        middle.lit(1.2).mixed(light, 0.32),
    ]
}
