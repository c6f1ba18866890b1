//! Planets with landforms, and the mystery of their galaxy.

use std::collections::{BTreeMap, BTreeSet};

use seedscope_core::content::{Biome, Content, Entity, Galaxy, Planet, Tag, Thing, Tile, TileMap};
use seedscope_core::elements::Elements;
use seedscope_core::internal::exploration::{self, Clue, Landform, Upgrade};
use seedscope_core::{Grid, Point, Recipe, Rect};

pub fn recipe(fields: &str) -> Recipe {
    Recipe::from_link(&format!("#v=3&{fields}")).unwrap()
}

pub fn map(recipe: &Recipe) -> TileMap {
    recipe.generate().unwrap().tile_map().unwrap().clone()
}

fn galaxy(recipe: &Recipe) -> Galaxy {
    let Content::Galaxy(galaxy) = recipe.generate().unwrap() else { panic!("not a galaxy") };
    galaxy
}

/// The first `count` planets of a row of galaxies, star by star, each with its card.
pub fn planets(count: usize) -> Vec<(Recipe, Planet)> {
    let mut planets = Vec::new();
    for seed in (0..).take_while(|seed| *seed < count) {
        let system = recipe(&format!("g=system&seed={seed}&stars=100&star={}", seed % 100));
        let Content::System(cards) = system.generate().unwrap() else { panic!("not a system") };
        let planet = system.for_generator(recipe("g=planet").generator());
        for (orbit, card) in cards.planets.into_iter().enumerate() {
            planets.push((planet.clone().with("orbit", &orbit.to_string()).unwrap(), card));
        }
        if planets.len() >= count {
            break;
        }
    }
    planets.truncate(count);
    planets
}

/// Whether a block of two by two tiles gets from the spawn to `find`, through tiles that it `may_cross`.
fn reaches(map: &TileMap, find: &Entity, may_cross: impl Fn(Point, Tile) -> bool) -> bool {
    let fits = |corner: Point| {
        let mut block = Rect::new(corner.x, corner.y, 2, 2).points();
        block.all(|at| map.tiles.get(at).is_some_and(|tile| may_cross(at, tile)))
    };
    let mut seen = Grid::new(map.tiles.width(), map.tiles.height(), false);
    let mut pending = vec![map.start().unwrap()];
    while let Some(corner) = pending.pop() {
        if seen.get(corner) == Some(false) && fits(corner) {
            seen[corner] = true;
            pending.extend(corner.sides());
        }
    }
    seen[find.at - Point::new(0, 1)]
}

/// The upgrade that it takes to be in a tile, or to get through it.
fn key_to(map: &TileMap, at: Point, tile: Tile) -> Option<Upgrade> {
    match tile {
        Tile::Hardstone => Some(Upgrade::Drill),
        Tile::Bramble => Some(Upgrade::Torch),
        Tile::Seal => Some(Upgrade::Lamp),
        Tile::Lava => Some(Upgrade::HeatShield),
        Tile::Water if map.geography.as_ref().unwrap().is_deep(at) => Some(Upgrade::PressureHull),
        _ => None,
    }
}

/// On the first `count` planets, each with the next of the `variations` set.
pub fn check_reach(count: usize, variations: &[&[(&str, &str)]]) {
    let (mut faults, mut locks) = (Vec::new(), BTreeMap::new());
    for ((mut recipe, card), values) in planets(count).into_iter().zip(variations.iter().cycle()) {
        for (key, text) in *values {
            recipe = recipe.with(key, text).unwrap();
        }
        let map = map(&recipe);
        let mut check =
            |holds: bool, fault: &str| faults.extend((!holds).then(|| format!("{}: {fault}", recipe.link())));
        check(map.planet() == Some(&card), "it differs from its card");
        let find = |thing| map.entities.iter().find(|entity| entity.thing == thing);
        check(find(Thing::Relic { number: 0 }).is_some_and(|relic| relic.needs.is_none()), "no clue");
        let nature = card.nature.unwrap();
        let promised = nature.has_vault.then_some(nature.vault_needs);
        check(
            find(Thing::Vault { number: 0 }).map(|vault| vault.needs) == promised,
            "not the vault on its card",
        );

        let is_find = |entity: &&Entity| {
            matches!(entity.thing, Thing::Relic { .. } | Thing::Vault { .. } | Thing::Coffer { .. })
        };
        for find in map.entities.iter().filter(is_find) {
            let flies = |at, tile: Tile| {
                key_to(&map, at, tile).map_or(!tile.is_solid(), |key| Some(key) == find.needs)
            };
            check(reaches(&map, find, flies), &format!("{find:?} cannot be flown to"));
            let has_all_else = |at, tile: Tile| match key_to(&map, at, tile) {
                Some(key) => Some(key) != find.needs,
                None => !tile.is_solid() || tile.is(Tag::Diggable),
            };
            check(
                find.needs.is_none() || !reaches(&map, find, has_all_else),
                "a find does not need what it says",
            );
            *locks.entry(find.needs).or_insert(0) += 1;
        }
        let mut elements = Elements::of(&map);
        check(elements.step().liquids.is_empty(), "its liquids are not at rest");
    }
    println!("finds, by what they need: {locks:?}");
    assert!(faults.is_empty() && locks.len() == 6, "{locks:?}\n{}", faults.join("\n"));
}

#[test]
fn every_find_can_be_flown_to_with_what_it_needs_and_not_without() {
    check_reach(120, &[&[]]);
    check_reach(120, &[&[("v", "2"), ("shortest_name", "5")]]);
}

#[test]
#[ignore = "it takes a minute"]
fn the_same_on_a_thousand_planets() {
    check_reach(1000, &[&[]]);
}

#[test]
fn no_landform_has_more_than_a_quarter_of_the_planets_and_each_has_some() {
    let mut counts = BTreeMap::new();
    for (_, card) in planets(2000) {
        *counts.entry(exploration::landform(&card).unwrap()).or_insert(0) += 1;
    }
    println!("of 2,000 planets: {counts:?}");
    assert!(
        counts.len() == Landform::ALL.len() && counts.values().all(|count| (60..=500).contains(count)),
        "{counts:?}"
    );
}

/// Black ground, white air and grey liquids, squeezed into 16 by 12 pixels, so that size tells nothing.
fn outline(map: &TileMap) -> Vec<f64> {
    let mut sums = vec![(0.0, 0.0); 16 * 12];
    for at in map.tiles.bounds().points() {
        let tile = map.tiles[at];
        let pixel = &mut sums[(at.y * 12 / map.tiles.height() * 16 + at.x * 16 / map.tiles.width()) as usize];
        let grey = if tile.is(Tag::Liquid) { 0.5 } else { f64::from(!tile.is_solid()) };
        *pixel = (pixel.0 + grey, pixel.1 + 1.0);
    }
    sums.into_iter().map(|(sum, tiles)| sum / tiles).collect()
}

#[test]
fn an_outline_alone_tells_the_landform_however_smooth_or_rough() {
    let planets = planets(240);
    let outlines = |planets: &[(Recipe, Planet)], fields: &str| {
        let changed = |recipe: &Recipe| Recipe::from_link(&format!("{}{fields}", recipe.link())).unwrap();
        Vec::from_iter(
            planets
                .iter()
                .map(|(recipe, card)| (outline(&map(&changed(recipe))), exploration::landform(card))),
        )
    };
    let known = outlines(&planets[..120], "");
    for fields in ["", "&octaves=1", "&octaves=7&persistence=0.9"] {
        check_guesses(&known, &outlines(&planets[120..], fields));
    }
}

type Outline = (Vec<f64>, Option<Landform>);

fn check_guesses(known: &[Outline], unknown: &[Outline]) {
    let distance = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| (a - b) * (a - b)).sum::<f64>();
    let mut right = 0;
    for (pixels, landform) in unknown {
        let nearest = known.iter().min_by(|a, b| distance(&a.0, pixels).total_cmp(&distance(&b.0, pixels)));
        right += usize::from(nearest.unwrap().1 == *landform);
    }
    println!("{right} of {} are told rightly", unknown.len());
    assert!(right * 100 >= 80 * unknown.len(), "{right} of {}", unknown.len());
}

#[test]
fn every_planet_has_layers_species_and_errands_that_form_a_chain() {
    let mut chains = 0;
    for (recipe, _) in planets(60) {
        let map = map(&recipe);
        let geography = map.geography.as_ref().unwrap();
        let rock = map.tiles.bounds().points().filter(|at| map.tiles[*at] == Tile::Rock);
        let layers: BTreeSet<char> = rock
            .map(|at| geography.biomes[at])
            .filter(|biome| *biome != Biome::Stone)
            .map(Biome::symbol)
            .collect();
        assert!((2..=3).contains(&layers.len()), "{}", recipe.link());
        let has = |thing| map.entities.iter().any(|entity| entity.thing == thing);
        assert!(
            (0..4).filter(|species| has(Thing::Creature { species: *species })).count() >= 3,
            "{}",
            recipe.link()
        );
        assert!(geography.errands.windows(2).all(|pair| pair[0].to == pair[1].from));
        let links = geography.errands.len() as u32;
        assert!(
            links == 0 || (0..=links).all(|number| has(Thing::Caretaker { number })),
            "{}",
            recipe.link()
        );
        chains += usize::from(links >= 2);
    }
    assert!(chains >= 10, "{chains}");
}

#[test]
fn the_clues_leave_a_handful_on_the_map_and_then_exactly_the_home() {
    let mut histories = BTreeSet::new();
    for seed in 0..120 {
        let stars = if seed == 0 { 100_000 } else { [100, 500, 3000][seed % 3] };
        let recipe = recipe(&format!(
            "g=galaxy&seed={seed}&stars={stars}&shape={}",
            ["spiral", "aggregation"][usize::from(seed % 10 == 9)]
        ));
        let galaxy = galaxy(&recipe);
        let mystery = galaxy.mystery.as_ref().unwrap();
        let (on_map, others): (Vec<Clue>, Vec<Clue>) =
            mystery.clues.iter().partition(|clue| clue.is_on_the_map());
        let mut left: Vec<u32> =
            (0..stars).filter(|star| on_map.iter().all(|clue| clue.fits(&galaxy, *star, &[]))).collect();
        assert!(left == mystery.suspects && (6..=9).contains(&left.len()), "{}: {left:?}", recipe.link());
        left.retain(|star| {
            others
                .iter()
                .all(|clue| clue.fits(&galaxy, *star, &exploration::planets(&galaxy, *star, recipe.seed())))
        });
        assert!(left == [galaxy.home as u32] && others.len() == 3, "{}", recipe.link());
        histories.insert(mystery.history.key());
    }
    assert_eq!(histories.len(), 4);
}

#[test]
fn version_3_with_the_old_defaults_gives_the_old_worlds() {
    for (generator, old) in [("galaxy", ""), ("system", ""), ("planet", "&landform=hills&tree_rules=")] {
        let before = Recipe::new(generator).unwrap().generate().unwrap();
        assert!(
            recipe(&format!("g={generator}&mystery=false&shortest_name=4{old}")).generate().unwrap()
                == before,
            "{generator}"
        );
    }
}

#[test]
fn documents_name_the_landform_and_what_a_vault_needs() {
    let json = serde_json::to_value(recipe("g=planet&landform=volcano&alien_presence=1").generate().unwrap())
        .unwrap();
    let vault = json["entities"].as_array().unwrap().iter().find(|entity| entity["kind"] == "vault").unwrap();
    assert_eq!((&json["landform"], &vault["needs"]), (&"volcano".into(), &"heat_shield".into()));
}

#[test]
fn every_landform_survives_the_smallest_and_the_oddest_maps() {
    for landform in Landform::ALL {
        for (seed, size) in
            ["width=64&height=48", "width=64&height=300", "width=500&height=48"].repeat(3).iter().enumerate()
        {
            let map = map(&recipe(&format!(
                "g=planet&seed={seed}&landform={}&{size}&first_trait=crystal&sites=12",
                landform.key()
            )));
            assert!(map.start().is_some(), "{landform:?}, {size}");
        }
    }
}
