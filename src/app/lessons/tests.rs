use seedscope_core::internal::authoring::{self, Answers, Lesson, Stop};
use seedscope_core::internal::scripts;
use seedscope_core::params::Value;
use seedscope_core::{Link, Mode, Recipe};

use super::{LESSONS, Mark, own_link};
use crate::app::testing::*;
use crate::app::{Action, App, Command, DraftEdit, StudyAction};

/// Stands for the sample with a lake painted into its forest.
const LAKE: &str = "lake";

/// For each goal of the built-in lessons, in order, what a student could set to meet it.
const SOLUTIONS: [&[(&str, &str)]; 15] = [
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
    &[("min_leaf", "14"), ("max_leaf", "28")],
    &[("fill", "42")],
    &[("core", "40")],
];

#[test]
fn every_stop_has_a_step_that_exists_and_a_task() {
    for lesson in LESSONS.iter() {
        assert!(lesson.stops.len() >= 5 && !lesson.summary.is_empty(), "{}", lesson.name);
        assert!(lesson.stops.iter().any(|stop| !stop.goal.is_empty()), "{}", lesson.name);
        assert_eq!(Lesson::unpack(&lesson.pack()).as_ref(), Ok(lesson));
        for stop in &lesson.stops {
            assert!(!stop.look.is_empty() && !stop.task.is_empty(), "{}", stop.title);
        }
        for stop in lesson.stops.iter().filter(|stop| runs_natively(stop)) {
            let (recipe, view) = stop.start().unwrap();
            let (_, recording) =
                recipe.record(None).unwrap_or_else(|error| panic!("{}: {error}", stop.title));
            assert!(view.step.is_none_or(|step| step < recording.steps()), "{}", stop.title);
        }
    }
}

/// `tests/browser/writing.test.js` follows the lesson that needs JavaScript.
fn runs_natively(stop: &Stop) -> bool {
    scripts::of(&stop.start().unwrap().0).is_none()
}

#[test]
fn every_goal_is_unmet_at_first_and_can_be_met() {
    let stops = LESSONS.iter().flat_map(|lesson| &lesson.stops);
    let stops: Vec<_> = stops.filter(|stop| !stop.goal.is_empty() && runs_natively(stop)).collect();
    assert_eq!(stops.len(), SOLUTIONS.len());
    for (stop, solution) in stops.into_iter().zip(SOLUTIONS) {
        let mark = |recipe: &Recipe| {
            let (content, recording) = recipe.record(None).unwrap();
            Mark::new(stop, recipe, "", &[authoring::facts(&content, &recording)])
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
    assert!(!app.desk.coursework.attempt.as_ref().unwrap().1.is_met());

    let mut teacher = open(&app.desk.coursework.hand_in().unwrap());
    frame(&mut teacher);
    assert!(teacher.desk.coursework.sheet.marks[&0].is_met() && teacher.link().contains("fill=5&"));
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
        assert_eq!(teacher.desk.coursework.sheet.marks[&0].is_met(), is_met, "{world}");
    }
}

const LOCKED: &str = "S.k.D.G";

fn stop(index: usize) -> String {
    own_link(&homework(), index).unwrap()
}

/// Follows Next or Back.
fn go_to(app: &mut App, index: usize) {
    let link = app.desk.coursework.link(index, false).unwrap();
    command(app, Command::Open(link));
}

fn goals_met(app: &App) -> Vec<usize> {
    app.desk
        .coursework
        .sheet
        .marks
        .iter()
        .filter(|(_, mark)| mark.is_met())
        .map(|(index, _)| *index)
        .collect()
}

#[test]
fn a_second_tab_adds_to_the_answers_and_takes_no_goal_away() {
    let storage = SmallStorage::roomy();
    let [mut first, mut second] = [0, 3].map(|index| storage.tab(&stop(index)));
    set(&mut first, "level", LOCKED);
    go_to(&mut first, 3);
    set(&mut first, "fill", "5");
    command(&mut first, Command::Sign("Ada".to_owned()));
    set(&mut second, "fill", "80");
    frame(&mut second);
    for app in [second, storage.tab(&stop(1))] {
        assert_eq!((goals_met(&app), app.desk.coursework.sheet.answers.name.as_str()), (vec![0, 3], "Ada"));
    }
}

#[test]
fn each_stop_keeps_its_own_try_and_its_own_history() {
    let mut app = open(&stop(0));
    set(&mut app, "level", LOCKED);
    set(&mut app, "level", "S.$.G");
    go_to(&mut app, 1);
    act(&mut app, Action::Undo);
    assert_eq!((level(&app), goals_met(&app)), ("S......G", vec![0]));
    go_to(&mut app, 0);
    assert_eq!(level(&app), "S.$.G");
    act(&mut app, Action::Undo);
    assert_eq!(level(&app), LOCKED);
    act(&mut app, Action::Reset);
    go_to(&mut app, 1);
    go_to(&mut app, 0);
    assert_eq!((level(&app), goals_met(&app)), ("S...G", vec![0]));
}

#[test]
fn neither_side_b_nor_a_game_nor_a_detour_replaces_the_try() {
    type Excursion = fn(&mut App);
    let excursions: [Excursion; 3] = [
        |app| {
            command(app, Command::Open(app.links().to(app.links().subject().unwrap(), Mode::Compare)));
            act(app, StudyAction::EditSecondSide.into());
            set(app, "height", "30");
            command(app, Command::Open(app.links().to(app.links().subject().unwrap(), Mode::Workbench)));
        },
        |app| {
            act(app, Action::TogglePlay);
            play_until(app, |app| state(app)["player"]["depth"] == 2);
            act(app, Action::TogglePlay);
        },
        |app| {
            switch(app, "cave");
            set(app, "fill", "30");
            assert_eq!(app.desk.coursework.sheet.answers.worlds[&2].generator().id, "dungeon.bsp");
            switch(app, "dungeon.bsp");
        },
    ];
    for excursion in excursions {
        let mut app = open(&stop(2));
        set(&mut app, "width", "18");
        let (link, answers) = (app.link(), app.desk.coursework.sheet.answers.clone());
        excursion(&mut app);
        assert_eq!((app.link(), &app.desk.coursework.sheet.answers), (link, &answers));
    }
}

#[test]
fn the_next_student_is_told_whose_answers_these_are_and_can_start_afresh() {
    let storage = SmallStorage::roomy();
    let mut first = storage.tab(&stop(1));
    set(&mut first, "level", LOCKED);
    command(&mut first, Command::Sign("Ada".to_owned()));
    assert!(!first.desk.coursework.sheet.is_inherited);

    let mut same = storage.tab(&stop(0));
    set(&mut same, "level", "S.$.G");
    assert!(!same.desk.coursework.sheet.is_inherited);

    let mut next = storage.tab(&stop(1));
    assert!(next.desk.coursework.sheet.is_inherited);
    let key = next.desk.coursework.sheet.key.clone().unwrap();
    command(&mut next, Command::Delete(key));
    assert!(
        !next.desk.coursework.sheet.is_inherited && next.desk.coursework.sheet.answers == Answers::default()
    );
    command(&mut next, Command::Return(first.link()));
    assert_eq!((next.stored(), level(&next), next.desk.can_undo(&next.session)), (vec![], "S......G", false));
}

#[test]
fn a_stop_can_have_broken_rules_and_is_met_by_mending_them() {
    let mut teacher = open("#g=dungeon.grammar");
    set(&mut teacher, "rules", "L -> s [w g");
    command(&mut teacher, Command::Draft(DraftEdit::AddStop));
    let goal = DraftEdit::Write { stop: Some(0), key: "goal".to_owned(), text: "solvable = yes".to_owned() };
    command(&mut teacher, Command::Draft(goal));

    let mut student = open(&own_link(&teacher.desk.draft.lesson, 0).unwrap());
    assert!(matches!(student.desk.coursework.attempt, Some((_, Mark::Failed(_)))));
    set(&mut student, "rules", "L -> s [w] g");
    assert_eq!(goals_met(&student), [0]);
}

#[test]
fn two_tabs_write_one_draft_and_undo_takes_back_one_change_at_a_time() {
    let storage = SmallStorage::roomy();
    let [mut first, mut second] = ["#g=cave", "#g=maze"].map(|link| storage.tab(link));
    command(&mut first, Command::Draft(DraftEdit::AddStop));
    command(&mut second, Command::Draft(DraftEdit::AddStop));
    for text in ["L", "Lo", "Look"] {
        let typed = DraftEdit::Write { stop: Some(1), key: "look".to_owned(), text: text.to_owned() };
        command(&mut first, Command::Draft(typed));
    }
    command(&mut first, Command::Draft(DraftEdit::Undo));
    let stops = &first.desk.draft.lesson.stops;
    assert_eq!((stops.len(), stops[1].look.as_str()), (2, ""));
}

fn following(text: &str) -> App {
    let mut app = SmallStorage::roomy().tab(&own_link(&Lesson::read(text).unwrap(), 0).unwrap());
    frame(&mut app);
    app
}

fn is_met_now(app: &App) -> bool {
    app.desk.coursework.attempt.as_ref().is_some_and(|(_, mark)| mark.is_met())
}

#[test]
fn a_goal_is_judged_in_play_mode() {
    for (link, goal, [key, value]) in [
        ("dungeon.bsp", "enemies > 0, set.difficulty = 9", ["difficulty", "9"]),
        ("elements", "ticks = 3", ["ticks", "3"]),
        ("planet&stars=100", "fill = 40", ["fill", "40"]),
    ] {
        let mut app = following(&format!("stop: Play\nlink: #g={link}&mode=play\ngoal: {goal}"));
        assert!(
            matches!(app.desk.coursework.attempt, Some((_, Mark::Judged(_)))) && !is_met_now(&app),
            "{link}"
        );
        set(&mut app, key, value);
        frame(&mut app);
        assert!(app.mode() == Mode::Play && is_met_now(&app), "{link}");
        assert!(app.desk.coursework.sheet.marks[&0].is_met(), "{link}");
    }
}

#[test]
fn a_goal_that_names_no_metric_is_reported_as_the_lesson_opens() {
    let app = following("stop: A\nlink: #g=cave\n\nstop: B\nlink: #g=cave&mode=play\ngoal: regoins = 1");
    assert!(matches!(&app.problems()[..], [only] if only.contains("stop 2") && only.contains("“regions”")));
    assert!(
        following("stop: A\nlink: #g=dungeon.script&script=x\ngoal: roms > 1").problems()[0]
            .contains("“rooms”")
    );
    assert_eq!(following(HOMEWORK).problems(), [""; 0]);
}

#[test]
fn the_name_gives_the_seed_and_words_are_handed_in() {
    let mut app = following(&format!("{HOMEWORK}\nown_seed: yes\nask: Why?"));
    set(&mut app, "fill", "10");
    assert!(!is_met_now(&app));
    command(&mut app, Command::Sign("Ann".to_owned()));
    command(&mut app, Command::Reply("Less rock.\nMore air.".to_owned()));
    assert!(is_met_now(&app) && app.link().contains("seed=andromeda+ann&fill=10"));

    let mut teacher = open(&app.desk.coursework.hand_in().unwrap());
    frame(&mut teacher);
    let sheet = &teacher.desk.coursework.sheet;
    assert!(sheet.marks[&0].is_met() && sheet.answers.words[&0] == "Less rock.\nMore air.");
}

#[test]
fn a_goal_over_seeds_follows_the_work_that_is_carried_on() {
    let second =
        "stop: Always\nlink: #g=cave&width=24&height=24\ngoal: open_share > 60%\nseeds: 9 of 10\ncarry: yes";
    let mut app = following(&format!("{HOMEWORK}\n\n{second}"));
    set(&mut app, "fill", "10");
    let next = app.desk.coursework.link(1, false).unwrap();
    command(&mut app, Command::Open(next));
    frame(&mut app);
    assert!(app.link().contains("fill=10") && is_met_now(&app));
    set(&mut app, "fill", "60");
    frame(&mut app);
    assert!(!is_met_now(&app) && app.desk.coursework.sheet.marks[&1].is_met());
}

#[test]
fn the_answers_follow_a_change_of_name_at_once_and_from_any_stop() {
    let mut app = following(&format!("{HOMEWORK}\nown_seed: yes\n\nstop: B\nlink: #g=maze"));
    set(&mut app, "fill", "10");
    let next = app.desk.coursework.link(1, false).unwrap();
    command(&mut app, Command::Open(next));
    for name in ["Ann", "Ann Lee"] {
        app.obey(Command::Sign(name.to_owned()));
        let mut teacher = open(&app.desk.coursework.hand_in().unwrap());
        frame(&mut teacher);
        assert!(teacher.desk.coursework.sheet.marks[&0].is_met(), "{name}");
    }
}

#[test]
fn typing_a_name_afresh_keeps_an_answer_that_was_met_earlier() {
    let mut app = following(&format!("{HOMEWORK}\nown_seed: yes"));
    command(&mut app, Command::Sign("Ann".to_owned()));
    set(&mut app, "fill", "10");
    set(&mut app, "fill", "70");
    for name in ["", "B", "Bo"] {
        command(&mut app, Command::Sign(name.to_owned()));
        frame(&mut app);
    }
    assert!(!is_met_now(&app) && app.desk.coursework.sheet.marks[&0].is_met());
}

#[test]
fn a_goal_over_seeds_is_tried_even_where_the_seed_on_show_gives_no_world() {
    let mut app = following("stop: A\nlink: #g=dungeon.custom\ngoal: fair = yes\nseeds: 1 of 2");
    set(&mut app, "level", "?");
    frame(&mut app);
    let Some((_, Mark::Failed(cause))) = &app.desk.coursework.attempt else { panic!("it is not judged") };
    assert!(cause.contains("line 1"), "{cause}");
}
