//! A pilot that needs no person. It knows only what the player is shown, the [`Hint`](super::Hint),
//! and acts only through [`Controls`].

use glam::Vec2;

use super::Landing;
use crate::rover::Controls;

/// In tiles a second: about half of the Rover's top speed, as a careful player flies in a cave.
const CRUISE: f32 = 7.0;

/// The controls that follow the hint. With no hint, they hold the Rover still.
pub fn autopilot(landing: &Landing) -> Controls {
    let (hint, velocity) = (landing.hint(), landing.rover().velocity);
    let wanted = hint.map_or(Vec2::ZERO, |hint| hint.direction * CRUISE.min(2.0 * hint.distance));
    let wanted = if is_beam_ahead(landing, wanted) { Vec2::ZERO } else { wanted };
    // It steers against the drag and the wind before they have any effect, and then corrects.
    let lead = 0.07 * wanted.x - landing.forces().sideways();
    let has_landform = landing.geography().is_some();
    Controls {
        steer: (lead + 0.5 * (wanted.x - velocity.x)).clamp(-1.0, 1.0),
        thrust: velocity.y > wanted.y,
        dig: hint.and_then(|hint| hint.dig),
        dive: has_landform && velocity.y < wanted.y - 1.0,
        pulse: landing.creatures().iter().any(|creature| creature.alarm > 0.6),
    }
}

/// Whether flying on at `velocity` would soon meet a beam that is on, or about to be.
fn is_beam_ahead(landing: &Landing, velocity: Vec2) -> bool {
    let at = landing.rover().at;
    landing.beams().any(|beam| {
        let (now, soon) = (beam.distance_to(at), beam.distance_to(at + velocity.normalize_or_zero()));
        beam.wait < 0.8 && (1.2..3.2).contains(&now) && soon < now
    })
}
