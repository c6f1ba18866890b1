//! A pilot that needs no person. It knows only what the player is shown, the [`Hint`](super::Hint),
//! and acts only through [`Controls`].

use std::ops::Range;

use glam::Vec2;

use super::planet::forces;
use super::visit::Landing;
use crate::rover::Controls;

/// In tiles a second: about half of the Rover's top speed, as a careful player flies in a cave.
const CRUISE: f32 = 7.0;
/// It slows down for its target, to this speed for each tile that is left.
const APPROACH: f32 = 2.0;
/// The steering that makes up for the drag of each tile a second: a drag of 2.8, over 40 at full lock.
const STEERING_FOR_DRAG: f32 = 0.07;
/// The steering for each tile a second by which its speed is wrong.
const CORRECTION: f32 = 0.5;
/// It dives when it sinks this much more slowly than it wants to.
const DIVES_BEYOND: f32 = 1.0;
/// It pulses when a hunter has watched it for this many seconds, which is just before it comes.
const PULSES_AT_ALARM: f32 = 0.6;
/// It waits for a beam that comes on within this many seconds. Nearer than this range, it is best to fly on.
const BEAM_IS_DUE: f32 = 0.8;
const WAITS_FOR_BEAM_AT: Range<f32> = 1.2..3.2;

/// The controls that follow the hint. With no hint, they hold the Rover still.
pub fn autopilot(landing: &Landing) -> Controls {
    let hint = landing.hint();
    let velocity = landing.rover().velocity;
    let mut wanted = hint.map_or(Vec2::ZERO, |hint| hint.direction * CRUISE.min(APPROACH * hint.distance));
    if is_beam_ahead(landing, wanted) {
        wanted = Vec2::ZERO;
    }
    // It steers against the drag and the wind before they have any effect, and then corrects.
    let forces = forces::on(&landing.craft, &landing.ground, &landing.machines, landing.log.seconds());
    let lead = STEERING_FOR_DRAG * wanted.x - forces.sideways();
    Controls {
        steer: (lead + CORRECTION * (wanted.x - velocity.x)).clamp(-1.0, 1.0),
        thrust: velocity.y > wanted.y,
        dig: hint.and_then(|hint| hint.dig),
        dive: landing.ground.has_landform() && velocity.y < wanted.y - DIVES_BEYOND,
        pulse: landing.wildlife.creatures().iter().any(|creature| creature.alarm > PULSES_AT_ALARM),
    }
}

/// Whether flying on at `velocity` would soon meet a beam that is on, or about to be.
fn is_beam_ahead(landing: &Landing, velocity: Vec2) -> bool {
    let at = landing.rover().at;
    landing.machines.beams(landing.log.seconds()).any(|beam| {
        let now = beam.distance_to(at);
        let soon = beam.distance_to(at + velocity.normalize_or_zero());
        beam.wait < BEAM_IS_DUE && WAITS_FOR_BEAM_AT.contains(&now) && soon < now
    })
}
