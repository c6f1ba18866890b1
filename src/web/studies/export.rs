//! Exporting a view of several worlds: what it shows as a picture, and its numbers as CSV.

use glam::{IVec2, Vec2};
use seedscope_core::{Mode, Recipe};

use crate::app::studies::comparison;
use crate::app::{App, Command, Input};
use crate::art::text::Size;
use crate::art::{Colour, Image, png};
use crate::csv;
use crate::jobs::{self, Job, Outcome, Ticket};
use crate::view::{Align, raster};
use crate::web::browser::dom;
use crate::web::inbox::send;

const THUMBNAIL: IVec2 = IVec2::new(320, 240);
const GAP: i32 = 10;
const LEADING: i32 = 18;

/// Each format's extension, label and help.
pub const FORMATS: [[&str; 3]; 2] = [
    ["png", "Picture of this view", "A PNG of what is on show. Drop it on the page to open this view again."],
    ["csv", "Numbers of this view", "The metrics of its worlds as CSV, for a spreadsheet."],
];

/// A sheet's export, which waits for a job on each of its worlds.
struct Order {
    name: String,
    link: String,
    columns: usize,
    cells: Vec<Cell>,
}

struct Cell {
    recipe: Recipe,
    caption: String,
    ticket: Ticket,
    outcome: Option<Outcome>,
}

#[derive(Default)]
pub struct StudyExports(Vec<Order>);

impl StudyExports {
    pub fn order(&mut self, app: &mut App, extension: &str) {
        let Some(recipe) = &app.session.recipe else { return };
        let name = format!("{}-{}.{extension}", recipe.generator().id, app.mode().key());
        let link = app.link();
        let is_picture = extension == "png";
        let Some(sheet) = app.sheet() else {
            return match (is_picture, app.mode()) {
                (true, _) => save_picture(&name, &canvas(app), &link),
                (false, Mode::Compare) => dom::download(&name, comparison_table(app).as_bytes()),
                (false, _) => dom::download(&name, range_table(app).as_bytes()),
            };
        };
        if sheet.cells.is_empty() {
            return send(Command::Refuse("There is nothing on this sheet to export.".to_owned()));
        }
        let columns = sheet.columns.unwrap_or((sheet.cells.len() as f32 * 1.3).sqrt().ceil() as usize);
        let job = if is_picture { Job::Pixels(THUMBNAIL.as_uvec2().into()) } else { Job::Measure };
        let cell = |(recipe, caption)| Cell { ticket: job.start(&recipe), recipe, caption, outcome: None };
        let columns = columns.clamp(1, sheet.cells.len());
        self.0.push(Order { name, link, columns, cells: sheet.cells.into_iter().map(cell).collect() });
    }

    /// Saves those that are done.
    pub fn receive(&mut self) {
        if self.0.is_empty() {
            return;
        }
        for cell in self.0.iter_mut().flat_map(|order| &mut order.cells) {
            cell.outcome = cell.outcome.take().or_else(|| cell.ticket.take());
        }
        for order in self.0.extract_if(.., |order| order.cells.iter().all(|cell| cell.outcome.is_some())) {
            match order.name.ends_with("png") {
                true => save_picture(&order.name, &order.picture(), &order.link),
                false => dom::download(&order.name, order.table().as_bytes()),
            }
        }
        dom::flag(&dom::find("#exporting"), "hidden", self.0.is_empty());
    }
}

impl Cell {
    /// Nothing, if the recipe gives no world.
    fn bytes(&self) -> &[u8] {
        self.outcome.iter().flatten().next().map_or(&[], Vec::as_slice)
    }
}

impl Order {
    fn picture(&self) -> Image {
        let lines = self.cells.iter().map(|cell| cell.caption.lines().count()).max().unwrap_or(0) as i32;
        let pitch = THUMBNAIL + GAP + IVec2::Y * (lines * LEADING + 4);
        let corner = |index: usize| {
            pitch * IVec2::new((index % self.columns) as i32, (index / self.columns) as i32) + GAP
        };
        let size =
            pitch * IVec2::new(self.columns as i32, self.cells.len().div_ceil(self.columns) as i32) + GAP;
        let mut picture = raster::paint(size.as_vec2(), |surface| {
            for (index, cell) in self.cells.iter().enumerate() {
                for (number, line) in (0..).zip(cell.caption.lines()) {
                    let place = corner(index) + IVec2::new(2, THUMBNAIL.y + 12 + number * LEADING);
                    surface.text(line, place.as_vec2(), Size::Small, Align::Left, Colour::PALE);
                }
            }
        });
        for (index, cell) in self.cells.iter().enumerate() {
            let mut thumbnail = Image::new(THUMBNAIL.x, THUMBNAIL.y);
            for (texel, bytes) in thumbnail.texels_mut().iter_mut().zip(cell.bytes().chunks_exact(4)) {
                texel.copy_from_slice(bytes);
            }
            picture.paste(&thumbnail, corner(index));
        }
        picture
    }

    fn table(&self) -> String {
        let lines: Vec<_> = self.cells.iter().map(|cell| String::from_utf8_lossy(cell.bytes())).collect();
        let row = |(cell, line): (&Cell, _)| {
            let caption = csv::quoted(&cell.caption.replace('\n', "; "));
            (format!("{caption},{}", cell.recipe.link()), Vec::from_iter(jobs::measurements(line)))
        };
        table("world,link", self.cells.iter().zip(lines.iter().map(AsRef::as_ref)).map(row).collect())
    }
}

/// What the canvas shows, drawn again in memory.
fn canvas(app: &mut App) -> Image {
    let viewport = app.session.viewport();
    let mut picture = raster::paint(viewport.ceil() + Vec2::ONE, |_| {});
    for (number, pane) in app.panes(viewport).into_iter().enumerate() {
        let part = raster::paint(pane.size(), |surface| app.draw(surface, &Input::default(), number));
        if (pane.min.as_ivec2() + part.size()).cmple(picture.size()).all() {
            picture.paste(&part, pane.min.as_ivec2());
        }
    }
    picture
}

fn save_picture(name: &str, picture: &Image, link: &str) {
    match png::opaque(picture, Some(link)) {
        Ok(bytes) => dom::download(name, &bytes),
        Err(cause) => send(Command::Refuse(format!("{name} could not be made: {cause}"))),
    }
}

fn comparison_table(app: &App) -> String {
    let mut text = "metric,a,b,difference\n".to_owned();
    for (name, values) in comparison::metrics(app.worlds()) {
        text += &format!("{name},{}\n", values.map(number).join(","));
    }
    text
}

fn range_table(app: &App) -> String {
    let chart = app.range_chart();
    let mut rows = Vec::new();
    for series in &chart.series {
        let subject = &series.subject;
        for index in 0..series.rows.len().min(subject.count(chart.samples) as usize) {
            let lead = format!("{},{}", csv::cell(subject.id()), csv::cell(&subject.name(index)));
            rows.push((lead, series.metrics(index)));
        }
    }
    table("generator,seed", rows)
}

/// Each row is its first cells and its metrics. A metric that a world lacks leaves an empty cell.
fn table(heading: &str, rows: Vec<(String, Vec<(&str, f64)>)>) -> String {
    let mut names = Vec::new();
    for (name, _) in rows.iter().flat_map(|(_, metrics)| metrics) {
        if !names.contains(name) {
            names.push(*name);
        }
    }
    let mut text = format!("{heading},{}\n", names.join(","));
    for (lead, metrics) in &rows {
        let cell = |name: &&str| number(metrics.iter().find(|(own, _)| own == name).map(|(_, value)| *value));
        text += &format!("{lead},{}\n", names.iter().map(cell).collect::<Vec<_>>().join(","));
    }
    text
}

fn number(value: Option<f64>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
