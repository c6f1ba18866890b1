//! The galaxies in the visitor's storage.

use seedscope_core::{Link, Mode, Recipe, View};
use seedscope_play::stored;
use serde_json::Value;

use crate::app::shared::{SavedGame, Session};

/// A save that cannot be listed is refused, with its cause, when its galaxy is opened.
pub fn saved_games(session: &Session) -> Vec<SavedGame> {
    let describe = |key: String| {
        let text = session.saves.read(&key)?;
        let save: Value = serde_json::from_str(&text).ok()?;
        let (galaxy, finds) =
            (Recipe::from_link(save["galaxy"].as_str()?).ok()?, save["finds"].as_array()?.len());
        Some(SavedGame {
            title: format!("Astroarchaeology · {}", galaxy.seed().text()),
            detail: format!("{finds} {}", if finds == 1 { "find" } else { "finds" }),
            link: Link::write(&galaxy, &View::new(Mode::Play, None)),
            saved_at: stored::saved_at(&text),
        })
    };
    let searches = session.saves.keys("seedscope.expedition.").into_iter().filter_map(describe);
    searches.chain(super::hunt::unfinished(session)).collect()
}
