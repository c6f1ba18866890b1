//! Fluky's world while it is played: the order in which things are drawn, and the fog over them.

use glam::{Vec2, Vec3};
use seedscope_core::content::{Thing, TrapKind};
use seedscope_core::{Grid, Point, Rect};
use seedscope_play::fluky::{Event, Foe, Game, Sight};
use seedscope_play::internal::fluky::{Pose, Reroll, is_lit, is_way_down, parts};
use seedscope_play::{TICK, centre_of, tile_of};

use super::effects::Effects;
use super::{BLOOD, dangers, foes, hero, labels};
use crate::art::{Colour, TILE, scatter};
use crate::view::games::{FollowCamera, LightMap};
use crate::view::scene::dungeon::things::{draw_item, is_flat, sprite};
use crate::view::scene::dungeon::{DungeonScene, FIRELIGHT};
use crate::view::{Area, Camera, Surface};

/// The tiles a second at which the stick's magic spreads.
const REROLL_SPEED: f32 = 9.0;

pub struct LevelView {
    follower: FollowCamera,
    effects: Effects,
    light: LightMap,
    /// The walls as they now are, once they differ from the world's.
    changed_scene: Option<DungeonScene>,
    are_walls_stale: bool,
    /// When the stick was last waved.
    rerolled_at: f32,
    /// How bright each tile is, and how much of that is lamplight. Both ease as the fog moves.
    shown: Grid<Vec2>,
    time: f32,
    /// The seconds since the last frame, which the fog eases by.
    elapsed: f32,
    side: f32,
    /// Where the hero and each enemy, by its number, were before the last tick.
    hero_was: Vec2,
    foes_were: Vec<(u32, Vec2)>,
    between_ticks: f32,
}

impl LevelView {
    pub fn new(game: &Game) -> Self {
        Self {
            follower: FollowCamera::at(game.hero().at),
            effects: Effects::default(),
            light: LightMap::default(),
            changed_scene: None,
            are_walls_stale: game.seconds() > 0.0,
            rerolled_at: f32::MIN,
            shown: game.sight().map(|_| Vec2::ZERO),
            time: 0.0,
            elapsed: f32::INFINITY,
            side: 1.0,
            hero_was: game.hero().at,
            foes_were: Vec::new(),
            between_ticks: 1.0,
        }
    }

    pub fn camera(&self, viewport: Vec2) -> Camera {
        let zoom = (viewport.min_element() / 290.0).round().clamp(2.0, 5.0);
        self.follower.camera(zoom * TILE as f32, viewport, self.time)
    }

    /// Call it before each tick.
    pub fn note_places(&mut self, game: &Game) {
        self.hero_was = game.hero().at;
        self.foes_were.clear();
        self.foes_were.extend(game.foes().iter().map(|foe| (Pose::of(foe).number, foe.at)));
    }

    pub fn hero_place(&self, game: &Game) -> Vec2 {
        self.hero_was.lerp(game.hero().at, self.between_ticks)
    }

    /// The camera that shows something between where it was and where it is.
    fn behind(&self, camera: Camera, step: Vec2) -> Camera {
        Camera { centre: camera.centre + step * (1.0 - self.between_ticks), ..camera }
    }

    fn draw_foes(&self, surface: &mut dyn Surface, camera: Camera, all: Vec<&Foe>) {
        for foe in all {
            let own_number = Pose::of(foe).number;
            let was = self.foes_were.iter().find(|(number, _)| *number == own_number);
            let step = was.map_or(Vec2::ZERO, |(_, was)| foe.at - *was);
            foes::draw(surface, self.behind(camera, step), foe, self.time);
        }
    }

    pub fn advance(&mut self, game: &Game, seconds: f32, between_ticks: f32) {
        self.between_ticks = between_ticks;
        let hero = game.hero();
        self.time += seconds;
        self.elapsed += seconds;
        if hero.facing.x != 0.0 {
            self.side = hero.facing.x;
        }
        self.follower.follow(self.hero_place(game), seconds);
        self.effects.advance(seconds);
        if hero.is_walking {
            self.effects.kick_up_dust(hero.at, seconds);
        }
    }

    /// Shows `event`. With `is_calm`, the screen does not shake.
    pub fn react(&mut self, event: Event, hero: Vec2, is_calm: bool) {
        let shake = self.effects.show(event, hero);
        self.follower.jolt(if is_calm { 0.0 } else { shake });
        self.are_walls_stale |= matches!(event, Event::Opened(_) | Event::Rerolled(_));
        if matches!(event, Event::Rerolled(_)) && !is_calm {
            self.rerolled_at = self.time;
        }
    }

    /// `scene` is that of the level as it was generated.
    pub fn draw(&mut self, surface: &mut dyn Surface, game: &Game, scene: &DungeonScene, viewport: Vec2) {
        let camera = self.camera(viewport);
        let hero = game.hero();
        self.repaint_walls(game);
        let changed_scene = self.changed_scene.take();
        let scene = changed_scene.as_ref().unwrap_or(scene);
        scene.draw_terrain(surface, camera, self.time);
        self.draw_items(surface, camera, game);
        let is_visible = |place| game.sight().get(tile_of(place)) == Some(Sight::Visible);
        let in_view = game.foes().iter().filter(|foe| is_visible(foe.at));
        let (behind, before): (Vec<_>, Vec<_>) = in_view.partition(|foe| foe.at.y <= hero.at.y);
        let on_hero = self.behind(camera, hero.at - self.hero_was);
        self.draw_foes(surface, camera, behind);
        hero::draw(surface, on_hero, hero, self.side, self.time);
        self.draw_foes(surface, camera, before);
        self.draw_fog(surface, camera, game, scene);
        self.changed_scene = changed_scene;

        dangers::draw_warnings(surface, camera, game);
        for missile in parts(game).missiles.iter().filter(|missile| is_visible(missile.at)) {
            dangers::draw_missile(surface, self.behind(camera, missile.velocity * TICK), missile);
        }
        self.draw_reroll(surface, camera, game);
        hero::draw_marks(surface, on_hero, hero);
        self.effects.draw(surface, camera);
        labels::draw(surface, camera, game);
        if hero.reeling > 0.8 {
            surface.fill(camera.screen(), BLOOD.faded((hero.reeling - 0.8) * 0.6));
        }
    }

    fn repaint_walls(&mut self, game: &Game) {
        if self.are_walls_stale {
            let mut map = game.map().clone();
            map.entities.retain(|entity| entity.thing != Thing::SecretWall || game.items().contains(entity));
            self.changed_scene = Some(DungeonScene::new(&map, self.changed_scene.take()));
            self.are_walls_stale = false;
        }
    }

    fn draw_items(&self, surface: &mut dyn Surface, camera: Camera, game: &Game) {
        let time = self.time.max(f32::MIN_POSITIVE);
        let window = LightMap::window(camera);
        let is_shown = |tile: Point| window.contains(tile) && game.sight()[tile] != Sight::Unknown;
        // A bridge that is out, and a hole that is filled, are items no longer.
        for entity in
            game.map().entities.iter().filter(|entity| is_shown(entity.at) && !game.items().contains(entity))
        {
            match entity.thing {
                Thing::Bridge { .. } => draw_item(surface, camera, entity, time, true),
                Thing::Hole => surface
                    .quad(sprite(camera, "bridge", 0, centre_of(entity.at)).tinted(Colour::WHITE.lit(0.8))),
                _ => {}
            }
        }
        for set in parts(game).traps.iter().filter(|set| is_shown(set.at)) {
            dangers::draw_trap(surface, camera, game, set, time);
        }
        for are_flat in [true, false] {
            for item in
                game.items().iter().filter(|item| is_shown(item.at) && is_flat(item.thing) == are_flat)
            {
                let mut item = *item;
                match &mut item.thing {
                    Thing::Trap(trap) if matches!(trap.kind, TrapKind::Spikes | TrapKind::Glyph) => continue,
                    Thing::Goal { locked } => *locked = !is_way_down(game, Thing::Goal { locked: *locked }),
                    _ => {}
                }
                draw_item(surface, camera, &item, time, is_lit(game, item.at));
            }
        }
    }

    /// The room flickers through other possibilities, and settles from the hero outwards.
    fn draw_reroll(&self, surface: &mut dyn Surface, camera: Camera, game: &Game) {
        let settled = REROLL_SPEED * (self.time - self.rerolled_at - 0.25);
        let Some(Reroll { from, tiles }) = parts(game).last_reroll else {
            return;
        };
        for tile in
            tiles.iter().filter(|tile| centre_of(**tile).distance(centre_of(*from)) > settled.max(0.5))
        {
            let chance = scatter(tile.x, tile.y, (self.time * 6.0) as u32);
            let square = camera.project(Area::from(Rect::around(*tile, 0)));
            surface.fill(square, Colour::NIGHT);
            surface.fill(
                square.grown(-camera.scale * (0.06 + 0.3 * chance)),
                Colour::hsl(170.0 + 140.0 * chance, 0.7, 0.55),
            );
        }
    }

    fn draw_fog(&mut self, surface: &mut dyn Surface, camera: Camera, game: &Game, scene: &DungeonScene) {
        let window = LightMap::window(camera);
        let torches: Vec<Vec2> = scene
            .torches()
            .iter()
            .filter(|torch| window.shrunk(-4).contains(**torch))
            .map(|torch| centre_of(*torch))
            .collect();
        let ease = 1.0 - (-9.0 * std::mem::take(&mut self.elapsed)).exp();
        let eye = game.hero().at;
        let shown = &mut self.shown;
        self.light.apply(surface, camera, |tile| {
            if !game.sight().bounds().contains(tile) {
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
}
