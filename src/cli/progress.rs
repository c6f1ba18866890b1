//! Work on every core, under a bar that is drawn on standard error if that is a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use rayon::prelude::*;

use super::Failure;

/// So many are worked on before any is written, which keeps them in order and the memory flat.
const BATCH: usize = 256;

/// Does `work` on each of `count` `items`, and hands each with its result to `take`, in order.
pub(super) fn for_each<Item: Sync, Done: Send>(
    mut items: impl Iterator<Item = Item>,
    (count, noun): (u64, &str),
    work: impl Fn(&Item) -> Done + Sync,
    mut take: impl FnMut(Item, Done) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let bar = ProgressBar::new(count).with_finish(ProgressFinish::AndClear);
    if let Ok(style) =
        ProgressStyle::with_template(&format!("{{bar:40}} {{pos}}/{{len}} {noun}, {{eta}} left"))
    {
        bar.set_style(style);
    }
    loop {
        let batch: Vec<Item> = items.by_ref().take(BATCH).collect();
        if batch.is_empty() {
            return Ok(());
        }
        let results: Vec<Done> = batch.par_iter().map(&work).inspect(|_| bar.inc(1)).collect();
        bar.suspend(|| batch.into_iter().zip(results).try_for_each(|(item, done)| take(item, done)))?;
    }
}
