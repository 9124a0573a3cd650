//! Parameters that several figures declare alike.

use crate::figures::prelude::*;
use nuptia_core::life::LifeTable;
use nuptia_core::linear::FertilityLine;

pub const fn age(label: &'static str, default: f64) -> Param {
    Param::number("age", label, Years, [18.0, 45.0, 0.1], default)
        .usual(19.0, 40.0)
        .help("How old brides are, on average.")
}

pub const fn pem(default: f64) -> Param {
    Param::number("pem", "Women who ever marry (PEM)", Share, [0.3, 1.0, 0.001], default)
        .help("The share who marry at least once.")
}

pub const fn asfr(default: f64) -> Param {
    Param::number("asfr", "Birth rate, all women (ASFR)", PerThousand, [0.1, 600.0, 0.1], default)
        .usual(5.0, 300.0)
        .help("Held fixed across the whole map.")
}

pub const fn rw(default: f64) -> Param {
    Param::number("rw", "Birth rate if married (rw)", PerThousand, [0.1, 1500.0, 0.1], default)
        .usual(5.0, 400.0)
        .help("Births in a year to every 1,000 married women.")
}

pub const fn alpha(default: f64) -> Param {
    Param::number("alpha", "Height of the line (alpha)", Plain(2), [1.0, 16.0, 0.01], default)
        .help("A marriage begun at age x has alpha + beta x children.")
        .folded()
}

pub const fn beta(default: f64) -> Param {
    Param::number("beta", "Slope of the line (beta)", Plain(4), [-0.4, 0.0, 0.0001], default)
        .help("The change in children for each year that the wedding is later.")
        .folded()
}

pub fn line(inputs: &Inputs) -> Result<FertilityLine, Error> {
    FertilityLine::new(inputs.number("alpha"), inputs.number("beta"))
}

pub const fn year(
    name: &'static str,
    label: &'static str,
    years: fn(&Inputs) -> Vec<Choice>,
    default: &'static str,
) -> Param {
    Param::choice(name, label, Options::Computed(years), default)
}

pub const PALETTE: Param = Param::choice(
    "palette",
    "Colours",
    Options::Fixed(&[("blue", "Shades of blue"), ("smith", "Smith's four colours")]),
    "blue",
)
.help("The blues also work in grey and for colour-blind readers.")
.folded();

pub const fn life(default: &'static str) -> Param {
    let tables = Options::Populations(Need::Survivors, &[("none", "No deaths")]);
    Param::choice("life", "Life table", tables, default)
        .help("How many girls live to each age.")
        .folded()
}

/// The chosen life table, which is credited in `view`.
pub fn life_table(inputs: &Inputs, view: &mut View) -> Result<LifeTable, Error> {
    let Ok(entry) = inputs.entry("life") else { return Ok(LifeTable::no_deaths()) };
    view.credit(entry);
    LifeTable::new(&entry.table.survivors)
}
