//! Fluky's heads-up display: health, score, keys, weapons, side quests and the minimap.

use glam::Vec2;
use seedscope_core::content::{Thing, TileMap, Weapon};
use seedscope_core::{Point, Rect};
use seedscope_play::fluky::{Game, Kit, Sight};
use seedscope_play::{centre_of, tile_of};

use crate::art::sprites::{self, Shape};
use crate::art::text::Size;
use crate::art::{Colour, Image};
use crate::view::hud::{self, MARGIN};
use crate::view::{Align, Area, Quad, Surface};

const SLOT: Vec2 = Vec2::new(74.0, 54.0);
/// What ties a side quest's line to its mark on the minimap.
const QUEST_LETTERS: [&str; 3] = ["A", "B", "C"];
const QUEST: Colour = Colour::hex(0x7fe0d4);

pub struct LevelHud {
    minimap: Image,
    /// The hero's tile and the number of items when the minimap was last painted.
    painted_for: Option<(Point, usize)>,
}

/// The part of the screen that shows the weapons.
pub fn weapon_slots() -> Area {
    Area::new(Vec2::new(MARGIN, MARGIN + 76.0), SLOT * Vec2::new(2.0, 1.0) + Vec2::X * 8.0)
}

/// "Sword: 4 damage, 2.5 swings a second, reach 1.6, 30 hits left"
pub fn describe(weapon: Weapon) -> String {
    let Weapon { class, damage, speed, range, durability, .. } = weapon;
    format!(
        "{class:?}: {damage} damage, {speed:.1} swings a second, reach {range:.1}, {durability} hits left"
    )
}

impl LevelHud {
    pub fn new(map: &TileMap) -> Self {
        Self { minimap: Image::new(map.tiles.width(), map.tiles.height()), painted_for: None }
    }

    pub fn draw(
        &mut self,
        surface: &mut dyn Surface,
        game: &Game,
        map: &TileMap,
        viewport: Vec2,
        has_title: bool,
    ) {
        draw_status(surface, game);
        draw_weapons(surface, game.hero().kit);
        // The quests give way where they would lie under the title, a thumb or the hero.
        let corner = match viewport {
            Vec2 { x: ..1000.0, .. } if has_title => None,
            Vec2 { y: hud::LOW_SCREEN.., .. } => Some(Vec2::new(MARGIN, weapon_slots().max.y + 8.0)),
            Vec2 { x: 620.0.., .. } => Some(Vec2::new(MARGIN + 244.0, MARGIN)),
            _ => None,
        };
        if let Some(corner) = corner {
            draw_side_quests(surface, game, corner);
        }
        self.draw_minimap(surface, game, map, viewport);
    }

    fn draw_minimap(&mut self, surface: &mut dyn Surface, game: &Game, map: &TileMap, viewport: Vec2) {
        let now = (tile_of(game.hero().at), game.items().len());
        if self.painted_for.replace(now) != Some(now) {
            for tile in Rect::around(now.0, Sight::RANGE + 3).overlap(map.tiles.bounds()).points() {
                let colour = Colour::hex(if map.is_solid(tile) { 0x2c3050 } else { 0x8088b0 });
                if game.sight()[tile] != Sight::Unknown {
                    self.minimap.set(tile.x, tile.y, colour.texel());
                }
            }
        }
        let camera = hud::minimap(surface, &self.minimap, viewport);
        for item in game.items().iter().filter(|item| game.sight()[item.at] != Sight::Unknown) {
            if let (Thing::Door | Thing::Key | Thing::GoalKey | Thing::Goal { .. }, Some(name)) =
                (item.thing, sprites::name_of(item.thing))
            {
                surface.quad(Quad::scaled(
                    sprites::frame(name, 0),
                    camera.to_screen(centre_of(item.at)),
                    0.6,
                ));
            }
        }
        for (letter, quest) in QUEST_LETTERS.into_iter().zip(game.side_quests()) {
            if let Some(errand) = quest.next() {
                draw_badge(surface, letter, camera.to_screen(game.whereabouts(errand)), QUEST);
            }
        }
        hud::you_are_here(surface, camera.to_screen(game.hero().at));
    }
}

fn draw_status(surface: &mut dyn Surface, game: &Game) {
    let (hero, corner) = (game.hero(), Vec2::splat(MARGIN));
    let icon = |surface: &mut dyn Surface, name, offset: Vec2, tint| {
        surface.quad(Quad::scaled(sprites::frame(name, 0), corner + offset, 2.0).tinted(tint));
    };
    hud::plate(surface, Area::new(corner, Vec2::new(if hero.has_goal_key { 236.0 } else { 200.0 }, 68.0)));
    for point in 0..Kit::FULL_HEALTH {
        let tint = if point < hero.kit.health { Colour::WHITE } else { Colour::hex(0x20283c) };
        icon(surface, "apple", Vec2::new(20.0 + 22.0 * point as f32, 20.0), tint);
    }
    surface.text(
        &format!("↓{}", game.depth()),
        corner + Vec2::new(188.0, 20.0),
        Size::Body,
        Align::Right,
        Colour::MUTED,
    );
    icon(surface, "coin", Vec2::new(20.0, 49.0), Colour::WHITE);
    surface.text(
        &hero.kit.score.to_string(),
        corner + Vec2::new(36.0, 49.0),
        Size::Body,
        Align::Left,
        Colour::ACCENT,
    );
    icon(surface, "key", Vec2::new(148.0, 49.0), Colour::WHITE);
    surface.text(
        &format!("×{}", hero.keys),
        corner + Vec2::new(188.0, 49.0),
        Size::Body,
        Align::Right,
        Colour::PALE,
    );
    if hero.has_goal_key {
        icon(surface, "goal_key", Vec2::new(213.0, 47.0), Colour::WHITE);
    }
}

fn draw_weapons(surface: &mut dyn Surface, kit: Kit) {
    for (number, weapon) in kit.weapons.into_iter().enumerate() {
        let slot = Area::new(weapon_slots().min + Vec2::X * (SLOT.x + 8.0) * number as f32, SLOT);
        if number == kit.held {
            surface.panel(slot.grown(2.0), 12.0, Colour::ACCENT);
        }
        hud::plate(surface, slot);
        let Some(weapon) = weapon else {
            surface.text(
                if number == kit.held { "Fists" } else { "Empty" },
                slot.centre(),
                Size::Small,
                Align::Centre,
                Colour::MUTED,
            );
            continue;
        };
        surface.quad(Quad::scaled(
            sprites::frame(sprites::name_of_weapon(weapon.class), 0),
            slot.centre() - Vec2::Y * 9.0,
            2.0,
        ));
        let colour = if weapon.durability <= 5 { Colour::hex(0xff8a8f) } else { Colour::PALE };
        let stats = format!("{} dmg ×{}", weapon.damage, weapon.durability);
        surface.text(&stats, slot.centre() + Vec2::Y * 15.0, Size::Small, Align::Centre, colour);
    }
}

/// A plate for each side quest: its next errand, the way there, how far it has got and what it pays.
fn draw_side_quests(surface: &mut dyn Surface, game: &Game, mut corner: Vec2) {
    const PLATE: Vec2 = Vec2::new(200.0, 38.0);
    for (letter, quest) in QUEST_LETTERS.into_iter().zip(game.side_quests()) {
        let errand = quest.next();
        let (text, colour) =
            errand.map_or(("Quest done".to_owned(), Colour::ACCENT), |errand| (errand.describe(), QUEST));
        surface.panel(Area::new(corner, PLATE), 10.0, Colour::NIGHT.faded(0.72));
        draw_badge(surface, letter, corner + Vec2::new(15.0, 13.0), colour);
        surface.text(&text, corner + Vec2::new(29.0, 13.0), Size::Small, Align::Left, Colour::PALE);
        let reward = format!("+{}", quest.reward());
        surface.text(
            &reward,
            corner + Vec2::new(PLATE.x - 9.0, 28.0),
            Size::Small,
            Align::Right,
            Colour::ACCENT,
        );
        for (number, errand) in quest.errands.iter().enumerate() {
            let bar = Area::new(corner + Vec2::new(29.0 + 40.0 * number as f32, 27.0), Vec2::new(36.0, 4.0));
            hud::meter(surface, bar, errand.done as f32 / errand.amount as f32, colour);
        }
        if let Some(way) =
            errand.and_then(|errand| (game.whereabouts(errand) - game.hero().at).try_normalize())
        {
            let tip = corner + Vec2::new(15.0, 29.0) + way * 5.0;
            surface.line(tip - way * 10.0, tip, 1.5, colour);
            surface.path([tip - (way + way.perp()) * 3.5, tip, tip - (way - way.perp()) * 3.5], 1.5, colour);
        }
        corner.y += PLATE.y + 4.0;
    }
}

fn draw_badge(surface: &mut dyn Surface, letter: &str, at: Vec2, colour: Colour) {
    surface.shape(Shape::Disc, at, 8.5, colour);
    surface.shape(Shape::Disc, at, 7.2, Colour::NIGHT);
    surface.text(letter, at, Size::Small, Align::Centre, colour);
}
