//! What ore buys.

use seedscope_core::content::exploration::Upgrade;

use super::Hunt;

#[derive(Clone, Copy, Debug)]
pub struct Offer {
    pub upgrade: Upgrade,
    /// In ore.
    pub price: u32,
    pub effect: &'static str,
}

pub const OFFERS: [Offer; 8] = [
    Offer { upgrade: Upgrade::Drill, price: 20, effect: "Cuts hardstone, and digs twice as fast." },
    Offer {
        upgrade: Upgrade::Torch,
        price: 16,
        effect: "Digging at brambles burns them, and fire does no harm.",
    },
    Offer { upgrade: Upgrade::Lamp, price: 16, effect: "Shines much further, and opens golden seals." },
    Offer { upgrade: Upgrade::HeatShield, price: 24, effect: "Lets the Rover swim in lava." },
    Offer { upgrade: Upgrade::PressureHull, price: 24, effect: "Lets the Rover dive into deep water." },
    Offer {
        upgrade: Upgrade::Tank,
        price: 10,
        effect: "Digging towards lava sprays it, and sets it into rock.",
    },
    Offer { upgrade: Upgrade::Plating, price: 14, effect: "Three more points of hull." },
    Offer { upgrade: Upgrade::Scanner, price: 10, effect: "Marks every relic and cache on the small map." },
];

impl Hunt {
    pub fn can_buy(&self, offer: Offer) -> bool {
        self.progress.ore >= offer.price && !self.progress.upgrades.contains(&offer.upgrade)
    }

    /// True if it was bought.
    pub fn buy(&mut self, upgrade: Upgrade) -> bool {
        let Some(offer) = OFFERS.into_iter().find(|offer| offer.upgrade == upgrade && self.can_buy(*offer))
        else {
            return false;
        };
        self.progress.ore -= offer.price;
        self.progress.upgrades.insert(upgrade)
    }
}
