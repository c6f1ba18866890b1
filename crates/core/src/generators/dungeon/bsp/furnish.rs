//! Start, goal, locks, loot and enemies for a tree of rooms, by each room's place in the tree.

use super::super::draft::{Draft, Item, percent};
use super::super::stage::Stage;
use crate::basics::text::counted;
use crate::content::{Ink, Overlay, Room, Theme, Thing};
use crate::trace::Trace;
use crate::{Error, Point, Stream};

/// Furnishes each room by its place in the graph of rooms.
pub(in super::super) struct FurnishTree {
    pub door_chance: i32,
}

impl Stage for FurnishTree {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let rooms = draft.rooms();
        draft.link_rooms();
        let route = draft.plan.graph.longest_route(draft.streams.stage("ends").index(rooms.len()));
        let [start, goal] = [0, route.len() - 1].map(|end| rooms[route[end]].area.centre());
        let why = format!(
            "Start and goal take the two rooms with the most between them: {}.",
            counted(route.len().saturating_sub(2), "room")
        );
        draft.place_ends(start, goal, &why, trace);

        let mut roles: Vec<Role> = (0..rooms.len())
            .map(
                |room| if draft.plan.graph.is_blind_alley(room) { Role::BlindAlley } else { Role::Secondary },
            )
            .collect();
        for room in route {
            roles[room] = Role::OnRoute;
        }
        lock(draft, &roles, self.door_chance, trace);

        let mut holds_a_key = vec![false; rooms.len()];
        for key in
            draft.map.entities.iter().filter(|entity| matches!(entity.thing, Thing::Key | Thing::GoalKey))
        {
            if let Some(room) = draft.plan.graph.room_at(key.at) {
                holds_a_key[room] = true;
            }
        }
        let mut random = draft.streams.stage("loot");
        for ((room, role), holds_a_key) in rooms.iter().zip(roles).zip(holds_a_key) {
            fill(draft, room, role, holds_a_key, &mut random);
            trace.step("Loot", || draft.step(role.caption()).with([Overlay::Rect(room.area, Ink::Focus)]));
        }
        Ok(())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    OnRoute,
    Secondary,
    BlindAlley,
}

impl Role {
    fn weapon_chance(self) -> f64 {
        match self {
            Self::OnRoute => 0.08,
            Self::Secondary => 0.15,
            Self::BlindAlley => 0.3,
        }
    }

    fn caption(self) -> &'static str {
        match self {
            Self::OnRoute => "A room on the way to the goal is filled by its size and theme.",
            Self::Secondary => "A room off the way to the goal has a better chance of a weapon.",
            Self::BlindAlley => "A blind alley always holds something that is worth the walk.",
        }
    }
}

fn lock(draft: &mut Draft, roles: &[Role], door_chance: i32, trace: &mut Trace) {
    /// The odds of a key on a tile, by its room.
    const ODDS_AT_THE_START: u32 = 1;
    const ODDS_ON_THE_ROUTE: u32 = 10;
    const ODDS_OFF_THE_ROUTE: u32 = 100;

    let mut random = draft.streams.stage("doors");
    let mut is_due: Vec<bool> =
        draft.plan.graph.links.iter().map(|_| random.chance(percent(door_chance))).collect();
    for gap in draft.gaps() {
        let corridor = draft.plan.graph.places[gap];
        if is_due[corridor] && draft.plan.graph.room_at(gap).is_none() && draft.is_lonely(gap) {
            is_due[corridor] = !draft.try_door(gap, "Chance locks this corridor.", trace);
        }
    }
    draft.bar_the_way(trace);

    let start_room = draft.plan.graph.room_at(draft.start);
    let choose = |draft: &Draft, _, spots: &[Point], random: &mut Stream| {
        let odds = |tile: &Point| match draft.plan.graph.room_at(*tile) {
            None => 0,
            room if room == start_room => ODDS_AT_THE_START,
            Some(room) if roles[room] == Role::OnRoute => ODDS_ON_THE_ROUTE,
            Some(_) => ODDS_OFF_THE_ROUTE,
        };
        random.weighted(spots, odds).copied()
    };
    draft.hide_keys("A key goes in a random room, off the main route if possible.", choose, trace);

    let mut alleys: Vec<Point> = draft.rooms().iter().map(|room| room.area.centre()).collect();
    alleys.retain(|tile| draft.plan.graph.room_at(*tile).is_some_and(|room| roles[room] == Role::BlindAlley));
    draft.hide_goal_key(&alleys, "The golden key goes in a remote blind alley, if there is one.", trace);
}

fn fill(draft: &mut Draft, room: &Room, role: Role, holds_a_key: bool, random: &mut Stream) {
    const APPLE_CHANCE: f64 = 0.25;
    /// A room gets anything from none up to one for this many tiles.
    const TILES_FOR_A_COIN: f64 = 25.0;
    const TILES_FOR_AN_ENEMY: f64 = 11.0;
    const COINS_IN_A_PRIZE: u32 = 3;
    const COIN_LUCK: f64 = 0.1;
    const MOST_GUARDS_OF_A_PRIZE: f64 = 2.0;
    /// What each theme multiplies its own kind of thing by.
    const ARMOURY_BOOST: f64 = 4.0;
    const ORCHARD_BOOST: f64 = 4.0;
    const TREASURY_BOOST: f64 = 3.0;
    const LAIR_BOOST: f64 = 2.0;

    let area = room.area;
    let size = area.points().filter(|tile| draft.is_floor(*tile)).count() as f64;
    let boost = |theme, factor| if room.theme == theme { factor } else { 1.0 };

    let weapon_chance = role.weapon_chance() * boost(Theme::Armoury, ARMOURY_BOOST);
    let has_weapon = random.chance(weapon_chance) && draft.add_in(area, Item::Weapon);
    let mut has_prize = holds_a_key || has_weapon;
    if random.chance(APPLE_CHANCE * boost(Theme::Orchard, ORCHARD_BOOST)) {
        draft.add_in(area, Item::Apple);
    }
    let richness = boost(Theme::Treasury, TREASURY_BOOST);
    let mut coins = (random.unit() * size / TILES_FOR_A_COIN * richness).round() as u32;
    if role == Role::BlindAlley && !has_prize {
        has_prize = true;
        coins += COINS_IN_A_PRIZE;
    }
    for _ in 0..coins {
        draft.add_in(area, Item::treasure(COIN_LUCK, random));
    }
    let guards = if has_prize { MOST_GUARDS_OF_A_PRIZE } else { 0.0 };
    let most_enemies = size / TILES_FOR_AN_ENEMY * boost(Theme::Lair, LAIR_BOOST) + guards;
    draft.add_about(random.unit() * most_enemies, area, Item::Enemy);
}
