//! Small sounds, synthesised with Web Audio.

use wasm_bindgen::JsValue;
use web_sys::{AudioContext, AudioContextState, OscillatorType};

use crate::app::{Sound, Wave};

#[derive(Default)]
pub struct Audio {
    context: Option<AudioContext>,
}

impl Audio {
    pub fn play(&mut self, mut sounds: Vec<Sound>, is_muted: bool) {
        // A browser complains of any sound before the visitor's first click or key.
        if sounds.is_empty() || is_muted || !has_been_used() {
            return;
        }
        self.context = self.context.take().or_else(|| AudioContext::new().ok());
        let Some(context) = &self.context else { return };
        if context.state() == AudioContextState::Suspended {
            return drop(context.resume());
        }
        sounds.dedup();
        for sound in sounds {
            // A sound that cannot be made is not worth a message.
            let _ = synthesise(context, sound);
        }
    }
}

fn has_been_used() -> bool {
    let get = |object: &JsValue, name: &str| js_sys::Reflect::get(object, &name.into());
    let activation = get(&super::dom::window().navigator(), "userActivation");
    activation
        .and_then(|activation| get(&activation, "hasBeenActive"))
        .map_or(true, |active| active.is_truthy())
}

fn synthesise(context: &AudioContext, sound: Sound) -> Result<(), JsValue> {
    let wave = match sound.wave {
        Wave::Sine => OscillatorType::Sine,
        Wave::Triangle => OscillatorType::Triangle,
        Wave::Square => OscillatorType::Square,
        Wave::Sawtooth => OscillatorType::Sawtooth,
    };
    let mut start = context.current_time();
    for hertz in sound.hertz {
        let (oscillator, gain, end) =
            (context.create_oscillator()?, context.create_gain()?, start + sound.seconds * 1.6);
        oscillator.set_type(wave);
        oscillator
            .frequency()
            .set_value_at_time(*hertz, start)?
            .exponential_ramp_to_value_at_time(hertz * sound.bend, end)?;
        gain.gain().set_value_at_time(sound.volume, start)?.exponential_ramp_to_value_at_time(0.001, end)?;
        oscillator.connect_with_audio_node(&gain)?.connect_with_audio_node(&context.destination())?;
        oscillator.start_with_when(start)?;
        oscillator.stop_with_when(end)?;
        start += sound.seconds;
    }
    Ok(())
}
