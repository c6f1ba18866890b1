//! A player that needs no person. It knows only what a player is told: the leads, the clues, the
//! suspects' planets and the dots. On a planet it acts only through the Rover's controls.

use std::collections::BTreeSet;

use seedscope_core::Recipe;
use seedscope_core::internal::exploration::{Landform, Upgrade, landform};

use super::game::Hunt;
use super::leads::Lead;
use super::record::Aid;
use crate::TICK;
use crate::landing::questions::has_nothing_in_reach;
use crate::landing::{Landing, autopilot};
use crate::space::Site;

/// The seconds after which it gives up on a planet or a vault.
const PATIENCE: f32 = 300.0;
const MOST_VISITS: usize = 30;
/// Ticks between its looks at whether it has done what it came for.
const CHECKS_EVERY: u32 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Player {
    /// Takes a safe lead unless it can open another's vault, scans all relics, and guesses only when sure.
    Careful,
    /// Takes the most dangerous lead, scans only for the clue, and guesses as soon as there are suspects.
    Reckless,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outcome {
    pub won: bool,
    /// Of flight.
    pub seconds: f32,
    pub visits: usize,
    pub landforms: BTreeSet<Landform>,
    pub vaults: u32,
    pub upgrades: usize,
    pub wrecks: u32,
    /// How often it ran out of patience.
    pub stalls: u32,
    /// All that the ruins, vaults and caretakers said.
    pub lines: Vec<String>,
    /// The link that starts the galaxy with this hunt to beat.
    pub challenge: String,
}

/// Plays the whole hunt of the galaxy that `recipe` is or lies in. `None` if that has no mystery.
pub fn simulate(recipe: &Recipe, player: Player) -> Option<Outcome> {
    let mut bot = Bot { hunt: Hunt::new(recipe)?, player, outcome: Outcome::default() };
    for _ in 0..MOST_VISITS {
        if bot.hunt.is_won() {
            break;
        }
        let Some(site) = bot.choose() else { break };
        bot.visit(site)?;
    }
    let Bot { mut hunt, outcome, .. } = bot;
    hunt.progress.seconds = outcome.seconds.round() as u32;
    hunt.progress.aids.insert(Aid::Autopilot);
    let told = hunt.log().iter().filter(|entry| !entry.title.starts_with(super::story::NEW_SPECIES));
    Some(Outcome {
        won: hunt.is_won(),
        visits: hunt.progress.visits.len(),
        upgrades: hunt.progress.upgrades.len(),
        wrecks: hunt.progress.wrecks,
        lines: told.flat_map(|entry| entry.text.lines().map(str::to_owned)).collect(),
        challenge: hunt.link_to_beat(),
        ..outcome
    })
}

struct Bot {
    hunt: Hunt,
    player: Player,
    outcome: Outcome,
}

impl Bot {
    fn choose(&mut self) -> Option<Site> {
        let hunt = &mut self.hunt;
        hunt.apply_all_clues();
        if !hunt.suspects().is_empty() {
            let mut left = hunt.candidates();
            left.retain(|star| {
                let planets = hunt.planets(*star);
                !hunt.was_wrong_guess(*star)
                    && hunt.clues().iter().all(|clue| clue.fits(hunt.galaxy(), *star, &planets))
            });
            if left.len() == 1 || self.player == Player::Reckless {
                return Some(hunt.chief_planet(*left.first()?));
            }
        }
        let mut leads = hunt.leads();
        leads.retain(|lead| !hunt.progress.visits.contains(&lead.site));
        if self.player == Player::Reckless {
            return leads.last().map(|lead| lead.site);
        }
        let site = leads.iter().find(|lead| get_ready_for_vault(hunt, lead)).or(leads.first())?.site;
        hunt.buy(Upgrade::Plating);
        Some(site)
    }

    fn visit(&mut self, site: Site) -> Option<()> {
        let recipe = self.hunt.planet(site).ok()?;
        let mut landing = self.land(site, &recipe)?;
        self.outcome.landforms.extend(landform(landing.planet()));
        let is_careful = self.player == Player::Careful;
        let is_done = |hunt: &Hunt, landing: &Landing| {
            let has_enough = !is_careful || has_nothing_in_reach(landing);
            hunt.is_won() || (hunt.has_searched(site) && has_enough)
        };
        let is_done_or_at_vault = |hunt: &Hunt, landing: &Landing| {
            is_done(hunt, landing) || (is_careful && landing.vault().is_some())
        };
        while self.fly(site, &mut landing, is_done_or_at_vault) && !is_done(&self.hunt, &landing) {
            let mut vault = self.land(site, &recipe.clone().with("vault", "true").ok()?)?;
            if !self.fly(site, &mut vault, |hunt, _| hunt.has_opened_vault(site)) {
                break;
            }
            self.outcome.vaults += 1;
            self.hunt.brief(site, &mut landing);
        }
        Some(())
    }

    fn land(&mut self, site: Site, recipe: &Recipe) -> Option<Landing> {
        let mut landing = Landing::new(recipe.generate().ok()?.tile_map()?)?;
        self.hunt.land(site);
        self.hunt.brief(site, &mut landing);
        Some(landing)
    }

    /// False if it ran out of patience.
    fn fly(&mut self, site: Site, landing: &mut Landing, is_done: impl Fn(&Hunt, &Landing) -> bool) -> bool {
        for tick in 0..(PATIENCE / TICK) as u32 {
            if tick.is_multiple_of(CHECKS_EVERY) && is_done(&self.hunt, landing) {
                return true;
            }
            for event in landing.tick(autopilot(landing)) {
                if Hunt::heeds(&event) {
                    self.hunt.note(site, landing, &event);
                }
            }
            self.outcome.seconds += TICK;
        }
        self.outcome.stalls += 1;
        false
    }
}

/// Whether `lead` has a vault that the Rover can open. It buys what that takes, if it can.
fn get_ready_for_vault(hunt: &mut Hunt, lead: &Lead) -> bool {
    match lead.vault {
        None => false,
        Some(None) => true,
        Some(Some(needs)) => hunt.kit().has(needs) || hunt.buy(needs),
    }
}
