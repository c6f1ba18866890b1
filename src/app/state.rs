//! What `window.seedscope.state()` tells scripts about the screen.

use seedscope_core::Mode;
use seedscope_core::content::{Content, Thing};
use seedscope_play::fluky::Outcome;
use serde::Serialize;

use super::journey::Journey;
use super::labs::Lab;
use super::{Activity, App};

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
    /// A world is still being made, and the fields above are those of the one before.
    busy: bool,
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
    /// At the region of the chosen quest that was reached last, or else at its first.
    Traveller { x: f32, y: f32, quest: usize, steps_done: usize, completed: usize },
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
    pub fn state(&self) -> State {
        let camera = self.viewpoint.camera;
        State {
            link: self.world_link().unwrap_or_default(),
            digest: self.worlds().next().map(|world| world.digest().to_owned()),
            versus: self.worlds().nth(1).map(|world| world.digest().to_owned()),
            mode: if self.recipe.is_some() { self.mode.key() } else { "front" },
            step: self.timeline.position(self.steps()),
            steps: self.steps(),
            busy: self.is_busy(),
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
            Activity::Looking | Activity::Lab(Lab::Sandbox(_)) => None,
            Activity::Lab(Lab::Quests(board)) => {
                let (map, steps_done) = (self.world.as_ref()?.content.quest_map()?, board.steps_done());
                let here = &map[*board.quest(map)?.path.get(steps_done.saturating_sub(1))?];
                Some(Player::Traveller {
                    x: here.x,
                    y: here.y,
                    quest: board.chosen(),
                    steps_done,
                    completed: board.completed(map),
                })
            }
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
