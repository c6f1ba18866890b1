//! What the `graph` parameter can hold. Edges may also come in a table or from Graphviz.
//!
//! ```text
//! -2  0  0      Harbour, Old Mill      #g=dungeon.cyclic&seed=moria
//! -2  1 -1      Old Mill -> Ford
//! a grid        an edge list           a link
//! ```

use std::collections::{BTreeMap, BTreeSet};

use super::{MOST_REGIONS, edge_table, graphviz};
use crate::basics::error::excerpt;
use crate::basics::text::line::Line;
use crate::basics::text::{DAMAGED, table};
use crate::blocks::sets::DisjointSets;
use crate::content::{Chunks, QuestMap, Region};
use crate::{Error, Grid, Point, Recipe};

const LONGEST_NAME: usize = 60;
const HIGHEST_ID: i32 = 999_999_999;

/// What may stand between the two ends of an edge. Of two that begin alike, the longer comes first.
const JOINERS: [&str; 13] = ["<->", "-->", "->", "--", " - ", "↔", "→", "—", "–", ",", ";", "\t", "|"];
const HEADINGS: [&str; 6] = ["from", "to", "source", "target", "node1", "node2"];
const SPREADSHEET_ERRORS: [&str; 7] = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"];

pub(super) enum Pasted {
    Grid(Grid<i32>),
    /// Regions that have no places yet.
    Edges(QuestMap),
    Link(Recipe),
}

/// `None` if there is nothing but blank lines and comments.
pub(super) fn parse(text: &str, notices: &mut Vec<String>) -> Result<Option<Pasted>, Error> {
    let plain = |typed| match typed {
        '−' => '-',
        '\u{a0}' | '\u{202f}' => ' ',
        _ => typed,
    };
    let text: String = text.chars().map(plain).collect();
    if let Some(graph) = graphviz::read(&text).transpose()? {
        return graph_of(&graph.edges, &graph.labels, notices).map(|map| Some(Pasted::Edges(map)));
    }
    if ["#g=", "&g=", "?g=", ";g="].iter().any(|field| text.contains(field)) && !text.trim().contains('\n') {
        let link = Recipe::from_link(text.trim());
        let fault =
            |error: Error| Error::BadText { key: "graph", line: 1, column: 1, cause: error.to_string() };
        return Ok(Some(Pasted::Link(link.map_err(fault)?)));
    }
    refuse_spreadsheet_errors(&text)?;
    let lines: Vec<Line> =
        Line::all("graph", &text).filter(|line| cells(line.text).next().is_some()).collect();
    let Some(first) = lines.first() else { return Ok(None) };
    let rows = table::rows(&text);
    if let Some((rows, columns)) = edge_table::find(&rows, notices)? {
        let edges = edges_in_table(&text, rows, columns)?;
        return graph_of(&edges, &BTreeMap::new(), notices).map(|map| Some(Pasted::Edges(map)));
    }
    let is_row = |line: &Line| cells(line.text).all(|cell| whole(cell).is_some());
    let has_gap = |line: &Line| is_row(line) && cells(line.text).any(|cell| cell.starts_with('-'));
    let is_grid = (is_row(first) && cells(first.text).count() > 2) || lines.iter().any(has_gap);
    Ok(Some(if is_grid { Pasted::Grid(grid(&lines)?) } else { Pasted::Edges(edge_list(&lines, notices)?) }))
}

/// At the start of a line, one of these would pass for a comment and take its row with it.
fn refuse_spreadsheet_errors(text: &str) -> Result<(), Error> {
    for (number, text) in (1..).zip(text.lines()) {
        if let Some(cell) = cells(text).find(|cell| SPREADSHEET_ERRORS.contains(cell)) {
            let line = Line { key: "graph", number, text };
            return Err(line.fault(cell, format!("{cell} is a spreadsheet's error, not a region")));
        }
    }
    Ok(())
}

/// NumPy and spreadsheets may write -2 as `-2.0` or `-2.000e+00`.
fn whole(cell: &str) -> Option<i32> {
    cell.parse::<f64>().ok().filter(|number| number.fract() == 0.0).map(|number| number as i32)
}

fn cells(row: &str) -> impl Iterator<Item = &str> {
    row.split(|c: char| c.is_whitespace() || ",;|[]{}()\"".contains(c)).filter(|cell| !cell.is_empty())
}

fn grid(lines: &[Line]) -> Result<Grid<i32>, Error> {
    let width = cells(lines[0].text).count();
    let mut owners = Vec::new();
    for line in lines {
        let before = owners.len();
        if let Some(cell) =
            line.text.split(['\t', ',', ';', ' ']).find(|cell| width > 1 && is_in_brackets(cell))
        {
            return Err(line.fault(cell, "write a negative number with a minus sign, not in brackets"));
        }
        for cell in cells(line.text) {
            let owner = whole(cell).filter(|owner| (Chunks::UNUSABLE..=HIGHEST_ID).contains(owner));
            owners.push(owner.ok_or_else(|| {
                line.fault(
                    cell,
                    format!("“{}” is not -2 (unusable), -1 (unclaimed) or a region's number", excerpt(cell)),
                )
            })?);
        }
        if owners.len() - before != width {
            let place = cells(line.text).nth(width).unwrap_or(&line.text[line.text.trim_end().len()..]);
            return Err(line.fault(
                place,
                format!("this row has {} cells and the first has {width}", owners.len() - before),
            ));
        }
    }
    let grid =
        Grid::from_fn(width as i32, lines.len() as i32, |at| owners[at.y as usize * width + at.x as usize]);
    if width == 3 && owners.iter().all(|owner| *owner >= 0) && has_a_region_in_pieces(&grid) {
        let cause = "three numbers a line could be edges with weights or a grid; \
                     leave out the weights, or give the grid a fourth column of -2";
        return Err(lines[0].fault(cells(lines[0].text).last().unwrap_or_default(), cause));
    }
    Ok(grid)
}

fn is_in_brackets(cell: &str) -> bool {
    cell.strip_prefix('(').is_some_and(|rest| rest.ends_with(')'))
}

fn has_a_region_in_pieces(grid: &Grid<i32>) -> bool {
    let mut pieces = DisjointSets::new(grid.cells().len());
    let number = |at: Point| (at.y * grid.width() + at.x) as u32;
    let pairs = grid.bounds().points().flat_map(|at| at.sides().map(|side| (at, side)));
    let joins = pairs
        .filter(|(at, side)| grid.get(*side) == Some(grid[*at]) && pieces.join(number(*at), number(*side)));
    grid.cells().len() - joins.count() > BTreeSet::from_iter(grid.cells()).len()
}

type Edge<'a> = (Line<'a>, [String; 2]);

/// A row with one cell is read as a line of a plain list is.
fn edges_in_table<'a>(
    text: &'a str,
    rows: &[table::Row],
    columns: [usize; 2],
) -> Result<Vec<Edge<'a>>, Error> {
    let (lines, mut edges) = (Vec::from_iter(text.lines()), Vec::new());
    for row in rows {
        let line = Line {
            key: "graph",
            number: row.line,
            text: lines.get(row.line - 1).and_then(|text| text.split("# ").next()).unwrap_or_default(),
        };
        match columns.map(|column| row.cell(column).split("# ").next().unwrap_or_default().trim()) {
            _ if row.cells.len() == 1 && columns[0] == 0 && !line.text.starts_with('"') => {
                edges.extend(edges_on(line)?.into_iter().map(|pair| (line, pair.map(str::to_owned))));
            }
            ["", ""] => {}
            ["", alone] | [alone, ""] => edges.push((line, [alone; 2].map(str::to_owned))),
            pair => edges.push((line, pair.map(str::to_owned))),
        }
    }
    Ok(edges)
}

fn edge_list(lines: &[Line], notices: &mut Vec<String>) -> Result<QuestMap, Error> {
    let mut edges: Vec<Edge> = Vec::new();
    for line in lines {
        edges.extend(edges_on(*line)?.into_iter().map(|pair| (*line, pair.map(str::to_owned))));
    }
    let is_heading =
        |(_, pair): &&Edge| pair.iter().all(|name| HEADINGS.contains(&name.to_lowercase().as_str()));
    let edges = &edges[edges.iter().take_while(is_heading).count()..];
    let map = graph_of(edges, &BTreeMap::new(), notices)?;
    if map.regions.iter().any(|region| region.name.contains(' ')) {
        refuse_two_bare_words(lines)?;
    }
    let is_used_again = |name: &String| edges[1..].iter().any(|(_, pair)| pair.contains(name));
    if edges.len() > 2 && !edges[0].1.iter().any(|name| is_used_again(name) || number(name).is_some()) {
        notices.push(format!(
            "Line {} is joined to nothing else. If it is a title or a heading, take it out.",
            edges[0].0.number
        ));
    }
    Ok(map)
}

/// `labels` names regions that are known by their numbers.
fn graph_of(
    edges: &[Edge],
    labels: &BTreeMap<String, String>,
    notices: &mut Vec<String>,
) -> Result<QuestMap, Error> {
    let (mut order, mut spellings) = (BTreeMap::new(), BTreeMap::new());
    for (line, pair) in edges {
        for name in pair {
            let next = order.len() as u32;
            order.entry(name.as_str()).or_insert(next);
            let label = labels.get(name).unwrap_or(name);
            if order.len() > MOST_REGIONS {
                return Err(line.fault(name, format!("there are more than {MOST_REGIONS} regions")));
            } else if let Some(damage) =
                [name, label].iter().find_map(|text| text.matches(char::REPLACEMENT_CHARACTER).next())
            {
                return Err(line.fault(damage, DAMAGED));
            } else if name.chars().count() > LONGEST_NAME || name.contains(char::is_control) {
                return Err(line.fault(
                    name,
                    format!("a name has at most {LONGEST_NAME} characters and no control codes"),
                ));
            }
            spellings.entry(name.to_lowercase()).or_insert_with(BTreeSet::new).insert(name);
        }
    }
    if let Some([one, other]) = spellings
        .values()
        .find_map(|names| names.first().zip(names.last().filter(|_| names.len() > 1)))
        .map(<[_; 2]>::from)
    {
        notices.push(format!("“{one}” and “{other}” differ only in letter case, and are two regions."));
    }
    if edges.is_empty() {
        return Err(Error::BadText {
            key: "graph",
            line: 1,
            column: 1,
            cause: "there is a heading but no edge".to_owned(),
        });
    }
    let pairs: Vec<[&str; 2]> = edges.iter().map(|(_, [from, to])| [from.as_str(), to.as_str()]).collect();
    // Numbers stay the regions' ids. Names are numbered in the order in which they come.
    let is_numbered = order.keys().all(|name| number(name).is_some());
    let id = |name: &str| number(name).filter(|_| is_numbered).unwrap_or(order[name]);
    let names: BTreeMap<u32, &str> = order
        .keys()
        .map(|name| {
            (id(name), if is_numbered { labels.get(*name).map_or("", |label| label.trim()) } else { *name })
        })
        .collect();
    let region = |(id, name): (u32, &str)| Region {
        name: name.chars().filter(|c| !c.is_control()).take(LONGEST_NAME).collect(),
        ..Region::new(id, [0.0; 2], 0)
    };
    let edges: BTreeSet<[u32; 2]> = pairs
        .iter()
        .map(|pair| pair.map(id))
        .filter(|[a, b]| a != b)
        .map(|[a, b]| [a.min(b), a.max(b)])
        .collect();
    Ok(QuestMap {
        regions: names.into_iter().map(region).collect(),
        edges: edges.into_iter().collect(),
        ..QuestMap::default()
    })
}

/// Where names have spaces in them, `Old Mill` could be a region on its own or an edge.
fn refuse_two_bare_words(lines: &[Line]) -> Result<(), Error> {
    for line in lines {
        let text = line.text.trim().trim_end_matches([',', ';']);
        let is_bare = !text.contains('"') && JOINERS.iter().all(|joiner| !text.contains(joiner));
        if is_bare && text.split_once(' ').is_some_and(|pair| !is_numbers(&pair.into())) {
            return Err(
                line.fault(text, "put quotes round this if it is one name, or a comma in it if it is two")
            );
        }
    }
    Ok(())
}

fn number(name: &str) -> Option<u32> {
    name.parse().ok().filter(|id| *id <= HIGHEST_ID as u32)
}

/// A region that stands alone on its line is given as an edge to itself.
fn edges_on(line: Line<'_>) -> Result<Vec<[&str; 2]>, Error> {
    // The paper prints several edges on a line: 1-0, 0-2, 4-3.
    let dashed = |cell| str::split_once(cell, '-').map(<[&str; 2]>::from).filter(is_numbers);
    if let Some(edges) = cells(line.text).map(dashed).collect() {
        return Ok(edges);
    }
    let whole = line.text.trim_matches(|c: char| c.is_whitespace() || ",;".contains(c));
    // A spreadsheet may have put a whole line in one cell.
    let inner = whole.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let is_line = |inner: &&str| !inner.contains('"') && JOINERS.iter().any(|joiner| inner.contains(joiner));
    let mut parts = vec![inner.filter(is_line).unwrap_or(whole)];
    for joiner in JOINERS {
        parts = parts.into_iter().flat_map(|part| split_outside_quotes(part, joiner)).collect();
    }
    if parts.len() == 1 {
        parts = words(parts[0]);
    }
    let bare = parts
        .into_iter()
        .map(|part| part.trim_matches(|c: char| c.is_whitespace() || "[]{}()\"".contains(c)));
    match bare.filter(|part| !part.is_empty()).collect::<Vec<_>>()[..] {
        [] => Ok(Vec::new()),
        [alone] => Ok(vec![[alone; 2]]),
        [from, to] => Ok(vec![[from, to]]),
        [_, _, third, ..] => Err(line.fault(
            third,
            "an edge has two ends and no weight; put a comma between names that have spaces in them",
        )),
    }
}

fn split_outside_quotes<'a>(text: &'a str, joiner: &str) -> Vec<&'a str> {
    let (mut parts, mut start, mut quotes, mut seen) = (Vec::new(), 0, 0, 0);
    for (at, _) in text.match_indices(joiner) {
        (quotes, seen) = (quotes + text[seen..at].matches('"').count(), at);
        if quotes % 2 == 0 {
            parts.push(&text[start..at]);
            start = at + joiner.len();
        }
    }
    parts.push(&text[start..]);
    parts
}

fn is_numbers(pair: &[&str; 2]) -> bool {
    pair.iter().all(|end| number(end).is_some())
}

/// Splits at the spaces that are not between quotes.
fn words(text: &str) -> Vec<&str> {
    let mut is_quoted = false;
    let is_gap = |c: char| {
        is_quoted ^= c == '"';
        c.is_whitespace() && !is_quoted
    };
    text.split(is_gap).collect()
}
