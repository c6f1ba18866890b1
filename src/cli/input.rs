//! Where a command's input comes from: files, folders, or standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use seedscope_core::internal::collections::{self, is_hidden, natural_order};
use walkdir::{DirEntry, WalkDir};

use super::Failure;
use crate::intake::MOST_BYTES;

/// What to call `path` in a message.
pub(super) fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

/// The file at `path`, or standard input if that is `-`. An endless one cannot fill the memory.
pub(super) fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    bytes_of(path).map_err(Failure::BadInput)
}

fn bytes_of(path: &Path) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let mut take = |source: &mut dyn Read| source.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes);
    let length = match path == Path::new("-") {
        true => take(&mut io::stdin()),
        false => File::open(path).and_then(|mut file| take(&mut file)),
    };
    match length {
        Err(error) => Err(format!("cannot read {}: {error}", name(path))),
        Ok(length) if length > MOST_BYTES => {
            Err(format!("{} is larger than the limit of {} MiB", name(path), MOST_BYTES >> 20))
        }
        Ok(_) => Ok(bytes),
    }
}

/// Hands `take` each of `paths` that is a file, and all the files in each that is a folder. Only one is
/// in memory at a time, and one that cannot be read stops no other.
pub(super) fn each_file(
    paths: &[PathBuf],
    mut take: impl FnMut(collections::File) -> Result<(), String>,
) -> Result<(), Failure> {
    for path in paths {
        if !path.is_dir() {
            take((name(path), bytes_of(path))).map_err(Failure::BadInput)?;
            continue;
        }
        let own_name = |entry: &DirEntry| entry.file_name().to_string_lossy().into_owned();
        let walk =
            WalkDir::new(path).follow_links(true).sort_by_key(move |entry| natural_order(&own_name(entry)));
        for entry in walk.into_iter().filter_entry(|entry| entry.depth() == 0 || !is_hidden(&own_name(entry)))
        {
            let file = match entry {
                Ok(entry) if entry.file_type().is_file() => (name(entry.path()), bytes_of(entry.path())),
                // Reading a pipe could wait for ever.
                Ok(_) => continue,
                Err(error) => (name(error.path().unwrap_or(path)), Err(error.to_string())),
            };
            take(file).map_err(Failure::BadInput)?;
        }
    }
    Ok(())
}
