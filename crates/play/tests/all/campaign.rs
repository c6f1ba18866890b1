//! The campaign: its levels, and what the two bots make of it.

use std::collections::{BTreeMap, BTreeSet};

use seedscope_core::content::{Act, Thing};
use seedscope_core::internal::bestiary::{Trait, has};
use seedscope_core::{Recipe, level};
use seedscope_play::fluky::{Bot, Game, Kit};
use seedscope_play::internal::fluky::{Descent, LAST_DEPTH, Perk, Run, perks, simulation};

fn campaign(seed: u32) -> Run {
    Run::new(Recipe::from_link(&format!("g=dungeon.bsp&seed={seed}")).unwrap(), Descent::Campaign)
}

#[test]
fn twelve_fair_levels_go_through_four_acts_and_six_algorithms() {
    for seed in 0..4 {
        let mut run = campaign(seed);
        let mut algorithms = BTreeSet::new();
        while !run.has_won() {
            let content = run.level.generate().unwrap();
            let map = content.tile_map().unwrap();
            let game = Game::new(map, run.level.seed(), run.depth, run.kit).unwrap();
            assert!(level::check(map).is_fair(), "{}", run.level.link());
            assert_eq!(map.dungeon().unwrap().act, Act::at(run.depth));
            assert_eq!(game.boss().is_some(), run.depth.is_multiple_of(Act::LEVELS));
            assert!(game.foes().iter().filter(|foe| !has(foe.behaviour, Trait::Boss)).count() < 30);
            assert_eq!(Run::new(run.level.clone(), Descent::Campaign).first, run.first);
            algorithms.insert(run.level.generator().id);
            run.descend(&game);
        }
        assert!(run.depth == LAST_DEPTH + 1 && algorithms.len() >= 6, "{algorithms:?}");
    }
}

#[test]
fn care_gets_further_than_recklessness_and_each_depth_brings_something_new() {
    let play = |bot: Bot| {
        (0..3)
            .map(|seed| simulation::play(campaign(seed), &bot, 5, &mut |_, _| {}).unwrap())
            .collect::<Vec<_>>()
    };
    let careful = play(Bot::careful());
    let reckless = play(Bot::default());
    let depths =
        |endings: &[simulation::Ending]| endings.iter().map(|ending| ending.record.depth).sum::<u32>();
    assert!(depths(&careful) > depths(&reckless));
    for ending in careful {
        assert!(ending.run.met[..ending.record.depth as usize].iter().all(|names| !names.is_empty()));
    }
}

/// At depth 7 an archer stands in a doorway, and the shortest way to it leads out of its view.
#[test]
fn the_careful_bot_is_not_turned_round_for_ever_by_an_enemy_that_it_keeps_losing_from_view() {
    let first = Recipe::from_link("g=dungeon.bsp&seed=3&difficulty=10").unwrap();
    let ending =
        simulation::play(Run::new(first, Descent::Campaign), &Bot::careful(), 7, &mut |_, _| {}).unwrap();
    assert_eq!((ending.has_stalled, ending.run.depth), (false, 8));
}

const LEVELS_COMPARED: u32 = 12;

#[test]
fn no_perk_and_no_weapon_is_always_best() {
    let by_perk = wins(&kits_with_one_perk());
    let by_weapon = wins(&kits_with_one_weapon());
    println!("Best on so many of {LEVELS_COMPARED} levels: {by_perk:?} {by_weapon:?}");
    // The figures that docs/fluky.md gives.
    assert!(by_perk.values().all(|levels| *levels <= 2), "{by_perk:?}");
    assert!(by_weapon.values().all(|levels| *levels <= 4), "{by_weapon:?}");
}

fn kits_with_one_perk() -> Vec<(String, Kit)> {
    let mut kits = Vec::new();
    for perk in Perk::ALL {
        let mut kit = Kit::default();
        perks::learn(&mut kit, *perk);
        kits.push((perk.name().to_owned(), kit));
    }
    kits
}

/// The first of each class among many that are generated.
fn kits_with_one_weapon() -> Vec<(String, Kit)> {
    let mut kits = BTreeMap::new();
    for entity in level::parse(&format!("SG{}", "wW".repeat(40))).unwrap().entities {
        if let Thing::Weapon(weapon) = entity.thing {
            let mut kit = Kit::default();
            kit.weapons = [Some(weapon); 2];
            kits.entry(format!("{:?}", weapon.class)).or_insert(kit);
        }
    }
    kits.into_iter().collect()
}

/// On how many levels each of the named `kits` was best.
fn wins(kits: &[(String, Kit)]) -> BTreeMap<String, u32> {
    let mut wins = BTreeMap::new();
    for seed in 0..LEVELS_COMPARED {
        // The middle level of each act in turn.
        let act = seed % Act::ALL.len() as u32;
        let run = campaign_at(seed, Act::LEVELS * act + 2);
        let (best, _) = kits.iter().min_by_key(|(_, kit)| cost(&run, *kit)).unwrap();
        *wins.entry(best.clone()).or_default() += 1;
    }
    wins
}

fn campaign_at(seed: u32, depth: u32) -> Run {
    let mut run = campaign(seed);
    while run.depth < depth {
        let content = run.level.generate().unwrap();
        run.descend(&Game::new(content.tile_map().unwrap(), run.level.seed(), run.depth, run.kit).unwrap());
    }
    run
}

/// The least is best: the fewest wounds, and then the shortest time.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Cost {
    wounds: u32,
    seconds: u32,
}

/// What the present level of `run` costs the careful bot with `kit`.
fn cost(run: &Run, kit: Kit) -> Cost {
    let mut wounds = 0;
    let mut health = kit.health;
    let mut count = |_: &Run, game: &Game| {
        wounds += health.saturating_sub(game.hero().kit.health);
        health = game.hero().kit.health;
    };
    let ending =
        simulation::play(Run { kit, ..run.clone() }, &Bot::careful(), run.depth, &mut count).unwrap();
    Cost { wounds, seconds: ending.record.seconds }
}
