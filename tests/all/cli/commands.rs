//! Listing, generating, checking and measuring.

use std::io::{Read, Write};
use std::process::{Output, Stdio};

use serde_json::Value;

use super::{command, ids, json, refusal, text};

#[test]
fn list_declares_every_parameter() {
    let plain = text(&["list"]);
    for generator in json(&["list", "--json"]).as_array().unwrap() {
        assert!(plain.contains(generator["id"].as_str().unwrap()) && generator["title"].is_string());
        for param in generator["params"].as_array().unwrap() {
            let has_limits = match param["kind"].as_str().unwrap() {
                "integer" | "decimal" => param["min"].as_f64() < param["max"].as_f64(),
                "choice" => param["choices"].as_array().unwrap().len() > 1,
                other => ["switch", "text", "grid"].contains(&other),
            };
            assert!(has_limits && param["key"].is_string() && !param["default"].is_null(), "{param}");
        }
    }
}

#[test]
fn every_generator_gives_a_document_whose_link_gives_it_again() {
    for id in ids() {
        let document = json(&["gen", &id, "--seed", " Vega & Co "]);
        assert_eq!((&document["format"], &document["generator"]), (&1.into(), &id.into()));
        assert!(document["metrics"].as_object().unwrap().values().all(Value::is_number));
        assert_eq!(json(&["gen", document["link"].as_str().unwrap()]), document);
    }
}

#[test]
fn settings_change_the_link_that_they_are_given_with() {
    let rows = text(&["gen", "#v=1&g=cave&width=20&height=50", "--set", "height=17", "--format", "ascii"]);
    assert_eq!(rows.lines().map(str::len).collect::<Vec<_>>(), [20; 17]);
}

#[test]
fn a_range_of_seeds_gives_one_document_a_line() {
    let lines = text(&["gen", "dungeon.bsp", "--seeds", "8..11"]);
    let documents: Vec<Value> = lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(documents, ["8", "9", "10"].map(|seed| json(&["gen", "dungeon.bsp", "--seed", seed])));
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let cases: &[(&[&str], &[&str])] = &[
        (&["gen", "dungeon.bps"], &["dungeon.bps", "dungeon.bsp"]),
        (&["gen", "cave", "--set", "brith=3"], &["brith", "birth"]),
        (&["gen", "cave", "--set", "birth=9"], &["birth", "0", "8"]),
        (&["gen", "cave", "--set", "birth"], &["KEY=VALUE"]),
        (&["gen", "cave", "--set", "neighbourhood=hex"], &["neighbourhood", "moore"]),
        (&["gen", "#v=1&g=cave&width=9999"], &["width", "1024"]),
        (&["gen", "#v=99&g=cave"], &["newer"]),
        (&["gen", "system", "--set", "stars=500", "--set", "star=900"], &["star", "499"]),
        (&["gen", "cave", "--seeds", "5..2"], &["0..100"]),
        (&["gen", "cave", "--seeds", "0..2", "--format", "png"], &["{seed}"]),
        (&["gen", "cave", "-o", "no/such/folder/cave.json"], &["no/such/folder"]),
        (&["play", "#g=cave&fil=3"], &["fil", "fill"]),
    ];
    for (arguments, words) in cases {
        let message = refusal(arguments);
        assert!(words.iter().all(|word| message.contains(word)), "{arguments:?}: {message}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn play_without_a_display_says_so() {
    assert!(refusal(&["play"]).contains("needs a display"));
}

#[test]
fn a_refusal_leaves_an_existing_file_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("world.json");
    let path = path.to_str().unwrap();
    assert_eq!(text(&["gen", "cave", "-o", path]), "");
    refusal(&["gen", "cave", "--set", "birth=99", "-o", path]);
    assert_eq!(std::fs::read_to_string(path).unwrap(), text(&["gen", "cave"]));
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}

#[test]
fn it_stops_quietly_when_the_reader_goes_away() {
    let mut child = command(&["gen", "cave", "--seeds", "0..100000000"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
}

fn with_input(arguments: &[&str], input: &[u8]) -> Output {
    let mut child = command(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

#[test]
fn check_gives_each_known_verdict_and_exits_with_success() {
    let cases =
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/crates/core/tests/cases/levels")).unwrap();
    let paths: Vec<String> = cases.map(|case| case.unwrap().path().display().to_string()).collect();
    assert!(paths.len() >= 5);
    for path in paths {
        let report = json(&["check", &path]);
        assert!(path.ends_with(&format!(".{}.txt", report["verdict"].as_str().unwrap())), "{path}: {report}");
        assert!(report["reason"].is_string());
    }
}

#[test]
fn a_generated_level_passes_the_check_and_comes_back_through_input() {
    let level = text(&["gen", "dungeon.cyclic", "--format", "ascii"]);
    let report: Value =
        serde_json::from_slice(&with_input(&["check", "-"], level.as_bytes()).stdout).unwrap();
    assert_eq!(report["verdict"], "solvable");
    let again = with_input(&["gen", "dungeon.custom", "--input", "-", "--format", "ascii"], level.as_bytes());
    assert_eq!(String::from_utf8(again.stdout).unwrap(), level);
}

#[test]
fn a_level_that_cannot_be_read_is_refused_by_line_and_column() {
    let output = with_input(&["check", "-"], b"#####\n#S?G#\n#####\n");
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8(output.stderr).unwrap().contains("line 2, column 3"));
    assert!(refusal(&["check", "no-such-level.txt"]).contains("no-such-level.txt"));
    assert!(refusal(&["gen", "cave", "--input", "Cargo.toml"]).contains("takes no text"));
}

#[test]
fn range_gives_the_metrics_of_each_seed_in_order() {
    let arguments = ["cave", "--set", "width=20", "--set", "height=16", "--seeds", "5..305"];
    let (table, documents) =
        (text(&[&["range"], &arguments[..]].concat()), text(&[&["gen"], &arguments[..]].concat()));
    let rows: Vec<Vec<&str>> = table.lines().map(|row| row.split(',').collect()).collect();
    assert_eq!((rows.len(), rows[0][0]), (301, "seed"));
    for (row, document) in rows[1..].iter().zip(documents.lines()) {
        let document: Value = serde_json::from_str(document).unwrap();
        assert_eq!(
            (row[0], row.len() - 1),
            (document["seed"].as_str().unwrap(), document["metrics"].as_object().unwrap().len())
        );
        for (name, cell) in rows[0].iter().zip(row).skip(1) {
            assert_eq!(cell.parse().ok(), document["metrics"][name].as_f64(), "{name}");
        }
    }
}

#[test]
fn a_link_to_a_lesson_gives_the_world_of_its_stop() {
    assert_eq!(json(&["gen", "#lesson=automata&stop=1"])["generator"], "cave");
    assert!(refusal(&["gen", "#lesson=automata&theme=pink"]).contains("theme"));
}

#[test]
fn range_keeps_and_sorts_the_seeds_that_meet_conditions() {
    let range = ["range", "#g=cave&width=24&height=24&connect=false", "--seeds", "0..40"];
    let regions = |row: &&str| row.split(',').nth(2).unwrap().parse::<i32>().unwrap();
    let all = text(&range);
    let mut wanted: Vec<&str> = all.lines().skip(1).filter(|row| regions(row) >= 3).collect();
    wanted.sort_by_key(|row| -regions(row));
    assert!((2..40).contains(&wanted.len()));
    let found = text(&[&range[..], &["--where", "regions >= 3, highest regions"]].concat());
    assert_eq!(Vec::from_iter(found.lines().skip(1)), wanted);
    assert!(
        refusal(&[&range[..], &["--where", "regoins > 1"]].concat()).contains("the nearest is “regions”")
    );
}

#[test]
fn simulate_tells_a_stall_from_a_death() {
    let ending = |level: &str| {
        let line = json(&["simulate", &format!("#v=2&g=dungeon.custom&level={level}"), "--seeds", "3..4"]);
        (line["won"].as_bool(), line["stalled"].as_bool(), line["killed_by"].is_string())
    };
    assert_eq!(ending("S.%23G"), (Some(false), Some(true), false));
    assert_eq!(ending("SF%23G"), (Some(false), Some(false), true));
}
