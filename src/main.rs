//! Seedscope: in a browser this is the page, and natively it is the command line.

mod cli;

fn main() -> std::process::ExitCode {
    cli::run()
}
