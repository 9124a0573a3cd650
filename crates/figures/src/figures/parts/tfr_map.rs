//! Bands of equal TFR, with the replacement line among them.

use super::japan::REPLACEMENT;
use crate::figures::prelude::*;

/// Fills `chart` with bands. `curve` gives the line of one TFR from left to right; the TFR rises upwards.
pub fn bands(chart: &mut Chart, curve: &dyn Fn(f64) -> Vec<Point>) {
    const LEVELS: [f64; 4] = [1.0, 1.5, REPLACEMENT, 3.0];
    let across = |y: f64| vec![(chart.x.low, y), (chart.x.high, y)];
    let (floor, ceiling) = (across(chart.y.low), across(chart.y.high));
    let curves = LEVELS.map(curve);
    // From the top down, each band painted over the rest of the one before.
    chart.between(&floor, &ceiling, Ink::Band(4));
    for (i, line) in curves.iter().enumerate().rev() {
        let inside: Vec<Point> = line.iter().map(|&(x, y)| (x, y.max(chart.y.low))).collect();
        chart.between(&floor, &inside, Ink::Band(i as u8));
    }
    for (level, line) in LEVELS.into_iter().zip(curves) {
        if level == REPLACEMENT {
            chart
                .line(line, Ink::Text)
                .shaped(Shape::Contour)
                .size(1.75)
                .dashed()
                .label("Replacement");
        } else {
            chart
                .line(line, Ink::Text)
                .shaped(Shape::Contour)
                .size(0.5)
                .label(&fill_numbers("TFR {}", &[(level, Plain(1))]));
        }
    }
}
