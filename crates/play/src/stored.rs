//! What all that is kept in a visitor's storage has in common: it is JSON with a `format`, and it can be
//! carried to another browser in one file.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub use crate::expedition::SaveError;

/// More than a browser's whole storage holds.
const LONGEST: usize = 16 << 20;

/// The fields that any save can be asked for.
#[derive(Deserialize)]
struct Header {
    format: u64,
    #[serde(default)]
    saved_at: u64,
}

pub fn damaged(cause: impl ToString) -> SaveError {
    SaveError::Damaged { cause: cause.to_string().chars().take(160).collect() }
}

pub(crate) fn require(holds: bool, fault: &'static str) -> Result<(), &'static str> {
    if holds { Ok(()) } else { Err(fault) }
}

/// A key of fixed length for the game that `name` stands for.
pub(crate) fn key(prefix: &str, name: &str) -> String {
    format!("{prefix}{:016x}", seedscope_core::Seed::default().streams().stage(name).bits())
}

/// Reads a save whose only format is 1.
pub(crate) fn read<T: Serialize + DeserializeOwned>(text: &str) -> Result<T, SaveError> {
    if text.len() > LONGEST {
        return Err(damaged(format!("it is larger than the limit of {} MiB", LONGEST >> 20)));
    }
    let text = text.trim_start_matches('\u{feff}');
    match serde_json::from_str::<Header>(text).map_err(damaged)?.format {
        0 => Err(damaged("there is no format 0")),
        1 => {
            let save = serde_json::from_str(text).map_err(damaged)?;
            // A number beyond `f32` is read as infinity, which JSON cannot hold.
            serde_json::from_str::<T>(&write(&save)).map_err(|_| damaged("a number in it is too large"))?;
            Ok(save)
        }
        format => Err(SaveError::Newer { format }),
    }
}

pub(crate) fn write(save: &impl Serialize) -> String {
    serde_json::to_string(save).expect("a save has only text keys, so it always serialises")
}

/// When a save was written, in seconds since 1970, or 0 if it does not say.
pub fn saved_at(text: &str) -> u64 {
    serde_json::from_str::<Header>(text).map_or(0, |header| header.saved_at)
}

/// Every save and score, each as its key and its text. The texts are not looked into, so damaged and
/// newer ones travel too.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavesFile {
    format: u64,
    pub seedscope_saves: BTreeMap<String, String>,
}

impl SavesFile {
    /// Every key begins so.
    pub const PREFIX: &str = "seedscope.";

    pub fn new(seedscope_saves: BTreeMap<String, String>) -> Self {
        Self { format: 1, seedscope_saves }
    }

    /// Whether `file` is meant to be one, even if it is damaged.
    pub fn is_one(file: &[u8]) -> bool {
        seedscope_core::import::text(&file[..file.len().min(200)]).contains("\"seedscope_saves\"")
    }

    pub fn read(file: &[u8]) -> Result<Self, SaveError> {
        let saves: Self = read(&seedscope_core::import::text(file))?;
        match saves.seedscope_saves.keys().find(|key| !key.starts_with(Self::PREFIX)) {
            Some(key) => Err(damaged(format!("{key:?} is no key of Seedscope's"))),
            None => Ok(saves),
        }
    }

    pub fn write(&self) -> String {
        write(self)
    }
}
