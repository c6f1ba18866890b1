//! Chasms and traps.
//!
//! Idea: throw each at the level, half of them at the way to the goal. Keep it only if the floor round
//! it is still joined up close by without damage. Then that is true of the whole level, with no search.

use super::super::draft::{Draft, any_heading, any_tile};
use super::super::stage::Stage;
use super::sites;
use crate::content::{Act, Entity, Ink, Overlay, Thing, Tile, TrapKind};
use crate::level::traps::{self, LONGEST_CROSSING};
use crate::level::zones::Zones;
use crate::trace::Trace;
use crate::{Error, Grid, Point, Rect, Stream};

const TRIES: usize = 40;
/// The hero arrives, and finds a weapon, in peace.
const CLEAR_OF_START: i32 = 4;
const CLEAR_OF_A_PORCH: i32 = 2;
/// How far from the tile that it is thrown at a hazard may land.
const SCATTER: i32 = 2;

pub(super) struct LayHazards;

impl Stage for LayHazards {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let wanted = wanted(draft);
        if wanted.is_empty() {
            return Ok(());
        }
        draft.measure();
        let mut layer = Layer::new(draft);
        for (number, (kind, near)) in (0..).zip(wanted) {
            let random = &mut draft.streams.nested("hazard", number).stage("place");
            let Some(patch) = (0..TRIES).find_map(|_| layer.try_one(draft, kind, near, random)) else {
                continue;
            };
            trace.step("Hazards", || {
                let caption = match kind {
                    None => "A chasm opens where the floor round it stays joined.".to_owned(),
                    Some(kind) => {
                        format!("{}: safe floor is never more than two steps across.", kind.label())
                    }
                };
                draft.step(caption).with([Overlay::Rect(Rect::holding(&patch), Ink::Focus)])
            });
        }
        draft.measure();
        Ok(())
    }
}

/// Each hazard, `None` being a chasm, and the place that a grammar wants it near.
fn wanted(draft: &Draft) -> Vec<(Option<TrapKind>, Option<Point>)> {
    let own = Some(draft.places.act().unwrap_or(Act::Cellars).trap());
    let cycle = [
        own,
        None,
        own,
        None,
        Some(TrapKind::Darts),
        own,
        None,
        Some(TrapKind::Spikes),
        Some(TrapKind::Darts),
    ];
    let mut wanted = Vec::new();
    for (symbol, kind) in [('^', own), ('_', None)] {
        wanted.extend(sites::wishes(draft, symbol).into_iter().map(|near| (kind, Some(near))));
    }
    wanted.extend(cycle.into_iter().cycle().take(draft.places.hazards as usize).map(|kind| (kind, None)));
    wanted
}

struct Layer {
    route: Vec<Point>,
    floor: Vec<Point>,
    zones: Zones,
    /// Where no hazard may be: round all that matters, in chambers and on other hazards.
    is_barred: Grid<bool>,
    is_dangerous: Grid<bool>,
}

impl Layer {
    fn new(draft: &Draft) -> Self {
        let mut is_barred =
            Grid::from_fn(draft.shared.width, draft.shared.height, |tile| draft.is_kept_clear(tile));
        for entity in draft.map.entities.iter().filter(|entity| entity.thing.is_essential()) {
            is_barred.fill(Rect::around(entity.at, 1), true);
        }
        for site in &draft.plan.sites {
            is_barred.fill(Rect::around(site.porch, CLEAR_OF_A_PORCH), true);
        }
        is_barred.fill(Rect::around(draft.start, CLEAR_OF_START), true);
        Self {
            route: draft.from_start.path_to(draft.goal),
            floor: draft.from_start.visited().to_vec(),
            zones: Zones::of(&draft.map),
            is_dangerous: is_barred.map(|_| false),
            is_barred,
        }
    }

    /// Returns the tiles that it covers, if it fits.
    fn try_one(
        &mut self,
        draft: &mut Draft,
        kind: Option<TrapKind>,
        near: Option<Point>,
        random: &mut Stream,
    ) -> Option<Vec<Point>> {
        let targets = if random.chance(0.5) { &self.route } else { &self.floor };
        let near = near.or_else(|| random.pick(targets).copied())?;
        let at = any_tile(Rect::around(near, SCATTER), random);
        if !draft.is_floor(at) {
            return None;
        }
        let (patch, things) = match kind {
            None => (chasm(draft, at, random)?, Vec::new()),
            Some(kind) => trap(draft, at, kind, random)?,
        };
        let zone = self.zones.at(at);
        let is_safe = |tile| !self.is_dangerous[tile] && self.zones.at(tile) == zone;
        let crossing = if kind.is_some() { LONGEST_CROSSING } else { 0 };
        if patch.iter().any(|tile| self.is_barred[*tile] || !is_safe(*tile))
            || !traps::can_be_passed(&draft.map, &patch, crossing, &is_safe)
        {
            return None;
        }
        draft.map.entities.retain(|entity| !patch.contains(&entity.at));
        for &tile in &patch {
            self.is_dangerous[tile] = kind.is_some();
            self.is_barred.fill(Rect::around(tile, 1), true);
            draft.keep_clear(Rect::around(tile, 0));
            if kind.is_none() {
                draft.map.tiles[tile] = Tile::Chasm;
            }
        }
        for entity in things {
            draft.put(entity.at, entity.thing);
        }
        Some(patch)
    }
}

/// Two rectangles that overlap, so that it is neither a box nor a scatter.
fn chasm(draft: &Draft, at: Point, random: &mut Stream) -> Option<Vec<Point>> {
    const SMALLEST: usize = 4;
    const WIDEST_PART: i32 = 4;
    const HIGHEST_PART: i32 = 3;
    let mut patch = Vec::new();
    for _ in 0..2 {
        let (width, height) = (random.between(2, WIDEST_PART), random.between(2, HIGHEST_PART));
        let part = Rect::new(
            at.x - random.between(0, width - 1),
            at.y - random.between(0, height - 1),
            width,
            height,
        );
        for tile in part.points() {
            if draft.is_floor(tile) && !patch.contains(&tile) {
                patch.push(tile);
            }
        }
    }
    (patch.len() >= SMALLEST).then_some(patch)
}

/// Its reach, and its entities: spikes come in a row.
fn trap(draft: &Draft, at: Point, kind: TrapKind, random: &mut Stream) -> Option<(Vec<Point>, Vec<Entity>)> {
    const SPIKES_IN_A_ROW: i32 = 3;
    let trap = traps::aimed(&draft.map, at, kind);
    let reach = traps::reach(&draft.map, at, trap);
    let tiles = match kind {
        TrapKind::Spikes => {
            let along = any_heading(random);
            let row: Vec<Point> = (0..SPIKES_IN_A_ROW)
                .map(|far| at + along * far)
                .take_while(|tile| draft.is_floor(*tile))
                .collect();
            let spikes = row.iter().map(|at| Entity::new(Thing::Trap(trap), *at)).collect();
            return Some((row, spikes));
        }
        TrapKind::Darts | TrapKind::Flames => {
            let is_in_a_wall = draft.map.tiles[at - trap.heading()] == Tile::Wall;
            if !is_in_a_wall || reach.len() < 2 {
                return None;
            }
            reach
        }
        TrapKind::Spores | TrapKind::Glyph => reach,
    };
    Some((tiles, vec![Entity::new(Thing::Trap(trap), at)]))
}
