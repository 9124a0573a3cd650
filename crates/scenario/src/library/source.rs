//! Where a figure's numbers come from.

use super::entry::Entry;
use std::rc::Rc;

#[derive(Clone)]
pub enum Source<Paper, Table = Rc<Entry>> {
    Table(Table),
    /// A paper's printed figures, with no table behind them.
    Printed(Paper),
    /// A table that has not arrived. That is never a reason to show other numbers.
    Pending(&'static [DataFile]),
}

/// A table too large for a first load, by the name of its file in `data/large`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DataFile(pub &'static str);
