//! The schedule that the sliders give, and the fits that they can start from.

use crate::parts::compare;
use crate::parts::controls::{self, Year};
use crate::prelude::*;
use nuptia_core::ever_married::observations;
use nuptia_core::first_marriage::{FirstMarriage, Form, Observation};

/// At this shape the figure uses Coale and McNeil's own constants.
const STANDARD: f64 = 0.604;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tab {
    #[default]
    Schedule,
    Residuals,
}

const FIT: &[&str] = &[Name::fit, Name::population, Name::year];

params! {
    view: Tab = Menu::tabs([
        ("schedule", msg!("nuptiality-tab-schedule"), Tab::Schedule),
        ("residuals", msg!("nuptiality-tab-residuals"), Tab::Residuals),
    ]),
    population: Rc<Entry> = Populations::new(msg!("nuptiality-population"), Need::Nuptiality, "japan"),
    year: Year = controls::years(msg!("nuptiality-year"), years(&population)).folded(),
    compare: Option<Rc<Entry>> = compare::populations(Need::Nuptiality).second(),
    compare_year: Year = compare::year(compare.as_deref().map(years), year),
    fit: Option<Form> = Menu::new(msg!("nuptiality-fit"), [
        ("none", msg!("nuptiality-fit-none"), None),
        ("standard", msg!("nuptiality-fit-standard"), Some(Form::Standard)),
        ("free", msg!("nuptiality-fit-free"), Some(Form::FreeShape)),
    ]),
    age: f64 = controls::age(msg!("param-first-age"), 27.3).preset(FIT, start(&population, year, fit).map(FirstMarriage::mean)),
    pem: f64 = controls::pem(0.927).preset(FIT, start(&population, year, fit).map(FirstMarriage::pem)),
    onset: f64 = Slider::new(msg!("nuptiality-onset"), Age, 5.0..=28.0, 0.1, 17.0)
        .usual(10.0..=22.0)
        .preset(FIT, start(&population, year, fit).map(FirstMarriage::onset)),
    shape: f64 = Slider::new(msg!("nuptiality-shape"), Plain(3), 0.05..=20.0, 0.001, STANDARD)
        .usual(0.1..=3.0)
        .preset(FIT, start(&population, year, fit.filter(|form| *form == Form::FreeShape)).map(FirstMarriage::shape)),
}

/// The years whose table reaches 30; failing that, all of them.
pub fn years(entry: &Entry) -> Vec<Year> {
    let rows = &entry.table.ever_married;
    let oldest = rows.iter().map(|row| row.age.start()).max().unwrap_or(0).min(30);
    let dated = rows.iter().filter(|row| row.age.start() >= oldest).map(|row| row.year);
    dated.chain(rows.is_empty().then_some(None)).collect()
}

pub fn best_fit(entry: &Entry, year: Year, form: Form) -> Result<FirstMarriage, Error> {
    entry.remember((year, form), || {
        if entry.table.ever_married.is_empty() {
            return FirstMarriage::fit_unions(&entry.table.unions, form);
        }
        let observed: Vec<_> =
            observations(&entry.table, year).iter().map(|seen| (seen.age, seen.share)).collect();
        FirstMarriage::fit(&observed, form)
    })
}

fn start(entry: &Entry, year: Year, form: Option<Form>) -> Option<FirstMarriage> {
    best_fit(entry, year, form?).ok()
}

pub struct Model {
    pub name: Message,
    pub observed: Vec<Observation>,
    /// There is none if marriages would begin after their mean age.
    pub curve: Result<FirstMarriage, Error>,
    pub other: Option<Other>,
}

/// The second population, with the curve that fits it best.
pub struct Other {
    pub name: Message,
    pub observed: Vec<Observation>,
    pub curve: Option<FirstMarriage>,
}

pub fn model(params: &Params, _: &Params) -> Result<Model, Failure> {
    let (&Params { age, onset, shape, .. }, pem) = (params, Proportion::new(params.pem)?);
    Ok(Model {
        name: controls::place_and_year(&params.population.name, params.year),
        observed: observations(&params.population.table, params.year),
        other: params.compare.as_ref().map(|entry| Other {
            name: controls::place_and_year(&entry.name, params.compare_year),
            observed: observations(&entry.table, params.compare_year),
            curve: start(entry, params.compare_year, params.fit.or(Some(Form::Standard))),
        }),
        curve: match shape {
            STANDARD => FirstMarriage::standard(age, pem, onset),
            _ => FirstMarriage::free_shape(age, pem, onset, shape),
        },
    })
}
