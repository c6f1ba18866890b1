//! The generators: one algorithm a file.

pub(crate) mod dungeon;
pub(crate) mod labs;
pub(crate) mod registry;
pub(crate) mod space;

/// "1 cave" or "12 caves", for captions.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
