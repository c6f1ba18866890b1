//! The labs that can be played: the sandbox, and a flight through a worm world.

use seedscope_core::content::{Content, Tile};
use seedscope_core::{Point, Recipe, export, paint};
use seedscope_play::landing::{Event, Landing};
use seedscope_play::rover::Controls;
use seedscope_play::sandbox::Sandbox;
use seedscope_play::{Vec2, tile_of};

fn generate(link: &str) -> Content {
    Recipe::from_link(link).unwrap().generate().unwrap()
}

fn metric(content: &Content, name: &str) -> f64 {
    content.metrics().into_iter().find(|metric| metric.0 == name).unwrap().1
}

#[test]
fn the_live_sandbox_goes_through_the_generators_steps() {
    let recipe = Recipe::from_link("#g=elements&seed=3&ticks=80&spread=one").unwrap();
    let mut sandbox = Sandbox::new(&recipe).unwrap();
    assert_eq!(std::iter::repeat_with(|| sandbox.tick()).take(6 * 80).flatten().count(), 80);
    let content = recipe.generate().unwrap();
    let map = content.tile_map().unwrap();
    let live = sandbox.elements();
    for tile in map.tiles.bounds().points() {
        assert_eq!((live.tile(tile), live.liquid(tile)), (map.tiles.get(tile), map.liquid(tile)));
    }
    assert!(!map.burning().is_empty() && live.burning().eq(map.burning().iter().copied()));
    assert!(Sandbox::new(&Recipe::new("cave").unwrap()).is_none() && Landing::new(map).is_none());
}

#[test]
fn each_brush_paints_the_same_live_and_in_the_link() {
    let recipe = Recipe::from_link("#g=elements&scene=empty&ticks=0").unwrap();
    let cell = Point::new(9, 9);
    for brush in paint::brushes(&recipe) {
        let mut sandbox = Sandbox::new(&recipe).unwrap();
        sandbox.paint(&[cell, Point::new(-5, 0)], *brush);
        let painted = generate(&paint::stroke(&recipe, &[cell], *brush).unwrap().link());
        assert_eq!(export::ascii(&painted).lines().nth(9).unwrap().chars().nth(9), Some(brush.symbol));
        assert_eq!(sandbox.elements().tile(cell), painted.tile_map().unwrap().tiles.get(cell));
        assert_eq!(sandbox.is_asleep(), "&#.".contains(brush.symbol));
    }
}

#[test]
fn a_scene_may_come_from_a_spreadsheet() {
    let scene = |text| Recipe::new("elements").unwrap().with("cells", text).unwrap();
    for text in ["\u{feff}\r\n#,~,#\r\n#,*,#\r\n\r\n", "2;3\n#\t~\t#\n# * # "] {
        assert_eq!(scene(text), scene("#~#\n#*#"));
    }
}

#[test]
fn the_graded_rule_leaves_fewer_gaps_than_one_neighbour() {
    let gaps = |rule: &str| {
        let fires = (0..4)
            .map(|seed| generate(&format!("#g=elements&scene=fuel&spread_chance=8&seed={seed}&{rule}")));
        fires.map(|fire| metric(&fire, "gaps") / metric(&fire, "burning")).sum::<f64>()
    };
    let one = gaps("spread=one&ticks=65");
    let graded = gaps("spread=graded&ticks=35");
    assert!(graded < one, "{graded} and {one}");
}

#[test]
fn the_rover_lands_in_a_worm_world_and_digs_in() {
    let content = generate("#g=worms");
    let mut landing = Landing::new(content.tile_map().unwrap()).unwrap();
    let mut controls = Controls::default();
    assert!((0..1200).flat_map(|_| landing.tick(controls)).any(|event| matches!(event, Event::Landed(_))));
    controls.dig = Some(Vec2::Y);
    assert!(
        (0..120).flat_map(|_| landing.tick(controls)).any(|event| matches!(event, Event::Dug(_, Tile::Soil)))
    );
    assert!(landing.biome(tile_of(landing.rover().at)).is_some());
}
