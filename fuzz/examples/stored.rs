//! The best runs, a game that waits and the file of all saves: what is read is written and read back the same.
#![no_main]

use seedscope_play::internal::fluky::Scores;
use seedscope_play::internal::stored::{PausedGame, SavesFile};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    if let Ok(saves) = SavesFile::read(file) {
        assert_eq!(SavesFile::read(saves.write().as_bytes()), Ok(saves));
    }
    if let Ok(game) = PausedGame::read(&String::from_utf8_lossy(file)) {
        assert_eq!(PausedGame::read(&game.write()), Ok(game));
    }
    if let Ok(scores) = Scores::read(&String::from_utf8_lossy(file)) {
        assert_eq!(Scores::read(&scores.write()), Ok(scores));
    }
});
