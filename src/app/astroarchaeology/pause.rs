//! A search that waits while its player looks at the workbench.

use std::collections::BTreeSet;

use seedscope_core::{Grid, Link, Mode, Point, Recipe, Rect, View};
use seedscope_play::internal::hunt::Hunt;
use seedscope_play::internal::stored::PausedGame;
use seedscope_play::landing::Landing;
use seedscope_play::tile_of;

use crate::app::shared::Pause;

/// In tiles: about as far as the Rover's lamp shines.
const SIGHT: i32 = 9;
/// Sunlight from this strength on shows a tile from afar, and the ground for this many tiles under it.
const DAYLIGHT: f32 = 0.3;
const TOPSOIL: i32 = 3;

/// Where the Rover has been on one planet.
#[derive(Default)]
pub struct Track {
    planet: Option<Recipe>,
    tiles: BTreeSet<Point>,
}

impl Track {
    pub fn follow(&mut self, planet: &Recipe, landing: &Landing) {
        if self.planet.as_ref() != Some(planet) {
            *self = Self { planet: Some(planet.clone()), tiles: BTreeSet::new() };
        }
        self.tiles.insert(tile_of(landing.rover().at));
    }

    /// All that lies in daylight, or near the track.
    fn seen(&self, landing: &Landing) -> Grid<bool> {
        let bounds = landing.elements().terrain().bounds();
        let mut seen = Grid::new(bounds.width, bounds.height, false);
        for tile in bounds.points().filter(|tile| landing.light(*tile).sun >= DAYLIGHT) {
            seen.fill(Rect::around(tile, TOPSOIL).overlap(bounds), true);
        }
        for centre in &self.tiles {
            let near = Rect::around(*centre, SIGHT).overlap(bounds).points();
            for tile in
                near.filter(|tile| (tile.x - centre.x).pow(2) + (tile.y - centre.y).pow(2) <= SIGHT.pow(2))
            {
                seen[tile] = true;
            }
        }
        seen
    }
}

/// A search that was left over the galaxy or the system `world`.
pub fn on_map(world: &Recipe) -> PausedGame {
    PausedGame {
        title: "Your hunt waits on the map.".to_owned(),
        link: Link::write(world, &View::new(Mode::Play, None)),
        world: world.clone(),
        place: None,
        seen: None,
        is_veiled: false,
        has_asked: false,
    }
}

pub fn in_flight(planet: &Recipe, landing: &Landing, track: &mut Track) -> PausedGame {
    track.follow(planet, landing);
    PausedGame {
        title: format!("Your Rover waits on {}.", landing.planet().name),
        place: Some(landing.rover().at.into()),
        seen: Some(track.seen(landing)),
        is_veiled: true,
        ..on_map(planet)
    }
}

/// Lets `game` wait, and hides only what its player does not know yet.
pub fn let_wait(mut game: PausedGame, hunt: Option<&Hunt>, pause: &mut Pause) {
    let is_a_glance = hunt.is_some_and(|hunt| hunt.progress.visits.is_empty() && hunt.to_beat.is_none());
    if is_a_glance && pause.game().is_some() {
        return;
    }
    game.has_asked |= hunt.is_some_and(Hunt::is_won);
    game.is_veiled &= !game.has_asked && !pause.has_studied(&game.world);
    pause.set(Some(game));
}
