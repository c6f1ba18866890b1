//! Start, goal, locks, loot and enemies for a tree of rooms, by each room's place in the tree.

use super::super::draft::{Draft, Item, percent};
use super::Settings;
use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::content::{Content, Ink, Overlay, Room, Theme, Thing, Tile};
use crate::generators::counted;
use crate::trace::Trace;
use crate::{Error, Grid, Point, Stream};

pub(in super::super) fn furnish(
    mut draft: Draft,
    settings: &Settings,
    trace: &mut Trace,
) -> Result<Content, Error> {
    let rooms = draft.rooms();
    let plan = FloorPlan::of(&draft, &rooms);
    let route = plan.longest_route(draft.streams.stage("ends").index(rooms.len()));
    let [start, goal] = [0, route.len() - 1].map(|end| rooms[route[end]].area.centre());
    let why = format!(
        "Start and goal take the two rooms with the most between them: {}.",
        counted(route.len().saturating_sub(2), "room")
    );
    draft.place_ends(start, goal, &why, trace);

    let mut roles: Vec<Role> = (0..rooms.len()).map(|room| plan.role_off_route(room)).collect();
    route.iter().for_each(|room| roles[*room] = Role::OnRoute);
    lock(&mut draft, &plan, &roles, settings, trace);

    let mut holds_a_key = vec![false; rooms.len()];
    for key in draft.map.entities.iter().filter(|entity| matches!(entity.thing, Thing::Key | Thing::GoalKey))
    {
        plan.room_at(key.at).inspect(|room| holds_a_key[*room] = true);
    }
    let mut random = draft.streams.stage("loot");
    for ((room, role), holds_a_key) in rooms.iter().zip(roles).zip(holds_a_key) {
        fill(&mut draft, room, role, holds_a_key, &mut random);
        trace.step("Loot", || draft.step(role.caption()).with([Overlay::Rect(room.area, Ink::Focus)]));
    }
    draft.top_up_and_finish(trace)
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    OnRoute,
    Secondary,
    BlindAlley,
}

impl Role {
    fn caption(self) -> &'static str {
        match self {
            Self::OnRoute => "A room on the way to the goal is filled by its size and theme.",
            Self::Secondary => "A room off the way to the goal has a better chance of a weapon.",
            Self::BlindAlley => "A blind alley always holds something that is worth the walk.",
        }
    }
}

fn lock(draft: &mut Draft, plan: &FloorPlan, roles: &[Role], settings: &Settings, trace: &mut Trace) {
    let mut random = draft.streams.stage("doors");
    let mut is_locked: Vec<bool> =
        plan.links.iter().map(|_| random.chance(percent(settings.door_chance))).collect();
    for gap in draft.gaps().into_iter().filter(|gap| plan.room_at(*gap).is_none()) {
        let is_due = &mut is_locked[plan.places[gap]];
        *is_due &=
            !(*is_due && draft.is_lonely(gap) && draft.try_door(gap, "Chance locks this corridor.", trace));
    }
    draft.bar_the_way(trace);

    let role = |tile: &Point| plan.room_at(*tile).map(|room| roles[room]);
    let start_room = plan.room_at(draft.start);
    let odds = |tile: &Point| match role(tile) {
        None => 0,
        _ if plan.room_at(*tile) == start_room => 1,
        Some(Role::OnRoute) => 10,
        Some(_) => 100,
    };
    let why = "A key goes in a random room, off the main route if possible.";
    draft.hide_keys(why, |_, _, spots, random| random.weighted(spots, odds).copied(), trace);

    let alleys: Vec<Point> = draft
        .rooms()
        .iter()
        .map(|room| room.area.centre())
        .filter(|tile| role(tile) == Some(Role::BlindAlley))
        .collect();
    draft.hide_goal_key(&alleys, "The golden key goes in a remote blind alley, if there is one.", trace);
}

fn fill(draft: &mut Draft, room: &Room, role: Role, holds_a_key: bool, random: &mut Stream) {
    let area = room.area;
    let size = area.points().filter(|tile| draft.is_floor(*tile)).count() as f64;
    let boost = |theme, factor| if room.theme == theme { factor } else { 1.0 };

    let weapon_chance = [0.08, 0.15, 0.3][role as usize] * boost(Theme::Armoury, 4.0);
    let mut has_prize = holds_a_key | (random.chance(weapon_chance) && draft.add_in(area, Item::Weapon));
    if random.chance(0.25 * boost(Theme::Orchard, 4.0)) {
        draft.add_in(area, Item::Apple);
    }
    let mut coins = (random.unit() * size / 25.0 * boost(Theme::Treasury, 3.0)).round() as u32;
    if role == Role::BlindAlley && !has_prize {
        has_prize = true;
        coins += 3;
    }
    for _ in 0..coins {
        draft.add_in(area, Item::treasure(0.1, random));
    }
    let most_enemies = size / 11.0 * boost(Theme::Lair, 2.0) + if has_prize { 2.0 } else { 0.0 };
    draft.add_about(random.unit() * most_enemies, area, Item::Enemy);
}

/// Rooms and corridors as a graph. The rooms come first, with the numbers that they have in the draft.
struct FloorPlan {
    rooms: usize,
    /// The room or corridor of each floor tile.
    places: Grid<usize>,
    links: Vec<Vec<usize>>,
}

impl FloorPlan {
    fn of(draft: &Draft, rooms: &[Room]) -> Self {
        let mut outside = draft.map.tiles.clone();
        rooms.iter().for_each(|room| outside.fill(room.area, Tile::Wall));
        let outside = BitGrid::from_grid(&outside, |tile| tile == Tile::Floor);
        let corridors = Regions::of(&outside);
        let mut places = corridors.labels.map(|label| rooms.len() + label as usize);
        rooms.iter().enumerate().for_each(|(number, room)| places.fill(room.area, number));

        let mut links = vec![Vec::new(); rooms.len() + 1 + corridors.count()];
        for tile in outside.points() {
            for (room, corridor) in tile.sides().map(|side| (places[side], places[tile])) {
                if room < rooms.len() && !links[room].contains(&corridor) {
                    links[room].push(corridor);
                    links[corridor].push(room);
                }
            }
        }
        Self { rooms: rooms.len(), places, links }
    }

    #[inline]
    fn room_at(&self, tile: Point) -> Option<usize> {
        Some(self.places[tile]).filter(|place| *place < self.rooms)
    }

    fn role_off_route(&self, room: usize) -> Role {
        if self.links[room].len() == 1 { Role::BlindAlley } else { Role::Secondary }
    }

    /// In a tree, the room farthest from any room is one end of a longest route.
    fn longest_route(&self, any_room: usize) -> Vec<usize> {
        self.route_from_farthest(self.route_from_farthest(any_room)[0])
    }

    /// The rooms on the way to `room` from the one that is farthest from it.
    fn route_from_farthest(&self, room: usize) -> Vec<usize> {
        let mut towards = vec![None; self.links.len()];
        let mut order = vec![room];
        let mut next = 0;
        while let Some(&place) = order.get(next) {
            for &link in &self.links[place] {
                if link != room && towards[link].is_none() {
                    towards[link] = Some(place);
                    order.push(link);
                }
            }
            next += 1;
        }
        let farthest = order.into_iter().rfind(|place| *place < self.rooms);
        std::iter::successors(farthest, |place| towards[*place]).filter(|place| *place < self.rooms).collect()
    }
}
