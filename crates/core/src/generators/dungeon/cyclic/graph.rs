//! The level as paths over a lattice. No two share a cell, so no corridors will cross.

use std::collections::BTreeSet;

use super::super::draft::{Draft, any_heading, percent};
use super::Settings;
use super::patterns::{Link, Path, Pattern};
use crate::blocks::lattice::Lattice;
use crate::content::{Ink, Overlay, Theme};
use crate::trace::Trace;
use crate::{Grid, Point, Stream, Streams};

/// How many times each room is offered a loop.
const PASSES: usize = 8;
/// How many cells the search for one loop may try.
const PATIENCE: u32 = 60;

pub(super) struct Graph {
    pub lattice: Lattice,
    /// The main path comes first, and a loop after the path that it hangs from.
    pub paths: Vec<Path>,
    pub themes: Grid<Theme>,
    /// The path that each cell belongs to.
    owners: Grid<Option<usize>>,
    /// A later loop must not lead round a door, nor lock a way that a loop already leads round.
    locked: BTreeSet<Link>,
    bypassed: BTreeSet<Link>,
}

impl Graph {
    /// On a small lattice, an unlucky main path leaves no space for loops. So a few are tried.
    pub fn grow(draft: &Draft, lattice: Lattice, settings: &Settings, trace: &mut Trace) -> Self {
        const CELLS_IN_ALL_ATTEMPTS: u32 = 200;
        const MOST_ATTEMPTS: u32 = 10;
        let attempts = (CELLS_IN_ALL_ATTEMPTS / lattice.count() as u32).clamp(1, MOST_ATTEMPTS);
        let filled = |streams: &Streams| {
            let graph = Self::attempt(
                draft,
                lattice,
                &Settings { coverage: 100, ..*settings },
                *streams,
                &mut Trace::idle(),
            );
            graph.owners.cells().iter().flatten().count()
        };
        let best = (0..attempts).map(|attempt| draft.streams.nested("attempt", attempt)).max_by_key(filled);
        Self::attempt(draft, lattice, settings, best.unwrap_or(draft.streams), trace)
    }

    fn attempt(
        draft: &Draft,
        lattice: Lattice,
        settings: &Settings,
        streams: Streams,
        trace: &mut Trace,
    ) -> Self {
        let owners = Grid::new(lattice.cells.width, lattice.cells.height, None);
        let themes = owners.map(|_| Theme::Plain);
        let mut graph = Self {
            lattice,
            paths: Vec::new(),
            themes,
            owners,
            locked: BTreeSet::new(),
            bypassed: BTreeSet::new(),
        };
        let cells = graph.main_path(percent(settings.winding), &mut streams.stage("main path"));
        let mut wanted = (lattice.count() - cells.len()) as i32 * settings.coverage / 100;
        graph.add(Path { onward: cells[1], cells, pattern: Pattern::Mixed, importance: 0 }, draft, trace);

        let mut random = streams.stage("loops");
        for _ in 0..PASSES {
            let mut parent = 0;
            while parent < graph.paths.len() && (parent == 0 || settings.nested) {
                // A loop's first cell belongs to the path that it hangs from.
                let first_fork = if parent == 0 { 0 } else { 1 };
                let mut forks: Vec<usize> = (first_fork..graph.paths[parent].cells.len() - 1).collect();
                random.shuffle(&mut forks);
                for fork in forks {
                    if wanted > 0
                        && let Some(path) = graph.try_loop(parent, fork, settings, &mut random)
                    {
                        wanted -= path.own_cells().len() as i32;
                        graph.add(path, draft, trace);
                    }
                }
                parent += 1;
            }
        }
        graph
    }

    fn is_free(&self, cell: Point) -> bool {
        self.owners.get(cell) == Some(None)
    }

    /// A direct way across the map, lengthened by pushing its links out sideways.
    fn main_path(&mut self, winding: f64, random: &mut Stream) -> Vec<Point> {
        /// On a wide map. Otherwise it starts in a corner.
        const CHANCE_TO_START_ON_A_SIDE: f64 = 0.8;
        /// The share of the other cells that the most winding path takes.
        const MOST_WINDING: f64 = 0.7;
        const TRIES_FOR_A_CELL: usize = 20;

        let right = self.lattice.cells.width - 1;
        let bottom = self.lattice.cells.height - 1;
        let starts_on_a_side = right >= bottom && random.chance(CHANCE_TO_START_ON_A_SIDE);
        let either_end = |last: i32, random: &mut Stream| [0, last][random.index(2)];
        let x = either_end(right, random);
        let y = if starts_on_a_side { random.between(0, bottom) } else { either_end(bottom, random) };
        let start = Point::new(x, y);
        // It ends opposite its start, through the middle of the map.
        let end = Point::new(right, bottom) - start;
        let way = end - start;
        let mut steps = vec![Point::new(way.x.signum(), 0); way.x.unsigned_abs() as usize];
        steps.extend(vec![Point::new(0, way.y.signum()); way.y.unsigned_abs() as usize]);
        random.shuffle(&mut steps);
        let mut cells = vec![start];
        for step in steps {
            cells.push(cells[cells.len() - 1] + step);
        }
        for cell in &cells {
            self.owners[*cell] = Some(0);
        }

        let other_cells = self.lattice.count() - cells.len();
        let length = cells.len() + (MOST_WINDING * winding * other_cells as f64) as usize;
        for _ in 0..TRIES_FOR_A_CELL * length {
            if cells.len() >= length {
                break;
            }
            let at = random.index(cells.len() - 1);
            let side = any_heading(random);
            let bulge = [cells[at] + side, cells[at + 1] + side];
            if bulge.iter().all(|cell| self.is_free(*cell)) {
                for cell in &bulge {
                    self.owners[*cell] = Some(0);
                }
                cells.splice(at + 1..at + 1, bulge);
            }
        }
        cells
    }

    /// A loop from cell number `fork` of path `parent`, if there is room for one.
    fn try_loop(
        &mut self,
        parent: usize,
        fork: usize,
        settings: &Settings,
        random: &mut Stream,
    ) -> Option<Path> {
        const CHANCE_OF_A_DETOUR_FIRST: f64 = 0.8;
        let pattern = match settings.pattern {
            Pattern::Mixed if self.paths.len() == 1 && random.chance(CHANCE_OF_A_DETOUR_FIRST) => {
                Pattern::KeyDetour
            }
            Pattern::Mixed => *random.pick(&Pattern::ALL)?,
            chosen => chosen,
        };
        // How many links of the parent the loop leads round.
        let skipped = match pattern {
            Pattern::KeyDetour => 0,
            Pattern::TwoRoutes => random.between(2, 3),
            Pattern::Vault | Pattern::Gauntlet => random.between(0, 2),
            _ => random.between(1, 3),
        };
        let on = &self.paths[parent];
        let short_way = on.cells.get(fork..=fork + skipped as usize)?;
        let links: Vec<Link> = short_way.windows(2).map(|pair| [pair[0], pair[1]]).collect();
        let first = [on.cells[fork], on.cells[fork + 1]];
        let is_spoken_for = self.bypassed.contains(&first) || self.locked.contains(&first);
        if links.iter().any(|link| self.locked.contains(link))
            || (pattern.locks_the_short_way() && is_spoken_for)
        {
            return None;
        }
        // The long way must be the longer one.
        let least = random.between(2, settings.loop_length - 1).max(skipped);
        let mut cells = vec![first[0]];
        let rooms = least..=settings.loop_length;
        let mut patience = PATIENCE;
        self.wander(&mut cells, *short_way.last()?, &rooms, &mut patience, random)?;

        if pattern == Pattern::TwoRoutes {
            self.themes[first[1]] = Theme::Lair;
        }
        self.bypassed.extend(links);
        Some(Path { cells, pattern, onward: first[1], importance: on.importance + 1 })
    }

    /// Extends `cells` through free cells to `home`, depth first.
    fn wander(
        &self,
        cells: &mut Vec<Point>,
        home: Point,
        rooms: &std::ops::RangeInclusive<i32>,
        patience: &mut u32,
        random: &mut Stream,
    ) -> Option<()> {
        let here = *cells.last()?;
        let so_far = cells.len() as i32 - 1;
        if rooms.contains(&so_far) && here.steps_to(home) == 1 {
            cells.push(home);
            return Some(());
        }
        let mut sides = here.sides();
        random.shuffle(&mut sides);
        for next in sides {
            if self.is_free(next) && !cells.contains(&next) && so_far + next.steps_to(home) <= *rooms.end() {
                *patience = patience.checked_sub(1)?;
                cells.push(next);
                if self.wander(cells, home, rooms, patience, random).is_some() {
                    return Some(());
                }
                cells.pop();
            }
        }
        None
    }

    fn add(&mut self, path: Path, draft: &Draft, trace: &mut Trace) {
        for (number, cell) in path.own_cells().iter().enumerate() {
            self.owners[*cell] = Some(self.paths.len());
            self.themes[*cell] = path.pattern.theme(number, path.own_cells().len());
        }
        self.locked.extend(path.locks());
        let plot = path.pattern.plot();
        self.paths.push(path);
        trace.step("Paths", || draft.step(plot).with(self.picture(self.paths.len() - 1)));
    }

    /// Nodes and links, with path number `focus` picked out and named.
    pub fn picture(&self, focus: usize) -> Vec<Overlay> {
        let centre = |cell: &Point| self.lattice.cell(*cell).centre();
        let mut marks = Vec::new();
        for (number, path) in self.paths.iter().enumerate() {
            let ink = if number == focus { Ink::Focus } else { Ink::Group(path.importance) };
            marks.push(Overlay::through(path.cells.iter().map(centre), ink));
            marks.extend(
                path.own_cells().iter().map(|cell| Overlay::Circle(Overlay::centre(centre(cell)), 1.0, ink)),
            );
        }
        let path = &self.paths[focus];
        let name = if focus == 0 { "Main path" } else { path.pattern.label() };
        marks.push(Overlay::Label(
            Overlay::centre(centre(&path.cells[path.cells.len() / 2])),
            name.into(),
            Ink::Focus,
        ));
        marks
    }
}
