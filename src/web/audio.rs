//! Small sounds, synthesised with Web Audio.

use wasm_bindgen::JsValue;
use web_sys::OscillatorType::{Sawtooth, Sine, Square, Triangle};
use web_sys::{AudioContext, AudioContextState, OscillatorType};

use crate::app::Sound;

/// Notes that follow one another, each sliding to `bend` times its pitch as it dies away.
struct Tune {
    wave: OscillatorType,
    hertz: &'static [f32],
    seconds: f64,
    bend: f32,
    volume: f32,
}

fn tune(sound: Sound) -> Tune {
    let (wave, hertz, seconds, bend, volume): (_, &[f32], _, _, _) = match sound {
        Sound::Swing => (Triangle, &[620.0], 0.09, 0.3, 0.07),
        Sound::Hit => (Square, &[230.0], 0.08, 0.35, 0.08),
        Sound::Crumble => (Sawtooth, &[170.0, 120.0, 90.0], 0.045, 0.5, 0.07),
        Sound::Hurt => (Sawtooth, &[260.0], 0.26, 0.25, 0.13),
        Sound::Coin => (Square, &[1047.0, 1568.0], 0.07, 1.0, 0.04),
        Sound::Pickup => (Triangle, &[523.0, 659.0, 880.0], 0.07, 1.0, 0.13),
        Sound::Unlock => (Square, &[196.0, 147.0, 392.0], 0.07, 0.9, 0.06),
        Sound::Denied => (Square, &[117.0, 104.0], 0.09, 1.0, 0.05),
        Sound::Fanfare => (Triangle, &[392.0, 494.0, 587.0, 784.0, 988.0], 0.11, 1.0, 0.15),
        Sound::Dirge => (Triangle, &[330.0, 294.0, 247.0, 165.0], 0.22, 0.94, 0.17),
        Sound::Thud => (Sine, &[130.0], 0.16, 0.3, 0.25),
        Sound::Drill => (Square, &[88.0, 97.0], 0.04, 0.8, 0.03),
        Sound::Splash => (Sine, &[420.0, 300.0, 520.0], 0.05, 1.7, 0.1),
        Sound::Ping => (Sine, &[1175.0], 0.05, 1.3, 0.05),
        Sound::Jet => (Sawtooth, &[62.0], 0.14, 1.25, 0.035),
    };
    Tune { wave, hertz, seconds, bend, volume }
}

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
            let _ = synthesise(context, &tune(sound));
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

fn synthesise(context: &AudioContext, tune: &Tune) -> Result<(), JsValue> {
    let mut start = context.current_time();
    for hertz in tune.hertz {
        let (oscillator, gain, end) =
            (context.create_oscillator()?, context.create_gain()?, start + tune.seconds * 1.6);
        oscillator.set_type(tune.wave);
        oscillator
            .frequency()
            .set_value_at_time(*hertz, start)?
            .exponential_ramp_to_value_at_time(hertz * tune.bend, end)?;
        gain.gain().set_value_at_time(tune.volume, start)?.exponential_ramp_to_value_at_time(0.001, end)?;
        oscillator.connect_with_audio_node(&gain)?.connect_with_audio_node(&context.destination())?;
        oscillator.start_with_when(start)?;
        oscillator.stop_with_when(end)?;
        start += tune.seconds;
    }
    Ok(())
}
