//! The one form that every file is read into: values over named dimensions.
//!
//! Some dimensions vary down the rows and the rest across the columns. A text file's numbers stay
//! text until they are needed, so a cube is little larger than its file.

use crate::grid::Grid;
use crate::number::{Cell, Mark, Number};
use crate::report::{letters, quote};
use crate::{Result, limits};
use std::rc::Rc;

#[derive(Clone, Debug, Default)]
pub struct Dimension {
    pub name: String,
    pub labels: Vec<String>,
    /// The column of the file that holds the labels, if one does.
    pub column: Option<usize>,
}

#[derive(Clone, Copy)]
pub struct Row {
    /// Its index in the grid.
    pub index: u32,
    /// Which list of columns it has: a caption between rows starts another.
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
    Numbers(Vec<f64>),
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
    /// Whether the one dimension across is a row of names, each for a column of its own kind.
    pub list: bool,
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
        let (sections, values) = (vec![columns], Values::Numbers(values));
        Self { title, dimensions, down, rows, keys, sections, values, list: false }
    }

    /// How many values [`dense`](Self::dense) needs, if that is within the limits.
    pub fn size(name: &str, dimensions: &[Dimension]) -> Result<usize> {
        let sizes = || dimensions.iter().map(|dimension| dimension.labels.len() as u64);
        let cells = sizes().fold(1, u64::saturating_mul);
        let width = sizes().next_back().filter(|_| cells > 0);
        let width = width.ok_or_else(|| format!("{name}: the table is empty."))?;
        limits::check_width(name, width as usize, dimensions.len())?;
        let labels = (cells / width).saturating_mul(dimensions.len() as u64);
        limits::check_shape(name, cells / width, cells.max(labels))?;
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
    pub fn text(&self, row: usize, column: &Column) -> &str {
        let Values::Text(grid) = &self.values else { return "" };
        grid.row(self.rows[row].index as usize).get(column.index).copied().unwrap_or("")
    }

    /// A row's number as a spreadsheet shows it.
    pub fn line(&self, row: usize) -> u32 {
        self.rows[row].index + 1
    }

    /// Where a value is, in words.
    pub fn locate(&self, row: usize, column: usize) -> String {
        let column = &self.columns(row)[column];
        let labels = |from: usize, key: &[u32]| {
            let labels = self.dimensions[from..].iter().zip(key);
            let labels = labels.map(|(dimension, at)| dimension.labels[*at as usize].as_str());
            labels.filter(|label| !label.is_empty()).collect::<Vec<_>>().join(", ")
        };
        let heading = quote(&labels(self.down, &column.key));
        match self.values {
            Values::Text(_) => {
                format!("row {}, column {} ({heading})", self.line(row), letters(column.index))
            }
            Values::Numbers(_) => {
                format!("row {}, column {heading}", quote(&labels(0, self.key(row))))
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
            Values::Numbers(all) => {
                let width = self.cube.sections[0].len();
                self.cells.clear();
                self.cells.extend(all[row * width..][..width].iter().map(|&value| match value {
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
