//! Where to go next, and how to say so. A player who only follows this advice finishes the game.

use seedscope_core::Recipe;
use seedscope_core::content::{Content, Planet, PlanetType, Thing, TileMap};

use super::clues::distance;
use super::{Expedition, RELIC_WORTH, Site, Source, VAULT_WORTH, number};

/// Below this presence a star's planets seldom have ruins, so they are not worth generating.
const PROMISING: f64 = 0.4;
/// The most systems that are generated to find one suggestion.
const MOST_SYSTEMS: usize = 40;

#[derive(Clone, Debug, Default)]
pub(super) struct Suggestion {
    site: Site,
    name: String,
}

impl Expedition {
    /// A planet with ruins in which nothing has been found yet, or the home world once it is known.
    pub fn suggestion(&self) -> Site {
        self.suggestion.site
    }

    /// What to do next, in a sentence, for a player who is looking at `content` from `recipe`.
    pub fn aim(&self, recipe: &Recipe, content: &Content) -> String {
        if self.is_won() {
            return "You have found their home, and the galaxy is yours to roam.".to_owned();
        }
        if let Some(aim) =
            Site::of(recipe).zip(content.tile_map()).and_then(|(site, map)| self.aim_here(site, map))
        {
            return aim.to_owned();
        }
        let Suggestion { site, name: planet } = &self.suggestion;
        let star = &self.galaxy.stars[site.star as usize].name;
        let is_at_star = number(recipe, "star") == Some(site.star);
        match content {
            Content::TileMap(_) if Site::of(recipe) == Some(*site) => {
                "These settings have left no ruins here: reset the alien presence.".to_owned()
            }
            Content::System(system) if is_at_star && system.planets.len() <= site.orbit as usize => {
                format!("These settings have left out {planet}: reset the number of planets.")
            }
            _ if self.home().is_some() && is_at_star => format!("Land on {planet}, their home world."),
            _ if self.home().is_some() => format!("The clues agree: fly to {star}, their home star."),
            _ if is_at_star => format!("Land on {planet}, which has ruins."),
            Content::TileMap(map) if Site::of(recipe).is_some_and(|here| self.has_fresh_vault(here, map)) => {
                format!("Brave the vault here for a sharper clue, or lift off and fly to {star}.")
            }
            Content::TileMap(_) => format!("Lift off and fly to {star}, where there are more ruins."),
            _ if self.log.is_empty() => format!("Fly to {star}, where the aliens left ruins."),
            _ => format!("Fly to {star}: its ruins will narrow the search."),
        }
    }

    /// What is still worth doing on the planet that the player is on.
    fn aim_here(&self, site: Site, map: &TileMap) -> Option<&'static str> {
        let has_relic = map.entities.iter().any(|entity| {
            matches!(entity.thing, Thing::Relic { number } if !self.has_found(Source::Relic, site, number))
        });
        let worth = self.worth(Source::Relic, site);
        match self.home() {
            _ if !has_relic => None,
            Some(home) => (home == site).then_some("This is their home: scan a relic to end the search."),
            None if worth == RELIC_WORTH[0] => Some("Find a relic in the ruins, and scan it."),
            None if worth == RELIC_WORTH[1] => Some("Scan a second relic here to sharpen the clue."),
            None if worth > 1 => Some("More relics lie in the towers and the caves: scan another."),
            None => None,
        }
    }

    fn has_fresh_vault(&self, site: Site, map: &TileMap) -> bool {
        self.worth(Source::Vault, site) == VAULT_WORTH[0]
            && map.entities.iter().any(|entity| matches!(entity.thing, Thing::Vault { .. }))
    }

    pub(super) fn advise(&mut self) {
        let ruins = if self.home().is_none() { self.fresh_ruins() } else { None };
        self.suggestion = ruins.unwrap_or_else(|| {
            let planet = self
                .system(self.home.star)
                .and_then(|system| system.planets.into_iter().nth(self.home.orbit as usize));
            Suggestion { site: self.home, name: planet.map(|planet| planet.name).unwrap_or_default() }
        });
    }

    /// At the start, the lowest-numbered star with ruins. Later, the nearest to the last clue.
    fn fresh_ruins(&self) -> Option<Suggestion> {
        let is_visited = |star: u32| self.log.iter().any(|entry| entry.find.site.star == star);
        let region = self.region();
        let mut stars: Vec<(u32, f64)> = (0..)
            .zip(&self.galaxy.stars)
            .filter(|(number, star)| *number != self.home.star && star.alien_presence >= PROMISING)
            .map(|(number, star)| (number, region.map_or(0.0, |region| distance(region.centre, star))))
            .collect();
        stars.sort_by(|a, b| a.1.total_cmp(&b.1));
        let mut unvisited =
            stars.into_iter().map(|(star, _)| star).filter(|star| !is_visited(*star)).take(MOST_SYSTEMS);
        unvisited.find_map(|star| {
            let planets = (0..).zip(self.system(star)?.planets).filter(|(_, planet)| planet.has_ruins());
            let (orbit, planet) = planets.min_by_key(|(_, planet)| self.turns_until(planet))?;
            Some(Suggestion { site: Site { star, orbit }, name: planet.name })
        })
    }

    /// The climates take turns, so that one search shows them all.
    fn turns_until(&self, planet: &Planet) -> usize {
        const TOUR: [PlanetType; 4] =
            [PlanetType::Verdant, PlanetType::Desert, PlanetType::Ice, PlanetType::Lava];
        let visits = self.log.chunk_by(|a, b| a.find.site == b.find.site).count();
        (0..TOUR.len()).position(|turns| TOUR[(visits + turns) % TOUR.len()] == planet.kind).unwrap_or(0)
    }
}
