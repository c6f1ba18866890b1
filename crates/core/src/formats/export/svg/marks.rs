//! A step's overlays as SVG, in one group that an editor can hide.

use super::diagram;
use super::shapes::{areas, label, line};
use crate::content::{Ink, Overlay};
use crate::{Grid, Rect};

/// In pixels.
const LETTER_SIZE: f32 = 13.0;
const EDGE: f32 = 2.0;
/// In its own points.
const DIAGRAM_MARGIN: f32 = 8.0;
/// Groups share this many hues, and a heat map has this many bands.
const HUES: u32 = 64;
const HEAT_BANDS: u8 = 16;

/// `frame` is a left, a top, a width and a height. A chart or a label may lie outside the world.
pub(super) fn grown_for(frame: [f32; 4], overlay: &Overlay) -> [f32; 4] {
    let [x, y, width, height] = match overlay {
        Overlay::Rect(tiles, _) => frame_of(*tiles),
        Overlay::Label([x, y], ..) => [x - 0.5, y - 0.5, 1.0, 1.0],
        Overlay::Diagram(diagram) => {
            let extent = diagram.extent().grown(DIAGRAM_MARGIN * diagram.point);
            [extent.left, extent.top, extent.width, extent.height]
        }
        _ => return frame,
    };
    let left = x.min(frame[0]);
    let top = y.min(frame[1]);
    let right = (x + width).max(frame[0] + frame[2]);
    let bottom = (y + height).max(frame[1] + frame[3]);
    [left, top, right - left, bottom - top]
}

/// `pixel` is the length of one in the world's units.
pub(super) fn draw(overlays: &[Overlay], pixel: f32) -> String {
    if overlays.is_empty() {
        return String::new();
    }
    let marks: String = overlays.iter().map(|overlay| mark(overlay, pixel)).collect();
    format!("<g id=\"overlays\">\n{marks}</g>\n")
}

fn mark(overlay: &Overlay, pixel: f32) -> String {
    let stroke = |data: String, ink: &Ink| line(&data, &colour_of(*ink), width_of(*ink) * pixel);
    match overlay {
        Overlay::Rect(tiles, ink) => {
            let Rect { x, y, width, height } = *tiles;
            // Struck through, so that red is not the only sign.
            let strike = if *ink == Ink::Rejected { format!("l{width} {height}") } else { String::new() };
            stroke(format!("M{x} {y}h{width}v{height}h{}z{strike}", -width), ink)
        }
        Overlay::Path(places, _) if places.is_empty() => String::new(),
        Overlay::Path(places, ink) => {
            let places: String = places.iter().map(|[x, y]| format!(" {x} {y}")).collect();
            // A dark edge sets it off from a floor of its own colour.
            let data = format!("M{places}");
            line(&data, "#090b14", (width_of(*ink) + EDGE) * pixel) + &stroke(data, ink)
        }
        Overlay::Circle([x, y], radius, ink) => {
            let half = |across: f32| format!("a{radius} {radius} 0 0 0 {across} 0");
            stroke(format!("M{} {y}{}{}", x - radius, half(2.0 * radius), half(-2.0 * radius)), ink)
        }
        Overlay::Label([x, y], text, _) => {
            let size = LETTER_SIZE * pixel;
            label([*x, y + size / 3.0], size, text)
        }
        Overlay::Script(tiles, parts) => script(frame_of(*tiles), parts),
        Overlay::Diagram(drawing) => diagram::draw(drawing),
        Overlay::Groups(groups) => {
            let hues = groups.map(|group| if group == 0 { 0 } else { 1 + (group % HUES) as u8 });
            wash(&hues, |hue| colour_of(Ink::Group(u32::from(hue) - 1)))
        }
        Overlay::Heat(heat) => {
            let band_width = u8::MAX / HEAT_BANDS + 1;
            wash(&heat.map(|heat| heat.div_ceil(band_width)), |band| {
                format!("hsl({}, 90%, 55%)", (260 + 10 * u32::from(band)) % 360)
            })
        }
    }
}

/// A tint over each tile whose number is not 0.
fn wash(numbers: &Grid<u8>, colour: impl Fn(u8) -> String) -> String {
    let colours: Vec<String> = ["none".to_owned()].into_iter().chain((1..=u8::MAX).map(colour)).collect();
    let tints = areas(numbers, &|number| ("tint", &colours[usize::from(number)]));
    format!("<g opacity=\"0.5\">\n{tints}</g>\n")
}

/// One symbol to a cell, as large as will fit, with the middle part in the colour of the focus.
fn script([left, top, width, height]: [f32; 4], parts: &[String; 3]) -> String {
    const LEAST_COLUMNS: usize = 24;
    let count: usize = parts.iter().map(|part| part.chars().count()).sum();
    let columns = ((count as f32 * width / height).sqrt().ceil() as usize + 1).max(LEAST_COLUMNS);
    let cell = width / columns as f32;
    let mut shapes = String::new();
    let mut number = 0;
    for (part, colour) in
        parts.iter().zip(["inherit".to_owned(), colour_of(Ink::Focus), "inherit".to_owned()])
    {
        shapes += &format!("<g fill=\"{colour}\">\n");
        for symbol in part.chars() {
            let x = left + cell * ((number % columns) as f32 + 0.5);
            let y = top + cell * ((number / columns) as f32 + 0.8);
            shapes += &label([x, y], 0.9 * cell, &symbol.to_string());
            number += 1;
        }
        shapes += "</g>\n";
    }
    shapes
}

fn frame_of(tiles: Rect) -> [f32; 4] {
    [tiles.x, tiles.y, tiles.width, tiles.height].map(|number| number as f32)
}

fn colour_of(ink: Ink) -> String {
    /// In degrees. Steps of the golden angle never come back to a hue.
    const GOLDEN_ANGLE: u64 = 137;
    match ink {
        Ink::Focus => "#ffc857".to_owned(),
        Ink::Guide => "#9db8ee".to_owned(),
        Ink::Rejected => "#ff6673".to_owned(),
        Ink::Group(number) => format!("hsl({}, 80%, 62%)", (u64::from(number) * GOLDEN_ANGLE + 40) % 360),
    }
}

/// In pixels.
fn width_of(ink: Ink) -> f32 {
    match ink {
        Ink::Focus => 3.0,
        Ink::Group(_) => 2.0,
        Ink::Guide | Ink::Rejected => 1.5,
    }
}
