//! Picking things up, opening doors and reaching the goal.

use glam::Vec2;
use seedscope_core::content::{Thing, Weapon};

use super::{Event, Game, Hero, Input, Kit, Outcome};
use crate::{body, centre_of};

/// How near the hero's centre has to come to an item's. Less than the width of a wall and a hero.
const REACH: f32 = 0.72;
const DESCENT_POINTS: u32 = 100;

impl Game {
    /// The weapon that the hero is standing on and could trade for.
    pub fn weapon_underfoot(&self) -> Option<Weapon> {
        self.items
            .iter()
            .filter(|item| centre_of(item.at).distance(self.hero.at) < REACH)
            .find_map(|item| if let Thing::Weapon(weapon) = item.thing { Some(weapon) } else { None })
    }

    /// Opens a door that the hero is walking into, if they have a key.
    pub(super) fn try_door(&mut self, walk: Vec2) {
        let ahead = body::footprint(self.hero.at + walk * 0.1, Hero::HALF);
        // Only from the side: a key is not spent on a door that is merely brushed at its corner.
        let beside = crate::tile_of(self.hero.at).sides();
        let is_ahead = |tile| ahead.contains(tile) && beside.contains(&tile);
        let Some(index) = self.items.iter().position(|item| item.thing == Thing::Door && is_ahead(item.at))
        else {
            return;
        };
        if self.hero.keys == 0 {
            return self.bar(Thing::Door);
        }
        let door = self.items.remove(index);
        self.hero.keys -= 1;
        self.blocked[door.at] = false;
        self.events.push(Event::Unlocked(centre_of(door.at)));
        self.look_around();
    }

    pub(super) fn use_items(&mut self, mut input: Input) {
        if input.swap {
            self.hero.kit.held = 1 - self.hero.kit.held;
        }
        for index in (0..self.items.len()).rev() {
            let item = self.items[index];
            if centre_of(item.at).distance_squared(self.hero.at) >= REACH * REACH {
                continue;
            }
            if self.pocket(item.thing) {
                self.items.remove(index);
                self.events.push(Event::Took(centre_of(item.at), item.thing));
            } else if let (Thing::Weapon(found), true, Some(held)) =
                (item.thing, input.take, self.hero.kit.weapon())
            {
                input.take = false;
                self.hero.kit.weapons[self.hero.kit.held] = Some(found);
                self.items[index].thing = Thing::Weapon(held);
                self.events.push(Event::Took(centre_of(item.at), item.thing));
            } else if let Thing::Goal { locked } = item.thing {
                self.enter_goal(locked);
            }
        }
    }

    /// Takes `thing` if the hero has a use or room for it.
    fn pocket(&mut self, thing: Thing) -> bool {
        let hero = &mut self.hero;
        match thing {
            Thing::Key => hero.keys += 1,
            Thing::GoalKey => hero.has_goal_key = true,
            Thing::Treasure { value } => hero.kit.score = hero.kit.score.saturating_add(value),
            Thing::Apple if hero.kit.health < Kit::FULL_HEALTH => hero.kit.health += 1,
            Thing::Weapon(weapon) => {
                let slots = [hero.kit.held, 1 - hero.kit.held];
                let Some(free) = slots.into_iter().find(|slot| hero.kit.weapons[*slot].is_none()) else {
                    return false;
                };
                hero.kit.weapons[free] = Some(weapon);
            }
            _ => return false,
        }
        true
    }

    fn enter_goal(&mut self, locked: bool) {
        if locked && !self.hero.has_goal_key {
            return self.bar(Thing::Goal { locked });
        }
        self.hero.kit.score = self.hero.kit.score.saturating_add(DESCENT_POINTS.saturating_mul(self.depth));
        self.end(Outcome::Descended);
    }

    fn bar(&mut self, lock: Thing) {
        if self.hero.barred == 0.0 {
            self.events.push(Event::Barred(lock));
        }
        self.hero.barred = 1.0;
    }
}
