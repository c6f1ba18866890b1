//! Painting a typed level on its map, with a pointer or the keyboard. Every change is one to the recipe's text.

use glam::Vec2;
use seedscope_core::content::Content;
use seedscope_core::internal::authoring::LevelGrid;
use seedscope_core::internal::{collections, generators};
use seedscope_core::{Error, Point, Recipe, Rect, export};
use seedscope_play::tile_of;

use super::brushes;
use crate::app::shared::{Frame, Input, Key, LevelCommand, Session, Tool};
use crate::art::Colour;
use crate::view::{Area, Camera, Surface, hud};

/// Seconds until a held arrow key repeats, and then between repeats.
const REPEAT: [f32; 2] = [0.35, 0.07];
const ARROWS: [Key; 4] = [Key::Up, Key::Left, Key::Down, Key::Right];

pub struct LevelEditor {
    pub tool: Tool,
    pub symbol: char,
    /// The text as it was when the last change was finished.
    settled: Option<String>,
    /// Where the stroke that is under way began, and where it has got to.
    stroke: Option<[Point; 2]>,
    cursor: Option<Point>,
    /// Whether the keys moved the cursor last, and until their next repeat.
    uses_keys: bool,
    wait: f32,
    hover: Option<Vec2>,
    /// A second finger has come down, and nothing is painted until all are lifted.
    is_pinching: bool,
}

impl Default for LevelEditor {
    fn default() -> Self {
        Self {
            tool: Tool::Move,
            symbol: '#',
            settled: None,
            stroke: None,
            cursor: None,
            uses_keys: false,
            wait: 0.0,
            hover: None,
            is_pinching: false,
        }
    }
}

/// `recipe`, which is a typed level, with `text` for its level.
pub fn with_text(recipe: Recipe, text: &str) -> Result<Recipe, Error> {
    recipe.with(level_key(), text)
}

/// `recipe`, with its level furnished if that is a bare map, and otherwise not.
pub fn furnished_if_bare(mut recipe: Recipe) -> Recipe {
    if let Some(is_bare) = generators::typed_level(&recipe).map(collections::is_bare) {
        recipe.set_nearest("furnish", &is_bare.to_string());
    }
    recipe
}

fn level_key() -> &'static str {
    generators::level_key(generators::for_typed_levels()).unwrap_or_default()
}

/// A typed level with the tiles and things of `content`, which `recipe` made.
pub fn copy_of(recipe: &Recipe, content: &Content) -> Result<Recipe, Error> {
    let mut copy = recipe.for_generator(generators::for_typed_levels());
    for (param, value) in recipe.values().filter(|(param, _)| matches!(param.key, "difficulty" | "depth")) {
        copy.set_nearest(param.key, &param.format(value));
    }
    with_text(copy, export::ascii(content).trim_end())
}

impl LevelEditor {
    pub fn is_active(&self) -> bool {
        self.settled.is_some() && self.tool != Tool::Move
    }

    pub fn is_drawing(&self) -> bool {
        self.stroke.is_some()
    }

    pub fn end_stroke(&mut self) {
        self.stroke = None;
    }

    pub fn put_down(&mut self) {
        self.stroke = None;
        self.cursor = None;
    }

    pub fn obey(&mut self, session: &mut Session, command: LevelCommand) {
        self.stroke = None;
        self.settle(session);
        match command {
            LevelCommand::Tool(tool) => self.tool = tool,
            LevelCommand::Symbol(symbol) if self.tool == Tool::Move => {
                self.tool = Tool::Brush;
                self.symbol = symbol;
            }
            LevelCommand::Symbol(symbol) => self.symbol = symbol,
            LevelCommand::Width(width) => change(session, |grid| grid.resize(width, grid.bounds().height)),
            LevelCommand::Height(height) => change(session, |grid| grid.resize(grid.bounds().width, height)),
        }
    }

    /// Takes up whatever has changed the text, be it a stroke, typing or a preset.
    fn settle(&mut self, session: &Session) {
        let text = session.recipe.as_ref().and_then(generators::typed_level);
        if (self.stroke.is_none() || text.is_none()) && self.settled.as_deref() != text {
            self.settled = text.map(str::to_owned);
        }
    }

    /// Paints what the input asks for.
    pub fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) {
        self.settle(session);
        if !self.is_active() {
            return self.end_stroke();
        }
        let input = frame.input;
        let camera = session.viewpoint.camera;
        if std::mem::replace(&mut self.hover, input.hover) != input.hover || !input.pointers.is_empty() {
            self.uses_keys = false;
            self.cursor = input.hover.map(|pixel| tile_of(camera.to_world(pixel)));
        }
        self.is_pinching = input.pointers.len() > usize::from(!self.is_pinching);
        match input.pointers[..] {
            [pointer] if !self.is_pinching => {
                let [start, at] = [pointer.start, pointer.at].map(|pixel| tile_of(camera.to_world(pixel)));
                self.extend_stroke(session, start, at);
            }
            [] => self.follow_keys(session, frame),
            // The first finger of a pinch was not meant to paint.
            _ => {
                if let (Some(_), Some(text)) = (self.stroke.take(), &self.settled) {
                    set_level(session, text);
                }
            }
        }
        // A stroke ends in the frame after the pointer is lifted.
        frame.is_moving |= !input.pointers.is_empty() || input.is_down(Key::Space);
        self.settle(session);
    }

    /// The arrows move the cursor, and Space is the button.
    fn follow_keys(&mut self, session: &mut Session, frame: &mut Frame<'_>) {
        let Some(world) = &session.world else { return self.finish_stroke(session) };
        let input = frame.input;
        let way = input.direction(ARROWS);
        let bounds = world.scene.bounds().tiles();
        let is_down = input.is_down(Key::Space);
        if way != Vec2::ZERO || is_down {
            let is_first = input.pressed().iter().any(|key| ARROWS.contains(key));
            let mut cursor = self.cursor.unwrap_or(tile_of(session.viewpoint.camera.centre));
            self.wait -= frame.seconds;
            if is_first || self.wait < 0.0 {
                cursor = cursor + Point::new(way.x as i32, way.y as i32);
                self.wait = REPEAT[usize::from(!is_first)];
            }
            let last = Point::new(bounds.x + bounds.width - 1, bounds.y + bounds.height - 1);
            let cursor = Point::new(cursor.x.clamp(bounds.x, last.x), cursor.y.clamp(bounds.y, last.y));
            let visible = session.viewpoint.camera.visible();
            let tile = Area::from(Rect::around(cursor, 0));
            if !visible.contains(tile.centre()) {
                session.viewpoint.camera.centre = tile.centre();
            }
            self.cursor = Some(cursor);
            self.uses_keys = true;
            frame.is_moving = true;
        }
        match self.cursor.filter(|_| is_down) {
            Some(cursor) => self.extend_stroke(session, cursor, cursor),
            None => self.finish_stroke(session),
        }
    }

    fn extend_stroke(&mut self, session: &mut Session, start: Point, at: Point) {
        let before = self.stroke;
        let [first, last] = before.unwrap_or([start; 2]);
        self.stroke = Some([first, at]);
        if self.tool == Tool::Brush && before != self.stroke {
            paint(session, self.symbol, |_| line(last, at));
        }
    }

    fn finish_stroke(&mut self, session: &mut Session) {
        let Some([first, last]) = self.stroke.take() else { return };
        match self.tool {
            Tool::Move | Tool::Brush => {}
            _ if LevelGrid::is_single(self.symbol) => paint(session, self.symbol, |_| vec![last]),
            Tool::Rectangle => paint(session, self.symbol, |grid| {
                between(first, last).overlap(grid.bounds()).points().collect()
            }),
            Tool::Fill => paint(session, self.symbol, |grid| grid.patch(last)),
        }
    }

    /// What is left of `input` for the camera: the wheel and a pinch.
    pub fn camera_input(input: &Input) -> Input {
        let mut rest = Input::default();
        rest.hover = input.hover;
        rest.wheel = input.wheel;
        if input.pointers.len() > 1 {
            rest.pointers.clone_from(&input.pointers);
        }
        rest
    }

    /// Where the keyboard's cursor is, and what it is on.
    pub fn describe(&self) -> Option<String> {
        let cursor = self.cursor.filter(|_| self.uses_keys && self.is_active())?;
        let text = self.settled.as_ref()?;
        let symbol = LevelGrid::read(text).ok()?.get(cursor)?;
        Some(format!("Line {}, column {}: {}", cursor.y + 1, cursor.x + 1, brushes::name_in_level(symbol)))
    }

    pub fn draw(&self, surface: &mut dyn Surface, camera: Camera) {
        let Some(cursor) = self.cursor.filter(|_| self.is_active()) else { return };
        let tiles = match self.stroke {
            Some([first, last]) if self.tool == Tool::Rectangle => between(first, last),
            _ => Rect::around(cursor, 0),
        };
        let area = camera.project(tiles.into());
        surface.fill(area, Colour::ACCENT.faded(0.22));
        surface.outline(area, 4.0, Colour::NIGHT.faded(0.6));
        surface.outline(area, 2.0, Colour::ACCENT);
        if tiles.width * tiles.height > 1 {
            let place = Vec2::new(area.centre().x, area.min.y - 14.0);
            hud::tag(surface, &format!("{} × {}", tiles.width, tiles.height), place, Colour::ACCENT);
        }
    }
}

fn between(one: Point, other: Point) -> Rect {
    let size = other - one;
    Rect::new(one.x.min(other.x), one.y.min(other.y), size.x.abs() + 1, size.y.abs() + 1)
}

/// It never steps diagonally, since the player cannot.
fn line(from: Point, to: Point) -> Vec<Point> {
    let way = to - from;
    let mut at = from;
    let mut tiles = vec![from];
    while at != to {
        let gone = at - from;
        let is_across = (2 * gone.x.abs() + 1) * way.y.abs() < (2 * gone.y.abs() + 1) * way.x.abs();
        at = at + if is_across { Point::new(way.x.signum(), 0) } else { Point::new(0, way.y.signum()) };
        tiles.push(at);
    }
    tiles
}

fn paint(session: &mut Session, symbol: char, tiles: impl FnOnce(&LevelGrid) -> Vec<Point>) {
    change(session, |grid| {
        grid.paint(&tiles(grid), symbol);
        Ok(())
    });
}

fn change(session: &mut Session, edit: impl FnOnce(&mut LevelGrid) -> Result<(), Error>) {
    let Some(text) = session.recipe.as_ref().and_then(generators::typed_level) else { return };
    let changed = LevelGrid::read(text).and_then(|before| {
        let mut grid = before.clone();
        edit(&mut grid)?;
        Ok((grid != before).then(|| grid.write()))
    });
    match changed {
        Ok(Some(text)) => set_level(session, &text),
        Ok(None) => {}
        // Text that is no rectangle already has a notice, from the generator.
        Err(Error::BadText { .. }) => {}
        Err(error) => session.notices.say(error),
    }
}

fn set_level(session: &mut Session, text: &str) {
    if let Some(recipe) = &mut session.recipe {
        session.notices.replace(recipe.set_nearest(level_key(), text));
    }
}

#[cfg(test)]
mod tests {
    use seedscope_core::level;

    use super::*;
    use crate::app::studies::sheet::level_algorithms;

    #[test]
    fn a_line_joins_its_ends_without_a_diagonal_step() {
        for to in Rect::around(Point::default(), 5).points() {
            let tiles = line(Point::default(), to);
            assert_eq!((tiles.len() as i32, tiles.last()), (to.steps_to(Point::default()) + 1, Some(&to)));
        }
    }

    #[test]
    fn a_copy_of_any_dungeon_has_the_same_text_and_can_be_finished() {
        for algorithm in level_algorithms() {
            for depth in ["0", "3", "8"] {
                let recipe = Recipe::newest(algorithm).with("depth", depth).unwrap();
                let content = recipe.generate().unwrap();
                let copy = copy_of(&recipe, &content).unwrap().generate().unwrap();
                assert_eq!(export::ascii(&copy), export::ascii(&content), "{}", recipe.link());
                let report = level::check(copy.tile_map().unwrap());
                assert_eq!(report.verdict, level::Verdict::Solvable, "{}: {}", recipe.link(), report.reason);
            }
        }
    }
}
