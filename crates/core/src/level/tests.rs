use std::collections::BTreeSet;

use super::*;
use crate::Seed;
use crate::blocks::search::Search;
use crate::content::Thing;
use zones::places;

fn verdict(text: &str) -> Verdict {
    check(&parse(text).unwrap()).verdict
}

/// Tries every set of open doors, on the tiles themselves, with none of the solver's shortcuts.
fn brute_force(map: &TileMap) -> Verdict {
    let doors = places(map, Thing::Door);
    let (mut can_win, mut can_lose) = (false, false);
    let (mut seen, mut pending) = (BTreeSet::new(), vec![0_u32]);
    while let Some(opened) = pending.pop() {
        let is_shut =
            |tile| doors.iter().position(|door| *door == tile).is_some_and(|door| opened >> door & 1 == 0);
        let flood = Search::flood(map.tiles.bounds(), &[map.start().unwrap()], |tile| {
            !map.is_solid(tile) && !is_shut(tile)
        });
        let found =
            |thing| places(map, thing).iter().filter(|tile| flood.steps(**tile).is_some()).count() as u32;
        if found(Thing::Goal { locked: false }) + found(Thing::Goal { locked: true }) * found(Thing::GoalKey)
            > 0
        {
            can_win = true;
            continue;
        }
        let can_open = |door: &usize| {
            let is_near = doors[*door].sides().iter().any(|side| flood.steps(*side).is_some());
            is_near && is_shut(doors[*door]) && found(Thing::Key) > opened.count_ones()
        };
        let next: Vec<u32> = (0..doors.len()).filter(can_open).map(|door| opened | 1 << door).collect();
        can_lose |= next.is_empty();
        pending.extend(next.into_iter().filter(|state| seen.insert(*state)));
    }
    match (can_win, can_lose) {
        (false, _) => Verdict::Unsolvable,
        (true, true) => Verdict::CanStrand,
        (true, false) => Verdict::Solvable,
    }
}

fn assert_walk_wins(map: &TileMap, walk: &[Point]) {
    let mut lying = map.entities.clone();
    let (mut keys, mut has_goal_key) = (0, false);
    assert_eq!(Some(walk[0]), map.start());
    for step in walk.windows(2) {
        assert!(step[0].steps_to(step[1]) == 1 && !map.is_solid(step[1]));
        for entity in lying.extract_if(.., |entity| entity.at == step[1]) {
            keys += i32::from(entity.thing == Thing::Key) - i32::from(entity.thing == Thing::Door);
            has_goal_key |= entity.thing == Thing::GoalKey;
        }
        assert!(keys >= 0, "a door was opened without a key");
    }
    let end = map.entities.iter().find(|entity| Some(&entity.at) == walk.last()).unwrap();
    assert!(
        end.thing == Thing::Goal { locked: false }
            || (end.thing == Thing::Goal { locked: true } && has_goal_key)
    );
}

/// Noise, in which doors touch each other and many zones, or rooms on a grid with doors between them.
fn random_level(number: u32) -> String {
    let mut random = Seed::default().streams().nested("level", number).stage("test");
    let (width, height) = (random.between(5, 11), random.between(1, 7));
    let (has_rooms, walls) = (random.chance(0.6), random.uniform(0.1, 0.45));
    let (mut symbols, mut floor, mut gaps) = (Vec::new(), Vec::new(), Vec::new());
    for Point { x, y } in crate::Rect::new(0, 0, width, height).points() {
        let lines =
            if has_rooms { i32::from(x % 4 == 3) + y % 2 } else { i32::from(random.chance(walls + 0.2)) };
        match lines {
            0 => floor.push(symbols.len()),
            1 if !has_rooms || x % 2 == 1 => gaps.push(symbols.len()),
            _ => {}
        }
        symbols.push(if lines == 0 { '.' } else { '#' });
        symbols.extend((x == width - 1).then_some('\n'));
    }
    random.shuffle(&mut floor);
    random.shuffle(&mut gaps);
    gaps.iter().take(random.index(5) + 7).for_each(|gap| symbols[*gap] = 'D');
    let things =
        ["SG", "SLK", "SLKK"][random.index(3)].chars().chain(std::iter::repeat_n('k', random.index(14)));
    floor.iter().zip(things).for_each(|(tile, symbol)| symbols[*tile] = symbol);
    symbols.into_iter().collect()
}

#[test]
fn the_solver_agrees_with_brute_force_and_its_walks_win() {
    let mut verdicts = Vec::new();
    for text in (0..20_000).map(random_level) {
        let Ok(map) = parse(&text) else { continue };
        let expected = brute_force(&map);
        assert_eq!(check(&map).verdict, expected, "\n{text}");
        let walk = solution(&map);
        assert_eq!(walk.is_some(), expected != Verdict::Unsolvable, "\n{text}");
        walk.inspect(|walk| assert_walk_wins(&map, walk));
        verdicts.push(expected);
    }
    for kind in [Verdict::Solvable, Verdict::Unsolvable, Verdict::CanStrand] {
        assert!(verdicts.iter().filter(|verdict| **verdict == kind).count() > 1000, "too few are {kind:?}");
    }
}

/// A hall with `keys` keys, a goal behind `locks` doors in a row, and 60 closets that each read `closet`.
fn hall(keys: usize, locks: usize, closet: &str) -> String {
    let row = |text: String| format!("{text:#<200}\n");
    let first = row(format!("S{}{}G", "k".repeat(keys), ".D".repeat(locks)));
    first + &(row(".".into()) + &row(format!(".{closet}"))).repeat(60)
}

#[test]
fn many_closets_do_not_exhaust_the_effort() {
    assert_eq!(verdict(&hall(30, 1, "D.")), Verdict::CanStrand);
    assert_eq!(verdict(&hall(30, 31, "D.")), Verdict::Unsolvable);
    assert_eq!(verdict(&hall(1, 1, "Dk")), Verdict::Solvable);
    assert_eq!(verdict(&hall(1, 61, "Dkk")), Verdict::CanStrand);
    assert_eq!(verdict(&hall(1, 62, "Dkk")), Verdict::Unsolvable);
    assert_eq!(verdict(&hall(2, 62, "D.Dkkk")), Verdict::CanStrand);
    assert_eq!(verdict(&hall(2, 63, "D.Dkkk")), Verdict::Unsolvable);
    assert_eq!(verdict(&hall(61, 1, "DkkD.D.")), Verdict::Solvable);
    assert_eq!(verdict(&hall(60, 1, "DkkD.D.")), Verdict::CanStrand);
}

/// Rooms that each read `room`, ten by ten, with a door in every wall and `last` in the far corner.
fn honeycomb(room: &str, last: &str) -> String {
    let (rooms, walls) = ([room; 10].join("D"), ["D###"; 10].join("#"));
    let body = format!("{rooms}\n{walls}\n").repeat(10);
    format!("{:#<49}\n{body}{:#>49}", "S", last).replace(&format!("{walls}\n#"), &format!("{:#>49}\n#", "."))
}

#[test]
fn a_honeycomb_of_180_doors_is_decided() {
    assert_eq!(verdict(&honeycomb("k...", "G")), Verdict::CanStrand);
    assert_eq!(verdict(&honeycomb("kk..", "G")), Verdict::Solvable);
    assert_eq!(verdict(&honeycomb("kkkk", "G")), Verdict::Solvable);
    assert_eq!(verdict(&honeycomb("k...", "GDD")), Verdict::Unsolvable);
}

#[test]
fn a_search_that_runs_out_of_effort_says_so() {
    let zones = Zones::of(&parse(&hall(2, 62, "D.Dkkk")).unwrap());
    assert!(judge(&zones, &mut Effort(10_000)).is_err());
}

#[test]
fn a_stranding_names_its_doors() {
    let reason = check(&parse("#..D.Sk.DG#").unwrap()).reason;
    assert_eq!(reason, "a player who opens 1 door (line 1, column 4) has no key left and cannot finish");
}

#[test]
fn each_fault_is_found_and_can_be_mended() {
    let faults = |text| check(&parse(text).unwrap()).faults;
    assert_eq!(faults("SwG#."), [Fault::SealedFloor(Point::new(4, 0))]);
    assert_eq!(faults("GSwD.k"), [Fault::TooFewKeys(Point::new(4, 0))]);
    assert_eq!(faults("SkDwG"), [Fault::NoWeapon]);
    assert_eq!(faults("SwkD.G\n......"), [Fault::PointlessDoor(Point::new(3, 0))]);
    assert_eq!(faults("SwG.....c"), [Fault::EnemyAtStart(Point::new(8, 0))]);
    assert_eq!(faults("SwG.....\n#######.\nc......."), [Fault::EnemyAtStart(Point::new(0, 2))]);
    for fair in ["SwG......c", "kDkSwDkG", "SwkDcG", "SwkD...G\n.######.\n........"] {
        assert_eq!(faults(fair), [], "{fair}");
    }
}

#[test]
fn malformed_text_is_refused_by_line_and_column() {
    for (text, start) in [
        ("\n  S.G\n  .x.", "level, line 3, column 4: 'x' is not"),
        ("S.G\n..", "level, line 2, column 3: this row is 2 tiles long"),
        ("SGS", "level, line 1, column 3: this is a second start"),
        ("SGL", "level, line 1, column 3: this is a second goal"),
        ("S..", "level, line 1, column 1: the level needs a goal"),
        (" \n", "level, line 1, column 1: the level is empty"),
        (&".".repeat(600), "level, line 1, column 513: a level is at most"),
    ] {
        let message = parse(text).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
fn measures_of_a_small_level_are_as_counted_by_eye() {
    let map = parse("k..S..D.G\n###.#####\n###r.....\n########.\n...#.....\n.#...####\n...######").unwrap();
    let route = measures::Route::of(&map);
    assert_eq!((route.length, route.backtracking), (11.0, 3.0 / 11.0));
    assert_eq!(route.branching, 1.0 - 13.0 / 32.0);
    assert!(route.danger > 0.0);
    assert_eq!((measures::loops(&map, 1), measures::roomy_tiles(&map)), (1, 0));
    let dead_ends = |text| measures::dead_ends(&parse(text).unwrap());
    assert_eq!(dead_ends("G.........S.........."), 2);
    assert_eq!(dead_ends("S.........G\n.#########.\n..........."), 0);
}
