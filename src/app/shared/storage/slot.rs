//! One game's place in the storage, which two tabs may share without overwriting each other.

use seedscope_play::internal::stored::{self, SaveError};

use super::Saves;

/// How often a game that is being played is saved.
pub const SECONDS_BETWEEN_SAVES: f32 = 1.0;
pub const CAUGHT_UP: &str = "This game has gone on in another tab, and this one has caught up.";

type Reader<T> = fn(&str) -> Result<T, SaveError>;

#[derive(Default)]
pub struct Slot {
    pub key: String,
    /// What this tab last read or wrote there. Anything else is another tab's doing.
    text: Option<String>,
}

impl Slot {
    /// The slot under `key`, and what is saved in it.
    pub fn open<T>(saves: &mut Saves, key: String, read: Reader<T>) -> (Self, Option<T>) {
        let saved = saves.load(&key, read);
        (Self { text: saves.read(&key), key }, saved)
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_none()
    }

    /// Whether another tab has played on since this one did.
    pub fn is_behind(&self, saves: &Saves) -> bool {
        saves.read(&self.key).is_some_and(|text| Some(text) != self.text)
    }

    /// The game as that tab has left it.
    pub fn news<T>(&mut self, saves: &mut Saves, read: Reader<T>) -> Option<T> {
        if !self.is_behind(saves) {
            return None;
        }
        self.text = saves.read(&self.key);
        saves.load(&self.key, read)
    }

    /// Makes whatever is stored count as news.
    pub fn forget(&mut self) {
        self.text = None;
    }

    pub fn store(&mut self, saves: &mut Saves, text: String) {
        saves.put(&self.key, self.text.insert(text));
    }

    /// Keeps what is saved as a second save of this game, which the list offers too.
    pub fn keep_second_save(&self, saves: &mut Saves) {
        if let Some(text) = saves.read(&self.key) {
            saves.keep_copy(&self.key, Saves::REPLACED, &text);
        }
    }

    pub fn clear(&mut self, saves: &mut Saves) {
        saves.remove(&self.key);
        self.text = None;
    }

    /// Keeps a save that does not fit its world out of the way.
    pub fn refuse(&mut self, saves: &mut Saves, cause: &str) {
        saves.refuse(&self.key, &stored::damaged(cause));
        self.text = None;
    }
}
