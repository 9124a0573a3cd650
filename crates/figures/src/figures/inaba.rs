//! Inaba and Konishi's linear TFR, and the split of its change into delay and never marrying.

use crate::parts::tfr_map::{self, REPLACEMENT};
use crate::parts::{controls, japan, questions, sources};
use crate::prelude::*;
use nuptia_core::linear::{Terms, TfrChange};

pub static FIGURE: Figure = Figure {
    id: "inaba",
    question: questions::DELAY,
    title: msg!("inaba"),
    presets: &[
        Preset { label: msg!("inaba-preset-1995"), query: "" },
        Preset { label: msg!("inaba-preset-2000"), query: "year=2000" },
        Preset { label: msg!("inaba-preset-2005"), query: "year=2005" },
        Preset { label: msg!("inaba-preset-2010"), query: "year=2010" },
        Preset { label: msg!("inaba-preset-2015"), query: "year=2015" },
        Preset { label: msg!("inaba-preset-2020"), query: "year=2020" },
        Preset { label: msg!("inaba-preset-table"), query: "age=31.1&pem=0.851" },
    ],
    exercises: &[
        Exercise { text: template!("inaba-exercise-which"), from: "", to: "age=31.1&pem=0.851" },
        Exercise { text: template!("inaba-exercise-early"), from: "", to: "age=20.3" },
    ],
    sources: &[sources::INABA, sources::DAS_GUPTA],
    caveats: &[
        msg!("inaba-caveat-scope"),
        msg!("inaba-caveat-gaps"),
        msg!("inaba-caveat-map"),
        sources::ACCOUNTING,
    ],
    logic: &Logic { model, charts, describe },
};

const YEAR: &[&str] = &[Name::year];

params! {
    year: japan::Row = japan::years(msg!("inaba-year")),
    age: f64 = controls::age(msg!("param-age"), 27.3).preset(YEAR, Some(year.terms.age)),
    pem: f64 = controls::pem(0.927).preset(YEAR, Some(year.terms.pem)),
    pfm: f64 = Slider::new(msg!("inaba-pfm"), Share, 0.5..=1.0, 0.001, 0.884).folded().preset(YEAR, Some(year.terms.pfm)),
    alpha: f64 = controls::alpha(3.64).preset(YEAR, Some(year.terms.alpha)),
    beta: f64 = controls::beta(-0.0815).preset(YEAR, Some(year.terms.beta)),
}

values! {
    tfr = Output::lead(msg!("value-tfr"), Children),
    by_delay = Output::lead(msg!("inaba-by-delay"), Children),
    by_never = Output::lead(msg!("inaba-by-never"), Children),
    period_tfr = Output::lead(msg!("inaba-period-tfr"), Children),
}

struct Model {
    terms: Terms,
    baseline: Terms,
    change: Result<TfrChange, Error>,
}

fn model(params: &Params, baseline: &Params) -> Result<Model, Failure> {
    let terms =
        |&Params { alpha, beta, age, pem, pfm, .. }: &Params| Terms { alpha, beta, age, pem, pfm };
    let (terms, baseline) = (terms(params), terms(baseline));
    Ok(Model { terms, baseline, change: terms.change_from(baseline) })
}

fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let row = params.year;
    let mut line = japan::chart(msg!("inaba-chart-line"), model.terms, Name::age)?;
    line.dot(Point::new(row.terms.age, row.period_tfr), Ink::Text).symbol(Symbol::Diamond);
    let observed = msg!("inaba-observed", year = row.year, tfr = Children.of(row.period_tfr)?);
    line.key(observed, Shape::Dot(Symbol::Diamond), Ink::Text);
    Ok(vec![line, map(model.terms)?])
}

fn map(terms: Terms) -> Result<Chart, Failure> {
    let ages = controls::ages_around(terms.age);
    let y = Axis::new(msg!("param-pem"), Span::new(0.3, 1.0)).percent();
    let mut chart = Chart::new(msg!("inaba-chart-map"), Axis::new(msg!("param-age"), ages), y);
    tfr_map::bands(&mut chart, |tfr| {
        sample(ages, 63, |age| terms.pem_for(tfr, age).map_or(3.0, |pem| pem.min(3.0)))
    })?;
    let place = |terms: Terms| Point::new(terms.age, terms.pem);
    chart.line(japan::TABLE.map(|row| place(row.terms)).into(), Ink::Text).size(1.0);
    for japan::Row { year, terms, period_tfr, .. } in japan::TABLE {
        let tip = msg!(
            "inaba-tip",
            year,
            tfr = Children.of(terms.tfr()?)?,
            observed = Children.of(period_tfr)?
        );
        chart.dot(place(terms), Ink::Text).size(3.0).label_if_room(year).tip(tip);
    }
    chart.handle(place(terms), |to| {
        vec![Move { param: Name::age, to: to.x }, Move { param: Name::pem, to: to.y }]
    });
    Ok(chart)
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let (terms, modelled) = (model.terms, Basis::Modelled.of(Message::NOTHING));
    let mut out = Description::new(Values {
        tfr: modelled.result(terms.tfr()),
        by_delay: modelled.result(model.change.clone().map(|change| change.by_age)),
        by_never: modelled.result(model.change.clone().map(|change| change.by_pem)),
        period_tfr: Basis::Observed.of(Message::NOTHING).value(params.year.period_tfr),
    });
    japan::formula(terms, &mut out)?;
    out.table(japan::table());
    if let Ok(tfr) = terms.tfr() {
        let (pem, age) = (Share.of(terms.pem)?, Years.of(terms.age)?.digits());
        let level = if tfr < REPLACEMENT { "below" } else { "enough" };
        out.say(msg!("inaba-sentence", pem, age, tfr = Children.of(tfr)?, level));
    }
    match model.change {
        Ok(change @ TfrChange { by_age, by_pem, by_rest, .. }) => {
            if by_age * by_pem > 0.0 && by_rest == 0.0 {
                out.say(msg!("inaba-share", share = Share.of(by_age / (by_age + by_pem))?));
            } else if by_rest.abs() >= 0.005 {
                out.say(msg!("inaba-rest", change = Children.of(by_rest)?.signed()));
            }
            split_tables(model, change, &mut out)?;
        }
        Err(ref error) => out.say(msg!("figure-no-result", reason = Failure::from(error).reason())),
    }
    Ok(out)
}

fn split_tables(
    model: &Model,
    change: TfrChange,
    out: &mut Description<Values>,
) -> Result<(), Failure> {
    let (start, end) = (model.baseline, model.terms);
    let column = |pem| Ok::<_, Failure>((msg!("inaba-column-pem", pem = Share.of(pem)?), Children));
    let mut corners = Table::new(
        msg!("inaba-table-corners"),
        msg!("column-mean-age"),
        [column(start.pem)?, column(end.pem)?],
    );
    for age in [start.age, end.age] {
        corners.row(
            Years.of(age)?.digits(),
            [start.pem, end.pem].map(|pem| Terms { age, pem, ..start }.tfr().ok()),
        );
    }
    out.table(corners);

    let columns = [(msg!("inaba-column-children"), Plain(3)), (msg!("column-share"), Share)];
    let mut parts = Table::new(msg!("inaba-table-parts"), msg!("column-part"), columns);
    let whole = change.by_age + change.by_pem + change.by_rest;
    for (name, part) in [
        (msg!("inaba-part-age"), change.by_age),
        (msg!("inaba-part-never"), change.by_pem),
        (msg!("inaba-part-rest"), change.by_rest),
        (msg!("inaba-part-age-first"), Terms { age: end.age, ..start }.tfr()? - start.tfr()?),
    ] {
        parts.row(name, [Some(part), (whole.abs() > 1e-9).then(|| part / whole)]);
    }
    out.table(parts);
    Ok(())
}
