//! What the dots of one year show, worked out from those dots.

use super::model::Model;
use super::values::Values;
use crate::parts::world_tables::{Country, Measure};
use crate::prelude::*;
use nuptia_core::correlation::pearson;

/// What the trilemma counts as late marriage, few births outside it, and high fertility.
pub const LATE: f64 = 28.0;
pub const FEW: f64 = 0.15;
const HIGH: f64 = 2.0;

/// A correlation needs this many countries, and one smaller than this is called none.
const ENOUGH: usize = 10;
const WEAK: f64 = 0.2;

pub fn tell(year: i32, model: &Model, out: &mut Description<Values>) -> Result<(), Failure> {
    let (countries, all): (Vec<_>, _) = (model.with_values(year).collect(), model.count());
    match model.measures()[..] {
        [x, y] if x != y => {
            out.say(msg!("world-both", year, count = countries.len(), all));
            match [x, y] {
                [Measure::MarriageAge, Measure::Bu] | [Measure::Bu, Measure::MarriageAge] => {
                    trilemma(&countries, year, out)
                }
                _ => link([x, y], year, model, out),
            }
        }
        [measure, ..] => {
            out.say(msg!("world-one", year, count = countries.len(), all));
            range(measure, &countries, year, out)
        }
        [] => Ok(()),
    }
}

fn trilemma(
    countries: &[&Country],
    year: i32,
    out: &mut Description<Values>,
) -> Result<(), Failure> {
    let value = |country: &Country, measure| Some(country.at(measure, year)?.value);
    let late =
        countries.iter().filter(|country| value(country, Measure::MarriageAge) >= Some(LATE));
    let late: Vec<_> = late
        .filter_map(|country| value(country, Measure::Bu).zip(value(country, Measure::Tfr)))
        .collect();
    let (age, share) = (Plain(0).of(LATE)?, Share.of(FEW)?.decimals(0));
    let few: Vec<_> = late.iter().filter(|(bu, _)| *bu < FEW).map(|(_, tfr)| *tfr).collect();
    out.say(match few.len() {
        0 => msg!("world-trilemma-none", age, share),
        count => msg!("world-trilemma", age, share, count, tfr = Children.of(peak(few))?),
    });
    if let Some(bu) =
        late.iter().filter(|(_, tfr)| *tfr >= HIGH).map(|(bu, _)| *bu).reduce(f64::min)
    {
        out.say(msg!("world-trilemma-high", age, tfr = Plain(0).of(HIGH)?, bu = Share.of(bu)?));
    }
    Ok(())
}

/// The correlation in a year, and the number of countries behind it.
fn correlation([x, y]: [Measure; 2], year: i32, model: &Model) -> Option<(f64, usize)> {
    let pair = |country: &Country| Some((country.at(x, year)?.value, country.at(y, year)?.value));
    let pairs: Vec<_> = model.with_values(year).filter_map(pair).collect();
    pearson(&pairs).filter(|_| pairs.len() >= ENOUGH).map(|r| (r, pairs.len()))
}

fn link(
    axes: [Measure; 2],
    year: i32,
    model: &Model,
    out: &mut Description<Values>,
) -> Result<(), Failure> {
    let Some((size, _)) = correlation(axes, year, model) else { return Ok(()) };
    let ([x, y], r) = (axes.map(Measure::inline), Plain(2).of(size)?);
    out.say(match size {
        WEAK.. => msg!("world-rises", x, y, r),
        _ if size <= -WEAK => msg!("world-falls", x, y, r),
        _ => msg!("world-unrelated", x, y, r),
    });
    // One year alone would hide that a link can come and go.
    let year = if year > 2005 { 1995 } else { 2020 };
    if let Some((size, count)) = correlation(axes, year, model) {
        out.say(msg!("world-then", year, count, r = Plain(2).of(size)?));
    }
    out.say(msg!("world-no-cause"));
    Ok(())
}

fn range(
    measure: Measure,
    countries: &[&Country],
    year: i32,
    out: &mut Description<Values>,
) -> Result<(), Failure> {
    let values = || {
        countries
            .iter()
            .filter_map(|country| Some((country.at(measure, year)?.value, &country.choice.label)))
    };
    let order = |a: &(f64, &Message), b: &(f64, &Message)| a.0.total_cmp(&b.0);
    if let Some(((low, lowest), (high, highest))) =
        values().min_by(order).zip(values().max_by(order))
    {
        let (low, high) = (measure.unit().of(low)?, measure.unit().of(high)?);
        out.say(msg!("world-range", what = measure.inline(), low, lowest, high, highest));
    }
    Ok(())
}
