//! Fire and liquids.

use seedscope_core::content::{Thing, Tile, TileMap};
use seedscope_core::elements::{Elements, FULL, Liquid, Spread};
use seedscope_core::{Grid, Point, Recipe, Seed};

const PALETTE: [Tile; 5] = [Tile::Cave, Tile::Rock, Tile::Water, Tile::Lava, Tile::Fuel];

fn drawn(rows: &[&str]) -> Elements {
    let tile = |Point { x, y }| {
        let symbol = char::from(rows[y as usize].as_bytes()[x as usize]);
        PALETTE.into_iter().find(|tile| tile.symbol() == symbol).unwrap()
    };
    Elements::new(&Grid::from_fn(rows[0].len() as i32, rows.len() as i32, tile), Seed::default().streams())
}

fn picture(world: &Elements) -> Vec<String> {
    let symbols = Grid::from_fn(world.terrain().width(), world.terrain().height(), |point| {
        world.tile(point).unwrap().symbol()
    });
    symbols.rows().map(String::from_iter).collect()
}

fn settle(world: &mut Elements) {
    let is_asleep = (0..20_000).any(|_| {
        world.step();
        world.is_asleep()
    });
    assert!(is_asleep, "it never rests:\n{}", picture(world).join("\n"));
}

fn settled(rows: &[&str]) -> Vec<String> {
    let mut world = drawn(rows);
    settle(&mut world);
    picture(&world)
}

fn volume(world: &Elements, liquid: Liquid) -> u64 {
    let cells = world.terrain().bounds().points().filter_map(|point| world.liquid(point));
    cells.filter(|(held, _)| *held == liquid).map(|(_, amount)| u64::from(amount)).sum()
}

fn planet(fields: &str) -> TileMap {
    Recipe::from_link(&format!("#g=planet&{fields}")).unwrap().generate().unwrap().tile_map().unwrap().clone()
}

#[test]
fn liquids_fall_spread_and_rise_in_a_u_bend() {
    assert_eq!(settled(&["~~..", "~~..", "...."]), ["....", "....", "~~~~"]);
    assert_eq!(settled(&["=#.", "=#.", "=#.", "=#.", "=.."]), [".#.", ".#.", ".#.", "=#=", "==="]);
    assert_eq!(settled(&["~~#..", "~~#..", "~~#.."]), ["~~#..", "~~#..", "~~#.."]);
}

#[test]
fn a_wide_lake_ends_level_to_within_one_unit() {
    let mut world = drawn(&[&*format!("{}{}", "~".repeat(13), ".".repeat(87)); 12]);
    settle(&mut world);
    let depth =
        |x| (0..12).filter_map(|y| world.liquid(Point::new(x, y))).map(|(_, amount)| i32::from(amount)).sum();
    let depths: Vec<i32> = (0..100).map(depth).collect();
    assert!(depths.iter().all(|depth| (99..=100).contains(depth)), "{depths:?}");
}

#[test]
fn digging_wakes_a_pool_and_drains_it_in_a_stream() {
    let mut world = drawn(&["~~~~~", "#####", ".....", ".....", ".....", "....."]);
    settle(&mut world);
    assert_eq!(world.step(), Default::default());
    assert!(world.dig(Point::new(2, 1)) && !world.dig(Point::new(2, 2)) && !world.dig(Point::new(-1, 0)));
    assert_eq!(world.step().terrain, [Point::new(2, 1)]);
    while !world.is_asleep() {
        world.step();
        assert!([1, 3].iter().all(|x| world.liquid(Point::new(*x, 2)).is_none()), "it sprays in mid-air");
    }
    assert_eq!(picture(&world), [".....", "##.##", ".....", ".....", ".....", "~~~~~"]);
}

#[test]
fn water_hardens_lava_and_puts_out_fire() {
    assert_eq!(settled(&["~~", "..", "=="]), ["..", "~~", "##"]);
    let mut world = drawn(&["...", "&&&"]);
    assert!(world.ignite(Point::new(1, 1)) && !world.ignite(Point::new(1, 0)));
    world.paint(Point::new(1, 0), Tile::Water);
    assert_eq!(world.step().steam, [Point::new(1, 1)]);
    settle(&mut world);
    assert_eq!(picture(&world)[1], "&&&");
    assert_eq!(volume(&world, Liquid::Water) + world.ledger(Liquid::Water).quenching, u64::from(FULL));
}

#[test]
fn lava_burns_its_way_through_fuel_but_not_through_rock() {
    assert_eq!(settled(&["=#=", "&##", "&#&"]), [".#=", ".##", "=#&"]);
}

#[test]
fn the_three_spread_rules_differ_as_the_paper_says() {
    let burnt = |spread, rows: &[&str], steps| {
        let mut world = drawn(rows);
        (world.spread, world.spread_chance) = (spread, 0.1);
        world.ignite(Point::new(0, 0));
        (0..steps).map(|_| world.step().lit.len()).sum::<usize>()
    };
    let row = "&".repeat(30);
    let rules = [Spread::OneNeighbour, Spread::TwoNeighbours, Spread::Graded];
    assert_eq!(rules.map(|rule| burnt(rule, &[&row], 1000)), [30, 2, 30], "along a fuse");
    let [one, two, graded] = rules.map(|rule| burnt(rule, &[&*row; 30], 60));
    assert!(2 < two && two < one && one < graded, "across a field: {one}, {two}, {graded}");
}

#[test]
fn whatever_is_done_volume_is_conserved_changes_are_reported_and_all_comes_to_rest() {
    let mut sinks = [0; 3];
    for seed in 0..60 {
        let streams = Seed::new(&seed.to_string()).unwrap().streams();
        let mut stream = streams.stage("test");
        let odds = |tile: &Tile| if *tile == Tile::Cave { 5 } else { 1 };
        let tiles = Grid::from_fn(24, 16, |_| *stream.weighted(&PALETTE, odds).unwrap());
        let (mut world, mut twin) = (Elements::new(&tiles, streams), Elements::new(&tiles, streams));
        for _ in 0..150 {
            let before = world.clone();
            let (point, tile) =
                (Point::new(stream.between(-1, 24), stream.between(-1, 16)), *stream.pick(&PALETTE).unwrap());
            let action = stream.between(0, 3);
            let [report, twins] = [&mut world, &mut twin].map(|world| {
                match action {
                    0 => world.paint(point, tile),
                    1 => _ = world.dig(point),
                    _ => _ = world.ignite(point),
                }
                world.step()
            });
            assert_eq!(report, twins);
            for liquid in [Liquid::Water, Liquid::Lava] {
                assert_eq!(volume(&world, liquid), world.ledger(liquid).present(), "seed {seed}");
            }
            for point in tiles.bounds().points() {
                assert!(world.terrain()[point] == before.terrain()[point] || report.terrain.contains(&point));
                assert!(world.liquid(point) == before.liquid(point) || report.liquids.contains(&point));
                assert!(
                    world
                        .liquid(point)
                        .is_none_or(|(_, amount)| amount <= FULL && !world.terrain()[point].is_solid())
                );
            }
        }
        settle(&mut world);
        let water = world.ledger(Liquid::Water);
        sinks = [sinks[0] + water.erased, sinks[1] + water.quenching, sinks[2] + water.hardening];
    }
    assert!(!sinks.contains(&0), "{sinks:?}");
}

#[test]
fn a_planet_dug_full_of_holes_keeps_every_drop() {
    let map = planet("water=1&lava=0&vents=0");
    let mut world = Elements::of(&map);
    let before = volume(&world, Liquid::Water);
    map.tiles.bounds().points().filter(|point| point.x % 7 == 0).for_each(|point| _ = world.dig(point));
    assert!(!world.step().liquids.is_empty());
    settle(&mut world);
    assert_eq!(volume(&world, Liquid::Water), before);
}

#[test]
fn scenery_goes_when_it_burns_or_its_tile_is_dug() {
    let map = planet("");
    let mut world = Elements::of(&map);
    assert!(map.entities.iter().all(|entity| world.holds(entity)));
    let hanging = map
        .entities
        .iter()
        .find(|entity| matches!(entity.thing, Thing::Decoration { form } if form.hangs() && form.is_plant()))
        .unwrap();
    assert!(world.dig(hanging.support().unwrap()) && !world.holds(hanging));
    assert_eq!(world.step().cleared, [hanging.at]);

    let tree = map
        .entities
        .iter()
        .find(|entity| matches!(entity.thing, Thing::Tree(_)) && world.ignite(entity.at))
        .unwrap();
    (0..200).for_each(|_| _ = world.step());
    assert!(!world.holds(tree));
}

#[test]
fn fires_start_only_from_vents() {
    let lit = |fields| {
        let mut world = Elements::of(&planet(fields));
        (0..1000).map(|_| world.step().lit.len()).sum::<usize>()
    };
    assert_eq!(lit("fuel=1&vents=0"), 0);
    assert!(lit("fuel=1&vents=10") > 10);
}
