//! The shapes of marks, in pixels.

use super::clip::crossing;
use super::{Ink, Op, Plot, Rect};
use crate::Point;
use crate::chart::{Mark, Shape};

/// The part of a mark that is inside the axes, as runs of pixels.
pub(crate) fn visible(mark: &Mark, plot: Plot) -> Vec<Vec<Point>> {
    let points: Vec<Point> = mark.points.iter().map(|point| plot.to_pixels(*point)).collect();
    let mut runs = match mark.shape {
        Shape::Line | Shape::Contour | Shape::Arrow => plot.rect.clip_line(&points),
        Shape::Area | Shape::Hatched => vec![plot.rect.clip_polygon(points)],
        _ => vec![points.into_iter().filter(|point| plot.rect.contains(*point)).collect()],
    };
    runs.retain(|run| !run.is_empty());
    runs
}

pub(crate) fn draw(mark: &Mark, run: &[Point], plot: Rect, ops: &mut Vec<Op>) {
    let ink = mark.ink;
    match mark.shape {
        Shape::Line | Shape::Contour | Shape::Arrow => {
            ops.push(Op::Stroke { points: run.into(), ink, width: mark.size, dashed: mark.dashed });
            if let (Shape::Arrow, [.., from, to]) = (mark.shape, run) {
                let (dx, dy) = (to.0 - from.0, to.1 - from.1);
                let scale = (5.0 + mark.size) / (dx * dx + dy * dy).sqrt().max(1e-9);
                let (dx, dy) = (dx * scale, dy * scale);
                let barb = |side: f64| (to.0 - dx + side * dy, to.1 - dy - side * dx);
                ops.push(Op::Fill {
                    points: vec![(to.0 + dx / 2.0, to.1 + dy / 2.0), barb(0.7), barb(-0.7)],
                    ink,
                });
            }
        }
        Shape::Area => ops.push(Op::Fill { points: run.into(), ink }),
        Shape::Hatched => {
            ops.push(Op::Fill { points: run.into(), ink });
            let count = ((plot.width() + plot.height()) / 11.0) as u32;
            for i in 0..count {
                let at = plot.left + plot.top + 11.0 * f64::from(i);
                ops.extend(crossing(run, 1.0, at).map(|(a, b)| Op::rule(a, b, Ink::Grid)));
            }
        }
        Shape::Dot(symbol) if mark.size > 0.0 => dot(run[0], symbol, mark.size, ink, ops),
        Shape::Dot(_) | Shape::Text | Shape::Edge => {}
    }
}

/// A symbol. A large one has a rim of paper, to stand clear of what is under it.
pub(crate) fn dot(at: Point, symbol: u8, radius: f64, ink: Ink, ops: &mut Vec<Op>) {
    let outline: &[Point] = match symbol % 7 {
        1 => &[(-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)],
        2 => &[(0.0, -1.3), (1.2, 0.9), (-1.2, 0.9)],
        3 => &[(0.0, -1.3), (1.3, 0.0), (0.0, 1.3), (-1.3, 0.0)],
        4 => &[(0.0, 1.3), (1.2, -0.9), (-1.2, -0.9)],
        5 => &[(1.3, 0.0), (-0.9, 1.2), (-0.9, -1.2)],
        _ => &[],
    };
    if !outline.is_empty() {
        let points = outline.iter().map(|p| (at.0 + p.0 * radius, at.1 + p.1 * radius)).collect();
        return ops.push(Op::Fill { points, ink });
    }
    if radius > 5.0 {
        ops.push(Op::Circle { at, radius: radius + 2.0, ink: Ink::Paper });
    }
    ops.push(Op::Circle { at, radius, ink });
    if symbol % 7 == 6 {
        ops.push(Op::Circle { at, radius: radius - 1.5, ink: Ink::Paper });
    }
}
