//! What each region holds (Kulavuz 2020, section 4.6).

use crate::content::{Ground, Ink, Overlay, Properties, Property, QuestMap, Setting, Thing};
use crate::trace::Step;
use crate::{Point, Stream, Streams};

const PRESENT_OR_NOT: [Property; 5] = [
    Property::Recipients,
    Property::Travellers,
    Property::Strongholds,
    Property::Mechanisms,
    Property::Landmarks,
];

/// Fills both copies of the properties. A dungeon's are counted, and any other map's are invented.
pub(super) fn stock(map: &mut QuestMap, abundance: i32, streams: Streams) {
    let stocks = match &map.ground {
        Some(Ground::Map(tiles)) if matches!(tiles.setting, Setting::Dungeon(_)) => census(map),
        _ => {
            let mut stream = streams.stage("properties");
            woodedness(map)
                .into_iter()
                .map(|woods| invent(woods, f64::from(abundance) / 100.0, &mut stream))
                .collect()
        }
    };
    for (region, stock) in map.regions.iter_mut().zip(stocks) {
        region.properties = stock;
        region.unassigned = stock;
    }
}

fn position_at(map: &QuestMap, cell: Point) -> Option<usize> {
    map.position(map.chunks.as_ref()?.owner(cell)?)
}

/// What really stands in each region. All but the first that the player sees are there to be explored.
fn census(map: &QuestMap) -> Vec<Properties> {
    let mut unexplored = Properties::default();
    unexplored[Property::Landmarks] = 1;
    let mut stocks = vec![unexplored; map.regions.len()];
    let Some(Ground::Map(tiles)) = &map.ground else { return stocks };
    for entity in &tiles.entities {
        let Some(stock) = position_at(map, entity.at).map(|position| &mut stocks[position]) else { continue };
        let property = match entity.thing {
            Thing::Enemy(_) => Property::Enemies,
            Thing::Treasure { .. } => Property::Resources,
            Thing::Door => Property::Mechanisms,
            Thing::Start | Thing::Goal { .. } => {
                // Nobody is sent to look at the stairs, since a step too far would end the level.
                stock[Property::Landmarks] = 0;
                continue;
            }
            _ => continue,
        };
        stock[property] = stock[property].saturating_add(1);
    }
    stocks
}

/// For each region, from 0 to 1, if the map has trees.
fn woodedness(map: &QuestMap) -> Vec<Option<f64>> {
    let (Some(Ground::Island { trees, .. }), Some(chunks)) = (&map.ground, &map.chunks) else {
        return vec![None; map.regions.len()];
    };
    let mut counts = vec![0; map.regions.len()];
    trees.iter().filter_map(|tree| position_at(map, *tree)).for_each(|position| counts[position] += 1);
    let areas =
        map.regions.iter().map(|region| f64::from(region.chunks) * f64::from(chunks.size * chunks.size));
    /// A tree on one cell in so many is thick forest.
    const THICKEST: f64 = 12.0;
    areas.zip(counts).map(|(area, count)| Some((THICKEST * f64::from(count) / area).min(1.0))).collect()
}

fn invent(woods: Option<f64>, abundance: f64, stream: &mut Stream) -> Properties {
    let woods = woods.unwrap_or(stream.unit());
    let mut stock = Properties::default();
    stock[Property::Cover] = (9.0 * woods + stream.uniform(0.0, 2.0)) as u16;
    stock[Property::Light] = (9.0 * (1.0 - woods) + stream.uniform(0.0, 2.0)) as u16;
    stock[Property::Enemies] = (abundance * stream.uniform(0.0, 16.0)) as u16;
    stock[Property::Resources] = (abundance * (8.0 * woods + stream.uniform(0.0, 12.0))) as u16;
    for property in PRESENT_OR_NOT {
        stock[property] = stream.chance(0.7 * abundance).into();
    }
    stock
}

pub(super) fn picture(map: &QuestMap) -> Step {
    const MOST_LABELS: usize = 40;
    let label = |region: &crate::content::Region| {
        let [enemies, resources] =
            [Property::Enemies, Property::Resources].map(|property| region.properties[property]);
        Overlay::Label([region.x, region.y], format!("{enemies} · {resources}"), Ink::Guide)
    };
    Step::new(
        "Each region gets two copies of its properties; the labels show enemies · resources.",
        map.clone(),
    )
    .with(map.regions.iter().take(MOST_LABELS).map(label))
}
