//! Where to go next, and how to say so. A player who only follows this advice finishes the game.

use seedscope_core::Recipe;
use seedscope_core::content::{Content, Galaxy, Planet, PlanetType, Star, Thing, TileMap};

use super::clues::distance;
use super::log::{Find, Log};
use crate::space::{GalaxyRecipe, Site, Source, number};

/// Below this presence a star's planets seldom have ruins, so they are not worth generating.
const PROMISING: f64 = 0.4;
/// The most systems that are generated to find one suggestion.
const MOST_SYSTEMS: usize = 40;
/// The climates take turns, so that one search shows them all.
const TOUR: [PlanetType; 4] = [PlanetType::Verdant, PlanetType::Desert, PlanetType::Ice, PlanetType::Lava];

/// The planet to go to next.
#[derive(Clone, Debug)]
pub(super) struct Suggestion {
    pub site: Site,
    name: String,
}

impl Suggestion {
    /// A planet with ruins in which nothing has been found yet, or the `home` world once it is known.
    pub fn after(log: &Log, home: Site, galaxy: &Galaxy, recipe: &GalaxyRecipe) -> Self {
        if !log.knows_home()
            && let Some(ruins) = fresh_ruins(log, home, galaxy, recipe)
        {
            return ruins;
        }
        let planet = planets_of(home.star, recipe).into_iter().nth(home.orbit as usize);
        Self { site: home, name: planet.map(|planet| planet.name).unwrap_or_default() }
    }

    /// What to do next, in a sentence, for a player who is looking at `content` from `recipe`.
    pub fn aim(&self, log: &Log, home: Site, galaxy: &Galaxy, recipe: &Recipe, content: &Content) -> String {
        if log.is_won() {
            return "You have found their home, and the galaxy is yours to roam.".to_owned();
        }
        let here = Site::of(recipe);
        if let Some(site) = here
            && let Some(map) = content.tile_map()
            && let Some(aim) = aim_on_planet(log, home, site, map)
        {
            return aim.to_owned();
        }
        let planet = &self.name;
        let star = &galaxy.stars[self.site.star as usize].name;
        let is_at_star = number(recipe, "star") == Some(self.site.star);
        match content {
            Content::TileMap(_) if here == Some(self.site) => {
                "These settings have left no ruins here: reset the alien presence.".to_owned()
            }
            Content::System(system) if is_at_star && system.planets.len() <= self.site.orbit as usize => {
                format!("These settings have left out {planet}: reset the number of planets.")
            }
            _ if log.knows_home() && is_at_star => format!("Land on {planet}, their home world."),
            _ if log.knows_home() => format!("The clues agree: fly to {star}, their home star."),
            _ if is_at_star => format!("Land on {planet}, which has ruins."),
            Content::TileMap(map) if here.is_some_and(|site| has_fresh_vault(log, site, map)) => {
                format!("Brave the vault here for a sharper clue, or lift off and fly to {star}.")
            }
            Content::TileMap(_) => format!("Lift off and fly to {star}, where there are more ruins."),
            _ if log.entries.is_empty() => format!("Fly to {star}, where the aliens left ruins."),
            _ => format!("Fly to {star}: its ruins will narrow the search."),
        }
    }
}

/// None, if its system cannot be made.
pub(super) fn planets_of(star: u32, galaxy: &GalaxyRecipe) -> Vec<Planet> {
    match galaxy.system(star).and_then(|recipe| recipe.generate()) {
        Ok(Content::System(system)) => system.planets,
        _ => Vec::new(),
    }
}

/// What is still worth doing on the planet that the player is on.
fn aim_on_planet(log: &Log, home: Site, site: Site, map: &TileMap) -> Option<&'static str> {
    let is_scanned = |number| log.has(Find { kind: Source::Relic, site, number });
    if !map
        .entities
        .iter()
        .any(|entity| matches!(entity.thing, Thing::Relic { number } if !is_scanned(number)))
    {
        return None;
    }
    if log.knows_home() {
        return (home == site).then_some("This is their home: scan a relic to end the search.");
    }
    match log.count(Source::Relic, site) {
        0 => Some("Find a relic in the ruins, and scan it."),
        1 => Some("Scan a second relic here to sharpen the clue."),
        _ if log.worth(Source::Relic, site) > 1 => {
            Some("More relics lie in the towers and the caves: scan another.")
        }
        _ => None,
    }
}

fn has_fresh_vault(log: &Log, site: Site, map: &TileMap) -> bool {
    log.count(Source::Vault, site) == 0
        && map.entities.iter().any(|entity| matches!(entity.thing, Thing::Vault { .. }))
}

/// At the start, the lowest-numbered star with ruins. Later, the nearest to the last clue.
fn fresh_ruins(log: &Log, home: Site, galaxy: &Galaxy, recipe: &GalaxyRecipe) -> Option<Suggestion> {
    let star_of = |number: u32| -> &Star { &galaxy.stars[number as usize] };
    let mut stars: Vec<u32> = (0..galaxy.stars.len() as u32).collect();
    stars.retain(|star| *star != home.star && star_of(*star).alien_presence >= PROMISING);
    if let Some(region) = log.clues().last() {
        // The bits of positive numbers are in the same order as the numbers.
        stars.sort_by_cached_key(|star| distance(region.centre, star_of(*star)).to_bits());
    }
    let is_visited = |star: u32| log.entries.iter().any(|entry| entry.find.site.star == star);
    for star in stars.into_iter().filter(|star| !is_visited(*star)).take(MOST_SYSTEMS) {
        let with_ruins = (0..).zip(planets_of(star, recipe)).filter(|(_, planet)| planet.has_ruins());
        if let Some((orbit, planet)) = with_ruins.min_by_key(|(_, planet)| turns_until(planet, log)) {
            return Some(Suggestion { site: Site { star, orbit }, name: planet.name });
        }
    }
    None
}

/// How many more visits it will be until the tour comes to the climate of `planet`.
fn turns_until(planet: &Planet, log: &Log) -> usize {
    let visits = log.entries.chunk_by(|a, b| a.find.site == b.find.site).count();
    (0..TOUR.len()).position(|turns| TOUR[(visits + turns) % TOUR.len()] == planet.kind).unwrap_or(0)
}
