//! Where a clue can be had: three planets that differ in danger, and so in what they pay.

use std::collections::BTreeSet;

use seedscope_core::content::Planet;
use seedscope_core::internal::exploration::{Landform, Upgrade, landform};

use super::case::Case;
use super::facts::Facts;
use crate::space::Site;

/// The stars whose planets are looked at for one set of leads.
const STARS_TRIED: usize = 40;
const SAFEST: u8 = 1;
const MOST_DANGEROUS: u8 = 3;

#[derive(Clone, Debug, PartialEq)]
pub struct Lead {
    pub site: Site,
    pub planet: Planet,
    /// From 1 to 3.
    pub danger: u8,
    /// Whether it has a vault, with a second clue, and what that needs.
    pub vault: Option<Option<Upgrade>>,
}

/// What is wrong with a planet as a lead. The least is best: the fields are compared in their order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Flaws {
    danger_off_by: u8,
    times_landform_was_seen: usize,
    /// It has no ruins, or does not pay as its danger promises: all but the safest should have a vault.
    is_poor: bool,
}

/// One lead for each danger, each at a star of its own.
pub(super) fn choose(case: &Case, facts: &Facts) -> Vec<Lead> {
    let searched: Vec<Site> = facts.visits.iter().copied().filter(|site| facts.has_searched(*site)).collect();
    let pool = pool(case, &searched);
    // The home world's own landform counts as seen, so that it is kept for last.
    let known = searched.iter().chain([&case.home]);
    let mut seen: Vec<Landform> = known.filter_map(|site| landform(&case.planet(*site)?)).collect();
    let mut leads: Vec<Lead> = Vec::new();
    for danger in SAFEST..=MOST_DANGEROUS {
        let free = pool.iter().filter(|lead| leads.iter().all(|taken| taken.site.star != lead.site.star));
        if let Some(lead) = free.min_by_key(|lead| flaws(lead, danger, &seen)).cloned() {
            seen.extend(landform(&lead.planet));
            leads.push(lead);
        }
    }
    leads
}

/// The planets of some stars that are neither suspects nor searched. Each search brings other stars.
fn pool(case: &Case, searched: &[Site]) -> Vec<Lead> {
    let turn = BTreeSet::from_iter(searched).len() as u32;
    let mut stream = case.recipe.streams.nested("leads", turn).stage("stars");
    let mut pool = Vec::new();
    for _ in 0..STARS_TRIED {
        let star = stream.index(case.galaxy.stars.len()) as u32;
        if case.mystery.suspects.contains(&star) || searched.iter().any(|site| site.star == star) {
            continue;
        }
        for (orbit, planet) in (0..).zip(case.planets(star)) {
            let Some(nature) = &planet.nature else { continue };
            pool.push(Lead {
                site: Site { star, orbit },
                danger: nature.danger,
                vault: nature.has_vault.then_some(nature.vault_needs),
                planet,
            });
        }
    }
    pool
}

fn flaws(lead: &Lead, danger: u8, seen: &[Landform]) -> Flaws {
    let should_have_vault = danger > SAFEST;
    Flaws {
        danger_off_by: lead.danger.abs_diff(danger),
        times_landform_was_seen: seen.iter().filter(|seen| landform(&lead.planet) == Some(**seen)).count(),
        is_poor: !lead.planet.has_ruins() || lead.vault.is_some() != should_have_vault,
    }
}
