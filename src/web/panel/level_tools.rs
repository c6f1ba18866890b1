//! The tools, brushes and size of the level editor, in the panel.

use seedscope_core::Recipe;
use seedscope_core::internal::authoring::LevelGrid;
use seedscope_core::internal::generators;
use web_sys::{Element, Event};

use crate::app::workbench::{brushes, level_editor};
use crate::app::{App, Command, LevelCommand, Tool};
use crate::jobs::{Job, Ticket};
use crate::web::browser::dom;
use crate::web::inbox::send;

const TOOLS: [(&str, Tool); 4] =
    [("move", Tool::Move), ("brush", Tool::Brush), ("rectangle", Tool::Rectangle), ("fill", Tool::Fill)];
/// The brushes' pictures are cut from one level, in which they stand this many tiles apart.
const SPACING: usize = 3;
const PIXELS_A_TILE: usize = 32;

pub struct LevelTools {
    element: Element,
    pictures: Option<Ticket>,
    shown: Option<(Tool, char)>,
}

impl LevelTools {
    pub fn build(parent: &Element) -> Self {
        let element = dom::stamp(parent, "level-tools");
        let mut row = String::new();
        for (number, (heading, brushes)) in brushes::level_brushes().into_iter().enumerate() {
            let shelf = dom::add(&dom::within(&element, ".brush-shelves"), "details", "");
            dom::flag(&shelf, "open", number < 2);
            dom::add(&shelf, "summary", heading);
            let list = dom::add(&shelf, "div", "");
            for (symbol, name) in brushes {
                // A level cannot have every kind of goal at once.
                let is_goal = matches!(symbol, 'L' | LevelGrid::SECOND_GOAL);
                let place = row.find('G').filter(|_| is_goal).unwrap_or(row.len() + 1);
                if !is_goal {
                    row += &format!("{symbol:.^SPACING$}");
                }
                let button = dom::stamp(&list, "level-brush");
                let written = if symbol == LevelGrid::SECOND_GOAL { 'G' } else { symbol };
                dom::fill(&button, &[("b", &written.to_string()), ("span", name)]);
                dom::set(&button, "data-symbol", &symbol.to_string());
                dom::set_style(&button, "--place", &place.to_string());
            }
        }
        let floor = ".".repeat(row.len());
        let plain = Recipe::of(generators::for_typed_levels());
        let level = level_editor::with_text(plain, &format!("{floor}\n{row}\n{floor}"));
        dom::set_style(&element, "--tiles", &row.len().to_string());
        let job = Job::Overview([row.len(), 3].map(|tiles| (tiles * PIXELS_A_TILE) as u32));
        Self { element, pictures: level.ok().map(|level| job.start(&level)), shown: None }
    }

    pub fn show_size(&self, recipe: &Recipe) {
        let Some(Ok(grid)) = generators::typed_level(recipe).map(LevelGrid::read) else { return };
        for (name, side) in [("width", grid.bounds().width), ("height", grid.bounds().height)] {
            dom::set_value(&dom::within(&self.element, &format!("[data-side={name}]")), &side.to_string());
        }
    }

    pub fn show(&mut self, app: &App) {
        if let Some(Ok(png)) = self.pictures.as_ref().and_then(Ticket::take)
            && let Some(url) = dom::blob_url(&png, "image/png")
        {
            dom::set_style(&self.element, "--pictures", &format!("url({url})"));
        }
        let editor = app.level_editor();
        let now = (editor.tool, editor.symbol);
        if self.shown.replace(now) == Some(now) {
            return;
        }
        let button = |name: &str| dom::within(&self.element, &format!("[data-level={name}]"));
        for (name, tool) in TOOLS {
            dom::set(&button(name), "aria-pressed", &(tool == editor.tool).to_string());
        }
        for brush in dom::find_all("[data-symbol]") {
            let is_held = editor.tool != Tool::Move && dom::number(&brush, "symbol") == Some(editor.symbol);
            dom::set(&brush, "aria-pressed", &is_held.to_string());
        }
    }
}

pub fn listen() {
    let panel = dom::find("#params");
    dom::listen(&panel, "click", |event: Event| _ = clicked(&event));
    dom::listen(&panel, "change", |event: Event| _ = resized(&event));
}

fn clicked(event: &Event) -> Option<()> {
    let button = dom::closest(&dom::target(event)?, ".level-tools button")?;
    let command = match button.get_attribute("data-level").as_deref() {
        Some(name) => LevelCommand::Tool(TOOLS.into_iter().find(|(own, _)| *own == name)?.1),
        None => LevelCommand::Symbol(dom::number(&button, "symbol")?),
    };
    // Whoever chose a brush by keyboard wants to paint with it next.
    if matches!(command, LevelCommand::Symbol(_)) {
        dom::focus(&dom::find("#glcanvas"));
    }
    send(Command::Level(command));
    Some(())
}

fn resized(event: &Event) -> Option<()> {
    let control = dom::target(event)?;
    let resize = if control.get_attribute("data-side")? == "width" {
        LevelCommand::Width
    } else {
        LevelCommand::Height
    };
    send(Command::Level(resize(dom::value(&control).parse().ok()?)));
    Some(())
}
