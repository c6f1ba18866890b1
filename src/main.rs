//! Seedscope: in a browser this is the page, and natively it is the command line.

// Only the page uses all of the app, so it is the wasm build that finds dead code there.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]
mod app;
mod art;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod csv;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
mod export;
mod focus;
mod intake;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
mod jobs;
mod kind;
mod png_sample;
mod view;
#[cfg(target_arch = "wasm32")]
mod web;

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    cli::run()
}

/// wasm-bindgen runs this before WebGL is wired up, so the page begins in `web::start` instead.
#[cfg(target_arch = "wasm32")]
fn main() {}
