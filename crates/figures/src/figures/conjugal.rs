//! Laplante and Fostik's contribution of each conjugal state to the TFR.

mod canada;
mod charts;
mod states;

use crate::parts::controls::{self, Year};
use crate::parts::{questions, sources};
use crate::prelude::*;
use canada::Province;
use nuptia_core::conjugal::Counting;
use states::{ALONE, COHABITING, MARRIED, States};

pub static FIGURE: Figure = Figure {
    id: "conjugal",
    question: questions::OUTSIDE,
    title: msg!("conjugal"),
    presets: &[
        Preset { label: msg!("conjugal-preset-england"), query: "" },
        Preset { label: msg!("conjugal-preset-quebec"), query: "population=quebec&view=canada" },
        Preset { label: msg!("conjugal-preset-ontario"), query: "population=ontario&view=canada" },
    ],
    exercises: &[
        Exercise { text: template!("conjugal-exercise-shift"), from: "", to: "shift=0.5" },
        Exercise {
            text: template!("conjugal-exercise-quebec"),
            from: "population=quebec&year=1986&view=canada",
            to: "population=quebec&view=canada",
        },
    ],
    sources: &[sources::LAPLANTE],
    caveats: &[msg!("conjugal-caveat-sums"), sources::ACCOUNTING],
    logic: &Logic { model, charts, describe },
};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tab {
    #[default]
    Contributions,
    Rates,
    States,
    Canada,
}

params! {
    view: Tab = Menu::tabs([
        ("contributions", msg!("conjugal-tab-contributions"), Tab::Contributions),
        ("rates", msg!("conjugal-tab-rates"), Tab::Rates),
        ("states", msg!("conjugal-tab-states"), Tab::States),
        ("canada", msg!("conjugal-tab-canada"), Tab::Canada),
    ]),
    population: Source<Province> = Populations::new(msg!("conjugal-population"), Need::States, "england-and-wales")
        .or_printed([
            ("quebec", Province::Quebec.name(), Province::Quebec),
            ("ontario", Province::Ontario.name(), Province::Ontario),
        ]),
    year: Year = controls::years(msg!("conjugal-year"), match &population {
        Source::Table(entry) => states::years(entry),
        Source::Printed(_) => canada::YEARS.map(Some).into(),
        Source::Pending(_) => Vec::new(),
    }),
    shift: f64 = Slider::new(msg!("conjugal-shift"), Share, 0.0..=1.0, 0.01, 0.0),
    births: Counting = Menu::new(msg!("conjugal-births"), [
        ("unique", msg!("conjugal-births-unique"), Counting::Unique),
        ("multiple", msg!("conjugal-births-multiple"), Counting::Multiple),
    ]).folded(),
}

values! {
    tfr = Output::lead(msg!("value-tfr"), Children),
    married = Output::lead(msg!("conjugal-married"), Children),
    cohabiting = Output::lead(msg!("conjugal-cohabiting"), Children),
    alone = Output::lead(msg!("conjugal-alone"), Children),
}

struct Part {
    status: String,
    children: f64,
}

struct Model {
    place: Message,
    tfr: f64,
    parts: Vec<Part>,
    /// The table by age, which a printed population lacks.
    states: Option<States>,
}

fn model(params: &Params, _: &Params) -> Result<Model, Failure> {
    match &params.population {
        Source::Table(entry) => {
            let mut states = States::of(entry, params.year)?;
            if let Some((from, to)) = states.position(MARRIED).zip(states.position(COHABITING)) {
                states.table = states.table.moved(from, to, Proportion::new(params.shift)?)?;
            }
            let parts = states.statuses.iter().enumerate();
            let parts = parts.map(|(state, status)| Part {
                status: status.clone(),
                children: states.table.ctfr(state),
            });
            Ok(Model {
                place: entry.name.clone(),
                tfr: states.table.tfr(),
                parts: parts.collect(),
                states: Some(states),
            })
        }
        Source::Printed(province) => {
            let [first, later @ ..] = canada::censuses(*province, params.births);
            let census =
                later.into_iter().find(|census| Some(census.year) == params.year).unwrap_or(first);
            let parts =
                [(MARRIED, census.married), (COHABITING, census.cohabiting), (ALONE, census.alone)];
            let parts =
                parts.map(|(status, children)| Part { status: status.into(), children }).into();
            Ok(Model { place: province.name(), tfr: census.tfr, parts, states: None })
        }
        Source::Pending(files) => Err(Failure::NotLoaded(files)),
    }
}

fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    match (&model.states, params.view) {
        (Some(states), Tab::Contributions) => Ok(charts::contributions(states)),
        (Some(states), Tab::Rates) => Ok(charts::rates(states)),
        (Some(states), Tab::States) => Ok(charts::shares(states)),
        (None, _) | (_, Tab::Canada) => Province::BOTH
            .into_iter()
            .map(|province| charts::province(province, params.births))
            .collect(),
    }
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let derived = Basis::Derived.of(controls::place_and_year(&model.place, params.year));
    let part = |status| {
        let part = model.parts.iter().find(|part| part.status == status);
        derived.value_or(part.map(|part| part.children), msg!("conjugal-none-apart"))
    };
    let tfr = derived.value(model.tfr);
    let mut out = Description::new(Values {
        tfr,
        married: part(MARRIED),
        cohabiting: part(COHABITING),
        alone: part(ALONE),
    });
    if let Source::Table(entry) = &params.population {
        out.credit(entry);
    }
    if let Some(states) = &model.states {
        states.coverage.describe(&mut out);
        out.table(states.to_table());
        if states.has_unknown {
            out.note(msg!("conjugal-unknown"));
        }
        if states.position(MARRIED).zip(states.position(COHABITING)).is_none() {
            out.lock(Name::shift, msg!("conjugal-lock-states"));
        }
    }

    let (mut listed, mut terms) = (Vec::new(), Vec::new());
    for Part { status, children } in &model.parts {
        let [_, state] = states::names(status);
        listed.push(msg!("conjugal-part", state, children = Children.of(*children)?));
        terms.push(Plain(3).of(*children)?.to_string());
    }
    let (place, tfr, parts) = (&model.place, Children.of(model.tfr)?, Message::list(listed));
    out.say(match params.year {
        Some(year) => msg!("conjugal-sentence", place, tfr, year, parts),
        None => msg!("conjugal-sentence-undated", place, tfr, parts),
    });
    out.formula(
        msg!("conjugal-formula-sum"),
        format!("TFR = ∑ CTFR = {} = {}", terms.join(" + "), Plain(3).of(model.tfr)?),
    );
    out.formula(msg!("conjugal-formula-part"), "CTFR = ∑ Δ a × p × f");
    if model.states.is_none() {
        out.say(msg!("conjugal-only-view"));
        out.lock(Name::shift, msg!("conjugal-lock-ages"));
        canada::describe(params.births, &mut out);
    } else if params.view == Tab::Canada {
        out.say(msg!("conjugal-compare"));
        canada::describe(params.births, &mut out);
    }
    Ok(out)
}
