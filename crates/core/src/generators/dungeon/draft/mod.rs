//! The level being built, and the finishing that all dungeon algorithms share.
//!
//! An algorithm decides where things should go. The draft refuses or moves whatever would be
//! unfair, so the rules of fairness are written once: [`locks`] for doors and keys, [`stock`] for
//! loot and enemies, and [`finish`] for the last repairs and the proof.

mod finish;
mod locks;
mod places;
mod plan;
mod stock;

pub(super) use finish::proof;
pub(super) use places::{DEPTH, Feature, Places, Site};
pub(super) use plan::{Doorway, Ends, RoomGraph, RoomNote};
pub(super) use stock::Item;

use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::blocks::order::Order;
use crate::blocks::search::Search;
use crate::blocks::tunnels;
use crate::content::{Dungeon, Entity, Ink, Overlay, Room, Setting, Stonework, Theme, Thing, Tile, TileMap};
use crate::level::stats::USUAL_DIFFICULTY;
use crate::level::zones::floor_of;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Grid, Point, Recipe, Rect, Stream, Streams};

pub(super) const DIFFICULTY: Param = Param::integer("Difficulty", 1, 10, USUAL_DIFFICULTY)
    .help("More and tougher enemies, and fewer apples. The walls stay as they are.");
pub(super) const LOCKED_GOAL: Param = Param::switch("Locked goal", true).help("The goal takes a golden key.");
pub(super) const LEAST_SIDE: i32 = 16;
pub(super) const WIDTH: Param =
    Param::integer("Width", LEAST_SIDE, 512, 56).unit("tiles").help("Columns, with the outer wall.");
pub(super) const HEIGHT: Param =
    Param::integer("Height", LEAST_SIDE, 512, 42).unit("tiles").help("Rows, with the outer wall.");

params! {
    /// What every dungeon algorithm takes.
    pub(super) struct Shared {
        "Game" at ["Loot", "Encounters"] {
            difficulty: i32 = DIFFICULTY,
            enemies: i32 = Param::integer("Enemies", 0, 200, 100).unit("%")
                .help("Scales the number of enemies and nothing else."),
            locked_goal: bool = LOCKED_GOAL.at(&["Start and goal", "Locks"]),
        }
        "Map" at [] {
            width: i32 = WIDTH,
            height: i32 = HEIGHT,
        }
    }
}

impl Shared {
    pub fn cost(recipe: &Recipe) -> f32 {
        const USUAL_WIDTH: i32 = 64;
        const USUAL_HEIGHT: i32 = 48;
        recipe.growth(&[("width", USUAL_WIDTH), ("height", USUAL_HEIGHT)])
    }
}

pub(super) struct Draft {
    pub map: TileMap,
    pub plan: plan::Plan,
    /// Whether the finishing adds the kinds of thing that the stages left out.
    pub tops_up: bool,
    pub shared: Shared,
    pub places: Places,
    pub streams: Streams,
    pub start: Point,
    pub goal: Point,
    /// Every floor tile's distance from the start, with all doors open.
    pub from_start: Search,
    /// For searches whose result is used at once.
    pub scratch: Search,
    /// Tiles that hold something, or would at another difficulty.
    taken: Grid<bool>,
    /// Tiles that no later stage may use, though most hold nothing.
    kept_clear: BitGrid,
    stock: stock::Stock,
}

impl Draft {
    /// Solid rock.
    pub fn new(recipe: &Recipe, stonework: Stonework) -> Self {
        Self::of_size(recipe, stonework, Shared::read(recipe))
    }

    /// Solid rock of the size in `shared`, whatever the recipe says.
    pub fn of_size(recipe: &Recipe, stonework: Stonework, shared: Shared) -> Self {
        let places = Places::read(recipe);
        let tiles = Grid::new(shared.width, shared.height, Tile::Wall);
        Self {
            plan: plan::Plan::default(),
            tops_up: true,
            streams: recipe.streams(),
            start: Point::default(),
            goal: Point::default(),
            from_start: Search::new(tiles.bounds()),
            scratch: Search::new(tiles.bounds()),
            taken: tiles.map(|_| false),
            kept_clear: BitGrid::new(shared.width, shared.height),
            stock: stock::Stock::new(recipe.streams()),
            map: TileMap::new(tiles, Setting::Dungeon(Dungeon::new(stonework, places.act()))),
            shared,
            places,
        }
    }

    pub fn bounds(&self) -> Rect {
        self.map.tiles.bounds()
    }

    /// The map without its outer wall.
    pub fn inside(&self) -> Rect {
        self.bounds().shrunk(1)
    }

    #[inline]
    pub fn is_floor(&self, tile: Point) -> bool {
        self.map.tiles.get(tile) == Some(Tile::Floor)
    }

    /// How many tiles the map has.
    pub fn area(&self) -> i32 {
        self.shared.width * self.shared.height
    }

    pub fn is_rock(&self, area: Rect) -> bool {
        area.points().all(|tile| !self.is_floor(tile))
    }

    /// Turns `area` into floor, but never the outer wall.
    pub fn carve(&mut self, area: Rect) {
        self.map.tiles.fill(area.overlap(self.inside()), Tile::Floor);
    }

    /// Carves `area` and lists it as a room.
    pub fn add_room(&mut self, area: Rect, theme: Theme) {
        self.add_noted_room(area, theme, RoomNote::default());
    }

    pub fn add_noted_room(&mut self, area: Rect, theme: Theme, note: RoomNote) {
        self.carve(area);
        self.plan.notes.push(note);
        if let Setting::Dungeon(dungeon) = &mut self.map.setting {
            dungeon.rooms.push(Room { area, theme });
        }
    }

    pub fn rooms(&self) -> Vec<Room> {
        if let Setting::Dungeon(dungeon) = &self.map.setting { dungeon.rooms.clone() } else { Vec::new() }
    }

    pub fn set_theme(&mut self, room: usize, theme: Theme) {
        if let Setting::Dungeon(dungeon) = &mut self.map.setting {
            dungeon.rooms[room].theme = theme;
        }
    }

    /// Gives each room its new area, or drops it if it has none.
    pub fn trim_rooms(&mut self, areas: &[Option<Rect>]) {
        let old = self.noted_rooms();
        let Setting::Dungeon(dungeon) = &mut self.map.setting else { return };
        let trimmed = old
            .into_iter()
            .zip(areas)
            .filter_map(|((room, note), area)| Some((Room { area: (*area)?, ..room }, note)));
        (dungeon.rooms, self.plan.notes) = trimmed.unzip();
    }

    /// Goes back to an earlier map. The tiles that were used since then stay taken.
    pub fn take_back(&mut self, map: TileMap) {
        self.map = map;
        self.plan.notes.truncate(self.rooms().len());
    }

    /// Whether `tile` is set aside for a chamber.
    pub fn is_reserved(&self, tile: Point) -> bool {
        self.plan.sites.iter().any(|site| site.area.contains(tile))
    }

    /// Each room with what the layout meant it to be.
    pub fn noted_rooms(&self) -> Vec<(Room, RoomNote)> {
        self.rooms().into_iter().zip(self.plan.notes.iter().cloned()).collect()
    }

    /// Brings the graph of rooms and corridors up to date.
    pub fn link_rooms(&mut self) {
        self.plan.graph = RoomGraph::of(&self.map.tiles, &self.rooms());
    }

    /// Digs the shortest tunnels that join all floor, and returns the middle tile of each.
    pub fn join_up(&mut self, why: &str, trace: &mut Trace) -> Vec<Point> {
        let apart = Regions::of(&floor_of(&self.map));
        let inside = self.inside();
        let mut middles = Vec::new();
        for tunnel in tunnels::plan(apart, |tile| inside.contains(tile)) {
            for tile in &tunnel {
                self.map.tiles[*tile] = Tile::Floor;
            }
            middles.push(tunnel[tunnel.len() / 2]);
            trace.step("Corridors", || self.step(why).with([Overlay::through(tunnel, Ink::Focus)]));
        }
        self.widen_pinches();
        middles
    }

    /// Opens up each place where two floor tiles touch only at a corner, which looks like a way through.
    pub fn widen_pinches(&mut self) {
        let (right, down) = (Point::new(1, 0), Point::new(0, 1));
        let floor = floor_of(&self.map);
        let differs = |step| floor.zip(&floor.looking(step), |own, other| own ^ other);
        let corners = differs(right).zip(&differs(down), |right, down| right & down);
        let mut pending = corners.zip(&differs(right + down), |corner, across| corner & !across).points();
        pending.retain(|corner| self.inside().contains(*corner));
        while let Some(corner) = pending.pop() {
            if self.is_pinch(corner) {
                let walls = if self.is_floor(corner) {
                    [corner + right, corner + down]
                } else {
                    [corner, corner + right + down]
                };
                let wall = if self.is_reserved(walls[0]) { walls[1] } else { walls[0] };
                self.map.tiles[wall] = Tile::Floor;
                pending.extend([wall, wall - right, wall - down, wall - right - down]);
            }
        }
    }

    /// Whether the two by two tiles from `corner` are chequered.
    fn is_pinch(&self, corner: Point) -> bool {
        let at = |x, y| self.is_floor(corner + Point::new(x, y));
        at(0, 0) != at(1, 0) && at(0, 0) != at(0, 1) && at(0, 0) == at(1, 1)
    }

    /// Puts the start and the goal as near to these tiles as they can be without standing in the way.
    pub fn place_ends(&mut self, mut start: Point, mut goal: Point, mut why: &str, trace: &mut Trace) {
        if let Some(in_the_arena) = self.plan.goal {
            start = self.farthest_from(in_the_arena);
            goal = in_the_arena;
            why = "The goal goes in the arena, and the start far from it.";
        }
        self.start = self.clearing_near(start);
        self.put(self.start, Thing::Start);
        self.goal = self.clearing_near(goal);
        self.put(self.goal, Thing::Goal { locked: self.shared.locked_goal });
        self.measure();
        trace.step("Start and goal", || {
            let route = Overlay::through(self.from_start.path_to(self.goal), Ink::Guide);
            self.step(why).with([route, ring(self.start), ring(self.goal)])
        });
    }

    /// Brings [`Self::from_start`] up to date after walls have changed.
    pub fn measure(&mut self) {
        self.from_start.cover_floor(self.start, &self.map.tiles);
    }

    /// The nearest free tile that can be walked round.
    fn clearing_near(&mut self, wanted: Point) -> Point {
        let map = &self.map;
        let taken = &self.taken;
        self.scratch
            .run(&[wanted], |_| true, |tile, _| !taken[tile] && is_clearing(map, tile))
            .unwrap_or(wanted)
    }

    /// Whether `tile` is floor that can be walked round.
    pub fn is_clearing(&self, tile: Point) -> bool {
        is_clearing(&self.map, tile)
    }

    /// The floor tile that is the longest walk from `tile`.
    pub fn farthest_from(&mut self, tile: Point) -> Point {
        self.scratch.cover_floor(tile, &self.map.tiles);
        self.scratch.visited().last().copied().unwrap_or(tile)
    }

    /// Two floor tiles about as far apart as any: the farthest from anywhere, and the farthest from that.
    pub fn far_ends(&mut self) -> [Point; 2] {
        let anywhere = self.inside().points().find(|tile| self.is_floor(*tile)).unwrap_or_default();
        let one = self.farthest_from(anywhere);
        let mut ends = [one, self.farthest_from(one)];
        self.streams.stage("ends").shuffle(&mut ends);
        ends
    }

    #[inline]
    pub fn is_free(&self, tile: Point) -> bool {
        self.is_floor(tile) && !self.taken[tile]
    }

    /// Keeps later stages from putting anything in `area`.
    pub fn keep_clear(&mut self, area: Rect) {
        self.taken.fill(area, true);
        for tile in area.points() {
            self.kept_clear.set(tile, true);
        }
    }

    pub fn is_kept_clear(&self, tile: Point) -> bool {
        self.kept_clear.get(tile)
    }

    /// Undoes [`Self::keep_clear`] for one tile.
    pub fn allow(&mut self, tile: Point) {
        self.taken[tile] = false;
    }

    pub fn put(&mut self, at: Point, thing: Thing) {
        self.taken[at] = true;
        self.map.entities.push(Entity::new(thing, at));
    }

    /// Removes whatever stands on `tile`.
    pub fn clear(&mut self, tile: Point) {
        self.clear_all(&[tile]);
    }

    pub fn clear_all(&mut self, tiles: &[Point]) {
        for tile in tiles {
            self.taken[*tile] = false;
        }
        self.map.entities.retain(|entity| self.taken[entity.at]);
    }

    /// The level so far, for the timeline.
    pub fn step(&self, caption: impl Into<String>) -> Step {
        Step::new(caption, self.map.clone())
    }

    /// Tiles that are not in the level yet, for the timeline.
    pub fn step_with(&self, caption: impl Into<String>, tiles: Grid<Tile>) -> Step {
        Step::new(caption, TileMap::new(tiles, self.map.setting.clone()))
    }
}

fn is_clearing(map: &TileMap, tile: Point) -> bool {
    const ROUND: [(i32, i32); 8] = [(-1, -1), (0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0)];
    let solid = ROUND.map(|(x, y)| map.is_solid(tile + Point::new(x, y)));
    // Going round, count where wall ends. With two stretches of it, the tile is a passage between them.
    let wall_ends_at = |side: &usize| solid[*side] && !solid[(side + 1) % ROUND.len()];
    let stretches_of_wall = (0..ROUND.len()).filter(wall_ends_at).count();
    !map.is_solid(tile) && stretches_of_wall <= 1
}

pub(super) const RING_RADIUS: f32 = 1.3;

/// A mark round one tile.
pub(super) fn ring(tile: Point) -> Overlay {
    Overlay::Circle(Overlay::centre(tile), RING_RADIUS, Ink::Focus)
}

/// One step up, right, down or left.
pub(super) fn any_heading(random: &mut Stream) -> Point {
    Point::SIDES[random.index(Point::SIDES.len())]
}

pub(super) fn any_tile(area: Rect, random: &mut Stream) -> Point {
    Point::new(random.between(area.x, area.right() - 1), random.between(area.y, area.bottom() - 1))
}

/// A rectangle of this size somewhere in `area`, cut down if it is too large.
pub(super) fn any_rect(area: Rect, width: i32, height: i32, random: &mut Stream) -> Rect {
    let (width, height) = (width.min(area.width), height.min(area.height));
    let corner =
        any_tile(Rect::new(area.x, area.y, area.width - width + 1, area.height - height + 1), random);
    Rect::new(corner.x, corner.y, width, height)
}

/// The two of `tiles` that are the most steps apart, were there no walls, in a random order.
pub(super) fn farthest_apart(tiles: &[Point], random: &mut Stream) -> [Point; 2] {
    // They are the outermost along one of the two diagonals.
    let mut pairs = [1, -1].map(|slope| {
        let along = |tile: &&Point| tile.x + slope * tile.y;
        [tiles.iter().min_by_key(along), tiles.iter().max_by_key(along)]
            .map(|end| end.copied().unwrap_or_default())
    });
    random.shuffle(&mut pairs);
    pairs.order_by(|[a, b]| a.steps_to(*b));
    let [_, mut farther] = pairs;
    random.shuffle(&mut farther);
    farther
}

/// The smallest rectangle that holds both tiles: a straight corridor, if they are in line.
pub(super) fn span(a: Point, b: Point) -> Rect {
    Rect::new(a.x.min(b.x), a.y.min(b.y), (a.x - b.x).abs() + 1, (a.y - b.y).abs() + 1)
}

pub(super) fn overlaps(a: Rect, b: Rect) -> bool {
    a.x < b.right() && b.x < a.right() && a.y < b.bottom() && b.y < a.bottom()
}

/// A percentage as a probability.
pub(super) fn percent(value: i32) -> f64 {
    f64::from(value) / 100.0
}
