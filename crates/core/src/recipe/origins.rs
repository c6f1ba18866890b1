//! Which step of a generator put each tile, thing and room of a map where it is.
//!
//! No generator says so. A [`Ledger`] is shown the picture of each step in turn, and notes what differs from the
//! picture before. Whatever is there in the end comes from the last step that changed it.

use std::collections::BTreeMap;
use std::mem::discriminant;

use crate::content::subject::{self, Board, Subject};
use crate::content::{Content, Entity};
use crate::{Point, Rect};

/// The most tiles that are compared, over all steps. Beyond that, only every second, third, … step is drawn.
const MOST_TILES_COMPARED: usize = 300_000_000;

/// The step that made a change.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Origin {
    /// Its stage.
    pub stage: String,
    /// Its number, from 0.
    pub step: usize,
    /// The same, unless steps were skipped before it. It may then be any from this one on.
    pub earliest_step: usize,
    /// What it says of itself.
    pub caption: String,
    /// Whether it has the first picture of the map, with whatever was there before any step.
    pub is_beginning: bool,
}

/// A place in the list of origins.
type Entry = u32;

/// The origin of all that one map has.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
pub struct Origins {
    list: Vec<Origin>,
    /// Row by row.
    tiles: Vec<Entry>,
    /// In the order of the map's entities, and of its rooms and ruins.
    things: Vec<Entry>,
    places: Vec<Entry>,
}

impl Origins {
    /// Whether `content` has a cell at `tile`, and so origins to ask for.
    pub fn can_tell_of(content: &Content, tile: Point) -> bool {
        Board::of(content).is_some_and(|board| board.bounds().contains(tile))
    }

    /// What is at `tile` of `content`, which these are the origins of, and the step that put it there.
    pub fn at(&self, content: &Content, tile: Point) -> Option<(Subject, &Origin)> {
        let board = Board::of(content)?;
        let ground = board.ground_at(tile)?;
        let dug = *self.tiles.get(index_of(tile, board.bounds()))?;
        let thing = board.map().and_then(|map| subject::thing_at(map, tile));
        let thing = thing.and_then(|(number, thing)| Some((thing, *self.things.get(number)?)));
        let places = board.map().map(subject::places).unwrap_or_default();
        let mut places = places.into_iter().zip(self.places.iter().copied());
        // A pit that was dug into a room afterwards is no part of that room's making.
        let place = places.rfind(|(place, built)| place.area.contains(tile) && *built >= dug);
        let (subject, entry) = thing.or(place).unwrap_or((ground, dug));
        Some((subject, self.list.get(entry as usize)?))
    }
}

fn index_of(tile: Point, bounds: Rect) -> usize {
    (tile.y * bounds.width + tile.x) as usize
}

/// Follows one run of a generator.
pub(crate) struct Ledger {
    origins: Origins,
    /// Every step whose number is a multiple of this is drawn, and so is each of `landmarks`.
    stride: usize,
    landmarks: Vec<usize>,
    /// The step whose picture is asked about.
    last_step: usize,
    /// The first step that has not been looked at.
    next_step: usize,
    /// Pictures of another size are diagrams on the way, and not this map.
    bounds: Rect,
    before: Option<Picture>,
}

/// What is compared of a map.
struct Picture {
    cells: Vec<u8>,
    things: Vec<Entity>,
    places: Vec<Rect>,
}

impl Picture {
    fn of(board: Board<'_>) -> Self {
        Self {
            cells: board.cells(),
            things: board.map().map(|map| map.entities.clone()).unwrap_or_default(),
            places: board.map().map(subject::areas_of_places).unwrap_or_default(),
        }
    }
}

impl Ledger {
    /// For a map with these `bounds`, as it is at `last_step`. `ends_of_stages` are never skipped, so the
    /// stage of an origin is always right.
    pub fn new(bounds: Rect, last_step: usize, ends_of_stages: Vec<usize>) -> Self {
        let tiles = (bounds.width * bounds.height) as usize;
        let most_steps = (MOST_TILES_COMPARED / tiles.max(1)).max(1);
        Self {
            origins: Origins::default(),
            stride: last_step / most_steps + 1,
            landmarks: ends_of_stages,
            last_step,
            next_step: 0,
            bounds,
            before: None,
        }
    }

    /// Whether it needs the picture of `step`.
    pub fn wants(&self, step: usize) -> bool {
        let is_due = step.is_multiple_of(self.stride) || self.landmarks.binary_search(&step).is_ok();
        step == self.last_step || (step < self.last_step && is_due)
    }

    /// Takes in `step`, which has left `content`.
    pub fn note(&mut self, step: usize, stage: &str, caption: String, content: &Content) {
        let earliest_step = std::mem::replace(&mut self.next_step, step + 1);
        let Some(board) = Board::of(content).filter(|board| board.bounds() == self.bounds) else { return };
        let entry = self.origins.list.len() as Entry;
        let is_beginning = self.before.is_none();
        if self.compare(Picture::of(board), entry) {
            self.origins.list.push(Origin {
                stage: stage.to_owned(),
                step,
                earliest_step,
                caption,
                is_beginning,
            });
        }
    }

    /// What `board` has beyond the last picture was reported by no step, and gets no origin.
    pub fn close(mut self, board: Board<'_>) -> Origins {
        self.compare(Picture::of(board), Entry::MAX);
        self.origins
    }

    /// Puts all that is new in `now` down to `entry`. Returns whether anything is.
    fn compare(&mut self, now: Picture, entry: Entry) -> bool {
        let Origins { tiles, things, places, .. } = &mut self.origins;
        let Some(before) = &self.before else {
            *tiles = vec![entry; now.cells.len()];
            *things = vec![entry; now.things.len()];
            *places = vec![entry; now.places.len()];
            self.before = Some(now);
            return true;
        };

        let has_new_tile = before.cells != now.cells;
        for ((old, new), origin) in before.cells.iter().zip(&now.cells).zip(tiles.iter_mut()) {
            if old != new {
                *origin = entry;
            }
        }
        if before.things != now.things {
            *things = carry_over(&before.things, things, &now.things, entry);
        }
        let earlier =
            |area: &Rect| before.places.iter().position(|old| old == area).map(|index| places[index]);
        // A room may be listed some steps after it was dug.
        let last_dug = |area: &Rect| {
            area.overlap(self.bounds).points().map(|tile| tiles[index_of(tile, self.bounds)]).max()
        };
        *places =
            now.places.iter().map(|area| earlier(area).or_else(|| last_dug(area)).unwrap_or(entry)).collect();
        self.before = Some(now);
        has_new_tile || things.contains(&entry) || places.contains(&entry)
    }
}

/// The origin of each of `things`. One that only changes, as a goal does that gets a lock, keeps its origin.
fn carry_over(before: &[Entity], origins: &[Entry], things: &[Entity], entry: Entry) -> Vec<Entry> {
    let mut on_tile: BTreeMap<Point, Vec<usize>> = BTreeMap::new();
    for (index, old) in before.iter().enumerate() {
        on_tile.entry(old.at).or_default().push(index);
    }
    let earlier = |thing: &Entity| {
        let is_same_kind =
            |index: &&usize| discriminant(&before[**index].thing) == discriminant(&thing.thing);
        on_tile.get(&thing.at)?.iter().find(is_same_kind).map(|index| origins[*index])
    };
    things.iter().map(|thing| earlier(thing).unwrap_or(entry)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Grid;
    use crate::content::{Setting, Tile, TileMap};

    #[test]
    fn a_run_too_long_to_compare_skips_steps_but_never_the_end_of_a_stage() {
        let bounds = Rect::new(0, 0, 1000, 1000);
        let mut ledger = Ledger::new(bounds, 3000, vec![1234]);
        let wanted: Vec<usize> = (0..4000).filter(|step| ledger.wants(*step)).collect();
        assert!(wanted.len() <= 302 && wanted.contains(&1234) && wanted.last() == Some(&3000));

        let mut map = TileMap::new(Grid::new(1000, 1000, Tile::Wall), Setting::Cave);
        ledger.note(wanted[0], "Dig", String::new(), &map.clone().into());
        map.tiles[Point::new(5, 5)] = Tile::Floor;
        let dug = Content::from(map);
        ledger.note(wanted[1], "Dig", String::new(), &dug);
        let origins = ledger.close(Board::of(&dug).unwrap());
        let (_, origin) = origins.at(&dug, Point::new(5, 5)).unwrap();
        assert_eq!((origin.earliest_step, origin.step), (1, 11));
    }
}
