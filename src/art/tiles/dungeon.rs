//! Dungeons and caves from above, with the south face of each wall showing.

use seedscope_core::content::{Act, Setting, Stonework, Theme, Thing, Tile, TileMap};
use seedscope_core::{Grid, Point};

use super::chasm::Chasm;
use super::contour::Field;
use super::{Patch, paint_tile};
use crate::art::assets::{Pattern, named_ramp};
use crate::art::colour::Ramp;
use crate::art::{Colour, Image, TILE, scatter};

/// The ramp and the pattern of each room that has a floor of its own. A patch's detail counts them from
/// 2, after corridors and plain rooms.
const THEMED_FLOORS: [(Theme, &str, Option<&str>); 9] = [
    (Theme::Orchard, "orchard-floor", None),
    (Theme::Treasury, "treasury-floor", None),
    (Theme::Lair, "lair-floor", None),
    (Theme::Armoury, "armoury-floor", None),
    (Theme::Library, "library-floor", Some("boards")),
    (Theme::Shrine, "shrine-floor", Some("marble")),
    (Theme::Store, "store-floor", Some("marble")),
    (Theme::Puzzle, "puzzle-floor", Some("plating")),
    (Theme::Secret, "treasury-floor", Some("flagstones")),
];
const SHADOW: Colour = Colour::hex(0x100c1c);

#[derive(PartialEq)]
pub(super) struct Style {
    is_masonry: bool,
    wall: Ramp,
    chasm: Ramp,
    /// Corridors, plain rooms, and then [`THEMED_FLOORS`].
    floors: Vec<(Ramp, Pattern)>,
    face: Pattern,
    top: Pattern,
}

/// The tiles as they look: a bridge or a hole is a chasm, and a secret door is a wall.
pub(super) fn looks(map: &TileMap) -> Grid<Tile> {
    let mut tiles = map.tiles.clone();
    for entity in &map.entities {
        match entity.thing {
            Thing::Bridge { .. } | Thing::Hole => tiles[entity.at] = Tile::Chasm,
            Thing::SecretWall => tiles[entity.at] = Tile::Wall,
            _ => {}
        }
    }
    tiles
}

/// For each cell, which of the style's floors it has.
pub(super) fn details(map: &TileMap) -> Grid<u8> {
    let mut details = map.tiles.map(|_| 0);
    if let Setting::Dungeon(dungeon) = &map.setting {
        for room in &dungeon.rooms {
            let themed = THEMED_FLOORS.iter().position(|(theme, ..)| *theme == room.theme);
            details.fill(room.area.shrunk(-1), themed.map_or(1, |number| 2 + number as u8));
        }
    }
    details
}

/// The walls that carry a torch: a few of those whose south face is on show.
pub fn torches(map: &TileMap) -> Vec<Point> {
    let is_face =
        |tile: Point| map.tiles.get(tile) == Some(Tile::Wall) && !map.is_solid(tile + Point::new(0, 1));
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
        let pixels = |tile: Tile| if tile == Tile::Wall { 0 } else { (1 << TILE) - 1 };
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
        let dungeon = if let Setting::Dungeon(dungeon) = setting { Some(dungeon) } else { None };
        let act = dungeon.and_then(|dungeon| dungeon.act);
        let is_masonry = *setting == Setting::Maze
            || dungeon.is_some_and(|dungeon| dungeon.stonework == Stonework::Masonry);
        // The patterns of corridors, of rooms and of the faces of walls.
        let [ground, room, face] = match (act, is_masonry) {
            (Some(Act::Archive), _) => ["marble", "marble", "ashlar"],
            (Some(Act::Furnace), true) => ["basalt", "plating", "bricks"],
            (Some(Act::Furnace), false) => ["basalt", "basalt", "cobbles"],
            (Some(Act::Grotto), true) => ["earth", "cobbles", "cobbles"],
            (_, true) => ["cobbles", "flagstones", "bricks"],
            (_, false) => ["earth", "earth", "cobbles"],
        };
        let material = act.map_or(if is_masonry { "masonry" } else { "cavern" }, Act::key);
        let ramp = |part: &str| named_ramp(&format!("{material}-{part}"));
        let mut floors = vec![(ramp("floor"), Pattern::named(ground)), (ramp("floor"), Pattern::named(room))];
        floors.extend(
            THEMED_FLOORS
                .map(|(_, ramp, pattern)| (named_ramp(ramp), Pattern::named(pattern.unwrap_or(room)))),
        );
        Self {
            is_masonry,
            wall: ramp("wall"),
            chasm: named_ramp(&format!("{}-chasm", act.unwrap_or(Act::Cellars).key())),
            floors,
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
        let wall = named_ramp("rampart");
        let face = Pattern::named("bricks");
        Self { is_masonry: true, wall, floors: floors.into(), face, ..Self::of(&Setting::Cave) }
    }

    pub fn paint(&self, patch: &Patch) -> Image {
        let walls = Field::of(patch, &|tile| tile == Tile::Wall);
        let open = Openings::of(patch);
        let chasm = Chasm::in_patch(patch, &self.chasm, self.top);
        let floor = |x, y| match &chasm {
            Some(chasm) => chasm.over(self.floor(patch, x, y), patch, x, y),
            None => self.floor(patch, x, y),
        };
        paint_tile(|x, y| match self.is_masonry {
            true => self.masonry(patch, &open, &floor, x, y),
            false => self.cavern(patch, &walls, &floor, x, y),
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

    fn masonry(
        &self,
        patch: &Patch,
        open: &Openings,
        floor: &dyn Fn(i32, i32) -> Colour,
        x: i32,
        y: i32,
    ) -> Colour {
        const FACE: i32 = 9;
        const COPING: i32 = 5;
        let is_open = |x: i32, y: i32| open.row(y) >> (x + TILE) & 1 == 1;
        let (across, down) = patch.in_pattern(x, y);
        if is_open(x, y) {
            let shadows = [(0, -2), (0, -5), (-2, 0), (1, 0)]
                .into_iter()
                .filter(|(right, down)| !is_open(x + right, y + down));
            return floor(x, y).mixed(SHADOW, shadows.count() as f32 * 0.2);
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

    fn cavern(
        &self,
        patch: &Patch,
        walls: &Field,
        floor: &dyn Fn(i32, i32) -> Colour,
        x: i32,
        y: i32,
    ) -> Colour {
        const FACE: i32 = 6;
        let (across, down) = patch.in_pattern(x, y);
        let shade = self.top.shade(across, down);
        let edge = 0.5 + (2.4 - shade as f32) * 0.022;
        let here = walls.at(x, y);
        let below = walls.at(x, y + FACE);
        if here < edge {
            let shadow = (walls.at(x, y - 3).max(here) * 5.0 - 0.6).floor().max(0.0);
            return floor(x, y).mixed(SHADOW, shadow * 0.17);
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
