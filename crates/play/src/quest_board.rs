//! Walking through the quests of a map, a click at a time (Kulavuz 2020, section 4.9).

use glam::Vec2;
use seedscope_core::content::{Properties, Quest, QuestMap, Region};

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
        let Some(quest) = self.quest(map) else { return self.move_on(map) };
        let Some(region) = self.next_region(map) else { return self.move_on(map) };
        self.progress[self.chosen] += 1;
        let objective = quest.objective_in(region);
        if let Some(objective) = objective
            && let Some(stock) = map.position(region).and_then(|at| self.left.get_mut(at))
        {
            stock.deplete(objective);
        }
        if self.next_region(map).is_none() {
            Click::Completed
        } else if objective.is_some() {
            Click::Achieved
        } else {
            Click::Travelled
        }
    }

    /// Chooses the next quest that is not complete.
    fn move_on(&mut self, map: &QuestMap) -> Click {
        let count = self.progress.len();
        for later in 0..count {
            let number = (self.chosen + later) % count;
            if map.quests.get(number).is_some_and(|quest| self.progress[number] < quest.path.len()) {
                self.chosen = number;
                return Click::MovedOn;
            }
        }
        Click::Missed
    }

    /// "Quest 2 of 4", and whether it is complete.
    pub fn heading(&self, map: &QuestMap) -> String {
        let count = map.quests.len();
        let number = self.chosen + 1;
        if count == 0 {
            "There are no quests".to_owned()
        } else if self.next_region(map).is_some() {
            format!("Quest {number} of {count}")
        } else {
            format!("Quest {number} of {count} is complete")
        }
    }

    /// The regions of the chosen quest, in order.
    pub fn stops<'a>(&'a self, map: &'a QuestMap) -> impl Iterator<Item = Stop> + 'a {
        let quest = self.quest(map).into_iter();
        quest.flat_map(move |quest| (0..quest.path.len()).map(move |index| self.stop(map, quest, index)))
    }

    fn stop(&self, map: &QuestMap, quest: &Quest, index: usize) -> Stop {
        let region = quest.path[index];
        let mut task = "Pass through".to_owned();
        if let Some(objective) = quest.objective_in(region)
            && let Some(left) = self.properties(map, region)
        {
            task = format!("{} ({} there)", objective.describe(), left[objective.uses]);
        }
        Stop { text: format!("{}: {task}", map[region].name), is_done: index < self.steps_done() }
    }

    /// The heading, the story and the stops, for a side panel or a screen reader.
    pub fn lines(&self, map: &QuestMap) -> Vec<String> {
        let mut lines = vec![self.heading(map)];
        lines.extend(self.quest(map).map(|quest| quest.story.clone()));
        for stop in self.stops(map) {
            let state = if stop.is_done { "Done." } else { "To do." };
            lines.push(format!("{state} {}", stop.text));
        }
        lines
    }
}

/// The id of the region under a place in the world. In a bare graph that is the nearest one.
pub fn region_at(map: &QuestMap, place: Vec2) -> Option<u32> {
    if let Some(chunks) = &map.chunks {
        return chunks.owner(crate::tile_of(place));
    }
    let distance = |region: &Region| place.distance(Vec2::new(region.x, region.y));
    map.regions.iter().min_by(|a, b| distance(a).total_cmp(&distance(b))).map(|region| region.id)
}
