//! A change as a staircase of its parts.

use crate::prelude::*;

/// A named level, or a named change in it.
#[derive(Clone)]
pub struct Part {
    pub name: Message,
    pub size: f64,
}

impl Part {
    pub fn new(name: Message, size: f64) -> Self {
        Self { name, size }
    }
}

pub struct Waterfall {
    pub title: Message,
    pub y_title: Message,
    pub unit: Unit,
    /// The level at the start. Without one, the chart shows the change alone.
    pub start: Option<Part>,
    pub steps: Vec<Part>,
    /// The name of the last bar.
    pub end: Message,
}

struct Bar {
    name: Message,
    from: f64,
    to: f64,
    is_total: bool,
}

impl Waterfall {
    fn bars(&self) -> Vec<Bar> {
        let total = |name: &Message, to| Bar { name: name.clone(), from: 0.0, to, is_total: true };
        let mut bars =
            Vec::from_iter(self.start.as_ref().map(|start| total(&start.name, start.size)));
        let mut level = self.start.as_ref().map_or(0.0, |start| start.size);
        for Part { name, size } in &self.steps {
            bars.push(Bar { name: name.clone(), from: level, to: level + size, is_total: false });
            level += size;
        }
        bars.push(total(&self.end, level));
        bars
    }

    /// The rounding at which the steps make both the change and the last bar.
    pub fn sum(&self) -> Result<Sum, Failure> {
        let steps: Vec<_> = self.steps.iter().map(|step| step.size).collect();
        let all: Vec<_> = self.start.iter().chain(&self.steps).map(|part| part.size).collect();
        Ok(Sum::of_all(self.unit, &[(&steps, steps.iter().sum()), (&all, all.iter().sum())])?)
    }

    pub fn chart(&self) -> Result<Chart, Failure> {
        let (bars, sum) = (self.bars(), self.sum()?);
        let is_flat = self.steps.iter().all(|step| step.size.abs() < 1e-12);
        let (high, low) =
            (peak(bars.iter().map(|bar| bar.to)), peak(bars.iter().map(|bar| -bar.to)));
        let margin = (0.12 * (high + low)).max(1e-3);
        let low = if low > 1e-9 { -round_up(low + margin / 3.0) } else { 0.0 };
        let y = Axis::new(self.y_title.clone(), Span::new(low, round_up(high + margin)));
        let y = if self.unit.is_percent() { y.percent() } else { y };
        let mut chart =
            Chart::new(self.title.clone(), Axis::names(bars.iter().map(|bar| &bar.name)), y);
        for (i, &Bar { from, to, is_total, .. }) in bars.iter().enumerate() {
            let x = i as f64;
            let ink = Ink::Tint(if is_total { 4 } else { u8::from(to < from) });
            chart.bar(Span::around(x, 0.36), Span::new(from, to), ink);
            if i + 1 < bars.len() {
                chart
                    .line(vec![Point::new(x - 0.36, to), Point::new(x + 1.36, to)], Ink::Muted)
                    .size(0.75)
                    .guide();
            }
            if is_flat && !is_total {
                continue;
            }
            let size = sum.of(to - from)?.digits();
            chart.note(
                Point::new(x, from.max(to)),
                if is_total && self.start.is_some() { size } else { size.signed() },
            );
        }
        if is_flat {
            let middle = Point::new(
                (bars.len() - 1) as f64 / 2.0,
                chart.y.span.low + 0.3 * chart.y.span.length(),
            );
            chart.text(middle, msg!("waterfall-no-change"), Ink::Muted);
        }
        Ok(chart)
    }
}
