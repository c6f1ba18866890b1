//! The card that tells which step made the tile, thing or room under the pointer, and replays it.

use glam::Vec2;
use seedscope_core::internal::recordings::{Origin, Origins, Subject};
use seedscope_core::internal::wire;
use seedscope_core::{Point, Recipe, Rect};
use seedscope_play::tile_of;
use serde_json::{Value, json};

use crate::app::shared::{Input, Session, Tab, World};
use crate::art::Colour;
use crate::jobs::{Job, Ticket};
use crate::view::callout::Callout;
use crate::view::{Area, Camera, Surface};

#[derive(Default)]
pub struct OriginCard {
    pointer: TilePointer,
    /// Worked out only once something is pointed at, since that takes a whole run of the generator.
    survey: Option<Survey>,
    told: Option<(Subject, Origin)>,
    /// Where it was last drawn.
    plate: Option<Area>,
}

/// The tile that the mouse is on, that a finger has tapped, or that the keys have panned into the middle.
#[derive(Default)]
struct TilePointer {
    tile: Option<Point>,
    /// Where the mouse was in the last frame, and whether it has moved since anything else pointed.
    mouse: Option<Vec2>,
    follows_mouse: bool,
}

impl TilePointer {
    fn follow(&mut self, input: &Input, camera: Camera) {
        let under = |pixel: Vec2| tile_of(camera.to_world(pixel));
        self.follows_mouse |= std::mem::replace(&mut self.mouse, input.hover) != input.hover;
        if input.is_dragging() {
            self.tile = None;
        } else if input.steering() != Vec2::ZERO {
            self.follows_mouse = false;
            self.tile = Some(tile_of(camera.centre));
        } else if input.uses_touch {
            self.tile = input.click.map(under).or(self.tile);
        } else if self.follows_mouse {
            self.tile = input.hover.map(under);
        }
    }
}

/// The origins of one picture of one world.
struct Survey {
    recipe: Recipe,
    step: Option<usize>,
    ticket: Ticket,
    origins: Option<Origins>,
}

impl Survey {
    fn of(world: &World) -> Self {
        let ticket = Job::Origins(world.step).start(&world.recipe);
        Self { recipe: world.recipe.clone(), step: world.step, ticket, origins: None }
    }

    /// `None` until a worker has sent them.
    fn origins(&mut self) -> Option<&Origins> {
        if let Some(Ok(bytes)) = self.ticket.take() {
            self.origins = wire::decode_origins(&bytes);
        }
        self.origins.as_ref()
    }
}

impl OriginCard {
    /// Tells of `tile` until something else is pointed at.
    pub fn point_at(&mut self, tile: Point, input: &Input) {
        self.pointer = TilePointer { tile: Some(tile), mouse: input.hover, follows_mouse: false };
    }

    /// Returns whether the card was clicked.
    pub fn update(&mut self, session: &Session, input: &Input, is_wanted: bool) -> bool {
        let is_tapped = |plate: Area| input.uses_touch && input.click.is_some_and(|tap| plate.contains(tap));
        if self.is_shown() && self.plate.is_some_and(is_tapped) {
            return true;
        }
        self.pointer.follow(input, session.viewpoint.camera);
        let before = self.told.take();
        if is_wanted && !session.timeline.is_running {
            self.told = self.ask(session);
        }
        // A finger cannot hover, so its first tap shows the card and its second replays.
        input.click.is_some() && self.told.is_some() && (!input.uses_touch || before == self.told)
    }

    fn ask(&mut self, session: &Session) -> Option<(Subject, Origin)> {
        let world = session.world.as_ref()?;
        let tile = self.pointer.tile.filter(|tile| Origins::can_tell_of(world.shown(), *tile))?;
        if session.pause.hides_tile(world, tile) {
            return None;
        }
        self.survey.take_if(|survey| survey.recipe != world.recipe || survey.step != world.step);
        let (subject, origin) =
            self.survey.get_or_insert_with(|| Survey::of(world)).origins()?.at(world.shown(), tile)?;
        Some((subject, origin.clone()))
    }

    pub fn is_shown(&self) -> bool {
        self.told.is_some()
    }

    /// Runs the stage of what is pointed at, from its beginning to the step that made that.
    pub fn replay(&mut self, session: &mut Session) {
        let Some((_, origin)) = self.told.take() else { return };
        let stages = session.world.as_ref().map(World::stages).unwrap_or_default();
        let stage = stages.into_iter().find(|stage| stage.steps.contains(&origin.step));
        let first = stage.filter(|_| !session.is_calm()).map_or(origin.step, |stage| stage.steps.start);
        session.timeline.replay(first..=origin.step);
        Tab::Tweak.put_in(&mut session.settings.staging);
        self.pointer.tile = None;
        self.pointer.follows_mouse = false;
    }

    pub fn draw(&mut self, surface: &mut dyn Surface, camera: Camera, input: &Input) {
        let (Some((subject, origin)), Some(tile)) = (&self.told, self.pointer.tile) else { return };
        let area = camera.project(subject.area.into());
        surface.outline(area, 4.0, Colour::NIGHT.faded(0.6));
        surface.outline(area, 2.0, Colour::ACCENT);
        let footer = match (input.uses_touch, self.pointer.follows_mouse) {
            (true, _) => "Tap here to watch it being made",
            (false, true) => "Click to watch it being made",
            (false, false) => "Enter shows it being made",
        };
        let source = format!("{}, {}", origin.stage, when(origin));
        let callout = Callout { heading: &subject.name, source: &source, text: &origin.caption, footer };
        let spot = camera.project(Rect::around(tile, 0).into());
        self.plate = Some(callout.draw(surface, area, spot, camera.viewport));
    }

    /// The same for a screen reader.
    pub fn message(&self) -> Option<String> {
        let (subject, origin) = self.told.as_ref()?;
        Some(format!("{}. {}, {}: {}", subject.name, origin.stage, when(origin), origin.caption))
    }

    /// The state's `origin`.
    pub fn report(&self) -> Value {
        json!(self.told.as_ref().map(|(subject, origin)| {
            json!({ "name": subject.name, "stage": origin.stage, "step": origin.step, "caption": origin.caption })
        }))
    }
}

fn when(origin: &Origin) -> String {
    match origin {
        Origin { is_beginning: true, step, .. } => format!("unchanged since step {step}"),
        Origin { earliest_step, step, .. } if earliest_step < step => {
            format!("steps {earliest_step} to {step}")
        }
        Origin { step, .. } => format!("step {step}"),
    }
}
