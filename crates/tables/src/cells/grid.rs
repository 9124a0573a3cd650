//! Delimited text as rows of cells. It keeps only where each row starts, and splits on demand.

use super::number::{self, Cell};
use super::scan::{self, after, break_or_quote, find};
use crate::labels::names;
use crate::limits;
use crate::report::{Position, Remark, Result, Spot};
use nuptia_text::msg;
use std::borrow::Cow;

pub struct Grid<'a> {
    text: Cow<'a, str>,
    /// Where each row starts, and then where the last one ends.
    starts: Vec<u32>,
    /// A space stands for any run of spaces.
    pub delimiter: u8,
    /// Whether every delimiter ends a cell, and none can be part of a number.
    simple: bool,
    /// In order.
    merges: Vec<Merge>,
}

/// Cells of one column that a workbook shows as one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Merge {
    pub column: usize,
    pub top: usize,
    pub bottom: usize,
}

impl<'a> Grid<'a> {
    /// Finds the delimiter, from a `sep=` line or else from the text.
    pub fn detect(text: Cow<'a, str>) -> Result<Self> {
        let delimiter = match text.trim_start_matches(['"', '\u{feff}']).as_bytes() {
            [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', byte @ (b'\t' | b' '..=b'~'), ..] => {
                *byte
            }
            _ => likeliest_delimiter(&text),
        };
        Self::new(text, delimiter)
    }

    pub fn new(text: Cow<'a, str>, delimiter: u8) -> Result<Self> {
        let bytes = text.as_bytes();
        let count = |byte| memchr::memchr_iter(byte, bytes).count() as u64;
        if bytes.len() as u64 > limits::CELLS && delimiter != b' ' {
            limits::check_shape(0, count(delimiter))?;
        }
        let mut quoted = false;
        let mut starts = vec![0];
        let mut at = 0;
        while at < bytes.len() {
            at = row_end(bytes, at, delimiter, &mut quoted).ok_or_else(|| {
                let row = Position::default().at(Spot::Row(starts.len() as u32));
                Remark::fault(row, msg!("reading-open-quotation"))
            })?;
            limits::check_shape(starts.len() as u64, 0)?;
            limits::check_row(at - starts[starts.len() - 1] as usize)?;
            starts.push(at as u32);
        }
        let simple = !quoted && b",;|\t".contains(&delimiter);
        Ok(Self { text, starts, delimiter, simple, merges: Vec::new() })
    }

    pub fn with_merges(self, mut merges: Vec<Merge>) -> Self {
        merges.sort_unstable();
        Self { merges, ..self }
    }

    /// The row that holds the text of a cell which is merged with those above it.
    pub fn merged_from(&self, row: usize, column: usize) -> Option<usize> {
        let before = self.merges.partition_point(|merge| (merge.column, merge.top) < (column, row));
        let merge = self.merges[..before].last()?;
        (merge.column == column && row <= merge.bottom).then_some(merge.top)
    }

    pub fn rows(&self) -> usize {
        self.starts.len() - 1
    }

    /// Replaces `cells` with those of a row, trimmed and without their outer quotation marks.
    pub fn split<'s>(&'s self, row: usize, cells: &mut Vec<&'s str>) {
        self.split_first(row, limits::COLUMNS + 1, cells);
    }

    /// As `split`, stopping after `most` cells.
    pub fn split_first<'s>(&'s self, row: usize, most: usize, cells: &mut Vec<&'s str>) {
        split(self.line(row), self.delimiter, most, cells);
    }

    fn line(&self, row: usize) -> &str {
        &self.text[self.starts[row] as usize..self.starts[row + 1] as usize]
    }

    /// Replaces `values` with a row's cells from column `first` on, read as numbers.
    pub fn values(&self, row: usize, first: usize, values: &mut Vec<Cell>) {
        values.clear();
        if !self.simple {
            return values.extend(self.row(row).into_iter().skip(first).map(number::parse));
        }
        // The same result in one pass over the bytes, which halves the time for a large file.
        let (line, delimiter) = (self.line(row), self.delimiter);
        let (bytes, mut at) = (line.as_bytes(), after(line.as_bytes(), first, delimiter));
        while at < bytes.len() && values.len() <= limits::COLUMNS {
            let (mut cell, length) = number::leading(&bytes[at..]);
            let mut end = at + length;
            end += usize::from(bytes.get(end) == Some(&b' '));
            if length == 0 || bytes.get(end) != Some(&delimiter) {
                end = find(bytes, end, delimiter);
                let text = line[at..end].trim_start_matches(' ');
                cell = number::parse(text.trim_end_matches(|c| c <= ' '));
            }
            values.push(cell);
            at = end + 1;
        }
    }

    /// At least as many as the row has cells.
    pub fn most_cells(&self, row: usize) -> usize {
        1 + scan::count(self.line(row).as_bytes(), self.delimiter)
    }

    pub fn row(&self, row: usize) -> Vec<&str> {
        let mut cells = Vec::new();
        self.split(row, &mut cells);
        cells
    }
}

/// Where the next row starts; `None` inside a quotation that never ends.
#[inline(never)]
fn row_end(bytes: &[u8], start: usize, delimiter: u8, quoted: &mut bool) -> Option<usize> {
    let mut at = start;
    while let Some(found) = break_or_quote(&bytes[at..]) {
        at += found;
        if bytes[at] != b'"' {
            return Some(at + if bytes[at..].starts_with(b"\r\n") { 2 } else { 1 });
        }
        *quoted = true;
        let before = bytes[start..at].iter().rfind(|byte| **byte != b' ' || delimiter == b' ');
        if before.is_none_or(|byte| *byte == delimiter) {
            at = closing_quote(bytes, at)?;
        }
        at += 1;
    }
    Some(bytes.len())
}

fn closing_quote(bytes: &[u8], opening: usize) -> Option<usize> {
    let mut at = opening + 1;
    loop {
        at += bytes[at..].iter().position(|byte| *byte == b'"')?;
        if bytes.get(at + 1) != Some(&b'"') {
            return Some(at);
        }
        at += 2;
    }
}

/// Blank cells at the end are dropped.
pub fn split<'s>(line: &'s str, delimiter: u8, most: usize, cells: &mut Vec<&'s str>) {
    cells.clear();
    let (bytes, mut at) = (line.as_bytes(), 0);
    while at < bytes.len() && cells.len() < most {
        let mut closing = None;
        if bytes[at] <= b'"' {
            at += bytes[at..].iter().take_while(|byte| **byte == b' ').count();
            closing = (bytes.get(at) == Some(&b'"')).then(|| closing_quote(bytes, at)).flatten();
        }
        let start = at;
        at = find(bytes, closing.unwrap_or(at), delimiter);
        let mut end = at;
        while end > start && bytes[end - 1] <= b' ' {
            end -= 1;
        }
        cells.push(if closing.is_some_and(|quote| quote + 1 == end) {
            line[start + 1..end - 1].trim_ascii()
        } else {
            &line[start..end]
        });
        at += 1;
    }
    while cells.last().is_some_and(|cell| cell.is_empty()) {
        cells.pop();
    }
}

/// The delimiter that yields the most numbers and column names near the top of the file.
fn likeliest_delimiter(text: &str) -> u8 {
    let end = (0..=text.len().min(200_000)).rfind(|at| text.is_char_boundary(*at)).unwrap_or(0);
    let score = |delimiter| {
        let (mut cells, mut score) = (Vec::new(), 0);
        for line in text[..end].split(['\n', '\r']).filter(|line| !line.is_empty()).take(200) {
            split(line, delimiter, 200, &mut cells);
            let telling = |cell: &&&str| number::is_value(cell) || names::role(cell).is_some();
            score += if cells.len() > 1 { cells.iter().filter(telling).count() } else { 0 };
        }
        (score, delimiter)
    };
    let (best, delimiter) =
        b",|;\t".map(score).into_iter().max_by_key(|x| x.0).unwrap_or((0, b','));
    if score(b' ').0 > 4 * best { b' ' } else { delimiter }
}

/// Appends one cell of CSV.
pub fn push_cell(out: &mut String, cell: &str) {
    if cell.contains([',', ';', '\t', '"', '\n', '\r']) {
        out.extend(["\"", &cell.replace('"', "\"\""), "\""]);
    } else {
        out.push_str(cell);
    }
}

#[test]
fn values_are_the_cells_split_and_then_parsed() {
    let pieces =
        ["1", "0", "234", "9999999", ".", ",", ":", " ", " p", "-", "%", "é", ";", ";", "\t"];
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..50_000 {
        let line: String = (0..random.usize(1..25)).filter_map(|_| random.choice(pieces)).collect();
        let delimiter = b";,\t"[random.usize(..3)];
        let grid = Grid::new((line.clone() + "\r\n").into(), delimiter).unwrap();
        let (first, mut values) = (random.usize(..5), Vec::new());
        grid.values(0, first, &mut values);
        let mut expected: Vec<_> = grid.row(0).into_iter().skip(first).map(number::parse).collect();
        expected.resize(values.len().max(expected.len()), Cell::Empty);
        assert_eq!(values, expected, "{line:?} from {first}");
    }
}
