//! The list of screens, and which of them plays each kind of world.

use seedscope_core::internal::recordings;
use seedscope_core::{Family, Mode};
use seedscope_play::internal::stored::PausedGame;

use super::astroarchaeology::{self, Astroarchaeology};
use super::fluky::Fluky;
use super::front::Front;
use super::labs::{QuestLab, SandboxLab};
use super::shared::{Action, Frame, Input, Saves, Screen, Session, Transition, World};
use super::stars::StarPicker;
use super::studies::comparison::Comparison;
use super::studies::range::RangeChart;
use super::studies::sheet::SheetScreen;
use super::workbench::Workbench;
use crate::kind::Kind;
use crate::view::Surface;
use crate::view::scene::Moment;

/// Every screen lives as long as the app, so each decides for itself what it keeps while it is away.
#[derive(Default)]
pub struct Screens {
    pub front: Front,
    pub workbench: Workbench,
    pub comparison: Comparison,
    pub range: RangeChart,
    pub sheet: SheetScreen,
    pub fluky: Fluky,
    pub astroarchaeology: Astroarchaeology,
    sandbox: SandboxLab,
    quests: QuestLab,
    loading: LoadingGame,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ScreenId {
    #[default]
    Front,
    Workbench,
    Comparison,
    Range,
    /// The thumbnails of this mode.
    Sheet(Mode),
    /// Play has been asked for. Which game that is depends on the world, which is not there yet.
    LoadingGame {
        /// What was asked of the game meanwhile.
        then: Option<Action>,
    },
    Fluky,
    Astroarchaeology,
    Sandbox,
    Quests,
}

impl ScreenId {
    /// Those that have buttons of their own. A browser test visits them all, by this list.
    pub const ALL: [Self; 11] = [
        Self::Front,
        Self::Workbench,
        Self::Comparison,
        Self::Range,
        Self::Sheet(Mode::Seeds),
        Self::Sheet(Mode::Sweep),
        Self::Sheet(Mode::Algorithms),
        Self::Fluky,
        Self::Astroarchaeology,
        Self::Sandbox,
        Self::Quests,
    ];

    /// Whether it is a game that leads on to other worlds.
    pub fn leads_on(self) -> bool {
        matches!(self, Self::LoadingGame { .. } | Self::Fluky | Self::Astroarchaeology)
    }

    pub fn of(mode: Mode) -> Self {
        match mode {
            Mode::Workbench => Self::Workbench,
            Mode::Play => Self::LoadingGame { then: None },
            Mode::Compare => Self::Comparison,
            Mode::Range => Self::Range,
            sheet => Self::Sheet(sheet),
        }
    }

    /// What a link calls it.
    pub fn mode(self) -> Mode {
        match self {
            Self::Front | Self::Workbench => Mode::Workbench,
            Self::Comparison => Mode::Compare,
            Self::Range => Mode::Range,
            Self::Sheet(mode) => mode,
            Self::LoadingGame { .. }
            | Self::Fluky
            | Self::Astroarchaeology
            | Self::Sandbox
            | Self::Quests => Mode::Play,
        }
    }
}

impl Screens {
    pub fn get(&self, id: ScreenId) -> &dyn Screen {
        match id {
            ScreenId::Front => &self.front,
            ScreenId::Workbench => &self.workbench,
            ScreenId::Comparison => &self.comparison,
            ScreenId::Range => &self.range,
            ScreenId::Sheet(_) => &self.sheet,
            ScreenId::LoadingGame { .. } => &self.loading,
            ScreenId::Fluky => &self.fluky,
            ScreenId::Astroarchaeology => &self.astroarchaeology,
            ScreenId::Sandbox => &self.sandbox,
            ScreenId::Quests => &self.quests,
        }
    }

    pub fn get_mut(&mut self, id: ScreenId) -> &mut dyn Screen {
        match id {
            ScreenId::Front => &mut self.front,
            ScreenId::Workbench => &mut self.workbench,
            ScreenId::Comparison => &mut self.comparison,
            ScreenId::Range => &mut self.range,
            ScreenId::Sheet(_) => &mut self.sheet,
            ScreenId::LoadingGame { .. } => &mut self.loading,
            ScreenId::Fluky => &mut self.fluky,
            ScreenId::Astroarchaeology => &mut self.astroarchaeology,
            ScreenId::Sandbox => &mut self.sandbox,
            ScreenId::Quests => &mut self.quests,
        }
    }

    /// Lets the screen `id` paint on the recipe, in time for this frame's world.
    pub fn paint(&mut self, id: ScreenId, session: &mut Session, frame: &mut Frame<'_>) {
        match id {
            ScreenId::Workbench => self.workbench.paint(session, frame),
            ScreenId::Sandbox => self.sandbox.paint(session, frame),
            _ => {}
        }
    }

    /// What searches for a star on the screen `id`, if it shows any.
    pub fn star_picker(&mut self, id: ScreenId) -> Option<&mut StarPicker> {
        match id {
            ScreenId::Workbench => Some(&mut self.workbench.picker),
            ScreenId::Astroarchaeology => self.astroarchaeology.star_picker(),
            _ => None,
        }
    }

    /// Marks the save of `game`, whose player has been shown what they should have found.
    pub fn note_look(&mut self, saves: &mut Saves, game: &PausedGame) {
        match game.world.generator().family {
            Family::Fluky => self.fluky.note_look(saves, &game.link),
            _ => astroarchaeology::note_look(saves, &game.world),
        }
    }

    /// The screen that plays `world`, if there is a game in it.
    pub fn game_for(&self, world: &World) -> Option<ScreenId> {
        if recordings::failure(&world.recording).is_some() {
            return None;
        }
        if self.astroarchaeology.planet_above(&world.recipe).is_some() {
            return Some(ScreenId::Astroarchaeology);
        }
        match Kind::of(&world.content) {
            Kind::Dungeon(_) => Some(ScreenId::Fluky),
            Kind::Galaxy(_) | Kind::System(_) | Kind::Planet(..) | Kind::Worms(..) => {
                Some(ScreenId::Astroarchaeology)
            }
            Kind::Sandbox(..) => Some(ScreenId::Sandbox),
            Kind::Quests(_) => Some(ScreenId::Quests),
            Kind::Zones(..)
            | Kind::Terrain(_)
            | Kind::Figure(_)
            | Kind::Names(_)
            | Kind::Mosaic(_)
            | Kind::Unknown => None,
        }
    }
}

/// Shows the last world until a worker has made the one to be played.
#[derive(Default)]
struct LoadingGame;

impl Screen for LoadingGame {
    fn update(&mut self, session: &mut Session, frame: &mut Frame<'_>) -> Transition {
        session.pan_and_zoom(frame);
        Transition::Stay
    }

    fn draw(&mut self, surface: &mut dyn Surface, session: &Session, _: &Input, _: usize) {
        if let Some(world) = &session.world {
            world.draw(surface, session.viewpoint.camera, Moment::default(), false);
            session.pause.draw_over(surface, world, session.viewpoint.camera);
        }
    }
}
