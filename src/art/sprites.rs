//! The sprite sheet, packed from `assets/sprites.txt`, with a few soft shapes for lights and lines.

use std::sync::LazyLock;

use glam::{IVec2, Vec2};
use rustc_hash::FxHashMap;
use seedscope_core::content::{Thing, WeaponClass};
use seedscope_core::internal::bestiary;

use super::assets::{blocks, ink};
use super::{Colour, Image};

/// Clear pixels between frames, so that none bleeds into the next when the sheet is scaled down.
const GUTTER: i32 = 8;
const SIDE: i32 = 512;
/// How often a picture can be halved for drawing it small.
pub const HALVINGS: usize = 3;
/// Sprites too fine or too bright for a dark line round them.
const UNOUTLINED: &[&str] = &[
    "flame", "start", "grass", "stems", "petals", "vine", "bridge", "hole", "crack", "cobweb", "spikes",
    "glyph", "sign", "kelp",
];

/// A rectangle of an image.
#[derive(Clone, Copy)]
pub struct Cutout<'a> {
    pub image: &'a Image,
    pub corner: Vec2,
    pub size: Vec2,
    /// Whether its pixels stay square when it is enlarged.
    pub is_crisp: bool,
}

impl<'a> Cutout<'a> {
    pub fn crisp(image: &'a Image) -> Self {
        Self { image, corner: Vec2::ZERO, size: image.size().as_vec2(), is_crisp: true }
    }

    pub fn smooth(image: &'a Image) -> Self {
        Self { is_crisp: false, ..Self::crisp(image) }
    }

    /// The same picture at half its size.
    pub fn half(self) -> Self {
        let corner = self.corner / 2.0;
        let size = self.size / 2.0;
        match SHEET.with(|sheet| std::ptr::eq(self.image, &sheet.image)) {
            true => Self { corner: corner + Vec2::X * SIDE as f32, size, ..self },
            false => Self { image: self.image.half(), corner, size, ..self },
        }
    }
}

struct Sheet {
    /// The frames, and to their right ever smaller copies. In one image, a whole level's sprites and
    /// shadows are one draw call at any zoom.
    image: Image,
    frames: FxHashMap<&'static str, Vec<(IVec2, IVec2)>>,
    /// The corner of each [`Shape`]. They are drawn too often to be looked up by name.
    shapes: Vec<Vec2>,
    cursor: IVec2,
    shelf_bottom: i32,
}

thread_local! {
    static SHEET: &'static Sheet = Box::leak(Box::new(Sheet::pack()));
}

/// Frame `number` of the sprite called `name`. The frames go round, so any number will do.
pub fn frame(name: &str, number: usize) -> Cutout<'static> {
    let sheet = SHEET.with(|sheet| *sheet);
    debug_assert!(sheet.frames.contains_key(name), "there is no sprite called {name}");
    let (corner, size) =
        sheet.frames.get(name).map_or_else(Default::default, |frames| frames[number % frames.len()]);
    Cutout { image: &sheet.image, corner: corner.as_vec2(), size: size.as_vec2(), is_crisp: true }
}

/// A white shape, for tinting.
#[derive(Clone, Copy)]
pub enum Shape {
    /// Solid all over.
    Block,
    /// A disc with a smooth rim.
    Disc,
    /// Bright in the middle and fading to nothing.
    Glow,
    /// A sharp point of light with a faint halo.
    Star,
    /// A star with four spikes.
    Sparkle,
}

impl Shape {
    const SIDE: i32 = 64;
    const ALL: [Self; 5] = [Self::Block, Self::Disc, Self::Glow, Self::Star, Self::Sparkle];

    pub fn cutout(self) -> Cutout<'static> {
        let sheet = SHEET.with(|sheet| *sheet);
        let corner = sheet.shapes[self as usize];
        let size = Vec2::splat(Self::SIDE as f32);
        let whole = Cutout { image: &sheet.image, corner, size, is_crisp: false };
        match self {
            Self::Block => Cutout { corner: whole.corner + 30.0, size: Vec2::ONE, ..whole },
            _ => whole,
        }
    }

    /// `place` runs from -1 to 1 across the shape.
    fn coverage(self, place: Vec2) -> f32 {
        let radius = place.length();
        let fade = (1.0 - radius).max(0.0);
        let spike = |along: f32, across: f32| (1.0 - along.abs()).powi(2) * (-across * across * 900.0).exp();
        match self {
            Self::Block => 1.0,
            Self::Disc => fade * Self::SIDE as f32 / 2.0,
            Self::Glow => fade * fade * (0.35 + 0.65 * fade),
            Self::Star => (-radius * radius * 30.0).exp() + 0.22 * fade.powi(3),
            Self::Sparkle => {
                (-radius * radius * 110.0).exp()
                    + 0.3 * fade.powi(5)
                    + 0.8 * (spike(place.x, place.y) + spike(place.y, place.x))
            }
        }
    }
}

/// The name of the sprite that stands for `thing`.
pub fn name_of(thing: Thing) -> Option<&'static str> {
    Some(match thing {
        Thing::Start => "start",
        Thing::Goal { locked: false } => "goal",
        Thing::Goal { locked: true } => "locked_goal",
        Thing::Door => "door",
        Thing::Key => "key",
        Thing::GoalKey => "goal_key",
        Thing::Enemy(enemy) => bestiary::profile(enemy.behaviour).key,
        Thing::Weapon(weapon) => name_of_weapon(weapon.class),
        Thing::Apple => "apple",
        Thing::Treasure { value: ..=10 } => "coin",
        Thing::Treasure { value: ..=50 } => "gem",
        Thing::Treasure { .. } => "chest",
        Thing::Trap(trap) => trap.kind.key(),
        Thing::Lever { .. } => "lever",
        Thing::Bridge { .. } => "bridge",
        Thing::Grate { .. } => "grate",
        Thing::Plate { .. } => "plate",
        Thing::Rune { .. } => "slab",
        Thing::Tablet { .. } => "tablet",
        Thing::Crate => "crate",
        Thing::Hole => "hole",
        Thing::SecretWall => "crack",
        Thing::Altar => "altar",
        Thing::Tome => "tome",
        Thing::Stick => "stick",
        Thing::Ware { goods, .. } => goods.key(),
        Thing::Prop { form } => form.key(),
        Thing::Spawn => "rover",
        _ => return None,
    })
}

pub fn name_of_weapon(class: WeaponClass) -> &'static str {
    match class {
        WeaponClass::Dagger => "dagger",
        WeaponClass::Spear => "spear",
        WeaponClass::Axe => "axe",
        WeaponClass::Mace => "mace",
        WeaponClass::Bow => "bow",
        WeaponClass::Javelin => "javelin",
        WeaponClass::Wand => "wand",
        _ => "sword",
    }
}

static DRAWINGS: LazyLock<Vec<(&str, Vec<&str>)>> = LazyLock::new(|| {
    blocks(concat!(
        include_str!("../../assets/sprites.txt"),
        include_str!("../../assets/fluky-sprites.txt"),
        include_str!("../../assets/planet-sprites.txt")
    ))
});

impl Sheet {
    fn pack() -> Self {
        let image = Image::new(SIDE, SIDE);
        let cursor = IVec2::splat(GUTTER);
        let mut sheet =
            Self { image, frames: FxHashMap::default(), shapes: Vec::new(), cursor, shelf_bottom: 0 };
        for shape in Shape::ALL {
            let place = |x, y| (IVec2::new(x, y).as_vec2() + 0.5) * 2.0 / Shape::SIDE as f32 - 1.0;
            let image = Image::from_fn(Shape::SIDE, Shape::SIDE, |x, y| {
                Colour::WHITE.faded(shape.coverage(place(x, y)))
            });
            let corner = sheet.add("shapes", &image);
            sheet.shapes.push(corner.as_vec2());
        }
        for (name, rows) in DRAWINGS.iter() {
            for number in 0..rows.first().map_or(0, |row| row.split(' ').count()) {
                let frame: Vec<&[u8]> =
                    rows.iter().filter_map(|row| row.split(' ').nth(number)).map(str::as_bytes).collect();
                sheet.add(name, &outlined(&frame, !UNOUTLINED.contains(name)));
            }
        }
        let mut all = Image::new(2 * SIDE, SIDE);
        let mut left = 0;
        for copy in std::iter::successors(Some(&sheet.image), |image| Some(image.half())).take(1 + HALVINGS) {
            all.paste(copy, IVec2::new(left, 0));
            left += copy.size().x;
        }
        Self { image: all, ..sheet }
    }

    /// Returns where it was put.
    fn add(&mut self, name: &'static str, image: &Image) -> IVec2 {
        if self.cursor.x + image.size().x + GUTTER > SIDE {
            self.cursor = IVec2::new(GUTTER, self.shelf_bottom + GUTTER);
        }
        self.image.paste(image, self.cursor);
        self.frames.entry(name).or_default().push((self.cursor, image.size()));
        self.shelf_bottom = self.shelf_bottom.max(self.cursor.y + image.size().y);
        let corner = self.cursor;
        self.cursor.x += image.size().x + GUTTER;
        corner
    }
}

/// A frame with a pixel of room all round, which holds its outline if it has one.
fn outlined(rows: &[&[u8]], has_outline: bool) -> Image {
    let letter = |x: i32, y: i32| {
        let byte = rows.get(usize::try_from(y - 1).ok()?)?.get(usize::try_from(x - 1).ok()?)?;
        (*byte != b'.').then_some(char::from(*byte))
    };
    let touches_ink =
        |x, y| [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)].iter().any(|(x, y)| letter(*x, *y).is_some());
    Image::from_fn(rows[0].len() as i32 + 2, rows.len() as i32 + 2, |x, y| match letter(x, y) {
        Some(letter) => ink(letter),
        None if has_outline && touches_ink(x, y) => ink('k'),
        None => Colour::CLEAR,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_sprite_is_rectangular_in_known_colours_and_fits_the_sheet() {
        for (name, rows) in DRAWINGS.iter() {
            assert!(rows.iter().all(|row| row.len() == rows[0].len()), "{name} has ragged rows");
            assert_eq!(
                DRAWINGS.iter().filter(|(other, _)| other == name).count(),
                1,
                "{name} is drawn twice"
            );
        }
        let sheet = Sheet::pack();
        assert!(sheet.shelf_bottom <= SIDE);
        assert!(!sheet.image.texels().contains(&crate::art::assets::MISSING.texel()));
    }

    #[test]
    fn every_enemy_has_a_sprite() {
        for kind in seedscope_core::content::Behaviour::ALL {
            assert!(DRAWINGS.iter().any(|(name, _)| *name == bestiary::profile(*kind).key), "{kind:?}");
        }
    }

    #[test]
    fn the_small_copies_of_a_sprite_are_in_the_same_image() {
        let whole = Shape::Glow.cutout();
        let (mut cutout, mut image, mut corner) = (whole, whole.image, whole.corner);
        for _ in 0..HALVINGS {
            (cutout, image, corner) = (cutout.half(), image.half(), corner / 2.0);
            let inside = cutout.size * 0.4;
            assert!(std::ptr::eq(cutout.image, whole.image));
            assert!(image.sample(corner + inside).texel()[3] > 50);
            assert_eq!(
                cutout.image.sample(cutout.corner + inside).texel(),
                image.sample(corner + inside).texel()
            );
        }
    }
}
