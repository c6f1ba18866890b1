//! A second way down, beside the first, and a sign for each.

use super::super::draft::{Draft, ring};
use super::super::stage::Stage;
use crate::content::{Setting, Thing};
use crate::level::stats;
use crate::level::zones::Zones;
use crate::trace::Trace;
use crate::{Error, Point};

pub(super) struct AddStairs;

impl Stage for AddStairs {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        if draft.places.stairs < 2 {
            return Ok(());
        }
        let Some(second) = spot(draft) else { return Ok(()) };
        draft.clear(second);
        draft.put(second, Thing::Goal { locked: draft.shared.locked_goal });
        let stairs = stats::stairs([draft.goal, second], &mut draft.streams.stage("stairs"));
        let caption = format!(
            "There are two ways down, and each has a sign: {} or {}.",
            stairs[0].below.key(),
            stairs[1].below.key()
        );
        if let Setting::Dungeon(dungeon) = &mut draft.map.setting {
            dungeon.stairs = stairs;
        }
        trace.step("Special rooms", || draft.step(caption).with([draft.goal, second].map(ring)));
        Ok(())
    }
}

/// Near the first stairs and behind the same doors, where it can be walked round.
fn spot(draft: &mut Draft) -> Option<Point> {
    const FARTHEST: u32 = 40;
    const IDEAL_STEPS: u32 = 4;
    let zones = Zones::of(&draft.map);
    let goal = draft.goal;
    draft.scratch.run(&[goal], |tile| zones.at(tile) == zones.at(goal), |_, steps| steps >= FARTHEST);
    let is_spoken_for = |tile: Point| {
        let mut things = draft.map.entities.iter();
        things.any(|entity| entity.thing.is_essential() && entity.at.steps_to(tile) < 2)
    };
    let in_a_chamber = |tile| draft.is_reserved(tile) != draft.is_reserved(goal);
    let mut spots = draft.scratch.visited().to_vec();
    spots.retain(|tile| draft.is_clearing(*tile) && !is_spoken_for(*tile) && !in_a_chamber(*tile));
    spots.retain(|tile| draft.is_reserved(*tile) || !draft.is_kept_clear(*tile));
    // Of those that are equally far off, the one most nearly in the same row wins.
    let awkwardness = |tile: &Point| {
        (draft.scratch.steps(*tile).unwrap_or(0).abs_diff(IDEAL_STEPS), (tile.y - goal.y).abs())
    };
    spots.into_iter().min_by_key(awkwardness)
}
