//! What the app tells the page and its scripts about itself.

use seedscope_core::content::{Content, Thing};
use seedscope_core::{Family, Link, Mode, Recipe, View};
use seedscope_play::fluky::Outcome;
use serde::Serialize;

use super::journey::Journey;
use super::{Activity, App, Dialog, sheet};

/// What `window.seedscope.state()` returns.
#[derive(Serialize)]
pub struct State {
    link: String,
    digest: Option<String>,
    /// The digest of side B of a comparison.
    versus: Option<String>,
    /// `front`, or the `mode` of a link.
    mode: &'static str,
    /// From 0 to `steps`, which is the finished world.
    step: usize,
    steps: usize,
    player: Option<Player>,
    expedition: Option<ExpeditionState>,
    /// The planets, the suggested star or a chart's first points, in pixels from the canvas's top left.
    targets: Vec<Target>,
    camera: CameraState,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Player {
    Hero {
        x: f32,
        y: f32,
        health: u32,
        score: u32,
        keys: u32,
        goal_key: bool,
        depth: u32,
        doors: usize,
        enemies: usize,
        dead: bool,
    },
    Rover {
        x: f32,
        y: f32,
        grounded: bool,
        /// The way that the dots lead.
        heading: Option<[f32; 2]>,
    },
}

#[derive(Serialize)]
struct ExpeditionState {
    aim: String,
    finds: usize,
    /// How many stars could still be the aliens' home.
    candidates: usize,
    won: bool,
}

#[derive(Serialize)]
struct Target {
    name: String,
    x: f32,
    y: f32,
}

#[derive(Serialize)]
struct CameraState {
    x: f32,
    y: f32,
    scale: f32,
}

impl App {
    /// The view that `mode` would have, with only the settings that mean something there.
    fn view_in(&self, mode: Mode) -> View {
        let mut view =
            View::new(mode, self.timeline.step.filter(|_| matches!(mode, Mode::Workbench | Mode::Compare)));
        view.mix = self.mixes_algorithms && self.is_dungeon();
        view.staging = self.staging.clone();
        if mode == self.mode && !matches!(mode, Mode::Workbench | Mode::Play) {
            view.study = self.study.clone();
        }
        view
    }

    pub fn view(&self) -> View {
        self.view_in(self.mode)
    }

    /// The fragment that shows `recipe` in `mode`, in place of the world that is being edited.
    pub fn link_to(&self, recipe: &Recipe, mode: Mode) -> String {
        let mut view = self.view_in(mode);
        if Some(recipe) != self.recipe.as_ref() && mode != Mode::Compare {
            view.step = None;
        }
        if Some(recipe.generator().family) != self.recipe.as_ref().map(|own| own.generator().family) {
            view.study.also.clear();
        }
        if mode == Mode::Range && self.mode != Mode::Range && self.is_dungeon() {
            let six = sheet::six_algorithms(recipe).into_iter().map(|one| one.generator());
            view.study.also = six.filter(|other| *other != recipe.generator()).collect();
        }
        self.write_link(recipe, view)
    }

    /// A link names side A first, whichever side `edited` is.
    fn write_link(&self, edited: &Recipe, mut view: View) -> String {
        match view.study.versus.take_if(|_| self.edits_second_side()) {
            Some(first) => {
                view.study.versus = Some(edited.clone());
                Link::write(&first, &view)
            }
            None => Link::write(edited, &view),
        }
    }

    /// The fragment that leads back to what is on show; empty for the front page.
    pub fn link(&self) -> String {
        self.recipe.as_ref().map(|recipe| self.write_link(recipe, self.view())).unwrap_or_default()
    }

    pub fn steps(&self) -> usize {
        self.worlds().map(|world| world.recording.steps()).max().unwrap_or(0)
    }

    pub fn has_timeline(&self) -> bool {
        matches!(self.mode, Mode::Workbench | Mode::Compare)
    }

    /// Whether there is a game in the world on show.
    pub fn is_playable(&self) -> bool {
        let content = self.world.as_ref().map(|world| &world.content);
        matches!(content, None | Some(Content::TileMap(_) | Content::Galaxy(_) | Content::System(_)))
    }

    pub fn is_dungeon(&self) -> bool {
        self.recipe.as_ref().is_some_and(|recipe| recipe.generator().family == Family::Fluky)
    }

    pub fn has_bot(&self) -> bool {
        match &self.activity {
            Activity::Crawling(crawl) => crawl.run.has_bot,
            Activity::Flying(flight) => flight.has_autopilot,
            Activity::Looking => false,
        }
    }

    pub fn is_at_vault(&self) -> bool {
        self.vault_at_hand().is_some()
    }

    /// Whether a click would lead somewhere.
    pub fn is_pointing(&self) -> bool {
        self.chart.moment.hovered.is_some() || self.survey.hovered.is_some()
    }

    /// All that has gone wrong and has not been dismissed or put right.
    pub fn problems(&self) -> Vec<String> {
        let failures = [&self.maker, &self.rival.maker].into_iter().filter_map(|maker| maker.problem());
        self.notices.iter().chain(failures.filter(|_| self.recipe.is_some())).cloned().collect()
    }

    pub fn dialog(&self) -> Option<Dialog> {
        match &self.activity {
            Activity::Crawling(crawl) => crawl.dialog(&self.view()),
            _ => self.journey()?.dialog(),
        }
    }

    /// What the game is saying on the canvas, for a screen reader.
    pub fn message(&self) -> Option<&str> {
        match &self.activity {
            Activity::Crawling(crawl) => crawl.coach.message(),
            Activity::Flying(flight) if flight.coach.message().is_some() => flight.coach.message(),
            _ => self.journey().map(|journey| journey.aim.as_str()),
        }
    }

    pub fn state(&self) -> State {
        let camera = self.viewpoint.camera;
        State {
            link: self
                .world
                .as_ref()
                .map(|world| self.write_link(&world.recipe, self.view()))
                .unwrap_or_default(),
            digest: self.worlds().next().map(|world| world.digest().to_owned()),
            versus: self.worlds().nth(1).map(|world| world.digest().to_owned()),
            mode: if self.recipe.is_some() { self.mode.key() } else { "front" },
            step: self.timeline.position(self.steps()),
            steps: self.steps(),
            player: self.player(),
            expedition: self.journey().map(|Journey { expedition, aim, .. }| ExpeditionState {
                aim: aim.clone(),
                finds: expedition.log().len(),
                candidates: expedition.candidates().len(),
                won: expedition.is_won(),
            }),
            targets: self.targets(),
            camera: CameraState { x: camera.centre.x, y: camera.centre.y, scale: camera.scale },
        }
    }

    fn player(&self) -> Option<Player> {
        match &self.activity {
            Activity::Looking => None,
            Activity::Flying(flight) => {
                let (rover, hint) = (flight.landing.rover(), flight.landing.hint());
                let [x, y] = rover.at.into();
                Some(Player::Rover {
                    x,
                    y,
                    grounded: rover.is_grounded,
                    heading: hint.map(|hint| hint.direction.into()),
                })
            }
            Activity::Crawling(crawl) => {
                let (game, hero) = (&crawl.game, crawl.game.hero());
                Some(Player::Hero {
                    x: hero.at.x,
                    y: hero.at.y,
                    health: hero.kit.health,
                    score: hero.kit.score,
                    keys: hero.keys,
                    goal_key: hero.has_goal_key,
                    depth: game.depth(),
                    doors: game.items().iter().filter(|item| item.thing == Thing::Door).count(),
                    enemies: game.foes().len(),
                    dead: game.outcome() == Some(Outcome::Died),
                })
            }
        }
    }

    fn targets(&self) -> Vec<Target> {
        if self.mode == Mode::Range {
            let points = self.survey.landmarks(self.viewport).into_iter();
            return points.map(|(name, at)| Target { name, x: at.x, y: at.y }).collect();
        }
        let Some(world) = &self.world else { return Vec::new() };
        let named: Vec<(usize, &String)> = match world.shown() {
            Content::System(system) => system.planets.iter().map(|planet| &planet.name).enumerate().collect(),
            Content::Galaxy(galaxy) => {
                Vec::from_iter(self.chart.next_stop.map(|star| (star, &galaxy.stars[star].name)))
            }
            _ => Vec::new(),
        };
        let target = |(number, name): (usize, &String)| {
            let (at, _) = self.chart.disc(world, self.viewpoint.camera, number)?;
            Some(Target { name: name.clone(), x: at.x, y: at.y })
        };
        named.into_iter().filter_map(target).collect()
    }
}
