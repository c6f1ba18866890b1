//! Fluky's world while it is played: fog, characters, swings and sparks.

use glam::{Vec2, Vec3};
use seedscope_core::content::{Thing, TileMap, WeaponClass};
use seedscope_core::{Grid, Point};
use seedscope_play::fluky::{Event, Foe, Game, Hero, Sight, Swing};
use seedscope_play::{centre_of, tile_of};

use crate::art::sprites::{self, Shape};
use crate::art::{Colour, TILE};
use crate::view::games::{FollowCamera, LightMap};
use crate::view::particles::{Particles, Spray};
use crate::view::scene::dungeon::{DungeonScene, FIRELIGHT, draw_item, draw_shadow};
use crate::view::{Area, Camera, Quad, Surface, hud};

pub const BLOOD: Colour = Colour::hex(0xe84f55);

pub struct LevelView {
    follow_camera: FollowCamera,
    particles: Particles,
    light: LightMap,
    /// How bright each tile is, and how much of that is lamplight. Both ease as the fog moves.
    shown: Grid<Vec2>,
    time: f32,
    /// The seconds since the last frame, which the fog eases by.
    elapsed: f32,
    /// -1 or 1: the hero is only ever drawn from the side.
    side: f32,
}

impl LevelView {
    pub fn new(game: &Game) -> Self {
        Self {
            follow_camera: FollowCamera::at(game.hero().at),
            particles: Particles::default(),
            light: LightMap::default(),
            shown: game.sight().map(|_| Vec2::ZERO),
            time: 0.0,
            elapsed: f32::INFINITY,
            side: 1.0,
        }
    }

    pub fn camera(&self, viewport: Vec2) -> Camera {
        let zoom = (viewport.min_element() / 270.0).round().clamp(2.0, 5.0);
        self.follow_camera.camera(zoom * TILE as f32, viewport, self.time)
    }

    pub fn advance(&mut self, game: &Game, seconds: f32) {
        let hero = game.hero();
        self.time += seconds;
        self.elapsed += seconds;
        if hero.facing.x != 0.0 {
            self.side = hero.facing.x;
        }
        self.follow_camera.follow(hero.at, seconds);
        self.particles.advance(seconds);
        if hero.is_walking && self.particles.now_and_then(9.0, seconds) {
            self.particles
                .emit(hero.at + Vec2::Y * 0.35, Spray::burst(Colour::hex(0xa0948a).faded(0.5), 1, 0.8));
        }
    }

    /// Shows `event`. With `is_calm`, the screen does not shake.
    pub fn react(&mut self, event: Event, hero: Vec2, is_calm: bool) {
        let (at, colour, count, shake) = match event {
            Event::Hit(at, damage) => {
                self.particles.float(at, damage.to_string(), Colour::PALE);
                (at, Colour::WHITE, 7, 0.07)
            }
            Event::Slain(at) => (at, Colour::hex(0xd9c7f5), 24, 0.14),
            Event::Hurt => (hero, BLOOD, 16, 0.3),
            Event::Broke => (hero, Colour::MUTED, 18, 0.1),
            Event::Unlocked(at) => (at, Colour::hex(0xc98f5a), 26, 0.12),
            Event::Took(at, Thing::Treasure { value }) => {
                self.particles.float(at, format!("+{value}"), Colour::ACCENT);
                (at, Colour::ACCENT, 9, 0.0)
            }
            Event::Took(at, Thing::Apple) => (at, Colour::hex(0x86dd5f), 10, 0.0),
            Event::Took(at, _) => (at, Colour::PALE, 10, 0.0),
            _ => return,
        };
        self.particles.emit(at, Spray::burst(colour, count, 5.5));
        self.follow_camera.jolt(if is_calm { 0.0 } else { shake });
    }

    pub fn draw(
        &mut self,
        surface: &mut dyn Surface,
        game: &Game,
        map: &TileMap,
        scene: &DungeonScene,
        viewport: Vec2,
    ) {
        let (camera, hero) = (self.camera(viewport), game.hero());
        let sight = |tile: Point| game.sight().get(tile).unwrap_or(Sight::Unknown);
        scene.draw_terrain(surface, camera, self.time);
        for item in game.items().iter().filter(|item| sight(item.at) != Sight::Unknown) {
            draw_item(surface, camera, item, self.time.max(f32::MIN_POSITIVE));
        }
        let foes = || game.foes().iter().filter(|foe| sight(tile_of(foe.at)) == Sight::Visible);
        for foe in foes().filter(|foe| foe.at.y <= hero.at.y) {
            self.draw_foe(surface, camera, foe);
        }
        self.draw_hero(surface, camera, hero);
        for foe in foes().filter(|foe| foe.at.y > hero.at.y) {
            self.draw_foe(surface, camera, foe);
        }
        self.draw_fog(surface, camera, game, map, scene);
        if let Some(swing) = hero.swing.filter(|swing| swing.age < Swing::STROKE * 1.4) {
            draw_arc(surface, camera, hero.at, swing);
        }
        self.particles.draw(surface, camera);
        if hero.reeling > 0.8 {
            surface.fill(camera.screen(), BLOOD.faded((hero.reeling - 0.8) * 0.6));
        }
    }

    fn draw_fog(
        &mut self,
        surface: &mut dyn Surface,
        camera: Camera,
        game: &Game,
        map: &TileMap,
        scene: &DungeonScene,
    ) {
        let window = LightMap::window(camera);
        let torches: Vec<Vec2> = scene
            .torches()
            .iter()
            .filter(|torch| window.shrunk(-4).contains(**torch))
            .map(|torch| centre_of(*torch))
            .collect();
        let ease = 1.0 - (-9.0 * std::mem::take(&mut self.elapsed)).exp();
        let (eye, shown) = (game.hero().at, &mut self.shown);
        self.light.apply(surface, camera, |tile| {
            if !map.tiles.bounds().contains(tile) {
                return Vec3::ZERO;
            }
            let wanted = match game.sight()[tile] {
                Sight::Visible => Vec2::ONE,
                Sight::Remembered => Vec2::X,
                _ => Vec2::ZERO,
            };
            shown[tile] = shown[tile].lerp(wanted, ease);
            let falloff =
                |source: Vec2, reach: f32| (1.0 - source.distance(centre_of(tile)) / reach).max(0.0);
            let lamp = Vec3::new(1.05, 0.9, 0.62) * (0.15 + falloff(eye, Sight::RANGE as f32));
            let fire =
                FIRELIGHT.rgb() * torches.iter().map(|torch| falloff(*torch, 4.5)).fold(0.0, f32::max) * 0.5;
            (Vec3::new(0.4, 0.43, 0.6) * shown[tile].x + (lamp + fire) * shown[tile].y)
                .min(Vec3::new(1.38, 1.24, 1.12))
        });
    }

    fn draw_hero(&self, surface: &mut dyn Surface, camera: Camera, hero: &Hero) {
        let zoom = camera.scale / TILE as f32;
        let frame = if hero.is_walking { [1, 2, 0, 2][(self.time * 11.0) as usize % 4] } else { 0 };
        let is_blinking = hero.reeling > 0.0 && (hero.reeling * 5.0).fract() < 0.5;
        let body =
            Quad::scaled(sprites::frame("hero", frame), camera.to_screen(hero.at - Vec2::Y * 0.12), zoom)
                .facing(self.side);
        draw_shadow(surface, camera, hero.at);
        if hero.kit.health == 0 {
            return surface.quad(body.pointing(Vec2::NEG_Y).tinted(Colour::WHITE.lit(0.7)));
        }
        let stroke = hero.swing.filter(|swing| swing.age < Swing::STROKE * 1.4);
        let weapon = stroke.map_or(hero.kit.weapon().map(|weapon| weapon.class), |swing| swing.class);
        if let Some(class) = weapon {
            let cutout = sprites::frame(sprites::name_of_weapon(class), 0);
            let (grip, direction) = match stroke {
                Some(swing) if class == WeaponClass::Spear => {
                    (swing.direction * (swing.range - 1.2) * progress(swing), swing.direction)
                }
                Some(swing) => (blade(swing, progress(swing)) * 0.35, blade(swing, progress(swing))),
                None => (Vec2::new(self.side * 0.28, 0.25), Vec2::new(self.side * 0.45, -1.0).normalize()),
            };
            let centre = camera.to_screen(hero.at + grip) + direction * cutout.size.x * zoom * 0.42;
            surface.quad(Quad::scaled(cutout, centre, zoom).pointing(direction));
        }
        surface.quad(body.tinted(Colour::WHITE.faded(if is_blinking { 0.45 } else { 1.0 })));
    }

    fn draw_foe(&self, surface: &mut dyn Surface, camera: Camera, foe: &Foe) {
        let beat =
            self.time * if foe.heading == Vec2::ZERO { 2.0 } else { 6.0 } + foe.full_health as f32 * 0.37;
        let cutout = sprites::frame(sprites::name_of_enemy(foe.behaviour), beat as usize);
        let at = camera.to_screen(foe.at - Vec2::Y * 0.08);
        let sprite =
            Quad::scaled(cutout, at, camera.scale / TILE as f32 * (1.0 + foe.stunned)).facing(foe.heading.x);
        draw_shadow(surface, camera, foe.at);
        surface.quad(sprite);
        if foe.stunned > 0.05 {
            for _ in 0..3 {
                surface.quad(sprite.tinted(Colour::WHITE.glow(1.0)));
            }
        }
        if foe.health < foe.full_health {
            let bar = Area::around(at - Vec2::Y * camera.scale * 0.62, Vec2::new(0.36, 0.04) * camera.scale);
            hud::meter(surface, bar, foe.health as f32 / foe.full_health as f32, BLOOD);
        }
    }
}

/// From 0 to 1 over the stroke, fast at first.
fn progress(swing: Swing) -> f32 {
    1.0 - (1.0 - (swing.age / Swing::STROKE).min(1.0)).powi(2)
}

fn blade(swing: Swing, progress: f32) -> Vec2 {
    let turn = if swing.direction.x < 0.0 { -1.0 } else { 1.0 };
    Vec2::from_angle(turn * swing.arc * (progress - 0.5)).rotate(swing.direction)
}

/// A crescent that shows how far and how wide the swing cuts.
fn draw_arc(surface: &mut dyn Surface, camera: Camera, from: Vec2, swing: Swing) {
    const PIECES: u32 = 14;
    let fade = (1.4 - swing.age / Swing::STROKE).min(1.0);
    let along = |piece: u32| progress(swing) * piece as f32 / PIECES as f32;
    for piece in 0..PIECES {
        let share = (piece + 1) as f32 / PIECES as f32;
        let width = 0.04 + 0.2 * share;
        let [start, end] = [piece, piece + 1]
            .map(|piece| camera.to_screen(from + blade(swing, along(piece)) * (swing.range - width / 2.0)));
        surface.line(start, end, width * camera.scale, Colour::PALE.faded(fade * (0.15 + 0.7 * share)));
    }
    let tip = camera.to_screen(from + blade(swing, progress(swing)) * swing.range * 0.9);
    surface.shape(Shape::Glow, tip, camera.scale * 0.7, Colour::PALE.glow(0.4 * fade));
}
