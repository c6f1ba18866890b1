//! A run of Fluky. Any run is won by leaving the campaign's last depth.

use seedscope_core::{Recipe, View};
use seedscope_play::fluky::Bot;
use seedscope_play::internal::fluky::{Descent, LAST_DEPTH, Perk, Run, perks, simulation};
use serde_json::{Value, json};

use super::{Failure, Player};

pub(super) fn play(recipe: Recipe, view: &View, player: Player) -> Result<Value, Failure> {
    let bot = if player == Player::Careful { Bot::careful() } else { Bot::default() };
    let ending = simulation::play(Run::new(recipe, Descent::of(view)), &bot, LAST_DEPTH, &mut |_, _| {})?;
    let run = &ending.run;
    let record = ending.record;
    Ok(json!({
        "seed": run.first.seed().text(),
        "won": run.depth > LAST_DEPTH,
        "seconds": record.seconds,
        "depth": record.depth,
        "score": record.score,
        "met": run.met[..record.depth as usize],
        "challenge": run.link_to_beat(record),
        "killed_by": ending.killed_by.map(|cause| cause.name()),
        "stalled": ending.has_stalled,
        "perks": Vec::from_iter(perks::learnt(&ending.kit).into_iter().map(Perk::key)),
    }))
}
