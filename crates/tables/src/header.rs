//! Finds a table's header in a grid, and which columns hold labels and which values.

use crate::ages::{self, Age};
use crate::grid::Grid;
use crate::meaning::Role;
use crate::number::{self, Cell};
use crate::options::Meaning;
use crate::{Options, words, years};

pub struct Header {
    /// The rows of headings from the top down, each with its index in the grid.
    pub rows: Vec<(usize, Vec<String>)>,
    /// The first row below them.
    pub body: usize,
    pub labels: Vec<usize>,
    pub values: Vec<usize>,
    /// Whether there is one row of headings, and it names a column of values.
    pub list: bool,
}

const SEARCHED_ROWS: usize = 200;

fn cleaned(grid: &Grid, row: usize) -> Vec<String> {
    grid.row(row).into_iter().map(words::clean).collect()
}

fn filled(cells: &[String]) -> impl Iterator<Item = &String> {
    cells.iter().filter(|cell| !cell.is_empty())
}

fn is_age_group(cell: &str) -> bool {
    matches!(ages::parse(cell), Some(Age::Group(_) | Age::Dangling(_)))
}

/// Whether a row holds the names of columns, or a run of ages.
pub fn is_heading(cells: &[String]) -> bool {
    let names = |cell: &String| {
        let name = cell.split(['\\', '/']).next().and_then(words::role);
        name.is_some_and(|role| role != Role::Ignore) && !number::is_value(cell)
            || cell.contains("\\TIME")
            || cell.contains("\\time")
    };
    let numbers: Vec<f64> = filled(cells).filter_map(|cell| cell.parse().ok()).collect();
    let steady =
        numbers.len() > 2 && numbers.windows(3).all(|n| n[1] - n[0] == n[2] - n[1] && n[1] > n[0]);
    let across = steady || numbers.iter().all(|n| is_year(*n));
    across && filled(cells).any(names) && filled(cells).filter(|c| is_age_group(c)).count() != 1
        || numbers.is_empty() && filled(cells).filter(|cell| is_age_group(cell)).count() > 2
}

fn is_year(number: f64) -> bool {
    number.fract() == 0.0 && (1500.0..2200.0).contains(&number)
}

fn is_data(cells: &[String]) -> bool {
    has_values(cells) && !is_heading(cells)
}

fn has_values(cells: &[String]) -> bool {
    if filled(cells).count() < 2 {
        return false;
    }
    let is_value = |cell: &String| match number::parse(cell) {
        Cell::Number(number) => !is_year(number.value),
        other => matches!(other, Cell::Unknown | Cell::Dash) && !cell.contains(char::is_alphabetic),
    };
    filled(cells).any(is_value) || filled(cells).filter(|cell| is_age_group(cell)).count() == 1
}

/// The header of the first table at or below row `from`.
pub fn find(grid: &Grid, from: usize, options: &Options) -> Option<Header> {
    let rows = (from..grid.rows()).map(|row| (row, cleaned(grid, row)));
    let mut rows = rows.filter(|row| filled(&row.1).next().is_some()).take(SEARCHED_ROWS);
    let mut above: Vec<(usize, Vec<String>)> = Vec::new();
    let first = loop {
        let (row, cells) = rows.next()?;
        let headed = above.iter().any(|row| row.1.len() > 1);
        // In text split at spaces, a title has cells too.
        let named = grid.delimiter != b' ' || above.last().is_some_and(|row| is_heading(&row.1));
        let fits = above.iter().any(|row| row.1.len() * 2 > cells.len());
        // Right below a plain header, even a population called "Age" starts the data.
        let plain = |names: &[String]| {
            is_heading(names) && names.iter().any(|x| words::measure(x).is_some())
        };
        let below_plain = || above.last().is_some_and(|row| plain(&row.1)) && has_values(&cells);
        if headed && named && fits && (is_data(&cells) || below_plain()) {
            break cells;
        }
        above.push((row, cells));
    };
    while above.last()?.1.len() < 2 {
        above.pop();
    }
    let rest = rows.map(|row| row.1).take_while(|row| !is_heading(row)).filter(|row| is_data(row));
    let sample: Vec<_> = std::iter::once(first).chain(rest.take(50)).collect();

    let (last, names) = above.last()?;
    let body = last + 1;
    let names_values = |name: &String| match options.columns.get(name) {
        Some(meaning) => matches!(meaning, Meaning::Values(_)),
        None => words::is_generic(name) || words::column_measure(name).is_some(),
    };
    let holds_values =
        |at: usize| Profile::of(&sample, at).numeric || at > 0 && words::role(&names[at]).is_none();
    let one_row = above.len() < 2 || !names[0].is_empty() || is_heading(names);
    let list = one_row && (0..names.len()).any(|at| names_values(&names[at]) && holds_values(at));
    let alone = list || grid.delimiter == b' ';
    let count =
        if alone { 1 } else { above.iter().rev().take_while(|row| row.1.len() > 1).count() };
    let rows = above.split_off(above.len() - count.min(10));

    // A table whose first heading is an age or a year has its labels further right.
    let first = name_of(&rows, 0);
    let named_elsewhere =
        (is_age_group(first) || words::is_total(first) || years::parse(first).is_some())
            && rows.len() == 1
            && is_heading(&rows[0].1);
    let (mut labels, mut values) = (Vec::new(), Vec::new());
    for at in 0..rows.iter().map(|row| row.1.len()).max()? {
        let name = name_of(&rows, at);
        let profile = Profile::of(&sample, at);
        let role = words::role(name);
        let is_label = match options.columns.get(name) {
            Some(Meaning::Values(_)) => false,
            Some(Meaning::Labels(Role::Ignore)) if profile.numeric => false,
            Some(Meaning::Labels(_)) => true,
            None if name.is_empty() && (profile.empty || list && profile.numeric) => continue,
            None if name.contains(',') && name.contains('\\') => true,
            None if !list && role.is_some() && (rows.len() == 1 || !profile.numeric) => true,
            None if !list && at == 0 && named_elsewhere && profile.numeric => false,
            None if !list => {
                values.is_empty()
                    && (at == 0
                        || role.is_some()
                        || !profile.numeric && !profile.empty
                        || profile.years && name.is_empty())
            }
            None if role == Some(Role::Place) && words::measure(name).is_some() => {
                !profile.numeric || at == 0
            }
            None if role.is_some() => true,
            None if names_values(&name.to_owned()) => at == 0 && profile.words,
            None => !profile.numeric || profile.codes || profile.years,
        };
        if is_label { &mut labels } else { &mut values }.push(at);
    }
    (!values.is_empty()).then_some(Header { rows, body, labels, values, list })
}

/// The lowest heading of a column.
pub fn name_of(rows: &[(usize, Vec<String>)], at: usize) -> &str {
    rows.iter()
        .rev()
        .filter_map(|row| row.1.get(at))
        .find(|name| !name.is_empty())
        .map_or("", |x| x)
}

/// What the first cells of a column look like.
struct Profile {
    empty: bool,
    numeric: bool,
    words: bool,
    years: bool,
    /// Small whole numbers that repeat, such as months or birth orders.
    codes: bool,
}

impl Profile {
    fn of(sample: &[Vec<String>], at: usize) -> Self {
        let cells = sample.iter().filter_map(|row| row.get(at)).filter(|cell| !cell.is_empty());
        let mut cells: Vec<_> = cells.collect();
        let (count, values) = (cells.len(), cells.iter().filter(|c| number::is_value(c)).count());
        let years = count > 0 && cells.iter().all(|cell| years::parse(cell).is_some());
        let small = cells.iter().all(|cell| cell.parse::<u8>().is_ok_and(|code| code < 100));
        cells.sort_unstable();
        cells.dedup();
        Self {
            empty: count == 0,
            numeric: values * 2 > count,
            words: count > 0 && values == 0,
            years,
            codes: small && cells.len() * 2 <= count,
        }
    }
}
