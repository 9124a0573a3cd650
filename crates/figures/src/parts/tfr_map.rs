//! Bands of equal TFR, with the replacement line among them.

use crate::prelude::*;

pub const REPLACEMENT: f64 = 2.08;

const LEVELS: [f64; 4] = [1.0, 1.5, REPLACEMENT, 3.0];

/// Fills `chart` with bands. `curve` gives the line of one TFR from left to right; the TFR rises upwards.
pub fn bands(chart: &mut Chart, curve: impl Fn(f64) -> Vec<Point>) -> Result<(), Failure> {
    let heights = chart.y.span;
    let (floor, ceiling) = (chart.across(heights.low), chart.across(heights.high));
    let curves = LEVELS.map(curve);
    // From the top down, each band painted over the rest of the one before.
    chart.between(&floor, &ceiling, Ink::Band(4));
    for (band, line) in (0..4).zip(&curves).rev() {
        let inside: Vec<_> =
            line.iter().map(|point| Point::new(point.x, point.y.max(heights.low))).collect();
        chart.between(&floor, &inside, Ink::Band(band));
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
