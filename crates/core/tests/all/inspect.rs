//! What the inspector says of a cell must be what the generator then does to it.

use seedscope_core::{Recipe, inspect};

/// Checks every `stride`th cell of each step that an iteration follows, and returns the verdicts.
fn check(link: &str, stride: usize) -> Vec<String> {
    let recipe = Recipe::from_link(link).unwrap();
    let (_, outline) = recipe.record(None).unwrap();
    let stage_of = |step: usize| outline.stages().iter().rfind(|stage| stage.first <= step).unwrap().name;
    let mut verdicts = Vec::new();
    for number in (0..outline.steps() - 1).filter(|number| inspect::applies(&recipe, stage_of(*number))) {
        let (_, recording) = recipe.record(Some(number)).unwrap();
        let [now, next] = [number, number + 1].map(|number| recording.step(number).unwrap());
        if !next.caption.starts_with("Iteration") {
            continue;
        }
        let [now, next] = [now, next].map(|step| step.content.tile_map().unwrap());
        for at in now.tiles.bounds().points().skip(number).step_by(stride) {
            let seen = inspect::cell(&recipe, now, at).unwrap();
            assert_eq!(
                seen.will_be_open,
                !next.is_solid(at),
                "{link}, step {number}, {at:?}: {}",
                seen.verdict
            );
            assert!(seen.neighbours.iter().all(|near| near.is_open != now.is_solid(near.at)));
            let own = seen.sum - seen.neighbours.iter().filter(|near| near.counts).count() as i32;
            assert!(
                own == 0
                    || seen.verdict.contains(&format!("with {own} for itself"))
                    || seen.verdict.contains("fixed")
            );
            verdicts.push(seen.verdict);
        }
    }
    assert!(verdicts.len() > 100, "{link}");
    verdicts
}

#[test]
fn the_verdict_and_its_reason_agree_with_the_next_step() {
    let cave = |fields| format!("#g=cave&width=20&height=16&iterations=3&{fields}");
    let verdicts = [
        check(&cave(""), 1),
        check(&cave("neighbourhood=both&birth=5&death=3&cleanup=true"), 1),
        check(&cave("neighbourhood=5x5&self_weight=2"), 1),
        check(&cave("neighbourhood=von_neumann&birth=2&death=2"), 1),
        check(&cave("birth=2&death=2&crowding=3"), 1),
        check("#g=zones&layout=test&width=16&height=16", 1),
        check("#g=zones&width=24&height=16&neighbourhood=von_neumann&self_weight=3", 3),
        check("#g=dungeon.cellular&width=24&height=20", 1),
        check("#g=planet&stars=100&width=64&height=48&iterations=4", 23),
    ]
    .concat();
    for (reason, outcome) in [
        ("reaches the threshold", "wall"),
        ("below the threshold", "open"),
        ("above the birth", "open"),
        ("below the death", "wall"),
        ("above the crowding", "wall"),
        ("passes no limit", "stays"),
    ] {
        let mut given = verdicts.iter().filter_map(|verdict| verdict.split_once(reason)).peekable();
        assert!(given.peek().is_some(), "no cell {reason}");
        assert!(given.all(|(_, rest)| rest.split(';').next().unwrap().contains(outcome)), "{reason}");
    }
}
