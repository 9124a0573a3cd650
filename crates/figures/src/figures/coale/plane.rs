//! The plane of Ig and Im.

use crate::prelude::*;
use nuptia_core::indices::Indices;

/// Ig against Im, with lines on which their product is the same. Those are true of any population.
pub fn plane(title: Message, x: Axis, y: Axis) -> Result<Chart, Failure> {
    let (across, step) = (x.span, round_up(y.span.high / 7.0));
    let mut chart = Chart::new(title, x, y);
    chart.set_background(1e-9, |at| Some(at.x * at.y));
    for level in (1..7).map(|i| step * f64::from(i)) {
        let curve = sample(Span::new(across.low.max(0.02), across.high), 49, |im| level / im);
        chart
            .line(curve, Ink::Muted)
            .shaped(Shape::Contour)
            .size(0.5)
            .label(Plain(3).of(level)?.at_most(3));
    }
    Ok(chart)
}

pub fn place(indices: Indices) -> Point {
    Point::new(indices.married, indices.marital)
}
