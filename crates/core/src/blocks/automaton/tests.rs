use proptest::prelude::*;

use super::*;
use crate::blocks::bits::tests::{drawn, noise};
use crate::{Point, Rect};

/// The rule as its documentation words it, one cell at a time.
fn plain_step(automaton: &Automaton, rule: Rule) -> BitGrid {
    let alive = &automaton.alive;
    BitGrid::from_fn(alive.width(), alive.height(), |cell| {
        let score = |reach, steps| {
            let neighbours = Rect::around(cell, reach)
                .points()
                .filter(|other| *other != cell && other.steps_to(cell) <= steps && alive.get(*other));
            neighbours.count() as i32 + rule.self_weight * i32::from(alive.get(cell))
        };
        let scores_and_scales = match rule.neighbourhood {
            Neighbourhood::VonNeumann => vec![(score(1, 1), 1)],
            Neighbourhood::Moore => vec![(score(1, 2), 1)],
            Neighbourhood::Wide => vec![(score(2, 4), 3)],
            Neighbourhood::Both => vec![(score(1, 2), 1), (score(2, 4), 3)],
        };
        let above = |limit| scores_and_scales.iter().any(|(score, scale)| *score > limit * scale);
        let below = |limit| scores_and_scales.iter().any(|(score, scale)| *score < limit * scale);
        if automaton.fixed.get(cell) {
            alive.get(cell)
        } else if rule.crowding.is_some_and(above) {
            false
        } else {
            above(rule.birth) || (alive.get(cell) && !below(rule.death))
        }
    })
}

fn any_automaton() -> impl Strategy<Value = Automaton> {
    let width = prop_oneof![1..200, prop::sample::select(vec![1, 2, 63, 64, 65, 66, 127, 128, 129])];
    (width, 1..12, 0..=100, 0..30, any::<u32>()).prop_map(|(width, height, fill, fixed, number)| Automaton {
        alive: noise(width, height, fill, number),
        fixed: noise(width, height, fixed, !number),
    })
}

fn any_rule() -> impl Strategy<Value = Rule> {
    use Neighbourhood::*;
    let neighbourhood = prop::sample::select(vec![VonNeumann, Moore, Wide, Both]);
    (neighbourhood, -1..13, 0..13, prop::option::of(0..13), 0..9).prop_map(
        |(neighbourhood, birth, death, crowding, self_weight)| Rule {
            counts: None,
            neighbourhood,
            birth,
            death,
            crowding,
            self_weight,
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: prop::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_step_matches_the_plain_version(mut automaton in any_automaton(), rule in any_rule()) {
        let before = automaton.clone();
        let changed = automaton.step(rule);
        prop_assert_eq!(&automaton.alive, &plain_step(&before, rule));
        let differing = before.alive.bounds().points().filter(|p| before.alive.get(*p) != automaton.alive.get(*p));
        prop_assert_eq!(changed as usize, differing.count());
    }

    #[test]
    fn the_clean_up_matches_the_plain_version(mut automaton in any_automaton()) {
        let Automaton { alive, fixed } = automaton.clone();
        automaton.clean_checkers();
        let flips = |cell: Point| !fixed.get(cell) && cell.sides().iter().all(|side| alive.get(*side) != alive.get(cell));
        prop_assert_eq!(automaton.alive, BitGrid::from_fn(alive.width(), alive.height(), |cell| alive.get(cell) != flips(cell)));
    }
}

#[test]
fn a_glider_glides() {
    let alive = drawn(&["#.###", "##.##", "...##", "#####", "#####"]);
    let mut life = Automaton { alive, fixed: BitGrid::new(5, 5) };
    for _ in 0..4 {
        life.step(Rule { crowding: Some(3), ..Rule::new(Neighbourhood::Moore, 2, 2) });
    }
    assert_eq!(life.alive, drawn(&["#####", "##.##", "###.#", "#...#", "#####"]));
}

/// The Fluky report: a tile becomes floor if its 3×3 square holds fewer than four walls.
#[test]
fn birth_5_and_death_5_is_flukys_rule() {
    let before = noise(70, 30, 60, 0);
    let mut cave = Automaton { alive: before.clone(), fixed: BitGrid::new(70, 30) };
    cave.step(Rule::new(Neighbourhood::Moore, 5, 5));
    let walls = |cell| Rect::around(cell, 1).points().filter(|other| !before.get(*other)).count();
    assert_eq!(cave.alive, BitGrid::from_fn(70, 30, |cell| walls(cell) < 4));
}

/// The expected maps are the output of Sękowski's own program, in which walls are the living cells.
#[test]
fn it_matches_sekowskis_program() {
    let cases = [
        (
            Neighbourhood::Moore,
            1,
            5,
            3,
            include_str!("../../../tests/cases/zones/moore-s1-t5-i3.map"),
            include_str!("../../../tests/cases/zones/moore-s1-t5-i3.expected"),
        ),
        (
            Neighbourhood::VonNeumann,
            3,
            4,
            6,
            include_str!("../../../tests/cases/zones/von_neumann-s3-t4-i6.map"),
            include_str!("../../../tests/cases/zones/von_neumann-s3-t4-i6.expected"),
        ),
    ];
    let cells = |text: &str, symbols: &[u8]| {
        let rows: Vec<&[u8]> = text.lines().skip(1).map(str::as_bytes).collect();
        BitGrid::from_fn(rows[0].len() as i32, rows.len() as i32, |p| {
            symbols.contains(&rows[p.y as usize][p.x as usize])
        })
    };
    for (neighbourhood, self_weight, threshold, iterations, input, expected) in cases {
        let mut zones = Automaton { alive: cells(input, b"#$"), fixed: cells(input, b".$") };
        for _ in 0..iterations {
            zones.step(Rule { self_weight, ..Rule::new(neighbourhood, threshold - 1, threshold) });
        }
        assert_eq!(zones.alive, cells(expected, b"#$"));
    }
}
