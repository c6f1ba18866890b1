use seedscope_core::authoring::{self, Answers, Lesson};
use seedscope_core::params::Value;
use seedscope_core::{Link, Recipe};

use super::{LESSONS, Mark, own_link};
use crate::app::Command;
use crate::app::testing::{command, frame, open, set};

/// Stands for the sample with a lake painted into its forest.
const LAKE: &str = "lake";

/// For each goal of the built-in lessons, in order, what a student could set to meet it.
const SOLUTIONS: [&[(&str, &str)]; 12] = [
    &[("seed", "135"), ("fill", "52"), ("iterations", "20")],
    &[("persistence", "0.7")],
    &[("room_fill", "100"), ("min_leaf", "14"), ("max_leaf", "26")],
    &[("turn_chance", "10"), ("backtrack", "true")],
    &[("rules", "L -> s [w] ([k]) d [cc] [$] g")],
    &[("rules", "L -> s [w] [k] d [k] d g")],
    &[("axiom", "F++F++F")],
    &[("level", "###############\n#...#..k..#...#\n#.$.D.S.w.D.G.#\n#...#..k..#...#\n###############")],
    &[("seed", "132")],
    &[("braid", "100")],
    &[("sample", LAKE)],
    &[("stages", "maze braid=100")],
];

#[test]
fn every_stop_has_a_step_that_exists_and_a_task() {
    for lesson in LESSONS.iter() {
        assert!(lesson.stops.len() >= 5 && !lesson.summary.is_empty(), "{}", lesson.name);
        assert!(lesson.stops.iter().any(|stop| !stop.goal.is_empty()), "{}", lesson.name);
        assert_eq!(Lesson::unpack(&lesson.pack()).as_ref(), Ok(lesson));
        for stop in &lesson.stops {
            let (recipe, view) = stop.start().unwrap();
            let (_, recording) =
                recipe.record(None).unwrap_or_else(|error| panic!("{}: {error}", stop.title));
            assert!(view.step.is_none_or(|step| step < recording.steps()), "{}", stop.title);
            assert!(!stop.look.is_empty() && !stop.task.is_empty(), "{}", stop.title);
        }
    }
}

#[test]
fn every_goal_is_unmet_at_first_and_can_be_met() {
    let stops = LESSONS.iter().flat_map(|lesson| &lesson.stops);
    let stops: Vec<_> = stops.filter(|stop| !stop.goal.is_empty()).collect();
    assert_eq!(stops.len(), SOLUTIONS.len());
    for (stop, solution) in stops.into_iter().zip(SOLUTIONS) {
        let mark = |recipe: &Recipe| {
            let (content, recording) = recipe.record(None).unwrap();
            Mark::new(stop, recipe, &authoring::facts(&content, &recording))
        };
        let (mut recipe, _) = stop.start().unwrap();
        assert!(matches!(mark(&recipe), Mark::Judged(_)) && !mark(&recipe).is_met(), "{}", stop.title);
        for (key, text) in solution {
            let text = &match recipe.value(key) {
                Some(Value::Text(island)) if *text == LAKE => island.replacen("TTTTTT", "TT~~TT", 2),
                _ => (*text).to_owned(),
            };
            recipe = if *key == "seed" { recipe.with_seed(text) } else { recipe.with(key, text) }.unwrap();
        }
        assert!(mark(&recipe).is_met(), "{}: {:?}", stop.title, mark(&recipe));
    }
}

const HOMEWORK: &str = "stop: Open it\nlink: #g=cave&width=24&height=24&connect=false\ngoal: open_share > 70%\nlock: seed, connect";

#[test]
fn locks_hold_and_a_goal_stays_met() {
    let mut app = open(&own_link(&Lesson::read(HOMEWORK).unwrap(), 0).unwrap());
    let start = app.session.recipe.clone();
    set(&mut app, "connect", "true");
    command(&mut app, Command::Seed("other".into()));
    assert_eq!(app.session.recipe, start);
    set(&mut app, "fill", "5");
    set(&mut app, "fill", "80");
    assert!(!app.coursework.attempt.as_ref().unwrap().1.is_met());

    let mut teacher = open(&app.coursework.hand_in().unwrap());
    frame(&mut teacher);
    assert!(teacher.coursework.marks[&0].is_met() && teacher.link().contains("fill=5&"));
}

#[test]
fn a_forged_hand_in_is_judged_on_its_worlds() {
    for (world, is_met) in [
        ("#g=cave&width=24&height=24&connect=false&fill=5", true),
        ("#g=cave&width=24&height=24&connect=false&fill=60", false),
        ("#g=cave&width=24&height=24&fill=5", false),
        ("#g=cave&width=24&height=24&connect=false&fill=5&seed=other", false),
        ("#g=dungeon.custom&level=S...G", false),
    ] {
        let mut link = Link::read(&own_link(&Lesson::read(HOMEWORK).unwrap(), 0).unwrap());
        link.view.staging.answers = Answers::read(&format!("1: {world}")).unwrap().pack().ok();
        let teacher = open(&Link::write(&link.recipe.unwrap(), &link.view));
        assert_eq!(teacher.coursework.marks[&0].is_met(), is_met, "{world}");
    }
}
