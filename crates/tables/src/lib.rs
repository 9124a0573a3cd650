//! Reads users' files into Nuptia's tables, and writes them back as plain CSV.
//!
//! | Stage | From | To |
//! |---|---|---|
//! | `formats` | Bytes | A grid of cells, or a cube: values over named dimensions |
//! | `shape` | A grid | The cube of each table in it |
//! | `interpret` | A cube | A table whose every label has a meaning, or a question |
//! | `assemble` | Tables | Populations, joined and checked |
//!
//! The functions here speak English. Those of [`messages`] keep positions, and serve any language.
//!
//! ```
//! use nuptia_tables::{File, Options, read};
//!
//! let file = File { name: "utopia.csv", bytes: b"age;W;rw;ru\n25-29;50%;150,5;50\n" };
//! let mut populations = Vec::new();
//! let report = read(&[file], &Options::default(), &mut |one, _| populations.push(one));
//! assert_eq!(report.error, None);
//! assert_eq!(populations[0].rates[0].given.rw.unwrap().as_per_thousand(), 150.5);
//! ```
#![warn(missing_docs)]

// The stages of reading are marked `inline(never)`. A wasm engine optimises a function only between
// calls, so a loop that is entered once stays slow, and one large function takes it 20 MB to optimise.

mod assemble;
mod cells;
mod cube;
mod english;
mod formats;
mod interpret;
mod labels;
mod limits;
mod meaning;
mod options;
mod reading;
mod report;
mod shape;
mod source;
mod write;

pub use assemble::{UNNAMED, total_fertility};
pub use english::{Csv, Report, check_file_size, export, read, templates};
pub use options::Options;
pub use reading::File;

/// Reading and writing for any language: notes and errors are messages with a position, yet to be said.
pub mod messages {
    pub use crate::limits::check_file_size;
    pub use crate::reading::read;
    pub use crate::report::{
        Choice, Excerpt, ExcerptRow, Position, Remark, Report, Spot, Use, WordedChoice,
    };
    pub use crate::write::{Csv, export, templates};
}
