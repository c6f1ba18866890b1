//! What a newcomer needs to be told about each kind of thing.

use seedscope_core::content::{Behaviour, Thing, WeaponClass};
use seedscope_core::internal::bestiary::profile;

use super::traps;

/// A kind of enemy, trap, puzzle or thing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sighting {
    /// What the player knows it as.
    pub name: &'static str,
    /// How it works.
    pub rule: &'static str,
}

pub(crate) const CHASM: Sighting =
    Sighting { name: "Chasm", rule: "You cannot fall in, but enemies can. Missiles cross it." };

pub(crate) fn of_foe(kind: Behaviour) -> Sighting {
    Sighting { name: profile(kind).name, rule: profile(kind).rule }
}

/// `None` for what needs no telling.
pub(crate) fn of_thing(thing: Thing) -> Option<Sighting> {
    let tell = |name, rule| Some(Sighting { name, rule });
    match thing {
        Thing::Trap(trap) => tell(trap.kind.label(), traps::row(trap.kind).rule),
        Thing::Bridge { .. } => tell("Bridge", "It comes out when its levers are pulled. They are close by."),
        Thing::Plate { .. } => tell("Plate", "Push a crate on to each, and the grate opens."),
        Thing::Hole => tell("Hole", "Push a crate in to fill it."),
        Thing::Rune { .. } => tell("Runes", "Step on them in the order on the tablet nearby."),
        Thing::SecretWall => tell("Cracked wall", "A blow or a shove would bring it down."),
        Thing::Altar => tell("Altar", "It heals you fully, once."),
        Thing::Tome => tell("Tome", "It gives experience, and a map of this level."),
        Thing::Stick => tell("Stick of randomness", "It makes a room anew, without its enemies."),
        Thing::Ware { .. } => tell("Shop", "Stand on a ware to see what it does."),
        Thing::Weapon(weapon) => match weapon.class {
            WeaponClass::Bow => tell("Bow", "It shoots far, and across chasms."),
            WeaponClass::Javelin => tell("Javelins", "Each goes through every enemy in line."),
            WeaponClass::Wand => tell("Wand", "Its bolts burst."),
            _ => None,
        },
        _ => None,
    }
}
