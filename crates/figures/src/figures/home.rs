//! The contour and the TFR side by side: two answers to one change in marriage.

use crate::parts::birth_ratio_map::{self as map, Height, Palette, Position};
use crate::parts::trail::Trail;
use crate::parts::{controls, japan, questions, sources};
use crate::prelude::*;
use nuptia_core::first_marriage::FirstMarriage;
use nuptia_core::linear::Terms;

const ONSET: f64 = 17.0;
/// Close to the birth rates of all American women aged 25-29, and of wives, in the 1990s.
const ASFR: f64 = 115.0;
const RW: f64 = 160.0;

pub static FIGURE: Figure = Figure {
    id: "home",
    question: questions::START,
    title: msg!("home"),
    presets: &[
        Preset { label: msg!("home-preset-1995"), query: "" },
        Preset { label: msg!("home-preset-2015"), query: "age=31.1&pem=0.851" },
        Preset { label: msg!("home-preset-2020"), query: "age=31.3&pem=0.822" },
    ],
    exercises: &[
        Exercise {
            text: template!("home-exercise-later"),
            from: "",
            to: "age=31.3",
            ask: Ask::number("bw"),
        },
        Exercise {
            text: template!("home-exercise-all"),
            from: "",
            to: "pem=1",
            ask: Ask::number("tfr"),
        },
    ],
    sources: &[sources::SMITH, sources::INABA, sources::COALE_MCNEIL],
    caveats: &[
        msg!("home-caveat-w"),
        msg!("home-caveat-transition"),
        msg!("map-caveat"),
        sources::ACCOUNTING,
    ],
    logic: &Logic { model, charts, describe },
};

params! {
    age: f64 = controls::age(msg!("param-age"), 27.3),
    pem: f64 = controls::pem(0.927),
    asfr: f64 = controls::asfr(ASFR).folded(),
    rw: f64 = controls::rw(RW).folded(),
    year: japan::Row = japan::years(msg!("home-year")).folded(),
    population: Rc<Entry> = Populations::new(msg!("home-population"), Need::Rates, "united-states").folded(),
    palette: Palette = map::palette(),
}

values! {
    w = Output::lead(msg!("home-w"), Share),
    bw = Output::lead(msg!("value-bw"), Share),
    tfr = Output::lead(msg!("value-tfr"), Children),
}

struct Model {
    position: Position,
    terms: Terms,
    trail: Trail,
    trail_name: Message,
    /// The far corner of the map.
    corner: Point,
    /// Whose birth rates the map has.
    rates: Message,
}

fn late_twenties() -> Result<AgeGroup, Error> {
    AgeGroup::new(25, 30)
}

fn model(params: &Params, _: &Params) -> Result<Model, Failure> {
    let &Params { age, pem, asfr, rw, .. } = params;
    let w = FirstMarriage::standard(age, Proportion::new(pem)?, ONSET)?
        .ever_married_in(late_twenties()?);
    let ages = params
        .population
        .table
        .rates
        .iter()
        .map(|row| row.age)
        .find(|ages| ages.years().contains(&27));
    let trail = Trail::of(&params.population, ages);
    Ok(Model {
        position: Position { w, rw, asfr },
        terms: Terms { age, pem, ..params.year.terms },
        corner: Point::new(
            1.0,
            room_for(rw, Height::Rate { asfr }.corner_for(&trail.stops).y.max(250.0)),
        ),
        trail,
        trail_name: Message::list([
            params.population.name.clone(),
            ages.unwrap_or(late_twenties()?).to_string().into(),
        ]),
        rates: if (asfr, rw) == (ASFR, RW) {
            msg!("home-rates-american")
        } else {
            msg!("home-rates-own")
        },
    })
}

fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let height = Height::Rate { asfr: params.asfr };
    let mut outside = map::chart(msg!("home-chart-outside"), height, model.corner, params.palette)?;
    outside.subtitle = model.rates.attribute("chart");
    map::draw_trail(
        &mut outside,
        height,
        &model.trail,
        &model.trail_name,
        Ink::Text,
        Symbol::Circle,
    )?;
    // Sideways the point follows the marriage age, and upwards the birth rate of the married.
    let (pem, ages) = (Proportion::new(params.pem)?, late_twenties()?);
    let moves = move |to: Point| {
        let age = FirstMarriage::mean_for(to.x, ages, pem, ONSET, 19.0..=40.0);
        vec![Move { param: Name::age, to: age }, Move { param: Name::rw, to: to.y }]
    };
    outside.handle(height.point(model.position), moves).label(model.position.label()?);

    let mut fewer = japan::chart(msg!("home-chart-fewer"), model.terms, Name::age)?;
    fewer.subtitle = msg!("home-line", year = params.year.year);
    Ok(vec![outside, fewer])
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let &Model { position, terms, .. } = model;
    let (solved, year) = (position.solve(), params.year.year);
    let left = match solved.is_some() && position.possible().is_none() {
        true => msg!("map-point-impossible"),
        false => model.rates.clone(),
    };
    let mut out = Description::new(Values {
        w: Basis::Modelled.of(msg!("home-about-w")).value(position.w),
        bw: Basis::WhatIf.of(left).value_or(solved.map(|f| f.bw.get()), msg!("map-none-beyond")),
        tfr: Basis::Modelled.of(msg!("home-about-tfr", year)).result(terms.tfr()),
    });
    out.hypothetical();
    out.say(msg!("home-marriage", age = Age.of(params.age)?.digits(), w = Share.of(position.w)?));
    let rates = model.rates.attribute("inline");
    out.say(match (solved, position.possible()) {
        (_, Some(f)) => msg!("home-outside", rates, bw = Share.of(f.bw.get())?),
        (Some(_), None) => msg!("home-too-high", rates),
        (None, None) => msg!("home-beyond", rates),
    });
    out.say(match terms.tfr() {
        Ok(tfr) => msg!("home-fewer", year, tfr = Children.of(tfr)?),
        Err(_) => msg!("home-past-line"),
    });
    japan::warn_of_history(terms, &mut out)?;
    if let count @ 1.. = map::left_out(Height::Rate { asfr: params.asfr }, &model.trail) {
        out.warn(msg!("map-left-out", count));
    }

    let w = Plain(3).of(position.w)?;
    out.formula(msg!("home-formula"), format!("W = [ G ( 25.5 ) + ⋯ + G ( 29.5 ) | 5 ] = {w}"));
    position.formula(&mut out)?;
    japan::formula(terms, &mut out)?;
    out.match_axis(Name::rw, Span::new(5.0, model.corner.y));
    out.table(model.trail.table(model.trail_name.clone()));
    out.point_to(msg!("see-tempo"), "tempo");
    out.table(japan::table());
    out.credit(&params.population);
    Ok(out)
}
