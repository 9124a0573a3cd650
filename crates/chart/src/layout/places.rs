//! The places where a mark's label might go.

use crate::clip;
use crate::geometry::{Point, Size, Span, Vec2};
use crate::mark::{Mark, Shape};

/// Above first, as over a bar; then the sides, below, and the corners.
const DIRECTIONS: [Vec2; 8] = [
    Vec2::new(0.0, -1.0),
    Vec2::new(1.0, 0.0),
    Vec2::new(-1.0, 0.0),
    Vec2::new(0.0, 1.0),
    Vec2::new(0.8, -0.8),
    Vec2::new(-0.8, -0.8),
    Vec2::new(0.8, 0.8),
    Vec2::new(-0.8, 0.8),
];

#[derive(Clone, Copy)]
pub(super) struct Place {
    pub centre: Point,
    /// How much worse than the best it is, before any overlap.
    pub cost: f64,
    /// The point that the label is tied to by a rule, if it is far from it.
    pub tie: Option<Point>,
}

impl Place {
    pub fn at(centre: Point, cost: f64) -> Self {
        Self { centre, cost, tie: None }
    }
}

/// The places for a label of `size`, on or beside the `run` of a mark.
pub(super) fn places(mark: &Mark, run: &[Point], size: Size) -> Vec<Place> {
    let mut list = Vec::new();
    let middle = run[run.len() / 2];
    let anchor = match mark.shape {
        Shape::Edge => return list,
        Shape::Text => {
            list.push(Place::at(middle, 0.0));
            None
        }
        Shape::Dot(_) => {
            list.extend(around(
                middle,
                mark.size + if mark.size > 5.0 { 4.0 } else { 2.0 },
                0.0,
                size,
            ));
            None
        }
        Shape::Line | Shape::Contour | Shape::Arrow => along(mark.shape, run, size, &mut list),
        Shape::Area | Shape::Hatched => within(run, size, &mut list),
    };
    if !mark.optional && mark.shape != Shape::Contour {
        for (gap, cost) in [(18.0, 5.0), (36.0, 8.0), (60.0, 14.0)] {
            list.extend(around(anchor.unwrap_or(middle), gap, cost, size));
        }
    }
    list
}

fn around(at: Point, gap: f64, cost: f64, size: Size) -> impl Iterator<Item = Place> {
    let step = move |d: f64, half: f64| if d == 0.0 { 0.0 } else { d * gap + d.signum() * half };
    (0..).zip(DIRECTIONS).map(move |(i, direction)| Place {
        centre: at
            + Vec2::new(step(direction.x, size.width / 2.0), step(direction.y, size.height / 2.0)),
        cost: cost + 0.01 * f64::from(i),
        tie: (gap > 14.0).then_some(at),
    })
}

/// Adds places along a line, and returns the best point of it.
fn along(shape: Shape, run: &[Point], size: Size, list: &mut Vec<Place>) -> Option<Point> {
    // A curve with a hump is labelled there, and any other towards its end.
    let last = (run.len() - 1) as f64;
    let highest = (0..run.len()).fold(0, |top, i| if run[i].y < run[top].y { i } else { top });
    let aim = match shape {
        Shape::Arrow => 0.5,
        Shape::Contour => 0.7,
        _ if highest > 0 && run[highest].y < run[run.len() - 1].y - 8.0 => highest as f64 / last,
        _ => 0.85,
    };
    let point = |share: f64| {
        let along = share * last;
        (0.0..last)
            .contains(&along)
            .then(|| run[along as usize].lerp(run[along as usize + 1], along.fract()))
    };
    for offset in [0.0, 0.1, -0.1, 0.2, -0.2, -0.35, 0.35, -0.5, 0.5, -0.65, -0.8_f64] {
        match point(aim + offset) {
            Some(at) if shape == Shape::Contour => list.push(Place::at(at, offset.abs())),
            Some(at) => list.extend(around(at, 4.0, offset.abs() * 2.0, size)),
            None => {}
        }
    }
    point(aim)
}

/// Adds places inside an area, and returns a point near the top of its thickest part.
fn within(run: &[Point], size: Size, list: &mut Vec<Place>) -> Option<Point> {
    let (left, right) = run.iter().fold((f64::MAX, 0.0_f64), |(l, r), p| (l.min(p.x), r.max(p.x)));
    let slice =
        |x: f64| clip::chord(run, 0.0, x).map(|chord| Span::new(chord.top.y, chord.bottom.y));
    let (mut thickest, mut anchor) = (0.0, None);
    for sixteenth in [8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15] {
        let x = left + (right - left) * f64::from(sixteenth) / 16.0;
        let Some(here) = slice(x) else { continue };
        if here.length() > thickest {
            thickest = here.length() + 0.01;
            anchor = Some(Point::new(x, here.low + 5f64.min(here.length() / 2.0)));
        }
        let Some((a, b)) = slice(x - size.width / 2.0).zip(slice(x + size.width / 2.0)) else {
            continue;
        };
        let free = Span::new(here.low.max(a.low).max(b.low), here.high.min(a.high).min(b.high));
        let slack = free.length() - size.height;
        if slack > -2.0 {
            let off_centre = f64::from(i32::abs(sixteenth - 8)) / 16.0;
            for (share, cost) in [(0.5, 0.0), (0.2, 0.5), (0.8, 0.5)] {
                let centre = Point::new(x, free.low + size.height / 2.0 + slack * share);
                list.push(Place::at(centre, cost + off_centre + 20.0 / (slack + 14.0)));
            }
        }
    }
    anchor
}
