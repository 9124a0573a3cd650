//! A chart at one size, in two layers: what holds still while a slider moves, and what does not.

use super::labels::Placer;
use super::{Font, Op, Plot, axes, marks};
use crate::chart::{Layer, Mark, Shape};
use crate::{Chart, Point};

pub struct Layout {
    pub plot: Plot,
    /// The frame, the still marks and their labels.
    pub back: Vec<Op>,
    size: Point,
    /// The chart without its moving marks.
    still: Chart,
    placer: Placer,
}

fn is_still(mark: &&Mark) -> bool {
    mark.layer == Layer::Back
}

impl Layout {
    pub fn new(chart: &Chart, size: Point) -> Self {
        let font = Font::regular(if size.0 < 400.0 || size.1 < 260.0 { 11.5 } else { 13.0 });
        let mut frame = Vec::new();
        let (plot, mut back) = axes::frame(chart, size, font, &mut frame);
        let mut still = chart.clone();
        still.marks.retain(|mark| is_still(&mark));
        let mut placer = Placer::new(plot.rect, font);
        let labels = draw(still.marks.iter().collect(), plot, &mut placer, &mut back);
        back.extend(frame);
        back.extend(labels);
        Self { plot, back, size, still, placer }
    }

    /// Whether the back layer is right for this chart too.
    pub fn suits(&self, chart: &Chart, size: Point) -> bool {
        let Chart { title, x, y, legend, marks, .. } = &self.still;
        (size, title, x, y, legend) == (self.size, &chart.title, &chart.x, &chart.y, &chart.legend)
            && chart.marks.iter().filter(is_still).eq(marks)
    }

    /// The moving marks and their labels.
    pub fn front(&self, chart: &Chart) -> Vec<Op> {
        let (moving, mut ops) = (chart.marks.iter().filter(|mark| !is_still(mark)), Vec::new());
        let labels = draw(moving.collect(), self.plot, &mut self.placer.clone(), &mut ops);
        ops.extend(labels);
        ops
    }

    /// Both layers.
    pub fn whole(chart: &Chart, size: Point) -> Vec<Op> {
        let layout = Self::new(chart, size);
        let (front, mut ops) = (layout.front(chart), layout.back);
        ops.extend(front);
        ops
    }
}

/// Draws the marks into `ops`, and returns their labels.
fn draw(list: Vec<&Mark>, plot: Plot, placer: &mut Placer, ops: &mut Vec<Op>) -> Vec<Op> {
    let mut labelled = Vec::new();
    for mark in list {
        let runs = marks::visible(mark, plot);
        for run in &runs {
            marks::draw(mark, run, plot.rect, ops);
            placer.avoid(mark, run);
        }
        if !mark.label.is_empty() {
            labelled.extend(runs.into_iter().max_by_key(Vec::len).map(|run| (mark, run)));
        }
    }
    // Labels with the least freedom go first.
    let rank = |mark: &Mark| match mark.shape {
        Shape::Text | Shape::Edge => 0,
        _ if mark.optional => 3,
        Shape::Dot(_) | Shape::Contour => 1,
        _ => 2,
    };
    let mut labels = Vec::new();
    for turn in 0..4 {
        for (mark, run) in labelled.iter().filter(|(mark, _)| rank(mark) == turn) {
            placer.label(mark, run, &mut labels);
        }
    }
    labels
}
