//! From a chart to pixels. A chart is laid out as a list of [`Op`]s in CSS pixels, already clipped and
//! labelled, which [`paint`] plays on any plotters backend and [`svg`] writes as text.

mod axes;
mod clip;
mod labels;
mod layout;
mod marks;
mod paint;
mod svg;
mod text;
mod theme;

pub use axes::Plot;
pub use clip::Rect;
pub use layout::Layout;
pub use paint::{SUBPIXELS, paint};
pub use svg::{escape, svg};
pub(crate) use text::wrap;
pub use theme::{Ink, Theme};

use crate::Point;

/// One thing to draw.
#[derive(Clone, PartialEq)]
pub enum Op {
    Stroke {
        points: Vec<Point>,
        ink: Ink,
        width: f64,
        dashed: bool,
    },
    Fill {
        points: Vec<Point>,
        ink: Ink,
    },
    Circle {
        at: Point,
        radius: f64,
        ink: Ink,
    },
    /// One line of text. `at` is on its vertical middle.
    Text {
        at: Point,
        text: String,
        font: Font,
        align: Align,
        ink: Ink,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub struct Font {
    pub(crate) size: f64,
    pub(crate) bold: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Align {
    Start,
    Middle,
    End,
}

impl Op {
    /// If it is text: the words, and the box that their letters fill.
    pub fn text_box(&self) -> Option<(&str, Rect)> {
        let Self::Text { at, text, font, align, .. } = self else { return None };
        let width = font.width(text);
        let shift = [0.5, 0.0, -0.5][*align as usize] * width;
        Some((text, Rect::around((at.0 + shift, at.1), width, 0.85 * font.size)))
    }

    pub(crate) fn text(at: Point, text: &str, font: Font, align: Align, ink: Ink) -> Self {
        Self::Text { at, text: text.into(), font, align, ink }
    }

    pub(crate) fn rule(from: Point, to: Point, ink: Ink) -> Self {
        Self::Stroke { points: vec![from, to], ink, width: 1.0, dashed: false }
    }
}
