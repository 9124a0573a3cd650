//! Laplante and Fostik's contribution of each conjugal state to the TFR.

mod canada;
mod charts;
mod states;

use crate::parts::controls::{self, Year};
use crate::parts::{questions, rates, sources};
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
        Exercise {
            text: template!("conjugal-exercise-shift"),
            from: "",
            to: "shift=0.5",
            ask: Ask::choice(3, 'a'),
        },
        Exercise {
            text: template!("conjugal-exercise-quebec"),
            from: "population=quebec&year=1986&view=canada",
            to: "population=quebec&view=canada",
            ask: Ask::choice(3, 'c'),
        },
    ],
    sources: &[sources::LAPLANTE],
    caveats: &[msg!("conjugal-caveat-sums"), msg!("conjugal-caveat-pregnant"), sources::ACCOUNTING],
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
    }).shown_if(view != Tab::Canada || matches!(population, Source::Printed(_))),
    shift: f64 = Slider::new(msg!("conjugal-shift"), Share, 0.0..=1.0, 0.01, 0.0).shown_if(view != Tab::Canada),
    births: Counting = Menu::new(msg!("conjugal-births"), [
        ("unique", msg!("conjugal-births-unique"), Counting::Unique),
        ("multiple", msg!("conjugal-births-multiple"), Counting::Multiple),
    ]).folded().shown_if(view == Tab::Canada || matches!(population, Source::Printed(_))),
}

values! {
    tfr = Output::lead(msg!("value-tfr"), Children),
    married = Output::lead(msg!("conjugal-married"), Children),
    cohabiting = Output::lead(msg!("conjugal-cohabiting"), Children),
    alone = Output::lead(msg!("conjugal-alone"), Children),
    others = Output::lead(msg!("conjugal-others"), Children),
    quebec_cohabiting = Output::lead(msg!("conjugal-quebec"), Children),
    ontario_cohabiting = Output::lead(msg!("conjugal-ontario"), Children),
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

impl Model {
    fn sum(&self) -> Result<Sum, Failure> {
        // The paper's figures are shown as printed, to three decimals.
        let unit = if self.states.is_some() { Children } else { Plain(3) };
        Ok(Sum::new(
            unit,
            &self.parts.iter().map(|part| part.children).collect::<Vec<_>>(),
            self.tfr,
        )?)
    }

    /// Whether the total can be called a TFR.
    fn is_whole(&self) -> bool {
        self.states.as_ref().is_none_or(|states| states.coverage.is_whole())
    }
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
        (Some(states), Tab::Contributions) => charts::contributions(states, model.sum()?),
        (Some(states), Tab::Rates) => Ok(charts::rates(states)),
        (Some(states), Tab::States) => Ok(charts::shares(states)),
        (None, _) | (_, Tab::Canada) => Province::BOTH
            .into_iter()
            .map(|province| charts::province(province, params.births))
            .collect(),
    }
}

/// Whether the charts are of Canada while the chosen population is another.
fn is_aside(params: &Params, model: &Model) -> bool {
    params.view == Tab::Canada && model.states.is_some()
}

fn all_marital(params: &Params) -> bool {
    matches!(&params.population, Source::Table(entry) if rates::assumes_all_marital(entry))
}

fn values(params: &Params, model: &Model) -> Result<Values, Failure> {
    let (whom, sum, aside) = (
        controls::place_and_year(&model.place, params.year),
        model.sum()?,
        is_aside(params, model),
    );
    let about = model.states.as_ref().map_or(whom.clone(), |states| states.coverage.of(whom));
    let of_parts = if all_marital(params) { Basis::Assumed } else { Basis::Derived }.of(&about);
    let part = |is_counted: &dyn Fn(&str) -> bool| {
        let children = model
            .parts
            .iter()
            .filter(|part| is_counted(&part.status))
            .map(|part| part.children)
            .reduce(|a, b| a + b);
        of_parts
            .value_or(children, msg!("conjugal-none-apart"))
            .among(sum)
            .shown_if(!aside && children.is_some())
    };
    let province = |province: Province| {
        let [.., last] = canada::censuses(province, params.births);
        let derived =
            Basis::Derived.of(controls::place_and_year(&province.name(), Some(last.year)));
        derived.value(last.cohabiting).decimals(3).shown_if(aside)
    };
    let partial = (!model.is_whole()).then_some(msg!("conjugal-partial"));
    Ok(Values {
        tfr: Basis::Derived
            .of(about)
            .value(model.tfr)
            .among(sum)
            .labelled(partial)
            .shown_if(!aside),
        married: part(&|status| status == MARRIED),
        cohabiting: part(&|status| status == COHABITING),
        alone: part(&|status| status == ALONE),
        others: part(&|status| ![MARRIED, COHABITING, ALONE].contains(&status)),
        quebec_cohabiting: province(Province::Quebec),
        ontario_cohabiting: province(Province::Ontario),
    })
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let mut out = Description::new(values(params, model)?);
    out.formula(msg!("conjugal-formula-part"), "CTFR = ∑ Δ a × p × f");
    if is_aside(params, model) {
        let [[.., quebec], [.., ontario]] =
            Province::BOTH.map(|province| canada::censuses(province, params.births));
        let share = |census: canada::Census| Share.of(census.cohabiting / census.tfr);
        out.say(msg!(
            "conjugal-compare",
            year = quebec.year,
            quebec = share(quebec)?,
            ontario = share(ontario)?
        ));
        canada::describe(params.births, &mut out);
        return Ok(out);
    }
    totals(params, model, &mut out)?;
    let (Source::Table(entry), Some(states)) = (&params.population, &model.states) else {
        if params.view != Tab::Canada {
            out.warn(msg!("conjugal-only-view"));
        }
        out.lock(Name::shift, msg!("conjugal-lock-ages"));
        canada::describe(params.births, &mut out);
        return Ok(out);
    };
    out.credit(entry);
    states.coverage.describe(&mut out);
    out.table(states.to_table());
    if states.has_unknown {
        out.note(msg!("conjugal-unknown"));
    }
    if all_marital(params) {
        out.warn(msg!("all-marital"));
    }
    if states.position(MARRIED).zip(states.position(COHABITING)).is_none() {
        out.lock(Name::shift, msg!("conjugal-lock-states"));
    } else if params.shift > 0.0 || params.view == Tab::Rates {
        out.warn(msg!("conjugal-pregnant"));
    }
    Ok(out)
}

/// The sentence and the formula in which the states add up.
fn totals(params: &Params, model: &Model, out: &mut Description<Values>) -> Result<(), Failure> {
    let (sum, mut listed, mut terms) = (model.sum()?, Vec::new(), Vec::new());
    for Part { status, children } in &model.parts {
        let [_, state] = states::names(status);
        listed.push(msg!("conjugal-part", state, children = sum.of(*children)?));
        terms.push(sum.of(*children)?.to_string());
    }
    let (whom, tfr) = (controls::place_and_year(&model.place, params.year), sum.of(model.tfr)?);
    let shift = Share.of(params.shift)?.at_most(1);
    out.tell(match &model.states {
        Some(states) if !model.is_whole() => {
            msg!("conjugal-sentence-partial", whom, shift, tfr, ages = states.coverage.ages())
        }
        _ => msg!("conjugal-sentence", whom, shift, tfr),
    });
    if !all_marital(params) {
        out.say(msg!("conjugal-parts", parts = Message::list(listed)));
        out.add_up([sum]);
    }
    out.formula(msg!("conjugal-formula-sum"), format!("∑ CTFR = {} = {tfr}", terms.join(" + ")));
    Ok(())
}
