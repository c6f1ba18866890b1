//! A stage opens in its lab with the values that it had.

use seedscope_core::Recipe;
use seedscope_core::content::Content;
use seedscope_core::elements::Elements;
use seedscope_core::internal::recordings::lab;

use crate::landforms::{map, recipe};

fn open(world: &Recipe, stage: &str) -> Option<Recipe> {
    let opened = lab(world, &world.record(None).unwrap().1, stage)?;
    assert_eq!((opened.seed(), opened.version()), (world.seed(), world.version()));
    Some(opened)
}

fn text(recipe: &Recipe, key: &str) -> String {
    recipe.values().find(|(param, _)| param.key == key).map(|(param, value)| param.format(value)).unwrap()
}

/// Whether setting `key` to the lab's value for `lab_key` leaves the world as it is.
fn agrees(world: &Recipe, key: &str, lab: &Recipe, lab_key: &str) -> bool {
    world.clone().with(key, &text(lab, lab_key)).unwrap().generate() == world.generate()
}

#[test]
fn the_caves_keep_their_rule_and_their_map_size() {
    let world = recipe("g=planet&seed=x&birth=6&death=2&fill=44&iterations=9&connect=false");
    let lab = open(&world, "Smoothing").unwrap();
    for key in ["birth", "death", "fill", "iterations", "connect", "width", "height"] {
        assert!(agrees(&world, key, &lab, key), "{key}");
    }
    assert_eq!([text(&lab, "neighbourhood"), text(&lab, "cleanup")], ["both", "true"]);
}

#[test]
fn the_surface_keeps_its_octaves_and_the_roughness_that_auto_came_to() {
    for (fields, method) in [("landform=moon", "perlin"), ("landform=hills&surface=midpoint", "midpoint")] {
        let world = recipe(&format!("g=planet&seed=x&octaves=3&{fields}"));
        let lab = open(&world, "Surface").unwrap();
        assert!(
            agrees(&world, "octaves", &lab, "octaves") && agrees(&world, "persistence", &lab, "persistence")
        );
        assert_eq!(text(&lab, "method"), method);
    }
    assert_eq!(open(&recipe("g=planet&landform=moon&fractal=false"), "Surface"), None);
}

#[test]
fn the_trees_grow_the_same_string() {
    let verdant = recipe("g=planet&landform=hills&climate=verdant&trees=1");
    for rules in ["axiom: FX\nX -> F[+X]-X  # a fork\nF -> FF", "F -> FF-[-F+F+F]+[+F-F-F]"] {
        let world = verdant.clone().with("tree_rules", rules).unwrap();
        let Ok(Content::Figure(figure)) = open(&world, "Trees").unwrap().generate() else {
            panic!("no figure")
        };
        assert_eq!(figure.string, map(&world).tree_strings[0].string);
    }
    assert!(agrees(&verdant, "tree_rules", &open(&verdant, "Trees").unwrap(), "rules"));
    assert_eq!(open(&verdant.with("tree_rules", "").unwrap(), "Trees"), None);
}

#[test]
fn fire_spreads_as_fast_to_the_nearest_percent() {
    for fields in ["seed=x", "temperature=600&humidity=0", "temperature=-250&humidity=1"] {
        let world = recipe(&format!("g=planet&{fields}"));
        let own = Elements::of(&map(&world));
        let lab = Elements::of_recipe(&open(&world, "Fire").unwrap()).unwrap();
        assert!(
            lab.spread == own.spread && (lab.spread_chance - own.spread_chance).abs() <= 0.005,
            "{fields}"
        );
    }
}

#[test]
fn the_names_lab_can_spell_each_star_and_animal() {
    let galaxy = recipe("g=galaxy&seed=x&stars=100");
    let Ok(Content::Galaxy(stars)) = galaxy.generate() else { panic!("no galaxy") };
    let planet = recipe("g=planet&seed=x&species=8");
    let animals =
        Vec::from_iter(map(&planet).geography.unwrap().species.into_iter().map(|species| species.name));
    let stars = Vec::from_iter(stars.stars.into_iter().map(|star| star.name));
    for (lab, names) in
        [(open(&galaxy, "Stars").unwrap(), stars), (open(&planet, "Animals").unwrap(), animals)]
    {
        assert_eq!([text(&lab, "order"), text(&lab, "backoff")], ["2", "0"]);
        let corpus = text(&lab, "corpus").to_lowercase();
        let [least, most] = ["min_length", "max_length"].map(|key| text(&lab, key).parse::<usize>().unwrap());
        for name in names {
            // A chain of order 2 only ever writes three letters in a row that it has read.
            let letters: Vec<char> = name.to_lowercase().chars().collect();
            assert!((least..=most).contains(&letters.len()), "{name}");
            assert!(letters.windows(3).all(|three| corpus.contains(&String::from_iter(three))), "{name}");
        }
    }
}
