//! The seeds of the day, which are the same for everybody: `daily-2026-10-31`.

const PREFIX: &str = "daily-";
const DATE: &str = "0000-00-00";

/// The seed of a `day` such as "2026-10-31".
pub fn seed_of(day: &str) -> String {
    format!("{PREFIX}{day}")
}

/// The day that `seed` is for, if it is for one.
pub fn day_of(seed: &str) -> Option<&str> {
    let day = seed.strip_prefix(PREFIX)?;
    let shape = day.chars().map(|letter| if letter.is_ascii_digit() { '0' } else { letter });
    shape.eq(DATE.chars()).then_some(day)
}
