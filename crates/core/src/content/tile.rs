//! Tiles, and the tags by which rules tell them apart (Broman et al. 2018, 3.4.7).

use serde::Serialize;

/// One square of terrain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub enum Tile {
    /// Open ground, seen from above.
    Floor,
    /// A wall, seen from above.
    Wall,
    /// The air over a planet.
    Sky,
    /// The air inside a planet.
    Cave,
    /// A planet's top layer: earth, sand, snow or ash.
    Soil,
    /// The body of a planet.
    Rock,
    /// The sides and bottom of a planet's map, which nothing breaks.
    Bedrock,
    /// A wall, floor or roof of a ruin.
    AlienWall,
    /// The air inside a ruin, and its doorways.
    Interior,
    /// A tile full of water.
    Water,
    /// A tile full of lava.
    Lava,
    /// A seam of coal or peat.
    Fuel,
    /// Open ground in a strategy map, which the generator was free to wall.
    Open,
    /// A path in a strategy map, which is always open.
    FixedOpen,
    /// A border in a strategy map, which is always a wall.
    FixedWall,
    /// A drop in a dungeon's floor.
    Chasm,
    /// Frozen water.
    #[doc(hidden)]
    Ice,
    /// The trunk, a bough or a root of a giant tree.
    #[doc(hidden)]
    Wood,
    /// A pad of leaves, dense enough to land on.
    #[doc(hidden)]
    Leaves,
    /// A giant crystal, which shines.
    #[doc(hidden)]
    Crystal,
    /// Rock that pays for upgrades.
    #[doc(hidden)]
    Ore,
    /// Rock that only the diamond drill cuts.
    #[doc(hidden)]
    Hardstone,
    /// Thorns that no drill cuts, but that burn.
    #[doc(hidden)]
    Bramble,
    /// A door of the aliens, which light or a glyph opens.
    #[doc(hidden)]
    Seal,
}

/// Something that is true of a kind of tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Tag {
    /// It blocks the way, and holds liquids.
    Solid,
    /// The Rover can drill through it.
    Diggable,
    /// Fire eats it.
    Burnable,
    /// It flows.
    Liquid,
    /// It glows, and lights what is burnable.
    Hot,
    /// The aliens made it.
    Built,
    /// The generator may not change it.
    Fixed,
    /// It stops only those who walk: sight and missiles cross it.
    Sunken,
}

impl Tile {
    /// In the order of their numbers, which Tiled maps use. So a new kind goes at the end.
    pub(crate) const ALL: &[Self] = {
        use Tile::*;
        &[
            Floor, Wall, Sky, Cave, Soil, Rock, Bedrock, AlienWall, Interior, Water, Lava, Fuel, Open,
            FixedOpen, FixedWall, Chasm, Ice, Wood, Leaves, Crystal, Ore, Hardstone, Bramble, Seal,
        ]
    };
    /// The tiles of maps that are seen from above.
    pub(super) const FROM_ABOVE: &[Self] = &[Self::Floor, Self::Wall];
    /// The tiles of dungeons that have chasms.
    pub(super) const WITH_CHASMS: &[Self] = &[Self::Floor, Self::Wall, Self::Chasm];
    /// The tiles of planets.
    pub(crate) const FROM_THE_SIDE: &[Self] = &[
        Self::Sky,
        Self::Cave,
        Self::Soil,
        Self::Rock,
        Self::Bedrock,
        Self::AlienWall,
        Self::Interior,
        Self::Water,
        Self::Lava,
        Self::Fuel,
    ];
    /// What a planet with a landform may have besides.
    pub(super) const OF_LANDFORMS: &[Self] = {
        use Tile::*;
        &[Ice, Wood, Leaves, Crystal, Ore, Hardstone, Bramble, Seal]
    };
    /// The tiles of strategy maps.
    pub(crate) const OF_ZONES: &[Self] = &[Self::Open, Self::Wall, Self::FixedOpen, Self::FixedWall];
    /// The tiles of the sandbox.
    pub(crate) const OF_SANDBOXES: &[Self] = &[Self::Cave, Self::Rock, Self::Fuel, Self::Water, Self::Lava];

    /// The tile of a planet that is written as `symbol`.
    pub(crate) fn of_planets(symbol: char) -> Option<Self> {
        Self::among(Self::FROM_THE_SIDE, symbol).or_else(|| Self::among(Self::OF_LANDFORMS, symbol))
    }

    /// The one of `kinds` that is written as `symbol`.
    pub(crate) fn among(kinds: &[Self], symbol: char) -> Option<Self> {
        kinds.iter().copied().find(|tile| tile.symbol() == symbol)
    }

    const fn facts(self) -> Facts {
        use Tag::{Built, Burnable, Diggable, Fixed, Hot, Liquid, Solid, Sunken};
        match self {
            Self::Floor => Facts { symbol: '.', name: "floor", tags: &[] },
            Self::Wall => Facts { symbol: '#', name: "wall", tags: &[Solid] },
            Self::Sky => Facts { symbol: ' ', name: "sky", tags: &[] },
            Self::Cave => Facts { symbol: '.', name: "cave", tags: &[] },
            Self::Soil => Facts { symbol: '%', name: "soil", tags: &[Solid, Diggable] },
            Self::Rock => Facts { symbol: '#', name: "rock", tags: &[Solid, Diggable] },
            Self::Bedrock => Facts { symbol: '@', name: "bedrock", tags: &[Solid] },
            Self::AlienWall => Facts { symbol: 'H', name: "alien_wall", tags: &[Solid, Built] },
            Self::Interior => Facts { symbol: ':', name: "interior", tags: &[Built] },
            Self::Water => Facts { symbol: '~', name: "water", tags: &[Liquid] },
            Self::Lava => Facts { symbol: '=', name: "lava", tags: &[Liquid, Hot] },
            Self::Fuel => Facts { symbol: '&', name: "fuel", tags: &[Solid, Diggable, Burnable] },
            Self::Open => Facts { symbol: ' ', name: "open", tags: &[] },
            Self::FixedOpen => Facts { symbol: '.', name: "always_open", tags: &[Fixed] },
            Self::Chasm => Facts { symbol: '_', name: "chasm", tags: &[Solid, Sunken] },
            Self::FixedWall => Facts { symbol: '$', name: "always_wall", tags: &[Solid, Fixed] },
            Self::Ice => Facts { symbol: 'I', name: "ice", tags: &[Solid, Diggable] },
            Self::Wood => Facts { symbol: 'W', name: "wood", tags: &[Solid, Diggable] },
            Self::Leaves => Facts { symbol: '"', name: "leaves", tags: &[Solid, Diggable, Burnable] },
            Self::Crystal => Facts { symbol: 'A', name: "crystal", tags: &[Solid, Diggable] },
            Self::Ore => Facts { symbol: 'o', name: "ore", tags: &[Solid, Diggable] },
            Self::Hardstone => Facts { symbol: 'X', name: "hardstone", tags: &[Solid] },
            Self::Bramble => Facts { symbol: 'x', name: "bramble", tags: &[Solid, Burnable] },
            Self::Seal => Facts { symbol: '+', name: "seal", tags: &[Solid, Built] },
        }
    }

    /// Its character in documents and in text.
    #[inline(always)]
    pub fn symbol(self) -> char {
        char::from(QUICK_FACTS[self as usize].symbol)
    }

    /// Its name in a document's legend.
    pub fn name(self) -> &'static str {
        self.facts().name
    }

    /// All that is true of it.
    pub fn tags(self) -> &'static [Tag] {
        self.facts().tags
    }

    /// Whether `tag` is true of it.
    #[inline(always)]
    pub fn is(self, tag: Tag) -> bool {
        QUICK_FACTS[self as usize].tag_bits & (1 << tag as u8) != 0
    }

    /// Whether it blocks the way.
    #[inline(always)]
    pub fn is_solid(self) -> bool {
        self.is(Tag::Solid)
    }
}

struct Facts {
    symbol: char,
    name: &'static str,
    tags: &'static [Tag],
}

#[derive(Clone, Copy)]
struct QuickFacts {
    symbol: u8,
    tag_bits: u8,
}

/// What is asked of every tile many times over, worked out from [`Tile::facts`] by the compiler.
const QUICK_FACTS: &[QuickFacts; Tile::ALL.len()] = &{
    let mut all = [QuickFacts { symbol: 0, tag_bits: 0 }; Tile::ALL.len()];
    let mut number = 0;
    while number < all.len() {
        let Facts { symbol, mut tags, .. } = Tile::ALL[number].facts();
        all[number].symbol = symbol as u8;
        while let [tag, others @ ..] = tags {
            all[number].tag_bits |= 1 << *tag as u8;
            tags = others;
        }
        number += 1;
    }
    all
};
