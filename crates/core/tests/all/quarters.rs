//! The buried quarters of planets that have ruins.

use std::collections::BTreeMap;

use seedscope_core::Rect;
use seedscope_core::content::{Overlay, Thing, TileMap};
use seedscope_core::internal::exploration;

use crate::landforms::{check_reach, map, planets, recipe};
use crate::surfaces::steps_of;

fn rooms(map: &TileMap) -> Vec<Rect> {
    map.geography.as_ref().unwrap().quarters.iter().map(|room| room.area).collect()
}

fn check_quarters(count: usize) {
    let mut counts: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for (recipe, card) in planets(count) {
        let map = map(&recipe);
        let rooms = rooms(&map);
        let holds = |is_wanted: fn(Thing) -> bool| {
            let mut wanted = map.entities.iter().filter(|entity| is_wanted(entity.thing));
            wanted.any(|entity| rooms.iter().any(|room| room.contains(entity.at)))
        };
        assert!(holds(|thing| matches!(thing, Thing::Coffer { .. })), "{}", recipe.link());
        assert!(holds(|thing| matches!(thing, Thing::Furniture { .. })), "{}", recipe.link());
        counts.entry(exploration::landform(&card).unwrap()).or_default().push(rooms.len());
    }
    assert_eq!(counts.len(), exploration::Landform::ALL.len());
    for (landform, mut counts) in counts {
        counts.sort();
        println!(
            "{landform:?}: {} to {} rooms, median {}",
            counts[0],
            counts[counts.len() - 1],
            counts[counts.len() / 2]
        );
    }
}

#[test]
fn planets_of_every_landform_have_furnished_quarters_with_a_coffer() {
    check_quarters(120);
}

#[test]
#[ignore = "it takes a minute"]
fn the_same_on_a_thousand_planets() {
    check_quarters(1000);
}

#[test]
fn coffers_and_relics_can_be_flown_to_at_the_ends_of_both_sliders() {
    let ends = [["6", "10"], ["6", "48"], ["20", "10"], ["20", "48"]];
    let ends = ends.map(|[least, greatest]| [("min_leaf", least), ("max_leaf", greatest)]);
    check_reach(240, &ends.each_ref().map(|values| &values[..]));
}

#[test]
fn rooms_keep_to_the_leaf_sizes_and_share_nothing_but_walls() {
    let mut counts = Vec::new();
    for (least, greatest) in [(6, 11), (7, 16), (12, 24), (12, 48)] {
        let rooms = rooms(&map(&recipe(&format!("g=planet&min_leaf={least}&max_leaf={greatest}"))));
        for (number, room) in rooms.iter().enumerate() {
            // A room is its leaf and one more wall.
            assert!(
                [room.width, room.height].iter().all(|side| (least..=greatest).contains(&(side - 1))),
                "{room:?}"
            );
            assert!(rooms[..number].iter().all(|other| other.overlap(room.shrunk(1)).points().count() == 0));
        }
        counts.push(rooms.len());
    }
    assert!(counts.is_sorted_by(|more, fewer| more > fewer), "{counts:?}");
}

#[test]
fn each_cut_is_a_step_with_one_more_piece_and_then_each_room_is_one() {
    let planet = recipe("g=planet");
    let steps = steps_of(&planet, "Quarters");
    let cuts = steps.iter().filter(|step| step.caption.contains("is cut"));
    let pieces: Vec<usize> = cuts
        .map(|step| step.overlays.iter().filter(|mark| matches!(mark, Overlay::Rect(..))).count())
        .collect();
    assert!(pieces.len() > 1 && pieces.iter().copied().eq(2..pieces.len() + 2), "{pieces:?}");
    let walled = steps.iter().filter(|step| step.caption.contains("walled in"));
    assert_eq!(walled.count(), rooms(&map(&planet)).len());
}

#[test]
fn only_a_document_with_quarters_names_them() {
    let json = |fields: &str| serde_json::to_value(recipe(fields).generate().unwrap()).unwrap();
    let with = json("g=planet");
    assert!(with["quarters"][0]["purpose"].is_string() && with["quarters"][0]["width"].is_number());
    assert!(with["entities"].as_array().unwrap().iter().any(|entity| entity["kind"] == "coffer"));
    assert!(json("g=planet&quarters=false").get("quarters").is_none());
}
