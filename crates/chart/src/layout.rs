//! A chart at one size, in two layers: what stays put while a slider moves, and what does not.

mod frame;
mod heading;
mod labels;
mod places;
mod plot;
mod shapes;

pub use plot::Plot;

use crate::chart::Chart;
use crate::font::Font;
use crate::geometry::Size;
use crate::mark::{Mark, Shape};
use crate::op::Op;
use frame::Frame;
use labels::Placer;
use nuptia_text::Words;
use std::rc::Rc;

pub struct Layout {
    pub plot: Plot,
    /// The frame, the marks that stay put, and their labels.
    pub back: Vec<Op>,
    size: Size,
    words: Rc<Words>,
    /// The chart without its moving marks.
    backdrop: Chart,
    placer: Placer,
}

impl Layout {
    pub fn new(chart: &Chart, size: Size, words: &Rc<Words>) -> Self {
        let font =
            Font::regular(if size.width < 400.0 || size.height < 260.0 { 11.5 } else { 13.0 });
        let Frame { plot, grid, ops: frame } = Frame::new(chart, size, font, words);
        let mut backdrop = chart.clone();
        backdrop.marks.retain(|mark| !mark.moves());
        let mut placer = Placer::new(plot.rect, font);
        let Drawn { shapes, labels } = draw(backdrop.marks.iter(), plot, &mut placer, words);
        let back = [grid, shapes, frame, labels].into_iter().flatten().collect();
        Self { plot, back, size, words: words.clone(), backdrop, placer }
    }

    /// Whether the back layer is right for this chart too.
    pub fn suits(&self, chart: &Chart, size: Size, words: &Rc<Words>) -> bool {
        (size, words) == (self.size, &self.words)
            && chart.has_frame_of(&self.backdrop)
            && chart.marks.iter().filter(|mark| !mark.moves()).eq(&self.backdrop.marks)
    }

    /// The moving marks and their labels.
    pub fn front(&self, chart: &Chart) -> Vec<Op> {
        let moving = chart.marks.iter().filter(|mark| mark.moves());
        let Drawn { mut shapes, labels } =
            draw(moving, self.plot, &mut self.placer.clone(), &self.words);
        shapes.extend(labels);
        shapes
    }

    /// Both layers.
    pub fn whole(chart: &Chart, size: Size, words: &Rc<Words>) -> Vec<Op> {
        let layout = Self::new(chart, size, words);
        let (front, mut ops) = (layout.front(chart), layout.back);
        ops.extend(front);
        ops
    }
}

struct Drawn {
    shapes: Vec<Op>,
    labels: Vec<Op>,
}

fn draw<'a>(
    marks: impl Iterator<Item = &'a Mark>,
    plot: Plot,
    placer: &mut Placer,
    words: &Words,
) -> Drawn {
    let (mut drawn, mut labelled) = (Drawn { shapes: Vec::new(), labels: Vec::new() }, Vec::new());
    for mark in marks {
        let runs = shapes::visible(mark, plot);
        for run in &runs {
            shapes::draw(mark, run, plot.rect, &mut drawn.shapes);
            placer.avoid(mark, run);
        }
        if !mark.label.is_empty() {
            labelled.extend(runs.into_iter().max_by_key(Vec::len).map(|run| (mark, run)));
        }
    }
    // Labels with the least freedom go first.
    labelled.sort_by_key(|(mark, _)| match mark.shape {
        Shape::Text | Shape::Edge => 0,
        _ if mark.optional => 3,
        Shape::Dot(_) | Shape::Contour => 1,
        _ => 2,
    });
    for (mark, run) in labelled {
        placer.label(mark, &words.say(&mark.label), &run, &mut drawn.labels);
    }
    drawn
}
