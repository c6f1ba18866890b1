//! The Rover: a small robot that flies on a jet (Broman et al. 2018, sections 3.2.2 and 3.4.2).

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::Planet;

use crate::{TICK, body};

/// Tiles a second squared, on a planet of 1 g.
const GRAVITY: f32 = 20.0;
/// The seconds that the jet takes to reach full power.
const SPOOL_UP: f32 = 0.45;
/// Tiles a second squared, at full lock.
const STEERING: f32 = 40.0;
const DIVE: f32 = 40.0;
const TOP_SPEED: Vec2 = Vec2::new(15.0, 24.0);

/// How the Rover is being flown during one tick.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Controls {
    /// From -1 (left) to 1 (right).
    pub steer: f32,
    /// Whether the jet is on.
    pub thrust: bool,
    /// The way to dig. It is turned to the nearest of the four directions. While the drill bites, it
    /// holds the Rover and pulls it along, and the other controls rest.
    pub dig: Option<Vec2>,
    /// Whether the jet pushes downwards, as it must under water or where there is no weight.
    #[doc(hidden)]
    pub dive: bool,
    /// Whether the scanner is asked for a pulse.
    #[doc(hidden)]
    pub pulse: bool,
}

/// What acts on the Rover besides its jet, in tiles a second squared.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Forces {
    pub gravity: Vec2,
    /// To the right, where 1 is as hard as it can steer.
    pub wind: f32,
    pub push: Vec2,
}

impl Forces {
    /// Those of a planet whose gravity is the same everywhere.
    pub fn on(planet: &Planet, rover: &Rover, medium: Medium) -> Self {
        let wind = if medium == Medium::Sky && !rover.is_grounded { planet.wind as f32 / 100.0 } else { 0.0 };
        Self { gravity: Vec2::Y * GRAVITY * planet.gravity as f32, wind, push: Vec2::ZERO }
    }

    /// All that pushes it to the right, where 1 is as hard as it can steer.
    pub fn sideways(self) -> f32 {
        self.wind + (self.gravity.x + self.push.x) / STEERING
    }
}

/// What the Rover is moving through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Medium {
    /// Open air, where the wind blows.
    Sky,
    /// Still air.
    Shelter,
    /// Water or lava, which slows it down.
    Liquid,
}

/// The player's robot.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rover {
    /// Its centre.
    pub at: Vec2,
    /// In tiles a second.
    pub velocity: Vec2,
    /// The jet's power, from 0 to 1.
    pub thrust: f32,
    /// -1 for left, 1 for right.
    pub facing: f32,
    /// Whether it stands on something.
    pub is_grounded: bool,
}

impl Rover {
    /// Half of its width and of its height. It fits through a gap of two tiles.
    pub const HALF: f32 = 0.68;

    /// A Rover at rest at `at`, or at the nearest place within the given bounds where it fits.
    pub fn placed(at: Vec2, bounds: seedscope_core::Rect, is_solid: impl Fn(Point) -> bool) -> Self {
        let corners = bounds.points().map(|corner| Vec2::new(corner.x as f32, corner.y as f32));
        let nearest = || {
            let free = corners.filter(|corner| body::fits(*corner, Self::HALF, &is_solid));
            free.min_by(|a, b| a.distance_squared(at).total_cmp(&b.distance_squared(at)))
        };
        let at = if body::fits(at, Self::HALF, &is_solid) { at } else { nearest().unwrap_or(at) };
        Self { at, velocity: Vec2::ZERO, thrust: 0.0, facing: 1.0, is_grounded: false }
    }

    /// Advances by one [`TICK`]. Returns the speed at which it landed, if it just did.
    pub fn tick(
        &mut self,
        controls: Controls,
        planet: &Planet,
        medium: Medium,
        is_solid: impl Fn(Point) -> bool,
    ) -> Option<f32> {
        self.fly(controls, Forces::on(planet, self, medium), medium, is_solid)
    }

    pub(crate) fn fly(
        &mut self,
        controls: Controls,
        forces: Forces,
        medium: Medium,
        is_solid: impl Fn(Point) -> bool,
    ) -> Option<f32> {
        let steer = if controls.steer.is_finite() { controls.steer.clamp(-1.0, 1.0) } else { 0.0 };
        self.accelerate(Controls { steer, ..controls }, forces, medium);

        let (falling, was_grounded) = (self.velocity.y, self.is_grounded);
        let stopped = body::slide(&mut self.at, Self::HALF, self.velocity * TICK, &is_solid);
        // At rest it sinks less in one tick than the gap that it keeps to the floor, so look for the floor.
        self.is_grounded = falling >= 0.0 && !body::fits(self.at + Vec2::Y * 0.01, Self::HALF, &is_solid);
        if stopped.x && !(steer != 0.0 && self.ease_round(Vec2::X * steer.signum(), &is_solid)) {
            self.velocity.x = 0.0;
        }
        if self.is_grounded || stopped.y && !(falling < 0.0 && self.ease_round(Vec2::NEG_Y, &is_solid)) {
            self.velocity.y = 0.0;
        }
        (self.is_grounded && !was_grounded).then_some(falling)
    }

    fn accelerate(&mut self, controls: Controls, forces: Forces, medium: Medium) {
        let Controls { steer, thrust: is_thrusting, .. } = controls;
        let spool = if is_thrusting { TICK / SPOOL_UP } else { -3.0 * TICK / SPOOL_UP };
        self.thrust = (self.thrust + spool).clamp(0.0, 1.0);
        if steer != 0.0 {
            self.facing = steer.signum();
        }
        let weight = forces.gravity.y;
        // The jet can lift the Rover on the heaviest planet, but only just at first.
        let lift = if is_thrusting { weight.max(0.0) * 1.05 + 34.0 * self.thrust } else { 0.0 };
        // A dive makes headway against an updraught, but not against a geyser or deep water.
        let updraught = (-forces.push.y).clamp(0.0, 0.5 * DIVE);
        let dive =
            if controls.dive && !is_thrusting { (DIVE - weight).max(0.4 * DIVE) + updraught } else { 0.0 };

        let drag = match medium {
            Medium::Liquid => Vec2::splat(5.0),
            _ if self.is_grounded && steer == 0.0 => Vec2::new(12.0, 1.0),
            _ => Vec2::new(2.8, if self.velocity.y < 0.0 || weight < 5.0 { 2.2 } else { 0.9 }),
        };
        let acceleration =
            Vec2::new(STEERING * (steer + forces.sideways()), weight - lift + dive + forces.push.y)
                - self.velocity * drag;
        self.velocity = (self.velocity + acceleration * TICK).clamp(-TOP_SPEED, TOP_SPEED);
        // Drag alone would never quite stop it.
        if self.velocity.x.abs() < 1e-3 {
            self.velocity.x = 0.0;
        }
    }

    /// Climbs a one-tile step or slips round a corner, so that rough caves do not snag it.
    fn ease_round(&mut self, heading: Vec2, is_solid: &impl Fn(Point) -> bool) -> bool {
        let Some(aside) = body::way_round(self.at, Self::HALF, heading, 1.1, is_solid) else { return false };
        if aside.y < 0.0 {
            self.velocity.y = self.velocity.y.min(0.0);
        }
        body::slide(&mut self.at, Self::HALF, aside * 14.0 * TICK, is_solid);
        true
    }
}
