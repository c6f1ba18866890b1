//! A small grid to paint with the pointer: a sample, or the room of a stamp. Its text stands beside it
//! for the keyboard.

use std::cell::Cell;

use seedscope_core::content::Swatch;
use seedscope_core::internal::building::Edit;
use seedscope_core::{Grid, Point};
use web_sys::{Element, Event, PointerEvent};

use crate::app::Command;
use crate::web::browser::dom;
use crate::web::inbox::post;

thread_local! {
    /// Where the stroke that is under way has got to.
    static LAST_CELL: Cell<Option<Point>> = const { Cell::new(None) };
}

pub struct GridEditor {
    element: Element,
    /// Each cell's element and the colour that it shows.
    cells: Vec<(Element, String)>,
    paints: Vec<(char, String)>,
}

impl GridEditor {
    /// It paints the room of `stage`, or with none the sample.
    pub fn build(parent: &Element, stage: Option<usize>) -> Self {
        let element = dom::stamp(parent, "grid-editor");
        if let Some(stage) = stage {
            dom::set(&element, "data-stage", &stage.to_string());
        }
        Self { element, cells: Vec::new(), paints: Vec::new() }
    }

    pub fn hide(&self) {
        dom::flag(&self.element, "hidden", true);
    }

    pub fn show(&mut self, grid: &Grid<char>, paints: &[(Swatch, String)]) {
        dom::flag(&self.element, "hidden", false);
        let board = dom::within(&self.element, ".board");
        for (name, side) in [("columns", grid.width()), ("rows", grid.height())] {
            dom::set(&board, &format!("data-{name}"), &side.to_string());
            dom::set_style(&board, &format!("--{name}"), &side.to_string());
            dom::set_text(&dom::within(&self.element, &format!(".{name}")), &format!("{side} {name}"));
        }
        if self.cells.len() != grid.cells().len() {
            dom::clear(&board);
            self.cells = grid.cells().iter().map(|_| (dom::add(&board, "i", ""), String::new())).collect();
        }
        let colours: Vec<(char, String)> =
            paints.iter().map(|(swatch, _)| (swatch.symbol, swatch.hex())).collect();
        for ((element, shown), symbol) in self.cells.iter_mut().zip(grid.cells()) {
            if let Some((_, colour)) = colours.iter().find(|(own, colour)| own == symbol && colour != shown) {
                dom::set_style(element, "background", colour);
                shown.clone_from(colour);
            }
        }
        // Painting changes the order in which colours appear, and the buttons must not jump about.
        if colours.len() != self.paints.len() || colours.iter().any(|colour| !self.paints.contains(colour)) {
            self.paints = colours;
            self.offer(paints);
        }
    }

    fn offer(&self, paints: &[(Swatch, String)]) {
        let row = dom::within(&self.element, ".paints");
        dom::clear(&row);
        for (index, (swatch, name)) in paints.iter().enumerate() {
            let button = dom::add(&row, "button", &swatch.symbol.to_string());
            dom::set(&button, "data-paint", &swatch.symbol.to_string());
            dom::set(&button, "aria-label", name);
            dom::set(&button, "title", name);
            // The first is most often the background, with which a first stroke would show nothing.
            dom::set(&button, "aria-pressed", &(index == 1).to_string());
            dom::set_style(&button, "background", &swatch.hex());
            let is_light = swatch.colour[1] > 110 || swatch.colour[0] > 200;
            dom::set_style(&button, "color", if is_light { "#000" } else { "#fff" });
        }
    }
}

pub fn listen() {
    let panel = dom::find("#params");
    dom::listen(&panel, "pointerdown", |event: PointerEvent| {
        LAST_CELL.set(None);
        paint(&event);
    });
    dom::listen(&panel, "pointermove", |event: PointerEvent| {
        if LAST_CELL.get().is_some() {
            paint(&event);
        }
    });
    for ending in ["pointerup", "pointercancel"] {
        dom::listen(&dom::window(), ending, |_: Event| {
            if LAST_CELL.take().is_some() {
                post(|inbox| inbox.input.is_editing = false);
            }
        });
    }
    dom::listen(&panel, "click", |event: Event| _ = clicked(&event));
}

fn paint(event: &PointerEvent) -> Option<()> {
    let board = dom::target(event).filter(|target| dom::matches(target, ".board") && event.buttons() == 1)?;
    let editor = dom::closest(&board, ".grid-editor")?;
    let symbol =
        editor.query_selector("[aria-pressed=true]").ok()??.get_attribute("data-paint")?.chars().next()?;
    let along = |pixel: i32, length: i32, cells| {
        Some((pixel * dom::number::<i32>(&board, cells)?).div_euclid(length.max(1)))
    };
    let to = Point::new(
        along(event.offset_x(), board.client_width(), "columns")?,
        along(event.offset_y(), board.client_height(), "rows")?,
    );
    let last = LAST_CELL.replace(Some(to));
    if last != Some(to) {
        // A quick stroke skips cells, which are filled in.
        let from = last.unwrap_or(to);
        let stage = dom::number(&editor, "stage");
        let way = to - from;
        let steps = from.steps_to(to).max(1);
        let cells =
            (1..=steps).map(|step| from + Point::new(way.x * step / steps, way.y * step / steps)).collect();
        post(|inbox| {
            inbox.commands.push(Command::Edit(Edit::Paint { stage, cells, symbol }));
            inbox.input.is_editing = true;
        });
    }
    Some(())
}

fn clicked(event: &Event) -> Option<()> {
    let button = dom::closest(&dom::target(event)?, ".grid-editor button")?;
    let editor = dom::closest(&button, ".grid-editor")?;
    if button.has_attribute("data-paint") {
        if let Ok(Some(previous)) = editor.query_selector("[aria-pressed=true]") {
            dom::set(&previous, "aria-pressed", "false");
        }
        dom::set(&button, "aria-pressed", "true");
    } else {
        let [x, y] = ["wider", "taller"].map(|name| dom::number(&button, name).unwrap_or(0));
        let edit = Edit::Resize { stage: dom::number(&editor, "stage"), by: Point::new(x, y) };
        post(|inbox| inbox.commands.push(Command::Edit(edit)));
    }
    Some(())
}
