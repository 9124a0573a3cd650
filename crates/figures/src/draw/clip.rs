//! Clipping to a rectangle. Plotters moves a point outside the axes to their edge, which would draw a
//! false picture, so nothing reaches it unclipped.

use crate::Point;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub(crate) fn around((x, y): Point, width: f64, height: f64) -> Self {
        let (w, h) = (width / 2.0, height / 2.0);
        Self { left: x - w, top: y - h, right: x + w, bottom: y + h }
    }

    pub(crate) fn width(self) -> f64 {
        self.right - self.left
    }

    pub(crate) fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub(crate) fn corners(self) -> Vec<Point> {
        let Self { left, top, right, bottom } = self;
        vec![(left, top), (right, top), (right, bottom), (left, bottom)]
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    /// How far inside each of the four sides a point is.
    fn depths(self, (x, y): Point) -> [f64; 4] {
        [x - self.left, self.right - x, y - self.top, self.bottom - y]
    }

    /// Whether a point is inside, give or take rounding.
    pub fn contains(self, point: Point) -> bool {
        self.depths(point).iter().all(|depth| *depth >= -0.01)
    }

    /// The parts of a line that are inside. It also breaks at a point that is not finite.
    pub(crate) fn clip_line(self, points: &[Point]) -> Vec<Vec<Point>> {
        let mut runs: Vec<Vec<Point>> = Vec::new();
        for pair in points.windows(2) {
            let (a, b) = (pair[0], pair[1]);
            let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
            for (from, to) in self.depths(a).into_iter().zip(self.depths(b)) {
                match (from < -0.001, to < -0.001) {
                    (true, true) => leave = -1.0,
                    (true, false) => enter = enter.max(from / (from - to)),
                    (false, true) => leave = leave.min(from / (from - to)),
                    (false, false) => {}
                }
            }
            if enter < leave && (a.0 + a.1 + b.0 + b.1).is_finite() {
                let end = if leave < 1.0 { mix(a, b, leave) } else { b };
                match runs.last_mut() {
                    Some(run) if enter == 0.0 && run.last() == Some(&a) => run.push(end),
                    _ => runs.push(vec![mix(a, b, enter), end]),
                }
            }
        }
        runs
    }

    /// The part of a polygon that is inside (Sutherland and Hodgman).
    pub(crate) fn clip_polygon(self, mut points: Vec<Point>) -> Vec<Point> {
        points.retain(|point| (point.0 + point.1).is_finite());
        for side in 0..4 {
            let mut kept = Vec::with_capacity(points.len() + 2);
            for (a, b) in edges(&points) {
                let (from, to) = (self.depths(a)[side], self.depths(b)[side]);
                if from >= 0.0 {
                    kept.push(a);
                }
                if (from < 0.0) != (to < 0.0) {
                    kept.push(mix(a, b, from / (from - to)));
                }
            }
            points = kept;
        }
        points
    }
}

pub(crate) fn mix(a: Point, b: Point, share: f64) -> Point {
    (a.0 + (b.0 - a.0) * share, a.1 + (b.1 - a.1) * share)
}

fn edges(polygon: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    (0..polygon.len()).map(|i| (polygon[i], polygon[(i + 1) % polygon.len()]))
}

/// The top and bottom points at which the line `x + slant y = at` crosses a polygon.
pub(crate) fn crossing(polygon: &[Point], slant: f64, at: f64) -> Option<(Point, Point)> {
    let mut found: Option<(Point, Point)> = None;
    // Labels call this some forty times an area in every frame, so it does without `edges`.
    let mut a = *polygon.last()?;
    let mut from = a.0 + slant * a.1 - at;
    for &b in polygon {
        let to = b.0 + slant * b.1 - at;
        if (from < 0.0) != (to < 0.0) {
            let point = mix(a, b, from / (from - to));
            let (top, bottom) = found.get_or_insert((point, point));
            *top = if point.1 < top.1 { point } else { *top };
            *bottom = if point.1 > bottom.1 { point } else { *bottom };
        }
        (a, from) = (b, to);
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    const UNIT: Rect = Rect { left: 0.0, top: 0.0, right: 1.0, bottom: 1.0 };

    #[test]
    fn a_line_that_leaves_is_cut_and_not_bent() {
        let runs = UNIT.clip_line(&[(0.0, 0.0), (0.5, 2.0), (1.0, 0.0)]);
        assert_eq!(runs, [vec![(0.0, 0.0), (0.25, 1.0)], vec![(0.75, 1.0), (1.0, 0.0)]]);
    }

    #[test]
    fn a_line_breaks_at_a_missing_point() {
        let points = [(0.0, 0.0), (0.2, 0.2), (0.4, f64::NAN), (0.6, 0.6), (0.8, 0.8)];
        assert_eq!(UNIT.clip_line(&points).len(), 2);
    }
}
