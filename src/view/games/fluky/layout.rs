//! Where each part of Fluky's display is, on a screen of any size.

use glam::Vec2;

use crate::view::Area;
use crate::view::games::layout::{EDGE, Fixtures, GAP, Notices, STATUS_WIDTH};

const STATUS_HEIGHT: f32 = 78.0;
const WEAPON_SLOT: Vec2 = Vec2::new(78.0, 44.0);
/// Two of them, with the right stick, fill the right half of the narrowest phone.
const BUTTON: Vec2 = Vec2::splat(56.0);
const BUTTON_TO_STICK: f32 = 4.0;

pub struct LevelLayout {
    pub fixtures: Fixtures,
    /// Health, gold, keys and the score.
    pub status: Area,
    pub weapons: [Area; 2],
    /// The stick of randomness.
    pub stick_slot: Area,
    /// The round buttons of a touch screen, which stand clear of the half in which the left thumb moves.
    pub dodge_button: Area,
    pub use_button: Area,
}

impl LevelLayout {
    pub fn new(viewport: Vec2) -> Self {
        let fixtures = Fixtures::new(viewport);
        let status = Area::new(Vec2::splat(EDGE), Vec2::new(STATUS_WIDTH, STATUS_HEIGHT));
        let slot = |left| Area::new(Vec2::new(left, status.max.y + GAP), WEAPON_SLOT);
        let weapons = [slot(EDGE), slot(EDGE + WEAPON_SLOT.x + GAP)];
        let [_, right_stick] = fixtures.sticks;
        let corner = Vec2::new(right_stick.min.x - BUTTON_TO_STICK, right_stick.max.y) - BUTTON;
        Self {
            fixtures,
            status,
            weapons,
            stick_slot: Area::between(
                weapons[1].max.x + GAP,
                weapons[1].min.y,
                status.max.x,
                weapons[1].max.y,
            ),
            dodge_button: Area::new(corner, BUTTON),
            use_button: Area::new(corner - Vec2::Y * (BUTTON.y + GAP), BUTTON),
        }
    }

    pub fn both_weapons(&self) -> Area {
        self.weapons[0].union(self.weapons[1])
    }

    /// The room for the boss's health, the title, hints and quests.
    pub fn notices(&self, has_thumbs: bool) -> Notices {
        let [left, right] = self.fixtures.sticks;
        let thumbs = has_thumbs.then(|| [left, right.union(self.use_button)]);
        Notices::among(&self.fixtures, self.status.union(self.stick_slot), self.fixtures.minimap, thumbs)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::view::games::layout::testing::{SCREENS, assert_apart};

    #[test]
    fn no_two_parts_overlap_and_no_button_is_in_the_moving_thumbs_half() {
        for viewport in SCREENS {
            let layout = LevelLayout::new(viewport);
            let Fixtures { tools, minimap, character, sticks } = layout.fixtures;
            let always = [
                ("tools", tools),
                ("minimap", minimap),
                ("hero", character),
                ("status", layout.status),
                ("first weapon", layout.weapons[0]),
                ("second weapon", layout.weapons[1]),
                ("stick of randomness", layout.stick_slot),
            ];
            let for_thumbs = [
                ("left stick", sticks[0]),
                ("right stick", sticks[1]),
                ("Dodge", layout.dodge_button),
                ("Use", layout.use_button),
            ];
            assert_apart(viewport, &[&always[..], &layout.notices(false).rooms()].concat());
            assert_apart(viewport, &[&always[..], &for_thumbs, &layout.notices(true).rooms()].concat());
            assert!(layout.dodge_button.union(layout.use_button).min.x >= viewport.x / 2.0);
        }
    }
}
