//! Direct labels: each beside its mark, none over another, and as few as possible over lines.

use super::clip::{crossing, mix};
use super::{Align, Font, Ink, Op, Rect};
use crate::Point;
use crate::chart::{Layer, Mark, Shape};

/// The side of a cell of the map of drawn lines and dots, in pixels.
const CELL: f64 = 4.0;

/// Above first, as over a bar; then the sides, below, and the corners.
const DIRECTIONS: [Point; 8] = [
    (0.0, -1.0),
    (1.0, 0.0),
    (-1.0, 0.0),
    (0.0, 1.0),
    (0.8, -0.8),
    (-0.8, -0.8),
    (0.8, 0.8),
    (-0.8, 0.8),
];

#[derive(Clone)]
pub(crate) struct Placer {
    plot: Rect,
    font: Font,
    placed: Vec<Rect>,
    columns: usize,
    inked: Vec<bool>,
}

/// A place for a label's centre, what it costs before overlaps, and the point it is tied to if far.
type Candidate = (Point, f64, Option<Point>);

impl Placer {
    pub fn new(plot: Rect, font: Font) -> Self {
        let cells = |length: f64| (length / CELL) as usize + 2;
        let columns = cells(plot.right);
        Self {
            plot,
            font,
            placed: Vec::new(),
            columns,
            inked: vec![false; columns * cells(plot.bottom)],
        }
    }

    fn cell(&self, (x, y): Point) -> usize {
        (y / CELL) as usize * self.columns + ((x / CELL) as usize).min(self.columns - 1)
    }

    /// Records where a mark is drawn, so that labels keep off it.
    pub fn avoid(&mut self, mark: &Mark, run: &[Point]) {
        match mark.shape {
            Shape::Line | Shape::Contour | Shape::Arrow => {
                for pair in run.windows(2) {
                    let length = (pair[1].0 - pair[0].0).abs().max((pair[1].1 - pair[0].1).abs());
                    let steps = (length / CELL).ceil().max(1.0);
                    for i in 0..=steps as u32 {
                        let cell = self.cell(mix(pair[0], pair[1], f64::from(i) / steps));
                        self.inked.get_mut(cell).into_iter().for_each(|inked| *inked = true);
                    }
                }
            }
            Shape::Dot(_) if mark.size > 0.0 => {
                self.placed.push(Rect::around(run[0], 2.0 * mark.size, 2.0 * mark.size));
            }
            _ => {}
        }
    }

    /// How many cells under a label have a line in them, unless the label cannot go there at all.
    fn cost(&self, label: Rect) -> Option<f64> {
        let inside = label.left >= self.plot.left
            && label.right <= self.plot.right + 8.0
            && label.top >= self.plot.top - 7.0
            && label.bottom <= self.plot.bottom;
        if !inside || self.placed.iter().any(|other| other.overlaps(label)) {
            return None;
        }
        let (first, last) = (
            self.cell((label.left + 2.0, label.top + 2.0)),
            self.cell((label.right - 2.0, label.bottom - 2.0)),
        );
        let width = (last % self.columns + 1).saturating_sub(first % self.columns);
        let rows =
            (first..=last).step_by(self.columns).filter_map(|at| self.inked.get(at..at + width));
        Some(rows.map(|row| row.iter().filter(|inked| **inked).count()).sum::<usize>() as f64)
    }

    pub fn label(&mut self, mark: &Mark, run: &[Point], ops: &mut Vec<Op>) {
        let emphatic = mark.layer != Layer::Back && mark.ink == Ink::Live;
        let mut font = if emphatic { Font::bold(self.font.size + 0.5) } else { self.font };
        font.size -= if mark.optional { 1.0 } else { 0.0 };
        let lines = mark.label.split('\n').count() as f64;
        let size = (font.width(&mark.label) + 4.0, lines * font.line_height());
        let ink = match mark.shape {
            Shape::Area => Ink::Text,
            Shape::Hatched => Ink::Muted,
            _ if mark.ink == Ink::Ghost => Ink::Muted,
            _ => mark.ink,
        };

        let mut best: Option<(f64, f64, Candidate)> = None;
        if mark.shape == Shape::Edge {
            // Each goes above the one before, so figures list them from the bottom up.
            let mut at = (self.plot.right + 3.0 + size.0 / 2.0, run[0].1);
            while self
                .placed
                .iter()
                .any(|other| other.overlaps(Rect::around(at, size.0, size.1 - 2.0)))
            {
                at.1 -= 1.0;
            }
            best = Some((0.0, 0.0, (at, 0.0, None)));
        }
        for candidate in candidates(mark, run, size) {
            if best.is_some_and(|best| best.0 <= candidate.1) {
                continue;
            }
            if let Some(crossed) = self.cost(Rect::around(candidate.0, size.0, size.1))
                && best.is_none_or(|best| crossed + candidate.1 < best.0)
            {
                best = Some((crossed + candidate.1, crossed, candidate));
            }
        }
        let Some((_, crossed, (at, _, tie))) = best.filter(|best| !mark.optional || best.1 < 7.0)
        else {
            return;
        };

        let rect = Rect::around(at, size.0, size.1);
        if let Some(from) = tie {
            let to = (from.0.max(rect.left).min(rect.right), from.1.max(rect.top).min(rect.bottom));
            let length = (to.0 - from.0).abs().max((to.1 - from.1).abs()).max(1.0);
            ops.push(Op::rule(mix(from, to, (mark.size + 1.0) / length), to, Ink::Muted));
        }
        if crossed > 1.0 || (emphatic && matches!(mark.shape, Shape::Dot(_))) {
            ops.push(Op::Fill { points: rect.corners(), ink: Ink::Veil });
        }
        for (i, line) in mark.label.split('\n').enumerate() {
            let y = rect.top + (i as f64 + 0.5) * font.line_height();
            ops.push(Op::text((at.0, y), line, font, Align::Middle, ink));
        }
        self.placed.push(rect);
    }
}

fn candidates(mark: &Mark, run: &[Point], (width, height): Point) -> Vec<Candidate> {
    let mut list = Vec::new();
    let around = |list: &mut Vec<Candidate>, at: Point, gap: f64, cost: f64| {
        for (i, (dx, dy)) in DIRECTIONS.into_iter().enumerate() {
            let step = |d: f64, half: f64| if d == 0.0 { 0.0 } else { d * gap + d.signum() * half };
            let centre = (at.0 + step(dx, width / 2.0), at.1 + step(dy, height / 2.0));
            list.push((centre, cost + 0.01 * i as f64, (gap > 14.0).then_some(at)));
        }
    };
    let mut anchor = run[run.len() / 2];
    match mark.shape {
        Shape::Edge => return list,
        Shape::Text => list.push((anchor, 0.0, None)),
        Shape::Dot(_) => {
            around(&mut list, anchor, mark.size + if mark.size > 5.0 { 4.0 } else { 2.0 }, 0.0)
        }
        Shape::Line | Shape::Contour | Shape::Arrow => {
            // A curve with a hump is labelled there, and any other towards its end.
            let last = (run.len() - 1) as f64;
            let highest =
                (0..run.len()).fold(0, |top, i| if run[i].1 < run[top].1 { i } else { top });
            let hump = highest > 0 && run[highest].1 < run[run.len() - 1].1 - 8.0;
            let aim = if mark.shape == Shape::Arrow {
                0.5
            } else if mark.shape == Shape::Contour {
                0.7
            } else if hump {
                highest as f64 / last
            } else {
                0.85
            };
            for offset in [0.0, 0.1, -0.1, 0.2, -0.2, -0.35, 0.35, -0.5, 0.5, -0.65, -0.8_f64] {
                let along = (aim + offset) * last;
                if (0.0..last).contains(&along) {
                    let at = mix(run[along as usize], run[along as usize + 1], along.fract());
                    anchor = if offset == 0.0 { at } else { anchor };
                    match mark.shape {
                        Shape::Contour => list.push((at, offset.abs(), None)),
                        _ => around(&mut list, at, 4.0, offset.abs() * 2.0),
                    }
                }
            }
        }
        Shape::Area | Shape::Hatched => {
            let (left, right) =
                run.iter().fold((f64::MAX, 0.0_f64), |(l, r), p| (l.min(p.0), r.max(p.0)));
            let mut thickest = 0.0;
            for i in [8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15] {
                let x = left + (right - left) * f64::from(i) / 16.0;
                let slice = |x: f64| crossing(run, 0.0, x).map(|(top, bottom)| (top.1, bottom.1));
                let Some((top, bottom)) = slice(x) else { continue };
                if bottom - top > thickest {
                    (thickest, anchor) =
                        (bottom - top + 0.01, (x, top + 5f64.min((bottom - top) / 2.0)));
                }
                let Some((a, b)) = slice(x - width / 2.0).zip(slice(x + width / 2.0)) else {
                    continue;
                };
                let (top, bottom) = (top.max(a.0).max(b.0), bottom.min(a.1).min(b.1));
                for (share, cost) in [(0.5, 0.0), (0.2, 0.5), (0.8, 0.5)] {
                    let slack = bottom - top - height;
                    if slack > -2.0 {
                        let central = f64::from(i32::abs(i - 8)) / 16.0;
                        let y = top + height / 2.0 + slack * share;
                        list.push(((x, y), cost + central + 20.0 / (slack + 14.0), None));
                    }
                }
            }
        }
    }
    if !mark.optional && mark.shape != Shape::Contour {
        for (gap, cost) in [(18.0, 5.0), (36.0, 8.0), (60.0, 14.0)] {
            around(&mut list, anchor, gap, cost);
        }
    }
    list
}
