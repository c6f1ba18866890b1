//! The search for the home world, played through.

use std::collections::BTreeSet;

use seedscope_core::Recipe;
use seedscope_core::content::{Content, Galaxy, Thing};
use seedscope_core::history::Chapter;
use seedscope_play::TICK;
use seedscope_play::expedition::{Expedition, SaveError, Site, Source};
use seedscope_play::landing::{Event, Landing, autopilot};

fn recipe(fields: &str) -> Recipe {
    Recipe::from_link(&format!("#{fields}")).unwrap()
}

fn start(fields: &str) -> (Expedition, Galaxy) {
    let recipe = recipe(&format!("g=galaxy&{fields}"));
    let Content::Galaxy(galaxy) = recipe.generate().unwrap() else { panic!("not a galaxy") };
    (Expedition::new(&recipe).unwrap(), galaxy)
}

/// Lands where it is told to and scans real relics for as long as the aim says "scan".
fn follow_the_advice(expedition: &mut Expedition) {
    for _ in 0..20 {
        let site = expedition.suggestion();
        let recipe = expedition.planet(site).unwrap();
        let content = recipe.generate().unwrap();
        for entity in &content.tile_map().unwrap().entities {
            if let Thing::Relic { number } = entity.thing
                && expedition.aim(&recipe, &content).to_lowercase().contains("scan")
            {
                expedition.scan(site, number).unwrap();
            }
        }
        if expedition.is_won() {
            return;
        }
    }
    panic!("the advice leads nowhere: {}", expedition.save());
}

#[test]
fn following_the_clues_leads_home_in_about_two_dozen_scans_in_any_galaxy() {
    for seed in 0..42 {
        let stars = if seed == 0 { 100_000 } else { [100, 500, 3000][seed % 3] };
        let fields = format!("seed={seed}&stars={stars}&shape={}", ["spiral", "aggregation"][seed / 3 % 2]);
        let (mut expedition, galaxy) = start(&fields);
        assert_eq!(expedition.home(), None);
        follow_the_advice(&mut expedition);

        let home = &galaxy.stars[galaxy.home];
        let log = expedition.log();
        assert_eq!(expedition.candidates(), [galaxy.home as u32], "{fields}");
        assert_eq!(log.last().unwrap().find.site.star, galaxy.home as u32);
        for clue in expedition.clues() {
            let off_centre = libm::hypot(clue.centre[0] - home.x, clue.centre[1] - home.y);
            assert!(clue.contains(home) && off_centre > 0.2 * clue.radius, "{fields}");
        }
        assert!(expedition.clues().is_sorted_by(|a, b| a.radius >= b.radius), "{fields}");
        let planets = BTreeSet::from_iter(log.iter().map(|entry| entry.find.site)).len();
        assert!(
            (24..=27).contains(&log.len()) && (8..=10).contains(&planets),
            "{fields}: {} on {planets}",
            log.len()
        );
        assert!(log.is_sorted_by_key(|entry| entry.chapter), "the history is out of order");
        assert_eq!(BTreeSet::from_iter(log.iter().map(|entry| &entry.text)).len(), log.len());
    }
}

/// Flies the whole search through the Rover's controls, and returns the seconds of flight.
fn fly_home(expedition: &mut Expedition) -> f32 {
    let mut seconds = 0.0;
    while !expedition.is_won() {
        let site = expedition.suggestion();
        let recipe = expedition.planet(site).unwrap();
        let content = recipe.generate().unwrap();
        let mut landing = Landing::new(content.tile_map().unwrap()).unwrap();
        let mut wants_more = true;
        while wants_more {
            for event in landing.tick(autopilot(&landing)) {
                if let Event::Scanned { number, .. } = event {
                    expedition.scan(site, number).unwrap();
                    wants_more = expedition.aim(&recipe, &content).to_lowercase().contains("scan");
                }
            }
            seconds += TICK;
            assert!(seconds < 1200.0, "stuck on {}", recipe.link());
        }
    }
    seconds
}

#[test]
fn flying_the_whole_search_takes_about_twenty_minutes() {
    for seed in 0..2 {
        let (mut expedition, _) = start(&format!("seed={seed}"));
        let flight = fly_home(&mut expedition);
        let fragments = expedition.log().len() as f32;
        let planets = expedition.log().chunk_by(|a, b| a.find.site == b.find.site).count() as f32;
        // A guess at a newcomer: half the autopilot's pace, 15 s to read and 30 s to find a planet.
        let minutes = (2.0 * flight + 15.0 * fragments + 30.0 * planets) / 60.0;

        assert!((16.0..24.0).contains(&minutes), "seed {seed}: {flight} s of flight, {minutes} minutes");
    }
}

#[test]
fn each_vault_has_a_dungeon_of_its_own() {
    let (expedition, _) = start("");
    let mut digests = BTreeSet::new();
    for number in 0..30 {
        let site = Site { star: number / 2, orbit: 0 };
        let recipe = expedition.vault(site, number % 2).unwrap();
        assert_eq!(recipe, expedition.vault(site, number % 2).unwrap());
        let dungeon = recipe.generate().unwrap();
        assert!(
            dungeon
                .tile_map()
                .unwrap()
                .entities
                .iter()
                .any(|entity| matches!(entity.thing, Thing::Goal { .. }))
        );
        assert!(digests.insert(dungeon.digest()));
    }
}

#[test]
fn the_first_suggestion_is_the_default_planet() {
    let (expedition, galaxy) = start("");
    assert_eq!(Some(expedition.suggestion()), Site::of(&recipe("g=planet")));
    let aim = expedition.aim(&recipe("g=galaxy"), &galaxy.clone().into());
    assert!(aim.contains(&galaxy.stars[0].name), "{aim}");
}

#[test]
fn one_planet_gives_less_and_less_and_a_vault_gives_more() {
    let (mut expedition, _) = start("");
    let mut other = expedition.clone();
    let site = expedition.suggestion();
    let gains: Vec<f64> = (0..50)
        .map(|number| {
            let before = expedition.progress();
            expedition.scan(site, number).unwrap();
            expedition.progress() - before
        })
        .collect();
    assert!(gains[0] > gains[1] && gains[1] > gains[2] && expedition.progress() < 0.5);
    assert!(
        expedition.scan(site, 0).is_none() && expedition.scan(Site { star: 3000, orbit: 0 }, 0).is_none()
    );
    assert!(expedition.has_found(Source::Relic, site, 0) && !expedition.has_found(Source::Vault, site, 0));

    let vault = other.finish_vault(site, 0).unwrap();
    assert!(
        vault.chapter == Chapter::Secret
            && vault.clue.unwrap().radius < expedition.log()[0].clue.unwrap().radius
    );
}

#[test]
fn a_lucky_guess_wins_but_only_on_the_home_world() {
    let (mut guided, _) = start("");
    let mut lucky = guided.clone();
    follow_the_advice(&mut guided);
    let home = guided.home().unwrap();
    lucky.scan(Site { orbit: (home.orbit + 1) % 10, ..home }, 0);
    lucky.finish_vault(home, 0);
    assert!(!lucky.is_won());
    assert_eq!(lucky.scan(home, 0).unwrap().chapter, Chapter::Home);
    assert!(lucky.is_won() && lucky.home() == Some(home));
}

#[test]
fn progress_belongs_to_the_seed_and_the_galaxy_sliders_alone() {
    let key = |fields| Expedition::storage_key(&recipe(fields));
    assert_eq!(
        key("g=galaxy&arms=4"),
        key("g=planet&seed=ANDROMEDA&arms=4&star=7&planets=3&gravity=2&birth=4")
    );
    assert_eq!(BTreeSet::from(["g=galaxy", "g=galaxy&arms=4", "g=galaxy&seed=b"].map(key)).len(), 3);

    let (expedition, _) = start("");
    let barren = recipe("g=planet&alien_presence=0");
    assert!(expedition.covers(&barren) && !expedition.covers(&recipe("g=planet&stars=200")));
    assert!(expedition.aim(&barren, &barren.generate().unwrap()).contains("reset the alien presence"));
}

#[test]
fn a_save_brings_back_the_whole_search() {
    let (mut played, _) = start("seed=Zoë %26 co");
    let mut restored = played.clone();
    played.finish_vault(played.suggestion(), 0);
    played.scan(played.suggestion(), 0);
    restored.scan(Site { star: 9, orbit: 0 }, 0);
    restored.restore(&played.save()).unwrap();
    assert_eq!(restored.log(), played.log());
    assert_eq!((restored.candidates(), restored.suggestion()), (played.candidates(), played.suggestion()));
}

const SAVE: &str = r##"{"format":1,"galaxy":"#v=1&g=galaxy&seed=andromeda","finds":[{"kind":"relic","star":0,"orbit":0,"number":1}]}"##;

#[test]
fn a_bad_save_is_refused_with_its_cause_and_changes_nothing() {
    let (mut expedition, _) = start("");
    expedition.restore(&format!("\u{feff}{SAVE}\r\n")).unwrap();
    assert_eq!(expedition.restore(r#"{"format":2,"finds":"anything"}"#), Err(SaveError::Newer { format: 2 }));
    assert_eq!(expedition.restore(&SAVE.replace("andromeda", "b")), Err(SaveError::OtherGalaxy));
    let edits = [
        ("\"star\":0", "\"star\":3000"),
        ("\"star\":0", "\"star\":-1"),
        ("\"orbit\":0", "\"orbit\":10"),
        ("relic", "ruin"),
        ("\"format\":1", "\"format\":0"),
        ("g=galaxy", "g=nothing"),
        ("}]", r#"},{"kind":"relic","star":0,"orbit":0,"number":1}]"#),
    ];
    let cut_short = (0..SAVE.len()).map(|length| SAVE[..length].to_owned());
    for text in edits.map(|(from, to)| SAVE.replace(from, to)).into_iter().chain(cut_short) {
        assert!(matches!(expedition.restore(&text), Err(SaveError::Damaged { .. })), "{text}");
    }
    assert_eq!(expedition.save(), SAVE);
}
