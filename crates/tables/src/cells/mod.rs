//! Text as rows of cells, and cells as numbers.

pub mod grid;
pub mod number;
mod scan;
