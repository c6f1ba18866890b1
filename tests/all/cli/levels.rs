//! Checking and measuring many levels at once.

use std::fs;

use serde_json::{Value, json};
use tempfile::TempDir;

use super::{command, json, refusal, text};

const FAIR: &str = "#SwG#";

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

/// Standard output and standard error of a command that succeeds in `folder`.
fn run_in(folder: &TempDir, arguments: &[&str]) -> [String; 2] {
    let output = command(arguments).current_dir(folder).output().unwrap();
    let [out, error] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(output.status.success(), "{error}");
    [out, error]
}

fn lines(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn a_folder_gives_a_line_for_each_level_and_a_summary() {
    let folder = folder_with(&[
        ("out/10.txt", "#S.G#"),
        ("out/2.txt", FAIR),
        ("out/3.txt", "#S?G#"),
        ("out/.git/config", "x"),
        ("out/README.md", "My levels"),
        ("out/walk.py", "print('#')"),
        ("out/more/all.jsonl", "\"#Sw.G#\"\n"),
    ]);
    let [out, summary] = run_in(&folder, &["check", "out"]);
    let found = lines(&out);
    let files = Vec::from_iter(found.iter().map(|line| line["file"].as_str().unwrap()));
    assert_eq!(files, ["out/2.txt", "out/3.txt", "out/10.txt", "out/more/all.jsonl:1"]);
    assert!(found[1]["error"].as_str().unwrap().contains("line 1, column 3"));
    for words in ["Fair: 2 of 4 levels (50%)", "no weapon (1)", "Difference: ", "%  dungeon.tinykeep"] {
        assert!(summary.contains(words), "{summary}");
    }

    let [alone, silence] = run_in(&folder, &["check", "out/10.txt"]);
    let reason = "the way to the goal is open";
    let mut report =
        json!({"verdict": "solvable", "reason": reason, "faults": ["no weapon lies before the first door"]});
    assert_eq!((lines(&alone), silence.as_str()), (vec![report.clone()], ""));
    report["file"] = "out/10.txt".into();
    assert_eq!(found[2], report);
}

#[test]
fn range_has_the_columns_and_the_numbers_of_any_dungeon() {
    let level = text(&["gen", "dungeon.cyclic", "--format", "ascii"]);
    let folder = folder_with(&[("=1+1, a.txt", &level), ("bad.txt", "?"), ("small.txt", FAIR)]);
    let arguments = ["range", "--levels", "=1+1, a.txt", "bad.txt", "small.txt", "--where", "rooms > 0"];
    let [out, errors] = run_in(&folder, &arguments);
    let [heading, row] = out.lines().collect::<Vec<_>>()[..] else { panic!("{out}") };
    let of_seeds = text(&["range", "dungeon.bsp", "--seeds", "0..1"]);
    assert_eq!(heading.strip_prefix("file"), of_seeds.lines().next().unwrap().strip_prefix("seed"));
    let metrics =
        &json(&["gen", "dungeon.custom", "--set", "v=latest", "--set", &format!("level={level}")])["metrics"];
    let values = row.strip_prefix("\"'=1+1, a.txt\",").expect("a name is no formula").split(',');
    assert!(
        heading
            .split(',')
            .skip(1)
            .map(|name| metrics[name].as_f64())
            .eq(values.map(|cell| cell.parse().ok()))
    );
    assert!(errors.contains("error: bad.txt: ") && errors.contains("1 of 2 levels matches"), "{errors}");
}

#[test]
fn furnish_takes_the_bare_maps_and_leaves_the_others() {
    let folder = folder_with(&[("a.txt", &"....................\n".repeat(12)), ("b.txt", "#S.G#")]);
    let plain = lines(&run_in(&folder, &["check", "."])[0]);
    assert!(plain[0]["error"].as_str().unwrap().contains("furnish"));
    let furnished = lines(&run_in(&folder, &["check", ".", "--furnish"])[0]);
    assert_eq!((&furnished[0]["faults"], &furnished[1]), (&json!([]), &plain[1]));
    assert_eq!(lines(&run_in(&folder, &["check", "a.txt", "--furnish"])[0])[0]["verdict"], "solvable");
}

#[test]
fn no_levels_at_all_is_a_refusal() {
    let empty = folder_with(&[]);
    assert!(refusal(&["check", empty.path().to_str().unwrap()]).contains("no levels"));
    assert!(refusal(&["range", "--levels", "missing.txt"]).contains("cannot read missing.txt"));
    assert!(refusal(&["range", "cave"]).contains("--seeds"));
    assert!(refusal(&["range", "--seeds", "0..2"]).contains("GENERATOR"));
    assert!(refusal(&["range", "cave", "--levels", "."]).contains("cannot be used with"));
}
