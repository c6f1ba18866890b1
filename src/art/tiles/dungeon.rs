//! Dungeons and caves from above, with the south face of each wall showing.

use seedscope_core::content::{Setting, Stonework, Theme, Tile, TileMap};
use seedscope_core::{Grid, Point};

use super::contour::Field;
use super::{Patch, paint_tile};
use crate::art::assets::{Pattern, named_ramp};
use crate::art::colour::Ramp;
use crate::art::{Colour, Image, TILE, scatter};

/// The floors that a patch's detail can name. The first is for corridors and caves.
const ROOM_FLOORS: [&str; 5] =
    ["masonry-floor", "orchard-floor", "treasury-floor", "lair-floor", "armoury-floor"];
const SHADOW: Colour = Colour::hex(0x100c1c);

#[derive(PartialEq)]
pub(super) struct Style {
    is_masonry: bool,
    wall: Ramp,
    /// Corridors first, then [`ROOM_FLOORS`].
    floors: Vec<(Ramp, Pattern)>,
    face: Pattern,
    top: Pattern,
}

/// For each cell, which of the style's floors it has.
pub(super) fn details(map: &TileMap) -> Grid<u8> {
    let mut details = map.tiles.map(|_| 0);
    if let Setting::Dungeon(dungeon) = &map.setting {
        for room in &dungeon.rooms {
            let floor = match room.theme {
                Theme::Orchard => 2,
                Theme::Treasury => 3,
                Theme::Lair => 4,
                Theme::Armoury => 5,
                _ => 1,
            };
            details.fill(room.area.shrunk(-1), floor);
        }
    }
    details
}

/// The walls that carry a torch: a few of those whose south face is on show.
pub fn torches(map: &TileMap) -> Vec<Point> {
    let is_face = |tile: Point| map.is_solid(tile) && !map.is_solid(tile + Point::new(0, 1));
    let carries_torch = |tile: &Point| {
        (tile.x + 3 * tile.y) % 5 == 0
            && is_face(*tile)
            && scatter(tile.x, tile.y, 3) < 0.75
            && [-1, 1].into_iter().all(|right| is_face(*tile + Point::new(right, 0)))
    };
    match map.setting {
        Setting::Dungeon(_) => map.tiles.bounds().points().filter(carries_torch).collect(),
        _ => Vec::new(),
    }
}

/// For each row of a patch's tiles, a bit for each of its 48 pixels that is not in a wall.
struct Openings([u64; 3]);

impl Openings {
    fn of(patch: &Patch) -> Self {
        let pixels = |tile: Tile| if tile.is_solid() { 0 } else { (1 << TILE) - 1 };
        Self(
            patch.around.map(|[left, middle, right]| {
                pixels(left) | pixels(middle) << TILE | pixels(right) << (2 * TILE)
            }),
        )
    }

    /// `y` counts pixels from the top of the middle tile.
    #[inline(always)]
    fn row(&self, y: i32) -> u64 {
        self.0[(y + TILE) as usize / TILE as usize]
    }
}

impl Style {
    pub fn of(setting: &Setting) -> Self {
        let is_masonry =
            matches!(setting, Setting::Dungeon(dungeon) if dungeon.stonework == Stonework::Masonry);
        let (wall, passage, ground, room, face) = match is_masonry {
            true => ("masonry-wall", "masonry-floor", "cobbles", "flagstones", "bricks"),
            false => ("cavern-wall", "cavern-floor", "earth", "earth", "cobbles"),
        };
        let rooms =
            ROOM_FLOORS.map(|floor| if is_masonry || floor != ROOM_FLOORS[0] { floor } else { passage });
        let floors = [(passage, ground)].into_iter().chain(rooms.map(|floor| (floor, room)));
        Self {
            is_masonry,
            wall: named_ramp(wall),
            floors: floors.map(|(ramp, pattern)| (named_ramp(ramp), Pattern::named(pattern))).collect(),
            face: Pattern::named(face),
            top: Pattern::named("cobbles"),
        }
    }

    pub fn country() -> Self {
        let floors = vec![(named_ramp("country-floor"), Pattern::named("earth"))];
        Self { wall: named_ramp("country-wall"), floors, ..Self::of(&Setting::Cave) }
    }

    /// Its first floor is clear, and its second is paved.
    pub fn works() -> Self {
        let floors =
            [[Colour::CLEAR; 6], named_ramp("paving")].map(|ramp| (ramp, Pattern::named("flagstones")));
        let (wall, face) = (named_ramp("rampart"), Pattern::named("bricks"));
        Self { is_masonry: true, wall, floors: floors.into(), face, ..Self::of(&Setting::Cave) }
    }

    pub fn paint(&self, patch: &Patch) -> Image {
        let walls = Field::of(patch, &Tile::is_solid);
        let open = Openings::of(patch);
        paint_tile(|x, y| match self.is_masonry {
            true => self.masonry(patch, &open, x, y),
            false => self.cavern(patch, &walls, x, y),
        })
    }

    fn floor(&self, patch: &Patch, x: i32, y: i32) -> Colour {
        let (ramp, pattern) = &self.floors[usize::from(patch.detail)];
        let (x, y) = patch.in_pattern(x, y);
        ramp[pattern.shade(x, y)]
    }

    /// The inside of the rock, which is barely lit.
    fn depths(&self, shade: usize) -> Colour {
        self.wall[0].mixed(self.wall[1], shade.saturating_sub(1) as f32 * 0.11)
    }

    fn masonry(&self, patch: &Patch, open: &Openings, x: i32, y: i32) -> Colour {
        const FACE: i32 = 9;
        const COPING: i32 = 5;
        let is_open = |x: i32, y: i32| open.row(y) >> (x + TILE) & 1 == 1;
        let (across, down) = patch.in_pattern(x, y);
        if is_open(x, y) {
            let shadows = [(0, -2), (0, -5), (-2, 0), (1, 0)]
                .into_iter()
                .filter(|(right, down)| !is_open(x + right, y + down));
            return self.floor(patch, x, y).mixed(SHADOW, shadows.count() as f32 * 0.2);
        }
        if is_open(x, y + FACE) {
            return self.wall[self.face.shade(across, down + 1)]
                .mixed(SHADOW, (y - TILE + FACE) as f32 * 0.03);
        }
        // The top of a wall is its footprint, raised by the height of its face.
        let below = |y| open.row(y) | open.row(y + FACE);
        let is_within = |reach: &i32| {
            let columns: u64 = 1 << (x + TILE - reach) | 1 << (x + TILE) | 1 << (x + TILE + reach);
            (below(y - reach) | below(y) | below(y + reach)) & columns != 0
        };
        let is_joint = across % 8 == 3 || down % 8 == 0;
        match (1..=COPING).find(is_within) {
            Some(1) if is_open(x, y + FACE + 1) => self.wall[5],
            Some(1) => self.wall[4],
            Some(COPING) => self.wall[1],
            Some(_) => self.wall[3].mixed(self.wall[2], if is_joint { 0.6 } else { 0.0 }),
            None => self.depths(self.top.shade(across, down)),
        }
    }

    fn cavern(&self, patch: &Patch, walls: &Field, x: i32, y: i32) -> Colour {
        const FACE: i32 = 6;
        let (across, down) = patch.in_pattern(x, y);
        let shade = self.top.shade(across, down);
        let edge = 0.5 + (2.4 - shade as f32) * 0.022;
        let (here, below) = (walls.at(x, y), walls.at(x, y + FACE));
        if here < edge {
            let shadow = (walls.at(x, y - 3).max(here) * 5.0 - 0.6).floor().max(0.0);
            return self.floor(patch, x, y).mixed(SHADOW, shadow * 0.17);
        }
        if below < edge {
            let streak = self.face.shade(across, down / 3);
            return self.wall[streak.min(3)].mixed(SHADOW, (edge - below) * 1.5);
        }
        match here.min(below) {
            depth if depth < edge + 0.075 => self.wall[if below < here { 5 } else { 4 }],
            depth if depth < 0.8 => self.wall[(shade + 1).min(4)],
            depth if depth < 0.95 => self.wall[shade.min(2)],
            _ => self.depths(shade + 2),
        }
    }
}
