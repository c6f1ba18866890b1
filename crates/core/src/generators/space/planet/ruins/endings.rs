//! What ended each ruin, and the marks that it left.

use super::designs::Outline;
use crate::content::exploration::Ending;
use crate::content::{Decoration, Tag, Thing, Tile};
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{oval, place_of, stroke};
use crate::{Point, Rect, Stream};

/// Most ruins met the doom of the galaxy's history, and the others an end of their own.
pub(super) fn choose(site: &Site, area: Rect, stream: &mut Stream) -> Ending {
    let is_drowned = site.sea_level.is_some_and(|level| area.bottom() - 3 > level);
    let local = if stream.chance(0.5) { Ending::Fire } else { Ending::Quake };
    match (stream.chance(0.6), is_drowned) {
        (_, true) => Ending::Flood,
        (true, false) => site.history.ending(),
        (false, false) => local,
    }
}

/// A ruin that `is_locked` keeps its walls whole.
pub(super) fn apply(
    site: &mut Site,
    ending: Ending,
    outline: &Outline,
    is_locked: bool,
    stream: &mut Stream,
) {
    let area = outline.area;
    let side = if stream.chance(0.5) { 1 } else { -1 };
    let on_roof =
        |right: i32| place_of(Point::new(area.centre().x + right, outline.roof(area.centre().x + right)));
    let is_air = |tile: Tile| matches!(tile, Tile::Sky | Tile::Cave);
    let mut growth = None;
    match ending {
        Ending::Frost => {
            for x in area.x - 1..=area.right() {
                let drip = if x < area.x || x == area.right() { 2 } else { 0 };
                let depth = stream.between(1, 2);
                site.paint(
                    Rect::new(x, outline.roof(x) - depth, 1, depth + drip).points(),
                    Tile::Ice,
                    is_air,
                );
            }
            growth = Some((Decoration::Icicle, 0.6));
        }
        Ending::Overgrowth => {
            for right in (-area.width / 2..area.width / 2).step_by(5) {
                let size = stream.uniform(1.0, 3.6);
                site.paint(oval(on_roof(right), [1.3 * size, size]), Tile::Leaves, is_air);
            }
            growth = Some((Decoration::Vine, 0.7));
        }
        Ending::Glass => {
            for _ in 0..4 {
                let right = stream.between(-area.width / 2, area.width / 2);
                let ([x, y], length) = (on_roof(right), stream.uniform(4.0, 8.0));
                let tip = [x + length * f64::from(right) / f64::from(area.width) * 1.6, y - length];
                site.paint(stroke([x, y + 1.0], tip, [1.9, 0.5]), Tile::Crystal, is_air);
            }
            growth = Some((Decoration::Crystal, 0.3));
        }
        Ending::Strike if !is_locked => breach(site, outline, oval(on_roof(side * area.width / 4), [4.0; 2])),
        Ending::Quake if !is_locked => {
            let [x, y] = on_roof(side * area.width / 2);
            breach(site, outline, oval([x, y - 2.0], [f64::from(area.width) * 0.36, 5.0]));
        }
        Ending::Fire if !is_locked => {
            for _ in 0..3 {
                let hole = on_roof(stream.between(-area.width / 3, area.width / 3));
                breach(site, outline, oval(hole, [1.8, 2.5]));
            }
        }
        Ending::Flood => growth = Some((Decoration::Coral, 0.25)),
        _ => {}
    }
    let Some((form, chance)) = growth else { return };
    for tile in area.points() {
        let support = tile + Point::new(0, if form.hangs() { -1 } else { 1 });
        let is_clear = tile.y < area.bottom() - 2 || (tile.x - area.centre().x).abs() > 6;
        if site.tiles[tile] == Tile::Interior
            && site.tiles[support] == Tile::AlienWall
            && is_clear
            && stream.chance(chance)
        {
            site.place(Thing::Decoration { form }, tile);
        }
    }
}

/// Takes away `tiles`, but none of the ground floor.
fn breach(site: &mut Site, outline: &Outline, tiles: impl Iterator<Item = Point>) {
    for tile in tiles.filter(|tile| outline.contains(*tile) && tile.y < outline.area.bottom() - 5) {
        if site.has(tile, Tag::Built) {
            site.tiles[tile] = site.air_at(tile);
        }
    }
}
