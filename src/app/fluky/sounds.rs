//! What Fluky sounds like.

use seedscope_core::content::Thing;
use seedscope_play::fluky::{Event, Outcome};

use crate::app::shared::{Sound, Wave};

const SWING: Sound = Sound::new(Wave::Triangle, &[620.0], 0.09, 0.3, 0.07);
const HIT: Sound = Sound::new(Wave::Square, &[230.0], 0.08, 0.35, 0.08);
const DIRGE: Sound = Sound::new(Wave::Triangle, &[330.0, 294.0, 247.0, 165.0], 0.22, 0.94, 0.17);
const WHOOSH: Sound = Sound::new(Wave::Sine, &[180.0], 0.12, 3.0, 0.08);
const CLANG: Sound = Sound::new(Wave::Square, &[1320.0, 990.0], 0.03, 1.0, 0.04);
const WIND_UP: Sound = Sound::new(Wave::Triangle, &[200.0], 0.16, 1.7, 0.04);
const ROAR: Sound = Sound::new(Wave::Sawtooth, &[70.0, 82.0, 62.0], 0.16, 0.7, 0.12);
const BOOM: Sound = Sound::new(Wave::Sawtooth, &[110.0], 0.18, 0.3, 0.08);
const FALL: Sound = Sound::new(Wave::Sine, &[880.0], 0.4, 0.2, 0.07);
const CLICK: Sound = Sound::new(Wave::Square, &[523.0, 784.0], 0.04, 1.0, 0.05);
const SCRAPE: Sound = Sound::new(Wave::Sawtooth, &[75.0], 0.12, 0.9, 0.06);
const MAGIC: Sound = Sound::new(Wave::Sine, &[523.0, 1109.0, 698.0, 1480.0, 932.0, 1976.0], 0.06, 1.1, 0.09);

pub fn of(event: Event) -> Option<Sound> {
    Some(match event {
        Event::Swung => SWING,
        Event::Hit(..) => HIT,
        Event::Slain(_) | Event::Broke => Sound::CRUMBLE,
        Event::Hurt => Sound::HURT,
        Event::Took(_, Thing::Treasure { .. }) => Sound::COIN,
        Event::Took(..) => Sound::PICKUP,
        Event::Unlocked(_) | Event::Opened(_) => Sound::UNLOCK,
        Event::Barred(_) | Event::Misstepped(_) | Event::Fizzled => Sound::DENIED,
        Event::Dodged => WHOOSH,
        Event::Blocked(_) => CLANG,
        Event::WoundUp(_) => WIND_UP,
        Event::Roused(_) => ROAR,
        Event::Burst(..) => BOOM,
        Event::Fell(_) => FALL,
        Event::Switched(_) | Event::Reset => CLICK,
        Event::Pushed(..) => SCRAPE,
        Event::Rerolled(_) | Event::Learnt(_) => MAGIC,
        Event::Ended(Outcome::Descended) | Event::Rewarded(_) | Event::Vanquished(_) => Sound::FANFARE,
        Event::Ended(Outcome::Died) => DIRGE,
        _ => return None,
    })
}
