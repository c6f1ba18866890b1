//! Text from files, in whichever encoding an editor or a shell saved them.

/// What Windows-1252 has at 0x80 to 0x9F. Its other bytes are their own code points.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Decodes UTF-8 or UTF-16, with or without a byte order mark, and anything else as Windows-1252.
/// All line ends become `\n`.
///
/// ```
/// assert_eq!(seedscope_core::import::text(b"\xff\xfeS\0G\0\r\0\n\0"), "SG\n");
/// ```
pub fn text(bytes: &[u8]) -> String {
    let decoded = match bytes {
        // Without a mark, UTF-16 shows in the zero byte of its first character.
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] => utf_16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => utf_16(bytes, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, ..] => String::from_utf8_lossy(bytes).into_owned(),
        _ => str::from_utf8(bytes).map_or_else(|_| bytes.iter().map(windows_1252).collect(), str::to_owned),
    };
    plain_lines(&decoded)
}

/// `text` without a byte order mark, and with `\n` for each line end.
pub(crate) fn plain_lines(text: &str) -> String {
    text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, odd_byte) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().copied().map(unit).chain(odd_byte.iter().map(|_| 0xfffd)).collect();
    String::from_utf16_lossy(&units)
}

fn windows_1252(byte: &u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(index.into()));
    special.unwrap_or(char::from(*byte))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        for written in ["A → é\nb\n", "\u{feff}A → é\r\nb\r"] {
            let wide =
                |bytes: fn(u16) -> [u8; 2]| written.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
            for bytes in [written.as_bytes(), &wide(u16::to_le_bytes), &wide(u16::to_be_bytes)] {
                assert_eq!(text(bytes), "A → é\nb\n");
            }
        }
        assert_eq!(text(b"\x80 \x96 \x9f caf\xe9"), "€ – Ÿ café");
    }

    #[test]
    fn damage_is_marked_and_not_dropped() {
        assert_eq!(text(b"\xff\xfeS\0G"), "S\u{fffd}");
        assert_eq!(text(b"\xef\xbb\xbfS\xff"), "S\u{fffd}");
        assert_eq!(text(b""), "");
    }
}
