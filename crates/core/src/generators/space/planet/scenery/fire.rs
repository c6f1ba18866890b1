//! Seams of fuel, and the vents that can light them.
//!
//! The fires of Broman et al. 2018 start from nothing, which the paper regrets (4.4.6). Here each
//! has a source that can be seen, and [`elements`](crate::elements) does the burning.

use crate::basics::text::counted;
use crate::content::{Ink, Overlay, PlanetType, Tag, Thing, Tile, rounded};
use crate::elements::vent_flame;
use crate::generators::space::idle;
use crate::generators::space::site::Site;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Point, Rect, Stream};

params! {
    pub(crate) struct Settings {
        "Fire and water" at ["Fire"] {
            fuel: Option<f64> = Param::decimal("Fuel", 0.0, 1.0, 0.0).auto().idle_when(idle::in_a_vault)
                .help("How many seams of coal run through the rock."),
            vents: Option<i32> = Param::integer("Vents", 0, 60, 0).auto().idle_when(idle::in_a_vault)
                .help("Cracks that spit fire now and then."),
        }
    }
}

/// With the most fuel, there is a seam for each this many tiles.
const TILES_A_SEAM: f64 = 900.0;
const MOST_VENTS: i32 = 60;
// In tiles.
const VENT_HEADROOM: i32 = 4;
const BETWEEN_VENTS: i32 = 6;
const CLEAR_OF_THE_LANDING: i32 = 8;

pub(crate) fn lay(site: &mut Site, settings: &Settings, trace: &mut Trace) {
    let area = site.width * site.height;
    // Coal is what old forests leave.
    let forests = 0.2 + 0.5 * site.planet.humidity;
    let natural = if site.has_landform() { 0.4 * forests } else { forests };
    let fuel = trace.chose("fuel", settings.fuel.unwrap_or(rounded(natural, 2)));
    let seams = (fuel * f64::from(area) / TILES_A_SEAM).ceil() as u32;
    for number in 0..seams {
        seam(site, &mut site.streams.nested("seam", number).stage("path"));
    }
    trace.step("Fire", || {
        Step::new(
            format!("Fuel is laid in {}, clear of the pools.", counted(seams as usize, "seam")),
            site.picture(),
        )
    });

    // One vent for each thousand tiles and each thousand degrees above -200 °C.
    let warmth = (site.planet.temperature + 200).max(30);
    let natural = (area / 1000 * warmth / 1000).clamp(1, MOST_VENTS);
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
    let left = stream.between(-10, site.width - 10);
    let length = stream.between(14, 40);
    let mut y = f64::from(site.height) * stream.uniform(0.33, 0.97);
    let mut slope = stream.uniform(-0.3, 0.3);
    for along in 0..length {
        let from_end = along.min(length - 1 - along);
        let thickness = (1 + from_end / 3).min(3);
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
            Tile::Sky => {
                site.planet.kind == PlanetType::Lava && (at.x - landing).abs() > CLEAR_OF_THE_LANDING
            }
            _ => false,
        };
        is_allowed
            && !site.kept.get(*at)
            && matches!(site.tiles.get(*at + Point::new(0, 1)), Some(Tile::Rock | Tile::Soil))
            && (1..=VENT_HEADROOM).all(|rows| site.is_open(*at - Point::new(0, rows)))
    };
    let floors: Vec<Point> = site.tiles.bounds().points().filter(is_fit).collect();
    let by_fuel = |at: &Point| vent_flame(*at).points().any(|tile| site.has(tile, Tag::Burnable));
    let outcrops: Vec<Point> = floors.iter().copied().filter(by_fuel).collect();

    let mut stream = site.streams.stage("vents");
    let mut vents: Vec<Point> = Vec::new();
    for attempt in 0..4 * count {
        // The later attempts take any floor, in case the outcrops are too close together.
        let wants_fuel = vents.len().is_multiple_of(2) && attempt < 2 * count && !outcrops.is_empty();
        let Some(&at) = stream.pick(if wants_fuel { &outcrops } else { &floors }) else { break };
        if vents.len() < count as usize
            && vents.iter().all(|vent| vent.steps_to(at) > BETWEEN_VENTS)
            && site.place(Thing::Vent, at)
        {
            vents.push(at);
        }
    }
    vents
}
