//! `seedscope check`: the solver's verdict on one level, or on each of many.

use std::io::{self, Write};
use std::path::PathBuf;

use seedscope_core::internal::collections::{self, Collection};
use seedscope_core::level::{self, Report};
use serde::Serialize;

use super::{Failure, input, levels, output};
use crate::intake;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Level text, a folder or ZIP of levels, or JSON lines of them; - is standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Make a level of each map that has only wall and floor, and judge that
    #[arg(long)]
    furnish: bool,
}

/// The line for one level of many.
#[derive(Serialize)]
struct Line<'a> {
    file: &'a str,
    #[serde(flatten)]
    report: Option<Report>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let collection = match &arguments.paths[..] {
        [path] if !path.is_dir() => {
            let (name, bytes) = (input::name(path), input::read(path)?);
            if !Collection::is_one(&name, &bytes) {
                return check_one(
                    &intake::text(&name, &bytes).map_err(Failure::BadInput)?,
                    arguments.furnish,
                );
            }
            let mut collection = Collection::default();
            collection.add((name, Ok(bytes))).map_err(Failure::BadInput)?;
            collection
        }
        paths => levels::gather(paths)?,
    };
    let typed = levels::typed(arguments.furnish)?;
    output::write(None, |out| {
        let survey = levels::survey(
            &collection,
            &typed,
            |level| level.report,
            |file, report| {
                write_line(out, &Line { file, error: report.as_ref().err().cloned(), report: report.ok() })
            },
        )?;
        out.flush()?;
        levels::print_summary(&survey);
        Ok(())
    })
}

fn check_one(text: &str, furnishes: bool) -> Result<(), Failure> {
    let report = if furnishes && collections::is_bare(text) {
        levels::typed(true)?.with("level", text)?.generate()?.tile_map().map(level::check)
    } else {
        Some(level::check(&level::parse(text)?))
    };
    output::write(None, |out| write_line(out, &report))
}

fn write_line(out: &mut dyn Write, line: &impl Serialize) -> Result<(), Failure> {
    serde_json::to_writer(&mut *out, line).map_err(io::Error::from)?;
    Ok(writeln!(out)?)
}
