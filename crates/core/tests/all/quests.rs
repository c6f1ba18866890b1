//! The `quests` lab: its graph, its paths, its objectives and what can be pasted into it.

use std::collections::{BTreeMap, BTreeSet};

use seedscope_core::content::{Challenge, Chunks, Ground, Property, QuestMap, Task};
use seedscope_core::{Error, Point, Recipe, export};

use crate::support;

/// Kulavuz's table 4.5.
const ISLANDS: &str = include_str!("../cases/quests/islands.grid");

fn recipe(fields: &str, texts: &[(&str, &str)]) -> Recipe {
    let recipe = Recipe::from_link(&format!("g=quests&{fields}")).unwrap();
    texts.iter().fold(recipe, |recipe, (key, text)| recipe.with(key, text).unwrap())
}

fn attempt(fields: &str, texts: &[(&str, &str)]) -> Result<QuestMap, Error> {
    Ok(recipe(fields, texts).generate()?.quest_map().unwrap().clone())
}

fn map(fields: &str) -> QuestMap {
    attempt(fields, &[]).unwrap()
}

fn pasted(fields: &str, graph: &str) -> QuestMap {
    attempt(fields, &[("graph", graph)]).unwrap()
}

/// The edges between two regions, found without the generator's own search.
fn distance(map: &QuestMap, from: u32, to: u32) -> usize {
    let mut reached = BTreeSet::from([from]);
    let steps = (0..map.regions.len()).find(|_| {
        let touches = |edge: &&[u32; 2]| edge.iter().any(|end| reached.contains(end));
        let further: Vec<u32> = map.edges.iter().filter(touches).flatten().copied().collect();
        let has_arrived = reached.contains(&to);
        reached.extend(further);
        has_arrived
    });
    steps.unwrap()
}

fn assert_sound(map: &QuestMap) {
    let mut left: BTreeMap<_, _> = map.regions.iter().map(|region| (region.id, region.properties)).collect();
    for quest in &map.quests {
        assert!(
            quest.path.windows(2).all(|leg| map.edges.contains(&[leg[0].min(leg[1]), leg[0].max(leg[1])]))
        );
        assert_eq!(quest.path.len(), distance(map, quest.path[0], *quest.path.last().unwrap()) + 1);
        assert!(quest.story.contains(&map[quest.path[0]].name) && quest.story.ends_with('.'));
        for objective in &quest.objectives {
            let stock = left.get_mut(&objective.region).unwrap();
            assert!(quest.path.contains(&objective.region) && stock[objective.uses] >= objective.amount);
            stock.deplete(objective);
        }
    }
    assert!(map.regions.iter().all(|region| region.unassigned == left[&region.id]));
}

#[test]
fn the_papers_grid_has_the_papers_edges_and_no_quest_crosses_the_sea() {
    let map = pasted("quests=200", ISLANDS);
    assert_eq!((map.regions.len(), &map.edges[..]), (5, &[[0, 3], [0, 4], [1, 2]][..]));
    assert_sound(&map);
    assert!(pasted("from=4&to=3", ISLANDS).quests.iter().all(|quest| quest.path == [4, 0, 3]));
    let refusal = attempt("from=4&to=1", &[("graph", ISLANDS)]).unwrap_err().to_string();
    assert!(refusal.starts_with("no path leads from region 4"), "{refusal}");
}

#[test]
fn quests_are_shortest_paths_and_claim_only_what_is_there_on_every_source() {
    for source in ["island", "dungeon", "planet"] {
        for seed in 0..5 {
            let map = map(&format!("source={source}&seed={seed}&quests=30"));
            assert!(
                map.quests.len() == 30 && map.quests.iter().all(|quest| (2..=5).contains(&quest.path.len()))
            );
            assert_sound(&map);
        }
    }
}

#[test]
fn regions_lie_on_dry_land_and_steep_ground_is_left_out() {
    let map = map("chunk=1");
    let (Some(Ground::Island { field, .. }), Some(chunks)) = (&map.ground, &map.chunks) else {
        panic!("no island")
    };
    let steepness = |cell: Point| field.slope(cell).iter().map(|rise| rise * rise).sum::<f32>().sqrt();
    let dry = |cell: &Point| field.heights[*cell] >= field.water;
    for cell in field.heights.bounds().points().filter(|cell| chunks.cells[*cell] != Chunks::UNUSABLE) {
        assert!(dry(&cell) && steepness(cell) < 0.91, "the tangent of 42° is 0.9");
    }
    assert!(field.heights.bounds().points().filter(dry).any(|cell| chunks.cells[cell] == Chunks::UNUSABLE));
    assert!(
        map.regions
            .iter()
            .all(|region| chunks.owner(Point::new(region.x as i32, region.y as i32)) == Some(region.id))
    );
}

#[test]
fn the_largest_request_is_met_and_a_small_map_gives_a_region_a_chunk() {
    let large = map("regions=10000&quests=1000");
    assert_eq!((large.regions.len(), large.quests.len()), (10_000, 1000));
    assert_eq!(BTreeSet::from_iter(large.regions.iter().map(|region| &region.name)).len(), 10_000);
    assert_eq!(pasted("regions=50", "-1 -1 -2\n-2 -1 -2").edges.len(), 2);
}

#[test]
fn every_objective_and_option_comes_up_and_the_table_decides() {
    let objectives =
        |map: QuestMap| Vec::from_iter(map.quests.into_iter().flat_map(|quest| quest.objectives));
    let all = objectives(map("regions=200&quests=100"));
    assert_eq!(BTreeSet::from_iter(all.iter().map(|objective| objective.kind.key())).len(), 7);
    assert_eq!(
        BTreeSet::from_iter(all.iter().filter_map(|objective| objective.option).map(Challenge::key)).len(),
        2
    );

    let table = "Gather: resources>2; light ≤ 6\r\n\r\nstealth # always";
    let map = attempt("quests=50&deplete=false", &[("thresholds", table)]).unwrap();
    assert!(map.regions.iter().all(|region| region.unassigned == region.properties));
    for objective in objectives(map.clone()) {
        assert_eq!(
            (objective.kind, objective.amount, objective.option),
            (Task::Gather, 3, Some(Challenge::Stealth))
        );
        assert!(map[objective.region].properties[Property::Light] <= 6);
    }
}

#[test]
fn an_edge_list_keeps_its_numbers_or_names_however_it_is_written() {
    let clean = pasted("from=70&to=5", "5 12\n12 70\n9");
    assert_eq!((&clean.edges[..], &clean.quests[0].path[..]), (&[[5, 12], [12, 70]][..], &[70, 12, 5][..]));
    for text in [
        "\u{feff}\r\nsource,target\r\n5,12\r\n70;12;\r\n9\r\n\r\n",
        "```\nsep=;\nTarget;Source\n5;12\n12\u{a0}70\n9\n```",
        "5-12, 12-70\n9 9",
        "{5, 12}\n12 -> 70\n12\t5\n9 # alone",
    ] {
        assert_eq!(pasted("from=70&to=5", text), clean, "{text}");
    }
    let named = pasted("to=old mill", "Café, Old Mill\nCafe\u{301} -- Ford\n\"Old Mill\" Abbey");
    assert_eq!(
        Vec::from_iter(named.regions.iter().map(|region| &region.name[..])),
        ["Café", "Old Mill", "Ford", "Abbey"]
    );
    assert!(named.quests.iter().all(|quest| quest.path.last() == Some(&1)));
    for text in [
        ISLANDS.replace(' ', "\t"),
        ISLANDS.replace(' ', ";").replace('\n', "\r\n"),
        ISLANDS.replace('-', "−"),
    ] {
        assert_eq!(pasted("", &text), pasted("", ISLANDS));
    }
}

#[test]
fn the_text_export_and_a_link_can_be_pasted_in() {
    let content = recipe("water=80&coast=0", &[]).generate().unwrap();
    let (original, copy) = (content.quest_map().unwrap(), pasted("", &export::ascii(&content)));
    assert_eq!((copy.regions.len(), &copy.edges), (original.regions.len(), &original.edges));
    assert_eq!(pasted("", "https://example.org/#v=1&g=dungeon.bsp&seed=andromeda"), map("source=dungeon"));
}

#[test]
fn a_fault_is_placed_and_explained() {
    let chain: String = (0..10_000).map(|end| format!("{end} {}\n", end + 1)).collect();
    for (key, text, start) in [
        ("graph", "0 0 -2\n0 x -2", "graph, line 2, column 3: “x” is not"),
        ("graph", "0 0 -2\n\n0 1", "graph, line 3, column 4: this row has 2 cells"),
        ("graph", "a b\né b 0.5", "graph, line 2, column 5: an edge has two ends"),
        ("graph", "0 1 5\n1 2 7\n2 3 5", "graph, line 1, column 5: three numbers a line"),
        ("graph", "Room #1, Room #2\nOld Mill", "graph, line 2, column 1: put quotes round this"),
        ("graph", "-2 -2", "no part of this map is usable"),
        ("graph", "#g=quests", "quests makes no tile map"),
        ("graph", &chain, "graph, line 10000, column 6: there are more than 10000"),
        ("from", "Atlantis", "this map has no region “Atlantis”"),
        (
            "thresholds",
            "gathr: cover > 1",
            "thresholds, line 1, column 1: there is no objective or option “gathr”",
        ),
        ("thresholds", "\ngather: cover 1", "thresholds, line 2, column 15: a comparison"),
        ("thresholds", "gather: cover <= 1", "thresholds, line 1, column 1: an objective must begin"),
    ] {
        let message = attempt("", &[(key, text)]).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
fn any_graph_is_refused_or_gets_sound_quests() {
    support::for_texts("(((-2|-1|[0-4]|é|a)( |,|;|\t|-|->| \"|\\[)){0,3}[0-4b]\n){1,6}", 256, |text| {
        let Ok(map) = attempt("", &[("graph", text)]) else { return false };
        assert_sound(&map);
        let inside = |place: f32, side: i32| (0.0..=side as f32).contains(&place);
        assert!(
            map.regions.iter().all(|region| inside(region.x, map.size[0]) && inside(region.y, map.size[1]))
        );
        true
    });
}

#[test]
fn any_table_is_refused_or_gives_sound_quests() {
    support::for_texts(
        "((gather|stealth|é):( (light|enemies|x) ?(>=|<|>|=|≥|≤)? ?[0-5],?){0,2}\n){0,3}",
        256,
        |text| attempt("", &[("graph", ISLANDS), ("thresholds", text)]).inspect(assert_sound).is_ok(),
    );
}
