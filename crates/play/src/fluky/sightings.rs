//! What the hero has laid eyes on, and what a newcomer needs to be told about it.

use seedscope_core::content::{Thing, Tile, TrapKind, WeaponClass};

use super::{Event, Game, Sight};
use crate::{centre_of, tile_of};

/// A kind of enemy, trap, puzzle or thing.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sighting {
    pub name: &'static str,
    pub rule: &'static str,
}

const CHASM: Sighting =
    Sighting { name: "Chasm", rule: "You cannot fall in, but enemies can. Missiles cross it." };
/// Things are noticed this near, which is on the screen of a phone.
const NOTICED_WITHIN: f32 = 6.5;

pub(super) fn rule_of(trap: TrapKind) -> &'static str {
    match trap {
        TrapKind::Darts => "It fires on the same beat as every trap. Enemies can take the dart for you.",
        TrapKind::Spores => "It puffs over the tiles beside it, on the beat.",
        TrapKind::Glyph => {
            "Lightning strikes it soon after it is stepped on. Run across with enemies behind you."
        }
        TrapKind::Flames => "It burns three tiles, on the beat.",
        _ => "They stir, and then they strike. They hurt enemies too.",
    }
}

fn of_thing(thing: Thing) -> Option<Sighting> {
    let (name, rule) = match thing {
        Thing::Trap(trap) => (trap.kind.label(), rule_of(trap.kind)),
        Thing::Bridge { .. } => ("Bridge", "It comes out when its levers are pulled. They are close by."),
        Thing::Plate { .. } => ("Plate", "Push a crate on to each, and the grate opens."),
        Thing::Hole => ("Hole", "Push a crate in to fill it."),
        Thing::Rune { .. } => ("Runes", "Step on them in the order on the tablet nearby."),
        Thing::SecretWall => ("Cracked wall", "A blow or a shove would bring it down."),
        Thing::Altar => ("Altar", "It heals you fully, once."),
        Thing::Tome => ("Tome", "It gives experience, and a map of this level."),
        Thing::Stick => ("Stick of randomness", "It makes a room anew, without its enemies."),
        Thing::Ware { .. } => ("Shop", "Stand on a ware to see what it does."),
        Thing::Weapon(weapon) => match weapon.class {
            WeaponClass::Bow => ("Bow", "It shoots far, and across chasms."),
            WeaponClass::Javelin => ("Javelins", "Each goes through every enemy in line."),
            WeaponClass::Wand => ("Wand", "Its bolts burst."),
            _ => return None,
        },
        _ => return None,
    };
    Some(Sighting { name, rule })
}

impl Game {
    /// Every kind of thing that has been seen on this level, in order.
    #[doc(hidden)]
    pub fn sightings(&self) -> &[Sighting] {
        &self.sightings
    }

    pub(super) fn notice_things(&mut self) {
        let eye = self.hero.at;
        let is_noticed = |tile| {
            self.sight.get(tile) == Some(Sight::Visible) && centre_of(tile).distance(eye) < NOTICED_WITHIN
        };
        let foes = self.foes.iter().filter(|foe| is_noticed(tile_of(foe.at)) && !foe.is_hiding());
        let mut seen: Vec<Sighting> = foes
            .map(|foe| foe.behaviour.profile())
            .map(|kind| Sighting { name: kind.name, rule: kind.rule })
            .collect();
        seen.extend(
            self.items.iter().filter(|item| is_noticed(item.at)).filter_map(|item| of_thing(item.thing)),
        );
        let mut close_by = seedscope_core::Rect::around(tile_of(eye), 2).points();
        if close_by.any(|tile| self.map.tiles.get(tile) == Some(Tile::Chasm) && is_noticed(tile)) {
            seen.push(CHASM);
        }
        for sighting in seen {
            if !self.sightings.contains(&sighting) {
                self.sightings.push(sighting);
                self.events.push(Event::Sighted(sighting));
            }
        }
    }
}
