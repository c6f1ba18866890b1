//! Joins [`crate::jobs`] to the pool of background workers in `www/workers.js`.

use wasm_bindgen::prelude::*;

use crate::jobs::{self, Failure, WorkerPool};
use crate::web::inbox::post;

#[wasm_bindgen(js_namespace = seedscopeBoot)]
extern "C" {
    fn submit(number: u32, job: &str, script_order: &str);
    fn cancel(number: u32);
}

pub fn connect() {
    jobs::WORKER_POOL.set(Some(WorkerPool { submit, cancel }));
}

/// Runs in a worker.
#[wasm_bindgen]
pub fn work(job: &str, script_output: &str) -> Result<Vec<u8>, String> {
    super::lettering::connect();
    jobs::work(job, script_output).map_err(|failure| failure.write())
}

/// Runs on the page when a worker has answered.
#[wasm_bindgen]
pub fn deliver(number: u32, bytes: Vec<u8>, failure: Option<String>) {
    jobs::deliver(number, failure.map_or(Ok(bytes), |text| Err(Failure::read(&text))));
    post(|_| {});
}
