//! What the visitor's keyboard has printed on the keys that games use by their place.

/// The characters at [`KeyLabels::PLACES`], where they are known.
#[derive(Clone, Copy, Debug, Default)]
pub struct KeyLabels([Option<char>; 12]);

impl KeyLabels {
    /// The places, by the letters of a US keyboard.
    pub const PLACES: &str = "WASDIJKLQERF";

    pub fn new(label: impl Fn(char) -> Option<char>) -> Self {
        Self(std::array::from_fn(|index| label(char::from(Self::PLACES.as_bytes()[index]))))
    }

    /// `text` with the names of those keys changed to the visitor's own.
    pub fn rename(self, text: &str) -> String {
        let own = |letter: char| Self::PLACES.find(letter).and_then(|index| self.0[index]).unwrap_or(letter);
        let rename_word = |word: &str| match word.trim_end_matches(|letter: char| !letter.is_alphanumeric()) {
            "WASD" | "IJKL" | "Q" | "E" | "R" | "F" => {
                word.chars().flat_map(|letter| own(letter).to_uppercase()).collect()
            }
            _ => word.to_owned(),
        };
        text.split_inclusive(' ').map(rename_word).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_names_of_keys_change() {
        let french = KeyLabels::new(|letter| "WAQ".find(letter).and_then(|index| "zqa".chars().nth(index)));
        assert_eq!(
            french.rename("A Quest: WASD moves. Press Q, or E."),
            "A Quest: ZQSD moves. Press A, or E."
        );
    }
}
