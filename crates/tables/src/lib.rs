//! Reads users' files into Nuptia's tables, and writes them back as plain CSV.
//!
//! ```text
//! bytes -> grid of cells -> cube (values over named dimensions) -> mapping -> facts -> population
//! ```
//!
//! ```
//! use nuptia_tables::{File, Options, read};
//!
//! let file = File { name: "utopia.csv", bytes: b"age;W;rw;ru\n25-29;50%;150,5;50\n" };
//! let mut populations = Vec::new();
//! let report = read(&[file], &Options::default(), &mut |one, _| populations.push(one));
//! assert_eq!(report.error, None);
//! assert_eq!(populations[0].rates[0].given.to_array()[..2], [Some(0.5), Some(150.5)]);
//! ```
#![warn(missing_docs)]

// The stages of reading are marked `inline(never)`. A wasm engine optimises a function only between
// calls, so a loop that is entered once stays slow, and one large function takes it 20 MB to optimise.

mod ages;
mod assemble;
mod counts;
mod cube;
mod decode;
mod facts;
mod grid;
mod header;
mod join;
mod json_stat;
mod layout;
mod limits;
mod mapping;
mod meaning;
mod number;
mod options;
mod pc_axis;
mod places;
mod regroup;
mod report;
mod roles;
mod source;
mod survey;
mod units;
mod words;
mod workbook;
mod write;
mod years;

pub use join::UNNAMED;
pub use limits::check_file_size;
pub use options::Options;
pub use report::Report;
pub use write::{Csv, export, templates};

use nuptia_core::data::Population;

/// A sentence for the user.
type Result<T> = std::result::Result<T, String>;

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
        return Err("There is no file to read.".into());
    }
    let mut own_words = Vec::new();
    // Every file is mapped before any failure is returned, so that all of them can be corrected.
    let tables: Vec<_> = (files.iter().enumerate())
        .map(|(index, file)| {
            let options = options.for_file(index);
            let mut log = report.file(index, file.name);
            let cube = source::open(*file, &options, &mut log)?;
            mapping::Table::new(cube, &options, &mut own_words, &mut log)
        })
        .collect();
    let tables = tables.into_iter().collect::<Result<Vec<_>>>()?;
    let join = join::Join::new(&tables, options, report);
    let any = hand_over(&join, &own_words, each, report)?;
    let names: Vec<_> = files.iter().map(|file| file.name).collect();
    any.then_some(()).ok_or(format!("{}: no row has a value that can be used.", names.join(", ")))
}

/// Assembles each population in turn, and says whether any had a row.
#[inline(never)]
fn hand_over(
    join: &join::Join,
    own_words: &[String],
    each: &mut dyn FnMut(Population, f64),
    report: &mut Report,
) -> Result<bool> {
    let populations = join::populations(join.tables);
    let mut any = false;
    for (done, (name, places)) in populations.iter().enumerate() {
        let years = join.gather(name, places, report)?;
        let mut assembler = assemble::Assembler::new(name, join, own_words, report);
        for (year, facts) in years {
            assembler.add_year(year, facts)?;
        }
        let population = assembler.finish();
        if population != Population::new(name) {
            any = true;
            each(population, (done + 1) as f64 / populations.len() as f64);
        }
    }
    Ok(any)
}
