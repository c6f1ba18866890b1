//! The hall in which an act's boss guards the stairs.

use super::super::draft::{Draft, ring};
use super::super::stage::Stage;
use super::chamber::Chamber;
use super::sites;
use crate::content::bestiary::Trait;
use crate::content::{Act, Behaviour, Theme, Thing, Tile};
use crate::level::faults::threatens;
use crate::level::stats;
use crate::trace::Trace;
use crate::{Error, Point};

const WIDTH: i32 = 13;
const HEIGHT: i32 = 11;
/// How many tiles from each wall a pillar stands.
const NEAREST_PILLAR: i32 = 3;
const FARTHEST_PILLAR: i32 = 4;

/// Cut corners and four pillars, to charge into and to hide behind.
pub(super) fn chamber(draft: &Draft) -> Vec<(Chamber, Option<Point>)> {
    if !draft.places.has_boss() {
        return Vec::new();
    }
    let mut random = draft.streams.stage("arena");
    let mut hall = Chamber::plain(Theme::Arena, WIDTH, HEIGHT);
    let pillar = Point::new(
        random.between(NEAREST_PILLAR, FARTHEST_PILLAR),
        random.between(NEAREST_PILLAR, FARTHEST_PILLAR),
    );
    for Point { x, y } in [Point::new(1, 1), Point::new(2, 1), Point::new(1, 2), pillar] {
        // Each goes in all four corners, mirrored.
        for (x, y) in [(x, y), (WIDTH + 1 - x, y), (x, HEIGHT + 1 - y), (WIDTH + 1 - x, HEIGHT + 1 - y)] {
            hall.tiles[Point::new(x, y)] = Tile::Wall;
        }
    }
    hall.prize = Point::new(WIDTH / 2 - 1, 2);
    vec![(hall, None)]
}

/// The goal goes in the arena, so that is built before the doors are hung.
pub(super) fn open(draft: &mut Draft, trace: &mut Trace) {
    let Some(site) = sites::intact(draft, Theme::Arena).pop() else { return };
    sites::build(draft, &site);
    draft.plan.goal = Some(site.prize);
    draft.allow(site.entrance);
    draft.allow(site.prize);
    trace.step("Sites", || draft.step("The arena is hollowed out first, since the stairs go in it."));
    if draft.map.start().is_some() {
        draft.clear(draft.start);
        draft.clear(draft.goal);
        draft.place_ends(draft.start, draft.goal, "", trace);
    }
}

pub(super) struct PlaceBoss;

impl Stage for PlaceBoss {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let is_due =
            |kind: &Behaviour| kind.has(Trait::Boss) && Act::at(kind.profile().depth) == draft.places.act();
        let boss = Behaviour::ALL.iter().copied().find(is_due);
        let Some(boss) = boss.filter(|_| draft.places.has_boss() && draft.shared.enemies > 0) else {
            return Ok(());
        };
        // On a map too small for an arena, the boss stands by the stairs.
        let arena = draft.rooms().into_iter().find(|room| room.theme == Theme::Arena);
        let middle = arena.map_or(draft.goal, |arena| arena.area.centre());
        let mut floor = draft.from_start.visited().to_vec();
        floor.retain(|tile| {
            (arena.is_some() || draft.is_free(*tile)) && !threatens(*tile, draft.start, &draft.from_start)
        });
        if let Some(tile) = floor.into_iter().min_by_key(|tile| tile.steps_to(middle)) {
            let random = &mut draft.streams.stage("boss");
            let enemy = stats::enemy_at(draft.places.depth as u32, boss, draft.shared.difficulty, random);
            draft.put(tile, Thing::Enemy(enemy));
            trace.step("Encounters", || {
                let name = boss.profile().name;
                let caption = format!("{name} guards the stairs, which stay shut until the fight is won.");
                draft.step(caption).with([ring(tile)])
            });
        }
        Ok(())
    }
}
