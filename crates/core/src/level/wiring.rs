//! Which switch works which bridge or grate. Level text has no room to say, so there is one rule:
//! touching bridges and grates are one circuit, and a switch belongs to the circuit nearest to it.

use crate::Point;
use crate::content::{Entity, Thing};

/// Whatever level text has of switches, bridges and grates, it may have this many of.
pub(super) const MOST_PARTS: usize = 250;

/// The circuit that a switch at `at` would work.
pub(crate) fn nearest_circuit(entities: &[Entity], at: Point) -> Option<u8> {
    let barriers = entities.iter().filter(|entity| entity.thing.is_barrier());
    let nearest = barriers.min_by_key(|barrier| (barrier.at.steps_to(at), barrier.at))?;
    nearest.thing.circuit()
}

/// Whether every switch is in the circuit that the rule gives it.
pub(crate) fn follows_the_rule(entities: &[Entity]) -> bool {
    let mut switches = entities.iter().filter(|entity| !entity.thing.is_barrier());
    switches.all(|switch| {
        switch.thing.circuit().is_none_or(|own| Some(own) == nearest_circuit(entities, switch.at))
    })
}

/// Gives each part its circuit, and each rune a sign that does not give its turn away.
pub(super) fn connect(entities: &mut [Entity]) {
    let mut unnumbered: Vec<usize> =
        (0..entities.len()).filter(|part| entities[*part].thing.is_barrier()).collect();
    let mut circuit = 0;
    while let Some(first) = unnumbered.pop() {
        let mut pending = vec![first];
        while let Some(part) = pending.pop() {
            let at = entities[part].at;
            set_circuit(&mut entities[part].thing, circuit);
            pending.extend(unnumbered.extract_if(.., |other| entities[*other].at.steps_to(at) == 1));
        }
        circuit += 1;
    }
    let mut runes = 0;
    for part in 0..entities.len() {
        if entities[part].thing.circuit().is_some() && !entities[part].thing.is_barrier() {
            let circuit = nearest_circuit(entities, entities[part].at).unwrap_or(0);
            set_circuit(&mut entities[part].thing, circuit);
        }
        if let Thing::Rune { sign, .. } = &mut entities[part].thing {
            *sign = runes % Thing::SIGNS;
            runes += 1;
        }
    }
}

fn set_circuit(thing: &mut Thing, number: u8) {
    if let Thing::Lever { circuit }
    | Thing::Bridge { circuit }
    | Thing::Grate { circuit }
    | Thing::Plate { circuit }
    | Thing::Rune { circuit, .. }
    | Thing::Tablet { circuit } = thing
    {
        *circuit = number;
    }
}
