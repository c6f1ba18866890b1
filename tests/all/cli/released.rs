//! What people have stored with a release must open whole in every later one.
//! Nothing in `tests/released` is ever refreshed; each release adds a folder.

use std::fs;
use std::path::PathBuf;

use seedscope_core::{Link, Recipe};
use seedscope_play::expedition::Expedition;
use serde_json::Value;

use super::json;

/// The files of all releases whose names end in `ending`.
fn stored(ending: &str) -> Vec<PathBuf> {
    let releases = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released")).unwrap();
    let files = releases
        .flat_map(|release| fs::read_dir(release.unwrap().path()).unwrap())
        .map(|file| file.unwrap().path());
    let files: Vec<PathBuf> = files.filter(|path| path.to_string_lossy().ends_with(ending)).collect();
    assert!(!files.is_empty(), "no stored file ends in {ending}");
    files
}

/// Whether `new` has all that `old` has. It may have gained fields.
fn holds(new: &Value, old: &Value) -> bool {
    match (new, old) {
        (Value::Object(new), Value::Object(old)) => {
            old.iter().all(|(key, old)| new.get(key).is_some_and(|new| holds(new, old)))
        }
        (Value::Array(new), Value::Array(old)) => {
            new.len() == old.len() && new.iter().zip(old).all(|(new, old)| holds(new, old))
        }
        _ => new == old,
    }
}

#[test]
fn every_released_link_gives_its_world() {
    for list in stored("links.txt") {
        for line in fs::read_to_string(list).unwrap().lines() {
            let (digest, link) = line.split_once(' ').unwrap();
            let (recipe, _) = Link::read_strictly(link).unwrap_or_else(|error| panic!("{link}: {error}"));
            assert_eq!(recipe.generate().unwrap().digest(), digest, "{link}");
        }
    }
}

#[test]
fn every_released_export_opens_and_no_field_of_a_document_has_gone() {
    for path in stored(".document.json") {
        let old: Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        assert!(holds(&json(&["gen", path.to_str().unwrap()]), &old), "{path:?}");
    }
    for picture in stored(".png") {
        let document = picture.with_extension("document.json");
        assert_eq!(json(&["gen", picture.to_str().unwrap()]), json(&["gen", document.to_str().unwrap()]));
    }
}

#[test]
fn every_released_save_is_found_and_restored() {
    for path in stored("save.json") {
        let stored: Value = serde_json::from_slice(&fs::read(path).unwrap()).unwrap();
        let galaxy = Recipe::from_link(stored["link"].as_str().unwrap()).unwrap();
        assert_eq!(Expedition::storage_key(&galaxy), stored["key"]);
        let mut expedition = Expedition::new(&galaxy).unwrap();
        expedition.restore(stored["text"].as_str().unwrap()).unwrap();
        assert_eq!(stored["finds"], expedition.log().len());
        assert_eq!(stored["candidates"], expedition.candidates().len());
    }
}
