//! Clipping to a rectangle. Plotters moves a point outside the axes to their edge, which would draw a
//! false picture, so nothing reaches it unclipped.

use crate::geometry::{Point, Rect};

/// The parts of a line that are inside `rect`. It also breaks at a point that is not finite.
pub(crate) fn line(rect: Rect, points: &[Point]) -> Vec<Vec<Point>> {
    let mut runs: Vec<Vec<Point>> = Vec::new();
    for (&a, &b) in points.iter().zip(points.iter().skip(1)) {
        let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
        for (from, to) in rect.depths(a).into_iter().zip(rect.depths(b)) {
            match (from < -0.001, to < -0.001) {
                (true, true) => leave = -1.0,
                (true, false) => enter = enter.max(from / (from - to)),
                (false, true) => leave = leave.min(from / (from - to)),
                (false, false) => {}
            }
        }
        if enter < leave && a.is_finite() && b.is_finite() {
            let end = if leave < 1.0 { a.lerp(b, leave) } else { b };
            match runs.last_mut() {
                Some(run) if enter == 0.0 && run.last() == Some(&a) => run.push(end),
                _ => runs.push(vec![a.lerp(b, enter), end]),
            }
        }
    }
    runs
}

/// The part of a polygon that is inside `rect` (Sutherland and Hodgman).
pub(crate) fn polygon(rect: Rect, mut points: Vec<Point>) -> Vec<Point> {
    points.retain(|point| point.is_finite());
    for side in 0..4 {
        let mut kept = Vec::with_capacity(points.len() + 2);
        for (a, b) in edges(&points) {
            let (from, to) = (rect.depths(a)[side], rect.depths(b)[side]);
            if from >= 0.0 {
                kept.push(a);
            }
            if (from < 0.0) != (to < 0.0) {
                kept.push(a.lerp(b, from / (from - to)));
            }
        }
        points = kept;
    }
    points
}

fn edges(polygon: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    let next = polygon.iter().skip(1).chain(polygon.first());
    polygon.iter().copied().zip(next.copied())
}

/// Where a line enters and leaves a polygon.
#[derive(Clone, Copy)]
pub(crate) struct Chord {
    pub top: Point,
    pub bottom: Point,
}

/// The chord of `polygon` along the line `x + slant y = at`.
pub(crate) fn chord(polygon: &[Point], slant: f64, at: f64) -> Option<Chord> {
    let mut found: Option<Chord> = None;
    for (a, b) in edges(polygon) {
        let (from, to) = (a.x + slant * a.y - at, b.x + slant * b.y - at);
        if (from < 0.0) != (to < 0.0) {
            let point = a.lerp(b, from / (from - to));
            let chord = found.get_or_insert(Chord { top: point, bottom: point });
            if point.y < chord.top.y {
                chord.top = point;
            } else if point.y > chord.bottom.y {
                chord.bottom = point;
            }
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    const UNIT: Rect = Rect { left: 0.0, top: 0.0, right: 1.0, bottom: 1.0 };

    #[test]
    fn a_line_that_leaves_is_cut_and_not_bent() {
        let runs = line(UNIT, &[(0.0, 0.0), (0.5, 2.0), (1.0, 0.0)].map(Point::from));
        assert_eq!(
            runs,
            [[(0.0, 0.0), (0.25, 1.0)], [(0.75, 1.0), (1.0, 0.0)]].map(|run| run.map(Point::from))
        );
    }

    #[test]
    fn a_line_breaks_at_a_missing_point() {
        let points = [(0.0, 0.0), (0.2, 0.2), (0.4, f64::NAN), (0.6, 0.6), (0.8, 0.8)];
        assert_eq!(line(UNIT, &points.map(Point::from)).len(), 2);
    }
}
