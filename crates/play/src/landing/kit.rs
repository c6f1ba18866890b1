//! The Rover's upgrades, and what they let it do: cut, burn, quench and open.

use glam::Vec2;
use seedscope_core::content::exploration::Upgrade;
use seedscope_core::content::{Tag, Tile};
use seedscope_core::elements::Liquid;
use seedscope_core::{Point, Rect};

use super::heat::holds;
use super::{Event, Landing};
use crate::{centre_of, tile_of};

/// How near a seal must be for the arc lamp to open it, in tiles.
const LAMP_OPENS: i32 = 4;
/// How far the tank's jet carries.
const SPRAY_REACH: i32 = 6;

/// The upgrades that are fitted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Kit(u8);

impl Kit {
    pub const FULL: Self = Self(u8::MAX);

    pub fn has(self, upgrade: Upgrade) -> bool {
        self.0 >> upgrade as u8 & 1 == 1
    }

    /// Whether it has what a find `needs`, which may be nothing.
    pub fn meets(self, needs: Option<Upgrade>) -> bool {
        needs.is_none_or(|upgrade| self.has(upgrade))
    }

    pub(super) fn cuts(self, tile: Tile) -> bool {
        tile.is(Tag::Diggable) || (tile == Tile::Hardstone && self.has(Upgrade::Drill))
    }
}

impl FromIterator<Upgrade> for Kit {
    fn from_iter<Upgrades: IntoIterator<Item = Upgrade>>(upgrades: Upgrades) -> Self {
        Self(upgrades.into_iter().fold(0, |bits, upgrade| bits | 1 << upgrade as u8))
    }
}

/// The upgrade that gets the Rover through `tile`, if it takes one.
pub(super) fn key_to(tile: Tile) -> Option<Upgrade> {
    match tile {
        Tile::Hardstone => Some(Upgrade::Drill),
        Tile::Bramble => Some(Upgrade::Torch),
        Tile::Seal => Some(Upgrade::Lamp),
        _ => None,
    }
}

#[doc(hidden)]
impl Landing {
    /// Until this is called, a Rover on a planet with a landform has every upgrade and is in no danger.
    pub fn equip(&mut self, kit: Kit, is_calm: bool) {
        if (kit, is_calm) != (self.kit, self.is_calm) {
            let damage = self.full_hull() - self.hull.points;
            (self.kit, self.is_calm) = (kit, is_calm);
            self.hull.points = self.full_hull().saturating_sub(damage).max(1);
            self.guide.forget();
        }
    }

    pub fn kit(&self) -> Kit {
        self.kit
    }

    pub(super) fn is_in_vault(&self) -> bool {
        self.geography.as_ref().is_some_and(|geography| geography.is_vault)
    }

    /// The drill has met `tiles`, which it cannot cut. True if the torch has set them alight.
    pub(super) fn use_torch(&mut self, tiles: &[Point]) -> bool {
        let mut is_burning = false;
        for tile in tiles {
            if self.kit.has(Upgrade::Torch) && self.elements.terrain().get(*tile) == Some(Tile::Bramble) {
                for near in Rect::around(*tile, 1).points() {
                    self.elements.ignite(near);
                }
                is_burning = true;
            }
        }
        is_burning
    }

    /// Digging towards lava sprays water on it, which sets it into rock.
    pub(super) fn use_tank(&mut self, direction: Vec2) {
        let along = |reach: i32| tile_of(self.rover.at + direction * reach as f32);
        let mut in_the_open = (1..=SPRAY_REACH).take_while(|reach| !self.is_solid(along(*reach)));
        let Some(reach) = in_the_open.find(|reach| holds(&self.elements, along(*reach), Liquid::Lava)) else {
            return;
        };
        let tile = along(reach - 1);
        if self.kit.has(Upgrade::Tank) && self.elements.liquid(tile).is_none() {
            self.elements.paint(tile, Tile::Water);
            self.events.push(Event::Sprayed(centre_of(tile)));
        }
    }

    pub(super) fn use_lamp(&mut self) {
        if !self.kit.has(Upgrade::Lamp) || self.is_in_vault() || self.geography.is_none() {
            return;
        }
        let mut lit = Rect::around(tile_of(self.rover.at), LAMP_OPENS).points();
        if let Some(seal) = lit.find(|tile| self.elements.terrain().get(*tile) == Some(Tile::Seal)) {
            self.unseal(seal);
        }
    }

    /// Opens the whole seal that `start` is part of.
    pub(super) fn unseal(&mut self, start: Point) {
        let mut pending = vec![start];
        while let Some(tile) = pending.pop() {
            if self.elements.terrain().get(tile) == Some(Tile::Seal) {
                self.elements.paint(tile, Tile::Interior);
                pending.extend(Rect::around(tile, 1).points());
            }
        }
        self.events.push(Event::Unsealed(start));
        self.guide.forget();
    }
}
