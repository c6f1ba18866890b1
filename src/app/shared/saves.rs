//! The visitor's storage, in which each run and each galaxy has a key of its own.
//!
//! Storage that is blocked, full or damaged costs a notice and nothing else: the game goes on, and
//! nothing that could not be read is ever written over without a copy.

use std::collections::{BTreeMap, BTreeSet};

use seedscope_play::expedition::Expedition;
use seedscope_play::hunt::Hunt;
use seedscope_play::stored::{SaveError, SavesFile};

/// The storage said no.
pub struct Refused;

pub trait Storage {
    fn read(&self, key: &str) -> Result<Option<String>, Refused>;
    fn write(&mut self, key: &str, text: &str) -> Result<(), Refused>;
    fn remove(&mut self, key: &str);
    fn keys(&self) -> Vec<String>;
}

/// A game that is read back into itself, so that its world need not be made again.
pub trait Restorable {
    fn save(&self) -> String;
    fn restore(&mut self, text: &str) -> Result<(), SaveError>;
}

impl Restorable for Expedition {
    fn save(&self) -> String {
        self.save()
    }

    fn restore(&mut self, text: &str) -> Result<(), SaveError> {
        self.restore(text)
    }
}

impl Restorable for Hunt {
    fn save(&self) -> String {
        self.save()
    }

    fn restore(&mut self, text: &str) -> Result<(), SaveError> {
        self.restore(text)
    }
}

/// A line in a list of saved games or best runs.
#[derive(Clone, Debug, PartialEq)]
pub struct SavedGame {
    pub title: String,
    pub detail: String,
    pub link: String,
    /// In seconds since 1970.
    pub saved_at: u64,
}

#[derive(Default)]
pub struct Saves {
    /// Without one, progress lasts for as long as the program runs.
    storage: Option<Box<dyn Storage>>,
    /// Progress that the storage does not have.
    unsaved: BTreeMap<String, String>,
    /// Keys that hold something which must not be written over.
    untouchable: BTreeSet<String>,
    has_complained: bool,
}

const UNTIL_CLOSED: &str = "You can play on, but what you find will last only until this page is closed.";

impl Saves {
    pub fn new(storage: impl Storage + 'static) -> Self {
        Self { storage: Some(Box::new(storage)), ..Self::default() }
    }

    pub fn read(&self, key: &str) -> Option<String> {
        let stored = || self.stored(key).filter(|_| !self.untouchable.contains(key));
        self.unsaved.get(key).cloned().or_else(stored)
    }

    /// An error is a notice for the visitor. It comes once, not for every save.
    pub fn put(&mut self, key: &str, text: &str) -> Result<(), String> {
        let may_write = !self.untouchable.contains(key);
        if may_write && self.write(key, text) {
            self.unsaved.remove(key);
            return Ok(());
        }
        self.unsaved.insert(key.to_owned(), text.to_owned());
        if may_write && self.storage.is_some() {
            self.complain("Your progress could not be saved: this browser's storage is full or blocked.")?;
        }
        Ok(())
    }

    pub fn remove(&mut self, key: &str) {
        self.unsaved.remove(key);
        if let Some(storage) = self.storage.as_mut().filter(|_| !self.untouchable.contains(key)) {
            storage.remove(key);
        }
    }

    /// Those that begin with `prefix`, but for the copies of damaged and replaced saves.
    pub fn keys(&self, prefix: &str) -> BTreeSet<String> {
        let mut keys = self.all_keys();
        keys.retain(|key| key.strip_prefix(prefix).is_some_and(|rest| !rest.contains('.')));
        keys
    }

    /// All of Seedscope's that is stored, or should have been.
    pub fn all(&self) -> BTreeMap<String, String> {
        let own = self.all_keys().into_iter().filter(|key| key.starts_with(SavesFile::PREFIX));
        own.filter_map(|key| Some((key.clone(), self.read(&key).or_else(|| self.stored(&key))?))).collect()
    }

    /// Keeps what is under `key` from being read again or written over. Returns a notice.
    pub fn refuse(&mut self, key: &str, error: &SaveError) -> String {
        let text = self.read(key).filter(|_| !matches!(error, SaveError::Newer { .. }));
        if let Some(spare_key) = text.and_then(|text| self.keep_copy(key, "damaged", &text)) {
            self.remove(key);
            return format!(
                "A save starts afresh, because {error}. A copy is kept in the browser as {spare_key}."
            );
        }
        self.unsaved.remove(key);
        self.untouchable.insert(key.to_owned());
        format!("The save is left as it is, because {error}. {UNTIL_CLOSED}")
    }

    /// Writes `text` under a key like `key` that nothing is under yet, and returns that.
    pub fn keep_copy(&mut self, key: &str, why: &str, text: &str) -> Option<String> {
        let mut spare_keys = (1..).map(|number| format!("{key}.{why}-{number}"));
        let spare_key = spare_keys.find(|spare| self.stored(spare).is_none_or(|other| other == text))?;
        self.write(&spare_key, text).then_some(spare_key)
    }

    /// Brings `game` up to what is saved under `key`. An error is a notice for the visitor.
    pub fn load(&mut self, key: &str, game: &mut impl Restorable) -> Result<(), String> {
        if self.storage.as_ref().is_some_and(|storage| storage.read(key).is_err()) {
            self.complain("This browser's storage is blocked.")?;
        }
        let Some(text) = self.read(key).filter(|text| *text != game.save()) else { return Ok(()) };
        game.restore(&text).map_err(|error| self.refuse(key, &error))
    }

    pub fn store(&mut self, key: &str, game: &impl Restorable) -> Result<(), String> {
        self.put(key, &game.save())
    }

    fn complain(&mut self, trouble: &str) -> Result<(), String> {
        match std::mem::replace(&mut self.has_complained, true) {
            true => Ok(()),
            false => Err(format!("{trouble} {UNTIL_CLOSED}")),
        }
    }

    fn stored(&self, key: &str) -> Option<String> {
        self.storage.as_ref()?.read(key).ok()?
    }

    fn write(&mut self, key: &str, text: &str) -> bool {
        self.storage.as_mut().is_some_and(|storage| storage.write(key, text).is_ok())
    }

    fn all_keys(&self) -> BTreeSet<String> {
        self.storage.iter().flat_map(|storage| storage.keys()).chain(self.unsaved.keys().cloned()).collect()
    }
}
