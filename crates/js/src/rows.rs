//! Populations as the plain `data` object of the API.

use js_sys::Object;
use nuptia_core::AgeGroup;
use nuptia_core::data::{Population, RateRow};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// The class in `web/js/api/rows.js`, which collects a `data` object. NaN stands for null.
    pub type Rows;
    #[wasm_bindgen(method, getter)]
    pub(crate) fn data(this: &Rows) -> Object;
    #[wasm_bindgen(method, setter)]
    fn set_population(this: &Rows, name: &str);
    #[wasm_bindgen(method, js_name = addStatus)]
    fn add_status(this: &Rows, status: &str);
    #[wasm_bindgen(method, js_name = addRates)]
    fn add_rates(this: &Rows, numbers: &[f64]);
    #[wasm_bindgen(method, js_name = addStates)]
    fn add_states(this: &Rows, numbers: &[f64]);
    #[wasm_bindgen(method, js_name = addEverMarried)]
    fn add_ever_married(this: &Rows, numbers: &[f64]);
    #[wasm_bindgen(method, js_name = addUnions)]
    fn add_unions(this: &Rows, numbers: &[f64]);
    #[wasm_bindgen(method, js_name = addSurvivors)]
    fn add_survivors(this: &Rows, numbers: &[f64]);
    #[wasm_bindgen(method, js_name = addDurations)]
    fn add_durations(this: &Rows, numbers: &[f64]);
}

fn or_nan(value: Option<impl Into<f64>>) -> f64 {
    value.map_or(f64::NAN, Into::into)
}

fn ends(age: AgeGroup) -> (f64, f64) {
    (age.start().into(), or_nan(age.end()))
}

/// A row of rates, completed, with a bit for each quantity that was derived.
fn rate(row: &RateRow) -> [f64; 11] {
    let given = row.given.to_array();
    let (mut all, mut derived) = (given, 0_u8);
    if given.iter().flatten().nth(2).is_some()
        && let Ok(complete) = row.given.complete()
    {
        all = complete.to_array();
        let bits = (0..5).filter(|at| given[*at].is_none() && all[*at].is_some());
        derived = bits.map(|at| 1 << at).sum();
    }
    let ((from, to), [w, rw, ru, asfr, bw]) = (ends(row.age), all.map(or_nan));
    let (year, women, births) = (or_nan(row.year), or_nan(row.women), or_nan(row.births));
    [year, from, to, women, w, rw, ru, asfr, bw, births, derived.into()]
}

fn send<T, const N: usize>(table: &[T], add: impl Fn(&[f64]), each: impl FnMut(&T) -> [f64; N]) {
    if !table.is_empty() {
        add(table.iter().map(each).collect::<Vec<_>>().as_flattened());
    }
}

/// Fills a `data` object one population at a time.
pub(crate) struct Data<'a> {
    rows: &'a Rows,
    statuses: Vec<String>,
}

impl<'a> Data<'a> {
    pub(crate) fn new(rows: &'a Rows) -> Self {
        Self { rows, statuses: Vec::new() }
    }

    fn status(&mut self, name: &str) -> f64 {
        let position = self.statuses.iter().position(|known| known == name);
        position.unwrap_or_else(|| {
            self.rows.add_status(name);
            self.statuses.push(name.into());
            self.statuses.len() - 1
        }) as f64
    }

    pub(crate) fn add(&mut self, population: &Population) {
        let rows = self.rows;
        rows.set_population(&population.name);
        send(&population.rates, |x| rows.add_rates(x), rate);
        send(
            &population.states,
            |x| rows.add_states(x),
            |r| {
                let ((from, to), status) = (ends(r.age), self.status(&r.status));
                [or_nan(r.year), from, to, status, or_nan(r.women), or_nan(r.births)]
            },
        );
        send(
            &population.ever_married,
            |x| rows.add_ever_married(x),
            |r| {
                let (from, to) = ends(r.age);
                [or_nan(r.year), from, to, r.exact.into(), r.share.get()]
            },
        );
        send(
            &population.unions,
            |x| rows.add_unions(x),
            |r| [r.age.into(), or_nan(r.age_at_union), r.women],
        );
        send(&population.survivors, |x| rows.add_survivors(x), |&(age, alive)| [age, alive]);
        send(
            &population.duration_rates,
            |x| rows.add_durations(x),
            |r| {
                let ((from, to), (since, until)) = (ends(r.age), ends(r.duration));
                [from, to, since, until, r.rate.as_per_thousand()]
            },
        );
    }
}
