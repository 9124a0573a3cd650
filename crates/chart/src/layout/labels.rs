//! Direct labels: each beside its mark, none over another, and as few as possible over lines.

use super::places::{Place, places};
use crate::font::{Font, wrap};
use crate::geometry::{Point, Rect, Size};
use crate::mark::{Mark, Shape};
use crate::op::{Align, Op};
use crate::theme::Ink;

/// The side of a cell of the map of drawn lines and dots, in pixels.
const CELL: f64 = 4.0;

#[derive(Clone)]
pub(super) struct Placer {
    plot: Rect,
    font: Font,
    placed: Vec<Rect>,
    columns: usize,
    inked: Vec<bool>,
}

/// A free place, and how many cells under a label there have a line in them.
#[derive(Clone, Copy)]
struct Spot {
    place: Place,
    crossed: f64,
}

impl Spot {
    fn cost(self) -> f64 {
        self.crossed + self.place.cost
    }
}

/// The longer of the two sides between two points.
fn reach(a: Point, b: Point) -> f64 {
    (b.x - a.x).abs().max((b.y - a.y).abs())
}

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

    fn cell(&self, Point { x, y }: Point) -> usize {
        (y / CELL) as usize * self.columns + ((x / CELL) as usize).min(self.columns - 1)
    }

    fn ink(&mut self, at: Point) {
        let cell = self.cell(at);
        if let Some(inked) = self.inked.get_mut(cell) {
            *inked = true;
        }
    }

    /// Records where a mark is drawn, so that labels keep off it.
    pub fn avoid(&mut self, mark: &Mark, run: &[Point]) {
        match mark.shape {
            Shape::Line if mark.crowded => {}
            Shape::Line | Shape::Contour | Shape::Arrow => {
                for (&from, &to) in run.iter().zip(&run[1..]) {
                    let steps = (reach(from, to) / CELL).ceil().max(1.0);
                    for i in 0..=steps as u32 {
                        self.ink(from.lerp(to, f64::from(i) / steps));
                    }
                }
            }
            Shape::Dot(_) if mark.crowded => {
                self.ink(run[0]);
                Rect::square(run[0], mark.size).corners().into_iter().for_each(|at| self.ink(at));
            }
            Shape::Dot(_) if mark.size > 0.0 => {
                self.placed.push(Rect::square(run[0], 2.0 * mark.size))
            }
            _ => {}
        }
    }

    pub fn reserve(&mut self, rect: Rect) {
        self.placed.push(rect);
    }

    pub fn release(&mut self, rect: Rect) {
        self.placed.retain(|placed| *placed != rect);
    }

    fn is_taken(&self, rect: Rect) -> bool {
        self.placed.iter().any(|other| other.overlaps(rect))
    }

    /// How many cells under a label have a line in them, unless the label cannot go there at all.
    fn crossed(&self, label: Rect) -> Option<f64> {
        let inside = label.left >= self.plot.left
            && label.right <= self.plot.right + 8.0
            && label.top >= self.plot.top - 7.0
            && label.bottom <= self.plot.bottom;
        if !inside || self.is_taken(label) {
            return None;
        }
        let first = self.cell(Point::new(label.left + 2.0, label.top + 2.0));
        let last = self.cell(Point::new(label.right - 2.0, label.bottom - 2.0));
        let width = (last % self.columns + 1).saturating_sub(first % self.columns);
        let rows =
            (first..=last).step_by(self.columns).filter_map(|at| self.inked.get(at..at + width));
        Some(rows.flatten().filter(|inked| **inked).count() as f64)
    }

    fn best_spot(&self, mark: &Mark, run: &[Point], size: Size) -> Option<Spot> {
        if mark.shape == Shape::Edge {
            // Each goes above the one before, so figures list them from the bottom up.
            let mut at = Point::new(self.plot.right + 3.0 + size.width / 2.0, run[0].y);
            while self.is_taken(Rect::around(at, Size::new(size.width, size.height - 2.0))) {
                at.y -= 1.0;
            }
            return Some(Spot { place: Place::at(at, 0.0), crossed: 0.0 });
        }
        let mut best: Option<Spot> = None;
        for place in places(mark, run, size) {
            if best.is_none_or(|best| place.cost < best.cost())
                && let Some(crossed) = self.crossed(Rect::around(place.centre, size))
                && best.is_none_or(|best| crossed + place.cost < best.cost())
            {
                best = Some(Spot { place, crossed });
            }
        }
        best.filter(|best| !mark.optional || best.crossed < 7.0)
    }

    pub fn label(&mut self, mark: &Mark, text: &str, run: &[Point], ops: &mut Vec<Op>) {
        let emphatic = mark.moves() && mark.ink == Ink::Live;
        let mut font = if emphatic { Font::bold(self.font.size + 0.5) } else { self.font };
        font.size -= if mark.optional { 1.0 } else { 0.0 };
        let placed = |text: String| {
            let height = text.lines().count() as f64 * font.line_height();
            let size = Size::new(font.width(&text) + 4.0, height);
            Some((self.best_spot(mark, run, size)?, size, text))
        };
        // A label that must be shown, and finds no room, may find it when folded.
        let folded = || {
            let lines = text.lines().flat_map(|line| wrap(line, font, 0.65 * font.width(text)));
            lines.collect::<Vec<_>>().join("\n")
        };
        let found = placed(text.into()).or_else(|| placed((!mark.optional).then(folded)?));
        let Some((Spot { place, crossed }, size, text)) = found else { return };

        let rect = Rect::around(place.centre, size);
        if let Some(from) = place.tie {
            let to = Point::new(
                from.x.max(rect.left).min(rect.right),
                from.y.max(rect.top).min(rect.bottom),
            );
            ops.push(Op::rule(
                from.lerp(to, (mark.size + 1.0) / reach(from, to).max(1.0)),
                to,
                Ink::Muted,
            ));
        }
        if crossed > 1.0 || (emphatic && matches!(mark.shape, Shape::Dot(_))) {
            ops.push(Op::Fill { points: rect.corners(), ink: Ink::Veil });
        }
        let ink = match mark.shape {
            Shape::Area => Ink::Text,
            Shape::Hatched => Ink::Muted,
            _ if mark.ink == Ink::Ghost => Ink::Muted,
            _ if matches!(mark.ink, Ink::Scale(_) | Ink::Tint(_)) => Ink::Text,
            _ => mark.ink,
        };
        for (i, line) in text.lines().enumerate() {
            let y = rect.top + (i as f64 + 0.5) * font.line_height();
            ops.push(Op::text(Point::new(place.centre.x, y), line, font, Align::Middle, ink));
        }
        self.placed.push(rect);
    }
}
