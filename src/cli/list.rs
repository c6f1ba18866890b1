//! `seedscope list`: the generators and their parameters.

use std::io::{self, Write};

use seedscope_core::generators;
use seedscope_core::params::{Kind, Param};

use super::Failure;

pub(super) fn run(json: bool) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    if json {
        serde_json::to_writer_pretty(&mut out, generators()).map_err(io::Error::from)?;
        return Ok(writeln!(out)?);
    }
    for generator in generators() {
        writeln!(out, "{}: {}", generator.id, generator.summary)?;
        if let Some(parent) = generator.parent {
            writeln!(out, "  (also takes the parameters of {})", parent.id)?;
        }
        for param in generator.own_params() {
            let default = shortened(param.format(&param.default));
            let setting = format!("{}={default}", param.key);
            write!(out, "  {setting:<26} {}  [{}]", param.help, accepted(param))?;
            let newest = param.default_in(generator.version());
            if newest != param.default {
                write!(out, "  ({} in v={})", shortened(param.format(&newest)), generator.version())?;
            }
            writeln!(out)?;
        }
        writeln!(out)?;
    }
    Ok(())
}

fn shortened(value: String) -> String {
    if value.len() > 16 || value.contains('\n') { "…".to_owned() } else { value }
}

fn accepted(param: &Param) -> String {
    match param.kind {
        Kind::Number(range) => {
            format!("{} to {} {}", range.number(range.min), range.number(range.max), param.unit)
                .trim()
                .to_owned()
        }
        Kind::Switch => "true, false".to_owned(),
        Kind::Choice(all) => all.iter().map(|choice| choice.key).collect::<Vec<_>>().join(", "),
        other => other.name().to_owned(),
    }
}
