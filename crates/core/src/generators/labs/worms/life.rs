//! What grows and lies about in each biome, so that colour is not all that tells them apart.

use super::world::World;
use crate::basics::text::counted;
use crate::content::Decoration::{self, *};
use crate::content::{Biome, Entity, Species, Tag, Thing, Tile, TileMap, Tree};
use crate::trace::{Step, Trace};
use crate::{Point, Stream};

/// Each decoration with its chance in percent, at the default density.
type Odds = &'static [(Decoration, u8)];

pub(super) fn settle(world: &World, density: f64, trace: &mut Trace) -> TileMap {
    let mut map = world.picture();
    let mut stream = world.streams.stage("life");
    let mut entities = vec![Entity::new(Thing::Spawn, Point::new(world.width / 2, 2))];
    let mut last_tree = 0;
    for x in 1..world.width - 1 {
        for at in (4..world.height - 1).map(|y| Point::new(x, y)).filter(|at| !map.tiles[*at].is_solid()) {
            let [above, below] = [-1, 1].map(|down| at + Point::new(0, down));
            let support = match (map.tiles[above].is_solid(), map.tiles[below].is_solid()) {
                (false, true) => below,
                (true, false) => above,
                _ => continue,
            };
            let Some(biome) =
                map.biomes().map(|biomes| biomes[support]).filter(|_| map.tiles[support].is(Tag::Diggable))
            else {
                continue;
            };
            let is_outside = map.tiles[at] == Tile::Sky;
            let has_room = is_outside && x - last_tree > 3 && at.y > 12 && !world.meadow.contains(&x);
            let thing = match tree(biome, density, &mut stream).filter(|_| has_room) {
                Some(tree) => {
                    last_tree = x;
                    Some(Thing::Tree(tree))
                }
                None if support == above => sample(ceiling(biome), density, &mut stream),
                None => sample(floor(biome, is_outside), density, &mut stream),
            };
            entities.extend(thing.map(|thing| Entity::new(thing, at)));
        }
    }
    map.entities = entities;
    trace.step("Decorations", || {
        let count = counted(map.entities.len() - 1, "decoration");
        Step::new(format!("Each biome has its own plants and stones: {count} in all."), map.clone())
    });
    map
}

/// There are only a few different trees, so that a long forest is quick to paint.
fn tree(biome: Biome, density: f64, stream: &mut Stream) -> Option<Tree> {
    let (chance, species, shortest) = match biome {
        Biome::Woods => (0.4, Species::C, 6),
        Biome::Jungle => (1.2, Species::F, 8),
        Biome::Tundra => (0.15, Species::D, 5),
        _ => return None,
    };
    let variant = stream.between(0, 3);
    let (height, seed) = (f64::from(shortest + variant), biome as u32 * 4 + variant as u32);
    stream.chance(chance * density).then_some(Tree {
        species,
        height,
        lean: 0.0,
        leafy: biome != Biome::Tundra,
        seed,
    })
}

fn sample(odds: Odds, density: f64, stream: &mut Stream) -> Option<Thing> {
    let mut ticket = 100.0 * stream.unit();
    let sampled = odds.iter().find(|(_, percent)| {
        ticket -= f64::from(*percent) * 2.0 * density;
        ticket < 0.0
    });
    sampled.map(|&(form, _)| Thing::Decoration { form })
}

fn floor(biome: Biome, is_outside: bool) -> Odds {
    match biome {
        Biome::Woods if is_outside => &[(Flower, 15), (Bush, 6), (Grass, 50)],
        Biome::Desert if is_outside => &[(Cactus, 14), (Boulder, 5)],
        Biome::Jungle => &[(Bush, 30), (Flower, 8), (Grass, 45)],
        Biome::Moss => &[(Flower, 30), (Grass, 60)],
        Biome::Fungus => &[(Mushroom, 55)],
        Biome::Crystal => &[(Crystal, 45)],
        Biome::Magma => &[(Stalagmite, 25)],
        _ => &[(Boulder, 8)],
    }
}

fn ceiling(biome: Biome) -> Odds {
    match biome {
        Biome::Jungle | Biome::Moss => &[(Vine, 50)],
        Biome::Tundra => &[(Icicle, 45)],
        Biome::Magma => &[(Stalactite, 25)],
        _ => &[(Stalactite, 7)],
    }
}
