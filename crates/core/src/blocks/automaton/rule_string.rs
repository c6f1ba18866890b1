//! Rules as the Life community writes them. `B36/S23`: a cell is born with 3 or 6 living neighbours, and
//! survives with 2 or 3.

use super::{MOST_NEIGHBOURS, Neighbourhood, Rule};

const MOST_SIDES: u32 = 4;

impl Rule {
    /// Also reads `S23/B36`, `b36s23` and the older `23/36`. A `V` at the end counts only the four sides.
    pub fn from_string(text: &str) -> Result<Self, String> {
        let text: String = text.split_whitespace().collect::<String>().to_uppercase();
        let (text, neighbourhood) = match text.strip_suffix('V') {
            Some(text) => (text, Neighbourhood::VonNeumann),
            None => (text.as_str(), Neighbourhood::Moore),
        };
        let most = if neighbourhood == Neighbourhood::Moore { MOST_NEIGHBOURS } else { MOST_SIDES };
        if text.matches('/').count() > 1 || text.ends_with('H') {
            return Err("rules with more than two states, or for hexagons, cannot be run here".to_owned());
        }
        let lettered = |first: char, second: char| {
            text.strip_prefix(first)?.split_once(second).map(|(a, b)| (a.trim_end_matches('/'), b))
        };
        let swapped =
            lettered('S', 'B').or_else(|| text.split_once('/')).map(|(survives, born)| (born, survives));
        let (born, survives) = lettered('B', 'S').or(swapped).ok_or("a rule is written like B36/S23")?;
        let counts = |digits: &str| {
            let mut counts = 0_u16;
            for digit in digits.chars() {
                let Some(count) = digit.to_digit(10).filter(|count| *count <= most) else {
                    return Err(format!(
                        "{digit:?} is no count of neighbours from 0 to {most}, as in B36/S23"
                    ));
                };
                counts |= 1 << count;
            }
            Ok(counts)
        };
        Ok(Self { counts: Some([counts(born)?, counts(survives)?]), ..Self::new(neighbourhood, 0, 0) })
    }
}
