//! The contour and the TFR side by side: two answers to one change in marriage.

use crate::parts::birth_ratio_map::{self as map, Palette, Position};
use crate::parts::trail::Trail;
use crate::parts::{controls, japan, questions, sources};
use crate::prelude::*;
use nuptia_core::first_marriage::FirstMarriage;
use nuptia_core::linear::Terms;

const ONSET: f64 = 17.0;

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
        Exercise { text: template!("home-exercise-later"), from: "", to: "age=31.3" },
        Exercise { text: template!("home-exercise-all"), from: "", to: "pem=1" },
    ],
    sources: &[sources::SMITH, sources::INABA, sources::COALE_MCNEIL],
    caveats: &[msg!("home-caveat-w"), msg!("map-caveat"), sources::ACCOUNTING],
    logic: &Logic { model, charts, describe },
};

params! {
    age: f64 = controls::age(msg!("param-age"), 27.3),
    pem: f64 = controls::pem(0.927),
    asfr: f64 = controls::asfr(115.0).folded(),
    rw: f64 = controls::rw(160.0).folded(),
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
    /// The changes in the age and the PEM since the baseline.
    later: f64,
    more: f64,
}

fn late_twenties() -> Result<AgeGroup, Error> {
    AgeGroup::new(25, 30)
}

fn model(params: &Params, baseline: &Params) -> Result<Model, Failure> {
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
        corner: Point::new(1.0, room_for(rw, map::corner_for(&trail).y.max(250.0))),
        trail,
        trail_name: Message::list([
            params.population.name.clone(),
            ages.unwrap_or(late_twenties()?).to_string().into(),
        ]),
        later: age - baseline.age,
        more: pem - baseline.pem,
    })
}

fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let mut outside =
        map::chart(msg!("home-chart-outside"), params.asfr, model.corner, params.palette)?;
    map::draw_trail(&mut outside, &model.trail, model.trail_name.clone())?;
    // Sideways the point follows the marriage age, and upwards the birth rate of the married.
    let (pem, ages) = (Proportion::new(params.pem)?, late_twenties()?);
    let moves = move |to: Point| {
        let age = FirstMarriage::mean_for(to.x, ages, pem, ONSET, 19.0..=40.0);
        vec![Move { param: Name::age, to: age }, Move { param: Name::rw, to: to.y }]
    };
    outside.handle(model.position.point(), moves).label(model.position.label()?);

    let mut fewer = japan::chart(msg!("home-chart-fewer"), model.terms, Name::age)?;
    fewer.key(msg!("home-line", year = params.year.year), Shape::Area, Ink::Series(0));
    Ok(vec![outside, fewer])
}

fn describe(params: &Params, model: &Model) -> Result<Description<Values>, Failure> {
    let &Model { position, terms, later, more, .. } = model;
    let (solved, modelled) = (position.solve(), Basis::Modelled.of(Message::NOTHING));
    let mut out = Description::new(Values {
        w: modelled.value(position.w),
        bw: modelled.value_or(solved.map(|f| f.bw.get()), msg!("map-none-beyond")),
        tfr: modelled.result(terms.tfr()),
    });
    let direction = |by: f64, least: f64| {
        if by.abs() < least {
            "same"
        } else if by > 0.0 {
            "up"
        } else {
            "down"
        }
    };
    out.say(msg!(
        "home-marriage",
        timing = direction(later, 0.05),
        share = direction(more, 0.0005),
        delay = Years.of(later.abs())?,
        age = Years.of(params.age)?.digits(),
        w = Share.of(position.w)?,
    ));
    out.say(match solved {
        Some(f) => msg!("home-outside", bu = Share.of(f.bw.complement().get())?),
        None => msg!("home-beyond"),
    });
    if let Ok(tfr) = terms.tfr() {
        out.say(msg!("home-fewer", tfr = Children.of(tfr)?));
    }
    if model
        .trail
        .stops
        .iter()
        .any(|stop| stop.fertility.w.get() * stop.fertility.rw.as_per_thousand() > params.asfr)
    {
        out.say(msg!("home-past-frontier", asfr = PerThousand.of(params.asfr)?.digits()));
    }

    let w = Plain(3).of(position.w)?;
    out.formula(msg!("home-formula"), format!("W = [ G ( 25.5 ) + ⋯ + G ( 29.5 ) | 5 ] = {w}"));
    position.formula(&mut out)?;
    japan::formula(terms, &mut out)?;
    out.match_axis(Name::rw, Span::new(5.0, model.corner.y));
    out.table(model.trail.table(model.trail_name.clone()));
    out.table(japan::table());
    out.credit(&params.population);
    Ok(out)
}
