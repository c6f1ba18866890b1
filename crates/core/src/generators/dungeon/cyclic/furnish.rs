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

/// Rooms that are more remote than this are no richer.
const GREATEST_IMPORTANCE: u32 = 3;
/// Treasure and enemies are counted for a room of this many tiles.
const USUAL_ROOM: f64 = 30.0;

/// How much of something a room gets.
struct Amount {
    on_the_main_path: f64,
    with_each_importance: f64,
    /// What the theme for this kind of thing adds.
    for_its_theme: f64,
}

const LUCK: Amount = Amount { on_the_main_path: 0.0, with_each_importance: 0.25, for_its_theme: 0.3 };
const TREASURE: Amount = Amount { on_the_main_path: 0.4, with_each_importance: 0.2, for_its_theme: 2.0 };
const WEAPONS: Amount = Amount { on_the_main_path: 0.0, with_each_importance: 0.04, for_its_theme: 1.0 };
const APPLES: Amount = Amount { on_the_main_path: 0.1, with_each_importance: 0.0, for_its_theme: 1.0 };
const ENEMIES: Amount = Amount { on_the_main_path: 0.8, with_each_importance: 0.6, for_its_theme: 3.5 };

fn populate(draft: &mut Draft, trace: &mut Trace) {
    let mut random = draft.streams.stage("loot");
    for path in draft.noted_rooms().chunk_by(|(_, one), (_, next)| one.path == next.path) {
        let (_, first) = &path[0];
        let importance = first.importance;
        for (room, _) in path {
            fill(draft, room, f64::from(importance.min(GREATEST_IMPORTANCE)), &mut random);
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
    let size = f64::from(area.width * area.height) / USUAL_ROOM;
    let usual = |amount: Amount| amount.on_the_main_path + amount.with_each_importance * importance;
    let bonus = |amount: Amount, wanted| if theme == wanted { amount.for_its_theme } else { 0.0 };

    let treasure = Item::treasure(usual(LUCK) + bonus(LUCK, Theme::Treasury), random);
    draft.add_about(size * usual(TREASURE) + bonus(TREASURE, Theme::Treasury), area, treasure);
    draft.add_about(usual(WEAPONS) + bonus(WEAPONS, Theme::Armoury), area, Item::Weapon);
    draft.add_about(usual(APPLES) + bonus(APPLES, Theme::Orchard), area, Item::Apple);
    // An orchard is a place to rest.
    let enemies = if theme == Theme::Orchard { 0.0 } else { usual(ENEMIES) + bonus(ENEMIES, Theme::Lair) };
    draft.add_about(size * enemies, area, Item::Enemy);
}
