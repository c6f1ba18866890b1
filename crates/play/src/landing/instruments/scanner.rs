//! The scanner's pulse. It shows the direction of what there is to find, and frightens hunters off.

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::{Entity, Thing};
use seedscope_core::internal::exploration::Upgrade;

use crate::centre_of;
use crate::landing::craft::Craft;
use crate::landing::log::{Encounter, Log};
use crate::landing::planet::{Finds, Machines, Treasure, Wildlife};
use crate::landing::tables::upgrades::Kit;
use crate::space::Source;

/// The seconds before it can pulse again.
const RECHARGE: f32 = 2.5;
/// In tiles.
const SCARES_WITHIN: f32 = 10.0;

/// Something that answers a pulse.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Signal {
    pub kind: Echo,
    pub at: Point,
    /// The upgrade that it takes, if the Rover lacks it.
    pub lacks: Option<Upgrade>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Echo {
    /// The relic that holds a clue, or a vault's core.
    Clue,
    Relic,
    Vault,
    /// The next place of an errand, or a vault's next glyph.
    Machine,
    Cache,
    Coffer,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Scanner {
    pulsed_at: Option<f32>,
}

impl Scanner {
    /// The seconds from the last pulse until `now`. Infinite if there has been none.
    pub fn pulse_age(&self, now: f32) -> f32 {
        self.pulsed_at.map_or(f32::INFINITY, |then| now - then)
    }

    /// Pulses from where `craft` is, unless it is still recharging.
    pub fn pulse(&mut self, craft: &Craft, wildlife: &mut Wildlife, log: &mut Log) {
        if self.pulse_age(log.seconds()) >= RECHARGE {
            self.pulsed_at = Some(log.seconds());
            wildlife.scare(craft, SCARES_WITHIN);
            log.meet(Encounter::Pulsed);
        }
    }
}

/// What would answer a pulse `from` a Rover with this `kit`. Of each kind of find only the nearest
/// does, and no cache, unless the scanner is a deep one.
pub(crate) fn answers(from: Vec2, kit: Kit, finds: &Finds, machines: &Machines) -> Vec<Signal> {
    let is_deep = kit.has(Upgrade::Scanner);
    let mut signals = Vec::new();
    if let Some(at) = machines.next_to_work(finds) {
        signals.push(Signal { kind: Echo::Machine, at, lacks: None });
    }
    let mut nearest_first: Vec<Treasure> = finds.unfound().collect();
    nearest_first.sort_by_key(|find| centre_of(find.at).distance(from) as i32);
    for find in nearest_first {
        let kind = echo_of(&find);
        if is_deep || signals.iter().all(|signal| signal.kind != kind) {
            let lacks = find.needs.filter(|needs| !kit.has(*needs));
            signals.push(Signal { kind, at: find.at, lacks });
        }
    }
    for machine in machines.all() {
        if is_deep && matches!(machine.thing, Thing::Cache { .. }) && !machines.is_worked(machine) {
            signals.push(Signal { kind: Echo::Cache, at: machine.at, lacks: None });
        }
    }
    let is_shut_coffer =
        |machine: &&Entity| matches!(machine.thing, Thing::Coffer { .. }) && !machines.is_worked(machine);
    let mut coffers: Vec<Point> =
        machines.all().iter().filter(is_shut_coffer).map(|coffer| coffer.at).collect();
    coffers.sort_by_key(|at| centre_of(*at).distance(from) as i32);
    if !is_deep {
        coffers.truncate(1);
    }
    signals.extend(coffers.into_iter().map(|at| Signal { kind: Echo::Coffer, at, lacks: None }));
    signals
}

pub(crate) fn echo_of(find: &Treasure) -> Echo {
    if find.kind == Source::Vault {
        Echo::Vault
    } else if find.is_chief_relic() {
        Echo::Clue
    } else {
        Echo::Relic
    }
}
