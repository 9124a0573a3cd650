//! The shapes of marks, in pixels.

use super::plot::Plot;
use crate::clip;
use crate::geometry::{Point, Rect, Vec2};
use crate::mark::{Mark, Shape, Symbol};
use crate::op::Op;
use crate::theme::Ink;

/// The part of a mark that is inside the axes, as runs of pixels.
pub(super) fn visible(mark: &Mark, plot: Plot) -> Vec<Vec<Point>> {
    let points: Vec<Point> = mark.points.iter().map(|point| plot.to_pixels(*point)).collect();
    let mut runs = match mark.shape {
        Shape::Line | Shape::Contour | Shape::Arrow => clip::line(plot.rect, &points),
        Shape::Area | Shape::Hatched => vec![clip::polygon(plot.rect, points)],
        _ => vec![points.into_iter().filter(|point| plot.rect.contains(*point)).collect()],
    };
    runs.retain(|run| !run.is_empty());
    runs
}

pub(super) fn draw(mark: &Mark, run: &[Point], plot: Rect, ops: &mut Vec<Op>) {
    let ink = mark.ink;
    match mark.shape {
        Shape::Line if mark.size == 0.0 => {}
        Shape::Line | Shape::Contour | Shape::Arrow => {
            ops.push(Op::Stroke { points: run.into(), ink, width: mark.size, dashed: mark.dashed });
            if let (Shape::Arrow, &[.., from, to]) = (mark.shape, run) {
                let along = (to - from) * ((5.0 + mark.size) / from.distance(to).max(1e-9));
                let barb = |side: f64| to - along + Vec2::new(along.y, -along.x) * side;
                ops.push(Op::Fill { points: vec![to + along / 2.0, barb(0.7), barb(-0.7)], ink });
            }
        }
        Shape::Area => ops.push(Op::Fill { points: run.into(), ink }),
        Shape::Hatched => {
            const GAP: f64 = 11.0;
            ops.push(Op::Fill { points: run.into(), ink });
            for i in 0..((plot.width() + plot.height()) / GAP) as u32 {
                let chord = clip::chord(run, 1.0, plot.left + plot.top + GAP * f64::from(i));
                ops.extend(chord.map(|chord| Op::rule(chord.top, chord.bottom, Ink::Grid)));
            }
        }
        Shape::Dot(symbol) if mark.size > 0.0 => dot(run[0], symbol, mark.size, ink, ops),
        Shape::Dot(_) | Shape::Text | Shape::Edge => {}
    }
}

/// A symbol. A large circle has a rim of paper, to stand clear of what is under it.
pub(super) fn dot(at: Point, symbol: Symbol, radius: f64, ink: Ink, ops: &mut Vec<Op>) {
    let outline: &[[f64; 2]] = match symbol {
        Symbol::Square => &[[-0.9, -0.9], [0.9, -0.9], [0.9, 0.9], [-0.9, 0.9]],
        Symbol::Triangle => &[[0.0, -1.3], [1.2, 0.9], [-1.2, 0.9]],
        Symbol::Diamond => &[[0.0, -1.3], [1.3, 0.0], [0.0, 1.3], [-1.3, 0.0]],
        Symbol::Wedge => &[[0.0, 1.3], [1.2, -0.9], [-1.2, -0.9]],
        Symbol::Arrowhead => &[[1.3, 0.0], [-0.9, 1.2], [-0.9, -1.2]],
        Symbol::Circle | Symbol::Ring => {
            if radius > 5.0 {
                ops.push(Op::Circle { at, radius: radius + 2.0, ink: Ink::Paper });
            }
            ops.push(Op::Circle { at, radius, ink });
            if symbol == Symbol::Ring {
                ops.push(Op::Circle { at, radius: radius - 1.5, ink: Ink::Paper });
            }
            return;
        }
    };
    let points = outline.iter().map(|&[x, y]| at + Vec2::new(x, y) * radius).collect();
    ops.push(Op::Fill { points, ink });
}
