//! `seedscope check`: the solver's verdict on level text.

use std::io;
use std::path::Path;

use seedscope_core::level;

use super::{Failure, input, output};
use crate::intake;

pub(super) fn run(path: &Path) -> Result<(), Failure> {
    let text = intake::text(&input::name(path), &input::read(path)?).map_err(Failure::BadInput)?;
    let report = level::check(&level::parse(&text)?);
    output::write(None, |out| {
        serde_json::to_writer(&mut *out, &report).map_err(io::Error::from)?;
        Ok(writeln!(out)?)
    })
}
