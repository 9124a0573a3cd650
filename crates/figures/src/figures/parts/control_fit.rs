//! Coale and Trussell's M and m, fitted to the chosen population and year.

use crate::figures::prelude::*;
use nuptia_core::fertility_control::{MaritalFertility, Standard};

/// One age group's rw, and its married women if they were counted.
pub struct Observed {
    pub age: AgeGroup,
    pub rate: Rate,
    married: Option<f64>,
}

impl Observed {
    /// Married teenagers are few and often pregnant at marriage, and births after 45 are rare.
    pub fn is_fitted(&self) -> bool {
        self.age.start() >= 20 && self.age.end().is_some_and(|end| end <= 45)
    }
}

pub fn observed(inputs: &Inputs) -> Vec<Observed> {
    let year = inputs.year("year");
    let rows = rates::rows(inputs).iter().filter(|row| row.year == year).filter_map(|row| {
        let all = row.given.complete().ok()?;
        let married = row.births.and(row.women).zip(all.w).map(|(women, w)| women * w.get());
        Some(Observed { age: row.age, rate: all.rw?, married })
    });
    rows.collect()
}

pub fn years(inputs: &Inputs) -> Vec<Choice> {
    let by_year = rates::rows(inputs).chunk_by(|a, b| a.year == b.year);
    let usable = by_year
        .filter(|rows| rows.iter().any(|r| r.given.complete().is_ok_and(|all| all.rw.is_some())));
    rates::year_choices(&mut usable.map(|rows| rows[0].year))
}

/// The fit, and the name of its method.
pub fn fit(
    observed: &[Observed],
    standard: Standard,
) -> (Result<MaritalFertility, Error>, &'static str) {
    let rows = || observed.iter().filter(|row| row.is_fitted());
    let counts = rows().map(|row| row.married.map(|n| (row.age, n * row.rate.as_per_woman(), n)));
    match counts.collect::<Option<Vec<_>>>() {
        Some(counts) => {
            (MaritalFertility::fit_counts(&counts, standard), "Poisson likelihood on the counts")
        }
        None => {
            let rates: Vec<_> = rows().map(|row| (row.age, row.rate)).collect();
            (
                MaritalFertility::fit_rates(&rates, standard),
                "least squares on the logarithms of the rates",
            )
        }
    }
}

pub const LEVEL: Param =
    Param::number("level", "Level of fertility (M)", Plain(2), [0.05, 3.0, 0.01], 1.0)
        .usual(0.2, 1.5)
        .help("1 is the level of natural fertility. It starts at the population's fit.");

pub const CONTROL: Param =
    Param::number("control", "Birth control (m)", Plain(2), [-1.0, 5.0, 0.01], 0.0)
        .usual(0.0, 3.0)
        .help("0 is none; the higher, the sooner couples stop. It starts at the population's fit.");

pub const FOLLOWS: &[&str] = &["population", "year"];

pub fn model(inputs: &Inputs) -> Result<MaritalFertility, Error> {
    MaritalFertility::new(inputs.number("level"), inputs.number("control"))
}
