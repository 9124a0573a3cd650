//! Parts of a chart, for while a question about it is open.

use crate::axis::{Axis, Ticks};
use crate::chart::Chart;
use crate::mark::{Mark, Shape};
use nuptia_text::Message;

impl Axis {
    pub fn is_percent(&self) -> bool {
        self.ticks == Ticks::Percent
    }
}

impl Chart {
    /// The lines that run from left to right and stand for something, in the order of drawing.
    pub fn series_lines(&self) -> impl Iterator<Item = &Mark> {
        self.marks.iter().filter(|mark| {
            let is_series = !mark.guide && !mark.is_ghost() && mark.size > 0.0;
            let runs_on = mark.points.is_sorted_by(|a, b| a.x < b.x);
            mark.shape == Shape::Line && is_series && runs_on && mark.points.len() > 2
        })
    }

    /// The same axes with some of the marks, and with nothing to move, to hover over or to click.
    pub fn still(&self, keep: impl Fn(&Mark) -> bool) -> Self {
        let mut chart = Self::new(self.title.clone(), self.x.clone(), self.y.clone());
        let kept = self.marks.iter().filter(|mark| keep(mark));
        chart.marks =
            kept.map(|mark| Mark { tip: Message::NOTHING, pick: None, ..mark.clone() }).collect();
        let is_whole = chart.marks.len() == self.marks.len();
        let is_used = |key: &&Mark| is_whole || chart.marks.iter().any(|mark| mark.ink == key.ink);
        chart.legend = self.legend.iter().filter(is_used).cloned().collect();
        chart.subtitle = self.subtitle.clone();
        chart
    }
}
