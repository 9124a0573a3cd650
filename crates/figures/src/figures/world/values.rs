//! The values of `world`: those of the first country chosen.

use super::measures::ALL;
use super::model::{Model, Params};
use crate::parts::controls::{place_and_year, year_name};
use crate::parts::world_tables::Measure;
use crate::prelude::*;
use nuptia_scenario::Place;

values! {
    tfr = Output::lead(Measure::Tfr.label(), Children),
    birth_age = Output::rest(Measure::BirthAge.label(), Age),
    bu = Output::rest(Measure::Bu.label(), Share),
    marriage_age = Output::rest(Measure::MarriageAge.label(), Age),
    smam = Output::rest(Measure::Smam.label(), Age),
}

pub fn values(params: &Params, model: &Model) -> Values {
    let reading = |measure: Measure| {
        let Some(country) = model.chosen().next() else {
            return Basis::Observed
                .of(year_name(Some(params.year)))
                .value_or(None, msg!("world-none-chosen"));
        };
        let seen = country.at(measure, params.year);
        let about =
            place_and_year(&country.choice.label, seen.map_or(Some(params.year), |seen| seen.year));
        let basis = if country.region.is_some() { Basis::Observed } else { Basis::Derived };
        let reading = basis.of(about).value_or(seen.map(|seen| seen.value), msg!("world-none"));
        let reading =
            reading.labelled(measure.is_median_in(country).then_some(msg!("world-median-age")));
        if model.measures().contains(&measure) { reading.placed(Place::Lead) } else { reading }
    };
    let [tfr, birth_age, bu, marriage_age, smam] = ALL.map(reading);
    Values { tfr, birth_age, bu, marriage_age, smam }
}
