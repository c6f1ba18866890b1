//! A planet's animals.
//!
//! Idea: look at what room there is, in the air, on the ground and in the water, and give each
//! species a body for one of those. Gravity then sets its size and its gait, darkness makes it
//! glow, and the planet's danger decides how many hunt.
//!
//! Trade-off: every animal suits its home, but none eats another.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use crate::basics::text::capitalised;
use crate::blocks::markov::{Chain, words_of};
use crate::content::exploration::{Body, Gravity, Habit, Lifeform, Trait};
use crate::content::{Ink, Overlay, Thing, Tile, rounded};
use crate::generators::space::lab::NAME_ORDER;
use crate::generators::space::site::Site;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Point, Rect, Stream};

params! {
    pub(crate) struct Settings {
        "Life" at ["Animals"] {
            species: i32 = Param::integer("Species", 0, 8, 4).only_with("sites", "").help("How many kinds of animal there are."),
        }
    }
}

pub(crate) const NAMES: &str = include_str!("../../../../../assets/animal-names.txt");
pub(crate) const NAME_LENGTHS: RangeInclusive<usize> = 5..=10;

/// No hunter begins this near to where the Rover lands.
const SAFE_LANDING: i32 = 45;
/// The tiles of a map of ordinary size.
const USUAL_AREA: i32 = 28_000;
const MOST_GROUPS: i32 = 40;

/// What follows from a way of life, before luck and gravity.
struct Build {
    /// On a map of the usual area.
    groups: i32,
    group_size: usize,
    /// In tiles.
    length: f64,
    /// In tiles a second.
    speed: f64,
}

fn build_of(habit: Habit, danger: i32) -> Build {
    match habit {
        Habit::Flocks => Build { groups: 4, group_size: 6, length: 0.9, speed: 4.5 },
        Habit::Flees => Build { groups: 8, group_size: 1, length: 1.4, speed: 6.0 },
        Habit::Grazes => Build { groups: 8, group_size: 1, length: 2.3, speed: 1.6 },
        Habit::Hunts => Build { groups: 4 * danger - 1, group_size: 1, length: 1.9, speed: 5.0 },
    }
}

pub(crate) fn populate(site: &mut Site, settings: &Settings, trace: &mut Trace) {
    let danger = site.planet.nature.as_ref().map_or(1, |nature| i32::from(nature.danger));
    let mut habits = [Habit::Flocks, Habit::Flees, Habit::Grazes];
    site.streams.stage("habits").shuffle(&mut habits[1..]);
    for number in 0..settings.species {
        let mut stream = site.streams.nested("species", number as u32).stage("body");
        // The fourth species hunts, and on the most dangerous planets the third as well.
        let hunts = number == 3 || (number == 2 && danger == 3);
        let habit = if hunts { Habit::Hunts } else { habits[number as usize % habits.len()] };
        let build = build_of(habit, danger);
        let lifeform = invent(site, habit, &build, &mut stream);
        let homes = release(site, number as u32, &lifeform, &build, &mut stream);
        site.geography.species.push(lifeform.clone());
        trace.step("Animals", || {
            Step::new(format!("The {}. {}", lifeform.name, lifeform.describe()), site.picture())
                .with(homes.iter().map(|home| Overlay::Circle(Overlay::centre(*home), 4.0, Ink::Focus)))
        });
    }
}

fn invent(site: &Site, habit: Habit, build: &Build, stream: &mut Stream) -> Lifeform {
    let planet = &site.planet;
    let has_sea = site.sea_level.is_some();
    let has_floors = site.geography.gravity == Gravity::Down && !has_sea;
    let is_light = planet.gravity < 0.9;
    let may_walk = has_floors && habit != Habit::Flocks;
    // Weak gravity favours hopping and floating over walking.
    let odds = |body: &Body| match body {
        Body::Swimmer if has_sea => 12,
        Body::Walker if may_walk && is_light => 3,
        Body::Walker if may_walk => 6,
        Body::Hopper if may_walk && is_light => 5,
        Body::Hopper if may_walk => 2,
        Body::Flier => 3,
        Body::Floater if is_light => 3,
        Body::Floater => 1,
        _ => 0,
    };
    let bodies = [Body::Walker, Body::Hopper, Body::Flier, Body::Floater, Body::Swimmer];
    let body = stream.weighted(&bodies, odds).copied().unwrap_or(Body::Flier);
    // Heavy planets have smaller animals, on more legs.
    let stunting = 1.15 - 0.15 * planet.gravity;
    let extra_limbs = if is_light { 0 } else { 1 };
    let pace = if body == Body::Floater { 0.7 } else { 1.0 };
    let is_dark = planet.has_trait(Trait::Darkness) || body == Body::Swimmer;
    Lifeform {
        name: coin_name(stream),
        body,
        habit,
        glows: stream.chance(if is_dark { 0.75 } else { 0.25 }),
        length: rounded(build.length * stream.uniform(0.9, 1.2) * stunting, 1),
        speed: rounded(build.speed * stream.uniform(0.85, 1.15) * pace, 1),
        // Hunters wear red, as well as spines and fangs.
        hue: f64::from(if habit == Habit::Hunts {
            stream.between(340, 375) % 360
        } else {
            stream.between(40, 310)
        }),
        limbs: stream.between(1, 3) as u8 + extra_limbs,
        seed: stream.bits() as u32,
    }
}

fn coin_name(stream: &mut Stream) -> String {
    const ATTEMPTS: usize = 200;
    static CHAIN: LazyLock<Chain> = LazyLock::new(|| Chain::learn(words_of(NAMES), NAME_ORDER));
    let name = (0..ATTEMPTS).find_map(|_| CHAIN.attempt(NAME_LENGTHS, stream));
    capitalised(name.as_deref().unwrap_or("nameless"))
}

/// Returns where each group was put.
fn release(
    site: &mut Site,
    species: u32,
    lifeform: &Lifeform,
    build: &Build,
    stream: &mut Stream,
) -> Vec<Point> {
    const TRIES_A_GROUP: i32 = 40;
    let groups = (build.groups * site.width * site.height / USUAL_AREA).clamp(1, MOST_GROUPS);
    let spawn = site.entities().iter().find(|entity| entity.thing == Thing::Spawn).map(|spawn| spawn.at);
    let is_home = |site: &Site, tile: Point| match site.tiles.get(tile) {
        Some(Tile::Water) => lifeform.body == Body::Swimmer,
        Some(Tile::Sky | Tile::Cave) => lifeform.body != Body::Swimmer,
        _ => false,
    };
    let mut homes = Vec::new();
    for _ in 0..TRIES_A_GROUP * groups {
        let mut at = Point::new(stream.between(3, site.width - 4), stream.between(3, site.height - 4));
        if matches!(lifeform.body, Body::Walker | Body::Hopper) {
            at.y = site.floor_under(at.x, at.y) - 2;
        }
        let is_fair =
            lifeform.habit != Habit::Hunts || spawn.is_none_or(|spawn| spawn.steps_to(at) > SAFE_LANDING);
        if homes.len() < groups as usize
            && is_fair
            && Rect::around(at, 1).points().all(|tile| is_home(site, tile))
        {
            for tile in [at].into_iter().chain(Rect::around(at, 1).points()).take(build.group_size) {
                site.place(Thing::Creature { species }, tile);
            }
            homes.push(at);
        }
    }
    homes
}
