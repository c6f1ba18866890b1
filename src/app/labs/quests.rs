//! Walking through quests, one region after another.

use seedscope_core::content::QuestMap;
use seedscope_play::quest_board::{Board, Click};
use serde_json::{Value, json};

use crate::app::shared::{Action, Button, Frame, Input, Interface, Screen, Session, Sound, Transition};
use crate::view::Surface;
use crate::view::scene::{Moment, labs};

/// How near to a region a click must be, in pixels.
const REACH: f32 = 24.0;

#[derive(Default)]
pub struct QuestLab {
    board: Option<Board>,
}

fn quest_map(session: &Session) -> Option<&QuestMap> {
    session.world.as_ref()?.content.quest_map()
}

impl Screen for QuestLab {
    fn enter(&mut self, session: &mut Session) -> Transition {
        self.board = quest_map(session).map(Board::new);
        Transition::Stay
    }

    fn act(&mut self, session: &mut Session, action: Action) -> Option<Transition> {
        let board = self.board.as_mut()?;
        match action {
            Action::NextQuest => board.choose(board.chosen() + 1),
            Action::Visit => session.speaker.play(sound_of(board.advance(quest_map(session)?))),
            _ => return None,
        }
        Some(Transition::Stay)
    }

    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        if frame.has_new_world {
            self.board = quest_map(session).map(Board::new);
        }
        session.pan_and_zoom(frame);
        let camera = session.viewpoint.camera;
        if let (Some(board), Some(map), Some(pixel)) =
            (&mut self.board, quest_map(session), frame.input.click)
        {
            let click = board.click(map, camera.to_world(pixel), REACH / camera.scale);
            session.speaker.play(sound_of(click));
        }
        Transition::Stay
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &Session, _: &Input, _: usize) {
        if let (Some(board), Some(world), Some(map)) = (&self.board, &session.world, quest_map(session)) {
            world.draw(surface, session.viewpoint.camera, Moment::default(), false);
            labs::draw_board(surface, map, board, session.viewpoint.camera);
        }
    }

    fn interface(&self, session: &Session) -> Interface {
        let buttons = vec![
            Button::new("Next step", Action::Visit).titled("Go to the next region (Enter)"),
            Button::new("Next quest", Action::NextQuest),
        ];
        let message =
            self.board.as_ref().zip(quest_map(session)).map(|(board, map)| board.lines(map).join(". "));
        Interface { buttons, message, ..Interface::default() }
    }

    /// The player is at the region of the chosen quest that was reached last, or else at its first.
    fn report(&self, session: &Session, state: &mut Value) {
        let (Some(board), Some(map)) = (&self.board, quest_map(session)) else { return };
        let last_reached = board.steps_done().saturating_sub(1);
        let Some(region) = board.quest(map).and_then(|quest| quest.path.get(last_reached)) else { return };
        state["player"] = json!({
            "x": map[*region].x,
            "y": map[*region].y,
            "quest": board.chosen(),
            "steps_done": board.steps_done(),
            "completed": board.completed(map),
        });
    }
}

fn sound_of(click: Click) -> Sound {
    match click {
        Click::Missed => Sound::DENIED,
        Click::Achieved => Sound::COIN,
        Click::Completed => Sound::FANFARE,
        _ => Sound::PICKUP,
    }
}
