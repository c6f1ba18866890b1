//! Quests being done: on the lab's board, and in Fluky by the bot through the game's own inputs.

use std::collections::BTreeSet;

use seedscope_core::content::{QuestMap, Task};
use seedscope_core::{Family, Recipe, Seed, generators, level};
use seedscope_play::fluky::{Bot, Event, Game, Kit};
use seedscope_play::quest_board::{Board, Click, region_at};
use seedscope_play::{TICK, Vec2};

#[test]
fn clicking_through_every_quest_depletes_the_second_copy_to_match_the_first() {
    for link in ["g=quests&quests=12", "g=quests&graph=5 12%0A12 70%0A70 9"] {
        let content = Recipe::from_link(link).unwrap().generate().unwrap();
        let map = content.quest_map().unwrap();
        let mut board = Board::new(content.quest_map().unwrap());
        let middle = |id: u32| Vec2::new(map[id].x, map[id].y);
        for (number, quest) in map.quests.iter().enumerate() {
            assert_eq!((board.chosen(), &board.lines(map)[1]), (number, &quest.story));
            assert_eq!(board.click(map, middle(quest.path[1]), 0.0), Click::Missed);
            let clicks: Vec<Click> = quest.path.iter().map(|id| board.click(map, middle(*id), 0.0)).collect();
            assert!(clicks.last() == Some(&Click::Completed) && !clicks.contains(&Click::Missed));
            assert!(board.stops(map).all(|stop| stop.is_done));
            board.click(map, Vec2::ZERO, 0.0);
        }
        assert_eq!((board.completed(map), board.advance(map)), (map.quests.len(), Click::Missed));
        assert!(map.regions.iter().any(|region| region.unassigned != region.properties));
        for region in &map.regions {
            assert_eq!(board.properties(map, region.id), Some(region.unassigned));
            assert_eq!(region_at(map, middle(region.id)), Some(region.id));
        }
    }
}

#[test]
fn a_board_without_quests_does_nothing() {
    let content = Recipe::from_link("g=quests&quests=0").unwrap().generate().unwrap();
    let map = content.quest_map().unwrap();
    let mut board = Board::new(map);
    board.choose(3);
    assert_eq!((board.click(map, Vec2::ZERO, 9.0), board.lines(map).len()), (Click::Missed, 1));
}

#[test]
fn every_side_quest_of_every_algorithm_can_be_finished_and_pays_once() {
    let mut kinds = BTreeSet::new();
    let is_first_version = |generator| Recipe::of(generator).version() == 1;
    for generator in generators().iter().filter(|own| own.family == Family::Fluky && is_first_version(own)) {
        for seed in 0..if generator.id == "dungeon.evolved" { 4 } else { 25 } {
            let recipe = Recipe::of(generator).with_seed(&seed.to_string()).unwrap();
            // The question is whether it can be done, not whether the bot fights well.
            let mut kit = Kit::default();
            kit.health = 1000;
            let mut game =
                Game::new(recipe.generate().unwrap().tile_map().unwrap(), recipe.seed(), 1, kit).unwrap();
            let mut bot = Bot::thorough();
            let mut rewards = Vec::new();
            let is_finished = |game: &Game| game.side_quests().iter().all(|quest| quest.next().is_none());
            for _ in 0..(600.0 / TICK) as u32 {
                let score = game.hero().kit.score;
                for event in game.tick(bot.decide(&game)) {
                    if let Event::Rewarded(points) = event {
                        assert!(points > 0 && game.hero().kit.score >= score + points);
                        rewards.push(points);
                    }
                }
                if is_finished(&game) || game.outcome().is_some() {
                    break;
                }
            }
            assert!(is_finished(&game), "{}: {:?} {:?}", recipe.link(), game.outcome(), game.side_quests());
            assert!(rewards.len() == game.side_quests().len() && !rewards.is_empty(), "{}", recipe.link());
            kinds.extend(
                game.side_quests().iter().flat_map(|quest| &quest.errands).map(|errand| errand.kind.key()),
            );
        }
    }
    assert_eq!(kinds, [Task::Eliminate, Task::Gather, Task::Interact, Task::Explore].map(Task::key).into());
}

#[test]
fn nothing_is_asked_for_behind_the_stairs_or_behind_a_door_that_may_stay_shut() {
    let hall = ".".repeat(200);
    let asks_for_treasure = |text: String| {
        let map = QuestMap::for_level(&level::parse(&text).unwrap(), &Seed::default(), 20);
        assert!(!map.regions.is_empty());
        map.quests.iter().flat_map(|quest| &quest.objectives).any(|objective| objective.kind == Task::Gather)
    };
    assert!(asks_for_treasure(format!("$DkS{hall}G")));
    assert!(!asks_for_treasure(format!("S{hall}G$")));
    assert!(!asks_for_treasure(format!("$DkS{hall}D.G")));
}
