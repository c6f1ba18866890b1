//! Two saves of one game, as when a file brings one from another browser. One is in use under the game's key,
//! and the other is a copy under that key and `.replaced-1`. The list shows both.

use seedscope_play::internal::fluky::Scores;
use seedscope_play::internal::stored;

use crate::app::fluky;
use crate::app::shared::Saves;

/// The key in use, if `key` is that of a copy.
pub fn original_of(key: &str) -> Option<&str> {
    let (original, ending) = key.rsplit_once('.')?;
    ending.starts_with(Saves::REPLACED).then_some(original)
}

pub fn is_copy(key: &str) -> bool {
    original_of(key).is_some()
}

/// Puts the copy under `key` in use, and makes a copy of the save that was.
pub fn swap(saves: &mut Saves, key: &str) {
    let (Some(original), Some(copy)) = (original_of(key), saves.read(key)) else { return };
    match saves.read(original) {
        Some(in_use) => saves.put(key, &in_use),
        None => saves.remove(key),
    }
    saves.put(original, &copy);
}

/// Adds a save from a file. Where the browser has that game too, the later one is put in use. Scores are
/// merged. Returns false if there is no room for a copy.
pub fn merge(saves: &mut Saves, key: &str, text: &str) -> bool {
    if key == Scores::KEY
        && let Ok(scores) = Scores::read(text)
    {
        fluky::saves::add_scores(saves, scores.0.into_iter().map(|score| score.link));
        return true;
    }
    let original = original_of(key).unwrap_or(key);
    if saves
        .all_beginning(original)
        .any(|(other, own)| own == text && original_of(&other).unwrap_or(&other) == original)
    {
        return true;
    }
    let Some(own) = saves.read(key) else {
        saves.put(key, text);
        return true;
    };
    if is_copy(key) {
        return saves.keep_copy(original, Saves::REPLACED, text).is_some();
    }
    // Of two that bear no time, the longer has got further.
    let age = |text: &str| (stored::saved_at(text), text.len());
    let (earlier, later) = if age(text) > age(&own) { (own.as_str(), text) } else { (text, own.as_str()) };
    let has_room = saves.keep_copy(key, Saves::REPLACED, earlier).is_some();
    if has_room {
        saves.put(key, later);
    }
    has_room
}
