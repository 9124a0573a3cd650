//! The frame of a chart: its title, legend, ticks and grid, and the scales that they leave room for.

use super::{Align, Font, Ink, Op, Rect, marks, wrap};
use crate::chart::{Axis, Shape, Ticks, peak};
use crate::unit::short;
use crate::{Chart, Point};

/// Where the axes are, in pixels, and what they span.
#[derive(Clone, Copy, PartialEq)]
pub struct Plot {
    pub rect: Rect,
    x: (f64, f64),
    y: (f64, f64),
}

impl Plot {
    pub fn to_pixels(self, (x, y): Point) -> Point {
        (
            self.rect.left + (x - self.x.0) / (self.x.1 - self.x.0) * self.rect.width(),
            self.rect.bottom - (y - self.y.0) / (self.y.1 - self.y.0) * self.rect.height(),
        )
    }

    pub fn to_data(self, (x, y): Point) -> Point {
        (
            self.x.0 + (x - self.rect.left) / self.rect.width() * (self.x.1 - self.x.0),
            self.y.0 + (self.rect.bottom - y) / self.rect.height() * (self.y.1 - self.y.0),
        )
    }
}

/// Round values along an axis, about `wanted` of them, with their labels.
fn ticks(axis: &Axis, wanted: f64) -> Vec<(f64, String)> {
    let label = |x: f64| match axis.ticks {
        Ticks::Percent => short(x * 100.0, 4) + "%",
        _ => short(x, 6),
    };
    match &axis.ticks {
        Ticks::Hidden => Vec::new(),
        Ticks::Names(names) => (0..).map(f64::from).zip(names.iter().cloned()).collect(),
        Ticks::Numbers | Ticks::Percent => {
            let rough = (axis.high - axis.low) / wanted.clamp(2.5, 7.0);
            let power = 10f64.powi(rough.log10().floor() as i32);
            let step =
                [1.0, 2.0, 5.0].into_iter().find(|k| k * power >= rough * 0.8).unwrap_or(10.0)
                    * power;
            let first = (axis.low / step - 1e-9).ceil();
            let values = (0..20).map(|i| (first + f64::from(i)) * step);
            values.take_while(|x| *x <= axis.high + step * 1e-9).map(|x| (x, label(x))).collect()
        }
    }
}

/// Draws what goes above the axes, and returns the height that it takes.
fn heading(chart: &Chart, (width, height): Point, font: Font, ops: &mut Vec<Op>) -> f64 {
    let line = |text: &str, y: f64, font: Font, ink: Ink, ops: &mut Vec<Op>| {
        if text.is_empty() {
            return 0.0;
        }
        let (fitted, text) = font.fit(text, width - 2.0);
        ops.push(Op::text((1.0, y + font.size * 0.6), &text, fitted, Align::Start, ink));
        font.line_height() + 2.0
    };
    let bold = Font::bold(font.size + if height < 260.0 { 1.0 } else { 2.0 });
    let mut y = 2.0 + line(&chart.title, 2.0, bold, Ink::Text, ops);
    let row = font.line_height() + 2.0;
    let key_width = |label: &str| 24.0 + font.width(label);
    let legend_width = chart.legend.iter().map(|key| key_width(&key.label)).sum::<f64>() - 10.0;
    // The legend shares the row of the axis's title if it can, and otherwise goes above it.
    let shares_row = font.width(chart.y.title) + 12.0 + legend_width < width;
    let mut x = if shares_row { width - legend_width - 1.0 } else { 1.0 };
    for key in &chart.legend {
        let (font, text) = font.fit(&key.label, width - 20.0);
        if !shares_row && x > 1.0 && x + 14.0 + font.width(&text) > width {
            (x, y) = (1.0, y + row);
        }
        let at = (x + 5.0, y + font.size * 0.6);
        match key.shape {
            Shape::Dot(symbol) => marks::dot(at, symbol, key.size, key.ink, ops),
            _ => {
                ops.push(Op::Fill { points: Rect::around(at, 11.0, 11.0).corners(), ink: key.ink })
            }
        }
        ops.push(Op::text((x + 14.0, at.1), &text, font, Align::Start, Ink::Text));
        x += key_width(&text);
    }
    y += if shares_row { 0.0 } else { row };
    y + line(chart.y.title, y, font, Ink::Muted, ops)
}

/// Draws the frame. The grid is returned apart, because it goes under the marks and the rest over them.
pub(crate) fn frame(chart: &Chart, size: Point, font: Font, ops: &mut Vec<Op>) -> (Plot, Vec<Op>) {
    let (width, height) = size;
    let row = font.line_height();
    let top = heading(chart, size, font, ops) + row * 0.6;

    let y_ticks = ticks(&chart.y, (height - top - 2.5 * row) / 48.0);
    let widest = peak(y_ticks.iter().map(|tick| font.width(&tick.1)));
    let left = if y_ticks.is_empty() { 2.0 } else { widest.max(font.size * 1.8) + 8.0 };
    let edges = chart.marks.iter().filter(|mark| mark.shape == Shape::Edge);
    let right =
        width - (peak(edges.map(|mark| font.width(&mark.label) + 8.0))).max(font.size * 1.3);

    let x_ticks = ticks(&chart.x, (right - left) / 70.0);
    let slot = (right - left) / x_ticks.len().max(1) as f64;
    let widest_word =
        peak(x_ticks.iter().flat_map(|t| t.1.split(' ')).map(|word| font.width(word)));
    let x_font =
        Font::regular((font.size * (slot - 3.0) / widest_word.max(1.0)).max(10.0).min(font.size));
    let every = ((widest_word * x_font.size / font.size + 2.0) / slot).ceil().max(1.0) as usize;
    let x_labels: Vec<_> = x_ticks
        .iter()
        .step_by(every)
        .map(|tick| (tick.0, wrap(&tick.1, x_font, slot - 4.0)))
        .collect();
    let lines = x_labels.iter().map(|label| label.1.len()).max().unwrap_or(0) as f64;
    let title_row = if chart.x.title.is_empty() { 0.0 } else { row + 2.0 };
    let bottom = height - title_row - lines * x_font.line_height() - 7.0;

    let rect = Rect { left, top, right: right.max(left + 1.0), bottom: bottom.max(top + 1.0) };
    let plot = Plot { rect, x: (chart.x.low, chart.x.high), y: (chart.y.low, chart.y.high) };
    let crisp = |at: f64| at.floor() + 0.5;
    let mut grid = Vec::new();
    for (value, label) in &y_ticks {
        let y = crisp(plot.to_pixels((0.0, *value)).1);
        let layer = if *value == 0.0 { (&mut *ops, Ink::Ghost) } else { (&mut grid, Ink::Grid) };
        layer.0.push(Op::rule((left, y), (rect.right, y), layer.1));
        ops.push(Op::text((left - 6.0, y), label, font, Align::End, Ink::Muted));
    }
    for (value, lines) in &x_labels {
        let x = plot.to_pixels((*value, 0.0)).0;
        if !matches!(chart.x.ticks, Ticks::Names(_)) {
            ops.push(Op::rule((crisp(x), rect.bottom), (crisp(x), rect.bottom + 4.0), Ink::Ghost));
        }
        for (i, line) in lines.iter().enumerate() {
            let y = rect.bottom + 6.0 + (i as f64 + 0.5) * x_font.line_height();
            ops.push(Op::text((x, y), line, x_font, Align::Middle, Ink::Muted));
        }
    }
    if !chart.x.title.is_empty() {
        let (font, title) = font.fit(chart.x.title, width - left - 4.0);
        let centre = ((left + rect.right) / 2.0).max(font.width(&title) / 2.0);
        ops.push(Op::text(
            (centre, height - row / 2.0 - 1.0),
            &title,
            font,
            Align::Middle,
            Ink::Muted,
        ));
    }
    (plot, grid)
}
