//! All that the visitor has stored, as a whole: the list of it, and the file that carries it.

use seedscope_play::fluky::Scores;
use seedscope_play::stored::{self, SavesFile};

use super::{App, SavedGame, astroarchaeology, fluky};

impl App {
    /// The games that can be continued, the latest first.
    pub fn saved_games(&mut self) -> Vec<SavedGame> {
        let mut games = fluky::saves::saved_games(&mut self.session);
        games.extend(astroarchaeology::saved_games(&self.session));
        games.sort_by_key(|game| std::cmp::Reverse(game.saved_at));
        games
    }

    pub fn best_runs(&mut self) -> Vec<SavedGame> {
        fluky::saves::best_runs(&mut self.session)
    }

    /// Saves the game on show, now: the page may be about to close.
    pub fn save(&mut self) {
        self.screens.get_mut(self.current).save(&mut self.session);
    }

    pub fn export_saves(&mut self) -> String {
        self.save();
        SavesFile::new(self.session.saves.all()).write()
    }

    /// Where the file and the browser both have a game, the later one is played, and a copy of the
    /// other is kept. Scores are merged.
    pub(super) fn import_saves(&mut self, name: &str, file: &[u8]) {
        let session = &mut self.session;
        let saves = match SavesFile::read(file) {
            Ok(file) => file.seedscope_saves,
            Err(error) => return session.notices = vec![format!("{name} was not read, because {error}.")],
        };
        session.notices.clear();
        for (key, text) in &saves {
            match (session.saves.read(key), Scores::read(text).ok().filter(|_| key == Scores::KEY)) {
                (_, Some(scores)) => {
                    fluky::saves::add_scores(session, scores.0.into_iter().map(|score| score.link))
                }
                (None, _) => session.store(key, text),
                (Some(own), _) if own == *text => {}
                (Some(own), _) => {
                    let age = |text: &str| (stored::saved_at(text), text.len());
                    let (earlier, later) = if age(text) > age(&own) { (&own, text) } else { (text, &own) };
                    if session.saves.keep_copy(key, "replaced", earlier).is_some() {
                        session.store(key, later);
                    } else {
                        session.notices.push(format!("There is no room in this browser for {key}."));
                    }
                }
            }
        }
        session.toasts.push(format!("The saves and scores in {name} have been read."));
    }
}
