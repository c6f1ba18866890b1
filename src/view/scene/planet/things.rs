//! What stands on a planet: trees, plants, stones, relics and vaults.

use glam::Vec2;
use rustc_hash::FxHashMap;
use seedscope_core::content::{Decoration, Entity, Thing, TileMap, Tree};
use seedscope_core::internal::exploration::{Furniture, Lifeform, TreeString};
use seedscope_play::centre_of;

use crate::art::enlarge::enlarged;
use crate::art::palette::Palette;
use crate::art::sprites::{self, Cutout, Shape};
use crate::art::tree::{self, TreePicture};
use crate::art::{Colour, Image, TILE, creature, scatter};
use crate::view::{Camera, Quad, Surface};

pub const RELIC_LIGHT: Colour = Colour::hex(0x55e0d0);
pub const VAULT_LIGHT: Colour = Colour::hex(0xb978f0);
pub const BEAM_LIGHT: Colour = Colour::hex(0xff5a78);

pub(super) struct Things {
    /// Each tree is painted once, and kept for as long as the sliders leave it as it is.
    trees: FxHashMap<u32, (Tree, TreePicture)>,
    leaves: [Colour; 6],
    strings: Vec<TreeString>,
    /// The frames of each species, which are kept likewise.
    pub creatures: Vec<(Lifeform, [Image; 2])>,
    furniture: FxHashMap<Furniture, [Image; 2]>,
}

impl Things {
    pub fn new(map: &TileMap, palette: &Palette, previous: Option<Self>) -> Self {
        let (mut painted, mut furniture, mut creatures) = match previous {
            Some(old) if old.leaves == palette.flora && old.strings == map.tree_strings => {
                (old.trees, old.furniture, old.creatures)
            }
            Some(old) => (FxHashMap::default(), old.furniture, old.creatures),
            None => Default::default(),
        };
        let mut trees = FxHashMap::default();
        for entity in &map.entities {
            if let Thing::Furniture { form } = entity.thing {
                furniture.entry(form).or_insert_with(|| paint_furniture(form));
            }
            let Thing::Tree(tree) = entity.thing else { continue };
            trees.entry(tree.seed).or_insert_with(|| {
                let kept = painted.remove(&tree.seed).filter(|(old, _)| *old == tree);
                kept.unwrap_or_else(|| (tree, tree::paint(&tree, &map.strokes_of(&tree), &palette.flora)))
            });
        }
        let species = map.geography.iter().flat_map(|geography| &geography.species);
        let frames = |lifeform: &Lifeform| match creatures.iter().position(|(old, _)| old == lifeform) {
            Some(kept) => creatures.swap_remove(kept),
            None => (lifeform.clone(), creature::paint(lifeform)),
        };
        let strings = map.tree_strings.clone();
        Self { trees, furniture, leaves: palette.flora, strings, creatures: species.map(frames).collect() }
    }

    pub fn draw(
        &self,
        surface: &mut dyn Surface,
        camera: Camera,
        entity: &Entity,
        palette: &Palette,
        time: f32,
    ) {
        let at = centre_of(entity.at);
        let zoom = camera.scale / TILE as f32;
        let is_a_speck = camera.scale < 1.5 && matches!(entity.thing, Thing::Decoration { .. });
        if is_a_speck {
            return;
        }
        let variety = (scatter(entity.at.x, entity.at.y, 9) * 12.0) as usize;
        let sway = |pace: f32| (time * pace + at.x * 0.7).sin() * time.min(1.0);
        // `side` is 1 for what stands and -1 for what hangs. Both sink a little into the rock.
        let mut place = |name: &str, frame: usize, tint: Colour, side: f32, bend: f32| {
            let cutout = sprites::frame(name, frame);
            let root = camera.to_screen(at + Vec2::Y * side * 0.66);
            let rise = Vec2::new(bend, -side) * cutout.size.y * zoom;
            let down = if side < 0.0 && name != "spike" { rise } else { -rise };
            surface.quad(Quad { down, ..Quad::scaled(cutout, root + rise / 2.0, zoom).tinted(tint) });
        };
        match entity.thing {
            Thing::Relic { .. } => place("relic", (time * 2.0) as usize, Colour::WHITE, 1.0, 0.0),
            Thing::Vault { .. } => {
                let door = Quad::scaled(sprites::frame("vault", 0), Vec2::ZERO, zoom * 2.0);
                surface
                    .quad(Quad { centre: camera.to_screen(at + Vec2::Y * 0.66) - door.down / 2.0, ..door });
            }
            Thing::Caretaker { .. } => place("caretaker", (time * 0.8) as usize, Colour::WHITE, 1.0, 0.0),
            Thing::Geyser => place("geyser", 0, Colour::WHITE, 1.0, 0.0),
            Thing::Furniture { form } => {
                let Some(frames) = self.furniture.get(&form) else { return };
                let piece = Quad::scaled(Cutout::crisp(&frames[variety % frames.len()]), Vec2::ZERO, zoom);
                let foot = camera.to_screen(at + Vec2::Y * 0.7);
                // It is dimmed, to show that it is behind the Rover.
                surface
                    .quad(Quad { centre: foot - piece.down / 2.0, ..piece }.tinted(Colour::WHITE.lit(0.78)));
            }
            Thing::Vent => place("vent", (time * 4.0) as usize, Colour::WHITE, 1.0, 0.0),
            Thing::Decoration { form } => {
                let (name, tint) = look_of(form, palette);
                let is_limp = matches!(
                    form,
                    Decoration::Grass | Decoration::Flower | Decoration::Vine | Decoration::Kelp
                );
                let bend = if is_limp { 0.14 * sway(2.1) } else { 0.0 };
                place(name, variety, tint, if form.hangs() { -1.0 } else { 1.0 }, bend);
                if form == Decoration::Flower {
                    place("petals", variety, palette.bloom[4], 1.0, bend);
                }
            }
            Thing::Tree(tree) => {
                let Some((_, TreePicture { image, foot })) = self.trees.get(&tree.seed) else { return };
                let whole = Quad::scaled(Cutout::crisp(image), Vec2::ZERO, zoom);
                let down =
                    whole.down + Vec2::X * whole.down.y * (0.008 + 0.03 * tree.lean as f32) * sway(1.1);
                let from_foot = 0.5 - *foot / image.size().as_vec2();
                let centre =
                    camera.to_screen(at + Vec2::Y * 0.5) + whole.across * from_foot.x + down * from_foot.y;
                surface.quad(Quad { centre, down, ..whole });
            }
            _ => {}
        }
    }
}

fn paint_furniture(form: Furniture) -> [Image; 2] {
    use Furniture::{Furnace, Ship, Silo, Statue, Telescope};
    let doublings = if matches!(form, Ship | Telescope | Furnace | Silo | Statue) { 2 } else { 1 };
    [0, 1].map(|frame| enlarged(sprites::frame(form.key(), frame), doublings))
}

fn look_of(form: Decoration, palette: &Palette) -> (&'static str, Colour) {
    match form {
        Decoration::Grass => ("grass", palette.flora[5]),
        Decoration::Flower => ("stems", palette.flora[5]),
        Decoration::Bush => ("bush", palette.flora[5]),
        Decoration::Cactus => ("cactus", palette.flora[5]),
        Decoration::Vine => ("vine", palette.flora[4]),
        Decoration::Crystal => ("crystal", palette.bloom[5]),
        Decoration::Mushroom => ("mushroom", palette.bloom[4]),
        Decoration::Stalagmite | Decoration::Stalactite => ("spike", palette.rock[5]),
        Decoration::Icicle => ("spike", Colour::hex(0xd4efff)),
        Decoration::Kelp => ("kelp", palette.flora[5]),
        Decoration::Coral => ("coral", palette.bloom[5]),
        Decoration::Lamp => ("lamp", Colour::WHITE),
        _ => ("boulder", palette.rock[5]),
    }
}

/// The light of a crystal or a mushroom, which shows where they grow even from far off.
pub(super) fn draw_gleam(surface: &mut dyn Surface, camera: Camera, entity: &Entity, palette: &Palette) {
    let at = centre_of(entity.at);
    if let Thing::Decoration { form: form @ (Decoration::Crystal | Decoration::Mushroom | Decoration::Coral) } =
        entity.thing
        && camera.visible().grown(4.0).contains(at)
    {
        surface.shape(
            Shape::Glow,
            camera.to_screen(at),
            camera.scale * 3.5,
            look_of(form, palette).1.glow(0.4),
        );
    }
}

/// Makes what the game turns on stand out in the overview, however small the map is drawn.
pub(super) fn draw_beacon(surface: &mut dyn Surface, camera: Camera, entity: &Entity) {
    let at = camera.to_screen(centre_of(entity.at));
    let reach = (camera.scale * 2.5).max(20.0);
    match entity.thing {
        Thing::Relic { .. } => surface.shape(Shape::Glow, at, reach, RELIC_LIGHT.glow(0.9)),
        Thing::Vault { .. } => {
            surface.shape(Shape::Glow, at - Vec2::Y * camera.scale, reach * 1.3, VAULT_LIGHT.glow(0.8))
        }
        Thing::Coffer { .. } => surface.shape(Shape::Glow, at, reach * 0.7, Colour::ACCENT.glow(0.3)),
        Thing::Spawn => {
            surface.quad(Quad::scaled(sprites::frame("rover", 0), at, (camera.scale / TILE as f32).max(0.6)))
        }
        _ => {}
    }
}

/// A machine that can be switched, opened or touched, as it is before that or after.
pub fn draw_machine(surface: &mut dyn Surface, camera: Camera, entity: &Entity, is_done: bool) {
    let at = camera.to_screen(centre_of(entity.at));
    let zoom = camera.scale / TILE as f32;
    let sprite = |name| Quad::scaled(sprites::frame(name, usize::from(is_done)), at, 2.0 * zoom);
    match entity.thing {
        Thing::Console { .. } => surface.quad(sprite("console")),
        Thing::Cache { .. } => surface.quad(sprite("cache")),
        Thing::Coffer { .. } => surface.quad(sprite("coffer")),
        Thing::Glyph { .. } => {
            let colour = if is_done { Colour::MUTED.faded(0.5) } else { Colour::ACCENT };
            surface.shape(Shape::Glow, at, 4.0 * camera.scale, colour.glow(0.6));
            surface.quad(sprite("vault_glyph").tinted(colour));
        }
        Thing::Beam { to } => {
            let end = camera.to_screen(centre_of(to));
            surface.line(at, end, zoom.max(1.0), BEAM_LIGHT.faded(0.35));
            for emitter in [at, end] {
                surface.shape(Shape::Disc, emitter, 0.5 * camera.scale, BEAM_LIGHT);
            }
        }
        _ => {}
    }
}
