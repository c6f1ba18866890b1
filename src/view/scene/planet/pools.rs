//! Water and lava, as level bands that reach in behind the rounded edges of the rock.

use glam::Vec2;
use seedscope_core::content::Tile;
use seedscope_core::elements::{Elements, FULL, Liquid};
use seedscope_core::{Point, Rect};

use crate::art::palette::Palette;
use crate::art::{Colour, TILE, scatter};
use crate::view::{Area, Camera, Surface};

/// A strip of one liquid, at most half a tile high.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Band {
    area: Area,
    liquid: Liquid,
    /// Whether its top is the liquid's surface.
    is_top: bool,
}

impl Band {
    /// Where it is, if it is water.
    pub fn water(&self) -> Option<Area> {
        (self.liquid == Liquid::Water).then_some(self.area)
    }
}

/// The bands within `window`. No two overlap, so they can be seen through.
///
/// `may_be_wet` is asked of every tile, and must be quick. It holds wherever there is `liquid`.
pub fn bands(
    window: Rect,
    may_be_wet: impl Fn(Point) -> bool,
    liquid: &dyn Fn(Point) -> Option<(Liquid, u8)>,
    is_solid: &dyn Fn(Point) -> bool,
) -> Vec<Band> {
    const UP: Point = Point::new(0, -1);
    // The liquid, how far down the tile its top is, and whether that is a surface.
    let level = |tile: Point| {
        let (kind, amount) = liquid(tile)?;
        let is_top = liquid(tile + UP).is_none() && !(amount == FULL && is_solid(tile + UP));
        Some((kind, if is_top { 1.0 - 0.85 * f32::from(amount) / f32::from(FULL) } else { 0.0 }, is_top))
    };
    // Each quarter of a solid tile is as wet as the tile beside it, or above or below it.
    let quarter = |tile: Point, right: i32, down: i32| match is_solid(tile) {
        true => level(tile + Point::new(right, 0)).or_else(|| {
            let (kind, _, is_top) = level(tile + Point::new(0, down))?;
            (down < 0 || !is_top).then_some((kind, 0.0, false))
        }),
        false => level(tile),
    };
    // The columns in which a row has liquid. Only the tiles in and round those can have a band.
    let mut wet_rows = vec![Vec::new(); window.height as usize + 2];
    for tile in window.shrunk(-1).points() {
        if may_be_wet(tile) {
            wet_rows[(tile.y + 1 - window.y) as usize].push(tile.x);
        }
    }
    let mut bands: Vec<Band> = Vec::new();
    for (y, rows) in (window.y..).zip(wet_rows.windows(3)) {
        if rows.iter().all(Vec::is_empty) {
            continue;
        }
        let mut is_near = vec![false; window.width as usize + 4];
        for x in rows.iter().flatten() {
            is_near[(x + 1 - window.x) as usize..][..3].fill(true);
        }
        let mut halves = Vec::new();
        for (x, _) in (window.x..window.right()).zip(&is_near[2..]).filter(|(_, is_near)| **is_near) {
            halves.extend([2 * x, 2 * x + 1]);
        }
        for (down, start) in [(-1, 0.0), (1, 0.5)] {
            for &half in &halves {
                let Some((liquid, top, is_top)) = quarter(Point::new(half >> 1, y), 2 * (half & 1) - 1, down)
                else {
                    continue;
                };
                let min = Vec2::new(half as f32 / 2.0, y as f32 + top.max(start));
                let area = Area { min, max: Vec2::new(min.x + 0.5, y as f32 + start + 0.5) };
                let band = Band { area, liquid, is_top: is_top && top >= start };
                match bands.last_mut() {
                    _ if area.size().y <= 0.0 => {}
                    Some(last)
                        if (last.liquid, last.is_top) == (liquid, band.is_top)
                            && Vec2::new(last.area.max.x, last.area.min.y) == min =>
                    {
                        last.area.max.x = area.max.x;
                    }
                    _ => bands.push(band),
                }
            }
        }
    }
    bands
}

/// The bands of a world that is running.
pub fn bands_now(window: Rect, elements: &Elements) -> Vec<Band> {
    let is_solid = |tile| elements.terrain().get(tile).is_none_or(Tile::is_solid);
    bands(window, |tile| elements.liquid(tile).is_some(), &|tile| elements.liquid(tile), &is_solid)
}

pub fn draw(surface: &mut dyn Surface, camera: Camera, bands: &[Band], palette: &Palette, time: f32) {
    let view = camera.visible();
    let pixel = 1.0 / TILE as f32;
    for band in bands {
        let Some(area) = band.area.overlap(view) else { continue };
        let (body, glint) = match band.liquid {
            Liquid::Water => (palette.water[3].faded(0.68), palette.water[5].mixed(Colour::WHITE, 0.35)),
            _ => (palette.lava[3], palette.lava[5].mixed(Colour::hex(0xffe066), 0.7)),
        };
        surface.fill(camera.project(area), body);
        if band.is_top {
            surface.fill(
                camera.project(Area::new(band.area.min, Vec2::new(band.area.size().x, 2.0 * pixel))),
                glint.faded(0.85),
            );
        }
        // Streaks that swell and shrink.
        let row = (band.area.max.y * 2.0) as i32;
        for x in (area.min.x.ceil() as i32..area.max.x as i32)
            .filter(|x| camera.scale > 7.0 && scatter(*x, row, 2) < 0.22)
        {
            let length = 0.25 * (1.0 + (time * 1.4 + 40.0 * scatter(x, row, 3)).sin()) * 0.9;
            let streak = Area::around(
                Vec2::new(x as f32 + 0.5, band.area.max.y - pixel),
                Vec2::new(length, pixel * 0.6),
            );
            surface.fill(
                camera.project(streak),
                glint.faded(if band.liquid == Liquid::Lava { 0.6 } else { 0.2 }),
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_puddle_reaches_behind_its_banks_and_no_band_overlaps_another() {
        let is_wet = |tile: Point| tile.y == 1 && (1..4).contains(&tile.x);
        let liquid = |tile| is_wet(tile).then_some((Liquid::Water, FULL));
        let bands = bands(Rect::new(0, 0, 5, 3), is_wet, &liquid, &|tile| tile.y > 0 && !is_wet(tile));
        let spans: Vec<_> = bands
            .iter()
            .map(|band| (band.area.min.x, band.area.max.x, band.area.max.y, band.is_top))
            .collect();
        assert_eq!(spans, [(0.5, 4.5, 1.5, true), (0.5, 4.5, 2.0, false), (1.0, 4.0, 2.5, false)]);
    }
}
