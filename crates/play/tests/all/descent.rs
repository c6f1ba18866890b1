//! Whole levels and whole runs of Fluky, played by the bot through the game's own inputs.

use std::collections::BTreeSet;

use seedscope_core::params::Value;
use seedscope_core::{Family, Recipe, generators};
use seedscope_play::TICK;
use seedscope_play::fluky::{Bot, Game, Kit, Outcome, chapter_name, next_level};

/// The game once the level has ended, or after half an hour.
fn play(recipe: &Recipe, depth: u32, kit: Kit) -> Game {
    let mut game =
        Game::new(recipe.generate().unwrap().tile_map().unwrap(), recipe.seed(), depth, kit).unwrap();
    let mut bot = Bot::default();
    for _ in 0..(1800.0 / TICK) as u32 {
        game.tick(bot.decide(&game));
        if game.outcome().is_some() {
            break;
        }
    }
    game
}

fn dungeons() -> impl Iterator<Item = Recipe> {
    generators()
        .iter()
        .filter(|generator| generator.family == Family::Fluky)
        .map(|generator| Recipe::of(generator))
        .filter(|recipe| recipe.version() == 1)
}

/// The depth at which the bot dies, or `deepest` if it gets that far.
fn descend(first: &Recipe, deepest: u32) -> u32 {
    let mut recipe = first.clone();
    let mut kit = Kit::default();
    let dies = |depth: &u32| {
        let game = play(&recipe, *depth, kit);
        assert!(game.outcome().is_some(), "the bot is stuck at depth {depth} in {}", recipe.link());
        recipe = next_level(&recipe, first.seed(), depth + 1, false);
        kit = game.hero().kit;
        game.outcome() == Some(Outcome::Died)
    };
    (1..deepest).find(dies).unwrap_or(deepest)
}

#[test]
fn the_bot_finishes_levels_of_every_algorithm_and_is_never_stuck() {
    for recipe in dungeons() {
        let depths: Vec<u32> =
            (0..10).map(|seed| descend(&recipe.clone().with_seed(&seed.to_string()).unwrap(), 2)).collect();
        let finished = depths.iter().filter(|depth| **depth == 2).count();
        assert!(finished >= 8, "the bot finished only {finished} of 10 levels of {}", recipe.generator().id);
    }
}

#[test]
fn each_level_is_larger_and_harder_and_has_a_chapter_of_its_own() {
    let number =
        |recipe: &Recipe, key| if let Some(Value::Number(number)) = recipe.value(key) { *number } else { 0 };
    for first in dungeons() {
        let mut levels = vec![first.clone()];
        for depth in 2..40 {
            levels.push(next_level(levels.last().unwrap(), first.seed(), depth, false));
        }
        for key in ["width", "height", "difficulty"] {
            assert!(
                levels.is_sorted_by_key(|level| number(level, key))
                    && number(&levels[5], key) > number(&levels[1], key)
            );
        }
        assert!(levels[1..].iter().all(|level| level.generator() == levels[1].generator()));
        assert!(levels.iter().map(|level| chapter_name(level.seed())).collect::<BTreeSet<_>>().len() > 30);
        levels[38].generate().unwrap();
    }
}

#[test]
fn a_mixed_run_changes_algorithm_at_every_level() {
    let first = Recipe::new("dungeon.bsp").unwrap();
    let mut level = first.clone();
    for depth in 2..20 {
        let next = next_level(&level, first.seed(), depth, true);
        assert_ne!(next.generator(), level.generator());
        assert_eq!(next, next_level(&level, first.seed(), depth, true));
        level = next;
    }
}
