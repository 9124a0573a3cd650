//! Reads users' files into Nuptia's tables, and writes them back as plain CSV.
//!
//! | Stage | From | To |
//! |---|---|---|
//! | `formats` | Bytes | A grid of cells, or a cube: values over named dimensions |
//! | `shape` | A grid | The cube of each table in it |
//! | `interpret` | A cube | A table whose every label has a meaning, or a question |
//! | `assemble` | Tables | Populations, joined and checked |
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
mod formats;
mod interpret;
mod labels;
mod limits;
mod meaning;
mod options;
mod report;
mod shape;
mod source;
mod write;

pub use assemble::{UNNAMED, total_fertility};
pub use limits::check_file_size;
pub use options::Options;
pub use report::{Choice, Excerpt, ExcerptRow, Position, Remark, Report, Spot, Use, WordedChoice};
pub use write::{Csv, export, templates};

use nuptia_core::data::Population;
use nuptia_text::msg;
use report::Result;

/// One of the user's files.
#[derive(Clone, Copy, Debug)]
pub struct File<'a> {
    /// What messages call it.
    pub name: &'a str,
    /// Its contents.
    pub bytes: &'a [u8],
}

/// Reads and joins `files`, handing `each` population over with the share of the work that is done.
///
/// Only one population is held at a time. If the report has an error, discard those handed over.
pub fn read(files: &[File], options: &Options, each: &mut dyn FnMut(Population, f64)) -> Report {
    let mut report = Report::default();
    report.error = run(files, options, each, &mut report).err();
    report.finish();
    report
}

fn run(
    files: &[File],
    options: &Options,
    each: &mut dyn FnMut(Population, f64),
    report: &mut Report,
) -> Result<()> {
    if files.is_empty() {
        return Err(msg!("reading-no-file").into());
    }
    let mut own_words = Vec::new();
    // Every file is interpreted before any failure is returned, so that all can be corrected.
    let tables: Vec<_> = (files.iter().enumerate())
        .map(|(index, file)| {
            let (options, mut log) = (options.for_file(index), report.file(index, file.name));
            check_file_size(file.name, file.bytes.len() as u64)?;
            let cube = source::open(file.bytes, &options, &mut log);
            let table =
                cube.and_then(|cube| interpret::table(cube, &options, &mut own_words, &mut log));
            table.map_err(|fault| log.place(fault))
        })
        .collect();
    let tables = tables.into_iter().collect::<Result<Vec<_>>>()?;
    assemble::populations(&tables, options, &own_words, each, report)
}
