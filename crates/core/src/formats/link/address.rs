//! Finding a link's fields in whatever a chat program, a mail client or a person made of it.
//!
//! A written link has only letters, digits and `#&=+%.*_-`, and ends in none of `.*_-`. Every repair
//! here begins at something else, so none can change what a written link means.

use super::View;

pub(super) type Fields = Vec<(String, String)>;

/// What web pages and Markdown turn a character into, and the character.
const ESCAPES: [(&str, &str); 4] = [("&#38;", "&"), ("&#x26;", "&"), ("\\&", "&"), ("\\_", "_")];
/// What may stand before a link or after it and belongs to the sentence.
const PUNCTUATION: &str = ".,;:!?…。、，！？\"'“”‘’«»<>*`\u{feff}\u{200b}\u{200e}\u{200f}";
const BRACKETS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('{', '}'), ('（', '）')];
/// How the keys begin that sites add to the addresses that pass through them.
const TRACKERS: [&str; 10] = ["utm_", "mc_", "pk_", "mtm_", "hsa_", "_", "ref_", "igsh", "mkt_tok", "trk"];

/// The keys and values in a fragment, in a query, or in a whole address that has either.
pub(super) fn fields(text: &str) -> Fields {
    let text = ESCAPES.iter().fold(text.to_owned(), |text, (escape, plain)| text.replace(escape, plain));
    let before_any_value = text.split('=').next().unwrap_or_default();
    let (address, fragment) = match text.split_once('#') {
        Some(parts) => parts,
        None if before_any_value.contains(['/', '?']) => (text.as_str(), ""),
        None => ("", text.as_str()),
    };
    let fragment = pairs(fragment);
    let query = address.split_once('?').map(|(_, query)| pairs(query));
    // A query may be meant for the server, so it counts only if it is plainly a link.
    query.filter(|query| is_ours(query) && !is_ours(&fragment)).unwrap_or(fragment)
}

pub(super) fn is_ours(fields: &Fields) -> bool {
    fields.iter().any(|(key, _)| key == "g" || key == "seed" || View::KEYS.contains(&key.as_str()))
}

fn is_tracker(key: &str) -> bool {
    // A click's id is one word, like `fbclid`. A student's slider may be `my_euclid`.
    (key.ends_with("clid") && !key.contains('_'))
        || key == "ref"
        || key == "si"
        || TRACKERS.iter().any(|start| key.starts_with(start))
}

fn pairs(text: &str) -> Fields {
    // A browser adds this to point at words on the page.
    let text = without_punctuation(text.split(":~:").next().unwrap_or_default());
    let fields = text.split('&').map(|field| without_tracker(field.trim_start_matches("amp;")));
    let pairs = fields.flat_map(|field| form_urlencoded::parse(field.as_bytes()).into_owned());
    pairs.filter(|(key, _)| !is_tracker(key)).collect()
}

/// Some sites add their `?utm_source=…` to the very end, whatever stands there.
fn without_tracker(field: &str) -> &str {
    let is_tracking = |query: &str| query.split_once('=').is_some_and(|(key, _)| is_tracker(key));
    field.rsplit_once('?').filter(|(_, query)| is_tracking(query)).map_or(field, |(field, _)| field)
}

/// A closing bracket stays if the link opened it, as in `rules=X->F[X]`.
fn without_punctuation(text: &str) -> &str {
    let is_mark = |c: char| c.is_whitespace() || PUNCTUATION.contains(c);
    let text = text.trim_start_matches(|c| is_mark(c) || BRACKETS.iter().any(|(open, _)| *open == c));
    let count = |bracket: char| text.matches(bracket).count();
    let mut spare = BRACKETS.map(|(open, close)| (close, count(close).saturating_sub(count(open))));
    text.trim_end_matches(|c| {
        let unopened = spare.iter_mut().find(|(close, left)| *close == c && *left > 0);
        unopened.map(|(_, left)| *left -= 1).is_some() || is_mark(c)
    })
}
