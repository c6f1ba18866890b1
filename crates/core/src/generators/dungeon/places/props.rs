//! The furniture of an act, along the walls and in the corners.

use super::super::draft::Draft;
use super::super::stage::Stage;
use crate::content::{Thing, Tile};
use crate::trace::Trace;
use crate::{Error, Point};

const CHANCE_IN_A_CORNER: f64 = 0.4;
const CHANCE_BY_A_WALL: f64 = 0.07;
const CLEAR_OF_START: i32 = 3;

pub(super) struct AddProps;

impl Stage for AddProps {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let Some(act) = draft.places.act() else { return Ok(()) };
        let mut random = draft.streams.stage("props");
        for tile in draft.inside().points() {
            let is_wall = |x, y| draft.map.tiles[tile + Point::new(x, y)] == Tile::Wall;
            let is_below_a_wall = || is_wall(0, -1) && !is_wall(0, 1);
            if !draft.is_free(tile) || !is_below_a_wall() || tile.steps_to(draft.start) <= CLEAR_OF_START {
                continue;
            }
            let is_corner = is_wall(-1, 0) || is_wall(1, 0);
            if random.chance(if is_corner { CHANCE_IN_A_CORNER } else { CHANCE_BY_A_WALL }) {
                let props = act.props();
                draft.put(tile, Thing::Prop { form: props[random.index(props.len())] });
            }
        }
        trace.step("Props", || {
            draft.step(format!("{} has furniture of its own, most of it in corners.", act.label()))
        });
        Ok(())
    }
}
