//! The words of Fluky's dialogs: the choice of a perk, and what a run has come to.

use seedscope_core::content::Act;
use seedscope_play::fluky::{Descent, Game, Kit, LAST_DEPTH, Perk, Run};

use crate::app::shared::{Action, Button, Dialog};

pub const CHOICES: [Action; 3] = [Action::Own("perk-1"), Action::Own("perk-2"), Action::Own("perk-3")];

pub fn perks(kit: Kit, offer: [Perk; 3]) -> Dialog {
    let button = |(number, perk): (usize, Perk)| {
        let effect =
            if kit.has(perk) { "You have it already: one more apple of health." } else { perk.effect() };
        Button::new(format!("{}. {}", number + 1, perk.name()), CHOICES[number]).explained(effect)
    };
    Dialog {
        title: "Choose a perk".to_owned(),
        lines: Vec::from_iter(list("You have", kit.perks().into_iter().map(|perk| perk.name().to_owned()))),
        link: None,
        buttons: offer.into_iter().enumerate().map(button).collect(),
    }
}

/// "Act II, The Grotto · depth 5 of 12"
pub fn place(run: &Run, game: &Game) -> String {
    let is_counted = run.descent == Descent::Campaign && run.depth <= LAST_DEPTH;
    let depth = if is_counted { format!("{} of {LAST_DEPTH}", run.depth) } else { run.depth.to_string() };
    match act_of(game) {
        Some(act) => format!("{} · depth {depth}", act.label()),
        None => format!("Chapter {depth}"),
    }
}

pub fn act_of(game: &Game) -> Option<Act> {
    game.map().dungeon()?.act
}

/// "Killed by: Archer. It shoots along the red line."
pub fn cause_of_death(game: &Game) -> Option<String> {
    let cause = game.last_hurt_by()?;
    Some(format!("Killed by: {}. {}", cause.name(), cause.rule()))
}

/// The perks and the weapons.
pub fn build(kit: Kit) -> Option<String> {
    let perks = kit.perks().into_iter().map(|perk| perk.name().to_owned());
    list("Build:", perks.chain(kit.weapons.into_iter().flatten().map(|weapon| format!("{:?}", weapon.class))))
}

fn list(opening: &str, names: impl Iterator<Item = String>) -> Option<String> {
    let names: Vec<String> = names.collect();
    (!names.is_empty()).then(|| format!("{opening} {}.", names.join(", ")))
}

/// "7:05"
pub fn clock(seconds: f32) -> String {
    format!("{}:{:02}", seconds as u32 / 60, seconds as u32 % 60)
}
