//! `figures`, `compute` and `toSvg`. Their types are in `web/js/api/figures.d.ts`.

use crate::data::populations;
use crate::languages;
use crate::read::{error, plain};
use js_sys::{Array, Object};
use nuptia_chart::{Font, Theme};
use nuptia_figures::{CATALOGUE, FIGURES};
use nuptia_scenario::{
    Figure, Kind, Library, Role, Scenario, Setting, Slot, Snapshot, export, store,
};
use nuptia_text::{Amount, Message, Words, msg};
use serde::Serialize;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

thread_local! {
    static LIBRARY: RefCell<Rc<Library>> = RefCell::new(Library::examples());
}

/// Hands over one of the large tables, which `nuptia.js` carries. It is parsed when a figure first needs it.
#[wasm_bindgen(js_name = addFile)]
pub fn add_file(name: &str, text: &str) {
    LIBRARY.with_borrow_mut(|library| *library = library.with_file(name, text));
}

fn say(message: &Message) -> String {
    Words::english().say(message)
}

pub(crate) fn refusal(why: impl Into<Message>) -> JsValue {
    error(say(&why.into()))
}

#[derive(Serialize)]
#[serde(untagged)]
enum Value<'a> {
    Number(f64),
    Choice(&'a str),
}

impl<'a> From<&'a Slot> for Value<'a> {
    fn from(slot: &'a Slot) -> Self {
        match &slot.kind {
            Kind::Number(number) => Self::Number(number.value),
            Kind::Choice(choices) => match choices.chosen.parse::<i32>() {
                Ok(year) if year > 200 || choices.role == Role::Timeline => {
                    Self::Number(year.into())
                }
                _ => Self::Choice(&choices.chosen),
            },
        }
    }
}

#[derive(Serialize)]
struct Parameter<'a> {
    name: &'a str,
    label: String,
    help: String,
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
struct Quantity {
    name: &'static str,
    label: String,
    unit: &'static str,
}

#[derive(Serialize)]
struct Description<'a> {
    id: &'a str,
    title: String,
    question: String,
    intro: String,
    params: Vec<Parameter<'a>>,
    values: Vec<Quantity>,
}

fn describe(figure: &'static Figure) -> Result<JsValue, JsValue> {
    let scenario = Scenario::of(figure, &LIBRARY.with_borrow(Rc::clone));
    let params = scenario.inputs().slots.iter().map(|slot| Parameter {
        name: slot.param.name,
        label: say(&slot.param.label),
        help: say(&slot.param.help()),
        default: slot.into(),
        domain: match &slot.kind {
            Kind::Number(n) => Domain::Number {
                unit: n.unit.name(),
                min: n.range.low,
                max: n.range.high,
                step: n.step,
            },
            Kind::Choice(choices) => Domain::Choice {
                choices: choices.options.iter().map(|choice| &*choice.id).collect(),
            },
        },
    });
    let values = figure.outputs().into_iter().map(|output| Quantity {
        name: output.name,
        label: say(&output.label),
        unit: output.unit.name(),
    });
    plain(&Description {
        id: figure.id,
        title: say(&figure.title),
        question: say(&figure.question),
        intro: say(&figure.intro()),
        params: params.collect(),
        values: values.collect(),
    })
}

/// Every figure, with its parameters and values.
#[wasm_bindgen]
pub fn figures() -> Result<Array, JsValue> {
    FIGURES.iter().map(|figure| describe(figure)).collect()
}

/// The arguments of a call.
struct Call {
    figure: &'static Figure,
    settings: Vec<(String, Setting)>,
    library: Rc<Library>,
}

impl Call {
    fn read(id: &JsValue, params: &JsValue) -> Result<Self, Message> {
        let id = id.as_string().unwrap_or_default();
        let figure = CATALOGUE.find(&id).ok_or_else(|| {
            msg!("api-no-figure", id, ids = Message::list(FIGURES.iter().map(|figure| figure.id)))
        })?;
        let entries = match params.is_object() {
            true => Object::entries(params.unchecked_ref()),
            false if params.is_null_or_undefined() => Array::new(),
            false => return Err(msg!("api-not-an-object")),
        };
        let mut call =
            Self { figure, settings: Vec::new(), library: LIBRARY.with_borrow(Rc::clone) };
        for entry in entries.iter().map(JsCast::unchecked_into::<Array>) {
            let (name, value) = (entry.get(0).as_string().unwrap_or_default(), entry.get(1));
            if value.is_undefined() {
                continue;
            } else if name == "data" {
                call.library = call.library.with_own(populations(&value)?);
            } else {
                let setting =
                    value.as_string().map(Setting::Text).or(value.as_f64().map(Setting::Number));
                let setting = setting.ok_or_else(|| msg!("api-wrong-type", name = &name))?;
                call.settings.push((name, setting));
            }
        }
        Ok(call)
    }

    /// Takes out a setting that is not one of the figure's own.
    fn take(&mut self, wanted: &str) -> Option<String> {
        let at = self.settings.iter().position(|(name, _)| name == wanted)?;
        Some(self.settings.remove(at).1.to_string())
    }

    fn theme(&mut self) -> Result<Theme, Message> {
        let Some(value) = self.take("theme") else { return Ok(Theme::Light) };
        Theme::named(&value).ok_or_else(|| msg!("link-no-theme", value))
    }

    fn words(&mut self) -> Result<Rc<Words>, Message> {
        languages::words(self.take("lang").as_deref().unwrap_or("en"))
    }

    fn scenario(self) -> Result<Scenario, Message> {
        Scenario::exactly(self.figure, self.settings, &self.library)
    }
}

#[derive(Serialize)]
struct Column {
    label: String,
    unit: &'static str,
}

#[derive(Serialize)]
struct Row {
    label: String,
    cells: Vec<Option<f64>>,
    note: String,
}

#[derive(Serialize)]
struct Table {
    title: String,
    columns: Vec<Column>,
    rows: Vec<Row>,
}

impl Table {
    fn new(table: &nuptia_scenario::Table, words: &Words) -> Self {
        let say = |message| words.say(message);
        let columns = table
            .columns
            .iter()
            .map(|column| Column { label: say(&column.label), unit: column.unit.name() });
        let rows = table.rows.iter().map(|row| Row {
            label: say(&row.label),
            cells: row.cells.iter().map(|cell| cell.map(Amount::get)).collect(),
            note: say(&row.remark),
        });
        Self { title: say(&table.title), columns: columns.collect(), rows: rows.collect() }
    }
}

#[derive(Serialize)]
struct Computed<'a> {
    params: BTreeMap<&'a str, Value<'a>>,
    values: BTreeMap<&'a str, Option<f64>>,
    basis: BTreeMap<&'a str, &'a str>,
    sentence: String,
    tables: Vec<Table>,
    notes: Vec<String>,
    sources: Vec<String>,
    link: String,
}

/// A figure's values, tables and sentence.
#[wasm_bindgen]
pub fn compute(figure: &JsValue, params: &JsValue) -> Result<JsValue, JsValue> {
    let mut call = Call::read(figure, params).map_err(refusal)?;
    let words = call.words().map_err(refusal)?;
    let scenario = call.scenario().map_err(refusal)?;
    let say = |message: &Message| words.say(message);
    let link = match (scenario.link(), words.language()) {
        (link, "en") => format!("#{link}"),
        (link, tag) => format!("#{link}{}lang={tag}", if link.contains('?') { '&' } else { '?' }),
    };
    let Snapshot { inputs, view, .. } = &scenario.snapshot();
    let readouts = view.readouts.iter();
    plain(&Computed {
        params: inputs.slots.iter().map(|slot| (slot.param.name, slot.into())).collect(),
        values: readouts.clone().map(|readout| (readout.name, readout.number())).collect(),
        basis: readouts.map(|readout| (readout.name, readout.standing.basis.name())).collect(),
        sentence: say(&view.sentence),
        tables: view.tables.iter().map(|table| Table::new(table, &words)).collect(),
        notes: view.warnings.iter().chain(&inputs.notices).chain(&view.notes).map(say).collect(),
        sources: view.sources.iter().map(|source| say(&source.text)).collect(),
        link,
    })
}

/// A figure as an SVG document that stands alone.
#[wasm_bindgen(js_name = toSvg)]
pub fn to_svg(figure: &JsValue, params: &JsValue) -> Result<String, JsValue> {
    let mut call = Call::read(figure, params).map_err(refusal)?;
    let theme = call.theme().map_err(refusal)?;
    let words = call.words().map_err(refusal)?;
    Ok(export::svg(&call.scenario().map_err(refusal)?.snapshot(), theme, &words))
}

/// The same for a link, with the user's tables in their stored form. Only the `nuptia` command uses it.
#[wasm_bindgen(js_name = linkToSvg)]
pub fn link_to_svg(link: &str, language: &str, tables: Option<String>) -> Result<String, JsValue> {
    let words = languages::words(language).map_err(refusal)?;
    let populations = tables.as_deref().map(store::read).transpose().map_err(refusal)?;
    let library = LIBRARY.with_borrow(|library| library.with_own(populations.unwrap_or_default()));
    let (scenario, problems) = nuptia_figures::open(link, &library);
    if !problems.is_empty() {
        return Err(refusal(Message::sentences(problems)));
    }
    let theme = scenario.display.theme.unwrap_or_default();
    Ok(export::svg(&scenario.snapshot(), theme, &words))
}

/// The width that a chart's layout allows for some text. Only a test uses it.
#[wasm_bindgen(js_name = textWidth)]
pub fn text_width(text: &str, size: f64, bold: bool) -> f64 {
    Font { size, bold }.width(text)
}

/// What the page computes as a control takes each of `values`, without the drawing. Only the benchmark
/// uses it. It returns the number of charts made.
#[wasm_bindgen]
pub fn slide(link: &str, name: &str, values: Vec<f64>) -> usize {
    let (mut scenario, _) = nuptia_figures::open(link, &LIBRARY.with_borrow(Rc::clone));
    let Some(name) = scenario.inputs().slot(name).map(|slot| slot.param.name) else { return 0 };
    let charts = values.into_iter().map(|value| {
        scenario.slide(name, value);
        scenario.snapshot().view.charts.len()
    });
    charts.sum()
}
