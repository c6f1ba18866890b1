//! `zones`: Sękowski's known answers, his promises, and maps as people bring them.

use proptest::prelude::*;
use seedscope_core::content::{Setting, Tag, Tile, TileMap};
use seedscope_core::{Error, Point, Recipe, export, import, paint};

use crate::support;

fn recipe(fields: &str) -> Recipe {
    Recipe::from_link(&format!("#g=zones&{fields}")).unwrap()
}

fn map(recipe: &Recipe) -> TileMap {
    recipe.generate().unwrap().tile_map().unwrap().clone()
}

fn text(recipe: &Recipe) -> String {
    export::ascii(&recipe.generate().unwrap())
}

fn metric(recipe: &Recipe, name: &str) -> f64 {
    recipe.generate().unwrap().metrics().into_iter().find(|metric| metric.0 == name).unwrap().1
}

fn as_it_is(cells: &str) -> Result<Recipe, Error> {
    recipe("fill=keep&tunnels=false&iterations=0").with("cells", cells)
}

#[test]
fn it_matches_the_original_program() {
    for (fields, input, expected) in [
        (
            "neighbourhood=moore&self_weight=1&threshold=5&iterations=3",
            include_str!("../cases/zones/moore-s1-t5-i3.map"),
            include_str!("../cases/zones/moore-s1-t5-i3.expected"),
        ),
        (
            "neighbourhood=von_neumann&self_weight=3&threshold=4&iterations=6",
            include_str!("../cases/zones/von_neumann-s3-t4-i6.map"),
            include_str!("../cases/zones/von_neumann-s3-t4-i6.expected"),
        ),
    ] {
        let recipe = recipe(&format!("fill=keep&tunnels=false&{fields}")).with("cells", input).unwrap();
        assert_eq!(text(&recipe), expected);
    }
}

#[test]
fn the_test_map_is_four_zones_of_fifteen_by_fifteen() {
    let map = map(&recipe("layout=test"));
    let Setting::Zones(zoning) = &map.setting else { panic!("not a zone map") };
    assert_eq!((map.tiles.width(), map.tiles.height()), (33, 33));
    assert_eq!(zoning.zones, [(8, 8), (24, 8), (8, 24), (24, 24)].map(|(x, y)| Point::new(x, y)));
    let gates: Vec<_> = zoning.gates.iter().map(|gate| (gate.at.x, gate.at.y, gate.between)).collect();
    assert_eq!(gates, [(16, 8, [0, 1]), (8, 16, [0, 2]), (24, 16, [1, 3]), (16, 24, [2, 3])]);
    assert_eq!(map.tiles.cells().iter().filter(|tile| **tile != Tile::FixedWall).count(), 4 * 15 * 15 + 4);
}

#[test]
fn the_automatic_threshold_is_the_least_that_leaves_half_open() {
    for fields in
        ["probability=0.2", "probability=0.8&self_weight=4", "neighbourhood=von_neumann&self_weight=3"]
    {
        let auto = recipe(&format!("tunnels=false&iterations=3&{fields}"));
        let chosen: i32 = auto.record(None).unwrap().1.chosen("threshold").unwrap().parse().unwrap();
        let open = |threshold: i32| {
            metric(&auto.clone().with("threshold", &threshold.to_string()).unwrap(), "free_open_share")
        };
        assert!(open(chosen) >= 0.5 && open(chosen - 1) < 0.5, "{fields}");
    }
}

#[test]
fn fixed_cells_stay_and_everything_is_joined() {
    for seed in 0..300 {
        let (width, height, zones) = (16 + seed * 7 % 70, 16 + seed * 11 % 50, 1 + seed % 40);
        let (distortion, chance) = (seed * 13 % 101, f64::from(seed % 11) / 10.0);
        let fields =
            format!("seed={seed}&width={width}&height={height}&zones={zones}&distortion={distortion}");
        let input = map(&recipe(&format!("{fields}&fill=keep&iterations=0&tunnels=false")));
        let shaped = recipe(&format!("{fields}&probability={chance}&threshold=5"));
        for (before, after) in input.tiles.cells().iter().zip(map(&shaped).tiles.cells()) {
            assert!(before == after || !before.is(Tag::Fixed) && !after.is(Tag::Fixed), "{fields}");
        }
        assert!(metric(&shaped, "regions") <= 1.0, "{fields}");
    }
}

#[test]
fn a_graph_without_loops_has_one_gate_fewer_than_zones() {
    for seed in 0..40 {
        let tree = recipe(&format!("seed={seed}&loops=0"));
        assert_eq!([metric(&tree, "zones"), metric(&tree, "gates")], [8.0, 7.0], "seed {seed}");
    }
}

#[test]
fn tunnels_go_round_fixed_walls_and_leave_what_they_seal() {
    let dug = as_it_is("2 5\n $ $\n###$#").unwrap().with("tunnels", "true").unwrap();
    assert_eq!(text(&dug), "2 5\n $ $ \n   $#\n");
}

#[test]
fn the_rim_of_the_original_program_is_a_switch() {
    let open = as_it_is("5 6\n\n\n\n\n\n").unwrap();
    assert_eq!(text(&open.with("rim", "true").unwrap()), "5 6\n$$$$$$\n$$$$$$\n$$  $$\n$$$$$$\n$$$$$$\n");
}

#[test]
fn a_stroke_changes_only_its_cells_and_travels_in_a_short_link() {
    let plain = recipe("tunnels=false&iterations=0");
    let (cell, brushes) = (Point::new(1, 1), paint::brushes(&plain));
    let painted = paint::stroke(&plain, &[cell, Point::new(-1, 999)], brushes[1]).unwrap();
    let mut expected = map(&plain).tiles;
    expected[cell] = Tile::FixedOpen;
    assert_eq!(map(&Recipe::from_link(&painted.link()).unwrap()).tiles, expected);
    assert!(painted.link().len() < 1000, "{}", painted.link());

    let everywhere: Vec<Point> = expected.bounds().points().collect();
    let wiped = map(&paint::stroke(&painted, &everywhere, brushes[2]).unwrap());
    assert!(wiped.tiles.bounds() == expected.bounds() && !wiped.tiles.cells().contains(&Tile::FixedWall));
    let cave = Recipe::new("cave").unwrap();
    assert!(paint::brushes(&cave).is_empty() && paint::stroke(&cave, &[cell], brushes[0]).is_err());
}

#[test]
fn a_bad_map_is_refused_with_its_line_and_column() {
    for (cells, message) in [
        ("2 3\n###\n#x#", "line 3, column 2: 'x' is not one of"),
        ("2 3\n####\n###", "line 2, column 4: this row has 4 cells"),
        ("3 3\n###\n###", "line 4, column 1: the map should have 3 rows, but it has 2"),
        ("1 3\n###\n###", "line 3, column 1: the map should have 1 rows, but it has 2"),
        ("1 9\n\t#", "line 2, column 1: a tab"),
        ("\n99999 99999\n#", "line 2, column 1: expected the numbers of rows and of columns"),
        ("###\n#", "line 2, column 2: this row has 1 cells and the first has 3; begin with"),
    ] {
        let error = as_it_is(cells).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_map_reads_the_same_however_it_was_saved(
        rows in (2..12_usize).prop_flat_map(|width| prop::collection::vec(prop::string::string_regex(&format!("[ #.$]{{{width}}}| {{{width}}}")).unwrap(), 2..8)),
        separator in "[ \t,;x]|, ",
        end in "\n|\r\n|\r",
        before in "\u{feff}?( ?\n){0,2}",
        after in "( ?\n){0,2}",
        is_stripped: bool,
    ) {
        let (height, width) = (rows.len(), rows[0].len());
        let body: String = rows.iter().map(|row| format!("{}{end}", if is_stripped { row.trim_end() } else { row })).collect();
        let saved = format!("{before}{height}{separator}{width}{end}{body}{}", after.replace('\n', &end));
        let recipe = as_it_is(&import::text(saved.as_bytes())).unwrap();
        prop_assert_eq!(text(&recipe), format!("{height} {width}\n{}\n", rows.join("\n")));
        prop_assert_eq!(Recipe::from_link(&recipe.link()), Ok(recipe));
    }
}

#[test]
fn any_text_is_a_map_or_an_error() {
    support::for_texts("([0-4] [0-4]\n)?([ #.$]{2,3}\n){0,3}[ #.$\n\n\t,é1]{0,4}", 256, |cells| {
        let read = recipe("").with("cells", cells);
        match &read {
            Ok(recipe) => assert!(recipe.document().is_ok()),
            Err(error) => assert!(error.to_string().starts_with("cells, line ")),
        }
        read.is_ok()
    });
}
