//! Conditions, lessons, answers and the painting of levels.

use seedscope_core::internal::authoring::{Answers, Conditions, Lesson, LevelGrid, findings};
use seedscope_core::{Link, Point, Recipe, level};

use crate::support::for_texts;

fn hold(text: &str) -> Result<bool, String> {
    let (metrics, cave) =
        ([("open_share", 0.07), ("dead_ends", 6.0), ("width", 3.0)], Recipe::new("cave").unwrap());
    Conditions::read(text).and_then(|read| read.hold(&metrics, &cave)).map_err(|error| error.to_string())
}

#[test]
fn conditions_compare_metrics_and_parameters() {
    for text in
        ["", "Dead ends ≥ 6 and open_share = 7%", "connect = on; fill<50", "width = 3, set.width = 112"]
    {
        assert_eq!(hold(text), Ok(true), "{text}");
    }
    for text in
        ["dead_ends > 6", "dead_ends = 6, open_share != 0.07", "connect = off", "neighbourhood != moore"]
    {
        assert_eq!(hold(text), Ok(false), "{text}");
    }
    for (text, cause) in [
        ("deadends > 1", "the nearest is “dead_ends”"),
        ("dead_ends > 9, highest opne_share", "the nearest is “open_share”"),
        ("open_share < 0,4", "like 0.4"),
        ("dead_ends", "needs one of"),
        ("dead_ends > 1 or width > 1", "one name with one value"),
        ("dead_ends > many", "is a number"),
        ("connect > on", "only with = or !="),
    ] {
        assert!(hold(text).is_err_and(|error| error.contains(cause)), "{text}: {:?}", hold(text));
    }
}

#[test]
fn a_condition_and_its_opposite_never_agree() {
    for_texts(
        "(dead_ends|open_share|fill|width|é|) ?= ?(-?[0-9]{1,2}%?|6|0\\.07|nan|\\PC{0,3})",
        1000,
        |text| {
            let outcome = hold(text);
            if let (Ok(one), Ok(other)) = (&outcome, hold(&text.replacen('=', "!=", 1))) {
                assert_ne!(*one, other, "{text}");
            }
            outcome.is_ok()
        },
    );
}

#[test]
fn a_lesson_that_is_read_is_written_and_packed_without_loss() {
    let lessons = "(title: \\PC{0,9}\r?\n)?(stop: \\PC{0,9}\nlink: #g=cave\n(try: \\PC{0,20}\n([ |]\\PC{0,9}\n){0,3})?\
                   (goal: regions [=<?] 1\n)?(lock: (seed|fill|x)\n)?(ask: \\PC{0,9}\n)?(carry: (yes|no)\n)?(\\PC{0,2}\n)?){0,2}";
    for_texts(lessons, 500, |text| {
        let Ok(lesson) = Lesson::read(text) else { return false };
        assert_eq!(Lesson::unpack(&lesson.pack()), Ok(lesson));
        true
    });
}

#[test]
fn a_bar_begins_a_new_line_of_a_text_and_an_indent_carries_the_line_on() {
    let mut lesson = Lesson::read("stop: A\nlink: #g=cave\ntry: One\n  | two\n|\n| # try: three\n").unwrap();
    assert_eq!(lesson.stops[0].task, "One | two\n\n# try: three");
    lesson.stops[0].look = "\nstop: no key\r\n```\n".to_owned();
    assert_eq!(Lesson::unpack(&lesson.pack()).unwrap().stops[0].look, "stop: no key\n```");
}

#[test]
fn a_wrong_lesson_is_refused_with_its_line() {
    for (rest, cause) in [
        ("gaol: regions = 1", "line 3, column 1: there is no key “gaol”; the nearest is “goal”"),
        ("\nlock: fil", "line 4, column 1: cave has no parameter “fil”"),
        ("try: a\ntry: b", "line 4, column 1: this is a second"),
        ("stop: B\nlink: https://example.org/", "line 4, column 1"),
        ("stop: B\nlink: javascript:alert(1)", "line 4, column 1"),
        ("goal: regions = 1\n| fill = 2", "line 4, column 1: only “look:”, “try:” and “ask:”"),
        ("lesson: another", "one lesson"),
    ] {
        let error = Lesson::read(&format!("stop: A\nlink: #g=cave\n{rest}")).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    let lesson = Lesson::read("stop: A\nlink: https://example.org/#g=cave&lesson=noise&embed=1").unwrap();
    let (recipe, view) = lesson.stops[0].start().unwrap();
    assert_eq!(Link::write(&recipe, &view), "#v=1&g=cave&seed=andromeda");
}

#[test]
fn answers_that_are_read_are_packed_without_loss() {
    for_texts(
        "(name:\\PC{0,120}\n)?([0-9]{1,2}: #g=cave&(fill=[0-9]{1,3}|seed=\\PC{1,5})\n){0,3}([1-9] words:\\PC{0,20}\n(\\|\\PC{0,9}\n){0,2}){0,2}",
        500,
        |text| {
            let Ok(answers) = Answers::read(text) else { return false };
            assert_eq!(Answers::unpack(&answers.pack().unwrap()), Ok(answers));
            true
        },
    );
}

#[test]
fn no_strokes_make_a_level_unreadable() {
    for_texts("([SGLg#._kD][0-5][0-2]){1,12}", 500, |strokes| {
        let mut grid = LevelGrid::read("S....\n....G").unwrap();
        for stroke in strokes.as_bytes().chunks(3) {
            let tile = Point::new(i32::from(stroke[1] - b'0'), i32::from(stroke[2] - b'0'));
            grid.paint(&[tile, tile + Point::new(1, 0)], char::from(stroke[0]));
        }
        findings(&level::parse(&grid.write()).unwrap());
        true
    });
}

#[test]
fn a_verdict_points_at_its_cause() {
    for (text, finding, columns) in [
        ("#S.D.k.G#", 0, &[3][..]),
        ("#SkD.D.kG#", 0, &[5]),
        ("#..D.Sk.DG#", 0, &[3]),
        ("#SwG#..#", 1, &[5, 6]),
    ] {
        let (_, found) = findings(&level::parse(text).unwrap());
        assert_eq!(Vec::from_iter(found[finding].tiles.iter().map(|tile| tile.x)), columns, "{text}");
    }
}
