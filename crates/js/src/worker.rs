//! What the import dialog's worker calls. None of it is part of the public API.

use crate::figures::refusal;
use crate::read::{self, error, plain};
use crate::rows::{Data, Rows};
use js_sys::{Function, Object, Reflect};
use nuptia_core::data::Population;
use nuptia_scenario::store;
use wasm_bindgen::prelude::*;

const PREVIEW_ROWS: usize = 100;

/// The reader's report and, unless it has an error, the `stored` text and a `summary`.
#[wasm_bindgen(js_name = importFiles)]
pub fn import_files(
    files: &JsValue,
    options: &JsValue,
    progress: &Function,
    rows: &Rows,
) -> Result<JsValue, JsValue> {
    let mut populations = Vec::new();
    let report = read::read(files, options, &mut |population, done| {
        populations.push(population);
        // Progress is a courtesy: reading goes on without it.
        _ = progress.call1(&JsValue::NULL, &done.into());
    });
    let report = report.map_err(error)?;
    let result = plain(&report)?;
    if report.error.is_none() {
        Reflect::set(&result, &"stored".into(), &store::write(&populations).into())?;
        Reflect::set(&result, &"summary".into(), &summary(populations, rows)?.into())?;
    }
    Ok(result)
}

/// The summary of stored tables.
#[wasm_bindgen(js_name = summarizeStored)]
pub fn summarize_stored(stored: &str, rows: &Rows) -> Result<Object, JsValue> {
    summary(store::read(stored).map_err(refusal)?, rows)
}

/// Stored tables as CSV files.
#[wasm_bindgen(js_name = exportStored)]
pub fn export_stored(stored: &str) -> Result<JsValue, JsValue> {
    plain(&nuptia_tables::export(&store::read(stored).map_err(refusal)?))
}

/// A CSV file of each plain layout.
#[wasm_bindgen]
pub fn templates() -> Result<JsValue, JsValue> {
    plain(&nuptia_tables::templates())
}

/// The populations' `names`, the `sizes` of the six tables, and the `first` rows of each.
fn summary(populations: Vec<Population>, rows: &Rows) -> Result<Object, JsValue> {
    fn cut<T>(rows: &mut Vec<T>, size: &mut usize) {
        let room = PREVIEW_ROWS.saturating_sub(*size);
        *size += rows.len();
        rows.truncate(room);
    }
    let (mut first, mut sizes, mut names) = (Data::new(rows), [0; 6], Vec::new());
    for mut population in populations {
        cut(&mut population.rates, &mut sizes[0]);
        cut(&mut population.states, &mut sizes[1]);
        cut(&mut population.ever_married, &mut sizes[2]);
        cut(&mut population.unions, &mut sizes[3]);
        cut(&mut population.survivors, &mut sizes[4]);
        cut(&mut population.duration_rates, &mut sizes[5]);
        first.add(&population);
        names.push(population.name);
    }
    let summary = Object::new();
    Reflect::set(&summary, &"names".into(), &plain(&names)?)?;
    Reflect::set(&summary, &"sizes".into(), &plain(&sizes)?)?;
    Reflect::set(&summary, &"first".into(), &rows.data().into())?;
    Ok(summary)
}
