//! Inaba and Konishi's linear TFR, and the split of its change into delay and never marrying.

use crate::parts::{controls, japan, questions, sources, tfr_map};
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
        Exercise {
            text: template!("inaba-exercise-which"),
            from: "",
            to: "age=31.1&pem=0.851",
            ask: Ask::choice(2, 'a'),
        },
        Exercise {
            text: template!("inaba-exercise-early"),
            from: "",
            to: "age=20.3",
            ask: Ask::sliders("tfr"),
        },
    ],
    sources: &[sources::INABA, sources::DAS_GUPTA],
    caveats: &[msg!("inaba-caveat-scope"), msg!("inaba-caveat-gaps"), sources::ACCOUNTING],
    logic: &Logic { model, charts, describe },
};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tab {
    #[default]
    Years,
    Map,
}

const FIRST: japan::Row = japan::TABLE[0];
const YEAR: &[&str] = &[Name::year];

params! {
    view: Tab = Menu::tabs([("years", msg!("inaba-tab-years"), Tab::Years), ("map", msg!("inaba-tab-map"), Tab::Map)]),
    year: japan::Row = japan::years(msg!("inaba-year")),
    age: f64 = controls::age(msg!("param-age"), 27.3).preset(YEAR, Some(year.terms.age)),
    pem: f64 = controls::pem(0.927).preset(YEAR, Some(year.terms.pem)),
    pfm: f64 = Slider::new(msg!("inaba-pfm"), Share, 0.5..=1.0, 0.001, 0.884).folded().preset(YEAR, Some(year.terms.pfm)),
    alpha: f64 = controls::alpha(3.64).preset(YEAR, Some(year.terms.alpha)),
    beta: f64 = controls::beta(-0.0815).preset(YEAR, Some(year.terms.beta)),
}

values! {
    tfr = Output::lead(msg!("inaba-tfr"), Children),
    period_tfr = Output::lead(msg!("inaba-period-tfr"), Children),
    by_delay = Output::lead(msg!("inaba-by-delay"), Children),
    by_never = Output::lead(msg!("inaba-by-never"), Children),
    by_rest = Output::rest(msg!("inaba-by-rest"), Children),
    delay_since_1995 = Output::lead(msg!("inaba-by-delay"), Children),
    never_since_1995 = Output::lead(msg!("inaba-by-never"), Children),
    rest_since_1995 = Output::rest(msg!("inaba-by-rest"), Children),
}

struct Model {
    terms: Terms,
    baseline: Terms,
    /// What the change that is shown is measured from. A year is its own baseline until another is pinned,
    /// and would show no change, so it is held against 1995.
    start: Terms,
}

fn model(params: &Params, baseline: &Params) -> Result<Model, Failure> {
    let terms =
        |&Params { alpha, beta, age, pem, pfm, .. }: &Params| Terms { alpha, beta, age, pem, pfm };
    let (terms, baseline) = (terms(params), terms(baseline));
    Ok(Model {
        terms,
        baseline,
        start: if baseline == params.year.terms { FIRST.terms } else { baseline },
    })
}

fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let title = if params.beta < 0.0 { msg!("inaba-chart-line") } else { msg!("inaba-chart-flat") };
    let second = match params.view {
        Tab::Years => by_year(params.year, model.terms)?,
        Tab::Map => map(model.terms)?,
    };
    Ok(vec![japan::chart(title, model.terms, Name::age)?, second])
}

/// The formula beside what was observed, each year with its own marriage and its own line.
fn by_year(chosen: japan::Row, terms: Terms) -> Result<Chart, Failure> {
    let (x, y) = (
        Axis::new(msg!("column-year"), Span::new(1993.0, 2022.0)),
        Axis::up_to(msg!("axis-tfr"), 2.2),
    );
    let mut chart = Chart::new(msg!("inaba-chart-years"), x, y);
    chart.subtitle = msg!("inaba-years-about");
    let series = |name, tfr: fn(japan::Row) -> f64| Series {
        name,
        points: japan::TABLE.map(|row| Point::new(row.year.into(), tfr(row))).into(),
    };
    chart.series(
        series(msg!("japan-key-formula"), |row| row.terms.height_at(row.terms.age)),
        Ink::Series(0),
    );
    chart.series(series(msg!("japan-key-observed"), |row| row.period_tfr), Ink::Text);
    for japan::Row { year, terms, period_tfr, .. } in japan::TABLE {
        let (formula, observed) = (Children.of(terms.tfr()?)?, Children.of(period_tfr)?);
        let tip = msg!("inaba-tip", year, tfr = formula, observed);
        for (tfr, shape, ink) in [
            (formula, Shape::Dot(Symbol::Circle), Ink::Series(0)),
            (observed, japan::DIAMOND, Ink::Text),
        ] {
            let dot = chart.dot(Point::new(year.into(), tfr.get()), ink).shaped(shape).tip(&tip);
            if year == chosen.year {
                dot.size(4.5).label(tfr)
            } else {
                dot
            };
        }
    }
    if let Some(tfr) = terms.tfr().ok().filter(|_| terms != chosen.terms) {
        chart.level(tfr, Ink::Live).front().label(msg!("inaba-what-if", tfr = Children.of(tfr)?));
    }
    Ok(chart)
}

/// The bands hold for one line and one PFM, and each of Japan's years had its own, so none is drawn on them.
fn map(terms: Terms) -> Result<Chart, Failure> {
    let ages = controls::ages_around(terms.age);
    let y = Axis::new(msg!("param-pem"), Span::new(0.3, 1.0)).percent();
    let mut chart = Chart::new(msg!("inaba-chart-map"), Axis::new(msg!("param-age"), ages), y);
    tfr_map::bands(&mut chart, |tfr| {
        sample(ages, 63, |age| terms.pem_for(tfr, age).map_or(3.0, |pem| pem.min(3.0)))
    })?;
    let moves =
        |to: Point| vec![Move { param: Name::age, to: to.x }, Move { param: Name::pem, to: to.y }];
    let label = match terms.tfr() {
        Ok(tfr) => Children.of(tfr)?.into(),
        Err(error) => Failure::from(error).in_brief(),
    };
    chart.handle(Point::new(terms.age, terms.pem), moves).label(label);
    Ok(chart)
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let (&Model { terms, baseline, start }, year) = (model, params.year.year);
    let change = terms.change_from(start);
    let parts = change
        .iter()
        .flat_map(|change| [change.by_age, change.by_pem, change.by_rest])
        .collect::<Vec<_>>();
    let sum = Sum::new(Children, &parts, parts.iter().sum())?;
    let readings = |from: Terms, shown: bool| {
        let since = if from == FIRST.terms {
            msg!("inaba-since-first", year = FIRST.year)
        } else {
            msg!("inaba-since-baseline")
        };
        let (standing, change) = (Basis::Modelled.of(since), terms.change_from(from));
        let part = |part: fn(TfrChange) -> f64| {
            standing.result(change.clone().map(part)).among(sum).shown_if(shown)
        };
        let has_rest = change.as_ref().is_ok_and(|change| change.by_rest != 0.0);
        [
            part(|change| change.by_age),
            part(|change| change.by_pem),
            part(|change| change.by_rest).shown_if(has_rest),
        ]
    };
    let [by_delay, by_never, by_rest] = readings(baseline, start == baseline);
    let [delay_since_1995, never_since_1995, rest_since_1995] =
        readings(FIRST.terms, start != baseline);
    let mut out = Description::new(Values {
        tfr: Basis::Modelled.of(msg!("home-about-tfr", year)).result(terms.tfr()),
        period_tfr: Basis::Observed
            .of(msg!("place-and-year", place = msg!("place-japan"), year))
            .value(params.year.period_tfr),
        by_delay,
        by_never,
        by_rest,
        delay_since_1995,
        never_since_1995,
        rest_since_1995,
    });
    japan::formula(terms, &mut out)?;
    japan::warn_of_history(terms, &mut out)?;
    out.point_to(msg!("see-tempo"), "tempo");
    out.table(japan::table());
    let Ok(tfr) = terms.tfr() else {
        out.say(msg!("inaba-past-line"));
        return Ok(out);
    };
    let (pem, age, observed) =
        (Share.of(terms.pem)?, Age.of(terms.age)?.digits(), Children.of(params.year.period_tfr)?);
    out.tell(msg!("inaba-sentence", year, pem, age, tfr = Children.of(tfr)?, observed));
    if let Ok(change) = change {
        if let Some(whole) = sum.of(parts.iter().sum())?.as_change() {
            let since = if start == FIRST.terms { "first" } else { "baseline" };
            out.say(msg!(
                "inaba-change",
                since,
                year = FIRST.year,
                whole,
                by_age = sum.of(change.by_age)?.signed()
            ));
            out.add_up([sum]);
        }
        split_tables(model, change, &mut out)?;
    }
    Ok(out)
}

fn split_tables(
    model: &Model,
    change: TfrChange,
    out: &mut Description<Values>,
) -> Result<(), Failure> {
    let (start, end) = (model.start, model.terms);
    let column = |pem| Ok::<_, Failure>((msg!("inaba-column-pem", pem = Share.of(pem)?), Children));
    let mut corners = Table::new(
        msg!("inaba-table-corners"),
        msg!("column-mean-age"),
        [column(start.pem)?, column(end.pem)?],
    );
    for age in [start.age, end.age] {
        corners.row(
            Age.of(age)?.digits(),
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
