use crate::app::testing::*;
use crate::app::{Action, App, Command, Input, Shelf};

const OWN_LEVEL: &str = "#g=dungeon.custom";

fn levels_listed(app: &mut App) -> Vec<String> {
    let entries = listed(app, Shelf::Worlds).into_iter();
    let mut levels: Vec<String> =
        entries.map(|entry| level(&open(&entry.link.unwrap())).to_owned()).collect();
    levels.sort();
    levels
}

#[test]
fn a_generator_keeps_its_recipe_step_and_history_through_a_detour_and_a_reload() {
    let storage = SmallStorage::roomy();
    let mut app = storage.tab("#v=2&g=planet&seed=vega&stars=100");
    let first = app.link();
    set(&mut app, "birth", "4");
    command(&mut app, Command::Scrub(3));
    let left = app.link();
    switch(&mut app, "cave");
    act(&mut app, Action::Dice);

    let mut app = storage.reload(app);
    switch(&mut app, "planet");
    assert_eq!(app.link(), left);
    act(&mut app, Action::Undo);
    assert_eq!(app.link(), format!("{first}&step=3"));
    let mut app = storage.reload(app);
    act(&mut app, Action::Redo);
    assert_eq!(app.link(), left);

    act(&mut app, Action::Reset);
    assert_eq!((app.link().as_str(), app.desk.can_reset(&app.session)), ("#v=3&g=planet&seed=vega", false));
    act(&mut app, Action::Undo);
    assert!(app.link().contains("birth=4"));
}

#[test]
fn a_generator_that_was_only_looked_at_keeps_nothing_and_takes_the_seed_along() {
    let storage = SmallStorage::roomy();
    let mut app = storage.tab("#v=2&g=cave");
    switch(&mut app, "maze");
    assert!(storage.items.borrow().is_empty());
    command(&mut app, Command::Seed("moria".to_owned()));
    switch(&mut app, "cave");
    assert!(app.link().ends_with("g=cave&seed=moria"));
}

#[test]
fn a_whole_drag_is_one_change_and_is_kept_even_if_the_page_closes_in_the_middle() {
    let storage = SmallStorage::roomy();
    let mut app = storage.tab("#g=cave");
    let mut held = Input::default();
    held.is_editing = true;
    for fill in ["30", "31", "32"] {
        app.obey(Command::Set("fill".to_owned(), fill.to_owned()));
        app.update(&held, DISPLAY, 0.1);
    }
    let mut app = storage.reload(app);
    act(&mut app, Action::Undo);
    assert!(!app.link().contains("fill") && !app.desk.can_undo(&app.session));
}

#[test]
fn a_level_that_anything_else_replaces_is_set_aside_until_it_is_opened_again() {
    type Replacer = fn(&mut App);
    let replacers: [Replacer; 5] = [
        |app| command(app, Command::Open("#g=dungeon.custom&level=S..G".to_owned())),
        |app| command(app, Command::Preset(Some(0))),
        |app| command(app, Command::Import("level.txt".to_owned(), b"S...G".to_vec())),
        |app| act(app, Action::Reset),
        |app| {
            switch(app, "dungeon.bsp");
            press(app, "Edit this level");
        },
    ];
    for replace in replacers {
        let mut app = open(OWN_LEVEL);
        set(&mut app, "level", "S.$.G");
        replace(&mut app);
        assert_ne!(level(&app), "S.$.G");
        let aside = listed(&mut app, Shelf::Worlds).remove(0);
        command(&mut app, Command::Continue(aside.id));
        assert_eq!(levels_listed(&mut app), ["S.$.G"]);
        set(&mut app, "level", "S$$.G");
        assert_eq!(levels_listed(&mut app), ["S$$.G"]);
    }
}

#[test]
fn a_level_is_listed_once_whichever_way_undo_and_redo_pass_it() {
    let mut app = open(OWN_LEVEL);
    set(&mut app, "level", "S.$.G");
    command(&mut app, Command::Preset(Some(0)));
    for turn in [Action::Undo, Action::Redo, Action::Undo, Action::Undo] {
        act(&mut app, turn);
        assert_eq!(levels_listed(&mut app), ["S.$.G"]);
    }
}

#[test]
fn two_tabs_that_paint_on_one_generator_both_keep_their_level() {
    let storage = SmallStorage::roomy();
    let [mut first, mut second] = [(); 2].map(|()| storage.tab(OWN_LEVEL));
    set(&mut first, "level", "S.$.G");
    set(&mut second, "level", "S.a.G");
    assert_eq!(levels_listed(&mut first), ["S.$.G", "S.a.G"]);
}

#[test]
fn a_tab_that_only_looks_at_a_level_does_not_disown_it_for_the_tab_that_painted_it() {
    let storage = SmallStorage::roomy();
    let [mut looking, mut painting] =
        ["S.$.G", "S...G"].map(|level| storage.tab(&format!("{OWN_LEVEL}&level={level}")));
    set(&mut painting, "level", "S.$.G");
    command(&mut looking, Command::Scrub(0));
    assert_eq!(levels_listed(&mut looking), ["S.$.G"]);
}

#[test]
fn the_levels_that_a_run_leads_to_do_not_replace_the_settings_that_it_began_with() {
    let mut app = open("#g=dungeon.bsp&width=16&height=16");
    let tuned = app.link();
    act(&mut app, Action::TogglePlay);
    play_until(&mut app, |app| state(app)["player"]["depth"] == 2);
    act(&mut app, Action::TogglePlay);
    assert!(app.link().contains("%2F2") && app.desk.benches.is_visiting());
    switch(&mut app, "cave");
    switch(&mut app, "dungeon.bsp");
    assert_eq!(app.link(), tuned);
}

#[test]
fn a_page_inside_another_can_undo_but_stores_nothing() {
    let storage = SmallStorage::roomy();
    let mut app = storage.tab("#g=cave&fill=30&embed=1");
    set(&mut app, "fill", "40");
    act(&mut app, Action::Undo);
    assert!(app.link().contains("fill=30") && storage.items.borrow().is_empty());
}

#[test]
fn where_the_history_does_not_fit_the_level_is_saved_without_it() {
    let storage = SmallStorage { room: 300, ..SmallStorage::roomy() };
    let mut app = storage.tab(OWN_LEVEL);
    for length in 1..20 {
        set(&mut app, "level", &format!("S{}G", ".".repeat(length)));
    }
    assert!(!app.session.saves.is_failing());
    assert_eq!(levels_listed(&mut storage.tab("")), [level(&app)]);
}
