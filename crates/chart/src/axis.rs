//! An axis: its title, its span, its ticks, and how it makes room for what is drawn.

use crate::geometry::Span;
use nuptia_text::{Message, Unit};

#[derive(Clone, PartialEq)]
pub struct Axis {
    pub title: Message,
    pub span: Span,
    pub(crate) ticks: Ticks,
    /// Whether it grows to hold every mark.
    fitted: bool,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Ticks {
    Numbers,
    Percent,
    /// One name for each of the positions 0, 1, 2, ...
    Names(Vec<Message>),
    Hidden,
}

pub(crate) struct Tick {
    pub at: f64,
    pub label: Message,
}

impl Axis {
    pub fn new(title: Message, span: Span) -> Self {
        Self { title, span, ticks: Ticks::Numbers, fitted: false }
    }

    /// From zero to `high`.
    pub fn up_to(title: Message, high: f64) -> Self {
        Self::new(title, Span::new(0.0, high))
    }

    pub fn names(names: impl IntoIterator<Item = impl Into<Message>>) -> Self {
        let names: Vec<_> = names.into_iter().map(Into::into).collect();
        let span = Span::new(-0.5, names.len().max(1) as f64 - 0.5);
        Self { ticks: Ticks::Names(names), ..Self::new(Message::NOTHING, span) }
    }

    pub fn hidden() -> Self {
        Self { ticks: Ticks::Hidden, ..Self::up_to(Message::NOTHING, 1.0) }
    }

    /// With proportions written as percentages.
    pub fn percent(self) -> Self {
        Self { ticks: Ticks::Percent, ..self }
    }

    /// Doubled as often as it takes to hold every mark of its chart. Such an axis holds still while a
    /// slider moves, and jumps only when the picture would otherwise leave it.
    pub fn fitted(self) -> Self {
        Self { fitted: true, ..self }
    }

    /// Whether each position has a name, which then says what a bar there is.
    pub fn is_named(&self) -> bool {
        matches!(self.ticks, Ticks::Names(_))
    }

    /// Those names, or none.
    pub fn categories(&self) -> &[Message] {
        if let Ticks::Names(names) = &self.ticks { names } else { &[] }
    }

    pub(crate) fn make_room(&mut self, values: impl Iterator<Item = f64>) {
        if !self.fitted {
            return;
        }
        // An axis that starts at zero grows upwards, and any other grows both ways.
        let reach = peak(values.map(|x| if self.span.low < 0.0 { x.abs() } else { x }));
        let times = room_for(reach, self.span.high) / self.span.high;
        self.span = Span::new(self.span.low.min(self.span.low * times), self.span.high * times);
    }

    /// About `wanted` round values, or all the names.
    pub(crate) fn ticks(&self, wanted: f64) -> Vec<Tick> {
        let (unit, decimals) = match &self.ticks {
            Ticks::Hidden => return Vec::new(),
            Ticks::Names(names) => {
                return (0..)
                    .zip(names)
                    .map(|(at, name)| Tick { at: f64::from(at), label: name.clone() })
                    .collect();
            }
            Ticks::Numbers => (Unit::Plain(0), 6),
            Ticks::Percent => (Unit::Share, 4),
        };
        let rough = self.span.length() / wanted.clamp(2.5, 7.0);
        let power = 10f64.powi(rough.log10().floor() as i32);
        let step =
            power * [1.0, 2.0, 5.0].into_iter().find(|k| k * power >= rough * 0.8).unwrap_or(10.0);
        let first = (self.span.low / step - 1e-9).ceil();
        let values = (0..20).map(|i| (first + f64::from(i)) * step);
        let shown = values.take_while(|at| *at <= self.span.high + step * 1e-9);
        shown
            .filter_map(|at| Some(Tick { at, label: unit.of(at).ok()?.at_most(decimals).into() }))
            .collect()
    }
}

/// A round number at or above `x`, for the end of an axis that fits some data.
pub fn round_up(x: f64) -> f64 {
    let x = x.max(1e-3);
    let power = 10f64.powi(x.log10().floor() as i32);
    let steps =
        [1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0].into_iter().map(|k| k * power);
    steps.into_iter().find(|top| *top >= x * (1.0 - 1e-12)).unwrap_or(x)
}

/// `usual`, doubled until `needed` fits.
pub fn room_for(needed: f64, usual: f64) -> f64 {
    (0..60).map(|n| usual * 2f64.powi(n)).find(|top| *top >= needed).unwrap_or(usual)
}

/// The largest of some numbers, or zero.
pub fn peak(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(0.0, f64::max)
}
