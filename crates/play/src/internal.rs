//! All that only Seedscope's own crates need. None of it is promised, and any release may change it.

/// Fluky's runs and saves, and what it takes to draw a game.
pub mod fluky {
    pub use crate::fluky::foes::{Pose, Stance, Timer};
    pub use crate::fluky::hazards::{Missile, Warning};
    pub use crate::fluky::log::Cause;
    pub use crate::fluky::questions::{
        Parts, Usable, beat, is_lit, is_way_down, parts, place_in_sight, usable, warnings,
    };
    pub use crate::fluky::run::challenge::{Challenge, Record};
    pub use crate::fluky::run::course::{Descent, Run};
    pub use crate::fluky::run::descent::LAST_DEPTH;
    pub use crate::fluky::run::ghost::Ghost;
    pub use crate::fluky::run::save::SavedRun;
    pub use crate::fluky::run::saved_level::SavedLevel;
    pub use crate::fluky::run::scores::{Score, Scores};
    pub use crate::fluky::run::trail::{Mark, Trail};
    pub use crate::fluky::tables::goods::effect_of;
    pub use crate::fluky::tables::perks::Perk;
    pub use crate::fluky::tables::sightings::Sighting;
    pub use crate::fluky::things::pickups::{Refusal, refusal};
    pub use crate::fluky::things::{Beat, Reroll, SetTrap};

    /// A whole run, played by a bot with no screen.
    pub mod simulation {
        pub use crate::fluky::bot::simulation::{Ending, play};
    }

    /// The perks of a hero's kit.
    pub mod perks {
        use super::Perk;
        use crate::fluky::Kit;
        use crate::fluky::tables::perks::OFFERED;

        /// Those that `kit` has.
        pub fn learnt(kit: &Kit) -> Vec<Perk> {
            kit.perks.list()
        }

        /// Those to choose from, if one is due.
        pub fn on_offer(kit: &Kit) -> Option<[Perk; OFFERED]> {
            kit.offer()
        }

        /// The experience that the next one takes.
        pub fn experience_needed(kit: &Kit) -> u32 {
            kit.experience_needed()
        }

        /// Gives `kit` a perk for nothing.
        pub fn learn(kit: &mut Kit, perk: Perk) {
            kit.learn(perk);
        }
    }
}

/// What a planet with a landform adds to a landing, and a landing's saves.
pub mod landing {
    pub use crate::landing::briefing::{come_out_of_vault, equip, move_into, resume, take_or_drop_errand};
    pub use crate::landing::craft::Hull;
    pub use crate::landing::instruments::{Echo, Signal};
    pub use crate::landing::log::{Encounter, Harm};
    pub use crate::landing::planet::{Beam, Creature, Lightning, Machines, Request, Study, Wildlife, Worked};
    pub use crate::landing::questions::{Parts, destination, errand, parts, signals};
    pub use crate::landing::save::{SavedFlight, SavedRover};
    pub use crate::landing::tables::upgrades::Kit;
}

/// The hunt for the aliens' home, which is Astroarchaeology's main game.
pub mod hunt {
    pub use crate::hunt::{
        Aid, Bookmark, Challenge, Discovery, Entry, Facts, Find, Hunt, Lead, Outcome, Player, Record,
        simulate,
    };
    pub use crate::landing::tables::upgrades::{OFFERS, Offer};
}

/// The expedition's saves.
pub mod expedition {
    pub use crate::expedition::save::PREFIX;
}

/// What a hunt and an expedition share.
pub mod space {
    pub use crate::space::{SavedVault, Site, Source};
}

/// The seeds of the day.
pub mod daily {
    pub use crate::daily::{day_of, seed_of};
}

/// What all saves have in common, the save of a generator's workbench, and that of a game that waits.
pub mod stored {
    pub use crate::bench::Bench;
    pub use crate::paused::PausedGame;
    pub use crate::stored::{SaveError, SavesFile, damaged, saved_at};
}
