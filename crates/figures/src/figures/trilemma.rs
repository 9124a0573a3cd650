//! Smith's trilemma: any two of marriage age, births outside marriage and TFR give the third.

use crate::parts::controls::{self, Year};
use crate::parts::{control_fit, questions, sources, tfr_map};
use crate::prelude::*;
use nuptia_core::fertility_control::{MaritalFertility, Standard};
use nuptia_core::trilemma::Trilemma;

pub static FIGURE: Figure = Figure {
    id: "trilemma",
    question: questions::DELAY,
    title: msg!("trilemma"),
    presets: &[
        Preset { label: msg!("trilemma-preset-japan"), query: "" },
        Preset {
            label: msg!("trilemma-preset-germany"),
            query: "population=germany&age=31.2&bu=0.347",
        },
        Preset {
            label: msg!("trilemma-preset-america"),
            query: "population=united-states&age=27.4&bu=0.398",
        },
        Preset { label: msg!("trilemma-preset-replacement"), query: "solve=age&bu=0.02" },
    ],
    exercises: &[
        Exercise {
            text: template!("trilemma-exercise-later"),
            from: "solve=bu&age=28",
            to: "solve=bu&age=33",
        },
        Exercise {
            text: template!("trilemma-exercise-fewer"),
            from: "solve=age&bu=0.4",
            to: "solve=age&bu=0.02",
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
    age = Output::lead(msg!("trilemma-age"), Years),
    bu = Output::lead(msg!("value-bu"), Share),
    tfr = Output::lead(msg!("value-tfr"), Children),
}

/// On the single-year standard, which is the one that the sum uses.
fn fit(entry: &Entry, year: Year) -> control_fit::Fit {
    control_fit::fit(entry, year, Standard::SingleYear)
}

#[derive(Clone, Copy)]
struct Mix {
    age: f64,
    bu: f64,
    tfr: f64,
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

fn countries() -> impl Iterator<Item = (&'static str, Mix)> {
    include_str!("../../../../data/countries.csv").lines().filter_map(|line| {
        let [name, _, age, bu, tfr] = line.split(',').collect::<Vec<_>>()[..] else { return None };
        Some((name, Mix { age: age.parse().ok()?, bu: bu.parse().ok()?, tfr: tfr.parse().ok()? }))
    })
}

fn name_of(unknown: Unknown) -> &'static str {
    match unknown {
        Unknown::Tfr => Name::tfr,
        Unknown::Bu => Name::bu,
        Unknown::Age => Name::age,
    }
}

fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    const NAMED: [&str; 8] =
        ["France", "Germany", "Israel", "Japan", "Sweden", "United States", "Bulgaria", "Italy"];
    let ages = controls::ages_around(model.mix.as_ref().map_or(params.age, |mix| mix.age));
    let (x, y) =
        (Axis::new(msg!("param-first-age"), ages), Axis::up_to(msg!("value-bu"), 1.0).percent());
    let mut chart = Chart::new(msg!("trilemma-chart"), x, y);
    let within = sample(ages, 21, |age| model.society.within_marriage(age).unwrap_or(0.0));
    tfr_map::bands(&mut chart, |tfr| {
        within.iter().map(|born| Point::new(born.x, 1.0 - born.y / tfr)).collect()
    })?;
    chart.key(msg!("trilemma-countries"), Shape::Dot(Symbol::Circle), Ink::Text);
    for (name, Mix { age, bu, tfr }) in countries() {
        let tip = msg!(
            "trilemma-tip",
            name,
            age = Years.of(age)?.digits(),
            bu = Share.of(bu)?,
            tfr = Children.of(tfr)?
        );
        let label = if NAMED.contains(&name) { name } else { "" };
        chart.dot(Point::new(age, bu), Ink::Text).size(2.5).label_if_room(label).tip(tip);
    }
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
    Ok(vec![chart])
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let answer = model.mix.clone().map(|mix| match params.solve {
        Unknown::Tfr => mix.tfr,
        Unknown::Bu => mix.bu,
        Unknown::Age => mix.age,
    });
    let reading = |which, given| {
        Basis::Modelled.of(Message::NOTHING).result(if which == params.solve {
            answer.clone()
        } else {
            Ok(given)
        })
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
    let place = &params.population.name;
    match fit(&params.population, params.year).result {
        Ok(_) => {
            out.note(msg!("trilemma-fitted", whom = controls::place_and_year(place, params.year)))
        }
        Err(error) => {
            out.say(msg!("trilemma-not-fitted", place, reason = Failure::from(error).reason()))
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
                age = Years.of(age)?.digits(),
                bu = Share.of(bu)?,
                tfr = Children.of(tfr)?
            ));
            if tfr > 10.0 {
                out.say(msg!("trilemma-unheard-of"));
            }
            let (within, tfr, bu) =
                (Plain(3).of(tfr * (1.0 - bu))?, Plain(3).of(tfr)?, Plain(3).of(bu)?);
            out.formula(msg!("trilemma-formula-now"), format!("{tfr} × ( 1 − {bu} ) = {within}"));
        }
        Err(error) => out.say(msg!("trilemma-none", reason = Failure::from(error).reason())),
    }
    let columns = [
        (msg!("param-first-age"), Years),
        (msg!("trilemma-solve-bu"), Share),
        ("TFR".into(), Children),
    ];
    let mut table = Table::new(msg!("trilemma-table"), msg!("trilemma-column-country"), columns);
    for (name, mix) in countries() {
        table.row(name, [mix.age, mix.bu, mix.tfr]);
    }
    out.table(table);
    Ok(out)
}
