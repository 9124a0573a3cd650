//! Things to draw, in CSS pixels.

use crate::font::Font;
use crate::geometry::{Point, Rect, Size, Vec2};
use crate::theme::Ink;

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
pub enum Align {
    Start,
    Middle,
    End,
}

/// Ops that are moved together.
pub struct Group {
    pub offset: Vec2,
    pub ops: Vec<Op>,
}

/// A page of drawing.
pub struct Sheet {
    pub size: Size,
    pub title: String,
    pub description: String,
    pub groups: Vec<Group>,
}

impl Op {
    /// If it is text: the words, and the box that their letters fill.
    pub fn text_box(&self) -> Option<(&str, Rect)> {
        let Self::Text { at, text, font, align, .. } = self else { return None };
        let width = font.width(text);
        let shift = match align {
            Align::Start => width / 2.0,
            Align::Middle => 0.0,
            Align::End => -width / 2.0,
        };
        Some((text, Rect::around(*at + Vec2::new(shift, 0.0), Size::new(width, 0.85 * font.size))))
    }

    pub fn text(at: Point, text: &str, font: Font, align: Align, ink: Ink) -> Self {
        Self::Text { at, text: text.into(), font, align, ink }
    }

    pub(crate) fn rule(from: Point, to: Point, ink: Ink) -> Self {
        Self::Stroke { points: vec![from, to], ink, width: 1.0, dashed: false }
    }
}
