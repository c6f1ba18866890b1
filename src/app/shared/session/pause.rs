//! The game that waits while the visitor looks at other things, and what it keeps from them meanwhile.

use seedscope_core::{Family, Point, Recipe};
use seedscope_play::internal::stored::PausedGame;

use super::world::World;
use crate::app::shared::storage::Saves;
use crate::view::veil::Veil;
use crate::view::{Camera, Surface};

#[derive(Default)]
pub struct Pause {
    game: Option<PausedGame>,
    veil: Option<Veil>,
    /// This tab's own storage, in which the game outlasts a reload.
    pub memo: Saves,
    /// Whether the game has only just been left, so that the workbench should open at the player's place.
    pub is_new: bool,
    /// Whether the visitor has closed its bar. The game hides what it hid, and the bar comes back there.
    pub is_put_away: bool,
    /// The last world of each generator that the workbench has shown with all its secrets.
    studied: Vec<Recipe>,
}

/// Whether the two are one spot, whatever the sliders have done to it.
pub fn is_same_place(one: &Recipe, other: &Recipe) -> bool {
    let mut locations = one.values().filter(|(param, _)| param.is_location);
    one.seed() == other.seed() && locations.all(|(param, value)| other.value(param.key) == Some(value))
}

impl Pause {
    /// Takes up the game that `memo` has, if it has one.
    pub fn kept_in(mut memo: Saves) -> Self {
        let game = memo.load(PausedGame::KEY, PausedGame::read);
        let mut pause = Self { memo, ..Self::default() };
        pause.set(game);
        pause
    }

    pub fn game(&self) -> Option<&PausedGame> {
        self.game.as_ref()
    }

    /// Lets `game` wait, or none.
    pub fn set(&mut self, game: Option<PausedGame>) {
        match &game {
            Some(game) => self.memo.put(PausedGame::KEY, &game.write()),
            None => self.memo.remove(PausedGame::KEY),
        }
        self.veil =
            game.as_ref().filter(|game| game.is_veiled).and_then(|game| game.seen.as_ref()).map(Veil::new);
        self.is_new = game.is_some();
        self.is_put_away = false;
        self.game = game;
    }

    /// The player has asked to see all.
    pub fn lift_veil(&mut self) {
        let game = self.game.take().map(|game| PausedGame { is_veiled: false, has_asked: true, ..game });
        self.set(game);
        self.is_new = false;
    }

    /// The game, if its player stands on the map of `world`.
    pub fn game_on(&self, world: &World) -> Option<&PausedGame> {
        let is_there = |game: &&PausedGame| {
            game.world.generator() == world.recipe.generator()
                && game.world.value("vault") == world.recipe.value("vault")
                && is_same_place(&game.world, &world.recipe)
        };
        self.game().filter(|game| game.place.is_some()).filter(is_there)
    }

    /// Whether `world` is the galaxy of a search that waits, or one of its systems, and must not tell the answer.
    pub fn hides_answer_in(&self, world: &World) -> bool {
        let is_in_space = |recipe: &Recipe| recipe.generator().family == Family::Astroarchaeology;
        let has_stars = is_in_space(&world.recipe) && world.content.tile_map().is_none();
        let is_searched = |game: &PausedGame| {
            is_in_space(&game.world) && game.world.seed() == world.recipe.seed() && !game.has_asked
        };
        has_stars && self.game().is_some_and(is_searched) && !self.has_studied(&world.recipe)
    }

    /// Whether anything in `world` is kept from the player.
    pub fn veils(&self, world: &World) -> bool {
        self.hides_answer_in(world) || self.game_on(world).is_some_and(|game| game.is_veiled)
    }

    pub fn hides_tile(&self, world: &World, tile: Point) -> bool {
        let seen = self.game_on(world).filter(|game| game.is_veiled).and_then(|game| game.seen.as_ref());
        seen.is_some_and(|seen| seen.get(tile) != Some(true))
    }

    pub fn note_studied(&mut self, recipe: &Recipe) {
        if !self.has_studied(recipe) {
            self.studied.retain(|earlier| earlier.generator() != recipe.generator());
            self.studied.push(recipe.clone());
        }
    }

    pub fn has_studied(&self, recipe: &Recipe) -> bool {
        self.studied.contains(recipe)
    }

    /// Darkens what the player has not seen of `world`, and marks where they stand.
    pub fn draw_over(&self, surface: &mut dyn Surface, world: &World, camera: Camera) {
        let Some(place) = self.game_on(world).and_then(|game| game.place) else { return };
        if let Some(veil) = &self.veil {
            veil.draw(surface, camera, world.scene.bounds());
        }
        crate::view::veil::draw_player(surface, camera, place.into());
    }
}
