//! Where chambers are wanted, and how one is built into the rock that was set aside for it.

use super::super::draft::{Draft, Site};
use crate::Point;
use crate::content::Theme;

/// The sites for one theme that the furnishing has left untouched.
pub(super) fn intact(draft: &Draft, theme: Theme) -> Vec<Site> {
    let mut sites: Vec<Site> = draft.plan.sites.iter().filter(|site| site.theme == theme).cloned().collect();
    sites.retain(|site| draft.is_rock(site.area) && draft.is_floor(site.porch));
    sites
}

/// Builds a chamber into its rock. No later stage puts anything in it.
pub(super) fn build(draft: &mut Draft, site: &Site) {
    draft.add_room(site.area.shrunk(1), site.theme);
    for tile in site.tiles.bounds().points() {
        draft.map.tiles[tile + Point::new(site.area.x, site.area.y)] = site.tiles[tile];
    }
    for entity in &site.things {
        draft.put(entity.at, entity.thing);
    }
    draft.keep_clear(site.area);
}

/// The middle of each room for which a grammar wrote `symbol`, once for each time that it did.
pub(super) fn wishes(draft: &Draft, symbol: char) -> Vec<Point> {
    let mut places = Vec::new();
    for (room, note) in draft.noted_rooms() {
        places.extend(note.contents.matches(symbol).map(|_| room.area.centre()));
    }
    places
}

/// A place to be near for each chamber: those that a grammar asks for, and `count` more anywhere.
pub(super) fn wanted(draft: &Draft, symbol: char, count: i32) -> Vec<Option<Point>> {
    const MOST_WISHES: usize = 12;
    wishes(draft, symbol).into_iter().take(MOST_WISHES).map(Some).chain((0..count).map(|_| None)).collect()
}
