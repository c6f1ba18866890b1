//! The wall-building agents.
//!
//! They step from post to post of a lattice, and only onto a post that has no wall yet. So every wall
//! hangs from the rim by one end, and the floor stays in one piece.

use super::super::draft::{Draft, span};
use crate::basics::text::counted;
use crate::blocks::lattice::Lattice;
use crate::content::{Ink, Overlay, Tile};
use crate::trace::Trace;
use crate::{Grid, Point, Rect, Stream};

#[derive(Clone, Copy)]
pub(in super::super) struct Habits {
    pub agents: usize,
    pub turn_chance: f64,
    pub backtrack: bool,
}

pub(super) struct Agent {
    /// Where it has been. It stands on the last.
    pub trail: Vec<Point>,
    pub heading: Point,
}

/// Fills the lattice with walls, except inside the blocks of cells in `kept_clear`.
pub(in super::super) fn build(
    draft: &mut Draft,
    lattice: Lattice,
    kept_clear: &[Rect],
    habits: Habits,
    random: &mut Stream,
    trace: &mut Trace,
) {
    let inner_posts = |cells: Rect| Rect::new(cells.x + 1, cells.y + 1, cells.width - 1, cells.height - 1);
    let mut is_open = Grid::new(lattice.cells.width + 1, lattice.cells.height + 1, false);
    is_open.fill(inner_posts(lattice.cells), true);
    for room in kept_clear {
        is_open.fill(inner_posts(*room), false);
    }

    let mut agents = launch_sites(draft, lattice, &is_open);
    random.shuffle(&mut agents);
    agents.truncate(habits.agents);
    while !agents.is_empty() {
        let mut went_back = 0;
        // Each agent builds one stretch of wall, or retires if it cannot.
        agents.retain_mut(|agent| {
            let length = agent.trail.len();
            let Some([from, to]) = agent.advance(&is_open, habits, random) else { return false };
            if agent.trail.len() <= length {
                went_back += 1;
            }
            is_open[to] = false;
            draft.map.tiles.fill(span(lattice.post(from), lattice.post(to)), Tile::Wall);
            true
        });
        trace.step("Agents", || {
            draft.step(caption(agents.len(), went_back)).with(marks(&agents, |post| lattice.post(post)))
        });
    }
}

fn caption(agents: usize, went_back: usize) -> String {
    let busy = counted(agents, "agent");
    match (agents, went_back) {
        (0, _) => "No agent can go on without touching a wall.".to_owned(),
        (_, 0) => format!("One more stretch of wall from {busy}."),
        _ => format!("One more stretch of wall from {busy}; {went_back} first backed out of a dead end."),
    }
}

/// An agent on each post of the rim that has wall behind it and room in front.
fn launch_sites(draft: &Draft, lattice: Lattice, is_open: &Grid<bool>) -> Vec<Agent> {
    let posts = is_open.bounds();
    let on_rim = |post: &Point| !posts.shrunk(1).contains(*post) && !draft.is_floor(lattice.post(*post));
    let agent = |post: Point| {
        let heading = Point::SIDES.into_iter().find(|side| is_open.get(post + *side) == Some(true))?;
        Some(Agent { trail: vec![post], heading })
    };
    posts.points().filter(on_rim).filter_map(agent).collect()
}

impl Agent {
    /// The two posts of the next stretch of wall, or `None` if the agent is finished.
    fn advance(&mut self, is_open: &Grid<bool>, habits: Habits, random: &mut Stream) -> Option<[Point; 2]> {
        loop {
            let here = *self.trail.last()?;
            let mut ways = Point::SIDES.to_vec();
            ways.retain(|side| is_open.get(here + *side) == Some(true));
            if ways.is_empty() {
                self.trail.pop();
                if !habits.backtrack {
                    return None;
                }
                continue;
            }
            if ways.len() > 1 && random.chance(habits.turn_chance) {
                ways.retain(|side| *side != self.heading);
            }
            if !ways.contains(&self.heading) {
                self.heading = *random.pick(&ways)?;
            }
            self.trail.push(here + self.heading);
            return Some([here, here + self.heading]);
        }
    }
}

/// A ring on each agent, and a line along the end of its trail.
pub(super) fn marks(agents: &[Agent], tile: impl Fn(Point) -> Point) -> Vec<Overlay> {
    const TAIL: usize = 40;
    const RING_RADIUS: f32 = 0.8;
    let mut marks = Vec::new();
    for (number, agent) in (0..).zip(agents) {
        let mut tail: Vec<Point> = agent.trail.iter().rev().take(TAIL).copied().collect();
        // A digger's trail has jumps in it.
        tail.truncate(1 + tail.windows(2).take_while(|step| step[0].steps_to(step[1]) <= 1).count());
        marks.extend(
            tail.first().map(|head| Overlay::Circle(Overlay::centre(tile(*head)), RING_RADIUS, Ink::Focus)),
        );
        marks.push(Overlay::through(tail.into_iter().map(&tile), Ink::Group(number)));
    }
    marks
}
