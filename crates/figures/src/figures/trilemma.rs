//! Smith's trilemma: any two of marriage age, births outside marriage and TFR give the third.

mod countries;

use crate::parts::controls::{self, Year};
use crate::parts::{control_fit, questions, sources, tfr_map};
use crate::prelude::*;
use countries::Mix;
use nuptia_core::fertility_control::{MaritalFertility, Standard};
use nuptia_core::trilemma::Trilemma;

pub static FIGURE: Figure = Figure {
    id: "trilemma",
    question: questions::DELAY,
    title: msg!("trilemma"),
    presets: &[
        Preset { label: msg!("trilemma-preset-japan"), query: "" },
        Preset { label: msg!("trilemma-preset-germany"), query: "population=germany" },
        Preset { label: msg!("trilemma-preset-america"), query: "population=united-states" },
        Preset { label: msg!("trilemma-preset-replacement"), query: "solve=age&bu=0.02" },
    ],
    exercises: &[
        Exercise {
            text: template!("trilemma-exercise-later"),
            from: "solve=bu&age=28",
            to: "solve=bu&age=33",
            ask: Ask::number("bu"),
        },
        Exercise {
            text: template!("trilemma-exercise-fewer"),
            from: "solve=age&bu=0.4",
            to: "solve=age&bu=0.02",
            ask: Ask::number("age"),
        },
    ],
    sources: &[sources::SMITH, sources::COALE_MCNEIL, sources::COALE_TRUSSELL, sources::COUNTRIES],
    caveats: &[msg!("trilemma-caveat-catch-up"), msg!("trilemma-caveat-map"), sources::ACCOUNTING],
    logic: &Logic { model, charts, describe },
};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Unknown {
    #[default]
    Tfr,
    Bu,
    Age,
}

const FIT: &[&str] = &[Name::population, Name::year];

params! {
    solve: Unknown = Menu::new(msg!("trilemma-solve"), [
        ("tfr", msg!("trilemma-solve-tfr"), Unknown::Tfr),
        ("bu", msg!("trilemma-solve-bu"), Unknown::Bu),
        ("age", msg!("trilemma-age"), Unknown::Age),
    ]),
    population: Rc<Entry> = Populations::new(msg!("trilemma-population"), Need::MaritalRates, "japan"),
    year: Year = controls::years(msg!("trilemma-year"), control_fit::years(&population)).folded(),
    age: f64 = controls::age(msg!("param-first-age"), 30.0),
    bu: f64 = Slider::new(msg!("trilemma-bu"), Share, 0.0..=0.95, 0.001, 0.1),
    tfr: f64 = Slider::new(msg!("trilemma-tfr"), Children, 0.5..=8.0, 0.01, 2.08).usual(0.5..=4.0),
    pem: f64 = controls::pem(0.85).folded(),
    level: f64 = control_fit::level(FIT, fit(&population, year)).folded(),
    control: f64 = control_fit::control(FIT, fit(&population, year)).folded(),
}

values! {
    age = Output::lead(msg!("trilemma-age"), Age),
    bu = Output::lead(msg!("value-bu"), Share),
    tfr = Output::lead(msg!("value-tfr"), Children),
}

/// On the single-year standard, which is the one that the sum uses.
fn fit(entry: &Entry, year: Year) -> control_fit::Fit {
    control_fit::fit(entry, year, Standard::SingleYear)
}

struct Model {
    society: Trilemma,
    /// The two that are given, and the third.
    mix: Result<Mix, Error>,
}

fn model(params: &Params, _: &Params) -> Result<Model, Failure> {
    let society = Trilemma::new(
        Proportion::new(params.pem)?,
        MaritalFertility::new(params.level, params.control)?,
    );
    let (given, share) =
        (Mix { age: params.age, bu: params.bu, tfr: params.tfr }, Proportion::new(params.bu)?);
    let mix = match params.solve {
        Unknown::Age => society.age(share, given.tfr).map(|age| Mix { age, ..given }),
        Unknown::Bu => society.bu(given.age, given.tfr).map(|bu| Mix { bu: bu.get(), ..given }),
        Unknown::Tfr => society.tfr(given.age, share).map(|tfr| Mix { tfr, ..given }),
    };
    Ok(Model { society, mix })
}

/// Whose wives the rates are those of.
fn whom(params: &Params) -> Message {
    let fitted =
        fit(&params.population, params.year).result.ok().map(|fit| (fit.level(), fit.control()));
    match fitted == Some((params.level, params.control)) {
        true => controls::place_and_year(&params.population.name, params.year),
        false => msg!("trilemma-own-rates"),
    }
}

fn name_of(unknown: Unknown) -> &'static str {
    match unknown {
        Unknown::Tfr => Name::tfr,
        Unknown::Bu => Name::bu,
        Unknown::Age => Name::age,
    }
}

fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let ages = controls::ages_around(model.mix.as_ref().map_or(params.age, |mix| mix.age));
    let (x, y) =
        (Axis::new(msg!("param-first-age"), ages), Axis::up_to(msg!("value-bu"), 1.0).percent());
    let mut chart = Chart::new(msg!("trilemma-chart"), x, y);
    let within = sample(ages, 42, |age| model.society.within_marriage(age).unwrap_or(0.0));
    tfr_map::bands(&mut chart, |tfr| {
        within.iter().map(|born| Point::new(born.x, 1.0 - born.y / tfr)).collect()
    })?;
    chart.subtitle = msg!("trilemma-whose", whom = whom(params));
    if let Ok(mix) = model.mix {
        // The two that are not worked out move, so that the point goes where it is put.
        let (society, unknown) = (model.society.clone(), name_of(params.solve));
        let moves = move |to: Point| {
            let tfr = Proportion::new(to.y).and_then(|bu| society.tfr(to.x, bu)).unwrap_or(mix.tfr);
            let all = [(Name::age, to.x), (Name::bu, to.y), (Name::tfr, tfr)];
            all.into_iter()
                .filter(|(param, _)| *param != unknown)
                .map(|(param, to)| Move { param, to })
                .collect()
        };
        chart
            .handle(Point::new(mix.age, mix.bu), moves)
            .label(msg!("tfr-of", tfr = Children.of(mix.tfr)?));
    }
    Ok(vec![chart, countries::chart()?])
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let answer = model.mix.clone().map(|mix| match params.solve {
        Unknown::Tfr => mix.tfr,
        Unknown::Bu => mix.bu,
        Unknown::Age => mix.age,
    });
    let whom = whom(params);
    let reading = |which, given| match which == params.solve {
        true => Basis::WhatIf.of(msg!("trilemma-wives", whom = &whom)).result(answer.clone()),
        false => Basis::Assumed.of(msg!("trilemma-given")).value(given),
    };
    let mut out = Description::new(Values {
        age: reading(Unknown::Age, params.age),
        bu: reading(Unknown::Bu, params.bu),
        tfr: reading(Unknown::Tfr, params.tfr),
    });
    out.hint(
        name_of(params.solve),
        Hint { shown: answer.ok(), locked: Some(msg!("trilemma-worked-out")), span: None },
    );
    out.credit(&params.population);
    out.hypothetical();
    let given = |which, value| (which != params.solve).then_some(value);
    let country = countries::like(
        given(Unknown::Age, params.age),
        given(Unknown::Bu, params.bu),
        given(Unknown::Tfr, params.tfr),
    )?;
    country.into_iter().for_each(|warning| out.warn(warning));
    let place = &params.population.name;
    match fit(&params.population, params.year).result {
        Ok(_) => {
            out.note(msg!("trilemma-fitted", whom = controls::place_and_year(place, params.year)))
        }
        Err(error) => {
            out.warn(msg!("trilemma-not-fitted", place, reason = Failure::from(error).reason()))
        }
    }
    out.formula(
        msg!("trilemma-formula"),
        "TFR ( 1 − b_u ) = ∑ G ( a + 0.5 ) M n ( a ) exp ( m v ( a ) )",
    );
    match &model.mix {
        &Ok(Mix { age, bu, tfr }) => {
            out.say(msg!(
                "trilemma-sentence",
                whom,
                age = Age.of(age)?.digits(),
                bu = Share.of(bu)?,
                tfr = Children.of(tfr)?
            ));
            if tfr > 10.0 {
                out.warn(msg!("trilemma-unheard-of"));
            }
            let (within, tfr, bu) =
                (Plain(3).of(tfr * (1.0 - bu))?, Plain(3).of(tfr)?, Plain(3).of(bu)?);
            out.formula(msg!("trilemma-formula-now"), format!("{tfr} × ( 1 − {bu} ) = {within}"));
        }
        Err(_) if params.solve == Unknown::Bu => out.say(msg!("trilemma-no-share", whom)),
        Err(_) => out.say(msg!("trilemma-no-age", whom)),
    }
    out.point_to(msg!("see-tempo"), "tempo");
    out.point_to(msg!("trilemma-see-world"), "world");
    out.table(countries::table());
    Ok(out)
}
