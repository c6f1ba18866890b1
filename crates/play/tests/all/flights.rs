//! Saved flights: what was dug, burnt and spilt comes back, and a damaged save changes nothing.

use glam::Vec2;
use seedscope_core::{Recipe, Seed};
use seedscope_play::internal::landing::{SavedFlight, parts};
use seedscope_play::landing::{Landing, autopilot};
use seedscope_play::rover::Controls;

/// A planet, a new landing on it, and one that has flown and dug for 20 seconds.
fn flown(link: &str) -> (Recipe, Landing, Landing) {
    let planet = Recipe::from_link(link).unwrap();
    let untouched = Landing::new(planet.generate().unwrap().tile_map().unwrap()).unwrap();
    let mut landing = untouched.clone();
    let mut digging = Controls::default();
    digging.dig = Some(Vec2::Y);
    for tick in 0..(20.0 / seedscope_play::TICK) as u32 {
        landing.tick(if tick as f32 * seedscope_play::TICK < 10.0 { digging } else { autopilot(&landing) });
    }
    (planet, untouched, landing)
}

#[test]
fn a_restored_flight_has_the_same_rover_ground_liquids_and_scenery() {
    let mut dug = 0;
    for (version, star) in (1..=3).flat_map(|version| (0..6).map(move |star| (version, star))) {
        let (planet, untouched, landing) = flown(&format!("v={version}&g=planet&star={star}"));
        let text = SavedFlight::of(&landing, &untouched, &planet, 7).write();
        let mut restored = untouched.clone();
        SavedFlight::read(&text).unwrap().restore(&mut restored, &untouched).unwrap();
        let [was, is] = [&landing, &restored].map(Landing::elements);
        assert_eq!(is.terrain(), was.terrain());
        assert!(is.terrain().bounds().points().all(|tile| is.liquid(tile) == was.liquid(tile)));
        assert_eq!(restored.rover().at, landing.rover().at);
        assert_eq!(parts(&restored).hull.points(), parts(&landing).hull.points());
        assert!(landing.entities().iter().all(|entity| restored.entities().contains(entity)));
        assert_eq!(
            SavedFlight::of(&restored, &untouched, &planet, 7).rover,
            SavedFlight::of(&landing, &untouched, &planet, 7).rover
        );
        println!("{}: {} bytes", planet.link(), text.len());
        dug += u32::from(is.terrain() != untouched.elements().terrain());
    }
    assert!(dug >= 6, "only {dug} of the flights dug anything");
}

#[test]
fn a_save_with_changed_characters_is_refused_whole_or_can_be_flown() {
    let (planet, untouched, landing) = flown("g=planet&width=96&height=64");
    let text = SavedFlight::of(&landing, &untouched, &planet, 7).write();
    let mut stream = Seed::default().streams().stage("damage");
    let mut flown = 0;
    let mut refused = 0;
    for _ in 0..400 {
        let mut damaged = text.clone();
        let at = stream.index(text.len());
        damaged.replace_range(at..=at, ["9", "999999", "-1", "1e38", "0", "#", "é"][stream.index(7)]);
        let Ok(saved) = SavedFlight::read(&damaged) else { continue };
        let mut landing = untouched.clone();
        if saved.restore(&mut landing, &untouched).is_ok() {
            (0..12).for_each(|_| _ = landing.tick(Controls::default()));
            flown += 1;
        } else {
            assert_eq!(
                SavedFlight::of(&landing, &untouched, &planet, 0),
                SavedFlight::of(&untouched, &untouched, &planet, 0)
            );
            refused += 1;
        }
    }
    assert!(flown > 0 && refused > 0, "{flown} flown, {refused} refused");
}
