//! What must hold for Fluky's levels. `scripts/fairness` runs the same check on 10,000 seeds.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use seedscope_core::content::{Setting, Theme, Thing, TileMap};
use seedscope_core::level::{self, Verdict};
use seedscope_core::params::{Kind, Value};
use seedscope_core::{Error, Point, Recipe, Rect, export};

use crate::careless::play_carelessly;

/// Each algorithm and style, as the end of a link. Evolution is kept small: it only picks among the others.
const ALGORITHMS: [&str; 11] = [
    "bsp",
    "cellular",
    "agents",
    "agents&style=digger",
    "cyclic",
    "grammar",
    "tinykeep",
    "tinykeep&style=original",
    "hybrid",
    "hybrid&outer=grammar",
    "evolved&population=2&generations=1",
];

fn recipe(algorithm: &str, seed: u32) -> Recipe {
    Recipe::from_link(&format!("#g=dungeon.{algorithm}&seed={seed}")).unwrap()
}

/// Each algorithm in each version. In the second, the seed picks one of the campaign's depths too.
fn in_both_versions(seed: u32) -> impl Iterator<Item = String> {
    let newer = ALGORITHMS.map(|algorithm| format!("{algorithm}&v=2&depth={}", 1 + seed % 12));
    ALGORITHMS.map(String::from).into_iter().chain(newer)
}

fn level_of(recipe: &Recipe) -> TileMap {
    let content = recipe.generate().unwrap_or_else(|error| panic!("{}: {error}", recipe.link()));
    content.tile_map().unwrap().clone()
}

fn count(map: &TileMap, symbols: &str) -> usize {
    map.entities.iter().filter(|entity| symbols.contains(entity.thing.symbol())).count()
}

/// The level, or what is wrong with it.
fn fair_level(recipe: &Recipe) -> Result<TileMap, String> {
    let content = recipe.generate().map_err(|error| error.to_string())?;
    let map = content.tile_map().unwrap();
    let report = level::check(map);
    let places: BTreeSet<Point> = map.entities.iter().map(|entity| entity.at).collect();
    let inside = map.tiles.bounds().shrunk(1);
    let flaws = [
        (!report.is_fair(), "the solver objects"),
        (level::solution(map).is_none(), "the solver finds no walk"),
        (play_carelessly(map, recipe) != (true, true), "a careless player is stuck"),
        (count(map, "D") == 0, "it has no door"),
        (places.len() < map.entities.len(), "two things share a tile"),
        (places.iter().any(|tile| map.is_solid(*tile)), "something is in a wall"),
        (
            map.tiles.bounds().points().any(|tile| !inside.contains(tile) && !map.is_solid(tile)),
            "the rim is open",
        ),
    ];
    match flaws.into_iter().find(|(is_flawed, _)| *is_flawed) {
        Some((_, flaw)) => Err(format!("{flaw}; {report:?}")),
        None => Ok(map.clone()),
    }
}

fn assert_fair(recipe: &Recipe) -> TileMap {
    fair_level(recipe).unwrap_or_else(|flaw| panic!("{}: {flaw}", recipe.link()))
}

#[test]
#[ignore = "takes minutes; scripts/fairness runs it"]
fn many_seeds() {
    let seeds: u32 = std::env::var("SEEDS").map_or(10_000, |seeds| seeds.parse().expect("SEEDS is a number"));
    let mut failures = Vec::new();
    println!(
        "\n| Generator | Version | Seeds | Unfair | Fewest doors | Most doors | Puzzles |\n|---|--:|--:|--:|--:|--:|--:|"
    );
    for number in (ALGORITHMS.len()..2 * ALGORITHMS.len()).chain(0..ALGORITHMS.len()) {
        let (mut doors, mut puzzles) = (Vec::new(), 0);
        for recipe in (0..seeds).map(|seed| recipe(&in_both_versions(seed).nth(number).unwrap(), seed)) {
            match fair_level(&recipe) {
                Ok(map) => {
                    doors.push(count(&map, "D"));
                    puzzles += map
                        .dungeon()
                        .unwrap()
                        .rooms
                        .iter()
                        .filter(|room| room.theme == Theme::Puzzle)
                        .count();
                }
                Err(flaw) => failures.push(format!("{}: {flaw}", recipe.link())),
            }
        }
        let [fewest, most] = [doors.iter().min(), doors.iter().max()].map(|end| end.unwrap_or(&0));
        let (algorithm, version) = (ALGORITHMS[number % ALGORITHMS.len()], 1 + number / ALGORITHMS.len());
        let unfair = seeds as usize - doors.len();
        println!(
            "| `dungeon.{algorithm}` | {version} | {seeds} | {unfair} | {fewest} | {most} | {puzzles} |"
        );
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn default_levels_are_fair_use_every_kind_of_object_and_bar_the_way() {
    for recipe in ALGORITHMS.into_iter().flat_map(|algorithm| (0..200).map(|seed| recipe(algorithm, seed))) {
        let mut map = assert_fair(&recipe);
        for symbol in "SLKDkwatT$prc".chars() {
            assert!(count(&map, &symbol.to_string()) > 0, "{} has no {symbol}", recipe.link());
        }
        map.entities.retain(|entity| entity.thing != Thing::Key);
        assert_eq!(level::check(&map).verdict, Verdict::Unsolvable, "{} needs no key", recipe.link());
    }
}

#[test]
fn levels_of_every_depth_are_fair_and_most_have_all_that_was_asked_for() {
    const SEEDS: u32 = 36;
    for algorithm in ALGORITHMS {
        let mut complete = 0;
        for seed in 0..SEEDS {
            let depth = 1 + seed % 12;
            let map = assert_fair(&recipe(&format!("{algorithm}&v=2&depth={depth}"), seed));
            let rooms =
                |theme| map.dungeon().unwrap().rooms.iter().filter(|room| room.theme == theme).count();
            assert_eq!(count(&map, "JQXF"), usize::from(depth % 3 == 0), "{algorithm} {seed}");
            let wanted = [(rooms(Theme::Puzzle), 2), (rooms(Theme::Secret), 1), (count(&map, "L"), 2)];
            let has_hazards = count(&map, "^>*+!") > 0;
            complete += u32::from(has_hazards && wanted.iter().all(|(found, wanted)| found == wanted));
        }
        assert!(complete * 10 >= SEEDS * 8, "{algorithm}: only {complete} of {SEEDS} are complete");
    }
}

#[test]
fn at_zero_there_are_no_hazards_and_no_puzzles() {
    for algorithm in ALGORITHMS {
        let text =
            export::ascii(&recipe(&format!("{algorithm}&v=2&hazards=0&puzzles=0"), 0).generate().unwrap());
        assert!(!text.contains(|symbol| "_^>*+!/=|obO1".contains(symbol)), "{algorithm}\n{text}");
    }
}

#[test]
fn a_deeper_level_has_other_enemies_and_no_crowd() {
    let enemies = |depth: u32| {
        let maps = (0..8).map(|seed| level_of(&recipe(&format!("bsp&v=2&depth={depth}"), seed)));
        let things = maps.flat_map(|map| map.entities).map(|entity| entity.thing);
        things.filter(|thing| matches!(thing, Thing::Enemy(_))).map(Thing::symbol).collect::<Vec<char>>()
    };
    let (first, last) = (enemies(1), enemies(11));
    assert!(last.len() < first.len() * 5 / 4);
    assert!(BTreeSet::from_iter(last).difference(&BTreeSet::from_iter(first)).count() >= 8);
}

#[test]
fn a_grammar_can_ask_for_places_and_enemies_unless_it_gives_their_symbols_rules() {
    let roomy = |rules| with_rules(rules).with("width", "72").unwrap().with("height", "60").unwrap();
    let map = assert_fair(&roomy("L -> s [w] [t] [^^] [?] [k%] d [AC] g"));
    assert!(["^", "/", "%", "A", "C"].iter().all(|symbol| count(&map, symbol) > 0));
    assert_eq!(count(&level_of(&with_rules("L -> s [w] [t] [A] g\nA -> tt")), "A"), 0);
}

#[test]
fn small_flat_and_large_maps_are_fair_and_filled() {
    for (width, height, seeds) in [(16, 16, 60), (24, 24, 60), (200, 16, 10), (17, 131, 10), (256, 256, 1)] {
        for (algorithm, seed) in
            (0..seeds).flat_map(|seed| in_both_versions(seed).map(move |name| (name, seed)))
        {
            let recipe = recipe(&format!("{algorithm}&width={width}&height={height}"), seed);
            let map = assert_fair(&recipe);
            let floor = |area: Rect| area.points().filter(|tile| !map.is_solid(*tile)).count() as i32;
            assert!(floor(map.tiles.bounds()) * 8 > width * height, "{} is nearly solid", recipe.link());
            if width.max(height) > 100 {
                for Point { x, y } in Rect::new(0, 0, 2, 2).points() {
                    let quarter = Rect::new(x * width / 2, y * height / 2, width / 2, height / 2);
                    assert!(floor(quarter) * 50 > width * height, "{} has an empty quarter", recipe.link());
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 1500,
        ..ProptestConfig::default()
    })]

    /// Dials past 0 or 1 stop there, so that the ends of each range come up often. Large maps are slow, so
    /// one seed in 25 gets one.
    #[test]
    fn any_settings_give_a_fair_level(
        algorithm in prop::sample::select(&ALGORITHMS[..]),
        seed: u32,
        dials in prop::collection::vec(-0.2..1.2_f64, 24),
    ) {
        let mut recipe = recipe(algorithm, seed);
        for (param, dial) in recipe.generator().params().into_iter().zip(dials) {
            let between = |min: i32, max: i32| min + (dial.clamp(0.0, 1.0) * f64::from(max - min)).round() as i32;
            let value = match (param.key, param.kind) {
                ("width" | "height", _) => Value::Number(between(16, if seed.is_multiple_of(25) { 200 } else { 64 })),
                ("population" | "generations" | "top_up", _) => continue,
                _ if param.group == "Places" && seed % 3 == 1 => continue,
                (_, Kind::Number(range)) => Value::Number(between(range.min, range.max)),
                (_, Kind::Switch) => Value::Switch(dial > 0.5),
                (_, Kind::Choice(all)) => Value::Text(all[between(0, all.len() as i32 - 1) as usize].key.into()),
                _ => continue,
            };
            recipe = recipe.with(param.key, &param.format(&value)).unwrap();
        }
        let outcome = fair_level(&recipe).map(drop);
        prop_assert_eq!(outcome, Ok(()), "{}", recipe.link());
    }
}

#[test]
fn a_level_with_hundreds_of_doors_is_proven_and_solved() {
    let map = assert_fair(&recipe("bsp&width=256&height=256&min_leaf=6&max_leaf=9&door_chance=100", 0));
    assert!(count(&map, "D") > 400);
}

#[test]
fn difficulty_adds_enemies_and_moves_no_wall() {
    for algorithm in ALGORITHMS {
        let [easy, hard] =
            [1, 10].map(|level| level_of(&recipe(&format!("{algorithm}&difficulty={level}"), 0)));
        assert!(easy.tiles == hard.tiles, "{algorithm}");
        assert!(
            count(&easy, "prc") < count(&hard, "prc") && count(&easy, "a") >= count(&hard, "a"),
            "{algorithm}"
        );
    }
}

#[test]
fn tinykeep_works_with_one_two_or_three_rooms_on_a_flat_map() {
    for (style, rooms) in
        ["fluky", "original"].into_iter().flat_map(|style| (1..=3).map(move |rooms| (style, rooms)))
    {
        for seed in 0..15 {
            assert_fair(&recipe(
                &format!("tinykeep&style={style}&main_rooms={rooms}&width=90&height=16"),
                seed,
            ));
        }
    }
}

fn metric(recipe: &Recipe, name: &str) -> f64 {
    recipe.generate().unwrap().metrics().into_iter().find(|metric| metric.0 == name).unwrap().1
}

#[test]
fn every_loop_pattern_makes_loops_and_a_level_of_its_own() {
    let patterns = ["key_detour", "twin_gates", "shortcut", "vault", "two_routes", "gauntlet"];
    let recipes = patterns.map(|pattern| recipe(&format!("cyclic&pattern={pattern}"), 0));
    assert!(recipes.iter().all(|recipe| metric(recipe, "loops") >= 2.0));
    let digests: BTreeSet<String> =
        recipes.iter().map(|recipe| recipe.generate().unwrap().digest()).collect();
    assert_eq!(digests.len(), patterns.len());
}

#[test]
fn evolution_comes_nearer_to_each_target_than_its_first_generation() {
    for (key, target, name, wanted) in [
        ("path_length", 90, "solution_length", 90.0),
        ("branching", 70, "branching", 0.7),
        ("danger", 60, "danger", 60.0),
    ] {
        let miss = |generations: u32| -> f64 {
            let algorithm = format!("evolved&{key}={target}&generations={generations}");
            (0..4).map(|seed| (metric(&recipe(&algorithm, seed), name) - wanted).abs()).sum()
        };
        assert!(miss(12) < miss(0), "{key}");
    }
}

fn with_rules(rules: &str) -> Recipe {
    recipe("grammar&top_up=false", 0).with("rules", rules).unwrap()
}

fn rooms(map: &TileMap) -> usize {
    if let Setting::Dungeon(dungeon) = &map.setting { dungeon.rooms.len() } else { 0 }
}

#[test]
fn a_grammar_builds_what_its_string_says_after_tidying() {
    let map = level_of(&with_rules("L -> s [w] [] ([k]) () dd [ccp] (d[k]) ([K] d) l"));
    assert_eq!(rooms(&map), 7);
    assert_eq!(
        ["D", "k", "K", "L", "c", "p", "r", "$"].map(|symbol| count(&map, symbol)),
        [1, 1, 1, 1, 2, 1, 0, 1]
    );
}

#[test]
fn a_grammar_that_would_strand_the_player_keeps_its_doors_and_is_given_keys() {
    for rules in ["L -> s [k] (d[t]) d g", "L -> s d [k] d [k] l", "L -> s [k] d [t] g (d[kt])"] {
        assert_eq!(count(&assert_fair(&with_rules(rules)), "D"), 2);
    }
}

#[test]
fn rules_that_rarely_stop_or_rarely_go_on_both_reach_the_target_length() {
    for weights in ["P (1000) -> PP\nP -> [t]", "P -> [t]P\nP (1000) -> [t]"] {
        for length in [8, 25] {
            let recipe =
                with_rules(&format!("L -> sPg\n{weights}")).with("length", &length.to_string()).unwrap();
            assert_eq!(rooms(&level_of(&recipe)), length, "{weights}");
        }
    }
}

#[test]
fn bad_rules_are_refused_by_line_and_column() {
    let names: Vec<char> = ('α'..='ω').chain('а'..='я').collect();
    let doubling: String = names.windows(2).map(|pair| format!("{} -> {1}{1}\n", pair[0], pair[1])).collect();
    for (rules, message) in [
        ("", "line 1, column 1: write a rule"),
        ("L -> sPg\nP -> PP", "line 2, column 1: rewriting P never ends"),
        (&format!("L -> sαg\n{doubling}я -> [t]"), "the string grows past all bounds"),
        ("L -> s[x]g", "line 1, column 8: 'x' has no rule"),
        ("L -> sg\nk -> t", "line 2, column 1: k has a fixed meaning"),
        ("L -> sPg\n\nP -> [t] k", "line 3, column 10: k must be in a room"),
        ("L -> s([t]g", "line 1, column 7: this side path is never closed"),
        ("L -> s[t(g", "line 1, column 7: this room is not closed"),
        ("L -> s[t]", "needs a goal"),
        ("L -> [t]g", "line 1, column 6: a level begins with s"),
        ("L -> sgl", "line 1, column 8: this is a second goal"),
    ] {
        let error = with_rules(rules).generate().unwrap_err().to_string();
        assert!(error.starts_with("rules, line") && error.contains(message), "{error}");
    }
}

#[test]
fn random_rules_give_a_fair_level_or_an_error_in_the_rules() {
    const PIECES: [&str; 14] =
        ["P", "P", "Q", "[t]", "[k]", "[kkcc]", "[K]", "d", "d[e]", "(Q)", "(dP)", "([k])", "[]", "[Q]"];
    let mut levels = 0;
    for seed in 0..400 {
        let mut random = recipe("grammar", seed).seed().streams().stage("rules");
        let mut body = || (0..random.index(5)).map(|_| *random.pick(&PIECES).unwrap()).collect::<String>();
        let rules = format!(
            "L -> s{}l{}\nP -> {}\nP -> {}\nQ -> {}\nQ -> {}",
            body(),
            body(),
            body(),
            body(),
            body(),
            body()
        );
        let side = ["16", "24", "48"][seed as usize % 3];
        let recipe =
            with_rules(&rules).with("width", side).and_then(|recipe| recipe.with("height", side)).unwrap();
        match recipe.generate() {
            Ok(content) => {
                assert_eq!(play_carelessly(content.tile_map().unwrap(), &recipe), (true, true), "{rules}");
                levels += 1;
            }
            Err(error) => assert!(
                matches!(error, Error::BadText { key: "rules", .. } | Error::Impossible { key: "rules", .. }),
                "{rules}\n{error}"
            ),
        }
    }
    assert!(levels > 100);
}

#[test]
fn each_known_level_gets_its_verdict_and_opens_all_the_same() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/levels")).unwrap();
    let paths: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    assert!(paths.len() >= 6);
    for path in paths {
        let text = std::fs::read_to_string(&path).unwrap();
        let report = level::check(&level::parse(&text).unwrap());
        let verdict = serde_json::to_value(report.verdict).unwrap();
        assert!(path.to_str().unwrap().ends_with(&format!(".{}.txt", verdict.as_str().unwrap())), "{path:?}");
        let (content, recording) = recipe("custom", 0).with("level", &text).unwrap().record(Some(0)).unwrap();
        assert_eq!(export::ascii(&content).trim(), text.trim());
        assert!(recording.step(recording.steps() - 1).unwrap().caption.contains(&report.reason));
    }
}

#[test]
fn the_default_custom_level_is_fair_and_so_is_any_level_pasted_back_as_text() {
    assert_fair(&recipe("custom", 0));
    for algorithm in (0..6).flat_map(in_both_versions) {
        let text = export::ascii(&recipe(&algorithm, 0).generate().unwrap());
        let pasted = recipe("custom", 0).with("level", &text).unwrap();
        assert_fair(&Recipe::from_link(&pasted.link()).unwrap());
    }
}
