//! Small sounds and music, synthesised with Web Audio.

use std::cell::RefCell;

use seedscope_core::Mode;
use wasm_bindgen::JsValue;
use web_sys::{AudioContext, AudioContextState, Event, OscillatorType};

use super::dom;
use crate::app::{Note, Speaker, Wave};
use crate::web::inbox::APP;

/// Music is scheduled this many seconds ahead, so that a late frame does not break its beat.
const LEAD: f64 = 0.15;

thread_local! {
    static CONTEXT: RefCell<Option<AudioContext>> = const { RefCell::new(None) };
}

/// Browsers start sound only inside a gesture. iOS also stops it for a call or a locked screen, and
/// calls that state `interrupted`.
pub fn listen() {
    for kind in ["pointerup", "touchend", "mousedown", "keydown"] {
        dom::listen(&dom::window(), kind, |_: Event| {
            if has_been_used()
                && APP.with_borrow(|app| app.mode() == Mode::Play && !app.session.speaker.is_muted)
            {
                let stopped = context().filter(|context| context.state() != AudioContextState::Running);
                if let Some(Ok(resumed)) = stopped.map(|context| context.resume()) {
                    dom::settle(&resumed, |_| {});
                }
            }
        });
    }
}

fn context() -> Option<AudioContext> {
    CONTEXT.with_borrow_mut(|context| {
        *context = context.take().or_else(|| AudioContext::new().ok());
        context.clone()
    })
}

#[derive(Default)]
pub struct Audio {
    /// When the last bar ends, by the context's clock.
    end_of_music: f64,
}

impl Audio {
    pub fn play(&mut self, speaker: &mut Speaker) {
        let mut sounds = speaker.take_sounds();
        let music = speaker.take_music();
        if speaker.is_muted {
            // Closing it silences what has been scheduled.
            CONTEXT.take().map(|context| context.close());
            return;
        }
        // A browser complains of any sound before the visitor's first click or key.
        if (sounds.is_empty() && music.is_empty()) || !has_been_used() {
            return;
        }
        let Some(context) = &context().filter(|context| context.state() == AudioContextState::Running) else {
            return;
        };
        // A sound that cannot be made is not worth a message.
        let now = context.current_time();
        sounds.dedup();
        for sound in sounds {
            for (number, hertz) in (0..).zip(sound.hertz) {
                let delay = f64::from(number) * sound.seconds;
                let seconds = 1.6 * sound.seconds;
                let note = Note { wave: sound.wave, hertz: *hertz, delay, seconds, volume: sound.volume };
                let _ = synthesise(context, note, now, sound.bend);
            }
        }
        for bar in music {
            let is_in_step = (now..now + 3.0 * LEAD).contains(&self.end_of_music);
            let start = if is_in_step { self.end_of_music } else { now + LEAD };
            self.end_of_music = start + bar.seconds;
            for note in bar.notes {
                let _ = synthesise(context, note, start, 1.0);
            }
        }
    }
}

fn has_been_used() -> bool {
    let get = |object: &JsValue, name: &str| js_sys::Reflect::get(object, &name.into());
    let activation = get(&dom::window().navigator(), "userActivation");
    activation
        .and_then(|activation| get(&activation, "hasBeenActive"))
        .map_or(true, |active| active.is_truthy())
}

/// The note slides to `bend` times its pitch as it dies away.
fn synthesise(context: &AudioContext, note: Note, from: f64, bend: f32) -> Result<(), JsValue> {
    let oscillator = context.create_oscillator()?;
    let gain = context.create_gain()?;
    let (start, end) = (from + note.delay, from + note.delay + note.seconds);
    oscillator.set_type(match note.wave {
        Wave::Sine => OscillatorType::Sine,
        Wave::Triangle => OscillatorType::Triangle,
        Wave::Square => OscillatorType::Square,
        Wave::Sawtooth => OscillatorType::Sawtooth,
    });
    oscillator
        .frequency()
        .set_value_at_time(note.hertz, start)?
        .exponential_ramp_to_value_at_time(note.hertz * bend, end)?;
    gain.gain().set_value_at_time(note.volume, start)?.exponential_ramp_to_value_at_time(0.001, end)?;
    oscillator.connect_with_audio_node(&gain)?.connect_with_audio_node(&context.destination())?;
    oscillator.start_with_when(start)?;
    oscillator.stop_with_when(end)
}
