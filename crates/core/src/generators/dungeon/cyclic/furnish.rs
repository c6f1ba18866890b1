//! Doors, keys and loot, by each room's path and its distance from the main one.

use std::collections::BTreeMap;

use super::super::draft::{Draft, Item};
use super::super::stage::Stage;
use crate::content::{Ink, Overlay, Room, Theme};
use crate::trace::Trace;
use crate::{Error, Point, Stream};

/// Locks the doorways that the layout asked for, and makes remote rooms rich and dangerous.
pub(super) struct FurnishLoops;

impl Stage for FurnishLoops {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        lock(draft, trace);
        populate(draft, trace);
        Ok(())
    }
}

fn lock(draft: &mut Draft, trace: &mut Trace) {
    let mut key_rooms = BTreeMap::new();
    for doorway in draft.plan.doorways.clone() {
        if let Some(why) = doorway.lock
            && draft.try_door(doorway.tile, why, trace)
        {
            key_rooms.insert(doorway.tile, doorway.key_room);
        }
    }
    draft.bar_the_way(trace);

    let rooms = draft.noted_rooms();
    let mut insides = draft.map.tiles.map(|_| None);
    for (room, note) in &rooms {
        insides.fill(room.area.shrunk(1), Some((room.area, note.importance)));
    }
    let choose = |draft: &Draft, door, spots: &[Point], random: &mut Stream| {
        let planned = key_rooms.get(&door).copied().flatten();
        let rank =
            |tile: &Point| insides[*tile].map(|(area, importance)| (planned == Some(area), importance));
        let best = spots.iter().map(rank).max()?;
        let spots: Vec<Point> = spots.iter().copied().filter(|tile| rank(tile) == best).collect();
        match best {
            Some((true, _)) => random.pick(&spots).copied(),
            _ => draft.most_out_of_the_way(&spots),
        }
    };
    let why = "A key goes where its loop's pattern says, or sooner if the player could be stranded.";
    draft.hide_keys(why, choose, trace);

    let on_loops = rooms.iter().filter(|(_, note)| note.path > 0);
    let centres: Vec<Point> = on_loops.map(|(room, _)| room.area.centre()).collect();
    draft.hide_goal_key(&centres, "The golden key goes on a loop, far from both start and goal.", trace);
}

fn populate(draft: &mut Draft, trace: &mut Trace) {
    let mut random = draft.streams.stage("loot");
    for path in draft.noted_rooms().chunk_by(|(_, one), (_, next)| one.path == next.path) {
        let importance = path[0].1.importance;
        for (room, _) in path {
            fill(draft, room, f64::from(importance.min(3)), &mut random);
        }
        trace.step("Loot", || {
            let caption = format!(
                "These rooms have importance {importance}. The higher it is, the better the loot and the more the enemies."
            );
            draft.step(caption).with(path.iter().map(|(room, _)| Overlay::Rect(room.area, Ink::Focus)))
        });
    }
}

fn fill(draft: &mut Draft, &Room { area, theme }: &Room, importance: f64, random: &mut Stream) {
    let size = f64::from(area.width * area.height) / 30.0;
    let bonus = |wanted, amount| if theme == wanted { amount } else { 0.0 };
    let treasure = Item::treasure(importance / 4.0 + bonus(Theme::Treasury, 0.3), random);
    draft.add_about(size * (0.4 + 0.2 * importance) + bonus(Theme::Treasury, 2.0), area, treasure);
    draft.add_about(0.04 * importance + bonus(Theme::Armoury, 1.0), area, Item::Weapon);
    draft.add_about(0.1 + bonus(Theme::Orchard, 1.0), area, Item::Apple);
    let calm = 1.0 - bonus(Theme::Orchard, 1.0);
    draft.add_about(size * (calm * (0.8 + 0.6 * importance) + bonus(Theme::Lair, 3.5)), area, Item::Enemy);
}
