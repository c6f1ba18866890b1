//! Why a planet is as it is: the rules of [`orbits`](super::orbits), put into words.

use super::landforms;
use super::orbits::temperate_distance;
use crate::content::{Planet, PlanetType, Reason, Star};

impl Planet {
    /// Each property of this planet of `star`, with the reason for its value.
    pub fn reasons(&self, star: &Star) -> Vec<Reason> {
        let reason = |property, value: String, why: &str| Reason { property, value, why: why.to_owned() };
        let percent = |share: f64| format!("{:.0}%", share * 100.0);
        let mut reasons = vec![
            reason("Climate", self.kind.label().to_owned(), why_climate(self)),
            reason("Size", format!("{:.2} Earths", self.size), why_size(self)),
            reason("Gravity", format!("{} g", self.gravity), why_gravity(self)),
            reason("Temperature", format!("{} °C", self.temperature), &why_temperature(self, star)),
            reason("Humidity", percent(self.humidity), why_humidity(self)),
            reason("Wind", format!("{} m/s", self.wind), why_wind(self)),
            reason("Alien presence", percent(self.alien_presence), why_presence(self, star)),
        ];
        if let Some(landform) = self.landform() {
            reasons.insert(0, reason("Landform", landform.label().to_owned(), landforms::row(landform).why));
        }
        reasons
    }
}

fn why_climate(planet: &Planet) -> &'static str {
    match planet.kind {
        PlanetType::Lava => "At this heat the crust never sets.",
        PlanetType::Ice => "It is too cold for water to thaw.",
        PlanetType::Verdant => "It is mild and wet enough for forests.",
        PlanetType::Desert if planet.temperature >= 70 => "It is too hot for forests.",
        PlanetType::Desert => "It is mild, but too dry for forests.",
    }
}

fn why_size(planet: &Planet) -> &'static str {
    match planet.size {
        ..0.85 => "It gathered little dust as it formed.",
        ..1.35 => "It gathered about as much dust as the Earth.",
        _ => "It swept up much dust as it formed.",
    }
}

fn why_gravity(planet: &Planet) -> &'static str {
    match (planet.size, planet.gravity / planet.size >= 0.92) {
        (..0.85, true) => "It is small, but made of dense rock.",
        (..0.85, false) => "It is small, and made of light rock.",
        (..1.35, true) => "It is of middling size, and made of dense rock.",
        (..1.35, false) => "It is of middling size, and made of light rock.",
        (_, true) => "It is large, and made of dense rock.",
        (_, false) => "It is large, but made of light rock.",
    }
}

fn why_temperature(planet: &Planet, star: &Star) -> String {
    let nearness = temperate_distance(star) / planet.distance;
    let light = match nearness * nearness {
        times @ 3.0.. => format!("{times:.0} times"),
        times @ 1.1.. => format!("{times:.1} times"),
        share @ 0.01.. => format!("{:.0}% of", share * 100.0),
        _ => "under 1% of".to_owned(),
    };
    let softening = match (planet.humidity >= 0.5, nearness) {
        (true, ..0.7) => " Its damp air keeps the warmth in.",
        (true, 1.3..) => " Its clouds shade it.",
        _ => "",
    };
    format!("At {} AU it gets {light} the Earth's sunlight.{softening}", planet.distance)
}

fn why_humidity(planet: &Planet) -> &'static str {
    match (planet.temperature, planet.humidity >= 0.45) {
        (150.., _) => "The heat has boiled most of its water away.",
        (70.., false) => "The heat has boiled some of its water away.",
        (_, true) if planet.gravity >= 1.0 => "Its strong gravity holds on to water.",
        (_, true) => "Comets brought it plenty of water.",
        (_, false) if planet.gravity < 0.8 => "Its weak gravity lets water escape.",
        (_, false) => "Few comets brought it water.",
    }
}

fn why_wind(planet: &Planet) -> &'static str {
    match planet.wind {
        12.. if planet.temperature >= 60 => "The heat drives storms.",
        12.. if planet.gravity >= 1.0 => "Its gravity holds thick air, which blows hard.",
        12.. => "It spins fast, which whips up the air.",
        6.. => "It spins about as fast as the Earth.",
        _ if planet.temperature < -20 => "There is little heat to stir the air.",
        _ if planet.gravity < 0.8 => "Its weak gravity holds only thin air.",
        _ => "It spins slowly, so the air is calm.",
    }
}

fn why_presence(planet: &Planet, star: &Star) -> &'static str {
    match (star.alien_presence >= 0.45, (-60..100).contains(&planet.temperature)) {
        _ if planet.alien_presence >= 1.0 => "They built more here than anywhere else.",
        (true, true) => "They often came to this star, and liked mild worlds.",
        (true, false) => "They often came to this star, but this world is harsh.",
        (false, true) => "The world is mild, but they seldom came to this star.",
        (false, false) => "They seldom came to this star, and the world is harsh.",
    }
}
