//! The figure's family of schedules, solved.

use crate::parts::{controls, japan};
use crate::prelude::*;
use nuptia_core::first_marriage::FirstMarriage;
use nuptia_core::linear::{FertilityLine, Terms};
use nuptia_core::marriage::{Childbearing, LifeCourse, MarriageModel, Stage, share_kept};
use nuptia_core::schedule::Schedule;

const PED: f64 = 0.35;
const DURATION: f64 = 10.0;
const WAIT: f64 = 5.0;
const SPACING: f64 = 4.0;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tab {
    #[default]
    States,
    Events,
    Children,
    Growth,
}

const YEAR: &[&str] = &[Name::year];

params! {
    view: Tab = Menu::tabs([
        ("states", msg!("marriage-tab-states"), Tab::States),
        ("events", msg!("marriage-tab-events"), Tab::Events),
        ("children", msg!("marriage-tab-children"), Tab::Children),
        ("growth", msg!("marriage-tab-growth"), Tab::Growth),
    ]),
    year: Option<japan::Row> = years().role(Role::Years).folded(),
    age: f64 = controls::age(msg!("param-first-age"), 27.0).preset(YEAR, year.map(|row| first_age(row.terms))),
    pem: f64 = controls::pem(0.9).preset(YEAR, year.map(|row| row.terms.pem)),
    ped: f64 = Slider::new(msg!("marriage-ped"), Share, 0.0..=0.9, 0.01, PED).preset(YEAR, None),
    per: f64 = Slider::new(msg!("marriage-per"), Share, 0.0..=0.9, 0.01, 0.5)
        .preset(YEAR, year.map(|row| (1.0 - row.terms.pfm) / PED)),
    duration: f64 = Slider::new(msg!("marriage-duration"), Years, 2.0..=30.0, 0.5, DURATION).folded().preset(YEAR, None),
    wait: f64 = Slider::new(msg!("marriage-wait"), Years, 1.0..=15.0, 0.5, WAIT).folded().preset(YEAR, None),
    spacing: f64 = Slider::new(msg!("marriage-spacing"), Years, 2.0..=10.0, 0.1, SPACING).folded().preset(YEAR, None),
    alpha: f64 = controls::alpha(3.64).preset(YEAR, year.and_then(|row| gross(row.terms.alpha))),
    beta: f64 = controls::beta(-0.0815).preset(YEAR, year.and_then(|row| gross(row.terms.beta))),
    life: Option<Rc<Entry>> = controls::life("japan-2020"),
}

fn years() -> Menu<Option<japan::Row>> {
    let dated = japan::TABLE
        .map(|row| (row.year.to_string(), msg!("marriage-japan", year = row.year), Some(row)));
    Menu::new(
        msg!("marriage-year"),
        [("example".into(), msg!("marriage-example"), None)].into_iter().chain(dated),
    )
}

/// The mean age at first marriage that gives table 1's mean age over all marriages.
fn first_age(terms: Terms) -> f64 {
    terms.age - (DURATION + WAIT) * (1.0 - terms.pfm) / terms.pfm
}

/// Table 1's lines are net of dissolution, and this figure's is gross.
fn gross(coefficient: f64) -> Option<f64> {
    let dissolution = Schedule::exponential(Proportion::new(PED).ok()?, DURATION).ok()?;
    Some(coefficient / share_kept(&Schedule::gamma(SPACING).ok()?, &dissolution))
}

pub struct Model {
    pub totals: MarriageModel,
    pub course: LifeCourse,
    pub line: FertilityLine,
    /// The share of children that dissolution leaves.
    pub kept: f64,
    /// The linear formula, even where it is negative.
    pub linear: f64,
    pub growth: Result<f64, Error>,
}

pub fn model(params: &Params, _: &Params) -> Result<Model, Failure> {
    let (line, timing) =
        (FertilityLine::new(params.alpha, params.beta)?, Schedule::gamma(params.spacing)?);
    let dissolution = Schedule::exponential(Proportion::new(params.ped)?, params.duration)?;
    let remarriage = Schedule::exponential(Proportion::new(params.per)?, params.wait)?;
    let kept = share_kept(&timing, &dissolution);
    let first = FirstMarriage::standard(params.age, Proportion::new(params.pem)?, 17.0)?;
    let stage = Stage { dissolution, remarriage, childbearing: Childbearing::line(line, timing) };
    let totals = MarriageModel::new(first.into(), stage)?;
    let course = totals.solve(4, &controls::life_table(params.life.as_deref())?)?;
    let linear = totals.tmr() * kept * line.height_at(totals.mean_age());
    Ok(Model { growth: course.net_maternity.growth_rate(), totals, course, line, kept, linear })
}
