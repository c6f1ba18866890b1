mod choices;
mod fights;
mod places;

use glam::Vec2;
use seedscope_core::content::{Behaviour, Thing, Weapon};
use seedscope_core::{Point, Recipe, Seed, level};

use super::*;
use crate::internal::fluky::{Descent, Perk, Run, Stance, Usable, usable, warnings};
use crate::{TICK, body, centre_of, tile_of};

/// A level without a goal gets one that is walled off.
fn game(rows: &[&str]) -> Game {
    let text = rows.join("\n");
    let wall = "#".repeat(rows[0].len());
    let map =
        level::parse(&text).or_else(|_| level::parse(&format!("{text}\n{wall}\nG{}", &wall[1..]))).unwrap();
    let mut game = Game::new(&map, &Seed::default(), 1, Kit::default()).unwrap();
    game.hero.grace = 0.0;
    game
}

fn run(game: &mut Game, seconds: f32, input: Input) -> Vec<Event> {
    (0..(seconds / TICK) as u32).flat_map(|_| game.tick(input)).collect()
}

fn walk(x: f32, y: f32) -> Input {
    Input { walk: Vec2::new(x, y), ..Input::default() }
}

fn strike(direction: Vec2) -> Input {
    Input { attack: Some(direction), ..Input::default() }
}

fn weapon(change: impl FnOnce(&mut Weapon)) -> Option<Weapon> {
    let Thing::Weapon(mut weapon) = game(&["Sw"]).level.items[1].thing else { panic!("w is a weapon") };
    weapon.damage = 1;
    weapon.speed = 2.0;
    weapon.range = 1.5;
    weapon.arc = 90;
    weapon.durability = 20;
    change(&mut weapon);
    Some(weapon)
}

/// An open room with the hero in the middle and an enemy that never moves at `offset` from them.
fn dummy_at(offset: Vec2, held: Option<Weapon>) -> Game {
    let mut game = game(&["c......", ".......", ".......", "...S...", ".......", ".......", "......."]);
    game.hero.kit.weapons[0] = held;
    let foe = &mut game.foes[0];
    foe.at = game.hero.at + offset;
    foe.health = 100;
    foe.stunned = 100.0;
    game
}

fn count(events: &[Event], is_wanted: fn(&Event) -> bool) -> usize {
    events.iter().filter(|event| is_wanted(event)).count()
}

#[test]
fn a_diagonal_is_no_faster_than_a_straight_line() {
    let distance = |input| {
        let mut game = game(&["S......", ".......", ".......", ".......", "......."]);
        run(&mut game, 0.5, input);
        game.hero.at.distance(Vec2::splat(0.5))
    };
    assert!((distance(walk(1.0, 1.0)) - distance(walk(1.0, 0.0))).abs() < 0.01);
    assert_eq!(distance(walk(f32::NAN, 1.0)), 0.0);
}

#[test]
fn the_hero_slides_round_a_corner_into_a_corridor() {
    let mut game = game(&["S.###", ".....", "..###"]);
    game.hero.at.y = 0.95;
    run(&mut game, 1.5, walk(1.0, 0.0));
    assert_eq!(tile_of(game.hero.at), Point::new(4, 1));
}

#[test]
fn a_key_opens_one_door_and_is_used_up() {
    let mut game = game(&["Sk.D.D.G"]);
    let events = run(&mut game, 3.0, walk(1.0, 0.0));
    assert_eq!(count(&events, |event| matches!(event, Event::Unlocked(_))), 1);
    assert!(events.contains(&Event::Barred(Thing::Door)));
    assert_eq!((tile_of(game.hero.at).x, game.hero.keys), (4, 0));
}

#[test]
fn a_locked_goal_takes_the_golden_key_and_no_other() {
    let mut game = game(&["K.Sk.L"]);
    run(&mut game, 2.0, walk(1.0, 0.0));
    assert_eq!(game.outcome(), None);
    run(&mut game, 2.0, walk(-1.0, 0.0));
    run(&mut game, 2.0, walk(1.0, 0.0));
    assert_eq!(game.outcome(), Some(Outcome::Descended));
}

#[test]
fn the_bot_is_not_at_the_way_down_while_the_stairs_are_shut() {
    let mut guarded = game(&["S.....G.J"]);
    guarded.foes[0].at.x = 6.5;
    guarded.foes[0].stunned = 100.0;
    guarded.foes[0].health = 2;
    for mut game in [guarded, game(&["S..L...K"])] {
        let mut bot = Bot::careful();
        let arrives = (0..5000).any(|_| {
            game.tick(bot.decide(&game));
            bot.is_at_stairs(&game)
        });
        assert!(arrives && game.boss().is_none());
        assert!(game.level.items.iter().all(|item| item.thing != Thing::GoalKey));
    }
}

#[test]
fn treasure_scores_and_an_apple_waits_until_it_is_needed() {
    let mut game = game(&["StT$a.."]);
    run(&mut game, 2.0, walk(1.0, 0.0));
    assert_eq!((game.hero.kit.score, game.level.items.len()), (160, 3));
    game.hero.kit.health = 2;
    run(&mut game, 2.0, walk(-1.0, 0.0));
    assert_eq!((game.hero.kit.health, game.level.items.len()), (3, 2));
}

#[test]
fn two_weapons_are_picked_up_and_a_third_is_traded_for() {
    let mut game = game(&["S.w.w.w"]);
    game.level.items[3].thing = Thing::Weapon(weapon(|weapon| weapon.damage = 9).unwrap());
    run(&mut game, 2.0, walk(1.0, 0.0));
    let [first, second] = game.hero.kit.weapons;
    assert!(first.is_some() && second.is_some());
    game.tick(Input { take: true, ..Input::default() });
    assert_eq!((game.hero.kit.weapon().unwrap().damage, game.weapon_underfoot()), (9, first));
    game.tick(Input { swap: true, ..Input::default() });
    assert_eq!(game.hero.kit.weapon(), second);
}

#[test]
fn range_arc_and_damage_decide_what_a_swing_does() {
    let loss = |offset: (f32, f32), held| {
        let mut game = dummy_at(offset.into(), held);
        run(&mut game, 0.2, strike(Vec2::new(1.0, 0.3)));
        100 - game.foes[0].health
    };
    assert_eq!(loss((1.4, 0.0), weapon(|weapon| weapon.damage = 4)), 4);
    assert_eq!([1.5, 2.4].map(|range| loss((2.5, 0.0), weapon(|weapon| weapon.range = range))), [0, 1]);
    assert_eq!([30, 180].map(|arc| loss((0.3, 1.3), weapon(|weapon| weapon.arc = arc))), [0, 1]);
    assert_eq!(loss((-1.0, 0.0), None), 0);
}

#[test]
fn speed_sets_how_often_a_held_attack_swings() {
    let swings = |speed| {
        let mut game = dummy_at(Vec2::splat(3.0), weapon(|weapon| weapon.speed = speed));
        count(&run(&mut game, 1.9, strike(Vec2::X)), |event| *event == Event::Swung)
    };
    assert_eq!([1.0, 4.0].map(swings), [2, 8]);
}

#[test]
fn a_weapon_wears_only_when_it_hits_and_then_the_spare_is_drawn() {
    let mut game = dummy_at(Vec2::X, weapon(|weapon| weapon.durability = 1));
    game.hero.kit.weapons[1] = weapon(|_| {});
    assert!(!run(&mut game, 0.99, strike(Vec2::NEG_X)).contains(&Event::Broke));
    assert!(run(&mut game, 0.3, strike(Vec2::X)).contains(&Event::Broke));
    assert_eq!((game.hero.kit.weapons[0], game.hero.kit.held), (None, 1));
    assert!(game.foes[0].at.x > game.hero.at.x + 1.4, "the enemy was not knocked back");
}

#[test]
fn a_swing_does_not_pass_through_a_wall() {
    let mut game = game(&["S#c"]);
    game.hero.kit.weapons[0] = weapon(|weapon| weapon.range = 3.0);
    assert_eq!(run(&mut game, 0.3, strike(Vec2::X)), [Event::Swung]);
}

#[test]
fn each_wound_gives_a_second_of_safety_until_the_last() {
    let mut game = game(&["S.c"]);
    let wounds: Vec<u32> = (0..2400).filter(|_| game.tick(Input::default()).contains(&Event::Hurt)).collect();
    assert_eq!(wounds.len(), Kit::FULL_HEALTH as usize);
    assert!(wounds.windows(2).all(|pair| (pair[1] - pair[0]) as f32 * TICK > 1.0));
    assert_eq!(game.outcome(), Some(Outcome::Died));
}

#[test]
fn each_enemy_moves_in_its_own_way() {
    let trail = |rows: &[&str], behaviour| {
        let mut game = game(rows);
        assert_eq!(game.foes[0].behaviour, behaviour);
        let step = |_| {
            game.tick(Input::default());
            tile_of(game.foes[0].at)
        };
        (0..2400).map(step).collect::<std::collections::BTreeSet<Point>>()
    };
    let room = |middle| ["S#.....", middle, "##....."];
    assert_eq!(trail(&room("##..p.."), Behaviour::Patrol), (2..7).map(|x| Point::new(x, 1)).collect());
    assert!(trail(&room("##..r.."), Behaviour::Wander).len() > 6);
    assert_eq!(trail(&room("##..c.."), Behaviour::Chase).len(), 1, "it chased a hero that it could not see");
    assert!(trail(&["S....c"], Behaviour::Chase).contains(&Point::new(1, 0)));
}

#[test]
fn a_shut_door_hides_what_is_behind_it_and_what_was_seen_is_remembered() {
    let mut game = game(&["Sk.D..................."]);
    assert_eq!(game.sight()[Point::new(5, 0)], Sight::Unknown);
    run(&mut game, 0.7, walk(1.0, 0.0));
    assert_eq!(game.sight()[Point::new(5, 0)], Sight::Visible);
    run(&mut game, 4.0, walk(1.0, 0.0));
    assert_eq!(game.sight()[Point::new(0, 0)], Sight::Remembered);
}

#[test]
fn floor_just_round_a_corner_is_known_but_not_in_view() {
    let game = game(&["S....", "####.", "####.", "####."]);
    assert_eq!([1, 2].map(|y| game.sight()[Point::new(4, y)]), [Sight::Remembered, Sight::Unknown]);
}

#[test]
fn nobody_ever_ends_up_in_a_wall() {
    let map = Recipe::new("dungeon.cellular").unwrap().with("difficulty", "10").unwrap().generate().unwrap();
    let mut game = Game::new(map.tile_map().unwrap(), &Seed::default(), 12, Kit::default()).unwrap();
    let mut stream = Seed::default().streams().stage("mashing");
    for _ in 0..400 {
        let mut direction = || Vec2::new(stream.between(-1, 1) as f32, stream.between(-1, 1) as f32);
        let input = Input { walk: direction(), attack: Some(direction()), ..Input::default() };
        game.hero.kit.health = Kit::FULL_HEALTH;
        run(&mut game, 0.4, input);
        assert!(body::fits(game.hero.at, Hero::HALF, &|tile| game.level.terrain.stops_feet(tile)));
        assert!(
            game.foes
                .iter()
                .all(|foe| body::fits(foe.at, Foe::HALF, &|tile| game.level.terrain.stops_feet(tile)))
        );
    }
}

#[test]
fn no_enemy_so_much_as_touches_a_hero_who_stands_still_for_two_seconds() {
    let dungeons =
        seedscope_core::generators().iter().filter(|generator| generator.id.starts_with("dungeon."));
    for recipe in dungeons.filter_map(|generator| Recipe::of(generator).with("difficulty", "10").ok()) {
        for seed in 0..if recipe.generator().id == "dungeon.evolved" { 3 } else { 40 } {
            let recipe = recipe.clone().with_seed(&seed.to_string()).unwrap();
            let mut game =
                Game::new(recipe.generate().unwrap().tile_map().unwrap(), recipe.seed(), 1, Kit::default())
                    .unwrap();
            for _ in 0..(2.0 / TICK) as u32 {
                game.tick(Input::default());
                let is_clear =
                    game.foes.iter().all(|foe| foe.at.distance(game.hero.at) > Hero::HALF + Foe::HALF);
                assert!(is_clear && game.outcome().is_none(), "{}", recipe.link());
            }
        }
    }
}
