//! Levels in the formats of other tools. None is read, but each is named, since an error about its
//! rows would mislead.

use crate::basics::text::{DAMAGED, is_filler};

/// Why `text`, which is no level of ours, is not.
pub(super) fn explain(text: &str) -> Option<String> {
    let lines: Vec<&str> = text.lines().map(str::trim).filter(|line| !is_filler(line)).collect();
    let first = lines.first()?.to_lowercase();
    const SHORTEST_KEYWORD: usize = 4;
    let is_keyword = |word: &str| word.len() >= SHORTEST_KEYWORD && word.chars().all(char::is_alphabetic);
    let is_header = first.split_once([' ', ':', '=']).is_some_and(|(word, _)| is_keyword(word));
    let is_numbers = |line: &&str| {
        line.contains(|c: char| c.is_ascii_digit())
            && line.chars().all(|c| c.is_ascii_digit() || " ,;\t-".contains(c))
    };
    let what = match first.chars().next()? {
        _ if text.contains(char::REPLACEMENT_CHARACTER) => return Some(DAMAGED.to_owned()),
        _ if first.starts_with("type ") => "a Moving AI map, with its header of type, height and width",
        '<' => "XML, such as a Tiled map",
        '{' | '[' => "JSON, such as a Tiled or LDtk map",
        _ if lines.iter().all(is_numbers) => "a table of tile numbers, such as Tiled's CSV",
        _ if is_header && lines.len() > 1 => "a map with a header or a title",
        _ if text.contains('@') && text.contains('$') && !text.contains('S') => "a Sokoban level",
        _ => return None,
    };
    Some(format!(
        "this is {what}; a level here has only its tiles, with # for wall, . for floor, S for the start and G for the goal"
    ))
}
