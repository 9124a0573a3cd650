//! What goes above the axes: the title and subtitle, the legend, and the title of the upright axis.

use super::shapes;
use crate::chart::Chart;
use crate::font::Font;
use crate::geometry::{Point, Rect, Size};
use crate::mark::{Mark, Shape};
use crate::op::{Align, Op};
use crate::theme::Ink;
use nuptia_text::Words;

/// Draws the heading, and returns the height that it takes.
pub(super) fn draw(chart: &Chart, size: Size, font: Font, words: &Words, ops: &mut Vec<Op>) -> f64 {
    let width = size.width;
    let line = |text: &str, y: f64, font: Font, ink: Ink, ops: &mut Vec<Op>| {
        if text.is_empty() {
            return 0.0;
        }
        let mut height = 0.0;
        for (fitted, text) in font.fit_lines(text, width - 2.0) {
            let at = Point::new(1.0, y + height + font.size * 0.6);
            ops.push(Op::text(at, &text, fitted, Align::Start, ink));
            height += font.line_height();
        }
        height + 2.0
    };
    let bold = Font::bold(font.size + if size.height < 260.0 { 1.0 } else { 2.0 });
    let mut y = 2.0 + line(&words.say(&chart.title), 2.0, bold, Ink::Text, ops);
    y += line(&words.say(&chart.subtitle), y, Font::regular(font.size - 0.5), Ink::Muted, ops);

    let (row, y_title) = (font.line_height() + 2.0, words.say(&chart.y.title));
    let labels: Vec<_> = chart.legend.iter().map(|key| words.say(&key.label)).collect();
    let key_width = |label: &str| 24.0 + font.width(label);
    let legend_width = labels.iter().map(|label| key_width(label)).sum::<f64>() - 10.0;
    // The legend shares the row of the axis's title if it can, and otherwise goes above it.
    let shares_row = font.width(&y_title) + 12.0 + legend_width < width;
    let mut x = if shares_row { width - legend_width - 1.0 } else { 1.0 };
    for (key, label) in chart.legend.iter().zip(&labels) {
        let (font, text) = font.fit(label, width - 20.0);
        if !shares_row && x > 1.0 && x + 14.0 + font.width(&text) > width {
            (x, y) = (1.0, y + row);
        }
        let middle = y + font.size * 0.6;
        swatch(key, Point::new(x + 5.0, middle), ops);
        ops.push(Op::text(Point::new(x + 14.0, middle), &text, font, Align::Start, Ink::Text));
        x += key_width(&text);
    }
    y += if shares_row { 0.0 } else { row };
    y + line(&y_title, y, font, Ink::Muted, ops)
}

fn swatch(key: &Mark, at: Point, ops: &mut Vec<Op>) {
    match key.shape {
        Shape::Dot(symbol) => shapes::dot(at, symbol, key.size, key.ink, ops),
        Shape::Line => ops.push(Op::Fill {
            points: Rect::around(at, Size::new(11.0, 2.5)).corners(),
            ink: key.ink,
        }),
        _ => ops.push(Op::Fill { points: Rect::square(at, 11.0).corners(), ink: key.ink }),
    }
}
