//! Making quests: a shortest path, and an objective from each region on it that can offer one
//! (Kulavuz 2020, sections 4.8 and 4.9).

use unicode_normalization::UnicodeNormalization;

use super::story;
use super::thresholds::Table;
use crate::basics::error::excerpt;
use crate::basics::text::counted;
use crate::blocks::graph::Graph;
use crate::content::{Ink, Objective, Overlay, Quest, QuestMap};
use crate::trace::{Step, Trace};
use crate::{Error, Stream, Streams};

/// How many paths are tried for one on which there is something to do.
const ATTEMPTS: usize = 4;
/// The most regions on all paths together.
const MOST_STOPS: usize = 200_000;
/// The most edges of a search that the timeline draws.
const MOST_SHOWN: usize = 400;
const MOST_LABELS: usize = 12;

/// The quests that are wanted.
pub(crate) struct Brief {
    pub quests: usize,
    /// The most regions on a path whose ends are not both fixed.
    pub length: u32,
    /// Positions in the list of regions.
    pub from: Option<usize>,
    pub to: Option<usize>,
    pub depletes: bool,
    pub table: Table,
}

/// The position of the region that the parameter `key` names or numbers, unless it is empty.
pub(crate) fn find_region(map: &QuestMap, key: &'static str, text: &str) -> Result<Option<usize>, Error> {
    let wanted: String = text.trim().nfc().collect();
    if wanted.is_empty() {
        return Ok(None);
    }
    let lower = wanted.to_lowercase();
    let found = (map.regions.iter().position(|region| region.name == wanted))
        .or_else(|| map.position(wanted.parse().ok()?))
        .or_else(|| map.regions.iter().position(|region| region.name.to_lowercase() == lower));
    found.map(Some).ok_or_else(|| Error::Impossible {
        key,
        cause: format!("this map has no region “{}”", excerpt(&wanted)),
    })
}

pub(crate) fn hand_out(
    map: &mut QuestMap,
    brief: &Brief,
    streams: Streams,
    trace: &mut Trace,
) -> Result<(), Error> {
    let mut routes = Routes::new(map, brief)?;
    let mut quests = Vec::new();
    for number in 1..=brief.quests {
        let streams = streams.nested("quest", number as u32);
        let mut ends = streams.stage("ends");
        let mut choices = streams.stage("objectives");
        let mut path = Vec::new();
        let mut objectives = Vec::new();
        let attempts = if routes.fixed.is_some() { 1 } else { ATTEMPTS };
        for _ in 0..attempts {
            let positions = routes.next(brief, &mut ends);
            path = positions.into_iter().map(|position| map.regions[position].id).collect();
            let offer = |id: &u32| brief.table.choose(*id, &map[*id].unassigned, &mut choices);
            objectives = path.iter().filter_map(offer).collect::<Vec<Objective>>();
            if !objectives.is_empty() {
                break;
            }
        }
        trace.step("Quests", || search_picture(map, &routes.graph, number, &path));
        if brief.depletes {
            for objective in &objectives {
                map[objective.region].unassigned.deplete(objective);
            }
        }
        let story = story::tell(map, &path, &objectives, &mut streams.stage("story"));
        let quest = Quest { path, objectives, story };
        trace.step("Quests", || quest_picture(map, number, &quest));
        quests.push(quest);
    }
    map.quests = quests;
    Ok(())
}

struct Routes {
    graph: Graph,
    /// The regions from which there is somewhere to go, or else all of them.
    starts: Vec<usize>,
    /// The one path that there is when both ends are given.
    fixed: Option<Vec<usize>>,
}

impl Routes {
    fn new(map: &QuestMap, brief: &Brief) -> Result<Self, Error> {
        let mut graph = Graph::new(map.regions.len(), map.links());
        let starts =
            (0..map.regions.len()).filter(|node| map.edges.is_empty() || !graph.is_alone(*node)).collect();
        let Some((from, to)) = brief.from.zip(brief.to) else {
            return Ok(Self { graph, starts, fixed: None });
        };
        graph.search(from, u32::MAX);
        let Some(path) = graph.path_to(to) else {
            let [from, to] =
                [from, to].map(|end| format!("{} ({})", map.regions[end].id, map.regions[end].name));
            return Err(Error::Impossible {
                key: "to",
                cause: format!("no path leads from region {from} to region {to}"),
            });
        };
        if path.len() * brief.quests > MOST_STOPS {
            let cause = format!("the paths would pass through more than {MOST_STOPS} regions in all");
            return Err(Error::Impossible { key: "quests", cause });
        }
        Ok(Self { graph, starts, fixed: Some(path) })
    }

    /// Searches from the end that is fixed, or from a random one, and picks the other from the far half.
    fn next(&mut self, brief: &Brief, stream: &mut Stream) -> Vec<usize> {
        if let Some(path) = &self.fixed {
            return path.clone();
        }
        let source = brief.from.or(brief.to).or(stream.pick(&self.starts).copied()).unwrap_or_default();
        let reached = self.graph.search(source, brief.length - 1);
        let end = stream.pick(&reached[reached.len() / 2..]).copied().unwrap_or(source);
        let mut path = self.graph.path_to(end).unwrap_or_default();
        if brief.to.is_some() {
            path.reverse();
        }
        path
    }
}

fn search_picture(map: &QuestMap, graph: &Graph, number: usize, path: &[u32]) -> Step {
    let place = |position: usize| [map.regions[position].x, map.regions[position].y];
    let branch =
        |node: &usize| Overlay::Path(vec![place(graph.previous(*node)), place(*node)], Ink::Group(1));
    let caption = format!(
        "Quest {number}: a search reaches {}, and the shortest path to the chosen one has {}.",
        counted(graph.visited().len(), "region"),
        counted(path.len() - 1, "edge"),
    );
    Step::new(caption, map.clone())
        .with(graph.visited().iter().take(MOST_SHOWN).map(branch))
        .with([Overlay::Path(path.iter().map(|id| [map[*id].x, map[*id].y]).collect(), Ink::Focus)])
}

fn quest_picture(map: &QuestMap, number: usize, quest: &Quest) -> Step {
    let caption = format!(
        "Quest {number}: what is still unassigned along the path supports {}.",
        counted(quest.objectives.len(), "objective")
    );
    let label = |objective: &Objective| {
        Overlay::Label([map[objective.region].x, map[objective.region].y], objective.describe(), Ink::Focus)
    };
    Step::new(caption, QuestMap { quests: vec![quest.clone()], ..map.clone() })
        .with(quest.objectives.iter().take(MOST_LABELS).map(label))
}
