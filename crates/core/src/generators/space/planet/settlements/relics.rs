//! What there is to find, and where the search begins.
//!
//! The first building always has a relic on its ground floor, and the Rover lands beside it. Other
//! relics reward climbing a tower or finding a cluster of rooms.

use super::buildings::Building;
use super::rooms::Cluster;
use crate::basics::text::counted;
use crate::content::{Ink, Overlay, Tag, Thing};
use crate::generators::space::site::{HEADROOM, RIM, Site};
use crate::trace::{Step, Trace};
use crate::{Point, Rect};

/// The first buildings have a relic each, and the others by chance.
const SURE_RELICS: usize = 2;
const RELIC_CHANCE: f64 = 0.3;
const VAULT_CHANCE: f64 = 0.2;
/// From this alien presence up, the first cluster that has room gets a vault.
const SURE_VAULT: f64 = 0.4;

pub(crate) fn hide(site: &mut Site, buildings: &[Building], clusters: &[Cluster], trace: &mut Trace) {
    let spawn = landing(site, buildings.first().map(|building| building[0]));
    site.place(Thing::Spawn, spawn);

    let mut stream = site.streams.stage("relics");
    let mut shrines = Vec::new();
    for (number, building) in buildings.iter().enumerate() {
        if stream.chance(RELIC_CHANCE) || number < SURE_RELICS {
            let storey = if number == 0 { 0 } else { building.len() - 1 };
            shrines.push(building[storey]);
        }
    }
    let mut vaults = 0;
    for cluster in clusters {
        shrines.push(cluster[0]);
        let has_vault =
            stream.chance(VAULT_CHANCE) || (vaults == 0 && site.planet.alien_presence >= SURE_VAULT);
        if has_vault && let Some(at) = cluster[1..].iter().find_map(|room| pedestal(site, *room, 1)) {
            site.place(Thing::Vault { number: vaults }, at);
            vaults += 1;
        }
    }
    let relics: Vec<Point> = shrines.iter().filter_map(|room| pedestal(site, *room, 0)).collect();
    for (number, at) in (0..).zip(&relics) {
        site.place(Thing::Relic { number }, *at);
    }
    trace.step("Relics", || {
        let relics = counted(relics.len(), "relic");
        let vaults = counted(vaults as usize, "vault");
        let rings =
            site.entities().iter().map(|entity| Overlay::Circle(Overlay::centre(entity.at), 3.0, Ink::Focus));
        Step::new(
            format!("The ruins hold {relics} and {vaults}. The Rover is given a place to land."),
            site.picture(),
        )
        .with(rings)
    });
}

/// The place nearest to the middle of a room's floor that has floor for `reach` tiles on each side.
fn pedestal(site: &Site, room: Rect, reach: i32) -> Option<Point> {
    let has_floor = |x: &i32| (x - reach..=x + reach).all(|x| !site.is_open(Point::new(x, room.bottom())));
    let nearest =
        (room.x + reach..room.right() - reach).filter(has_floor).min_by_key(|x| (x - room.centre().x).abs());
    nearest.map(|x| Point::new(x, room.bottom() - 1))
}

/// A place in the sky over dry, even ground, a little way from the first building.
pub(crate) fn landing(site: &Site, first: Option<Rect>) -> Point {
    const DROP: i32 = 12;
    /// From the building's wall.
    const IDEAL_WALK: i32 = 5;
    // What a column under the Rover costs, in tiles of walking.
    const HOT_GROUND: i32 = 1000;
    const NO_HEADROOM: i32 = 1000;
    const ROOF_OR_WATER: i32 = 30;
    let tops: Vec<Point> = (0..site.width).map(|x| Point::new(x, site.top(x))).collect();
    let under = |x: i32| &tops[x as usize - 2..=x as usize + 2];
    let cost = |x: &i32| {
        let stroll = match first {
            Some(room) => {
                let from_wall = (x - room.centre().x).abs() - room.width / 2;
                (from_wall - IDEAL_WALK).abs()
            }
            None => (x - site.width / 2).abs(),
        };
        let hazard = |top: &Point| {
            let footing = if site.has(*top, Tag::Hot) {
                HOT_GROUND
            } else if site.is_roughened && top.y < HEADROOM {
                // A ruin on a peak may reach the map's top, and would shut the Rover in.
                NO_HEADROOM
            } else if site.has(*top, Tag::Diggable) {
                0
            } else {
                ROOF_OR_WATER
            };
            footing + (top.y - tops[*x as usize].y).abs()
        };
        stroll + under(*x).iter().map(hazard).sum::<i32>()
    };
    let x = (RIM + 2..site.width - RIM - 2).min_by_key(cost).unwrap_or(site.width / 2);
    Point::new(x, under(x).iter().map(|top| top.y - DROP).min().unwrap_or(0).max(1))
}
