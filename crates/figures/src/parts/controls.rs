//! Parameters that several figures declare alike.

use crate::prelude::*;
use nuptia_core::life::LifeTable;

/// The ages that a slider of marriage age spans, and those that it allows.
const USUAL_AGES: Span = Span::new(19.0, 40.0);
const ALL_AGES: Span = Span::new(18.0, 45.0);

pub fn age(label: Message, default: f64) -> Slider {
    Slider::new(label, Age, ALL_AGES.low..=ALL_AGES.high, 0.1, default)
        .usual(USUAL_AGES.low..=USUAL_AGES.high)
}

/// The axis that matches that slider.
pub fn ages_around(age: f64) -> Span {
    if USUAL_AGES.contains(age) { USUAL_AGES } else { ALL_AGES }
}

pub fn pem(default: f64) -> Slider {
    Slider::new(msg!("param-pem"), Share, 0.3..=1.0, 0.001, default)
}

pub fn asfr(default: f64) -> Slider {
    Slider::new(msg!("param-asfr"), PerThousand, 0.1..=600.0, 0.1, default).usual(5.0..=300.0)
}

pub fn rw(default: f64) -> Slider {
    Slider::new(msg!("param-rw"), PerThousand, 0.1..=1500.0, 0.1, default).usual(5.0..=400.0)
}

pub fn alpha(default: f64) -> Slider {
    Slider::new(msg!("param-alpha"), Plain(2), 1.0..=16.0, 0.01, default).folded()
}

pub fn beta(default: f64) -> Slider {
    Slider::new(msg!("param-beta"), Plain(4), -0.4..=0.0, 0.0001, default).folded()
}

pub fn life(default: &'static str) -> Populations<Option<Rc<Entry>>> {
    Populations::new(msg!("param-life"), Need::Survivors, default)
        .or_none(msg!("life-none"))
        .folded()
}

pub fn life_table(chosen: Option<&Entry>) -> Result<LifeTable, Error> {
    chosen.map_or(Ok(LifeTable::no_deaths()), |entry| LifeTable::new(&entry.table.survivors))
}

/// A calendar year, or none for a table without years.
pub type Year = Option<i32>;

pub fn year_name(year: Year) -> Message {
    year.map_or(msg!("year-undated"), Into::into)
}

/// The options for some years, each once, in the order given.
pub fn year_options(
    years: impl IntoIterator<Item = Year>,
) -> impl Iterator<Item = (String, Message, Year)> {
    let mut years: Vec<_> = years.into_iter().collect();
    years.dedup();
    years
        .into_iter()
        .map(|year| (year.map_or("undated".into(), |year| year.to_string()), year_name(year), year))
}

/// A menu of years that can be played through, and starts at the last.
pub fn years(label: Message, years: impl IntoIterator<Item = Year>) -> Menu<Year> {
    Menu::new(label, year_options(years)).role(Role::Years).default_last()
}

/// A population and a year, in a few words.
pub fn place_and_year(place: &Message, year: Year) -> Message {
    year.map_or(place.clone(), |year| msg!("place-and-year", place, year))
}

/// The options for some age groups, each once, in order of age.
pub fn age_options(
    ages: impl IntoIterator<Item = AgeGroup>,
) -> impl Iterator<Item = (String, Message, Option<AgeGroup>)> {
    let mut ages: Vec<_> = ages.into_iter().collect();
    ages.sort_unstable();
    ages.dedup();
    ages.into_iter().map(|age| {
        let under = age.end().filter(|_| age.start() == 0).map(|end| msg!("ages-under", end));
        (age.to_string(), under.unwrap_or(age.to_string().into()), Some(age))
    })
}

/// For the default of a menu of ages.
pub fn starts_at_25(ages: &Option<AgeGroup>) -> bool {
    ages.is_some_and(|ages| ages.start() == 25)
}
