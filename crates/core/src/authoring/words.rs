//! Text as the fields of lessons and answers hold it.

/// What stands before each line of a paragraph but the first.
pub(super) const NEW_LINE: char = '|';

/// `text` with one space between its words.
pub(super) fn one_line(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control() || c == '\u{feff}');
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// The same for each of its lines.
pub(super) fn paragraph(text: &str) -> String {
    let lines: Vec<String> = text.lines().map(one_line).collect();
    lines.join("\n").trim_matches('\n').to_owned()
}
