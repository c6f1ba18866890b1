//! Bare maps that are made into levels, and the count of rooms.

use seedscope_core::content::{Content, Setting, Thing};
use seedscope_core::internal::authoring::facts;
use seedscope_core::{Error, Grid, Point, Recipe, Seed, Stream, level};

fn furnished(map: &str) -> Recipe {
    Recipe::from_link("#v=3&g=dungeon.custom&furnish=true").unwrap().with("level", map).unwrap()
}

fn text(map: &Grid<char>) -> String {
    map.rows().map(String::from_iter).collect::<Vec<_>>().join("\n")
}

fn walk(random: &mut Stream) -> Grid<char> {
    let mut map = Grid::new(random.between(14, 60), random.between(14, 40), '#');
    let mut at = Point::new(map.width() / 2, map.height() / 2);
    for _ in 0..1500 {
        map[at] = '.';
        let next = *random.pick(&at.sides()).unwrap();
        at = if map.bounds().contains(next) { next } else { at };
    }
    map
}

fn fact(recipe: &Recipe, name: &str) -> f64 {
    let (world, recording) = recipe.record(None).unwrap();
    facts(&world, &recording).into_iter().find(|(own, _)| *own == name).unwrap().1
}

#[test]
fn a_drunkards_walk_becomes_a_fair_level_with_keys_and_enemies() {
    let mut random = Seed::default().streams().stage("walks");
    for _ in 0..60 {
        let map = text(&walk(&mut random));
        let world = furnished(&map).generate().unwrap_or_else(|error| panic!("{error}\n{map}"));
        let level = world.tile_map().unwrap();
        let has = |is_it: fn(Thing) -> bool| level.entities.iter().any(|entity| is_it(entity.thing));
        assert!(level::check(level).is_fair(), "{map}");
        assert!(has(|thing| thing == Thing::Key) && has(|thing| matches!(thing, Thing::Enemy(_))), "{map}");
    }
}

#[test]
fn any_bare_map_is_made_fair_or_refused_for_too_little_floor() {
    let mut random = Seed::default().streams().stage("noise");
    let mut made = 0;
    for _ in 0..600 {
        let [width, height] = [90, 14].map(|most| random.between(1, most));
        let rock = *random.pick(&[0.0, 0.2, 0.45, 0.6]).unwrap();
        let map = text(&Grid::from_fn(width, height, |_| if random.chance(rock) { '#' } else { '.' }));
        let recipe = furnished(&map).with("depth", &random.between(0, 12).to_string()).unwrap();
        match recipe.generate() {
            Ok(world) => made += u32::from(level::check(world.tile_map().unwrap()).is_fair()),
            Err(Error::Impossible { key: "level", .. }) => {}
            Err(error) => panic!("{error}\n{}", recipe.link()),
        }
    }
    assert!(made > 300, "{made}");
}

#[test]
fn a_bare_map_without_furnish_is_told_of_it_and_things_are_not_dropped_in_silence() {
    assert!(level::parse("#...#").unwrap_err().to_string().contains("furnish"));
    let hall = format!("{0}\n{0}\n.S.k{1}\n{0}\n{0}", ".".repeat(40), ".".repeat(36));
    assert!(furnished(&hall).document().unwrap().notices()[0].contains("2 things"));
}

#[test]
fn a_goal_can_ask_about_the_map_before_it_was_joined_up() {
    let rows = |middle: &str| {
        format!("{0}\n{1}{0}", "#".repeat(23), format!("#..........{middle}..........#\n").repeat(8))
    };
    for (middle, pieces, repairs) in [(".", 1.0, 0.0), ("#", 2.0, 1.0)] {
        let recipe = furnished(&rows(middle));
        assert_eq!([fact(&recipe, "pieces"), fact(&recipe, "repairs")], [pieces, repairs]);
    }
}

fn rooms(world: &Content) -> f64 {
    let (name, count) = world.metrics().pop().unwrap();
    assert_eq!(name, "rooms", "it is the last column");
    count
}

#[test]
fn rooms_are_counted_from_the_tiles_alone() {
    let drawn = |text: &str| rooms(&level::parse(text).unwrap().into());
    assert_eq!(drawn("S......G\n........"), 0.0);
    assert_eq!(drawn("S..##..G\n........\n........"), 2.0);
    assert_eq!(drawn("S......G\n........\n........"), 1.0);

    // A partition's rooms are rectangles with thin corridors between, so there the list should agree.
    let (mut counted, mut listed) = (0.0, 0.0);
    for seed in 0..20 {
        let world =
            Recipe::new("dungeon.bsp").unwrap().with_seed(&seed.to_string()).unwrap().generate().unwrap();
        let Setting::Dungeon(dungeon) = &world.tile_map().unwrap().setting else { panic!("it is a dungeon") };
        counted += rooms(&world);
        listed += dungeon.rooms.len() as f64;
    }
    assert!((counted - listed).abs() < 0.05 * listed, "{counted} and {listed}");
}
