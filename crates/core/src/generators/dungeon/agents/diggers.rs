//! The classic agent, which digs: on through the rock, turning now and then, and hollowing out a room
//! with a chance that grows with each step since the last.

use super::super::draft::{Draft, any_heading, any_tile, span};
use super::masons::{Agent, Habits, marks};
use super::room_size;
use crate::basics::text::counted;
use crate::blocks::lattice::Lattice;
use crate::content::Theme;
use crate::trace::Trace;
use crate::{Grid, Point, Rect, Stream};

/// The diggers stop when they have been in this share of the cells, and half of the rooms' share more.
const TUNNEL_SHARE: f64 = 0.46;
const STEPS_FOR_EACH_CELL: usize = 20;
const LEAST_CELLS_FOR_A_DIGGER: usize = 4;

pub(super) fn dig(draft: &mut Draft, lattice: Lattice, habits: Habits, room_share: f64, trace: &mut Trace) {
    let mut random = draft.streams.stage("agents");
    let mut mine = Mine::new(lattice);
    let mut agents = Vec::new();
    for _ in 0..habits.agents.min(lattice.count() / LEAST_CELLS_FOR_A_DIGGER) {
        let cell = mine.remote_cell(&mut random);
        mine.open(draft, Rect::around(cell, 0));
        agents.push(Agent { trail: vec![cell], heading: any_heading(&mut random) });
    }
    let wanted = (lattice.count() as f64 * (TUNNEL_SHARE + room_share / 2.0)) as usize;
    // For each digger, how far it has dug since its last room.
    let mut since_room = vec![0.0; agents.len()];
    for _ in 0..STEPS_FOR_EACH_CELL * lattice.count() / agents.len() {
        let before = mine.dug;
        for (agent, steps) in agents.iter_mut().zip(&mut since_room) {
            let Some(cell) = mine.advance(draft, agent, habits, &mut random) else { continue };
            *steps += 1.0;
            // A chance that grows by k each step brings a room about every 1/√k steps. So with the share
            // squared, twice the share gives rooms twice as often.
            let room_chance = *steps * room_share * room_share / 2.0;
            if random.chance(room_chance) && mine.try_room(draft, cell, &mut random) {
                *steps = 0.0;
            }
        }
        if mine.dug > before {
            trace.step("Agents", || {
                let diggers = counted(agents.len(), "digger");
                let done = (100 * mine.dug / wanted).min(100);
                let caption = format!("One more step by {diggers}: {done}% of the digging is done.");
                draft.step(caption).with(marks(&agents, |cell| lattice.cell(cell).centre()))
            });
        }
        if mine.dug >= wanted {
            break;
        }
    }
    draft.join_up("Two diggers never met, so the thinnest rock between their tunnels is broken.", trace);
}

#[derive(Clone, Copy, PartialEq)]
enum Cell {
    Rock,
    Tunnel,
    Room,
}

struct Mine {
    lattice: Lattice,
    cells: Grid<Cell>,
    dug: usize,
}

impl Mine {
    fn new(lattice: Lattice) -> Self {
        Self { lattice, cells: Grid::new(lattice.cells.width, lattice.cells.height, Cell::Rock), dug: 0 }
    }

    fn rock_round(&self, cell: Point, reach: i32) -> u32 {
        Rect::around(cell, reach).points().filter(|near| self.cells.get(*near) == Some(Cell::Rock)).count()
            as u32
    }

    /// Of a few random cells, the one with the most rock round it.
    fn remote_cell(&self, random: &mut Stream) -> Point {
        const CANDIDATES: usize = 6;
        const REACH: i32 = 4;
        let cells = (0..CANDIDATES).map(|_| any_tile(self.lattice.cells, random));
        cells.max_by_key(|cell| self.rock_round(*cell, REACH)).unwrap_or_default()
    }

    fn open(&mut self, draft: &mut Draft, cells: Rect) {
        draft.carve(self.lattice.block(cells));
        for cell in cells.points() {
            if self.cells[cell] == Cell::Rock {
                self.cells[cell] = Cell::Tunnel;
                self.dug += 1;
            }
        }
    }

    /// Moves `agent`, and returns its new cell if that was rock.
    fn advance(
        &mut self,
        draft: &mut Draft,
        agent: &mut Agent,
        habits: Habits,
        random: &mut Stream,
    ) -> Option<Point> {
        /// A blocked digger goes back to the one of this many earlier cells that has most rock round it.
        const FORKS_TRIED: usize = 4;
        const REACH: i32 = 2;
        let here = *agent.trail.last()?;
        if random.chance(habits.turn_chance) || !self.lattice.cells.contains(here + agent.heading) {
            agent.heading = self.turn(here, random)?;
        }
        let next = here + agent.heading;
        let is_rock = self.cells[next] == Cell::Rock;
        let between = span(self.lattice.cell(here).centre(), self.lattice.cell(next).centre());
        if habits.backtrack && !is_rock && between.points().any(|tile| !draft.is_floor(tile)) {
            let earlier = (0..FORKS_TRIED).map(|_| agent.trail[random.index(agent.trail.len())]);
            let fork = earlier.max_by_key(|cell| self.rock_round(*cell, REACH))?;
            agent.trail.push(fork);
            agent.heading = self.turn(fork, random)?;
            return None;
        }
        self.open(draft, span(here, next));
        agent.trail.push(next);
        is_rock.then_some(next)
    }

    /// Diggers lean towards untouched rock, which spreads them over the map.
    fn turn(&self, cell: Point, random: &mut Stream) -> Option<Point> {
        let appeal = |side: &Point| {
            if !self.lattice.cells.contains(cell + *side) {
                return 0;
            }
            let rock_ahead = self.rock_round(cell + *side * 2, 1);
            // The cube makes the leaning strong, and the 1 leaves a way on where there is no rock.
            1 + rock_ahead.pow(3)
        };
        random.weighted(&Point::SIDES, appeal).copied()
    }

    fn try_room(&mut self, draft: &mut Draft, cell: Point, random: &mut Stream) -> bool {
        const MOST_TUNNEL_CELLS: usize = 3;
        let (width, height) = room_size(self.lattice, random);
        let room = Rect::new(cell.x - width / 2, cell.y - height / 2, width, height);
        let fits = room.overlap(self.lattice.cells) == room
            && room.shrunk(-1).points().all(|cell| self.cells.get(cell) != Some(Cell::Room))
            && room.points().filter(|cell| self.cells[*cell] == Cell::Tunnel).count() <= MOST_TUNNEL_CELLS;
        if fits {
            self.open(draft, room);
            self.cells.fill(room, Cell::Room);
            draft.add_room(self.lattice.block(room), Theme::Plain);
        }
        fits
    }
}
