//! Fluky's heads-up display: health, gold, keys, weapons, the boss and the title card.

use glam::Vec2;
use seedscope_core::content::Weapon;
use seedscope_core::internal::bestiary;
use seedscope_core::internal::text::counted;
use seedscope_play::fluky::{Foe, Game, Kit};
use seedscope_play::internal::fluky::perks;

use super::layout::LevelLayout;
use super::minimap::Minimap;
use super::{BLOOD, FRIENDLY, quests};
use crate::art::text::Size;
use crate::art::{Colour, sprites};
use crate::view::games::layout::{Notices, STATUS_WIDTH as WIDTH, Spot};
use crate::view::games::note;
use crate::view::games::title::Title;
use crate::view::hud;
use crate::view::{Align, Area, Quad, Surface};

pub const BOSS_PLATE: Vec2 = Vec2::new(440.0, 26.0);

pub struct LevelHud {
    minimap: Minimap,
}

/// "Sword: 4 damage, 2.5 swings a second, reach 1.6, 30 hits left"
pub fn describe(weapon: Weapon) -> String {
    let Weapon { class, damage, speed, range, durability, .. } = weapon;
    let left = counted(durability as usize, if class.is_ranged() { "shot" } else { "hit" });
    match class.is_ranged() {
        true => format!("{class:?}: {damage} damage, range {range:.0}, {left} left"),
        false => {
            format!("{class:?}: {damage} damage, {speed:.1} swings a second, reach {range:.1}, {left} left")
        }
    }
}

impl LevelHud {
    pub fn new(game: &Game) -> Self {
        Self { minimap: Minimap::new(game) }
    }

    /// The parts that are always there.
    pub fn draw(&mut self, surface: &mut dyn Surface, game: &Game, layout: &LevelLayout) {
        draw_status(surface, game, layout.status);
        draw_weapons(surface, game.hero().kit, layout);
        self.minimap.draw(surface, game, layout.fixtures.minimap);
    }
}

/// The parts that come and go. Where room is short, the earlier ones get it.
pub fn draw_notices(
    surface: &mut dyn Surface,
    game: &Game,
    notices: &mut Notices,
    title: &Title<'_>,
    hint: Option<&str>,
) {
    let boss = game.boss().filter(|boss| boss.quarry.is_some());
    match boss {
        Some(boss) => draw_boss(surface, boss, notices),
        None => title.draw(surface, notices, Spot::Top),
    }
    if let Some(hint) = hint {
        note::post_hint(surface, notices, hint);
    }
    if boss.is_none() {
        quests::draw_list(surface, game, notices);
    }
}

fn icon(surface: &mut dyn Surface, name: &str, at: Vec2, tint: Colour) {
    surface.quad(Quad::scaled(sprites::frame(name, 0), at, 2.0).tinted(tint));
}

fn draw_status(surface: &mut dyn Surface, game: &Game, plate: Area) {
    let hero = game.hero();
    let kit = game.hero().kit;
    let at = |x, y| plate.min + Vec2::new(x, y);
    hud::plate(surface, plate);
    let gap = (150.0 / kit.most_health as f32).min(22.0);
    for point in (0..kit.most_health).rev() {
        let tint = if point < kit.health { Colour::WHITE } else { Colour::hex(0x20283c) };
        icon(surface, "apple", at(20.0 + gap * point as f32, 17.0), tint);
    }
    surface.text(
        &format!("↓{}", game.depth()),
        at(WIDTH - 10.0, 17.0),
        Size::Body,
        Align::Right,
        Colour::MUTED,
    );

    icon(surface, "coin", at(20.0, 42.0), Colour::WHITE);
    surface.text(&kit.gold.to_string(), at(35.0, 42.0), Size::Body, Align::Left, Colour::ACCENT);
    if hero.has_goal_key {
        icon(surface, "goal_key", at(WIDTH - 88.0, 40.0), Colour::WHITE);
    }
    icon(surface, "key", at(WIDTH - 50.0, 42.0), Colour::WHITE);
    surface.text(&format!("×{}", hero.keys), at(WIDTH - 10.0, 42.0), Size::Body, Align::Right, Colour::PALE);

    let perk = if perks::on_offer(&kit).is_some() { "Perk due" } else { "Next perk" };
    surface.text(perk, at(11.0, 65.0), Size::Small, Align::Left, Colour::MUTED);
    let score = counted(kit.score as usize, "pt");
    surface.text(&score, at(WIDTH - 10.0, 65.0), Size::Small, Align::Right, Colour::MUTED);
    let bar_end = WIDTH - 18.0 - surface.face(Size::Small).width(&score);
    let bar = Area { min: at(78.0, 63.0), max: at(bar_end.clamp(78.0, 136.0), 68.0) };
    hud::meter(surface, bar, kit.experience as f32 / perks::experience_needed(&kit) as f32, FRIENDLY);
}

fn draw_weapons(surface: &mut dyn Surface, kit: Kit, layout: &LevelLayout) {
    let caption = |surface: &mut dyn Surface, text: &str, slot: Area, colour| {
        surface.text(text, slot.centre() + Vec2::Y * 13.0, Size::Small, Align::Centre, colour);
    };
    for (number, weapon) in kit.weapons.into_iter().enumerate() {
        let slot = layout.weapons[number];
        if number == kit.held {
            surface.panel(slot.grown(2.0), 12.0, Colour::ACCENT);
        }
        hud::plate(surface, slot);
        let Some(weapon) = weapon else {
            let text = if number == kit.held { "Fists" } else { "Empty" };
            surface.text(text, slot.centre(), Size::Small, Align::Centre, Colour::MUTED);
            continue;
        };
        icon(surface, sprites::name_of_weapon(weapon.class), slot.centre() - Vec2::Y * 8.0, Colour::WHITE);
        let colour = if weapon.durability <= 5 { Colour::hex(0xff8a8f) } else { Colour::PALE };
        caption(surface, &format!("{} dmg ×{}", weapon.damage, weapon.durability), slot, colour);
    }
    if kit.sticks > 0 {
        hud::plate(surface, layout.stick_slot);
        icon(surface, "stick", layout.stick_slot.centre() - Vec2::Y * 8.0, Colour::WHITE);
        caption(surface, &format!("×{}", kit.sticks), layout.stick_slot, Colour::PALE);
    }
}

fn draw_boss(surface: &mut dyn Surface, boss: &Foe, notices: &mut Notices) {
    let size = Vec2::new(BOSS_PLATE.x.min(notices.room(Spot::Top).x), BOSS_PLATE.y);
    let Some(plate) = notices.take(Spot::Top, size) else { return };
    hud::plate(surface, plate);
    let name = bestiary::profile(boss.behaviour).name;
    let pen = Vec2::new(plate.min.x + note::PADDING.x, plate.centre().y);
    surface.text(name, pen, Size::Small, Align::Left, Colour::PALE);
    let left = pen.x + surface.face(Size::Small).width(name) + note::PADDING.x;
    let bar = Area::between(left, pen.y - 3.5, plate.max.x - note::PADDING.x, pen.y + 3.5);
    hud::meter(surface, bar, boss.health as f32 / boss.full_health as f32, BLOOD);
}

#[cfg(test)]
mod tests {
    use seedscope_core::Recipe;
    use seedscope_core::content::Thing;

    use super::*;

    #[test]
    fn a_weapons_last_blow_is_in_the_singular() {
        let level = Recipe::from_link("#g=dungeon.custom&level=SwG").unwrap().generate().unwrap();
        let weapon_of = |thing| if let Thing::Weapon(weapon) = thing { Some(weapon) } else { None };
        let mut weapon =
            level.tile_map().unwrap().entities.iter().find_map(|item| weapon_of(item.thing)).unwrap();
        weapon.durability = 1;
        assert!(describe(weapon).ends_with(", 1 hit left"), "{}", describe(weapon));
        weapon.durability = 2;
        assert!(describe(weapon).ends_with(", 2 hits left"));
    }
}
