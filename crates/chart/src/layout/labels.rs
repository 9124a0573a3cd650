//! Direct labels: each beside its mark, none over another, and as few as possible over lines
//! or beside another series.

use super::inked::{Inked, reach};
use super::places::{Place, places};
use crate::font::{Font, wrap};
use crate::geometry::{Point, Rect, Size};
use crate::mark::{Mark, Shape};
use crate::op::{Align, Op};
use crate::theme::Ink;

/// A mark this near to a label, in pixels, looks like the one that it names.
const NEAR: f64 = 6.0;

/// The cost of being near another series: more than that of a short tie.
const MISTAKABLE: f64 = 6.0;

#[derive(Clone)]
pub(super) struct Placer {
    plot: Rect,
    font: Font,
    placed: Vec<Rect>,
    inked: Inked,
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

fn is_emphatic(mark: &Mark) -> bool {
    mark.moves() && mark.ink == Ink::Live
}

impl Placer {
    pub fn new(plot: Rect, font: Font) -> Self {
        Self { plot, font, placed: Vec::new(), inked: Inked::new(plot) }
    }

    /// Records where a mark is drawn, so that labels keep off it.
    pub fn avoid(&mut self, mark: &Mark, run: &[Point]) {
        match mark.shape {
            Shape::Line if mark.crowded => {}
            // It has no name of its own that another could be taken for.
            Shape::Line if mark.guide => self.inked.line(run, Ink::Muted),
            Shape::Line | Shape::Contour | Shape::Arrow => self.inked.line(run, mark.ink),
            Shape::Dot(_) if mark.crowded => {
                self.inked.point(run[0], mark.ink);
                for corner in Rect::square(run[0], mark.size).corners() {
                    self.inked.point(corner, mark.ink);
                }
            }
            Shape::Dot(_) if mark.size > 0.0 => {
                self.inked.point(run[0], mark.ink);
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
        Some(self.inked.count(label, -2.0) as f64)
    }

    /// Whether a label could be taken for another series'. The movable point's is plain wherever it is.
    fn is_mistakable(&self, mark: &Mark, label: Rect) -> bool {
        let exposed = match mark.shape {
            Shape::Line => true,
            Shape::Dot(_) => !is_emphatic(mark),
            _ => false,
        };
        exposed && self.inked.has_rival(label, NEAR, mark.ink)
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
        for mut place in places(mark, run, size) {
            let least = best.map_or(f64::INFINITY, Spot::cost);
            let label = Rect::around(place.centre, size);
            if place.cost < least
                && let Some(crossed) = self.crossed(label)
            {
                place.cost += if self.is_mistakable(mark, label) { MISTAKABLE } else { 0.0 };
                if crossed + place.cost < least {
                    best = Some(Spot { place, crossed });
                }
            }
        }
        best.filter(|best| !mark.optional || best.crossed < 7.0)
    }

    pub fn label(&mut self, mark: &Mark, text: &str, run: &[Point], ops: &mut Vec<Op>) {
        let emphatic = is_emphatic(mark);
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
