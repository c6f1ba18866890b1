//! Fluky's heads-up display: health, gold, keys, weapons, the boss and the title card.

use glam::Vec2;
use seedscope_core::content::Weapon;
use seedscope_core::internal::bestiary;
use seedscope_play::fluky::{Foe, Game, Kit};
use seedscope_play::internal::fluky::perks;

use super::minimap::Minimap;
use super::{BLOOD, FRIENDLY, quests};
use crate::art::text::Size;
use crate::art::{Colour, sprites};
use crate::view::hud::{self, MARGIN, TITLE_SECONDS};
use crate::view::{Align, Area, Quad, Surface};

const WIDTH: f32 = 216.0;
const STATUS_HEIGHT: f32 = 84.0;
const SLOT: Vec2 = Vec2::new(78.0, 50.0);
/// From this width on, there is room between the display and the minimap.
const WIDE: f32 = 760.0;

pub struct LevelHud {
    minimap: Minimap,
}

/// The words that open a level, and the seconds for which they have shown.
pub struct TitleCard<'a> {
    pub above: &'a str,
    pub heading: &'a str,
    pub below: &'a str,
    pub age: f32,
}

/// The part of the screen that shows the weapons.
pub fn weapon_slots() -> Area {
    Area::new(Vec2::new(MARGIN, MARGIN + STATUS_HEIGHT + 8.0), SLOT * Vec2::new(2.0, 1.0) + Vec2::X * 8.0)
}

pub fn stick_slot() -> Area {
    let corner = Vec2::new(weapon_slots().max.x + 8.0, weapon_slots().min.y);
    Area::new(corner, Vec2::new(MARGIN + WIDTH - corner.x, SLOT.y))
}

/// "Sword: 4 damage, 2.5 swings a second, reach 1.6, 30 hits left"
pub fn describe(weapon: Weapon) -> String {
    let Weapon { class, damage, speed, range, durability, .. } = weapon;
    match class.is_ranged() {
        true => format!("{class:?}: {damage} damage, range {range:.0}, {durability} shots left"),
        false => format!(
            "{class:?}: {damage} damage, {speed:.1} swings a second, reach {range:.1}, {durability} hits left"
        ),
    }
}

/// Where a title or a boss's health can stand without covering the display: its top middle, and its width.
fn free_strip(viewport: Vec2) -> (Vec2, f32) {
    match viewport.x >= WIDE {
        true => (Vec2::new(viewport.x / 2.0, MARGIN), viewport.x - 2.0 * (WIDTH + 2.0 * MARGIN)),
        false => (Vec2::new(viewport.x / 2.0, weapon_slots().max.y + 10.0), viewport.x - 2.0 * MARGIN),
    }
}

impl LevelHud {
    pub fn new(game: &Game) -> Self {
        Self { minimap: Minimap::new(game) }
    }

    pub fn draw(&mut self, surface: &mut dyn Surface, game: &Game, viewport: Vec2, title: &TitleCard<'_>) {
        draw_status(surface, game);
        draw_weapons(surface, game.hero().kit);
        self.minimap.draw(surface, game, viewport);
        let has_title = title.age < TITLE_SECONDS;
        let boss = game.boss().filter(|boss| boss.quarry.is_some());
        match boss {
            Some(boss) => draw_boss(surface, boss, viewport),
            None if has_title => draw_title(surface, title, viewport),
            None => {}
        }
        // The quests give way to a boss, and where they would lie under the title or a thumb.
        let corner = match viewport {
            _ if boss.is_some() => None,
            Vec2 { x: ..WIDE, y: hud::LOW_SCREEN.. } | Vec2 { y: ..hud::LOW_SCREEN, .. } if has_title => None,
            Vec2 { y: hud::LOW_SCREEN.., .. } => Some(Vec2::new(MARGIN, weapon_slots().max.y + 8.0)),
            Vec2 { x: 620.0.., .. } => Some(Vec2::new(MARGIN + WIDTH + 8.0, MARGIN)),
            _ => None,
        };
        if let Some(corner) = corner {
            quests::draw_list(surface, game, corner, WIDTH);
        }
    }
}

fn icon(surface: &mut dyn Surface, name: &str, at: Vec2, tint: Colour) {
    surface.quad(Quad::scaled(sprites::frame(name, 0), at, 2.0).tinted(tint));
}

fn draw_status(surface: &mut dyn Surface, game: &Game) {
    let hero = game.hero();
    let kit = game.hero().kit;
    let at = |x, y| Vec2::splat(MARGIN) + Vec2::new(x, y);
    hud::plate(surface, Area::new(at(0.0, 0.0), Vec2::new(WIDTH, STATUS_HEIGHT)));
    let gap = (150.0 / kit.most_health as f32).min(22.0);
    for point in (0..kit.most_health).rev() {
        let tint = if point < kit.health { Colour::WHITE } else { Colour::hex(0x20283c) };
        icon(surface, "apple", at(20.0 + gap * point as f32, 19.0), tint);
    }
    surface.text(
        &format!("↓{}", game.depth()),
        at(WIDTH - 10.0, 19.0),
        Size::Body,
        Align::Right,
        Colour::MUTED,
    );

    icon(surface, "coin", at(20.0, 46.0), Colour::WHITE);
    surface.text(&kit.gold.to_string(), at(35.0, 46.0), Size::Body, Align::Left, Colour::ACCENT);
    if hero.has_goal_key {
        icon(surface, "goal_key", at(WIDTH - 88.0, 44.0), Colour::WHITE);
    }
    icon(surface, "key", at(WIDTH - 50.0, 46.0), Colour::WHITE);
    surface.text(&format!("×{}", hero.keys), at(WIDTH - 10.0, 46.0), Size::Body, Align::Right, Colour::PALE);

    let perk = if perks::on_offer(&kit).is_some() { "Perk due" } else { "Next perk" };
    surface.text(perk, at(11.0, 70.0), Size::Small, Align::Left, Colour::MUTED);
    let bar = Area::new(at(78.0, 68.0), Vec2::new(58.0, 5.0));
    hud::meter(surface, bar, kit.experience as f32 / perks::experience_needed(&kit) as f32, FRIENDLY);
    surface.text(
        &format!("{} pts", kit.score),
        at(WIDTH - 10.0, 70.0),
        Size::Small,
        Align::Right,
        Colour::MUTED,
    );
}

fn draw_weapons(surface: &mut dyn Surface, kit: Kit) {
    let caption = |surface: &mut dyn Surface, text: &str, slot: Area, colour| {
        surface.text(text, slot.centre() + Vec2::Y * 15.0, Size::Small, Align::Centre, colour);
    };
    for (number, weapon) in kit.weapons.into_iter().enumerate() {
        let slot = Area::new(weapon_slots().min + Vec2::X * (SLOT.x + 8.0) * number as f32, SLOT);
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
        hud::plate(surface, stick_slot());
        icon(surface, "stick", stick_slot().centre() - Vec2::Y * 8.0, Colour::WHITE);
        caption(surface, &format!("×{}", kit.sticks), stick_slot(), Colour::PALE);
    }
}

fn draw_boss(surface: &mut dyn Surface, boss: &Foe, viewport: Vec2) {
    let (top, room) = free_strip(viewport);
    let plate = Area::around(top + Vec2::Y * 22.0, Vec2::new(room.min(440.0) / 2.0, 22.0));
    hud::plate(surface, plate);
    surface.text(
        bestiary::profile(boss.behaviour).name,
        top + Vec2::Y * 15.0,
        Size::Body,
        Align::Centre,
        Colour::PALE,
    );
    let bar = Area::around(top + Vec2::Y * 33.0, Vec2::new(plate.size().x / 2.0 - 12.0, 3.5));
    hud::meter(surface, bar, boss.health as f32 / boss.full_health as f32, BLOOD);
}

fn draw_title(surface: &mut dyn Surface, title: &TitleCard<'_>, viewport: Vec2) {
    let opacity = (title.age * 3.0).min((TITLE_SECONDS - title.age) * 1.5).min(1.0);
    let (top, room) = free_strip(viewport);
    let fits = |size: &Size| surface.face(*size).width(title.heading) < room - 30.0;
    let size = [Size::Title, Size::Large].into_iter().find(fits).unwrap_or(Size::Body);
    let lines = [
        (title.above, Size::Body, 20.0, Colour::ACCENT),
        (title.heading, size, 50.0, Colour::PALE),
        (title.below, Size::Small, 80.0, Colour::MUTED),
    ];
    let width = lines.iter().map(|(text, size, ..)| surface.face(*size).width(text)).fold(0.0, f32::max);
    let top = top
        + Vec2::Y * if viewport.x >= WIDE && viewport.y >= hud::LOW_SCREEN { viewport.y * 0.1 } else { 0.0 };
    let plate = Area::around(top + Vec2::Y * 49.0, Vec2::new((width + 40.0).min(room) / 2.0, 49.0));
    surface.panel(plate, 14.0, Colour::NIGHT.faded(0.78 * opacity));
    for (text, size, down, colour) in lines {
        surface.text(text, top + Vec2::Y * down, size, Align::Centre, colour.faded(opacity));
    }
}
