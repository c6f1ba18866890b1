//! What a hunt, or the page, tells a landing between two ticks.

use std::collections::BTreeSet;

use seedscope_core::content::TileMap;

use super::planet::Worked;
use super::tables::upgrades::Kit;
use super::visit::Landing;
use crate::centre_of;
use crate::space::Source;

/// Until this is called, a Rover on a planet with a landform has every upgrade and is in no danger.
pub fn equip(landing: &mut Landing, kit: Kit, is_calm: bool) {
    let craft = &mut landing.craft;
    if kit != craft.kit || is_calm != craft.is_calm {
        craft.refit(kit);
        craft.is_calm = is_calm;
        landing.guide.forget();
    }
}

/// Takes up from earlier visits: which `species` are known, and what was `worked`.
pub fn resume(landing: &mut Landing, species: BTreeSet<u32>, worked: Worked) {
    landing.machines.resume(worked, &mut landing.ground, &mut landing.log);
    landing.wildlife.known = species;
    landing.guide.forget();
}

/// Takes the errand that is on offer, or drops the one in hand.
pub fn take_or_drop_errand(landing: &mut Landing) {
    landing.machines.errands.take_or_drop();
    landing.guide.forget();
}

/// Puts the Rover at the door of the vault, as if it had just come out.
pub fn come_out_of_vault(landing: &mut Landing) {
    if let Some(vault) = landing.finds.all().iter().find(|treasure| treasure.kind == Source::Vault) {
        landing.craft.rover = landing.ground.place_rover(centre_of(vault.at));
    }
}

/// As [`Landing::reshape`], for a caller that has a `fresh` landing on `map` already.
pub fn move_into(landing: &mut Landing, fresh: Landing, map: &TileMap) {
    landing.move_into(fresh, map);
}
