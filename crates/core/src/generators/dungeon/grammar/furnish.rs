//! Doors, keys and loot, as the string has them.

use super::super::draft::{Draft, Item, RING_RADIUS, RoomNote};
use super::super::stage::Stage;
use crate::basics::text::counted;
use crate::content::{Behaviour, Ink, Overlay, Room, Thing};
use crate::level::zones::places;
use crate::level::{self, Fault, Verdict};
use crate::trace::Trace;
use crate::{Error, Point, Rect, Stream};

/// Locks the doorways and fills the rooms as the layout noted.
pub(in super::super) struct FurnishAsWritten {
    pub top_up: bool,
}

impl Stage for FurnishAsWritten {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        for doorway in draft.plan.doorways.clone() {
            if let Some(why) = doorway.lock
                && !draft.try_door(doorway.tile, why, trace)
            {
                trace.repair("A door that would have shut nothing off was left out.", [doorway.tile]);
            }
        }
        draft.tops_up = self.top_up;
        if self.top_up {
            let written = places(&draft.map, Thing::Door);
            draft.bar_the_way(trace);
            for door in places(&draft.map, Thing::Door).into_iter().filter(|door| !written.contains(door)) {
                trace.repair("No door barred the way to the goal, so one was added.", [door]);
            }
        }
        let rooms = draft.noted_rooms();
        place_keys(draft, &rooms, trace);
        for (room, note) in rooms.iter().filter(|(_, note)| !note.contents.is_empty()) {
            fill(draft, room.area, note, trace);
        }
        Ok(())
    }
}

fn fill(draft: &mut Draft, room: Rect, note: &RoomNote, trace: &mut Trace) {
    const TILES_FOR_AN_ENEMY: i32 = 30;
    for item in note.contents.chars().filter_map(item) {
        // An e stands for more in a hall than in a closet.
        let copies =
            if item == Item::Enemy { (room.width * room.height / TILES_FOR_AN_ENEMY).max(1) } else { 1 };
        draft.add_about(f64::from(copies), room, item);
    }
    trace.step("Loot", || {
        let label = Overlay::Label(Overlay::centre(room.centre()), note.name.clone(), Ink::Focus);
        let caption =
            "A room is filled with what stands between its brackets. No enemy is put near the start.";
        draft.step(caption).with([Overlay::Rect(room, Ink::Focus), label])
    });
}

fn item(symbol: char) -> Option<Item> {
    Some(match symbol {
        'w' => Item::Weapon,
        'W' => Item::RangedWeapon,
        'a' => Item::Apple,
        't' => Item::Treasure(Thing::SMALL_TREASURE),
        'T' => Item::Treasure(Thing::MIDDLING_TREASURE),
        '$' => Item::Treasure(Thing::GREAT_TREASURE),
        'e' => Item::Enemy,
        _ => Item::Guard(Behaviour::written(symbol)?),
    })
}

/// Keys go where the string says. Any rules can be typed, so the solver has the last word.
fn place_keys(draft: &mut Draft, rooms: &[(Room, RoomNote)], trace: &mut Trace) {
    let holding = |symbol: char| {
        rooms.iter().flat_map(move |(room, note)| note.contents.matches(symbol).map(move |_| room.area))
    };
    let golden: Vec<Point> = holding('K').filter_map(|room| middle_of(draft, room)).collect();
    let why = if golden.is_empty() {
        "No room has a K, so the golden key goes far from both start and goal."
    } else {
        "The golden key goes in the room with the K."
    };
    draft.hide_goal_key(&golden, why, trace);
    for key in places(&draft.map, Thing::GoalKey).into_iter().filter(|key| !golden.contains(key)) {
        trace.repair("The goal is locked and no room has a K, so the golden key was added.", [key]);
    }
    for room in holding('k') {
        if let Some(tile) = middle_of(draft, room) {
            draft.put(tile, Thing::Key);
        }
    }
    let written = places(&draft.map, Thing::Key);
    let report = level::check(&draft.map);
    let shortage = report.faults.iter().find(|fault| matches!(fault, Fault::TooFewKeys(_)));
    let is_safe = report.verdict == Verdict::Solvable && shortage.is_none();
    trace.step("Locks", || {
        let caption =
            format!("With a key for each k, {}.", shortage.map_or(report.reason.clone(), Fault::to_string));
        let ink = if is_safe { Ink::Focus } else { Ink::Rejected };
        draft
            .step(caption)
            .with(written.iter().map(|key| Overlay::Circle(Overlay::centre(*key), RING_RADIUS, ink)))
    });
    if !is_safe {
        for key in &written {
            draft.clear(*key);
        }
        let written: std::collections::BTreeSet<Point> = written.into_iter().collect();
        let as_written = |draft: &Draft, _, spots: &[Point], _: &mut Stream| {
            spots
                .iter()
                .copied()
                .find(|spot| written.contains(spot))
                .or_else(|| draft.most_out_of_the_way(spots))
        };
        draft.hide_keys("The keys are laid again, as written where that is safe.", as_written, trace);
        let flaw = shortage.map_or(report.reason.clone(), Fault::to_string);
        let moved: Vec<Point> =
            places(&draft.map, Thing::Key).into_iter().filter(|key| !written.contains(key)).collect();
        let remedy = match moved.len() {
            0 => "a door was taken out".to_owned(),
            count => format!("{} had to be moved or added", counted(count, "key")),
        };
        trace
            .repair(&format!("As the rules have it, {flaw}, so {remedy}. Write each k before its d."), moved);
    }
}

/// The free tile nearest to the middle of a room. Those next to the start are kept for the first weapon.
fn middle_of(draft: &Draft, room: Rect) -> Option<Point> {
    let free = room.points().filter(|tile| draft.is_free(*tile) && tile.steps_to(draft.start) > 1);
    free.min_by_key(|tile| tile.steps_to(room.centre()))
}
