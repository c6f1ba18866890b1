//! Fluky's music, generated for each level. The act sets the scale, the pace and the voice; the seed
//! picks four chords and a tune that walks over them.

use seedscope_core::content::Act;
use seedscope_core::{Seed, Stream};

use crate::app::shared::{Bar, Note, Wave};

const BEATS: usize = 8;
const CHORDS: usize = 4;

struct Style {
    /// The lowest note, in hertz, and the semitones above it that may be played.
    root: f32,
    scale: [i32; 7],
    beat_seconds: f64,
    voice: Wave,
    /// The chance that the tune has a note on a beat.
    density: f64,
}

/// By act: natural minor, Dorian, Lydian and Phrygian.
const STYLES: [Style; 4] = [
    Style {
        root: 110.0,
        scale: [0, 2, 3, 5, 7, 8, 10],
        beat_seconds: 0.3,
        voice: Wave::Triangle,
        density: 0.55,
    },
    Style { root: 98.0, scale: [0, 2, 3, 5, 7, 9, 10], beat_seconds: 0.38, voice: Wave::Sine, density: 0.45 },
    Style {
        root: 130.8,
        scale: [0, 2, 4, 6, 7, 9, 11],
        beat_seconds: 0.26,
        voice: Wave::Sine,
        density: 0.75,
    },
    Style {
        root: 82.4,
        scale: [0, 1, 3, 5, 7, 8, 10],
        beat_seconds: 0.22,
        voice: Wave::Square,
        density: 0.6,
    },
];

/// For each beat of a bar, how many steps of the scale the tune is above the chord, if it sounds.
type Phrase = [Option<i32>; BEATS];

pub struct Music {
    style: &'static Style,
    /// The step of the scale that each chord stands on.
    chords: [i32; CHORDS],
    theme: Phrase,
    random: Stream,
    bars_played: usize,
    until_next_bar: f64,
}

impl Music {
    pub fn new(act: Option<Act>, seed: &Seed) -> Self {
        let style = &STYLES[act.map_or(0, |act| act as usize)];
        let mut random = seed.streams().stage("music");
        // From home, by two others, to one that leads home again.
        let choices: [&[i32]; CHORDS] = [&[0], &[2, 3, 5], &[-2, 1, 3], &[-1, 4]];
        let chords = choices.map(|steps| steps[random.index(steps.len())]);
        let theme = phrase(style, &mut random);
        Self { style, chords, theme, random, bars_played: 0, until_next_bar: 0.0 }
    }

    /// The next bar, when it is due. A boss makes it faster and gives it a pounding bass.
    pub fn advance(&mut self, seconds: f32, has_boss: bool) -> Option<Bar> {
        self.until_next_bar -= f64::from(seconds);
        if self.until_next_bar > 0.0 {
            return None;
        }
        let beat = self.style.beat_seconds * if has_boss { 0.72 } else { 1.0 };
        let chord = self.chords[self.bars_played % CHORDS];
        // Every other bar is the theme, so that there is something to remember.
        let tune = if self.bars_played.is_multiple_of(2) {
            self.theme
        } else {
            phrase(self.style, &mut self.random)
        };
        let note = |wave, step: i32, on: usize, beats: f64, volume| {
            let semitones = self.style.scale[step.rem_euclid(7) as usize] + 12 * step.div_euclid(7);
            let hertz = self.style.root * (semitones as f32 / 12.0).exp2();
            Note { wave, hertz, delay: on as f64 * beat, seconds: beats * beat, volume }
        };
        let bass_every = if has_boss { 1 } else { 4 };
        let mut notes: Vec<Note> = (0..BEATS)
            .step_by(bass_every)
            .map(|on| note(Wave::Triangle, chord, on, 1.3 * bass_every as f64, 0.05))
            .collect();
        notes.extend([2, 4].map(|above| note(Wave::Sine, chord + 7 + above, 0, 10.0, 0.014)));
        // The tune rests for one round of the chords in three.
        if has_boss || self.bars_played / CHORDS % 3 != 2 {
            let volume = if self.style.voice == Wave::Square { 0.011 } else { 0.03 };
            for (on, step) in tune.into_iter().enumerate() {
                notes.extend(step.map(|step| note(self.style.voice, chord + 14 + step, on, 2.5, volume)));
            }
        }
        self.bars_played += 1;
        self.until_next_bar += beat * BEATS as f64;
        Some(Bar { notes, seconds: beat * BEATS as f64 })
    }
}

/// A random walk along the scale, which lands on a note of the chord at the two strong beats.
fn phrase(style: &Style, random: &mut Stream) -> Phrase {
    let mut step = 0;
    std::array::from_fn(|beat| {
        if beat.is_multiple_of(4) {
            step = 2 * random.between(0, 2);
            return Some(step);
        }
        step += random.between(-1, 1);
        random.chance(style.density).then_some(step)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn first_bar(act: Act, seed: &str, has_boss: bool) -> Bar {
        Music::new(Some(act), &Seed::new(seed).unwrap()).advance(0.1, has_boss).unwrap()
    }

    #[test]
    fn every_note_is_in_the_scale_of_its_act() {
        for (act, style) in Act::ALL.into_iter().zip(&STYLES) {
            let mut music = Music::new(Some(act), &Seed::default());
            let notes: Vec<Note> =
                (0..600).filter_map(|_| music.advance(0.1, false)).flat_map(|bar| bar.notes).collect();
            assert!(notes.len() > 100);
            for note in notes {
                let semitones = (12.0 * (note.hertz / style.root).log2()).round() as i32;
                assert!(style.scale.contains(&semitones.rem_euclid(12)));
            }
        }
    }

    #[test]
    fn the_seed_picks_the_tune_and_a_boss_hurries_it() {
        let calm = first_bar(Act::Grotto, "a", false);
        assert_eq!(calm, first_bar(Act::Grotto, "a", false));
        assert_ne!(calm, first_bar(Act::Grotto, "b", false));
        assert!(first_bar(Act::Grotto, "a", true).seconds < calm.seconds);
    }
}
