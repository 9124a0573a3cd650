//! Leasure's five marriage patterns (his table 3) and what he printed for them (his table 2).

use crate::ever_married;
use crate::figures::prelude::*;
use nuptia_core::duration::MarriagePattern;

pub const NAMES: [(&str, &str); 5] = [
    ("bolivia-1950", "Bolivia 1950"),
    ("bolivia-late", "Bolivia, late"),
    ("turkey-1945", "Turkey 1945"),
    ("turkey-middle", "Turkey, middle"),
    ("turkey-late", "Turkey, late"),
];

/// Per cent marrying at 15, 20, ... 45.
const MARRYING: [[f64; 7]; 5] = [
    [14.2, 40.0, 20.5, 8.3, 3.4, 1.0, 1.5],
    [1.0, 16.0, 36.0, 21.0, 10.0, 3.2, 1.7],
    [26.6, 54.8, 12.7, 2.5, 0.8, 0.0, 0.0],
    [15.6, 43.9, 22.5, 9.0, 3.7, 1.6, 1.1],
    [1.1, 17.5, 39.5, 23.1, 11.0, 3.6, 1.6],
];

/// SMA, A, TFR, NRR, CBR, CDR and r.
pub const PRINTED: [[f64; 7]; 5] = [
    [22.5, 28.7, 5.92, 2.36, 41.0, 11.0, 0.030],
    [27.2, 31.8, 4.51, 1.76, 30.0, 12.0, 0.018],
    [19.7, 27.5, 7.40, 2.98, 50.0, 10.0, 0.040],
    [22.5, 28.7, 6.50, 2.59, 44.0, 10.0, 0.033],
    [27.2, 31.8, 4.94, 1.93, 33.0, 12.0, 0.021],
];

pub fn leasure() -> Vec<MarriagePattern> {
    MARRYING.iter().filter_map(|row| MarriagePattern::new(row.map(|x| x / 100.0)).ok()).collect()
}

pub fn chosen(inputs: &Inputs) -> Option<MarriagePattern> {
    let id = inputs.choice("pattern");
    match inputs.entry("pattern") {
        Ok(entry) => inputs
            .library
            .remember(fill("pattern {}", &[id]), || ever_married::pattern(&entry.table)),
        Err(_) => leasure().get(NAMES.iter().position(|name| id.ends_with(name.0))?).copied(),
    }
}

/// The mix that has this mean age and the chosen PEM. Past his latest pattern it mixes in the same
/// one, five years later still.
pub fn at(inputs: &Inputs, age: f64) -> Result<MarriagePattern, Error> {
    let mut shapes = leasure();
    shapes.push(shapes[1].delayed()?);
    shapes.extend(chosen(inputs));
    MarriagePattern::blend(&shapes, age, inputs.share("pem")?)
}
