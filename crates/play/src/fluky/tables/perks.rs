//! The perks that experience buys.
//!
//! A run's perks are one shuffled deck, dealt three at a time. So what is offered depends on the seed
//! alone, and nothing is offered twice until the deck runs out.

use seedscope_core::Seed;

use super::bomb::Bomb;
use crate::rows::numbers;

/// How many perks there are to choose from at a time.
pub(crate) const OFFERED: usize = 3;

macro_rules! perks {
    ($($variant:ident $row:ident $name:literal $effect:literal $numbers:tt)+) => {
        /// Something that changes how the hero plays, for the rest of a run.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Perk {
            $(#[doc = $effect] $variant,)+
        }

        impl Perk {
            /// The whole deck, unshuffled.
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];

            /// Its name in saves.
            pub fn key(self) -> &'static str {
                match self { $(Self::$variant => stringify!($row),)+ }
            }

            /// Its name on screen.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)+ }
            }

            /// What it does, as the player is told it.
            pub fn effect(self) -> &'static str {
                match self { $(Self::$variant => $effect,)+ }
            }
        }

        $(numbers!($row $numbers);)+
    };
}

// The second name in a row is that of its numbers, and is also what saves call it, so it may not change.
perks! {
    Riposte riposte "Riposte" "A blow straight after a dodge does double damage." {
        WITHIN_SECONDS: f32 = 1.0;
        DAMAGE_TIMES: u32 = 2;
    }
    BladeDash blade_dash "Blade dash" "Dodging through enemies wounds them." {
        RANGE: f32 = 0.5;
        DAMAGE: u32 = 4;
    }
    QuickFeet quick_feet "Quick feet" "You can dodge twice as often, and a dodge gives you your breath back." {
        DODGES_TIMES: f32 = 2.0;
    }
    PartingGift parting_gift "Parting gift" "A dodge leaves a bomb where you stood." {
        BOMB: Bomb = Bomb { radius: 1.8, delay: 0.5, damage: 4 };
    }
    HeavyHand heavy_hand "Heavy hand" "Your blows knock enemies twice as far, even in their wind-up." {
        KNOCK_TIMES: f32 = 2.0;
    }
    WallSlam wall_slam "Wall slam" "An enemy that you knock into a wall takes 4 damage." {
        LEAST_SPEED: f32 = 3.0;
        DAMAGE: u32 = 4;
    }
    Whirl whirl "Whirl" "The swing that takes your last breath goes all round, for 2 more damage." {
        MORE_DAMAGE: u32 = 2;
    }
    LongArm long_arm "Long arm" "You reach farther and swing wider." {
        MORE_RANGE: f32 = 0.6;
        MORE_ARC: f32 = 0.6;
    }
    Deflect deflect "Deflect" "A swing sends missiles back." {
        /// How large a missile counts as, to a swing.
        CATCH_RADIUS: f32 = 0.4;
        DAMAGE: u32 = 5;
        RANGE: f32 = 10.0;
    }
    Ember ember "Ember" "Your blows set enemies alight." {
        SECONDS: f32 = 3.0;
        DAMAGE_A_SECOND: u32 = 1;
    }
    Volatile volatile "Volatile" "Enemies burst when they die, and hurt their friends." {
        BOMB: Bomb = Bomb { radius: 1.9, delay: 0.25, damage: 3 };
    }
    Frost frost "Frost" "Your blows slow enemies, wind-up and all." {
        SECONDS: f32 = 2.0;
        PACE_TIMES: f32 = 0.65;
    }
    Opportunist opportunist "Opportunist" "2 more damage to enemies that are burning, slowed or off their guard." {
        MORE_DAMAGE: u32 = 2;
    }
    Spark spark "Spark" "Each blow leaps on to another enemy nearby, for 2 damage." {
        RANGE: f32 = 3.5;
        DAMAGE: u32 = 2;
    }
    Vampire vampire "Vampire" "Every tenth enemy that you slay heals you." {
        EVERY: u32 = 10;
        APPLES: u32 = 1;
    }
    Glutton glutton "Glutton" "Apples heal twice as much." {
        APPLES: u32 = 2;
    }
    StoutHeart stout_heart "Stout heart" "You have two more apples of health." {
        APPLES: u32 = 2;
    }
    Ward ward "Ward" "The first wound on each level does nothing." {}
    Berserk berserk "Berserk" "At half health or less, you do 2 more damage and never tire." {
        MORE_DAMAGE: u32 = 2;
    }
    Patience patience "Patience" "A blow after two seconds without one does double damage." {
        AFTER_SECONDS: f32 = 2.0;
        DAMAGE_TIMES: u32 = 2;
    }
    Volley volley "Volley" "Whatever you shoot or throw goes in threes." {
        MISSILES: u8 = 3;
        FAN_GAP: f32 = 0.2;
    }
    Piercing piercing "Piercing" "Your missiles pass through enemies, and nothing that you do is stopped by a shield." {}
    Smith smith "Smith" "Weapons last twice as long, and explode when they break." {
        CHANCE_OF_NO_WEAR: f64 = 0.5;
        BOMB: Bomb = Bomb { radius: 3.0, delay: 0.0, damage: 10 };
    }
    Trapper trapper "Trapper" "Traps spare you, and do double damage to enemies." {
        DAMAGE_TIMES: u32 = 2;
    }
    Greed greed "Greed" "1 more damage for every 400 gold that you carry, up to 3." {
        GOLD_A_POINT: u32 = 400;
        MOST_POINTS: u32 = 3;
    }
    Beam beam "Sword beam" "At full health, each swing also throws a bolt." {
        DAMAGE: u32 = 2;
        RANGE: f32 = 6.0;
    }
    Thorns thorns "Thorns" "When you are hurt, a blast throws back all round you." {
        BOMB: Bomb = Bomb { radius: 3.0, delay: 0.0, damage: 7 };
    }
}

/// The hand for a hero who has chosen `rank` perks so far. A deck that runs out is shuffled again.
pub(crate) fn deal(deck: u32, rank: u32) -> [Perk; OFFERED] {
    let hands_in_deck = (Perk::ALL.len() / OFFERED) as u32;
    let round = rank / hands_in_deck;
    let mut random = Seed::default().streams().nested("deck", deck).nested("round", round).stage("perks");
    let mut left = Perk::ALL.to_vec();
    let mut next_hand = || std::array::from_fn(|_| left.remove(random.index(left.len())));
    // The hands that were offered earlier in this round are dealt again, and put aside.
    for _ in 0..rank % hands_in_deck {
        next_hand();
    }
    next_hand()
}
