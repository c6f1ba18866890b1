//! The tests that look at Seedscope from outside. They are one binary, because each binary is linked anew.

mod architecture;
mod cli;
