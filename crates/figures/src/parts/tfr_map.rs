//! The TFR as colour: bands with the replacement line among them, and classes of dots.

use crate::prelude::*;

pub const REPLACEMENT: f64 = 2.08;

const LEVELS: [f64; 4] = [1.0, 1.5, REPLACEMENT, 3.0];

/// Fills `chart` with bands. `curve` gives the line of one TFR from left to right; the TFR rises upwards.
pub fn bands(chart: &mut Chart, curve: impl Fn(f64) -> Vec<Point>) -> Result<(), Failure> {
    let curves = LEVELS.map(curve);
    // Below every curve, so that a band ends exactly where its line leaves the chart.
    let lowest = curves.iter().flatten().map(|point| point.y).fold(chart.y.span.low, f64::min);
    let (floor, ceiling) = (chart.across(lowest), chart.across(chart.y.span.high));
    // From the top down, each band painted over the rest of the one before.
    chart.between(&floor, &ceiling, Ink::Band(4)).guide();
    for (band, line) in (0..4).zip(&curves).rev() {
        chart.between(&floor, line, Ink::Band(band)).guide();
    }
    for (level, line) in LEVELS.into_iter().zip(curves) {
        let line = chart.line(line, Ink::Text).shaped(Shape::Contour);
        if level == REPLACEMENT {
            line.size(1.75).dashed().label(msg!("replacement"));
        } else {
            line.size(0.5).label(msg!("tfr-of", tfr = Plain(1).of(level)?));
        }
    }
    Ok(())
}

/// The lower ends of the classes in which dots are coloured by their TFR.
const CLASSES: [f64; 5] = [0.0, 1.5, 2.0, 3.0, 5.0];

pub fn ink_of(tfr: f64) -> Ink {
    Ink::Scale(CLASSES.iter().rposition(|low| tfr >= *low).unwrap_or(0) as u8)
}

/// Adds a key for each class up to that of `highest`.
pub fn key_classes(chart: &mut Chart, highest: f64) -> Result<(), Failure> {
    let short = |tfr| Plain(1).of(tfr).map(|tfr| tfr.at_most(1));
    for (at, low) in CLASSES.into_iter().enumerate().filter(|(_, low)| *low <= highest) {
        let label = match (at, CLASSES.get(at + 1)) {
            (0, Some(high)) => msg!("tfr-under", high = short(*high)?),
            (_, Some(high)) => msg!("tfr-between", low = short(low)?, high = short(*high)?),
            (_, None) => msg!("tfr-over", low = short(low)?),
        };
        chart.key(label, Shape::Dot(Symbol::Circle), ink_of(low));
    }
    Ok(())
}
