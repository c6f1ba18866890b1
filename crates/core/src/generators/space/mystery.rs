//! The clues that lead to the aliens' home.
//!
//! Idea: work backwards from the answer. Five facts about the home star each cut the crowd by about
//! the same factor, until a handful are left. Three facts about its planets are then picked so that
//! together they fit no other star of that handful, and so that each of them is needed if it can be.
//!
//! Trade-off: the puzzle always has exactly one answer and takes as long among 100 stars as among
//! 100,000. But the facts are picked for what they rule out, and mean nothing in the story.

use super::orbits;
use crate::basics::text::counted;
use crate::blocks::order::Order;
use crate::content::exploration::Landform;
use crate::content::space::mystery::{Clue, History, Mystery, StarColour};
use crate::content::{Galaxy, Ink, Overlay, Planet};
use crate::trace::{Step, Trace};
use crate::{Stream, Streams};

const HANDFUL: usize = 6;
const MAP_CLUES: usize = 5;
/// How many handfuls are tried for one whose planets tell the home star apart.
const ATTEMPTS: u32 = 8;

pub(super) fn history(streams: Streams) -> History {
    History::ALL[streams.stage("history").index(History::ALL.len())]
}

pub(super) fn pose(galaxy: &Galaxy, streams: Streams, trace: &mut Trace) -> Mystery {
    let clues = choose_clues(galaxy, streams);
    // The clues are followed as a player will follow them. Those that the map applies leave the suspects.
    let mut left: Vec<u32> = (0..galaxy.stars.len() as u32).collect();
    let mut suspects = Vec::new();
    for (number, clue) in (1..).zip(&clues) {
        if clue.is_on_the_map() {
            left.retain(|star| clue.fits(galaxy, *star, &[]));
        } else {
            left.retain(|star| clue.fits(galaxy, *star, &planets_of(galaxy, *star, streams)));
        }
        trace.step("Clues", || show_clue(galaxy, number, clue, &left));
        if number == MAP_CLUES {
            suspects = left.clone();
        }
    }
    Mystery { history: history(streams), clues, suspects }
}

/// If no handful's planets tell the home apart, the last clue gives its name away.
fn choose_clues(galaxy: &Galaxy, streams: Streams) -> Vec<Clue> {
    let mut on_the_map = Vec::new();
    for attempt in 0..ATTEMPTS {
        let mut stream = streams.nested("mystery", attempt).stage("clues");
        let (clues, suspects) = narrow_down(galaxy, &mut stream);
        if let Some(about_planets) = tell_apart(galaxy, &suspects, streams, &mut stream) {
            return [&clues[..], &about_planets].concat();
        }
        on_the_map = clues;
    }
    on_the_map.push(Clue::Name { star: galaxy.home as u32 });
    on_the_map
}

fn planets_of(galaxy: &Galaxy, star: u32, streams: Streams) -> Vec<Planet> {
    orbits::usual_planets(&galaxy.stars[star as usize], star, streams)
}

/// The clues that the map can apply, and the stars that they leave.
fn narrow_down(galaxy: &Galaxy, stream: &mut Stream) -> (Vec<Clue>, Vec<u32>) {
    let home = &galaxy.stars[galaxy.home];
    let mut left: Vec<u32> = (0..galaxy.stars.len() as u32).collect();
    let mut clues = Vec::new();
    for turn in 0..MAP_CLUES {
        let fact = match turn {
            0 => home.arm.map(|arm| Clue::Arm { arm }),
            2 => Some(Clue::Colour { colour: StarColour::of(home) }),
            _ => None,
        };
        let is_useful = |clue: &Clue| {
            let count = left.iter().filter(|star| clue.fits(galaxy, **star, &[])).count();
            count >= 2 * HANDFUL && count < left.len()
        };
        // If each clue to come keeps this share, a handful is left after the last.
        let share = libm::pow(HANDFUL as f64 / left.len() as f64, 1.0 / (MAP_CLUES - turn) as f64);
        let wanted = ((left.len() as f64 * share).round() as usize).max(HANDFUL);
        let clue = fact.filter(is_useful).unwrap_or_else(|| ring(galaxy, &left, wanted, turn == 1, stream));
        left.retain(|star| clue.fits(galaxy, *star, &[]));
        clues.push(clue);
    }
    (clues, left)
}

/// A ring round a bright star that holds the home and about `wanted` of the stars that are `left`.
/// With `prefers_disc`, the bright star is a near one and the ring has no hole if it can do without.
fn ring(galaxy: &Galaxy, left: &[u32], wanted: usize, prefers_disc: bool, stream: &mut Stream) -> Clue {
    /// This many stars are sampled, and the heaviest of those near the home is the ring's centre.
    const LANDMARKS: usize = 40;
    let stars = &galaxy.stars;
    let pool: Vec<u32> = if prefers_disc { left.to_vec() } else { (0..stars.len() as u32).collect() };
    let mut landmarks: Vec<u32> = (0..LANDMARKS).map(|_| pool[stream.index(pool.len())]).collect();
    landmarks.retain(|star| *star as usize != galaxy.home);
    landmarks.order_by(|star| stars[*star as usize].distance_to(&stars[galaxy.home]) as i32);
    let near = landmarks.iter().skip(1).take(if prefers_disc { 5 } else { 14 });
    let from = near.max_by_key(|star| (stars[**star as usize].mass * 100.0) as u32).copied().unwrap_or(0);

    let distance = |star: usize| stars[star].distance_to(&stars[from as usize]);
    let mut distances: Vec<f64> = left.iter().map(|star| distance(*star as usize)).collect();
    distances.order_by(|distance| distance.to_bits() as i64);
    let rank = distances.partition_point(|other| *other < distance(galaxy.home));
    let wanted = wanted.min(distances.len());
    // The ring is a run of `wanted` stars in order of distance, with the home at a random place in it.
    let first = if prefers_disc && rank < wanted {
        0
    } else {
        rank.saturating_sub(stream.index(wanted)).min(distances.len() - wanted)
    };
    let least = if first == 0 { 0 } else { distances[first] as u32 };
    Clue::Distance { from, least, most: distances[first + wanted - 1].ceil() as u32 }
}

/// Three facts about the home's planets that fit no other suspect all at once.
fn tell_apart(galaxy: &Galaxy, suspects: &[u32], streams: Streams, stream: &mut Stream) -> Option<[Clue; 3]> {
    let others: Vec<(u32, Vec<Planet>)> = suspects
        .iter()
        .filter(|star| **star as usize != galaxy.home)
        .map(|star| (*star, planets_of(galaxy, *star, streams)))
        .collect();
    if others.len() > u64::BITS as usize {
        return None;
    }
    let mut facts = Vec::new();
    for clue in facts_about(&planets_of(galaxy, galaxy.home as u32, streams)) {
        let mut also_fits = 0;
        for (bit, (star, planets)) in others.iter().enumerate() {
            if clue.fits(galaxy, *star, planets) {
                also_fits |= 1 << bit;
            }
        }
        facts.push(Fact { clue, also_fits });
    }
    stream.shuffle(&mut facts);

    let mut best: Option<(u32, [Clue; 3])> = None;
    for (a, first) in facts.iter().enumerate() {
        for (b, second) in facts.iter().enumerate().filter(|(b, _)| *b != a) {
            for (_, third) in facts.iter().enumerate().filter(|(c, _)| *c != a && *c != b) {
                if first.also_fits & second.also_fits & third.also_fits != 0 {
                    continue;
                }
                let score = interest(first, second, third);
                if best.is_none_or(|(highest, _)| score > highest) {
                    best = Some((score, [first.clue, second.clue, third.clue]));
                }
            }
        }
    }
    best.map(|(_, clues)| clues)
}

/// Something true of the home's planets.
struct Fact {
    clue: Clue,
    /// A bit for each other suspect that it is true of too.
    also_fits: u64,
}

/// How good a puzzle three facts make, in this order. A fact is needed if the other two leave a suspect.
fn interest(first: &Fact, second: &Fact, third: &Fact) -> u32 {
    /// Worth most, or the hunt would be over before its last clue.
    const LAST_IS_NEEDED: u32 = 8;
    const OTHER_IS_NEEDED: u32 = 3;
    const KINDS_DIFFER: u32 = 1;

    let mut score = 0;
    for (one, other, worth) in
        [(first, second, LAST_IS_NEEDED), (first, third, OTHER_IS_NEEDED), (second, third, OTHER_IS_NEEDED)]
    {
        if one.also_fits & other.also_fits != 0 {
            score += worth;
        }
        if std::mem::discriminant(&one.clue) != std::mem::discriminant(&other.clue) {
            score += KINDS_DIFFER;
        }
    }
    score
}

fn facts_about(planets: &[Planet]) -> Vec<Clue> {
    let landforms: Vec<Landform> = planets.iter().filter_map(Planet::landform).collect();
    let mut facts = Vec::new();
    for landform in Landform::ALL {
        facts.push(if landforms.contains(&landform) {
            Clue::Has { landform }
        } else {
            Clue::Lacks { landform }
        });
    }
    if let [innermost, .., outermost] = landforms[..] {
        facts.push(Clue::Innermost { landform: innermost });
        facts.push(Clue::Outermost { landform: outermost });
        facts.push(Clue::Planets { least: landforms.len() as u8, most: orbits::MOST_PLANETS as u8 });
    }
    facts.push(Clue::Planets { least: 0, most: landforms.len() as u8 });
    facts
}

/// Rings the stars that are `left`, or an even sample of them.
fn show_clue(galaxy: &Galaxy, number: usize, clue: &Clue, left: &[u32]) -> Step {
    const MOST_RINGED: usize = 400;
    const CROWD: usize = 30;
    let radius = if left.len() > CROWD { 6.0 } else { 18.0 };
    let ring = |star: &u32| {
        let star = &galaxy.stars[*star as usize];
        Overlay::Circle([star.x as f32, star.y as f32], radius, Ink::Focus)
    };
    let caption =
        format!("Clue {number}: {} That leaves {}.", clue.describe(galaxy), counted(left.len(), "star"));
    Step::new(caption, galaxy.clone()).with(left.iter().step_by(1 + left.len() / MOST_RINGED).map(ring))
}
