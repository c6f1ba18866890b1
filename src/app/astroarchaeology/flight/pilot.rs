//! Who flies the Rover: the player, by keys, mouse, thumbs or gamepad, or else the autopilot.

use glam::Vec2;
use seedscope_play::internal::landing::parts;
use seedscope_play::landing::{self, Landing};
use seedscope_play::rover::Controls;

use crate::app::shared::{Input, Key};
use crate::view::Camera;

/// How far a stick must tilt, from 0 to 1: up to thrust or down to dive, and right down to dig.
const TILT_TO_FLY: f32 = 0.35;
const TILT_TO_DIG: f32 = 0.8;
/// With more sideways tilt than this, down is not straight down.
const MOST_SLANT: f32 = 0.4;

#[derive(Default)]
pub struct Pilot {
    pub has_autopilot: bool,
    /// Whether the scanner is to pulse in the next tick.
    pub wants_pulse: bool,
    /// A flight that is taken up from a save stands still until the player moves.
    pub is_waiting: bool,
    controls: Controls,
}

impl Pilot {
    /// Takes in this frame's input. Returns whether anyone is flying.
    pub fn read(&mut self, input: &Input, landing: &Landing, camera: Camera) -> bool {
        self.controls = controls_of(input, landing, camera);
        let has_hands_on = self.controls != Controls::default();
        // Any move of the player's own takes over from the autopilot.
        self.has_autopilot &= !has_hands_on;
        self.wants_pulse |= input.is_down(Key::Char('q'));
        let is_played = has_hands_on || self.has_autopilot || self.wants_pulse;
        self.is_waiting &= !is_played;
        is_played
    }

    pub fn controls_for_tick(&mut self, landing: &Landing) -> Controls {
        if self.has_autopilot {
            self.controls = landing::autopilot(landing);
        }
        let mut controls = self.controls;
        controls.pulse |= std::mem::take(&mut self.wants_pulse);
        controls
    }

    pub fn has_thrust(&self) -> bool {
        self.controls.thrust
    }
}

fn controls_of(input: &Input, landing: &Landing, camera: Camera) -> Controls {
    let stick = input.stick(camera.viewport.x);
    let mut controls = Controls::default();
    controls.steer = stick.x;
    controls.thrust = stick.y < -TILT_TO_FLY;
    controls.dive = parts(landing).geography.is_some() && stick.y > TILT_TO_FLY;

    let ahead = if stick == Vec2::ZERO { Vec2::Y } else { stick };
    // Where down also dives, it digs only straight down, and never into a vault's walls.
    let down_digs =
        parts(landing).geography.is_none_or(|geography| !geography.is_vault && stick.x.abs() < MOST_SLANT);
    controls.dig = match input.aim(camera.to_screen(landing.rover().at), camera.viewport.x) {
        Some(Vec2::ZERO) => Some(ahead),
        Some(aim) => Some(aim),
        None => (down_digs && stick.y > TILT_TO_DIG).then_some(Vec2::Y),
    };
    controls
}
