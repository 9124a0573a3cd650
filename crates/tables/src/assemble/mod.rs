//! Joins tables whose meaning is known into populations, and checks them.

mod counts;
mod facts;
mod join;
mod places;
mod plausible;
mod population;
mod rates;
mod regroup;
mod women;

pub use places::UNNAMED;
pub use plausible::total_fertility;

use crate::interpret::{Table, plausible_choice};
use crate::options::Options;
use crate::report::{Fault, Position, Report, Result};
use join::Join;
use nuptia_core::data::Population;
use nuptia_text::msg;
use population::Assembler;

/// Hands over each population in turn, with the share of the work that is done.
#[inline(never)]
pub fn populations(
    tables: &[Table],
    options: &Options,
    own_words: &[String],
    each: &mut dyn FnMut(Population, f64),
    report: &mut Report,
) -> Result<()> {
    let join = Join::new(tables, options, report)?;
    let (all, mut any) = (places::all(tables), false);
    for (done, (name, shares)) in all.iter().enumerate() {
        let years = join.gather(name, shares, report)?;
        let mut assembler = Assembler::new(name, &join, own_words, report);
        for (year, facts) in years {
            assembler.add_year(year, facts)?;
        }
        let population = assembler.finish();
        let questioned = shares.iter().map(|share| &tables[share.table]).find(|x| x.questioned);
        if let Some(table) = questioned
            && let Some(doubt) = plausible::doubt(&population)
        {
            let mut question = report.all_files().ask(
                plausible_choice(),
                doubt,
                table.cube.first_texts(|_, _| true),
            );
            question.position = table.position.clone();
            return Err(question);
        }
        if population != Population::new(name) {
            any = true;
            each(population, (done + 1) as f64 / all.len() as f64);
        }
    }
    if any {
        return Ok(());
    }
    let mut fault = Fault::from(msg!("reading-nothing-usable"));
    let names: Vec<_> = tables.iter().filter_map(|table| table.position.file.as_deref()).collect();
    fault.position = Position { file: Some(names.join(", ")), ..Position::default() };
    Err(fault)
}
