//! Keeps each galaxy's progress in the visitor's storage, under a key of its own.
//!
//! Storage that is blocked, full or damaged costs a notice and nothing else: the game goes on, and
//! nothing that could not be read is ever written over without a copy.

use std::collections::{BTreeMap, BTreeSet};

use seedscope_play::expedition::{Expedition, SaveError};

/// The storage said no.
pub struct Refused;

pub trait Storage {
    fn read(&self, key: &str) -> Result<Option<String>, Refused>;
    fn write(&mut self, key: &str, text: &str) -> Result<(), Refused>;
}

#[derive(Default)]
pub struct Saves {
    /// Without one, progress lasts for as long as the program runs.
    storage: Option<Box<dyn Storage>>,
    /// Progress that the storage does not have.
    unsaved: BTreeMap<String, String>,
    /// Keys that hold something which must not be written over.
    untouchable: BTreeSet<String>,
}

const UNTIL_CLOSED: &str = "You can play on, but what you find will last only until this page is closed.";

impl Saves {
    pub fn new(storage: impl Storage + 'static) -> Self {
        Self { storage: Some(Box::new(storage)), ..Self::default() }
    }

    /// Brings `expedition` up to what is saved under `key`. An error is a notice for the visitor.
    pub fn load(&mut self, key: &str, expedition: &mut Expedition) -> Result<(), String> {
        let text = match (self.unsaved.get(key), &self.storage) {
            (Some(text), _) => Some(text.clone()),
            (None, Some(storage)) => storage
                .read(key)
                .map_err(|Refused| format!("This browser's storage is blocked. {UNTIL_CLOSED}"))?,
            (None, None) => None,
        };
        let Some(text) = text.filter(|text| *text != expedition.save()) else { return Ok(()) };
        let Err(error) = expedition.restore(&text) else { return Ok(()) };
        let spare_key = self.spare_key(key);
        let is_set_aside = !matches!(error, SaveError::Newer { .. })
            && self.write(&spare_key, &text)
            && self.write(key, &expedition.save());
        if is_set_aside {
            return Err(format!(
                "This galaxy starts afresh, because {error}. A copy is kept in the browser as {spare_key}."
            ));
        }
        self.untouchable.insert(key.to_owned());
        Err(format!("The save is left as it is, because {error}. {UNTIL_CLOSED}"))
    }

    /// An error is a notice for the visitor. It comes once, not for every find.
    pub fn store(&mut self, key: &str, expedition: &Expedition) -> Result<(), String> {
        let (text, may_write) = (expedition.save(), !self.untouchable.contains(key));
        if may_write && self.write(key, &text) {
            self.unsaved.remove(key);
            return Ok(());
        }
        let is_first_failure = self.unsaved.insert(key.to_owned(), text).is_none();
        match is_first_failure && may_write && self.storage.is_some() {
            true => Err(format!(
                "Your progress could not be saved: this browser's storage is full or blocked. {UNTIL_CLOSED}"
            )),
            false => Ok(()),
        }
    }

    fn write(&mut self, key: &str, text: &str) -> bool {
        self.storage.as_mut().is_some_and(|storage| storage.write(key, text).is_ok())
    }

    /// A key for a copy of a damaged save, which no earlier copy is under.
    fn spare_key(&self, key: &str) -> String {
        let is_taken = |spare: &String| {
            self.storage.as_ref().is_some_and(|storage| matches!(storage.read(spare), Ok(Some(_))))
        };
        (1..)
            .map(|number| format!("{key}.damaged-{number}"))
            .find(|spare| !is_taken(spare))
            .unwrap_or_default()
    }
}
