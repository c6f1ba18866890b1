//! The text that a planet's trees grow by.

use std::collections::BTreeSet;

use seedscope_core::content::{Overlay, Thing, TileMap, Tree};
use seedscope_core::internal::diagrams::Shape;
use seedscope_core::internal::recipes::slider_range;
use seedscope_core::trace::Step;
use seedscope_core::{Error, Recipe};

use crate::landforms::{map, recipe};
use crate::support::for_texts;
use crate::surfaces::steps_of;

fn wood(rules: &str) -> Recipe {
    let small = "g=planet&stars=100&landform=hills&climate=verdant&width=96&height=64&trees=1&sites=1";
    recipe(small).with("tree_rules", rules).unwrap()
}

fn trees(map: &TileMap) -> Vec<Tree> {
    let tree = |thing| if let Thing::Tree(tree) = thing { Some(tree) } else { None };
    map.entities.iter().filter_map(|entity| tree(entity.thing)).collect()
}

/// The diagram of one tree, which must lie clear of the map.
fn close_up(step: &Step) -> &[Shape] {
    let Some(Overlay::Diagram(diagram)) = step.overlays.last() else { panic!("{}", step.caption) };
    assert!(diagram.extent().left > step.content.tile_map().unwrap().tiles.width() as f32);
    &diagram.shapes
}

/// The symbols in a close-up, which are written one by one.
fn string(shapes: &[Shape]) -> String {
    let symbols = shapes.iter().filter_map(|shape| match shape {
        Shape::Text { text, .. } if text.len() == 1 => Some(text.as_str()),
        _ => None,
    });
    symbols.collect()
}

#[test]
fn the_drawn_trees_follow_the_text() {
    // Each round doubles the twigs, and every twig is one stroke.
    for (rounds, strokes) in [("1", 1), ("3", 7), ("6", 63)] {
        let map = map(&wood("X -> F[+X][-X]").with("tree_rounds", rounds).unwrap());
        let counts = BTreeSet::from_iter(trees(&map).iter().map(|tree| map.strokes_of(tree).segments.len()));
        assert_eq!(counts, BTreeSet::from([strokes]));
    }
}

#[test]
fn the_timeline_shows_the_string_and_the_trees_of_each_round() {
    let steps = steps_of(&wood("axiom: FX\nX -> [+X]FX").with("tree_rounds", "2").unwrap(), "Trees");
    let close_ups = Vec::from_iter(steps.iter().map(close_up));
    assert_eq!(
        Vec::from_iter(close_ups.iter().map(|shapes| string(shapes))),
        ["FX", "F[+X]FX", "F[+[+X]FX]F[+X]FX"]
    );
    let is_wood = |shape: &&Shape| matches!(shape, Shape::Line { .. });
    assert_eq!(
        Vec::from_iter(close_ups.iter().map(|shapes| shapes.iter().filter(is_wood).count())),
        [1, 2, 4]
    );
    let heights =
        Vec::from_iter(steps[1..].iter().map(|step| trees(step.content.tile_map().unwrap())[0].height));
    assert!(heights[0] < heights[1]);
}

#[test]
fn the_default_rules_give_planets_different_species() {
    let mut strings = BTreeSet::new();
    for seed in 0..8 {
        let planet =
            recipe(&format!("g=planet&stars=100&seed={seed}&landform=hills&climate=verdant&trees=1"));
        strings.extend(map(&planet).tree_strings.into_iter().map(|own| own.string));
    }
    assert_eq!(strings.len(), 4);
}

#[test]
fn a_fault_is_told_with_its_line_and_column() {
    for (text, place) in [
        ("axiom: X\nX -> F[+X", (2, 7)),
        ("# a bush\nX -> F]", (2, 7)),
        ("X -> F^X", (1, 7)),
        ("X -> F\nAxiom = F[", (2, 10)),
        ("axiom: FFFFFFFFF", (1, 7)),
        ("axiom: X\n\nX FF", (3, 5)),
        ("X -> XX", (1, 1)),
    ] {
        let Err(Error::BadText { key: "tree_rules", line, column, .. }) = wood(text).generate() else {
            panic!("{text} is not refused");
        };
        assert_eq!((line, column), place, "{text}");
    }
}

#[test]
fn rules_that_grow_fast_get_fewer_rounds_and_the_slider_stops_there() {
    let tenfold = wood("F -> FFFFFFFFFF");
    assert_eq!(tenfold.record(None).unwrap().1.chosen("tree_rounds"), Some("3"));
    let rounds = tenfold.generator().own_params().find(|param| param.key == "tree_rounds").unwrap();
    assert_eq!(slider_range(&tenfold, rounds).unwrap().max, 3);
    let refusal = tenfold.with("tree_rounds", "4").unwrap().generate();
    assert!(matches!(refusal, Err(Error::Impossible { key: "tree_rounds", .. })));
}

#[test]
fn any_text_gives_trees_of_a_bounded_size_or_says_where_it_is_wrong() {
    const RULES: &str = r"(axiom: [FX+]{0,9}\n)?([FGXY]( \([0-3]\))? -> ([FGXYLf+-]{1,9}|\[[FGX+-]{1,5}\]){0,9}[\[\]^é ]?\n){1,4}";
    for_texts(RULES, 150, |text| match wood(text).generate() {
        Ok(world) => {
            let map = world.tile_map().unwrap();
            assert!(map.tree_strings.iter().all(|own| own.string.chars().count() <= 4000));
            for tree in trees(map) {
                // The wind adds less than half as much again.
                let corners = map.strokes_of(&tree).extent();
                assert!(corners.as_flattened().iter().all(|part| f64::from(part.abs()) <= 1.5 * tree.height));
            }
            !map.tree_strings.is_empty()
        }
        Err(Error::BadText { line, column, .. }) => {
            assert!(column <= text.lines().nth(line - 1).unwrap().chars().count() + 1);
            false
        }
        Err(other) => panic!("{other}"),
    });
}
