//! The campaign: its levels, and what the two bots make of it.

use std::collections::{BTreeMap, BTreeSet};

use seedscope_core::content::Act;
use seedscope_core::internal::bestiary::{Trait, has};
use seedscope_core::{Recipe, level};
use seedscope_play::fluky::{Bot, Descent, Game, Kit, LAST_DEPTH, Perk, Run, simulation};

fn campaign(seed: u32) -> Run {
    Run::new(Recipe::from_link(&format!("g=dungeon.bsp&seed={seed}")).unwrap(), Descent::Campaign)
}

#[test]
fn twelve_fair_levels_go_through_four_acts_and_six_algorithms() {
    for seed in 0..4 {
        let (mut run, mut algorithms) = (campaign(seed), BTreeSet::new());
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
    let (careful, reckless) = (play(Bot::careful()), play(Bot::default()));
    let depths =
        |endings: &[simulation::Ending]| endings.iter().map(|ending| ending.record.depth).sum::<u32>();
    assert!(depths(&careful) > depths(&reckless));
    for ending in careful {
        assert!(ending.run.met[..ending.record.depth as usize].iter().all(|names| !names.is_empty()));
    }
}

/// `cargo test --release -p seedscope-play --test all no_perk -- --ignored --nocapture`
#[test]
#[ignore = "a measurement, which takes a few minutes"]
fn no_perk_and_no_weapon_is_always_best() {
    const SEEDS: u32 = 12;
    let mut kits: Vec<(String, Kit)> = Vec::new();
    for perk in Perk::ALL {
        let mut kit = Kit::default();
        kit.learn(*perk);
        kits.push((perk.name().to_owned(), kit));
    }
    let mut weapons = BTreeMap::new();
    for entity in level::parse(&format!("SG{}", "wW".repeat(40))).unwrap().entities {
        if let seedscope_core::content::Thing::Weapon(weapon) = entity.thing {
            weapons.entry(format!("{:?}", weapon.class)).or_insert(weapon);
        }
    }
    let armed = weapons.into_iter().map(|(name, weapon)| {
        let mut kit = Kit::default();
        kit.weapons = [Some(weapon); 2];
        (name, kit)
    });
    for kits in [kits, armed.collect()] {
        let mut wins: BTreeMap<&str, u32> = BTreeMap::new();
        for seed in 0..SEEDS {
            // One level of each act in turn: the fewest wounds win, and then the shortest time.
            let mut run = campaign(seed);
            while run.depth < 2 + 3 * (seed % 4) {
                let content = run.level.generate().unwrap();
                run.descend(
                    &Game::new(content.tile_map().unwrap(), run.level.seed(), run.depth, run.kit).unwrap(),
                );
            }
            let cost = |kit: Kit| {
                let (mut wounds, mut health) = (0, kit.health);
                let mut count = |_: &Run, game: &Game| {
                    wounds += health.saturating_sub(game.hero().kit.health);
                    health = game.hero().kit.health;
                };
                let ending =
                    simulation::play(Run { kit, ..run.clone() }, &Bot::careful(), run.depth, &mut count)
                        .unwrap();
                (wounds, ending.record.seconds)
            };
            *wins.entry(&kits.iter().min_by_key(|(_, kit)| cost(*kit)).unwrap().0).or_default() += 1;
        }
        println!("Best of {} on each of {SEEDS} levels: {wins:?}", kits.len());
        assert!(wins.values().all(|count| *count < SEEDS));
    }
}
