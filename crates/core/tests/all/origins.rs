//! Every part of every tile map can say which step put it there.

use seedscope_core::content::{Content, Thing, TileMap};
use seedscope_core::internal::recordings::{Origin, origins};
use seedscope_core::{Point, Recipe, generators};

fn picture(recipe: &Recipe, step: usize) -> (String, Content) {
    let (_, recording) = recipe.record(Some(step)).unwrap();
    let step = recording.step(step).unwrap();
    (step.caption.clone(), step.content.clone())
}

/// The names and origins at the tiles that `choose` picks of the world of `link`.
fn ask(link: &str, choose: impl Fn(&TileMap) -> Vec<Point>) -> Vec<(String, Origin)> {
    let recipe = Recipe::from_link(link).unwrap();
    let content = recipe.generate().unwrap();
    let map = content.tile_map().unwrap();
    let origins = origins(&recipe, None).unwrap();
    let at =
        |tile| origins.at(&content, tile).map(|(subject, origin)| (subject.name, origin.clone())).unwrap();
    let answers: Vec<_> = choose(map).into_iter().map(at).collect();
    assert!(!answers.is_empty(), "{link}");
    answers
}

#[test]
fn every_tile_of_every_generator_has_an_origin_and_that_step_changed_the_map() {
    let vault = Recipe::from_link("#v=3&g=planet&stars=100&vault=true").unwrap();
    for recipe in generators().iter().map(|generator| Recipe::newest(generator)).chain([vault]) {
        let content = recipe.generate().unwrap();
        let Some(map) = content.tile_map() else { continue };
        let origins = origins(&recipe, None).unwrap();
        let of =
            |tile| origins.at(&content, tile).unwrap_or_else(|| panic!("{tile:?} of {}", recipe.link())).1;
        let all =
            map.tiles.bounds().points().step_by(7).chain(map.entities.iter().map(|entity| entity.at)).map(of);
        let latest = all.max_by_key(|origin| origin.step).unwrap();
        let (caption, after) = picture(&recipe, latest.step);
        assert_eq!((&caption, latest.earliest_step), (&latest.caption, latest.step), "{}", recipe.link());
        assert!(latest.is_beginning || picture(&recipe, latest.step - 1).1 != after, "{}", recipe.link());
    }
}

#[test]
fn a_room_a_door_a_ruin_and_the_crown_of_a_tree_name_their_own_stages() {
    let things = |is_wanted: fn(&Thing) -> bool| {
        move |map: &TileMap| {
            Vec::from_iter(
                map.entities.iter().filter(|entity| is_wanted(&entity.thing)).map(|entity| entity.at),
            )
        }
    };
    for (name, origin) in ask("#v=3&g=dungeon.bsp", things(|thing| *thing == Thing::Door)) {
        assert_eq!((name.as_str(), origin.stage.as_str()), ("Door", "Locks"));
    }
    let rooms = ask("#v=3&g=dungeon.bsp", |map| map.dungeon().unwrap().rooms[0].area.points().collect());
    assert!(rooms.iter().any(|(name, origin)| name.starts_with("Room") && origin.stage == "Rooms"));

    let planet = "#v=3&g=planet&stars=100&landform=hills&temperature=20&humidity=0.8&alien_presence=0.7";
    let ruins = ask(planet, |map| map.geography.as_ref().unwrap().ruins[0].area.points().collect());
    assert!(ruins.iter().any(|(name, origin)| name.contains(' ') && origin.stage == "Ruins"));
    let trees = things(|thing| matches!(thing, Thing::Tree(tree) if tree.height > 3.0));
    let crowns =
        ask(planet, |map| trees(map).into_iter().map(|foot: Point| foot - Point::new(0, 3)).collect());
    assert!(crowns.iter().any(|(name, origin)| name == "Tree" && origin.stage == "Trees"));
}

#[test]
fn in_the_middle_of_the_making_nothing_comes_from_a_later_step() {
    let recipe = Recipe::from_link("#v=3&g=cave").unwrap();
    let (_, content) = picture(&recipe, 2);
    let origins = origins(&recipe, Some(2)).unwrap();
    let steps = content
        .tile_map()
        .unwrap()
        .tiles
        .bounds()
        .points()
        .map(|tile| origins.at(&content, tile).unwrap().1.step);
    assert_eq!(steps.max(), Some(2));
}

#[test]
fn a_cell_of_a_mosaic_comes_from_the_step_that_decided_it() {
    let recipe = Recipe::from_link("#v=3&g=wfc").unwrap();
    let cell = Point::new(3, 4);
    let step = origins(&recipe, None).unwrap().at(&recipe.generate().unwrap(), cell).unwrap().1.step;
    let is_decided =
        |step| matches!(picture(&recipe, step).1, Content::Mosaic(mosaic) if mosaic.cells[cell].is_some());
    assert!(is_decided(step) && !is_decided(step - 1));
}
