//! Takes files through every stage.

use crate::limits::check_file_size;
use crate::options::Options;
use crate::report::{Report, Result};
use crate::{assemble, interpret, source};
use nuptia_core::data::Population;
use nuptia_text::msg;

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
