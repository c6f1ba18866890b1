//! What a shop's goods do. Their prices are the core's, which stocks the shop.

use seedscope_core::content::Goods;

pub(crate) struct Row {
    /// As the player is told it.
    pub text: &'static str,
    pub effect: Effect,
}

pub(crate) enum Effect {
    Heals { apples: u32 },
    Sharpens { damage: u32, durability: u32 },
    GivesSticks { waves: u32 },
    Toughens { apples: u32 },
    Teaches,
}

pub(crate) fn row(goods: Goods) -> Row {
    match goods {
        Goods::Pie => Row { text: "restores 3 health", effect: Effect::Heals { apples: 3 } },
        Goods::Whetstone => Row {
            text: "the weapon in hand does 1 more damage and lasts 30 more blows",
            effect: Effect::Sharpens { damage: 1, durability: 30 },
        },
        Goods::Stick => {
            Row { text: "generates a room anew, twice", effect: Effect::GivesSticks { waves: 2 } }
        }
        Goods::Heart => {
            Row { text: "one more apple of health, for good", effect: Effect::Toughens { apples: 1 } }
        }
        _ => Row { text: "experience, and a map of this level", effect: Effect::Teaches },
    }
}

/// What `goods` do, as the player is told it.
pub fn effect_of(goods: Goods) -> &'static str {
    row(goods).text
}
