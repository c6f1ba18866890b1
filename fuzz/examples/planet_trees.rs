//! The rules of a planet's trees.
#![no_main]

const WOOD: &str = "v=3&g=planet&stars=100&landform=hills&climate=verdant&width=96&height=64&trees=1&sites=1";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| seedscope_fuzz::feed(WOOD, "tree_rules", bytes));
