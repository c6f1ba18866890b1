//! Ruins that were something, and show what ended them.
//!
//! Idea: a [design](designs) is little more than a roof line. Walls follow that line, floors and
//! furniture fill it, and an [ending](endings) then damages the result. Each ruin wishes for a
//! place, and takes the plot near it that needs the least digging and propping up.
//!
//! Source: Broman et al. 2018 ask in 5.5.1 for a world that itself tells a story.
//!
//! Trade-off: a ruin's purpose can be read from afar, but there are only seven shapes to read.

pub(super) mod caches;
mod designs;
mod endings;
pub(super) mod finds;
mod plots;

use crate::content::exploration::{Ending, Furniture, Purpose, Ruin, Upgrade};
use crate::content::{Ink, Overlay, Thing, Tile};
use crate::generators::space::site::Site;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Point, Rect, Stream};
use designs::Design;
use plots::{Wish, find_plot};

params! {
    pub(super) struct Settings {
        "Ruins" at ["Ruins", "Relics"] {
            sites: Option<i32> = Param::integer("Sites", 1, 12, 1).auto().only_with("sites", "")
                .help("Ruins that hold a relic. Follows from the alien presence."),
        }
    }
}

/// A ruin that has been built, and the upgrade that its only way in asks for.
#[derive(Clone, Copy)]
pub(super) struct Built {
    pub ruin: Ruin,
    pub needs: Option<Upgrade>,
}

const DOOR: i32 = 3;
const STOREY: i32 = 6;

/// A ruin that is yet to be built.
struct Plan {
    purpose: Purpose,
    near: Point,
    needs: Option<Upgrade>,
}

pub(super) fn build(site: &mut Site, settings: &Settings, heart: Point, trace: &mut Trace) -> Vec<Built> {
    let presence = site.planet.alien_presence;
    let natural = if presence > 0.0 { 2 + (4.0 * presence) as i32 } else { 1 };
    let count = trace.chose("sites", settings.sites.unwrap_or(natural));
    let mut purposes = designs::PURPOSES;
    site.streams.stage("purposes").shuffle(&mut purposes);
    let mut plans = Vec::new();
    for (number, purpose) in (0..count as u32).zip(purposes.into_iter().cycle()) {
        plans.push(plan(site, number, purpose, heart));
    }
    if let Some(nature) = site.planet.nature.as_ref().filter(|nature| nature.has_vault) {
        let across = site.streams.stage("gatehouse").between(site.width / 4, site.width * 3 / 4);
        let near = Point::new(across, site.height * 8 / 10);
        // Its plot is taken early, since the planet's card promises it.
        plans.insert(1, Plan { purpose: Purpose::Gatehouse, near, needs: nature.vault_needs });
    }

    let mut built = Vec::new();
    for (number, plan) in (0..).zip(plans) {
        let mut stream = site.streams.nested("ruin", number).stage("plan");
        built.extend(build_one(site, plan, &mut stream, trace));
    }
    built
}

/// The first ruin stands at `heart`. The second is on the surface of the map's other half, and the
/// fourth anywhere on the surface. The rest are buried, and the fifth is locked.
fn plan(site: &Site, number: u32, purpose: Purpose, heart: Point) -> Plan {
    const LOCKS: [Upgrade; 3] = [Upgrade::Drill, Upgrade::Lamp, Upgrade::Torch];
    /// Brambles would not burn under a sea.
    const SEA_LOCKS: [Upgrade; 2] = [Upgrade::Drill, Upgrade::Lamp];

    let mut stream = site.streams.nested("ruin", number).stage("wish");
    let across = match number {
        1 if heart.x < site.width / 2 => stream.between(site.width * 6 / 10, site.width * 8 / 10),
        1 => stream.between(site.width * 2 / 10, site.width * 4 / 10),
        _ => stream.between(site.width / 8, site.width * 7 / 8),
    };
    let top = site.skyline[across as usize];
    let near = match number {
        0 => heart,
        1 | 3 => Point::new(across, top),
        _ => Point::new(across, stream.between(top, site.height)),
    };
    let locks: &[Upgrade] = if site.sea_level.is_some() { &SEA_LOCKS } else { &LOCKS };
    let needs = if number == 4 { stream.pick(locks).copied() } else { None };
    Plan { purpose, near, needs }
}

fn build_one(site: &mut Site, plan: Plan, stream: &mut Stream, trace: &mut Trace) -> Option<Built> {
    let Plan { purpose, near, needs } = plan;
    let design = designs::of(purpose);
    // It widens by two columns at a time, so that it keeps a middle one.
    let size = design.size + Point::new(2 * stream.between(0, 2), stream.between(0, 2));
    let wish = Wish { near, size, is_deep: needs == Some(Upgrade::PressureHull) };
    let area = find_plot(site, wish, stream)?;
    let outline = design.outline(area, stream.chance(0.5));
    plots::clear(site, &outline);
    raise(site, design, &outline);
    // Deep water is its own lock.
    let lock = needs.filter(|needs| *needs != Upgrade::PressureHull);
    match lock {
        Some(lock) => open_hatch(site, &outline, lock),
        None => open_doors(site, area),
    }
    let ruin = Ruin { purpose: design.purpose, ending: endings::choose(site, area, stream), area };
    furnish(site, design, ruin, stream);
    let name = design.purpose.label();
    trace.step("Ruins", || {
        let caption = format!("Walls follow the roof line of the {name}, and it is furnished.");
        Step::new(caption, site.picture()).with([Overlay::Rect(area.shrunk(-2), Ink::Focus)])
    });
    endings::apply(site, ruin.ending, &outline, lock.is_some(), stream);
    site.geography.ruins.push(ruin);
    site.report(trace, "Ruins", || format!("Then comes its end: it is left {}.", ruin.ending.label()));
    Some(Built { ruin, needs })
}

/// Walls are the tiles of the outline that touch the outside. Floors leave a well in the middle.
fn raise(site: &mut Site, design: &Design, outline: &designs::Outline) {
    let area = outline.area;
    for tile in area.points().filter(|tile| outline.contains(*tile)) {
        let is_wall = !Rect::around(tile, 1).points().all(|near| outline.contains(near));
        let is_floor = design.has_floors
            && (area.bottom() - 1 - tile.y) % STOREY == 0
            && (tile.x - area.centre().x).abs() > 2;
        site.tiles[tile] = if is_wall || is_floor { Tile::AlienWall } else { Tile::Interior };
    }
}

fn open_doors(site: &mut Site, area: Rect) {
    for (x, out) in [(area.x, -1), (area.right() - 1, 1)] {
        let door = Rect::new(x, area.bottom() - 1 - DOOR, 1, DOOR);
        site.tiles.fill(door, Tile::Interior);
        site.tiles.fill(Rect { x: x - out, ..door }, Tile::Interior);
    }
}

/// A locked ruin has one way in, through its roof, and that is stopped with what `lock` opens.
fn open_hatch(site: &mut Site, outline: &designs::Outline, lock: Upgrade) {
    let area = outline.area;
    let plug = match lock {
        Upgrade::Drill => Tile::Hardstone,
        Upgrade::Torch => Tile::Bramble,
        Upgrade::Lamp => Tile::Seal,
        _ => Tile::Interior,
    };
    let well = Rect::new(area.centre().x - 1, area.y, 3, area.height - 1);
    for tile in well.points() {
        if site.tiles[tile] == Tile::AlienWall {
            site.tiles[tile] = plug;
        }
    }
    let roof = outline.roof(area.centre().x);
    for tile in Rect::new(well.x - 1, roof - 4, 5, 4).points() {
        site.dig(tile);
    }
    for tile in Rect::new(well.x - 1, roof - 4, 5, 6).points() {
        site.kept.set(tile, true);
    }
    if lock == Upgrade::HeatShield {
        let basin = Rect::new(area.x, roof + 2, area.width, area.bottom() - roof - 2);
        site.paint(basin.points(), Tile::Lava, |tile| tile == Tile::Interior);
    }
}

/// The middle of the ground floor is left for the find, and the two sides of it for machines.
fn furnish(site: &mut Site, design: &Design, ruin: Ruin, stream: &mut Stream) {
    let Some([centrepiece, common]) = design.furniture else { return };
    let place = |site: &mut Site, form: Furniture, at: Point| {
        let has_room =
            Rect::new(at.x - 1, at.y - 1, 3, 2).points().all(|tile| site.tiles[tile] == Tile::Interior);
        if has_room && site.tiles[at + Point::new(0, 1)] == Tile::AlienWall {
            site.place(Thing::Furniture { form }, at);
        }
    };
    place(site, centrepiece, ruin.on_floor(design.centrepiece_at));
    let debris = match ruin.ending {
        Ending::Fire => Some(Furniture::Cinders),
        Ending::Strike | Ending::Quake => Some(Furniture::Rubble),
        _ => None,
    };
    for rise in (0..ruin.area.height - 3).step_by(STOREY as usize) {
        let nearest = if rise == 0 { 8 } else { 4 };
        for right in (nearest..ruin.area.width / 2 - 1).step_by(3).flat_map(|right| [right, -right]) {
            let form = debris.filter(|_| stream.chance(0.5)).unwrap_or(common);
            place(site, form, ruin.on_floor(right) - Point::new(0, rise));
        }
    }
}
