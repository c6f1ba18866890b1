//! Makes a fair level of someone's map of bare wall and floor, by the finishing that a chain of stages gets.

use super::chain;
use super::draft::{Draft, LEAST_SIDE, Places, Shared};
use super::finishing::{Furnish, JoinUp, LEAST_FLOOR, USUAL_DOORS, usable_floor};
use super::stage::{PlaceEnds, Stage};
use crate::basics::text::counted;
use crate::blocks::flood::Regions;
use crate::content::{Content, Stonework, Tile, TileMap};
use crate::level::zones::floor_of;
use crate::trace::Trace;
use crate::{Error, Recipe};

/// Only the floor of `map` is used. `key` is the parameter that it came from. A map that is smaller than
/// the finishing needs gets more wall at its right and its bottom.
pub(super) fn furnish(
    recipe: &Recipe,
    map: &TileMap,
    key: &'static str,
    trace: &mut Trace,
) -> Result<Content, Error> {
    let floor = floor_of(map);
    let pieces = trace.chose("pieces", Regions::of(&floor).count());

    // What the recipe has no slider for is at its default.
    let recipe = recipe.part_with(Shared::PARAMS).part_with(Places::PARAMS);
    let [width, height] = [floor.width(), floor.height()].map(|side| side.max(LEAST_SIDE));
    let shared = Shared { width, height, ..Shared::read(&recipe) };
    let mut draft = Draft::of_size(&recipe, Stonework::Masonry, shared);
    let (inside, on_edge): (Vec<_>, Vec<_>) =
        floor.points().into_iter().partition(|tile| draft.inside().contains(*tile));
    for tile in inside {
        draft.map.tiles[tile] = Tile::Floor;
    }

    let usable = usable_floor(&draft).count();
    if usable < LEAST_FLOOR {
        let has = counted(usable as usize, "tile");
        let cause = format!(
            "the map has {has} of floor, not counting specks or its edge, and a level needs {LEAST_FLOOR}"
        );
        return Err(Error::Impossible { key, cause });
    }
    JoinUp.apply(&mut draft, trace)?;
    let level = chain::complete(draft, &[&PlaceEnds, &Furnish { doors: USUAL_DOORS }], trace)?;

    // Loot and weapons were asked for, so only changes to the map itself are repairs.
    trace.forget_repairs();
    if pieces > 1 {
        trace.repair(&format!("The map was in {pieces} pieces, which have been joined or filled in"), []);
    }
    if !on_edge.is_empty() {
        let lost = counted(on_edge.len(), "tile");
        trace.repair(&format!("The outer wall has taken {lost} of floor from the map's edge"), []);
    }
    Ok(level)
}
