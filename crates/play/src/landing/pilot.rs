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
    // It steers against the drag and the wind before they have any effect, and then corrects.
    let lead = 0.07 * wanted.x - landing.rover().gust(landing.planet(), landing.medium());
    Controls {
        steer: (lead + 0.5 * (wanted.x - velocity.x)).clamp(-1.0, 1.0),
        thrust: velocity.y > wanted.y,
        dig: hint.and_then(|hint| hint.dig),
    }
}
