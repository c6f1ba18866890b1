use seedscope_core::content::WeaponClass;
use seedscope_core::internal::bestiary::{Move, Trait, has, profile};

use super::*;
use crate::fluky::log::Cause;

/// An open hall with the hero in the middle and one enemy, five tiles to the right.
fn duel(kind: Behaviour) -> Game {
    let middle = format!(".......S....{}..", profile(kind).symbol);
    let mut rows = ["..............."; 11];
    rows[5] = &middle;
    let mut game = game(&rows);
    game.hero.kit.health = 100;
    game.hero.kit.most_health = 100;
    game
}

#[test]
fn every_blow_is_shown_for_longer_than_it_takes_to_react() {
    let is_striker = |kind: &&Behaviour| {
        let harms = |next: &Move| !matches!(next, Move::Summon(_));
        profile(**kind).moves.iter().any(harms) && !has(**kind, Trait::Disguised)
    };
    for kind in Behaviour::ALL.iter().filter(is_striker) {
        let mut game = duel(*kind);
        let mut warned = 0.0;
        let is_hurt = (0..(20.0 / TICK) as u32).any(|_| {
            warned += if warnings(&game).is_empty() { 0.0 } else { TICK };
            game.tick(Input::default()).contains(&Event::Hurt)
        });
        assert!(is_hurt && warned > 0.4, "{kind:?} warned for {warned} s");
    }
}

#[test]
fn a_dodge_passes_through_a_blow_and_then_has_to_cool() {
    let mut game = game(&["S.E"]);
    while warnings(&game).first().is_none_or(|warning| warning.left > 0.1) {
        game.tick(Input::default());
    }
    let mut standing = game.clone();
    assert!(run(&mut standing, 0.2, Input::default()).contains(&Event::Hurt));
    let events = run(&mut game, 0.5, Input { dodge: true, ..walk(-1.0, 0.0) });
    assert_eq!(count(&events, |event| *event == Event::Dodged), 1);
    assert!(!events.contains(&Event::Hurt));
}

#[test]
fn a_held_attack_tires_the_hero_and_does_less_than_one_with_pauses() {
    let damage = |has_pauses: bool| {
        let mut game = dummy_at(
            Vec2::X,
            weapon(|weapon| {
                weapon.damage = 4;
                weapon.durability = 99;
            }),
        );
        for _ in 0..(8.0 / TICK) as u32 {
            game.foes[0].at = game.hero.at + Vec2::X;
            game.foes[0].stunned = 1.0;
            let rests = has_pauses && game.hero.breath < 1.0;
            game.tick(if rests { Input::default() } else { strike(Vec2::X) });
        }
        100 - game.foes[0].health
    };
    assert!(2 * damage(true) > 3 * damage(false));
}

#[test]
fn a_chaser_finds_its_way_round_a_wall() {
    let mut game = game(&["S#E", ".#.", ".#.", "..."]);
    game.foes[0].rouse(game.hero.at);
    assert!(run(&mut game, 6.0, Input::default()).contains(&Event::Hurt));
}

#[test]
fn a_shield_stops_blows_from_the_front_only() {
    for (facing, is_blocked) in [(Vec2::NEG_X, true), (Vec2::X, false)] {
        let mut game = game(&["Sh"]);
        game.foes[0].facing = facing;
        game.foes[0].stunned = 9.0;
        let events = run(&mut game, 0.1, strike(Vec2::X));
        assert_eq!(events.iter().any(|event| matches!(event, Event::Blocked(_))), is_blocked);
        assert_eq!(game.foes[0].health == game.foes[0].full_health, is_blocked);
    }
}

#[test]
fn an_ooze_splits_and_ghosts_go_with_whoever_raised_them() {
    let mut game = duel(Behaviour::Ooze);
    game.foes[0].wound(99, game.hero.at, &mut game.log);
    game.tick(Input::default());
    assert_eq!(Vec::from_iter(game.foes.iter().map(|foe| foe.behaviour)), [Behaviour::Droplet; 2]);

    let mut game = duel(Behaviour::Necromancer);
    run(&mut game, 3.0, Input::default());
    assert_eq!(game.foes.len(), 3);
    game.foes[0].wound(99, game.hero.at, &mut game.log);
    game.tick(Input::default());
    assert!(game.foes.is_empty());
}

#[test]
fn a_bow_reaches_across_a_chasm_and_spends_a_shot() {
    let mut game = game(&["S___E"]);
    game.hero.kit.weapons[0] = weapon(|weapon| {
        weapon.class = WeaponClass::Bow;
        weapon.range = 9.0;
    });
    run(&mut game, 0.45, Input { walk: Vec2::X, ..strike(Vec2::X) });
    assert!(game.foes[0].health < game.foes[0].full_health && game.hero.at.x < 1.0);
    assert_eq!(game.hero.kit.weapon().unwrap().durability, 19);
}

#[test]
fn a_boss_keeps_the_stairs_shut() {
    let mut game = game(&["SG#J"]);
    run(&mut game, 1.0, walk(1.0, 0.0));
    assert_eq!(game.outcome(), None);
    game.foes[0].wound(999, game.hero.at, &mut game.log);
    run(&mut game, 0.1, Input::default());
    assert_eq!(game.outcome(), Some(Outcome::Descended));
}

#[test]
fn every_wound_from_a_boss_takes_two_apples_and_an_arrow_one() {
    let wounds = |kind: Behaviour| {
        let mut game = duel(kind);
        let mut wounds = Vec::new();
        for _ in 0..(30.0 / TICK) as u32 {
            let before = game.hero.kit.health;
            let is_hurt = game.tick(Input::default()).contains(&Event::Hurt);
            if is_hurt && game.log.last_hurt_by == Some(Cause::Foe(kind)) {
                wounds.push(before - game.hero.kit.health);
            }
        }
        wounds.dedup();
        wounds
    };
    for boss in Behaviour::ALL.iter().filter(|kind| has(**kind, Trait::Boss)) {
        assert_eq!(wounds(*boss), [2], "{boss:?}");
    }
    assert_eq!(wounds(Behaviour::Archer), [1]);
}

#[test]
fn only_a_boss_leaves_an_apple_for_good_and_never_more_than_a_save_holds() {
    let most_after_slaying = |kind: Behaviour, most_health: u32| {
        let mut game = duel(kind);
        game.hero.kit.most_health = most_health;
        game.foes[0].wound(999, game.hero.at, &mut game.log);
        game.tick(Input::default());
        game.hero.kit.most_health
    };
    assert_eq!(most_after_slaying(Behaviour::Gaoler, 100), 101);
    assert_eq!(most_after_slaying(Behaviour::Golem, 100), 100);
    assert_eq!(most_after_slaying(Behaviour::Gaoler, Kit::HIGHEST_HEALTH), Kit::HIGHEST_HEALTH);
}
