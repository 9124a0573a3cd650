//! A `data` object of the API, checked and turned into populations.

use js_sys::{Array, Reflect};
use nuptia_core::birth_ratio::Known;
use nuptia_core::data::{DurationRow, EverMarriedRow, Population, RateRow, StateRow};
use nuptia_core::{AgeGroup, Proportion, Rate, first_marriage::UnionCount};
use nuptia_text::{Message, msg};
use serde::Deserialize;
use std::collections::HashMap;
use wasm_bindgen::prelude::*;

const TABLES: [&str; 6] =
    ["rows", "states", "ever_married", "unions", "survivors", "duration_rates"];
const QUANTITIES: [&str; 5] = ["w", "rw", "ru", "asfr", "bw"];

/// A row of any table, as a script may have written it.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Fields {
    population: Option<String>,
    year: Option<f64>,
    age: Option<f64>,
    age_from: Option<f64>,
    age_to: Option<f64>,
    women: Option<f64>,
    births: Option<f64>,
    w: Option<f64>,
    rw: Option<f64>,
    ru: Option<f64>,
    asfr: Option<f64>,
    bw: Option<f64>,
    derived: Option<Vec<String>>,
    status: Option<String>,
    exact: Option<bool>,
    share: Option<f64>,
    age_at_union: Option<f64>,
    survivors: Option<f64>,
    duration_from: Option<f64>,
    duration_to: Option<f64>,
    rate: Option<f64>,
}

/// The populations of a `data` object, without the columns that its rows list as derived.
pub(crate) fn populations(data: &JsValue) -> Result<Vec<Population>, Message> {
    let (mut all, mut positions) = (Vec::new(), HashMap::new());
    for table in TABLES {
        let rows = Reflect::get(data, &JsValue::from_str(table)).unwrap_or(JsValue::NULL);
        if rows.is_null_or_undefined() {
            continue;
        }
        let rows: Array = rows.dyn_into().map_err(|_| msg!("reading-data-not-an-array", table))?;
        for (index, row) in rows.iter().enumerate() {
            let fail = |cause: Message| msg!("reading-data-row", table, index, cause);
            let mut row: Fields = serde_wasm_bindgen::from_value(row).map_err(|error| {
                fail(
                    js_sys::Error::from(JsValue::from(error))
                        .message()
                        .as_string()
                        .unwrap_or_default()
                        .into(),
                )
            })?;
            let name = row.population.take().unwrap_or_else(|| nuptia_tables::UNNAMED.into());
            let at = *positions.entry(name).or_insert_with_key(|name| {
                all.push(Population::new(name));
                all.len() - 1
            });
            add_row(table, row, &mut all[at]).map_err(fail)?;
        }
    }
    all.iter_mut().try_for_each(put_in_order)?;
    if all.is_empty() {
        return Err(msg!("reading-data-empty"));
    }
    Ok(all)
}

fn say(error: nuptia_core::Error) -> Message {
    error.to_string().into()
}

fn amount(name: &str, value: Option<f64>) -> Result<Option<f64>, Message> {
    match value {
        Some(x) if !x.is_finite() || x < 0.0 => {
            Err(msg!("reading-data-negative", name, value = x.to_string()))
        }
        _ => Ok(value),
    }
}

fn whole<T: TryFrom<i64>>(name: &str, value: Option<f64>) -> Result<Option<T>, Message> {
    let convert = |x: f64| {
        T::try_from(x as i64)
            .ok()
            .filter(|_| x.fract() == 0.0)
            .ok_or_else(|| msg!("reading-data-not-whole", name, value = x.to_string()))
    };
    amount(name, value)?.map(convert).transpose()
}

fn needed<T>(
    name: &str,
    read: fn(&str, Option<f64>) -> Result<Option<T>, Message>,
    value: Option<f64>,
) -> Result<T, Message> {
    read(name, value)?.ok_or_else(|| msg!("reading-data-missing", name))
}

fn group(name: &str, from: Option<f64>, to: Option<f64>) -> Result<AgeGroup, Message> {
    let from = needed(&format!("{name}_from"), whole, from)?;
    let to = whole(&format!("{name}_to"), to)?;
    to.map_or(Ok(AgeGroup::open(from)), |to| AgeGroup::new(from, to).map_err(say))
}

fn add_row(table: &str, row: Fields, into: &mut Population) -> Result<(), Message> {
    let (year, age) =
        (whole::<u16>("year", row.year)?.map(i32::from), group("age", row.age_from, row.age_to));
    let (women, births) = (amount("women", row.women)?, amount("births", row.births)?);
    match table {
        "rows" => {
            let mut given = [row.w, row.rw, row.ru, row.asfr, row.bw];
            for (value, name) in given.iter_mut().zip(QUANTITIES) {
                *value = amount(name, *value)?
                    .filter(|_| row.derived.iter().flatten().all(|x| x != name));
            }
            let given = Known::from_array(given).map_err(say)?;
            into.rates.push(RateRow { year, age: age?, women, births, given });
        }
        "states" => {
            let status = row.status.ok_or_else(|| msg!("reading-data-missing", name = "status"))?;
            into.states.push(StateRow { year, age: age?, status, women, births });
        }
        "ever_married" => {
            let share = Proportion::new(needed("share", amount, row.share)?).map_err(say)?;
            into.ever_married.push(EverMarriedRow {
                year,
                age: age?,
                exact: row.exact == Some(true),
                share,
            });
        }
        "unions" => into.unions.push(UnionCount {
            age: needed("age", whole, row.age)?,
            age_at_union: whole("age_at_union", row.age_at_union)?,
            women: needed("women", amount, women)?,
        }),
        "survivors" => into
            .survivors
            .push((needed("age", amount, row.age)?, needed("survivors", amount, row.survivors)?)),
        _ => into.duration_rates.push(DurationRow {
            age: age?,
            duration: group("duration", row.duration_from, row.duration_to)?,
            rate: Rate::per_thousand(needed("rate", amount, row.rate)?).map_err(say)?,
        }),
    }
    Ok(())
}

fn put_in_order(population: &mut Population) -> Result<(), Message> {
    population.rates.sort_by_key(|row| (row.year, row.age));
    population.states.sort_by_key(|row| (row.year, row.age));
    population.ever_married.sort_by_key(|row| (row.year, row.age));
    population.survivors.sort_by(|a, b| a.0.total_cmp(&b.0));
    let overlap = |pair: &&[RateRow]| {
        pair[0].year == pair[1].year
            && pair[0].age.end().is_none_or(|end| end > pair[1].age.start())
    };
    match population.rates.windows(2).find(overlap) {
        Some([first, second]) => {
            let name = &population.name;
            let place =
                first.year.map_or(name.into(), |year| msg!("reading-place-and-year", name, year));
            let (ages, others) = (second.age.to_string(), first.age.to_string());
            Err(msg!("reading-data-overlap", place, ages, others))
        }
        _ => Ok(()),
    }
}
