//! A change as a staircase of its parts.

use crate::figures::prelude::*;

/// From `start`, by each of `steps`, to the end. With `start` unnamed it shows the change alone.
pub fn waterfall(
    title: &str,
    y_title: &'static str,
    unit: Unit,
    ends: [&str; 2],
    start: f64,
    steps: &[(&str, f64)],
) -> Chart {
    let mut bars: Vec<(&str, f64, f64)> = Vec::new();
    if !ends[0].is_empty() {
        bars.push((ends[0], 0.0, start));
    }
    let first_step = bars.len();
    let mut level = start;
    for (name, by) in steps {
        bars.push((name, level, level + by));
        level += by;
    }
    bars.push((ends[1], 0.0, level));

    let (high, low) = (peak(bars.iter().map(|bar| bar.2)), peak(bars.iter().map(|bar| -bar.2)));
    let margin = (0.12 * (high + low)).max(1e-3);
    let low = if low > 1e-9 { -round_up(low + margin / 3.0) } else { 0.0 };
    let axis = if unit.is_percent() { Axis::percent } else { Axis::new };
    let names: Vec<&str> = bars.iter().map(|bar| bar.0).collect();
    let mut chart =
        Chart::new(title, Axis::names("", &names), axis(y_title, low, round_up(high + margin)));
    for (i, &(_, from, to)) in bars.iter().enumerate() {
        let (x, is_total) = (i as f64, i < first_step || i + 1 == bars.len());
        chart.bar(
            (x - 0.36, x + 0.36),
            (from, to),
            Ink::Tint(if is_total { 4 } else { u8::from(to < from) }),
        );
        if i + 1 < bars.len() {
            chart.line(vec![(x - 0.36, to), (x + 1.36, to)], Ink::Muted).size(0.75);
        }
        let label =
            if is_total && first_step == 1 { unit.digits(to) } else { unit.signed(to - from) };
        chart.note((x, from.max(to)), &label);
    }
    chart
}
