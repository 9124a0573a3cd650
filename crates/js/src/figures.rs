//! `figures`, `compute` and `toSvg`. Their types are in `web/js/api/figures.d.ts`.

use crate::data::populations;
use crate::read::{error, plain};
use js_sys::{Array, Object};
use nuptia_figures::draw::Theme;
use nuptia_figures::{FIGURES, Figure, Kind, Library, Scenario, Slot, Snapshot, export, find};
use serde::Serialize;
use std::collections::BTreeMap;
use wasm_bindgen::prelude::*;

#[derive(Serialize)]
#[serde(untagged)]
enum Value<'a> {
    Number(f64),
    Choice(&'a str),
}

impl<'a> From<&'a Slot> for Value<'a> {
    fn from(slot: &'a Slot) -> Self {
        match slot.param.kind {
            Kind::Number(_) => Self::Number(slot.number),
            Kind::Choice(_) => slot
                .text
                .parse::<i32>()
                .ok()
                .filter(|year| *year > 200)
                .map_or(Self::Choice(&slot.text), |year| Self::Number(year.into())),
        }
    }
}

#[derive(Serialize)]
struct Parameter<'a> {
    name: &'a str,
    label: &'a str,
    help: &'a str,
    default: Value<'a>,
    #[serde(flatten)]
    domain: Domain<'a>,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Domain<'a> {
    Number { unit: &'a str, min: f64, max: f64, step: f64 },
    Choice { choices: Vec<&'a str> },
}

#[derive(Serialize)]
struct Quantity<'a> {
    name: &'a str,
    label: &'a str,
    unit: &'a str,
}

#[derive(Serialize)]
struct Description<'a> {
    id: &'a str,
    title: &'a str,
    question: &'a str,
    intro: &'a str,
    params: Vec<Parameter<'a>>,
    values: Vec<Quantity<'a>>,
}

fn describe(figure: &'static Figure) -> Result<JsValue, JsValue> {
    let scenario = Scenario::exactly(figure, &[], &Library::examples()).map_err(error)?;
    let params = scenario.inputs().slots.iter().map(|slot| Parameter {
        name: slot.param.name,
        label: slot.param.label,
        help: slot.param.help,
        default: slot.into(),
        domain: match &slot.param.kind {
            Kind::Number(n) => {
                Domain::Number { unit: n.unit.name(), min: n.range.0, max: n.range.1, step: n.step }
            }
            Kind::Choice(_) => {
                Domain::Choice { choices: slot.choices.iter().map(|choice| &*choice.0).collect() }
            }
        },
    });
    let values = figure.outputs.iter().map(|o| Quantity {
        name: o.name,
        label: o.label,
        unit: o.unit.name(),
    });
    let Figure { id, title, question, intro, .. } = *figure;
    plain(&Description {
        id,
        title,
        question,
        intro,
        params: params.collect(),
        values: values.collect(),
    })
}

/// Every figure, with its parameters and values.
#[wasm_bindgen]
pub fn figures() -> Result<Array, JsValue> {
    FIGURES.iter().map(|figure| describe(figure)).collect()
}

fn scenario(id: &JsValue, params: &JsValue) -> Result<Scenario, String> {
    let id = id.as_string().unwrap_or_default();
    let figure = find(&id).ok_or_else(|| {
        let ids: Vec<_> = FIGURES.iter().map(|figure| figure.id).collect();
        format!("There is no figure “{id}”. The figures are: {}.", ids.join(", "))
    })?;
    let entries = match params.is_object() {
        true => Object::entries(params.unchecked_ref()),
        false if params.is_undefined() || params.is_null() => Array::new(),
        false => return Err("The parameters must be an object, such as { age: 30 }.".into()),
    };
    let (mut library, mut values) = (Library::examples(), Vec::new());
    for entry in entries.iter().map(JsCast::unchecked_into::<Array>) {
        let (name, value) = (entry.get(0).as_string().unwrap_or_default(), entry.get(1));
        if value.is_undefined() {
            continue;
        } else if name == "data" {
            library = Library::new(populations(&value)?);
        } else {
            let text = value.as_string().or(value.as_f64().map(|number| number.to_string()));
            values
                .push((name.clone(), text.ok_or(format!("{name} must be a number or a string."))?));
        }
    }
    Scenario::exactly(figure, &values, &library)
}

#[derive(Serialize)]
struct Column<'a> {
    label: &'a str,
    unit: &'a str,
}

#[derive(Serialize)]
struct Row<'a> {
    label: &'a str,
    cells: &'a [Option<f64>],
    note: &'a str,
}

#[derive(Serialize)]
struct Table<'a> {
    title: &'a str,
    columns: Vec<Column<'a>>,
    rows: Vec<Row<'a>>,
}

#[derive(Serialize)]
struct Computed<'a> {
    params: BTreeMap<&'a str, Value<'a>>,
    values: BTreeMap<&'a str, Option<f64>>,
    sentence: &'a str,
    tables: Vec<Table<'a>>,
    notes: Vec<&'a String>,
    sources: &'a [String],
    link: String,
}

/// A figure's values, tables and sentence.
#[wasm_bindgen]
pub fn compute(figure: &JsValue, params: &JsValue) -> Result<JsValue, JsValue> {
    let scenario = scenario(figure, params).map_err(error)?;
    let Snapshot { figure, inputs, view, .. } = &scenario.snapshot();
    let tables = view.tables.iter().map(|table| Table {
        title: &table.title,
        columns: table
            .columns
            .iter()
            .map(|(label, unit)| Column { label, unit: unit.name() })
            .collect(),
        rows: table.rows.iter().map(|(label, cells, note)| Row { label, cells, note }).collect(),
    });
    plain(&Computed {
        params: inputs.slots.iter().map(|slot| (slot.param.name, slot.into())).collect(),
        values: figure
            .outputs
            .iter()
            .map(|output| (output.name, view.value(output.name).ok()))
            .collect(),
        sentence: &view.sentence,
        tables: tables.collect(),
        notes: inputs.notices.iter().chain(&view.notes).collect(),
        sources: &view.sources,
        link: format!("#{}", scenario.link()),
    })
}

/// A figure as an SVG document that stands alone.
#[wasm_bindgen(js_name = toSvg)]
pub fn to_svg(figure: &JsValue, params: &JsValue) -> Result<String, JsValue> {
    Ok(export::svg(&scenario(figure, params).map_err(error)?.snapshot(), Theme::Light))
}

/// One chart of the home figure, for the picture shown before the page runs. Only the build uses it.
#[wasm_bindgen]
pub fn still(index: usize, width: f64, height: f64, dark: bool) -> Option<String> {
    let home = Scenario::open("", &Library::examples()).0.snapshot();
    let theme = if dark { Theme::Dark } else { Theme::Light };
    Some(export::still(home.view.charts.get(index)?, (width, height), theme))
}

/// What the page computes as a slider takes each of `values`, without the drawing. Only the benchmark
/// uses it. It returns the number of charts made.
#[wasm_bindgen]
pub fn slide(link: &str, name: &str, values: Vec<String>) -> usize {
    let (mut scenario, _) = Scenario::open(link, &Library::examples());
    let Some(param) = scenario.inputs().slot(name).map(|slot| slot.param) else { return 0 };
    let charts = values.into_iter().map(|value| {
        scenario.set(param.name, value);
        scenario.snapshot().view.charts.len()
    });
    charts.sum()
}
