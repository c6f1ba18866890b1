//! Versions: whose defaults a recipe starts from.
//!
//! A link leaves out what is at its default, so a changed default would change people's worlds.
//! Instead a parameter may have a default for each version, and a recipe keeps the version that it
//! was made in. Nothing else depends on the version: generators and games see only the values.

use crate::Error;
use crate::basics::error::excerpt;

/// The version of whatever does not name one, for good.
pub(crate) const FIRST: u32 = 1;
/// The version that `latest` stands for.
pub(crate) const NEWEST: u32 = 3;
/// Its key in links, in `--set` and in `Recipe::with`.
pub(crate) const KEY: &str = "v";

/// Reads a version's number, or `latest`.
pub(crate) fn parse(text: &str) -> Result<u32, Error> {
    let text = text.trim();
    if text.eq_ignore_ascii_case("latest") {
        return Ok(NEWEST);
    }
    match text.parse::<u64>() {
        Ok(number) if number > u64::from(NEWEST) => {
            Err(Error::NewerLink { given: excerpt(text), newest: NEWEST })
        }
        Ok(number) if number >= u64::from(FIRST) => Ok(number as u32),
        _ => Err(Error::BadValue {
            key: KEY,
            given: excerpt(text),
            expected: format!("a link version from {FIRST} to {NEWEST}, or latest"),
        }),
    }
}
