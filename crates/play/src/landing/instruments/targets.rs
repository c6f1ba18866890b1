//! What is worth flying to next.

use crate::landing::ground::Ground;
use crate::landing::planet::{Finds, Machines, Treasure};
use crate::landing::tables::upgrades::Kit;
use crate::space::Source;

/// What the guide may point to. A vault that the player has passed up waits until the last. On a
/// planet with a landform, an errand or a glyph comes first, and then the relic with the clue.
pub(crate) fn targets(finds: &Finds, machines: &Machines, kit: Kit, ground: &Ground) -> Vec<Treasure> {
    let allowed = || finds.unfound().filter(|find| kit.meets(find.needs));
    if ground.has_landform() {
        if let Some(at) = machines.next_to_work(finds) {
            // A hint knows only relics and vaults, so a machine passes for a relic. `destination` tells them apart.
            return vec![Treasure { kind: Source::Relic, number: 0, at, needs: None }];
        }
        if let Some(clue) = allowed().find(Treasure::is_chief_relic) {
            return vec![clue];
        }
    }
    let (passed_up, fresh): (Vec<_>, Vec<_>) = allowed().partition(|find| finds.was_passed_up(find));
    if fresh.is_empty() { passed_up } else { fresh }
}
