//! A quest map: the ground, the regions on it, their graph and the first few quests.

use glam::Vec2;
use seedscope_core::content::{Chunks, Content, Ground, Quest, QuestMap, Region, Task};
use seedscope_core::{Point, Rect};

use super::relief;
use crate::art::sprites::{self, Cutout, Shape};
use crate::art::text::Size;
use crate::art::{Colour, Image};
use crate::view::scene::{Moment, Picture, Scene};
use crate::view::{Align, Area, Camera, Quad, Surface, hud};

const QUEST_COLOURS: [Colour; 4] =
    [Colour::ACCENT, Colour::hex(0xff7a8a), Colour::hex(0x7fe7ff), Colour::hex(0xd7a6ff)];
/// With more lines of one kind than this on the screen, they would only hide the map.
const MOST_LINES: usize = 5000;
const MOST_NAMES: usize = 70;

pub struct QuestScene {
    bounds: Area,
    backdrop: Backdrop,
    /// A tint for each chunk.
    wash: Image,
    borders: Vec<[Vec2; 2]>,
    edges: Vec<[Vec2; 2]>,
}

enum Backdrop {
    Nothing,
    /// With what it was painted from, since most sliders leave that as it is.
    Island(Image, Ground),
    Tiles(Box<(Scene, Content)>),
}

impl QuestScene {
    pub fn new(map: &QuestMap, previous: Option<Self>) -> Self {
        let backdrop = match (&map.ground, previous.map(|old| old.backdrop)) {
            (Some(ground), Some(Backdrop::Island(image, old))) if *ground == old => {
                Backdrop::Island(image, old)
            }
            (Some(ground @ Ground::Island { field, trees }), _) => {
                let mut image = relief::paint(field, &relief::LIT_LANDSCAPE);
                relief::plant(&mut image, field, trees);
                Backdrop::Island(image, ground.clone())
            }
            (Some(Ground::Map(tiles)), _) => {
                let content = Content::from((**tiles).clone());
                Backdrop::Tiles(Box::new((Scene::new(&content, None), content)))
            }
            _ => Backdrop::Nothing,
        };
        let chunks = map.chunks.as_ref();
        let wash = chunks.map_or(Image::new(1, 1), |chunks| paint_wash(chunks, &backdrop, map));
        let is_island = matches!(backdrop, Backdrop::Island(..));
        Self {
            bounds: Rect::new(0, 0, map.size[0], map.size[1]).into(),
            borders: chunks.filter(|_| is_island).map(trace_borders).unwrap_or_default(),
            edges: map.edges.iter().map(|edge| edge.map(|id| middle(&map[id]))).collect(),
            backdrop,
            wash,
        }
    }

    fn draw_ground(&self, surface: &mut dyn Surface, chunks: Option<&Chunks>, camera: Camera) {
        match &self.backdrop {
            Backdrop::Island(image, _) => {
                surface.quad(Quad::filling(Cutout::smooth(image), camera.project(self.bounds)))
            }
            Backdrop::Tiles(tiles) => tiles.0.draw(surface, &tiles.1, camera, Moment::default()),
            Backdrop::Nothing => {}
        }
        if let Some(chunks) = chunks {
            let area = Area::new(Vec2::ZERO, self.wash.size().as_vec2() * chunks.size as f32);
            let is_crisp = chunks.size > 3 || !matches!(self.backdrop, Backdrop::Island(..));
            surface
                .quad(Quad::filling(Cutout { is_crisp, ..Cutout::smooth(&self.wash) }, camera.project(area)));
        }
    }
}

impl Picture for QuestScene {
    fn bounds(&self) -> Area {
        self.bounds
    }

    fn draw(&self, surface: &mut dyn Surface, content: &Content, camera: Camera) {
        let Some(map) = content.quest_map() else { return };
        self.draw_ground(surface, map.chunks.as_ref(), camera);
        let zoom = mark_size(map, camera);
        draw_lines(surface, &self.borders, camera, 1.3 * zoom, Colour::hex(0x1a1430).faded(0.5));
        draw_lines(surface, &self.edges, camera, 0.6 + 0.8 * zoom, Colour::PALE.faded(0.6));
        let seen: Vec<&Region> =
            map.regions.iter().filter(|region| camera.visible().contains(middle(region))).collect();
        for region in seen.iter().filter(|_| seen.len() <= MOST_LINES) {
            let at = camera.to_screen(middle(region));
            surface.shape(Shape::Disc, at, 5.0 * zoom, Colour::NIGHT.faded(0.8 * zoom));
            surface.shape(Shape::Disc, at, (3.4 * zoom).max(1.5), Colour::PALE);
        }
        // However small the regions are, a quest has to be seen.
        let bold = zoom.max(0.8);
        let shown = || map.quests.iter().zip(QUEST_COLOURS);
        for (number, (quest, colour)) in shown().enumerate() {
            draw_route(surface, map, &quest.path, camera, 0.1 + 0.06 * number as f32, 3.2 * bold, colour);
        }
        for (quest, colour) in shown().filter(|_| zoom > 0.4) {
            draw_objectives(surface, map, quest, camera, zoom, colour);
        }
        if camera.viewport.y > 260.0 {
            if seen.len() <= MOST_NAMES {
                draw_names(surface, map, &seen, camera, zoom);
            }
            for (number, (quest, colour)) in (1..).zip(shown()) {
                let Some(start) = quest.path.first() else { continue };
                let earlier =
                    map.quests[..number - 1].iter().filter(|other| other.path.first() == Some(start)).count();
                let offset = Vec2::new(20.0 * earlier as f32, -14.0 * zoom - 9.0);
                hud::tag(
                    surface,
                    &number.to_string(),
                    camera.to_screen(middle(&map[*start])) + offset,
                    colour,
                );
            }
        }
    }
}

pub fn middle(region: &Region) -> Vec2 {
    Vec2::new(region.x, region.y)
}

/// How large to draw marks: 1 where regions are about a hundred pixels apart.
pub fn mark_size(map: &QuestMap, camera: Camera) -> f32 {
    let area = map.size[0] as f32 * map.size[1] as f32 / map.regions.len().max(1) as f32;
    (area.sqrt() * camera.scale / 130.0).clamp(0.25, 1.4)
}

/// An island is tinted more strongly while its regions grow, or if they are too many to outline.
fn paint_wash(chunks: &Chunks, backdrop: &Backdrop, map: &QuestMap) -> Image {
    let (strength, unclaimed, unusable) = match backdrop {
        Backdrop::Nothing => (0.62, Colour::hex(0x4a5068), Colour::hex(0x0e2242)),
        Backdrop::Island(..) if map.edges.is_empty() => (0.55, Colour::CLEAR, Colour::CLEAR),
        Backdrop::Island(..) if map.regions.len() <= 200 => (0.16, Colour::CLEAR, Colour::CLEAR),
        _ => (0.28, Colour::CLEAR, Colour::CLEAR),
    };
    let tints: [Colour; 64] = std::array::from_fn(|number| Colour::of_group(number as u32).faded(strength));
    Image::from_fn(chunks.cells.width(), chunks.cells.height(), |x, y| match chunks.cells[Point::new(x, y)] {
        Chunks::UNCLAIMED => unclaimed,
        Chunks::UNUSABLE => unusable,
        id => tints[id as usize % tints.len()],
    })
}

/// The lines between regions. At each corner of the chunks, the middles of the sides that part two
/// regions are joined, which cuts the corners off a staircase.
fn trace_borders(chunks: &Chunks) -> Vec<[Vec2; 2]> {
    let mut lines = Vec::new();
    for corner in Rect::new(1, 1, chunks.cells.width() - 1, chunks.cells.height() - 1).points() {
        let round =
            [(-1, -1), (0, -1), (0, 0), (-1, 0)].map(|(x, y)| chunks.cells[corner + Point::new(x, y)]);
        if round == [round[0]; 4] {
            continue;
        }
        let parts = |side: &usize| {
            round[*side] != round[(side + 1) % 4] && round[*side].min(round[(side + 1) % 4]) >= 0
        };
        let centre = Vec2::new(corner.x as f32, corner.y as f32) * chunks.size as f32;
        let end = |side: usize| {
            centre + [Vec2::NEG_Y, Vec2::X, Vec2::Y, Vec2::NEG_X][side] * chunks.size as f32 / 2.0
        };
        match (0..4).filter(parts).map(end).collect::<Vec<_>>()[..] {
            [from, to] if chunks.size <= 3 => lines.push([from, to]),
            ref ends => lines.extend(ends.iter().map(|end| [*end, centre])),
        }
    }
    lines
}

fn draw_lines(surface: &mut dyn Surface, lines: &[[Vec2; 2]], camera: Camera, width: f32, colour: Colour) {
    let view = camera.visible();
    let seen =
        || lines.iter().filter(|[a, b]| a.max(*b).cmpge(view.min).all() && a.min(*b).cmple(view.max).all());
    if seen().nth(MOST_LINES).is_none() {
        for [from, to] in seen() {
            surface.line(camera.to_screen(*from), camera.to_screen(*to), width, colour.faded(width));
        }
    }
}

/// Arcs with arrowheads. Routes that share an edge are told apart by how far they `bow`.
pub fn draw_route(
    surface: &mut dyn Surface,
    map: &QuestMap,
    path: &[u32],
    camera: Camera,
    bow: f32,
    width: f32,
    colour: Colour,
) {
    for leg in path.windows(2) {
        let [from, to] = [leg[0], leg[1]].map(|id| camera.to_screen(middle(&map[id])));
        let along =
            |share: f32| from.lerp(to, share) + (to - from).perp() * bow * 2.5 * share * (1.0 - share);
        let way = (to - from).normalize_or_zero();
        let length = from.distance(to);
        let pieces = (length / 8.0).clamp(1.0, 16.0) as i32;
        for (width, colour) in [(width + 2.5, Colour::NIGHT.faded(0.6 * colour.0.w)), (width, colour)] {
            surface.path((0..=pieces).map(|piece| along(piece as f32 / pieces as f32)), width, colour);
            if length > 14.0 * width {
                let tip = along(0.5) + way * 3.0;
                let wing = |side: f32| (way.perp() * side - way) * 6.0;
                surface.path([tip + wing(-1.0), tip, tip + wing(1.0)], width * 0.8, colour);
            }
        }
    }
}

/// A medallion in each region in which there is something to do.
pub fn draw_objectives(
    surface: &mut dyn Surface,
    map: &QuestMap,
    quest: &Quest,
    camera: Camera,
    zoom: f32,
    colour: Colour,
) {
    for objective in &quest.objectives {
        let at = camera.to_screen(middle(&map[objective.region]));
        surface.shape(Shape::Disc, at, 14.0 * zoom, colour);
        surface.shape(Shape::Disc, at, 12.0 * zoom, Colour::hex(0x1b1f3a));
        let emblem = sprites::frame(emblem(objective.kind), 0);
        surface.quad(Quad::scaled(emblem, at, 19.0 * zoom / emblem.size.max_element()));
    }
}

fn emblem(task: Task) -> &'static str {
    match task {
        Task::Eliminate => "chase",
        Task::Deliver => "chest",
        Task::Escort => "hero",
        Task::Gather => "apple",
        Task::Defend => "door",
        Task::Interact => "key",
        _ => "gem",
    }
}

/// Names as many regions as can be named without overlapping. A pasted map also shows its numbers.
fn draw_names(surface: &mut dyn Surface, map: &QuestMap, regions: &[&Region], camera: Camera, zoom: f32) {
    let mut taken: Vec<Area> = Vec::new();
    for region in regions.iter().filter(|region| !region.name.is_empty()) {
        let text = if map.ground.is_some() {
            region.name.clone()
        } else {
            format!("{} · {}", region.id, region.name)
        };
        let at = camera.to_screen(middle(region)) + Vec2::Y * (14.0 * zoom + 8.0);
        let area = Area::around(at, Vec2::new(surface.face(Size::Small).width(&text) / 2.0 + 4.0, 8.0));
        if zoom > 0.5 && taken.iter().all(|other| other.overlap(area).is_none()) {
            surface.panel(area, 5.0, Colour::NIGHT.faded(0.45));
            surface.text(&text, at, Size::Small, Align::Centre, Colour::PALE);
            taken.push(area);
        }
    }
}
