//! The date, for saves and for fresh seeds.

/// In seconds since 1970.
#[cfg(not(test))]
pub fn exactly_now() -> f64 {
    macroquad::miniquad::date::now()
}

/// In a test, each look at the clock takes a second. So no two saves are as old, and each run is like the last.
#[cfg(test)]
pub fn exactly_now() -> f64 {
    thread_local! {
        static TIME: std::cell::Cell<f64> = const { std::cell::Cell::new(2e9) };
    }
    TIME.replace(TIME.get() + 1.0)
}

/// The time of a save.
pub fn now() -> u64 {
    exactly_now() as u64
}
