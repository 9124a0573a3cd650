//! Plays a list of [`Op`]s on a plotters backend.

use super::text::FAMILY;
use super::{Align, Font, Ink, Op, Theme};
use crate::Point;
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontFamily, FontStyle,
};
use std::convert::Infallible;

/// Plotters takes whole numbers, so the backend is given this many units to a CSS pixel. The caller
/// scales it down, and up again by the pixel ratio.
pub const SUBPIXELS: f64 = 8.0;

/// Plotters has no dashes: `dash` is called to turn the backend's own on and off.
pub fn paint<B: DrawingBackend>(
    ops: &[Op],
    theme: Theme,
    backend: &mut B,
    dash: &dyn Fn(bool),
) -> Result<(), DrawingErrorKind<B::ErrorType>> {
    let units = |length: f64| (length * SUBPIXELS).round();
    let coord = |point: &Point| (units(point.0) as i32, units(point.1) as i32);
    let pen = |ink: Ink, width: f64| {
        let [r, g, b] = theme.colour(ink);
        Pen(BackendColor { alpha: ink.opacity(), rgb: (r, g, b) }, units(width) as u32)
    };
    for op in ops {
        match op {
            Op::Stroke { points, ink, width, dashed } => {
                dashed.then(|| dash(true));
                backend.draw_path(points.iter().map(coord), &pen(*ink, *width))?;
                dashed.then(|| dash(false));
            }
            Op::Fill { points, ink } => {
                backend.fill_polygon(points.iter().map(coord), &pen(*ink, 0.0))?
            }
            Op::Circle { at, radius, ink } => {
                backend.draw_circle(coord(at), units(*radius) as u32, &pen(*ink, 0.0), true)?;
            }
            Op::Text { at, text, font, align, ink } => {
                let font = Font { size: units(font.size), ..*font };
                backend.draw_text(text, &Lettering(pen(*ink, 0.0).0, font, *align), coord(at))?;
            }
        }
    }
    backend.present()
}

struct Pen(BackendColor, u32);

impl BackendStyle for Pen {
    fn color(&self) -> BackendColor {
        self.0
    }

    fn stroke_width(&self) -> u32 {
        self.1
    }
}

/// A text style that measures from a table. Plotters' own would force a page layout for every label.
struct Lettering(BackendColor, Font, Align);

impl BackendTextStyle for Lettering {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        self.0
    }

    fn size(&self) -> f64 {
        self.1.size
    }

    fn style(&self) -> FontStyle {
        if self.1.bold { FontStyle::Bold } else { FontStyle::Normal }
    }

    fn anchor(&self) -> Pos {
        Pos::new([HPos::Left, HPos::Center, HPos::Right][self.2 as usize], VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name(FAMILY)
    }

    fn layout_box(&self, text: &str) -> Result<(BackendCoord, BackendCoord), Infallible> {
        Ok(((0, 0), (self.1.width(text) as i32, self.1.size as i32)))
    }

    /// There are no glyphs here: the backend must draw text itself, as canvas and SVG do.
    fn draw<E, F: FnMut(i32, i32, BackendColor) -> Result<(), E>>(
        &self,
        _: &str,
        _: BackendCoord,
        _: F,
    ) -> Result<Result<(), E>, Infallible> {
        Ok(Ok(()))
    }
}
