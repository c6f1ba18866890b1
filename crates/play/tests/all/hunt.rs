//! The hunt of a galaxy with a mystery, and the planets that it leads to.

use std::collections::BTreeSet;

use proptest::prelude::*;
use seedscope_core::Recipe;
use seedscope_core::content::Thing;
use seedscope_core::internal::exploration::Upgrade;
use seedscope_play::internal::hunt::{Hunt, OFFERS, Player, simulate};
use seedscope_play::internal::landing::{Encounter, parts};
use seedscope_play::internal::space::Site;
use seedscope_play::internal::stored::SaveError;
use seedscope_play::landing::{Event, Landing, autopilot};

fn galaxy(fields: &str) -> Recipe {
    Recipe::from_link(&format!("#v=2&g=galaxy&{fields}")).unwrap()
}

/// Lets the autopilot fly until the relic with the clue is scanned. Returns what that taught.
fn search(hunt: &mut Hunt, site: Site) -> String {
    let planet = hunt.planet(site).unwrap().generate().unwrap();
    let mut landing = Landing::new(planet.tile_map().unwrap()).unwrap();
    hunt.land(site);
    hunt.brief(site, &mut landing);
    for _ in 0..120 * 300 {
        for event in landing.tick(autopilot(&landing)) {
            let entry = hunt.note(site, &landing, &event).cloned();
            if let (Event::Scanned { number: 0, .. }, Some(entry)) = (event, entry) {
                return entry.lesson;
            }
        }
    }
    panic!("stuck on {site:?}");
}

fn check_hunts(version: &str, seeds: std::ops::Range<u32>) {
    for (seed, player) in seeds.flat_map(|seed| [(seed, Player::Careful), (seed, Player::Reckless)]) {
        let mut outcome =
            simulate(&galaxy(&format!("seed={seed}")).with("v", version).unwrap(), player).unwrap();
        let lines = std::mem::take(&mut outcome.lines);
        assert!(outcome.won && outcome.landforms.len() >= 5, "seed {seed}, {player:?}: {outcome:?}");
        assert!(
            lines.len() > 15 && BTreeSet::from_iter(&lines).len() == lines.len(),
            "seed {seed}: {lines:?}"
        );
    }
}

#[test]
fn a_player_who_knows_only_what_is_told_wins_through_five_landforms_and_reads_no_line_twice() {
    check_hunts("2", 0..2);
    check_hunts("3", 0..2);
}

#[test]
#[ignore = "it takes a minute"]
fn the_same_in_twenty_galaxies() {
    check_hunts("3", 0..20);
}

#[test]
fn a_coffer_pays_once_and_is_still_open_after_a_save() {
    let recipe = galaxy("stars=100").with("v", "3").unwrap();
    let mut hunt = Hunt::new(&recipe).unwrap();
    let site = hunt.leads()[0].site;
    let planet = hunt.planet(site).unwrap().generate().unwrap();
    let mut landing = Landing::new(planet.tile_map().unwrap()).unwrap();
    hunt.land(site);
    let opened = Event::Encounter(Encounter::OpenedCoffer(0));
    assert!(Hunt::heeds(&opened) && hunt.note(site, &landing, &opened).is_some());
    assert!(hunt.note(site, &landing, &opened).is_none() && hunt.progress.ore == 4);

    let mut later = Hunt::new(&recipe).unwrap();
    later.restore(&hunt.save()).unwrap();
    later.brief(site, &mut landing);
    let machines = parts(&landing).machines;
    let open = machines.all().iter().filter(|machine| machines.is_worked(machine));
    let coffers = open.map(|machine| machine.thing).filter(|thing| matches!(thing, Thing::Coffer { .. }));
    assert_eq!(Vec::from_iter(coffers), [Thing::Coffer { number: 0 }]);
}

#[test]
fn a_find_pays_double_on_the_dangerous_lead_and_the_log_says_what_was_paid() {
    let fresh = Hunt::new(&galaxy("seed=1&stars=500")).unwrap();
    for (lead, pay) in fresh.leads().iter().zip([4, 4, 8]) {
        let mut hunt = fresh.clone();
        let planet = hunt.planet(lead.site).unwrap().generate().unwrap();
        let landing = Landing::new(planet.tile_map().unwrap()).unwrap();
        let told = hunt.note(lead.site, &landing, &Event::Encounter(Encounter::OpenedCoffer(0))).unwrap().ore;
        assert_eq!((told, hunt.progress.ore), (pay, pay), "danger {}", lead.danger);
    }
}

#[test]
fn three_leads_differ_in_danger_and_a_wrong_guess_costs_a_visit_and_gives_a_hint() {
    let mut hunt = Hunt::new(&galaxy("seed=1&stars=500")).unwrap();
    hunt.progress.is_calm = true;
    while hunt.suspects().is_empty() {
        let leads = hunt.leads();
        assert_eq!(Vec::from_iter(leads.iter().map(|lead| lead.danger)), [1, 2, 3]);
        let before = hunt.candidates().len();
        assert!(search(&mut hunt, leads[0].site).starts_with("Clue"));
        assert_eq!(hunt.candidates().len(), before, "it is the player who applies a clue");
        hunt.apply_all_clues();
        assert!(hunt.candidates().len() < before);
    }
    let home = hunt.galaxy().home as u32;
    let wrong = *hunt.suspects().iter().find(|star| **star != home).unwrap();
    let guess = hunt.chief_planet(wrong);
    assert!(search(&mut hunt, guess).contains("planets"));
    assert!(hunt.was_wrong_guess(wrong) && !hunt.is_won());
    assert_eq!((hunt.progress.visits.len(), hunt.clues().len(), hunt.progress.wrecks), (6, 5, 0));
    let guess = hunt.chief_planet(home);
    search(&mut hunt, guess);
    assert!(hunt.is_won());
}

#[test]
fn ore_buys_each_upgrade_once_and_a_wreck_costs_ore_but_no_clue() {
    let mut hunt = Hunt::new(&galaxy("stars=100")).unwrap();
    let site = hunt.leads()[0].site;
    assert!(!hunt.buy(Upgrade::Drill));
    search(&mut hunt, site);
    hunt.progress.ore = 2 * OFFERS[0].price + 1;
    assert!(
        hunt.buy(Upgrade::Drill) && !hunt.buy(Upgrade::Drill) && hunt.progress.ore == OFFERS[0].price + 1
    );

    let planet = hunt.planet(site).unwrap().generate().unwrap();
    let landing = Landing::new(planet.tile_map().unwrap()).unwrap();
    hunt.note(site, &landing, &Event::Encounter(Encounter::Wrecked(landing.rover().at)));
    assert!(hunt.progress.ore == 0 && hunt.clues().len() == 1 && hunt.kit().has(Upgrade::Drill));
}

fn played() -> Hunt {
    let mut hunt = Hunt::new(&galaxy("stars=100")).unwrap();
    let site = hunt.leads()[1].site;
    search(&mut hunt, site);
    hunt.progress.upgrades.insert(Upgrade::Lamp);
    hunt.progress.vault = Some((site, 2));
    hunt
}

#[test]
fn a_save_brings_back_the_whole_hunt_and_a_bad_one_changes_nothing() {
    let played = played();
    let mut hunt = Hunt::new(&galaxy("stars=100")).unwrap();
    let save = played.save();
    hunt.restore(&format!("\u{feff}{save}\r\n")).unwrap();
    assert_eq!((&hunt.progress, hunt.log(), hunt.leads()), (&played.progress, played.log(), played.leads()));

    assert_eq!(hunt.restore(r#"{"format":2}"#), Err(SaveError::Newer { format: 2 }));
    assert_eq!(hunt.restore(&save.replace("andromeda", "b")), Err(SaveError::OtherGalaxy));
    let edits =
        [("\"star\":", "\"star\":100"), ("\"ore\":", "\"ore\":-"), ("lamp", "wings"), ("relic", "ruin")];
    let cut_short = (0..save.len()).filter_map(|length| save.get(..length).map(str::to_owned));
    for text in edits.map(|(from, to)| save.replace(from, to)).into_iter().chain(cut_short) {
        assert!(matches!(hunt.restore(&text), Err(SaveError::Damaged { .. })), "{text}");
    }
    assert_eq!(hunt.save(), save);
}

#[test]
fn a_save_with_any_digits_changed_is_read_whole_or_refused() {
    let played = played();
    let accepted = std::cell::Cell::new(0);
    let save = played.save();
    let digits: Vec<usize> = save.match_indices(|c: char| c.is_ascii_digit()).map(|(at, _)| at).collect();
    let config = ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    };
    proptest!(config, |(at in proptest::sample::select(digits), number in prop_oneof![0..10_u64, any::<u64>()])| {
        let mut hunt = played.clone();
        match hunt.restore(&format!("{}{number}{}", &save[..at], &save[at + 1..])) {
            Ok(()) => accepted.set(accepted.get() + u32::from(hunt.leads().len() == 3 && hunt.log().len() == played.log().len())),
            Err(_) => prop_assert_eq!(hunt.save(), save.clone()),
        }
    });
    assert!(accepted.get() > 30, "{}", accepted.get());
}
