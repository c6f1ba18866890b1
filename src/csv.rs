//! Other people's text as a cell of CSV.

/// A spreadsheet takes a cell that begins with one of these for a formula.
const SIGNS_OF_A_FORMULA: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];

/// `text`, in quotes only if it needs them.
pub fn cell(text: &str) -> String {
    let is_plain = !text.contains([',', ';', '"', '\t', '\r', '\n']) && !text.starts_with(SIGNS_OF_A_FORMULA);
    if is_plain { text.to_owned() } else { quoted(text) }
}

/// `text` in quotes, and after an apostrophe if it could pass for a formula.
pub fn quoted(text: &str) -> String {
    let guard = if text.starts_with(SIGNS_OF_A_FORMULA) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}
