//! Plays a list of [`Op`]s on a plotters backend.

use crate::font::{FAMILY, Font};
use crate::geometry::Point;
use crate::op::{Align, Op};
use crate::theme::Ink;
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
    colour: impl Fn(Ink) -> [u8; 3],
    backend: &mut B,
    dash: &dyn Fn(bool),
) -> Result<(), DrawingErrorKind<B::ErrorType>> {
    let units = |length: f64| (length * SUBPIXELS).round();
    let coord = |point: &Point| (units(point.x) as i32, units(point.y) as i32);
    let pen = |ink: Ink, width: f64| {
        let [r, g, b] = colour(ink);
        Pen {
            colour: BackendColor { alpha: ink.opacity(), rgb: (r, g, b) },
            width: units(width) as u32,
        }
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
                backend.draw_text(
                    text,
                    &Lettering { colour: pen(*ink, 0.0).colour, font, align: *align },
                    coord(at),
                )?;
            }
        }
    }
    backend.present()
}

struct Pen {
    colour: BackendColor,
    width: u32,
}

impl BackendStyle for Pen {
    fn color(&self) -> BackendColor {
        self.colour
    }

    fn stroke_width(&self) -> u32 {
        self.width
    }
}

/// A text style that measures from a table. Plotters' own would force a page layout for every label.
struct Lettering {
    colour: BackendColor,
    font: Font,
    align: Align,
}

impl BackendTextStyle for Lettering {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        self.colour
    }

    fn size(&self) -> f64 {
        self.font.size
    }

    fn style(&self) -> FontStyle {
        if self.font.bold { FontStyle::Bold } else { FontStyle::Normal }
    }

    fn anchor(&self) -> Pos {
        let across = match self.align {
            Align::Start => HPos::Left,
            Align::Middle => HPos::Center,
            Align::End => HPos::Right,
        };
        Pos::new(across, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name(FAMILY)
    }

    fn layout_box(&self, text: &str) -> Result<(BackendCoord, BackendCoord), Infallible> {
        Ok(((0, 0), (self.font.width(text) as i32, self.font.size as i32)))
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
