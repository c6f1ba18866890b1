//! Where a clue can be had: three planets that differ in danger, and so in what they pay.

use seedscope_core::content::Planet;
use seedscope_core::content::exploration::{Landform, Upgrade};

use super::Hunt;
use crate::expedition::{Site, streams_of};

/// The stars whose planets are looked at for one set of leads.
const STARS_TRIED: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub struct Lead {
    pub site: Site,
    pub planet: Planet,
    /// From 1 to 3.
    pub danger: u8,
    /// Whether it has a vault, with a second clue, and what that needs.
    pub vault: Option<Option<Upgrade>>,
}

impl Hunt {
    /// The safest first. They change with each planet that is searched, and favour landforms not yet seen.
    pub fn leads(&self) -> Vec<Lead> {
        let searched: Vec<Site> =
            self.progress.visits.iter().copied().filter(|site| self.has_searched(*site)).collect();
        let landform_of =
            |site: &Site| self.planets(site.star).get(site.orbit as usize).and_then(Planet::landform);
        // The home world's own landform is kept for last.
        let mut seen: Vec<Landform> = searched.iter().chain([&self.home]).filter_map(landform_of).collect();
        let turn = std::collections::BTreeSet::from_iter(&searched).len() as u32;
        let mut stream = streams_of(&self.recipe).nested("leads", turn).stage("stars");

        let mut pool = Vec::new();
        for _ in 0..STARS_TRIED {
            let star = stream.index(self.galaxy.stars.len()) as u32;
            if self.mystery.suspects.contains(&star) || searched.iter().any(|site| site.star == star) {
                continue;
            }
            for (orbit, planet) in (0..).zip(self.planets(star)) {
                let Some(nature) = &planet.nature else { continue };
                let (danger, vault) = (nature.danger, nature.has_vault.then_some(nature.vault_needs));
                pool.push(Lead { site: Site { star, orbit }, planet, danger, vault });
            }
        }
        let mut leads: Vec<Lead> = Vec::new();
        for danger in 1..=3 {
            let flaws = |lead: &&Lead| {
                let sightings =
                    seen.iter().filter(|landform| lead.planet.landform() == Some(**landform)).count();
                let is_poor = !lead.planet.has_ruins() || lead.vault.is_some() != (danger > 1);
                (lead.danger.abs_diff(danger), sightings, is_poor)
            };
            let others =
                pool.iter().filter(|lead| leads.iter().all(|taken| taken.site.star != lead.site.star));
            if let Some(lead) = others.min_by_key(flaws).cloned() {
                seen.extend(lead.planet.landform());
                leads.push(lead);
            }
        }
        leads
    }

    /// The vaults that were seen to be locked and are not finished, with what each needs.
    pub fn locked_vaults(&self) -> impl Iterator<Item = (Site, Upgrade)> {
        self.progress.locks.iter().copied().filter(|(site, _)| !self.has_opened_vault(*site))
    }
}
