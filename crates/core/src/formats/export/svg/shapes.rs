//! The few SVG elements that every drawing is made of.

use crate::Grid;
use crate::formats::export::xml::escape_xml;

/// A disc with a name that shows when it is pointed at.
pub(super) fn disc([x, y]: [f32; 2], radius: f32, colour: &str, name: &str) -> String {
    format!(
        "<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" fill=\"{colour}\"><title>{}</title></circle>\n",
        escape_xml(name)
    )
}

pub(super) fn label([x, y]: [f32; 2], size: f32, text: &str) -> String {
    format!("<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\">{}</text>\n", escape_xml(text))
}

pub(super) fn line(data: &str, colour: &str, width: f32) -> String {
    format!(
        "<path d=\"{data}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}\" stroke-linecap=\"round\"/>\n"
    )
}

/// One path for each kind of cell, made of its runs along the rows. `paint` gives a class and a colour.
pub(super) fn areas<'a>(kinds: &Grid<u8>, paint: &dyn Fn(u8) -> (&'static str, &'a str)) -> String {
    let mut paths = vec![String::new(); 256];
    for (y, row) in kinds.rows().enumerate() {
        let mut x = 0;
        for run in row.chunk_by(|a, b| a == b) {
            paths[usize::from(run[0])] += &format!("M{x} {y}h{0}v1h-{0}z", run.len());
            x += run.len();
        }
    }
    let path = |(kind, data): (u8, String)| {
        let (class, colour) = paint(kind);
        format!("<path class=\"{class}\" fill=\"{colour}\" shape-rendering=\"crispEdges\" d=\"{data}\"/>\n")
    };
    (0..=u8::MAX).zip(paths).filter(|(_, data)| !data.is_empty()).map(path).collect()
}
