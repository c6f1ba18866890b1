//! A mosaic: coloured cells with a little grain, lit from above where their colour changes.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::{Content, Mosaic};

use crate::art::sprites::Cutout;
use crate::art::{Colour, Image, scatter};
use crate::view::scene::Picture;
use crate::view::{Area, Camera, Quad, Surface};

/// The pixels along a cell's side.
const PIXELS: i32 = 4;
const UNDECIDED: Colour = Colour::hex(0x10131f);

pub struct MosaicPicture(Image);

impl MosaicPicture {
    pub fn new(mosaic: &Mosaic) -> Self {
        let cells = &mosaic.cells;
        Self(Image::from_fn(cells.width() * PIXELS, cells.height() * PIXELS, |x, y| {
            let cell = Point::new(x / PIXELS, y / PIXELS);
            let within = [x % PIXELS, y % PIXELS];
            let Some(own) = cells[cell] else {
                let is_dot = within.iter().all(|part| (1..PIXELS - 1).contains(part));
                return mosaic.guess(cell).filter(|_| is_dot).map_or(UNDECIDED, Colour::from_rgb);
            };
            let differs =
                |down| cells.get(cell + Point::new(0, down)).flatten().is_some_and(|other| other != own);
            let light = match within[1] {
                0 if differs(-1) => 1.08,
                row if row == PIXELS - 1 && differs(1) => 0.84,
                _ => 1.0,
            };
            let grain = 0.97 + 0.04 * scatter(cell.x, cell.y, 1) + 0.02 * scatter(x, y, 2);
            Colour::from_rgb(mosaic.legend[usize::from(own)].colour).lit(light * grain)
        }))
    }
}

impl Picture for MosaicPicture {
    fn bounds(&self) -> Area {
        Area::new(Vec2::ZERO, (self.0.size() / PIXELS).as_vec2())
    }

    fn draw(&self, surface: &mut dyn Surface, _: &Content, camera: Camera) {
        surface.quad(Quad::filling(Cutout::crisp(&self.0), camera.project(self.bounds())));
    }
}
