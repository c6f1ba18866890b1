//! All that the visitor has stored, as a whole: the list of it, and the file that carries it.

use seedscope_play::internal::fluky::Scores;
use seedscope_play::internal::stored::{self, SavesFile};

use super::{Action, App, SavedGame, Saves, astroarchaeology, fluky};

impl App {
    /// The games that can be continued, the latest first.
    pub fn saved_games(&mut self) -> Vec<SavedGame> {
        let mut games = fluky::saves::saved_games(&mut self.session.saves);
        games.extend(astroarchaeology::saved_games(&self.session.saves));
        games.sort_by_key(|game| std::cmp::Reverse(game.saved_at));
        games
    }

    pub fn best_runs(&mut self) -> Vec<SavedGame> {
        fluky::saves::best_runs(&mut self.session.saves)
    }

    /// Saves the game on show, now: the page may be about to close.
    pub fn save(&mut self) {
        self.act(Action::Save);
    }

    pub fn export_saves(&mut self) -> String {
        self.save();
        SavesFile::new(self.session.saves.all()).write()
    }

    pub(super) fn import_saves(&mut self, name: &str, file: &[u8]) {
        let notices = &mut self.session.notices;
        let file = match SavesFile::read(file) {
            Ok(file) => file,
            Err(error) => return notices.say(format!("{name} was not read, because {error}.")),
        };
        notices.clear();
        for (key, text) in &file.seedscope_saves {
            if !merge(&mut self.session.saves, key, text) {
                notices.add(format!("There is no room in this browser for {key}."));
            }
        }
        notices.toast(format!("The saves and scores in {name} have been read."));
    }
}

/// Where the browser has this game too, the later one is played, and a copy of the other is kept. Scores
/// are merged. Returns false if there is no room for that copy.
fn merge(saves: &mut Saves, key: &str, text: &str) -> bool {
    if key == Scores::KEY
        && let Ok(scores) = Scores::read(text)
    {
        fluky::saves::add_scores(saves, scores.0.into_iter().map(|score| score.link));
        return true;
    }
    let Some(own) = saves.read(key) else {
        saves.put(key, text);
        return true;
    };
    if own == text {
        return true;
    }
    // Of two that bear no time, the longer has got further.
    let age = |text: &str| (stored::saved_at(text), text.len());
    let (earlier, later) = if age(text) > age(&own) { (own.as_str(), text) } else { (text, own.as_str()) };
    let has_room = saves.keep_copy(key, "replaced", earlier).is_some();
    if has_room {
        saves.put(key, later);
    }
    has_room
}
