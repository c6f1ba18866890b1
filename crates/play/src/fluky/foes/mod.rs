//! Enemies. What each kind does is a row of the bestiary; here is how any of them goes about it.
//!
//! An enemy [walks](walking) until the hero is in range of its next move, winds up while a warning
//! shows, makes the [move](moves), and rests. The rest is the time to strike.

mod foe;
mod moves;
mod pose;
mod roster;
mod scene;
mod walking;

use seedscope_core::Stream;

pub use foe::{Foe, Stance, Timer};
pub(crate) use moves::warn_of_move;
pub use pose::Pose;
pub(crate) use roster::Foes;
pub(crate) use scene::Scene;

use super::hazards::Hazards;
use super::log::Log;
use super::tables::perks::frost;
use crate::TICK;

/// Further from the hero than this, enemies wait, so a huge level costs no more than a small one.
const AWAKE_WITHIN: f32 = 18.0;
/// In each act after the first, enemies do everything this much faster.
const HASTE_AN_ACT: f32 = 0.08;

/// One tick for every enemy that is near the hero. Those that are summoned in it wait for the next.
pub(crate) fn take_turns(
    foes: &mut Foes,
    scene: Scene,
    hazards: &mut Hazards,
    luck: &mut Stream,
    log: &mut Log,
) {
    for index in 0..foes.len() {
        let foe = &mut foes[index];
        if foe.at.distance_squared(scene.hero.at) >= AWAKE_WITHIN * AWAKE_WITHIN {
            continue;
        }
        foe.recover(scene.hero.at, log);
        walking::stagger(foe, scene, log);
        let seconds = own_seconds(foe, scene);
        foe.timer.left -= seconds;
        if foe.health == 0 {
            continue;
        }
        let is_due = foe.timer.left <= 0.0;
        match foe.stance {
            Stance::Waiting => walking::wait(foe, scene, log),
            Stance::Walking if foe.stunned > 0.0 => {}
            Stance::Walking if foe.is_heedless() => walking::roam(foe, seconds, &scene.level.terrain, luck),
            Stance::Walking => hunt(foes, index, seconds, scene, log),
            Stance::WindingUp(next) if is_due => moves::make(next, foes, index, scene, hazards, luck, log),
            Stance::Charging => moves::charge_on(foe, &scene.level.terrain, log),
            Stance::Travelling(made, from) => moves::travel_on(foe, made, from, scene, &mut hazards.blasts),
            Stance::Bristling | Stance::Resting if is_due => foe.enter(Stance::Walking, 0.0),
            Stance::WindingUp(_) | Stance::Bristling | Stance::Resting => {}
        }
    }
    walking::spread_packs(foes, &scene.level.terrain);
}

/// How long a tick is for `foe`. Haste and frost change its clock, and so all that it does at once.
fn own_seconds(foe: &Foe, scene: Scene) -> f32 {
    let act = scene.level.map.dungeon().and_then(|dungeon| dungeon.act).map_or(0, |act| act as u8);
    let seconds = TICK * (1.0 + HASTE_AN_ACT * f32::from(act));
    if foe.slowed > 0.0 { seconds * frost::PACE_TIMES } else { seconds }
}

/// Looks for the hero, and either begins a move or walks.
fn hunt(foes: &mut Foes, index: usize, seconds: f32, scene: Scene, log: &mut Log) {
    let sees_hero = walking::look_out(&mut foes[index], seconds, scene);
    if sees_hero && moves::begin(foes, index, scene.hero.at, log) {
        return;
    }
    walking::chase(&mut foes[index], sees_hero, seconds, scene);
}
