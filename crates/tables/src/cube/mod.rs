//! The one form that every file is read into: values over named dimensions.
//!
//! Some dimensions vary down the rows and the rest across the columns. A text file's numbers stay
//! text until they are needed, so a cube is little larger than its file.

mod dimension;
mod reshape;

pub use dimension::{Dimension, Label, Source, number};

use crate::cells::grid::Grid;
use crate::cells::number::{Cell, Mark, Number};
use crate::limits;
use crate::report::{Result, Spot};
use foldhash::HashSet;
use nuptia_text::msg;
use std::{ops::Range, rc::Rc};

#[derive(Clone, Copy)]
pub struct Row {
    /// Its index in the grid.
    pub index: u32,
    /// Which list of columns it has: new headings between rows start another.
    pub section: u32,
}

#[derive(Clone)]
pub struct Column {
    /// Its index in the grid.
    pub index: usize,
    /// A label for each dimension that runs across.
    pub key: Vec<u32>,
}

pub enum Values<'a> {
    Text(Rc<Grid<'a>>),
    /// Row by row, with NaN where unknown.
    Numbers {
        all: Vec<f64>,
        width: usize,
    },
}

pub struct Cube<'a> {
    /// Whatever text stands around the table.
    pub title: String,
    /// Those that run down, then those that run across.
    pub dimensions: Vec<Dimension>,
    /// How many dimensions run down.
    pub down: usize,
    pub rows: Vec<Row>,
    /// For each row, a label for each dimension that runs down.
    pub keys: Vec<u32>,
    pub sections: Vec<Vec<Column>>,
    pub values: Values<'a>,
    /// The rows of the grid that hold the headings.
    pub headings: Range<usize>,
}

impl Cube<'_> {
    /// From values in which the last dimension varies fastest.
    pub fn dense(title: String, dimensions: Vec<Dimension>, values: Vec<f64>) -> Self {
        let down = dimensions.len().saturating_sub(1);
        let width = dimensions.last().map_or(1, |last| last.labels.len());
        let rows = (0..(values.len() / width.max(1)) as u32).map(|index| Row { index, section: 0 });
        let rows: Vec<_> = rows.collect();
        let mut keys = vec![0; rows.len() * down];
        for (row, key) in keys.chunks_mut(down.max(1)).enumerate() {
            let mut rest = row;
            for (label, dimension) in key.iter_mut().zip(&dimensions).rev() {
                *label = (rest % dimension.labels.len()) as u32;
                rest /= dimension.labels.len();
            }
        }
        let columns = (0..width).map(|index| Column { index, key: vec![index as u32] }).collect();
        let (sections, values) = (vec![columns], Values::Numbers { all: values, width });
        Self { title, dimensions, down, rows, keys, sections, values, headings: 0..0 }
    }

    /// How many values [`dense`](Self::dense) needs, if that is within the limits.
    pub fn size(dimensions: &[Dimension]) -> Result<usize> {
        let sizes = || dimensions.iter().map(|dimension| dimension.labels.len() as u64);
        let cells = sizes().fold(1, u64::saturating_mul);
        let width = sizes().next_back().filter(|_| cells > 0);
        let width = width.ok_or_else(|| msg!("reading-empty-table"))?;
        limits::check_width(width as usize, dimensions.len())?;
        let labels = (cells / width).saturating_mul(dimensions.len() as u64);
        limits::check_shape(cells / width, cells.max(labels))?;
        Ok(cells as usize)
    }

    pub fn key(&self, row: usize) -> &[u32] {
        &self.keys[row * self.down..][..self.down]
    }

    pub fn columns(&self, row: usize) -> &[Column] {
        &self.sections[self.rows[row].section as usize]
    }

    pub fn reader(&self) -> Reader<'_> {
        let first =
            self.sections.iter().filter_map(|columns| columns.iter().map(|x| x.index).min());
        Reader { cube: self, first: first.min().unwrap_or(0), cells: Vec::new() }
    }

    /// A value as the file spells it.
    pub fn text(&self, row: usize, column: &Column) -> String {
        let row = self.rows[row].index as usize;
        match &self.values {
            Values::Text(grid) => grid.row(row).get(column.index).copied().unwrap_or("").into(),
            Values::Numbers { all, width } => match all[row * width + column.index] {
                value if value.is_nan() => String::new(),
                value => value.to_string(),
            },
        }
    }

    /// A row's number as a spreadsheet shows it.
    pub fn line(&self, row: usize) -> u32 {
        self.rows[row].index + 1
    }

    /// Whether there is one row of headings, each of which names a column of its own kind.
    pub fn is_list(&self) -> bool {
        self.dimensions.iter().any(Dimension::is_names)
    }

    /// The label that a value has in one dimension.
    pub fn label_of(&self, at: usize, row: usize, column: &Column) -> usize {
        at.checked_sub(self.down).map_or_else(|| self.key(row)[at], |at| column.key[at]) as usize
    }

    /// How many rows, or columns if that is where dimension `of` varies, the `used` ones tell apart.
    pub fn distinct(&self, of: usize, used: &[bool]) -> usize {
        let hash = |start: u64, key: &[u32], used: &[bool]| {
            key.iter().zip(used).filter(|pair| *pair.1).fold(start, |hash, (label, _)| {
                (hash ^ u64::from(*label)).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(29)
            })
        };
        let across = &used[self.down..];
        let mut columns = self.sections.iter().flat_map(|columns| columns.windows(2));
        let keys: HashSet<u64> = match of.checked_sub(self.down) {
            Some(at) if columns.any(|pair| pair[0].key[at] != pair[1].key[at]) => {
                self.sections.iter().flatten().map(|column| hash(1, &column.key, across)).collect()
            }
            _ => (0..self.rows.len())
                .map(|row| hash(hash(1, self.key(row), used), &self.columns(row)[0].key, across))
                .collect(),
        };
        keys.len()
    }

    /// Whether two labels of a dimension ever have the same labels in the other `used` ones. If not,
    /// one takes over from the other, as when a status is renamed.
    pub fn coexist(&self, at: usize, labels: [usize; 2], used: &[bool]) -> bool {
        let keys = |label: usize| {
            let rows = (0..self.rows.len()).filter(move |row| self.key(*row)[at] as usize == label);
            rows.map(|row| {
                let others = (0..self.down).filter(|other| *other != at && used[*other]);
                others.map(|other| self.key(row)[other]).collect::<Vec<_>>()
            })
        };
        at >= self.down || {
            let first: HashSet<_> = keys(labels[0]).collect();
            keys(labels[1]).any(|key| first.contains(&key))
        }
    }

    /// The numbers of the first rows.
    pub fn first_numbers(&self, rows: usize) -> Vec<Number> {
        let (mut reader, mut numbers) = (self.reader(), Vec::new());
        for row in 0..self.rows.len().min(rows) {
            reader.seek(row);
            for column in self.columns(row) {
                if let Cell::Number(number) = reader.cell(column) {
                    numbers.push(number);
                }
            }
        }
        numbers
    }

    /// The first values that pass a test of their row and column, as the file spells them.
    pub fn first_texts(&self, test: impl Fn(usize, &Column) -> bool) -> Vec<String> {
        let rows = 0..self.rows.len().min(200);
        let cells = rows.flat_map(|row| self.columns(row).iter().take(200).map(move |x| (row, x)));
        let texts = cells.filter(|x| test(x.0, x.1)).map(|(row, column)| self.text(row, column));
        texts.filter(|text| text.contains(|c: char| c.is_ascii_digit())).take(8).collect()
    }

    /// Where a value is.
    pub fn locate(&self, row: usize, column: usize) -> Spot {
        let column = &self.columns(row)[column];
        let labels = |from: usize, key: &[u32]| {
            let labels = self.dimensions[from..].iter().zip(key);
            let labels = labels.map(|(dimension, at)| dimension.labels[*at as usize].text.as_str());
            labels.filter(|label| !label.is_empty()).collect::<Vec<_>>().join(", ")
        };
        let heading = labels(self.down, &column.key);
        match self.values {
            Values::Text(_) => Spot::Cell { row: self.line(row), column: column.index, heading },
            Values::Numbers { .. } => {
                Spot::Labels { row: labels(0, self.key(row)), column: heading }
            }
        }
    }
}

/// Reads the values of one row at a time.
pub struct Reader<'a> {
    cube: &'a Cube<'a>,
    /// The leftmost column of values, at which `cells` starts.
    first: usize,
    cells: Vec<Cell>,
}

impl Reader<'_> {
    pub fn seek(&mut self, row: usize) {
        match &self.cube.values {
            Values::Text(grid) => {
                grid.values(self.cube.rows[row].index as usize, self.first, &mut self.cells);
            }
            Values::Numbers { all, width } => {
                let values = &all[self.cube.rows[row].index as usize * width..][self.first..*width];
                self.cells.clear();
                self.cells.extend(values.iter().map(|&value| match value {
                    _ if value.is_nan() => Cell::Unknown,
                    _ => Cell::Number(Number { value, mark: Mark::None, percent: false }),
                }));
            }
        }
    }

    #[inline(always)]
    pub fn cell(&self, column: &Column) -> Cell {
        self.cells.get(column.index - self.first).copied().unwrap_or(Cell::Empty)
    }
}
