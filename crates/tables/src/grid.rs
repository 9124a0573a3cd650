//! Delimited text as rows of cells. It keeps only where each row starts, and splits on demand.

use crate::{Result, limits, number, words};
use std::borrow::Cow;

pub struct Grid<'a> {
    text: Cow<'a, str>,
    /// Where each row starts, and then where the last one ends.
    starts: Vec<u32>,
    /// A space stands for any run of spaces.
    pub delimiter: u8,
}

impl<'a> Grid<'a> {
    /// Finds the delimiter, from a `sep=` line or else from the text.
    pub fn detect(text: Cow<'a, str>, name: &str) -> Result<Self> {
        let delimiter = match text.trim_start_matches(['"', '\u{feff}']).as_bytes() {
            [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', byte @ (b'\t' | b' '..=b'~'), ..] => {
                *byte
            }
            _ => likeliest_delimiter(&text),
        };
        Self::new(text, delimiter, name)
    }

    pub fn new(text: Cow<'a, str>, delimiter: u8, name: &str) -> Result<Self> {
        let bytes = text.as_bytes();
        let count = |byte| memchr::memchr_iter(byte, bytes).count() as u64;
        if bytes.len() as u64 > limits::CELLS && delimiter != b' ' {
            limits::check_shape(name, 0, count(delimiter))?;
        }
        let mut starts = vec![0];
        let mut at = 0;
        while at < bytes.len() {
            at = row_end(bytes, at, delimiter).ok_or_else(|| {
                format!("{name}, row {}: a quotation mark is never closed.", starts.len())
            })?;
            limits::check_shape(name, starts.len() as u64, 0)?;
            starts.push(at as u32);
        }
        Ok(Self { text, starts, delimiter })
    }

    pub fn rows(&self) -> usize {
        self.starts.len() - 1
    }

    /// Replaces `cells` with those of a row, trimmed and without their outer quotation marks.
    pub fn split<'s>(&'s self, row: usize, cells: &mut Vec<&'s str>) {
        let line = &self.text[self.starts[row] as usize..self.starts[row + 1] as usize];
        split(line, self.delimiter, cells);
    }

    pub fn row(&self, row: usize) -> Vec<&str> {
        let mut cells = Vec::new();
        self.split(row, &mut cells);
        cells
    }

    /// The top left corner, from a row on.
    pub fn preview(&self, from: usize) -> Vec<Vec<String>> {
        let rows = (from..self.rows()).take(60).map(|row| (row, self.row(row)));
        let rows = rows.filter(|(_, cells)| cells.iter().any(|cell| !cell.is_empty())).take(12);
        rows.map(|(row, cells)| {
            let cells =
                cells.into_iter().take(24).map(|c| words::clean(c).chars().take(60).collect());
            std::iter::once((row + 1).to_string()).chain(cells).collect()
        })
        .collect()
    }
}

/// Where the next row starts; `None` inside a quotation that never ends.
fn row_end(bytes: &[u8], start: usize, delimiter: u8) -> Option<usize> {
    let mut at = start;
    while let Some(found) = memchr::memchr3(b'\n', b'\r', b'"', &bytes[at..]) {
        at += found;
        if bytes[at] != b'"' {
            return Some(at + if bytes[at..].starts_with(b"\r\n") { 2 } else { 1 });
        }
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

/// Blank cells at the end are dropped, and no more are split than the limit needs to see.
fn split<'s>(line: &'s str, delimiter: u8, cells: &mut Vec<&'s str>) {
    cells.clear();
    let (bytes, mut at) = (line.as_bytes(), 0);
    while at < bytes.len() && cells.len() <= limits::COLUMNS {
        while bytes.get(at) == Some(&b' ') {
            at += 1;
        }
        let start = at;
        let closing = (bytes.get(at) == Some(&b'"')).then(|| closing_quote(bytes, at)).flatten();
        at = closing.unwrap_or(at);
        while at < bytes.len() && bytes[at] != delimiter {
            at += 1;
        }
        let cell = line[start..at].trim_ascii();
        let quoted = closing.is_some_and(|end| end + 1 == start + cell.len());
        cells.push(if quoted { cell[1..cell.len() - 1].trim_ascii() } else { cell });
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
            split(line, delimiter, &mut cells);
            let telling = |cell: &&&str| number::is_value(cell) || words::role(cell).is_some();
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
