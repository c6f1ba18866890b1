//! The lessons on the planet and the galaxy name steps by number, and those must stay in their stages.

use seedscope_core::internal::authoring::Lesson;

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../assets/lessons.txt");

fn lesson(name: &str) -> Lesson {
    let file = std::fs::read_to_string(PATH).unwrap();
    let text = file.split("\nlesson: ").find(|text| text.lines().next() == Some(name)).unwrap();
    Lesson::read(&format!("lesson: {text}")).unwrap()
}

/// For each stop, its stage and some words of its caption. A stop on the finished world has neither.
fn check_stops(name: &str, expected: &[(&str, &str)]) {
    let stops = lesson(name).stops;
    assert_eq!(stops.len(), expected.len());
    for (stop, (stage, words)) in stops.iter().zip(expected) {
        let (recipe, view) = stop.start().unwrap();
        assert!(recipe.version() == 3 && stop.link.contains("&show="), "{}", stop.title);
        assert_eq!(view.step.is_none(), stage.is_empty(), "{}", stop.title);
        let Some(step) = view.step else { continue };
        let (_, recording) = recipe.record(Some(step)).unwrap();
        let own = recording.stages().iter().rfind(|own| own.first <= step).unwrap();
        let caption = &recording.step(step).unwrap().caption;
        assert!(own.name == *stage && caption.contains(words), "{}: {}, {caption}", stop.title, own.name);
    }
}

#[test]
fn each_stop_on_the_planet_is_at_its_stage() {
    check_stops(
        "planet",
        &[
            ("Surface", "Octave 4"),
            ("Smoothing", "Iteration 14"),
            ("Quarters", "is cut"),
            ("Passages", "separate spaces"),
            ("Trees", "Round 3"),
            ("", ""),
            ("", ""),
        ],
    );
}

#[test]
fn each_stop_in_the_galaxy_is_at_its_stage() {
    check_stops(
        "galaxy",
        &[
            ("Arms", "Arm 3"),
            ("Swirl", "270°"),
            ("Branches", "wandered"),
            ("Aliens", "home"),
            ("Clues", "Clue 1"),
            ("", ""),
        ],
    );
}
