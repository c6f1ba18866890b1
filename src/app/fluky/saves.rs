//! Fluky's part of the visitor's storage: a save for each unfinished run, and the best scores.

use seedscope_core::{Link, Recipe};
use seedscope_play::internal::fluky::{Descent, Run, SavedRun, Score, Scores};

use super::dialogs;
use crate::app::shared::{SavedGame, Saves, Slot};

/// The last run to end, so that the link of its last level can still lead to its first.
const ENDED: &str = "seedscope.run.ended";

pub fn close(saves: &mut Saves, slot: &mut Slot, run: &Run) {
    slot.clear(saves);
    saves.put(ENDED, &SavedRun { run: run.clone(), progress: None, saved_at: 0 }.write());
}

fn unfinished(saves: &mut Saves) -> Vec<SavedRun> {
    let keys = saves.keys(SavedRun::PREFIX);
    keys.iter().filter(|key| *key != ENDED).filter_map(|key| saves.load(key, SavedRun::read)).collect()
}

/// The run that the link of `level` belongs to, from its beginning. `linked` is the run that the link
/// would start by itself.
pub fn run_of(saves: &mut Saves, level: &Recipe, linked: Run) -> Run {
    let is_alike = |run: &Run| {
        let record = |run: &Run| run.to_beat.as_ref().map(|challenge| challenge.record);
        (run.descent == Descent::Campaign) == (linked.descent == Descent::Campaign)
            && record(run) == record(&linked)
    };
    let mut saved = unfinished(saves);
    saved.extend(saves.load(ENDED, SavedRun::read));
    saved.retain(|SavedRun { run, .. }| is_alike(run) && (run.level == *level || run.has_passed(level)));
    let best = saved.into_iter().max_by_key(|saved| (saved.run.level == *level, saved.saved_at));
    best.map_or(linked, |saved| saved.run.restarted())
}

pub fn saved_games(saves: &mut Saves) -> Vec<SavedGame> {
    let describe = |saved: SavedRun| SavedGame {
        title: format!("Fluky · {}", saved.run.first.seed().text()),
        detail: format!(
            "Depth {}, {} points{}",
            saved.run.depth,
            saved.score(),
            if saved.run.to_beat.is_some() { ", against a ghost" } else { "" }
        ),
        link: Link::write(&saved.run.level, &saved.run.view()),
        saved_at: saved.saved_at,
    };
    unfinished(saves).into_iter().map(describe).collect()
}

pub fn scores(saves: &mut Saves) -> Scores {
    saves.load(Scores::KEY, Scores::read).unwrap_or_default()
}

/// Adds runs to the best, by their links to beat.
pub fn add_scores(saves: &mut Saves, links: impl IntoIterator<Item = String>) {
    let mut scores = scores(saves);
    for link in links {
        if let Err(error) = scores.add(link) {
            saves.tell(error.to_string());
        }
    }
    saves.put(Scores::KEY, &scores.write());
}

/// Each leads to that run again, with its own ghost.
pub fn best_runs(saves: &mut Saves) -> Vec<SavedGame> {
    let describe = |score: Score| SavedGame {
        title: score.seed,
        detail: dialogs::summary(score.record),
        link: score.link,
        saved_at: 0,
    };
    scores(saves).0.into_iter().map(describe).collect()
}
