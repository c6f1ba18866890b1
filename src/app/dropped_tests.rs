//! Levels that are dropped on the page.

use seedscope_core::{Mode, Recipe};

use super::testing::*;
use super::{Action, App, Command, Memo};

fn drop_levels(app: &mut App) {
    let file =
        |number: usize| (format!("mine/{number}.txt"), Ok(format!("Sw{}G", ".".repeat(number)).into_bytes()));
    let mut files = Vec::from_iter((0..30).rev().map(file));
    files.push(("mine/bad.txt".to_owned(), Ok(b"S?G".to_vec())));
    files.push(("mine/bare.txt".to_owned(), Ok("....................\n".repeat(12).into_bytes())));
    command(app, Command::ImportAll(files));
}

fn measure(app: &mut App) {
    for _ in 0..20 {
        frame(app);
    }
}

#[test]
fn they_are_a_sheet_and_a_series_beside_the_six_and_leave_the_painted_level_alone() {
    let mut app = SmallStorage::roomy().tab("#g=dungeon.custom");
    set(&mut app, "level", "S.G");
    switch(&mut app, "cave");
    drop_levels(&mut app);
    assert_eq!((app.mode(), level(&app)), (Mode::Seeds, "S.G"));
    command(&mut app, Command::TurnTo(24));
    let cells = app.sheet().unwrap().cells;
    assert_eq!((cells.len(), cells[0].1.as_str()), (8, "24.txt"));
    measure(&mut app);
    let [own, others @ ..] = app.standings() else { panic!("there are no standings") };
    assert_eq!((own.subject.title(), own.survey.levels, own.survey.fair, others.len()), ("mine", 32, 31, 6));
    assert!(own.failures[0].1.contains("column 2") && own.furnished == 1);

    command(&mut app, Command::Open("#g=dungeon.bsp&mode=range&samples=3".to_owned()));
    measure(&mut app);
    assert_eq!(app.range_chart().progress(), [35, 1, 35]);
    act(&mut app, Action::PutLevelsAway);
    assert!(app.standings().is_empty() && app.range_chart().series.len() == 1);
}

#[test]
fn they_outlast_a_reload() {
    let tab = SmallStorage::roomy();
    let [mut before, mut after] = [open(""), open("")];
    before.session.memo = Memo::new(tab.clone());
    after.session.memo = Memo::new(tab);
    drop_levels(&mut before);
    after.obey(Command::Recall);
    command(&mut after, Command::Return(before.link()));
    assert_eq!(after.levels_on_show().unwrap().entries().len(), 32);
}

#[test]
fn one_file_is_what_it_holds() {
    let dropped = |name: &str, text: &str| {
        let mut app = open("#g=dungeon.custom");
        command(&mut app, Command::Import(name.to_owned(), text.into()));
        app
    };
    let document =
        |id: &str| serde_json::to_string(&Recipe::new(id).unwrap().document().unwrap()).unwrap() + "\n";
    assert!(dropped("a.json", &document("dungeon.bsp")).link().contains("g=dungeon.bsp"));
    assert!(dropped("a.jsonl", &document("cave").repeat(2)).link().contains("g=cave"));
    assert!(dropped("a.jsonl", &document("dungeon.bsp").repeat(2)).levels_on_show().is_some());
    assert!(dropped("a.jsonl", "nonsense").problems()[0].contains("a.jsonl:1: this line is not JSON"));
    assert!(dropped("walk.js", "step();").awaits_consent());
    let bare = dropped("map.txt", &"....................\n".repeat(12));
    assert!(bare.link().contains("furnish=true") && bare.problems().is_empty());
}
