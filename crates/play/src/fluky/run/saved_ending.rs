//! How a level ended, so that the result of a run is still there after a reload.

use seedscope_core::content::{Behaviour, TrapKind};
use seedscope_core::internal::bestiary::profile;
use serde::{Deserialize, Serialize};

use crate::fluky::game::Game;
use crate::fluky::log::{Cause, Outcome};
use crate::stored::require;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum SavedEnding {
    /// With the key of the room that they promised, if any.
    Stairs(Option<String>),
    /// With the key of its kind.
    Enemy(String),
    Trap(TrapKind),
}

impl SavedEnding {
    /// `None` while the level goes on.
    pub fn of(game: &Game) -> Option<Self> {
        if game.outcome()? == Outcome::Descended {
            return Some(Self::Stairs(game.stairs_taken().map(|theme| theme.key())));
        }
        Some(match game.log.last_hurt_by? {
            Cause::Foe(kind) => Self::Enemy(profile(kind).key.to_owned()),
            Cause::Trap(kind) => Self::Trap(kind),
        })
    }

    pub fn restore(&self, game: &mut Game) -> Result<(), &'static str> {
        let cause = match self {
            Self::Stairs(below) => {
                require(game.hero.kit.health > 0, "the hero's kit is impossible")?;
                let stairs = game.map().dungeon().into_iter().flat_map(|dungeon| &dungeon.stairs);
                let taken = stairs.map(|stairs| stairs.below).find(|theme| Some(theme.key()) == *below);
                game.log.stairs_taken = taken;
                game.log.end(Outcome::Descended);
                return Ok(());
            }
            Self::Enemy(key) => Cause::Foe(enemy_called(key)?),
            Self::Trap(kind) => Cause::Trap(*kind),
        };
        game.log.last_hurt_by = Some(cause);
        game.log.end(Outcome::Died);
        Ok(())
    }
}

pub(super) fn enemy_called(key: &str) -> Result<Behaviour, &'static str> {
    Behaviour::ALL.iter().copied().find(|kind| profile(*kind).key == key).ok_or("an enemy is unknown")
}
