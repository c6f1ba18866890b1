//! What an enemy can look at, but not change.

use seedscope_core::internal::bestiary::{Trait, has};

use super::foe::Foe;
use crate::fluky::hero::Hero;
use crate::fluky::level::Level;

pub(super) const SEES_WITHIN: f32 = 7.5;
const BOSS_SEES_WITHIN: f32 = 15.0;

#[derive(Clone, Copy)]
pub(crate) struct Scene<'a> {
    pub hero: &'a Hero,
    pub level: &'a Level,
}

impl Scene<'_> {
    pub(super) fn shows_hero_to(self, foe: &Foe) -> bool {
        let reach = if has(foe.behaviour, Trait::Boss) { BOSS_SEES_WITHIN } else { SEES_WITHIN };
        self.hero.grace == 0.0
            && foe.at.distance(self.hero.at) < reach
            && self.level.terrain.is_clear_shot(foe.at, self.hero.at)
    }
}
