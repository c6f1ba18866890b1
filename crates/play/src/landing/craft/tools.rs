//! The upgrades that change the ground: the torch burns, the tank quenches and the lamp opens.

use glam::Vec2;
use seedscope_core::content::Tile;
use seedscope_core::elements::Liquid;
use seedscope_core::internal::exploration::Upgrade;
use seedscope_core::{Point, Rect};

use crate::landing::ground::Ground;
use crate::landing::log::{Encounter, Log};
use crate::landing::tables::upgrades::{Kit, lamp, tank, torch};
use crate::{centre_of, tile_of};

/// The drill has met `tiles`, which it cannot cut. True if the torch has set them alight.
pub(super) fn use_torch(tiles: &[Point], kit: Kit, ground: &mut Ground) -> bool {
    let mut is_burning = false;
    for tile in tiles {
        if kit.has(Upgrade::Torch) && ground.terrain(*tile) == Some(Tile::Bramble) {
            for near in Rect::around(*tile, torch::IGNITES_WITHIN).points() {
                ground.elements.ignite(near);
            }
            is_burning = true;
        }
    }
    is_burning
}

/// Digging towards lava sprays water on it, which sets it into rock.
pub(crate) fn use_tank(from: Vec2, direction: Vec2, kit: Kit, ground: &mut Ground, log: &mut Log) {
    if !kit.has(Upgrade::Tank) {
        return;
    }
    let along = |reach: i32| tile_of(from + direction * reach as f32);
    let mut in_the_open = (1..=tank::REACH).take_while(|reach| !ground.is_solid(along(*reach)));
    let Some(reach) = in_the_open.find(|reach| ground.holds(along(*reach), Liquid::Lava)) else { return };
    let before_lava = along(reach - 1);
    if ground.elements.liquid(before_lava).is_none() {
        ground.elements.paint(before_lava, Tile::Water);
        log.meet(Encounter::Sprayed(centre_of(before_lava)));
    }
}

/// The seals inside a vault open only to its glyphs.
pub(crate) fn use_lamp(from: Vec2, kit: Kit, ground: &mut Ground, log: &mut Log) {
    if !kit.has(Upgrade::Lamp) || ground.is_vault() {
        return;
    }
    let mut lit = Rect::around(tile_of(from), lamp::OPENS_WITHIN).points();
    if let Some(seal) = lit.find(|tile| ground.terrain(*tile) == Some(Tile::Seal)) {
        ground.unseal(seal, log);
    }
}
