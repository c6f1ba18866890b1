//! Finding the hand-ins of a class, and what is flagged among them.

use seedscope_core::internal::authoring::{Answers, Class, HandIns, Lesson, TeachersLesson};

use crate::support::for_texts;

const SITE: &str = "https://example.org/seedscope/";

fn lesson(goal: &str) -> Lesson {
    Lesson::read(&format!("stop: A\nlink: #g=cave\ngoal: {goal}\n\nstop: B\nlink: #g=cave\nask: Why?"))
        .unwrap()
}

fn link_to(lesson: &Lesson, answers: &str) -> String {
    let answers = Answers::read(answers).unwrap().pack().unwrap();
    format!("{SITE}#v=1&g=cave&show=fill,birth&stop=1&lesson.z={}&answers.z={answers}", lesson.pack())
}

fn link(name: &str, fill: u32) -> String {
    link_to(&lesson("regions = 1"), &format!("name: {name}\n1: #g=cave&fill={fill}"))
}

fn class_of(text: &str, teachers: TeachersLesson<'_>) -> Class {
    let mut hand_ins = HandIns::default();
    hand_ins.add(("all.txt".to_owned(), Ok(text.into()))).unwrap();
    Class::new(&hand_ins, &[], teachers).unwrap()
}

fn flags(lines: &[String]) -> Vec<String> {
    let class = class_of(&lines.join("\n"), TeachersLesson::Commonest);
    class.students.iter().map(|student| student.flags.join("; ")).collect()
}

#[test]
fn links_are_found_in_a_list_a_sheet_a_mail_and_a_web_page() {
    let escaped = link("Di", 4).replace('&', "&amp;");
    let text = [
        "Name,Link,Sent".to_owned(),
        format!("Ann,{},Monday,https://example.org/profile", link("Ann", 1)),
        format!("\"Bo\";\"{}\"", link("Bo", 2)),
        format!("Here is mine ({}). Thanks!", link("Cy", 3)),
        format!("<p><a href=\"{escaped}\">{escaped}</a></p>"),
        format!("{} {}", link("Ed", 5), link("Flo", 6)),
    ];
    let class = class_of(&text.join("\r\n"), TeachersLesson::Commonest);
    assert_eq!(
        Vec::from_iter(class.students.iter().map(|one| one.name())),
        ["Ann", "Bo", "Cy", "Di", "Ed", "Flo"]
    );
    assert!(class.students.iter().all(|student| student.flags.is_empty()));
    assert_eq!(class.students[1].source, "all.txt:3");
}

#[test]
fn a_link_that_is_cut_anywhere_is_flagged_and_stops_no_other() {
    let whole = link("Ann", 1);
    for length in SITE.len()..whole.len() - 1 {
        let found = flags(&[whole[..length].to_owned(), link("Bo", 2)]);
        assert!(found[0].starts_with("damaged link") && found[1].is_empty(), "{length}: {found:?}");
    }
    assert!(flags(&["I ran out of time".to_owned()])[0].contains("no link"));
}

#[test]
fn a_changed_lesson_is_flagged_against_the_commonest_or_the_teachers_own() {
    let easy = lesson("regions > 0");
    let unrelated = lesson("regions = 9");
    let text = [link_to(&easy, "name: Cy"), link("Ann", 1), link("Bo", 2)].join("\n");
    let changed =
        |teachers| Vec::from_iter(class_of(&text, teachers).students.iter().map(|one| one.flags.len()));
    assert_eq!(changed(TeachersLesson::Commonest), [1, 0, 0]);
    assert_eq!(changed(TeachersLesson::MayBe(&unrelated)), [1, 0, 0]);
    assert_eq!(changed(TeachersLesson::MayBe(&easy)), [0, 1, 1]);
    assert_eq!(changed(TeachersLesson::Is(&unrelated)), [1, 1, 1]);
}

#[test]
fn copies_are_flagged_and_one_slider_in_common_is_not() {
    let essay = "Because each cell goes with the crowd round it, lone ones vanish.";
    let wrote = |name: &str, fill: u32, words: &str| {
        link_to(&lesson("regions = 1"), &format!("name: {name}\n1: #g=cave&fill={fill}\n2 words: {words}"))
    };
    let found = flags(&[
        link("Ann", 1),
        link("Bo", 1),
        wrote("Cy", 1, essay),
        wrote("Di", 2, &essay.replace(", ", ",")),
        wrote("Ed", 3, "No idea"),
        wrote("Flo", 4, "No idea"),
        link("flo", 5),
    ]);
    let expected = [
        "identical answers to Bo",
        "identical answers to Ann",
        "identical text at stop 2 to Di",
        "identical text at stop 2 to Cy",
        "",
        "same name as all.txt:7",
        "same name as all.txt:6",
    ];
    assert_eq!(found, expected);
}

#[test]
fn two_who_make_the_change_that_the_task_spells_out_have_not_copied() {
    let dictated = r#"const size = slider("Size of the squares", 1, 4, 2);"#;
    let lesson = Lesson::read(&format!("stop: A\nlink: #v=3&g=dungeon.script\ntry: Add {dictated}")).unwrap();
    let flags_after = |line: &str| {
        let script = format!("{line}\n{}", include_str!("../../assets/scripts/walk.js"));
        let answer = lesson.stops[0].start().unwrap().0.with("script", &script).unwrap();
        let link = |name: &str| {
            let own = answer.clone().with_seed(name).unwrap();
            link_to(&lesson, &format!("name: {name}\n1: {}", own.link()))
        };
        flags(&[link("Ann"), link("Bo")]).remove(0)
    };
    assert_eq!(flags_after(dictated), "");
    assert_eq!(flags_after(&dictated.replace("squares", "halls")), "identical text at stop 1 to Bo");
}

#[test]
fn no_words_round_a_link_lose_or_change_it() {
    for_texts("\\PC{0,12}[ \t\"<(]@[ \t\">),.;]\\PC{0,12}", 300, |line| {
        let class = class_of(&line.replace('@', &link("Ann", 1)), TeachersLesson::Commonest);
        assert!(class.students.iter().any(|student| student.name() == "Ann"), "{line}");
        true
    });
}
