//! A diagram as SVG, in a group that measures in its points.

use super::shapes::{areas, label, line};
use crate::content::diagram::{Anchor, Area, Diagram, Rgb, Shape};

pub(super) fn draw(diagram: &Diagram) -> String {
    let [x, y] = diagram.origin;
    let shapes: String = diagram.shapes.iter().map(shape).collect();
    format!("<g transform=\"scale({}) translate({} {})\">\n{shapes}</g>\n", diagram.point, -x, -y)
}

fn shape(shape: &Shape) -> String {
    match shape {
        Shape::Block { area: Area { left, top, width, height }, colour } => {
            let fill = hex(*colour);
            format!(
                "<rect x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" fill=\"{fill}\"/>\n"
            )
        }
        Shape::Dot { centre: [x, y], radius, colour } => {
            format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" fill=\"{}\"/>\n", hex(*colour))
        }
        Shape::Line { places, .. } if places.is_empty() => String::new(),
        Shape::Line { places, width, colour } => {
            let places: String = places.iter().map(|[x, y]| format!(" {x} {y}")).collect();
            line(&format!("M{places}"), &hex(*colour), *width)
        }
        Shape::Text { place: [x, y], text, size, anchor, colour } => {
            let anchor = match anchor {
                Anchor::Left => "start",
                Anchor::Middle => "middle",
                Anchor::Right => "end",
            };
            let baseline = y + size / 3.0;
            let text = label([*x, baseline], *size, text);
            format!("<g text-anchor=\"{anchor}\" fill=\"{}\">{text}</g>\n", hex(*colour))
        }
        Shape::Picture { area, cells, colours } => {
            let colours: Vec<String> = colours.iter().copied().map(hex).collect();
            let paths = areas(cells, &|cell| ("cell", &colours[usize::from(cell)]));
            let across = area.width / cells.width() as f32;
            let down = area.height / cells.height() as f32;
            format!(
                "<g transform=\"translate({} {}) scale({across} {down})\">\n{paths}</g>\n",
                area.left, area.top
            )
        }
    }
}

fn hex(colour: Rgb) -> String {
    format!("#{colour:06x}")
}
