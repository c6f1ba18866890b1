//! A saved run of Fluky: what is read can be played on, and saved and read again.
#![no_main]

use seedscope_play::fluky::{Bot, Game};
use seedscope_play::internal::fluky::SavedRun;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(saved) = SavedRun::read(text) else { return };
    assert!(SavedRun::read(&saved.write()).is_ok());
    let SavedRun { run, progress: Some(progress), .. } = saved else { return };
    let Some(Ok(level)) = (run.level.cost() < 2.0).then(|| run.level.generate()) else { return };
    let game = level.tile_map().and_then(|map| Game::new(map, run.level.seed(), run.depth, run.kit));
    if let Some(Ok(mut game)) = game.map(|game| progress.resume(game)) {
        let mut bot = Bot::careful();
        for _ in 0..60 {
            game.tick(bot.decide(&game));
        }
    }
});
