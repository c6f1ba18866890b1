//! Every chain gives a fair level, or an error that names the stage.

use seedscope_core::content::Tile;
use seedscope_core::internal::building::{self, Edit, KINDS};
use seedscope_core::params::{Kind, Value};
use seedscope_core::{Error, Grid, Point, Recipe, Seed, Stream, level};

use crate::support;

fn chain(stages: &str) -> Recipe {
    Recipe::new("dungeon.pipeline").unwrap().with("stages", stages).unwrap()
}

fn layout(stages: &str) -> Grid<Tile> {
    building::layout(&chain(stages)).unwrap().tile_map().unwrap().tiles.clone()
}

fn floor(tiles: &Grid<Tile>) -> Vec<Point> {
    tiles.bounds().points().filter(|tile| tiles[*tile] == Tile::Floor).collect()
}

/// Whether it gives a level, which then has to be fair.
fn is_fair_or_refused(recipe: &Recipe) -> bool {
    match recipe.generate() {
        Ok(level) => assert!(level::check(level.tile_map().unwrap()).is_fair(), "{}", recipe.link()),
        Err(Error::BadText { key: "stages", .. } | Error::Impossible { key: "stages", .. }) => return false,
        Err(other) => panic!("{}: {other}", recipe.link()),
    }
    true
}

/// A stage with about a third of its settings anywhere in their ranges.
fn random_line(random: &mut Stream) -> String {
    let mut line = random.pick(&KINDS).unwrap().name.to_owned();
    for (param, _) in building::lines_of(&chain(&line)).unwrap()[0].settings.values() {
        let value = match param.kind {
            Kind::Number(range) => param.format(&Value::Number(random.between(range.min, range.max))),
            Kind::Choice(all) => random.pick(all).unwrap().key.to_owned(),
            Kind::Switch => random.chance(0.5).to_string(),
            _ => "#.#/._./###".to_owned(),
        };
        if random.chance(0.35) {
            line += &format!(" {}={value}", param.key);
        }
    }
    line
}

fn try_random_chains(count: u32) {
    let mut levels = 0;
    for seed in 0..count {
        let mut random = Seed::default().streams().nested("chain", seed).stage("lines");
        let lines: Vec<String> = (0..random.between(1, 7)).map(|_| random_line(&mut random)).collect();
        let mut recipe = chain(&lines.join("\n")).with_seed(&seed.to_string()).unwrap();
        for (key, least, most) in [("width", 16, 80), ("height", 16, 60), ("depth", 0, 12), ("doors", 1, 12)]
        {
            recipe = recipe.with(key, &random.between(least, most).to_string()).unwrap();
        }
        levels += u32::from(is_fair_or_refused(&recipe));
    }
    println!("{levels} of {count} chains gave a level");
    assert!(levels > count / 2);
}

#[test]
fn random_chains_are_fair_or_refused() {
    try_random_chains(600);
}

#[test]
#[ignore = "it takes a minute or two"]
fn many_more_random_chains_are_fair_or_refused() {
    try_random_chains(20_000);
}

#[test]
fn every_layout_alone_and_every_preset_gives_a_level() {
    let default = Recipe::new("dungeon.pipeline").unwrap();
    let presets =
        default.generator().presets.iter().map(|preset| default.clone().with_preset(preset).unwrap());
    for recipe in KINDS.iter().filter(|kind| kind.lays_out()).map(|kind| chain(kind.name)).chain(presets) {
        for seed in 0..10 {
            assert!(
                is_fair_or_refused(&recipe.clone().with_seed(&seed.to_string()).unwrap()),
                "{} {seed}",
                recipe.link()
            );
        }
    }
}

#[test]
fn every_stage_does_something_and_keeps_to_its_part_of_the_map() {
    const BASE: &str = "bsp min_leaf=16 room_fill=80\nmaze in=centre\nnoise fill=85";
    let before = layout(BASE);
    for kind in &KINDS {
        let line = if kind.name == "loops" { "loops detour=8" } else { kind.name };
        let after = layout(&format!("{BASE}\n{line} in=left"));
        let changed: Vec<Point> =
            after.bounds().points().filter(|tile| after[*tile] != before[*tile]).collect();
        assert!(!changed.is_empty() && changed.iter().all(|tile| tile.x < 28), "{line}");
        assert_eq!(layout(&format!("{BASE}\n{line} on=false")), before);
    }
    let content = building::layout(&chain("bsp")).unwrap();
    let map = content.tile_map().unwrap();
    let is_in_room = |tile: &Point| map.dungeon().unwrap().rooms.iter().any(|room| room.area.contains(*tile));
    let corridors: Vec<Point> = floor(&map.tiles).into_iter().filter(|tile| !is_in_room(tile)).collect();
    assert_eq!(floor(&layout("bsp\nnoise fill=100 in=rooms")), corridors);
    let dug = layout("bsp\nnoise fill=0 in=rock");
    assert!(floor(&dug).len() > floor(&map.tiles).len());
    assert!(floor(&map.tiles).into_iter().flat_map(Point::sides).all(|tile| dug[tile] == map.tiles[tile]));
}

#[test]
fn the_changes_do_what_they_say() {
    let mirrored = layout("cyclic\nmirror axis=both");
    assert!(
        floor(&mirrored).iter().all(|tile| mirrored[Point::new(55 - tile.x, 41 - tile.y)] == Tile::Floor)
    );
    let metric = |stages, name| {
        building::layout(&chain(stages))
            .unwrap()
            .metrics()
            .into_iter()
            .find(|(own, _)| *own == name)
            .unwrap()
            .1
    };
    // A long breach may graze another corridor, which makes one more.
    assert!(metric("maze", "loops") == 0.0 && metric("maze\nloops count=5", "loops") >= 5.0);
    let dead_ends = |stages| {
        let tiles = layout(stages);
        let exits =
            |tile: &Point| tile.sides().into_iter().filter(|side| tiles[*side] == Tile::Floor).count();
        floor(&tiles).iter().filter(|tile| exits(tile) == 1).count()
    };
    assert!(dead_ends("maze braid=50") > 0 && dead_ends("maze braid=50\ntrim steps=200") == 0);
    assert!(metric("voronoi", "regions") > 1.0 && metric("voronoi\nconnect", "regions") == 1.0);
    assert_eq!(floor(&layout("stamp room=.#./_._ count=4")).len(), 12);
    assert_eq!(floor(&layout("stamp room=___/_._/___ count=1\nwiden by=2")).len(), 9);
}

#[test]
fn each_stage_has_its_own_luck() {
    let right = |stages| Vec::from_iter(floor(&layout(stages)).into_iter().filter(|tile| tile.x >= 28));
    assert_eq!(right("noise in=right"), right("bsp in=left\nnoise in=right\nworms in=left reroll=3"));
    assert_ne!(right("noise in=right"), right("noise in=right reroll=1"));
    assert_ne!(right("noise in=right"), right("noise in=right\nnoise in=right"));
}

#[test]
fn an_error_names_the_stage_and_the_cause() {
    for (stages, message) in [
        ("bsp\n  mirorr", "line 2, column 3: there is no stage “mirorr”; the nearest is “mirror”"),
        ("noise fill=101", "line 1, column 7: noise: fill must be a whole number from 0 to 100"),
        ("noise fil=1", "noise: there is no setting “fil”; it has fill, in, reroll, on"),
        ("noise fill=1 fill=2", "column 14: noise: fill is given more than once"),
        ("noise fill 1", "noise: expected key=value"),
        (
            "maze\ntrim steps=200\ntrim steps=200\nmirror",
            "trim: from here on there are fewer than the 60 tiles",
        ),
        ("maze\nnoise in=rooms", "line 2, column 1: noise: it is confined to rooms"),
        ("rooms\nbsp in=rooms", "bsp: it needs 14×14 tiles"),
        ("# nothing\nbsp on=no", "no stage is on"),
        (&"widen\n".repeat(33), "line 33, column 1: a chain has at most 32 stages"),
    ] {
        let error = chain(stages).generate().unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
    assert!(is_fair_or_refused(&chain(&"worms count=1\n".repeat(32))));
}

#[test]
fn edits_rewrite_only_their_own_lines() {
    let edits = [
        Edit::AddStage("stamp room=../..".into()),
        Edit::Paint { stage: Some(3), cells: vec![Point::new(1, 0)], symbol: '#' },
        Edit::SetStage { stage: 0, key: "fill".into(), text: "40".into() },
        Edit::MoveStage { from: 3, to: 1 },
        Edit::RemoveStage(3),
        Edit::RemoveStage(9),
    ];
    let edited = edits
        .iter()
        .try_fold(chain("# caves\nnoise # first\nAUTOMATON  iterations=4\ntrim"), |recipe, edit| {
            edit.apply(recipe)
        });
    assert_eq!(
        edited,
        Ok(chain("# caves\nnoise fill=40 # first\nstamp room=.#/..\nAUTOMATON  iterations=4"))
    );
}

#[test]
fn any_text_is_a_chain_or_is_refused() {
    let pattern = "( ?(noise|maze|stamp|trim|Bsp|é|#)( (in=top|on=0|reroll=[0-9]{1,3}|room=[.#/_]{0,6}|[=é#]))?\r?\n){1,3}";
    support::for_texts(pattern, 300, |text| is_fair_or_refused(&chain(text).with("height", "24").unwrap()));
}
