//! The part of a sheet that shows how it was read.

use super::table::{Table, all_ages};
use crate::cells::grid::Grid;
use crate::cube::{Cube, Values};
use crate::labels::text::clean;
use crate::meaning::Role;
use crate::report::{Excerpt, ExcerptRow, Use, letters, shorten};
use std::collections::{BTreeMap, BTreeSet};

/// So many rows or columns are shown from the start, and so many of those that are used.
const FIRST: usize = 8;
const USED: usize = 24;
/// Where what is used starts later than that, only so many are, so that it stays in sight of its labels.
const GLIMPSE: usize = 2;

type Marks = BTreeMap<(usize, usize), Use>;

fn excerpt(
    rows: impl IntoIterator<Item = usize>,
    columns: &BTreeSet<usize>,
    marks: &Marks,
    all_rows: usize,
    cells_of: impl Fn(usize) -> Vec<String>,
) -> Excerpt {
    let row = |row: usize| {
        let cells = cells_of(row);
        let cell = |column: &usize| {
            let text = shorten(&clean(cells.get(*column).map_or("", String::as_str)), 160);
            let mark = marks.get(&(row, *column)).filter(|_| !text.is_empty());
            (text, mark.copied().unwrap_or(Use::Unused))
        };
        ExcerptRow { number: row as u32 + 1, cells: columns.iter().map(cell).collect() }
    };
    let rows = rows.into_iter().map(row).filter(|row| row.cells.iter().any(|x| !x.0.is_empty()));
    Excerpt {
        columns: columns.iter().map(|at| letters(*at)).collect(),
        rows: rows.collect(),
        all_rows,
    }
}

fn grid_cells(grid: &Grid, row: usize) -> Vec<String> {
    grid.row(row).into_iter().map(String::from).collect()
}

/// The top left corner.
pub fn of_grid(grid: &Grid) -> Excerpt {
    let rows = 0..grid.rows().min(USED);
    let width = rows.clone().map(|row| grid.row(row).len()).max().unwrap_or(0);
    let columns = (0..width.min(USED)).collect();
    excerpt(rows, &columns, &Marks::new(), grid.rows(), |row| grid_cells(grid, row))
}

/// With nothing marked.
pub fn of_cube(cube: &Cube) -> Excerpt {
    let rows = (0..cube.rows.len().min(USED)).map(|row| (row, Vec::new()));
    marked(cube, &[], &rows.collect::<Vec<_>>())
}

pub fn of_table(table: &Table) -> Excerpt {
    let (cube, mut reader) = (&table.cube, table.cube.reader());
    let fertile = table.only_women() && !table.is_plain();
    let used = (0..cube.rows.len()).filter_map(|row| {
        let (down, across) = table.row(row)?;
        reader.seek(row);
        let columns = cube.columns(row).iter().zip(across).filter(|(column, address)| {
            let Some(address) = address.map(|address| down.with(address)) else { return false };
            let age = address.age.filter(|age| !fertile || (15..50).contains(&age.years().start));
            let value = |measure| table.units.value(reader.cell(column), measure, &address);
            age.is_some_and(|age| age != all_ages())
                && address.measure.is_some_and(|x| !value(x).is_nan())
        });
        let columns: Vec<_> = columns.map(|pair| pair.0.index).collect();
        (!columns.is_empty()).then_some((row, columns))
    });
    marked(cube, &table.roles, &used.take(USED).collect::<Vec<_>>())
}

/// `used` has rows of the cube, each with the columns whose values are read.
fn marked(cube: &Cube, roles: &[Role], used: &[(usize, Vec<usize>)]) -> Excerpt {
    // A format with no grid is laid out as one, with a row of headings above and its labels at the left.
    let declared = matches!(cube.values, Values::Numbers { .. });
    let (below, right) = if declared { (1, cube.down) } else { (0, 0) };
    let headings = if declared { 0..1 } else { cube.headings.clone() };
    let line = |row: usize| cube.rows[row].index as usize + below;
    let column_of = |at: usize| if declared { Some(at) } else { cube.dimensions[at].column() };
    let in_use = |at: &usize| roles.get(*at).is_some_and(|role| *role != Role::Ignore);
    let labels: Vec<_> = (0..cube.down).filter(in_use).filter_map(column_of).collect();

    let mut marks = Marks::new();
    for (row, columns) in used.iter().filter(|row| !row.1.is_empty()) {
        let values = columns.iter().map(|column| (column + right, Use::Value));
        for (column, mark) in labels.iter().map(|column| (*column, Use::Label)).chain(values) {
            marks.insert((line(*row), column), mark);
            marks.extend(headings.clone().map(|heading| ((heading, column), Use::Label)));
        }
    }
    let values: BTreeSet<_> = marks.iter().filter(|x| *x.1 == Use::Value).map(|x| x.0.1).collect();
    let width = cube.columns(0).iter().map(|column| column.index + right + 1).max().unwrap_or(0);
    let width = width.max((0..cube.down).filter_map(column_of).max().map_or(0, |last| last + 1));
    let first = 0..width.min(match (values.first(), cube.columns(0).first()) {
        (Some(FIRST..), Some(column)) => column.index + right + GLIMPSE,
        _ if values.len() + FIRST < width && width > USED + FIRST => FIRST,
        _ => USED + FIRST,
    });
    let columns = first.chain(labels).chain(values.into_iter().take(USED)).collect();

    let titles = headings.start.saturating_sub(FIRST)..headings.end;
    let lead = if let Some((FIRST.., _)) = used.first() { GLIMPSE } else { FIRST };
    let shown = (0..cube.rows.len().min(lead)).chain(used.iter().map(|row| row.0));
    // Rows between those shown are shown too if they are few, so that what was left out can be seen.
    let mut rows: BTreeSet<_> = titles.chain(shown.map(line)).collect();
    let gaps: Vec<_> = rows.iter().zip(rows.iter().skip(1)).map(|(a, b)| a + 1..*b).collect();
    rows.extend(gaps.into_iter().filter(|gap| gap.len() <= 4).flatten());
    match &cube.values {
        Values::Text(grid) => {
            let cells = |row: usize| match grid.delimiter {
                // Text that is split at spaces would have a cell for each word of a title.
                b' ' if row < headings.start => vec![grid.row(row).join(" ")],
                _ => grid_cells(grid, row),
            };
            excerpt(rows, &columns, &marks, grid.rows(), cells)
        }
        Values::Numbers { .. } => {
            let all_rows = line(cube.rows.len() - 1) + 1;
            excerpt(rows, &columns, &marks, all_rows, |line| declared_cells(cube, line))
        }
    }
}

fn declared_cells(cube: &Cube, line: usize) -> Vec<String> {
    let row = cube.rows.binary_search_by_key(&line, |row| row.index as usize + 1).ok();
    if row.is_none() && line > 0 {
        return Vec::new();
    }
    let text = |at: usize, label: u32| cube.dimensions[at].labels[label as usize].text.clone();
    let label = |at: usize| {
        row.map_or_else(|| cube.dimensions[at].name.clone(), |row| text(at, cube.key(row)[at]))
    };
    let mut cells: Vec<_> = (0..cube.down).map(label).collect();
    for column in cube.columns(0) {
        let heading = || {
            (cube.down..)
                .zip(&column.key)
                .map(|(at, x)| text(at, *x))
                .collect::<Vec<_>>()
                .join(", ")
        };
        cells.resize(cube.down + column.index, String::new());
        cells.push(row.map_or_else(heading, |row| cube.text(row, column)));
    }
    cells
}
