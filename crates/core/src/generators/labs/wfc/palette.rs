//! The colour and the name of each character.

use crate::Error;
use crate::content::Swatch;

const NAMED: [(char, &str, u32); 16] = [
    ('#', "Wall", 0x2f3454),
    ('.', "Floor", 0xd9c39a),
    ('=', "Deep sea", 0x1f4f94),
    ('~', "Water", 0x3d94d6),
    (':', "Sand", 0xf0dc9c),
    ('g', "Grass", 0x78b85a),
    ('T', "Forest", 0x2f7444),
    ('^', "Rock", 0x8b8799),
    ('*', "Snow", 0xf3f5fa),
    ('R', "Roof", 0xd0573f),
    ('%', "Soil", 0x7a5236),
    ('s', "Sky", 0xa9dcf5),
    ('o', "Pink", 0xff6fa5),
    ('y', "Yellow", 0xffce4f),
    ('p', "Teal", 0x35c4b2),
    ('x', "Night", 0x171c33),
];

const SPACE_COLOUR: u32 = 0x20263f;
const MOST_ENTRIES: usize = 256;

pub(super) fn named_symbols() -> impl Iterator<Item = char> {
    NAMED.into_iter().map(|(symbol, ..)| symbol)
}

/// Its usual name while it has its usual colour, and else just its character.
pub(super) fn name(swatch: &Swatch) -> String {
    let usual = NAMED
        .into_iter()
        .find(|(symbol, _, colour)| *symbol == swatch.symbol && rgb(*colour) == swatch.colour);
    match usual {
        Some((_, name, _)) => name.to_owned(),
        None => format!("“{}”", swatch.symbol),
    }
}

/// The `index`th character of a sample, in the colour that `chosen` or its name gives it.
pub(super) fn swatch(symbol: char, index: usize, chosen: &[(char, u32)]) -> Swatch {
    let named = NAMED.into_iter().map(|(symbol, _, colour)| (symbol, colour));
    let mut known = chosen.iter().copied().chain(named).chain([(' ', SPACE_COLOUR)]);
    let colour = match known.find(|(own, _)| *own == symbol) {
        Some((_, colour)) => rgb(colour),
        None => invented(index),
    };
    Swatch { symbol, colour, in_sample: 0 }
}

/// Each channel takes strides of its own round a prime number of levels, so that no two colours come out alike.
fn invented(index: usize) -> [u8; 3] {
    const DARKEST: usize = 50;
    const LEVELS: usize = 199;
    let channel = |first: usize, stride: usize| (DARKEST + (first + index * stride) % LEVELS) as u8;
    [channel(150, 83), channel(30, 131), channel(100, 47)]
}

fn rgb(colour: u32) -> [u8; 3] {
    let [_, red, green, blue] = colour.to_be_bytes();
    [red, green, blue]
}

/// Reads lines of a character, a space and six hex digits. The character may be a space itself.
pub(super) fn read(text: &str) -> Result<Vec<(char, u32)>, Error> {
    let mut colours: Vec<(char, u32)> = Vec::new();
    for (line, written) in (1..).zip(text.lines()).filter(|(_, written)| !written.trim().is_empty()) {
        let fault = |cause: &str| Error::BadText { key: "colours", line, column: 1, cause: cause.to_owned() };
        let (symbol, colour) = entry(written)
            .ok_or_else(|| fault("expected a character, a space and six hex digits: “# 2b2f4a”"))?;
        if colours.iter().any(|(known, _)| *known == symbol) {
            return Err(fault("this character has a colour already"));
        }
        if colours.len() == MOST_ENTRIES {
            return Err(fault(&format!("there can be at most {MOST_ENTRIES} colours")));
        }
        colours.push((symbol, colour));
    }
    Ok(colours)
}

fn entry(line: &str) -> Option<(char, u32)> {
    let (before, digits) = line.trim_end().rsplit_once([' ', '\t'])?;
    let digits = digits.strip_prefix('#').unwrap_or(digits);
    let is_colour = digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    let symbol =
        if before.trim().is_empty() { before.chars().next()? } else { before.trim().parse().ok()? };
    Some((symbol, u32::from_str_radix(digits, 16).ok().filter(|_| is_colour)?))
}
