//! The scales between a chart's units and its pixels.

use crate::geometry::{Point, Rect, Span};

/// Where the axes are, in pixels, and what they span.
#[derive(Clone, Copy, PartialEq)]
pub struct Plot {
    pub rect: Rect,
    pub(super) x: Span,
    pub(super) y: Span,
}

impl Plot {
    pub fn to_pixels(self, point: Point) -> Point {
        Point::new(
            self.rect.left + (point.x - self.x.low) / self.x.length() * self.rect.width(),
            self.rect.bottom - (point.y - self.y.low) / self.y.length() * self.rect.height(),
        )
    }

    pub fn to_data(self, pixel: Point) -> Point {
        Point::new(
            self.x.low + (pixel.x - self.rect.left) / self.rect.width() * self.x.length(),
            self.y.low + (self.rect.bottom - pixel.y) / self.rect.height() * self.y.length(),
        )
    }
}
