//! What the page and the hunt may ask of a landing, beyond its documented getters. Nothing here changes it.

use seedscope_core::internal::exploration::Geography;

use super::craft::Hull;
use super::instruments::{Echo, Signal, answers, echo_of, targets};
use super::planet::{Lightning, Machines, Request, Wildlife};
use super::tables::upgrades::Kit;
use super::visit::Landing;

/// The parts of a landing that are drawn as they are.
#[derive(Clone, Copy, Debug)]
pub struct Parts<'a> {
    /// Only a planet with a landform has one.
    pub geography: Option<&'a Geography>,
    /// Whether the Rover is inside a vault.
    pub is_in_vault: bool,
    /// Since the Rover came.
    pub seconds: f32,
    pub kit: Kit,
    pub hull: Hull,
    pub machines: &'a Machines,
    pub wildlife: &'a Wildlife,
    pub lightning: Option<Lightning>,
    /// The seconds since the scanner's last pulse. Infinite if there has been none.
    pub pulse_age: f32,
}

/// Looks inside `landing`.
pub fn parts(landing: &Landing) -> Parts<'_> {
    let seconds = landing.log.seconds();
    Parts {
        geography: landing.ground.geography.as_deref(),
        is_in_vault: landing.ground.is_vault(),
        seconds,
        kit: landing.craft.kit,
        hull: landing.craft.hull,
        machines: &landing.machines,
        wildlife: &landing.wildlife,
        lightning: landing.storm.lightning,
        pulse_age: landing.scanner.pulse_age(seconds),
    }
}

/// The errand that is on offer or in hand.
pub fn errand(landing: &Landing) -> Option<Request> {
    landing.machines.errands.request(&landing.finds)
}

/// What would answer a pulse of the scanner.
pub fn signals(landing: &Landing) -> Vec<Signal> {
    answers(landing.craft.rover.at, landing.craft.kit, &landing.finds, &landing.machines)
}

/// What the guide's way leads to. Its hint can only tell relics from vaults.
pub fn destination(landing: &Landing) -> Option<Echo> {
    let target = landing.hint()?.target;
    Some(match landing.finds.all().iter().find(|find| find.at == target).map(echo_of) {
        // Only on a planet with a landform does one relic hold the clue.
        Some(Echo::Clue) if !landing.ground.has_landform() => Echo::Relic,
        Some(echo) => echo,
        None => Echo::Machine,
    })
}

/// Whether all is found that the Rover's upgrades allow.
pub(crate) fn has_nothing_in_reach(landing: &Landing) -> bool {
    targets(&landing.finds, &landing.machines, landing.craft.kit, &landing.ground).is_empty()
}
