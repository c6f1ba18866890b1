//! Finds the two columns of a table that hold the ends of its edges.

use crate::Error;
use crate::basics::text::table::{self, Row, Table};

const HEADINGS: [[&str; 2]; 9] = [
    ["from", "to"],
    ["source", "target"],
    ["node1", "node2"],
    ["src", "dst"],
    ["source", "destination"],
    ["origin", "destination"],
    ["fromid", "toid"],
    ["sourceid", "targetid"],
    ["fromnodeid", "tonodeid"],
];

/// In the order in which they stand.
fn columns(headings: &Row) -> Option<[usize; 2]> {
    let keys = headings.keys();
    let column = |name: &str| keys.iter().position(|key| key == name);
    HEADINGS.iter().find_map(|[from, to]| column(from).zip(column(to))).map(|(a, b)| [a.min(b), a.max(b)])
}

/// The rows that hold edges, and the columns of their ends.
type Edges<'a> = (&'a [Row], [usize; 2]);

/// `None` if `all` is a plain list.
pub(super) fn find<'a>(all: &'a [Row], notices: &mut Vec<String>) -> Result<Option<Edges<'a>>, Error> {
    if let Some(table) = Table::find(all, |row| columns(row).is_some()) {
        let ends = columns(table.headings).unwrap_or([0, 1]);
        notices.extend(table.notice("edges", &ends));
        return Ok(Some((table.rows, ends)));
    }
    let width = all.first().map_or(0, |row| row.cells.len());
    if all.len() < 2 || !(2..100).contains(&width) || all.iter().any(|row| row.cells.len() != width) {
        return Ok(None);
    }
    let is_all_numbers = |row: &Row| row.cells.iter().all(|cell| table::is_number(cell));
    let (has_headings, with_words) = (
        table::is_over_numbers(all),
        Vec::from_iter(
            (0..width).filter(|column| !table::holds_numbers(&all[all.len().min(3) - 2..], *column)),
        ),
    );
    let ends = match with_words[..] {
        [] if width == 2 && !all[0].cells.iter().any(|cell| table::is_number(cell)) && has_headings => [0, 1],
        _ if width == 2 || all.iter().any(is_all_numbers) => return Ok(None),
        [from, to] => [from, to],
        _ => {
            let cause = format!(
                "which two columns are an edge's ends? The first row has {}; head them “from” and “to”",
                all[0].listed()
            );
            return Err(Error::BadText { key: "graph", line: all[0].line, column: 1, cause });
        }
    };
    let start = if has_headings { " The first row was taken for headings." } else { "" };
    notices.push(format!("The edges were read from columns {} and {}.{start}", ends[0] + 1, ends[1] + 1));
    Ok(Some((&all[usize::from(has_headings)..], ends)))
}
