//! The caretakers' errands. They form a chain: caretaker `n` gives errand `n`, and the next sees it done.

use seedscope_core::content::{Task, Thing};
use seedscope_core::internal::exploration::{Geography, Ruin};
use serde::{Deserialize, Serialize};

use super::finds::Finds;
use crate::landing::log::Encounter;
use crate::space::Source;

/// How far the errand in hand has got.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Running {
    ore: u16,
    is_switched: bool,
    /// Until the player takes it, it is only on offer.
    #[serde(default)]
    is_on_offer: bool,
}

impl Running {
    const ON_OFFER: Self = Self { ore: 0, is_switched: false, is_on_offer: true };
}

/// What a caretaker has asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    /// As an order.
    pub text: String,
    /// Whether the player has taken it on. Only then do the aim, the dots and the pulse lead there.
    pub is_taken: bool,
}

#[derive(Clone, Copy, Debug)]
struct Order {
    task: Task,
    /// Of ore, if it is to be gathered.
    amount: u16,
    /// Where it ends.
    ruin: Ruin,
}

impl Order {
    fn is_fulfilled(self, running: Running, finds: &Finds) -> bool {
        match self.task {
            Task::Gather => running.ore >= self.amount,
            Task::Interact => running.is_switched,
            Task::Explore => {
                let mut there = finds.all().iter().filter(|find| self.ruin.area.contains(find.at));
                there.all(|find| finds.has_found(Source::Relic, find.number))
            }
            _ => true,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Errands {
    orders: Vec<Order>,
    /// How many are done, which is the number of the one in hand.
    pub done: u32,
    /// `None` until the first caretaker has spoken.
    pub running: Option<Running>,
}

impl Errands {
    pub fn of(geography: &Geography) -> Self {
        let mut orders = Vec::new();
        for errand in &geography.errands {
            orders.push(Order {
                task: errand.task,
                amount: errand.amount,
                ruin: geography.ruins[errand.to as usize],
            });
        }
        Self { orders, done: 0, running: None }
    }

    /// How many the planet has.
    pub fn count(&self) -> usize {
        self.orders.len()
    }

    /// Takes up from earlier visits, in which so many were `done`.
    pub fn resume(&mut self, done: u32) {
        if done > self.done {
            self.running = Some(Running::ON_OFFER);
        }
        self.done = done;
    }

    pub fn add_ore(&mut self, ore: u16) {
        if let Some(running) = &mut self.running {
            running.ore = running.ore.saturating_add(ore);
        }
    }

    /// Takes the one on offer, or drops the one in hand. What was done for it still counts later.
    pub fn take_or_drop(&mut self) {
        if let Some(running) = &mut self.running {
            running.is_on_offer = !running.is_on_offer;
        }
    }

    pub fn request(&self, finds: &Finds) -> Option<Request> {
        Some(Request { text: self.describe(finds)?, is_taken: self.is_one_in_hand() })
    }

    fn describe(&self, finds: &Finds) -> Option<String> {
        let order = self.order_in_hand()?;
        let running = self.running?;
        let place = format!("the {} {}", order.ruin.ending.label(), order.ruin.purpose.label());
        if order.task != Task::Deliver && order.is_fulfilled(running, finds) {
            return Some(format!("Report to the caretaker of {place}."));
        }
        Some(match order.task {
            Task::Gather => {
                format!("Dig {} more ore for the caretaker of {place}.", order.amount - running.ore)
            }
            Task::Interact => format!("Switch on the console under the roof of {place}."),
            Task::Explore => format!("Scan the relic of {place}."),
            _ => format!("Carry a spare part to the caretaker of {place}."),
        })
    }

    pub(super) fn is_one_in_hand(&self) -> bool {
        self.running.is_some_and(|running| !running.is_on_offer) && self.order_in_hand().is_some()
    }

    /// The machine that the one in hand leads to. `None` while it asks for ore or for a relic.
    pub(super) fn leads_to(&self, finds: &Finds) -> Option<Thing> {
        if self.is_ready(finds) {
            Some(Thing::Caretaker { number: self.done + 1 })
        } else if self.order_in_hand()?.task == Task::Interact {
            Some(Thing::Console { number: self.done })
        } else {
            None
        }
    }

    pub(super) fn is_content(&self, caretaker: u32) -> bool {
        caretaker <= self.done && self.running.is_some()
    }

    pub(super) fn is_switched(&self, console: u32) -> bool {
        console < self.done
            || (console == self.done && self.running.is_some_and(|running| running.is_switched))
    }

    /// What comes of meeting a `caretaker` who is not yet content.
    pub(super) fn meet(&mut self, caretaker: u32, finds: &Finds) -> Encounter {
        let in_hand = self.done;
        if caretaker == 0 && self.running.is_none() {
            self.running = Some(Running::ON_OFFER);
            Encounter::GivenErrand
        } else if caretaker == in_hand + 1 && self.is_ready(finds) {
            self.done = caretaker;
            self.running = Some(Running::default());
            Encounter::RanErrand(in_hand)
        } else {
            Encounter::Greeted
        }
    }

    /// True if `console` is that of the errand in hand. Any other stays off.
    pub(super) fn switch_on(&mut self, console: u32) -> bool {
        match &mut self.running {
            Some(running) if console == self.done => {
                running.is_switched = true;
                true
            }
            _ => false,
        }
    }

    fn order_in_hand(&self) -> Option<Order> {
        self.orders.get(self.done as usize).copied()
    }

    /// Whether the one in hand only has to be reported.
    fn is_ready(&self, finds: &Finds) -> bool {
        let Some(running) = self.running.filter(|running| !running.is_on_offer) else { return false };
        self.order_in_hand().is_some_and(|order| order.is_fulfilled(running, finds))
    }
}
