//! The graph in a world, for Graphviz.

use std::collections::BTreeMap;

use crate::content::{Content, Names, QuestMap, Setting, Zoning};
use crate::{Document, Error};

/// What stands between two parts of a long string.
pub(super) const JOINT: &str = "\" +\n  \"";

/// Whether [`dot`] has anything to write for `content`.
pub fn has_graph(content: &Content) -> bool {
    match content {
        Content::TileMap(map) => matches!(map.setting, Setting::Dungeon(_) | Setting::Zones(_)),
        other => matches!(other, Content::Quests(_) | Content::Names(_)),
    }
}

/// The regions of some quests, the rooms of a dungeon, the zones of a strategy map or the chain of
/// some names, in the DOT language.
pub fn dot(document: &Document) -> Result<String, Error> {
    // Many releases of Graphviz take no string of more than 16 KB. A link is ASCII.
    let link = document.recipe().link();
    let link = link.as_bytes().chunks(4000).map(String::from_utf8_lossy).collect::<Vec<_>>().join(JOINT);
    let (kind, body) = match (document.content(), document.content().tile_map().map(|map| &map.setting)) {
        (Content::Quests(map), _) => ("graph", regions(map)),
        (Content::Names(names), _) => ("digraph", chain(names)),
        (_, Some(Setting::Zones(zoning))) => ("graph", zones(zoning)),
        (Content::TileMap(map), Some(Setting::Dungeon(_))) => ("graph", regions(&QuestMap::of_rooms(map))),
        _ => return Err(Error::WrongFormat { format: "dot" }),
    };
    Ok(format!("{kind} seedscope {{\n  comment=\"{link}\";\n  overlap=false;\n{body}}}\n"))
}

/// Backslashes and entities mean something to Graphviz even between quotes.
fn quoted(text: &str) -> String {
    let plain = text.replace(char::is_control, " ");
    format!("\"{}\"", plain.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"))
}

fn regions(map: &QuestMap) -> String {
    const COLOURS: [&str; 6] = ["orange", "dodgerblue", "deeppink", "seagreen", "purple", "sienna"];
    let mut crossings: BTreeMap<[u32; 2], Vec<usize>> = BTreeMap::new();
    for (number, quest) in map.quests.iter().enumerate() {
        for pair in quest.path.windows(2) {
            crossings.entry([pair[0].min(pair[1]), pair[0].max(pair[1])]).or_default().push(number);
        }
    }
    let mut text = String::new();
    for region in &map.regions {
        text += &format!(
            "  {} [label={}, pos=\"{},{}\"];\n",
            region.id,
            quoted(&region.name),
            region.x,
            -region.y
        );
    }
    for [a, b] in &map.edges {
        let numbers = crossings.remove(&[*a.min(b), *a.max(b)]).unwrap_or_default();
        let style = numbers.first().map(|first| {
            let label: Vec<String> = numbers.iter().map(|number| (number + 1).to_string()).collect();
            format!(
                " [label=\"quest {}\", color={}, penwidth=3]",
                label.join(", "),
                COLOURS[first % COLOURS.len()]
            )
        });
        text += &format!("  {a} -- {b}{};\n", style.unwrap_or_default());
    }
    text
}

fn zones(zoning: &Zoning) -> String {
    let nodes = (0..zoning.zones.len()).map(|zone| format!("  {zone} [label=\"Zone {}\"];\n", zone + 1));
    nodes
        .chain(zoning.gates.iter().map(|gate| format!("  {} -- {};\n", gate.between[0], gate.between[1])))
        .collect()
}

/// An arrow leads from what the chain remembers to each letter that has followed it.
fn chain(names: &Names) -> String {
    let arrow = |step: &crate::content::Transition| {
        let letter = step.letter.map_or("(end)".to_owned(), |letter| format!("+{letter}"));
        format!("  {} -> {} [label={}];\n", quoted(&step.context), quoted(&letter), step.count)
    };
    names.transitions.iter().map(arrow).collect()
}
