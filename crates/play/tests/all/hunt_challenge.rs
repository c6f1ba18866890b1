//! The link of a hunt to beat, and the save of a game that waits.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use seedscope_core::{Grid, Link, Recipe};
use seedscope_play::internal::hunt::{Aid, Hunt};
use seedscope_play::internal::space::Site;
use seedscope_play::internal::stored::PausedGame;

fn config() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() }
}

fn hunt(seed: &str) -> Hunt {
    Hunt::new(&Recipe::from_link("#v=3&g=galaxy&stars=300").unwrap().with_seed(seed).unwrap()).unwrap()
}

fn played(seed: &str, visits: u32) -> Hunt {
    let mut hunt = hunt(seed);
    hunt.progress.visits = (0..visits).map(|visit| Site { star: visit % 300, orbit: visit % 3 }).collect();
    hunt.progress.seconds = 432;
    hunt.note_aid(Aid::Calm);
    hunt
}

#[test]
fn any_hunt_comes_back_from_a_link_that_a_chat_has_room_for() {
    let fresh = hunt("vega");
    let site = (0..300_u32, 0..10_u32).prop_map(|(star, orbit)| Site { star, orbit });
    let aids = proptest::sample::subsequence(vec![Aid::Autopilot, Aid::Calm, Aid::Sliders, Aid::Look], 0..=4);
    proptest!(config(), |(visits in prop::collection::vec(site, 1..400), seconds: u32, aids in aids)| {
        let mut own = fresh.clone();
        own.progress.visits = visits;
        own.progress.seconds = seconds;
        own.progress.aids = aids.into_iter().collect();
        let link = own.link_to_beat();
        let (read, notice) = fresh.read_challenge(&Link::read(&link).view);
        let read = read.unwrap();
        prop_assert!(link.len() <= 1800 && notice.is_none());
        prop_assert_eq!(read.record, own.record());
        prop_assert!(own.progress.visits.ends_with(&read.route));
        prop_assert_eq!(read.route.len(), own.progress.visits.len().min(100));
    });
    assert!(played(&"é".repeat(250), 400).link_to_beat().len() <= 1800);
}

#[test]
fn the_same_route_reads_differently_in_each_galaxy_and_in_no_other() {
    let [one, other] = ["one", "other"].map(|seed| Link::read(&played(seed, 5).link_to_beat()).view);
    let stops = |ghost: &Option<String>| {
        Vec::from_iter(ghost.as_ref().unwrap().split('.').skip(1).map(str::to_owned))
    };
    assert!(stops(&one.ghost).iter().all(|stop| !stops(&other.ghost).contains(stop)));
    let (read, notice) = hunt("other").read_challenge(&one);
    assert!(read.unwrap().route.is_empty() && notice.is_some());
}

#[test]
fn a_link_that_is_cut_or_mistyped_is_never_misread() {
    let own = played("vega", 6);
    let link = own.link_to_beat();
    for end in link.find("&beat=").unwrap() + "&beat=".len()..link.len() {
        let (read, notice) = own.read_challenge(&Link::read(&link[..end]).view);
        assert!(notice.is_some(), "{}", &link[..end]);
        assert!(read.is_none_or(|read| read.record == own.record() && read.route.is_empty()));
    }
    let route = link.find("&ghost=").unwrap() + "&ghost=".len()..link.len();
    proptest!(config(), |(at in route, typo in "[0-9a-z.+é]{0,2}")| {
        let mistyped = format!("{}{typo}{}", &link[..at], &link[at + 1..]);
        let (read, notice) = own.read_challenge(&Link::read(&mistyped).view);
        let route = read.unwrap().route;
        let is_refused = route.is_empty() && notice.is_some();
        prop_assert!(is_refused || route == own.progress.visits);
    });
}

#[test]
fn a_game_that_waits_comes_back_whole_and_a_changed_number_never_breaks_its_map() {
    proptest!(config(), |(width in 1..20_i32, bits: u64, number: i32)| {
        let game = PausedGame {
            title: "<b>é".to_owned(),
            link: "#g=cave&mode=play".to_owned(),
            world: Recipe::new("cave").unwrap(),
            place: Some([1.5, 2.5]),
            seen: Some(Grid::from_fn(width, 3, |tile| bits >> (tile.x * 3 + tile.y) & 1 == 1)),
            is_veiled: true,
            has_asked: false,
        };
        let text = game.write();
        prop_assert_eq!(PausedGame::read(&text), Ok(game));
        let resized = text.replace("\"height\":3", &format!("\"height\":{number}"));
        prop_assert_eq!(PausedGame::read(&resized).is_ok(), number == 3);
    });
}
