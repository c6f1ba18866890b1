//! The scanner's pulse. It shows the direction of what there is to find, and frightens hunters off.

use seedscope_core::Point;
use seedscope_core::content::Thing;
use seedscope_core::content::exploration::Upgrade;

use super::{Event, Landing};
use crate::centre_of;
use crate::expedition::Source;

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
}

#[doc(hidden)]
impl Landing {
    /// The seconds since the last pulse.
    pub fn pulse_age(&self) -> f32 {
        self.time() - self.pulsed_at
    }

    pub(super) fn pulse(&mut self) {
        if self.geography.is_some() && self.pulse_age() >= RECHARGE {
            self.pulsed_at = self.time();
            self.wildlife.scare(self.rover.at, SCARES_WITHIN);
            self.events.push(Event::Pulsed);
        }
    }

    /// Of the other relics only the nearest answers, and no cache does, unless the scanner is a deep one.
    pub fn signals(&self) -> Vec<Signal> {
        let is_deep = self.kit.has(Upgrade::Scanner);
        let plain = |kind, at| Signal { kind, at, lacks: None };
        let mut signals = Vec::from_iter(self.next_machine().map(|at| plain(Echo::Machine, at)));
        let mut finds: Vec<_> = self.unfound().collect();
        finds.sort_by_key(|find| centre_of(find.at).distance(self.rover.at) as i32);
        for find in finds {
            let kind = match (find.kind, find.number) {
                (Source::Vault, _) => Echo::Vault,
                (_, 0) => Echo::Clue,
                _ => Echo::Relic,
            };
            if is_deep || signals.iter().all(|signal| signal.kind != kind) {
                signals.push(Signal {
                    kind,
                    at: find.at,
                    lacks: find.needs.filter(|needs| !self.kit.has(*needs)),
                });
            }
        }
        for machine in &self.machines {
            if is_deep && matches!(machine.thing, Thing::Cache { .. }) && !self.is_worked(machine) {
                signals.push(plain(Echo::Cache, machine.at));
            }
        }
        signals
    }
}
