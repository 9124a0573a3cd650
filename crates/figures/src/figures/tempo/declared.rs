//! The parameters and values that the model and the observed view share.

use crate::parts::countries;
use crate::prelude::*;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tab {
    #[default]
    Model,
    Observed,
}

/// The countries whose cohorts are known, by code and English name.
const COUNTRIES: [(&str, &str); 10] = [
    ("CZE", "Czechia"),
    ("FRA", "France"),
    ("DEU", "Germany"),
    ("ITA", "Italy"),
    ("JPN", "Japan"),
    ("NLD", "Netherlands"),
    ("KOR", "South Korea"),
    ("ESP", "Spain"),
    ("SWE", "Sweden"),
    ("USA", "United States"),
];

const LONGEST: u8 = 60;

params! {
    |library|
    view: Tab = Menu::tabs([
        ("model", msg!("tempo-tab-model"), Tab::Model),
        ("observed", msg!("tempo-tab-observed"), Tab::Observed),
    ]),
    delay: f64 = Slider::new(msg!("tempo-delay"), Years, 0.0..=8.0, 0.1, 4.0).shown_if(view == Tab::Model),
    span: f64 = Slider::new(msg!("tempo-span"), Years, 15.0..=LONGEST.into(), 1.0, 25.0).shown_if(view == Tab::Model),
    loss: f64 = Slider::new(msg!("tempo-loss"), Plain(3), 0.0..=0.2, 0.005, 0.0)
        .usual(0.0..=0.12)
        .shown_if(view == Tab::Model),
    elapsed: u8 = Menu::new(msg!("tempo-elapsed"), (0..=LONGEST).map(|year| (year.to_string(), year.into(), year)))
        .role(Role::Timeline)
        .default_where(|year| f64::from(*year) == (span / 2.0).round())
        .shown_if(view == Tab::Model),
    children: f64 = Slider::new(msg!("tempo-children"), Children, 1.0..=7.0, 0.1, 2.0).folded().shown_if(view == Tab::Model),
    country: &'static str = Menu::new(msg!("tempo-country"), COUNTRIES.map(|(code, name)| (code, countries::name(code, name), code)))
        .default_where(|code| *code == "SWE")
        .shown_if(view == Tab::Observed),
}

values! {
    lowest_tfr = Output::lead(msg!("tempo-lowest"), Children),
    completed = Output::lead(msg!("tempo-completed"), Children),
    final_tfr = Output::lead(msg!("tempo-final"), Children),
}

pub const PERIOD: Ink = Ink::Live;
pub const COHORTS: Ink = Ink::Series(0);
