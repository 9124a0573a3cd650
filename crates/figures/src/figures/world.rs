//! The countries of the world as observed: any two measures, year by year.

mod charts;
mod findings;
mod measures;
mod model;
mod values;

use crate::parts::controls::year_name;
use crate::parts::world_tables::{Country, Measure};
use crate::parts::{questions, sources};
use crate::prelude::*;
use charts::charts;
use measures::{ALL, Variable};
use model::{Model, Params, model};
use values::{Values, values};

pub static FIGURE: Figure = Figure {
    id: "world",
    question: questions::DELAY,
    title: msg!("world"),
    presets: &[
        Preset {
            label: msg!("world-preset-trilemma"),
            query: "x=marriage_age&y=bu&year=2010&countries=JPN,SWE,USA",
        },
        Preset {
            label: msg!("world-preset-faded"),
            query: "x=bu&y=tfr&year=2020&countries=JPN,SWE,USA",
        },
        Preset {
            label: msg!("world-preset-later"),
            query: "x=smam&y=tfr&year=2015&countries=JPN,KEN,IND",
        },
        Preset {
            label: msg!("world-preset-time"),
            query: "x=year&y=tfr&year=2023&countries=JPN,KEN,IND,USA",
        },
    ],
    exercises: &[
        Exercise {
            text: template!("world-exercise-korea"),
            from: "x=year&y=tfr&year=1960&countries=KOR",
            to: "x=year&y=tfr&year=2023&countries=KOR",
            ask: Ask::draw(0, 0),
        },
        Exercise {
            text: template!("world-exercise-spain"),
            from: "x=bu&y=tfr&year=1990&countries=ESP",
            to: "x=bu&y=tfr&year=2020&countries=ESP",
            ask: Ask::choice(2, 'b'),
        },
    ],
    sources: &[sources::PROSPECTS, sources::FAMILIES, sources::MARRIAGE_DATA],
    caveats: &[
        msg!("world-caveat-latest"),
        msg!("world-caveat-estimates"),
        msg!("world-caveat-marriage"),
        msg!("world-caveat-smam"),
    ],
    logic: &Logic { model, charts, describe },
};

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let mut out = Description::new(values(params, model));
    findings::tell(params.year, model, &mut out)?;
    if model.y != params.y {
        out.warn(msg!("world-two-years"));
    }
    let (measures, year) = (model.measures(), params.year);
    let lack = |country: &Country| {
        measures.iter().copied().find(|measure| country.at(*measure, year).is_none())
    };
    for country in model.chosen() {
        if let Some(measure) = lack(country) {
            let name = &country.choice.label;
            out.warn(msg!("world-lacks", name, year, measure = measure.inline()));
        }
    }
    if let Some(country) = model.chosen().find(|country| lack(country).is_some()) {
        offer(country, params, model, &mut out);
    }
    for entry in params.library.own(Need::Asfr).filter(|entry| params.countries.contains(&entry.id))
    {
        out.credit(entry);
    }
    out.formula(msg!("world-formula-tfr"), "TFR = 5 ∑ ASFR");
    out.formula(msg!("world-formula-age"), "ā = [ ∑ a × ASFR | ∑ ASFR ]");
    tables(year, model, &mut out);
    Ok(out)
}

/// Points to the nearest axes on which a country has values.
fn offer(country: &Country, params: &Params, model: &Model, out: &mut Description<Values>) {
    let has = |variable: &Variable| {
        variable.measure().is_none_or(|measure| country.at(measure, params.year).is_some())
    };
    let instead = |variable: Variable, taken: Option<Variable>| {
        let nearest = match variable.measure() {
            Some(Measure::MarriageAge | Measure::Smam) => {
                [Measure::Smam, Measure::MarriageAge, Measure::BirthAge, Measure::Tfr]
            }
            _ => [Measure::Tfr, Measure::Smam, Measure::BirthAge, Measure::MarriageAge],
        };
        [variable]
            .into_iter()
            .chain(nearest.map(Variable::Of))
            .filter(has)
            .find(|other| Some(*other) != taken)
    };
    let Some(x) = instead(model.x, Some(model.y).filter(has)) else { return };
    let Some(y) = instead(model.y, Some(x)) else { return };
    let (year, countries) = (params.year, params.countries.join(","));
    out.point_to(
        msg!("world-offer", name = &country.choice.label, x = x.inline(), y = y.inline()),
        format!("world?x={}&y={}&year={year}&countries={countries}", x.id(), y.id()),
    );
}

fn tables(year: i32, model: &Model, out: &mut Description<Values>) {
    let columns = || ALL.map(|measure| (measure.label(), measure.unit()));
    for country in model.chosen() {
        let mut years: Vec<_> = country.series.iter().flatten().map(|seen| seen.year).collect();
        years.sort_unstable();
        years.dedup();
        let mut table = Table::new(country.choice.label.clone(), msg!("column-year"), columns());
        for year in years {
            let value = |measure| {
                country.all(measure).iter().find(|seen| seen.year == year).map(|seen| seen.value)
            };
            table.row(year_name(year), ALL.map(value));
        }
        out.table(table);
    }
    let mut table = Table::new(msg!("world-table", year), msg!("column-country"), columns());
    for country in model.with_values(year) {
        table.row(&country.choice.label, ALL.map(|measure| Some(country.at(measure, year)?.value)));
    }
    out.table(table);
}
