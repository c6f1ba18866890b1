//! Small sounds and music, as data. The page synthesises them; the native window is silent.

/// What is waiting to be heard. Whoever can play it takes it.
#[derive(Default)]
pub struct Speaker {
    sounds: Vec<Sound>,
    music: Vec<Bar>,
    pub is_muted: bool,
}

impl Speaker {
    pub fn play(&mut self, sound: impl Into<Option<Sound>>) {
        self.sounds.extend(sound.into());
    }

    pub fn play_music(&mut self, bars: impl IntoIterator<Item = Bar>) {
        self.music.extend(bars);
    }

    pub fn take_sounds(&mut self) -> Vec<Sound> {
        std::mem::take(&mut self.sounds)
    }

    pub fn take_music(&mut self) -> Vec<Bar> {
        std::mem::take(&mut self.music)
    }
}

/// Notes that follow one another, each sliding to `bend` times its pitch as it dies away.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sound {
    pub wave: Wave,
    pub hertz: &'static [f32],
    /// From the start of one note to the start of the next.
    pub seconds: f64,
    pub bend: f32,
    pub volume: f32,
}

/// A stretch of music, which begins where the one before it ended.
#[derive(Clone, Debug, PartialEq)]
pub struct Bar {
    pub notes: Vec<Note>,
    pub seconds: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Note {
    pub wave: Wave,
    pub hertz: f32,
    /// The seconds from the start of its bar, and those in which it dies away.
    pub delay: f64,
    pub seconds: f64,
    pub volume: f32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wave {
    Sine,
    Triangle,
    Square,
    Sawtooth,
}

/// The sounds that several screens make. A game keeps its own in its folder.
impl Sound {
    pub const CRUMBLE: Self = Self::new(Wave::Sawtooth, &[170.0, 120.0, 90.0], 0.045, 0.5, 0.07);
    pub const HURT: Self = Self::new(Wave::Sawtooth, &[260.0], 0.26, 0.25, 0.13);
    pub const COIN: Self = Self::new(Wave::Square, &[1047.0, 1568.0], 0.07, 1.0, 0.04);
    pub const PICKUP: Self = Self::new(Wave::Triangle, &[523.0, 659.0, 880.0], 0.07, 1.0, 0.13);
    pub const UNLOCK: Self = Self::new(Wave::Square, &[196.0, 147.0, 392.0], 0.07, 0.9, 0.06);
    pub const DENIED: Self = Self::new(Wave::Square, &[117.0, 104.0], 0.09, 1.0, 0.05);
    pub const FANFARE: Self =
        Self::new(Wave::Triangle, &[392.0, 494.0, 587.0, 784.0, 988.0], 0.11, 1.0, 0.15);

    pub const fn new(wave: Wave, hertz: &'static [f32], seconds: f64, bend: f32, volume: f32) -> Self {
        Self { wave, hertz, seconds, bend, volume }
    }
}
