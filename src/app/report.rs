//! What the app tells the page and its scripts about itself.

use seedscope_core::content::{Content, Thing};
use seedscope_core::{Family, Link, Mode, View};
use seedscope_play::fluky::Outcome;
use serde::Serialize;

use super::journey::Journey;
use super::{Activity, App, Dialog};

/// What `window.seedscope.state()` returns.
#[derive(Serialize)]
pub struct State {
    link: String,
    digest: Option<String>,
    /// `front`, `workbench` or `play`.
    mode: &'static str,
    /// From 0 to `steps`, which is the finished world.
    step: usize,
    steps: usize,
    player: Option<Player>,
    expedition: Option<ExpeditionState>,
    /// The planets, or the suggested star, in pixels from the canvas's top left.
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
    fn view(&self) -> View {
        let mut view = View::new(self.mode, self.timeline.step);
        view.mix = self.mixes_algorithms && self.is_dungeon();
        view
    }

    /// The fragment that leads back to what is on show; empty for the front page.
    pub fn link(&self) -> String {
        self.recipe.as_ref().map(|recipe| Link::write(recipe, self.view())).unwrap_or_default()
    }

    pub fn steps(&self) -> usize {
        self.world.as_ref().map_or(0, |world| world.recording.steps())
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
        self.chart.moment.hovered.is_some()
    }

    /// All that has gone wrong and has not been dismissed or put right.
    pub fn problems(&self) -> Vec<String> {
        self.notices.iter().chain(self.failure.as_ref().map(|(_, cause)| cause)).cloned().collect()
    }

    pub fn dialog(&self) -> Option<Dialog> {
        match &self.activity {
            Activity::Crawling(crawl) => crawl.dialog(self.view()),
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
                .map(|world| Link::write(&world.recipe, self.view()))
                .unwrap_or_default(),
            digest: self.world.as_ref().map(|world| world.digest().to_owned()),
            mode: match (&self.recipe, self.mode) {
                (None, _) => "front",
                (_, Mode::Play) => "play",
                _ => "workbench",
            },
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
