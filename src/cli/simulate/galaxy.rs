//! A whole hunt of Astroarchaeology.

use seedscope_core::Recipe;
use seedscope_play::internal::hunt;
use serde_json::{Value, json};

use super::{Failure, Player};

pub(super) fn play(recipe: &Recipe, player: Player) -> Result<Value, Failure> {
    let player = if player == Player::Careful { hunt::Player::Careful } else { hunt::Player::Reckless };
    let Some(outcome) = hunt::simulate(recipe, player) else {
        return Err(Failure::BadInput("this galaxy has no mystery to solve; try '#v=3&g=galaxy'".to_owned()));
    };
    Ok(json!({
        "seed": recipe.seed().text(),
        "won": outcome.won,
        "seconds": outcome.seconds.round() as u32,
        "visits": outcome.visits,
        "landforms": outcome.landforms,
        "vaults": outcome.vaults,
        "upgrades": outcome.upgrades,
        "wrecks": outcome.wrecks,
        "stalls": outcome.stalls,
        "challenge": outcome.challenge,
    }))
}
