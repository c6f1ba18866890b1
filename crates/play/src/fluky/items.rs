//! Picking things up, buying, opening doors and reaching the goal.

use seedscope_core::Point;
use seedscope_core::content::{Goods, Thing, Weapon};

use super::{Event, Game, Input, Outcome, Perk};
use crate::centre_of;

/// How near the hero's centre has to come to an item's. Less than the width of a wall and a hero.
const REACH: f32 = 0.72;
const DESCENT_POINTS: u32 = 100;

/// What the key for using things would do.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Usable {
    /// A weapon to trade for, a ware to buy or an altar to pray at.
    Item(Thing),
    /// Crates to put back.
    Crates,
}

#[doc(hidden)]
pub fn effect_of(goods: Goods) -> &'static str {
    match goods {
        Goods::Pie => "restores 3 health",
        Goods::Whetstone => "the weapon in hand does 1 more damage and lasts 30 more blows",
        Goods::Stick => "generates a room anew, twice",
        Goods::Heart => "one more apple of health, for good",
        _ => "experience, and a map of this level",
    }
}

impl Game {
    #[doc(hidden)]
    pub fn usable(&self) -> Option<Usable> {
        let item = self.usable_item().map(|index| Usable::Item(self.items[index].thing));
        item.or_else(|| self.yard_to_reset().map(|_| Usable::Crates))
    }

    fn usable_item(&self) -> Option<usize> {
        self.items.iter().position(|item| {
            matches!(item.thing, Thing::Weapon(_) | Thing::Ware { .. } | Thing::Altar)
                && self.is_underfoot(item.at)
        })
    }

    fn is_underfoot(&self, tile: Point) -> bool {
        centre_of(tile).distance_squared(self.hero.at) < REACH * REACH
    }

    /// The weapon that the hero is standing on and could trade for.
    pub fn weapon_underfoot(&self) -> Option<Weapon> {
        if let Thing::Weapon(weapon) = self.items[self.usable_item()?].thing { Some(weapon) } else { None }
    }

    pub(super) fn try_door(&mut self, index: usize) {
        if self.hero.keys == 0 {
            return self.bar(Thing::Door);
        }
        self.hero.keys -= 1;
        self.events.push(Event::Unlocked(centre_of(self.items.remove(index).at)));
        self.ground_changed();
    }

    pub(super) fn crumble(&mut self, index: usize) {
        self.events.push(Event::Opened(centre_of(self.items.remove(index).at)));
        self.ground_changed();
    }

    pub(super) fn use_items(&mut self, input: Input) {
        if input.swap {
            self.hero.kit.held = 1 - self.hero.kit.held;
        }
        for index in (0..self.items.len()).rev() {
            let item = self.items[index];
            if !self.is_underfoot(item.at) {
                continue;
            }
            if self.pocket(item.thing) {
                self.remove_item(index);
            } else if let Thing::Goal { locked } = item.thing {
                self.enter_goal(item.at, locked);
            }
        }
        if input.take {
            match (self.usable_item(), self.yard_to_reset()) {
                (Some(index), _) => self.use_item(index),
                (_, Some(yard)) => self.reset(yard),
                _ => {}
            }
        }
        if input.stick {
            self.wave_stick();
        }
    }

    fn remove_item(&mut self, index: usize) {
        let item = self.items.remove(index);
        self.events.push(Event::Took(centre_of(item.at), item.thing));
    }

    /// Takes `thing` if the hero has a use or room for it.
    fn pocket(&mut self, thing: Thing) -> bool {
        let hero = &mut self.hero;
        match thing {
            Thing::Key => hero.keys += 1,
            Thing::GoalKey => hero.has_goal_key = true,
            Thing::Treasure { value } => hero.kit.earn(value),
            Thing::Apple if hero.kit.is_hurt() => hero.kit.heal(1 + u32::from(hero.kit.has(Perk::Glutton))),
            Thing::Stick => hero.kit.sticks += 1,
            Thing::Tome => {
                hero.kit.experience = hero.kit.experience.saturating_add(10 + 3 * self.depth.min(100));
                self.reveal_map();
            }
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

    fn use_item(&mut self, index: usize) {
        let (item, kit) = (self.items[index], &mut self.hero.kit);
        match (item.thing, kit.weapon()) {
            (Thing::Weapon(found), Some(held)) => {
                kit.weapons[kit.held] = Some(found);
                self.items[index].thing = Thing::Weapon(held);
                self.events.push(Event::Took(centre_of(item.at), item.thing));
            }
            (Thing::Altar, _) if kit.is_hurt() => {
                kit.heal(kit.most_health);
                self.remove_item(index);
            }
            (Thing::Ware { goods, price }, _) if price <= kit.gold => match self.receive(goods) {
                true => {
                    self.hero.kit.gold -= price;
                    self.remove_item(index);
                }
                false => self.bar(item.thing),
            },
            _ => self.bar(item.thing),
        }
    }

    /// Returns false if the goods would do nothing.
    fn receive(&mut self, goods: Goods) -> bool {
        let kit = &mut self.hero.kit;
        match (goods, kit.is_hurt(), &mut kit.weapons[kit.held]) {
            (Goods::Pie, true, _) => kit.heal(3),
            (Goods::Whetstone, _, Some(weapon)) => {
                weapon.damage += 1;
                weapon.durability += 30;
            }
            (Goods::Stick, ..) => kit.sticks += 2,
            (Goods::Heart, ..) => {
                kit.most_health += 1;
                kit.heal(1);
            }
            (Goods::Tome, ..) => return self.pocket(Thing::Tome),
            _ => return false,
        }
        true
    }

    /// Whether `thing` is stairs that the hero may take now.
    #[doc(hidden)]
    pub fn is_way_down(&self, thing: Thing) -> bool {
        matches!(thing, Thing::Goal { locked } if !locked || self.hero.has_goal_key) && self.boss().is_none()
    }

    fn enter_goal(&mut self, at: Point, locked: bool) {
        if !self.is_way_down(Thing::Goal { locked }) {
            return self.bar(Thing::Goal { locked });
        }
        let mut stairs = self.map.dungeon().into_iter().flat_map(|dungeon| &dungeon.stairs);
        self.stairs_taken = stairs.find(|stairs| stairs.at == at).map(|stairs| stairs.below);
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
