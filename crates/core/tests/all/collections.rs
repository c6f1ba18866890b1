//! Many levels as one collection, and the survey of them.

use seedscope_core::internal::collections::{Appraisal, Collection, Survey};
use seedscope_core::internal::generators::typed_level;
use seedscope_core::{Recipe, Seed, level};

use crate::support::for_texts;

/// Python's `zipfile` wrote it.
const ARCHIVE: &[u8] = include_bytes!("../cases/collections/levels.zip");

/// Each entry's name, with its level text or its cause.
fn read(name: &str, bytes: &[u8]) -> Vec<(String, Result<String, String>)> {
    let mut collection = Collection::default();
    collection.add((name.to_owned(), Ok(bytes.to_vec()))).unwrap();
    let typed = Recipe::new("dungeon.custom").unwrap();
    let text =
        |recipe: Recipe| typed_level(&recipe).map_or_else(|| recipe.link(), |text| text.trim().to_owned());
    collection.entries().iter().map(|entry| (entry.name.clone(), entry.recipe(&typed).map(text))).collect()
}

fn survey(levels: &[&str]) -> Survey {
    let mut survey = Survey::default();
    for text in levels {
        survey.add(level::parse(text).ok().map(|map| Appraisal::new(&map, &level::check(&map))).as_ref());
    }
    survey
}

#[test]
fn an_archive_gives_its_levels_in_natural_order_without_its_litter() {
    let found = read("a.zip", ARCHIVE);
    let names = ["level2.txt", "level10.txt", "more.jsonl:1", "other.txt", "wide.txt"];
    assert!(found.iter().map(|(name, _)| name.clone()).eq(names.map(|name| format!("a.zip/out/{name}"))));
    assert_eq!(found[0].1.as_deref(), Ok("#SwG#"));
    assert_eq!(found[2].1.as_deref(), Ok("#Sw..G#"));
    assert!(found[3].1.as_ref().is_err_and(|cause| cause.contains("another method")));
    assert_eq!(found[4].1.as_deref(), Ok("#Sw.G#"));
}

#[test]
fn a_damaged_archive_never_gives_a_level_that_was_not_in_it() {
    let levels =
        |bytes: &[u8]| Vec::from_iter(read("a.zip", bytes).into_iter().filter_map(|(_, level)| level.ok()));
    let whole = levels(ARCHIVE);
    let mut random = Seed::default().streams().stage("damage");
    for place in 4..ARCHIVE.len() {
        let mut damaged = ARCHIVE.to_vec();
        damaged[place] ^= 1 << random.between(0, 7);
        // A name that is damaged may bring the litter to light, or hide that a file is JSON.
        let is_known = |level: &String| whole.contains(level) || level == "x" || level.is_empty();
        assert!(levels(&damaged).iter().all(is_known), "{place}: {:?}", levels(&damaged));
        assert_eq!(levels(&ARCHIVE[..place]), [""; 0]);
    }
}

#[test]
fn each_form_of_json_line_is_read_and_a_bad_one_stops_no_other() {
    let document = serde_json::to_string(&Recipe::new("dungeon.bsp").unwrap().document().unwrap()).unwrap();
    let cave = serde_json::to_string(&Recipe::new("cave").unwrap().document().unwrap()).unwrap();
    let lines = [
        r###""#S#\n#G#""###,
        r###"["#S#","#G#"]"###,
        "",
        r###"{"level": "#S#\n#G#", "name": "ann"}"###,
        r###"{"tiles": [["#","S","#"],["#","G","#"]], "seed": 7}"###,
        "{oops",
        "[[0,1],[1,0]]",
        &cave,
        &document,
    ];
    let found = read("-", format!("\u{feff}{}", lines.join("\r\n")).as_bytes());
    let names: Vec<&str> = found.iter().map(|(name, _)| name.as_str()).collect();
    assert_eq!(names[..6], ["-:1", "-:2", "-:4 ann", "-:5 7", "-:6", "-:7"]);
    assert!(found[..4].iter().all(|(_, level)| level.as_deref() == Ok("#S#\n#G#")));
    for (index, cause) in [(4, "not JSON"), (5, "a list of its rows"), (6, "not a dungeon")] {
        assert!(found[index].1.as_ref().is_err_and(|error| error.contains(cause)), "{:?}", found[index]);
    }
    assert_eq!(found[7].1.as_deref(), Ok("#v=1&g=dungeon.bsp&seed=andromeda"));
}

#[test]
fn a_list_of_levels_and_lines_that_were_pasted_or_typed_are_read_too() {
    for text in [
        r###"["#S#\n#G#", "#S#\n#G#"]"###,
        "[\n  [\n    \"#S#\",\n    \"#G#\"\n  ],\n  {\"level\": [\"#S#\", \"#G#\"]}\n]",
        "```json\n[\"#S#\",\"#G#\"],\n// Again\n[\"#S#\",\"#G#\"],\n```",
    ] {
        let levels = Vec::from_iter(read("levels.json", text.as_bytes()).into_iter().map(|(_, level)| level));
        assert_eq!(levels, vec![Ok("#S#\n#G#".to_owned()); 2], "{text}");
    }
}

#[test]
fn other_files_do_not_pass_for_collections() {
    for text in [
        "#S.G#",
        "\"#\",\"S\",\"G\"",
        "\"Ann\"\n\"Bo\"",
        "[\"Ann\",\"Bo\"]",
        "{\"layers\":[]}",
        "[\n  \"#SG#\"\n]",
    ] {
        assert!(!Collection::is_one("file.txt", text.as_bytes()), "{text}");
    }
}

#[test]
fn every_line_of_any_text_is_accounted_for() {
    let lines = r##"(("[#.SG]{0,6}"|\["[#.SG]{3}","[#.SG]{3}"\]|\{"level":"[#SG]{2,4}"\}|[a-z][ -~]{0,8})\r?\n){1,6}"##;
    for_texts(lines, 500, |text| {
        let found = read("a.jsonl", text.as_bytes());
        assert_eq!(found.len(), text.lines().filter(|line| !line.trim().is_empty()).count());
        found.iter().any(|(_, level)| level.is_ok())
    });
}

#[test]
fn past_its_limit_a_collection_is_refused() {
    let lines = "\"#SG\"\n".repeat(50_001).into_bytes();
    let refusal = Collection::default().add(("a.jsonl".to_owned(), Ok(lines))).unwrap_err();
    assert!(refusal.contains("at most 50000 levels"), "{refusal}");
}

#[test]
fn a_survey_counts_the_fair_the_faults_and_the_copies() {
    let survey = survey(&["#SwG#", "#SwG#", "#S.G#", "#S#G#", "no level"]);
    assert_eq!((survey.levels, survey.fair, survey.distinct()), (5, 2, 3));
    assert_eq!(survey.faults()[0], ("no weapon", 2));
    assert!(
        survey.faults().contains(&("cannot be finished", 1)) && survey.faults().contains(&("not a level", 1))
    );
}

#[test]
fn the_difference_is_the_mean_over_all_pairs() {
    let levels = ["SG......", "SG####..", "SG..####", "SG#.#.#."];
    let mut shares = Vec::new();
    for (index, one) in levels.iter().enumerate() {
        for other in &levels[..index] {
            shares.push(one.chars().zip(other.chars()).filter(|(a, b)| a != b).count() as f64 / 8.0);
        }
    }
    let mean = shares.iter().sum::<f64>() / shares.len() as f64;
    assert!((survey(&levels).difference().unwrap() - mean).abs() < 1e-12);
    assert_eq!(survey(&["SG##", "S..G####"]).difference(), Some(0.0), "sizes are stretched to one");
    assert_eq!(survey(&["SG##"]).difference(), None);
}
