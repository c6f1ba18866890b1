//! Experience, and the perks that it buys.
//!
//! A run's perks are one shuffled deck, dealt three at a time. So what is offered depends on the seed
//! alone, and nothing is offered twice until the deck runs out.

use seedscope_core::Seed;

use super::{Event, Game, Kit};

macro_rules! perks {
    ($($variant:ident $key:literal $name:literal $effect:literal)+) => {
        /// Something that changes how the hero plays, for the rest of a run.
        #[doc(hidden)]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Perk {
            $($variant,)+
        }

        impl Perk {
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];
            const WORDS: &'static [[&'static str; 3]] = &[$([$key, $name, $effect]),+];
        }
    };
}

perks! {
    Riposte "riposte" "Riposte" "A blow straight after a dodge does double damage."
    BladeDash "blade_dash" "Blade dash" "Dodging through enemies wounds them."
    QuickFeet "quick_feet" "Quick feet" "You can dodge twice as often, and a dodge gives you your breath back."
    PartingGift "parting_gift" "Parting gift" "A dodge leaves a bomb where you stood."
    HeavyHand "heavy_hand" "Heavy hand" "Your blows knock enemies twice as far, even in their wind-up."
    WallSlam "wall_slam" "Wall slam" "An enemy that you knock into a wall takes 4 damage."
    Whirl "whirl" "Whirl" "The swing that takes your last breath goes all round, for 2 more damage."
    LongArm "long_arm" "Long arm" "You reach farther and swing wider."
    Deflect "deflect" "Deflect" "A swing sends missiles back."
    Ember "ember" "Ember" "Your blows set enemies alight."
    Volatile "volatile" "Volatile" "Enemies burst when they die, and hurt their friends."
    Frost "frost" "Frost" "Your blows slow enemies, wind-up and all."
    Opportunist "opportunist" "Opportunist" "2 more damage to enemies that are burning, slowed or off their guard."
    Spark "spark" "Spark" "Each blow leaps on to another enemy nearby, for 2 damage."
    Vampire "vampire" "Vampire" "Every tenth enemy that you slay heals you."
    Glutton "glutton" "Glutton" "Apples heal twice as much."
    StoutHeart "stout_heart" "Stout heart" "You have two more apples of health."
    Ward "ward" "Ward" "The first wound on each level does nothing."
    Berserk "berserk" "Berserk" "At half health or less, you do 2 more damage and never tire."
    Patience "patience" "Patience" "A blow after two seconds without one does double damage."
    Volley "volley" "Volley" "Whatever you shoot or throw goes in threes."
    Piercing "piercing" "Piercing" "Your missiles pass through enemies, and nothing that you do is stopped by a shield."
    Smith "smith" "Smith" "Weapons last twice as long, and explode when they break."
    Trapper "trapper" "Trapper" "Traps spare you, and do double damage to enemies."
    Greed "greed" "Greed" "1 more damage for every 400 gold that you carry, up to 3."
    Beam "beam" "Sword beam" "At full health, each swing also throws a bolt."
    Thorns "thorns" "Thorns" "When you are hurt, a blast throws back all round you."
}

impl Perk {
    /// Its name in saves.
    pub fn key(self) -> &'static str {
        Self::WORDS[self as usize][0]
    }

    pub fn name(self) -> &'static str {
        Self::WORDS[self as usize][1]
    }

    pub fn effect(self) -> &'static str {
        Self::WORDS[self as usize][2]
    }
}

const OFFERED: usize = 3;

impl Kit {
    #[doc(hidden)]
    pub fn has(&self, perk: Perk) -> bool {
        self.perks >> perk as u32 & 1 == 1
    }

    #[doc(hidden)]
    pub fn perks(&self) -> Vec<Perk> {
        Perk::ALL.iter().copied().filter(|perk| self.has(*perk)).collect()
    }

    /// A perk that the hero has already gives an apple of health instead.
    #[doc(hidden)]
    pub fn learn(&mut self, perk: Perk) {
        let apples = if self.has(perk) { 1 } else { 2 * u32::from(perk == Perk::StoutHeart) };
        self.most_health += apples;
        self.heal(apples);
        self.perks |= 1 << perk as u32;
    }

    /// The experience that the next perk takes.
    #[doc(hidden)]
    pub fn experience_needed(&self) -> u32 {
        self.rank.saturating_mul(20).saturating_add(20)
    }

    /// The perks to choose from, if one is due.
    #[doc(hidden)]
    pub fn offer(&self) -> Option<[Perk; OFFERED]> {
        (self.experience >= self.experience_needed()).then(|| deal(self.deck, self.rank))
    }
}

fn deal(deck: u32, rank: u32) -> [Perk; OFFERED] {
    let hands = (Perk::ALL.len() / OFFERED) as u32;
    let mut random =
        Seed::default().streams().nested("deck", deck).nested("round", rank / hands).stage("perks");
    let mut perks = Perk::ALL.to_vec();
    let mut hand = [Perk::ALL[0]; OFFERED];
    for _ in 0..=rank % hands {
        hand = hand.map(|_| perks.remove(random.index(perks.len())));
    }
    hand
}

impl Game {
    pub(super) fn choose_perk(&mut self, choice: Option<usize>) {
        let kit = &mut self.hero.kit;
        let Some(perk) = choice.and_then(|choice| kit.offer()?.get(choice).copied()) else { return };
        kit.experience -= kit.experience_needed();
        kit.rank += 1;
        kit.learn(perk);
        self.hero.is_warded |= perk == Perk::Ward;
        self.events.push(Event::Learnt(perk));
    }
}
