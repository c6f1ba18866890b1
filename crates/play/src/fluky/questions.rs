//! What the page and the bots may ask of a game, beyond its documented getters. Nothing here changes it.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::Thing;

use super::foes;
use super::game::Game;
use super::hazards::{Missile, Warning};
use super::journal::in_sight;
use super::log::Cause;
use super::tables::sightings::Sighting;
use super::things::{Beat, Reroll, SetTrap, pickups};

/// The parts of a game that are drawn as they are.
#[derive(Clone, Copy, Debug)]
pub struct Parts<'a> {
    /// All that is in the air.
    pub missiles: &'a [Missile],
    /// The level's traps.
    pub traps: &'a [SetTrap],
    /// What the stick did when it was last waved.
    pub last_reroll: Option<&'a Reroll>,
    /// What took the hero's last apple.
    pub last_hurt_by: Option<Cause>,
}

/// Looks inside `game`.
pub fn parts(game: &Game) -> Parts<'_> {
    Parts {
        missiles: game.hazards.missiles.all(),
        traps: game.traps.all(),
        last_reroll: game.stick.last_reroll(),
        last_hurt_by: game.log.last_hurt_by,
    }
}

/// What the key for using things would do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Usable {
    /// A weapon to trade for, a ware to buy or an altar to pray at.
    Item(Thing),
    /// Crates to put back.
    Crates,
}

/// What the hero could use where they stand.
pub fn usable(game: &Game) -> Option<Usable> {
    let items = &game.level.items;
    match items.usable_from(game.hero.at) {
        Some(index) => Some(Usable::Item(items[index].thing)),
        None => game.puzzles.yard_to_reset(game.hero.at, items).map(|_| Usable::Crates),
    }
}

/// Where the nearest thing of the kind `sighting` is, if the hero can see one now.
pub fn place_in_sight(game: &Game, sighting: Sighting) -> Option<Vec2> {
    let eye = game.hero.at;
    let of_its_kind =
        in_sight(eye, game.foes(), &game.level).into_iter().filter(|(kind, _)| *kind == sighting);
    of_its_kind.map(|(_, at)| at).min_by(|a, b| a.distance(eye).total_cmp(&b.distance(eye)))
}

/// Whether `thing` is stairs that the hero may take now.
pub fn is_way_down(game: &Game, thing: Thing) -> bool {
    pickups::is_way_down(thing, &game.hero, &game.foes)
}

/// Whether the lever, rune or plate on `tile` is done.
pub fn is_lit(game: &Game, tile: Point) -> bool {
    game.puzzles.is_lit(tile, &game.level.items)
}

/// Where the traps will be in their beat, `seconds` from now.
pub fn beat(game: &Game, seconds: f32) -> Beat {
    Beat::at(game.log.ticks + (seconds / crate::TICK) as u32)
}

/// Everywhere that it will soon hurt to stand.
pub fn warnings(game: &Game) -> Vec<Warning> {
    let mut warnings = game.hazards.blasts.warnings();
    for foe in game.foes() {
        foes::warn_of_move(foe, &game.level.terrain, &mut warnings);
    }
    warnings
}
