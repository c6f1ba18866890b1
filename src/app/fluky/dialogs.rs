//! The words of Fluky's dialogs: the choice of a perk, and what a run has come to.

use std::cmp::Ordering;

use seedscope_core::content::Act;
use seedscope_play::fluky::{Game, Kit};
use seedscope_play::internal::fluky::{Descent, LAST_DEPTH, Perk, Record, Run, parts, perks};

use crate::app::shared::{Button, Dialog, DungeonAction, Topic, words};

pub fn perks(kit: Kit, offer: [Perk; 3]) -> Dialog {
    let button = |(number, perk): (usize, Perk)| {
        let effect = if perks::learnt(&kit).contains(&perk) {
            "You have it already: one more apple of health."
        } else {
            perk.effect()
        };
        Button::new(format!("{}. {}", number + 1, perk.name()), DungeonAction::ChoosePerk(number))
            .explained(effect)
    };
    let learnt = list("You have", perks::learnt(&kit).into_iter().map(|perk| perk.name().to_owned()));
    Dialog::new(Topic::Perk, Vec::from_iter(learnt), offer.into_iter().enumerate().map(button).collect())
}

pub fn start_over(record: Record) -> Dialog {
    let buttons = vec![
        Button::new("Keep it", DungeonAction::Keep),
        Button::new("End it and start over", DungeonAction::End),
    ];
    Dialog::new(Topic::StartOver, vec![format!("You would lose {}.", summary(record))], buttons)
}

/// "The Grotto · depth 5 of 12"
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
    let cause = parts(game).last_hurt_by?;
    Some(format!("Killed by: {}. {}", cause.name(), cause.rule()))
}

/// The perks and the weapons.
pub fn build(kit: Kit) -> Option<String> {
    let perks = perks::learnt(&kit).into_iter().map(|perk| perk.name().to_owned());
    list("Build:", perks.chain(kit.weapons.into_iter().flatten().map(|weapon| format!("{:?}", weapon.class))))
}

fn list(opening: &str, names: impl Iterator<Item = String>) -> Option<String> {
    let names: Vec<String> = names.collect();
    (!names.is_empty()).then(|| format!("{opening} {}.", names.join(", ")))
}

pub fn points(score: u32) -> String {
    words::counted(score as usize, "point")
}

/// "1615 points, depth 4, 7:05 (with the bot)"
pub fn summary(record: Record) -> String {
    let reach = match record.depth {
        depth if !record.has_won => format!("depth {depth}"),
        depth if depth > LAST_DEPTH => format!("won, and went on to depth {depth}"),
        depth => format!("won at depth {depth}"),
    };
    let helps = [
        record.has_used_bot.then_some("the bot"),
        record.is_tweaked.then_some("moved sliders"),
        record.has_looked.then_some("a look at the map"),
    ];
    let help = words::with_help(&Vec::from_iter(helps.into_iter().flatten()));
    format!("{}, {reach}, {}{help}", points(record.score), words::minutes(record.seconds))
}

pub fn comparison(own: Record, theirs: Record, has_ended: bool) -> String {
    let verdict = if has_ended { format!(" {}", verdict(own, theirs)) } else { String::new() };
    format!("To beat: {}.{verdict}", summary(theirs))
}

/// The score decides, then the depth, and then the time.
fn verdict(own: Record, theirs: Record) -> String {
    let gap = points(own.score.abs_diff(theirs.score));
    let seconds = own.seconds.abs_diff(theirs.seconds);
    let is_as_deep = own.depth == theirs.depth;
    match own.compare(theirs) {
        Ordering::Equal => "A dead heat.".to_owned(),
        Ordering::Greater if own.score != theirs.score => format!("You beat it, by {gap}."),
        Ordering::Less if own.score != theirs.score => format!("You fell {gap} short."),
        Ordering::Greater if is_as_deep => {
            format!("The same score, and you win: you were {seconds} s faster.")
        }
        Ordering::Less if is_as_deep => format!("The same score, but you were {seconds} s slower."),
        Ordering::Greater => "The same score, and you win: you got deeper.".to_owned(),
        Ordering::Less => "The same score, but they got deeper.".to_owned(),
    }
}

pub fn standing(own: Record, best: Option<Record>) -> String {
    match best {
        Some(best) if own.compare(best).is_le() => format!("Best score: {}.", summary(best)),
        _ => format!("Best score: {}, with this run.", points(own.score)),
    }
}
