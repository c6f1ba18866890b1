//! `seedscope check`: the solver's verdict on level text.

use std::io;
use std::path::Path;

use seedscope_core::level;

use super::{Failure, input, output};

pub(super) fn run(path: &Path) -> Result<(), Failure> {
    let report = level::check(&level::parse(&input::read(path)?)?);
    output::write(None, |out| {
        serde_json::to_writer(&mut *out, &report).map_err(io::Error::from)?;
        Ok(writeln!(out)?)
    })
}
