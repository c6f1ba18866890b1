//! Walking through the quests of a map, a click at a time (Kulavuz 2020, section 4.9).

use glam::Vec2;
use seedscope_core::content::{Properties, Quest, QuestMap};

/// How far each quest of one map has got. Every method takes that same map.
#[derive(Clone, Debug, PartialEq)]
pub struct Board {
    chosen: usize,
    /// For each quest, how many regions of its path are behind the player.
    progress: Vec<usize>,
    /// For each region, the copy of its properties that completing an objective depletes.
    left: Vec<Properties>,
}

/// What a click did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Click {
    /// It was not on the next region.
    Missed,
    /// The player passed through a region with nothing to do in it.
    Travelled,
    /// An objective was done.
    Achieved,
    /// The quest's last step was done.
    Completed,
    /// The quest was complete already, so the next unfinished one was chosen.
    MovedOn,
}

/// One region of the chosen quest, in words.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stop {
    /// "Ashford: Defeat 3 foes (5 there)".
    pub text: String,
    /// Whether it is behind the player.
    pub is_done: bool,
}

impl Board {
    /// With the first quest chosen and nothing done.
    pub fn new(map: &QuestMap) -> Self {
        let left = map.regions.iter().map(|region| region.properties).collect();
        Self { chosen: 0, progress: vec![0; map.quests.len()], left }
    }

    /// The position of the chosen quest in the map's list.
    pub fn chosen(&self) -> usize {
        self.chosen
    }

    /// Chooses a quest; after the last comes the first again. The others keep their progress.
    pub fn choose(&mut self, quest: usize) {
        self.chosen = quest % self.progress.len().max(1);
    }

    /// The chosen quest, unless the map has none.
    pub fn quest<'a>(&self, map: &'a QuestMap) -> Option<&'a Quest> {
        map.quests.get(self.chosen)
    }

    /// How many regions of the chosen quest's path are behind the player.
    pub fn steps_done(&self) -> usize {
        self.progress.get(self.chosen).copied().unwrap_or(0)
    }

    /// How many quests are complete.
    pub fn completed(&self, map: &QuestMap) -> usize {
        map.quests.iter().zip(&self.progress).filter(|(quest, done)| **done >= quest.path.len()).count()
    }

    /// The id of the region to click, unless the chosen quest is complete.
    pub fn next_region(&self, map: &QuestMap) -> Option<u32> {
        self.quest(map)?.path.get(self.steps_done()).copied()
    }

    /// What is still in a region.
    pub fn properties(&self, map: &QuestMap, region: u32) -> Option<Properties> {
        self.left.get(map.position(region)?).copied()
    }

    /// A click on a place in the world. Within `slack` of the next region's middle it always counts,
    /// so that a tiny region can be hit with a finger.
    pub fn click(&mut self, map: &QuestMap, place: Vec2, slack: f32) -> Click {
        let is_hit = |id: u32| {
            place.distance(Vec2::new(map[id].x, map[id].y)) <= slack || region_at(map, place) == Some(id)
        };
        if self.next_region(map).is_none_or(is_hit) { self.advance(map) } else { Click::Missed }
    }

    /// Does what a click on the next region would, for the keyboard.
    pub fn advance(&mut self, map: &QuestMap) -> Click {
        let (Some(quest), Some(region)) = (self.quest(map), self.next_region(map)) else {
            let count = self.progress.len();
            let is_open = |number: &usize| {
                map.quests.get(*number).is_some_and(|quest| self.progress[*number] < quest.path.len())
            };
            let Some(open) = (0..count).map(|later| (self.chosen + later) % count).find(is_open) else {
                return Click::Missed;
            };
            self.chosen = open;
            return Click::MovedOn;
        };
        self.progress[self.chosen] += 1;
        let objective = quest.objective_in(region);
        if let Some((objective, stock)) =
            objective.zip(map.position(region).and_then(|at| self.left.get_mut(at)))
        {
            stock.deplete(objective);
        }
        match (self.next_region(map), objective) {
            (None, _) => Click::Completed,
            (_, Some(_)) => Click::Achieved,
            _ => Click::Travelled,
        }
    }

    /// "Quest 2 of 4", and whether it is complete.
    pub fn heading(&self, map: &QuestMap) -> String {
        match (map.quests.len(), self.next_region(map)) {
            (0, _) => "There are no quests".to_owned(),
            (count, Some(_)) => format!("Quest {} of {count}", self.chosen + 1),
            (count, None) => format!("Quest {} of {count} is complete", self.chosen + 1),
        }
    }

    /// The regions of the chosen quest, in order.
    pub fn stops<'a>(&'a self, map: &'a QuestMap) -> impl Iterator<Item = Stop> + 'a {
        let stop = move |quest: &Quest, index: usize, region: u32| {
            let task = match quest.objective_in(region).zip(self.properties(map, region)) {
                Some((objective, left)) => {
                    format!("{} ({} there)", objective.describe(), left[objective.uses])
                }
                None => "Pass through".to_owned(),
            };
            Stop { text: format!("{}: {task}", map[region].name), is_done: index < self.steps_done() }
        };
        let quest = self.quest(map).into_iter();
        quest.flat_map(move |quest| {
            quest.path.iter().enumerate().map(move |(index, id)| stop(quest, index, *id))
        })
    }

    /// The heading, the story and the stops, for a side panel or a screen reader.
    pub fn lines(&self, map: &QuestMap) -> Vec<String> {
        let story = self.quest(map).map(|quest| quest.story.clone());
        let stops = self
            .stops(map)
            .map(|stop| format!("{} {}", if stop.is_done { "Done." } else { "To do." }, stop.text));
        [self.heading(map)].into_iter().chain(story).chain(stops).collect()
    }
}

/// The id of the region under a place in the world. In a bare graph that is the nearest one.
pub fn region_at(map: &QuestMap, place: Vec2) -> Option<u32> {
    if let Some(chunks) = &map.chunks {
        return chunks.owner(crate::tile_of(place));
    }
    let distances =
        map.regions.iter().map(|region| (place.distance(Vec2::new(region.x, region.y)), region.id));
    distances.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, id)| id)
}
