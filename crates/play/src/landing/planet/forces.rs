//! What pulls and pushes the Rover on a planet with a landform: its gravity, currents, geysers and gusts.

use glam::{IVec2, Vec2};
use seedscope_core::internal::exploration::{Gravity, Trait, has_trait};

use super::machines::Machines;
use crate::landing::craft::Craft;
use crate::landing::ground::Ground;
use crate::rover::{Forces, Medium};
use crate::{centre_of, tile_of};

/// In tiles a second squared.
const GEYSER: f32 = 120.0;
const GUST: f32 = 14.0;
const DEEP_WATER: f32 = 130.0;
/// Wind, currents and gusts together push no harder than this share of the steering, so that the Rover
/// always makes headway.
const STRONGEST_GALE: f32 = 0.7;
/// In radians a second.
const QUICK_GUSTS: f32 = 0.9;
const SLOW_GUSTS: f32 = 0.31;
/// The share of its weight that the Rover has in a liquid, and on a moon.
const WEIGHT_IN_LIQUID: f32 = 0.3;
const WEIGHT_ON_A_MOON: f32 = 0.4;
/// Within this many tiles of a moon's middle its pull fades, as it does inside any solid ball.
const MOON_CORE: f32 = 25.0;

/// All that acts on `craft` besides its jet, `seconds` after it came.
pub(crate) fn on(craft: &Craft, ground: &Ground, machines: &Machines, seconds: f32) -> Forces {
    let mut forces = Forces::on(&ground.planet, &craft.rover, craft.medium);
    let Some(geography) = &ground.geography else { return forces };
    let place = craft.rover.at;
    let tile = tile_of(place);
    bend_gravity(&mut forces, geography.gravity, place);
    if craft.medium == Medium::Liquid {
        forces.gravity *= WEIGHT_IN_LIQUID;
    }
    // Where two overlap they do not add up, or no dive would get through.
    if let Some(current) = geography.currents.iter().find(|current| current.area.contains(tile)) {
        forces.push += IVec2::from(current.push).as_vec2();
    }
    if machines.spouts(seconds).any(|spout| spout.contains(tile)) {
        forces.push.y -= GEYSER;
    }
    if ground.is_crushing(place, craft.kit) {
        forces.push.y -= DEEP_WATER;
    }
    if has_trait(&ground.planet, Trait::Storms) && craft.rover.is_in_the_wind(craft.medium) {
        // A slow wave scales a quick one, so that gusts swell, die down and do not seem to repeat.
        forces.push.x += GUST * libm::sinf(QUICK_GUSTS * seconds) * libm::sinf(SLOW_GUSTS * seconds);
    }
    if craft.rover.is_in_the_wind(craft.medium) {
        let gale = forces.sideways();
        forces.wind -= gale - gale.clamp(-STRONGEST_GALE, STRONGEST_GALE);
    }
    forces
}

/// No wind blows round a moon, or inside a hollow world.
fn bend_gravity(forces: &mut Forces, gravity: Gravity, place: Vec2) {
    match gravity {
        Gravity::Inwards { centre } => {
            let weight = forces.gravity.y;
            let inwards = ((centre_of(centre) - place) / MOON_CORE).clamp_length_max(1.0);
            forces.gravity = WEIGHT_ON_A_MOON * weight * inwards;
            forces.wind = 0.0;
        }
        Gravity::Outwards { cavity } if cavity.contains(tile_of(place)) => {
            // From -1 at the cavity's roof, through 0 in its middle, to 1 on its floor.
            forces.gravity *= 2.0 * (place.y - cavity.centre().y as f32) / cavity.height as f32;
            forces.wind = 0.0;
        }
        Gravity::Weightless => forces.gravity = Vec2::ZERO,
        Gravity::Down | Gravity::Outwards { .. } => {}
    }
}
