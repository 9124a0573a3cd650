//! A coarse map of where lines and dots are drawn, and of which series they belong to.

use crate::geometry::{Point, Rect};
use crate::theme::Ink;

/// The side of a cell, in pixels.
const CELL: f64 = 4.0;

/// What is in a cell.
#[derive(Clone, Copy, PartialEq)]
enum Content {
    Nothing,
    /// Only black or grey, which names no series.
    Neutral,
    Series(Ink),
    Several,
}

impl Content {
    fn of(ink: Ink) -> Self {
        match ink {
            Ink::Series(_) | Ink::Scale(_) | Ink::Live => Self::Series(ink),
            _ => Self::Neutral,
        }
    }

    fn and(self, more: Self) -> Self {
        match (self, more) {
            (Self::Nothing | Self::Neutral, _) => more,
            _ if more == Self::Neutral || more == self => self,
            _ => Self::Several,
        }
    }
}

/// The longer of the two sides between two points.
pub(super) fn reach(a: Point, b: Point) -> f64 {
    (b.x - a.x).abs().max((b.y - a.y).abs())
}

#[derive(Clone)]
pub(super) struct Inked {
    columns: usize,
    cells: Vec<Content>,
}

impl Inked {
    pub fn new(plot: Rect) -> Self {
        let cells = |length: f64| (length / CELL) as usize + 2;
        let columns = cells(plot.right);
        Self { columns, cells: vec![Content::Nothing; columns * cells(plot.bottom)] }
    }

    fn cell(&self, Point { x, y }: Point) -> usize {
        (y / CELL) as usize * self.columns + ((x / CELL) as usize).min(self.columns - 1)
    }

    pub fn point(&mut self, at: Point, ink: Ink) {
        let cell = self.cell(at);
        if let Some(content) = self.cells.get_mut(cell) {
            *content = content.and(Content::of(ink));
        }
    }

    pub fn line(&mut self, run: &[Point], ink: Ink) {
        for (&from, &to) in run.iter().zip(&run[1..]) {
            let steps = (reach(from, to) / CELL).ceil().max(1.0);
            for i in 0..=steps as u32 {
                self.point(from.lerp(to, f64::from(i) / steps), ink);
            }
        }
    }

    /// The cells that are not empty under a label, or within `margin` of it.
    fn drawn(&self, label: Rect, margin: f64) -> impl Iterator<Item = Content> {
        let first = self.cell(Point::new(label.left - margin, label.top - margin));
        let last = self.cell(Point::new(label.right + margin, label.bottom + margin));
        let width = (last % self.columns + 1).saturating_sub(first % self.columns);
        let rows = (first..=last)
            .step_by(self.columns)
            .filter_map(move |at| self.cells.get(at..at + width));
        rows.flatten().copied().filter(|drawn| *drawn != Content::Nothing)
    }

    /// How many such cells there are.
    pub fn count(&self, label: Rect, margin: f64) -> usize {
        self.drawn(label, margin).count()
    }

    /// Whether `ink` is that of a series, and another series is within `margin` of its label.
    pub fn has_rival(&self, label: Rect, margin: f64, ink: Ink) -> bool {
        let own = Content::of(ink);
        own != Content::Neutral
            && self.drawn(label, margin).any(|drawn| drawn != own && drawn != Content::Neutral)
    }
}
