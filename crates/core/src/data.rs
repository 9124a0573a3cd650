//! Tables about populations, in the form that the models take.
//!
//! Rows hold what was given and nothing derived, so that a reader can tell the two apart. Each table
//! is in order of year and then age.
//!
//! ```
//! use nuptia_core::data::{Population, RateRow};
//! use nuptia_core::{AgeGroup, birth_ratio::Known};
//!
//! let mut population = Population::new("Utopia");
//! population.rates.push(RateRow {
//!     year: Some(2020),
//!     age: AgeGroup::new(25, 30)?,
//!     women: None,
//!     births: None,
//!     given: Known::from_array([Some(0.5), Some(150.0), Some(50.0), None, None])?,
//! });
//! assert_eq!(population.rates[0].given.solve()?.bw.get(), 0.75);
//! # Ok::<(), nuptia_core::Error>(())
//! ```

use crate::{AgeGroup, Proportion, Rate, birth_ratio::Known, first_marriage::UnionCount};

/// Everything known about one population. Any table may be empty.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Population {
    /// Its name, as its author wrote it.
    pub name: String,
    /// Marriage and fertility by age.
    pub rates: Vec<RateRow>,
    /// Women and births by age and conjugal state.
    pub states: Vec<StateRow>,
    /// Proportions ever married.
    pub ever_married: Vec<EverMarriedRow>,
    /// Women by age and age at first union.
    pub unions: Vec<UnionCount>,
    /// A life table: `(exact age, survivors)`.
    pub survivors: Vec<(f64, f64)>,
    /// Birth rates by age and duration of marriage.
    pub duration_rates: Vec<DurationRow>,
}

impl Population {
    /// A population with no tables yet.
    pub fn new(name: &str) -> Self {
        Self { name: name.to_owned(), ..Self::default() }
    }
}

/// Marriage and fertility in one year and age group.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RateRow {
    /// The calendar year.
    pub year: Option<i32>,
    /// The ages.
    pub age: AgeGroup,
    /// All women, in any unit that the year's rows share; persons if `births` is known too.
    pub women: Option<f64>,
    /// All births, if they were counted.
    pub births: Option<f64>,
    /// The quantities that were measured.
    pub given: Known,
}

/// Women and births in one year, age group and conjugal state.
#[derive(Clone, Debug, PartialEq)]
pub struct StateRow {
    /// The calendar year.
    pub year: Option<i32>,
    /// The ages.
    pub age: AgeGroup,
    /// The state: `married`, `cohabiting`, `alone`, or any other name.
    pub status: String,
    /// Women in that state.
    pub women: Option<f64>,
    /// Their births.
    pub births: Option<f64>,
}

/// The proportion ever married at one age.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EverMarriedRow {
    /// The calendar year, or a cohort's year of birth.
    pub year: Option<i32>,
    /// The ages.
    pub age: AgeGroup,
    /// Whether the proportion is at the exact start of the group, and not a mean over it.
    pub exact: bool,
    /// The proportion.
    pub share: Proportion,
}

/// The birth rate of married women at one age and duration of marriage.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DurationRow {
    /// The ages.
    pub age: AgeGroup,
    /// The completed years of marriage.
    pub duration: AgeGroup,
    /// The rate.
    pub rate: Rate,
}
