//! Import cycles among the files and folders of one folder. A folder's `mod.rs` and what it holds are one whole.

use std::collections::{BTreeMap, BTreeSet};

use super::imports::Words;

/// For each import between neighbours, one pair of modules that makes it.
type Neighbours = BTreeMap<(Words, Words), (Words, Words)>;

/// A line for each import that lies on a cycle.
pub fn imports_on_cycles(imports: &BTreeSet<(Words, Words)>) -> Vec<String> {
    let mut neighbours = Neighbours::new();
    for (from, to) in imports {
        let shared = from.iter().zip(to).take_while(|(one, other)| one == other).count();
        if let (Some(one), Some(other)) = (from.get(..=shared), to.get(..=shared)) {
            neighbours.insert((one.to_vec(), other.to_vec()), (from.clone(), to.clone()));
        }
    }
    let on_cycles = neighbours.iter().filter(|((from, to), _)| leads(&neighbours, to, from));
    on_cycles.map(|(_, (from, to))| format!("{} uses {}", from.join("/"), to.join("/"))).collect()
}

fn leads(neighbours: &Neighbours, start: &Words, goal: &Words) -> bool {
    let mut seen = BTreeSet::from([start]);
    let mut waiting = vec![start];
    while let Some(module) = waiting.pop() {
        for (_, next) in neighbours.keys().filter(|(from, _)| from == module) {
            if seen.insert(next) {
                waiting.push(next);
            }
        }
    }
    seen.contains(goal)
}
