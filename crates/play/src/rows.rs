//! What the tables of perks, moves and upgrades have in common.

/// Turns the numbers in a row's braces into constants, so that they are read as `riposte::DAMAGE_TIMES`.
macro_rules! numbers {
    ($row:ident { $($(#[$doc:meta])* $name:ident: $kind:ty = $value:expr;)* }) => {
        pub(crate) mod $row {
            #[allow(unused_imports, reason = "only some rows name a type of their table's")]
            use super::*;
            $($(#[$doc])* pub const $name: $kind = $value;)*
        }
    };
}

pub(crate) use numbers;
