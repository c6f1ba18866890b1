//! The pause, the death or the win of a run, with the ways on from there.

use seedscope_play::internal::fluky::Record;

use super::level::Level;
use super::{dialogs, sharing};
use crate::app::shared::{
    Action, Button, Dialog, DungeonAction, HOW_IT_WAS_MADE, Parcel, RunAction, Sharing, Topic,
};

/// Once the run has ended, `other_best` has the best other one of its kind, if there is one.
pub fn dialog(level: &Level, other_best: Option<Option<Record>>) -> Option<Dialog> {
    let mut dialog = if level.has_won() { win(level) } else { level.dialog(ways_out(level))? };
    if level.is_asking_to_end() {
        return Some(dialog);
    }
    let has_ended = level.outcome().is_some();
    let to_beat = level.run.to_beat.as_ref();
    let verdict = to_beat.map(|theirs| dialogs::comparison(level.record(), theirs.record, has_ended));
    let standing = other_best.map(|best| dialogs::standing(level.record(), best));
    // These go straight under the score.
    dialog.lines.splice(1..1, verdict.into_iter().chain(standing));
    dialog.link = has_ended.then(|| ("Link to this run", sharing::challenge(level).link));
    Some(dialog)
}

fn win(level: &Level) -> Dialog {
    let deeper = Button::new("Go deeper", RunAction::GoDeeper).titled("The descent has no end");
    if !level.run.is_painted() {
        return Dialog::new(Topic::CampaignWon, level.account(), [vec![deeper], ways_out(level)].concat());
    }
    let mut buttons = vec![
        Button::new("Back to the editor", Action::TogglePlay),
        Button::new("Play again", DungeonAction::Retry),
    ];
    // A link from an earlier release may hold a run that went on below a painted level.
    if level.run.to_beat.as_ref().is_some_and(|theirs| theirs.record.depth > level.run.depth) {
        buttons.push(deeper);
    }
    buttons.extend(ways_to_send(level));
    Dialog::new(Topic::LevelFinished, level.account(), buttons)
}

fn ways_to_send(level: &Level) -> Vec<Button> {
    let send = Sharing::button(level.run.to_beat.is_some());
    let picture = level.outcome().map(|_| Button::new("Picture", Action::Send(Parcel::Picture)));
    [send].into_iter().chain(picture).collect()
}

fn ways_out(level: &Level) -> Vec<Button> {
    let mut buttons = ways_to_send(level);
    buttons.extend(level.outcome().map(|_| Button::new("New seed", Action::Dice)));
    buttons.push(Button::new(HOW_IT_WAS_MADE, Action::TogglePlay));
    buttons
}
