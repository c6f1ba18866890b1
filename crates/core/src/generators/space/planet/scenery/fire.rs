//! Seams of fuel, and the vents that can light them.
//!
//! The fires of Broman et al. 2018 start from nothing, which the paper regrets (4.4.6). Here each
//! has a source that can be seen, and [`elements`](crate::elements) does the burning.

use crate::basics::text::counted;
use crate::content::{Ink, Overlay, PlanetType, Tag, Thing, Tile, rounded};
use crate::elements::vent_flame;
use crate::generators::space::site::Site;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Point, Rect, Stream};

params! {
    pub(crate) struct Settings {
        "Fire and water" {
            fuel: Option<f64> = Param::decimal("Fuel", 0.0, 1.0, 0.0).auto().help("How many seams of coal run through the rock."),
            vents: Option<i32> = Param::integer("Vents", 0, 60, 0).auto().help("Cracks that spit fire now and then."),
        }
    }
}

pub(crate) fn lay(site: &mut Site, settings: &Settings, trace: &mut Trace) {
    let area = site.width * site.height;
    // Coal is what old forests leave.
    let natural = (0.2 + 0.5 * site.planet.humidity) * if site.has_landform() { 0.4 } else { 1.0 };
    let fuel = trace.chose("fuel", settings.fuel.unwrap_or(rounded(natural, 2)));
    let seams = (fuel * f64::from(area) / 900.0).ceil() as u32;
    for number in 0..seams {
        seam(site, &mut site.streams.nested("seam", number).stage("path"));
    }
    trace.step("Fire", || {
        Step::new(
            format!("Fuel is laid in {}, clear of the pools.", counted(seams as usize, "seam")),
            site.picture(),
        )
    });

    let natural = (area / 1000 * (site.planet.temperature + 200).max(30) / 1000).clamp(1, 60);
    let vents = open_vents(site, trace.chose("vents", settings.vents.unwrap_or(natural)));
    trace.step("Fire", || {
        let rings = vents.iter().map(|vent| Overlay::Circle(Overlay::centre(*vent), 3.0, Ink::Focus));
        let caption = format!(
            "The ground cracks into {}, every other one by fuel if it can.",
            counted(vents.len(), "vent")
        );
        Step::new(caption, site.picture()).with(rings)
    });
}

/// A wandering band that is thickest in the middle.
fn seam(site: &mut Site, stream: &mut Stream) {
    let (left, length) = (stream.between(-10, site.width - 10), stream.between(14, 40));
    let mut y = f64::from(site.height) * stream.uniform(0.33, 0.97);
    let mut slope = stream.uniform(-0.3, 0.3);
    for along in 0..length {
        let thickness = (1 + along.min(length - 1 - along) / 3).min(3);
        for tile in Rect::new(left + along, y as i32 - thickness / 2, 1, thickness).points() {
            let is_dry = || Rect::around(tile, 1).points().all(|near| !site.has(near, Tag::Liquid));
            if site.tiles.get(tile) == Some(Tile::Rock) && !site.kept.get(tile) && is_dry() {
                site.tiles[tile] = Tile::Fuel;
            }
        }
        slope = (slope + stream.uniform(-0.12, 0.12)).clamp(-0.6, 0.6);
        y += slope;
    }
}

fn open_vents(site: &mut Site, count: i32) -> Vec<Point> {
    let landing =
        site.entities().iter().find(|entity| entity.thing == Thing::Spawn).map_or(0, |spawn| spawn.at.x);
    let is_fit = |at: &Point| {
        let is_allowed = match site.tiles[*at] {
            Tile::Cave => true,
            Tile::Sky => site.planet.kind == PlanetType::Lava && (at.x - landing).abs() > 8,
            _ => false,
        };
        is_allowed
            && !site.kept.get(*at)
            && matches!(site.tiles.get(*at + Point::new(0, 1)), Some(Tile::Rock | Tile::Soil))
            && (1..5).all(|rows| site.is_open(*at - Point::new(0, rows)))
    };
    let floors: Vec<Point> = site.tiles.bounds().points().filter(is_fit).collect();
    let by_fuel = |at: &Point| vent_flame(*at).points().any(|tile| site.has(tile, Tag::Burnable));
    let outcrops: Vec<Point> = floors.iter().copied().filter(by_fuel).collect();

    let mut stream = site.streams.stage("vents");
    let mut vents: Vec<Point> = Vec::new();
    for attempt in 0..4 * count {
        let wants_fuel = vents.len().is_multiple_of(2) && attempt < 2 * count && !outcrops.is_empty();
        let Some(&at) = stream.pick(if wants_fuel { &outcrops } else { &floors }) else { break };
        if vents.len() < count as usize
            && vents.iter().all(|vent| vent.steps_to(at) > 6)
            && site.place(Thing::Vent, at)
        {
            vents.push(at);
        }
    }
    vents
}
