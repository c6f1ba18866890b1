//! What lava and fire do to the Rover. They warm it, and when it is too hot it is lifted to the
//! nearest cool ledge. That is a nudge, not a punishment: nothing that was found is lost. Only a
//! hunt outside calm mode also counts it against the hull.

use glam::Vec2;
use seedscope_core::elements::{Liquid, vent_flame};
use seedscope_core::internal::exploration::Upgrade;
use seedscope_core::{Point, Rect};

use crate::landing::ground::Ground;
use crate::landing::routes::{Routes, berth_of, place_of, tiles_of};
use crate::landing::tables::upgrades::Kit;
use crate::rover::Rover;
use crate::{body, tile_of};

/// The heat gained in a second, where 1 is too much.
const IN_LAVA: f32 = 0.7;
const IN_FIRE: f32 = 0.35;
const IN_AIR: f32 = -0.3;
const IN_WATER: f32 = -2.0;
/// A little wider than the Rover, so that it feels a burning seam that it stands on.
const FEELS_WITHIN: f32 = Rover::HALF + 0.1;
/// A ledge is cool if nothing within this many tiles is hot.
const COOL_WITHIN: i32 = 3;

/// The heat that a Rover at `place` gains in a second. What it is proof against cools it as air does.
pub(super) fn gain_at(place: Vec2, kit: Kit, ground: &Ground) -> f32 {
    let touched = body::footprint(place, FEELS_WITHIN);
    let touches = |liquid| touched.points().any(|tile| ground.holds(tile, liquid));
    let is_shielded = kit.has(Upgrade::HeatShield);
    let is_fireproof = is_shielded || kit.has(Upgrade::Torch);
    if touches(Liquid::Lava) {
        if is_shielded { IN_AIR } else { IN_LAVA }
    } else if touches(Liquid::Water) {
        IN_WATER
    } else if !is_fireproof && is_in_fire(place, touched, ground) {
        IN_FIRE
    } else {
        IN_AIR
    }
}

fn is_in_fire(place: Vec2, touched: Rect, ground: &Ground) -> bool {
    touched.points().any(|tile| ground.elements.is_burning(tile))
        || ground.elements.erupting().any(|vent| vent_flame(vent).contains(tile_of(place)))
}

/// The nearest to `place` by the way that the Rover would fly, or else where a new Rover appears.
pub(super) fn cool_ledge(place: Vec2, kit: Kit, ground: &Ground) -> Vec2 {
    let mut routes = Routes::to([berth_of(place)], ground, kit);
    while let Some(berth) = routes.grow(ground, kit) {
        if is_cool_ledge(berth, ground) {
            return place_of(berth);
        }
    }
    ground.fresh_start()
}

fn is_cool_ledge(berth: Point, ground: &Ground) -> bool {
    let room = tiles_of(berth);
    let floor = Rect::new(room.x, room.bottom(), room.width, 1);
    room.points().all(|tile| !ground.is_solid(tile))
        && floor.points().all(|tile| ground.is_solid(tile))
        && !Rect::around(berth, COOL_WITHIN).points().any(|tile| ground.is_hot(tile))
}
