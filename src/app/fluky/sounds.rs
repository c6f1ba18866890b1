//! What Fluky sounds like.

use seedscope_core::content::Thing;
use seedscope_play::fluky::{Event, Outcome};

use crate::app::shared::{Sound, Wave};

const SWING: Sound = Sound::new(Wave::Triangle, &[620.0], 0.09, 0.3, 0.07);
const HIT: Sound = Sound::new(Wave::Square, &[230.0], 0.08, 0.35, 0.08);
const DIRGE: Sound = Sound::new(Wave::Triangle, &[330.0, 294.0, 247.0, 165.0], 0.22, 0.94, 0.17);

pub fn of(event: Event) -> Option<Sound> {
    Some(match event {
        Event::Swung => SWING,
        Event::Hit(..) => HIT,
        Event::Slain(_) | Event::Broke => Sound::CRUMBLE,
        Event::Hurt => Sound::HURT,
        Event::Took(_, Thing::Treasure { .. }) => Sound::COIN,
        Event::Took(..) => Sound::PICKUP,
        Event::Unlocked(_) => Sound::UNLOCK,
        Event::Barred(_) => Sound::DENIED,
        Event::Ended(Outcome::Descended) | Event::Rewarded(_) => Sound::FANFARE,
        Event::Ended(Outcome::Died) => DIRGE,
        _ => return None,
    })
}
