//! A figure as a file that stands alone.

mod csv;
mod parameters;
mod picture;

pub use csv::csv;
pub use parameters::parameter_line;
pub use picture::{chart_sheet, sheet, svg};

use crate::scenario::Snapshot;
use nuptia_text::{Message, msg};

/// How to cite the figure at `address`.
pub fn citation(snapshot: &Snapshot, address: &str) -> Message {
    let sources = Message::clauses(snapshot.view.sources.iter().map(|source| &source.text));
    msg!("export-citation", title = &snapshot.figure.title, address, sources)
}
