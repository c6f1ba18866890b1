//! Where a command's input comes from: a file, or standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::Failure;
use crate::intake::MOST_BYTES;

/// What to call `path` in a message.
pub(super) fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

/// The file at `path`, or standard input if that is `-`. An endless one cannot fill the memory.
pub(super) fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    let mut take = |source: &mut dyn Read| source.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes);
    let length = match path == Path::new("-") {
        true => take(&mut io::stdin()),
        false => File::open(path).and_then(|mut file| take(&mut file)),
    };
    match length {
        Err(error) => Err(Failure::BadInput(format!("cannot read {}: {error}", name(path)))),
        Ok(length) if length > MOST_BYTES => Err(Failure::BadInput(format!(
            "{} is larger than the limit of {} MiB",
            name(path),
            MOST_BYTES >> 20
        ))),
        Ok(_) => Ok(bytes),
    }
}
