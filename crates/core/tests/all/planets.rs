//! What holds on every planet, and what each slider does.

use std::collections::BTreeSet;

use seedscope_core::content::{
    Content, Planet, PlanetType, Setting, Species, Tag, Thing, Tile, TileMap, Tree,
};
use seedscope_core::elements::Elements;
use seedscope_core::internal::recordings::why_idle;
use seedscope_core::{Grid, Point, Recipe, Rect, Seed};

fn recipe(fields: &str) -> Recipe {
    Recipe::from_link(&format!("#g=planet&{fields}")).unwrap()
}

fn planet(fields: &str) -> TileMap {
    let Content::TileMap(map) = recipe(fields).generate().unwrap() else { panic!("not a tile map") };
    map
}

fn facts(map: &TileMap) -> &Planet {
    let Setting::Planet(planet) = &map.setting else { panic!("not a planet") };
    planet
}

fn count(map: &TileMap, tile: Tile) -> usize {
    map.tiles.cells().iter().filter(|cell| **cell == tile).count()
}

fn trees(map: &TileMap) -> Vec<Tree> {
    map.entities
        .iter()
        .filter_map(|entity| if let Thing::Tree(tree) = entity.thing { Some(tree) } else { None })
        .collect()
}

/// The tiles that a two-by-two block can cover, sliding from the spawn and never touching lava.
fn reachable(map: &TileMap) -> Grid<bool> {
    let block = |corner: Point| Rect::new(corner.x, corner.y, 2, 2);
    let fits =
        |corner| block(corner).points().all(|tile| !map.is_solid(tile) && map.tiles[tile] != Tile::Lava);
    let (mut visited, mut covered) = (map.tiles.map(|_| false), map.tiles.map(|_| false));
    let mut pending = vec![map.start().unwrap()];
    while let Some(corner) = pending.pop() {
        if visited.get(corner) == Some(false) && fits(corner) {
            visited[corner] = true;
            covered.fill(block(corner), true);
            pending.extend(corner.sides());
        }
    }
    covered
}

fn assert_playable(fields: &str) {
    let map = planet(fields);
    let reached = reachable(&map);
    for point in map.tiles.bounds().points() {
        let tile = map.tiles[point];
        if tile == Tile::Interior {
            assert!(reached[point], "{fields}: the room at {point:?} is out of reach");
            let is_clear = |side: &Point| !map.is_solid(*side) || map.tiles[*side] == Tile::AlienWall;
            assert!(point.sides().iter().all(is_clear), "{fields}: the door at {point:?} is blocked");
        }
        if point.x == 0 || point.x == map.tiles.width() - 1 {
            let is_under_ground = map.tiles.get(point - Point::new(0, 1)) == Some(Tile::Bedrock);
            assert!(tile == Tile::Bedrock || !is_under_ground, "{fields}: the side leaks at {point:?}");
        }
    }
    assert!(map.tiles.rows().last().unwrap().iter().all(|tile| *tile == Tile::Bedrock));
    assert!(
        Rect::around(map.start().unwrap(), 1).points().all(|tile| map.tiles[tile] == Tile::Sky),
        "{fields}"
    );

    let mut relics = Vec::new();
    for entity in &map.entities {
        assert!(
            !map.is_solid(entity.at) && entity.support().is_none_or(|tile| map.is_solid(tile)),
            "{fields}: {entity:?}"
        );
        if let Thing::Relic { .. } | Thing::Vault { .. } = entity.thing {
            assert!(reached[entity.at], "{fields}: {entity:?} is out of reach");
        }
        if let Thing::Relic { number } = entity.thing {
            assert_eq!(number as usize, relics.len());
            relics.push(entity.at);
        }
    }
    if facts(&map).has_ruins() {
        let first = relics.first().unwrap_or_else(|| panic!("{fields}: no relic"));
        let overhead = (0..first.y).map(|y| map.tiles[Point::new(first.x, y)]);
        assert!(
            overhead.into_iter().all(|tile| tile == Tile::Sky || tile.is(Tag::Built)),
            "{fields}: it is buried"
        );
    }
    let mut elements = Elements::of(&map);
    assert!(elements.step().liquids.is_empty(), "{fields}: a pool is not at rest");
    assert_eq!(elements.burning().count(), 0, "{fields}: it starts on fire");
}

#[test]
fn a_thousand_planets_of_all_climates_can_be_explored() {
    for seed in 0..1000 {
        let temperature = [20, 100, -120, 400][seed % 4];
        let size = match seed % 5 {
            0 => String::new(),
            _ => format!("&width={}&height={}", 64 + seed % 53, 48 + seed % 47),
        };
        let presence = (seed % 11) as f64 / 10.0;
        assert_playable(&format!("seed={seed}&temperature={temperature}&alien_presence={presence}{size}"));
    }
}

#[test]
fn so_can_planets_with_their_sliders_at_the_ends() {
    let ends = [
        ("birth", "3", "8"),
        ("death", "0", "5"),
        ("fill", "30", "70"),
        ("grain", "0", "30"),
        ("iterations", "0", "30"),
        ("openings", "2", "8"),
        ("relief", "0", "40"),
        ("persistence", "0.2", "0.9"),
        ("octaves", "1", "7"),
        ("overhangs", "0", "1"),
        ("water", "0", "1"),
        ("lava", "0.5", "1"),
        ("fuel", "0", "1"),
        ("vents", "0", "60"),
        ("alien_presence", "0.3", "1"),
        ("trees", "0", "1"),
        ("climate", "lava", "verdant"),
    ];
    let mut stream = Seed::default().streams().stage("ends");
    for seed in 0..400 {
        let mut fields =
            format!("seed={seed}&width={}&height={}", [64, 65, 130][seed % 3], [48, 91][seed % 2]);
        for (key, low, high) in ends {
            if let Some(value) = [low, high].get(stream.index(3)) {
                fields += &format!("&{key}={value}");
            }
        }
        assert_playable(&fields);
    }
}

#[test]
fn without_passages_some_rooms_are_out_of_reach() {
    let map = planet("connect=false&fill=62&alien_presence=1");
    let reached = reachable(&map);
    assert!(map.tiles.bounds().points().any(|point| map.tiles[point] == Tile::Interior && !reached[point]));
}

#[test]
fn the_default_planet_is_lush_and_has_ruins() {
    let map = planet("");
    assert_eq!(facts(&map).kind, PlanetType::Verdant);
    assert!(trees(&map).len() >= 10 && count(&map, Tile::Water) > 50);
    assert!(map.entities.iter().any(|entity| matches!(entity.thing, Thing::Vault { .. })));
}

#[test]
fn each_stage_is_on_the_timeline_in_order() {
    let (_, recording) = recipe("").record(None).unwrap();
    let stages: Vec<&str> = recording.stages().iter().map(|stage| stage.name).collect();
    assert_eq!(
        stages.join(" "),
        "Surface Overhangs Caves Openings Smoothing Buildings Rooms Passages Pools Relics Fire Trees Decorations"
    );
}

#[test]
fn every_slider_changes_what_is_on_the_map() {
    let base = recipe("");
    let (_, recording) = base.record(None).unwrap();
    // An orbit is another planet, and the trees' rules move neither a tile nor an entity.
    let sliders = base.generator().own_params().filter(|param| !["orbit", "tree_rules"].contains(&param.key));
    for param in sliders.filter(|param| why_idle(param, &base, &recording).is_none()) {
        let values = match (base.range(param), param.key) {
            (_, "width" | "height") => ["100".to_owned(), "120".to_owned()],
            (Some(range), _) => [range.min, range.max].map(|steps| range.number(steps).to_string()),
            (_, "landform") => ["hills", "ocean"].map(String::from),
            (_, "connect" | "vault") => ["true", "false"].map(String::from),
            (_, "surface") => ["value", "perlin"].map(String::from),
            _ => ["ice", "lava"].map(String::from),
        };
        let [low, high] = values.map(|value| planet(&format!("{}={value}", param.key)));
        let tiles = low.tiles.cells().iter().zip(high.tiles.cells()).filter(|(a, b)| a != b).count();
        let entities = high.entities.iter().filter(|entity| !low.entities.contains(entity)).count();
        assert!(tiles >= 100 || entities >= 10, "{}: {tiles} tiles, {entities} entities", param.key);
    }
}

#[test]
fn facts_push_the_planet_the_way_that_their_help_says() {
    type Measure = fn(&TileMap) -> usize;
    let relief: Measure =
        |map| map.tiles.rows().filter(|row| row.contains(&Tile::Sky) && row.contains(&Tile::Soil)).count();
    let tree_height: Measure =
        |map| (10.0 * trees(map).iter().map(|tree| tree.height).sum::<f64>()) as usize / trees(map).len();
    let overhangs: Measure = |map| {
        let is_roofed = |point: &Point| {
            map.tiles[*point] == Tile::Sky && map.tiles.get(*point - Point::new(0, 1)) == Some(Tile::Soil)
        };
        map.tiles.bounds().points().filter(is_roofed).count()
    };
    // Walls for each hundred tiles of floor: high in chimneys, low in layers.
    let steepness: Measure = |map| {
        let edges = |step: Point| {
            let is_edge = |point: &Point| map.tiles[*point] == Tile::Cave && map.is_solid(*point + step);
            map.tiles.bounds().points().filter(is_edge).count()
        };
        100 * edges(Point::new(1, 0)) / edges(Point::new(0, 1))
    };
    let cases: [(&str, &str, Measure); 14] = [
        ("stretch=3", "stretch=0.3", steepness),
        ("wind=2", "wind=30", |map| (100.0 * trees(map)[0].lean) as usize),
        ("temperature=-40", "temperature=600", |map| {
            map.entities.iter().filter(|entity| entity.thing == Thing::Vent).count()
        }),
        ("gravity=0.3", "gravity=2", relief),
        ("gravity=2", "gravity=0.3", tree_height),
        ("humidity=0.35", "humidity=1", |map| count(map, Tile::Water)),
        ("humidity=0.35", "humidity=1", |map| trees(map).len()),
        ("temperature=-40", "temperature=600", |map| count(map, Tile::Lava)),
        ("wind=0&surface=value", "wind=40&surface=value", overhangs),
        ("overhangs=0", "overhangs=1", overhangs),
        ("alien_presence=0.3", "alien_presence=1", |map| count(map, Tile::Interior)),
        ("birth=6", "birth=5", |map| count(map, Tile::Cave)),
        ("birth=5", "birth=4", |map| count(map, Tile::Cave)),
        ("death=4", "death=3", |map| count(map, Tile::Cave)),
    ];
    for (less, more, measure) in cases {
        let total = |fields: &str| -> usize {
            (0..4).map(|seed| measure(&planet(&format!("seed={seed}&climate=verdant&{fields}")))).sum()
        };
        let (low, high) = (total(less), total(more));
        assert!(high * 10 > low * 11, "{less} gives {low} and {more} gives {high}");
    }
    assert!(!planet("alien_presence=0").tiles.cells().iter().any(|tile| tile.is(Tag::Built)));
}

#[test]
fn late_sliders_leave_earlier_stages_alone() {
    let base = planet("");
    let finds = |map: &TileMap| {
        let is_find = |thing| matches!(thing, Thing::Relic { .. } | Thing::Vault { .. } | Thing::Spawn);
        Vec::from_iter(map.entities.iter().copied().filter(|entity| is_find(entity.thing)))
    };
    for fields in ["trees=0", "trees=1", "decorations=1", "vents=30"] {
        let map = planet(fields);
        assert!(map.tiles == base.tiles && finds(&map) == finds(&base), "{fields}");
    }
    for fields in ["water=0", "lava=1", "fuel=1"] {
        assert!(planet(fields).tiles.map(Tile::is_solid) == base.tiles.map(Tile::is_solid), "{fields}");
    }
    assert_eq!(trees(&planet("decorations=0")), trees(&base));
}

#[test]
fn trees_of_all_six_species_are_as_tall_as_they_say_and_all_different() {
    let all: Vec<Tree> = (0..24)
        .flat_map(|seed| {
            trees(&planet(&format!("seed={seed}&height=90&humidity=0.9&temperature={}", [15, -90][seed % 2])))
        })
        .collect();
    assert!(Species::ALL.iter().all(|species| all.iter().any(|tree| tree.species == *species && tree.leafy)));
    assert!(all.iter().any(|tree| !tree.leafy));
    let mut shapes = BTreeSet::new();
    for tree in &all {
        let strokes = tree.strokes();
        let top = strokes.segments.iter().map(|segment| -segment.to[1]).fold(0.0, f32::max);
        assert!(
            (4.0..=11.0).contains(&tree.height) && (f64::from(top) - tree.height).abs() < 0.01,
            "{tree:?}"
        );
        assert!((20..=600).contains(&strokes.segments.len()), "{tree:?} has {}", strokes.segments.len());
        assert_eq!((strokes.segments[0].from, strokes.leaves.is_empty()), ([0.0, 0.0], !tree.leafy));
        assert!(strokes == tree.strokes() && shapes.insert(format!("{:?}", &strokes.segments[..20])));
    }
}
