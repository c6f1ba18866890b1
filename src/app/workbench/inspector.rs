//! A magnifying glass on the automaton's cell under the pointer: its neighbours, their sum, the verdict.

use glam::Vec2;
use seedscope_core::inspect::{self, Inspection};
use seedscope_core::{Point, Rect};
use seedscope_play::tile_of;

use crate::app::shared::{Input, Pause, World};
use crate::art::Colour;
use crate::art::text::Size;
use crate::view::{Align, Area, Camera, Surface, hud};

const WIDTH: f32 = 250.0;
const PADDING: f32 = 14.0;
const CELL: f32 = 30.0;
const LEADING: f32 = 17.0;

#[derive(Default)]
pub struct Inspector {
    /// The cell and the step that it is for.
    seen: Option<(Point, usize, Inspection)>,
}

impl Inspector {
    pub fn update(&mut self, world: &World, input: &Input, camera: Camera, pause: &Pause) {
        let pixel = input.hover.filter(|_| !input.is_dragging());
        let step = world
            .step
            .filter(|_| world.stage().is_some_and(|stage| inspect::applies(&world.recipe, stage.name)));
        let cell = pixel.map(|pixel| tile_of(camera.to_world(pixel)));
        let wanted = cell.filter(|cell| !pause.hides_tile(world, *cell)).zip(step);
        if wanted != self.seen.as_ref().map(|(cell, step, _)| (*cell, *step)) {
            self.seen = wanted.and_then(|(cell, step)| {
                Some((cell, step, inspect::cell(&world.recipe, world.shown().tile_map()?, cell)?))
            });
        }
    }

    pub fn verdict(&self) -> Option<&str> {
        self.seen.as_ref().map(|(.., seen)| seen.verdict.as_str())
    }

    pub fn draw(&self, surface: &mut dyn Surface, world: &World, camera: Camera) {
        let (Some((cell, _, seen)), Some(map)) = (&self.seen, world.shown().tile_map()) else { return };
        let on_screen = |cell: Point, reach| camera.project(Rect::around(cell, reach).into());
        for neighbour in &seen.neighbours {
            surface.outline(on_screen(neighbour.at, 0), 1.0, Colour::PALE);
        }
        surface.outline(on_screen(*cell, 0), 2.0, Colour::ACCENT);

        let reach =
            seen.neighbours.iter().map(|neighbour| (neighbour.at.x - cell.x).abs()).max().unwrap_or(1);
        let lines = surface.face(Size::Small).wrap(&seen.verdict, WIDTH - 2.0 * PADDING);
        let side = CELL * (2 * reach + 1) as f32;
        let size = Vec2::new(WIDTH, side + 2.5 * PADDING + LEADING * lines.len() as f32);
        let corner = hud::beside(on_screen(*cell, reach), size, camera.viewport);
        hud::plate(surface, Area::new(corner, size));

        let middle = corner + PADDING + side / 2.0;
        let enlarged = |at: Point| {
            Area::around(
                middle + CELL * Vec2::new((at.x - cell.x) as f32, (at.y - cell.y) as f32),
                Vec2::splat(CELL / 2.0 - 1.0),
            )
        };
        for neighbour in &seen.neighbours {
            draw_cell(
                surface,
                enlarged(neighbour.at),
                neighbour.is_open,
                if neighbour.counts { "1" } else { "0" },
            );
        }
        draw_cell(surface, enlarged(*cell), !map.is_solid(*cell), "");
        surface.outline(enlarged(*cell), 2.5, Colour::ACCENT);
        let beside = Vec2::new((middle.x + side / 2.0 + corner.x + WIDTH) / 2.0, middle.y);
        surface.text("Sum", beside - Vec2::Y * 22.0, Size::Small, Align::Centre, Colour::MUTED);
        surface.text(
            &seen.sum.to_string(),
            beside + Vec2::Y * 6.0,
            Size::Title,
            Align::Centre,
            Colour::ACCENT,
        );
        for (number, line) in (0..).zip(&lines) {
            let place = corner + Vec2::new(PADDING, side + 2.0 * PADDING + LEADING * number as f32 + 2.0);
            surface.text(line, place, Size::Small, Align::Left, Colour::PALE);
        }
    }
}

fn draw_cell(surface: &mut dyn Surface, area: Area, is_open: bool, label: &str) {
    surface.fill(area, Colour::hex(if is_open { 0x8a6d45 } else { 0x222a3d }));
    surface.text(label, area.centre(), Size::Body, Align::Centre, Colour::WHITE);
}
