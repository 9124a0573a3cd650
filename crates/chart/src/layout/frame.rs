//! The frame of a chart: its ticks and grid, and the scales that they leave room for.

use super::heading;
use super::plot::Plot;
use crate::axis::{Axis, peak};
use crate::chart::Chart;
use crate::font::{Font, wrap};
use crate::geometry::{Point, Rect, Size};
use crate::mark::Shape;
use crate::op::{Align, Op};
use crate::theme::Ink;
use nuptia_text::{Words, unbreakable};

pub(super) struct Frame {
    pub plot: Plot,
    /// What goes under the marks.
    pub grid: Vec<Op>,
    /// What goes over them.
    pub ops: Vec<Op>,
}

struct Label {
    at: f64,
    text: String,
}

fn labels(axis: &Axis, wanted: f64, words: &Words) -> Vec<Label> {
    axis.ticks(wanted)
        .iter()
        .map(|tick| Label { at: tick.at, text: words.say(&tick.label) })
        .collect()
}

/// The labels under the chart: smaller, wrapped, and at last thinned out, until they fit `width`.
fn fitted(labels: Vec<Label>, font: Font, width: f64) -> (Font, Vec<(f64, Vec<String>)>) {
    let slot = width / labels.len().max(1) as f64;
    let pieces = labels.iter().flat_map(|label| unbreakable(&label.text));
    let widest = peak(pieces.map(|piece| font.width(piece.trim_end())));
    let small =
        Font::regular((font.size * (slot - 3.0) / widest.max(1.0)).max(10.0).min(font.size));
    let every = ((widest * small.size / font.size + 2.0) / slot).ceil().max(1.0) as usize;
    let kept = labels.iter().step_by(every);
    (small, kept.map(|label| (label.at, wrap(&label.text, small, slot - 4.0))).collect())
}

/// The middle of the pixel that holds `at`, where a thin line is sharp.
fn crisp(at: f64) -> f64 {
    at.floor() + 0.5
}

impl Frame {
    pub fn new(chart: &Chart, size: Size, font: Font, words: &Words) -> Self {
        let (mut ops, mut grid) = (Vec::new(), Vec::new());
        let row = font.line_height();
        let top = heading::draw(chart, size, font, words, &mut ops) + row * 0.6;

        let y_labels = labels(&chart.y, (size.height - top - 2.5 * row) / 48.0, words);
        let widest = peak(y_labels.iter().map(|label| font.width(&label.text)));
        let left = if y_labels.is_empty() { 2.0 } else { widest.max(font.size * 1.8) + 8.0 };
        let edges = chart.marks.iter().filter(|mark| mark.shape == Shape::Edge);
        let margin = peak(edges.map(|mark| font.width(&words.say(&mark.label)) + 8.0));
        let right = size.width - margin.max(font.size * 1.3);

        let (x_font, x_labels) =
            fitted(labels(&chart.x, (right - left) / 70.0, words), font, right - left);
        let lines = x_labels.iter().map(|(_, lines)| lines.len()).max().unwrap_or(0) as f64;
        let title = match chart.x.title.is_empty() {
            true => Vec::new(),
            false => font.fit_lines(&words.say(&chart.x.title), size.width - left - 4.0),
        };
        let title_row = if title.is_empty() { 0.0 } else { row * title.len() as f64 + 2.0 };
        let bottom = size.height - title_row - lines * x_font.line_height() - 7.0;

        let rect = Rect { left, top, right: right.max(left + 1.0), bottom: bottom.max(top + 1.0) };
        let plot = Plot { rect, x: chart.x.span, y: chart.y.span };
        for Label { at, text } in &y_labels {
            let y = crisp(plot.to_pixels(Point::new(0.0, *at)).y);
            let (layer, ink) =
                if *at == 0.0 { (&mut ops, Ink::Ghost) } else { (&mut grid, Ink::Grid) };
            layer.push(Op::rule(Point::new(left, y), Point::new(rect.right, y), ink));
            ops.push(Op::text(Point::new(left - 6.0, y), text, font, Align::End, Ink::Muted));
        }
        for (at, lines) in &x_labels {
            let x = plot.to_pixels(Point::new(*at, 0.0)).x;
            if !chart.x.is_named() {
                let foot = Point::new(crisp(x), rect.bottom);
                ops.push(Op::rule(foot, Point::new(foot.x, foot.y + 4.0), Ink::Ghost));
            }
            for (i, line) in lines.iter().enumerate() {
                let y = rect.bottom + 6.0 + (i as f64 + 0.5) * x_font.line_height();
                ops.push(Op::text(Point::new(x, y), line, x_font, Align::Middle, Ink::Muted));
            }
        }
        for (from_foot, (font, line)) in title.iter().rev().enumerate() {
            let centre = ((left + rect.right) / 2.0).max(font.width(line) / 2.0);
            let at = Point::new(centre, size.height - row * (from_foot as f64 + 0.5) - 1.0);
            ops.push(Op::text(at, line, *font, Align::Middle, Ink::Muted));
        }
        Self { plot, grid, ops }
    }
}
