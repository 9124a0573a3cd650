//! A chart at one size, in two layers: what stays put while a slider moves, and what does not.

mod frame;
mod heading;
mod inked;
mod labels;
mod places;
mod plot;
mod shapes;

pub use plot::Plot;

use crate::chart::Chart;
use crate::font::Font;
use crate::geometry::{Rect, Size};
use crate::mark::{Layer, Mark, Shape};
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
    label_boxes: Vec<Rect>,
}

impl Layout {
    pub fn new(chart: &Chart, size: Size, words: &Rc<Words>) -> Self {
        let font =
            Font::regular(if size.width < 400.0 || size.height < 260.0 { 11.5 } else { 13.0 });
        let Frame { plot, grid, ops: frame } = Frame::new(chart, size, font, words);
        let mut backdrop = chart.clone();
        backdrop.marks.retain(|mark| !mark.moves());
        let mut placer = Placer::new(plot.rect, font);
        // The labels keep clear of the large moving dots, but the moving marks need not.
        let covers = covers(chart, plot);
        covers.iter().for_each(|cover| placer.reserve(*cover));
        let Drawn { shapes, labels } = draw(backdrop.marks.iter(), plot, &mut placer, words);
        covers.iter().for_each(|cover| placer.release(*cover));
        let label_boxes =
            labels.iter().filter_map(|op| op.text_box().map(|(_, rect)| rect)).collect();
        let back = [grid, shapes, frame, labels].into_iter().flatten().collect();
        Self { plot, back, size, words: words.clone(), backdrop, placer, label_boxes }
    }

    /// Whether the back layer is right for this chart too. It is not once a large moving dot covers a label.
    pub fn suits(&self, chart: &Chart, size: Size, words: &Rc<Words>) -> bool {
        let covers = covers(chart, self.plot);
        (size, words) == (self.size, &self.words)
            && chart.has_frame_of(&self.backdrop)
            && chart.marks.iter().filter(|mark| !mark.moves()).eq(&self.backdrop.marks)
            && !self.label_boxes.iter().any(|label| is_covered(*label, &covers))
    }

    /// The moving marks and their labels.
    pub fn front(&self, chart: &Chart) -> Vec<Op> {
        let moving = chart.marks.iter().filter(|mark| mark.moves());
        let Drawn { shapes: mut ops, labels } =
            draw(moving, self.plot, &mut self.placer.clone(), &self.words);
        // An observation that a large moving dot covers is drawn again, over it.
        let covers = covers(chart, self.plot);
        for mark in self.backdrop.marks.iter().filter(|mark| matches!(mark.shape, Shape::Dot(_))) {
            let runs = shapes::visible(mark, self.plot);
            for run in
                runs.iter().filter(|run| is_covered(Rect::square(run[0], 2.0 * mark.size), &covers))
            {
                shapes::draw(mark, run, self.plot.rect, &mut ops);
            }
        }
        ops.extend(labels);
        ops
    }

    /// Both layers.
    pub fn whole(chart: &Chart, size: Size, words: &Rc<Words>) -> Vec<Op> {
        let layout = Self::new(chart, size, words);
        let (front, mut ops) = (layout.front(chart), layout.back);
        ops.extend(front);
        ops
    }
}

/// The pixels that the movable point and its ghost cover, with their rims.
fn covers(chart: &Chart, plot: Plot) -> Vec<Rect> {
    let moving = chart.marks.iter().filter(|mark| mark.layer == Layer::Live || mark.is_ghost());
    let large = moving.filter(|mark| matches!(mark.shape, Shape::Dot(_)) && mark.size > 5.0);
    large.map(|mark| Rect::square(plot.to_pixels(mark.points[0]), 2.0 * mark.size + 4.0)).collect()
}

fn is_covered(rect: Rect, covers: &[Rect]) -> bool {
    covers.iter().any(|cover| cover.overlaps(rect))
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
