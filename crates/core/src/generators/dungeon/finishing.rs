//! What turns any map into one that can be furnished, and the furnishing that suits any map.

use super::cellular::FurnishCaves;
use super::draft::Draft;
use super::stage::Stage;
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::content::Tile;
use crate::level::zones::floor_of;
use crate::trace::Trace;
use crate::{Error, Rect};

/// Enough for a start, a goal, a door, its key and a weapon.
pub(super) const LEAST_FLOOR: u32 = 60;
pub(super) const USUAL_DOORS: i32 = 3;
const SMALLEST_POCKET: u32 = 4;

/// The floor, without the specks that are not worth a tunnel.
pub(super) fn usable_floor(draft: &Draft) -> BitGrid {
    Regions::of(&floor_of(&draft.map)).without_pockets(SMALLEST_POCKET)
}

pub(super) struct JoinUp;

impl Stage for JoinUp {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        draft.map.tiles = usable_floor(draft).to_grid(Tile::Wall, Tile::Floor);
        let has_floor = |area: &Rect| !draft.is_rock(*area);
        let rooms: Vec<_> = draft.rooms().iter().map(|room| Some(room.area).filter(has_floor)).collect();
        draft.trim_rooms(&rooms);
        draft.join_up("Some floor is cut off, so the finishing digs a tunnel to it.", trace);
        Ok(())
    }
}

/// Locks narrow places, those that a layout meant to lock first, and scatters loot.
pub(super) struct Furnish {
    pub doors: i32,
}

impl Stage for Furnish {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        draft.bar_the_way(trace);
        let mut gaps = draft.gaps();
        draft.streams.stage("gaps").shuffle(&mut gaps);
        let planned = std::mem::take(&mut draft.plan.doorways).into_iter().map(|doorway| doorway.tile);
        let mut wanted = self.doors - 1;
        for gap in planned.chain(gaps) {
            if wanted > 0
                && draft.is_lonely(gap)
                && draft.try_door(gap, "A door goes in a narrow place.", trace)
            {
                wanted -= 1;
            }
        }
        FurnishCaves { door_chance: 0 }.apply(draft, trace)
    }
}
