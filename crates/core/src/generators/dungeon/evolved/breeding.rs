//! Who breeds, and what a child inherits. A genome is a recipe: its genes are the sliders and the seed.

use super::population::Candidate;
use crate::params::{Kind, Param, Range, Value};
use crate::{Error, Recipe, Stream};

const CHANCE_TO_JUMP: f64 = 0.5;
const CHANCE_OF_A_NEW_SEED: f64 = 0.4;
/// The number of enemies moves no wall, so it can afford to jump this many times as far.
const BOLDNESS_OF_ENEMIES: f64 = 2.0;

/// The fitter of two random parents. They stand in order of fitness, so that is the earlier.
pub(super) fn tournament(parents: usize, random: &mut Stream) -> usize {
    let one = random.index(parents);
    let other = random.index(parents);
    one.min(other)
}

/// A child takes each slider from one of two parents, and some of them jump.
pub(super) fn child_of(
    parents: &[Candidate],
    couple: [usize; 2],
    mutation: f64,
    random: &mut Stream,
) -> Result<Recipe, Error> {
    let [mother, father] = couple.map(|place| &parents[place].genome);
    let mut child = mother.clone();
    for ((param, hers), (_, his)) in mother.values().zip(father.values()) {
        if !is_gene(param) {
            continue;
        }
        let inherited = if random.chance(0.5) { hers } else { his };
        if let Kind::Number(range) = param.kind
            && let Value::Number(gene) = inherited
        {
            let boldness = if param.key == "enemies" { BOLDNESS_OF_ENEMIES } else { 1.0 };
            let mutated = mutate(*gene, range, boldness * mutation, random);
            child = child.with(param.key, &param.format(&Value::Number(mutated)))?;
        }
    }
    // A new seed is a new level, where a moved slider is often only a variation.
    if parents.len() == 1 || child == *mother || random.chance(CHANCE_OF_A_NEW_SEED) {
        child = child.with_seed(&format!("{:x}", random.bits()))?;
    }
    Ok(child)
}

/// The algorithm's own sliders are bred, and the number of enemies. The rest is the user's to say.
fn is_gene(param: &Param) -> bool {
    param.key == "enemies" || !["Game", "Map", "Places"].contains(&param.group)
}

/// Perhaps moves `gene`, by up to `share` of its slider's length either way.
fn mutate(gene: i32, slider: Range, share: f64, random: &mut Stream) -> i32 {
    let reach = share * f64::from(slider.max - slider.min);
    let jump = if random.chance(CHANCE_TO_JUMP) { random.uniform(-reach, reach).round() as i32 } else { 0 };
    (gene + jump).clamp(slider.min, slider.max)
}
