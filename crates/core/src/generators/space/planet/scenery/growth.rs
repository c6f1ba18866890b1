//! Growing the trees from their [grammar](super::grammar).
//!
//! Idea: in each round, replace every symbol of a string at once. A turtle then reads the string as
//! steps and turns, as [`lsystem`](crate::lsystem) tells. Where a symbol has several rules, chance picks
//! one, so each species of each planet grows a string of its own.
//!
//! Source: Broman et al. 2018, section 4.3.7, whose six grammars are fixed.
//!
//! Trade-off: all trees of a species share one string, which keeps a world small. Only the turtle's
//! unsteady hand tells them apart.

use super::grammar::Grammar;
use super::specimen;
use crate::Point;
use crate::basics::text::counted;
use crate::content::exploration::TreeString;
use crate::content::{Ink, Overlay, Species, Thing, TileMap, Tree};
use crate::generators::space::site::Site;
use crate::trace::{Step, Trace};

/// Gives each species that has been sown its string.
pub(super) fn grow(site: &mut Site, sown: &[Species], grammar: &Grammar, rounds: i32, trace: &mut Trace) {
    let axiom = String::from_iter(&grammar.axiom);
    site.tree_strings = sown.iter().map(|&species| TreeString { species, string: axiom.clone() }).collect();
    trace.step("Trees", || show_seeds(site, &grammar.axiom));

    for round in 1..=rounds {
        let mut rewritten = Vec::new();
        for tree in &mut site.tree_strings {
            let streams = site.streams.nested("tree species", tree.species as u32);
            let old: Vec<char> = tree.string.chars().collect();
            let new = grammar.rewrite(&old, &mut streams.nested("round", round as u32).stage("rules"));
            tree.string = new.iter().flatten().collect();
            rewritten.push(new);
        }
        trace.step("Trees", || show_round(site, round, rounds, &rewritten[0]));
    }
}

fn show_seeds(site: &Site, axiom: &[char]) -> Step {
    let map = site.picture();
    let caption = format!(
        "Seeds are sown for {}. Each species begins as the string {}.",
        counted(trees(&map).count(), "tree"),
        String::from_iter(axiom)
    );
    let seeds = trees(&map).map(|(foot, _)| Overlay::Circle(Overlay::centre(foot), 1.0, Ink::Group(0)));
    let seeds = Vec::from_iter(seeds);
    let close_up = close_up(&map, &[Vec::new(), axiom.to_vec(), Vec::new()]);
    Step::new(caption, map).with(seeds).with(close_up)
}

/// `parts` is the string of the first species.
fn show_round(site: &Site, round: i32, rounds: i32, parts: &[Vec<char>; 3]) -> Step {
    let mut map = site.picture();
    let close_up = close_up(&map, parts);
    // A tree is always scaled to its height, so a young one must be given less.
    for entity in &mut map.entities {
        if let Thing::Tree(tree) = &mut entity.thing {
            tree.height *= f64::from(round) / f64::from(rounds);
        }
    }
    let length = counted(parts.iter().map(Vec::len).sum(), "symbol");
    let caption =
        format!("Round {round} rewrites all symbols at once, into {length}. The marked ones were one.");
    Step::new(caption, map).with(close_up)
}

/// A ring round a tree of the first species, and that tree with its string beside the map.
fn close_up(map: &TileMap, parts: &[Vec<char>; 3]) -> Vec<Overlay> {
    let first_species = map.tree_strings[0].species;
    let Some((foot, tree)) = trees(map).find(|(_, tree)| tree.species == first_species) else {
        return Vec::new();
    };
    let [x, y] = Overlay::centre(foot);
    let height = tree.height as f32;
    let ring = Overlay::Circle([x, y - height / 2.0], 0.7 * height, Ink::Focus);
    vec![ring, specimen::beside(map, &tree, parts)]
}

/// Each with its foot.
fn trees(map: &TileMap) -> impl Iterator<Item = (Point, Tree)> {
    map.entities.iter().filter_map(|entity| match entity.thing {
        Thing::Tree(tree) => Some((entity.at, tree)),
        _ => None,
    })
}
