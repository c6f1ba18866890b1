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
use crate::basics::text::counted;
use crate::content::exploration::TreeString;
use crate::content::{Ink, Overlay, Species, Thing};
use crate::generators::space::site::Site;
use crate::trace::{Step, Trace};
use crate::{Point, Rect};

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
    let caption = format!(
        "Seeds are sown for {}. Each species begins as the string {}.",
        counted(feet(site).count(), "tree"),
        String::from_iter(axiom)
    );
    Step::new(caption, site.picture())
        .with(feet(site).map(|foot| Overlay::Circle(Overlay::centre(foot), 1.5, Ink::Focus)))
        .with([script(site, &[Vec::new(), axiom.to_vec(), Vec::new()])])
}

/// `parts` is the string of the first species.
fn show_round(site: &Site, round: i32, rounds: i32, parts: &[Vec<char>; 3]) -> Step {
    let mut picture = site.picture();
    // A tree is always scaled to its height, so a young one must be given less.
    for entity in &mut picture.entities {
        if let Thing::Tree(tree) = &mut entity.thing {
            tree.height *= f64::from(round) / f64::from(rounds);
        }
    }
    let length = counted(parts.iter().map(Vec::len).sum(), "symbol");
    let caption = format!(
        "Round {round} rewrites all symbols at once. This species now has {length}; the marked ones were one."
    );
    Step::new(caption, picture).with([script(site, parts)])
}

/// As much of the string as can be read from the back of a room, on a page away from the trees.
fn script(site: &Site, [before, marked, after]: &[Vec<char>; 3]) -> Overlay {
    const MOST_BEFORE: usize = 30;
    const MOST_MARKED: usize = 40;
    const MOST_AFTER: usize = 50;
    let opening = |part: &[char], most: usize| {
        let ellipsis = (part.len() > most).then_some(&'…');
        String::from_iter(part.iter().take(most).chain(ellipsis))
    };
    let parts = [opening(before, MOST_BEFORE), opening(marked, MOST_MARKED), opening(after, MOST_AFTER)];

    let size = Point::new(site.width * 9 / 10, site.height / 4);
    let margin = site.height / 30;
    let page_at = |y: i32| Rect::new((site.width - size.x) / 2, y, size.x, size.y);
    let pages = [page_at(site.height - margin - size.y), page_at(margin)];
    let hidden = |page: Rect| feet(site).filter(|foot| page.shrunk(-size.y / 3).contains(*foot)).count();
    Overlay::Script(if hidden(pages[1]) < hidden(pages[0]) { pages[1] } else { pages[0] }, parts)
}

fn feet(site: &Site) -> impl Iterator<Item = Point> {
    site.entities().iter().filter(|entity| matches!(entity.thing, Thing::Tree(_))).map(|entity| entity.at)
}
