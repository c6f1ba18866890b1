//! Puzzles: levers that extend a bridge, crates for plates or for holes, and runes in an order.
//!
//! Idea: a crate puzzle is made backwards. Begin with it solved and *pull* the crates about at random:
//! pushing them back the same way must then solve it.
//!
//! Trade-off: never unsolvable, but a random pull is often easy to undo, so the best of several is kept.

use super::super::draft::{Draft, Site, any_heading, any_tile, ring};
use super::super::stage::Stage;
use super::chamber::Chamber;
use super::sites;
use crate::blocks::search::Search;
use crate::content::{Act, Ink, Overlay, Theme, Thing, Tile};
use crate::level::zones::{Zones, places};
use crate::level::{self, puzzles, stats, wiring};
use crate::trace::Trace;
use crate::{Error, Point, Rect, Stream};

const WIDTH: i32 = 5;
/// The rows of the yard in front of a puzzle's barrier.
const YARD_ROWS: i32 = 4;
/// The ledge with the prize is row 1.
const FIRST_BARRIER_ROW: i32 = 2;
const UP: Point = Point::SIDES[0];

/// In the order in which a run meets them.
const KINDS: [fn(u8, i32, &mut Stream) -> Chamber; 4] = [bridge, plates, holes, runes];

pub(super) fn chambers(draft: &Draft) -> Vec<(Chamber, Option<Point>)> {
    let depth = draft.places.depth.max(1) as u32;
    let levels_before = depth - 1;
    let acts_before = stats::acts_before(depth);
    let act = acts_before.min(Act::ALL.len() as u32 - 1) as i32;
    // Each level begins with the next kind, but bosses' levels, one in each act, bring no new one.
    let first = (levels_before - acts_before) as usize;
    // The other kinds follow in a random order.
    let mut offsets: [usize; KINDS.len()] = std::array::from_fn(|offset| offset);
    draft.streams.stage("puzzles").shuffle(&mut offsets[1..]);
    let chamber = |(number, near): (usize, _)| {
        let design = KINDS[(first + offsets[number % KINDS.len()]) % KINDS.len()];
        let random = &mut draft.streams.nested("puzzle", number as u32).stage("design");
        (design(number as u8, act, random), near)
    };
    sites::wanted(draft, '?', draft.places.puzzles).into_iter().enumerate().map(chamber).collect()
}

/// A ledge with the prize, `barrier` rows of `tile`, and a yard of `rows` in front. Returns the yard too.
fn divided(tile: Tile, barrier: i32, rows: i32, random: &mut Stream) -> (Chamber, Rect) {
    let mut chamber = Chamber::new(Theme::Puzzle, WIDTH, 1 + barrier + rows, random.between(2, WIDTH - 1));
    chamber.tiles.fill(Rect::new(1, FIRST_BARRIER_ROW, WIDTH, barrier), tile);
    (chamber, Rect::new(1, FIRST_BARRIER_ROW + barrier, WIDTH, rows))
}

fn open_way(chamber: &mut Chamber, at: Point, thing: Thing) {
    chamber.tiles[at] = Tile::Floor;
    chamber.put(at, thing);
}

/// Its levers are hidden later, out in the level.
fn bridge(circuit: u8, _: i32, random: &mut Stream) -> Chamber {
    const CHASM_ROWS: i32 = 3;
    let (mut chamber, yard) = divided(Tile::Chasm, CHASM_ROWS, 1, random);
    // It sets out in one column, crosses over in the middle row and arrives in another.
    let from = random.between(1, WIDTH);
    let to = random.between(1, WIDTH);
    let bend = (from.min(to)..=from.max(to)).map(|x| Point::new(x, FIRST_BARRIER_ROW + 1));
    for at in bend.chain([Point::new(from, yard.y - 1), Point::new(to, FIRST_BARRIER_ROW)]) {
        open_way(&mut chamber, at, Thing::Bridge { circuit });
    }
    chamber
}

fn runes(circuit: u8, act: i32, random: &mut Stream) -> Chamber {
    const RUNES_IN_THE_FIRST_ACT: u8 = 3;
    let (mut chamber, yard) = divided(Tile::Wall, 1, YARD_ROWS, random);
    open_way(&mut chamber, Point::new(1 + WIDTH / 2, FIRST_BARRIER_ROW), Thing::Grate { circuit });
    /// From the yard's corner. No two touch, so that none has to be stepped on.
    const SPOTS: [Point; 5] =
        [Point::new(1, 0), Point::new(3, 0), Point::new(0, 2), Point::new(4, 2), Point::new(2, 2)];
    let mut spots = SPOTS.map(|spot| Point::new(yard.x, yard.y) + spot);
    let mut signs: Vec<u8> = (0..Thing::SIGNS).collect();
    random.shuffle(&mut spots);
    random.shuffle(&mut signs);
    let count = (RUNES_IN_THE_FIRST_ACT + act as u8).min(Thing::SIGNS);
    for (turn, (at, sign)) in (1..=count).zip(spots.into_iter().zip(signs)) {
        chamber.put(at, Thing::Rune { circuit, turn, sign });
    }
    chamber
}

fn plates(circuit: u8, act: i32, random: &mut Stream) -> Chamber {
    best_of_several(act, random, &|random| {
        let (mut chamber, yard) = divided(Tile::Wall, 1, YARD_ROWS, random);
        let grate = Point::new(random.between(2, WIDTH - 1), FIRST_BARRIER_ROW);
        open_way(&mut chamber, grate, Thing::Grate { circuit });
        let mut spots: Vec<Point> =
            yard.points().filter(|at| at.x != grate.x && at.x != chamber.entrance.x).collect();
        random.shuffle(&mut spots);
        let plates = [spots[0], spots[1]];
        let pillar = spots[2];
        chamber.tiles[pillar] = Tile::Wall;
        let mut puller = Puller { yard, crates: plates.to_vec(), at: chamber.entrance + UP, turns: 0 };
        // With both crates home, there must still be a way to the grate.
        puller.reach(&chamber).steps(grate - UP)?;
        for plate in plates {
            chamber.put(plate, Thing::Plate { circuit });
        }
        puller.pull_about(&chamber, random);
        puller.finish(chamber)
    })
}

fn holes(_: u8, act: i32, random: &mut Stream) -> Chamber {
    const HOLES: i32 = 2;
    best_of_several(act, random, &|random| {
        let (mut chamber, yard) = divided(Tile::Chasm, HOLES, YARD_ROWS, random);
        let brink = Point::new(random.between(2, WIDTH - 1), yard.y);
        for far in 1..=HOLES {
            open_way(&mut chamber, brink + UP * far, Thing::Hole);
        }
        let pillar = any_tile(yard, random);
        if pillar.x != brink.x && pillar.x != chamber.entrance.x {
            chamber.tiles[pillar] = Tile::Wall;
        }
        let mut puller = Puller { yard, crates: Vec::new(), at: brink, turns: 0 };
        for _ in 0..HOLES {
            // Backwards, a crate comes out of its hole on to the brink.
            let reach = puller.reach(&chamber);
            reach.steps(brink).and(reach.steps(brink - UP))?;
            puller.crates.push(brink);
            puller.at = brink - UP;
            puller.pull_about(&chamber, random);
        }
        puller.finish(chamber)
    })
}

/// The design whose pulls turn most often. Later acts choose among more.
fn best_of_several(
    act: i32,
    random: &mut Stream,
    design: &dyn Fn(&mut Stream) -> Option<(u32, Chamber)>,
) -> Chamber {
    const ATTEMPTS: usize = 200;
    const DESIGNS_FOR_AN_ACT: usize = 2;
    /// If none works, the prize lies in a bare room of this side.
    const BARE_SIDE: i32 = 3;
    let designs = (0..ATTEMPTS).filter_map(|_| design(random)).take(DESIGNS_FOR_AN_ACT * (act as usize + 1));
    match designs.max_by_key(|(turns, _)| *turns) {
        Some((_, chamber)) => chamber,
        None => Chamber::plain(Theme::Puzzle, BARE_SIDE, BARE_SIDE),
    }
}

/// Someone who plays a crate puzzle backwards.
struct Puller {
    yard: Rect,
    crates: Vec<Point>,
    at: Point,
    /// How often they have taken hold of a crate.
    turns: u32,
}

impl Puller {
    fn is_free(&self, chamber: &Chamber, tile: Point) -> bool {
        self.yard.contains(tile) && chamber.tiles[tile] == Tile::Floor && !self.crates.contains(&tile)
    }

    fn reach(&self, chamber: &Chamber) -> Search {
        Search::flood(chamber.tiles.bounds(), &[self.at], |tile| self.is_free(chamber, tile))
    }

    fn pull_about(&mut self, chamber: &Chamber, random: &mut Stream) {
        const TRIES: usize = 14;
        let mut reach = self.reach(chamber);
        for _ in 0..TRIES {
            let number = random.index(self.crates.len());
            let step = any_heading(random);
            let hold = self.crates[number] + step;
            if reach.steps(hold).is_some() && self.is_free(chamber, hold + step) {
                if hold != self.at {
                    self.turns += 1;
                }
                self.crates[number] = hold;
                self.at = hold + step;
                reach = self.reach(chamber);
            }
        }
    }

    /// The chamber with its crates, if the puller can leave it and no crate is home already.
    fn finish(self, mut chamber: Chamber) -> Option<(u32, Chamber)> {
        self.reach(&chamber).steps(chamber.entrance + UP)?;
        if chamber.things.iter().any(|other| self.crates.contains(&other.at)) {
            return None;
        }
        for at in self.crates {
            chamber.put(at, Thing::Crate);
        }
        Some((self.turns, chamber))
    }
}

pub(super) struct BuildPuzzles;

impl Stage for BuildPuzzles {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let mut random = draft.streams.stage("switches");
        let mut golden_key = places(&draft.map, Thing::GoalKey).pop();
        // Where a grammar has a K, the key stays there.
        if !sites::wishes(draft, 'K').is_empty() && draft.places.puzzles == 0 {
            golden_key = None;
        }
        for site in sites::intact(draft, Theme::Puzzle) {
            let before = draft.map.clone();
            sites::build(draft, &site);
            hide_switches(draft, &site, &mut random);
            if !wiring::follows_the_rule(&draft.map.entities) || !level::puzzles_are_sure(&draft.map) {
                draft.take_back(before);
                continue;
            }
            let prize = match golden_key.take() {
                Some(old) => {
                    draft.clear(old);
                    Thing::GoalKey
                }
                None => {
                    let prizes =
                        [Thing::Tome, Thing::Stick, Thing::Weapon(stats::ranged_weapon(&mut random))];
                    prizes[random.index(prizes.len())]
                }
            };
            draft.put(site.prize, prize);
            trace.step("Puzzles", || draft.step(caption(&site)).with(solution_marks(draft, &site)));
        }
        Ok(())
    }
}

/// A bridge's levers and the runes' tablet lie a short walk from the chamber, with no door between.
fn hide_switches(draft: &mut Draft, site: &Site, random: &mut Stream) {
    const WALK_TO_A_LEVER: u32 = 16;
    const WALK_TO_A_TABLET: u32 = 6;
    const LEVERS_APART: i32 = 5;
    /// How many times likelier an open tile is than a gap between two walls.
    const ODDS_IN_THE_OPEN: u32 = 5;

    let thing = match site.things.last().map(|last| last.thing) {
        Some(Thing::Bridge { circuit }) => Thing::Lever { circuit },
        Some(Thing::Rune { circuit, .. }) => Thing::Tablet { circuit },
        _ => return,
    };
    let is_lever = matches!(thing, Thing::Lever { .. });
    let count = if is_lever { random.between(1, 2) } else { 1 };
    let walk = if is_lever { WALK_TO_A_LEVER } else { WALK_TO_A_TABLET };
    let zones = Zones::of(&draft.map);
    let is_outside = |tile| zones.at(tile) == zones.at(site.porch) && !draft.is_reserved(tile);
    let mut search = Search::new(draft.bounds());
    search.run(&[site.porch], is_outside, |_, steps| steps >= walk);
    let mut spots = search.visited().to_vec();
    spots.retain(|tile| {
        draft.is_free(*tile)
            && tile.steps_to(draft.start) > 2
            && wiring::nearest_circuit(&draft.map.entities, *tile) == thing.circuit()
    });
    for _ in 0..count {
        // Squaring the steps sends most switches to the far end of the walk.
        let remoteness = |tile: &Point| {
            let odds = if draft.is_gap(*tile) { 1 } else { ODDS_IN_THE_OPEN };
            search.steps(*tile).unwrap_or(0).pow(2) * odds
        };
        let Some(&at) = random.weighted(&spots, remoteness) else { break };
        draft.put(at, thing);
        spots.retain(|other| other.steps_to(at) > LEVERS_APART);
    }
    if places(&draft.map, thing).is_empty() {
        draft.put(site.entrance, thing);
    }
}

fn caption(site: &Site) -> &'static str {
    match site.things.first().zip(site.things.last()).map(|(first, last)| (first.thing, last.thing)) {
        Some((Thing::Bridge { .. }, _)) => {
            "A chasm cuts off the prize. The levers for its bridge are hidden nearby."
        }
        Some((Thing::Hole, _)) => {
            "Crates are pulled out of the holes and about at random, so they can be pushed back."
        }
        Some((_, Thing::Crate)) => {
            "Crates are pulled off their plates and about at random, so they can be pushed back."
        }
        _ => "Runes open the grate if they are stepped on in order. A tablet nearby gives the order.",
    }
}

fn solution_marks(draft: &Draft, site: &Site) -> Vec<Overlay> {
    let mut marks = vec![Overlay::Rect(site.area, Ink::Guide)];
    let circuit = site.things.first().and_then(|first| first.thing.circuit());
    let parts = draft.map.entities.iter().filter(|part| circuit.is_some() && part.thing.circuit() == circuit);
    marks.extend(parts.filter(|part| !site.area.contains(part.at)).map(|part| ring(part.at)));
    for deed in puzzles::deeds(&draft.map) {
        match deed {
            puzzles::Deed::Spell(runes) if site.area.contains(runes[0]) => {
                marks.push(Overlay::through(runes, Ink::Focus))
            }
            puzzles::Deed::Shove(_, _, pushes) => {
                for push in pushes.iter().filter(|push| site.area.contains(push.from)) {
                    marks.push(Overlay::through([push.crate_before(), push.crate_after()], Ink::Focus));
                }
            }
            _ => {}
        }
    }
    marks
}
