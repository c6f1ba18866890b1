//! Which landform and traits a planet has, how dangerous it is and what its vault asks for.
//!
//! Idea: each landform says which planets it suits. One is sampled from those that suit, so the
//! reason on a planet's card is always true, yet planets with like properties still differ.

use super::landforms;
use crate::Streams;
use crate::content::Planet;
use crate::content::exploration::{Landform, Nature, Trait, Upgrade};

pub(super) fn natural_landform(planet: &Planet, streams: Streams) -> Landform {
    let odds = |landform: &Landform| {
        let row = landforms::row(*landform);
        if (row.suits)(planet) { row.weight } else { 0 }
    };
    streams.stage("landform").weighted(&Landform::ALL, odds).copied().unwrap_or(Landform::Hills)
}

/// The first trait and the second. Most planets have neither.
pub(super) fn natural_traits(planet: &Planet, landform: Landform, streams: Streams) -> [Trait; 2] {
    let mut stream = streams.stage("traits");
    let has_air = landform != Landform::Moon;
    let odds = |candidate: &Trait| match candidate {
        Trait::Storms if has_air => 1 + planet.wind as u32 / 4,
        Trait::Darkness if has_air => 2 + u32::from(planet.temperature < 0),
        Trait::Geysers => 1 + (4.0 * planet.humidity) as u32,
        Trait::Crystal => 3,
        _ => 0,
    };
    let all = [Trait::Storms, Trait::Darkness, Trait::Geysers, Trait::Crystal];
    let first = stream.weighted(&all, odds).copied().unwrap_or(Trait::None);
    let second = stream.weighted(&all, |other| if *other == first { 0 } else { odds(other) });
    match stream.between(0, 99) {
        ..12 => [first, second.copied().unwrap_or(Trait::None)],
        12..48 => [first, Trait::None],
        _ => [Trait::None; 2],
    }
}

pub(super) fn of(planet: &Planet, landform: Landform, traits: [Trait; 2], streams: Streams) -> Nature {
    let row = landforms::row(landform);
    let mut traits: Vec<Trait> = traits.into_iter().filter(|kind| *kind != Trait::None).collect();
    traits.dedup();
    let mut stream = streams.stage("nature");
    let is_harsh = traits.iter().any(|kind| matches!(kind, Trait::Storms | Trait::Darkness));
    let danger = (row.danger + u8::from(is_harsh) + u8::from(stream.chance(0.35))).min(3);
    let any_lock = [Some(Upgrade::Drill), Some(Upgrade::Torch), Some(Upgrade::Lamp), None][stream.index(4)];
    let has_vault = planet.has_ruins() && (stream.chance(0.35) || danger > 1);
    Nature { landform, traits, danger, has_vault, vault_needs: row.lock.or(any_lock).filter(|_| has_vault) }
}

pub(super) fn natural(planet: &Planet, streams: Streams) -> Nature {
    let landform = natural_landform(planet, streams);
    of(planet, landform, natural_traits(planet, landform, streams), streams)
}
