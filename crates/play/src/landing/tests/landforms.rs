//! What a planet with a landform adds to a landing: upgrades, puzzles, errands, animals and the hull.

use glam::Vec2;
use seedscope_core::content::{Entity, Setting, Task, Thing, Tile, TileMap};
use seedscope_core::internal::exploration::{Current, Habit, Landform, Trait, Upgrade};
use seedscope_core::{Point, Recipe, Rect};

use super::{SECOND, digging};
use crate::internal::landing::Encounter::*;
use crate::internal::landing::{Echo, Harm, Kit, equip, errand, signals, take_or_drop_errand};
use crate::landing::{Event, Landing, autopilot};
use crate::rover::Controls;
use crate::{TICK, centre_of, tile_of};

fn planet(fields: &str) -> TileMap {
    let link = format!("#v=2&g=planet&stars=100&first_trait=none&second_trait=none&{fields}");
    Recipe::from_link(&link).unwrap().generate().unwrap().tile_map().unwrap().clone()
}

fn landing(map: &TileMap, upgrades: &[Upgrade], at: Point) -> Landing {
    let mut landing = Landing::new(map).unwrap();
    equip(&mut landing, upgrades.iter().copied().collect(), false);
    landing.craft.rover.at = centre_of(at);
    landing.craft.rover.velocity = Vec2::ZERO;
    landing
}

fn hold(landing: &mut Landing, controls: Controls, seconds: f32) -> Vec<Event> {
    (0..(seconds / TICK) as u32).flat_map(|_| landing.tick(controls)).collect()
}

/// Lets the autopilot fly for up to five minutes. True if `is_awaited` happened.
fn fly_until(landing: &mut Landing, is_awaited: impl Fn(&Event) -> bool) -> bool {
    (0..300 * SECOND).any(|_| landing.tick(autopilot(landing)).iter().any(&is_awaited))
}

#[test]
fn a_locked_vault_is_reached_with_its_upgrade_and_not_by_digging_without() {
    use Upgrade::*;
    for needs in [Drill, Torch, Lamp, HeatShield, PressureHull] {
        let locked = |map: &TileMap| {
            map.entities
                .iter()
                .copied()
                .find(|entity| matches!(entity.thing, Thing::Vault { .. }) && entity.needs == Some(needs))
        };
        let mut planets =
            (0..).map(|seed| planet(&format!("seed={seed}&alien_presence=0.4&sites=1&species=0")));
        let map = planets.find(|map| locked(map).is_some()).unwrap();
        let mut fitted = landing(&map, &[needs], map.start().unwrap());
        assert!(fly_until(&mut fitted, |event| *event == Event::ReachedVault(0)), "{needs:?}");

        let others: Vec<Upgrade> = [Drill, Torch, Lamp, HeatShield, PressureHull]
            .into_iter()
            .filter(|other| *other != needs)
            .collect();
        let geography = map.geography.as_ref().unwrap();
        let area = geography.ruins[geography.ruin_at(locked(&map).unwrap().at).unwrap()].area;
        let mut bare = landing(&map, &others, Point::new(area.centre().x, area.y + 1));
        let events = hold(&mut bare, Controls { dive: true, ..digging(Vec2::Y) }, 6.0);
        assert!(!events.contains(&Event::ReachedVault(0)), "{needs:?}");
        assert!(
            events.contains(&Event::Encounter(Lacks(needs)))
                || events.contains(&Event::Encounter(Hurt(Harm::Heat))),
            "{needs:?}"
        );
    }
}

/// A planet whose cache is in `tile`, or under it, and that cache's place.
fn with_cache_by(tile: Tile) -> (TileMap, Point) {
    let cache = |map: &TileMap| {
        let at = map.entities.iter().find(|entity| entity.thing == Thing::Cache { number: 0 })?.at;
        (0..5).any(|rows| map.tiles[at - Point::new(0, rows)] == tile).then_some(at)
    };
    let mut planets =
        (0..).map(|seed| planet(&format!("seed={seed}&landform=canyons&temperature=50&gravity=1&species=0")));
    planets.find_map(|map| cache(&map).map(|at| (map, at))).unwrap()
}

#[test]
fn a_flooded_cache_opens_once_its_room_is_drained() {
    let (map, cache) = with_cache_by(Tile::Water);
    let mut landing = landing(&map, &[], cache - Point::new(1, 1));
    let events = hold(&mut landing, Controls::default(), 1.0);
    assert!(
        events.contains(&Event::Encounter(FoundCacheWet))
            && !events.contains(&Event::Encounter(OpenedCache(0)))
    );
    landing.craft.rover.at = centre_of(cache - Point::new(5, 1));
    hold(&mut landing, digging(Vec2::Y), 8.0);
    landing.craft.rover.at = centre_of(cache - Point::new(1, 1));
    assert!(hold(&mut landing, Controls::default(), 1.0).contains(&Event::Encounter(OpenedCache(0))));
}

#[test]
fn lava_over_a_cache_is_quenched_by_the_water_above_or_by_the_tank_and_then_dug_through_unharmed() {
    let (map, cache) = with_cache_by(Tile::Lava);
    let over_the_lava = cache - Point::new(3, 7);
    let lava = Rect::new(cache.x - 4, cache.y - 4, 3, 1);
    for (upgrades, direction) in [(&[][..], Vec2::NEG_Y), (&[Upgrade::Tank], Vec2::Y)] {
        let mut landing = landing(&map, upgrades, over_the_lava);
        for _ in 0..4 * SECOND {
            landing.craft.rover.at = centre_of(over_the_lava) + Vec2::Y * 0.3;
            landing.craft.rover.velocity = Vec2::ZERO;
            landing.tick(digging(direction));
        }
        assert!(
            lava.points().all(|tile| landing.ground.elements.tile(tile) != Some(Tile::Lava)),
            "{upgrades:?}"
        );
        hold(&mut landing, digging(Vec2::Y), 3.0);
        let events = hold(&mut landing, Controls { steer: 1.0, ..Controls::default() }, 2.0);
        assert!(
            events.contains(&Event::Encounter(OpenedCache(0)))
                && landing.craft.hull.points() == landing.craft.hull.full(),
            "{upgrades:?}"
        );
    }
}

#[test]
fn on_every_landform_the_rover_flies_from_the_sky_to_a_coffer_that_the_scanner_shows() {
    for landform in Landform::ALL {
        let link = format!("#v=3&g=planet&stars=100&species=0&errands=0&vents=0&landform={}", landform.key());
        let mut map = Recipe::from_link(&link).unwrap().generate().unwrap().tile_map().unwrap().clone();
        let as_a_new_rover = |map: &TileMap| {
            let mut landing = Landing::new(map).unwrap();
            equip(&mut landing, Kit::default(), true);
            landing
        };
        let mut shown = signals(&as_a_new_rover(&map));
        shown.retain(|signal| signal.kind == Echo::Coffer);
        assert_eq!(shown.len(), 1, "{landform:?}");

        // The autopilot seeks only relics, so the one relic is put beside that coffer.
        map.entities.retain(|entity| !matches!(entity.thing, Thing::Relic { .. } | Thing::Vault { .. }));
        map.entities.push(Entity::new(Thing::Relic { number: 0 }, shown[0].at));
        let mut landing = as_a_new_rover(&map);
        assert!(
            fly_until(&mut landing, |event| matches!(event, Event::Encounter(OpenedCoffer(_)))),
            "{landform:?}"
        );
    }
}

#[test]
fn errands_of_every_kind_can_be_run_from_the_first_caretaker_to_the_last() {
    let mut tasks = Vec::new();
    for seed in 0..5 {
        let map = planet(&format!("seed={seed}&alien_presence=0.6&errands=3&species=0"));
        let first =
            map.entities.iter().find(|entity| entity.thing == Thing::Caretaker { number: 0 }).unwrap();
        let mut landing = landing(&map, &[], first.at - Point::new(0, 1));
        assert!(
            errand(&landing).is_none()
                && hold(&mut landing, Controls::default(), 0.2).contains(&Event::Encounter(GivenErrand))
        );
        assert!(!errand(&landing).unwrap().is_taken);
        assert!(signals(&landing).iter().all(|signal| signal.kind != Echo::Machine));
        take_or_drop_errand(&mut landing);
        for (number, order) in (0..).zip(&map.geography.as_ref().unwrap().errands) {
            assert!(errand(&landing).unwrap().is_taken);
            if order.task == Task::Gather {
                let under = tile_of(landing.craft.rover.at) + Point::new(0, 1);
                for _ in 0..order.amount {
                    landing.ground.elements.paint(under, Tile::Ore);
                    landing.craft.rover.at = centre_of(under) - Vec2::Y * 1.3;
                    hold(&mut landing, digging(Vec2::Y), 0.4);
                }
            }
            assert!(
                fly_until(&mut landing, |event| *event == Event::Encounter(RanErrand(number))),
                "seed {seed}: {order:?}"
            );
            tasks.push(order.task);
        }
        assert_eq!(errand(&landing), None);
    }
    assert!(
        [Task::Deliver, Task::Gather, Task::Interact, Task::Explore].iter().all(|task| tasks.contains(task)),
        "{tasks:?}"
    );
}

/// A bare hall in which the Rover stands six tiles from one animal with `habit`, on a quiet planet.
fn meeting(habit: Habit) -> Landing {
    meeting_at_danger(habit, 1)
}

fn meeting_at_danger(habit: Habit, danger: u8) -> Landing {
    let mut map = planet("landform=hills&gravity=1");
    let Setting::Planet(facts) = &mut map.setting else { panic!("it is a planet") };
    facts.nature.as_mut().unwrap().danger = danger;
    let geography = map.geography.as_ref().unwrap();
    let species = geography.species.iter().position(|lifeform| lifeform.habit == habit).unwrap() as u32;
    map.tiles.fill(map.tiles.bounds(), Tile::Rock);
    map.tiles.fill(Rect::new(10, 60, 100, 6), Tile::Cave);
    map.entities = vec![
        Entity::new(Thing::Spawn, Point::new(100, 64)),
        Entity::new(Thing::Creature { species }, Point::new(56, 64)),
    ];
    landing(&map, &[], Point::new(50, 64))
}

#[test]
fn a_hunter_wrecks_a_rover_that_stands_still_unless_it_pulses_or_is_calm() {
    let is_wreck = |event: &Event| matches!(event, Event::Encounter(Wrecked(_)));
    let mut still = meeting(Habit::Hunts);
    let mut pulsing = still.clone();
    let mut calm = still.clone();
    let events = hold(&mut still, Controls::default(), 25.0);
    assert!(
        events.iter().any(is_wreck)
            && events.iter().any(|event| matches!(event, Event::Encounter(Studied(_))))
    );
    assert!(still.craft.rover.at.x > 90.0, "a new Rover drops at the spawn");

    equip(&mut calm, Kit::default(), true);
    hold(&mut calm, Controls::default(), 25.0);
    hold(&mut pulsing, Controls { pulse: true, ..Controls::default() }, 25.0);
    assert_eq!(calm.craft.hull.damage(), 0);
    assert_eq!(pulsing.craft.hull.damage(), 0);
}

#[test]
fn on_a_dangerous_planet_pulsing_alone_is_not_enough_and_a_bite_takes_two_points_unless_it_is_calm() {
    let pulsing = Controls { pulse: true, ..Controls::default() };
    let mut landing = meeting_at_danger(Habit::Hunts, 3);
    let mut calm = landing.clone();
    assert!((0..25 * SECOND).any(|_| landing.tick(pulsing).contains(&Event::Encounter(Hurt(Harm::Bite)))));
    assert_eq!(landing.craft.hull.damage(), 2);

    equip(&mut calm, Kit::default(), true);
    hold(&mut calm, Controls::default(), 25.0);
    assert_eq!((calm.craft.hull.damage(), calm.wildlife.creatures()[0].alarm), (0, 0.0));
}

#[test]
fn a_hunter_that_has_wrecked_one_rover_leaves_the_next_alone() {
    let mut landing = meeting_at_danger(Habit::Hunts, 3);
    let is_wreck = |event: &Event| matches!(event, Event::Encounter(Wrecked(_)));
    assert!((0..25 * SECOND).any(|_| landing.tick(Controls::default()).iter().any(is_wreck)));
    landing.craft.rover = landing.ground.place_rover(landing.wildlife.creatures()[0].at);
    let events = hold(&mut landing, Controls::default(), 25.0);
    assert!(!events.contains(&Event::Encounter(Hurt(Harm::Bite))));
}

#[test]
fn the_rover_makes_headway_against_the_strongest_wind_with_a_current_and_gusts() {
    let mut map = planet("landform=dunes&wind=40&species=0");
    let Setting::Planet(facts) = &mut map.setting else { panic!("it is a planet") };
    facts.nature.as_mut().unwrap().traits = vec![Trait::Storms];
    let aloft = map.geography.as_ref().unwrap().currents[0].area.centre();
    let mut landing = landing(&map, &[], aloft);
    equip(&mut landing, Kit::default(), true);
    for second in 0..30 {
        for _ in 0..SECOND {
            landing.craft.rover.at = centre_of(aloft);
            landing.tick(Controls { steer: -1.0, ..Controls::default() });
        }
        assert!(landing.craft.rover.velocity.x < -3.0, "after {second} s: {:?}", landing.craft.rover);
    }
}

#[test]
fn a_timid_animal_runs_off() {
    let mut landing = meeting(Habit::Flees);
    hold(&mut landing, Controls::default(), 1.2);
    assert!(landing.wildlife.creatures()[0].at.distance(landing.craft.rover.at) > 7.0);
}

#[test]
fn things_fall_towards_a_moon_and_away_from_an_inner_sun() {
    let drift = |landform: &str, at: fn(&TileMap) -> Point| {
        let map = planet(&format!("landform={landform}&gravity=1&species=0"));
        let mut landing = landing(&map, &[], at(&map));
        hold(&mut landing, Controls::default(), 0.6);
        landing.craft.rover.at - centre_of(at(&map))
    };
    assert!(drift("moon", |map| Point::new(map.tiles.width() / 2, map.tiles.height() - 3)).y < -0.3);
    assert!(drift("hollow", |map| Point::new(map.tiles.width() / 2, map.tiles.height() * 45 / 100)).y < -0.3);
}

#[test]
fn every_vault_is_flown_from_glyph_to_glyph_to_its_core() {
    for seed in 0..12 {
        let map = planet(&format!("seed={seed}&vault=true&rings={}", [3, 3, 1, 6][seed % 4]));
        let mut landing = landing(&map, &[Upgrade::Lamp, Upgrade::Drill], map.start().unwrap());
        assert!(fly_until(&mut landing, |event| matches!(event, Event::Scanned { .. })), "seed {seed}");
        assert_eq!(landing.machines.glyphs_touched, [3, 3, 1, 6][seed % 4]);
    }
}

#[test]
fn a_dive_gets_through_updraughts_that_overlap() {
    let map = planet("landform=islands&species=0");
    let mut landing = landing(&map, &[], map.start().unwrap());
    let everywhere = Rect::new(0, 0, map.tiles.width(), map.tiles.height());
    landing.ground.geography.as_mut().unwrap().currents =
        vec![Current { area: everywhere, push: [0, -36] }; 2];
    hold(&mut landing, Controls { dive: true, ..Controls::default() }, 0.1);
    assert!(landing.craft.rover.velocity.y > 0.0, "{:?}", landing.craft.rover);
}
