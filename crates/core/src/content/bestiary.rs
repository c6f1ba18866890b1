//! Every kind of enemy, as a row of one table. Generators, level text, the game and the art all read it.

use serde::Serialize;

/// What is known of a kind of enemy.
#[derive(Clone, Copy, Debug)]
pub struct Profile {
    /// Its name in documents, and that of its sprite.
    pub key: &'static str,
    pub name: &'static str,
    /// Its character in level text.
    pub symbol: char,
    /// The depth at which it first appears. At 0 only other enemies bring it.
    pub depth: u32,
    /// At the usual difficulty, in its own act.
    pub health: u32,
    /// Tiles a second.
    pub speed: f32,
    pub traits: &'static [Trait],
    /// It makes these in turn, each after a warning.
    pub moves: &'static [Move],
    /// Its one rule, as the player is told it.
    pub rule: &'static str,
}

/// Something that is always true of an enemy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trait {
    /// Touching it hurts.
    Stings,
    /// It walks back and forth, and pays the hero no heed.
    Patrols,
    /// It walks at random, and pays the hero no heed.
    Wanders,
    /// It backs away from a hero who comes close.
    Shy,
    /// It crosses chasms.
    Flies,
    /// Blows from the front do nothing.
    Shielded,
    /// Blows do not move it.
    Heavy,
    /// Its blows and its missiles take two apples.
    Mighty,
    /// It looks like a chest until the hero is beside it.
    Disguised,
    /// It leaves two of these when it dies.
    Splits(Behaviour),
    /// It guards the stairs, and grows quicker at half health.
    Boss,
}

/// Something that an enemy does after a warning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// A blow just in front of it.
    Swipe,
    /// A blow all round it.
    Slam,
    /// A run in a straight line, until something stops it.
    Charge,
    /// A fan of this many missiles.
    Shoot(u8),
    /// This many missiles in all directions.
    Ring(u8),
    /// A jump to where the hero stands.
    Leap,
    /// The same under the ground, out of reach.
    Burrow,
    /// This many blasts: one under the hero, and the others round about.
    Curse(u8),
    /// Calls up two of these.
    Summon(Behaviour),
    /// A blast that kills it and hurts all who are near.
    Explode,
    /// Restores the enemies near it.
    Heal,
    /// Vanishes, and appears elsewhere.
    Blink,
    /// For a while, whoever strikes it is hurt.
    Bristle,
}

macro_rules! bestiary {
    ($($variant:ident $key:literal $name:literal $symbol:literal
        depth $depth:literal health $health:literal speed $speed:literal
        [$($trait:expr),*] [$($move:expr),*] $rule:literal)+) => {
        /// A kind of enemy, which is how it behaves.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
        #[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
        #[non_exhaustive]
        pub enum Behaviour {
            $(#[doc = $rule] #[serde(rename = $key)] $variant,)+
        }

        impl Behaviour {
            /// Every kind.
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];

            const PROFILES: &'static [Profile] = {
                use Behaviour::*;
                use Move::*;
                use Trait::*;
                &[$(Profile {
                    key: $key, name: $name, symbol: $symbol, depth: $depth, health: $health, speed: $speed,
                    traits: &[$($trait),*], moves: &[$($move),*], rule: $rule,
                }),+]
            };
        }
    };
}

bestiary! {
    Patrol "patrol" "Skeleton" 'p' depth 2 health 4 speed 2.6 [Stings, Patrols] []
        "It marches back and forth, and hurts on touch."
    Wander "wander" "Slime" 'r' depth 1 health 4 speed 1.9 [Stings, Wanders] []
        "It oozes about at random, and hurts on touch."
    Chase "chase" "Bat" 'c' depth 1 health 3 speed 2.9 [Stings, Flies] []
        "It flies straight at you, even over chasms."
    Guard "guard" "Guard" 'E' depth 1 health 9 speed 3.0 [] [Swipe]
        "It raises its club before it strikes. Step out of the ring, then hit back."
    Archer "archer" "Archer" 'A' depth 2 health 5 speed 2.4 [Shy] [Shoot(1)]
        "It aims along a line. Step aside, and close in while it reloads."
    Boar "boar" "Boar" 'C' depth 2 health 9 speed 2.0 [] [Charge]
        "It charges until something stops it. Lead it into a wall or a chasm."
    Gaoler "gaoler" "The Gaoler" 'J' depth 3 health 80 speed 2.6 [Boss, Heavy, Mighty]
        [Swipe, Swipe, Slam, Charge]
        "Two swings, a slam and a charge. He is dazed when he hits a wall."

    Ooze "ooze" "Ooze" 'z' depth 4 health 7 speed 1.9 [Stings, Splits(Droplet)] []
        "It splits in two when it dies. Leave yourself room."
    Droplet "droplet" "Droplet" 'j' depth 0 health 2 speed 3.3 [Stings] []
        "What is left of an ooze: quick and frail."
    Puffcap "puffcap" "Puffcap" 'v' depth 4 health 5 speed 3.4 [] [Explode]
        "It runs up and bursts. Knock it into its friends."
    Toad "toad" "Toad" 'f' depth 5 health 8 speed 1.4 [] [Leap]
        "It lands where the ring is. Be beside the ring, not in it."
    Mole "mole" "Mole" 'u' depth 5 health 7 speed 1.8 [] [Burrow]
        "It digs down and comes up under you. Keep moving, and strike when it is out."
    Broodmother "broodmother" "The Broodmother" 'Q' depth 6 health 160 speed 1.8 [Boss, Heavy, Mighty]
        [Leap, Ring(10), Leap, Summon(Droplet), Shoot(3)]
        "She leaps, spits and spawns. There are gaps in every ring."

    Knight "knight" "Knight" 'h' depth 7 health 9 speed 2.2 [Shielded] [Swipe]
        "Its shield stops all from the front. Dodge behind it, or strike after it has."
    Mage "mage" "Mage" 'm' depth 7 health 6 speed 2.0 [Shy] [Curse(1), Curse(2), Blink]
        "It curses the floor under you, and blinks away."
    Necromancer "necromancer" "Necromancer" 'N' depth 8 health 9 speed 1.8 [Shy] [Summon(Ghost)]
        "It raises ghosts for as long as it lives, and they go when it does."
    Ghost "ghost" "Ghost" 'n' depth 0 health 2 speed 2.5 [Stings, Flies] []
        "It lasts only as long as whoever raised it."
    Mimic "mimic" "Mimic" 'q' depth 8 health 12 speed 4.0 [Disguised] [Swipe]
        "A chest that breathes is no chest."
    Archivist "archivist" "The Archivist" 'X' depth 9 health 200 speed 2.0 [Boss, Heavy, Mighty]
        [Curse(5), Shoot(5), Blink, Ring(14), Summon(Ghost), Slam]
        "Curses, a volley, and he is gone. Catch him while he summons."

    Imp "imp" "Imp" 'i' depth 10 health 7 speed 3.0 [Shy, Flies] [Shoot(3)]
        "It throws fire in a fan, from over the lava. Dodge through."
    Urchin "urchin" "Urchin" 'y' depth 10 health 11 speed 2.2 [] [Bristle, Swipe]
        "Striking it hurts while its spines are up. Wait."
    Golem "golem" "Golem" 'Z' depth 11 health 22 speed 1.7 [Heavy, Mighty] [Slam]
        "Nothing moves it, and its slam takes two apples. Strike twice and get out."
    Priest "priest" "Priest" 'H' depth 11 health 8 speed 2.4 [Shy] [Heal, Shoot(1)]
        "It mends the others. Go for it first."
    Forgeking "forgeking" "The Forge King" 'F' depth 12 health 340 speed 2.6 [Boss, Heavy, Mighty]
        [Charge, Slam, Ring(12), Swipe, Leap, Curse(6), Shoot(5), Summon(Puffcap)]
        "He has learnt from all the others. So have you."
}

impl Behaviour {
    /// Its row of the table.
    pub(crate) fn profile(self) -> &'static Profile {
        &Self::PROFILES[self as usize]
    }

    pub(crate) fn has(self, wanted: Trait) -> bool {
        self.profile().traits.contains(&wanted)
    }

    /// The kind that level text writes as `symbol`.
    pub(crate) fn written(symbol: char) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.profile().symbol == symbol)
    }
}
