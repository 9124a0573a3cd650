//! Finds a table's header in a grid, and which columns hold labels and which values.

use crate::cells::grid::Grid;
use crate::cells::number::{self, Cell};
use crate::labels::statuses::STATUSES;
use crate::labels::text::clean;
use crate::labels::vocabulary::{Said, Term};
use crate::labels::years::{Span, Time};
use crate::labels::{ages, measures, names, years};
use crate::meaning::Role;
use crate::options::{Meaning, Options};

/// A row of a grid, cleaned.
#[derive(Clone)]
pub struct Line {
    pub index: usize,
    pub cells: Vec<String>,
}

pub struct Header {
    /// The rows of headings, from the top down.
    pub lines: Vec<Line>,
    /// The first row below them.
    pub body: usize,
    pub labels: Vec<usize>,
    pub values: Vec<usize>,
    /// Whether there is one row of headings, and it names a column of values.
    pub list: bool,
}

/// Below a heading with one of these, numbers that look like years are counts.
const COUNTED: [Term; 5] =
    [Term::Total, Term::Male, Term::Persons, Term::Number, Term::OtherSubject];

const SEARCHED_ROWS: usize = 200;

fn is_year(cell: &str, value: f64) -> bool {
    let month = || matches!(years::parse(cell), Some(Time { span: Span::Part { .. }, .. }));
    (1500.0..2200.0).contains(&value) && (value.fract() == 0.0 || month())
}

impl Line {
    pub fn read(grid: &Grid, index: usize) -> Self {
        Self { index, cells: grid.row(index).into_iter().map(clean).collect() }
    }

    pub fn filled(&self) -> impl Iterator<Item = &String> + Clone {
        self.cells.iter().filter(|cell| !cell.is_empty())
    }

    /// The column of its first text.
    pub fn indent(&self) -> usize {
        self.cells.iter().take_while(|cell| cell.is_empty()).count()
    }

    fn age_groups(&self) -> usize {
        self.filled().filter(|cell| ages::is_group(cell)).count()
    }

    /// Each number, and whether it could be a year.
    fn numbers(&self) -> Vec<(f64, bool)> {
        let number = |cell: &String| match number::parse(cell) {
            Cell::Number(number) => Some((number.value, is_year(cell, number.value))),
            _ => None,
        };
        self.filled().filter_map(number).collect()
    }

    /// Whether it holds the names of columns, or a run of ages.
    pub fn is_heading(&self) -> bool {
        let names = |cell: &String| {
            let name = cell.split(['\\', '/']).next().and_then(names::role);
            name.is_some_and(|role| role != Role::Ignore) && !number::is_value(cell)
                || cell.contains("\\TIME")
                || cell.contains("\\time")
        };
        let numbers = self.numbers();
        let step = |pair: &[(f64, bool)]| pair[1].0 - pair[0].0;
        let steady = numbers.len() > 2
            && numbers.windows(2).all(|pair| step(pair) == step(&numbers) && step(pair) > 0.0);
        let across = steady || numbers.iter().all(|number| number.1);
        let bare_ages = steady && numbers.len() > 4 && self.indent() > 0 && numbers[0].0 <= 15.0;
        across && self.filled().any(names) && self.age_groups() != 1
            || numbers.is_empty() && self.age_groups() > 2
            || bare_ages && [1.0, 5.0].contains(&step(&numbers))
    }

    fn has_values(&self) -> bool {
        let is_value = |cell: &String| match number::parse(cell) {
            Cell::Number(number) => !is_year(cell, number.value),
            Cell::Unknown | Cell::Dash => !cell.contains(char::is_alphabetic),
            _ => false,
        };
        self.filled().count() > 1 && (self.filled().any(is_value) || self.age_groups() == 1)
    }

    fn is_data(&self) -> bool {
        self.has_values() && !self.is_heading()
    }

    /// Whether it is a line such as `Table:, 4`.
    fn is_field(&self) -> bool {
        self.cells[0].ends_with(':') && self.filled().count() <= 3 && self.age_groups() == 0
    }
}

/// Whether the values start at `lines[at]`.
fn starts_data(lines: &[Line], at: usize, spaced: bool) -> bool {
    let (above, line, below) = (&lines[..at], &lines[at], &lines[at + 1..]);
    let Some(previous) = above.last() else { return false };
    let comparable = |other: &Line| other.cells.len() * 2 > line.cells.len();
    let headed = above.iter().any(|x| x.cells.len() > 1) && above.iter().any(comparable);
    let after_heading = previous.is_heading() && !previous.is_field();
    // In text split at spaces, a title has cells too.
    if !headed || spaced && !after_heading || line.is_field() {
        return false;
    }
    // Right below a plain header, even a population called "Age" starts the data.
    let plain = || previous.filled().any(|name| measures::measure(&Said::new(name)).is_some());
    // Below a run of years, counts that look like years are counts.
    let below_years = || previous.numbers().iter().any(|x| x.1) && !line.numbers().is_empty();
    if after_heading && (plain() && line.has_values() || below_years() && !line.is_heading()) {
        return true;
    }
    let much_wider = |other: &&Line| other.cells.len() > 2 * line.cells.len();
    let legend = || !after_heading && below.iter().take(30).filter(much_wider).count() > 2;
    // The codes of the columns may stand above the names of the rows.
    let starts_further_left =
        |other: &Line| other.indent() < line.indent() && comparable(other) && other.is_heading();
    let codes =
        || !above.iter().any(starts_further_left) && below.iter().take(10).any(starts_further_left);
    line.is_data() && (line.age_groups() > 0 || !legend() && !codes())
}

/// Whether `lines[at]` is a title, where all the lines below it are headings.
fn is_title(lines: &[Line], at: usize) -> bool {
    let (line, next, last) = (&lines[at], &lines[at + 1], &lines[lines.len() - 1]);
    let apart = next.index > line.index + 1;
    if line.cells.len() < 2 {
        // Unless it starts the name of the first column, between two rows of headings.
        let under_heading =
            at > 0 && lines[at - 1].index + 1 == line.index && lines[at - 1].indent() > 0;
        return apart || !under_heading;
    }
    let names_more = line.cells.iter().skip(1).any(|cell| names::role(cell).is_some());
    let setting = line.indent() == 0 && line.filled().count() == 2 && !names_more;
    // A sentence with commas in it has several cells in a CSV file.
    let sentence = line.filled().count() == line.cells.len()
        && line.cells.len() < last.cells.len()
        && names::role(&line.cells[0]).is_none()
        && (setting || measures::measure(&Said::new(&line.cells[0])).is_some());
    line.is_field() || setting && apart || sentence
}

/// How many of the last lines are headings.
fn heading_count(lines: &[Line]) -> usize {
    1 + (0..lines.len() - 1).rev().take_while(|at| !is_title(lines, *at)).take(9).count()
}

/// The header of the first table at or below row `from`.
pub fn find(grid: &Grid, from: usize, options: &Options) -> Option<Header> {
    let lines = (from..grid.rows()).map(|row| Line::read(grid, row));
    let lines: Vec<_> = lines.filter(|x| x.filled().next().is_some()).take(SEARCHED_ROWS).collect();
    let spaced = grid.delimiter == b' ';
    let first = (0..lines.len()).find(|at| starts_data(&lines, *at, spaced))?;
    // Labels may step down to the first values, one to a row.
    let is_step = |x: &Line| x.filled().count() == 1 && x.indent() < lines[first].indent();
    let above = &lines[..=lines[..first].iter().rposition(|x| x.cells.len() > 1 && !is_step(x))?];
    let rest = lines[first + 1..].iter().take_while(|x| !x.is_heading()).filter(|x| x.is_data());
    let sample: Vec<_> = std::iter::once(&lines[first]).chain(rest.take(50)).collect();

    let above = &above[above.len() - if spaced { 1 } else { heading_count(above) }..];
    let list = is_list(above, &sample, options);
    let lines = above[if list { above.len() - 1 } else { 0 }..].to_vec();
    let body = lines.last()?.index + 1;
    let mut header = Header { lines, body, labels: Vec::new(), values: Vec::new(), list };
    for at in 0..header.width() {
        match header.holds_labels(at, &Profile::of(&sample, at), options) {
            Some(true) => header.labels.push(at),
            Some(false) => header.values.push(at),
            None => {}
        }
    }
    (!header.values.is_empty()).then_some(header)
}

fn names_values(name: &str, options: &Options) -> bool {
    match options.columns.get(name) {
        Some(meaning) => matches!(meaning, Meaning::Values(_)),
        None => names::is_generic(name) || measures::of_heading(name, &Said::new(name)).is_some(),
    }
}

fn is_list(lines: &[Line], sample: &[&Line], options: &Options) -> bool {
    let Some((last, above)) = lines.split_last() else { return false };
    let names = &last.cells;
    let repeats =
        || last.filled().enumerate().any(|(at, x)| last.filled().take(at.min(200)).any(|y| x == y));
    let spanned = above.iter().any(|line| line.age_groups() > 1)
        || above.last().is_some_and(|line| {
            let same_corner = !names[0].is_empty() && line.cells[0] == names[0];
            line.index + 1 == last.index && (repeats() || same_corner && line.cells != *names)
        });
    let alone = above.is_empty() || !spanned && (last.indent() == 0 || last.is_heading());
    let holds_values =
        |at: usize| Profile::of(sample, at).numeric || at > 0 && names::role(&names[at]).is_none();
    // "Age of woman" does not count women.
    let of_labels = |name: &str| {
        matches!(names::role(name), Some(Role::Year | Role::Age))
            && !options.columns.contains_key(name)
    };
    let is_values = |at: usize| names_values(&names[at], options) && !of_labels(&names[at]);
    alone && (0..names.len()).any(|at| is_values(at) && holds_values(at))
}

impl Header {
    pub fn width(&self) -> usize {
        self.lines.iter().map(|line| line.cells.len()).max().unwrap_or(0)
    }

    /// The lowest heading of a column.
    pub fn name_of(&self, at: usize) -> &str {
        let cells = self.lines.iter().rev().filter_map(|line| line.cells.get(at));
        cells.map(String::as_str).find(|name| !name.is_empty()).unwrap_or("")
    }

    /// `None` for a column that holds neither labels nor values.
    fn holds_labels(&self, at: usize, profile: &Profile, options: &Options) -> Option<bool> {
        let name = self.name_of(at);
        let (role, said) = (names::role(name), Said::new(name));
        let coded = said.any(&[Term::Code, Term::Multiplier]) || name.starts_with('/');
        let one_row = self.lines.len() == 1;
        // A table whose first heading is an age or a year has its labels further right.
        let labels_elsewhere = || {
            (ages::is_group(name) || names::is_total(&said) || years::parse(name).is_some())
                && one_row
                && self.lines[0].is_heading()
        };
        let dimension_name = said.any(&[Term::Age, Term::Parts, Term::Sex, Term::Status])
            && !said.any(&[Term::Digits, Term::Total, Term::Unknown]);
        Some(match options.columns.get(name) {
            Some(Meaning::Values(_)) => false,
            Some(Meaning::Labels(Role::Ignore)) if profile.numeric => false,
            Some(Meaning::Labels(_)) => true,
            None if name.is_empty() && (profile.empty || self.list && profile.numeric) => {
                return None;
            }
            None if name.contains(',') && name.contains('\\') => true,
            None if !self.list && role.is_some() && (one_row || !profile.numeric) => true,
            None if !self.list && at == 0 && profile.numeric && labels_elsewhere() => false,
            None if !self.list => {
                self.values.is_empty()
                    && (at == 0
                        || self.lines.iter().all(|line| at < line.indent())
                        || role.is_some()
                        || coded
                        || !profile.numeric && !profile.empty
                        || profile.years
                            && (name.is_empty() || said.has(Term::Year) && !said.has(Term::Digits)))
            }
            None if role == Some(Role::Place) && measures::measure(&said).is_some() => {
                !profile.numeric || at == 0
            }
            None if role.is_some() => true,
            None if names_values(name, options) => at == 0 && profile.words,
            None if coded => true,
            None if said.is(Term::Parts, &[Term::Mother, Term::Code]) => true,
            None if said.any(&STATUSES) && !said.has(Term::Status) => !profile.numeric,
            None => {
                !profile.numeric
                    || profile.codes
                    || profile.years && !said.any(&COUNTED)
                    || dimension_name && profile.small
            }
        })
    }
}

/// What the first cells of a column look like.
struct Profile {
    empty: bool,
    numeric: bool,
    words: bool,
    years: bool,
    /// Whole numbers below 100.
    small: bool,
    /// Small numbers that repeat, such as months or birth orders.
    codes: bool,
}

impl Profile {
    fn of(sample: &[&Line], at: usize) -> Self {
        let cells = sample.iter().filter_map(|line| line.cells.get(at)).filter(|x| !x.is_empty());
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
            small,
            codes: small && cells.len() * 2 <= count,
        }
    }
}
