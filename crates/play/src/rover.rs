//! The Rover: a small robot that flies on a jet (Broman et al. 2018, sections 3.2.2 and 3.4.2).

use glam::Vec2;
use seedscope_core::Point;
use seedscope_core::content::Planet;

use crate::{TICK, body};

/// Tiles a second squared, on a planet of 1 g.
const GRAVITY: f32 = 20.0;
/// The seconds that the jet takes to reach full power. It dies down this many times as fast.
const SPOOL_UP: f32 = 0.45;
const SPOOLS_DOWN_TIMES: f32 = 3.0;
/// The jet lifts this many times the Rover's weight at once, and adds to that as it spools up.
const FIRST_LIFT: f32 = 1.05;
const SPOOLED_LIFT: f32 = 34.0;
/// Tiles a second squared, at full lock.
const STEERING: f32 = 40.0;
/// The jet tops the Rover's weight up to this in a dive, and never pushes with less than the least.
const DIVE: f32 = 40.0;
const LEAST_DIVE: f32 = 0.4 * DIVE;
/// A dive makes headway against an updraught of up to this, and so not against a geyser or deep water.
const STRONGEST_UPDRAUGHT: f32 = 0.5 * DIVE;
const TOP_SPEED: Vec2 = Vec2::new(15.0, 24.0);

/// What slows it, sideways and up or down, for each tile a second of its speed.
const DRAG_IN_LIQUID: Vec2 = Vec2::new(5.0, 5.0);
const DRAG_WHEN_PARKED: Vec2 = Vec2::new(12.0, 1.0);
const DRAG_IN_FLIGHT: Vec2 = Vec2::new(2.8, 2.2);
const DRAG_IN_A_FALL: Vec2 = Vec2::new(2.8, 0.9);
/// With less weight than this it drifts, and does not fall.
const LEAST_WEIGHT_TO_FALL: f32 = 5.0;
/// Drag alone would never quite stop it, so it stops below this speed.
const STANDSTILL: f32 = 1e-3;

/// How far below itself it feels for the floor.
const FEELS_FLOOR: f32 = 0.01;
/// The highest step that it climbs by itself, and how fast.
const STEP_REACH: f32 = 1.1;
const STEP_SPEED: f32 = 14.0;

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

impl Controls {
    /// The way to dig, as one of the four directions.
    pub(crate) fn dig_direction(self) -> Option<Vec2> {
        self.dig.filter(|aim| aim.length() > 0.0).map(body::cardinal)
    }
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
        // A planet gives its wind in percent.
        let wind = if rover.is_in_the_wind(medium) { planet.wind as f32 / 100.0 } else { 0.0 };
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

    pub(crate) fn is_in_the_wind(&self, medium: Medium) -> bool {
        medium == Medium::Sky && !self.is_grounded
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

        let fall_speed = self.velocity.y;
        let is_rising = fall_speed < 0.0;
        let was_grounded = self.is_grounded;
        let stopped = body::slide(&mut self.at, Self::HALF, self.velocity * TICK, &is_solid);
        // At rest it sinks less in one tick than the gap that it keeps to the floor, so look for the floor.
        self.is_grounded =
            fall_speed >= 0.0 && !body::fits(self.at + Vec2::Y * FEELS_FLOOR, Self::HALF, &is_solid);
        if stopped.x {
            let gets_round = steer != 0.0 && self.ease_round(Vec2::X * steer.signum(), &is_solid);
            if !gets_round {
                self.velocity.x = 0.0;
            }
        }
        if self.is_grounded || stopped.y {
            let gets_round = is_rising && self.ease_round(Vec2::NEG_Y, &is_solid);
            if !gets_round {
                self.velocity.y = 0.0;
            }
        }
        (self.is_grounded && !was_grounded).then_some(fall_speed)
    }

    fn accelerate(&mut self, controls: Controls, forces: Forces, medium: Medium) {
        let spool = if controls.thrust { TICK / SPOOL_UP } else { -SPOOLS_DOWN_TIMES * TICK / SPOOL_UP };
        self.thrust = (self.thrust + spool).clamp(0.0, 1.0);
        if controls.steer != 0.0 {
            self.facing = controls.steer.signum();
        }
        let weight = forces.gravity.y;
        let mut lift = 0.0;
        let mut dive = 0.0;
        if controls.thrust {
            // The jet can lift the Rover on the heaviest planet, but only just at first.
            lift = weight.max(0.0) * FIRST_LIFT + SPOOLED_LIFT * self.thrust;
        } else if controls.dive {
            let updraught = (-forces.push.y).clamp(0.0, STRONGEST_UPDRAUGHT);
            dive = (DIVE - weight).max(LEAST_DIVE) + updraught;
        }
        let sideways = STEERING * (controls.steer + forces.sideways());
        let downwards = weight - lift + dive + forces.push.y;
        let drag = self.drag(controls.steer, weight, medium);
        let acceleration = Vec2::new(sideways, downwards) - self.velocity * drag;
        self.velocity = (self.velocity + acceleration * TICK).clamp(-TOP_SPEED, TOP_SPEED);
        if self.velocity.x.abs() < STANDSTILL {
            self.velocity.x = 0.0;
        }
    }

    fn drag(&self, steer: f32, weight: f32, medium: Medium) -> Vec2 {
        if medium == Medium::Liquid {
            DRAG_IN_LIQUID
        } else if self.is_grounded && steer == 0.0 {
            DRAG_WHEN_PARKED
        } else if self.velocity.y < 0.0 || weight < LEAST_WEIGHT_TO_FALL {
            DRAG_IN_FLIGHT
        } else {
            DRAG_IN_A_FALL
        }
    }

    /// Climbs a one-tile step or slips round a corner, so that rough caves do not snag it.
    fn ease_round(&mut self, heading: Vec2, is_solid: &impl Fn(Point) -> bool) -> bool {
        let Some(aside) = body::way_round(self.at, Self::HALF, heading, STEP_REACH, is_solid) else {
            return false;
        };
        if aside.y < 0.0 {
            self.velocity.y = self.velocity.y.min(0.0);
        }
        body::slide(&mut self.at, Self::HALF, aside * STEP_SPEED * TICK, is_solid);
        true
    }
}
