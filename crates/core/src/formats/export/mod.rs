//! Worlds in the formats that other programs read. Those that need the art, such as PNG, are written
//! by the `seedscope` program.

mod ascii;
mod dot;
mod figure_text;
mod link;
mod svg;
mod tile_text;

pub use ascii::ascii;
pub use dot::{dot, has_graph};
pub use link::link_in;
pub use svg::svg;

/// `text` as it may stand in XML, between tags or between double quotes.
pub fn escape_xml(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            // XML has no way to write these at all.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            _ => escaped.push(letter),
        }
    }
    escaped
}
