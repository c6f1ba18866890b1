use super::*;

fn walk_to(game: &mut Game, tiles: &[(i32, i32)]) -> Vec<Event> {
    let mut events = Vec::new();
    for (x, y) in tiles {
        for _ in 0..(2.0 / TICK) as u32 {
            let way = centre_of(Point::new(*x, *y)) - game.hero.at;
            if way.length() > 0.1 {
                events.extend(game.tick(walk(way.normalize().x, way.normalize().y)));
            }
        }
    }
    events
}

#[test]
fn spikes_hurt_on_the_beat_whoever_stands_on_them() {
    let mut game = game(&["S^#^E"]);
    game.hero.at.x = 1.5;
    game.foes[0].at.x = 3.5;
    game.foes[0].stunned = 99.0;
    game.foes[0].rouse(game.hero.at);
    let events = run(&mut game, 3.0, Input::default());
    assert!(events.contains(&Event::Hurt) && events.iter().any(|event| matches!(event, Event::Hit(..))));
}

#[test]
fn a_blow_knocks_an_enemy_into_a_chasm_and_the_hero_never_falls() {
    let mut game = game(&["Sr__."]);
    let events = run(&mut game, 0.6, strike(Vec2::X));
    assert_eq!(count(&events, |event| matches!(event, Event::Fell(_))), 1);
    run(&mut game, 3.0, Input { dodge: true, ..walk(1.0, 0.0) });
    assert_eq!(tile_of(game.hero.at).x, 1);
}

#[test]
fn a_lever_brings_out_a_bridge() {
    let mut game = game(&["/.S==G"]);
    walk_to(&mut game, &[(5, 0)]);
    assert_eq!(game.outcome(), None);
    walk_to(&mut game, &[(0, 0), (5, 0)]);
    assert_eq!(game.outcome(), Some(Outcome::Descended));
}

#[test]
fn runes_open_a_grate_only_in_their_order() {
    let mut game = game(&["1.2.3##", "S..I.|G"]);
    let events =
        walk_to(&mut game, &[(0, 0), (0, 1), (4, 1), (4, 0), (4, 1), (2, 1), (2, 0), (2, 1), (4, 1), (6, 1)]);
    assert!(game.outcome().is_none() && events.iter().any(|event| matches!(event, Event::Misstepped(_))));
    walk_to(&mut game, &[(0, 1), (0, 0), (4, 0), (4, 1), (6, 1)]);
    assert_eq!(game.outcome(), Some(Outcome::Descended));
}

#[test]
fn a_crate_that_was_pushed_astray_can_be_put_back() {
    let mut game = game(&["S....##", "..bo.|G", ".....##"]);
    walk_to(&mut game, &[(2, 0), (2, 1)]);
    assert!(game.level.items.iter().any(|item| (item.thing, item.at) == (Thing::Crate, Point::new(2, 2))));
    assert_eq!(usable(&game), Some(Usable::Crates));
    game.tick(Input { take: true, ..Input::default() });
    walk_to(&mut game, &[(1, 0), (1, 1), (2, 1), (2, 0), (4, 0), (4, 1), (6, 1)]);
    assert_eq!(game.outcome(), Some(Outcome::Descended));
}

#[test]
fn the_stick_changes_a_room_and_leaves_the_level_fair() {
    let mut changed = 0;
    for seed in 0..30 {
        let recipe = Recipe::from_link(&format!("v=2&g=dungeon.bsp&width=40&height=30&seed={seed}")).unwrap();
        let map = recipe.generate().unwrap().tile_map().unwrap().clone();
        let mut game = Game::new(&map, recipe.seed(), 1, Kit { sticks: 3, ..Kit::default() }).unwrap();
        for _ in 0..3 {
            game.tick(Input { stick: true, ..Input::default() });
            assert!(level::check(game.map()).is_fair(), "{}", recipe.link());
        }
        assert_eq!(game.map().entities == map.entities, game.hero.kit.sticks == 3);
        changed += u32::from(game.hero.kit.sticks == 0);
    }
    assert!(changed >= 20, "it worked in only {changed} of 30 first rooms");
}
