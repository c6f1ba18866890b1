//! Rooms with a purpose that shows: a shop, a shrine, a library, a lair and an armoury.

use std::ops::RangeInclusive;

use super::super::draft::{Draft, Feature};
use super::super::stage::Stage;
use super::chamber::Chamber;
use super::{encounters, sites};
use crate::blocks::order::Order;
use crate::content::{Goods, Ink, Overlay, Prop, Theme, Thing, Tile, Weapon};
use crate::level::stats;
use crate::trace::Trace;
use crate::{Error, Point, Rect, Stream};

/// The sizes of room that are handy.
const WIDTHS: RangeInclusive<i32> = 5..=9;
const HEIGHTS: RangeInclusive<i32> = 4..=8;
const CLEAR_OF_THE_ENDS: i32 = 2;
const WARES_IN_A_SHOP: usize = 3;
const TREASURES_IN_A_LAIR: usize = 3;
const ENEMIES_IN_A_LAIR: usize = 3;

/// The purposes of this level, and the place that each should be near.
fn wanted(draft: &Draft) -> Vec<(Theme, Option<Point>)> {
    let mut themes = Theme::PURPOSES;
    draft.streams.stage("purposes").shuffle(&mut themes);
    if draft.places.feature != Feature::Any {
        themes.order_by(|theme| theme.key() != draft.places.feature.key());
    }
    themes.into_iter().cycle().zip(sites::wanted(draft, '&', draft.places.special_rooms)).collect()
}

/// Rooms that are whole, of a handy size and clear of the ends and of other chambers.
fn suitable_rooms(draft: &Draft) -> Vec<(usize, Rect)> {
    let planned = draft.plan.ends.iter().flat_map(|ends| ends.tiles);
    let ends: Vec<Point> =
        planned.chain(draft.map.start().iter().flat_map(|start| [*start, draft.goal])).collect();
    let suits = |(_, area): &(usize, Rect)| {
        WIDTHS.contains(&area.width)
            && HEIGHTS.contains(&area.height)
            && !ends.iter().any(|end| area.shrunk(-CLEAR_OF_THE_ENDS).contains(*end))
            && !draft.is_reserved(area.centre())
            && area.shrunk(1).points().all(|tile| draft.map.tiles[tile] == Tile::Floor)
    };
    draft.rooms().iter().map(|room| room.area).enumerate().filter(suits).collect()
}

/// A layout with few suitable rooms gets chambers instead. Two rooms are spared for the ends.
pub(super) fn chambers(draft: &Draft) -> Vec<(Chamber, Option<Point>)> {
    const SPARED: usize = 2;
    const WIDTH: i32 = 5;
    const HEIGHT: i32 = 4;
    let wanted = wanted(draft);
    if wanted.is_empty() {
        return Vec::new();
    }
    let missing = (wanted.len() + SPARED).saturating_sub(suitable_rooms(draft).len());
    let chamber = |(theme, near)| (Chamber::plain(theme, WIDTH, HEIGHT), near);
    wanted.into_iter().take(missing).map(chamber).collect()
}

pub(super) struct GivePurposes;

impl Stage for GivePurposes {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        let wanted = wanted(draft);
        let mut rooms = if wanted.is_empty() { Vec::new() } else { suitable_rooms(draft) };
        for (number, (theme, near)) in (0..).zip(wanted) {
            let random = &mut draft.streams.nested("purpose", number).stage("room");
            let area = match sites::intact(draft, theme).first() {
                Some(site) => {
                    sites::build(draft, site);
                    site.area.shrunk(1)
                }
                None if rooms.is_empty() => continue,
                None => {
                    random.shuffle(&mut rooms);
                    rooms.order_by(|(_, area)| {
                        near.map_or_else(|| doorways(draft, *area), |near| area.centre().steps_to(near))
                    });
                    let (room, area) = rooms.remove(0);
                    draft.set_theme(room, theme);
                    area
                }
            };
            draft.measure();
            furnish(draft, area, theme, random);
            let outline = Overlay::Rect(area, Ink::Focus);
            trace.step("Special rooms", || draft.step(caption(theme)).with([outline]));
        }
        Ok(())
    }
}

/// A dead end makes the best shop.
fn doorways(draft: &Draft, room: Rect) -> i32 {
    room.shrunk(-1).points().filter(|tile| !room.contains(*tile) && draft.is_floor(*tile)).count() as i32
}

fn caption(theme: Theme) -> &'static str {
    match theme {
        Theme::Store => "A merchant lays out wares, for gold.",
        Theme::Shrine => "A shrine gets an altar, which heals once.",
        Theme::Library => "A library gets shelves and a tome, which gives experience.",
        Theme::Lair => "A lair gets bones, treasure and a pack of enemies.",
        _ => "An armoury gets racks and two fine weapons.",
    }
}

fn furnish(draft: &mut Draft, area: Rect, theme: Theme, random: &mut Stream) {
    let depth = draft.places.depth as u32;
    let (things, prop) = match theme {
        Theme::Store => {
            let mut goods = Goods::ALL;
            // The first, a pie, is always for sale.
            random.shuffle(&mut goods[1..]);
            (goods[..WARES_IN_A_SHOP].iter().map(|goods| stats::ware(*goods, depth)).collect(), Prop::Barrel)
        }
        Theme::Shrine => (vec![Thing::Altar], Prop::Candles),
        Theme::Library => (vec![Thing::Tome], Prop::Shelf),
        Theme::Lair => {
            (vec![Thing::Treasure { value: Thing::GREAT_TREASURE }; TREASURES_IN_A_LAIR], Prop::Bones)
        }
        _ => {
            let fine = |mut weapon: Weapon| {
                weapon.damage += 1;
                weapon.durability += weapon.durability / 2;
                Thing::Weapon(weapon)
            };
            (vec![fine(stats::weapon(random)), fine(stats::ranged_weapon(random))], Prop::Rack)
        }
    };
    draft.map.entities.retain(|entity| entity.thing.is_essential() || !area.contains(entity.at));
    let mut spots: Vec<Point> = area.points().filter(|tile| draft.is_floor(*tile)).collect();
    spots.retain(|tile| draft.map.entities.iter().all(|entity| entity.at != *tile));
    let mut put_near = |draft: &mut Draft, wanted: Point, thing| {
        spots.order_by(|tile| -tile.steps_to(wanted));
        if let Some(at) = spots.pop() {
            draft.put(at, thing);
        }
    };
    for (number, thing) in (0..).zip(&things) {
        // They stand in a row, two tiles apart, as many to the left of the middle as to the right.
        let leftmost = 1 - things.len() as i32;
        put_near(draft, area.centre() + Point::new(leftmost + 2 * number, 0), *thing);
    }
    if theme == Theme::Store {
        put_near(draft, area.centre() - Point::new(0, 1), Thing::Prop { form: Prop::Merchant });
    }
    let is_by_the_wall = |tile: &Point| draft.map.is_solid(*tile - Point::new(0, 1));
    let (walls, open): (Vec<Point>, Vec<Point>) = spots.into_iter().partition(is_by_the_wall);
    // Shelves line the whole wall, and other furniture takes every second tile.
    for at in walls.into_iter().filter(|at| theme == Theme::Library || (at.x + area.x) % 2 == 0) {
        draft.put(at, Thing::Prop { form: prop });
    }
    if theme == Theme::Lair {
        encounters::place_pack(draft, open, ENEMIES_IN_A_LAIR, random);
    }
    draft.keep_clear(area);
}
