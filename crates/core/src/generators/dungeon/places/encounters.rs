//! The enemies and supplies of a depth.
//!
//! Idea: the algorithm says where enemies would be good, and this stage says who they are. Their number
//! follows the floor and hardly grows with depth. What grows is the mix: each pack has different kinds.

use super::super::draft::{Draft, percent, ring};
use super::super::stage::Stage;
use crate::blocks::order::Order;
use crate::content::bestiary::Trait;
use crate::content::{Act, Behaviour, Thing};
use crate::level::faults::threatens;
use crate::level::stats;
use crate::trace::Trace;
use crate::{Error, Point, Rect, Stream};

const TILES_FOR_AN_ENEMY: f64 = 38.0;
const TILES_FOR_AN_APPLE: f64 = 420.0;
const TILES_FOR_A_WEAPON: f64 = 300.0;
const PACKS_APART: i32 = 8;
/// A pack stands within this many steps of its middle.
const PACK_REACH: u32 = 3;
const LARGEST_PACK_AT_FIRST: i32 = 2;
const LARGEST_PACK: i32 = 3;
/// How far along the way to the goal the first two packs stand, in tenths.
const FIRST_PACKS: [usize; 2] = [4, 7];

pub(super) struct PlaceEncounters;

impl Stage for PlaceEncounters {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        if draft.places.depth == 0 {
            return Ok(());
        }
        draft.measure();
        let floor =
            draft.from_start.visited().iter().filter(|tile| !draft.is_reserved(**tile)).count() as f64;
        let harder = stats::hardness(draft.shared.difficulty);
        let enemies = floor / TILES_FOR_AN_ENEMY * harder * percent(draft.shared.enemies);
        place_packs(draft, enemies.ceil() as usize, trace);

        // A grammar that is taken at its word keeps its supplies.
        if !draft.tops_up {
            return Ok(());
        }

        let random = &mut draft.streams.stage("supplies");
        let apples = vec![Thing::Apple; (floor / TILES_FOR_AN_APPLE / harder).round() as usize];
        let mut weapons = vec![];
        for number in 0..(floor / TILES_FOR_A_WEAPON).round() as usize {
            let is_ranged = number % 2 == 0 && draft.places.depth > 1;
            let weapon = if is_ranged { stats::ranged_weapon(random) } else { stats::weapon(random) };
            weapons.push(Thing::Weapon(weapon));
        }
        restock(draft, |thing| thing == Thing::Apple, apples, random);
        restock(draft, |thing| matches!(thing, Thing::Weapon(_)), weapons, random);
        trace.step("Encounters", || {
            draft.step(
                "Apples and weapons are evened out by the floor's size, so that every algorithm is as hard.",
            )
        });
        Ok(())
    }
}

fn place_packs(draft: &mut Draft, mut left: usize, trace: &mut Trace) {
    let random = &mut draft.streams.stage("encounters");
    let mut places = draft.take_enemy_places();
    random.shuffle(&mut places);
    // The first packs bring the new kinds, so they stand where every player passes.
    let route = draft.from_start.path_to(draft.goal);
    let on_route = FIRST_PACKS.map(|tenths| route[(route.len() - 1) * tenths / 10]);
    let mut newcomers = roster(draft.places.depth as u32);
    newcomers
        .retain(|(kind, _)| kind.profile().depth == draft.places.depth as u32 && !kind.has(Trait::Stings));

    let mut is_crowded = draft.map.tiles.map(|_| false);
    let largest = if draft.places.depth > Act::LEVELS as i32 { LARGEST_PACK } else { LARGEST_PACK_AT_FIRST };
    let centres = if draft.tops_up { [on_route.to_vec(), places].concat() } else { places };
    for centre in centres {
        if left == 0 || is_crowded[centre] {
            continue;
        }
        draft.scratch.run(&[centre], |tile| !draft.map.is_solid(tile), |_, steps| steps >= PACK_REACH);
        let mut spots = draft.scratch.visited().to_vec();
        spots.retain(|tile| draft.is_free(*tile));
        let size = (random.between(largest - 1, largest) as usize).min(left);
        let pack = place_led_pack(draft, spots, newcomers.pop().map(|(kind, _)| kind), size, random);
        if !pack.is_empty() {
            left -= pack.len();
            is_crowded.fill(Rect::around(centre, PACKS_APART / 2), true);
            trace.step("Encounters", || {
                let names: Vec<&str> = pack.iter().map(|(kind, _)| kind.profile().name).collect();
                let caption = format!("A pack for depth {}: {}.", draft.places.depth, names.join(", "));
                draft.step(caption).with(pack.iter().map(|(_, at)| ring(*at)))
            });
        }
    }
}

/// The kinds that can be met at `depth`, and their odds: the newer, the likelier.
fn roster(depth: u32) -> Vec<(Behaviour, u32)> {
    const ODDS_IF_NEW: u32 = 80;
    const ODDS_IN_ITS_ACT: u32 = 60;
    const ODDS_LATER: u32 = 12;
    let depth = depth.max(1);
    let odds = |kind: &Behaviour| match kind.profile().depth {
        first if first == 0 || first > depth || kind.has(Trait::Boss) => None,
        first if first == depth => Some((*kind, ODDS_IF_NEW)),
        first if Act::at(first) == Act::at(depth) => Some((*kind, ODDS_IN_ITS_ACT)),
        _ if kind.has(Trait::Stings) => None,
        _ => Some((*kind, ODDS_LATER)),
    };
    Behaviour::ALL.iter().filter_map(odds).collect()
}

pub(super) fn place_pack(draft: &mut Draft, spots: Vec<Point>, size: usize, random: &mut Stream) {
    place_led_pack(draft, spots, None, if draft.shared.enemies > 0 { size } else { 0 }, random);
}

/// Up to `size` enemies of different kinds on some of `spots`.
fn place_led_pack(
    draft: &mut Draft,
    mut spots: Vec<Point>,
    mut leader: Option<Behaviour>,
    size: usize,
    random: &mut Stream,
) -> Vec<(Behaviour, Point)> {
    let depth = draft.places.depth as u32;
    spots.retain(|tile| !threatens(*tile, draft.start, &draft.from_start));
    random.shuffle(&mut spots);
    let mut kinds = roster(depth);
    let mut pack = Vec::new();
    // The more there are of a kind, the less likely is another.
    for (kind, odds) in &mut kinds {
        let is_alike = |thing| matches!(thing, Thing::Enemy(enemy) if enemy.behaviour == *kind);
        let alike = draft.map.entities.iter().filter(|entity| is_alike(entity.thing)).count() as u32;
        *odds = odds.div_ceil(1 + alike);
    }
    for at in spots.into_iter().take(size) {
        let by_chance = || random.weighted(&kinds, |(_, odds)| *odds).map(|(kind, _)| *kind);
        let Some(kind) = leader.take().or_else(by_chance) else { break };
        kinds.retain(|(other, _)| *other != kind);
        draft.put(at, Thing::Enemy(stats::enemy_at(depth, kind, draft.shared.difficulty, random)));
        pack.push((kind, at));
    }
    pack
}

/// Puts `things` where the algorithm had put their like, and on other floor if those places run out.
fn restock(draft: &mut Draft, is_alike: fn(Thing) -> bool, things: Vec<Thing>, random: &mut Stream) {
    let mut old: Vec<Point> =
        draft.map.entities.iter().filter(|entity| is_alike(entity.thing)).map(|entity| entity.at).collect();
    // Special rooms keep what they have.
    old.retain(|tile| !draft.is_kept_clear(*tile));
    random.shuffle(&mut old);
    // The places near the start are used last.
    old.order_by(|tile| tile.steps_to(draft.start) < PACKS_APART);
    draft.clear_all(&old);
    let mut old = old.into_iter();
    for thing in things {
        let anywhere = || random.pick(draft.from_start.visited()).copied();
        if let Some(at) =
            old.next().or_else(anywhere).filter(|at| draft.is_free(*at) && at.steps_to(draft.start) > 2)
        {
            draft.put(at, thing);
        }
    }
}
