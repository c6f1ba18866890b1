//! The furniture of an act, along the walls and in the corners.

use super::super::draft::Draft;
use super::super::stage::Stage;
use crate::content::{Thing, Tile};
use crate::trace::Trace;
use crate::{Error, Point};

pub(super) struct AddProps;

impl Stage for AddProps {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let Some(act) = draft.places.act() else { return Ok(()) };
        let mut random = draft.streams.stage("props");
        for tile in draft.inside().points() {
            let is_wall = |x, y| draft.map.tiles[tile + Point::new(x, y)] == Tile::Wall;
            if !draft.is_free(tile) || !is_wall(0, -1) || is_wall(0, 1) || tile.steps_to(draft.start) <= 3 {
                continue;
            }
            if random.chance(if is_wall(-1, 0) || is_wall(1, 0) { 0.4 } else { 0.07 }) {
                draft.put(tile, Thing::Prop { form: act.props()[random.index(3)] });
            }
        }
        trace.step("Props", || {
            draft.step(format!("{} has furniture of its own, most of it in corners.", act.label()))
        });
        Ok(())
    }
}
