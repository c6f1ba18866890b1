//! Where a command's output goes. A file is replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::Failure;

/// Lets `produce` write to `path`, or to standard output if there is none or it is `-`.
pub(super) fn write(
    path: Option<&Path>,
    produce: impl FnOnce(&mut dyn Write) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let Some(path) = path.filter(|path| *path != Path::new("-")) else {
        return buffered(io::stdout().lock(), produce);
    };
    replace_file(path, produce).map_err(|failure| match failure {
        Failure::Output(error) => Failure::BadInput(format!("cannot write {}: {error}", path.display())),
        other => other,
    })
}

fn replace_file(
    path: &Path,
    produce: impl FnOnce(&mut dyn Write) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let existing = fs::metadata(path).ok();
    // A device or a pipe is written to; renaming a file over it would destroy it.
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return buffered(File::create(path)?, produce);
    }
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = target.parent().unwrap_or(&target);
    fs::metadata(folder)?;
    // Unlike the default, `create_new` gives the draft an ordinary file's permissions.
    let mut draft =
        tempfile::Builder::new().prefix(".seedscope-").make_in(folder, |path| File::create_new(path))?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    buffered(&mut draft, produce)?;
    draft.persist(&target).map_err(|failed| failed.error)?;
    Ok(())
}

fn buffered(
    out: impl Write,
    produce: impl FnOnce(&mut dyn Write) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let mut out = BufWriter::new(out);
    produce(&mut out)?;
    Ok(out.flush()?)
}
