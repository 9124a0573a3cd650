//! Part of a user's sheet, to be shown with the cells that were used.

use serde::{Deserialize, Serialize};

/// Some rows and columns of a sheet, which need not be neighbours.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Excerpt {
    /// The letters of each column.
    pub columns: Vec<String>,
    /// From the top down.
    pub rows: Vec<ExcerptRow>,
    /// How many rows the whole sheet has.
    pub all_rows: usize,
}

/// One row of an [`Excerpt`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExcerptRow {
    /// From 1.
    pub number: u32,
    /// One for each column.
    pub cells: Vec<(String, Use)>,
}

/// What a cell was used as.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Use {
    /// Nothing.
    Unused,
    /// A heading or a label of a value that was read.
    Label,
    /// A value.
    Value,
}
