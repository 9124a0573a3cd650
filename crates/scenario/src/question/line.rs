//! A line to sketch: a few of its points, and the charts on which the sketch is made and judged.

use crate::scenario::Snapshot;
use nuptia_chart::{Chart, Ink, Mark, Point, Shape, Span};
use nuptia_text::{Message, Unit, msg};

const MOST_KNOTS: usize = 9;

pub struct Line {
    pub chart: usize,
    /// The points at which a sketch is compared with it. The first is given.
    pub knots: Vec<Point>,
    /// The largest mean gap that counts as right.
    pub within: f64,
    /// The heights that the chart has room for.
    pub(super) room: Span,
    units: [Unit; 2],
    /// The chart without the line, or anything else that would give it away.
    blank: Chart,
}

impl Line {
    pub(super) fn new(
        snapshot: &Snapshot,
        index: usize,
        line: usize,
        within: Option<f64>,
    ) -> Result<Self, Message> {
        let charts = &snapshot.view.charts;
        let chart = charts.get(index).ok_or(msg!("lesson-no-chart", count = charts.len()))?;
        let no_line = || msg!("lesson-no-line", count = chart.series_lines().count());
        let mark = chart.series_lines().nth(line).ok_or_else(no_line)?;
        let (across, room) = (chart.x.span, chart.y.span);
        let is_seen = |point: &&Point| across.contains(point.x) && room.contains(point.y);
        let seen: Vec<_> = mark.points.iter().filter(is_seen).collect();
        if seen.len() < 3 {
            return Err(no_line());
        }
        let count = seen.len().min(MOST_KNOTS);
        let knots: Vec<_> = (0..count).map(|n| *seen[n * (seen.len() - 1) / (count - 1)]).collect();

        let units = [&chart.x, &chart.y].map(|axis| match axis.span.length() {
            _ if axis.is_percent() => Unit::Share,
            length => Unit::Plain((2.0 - length.log10().floor()).clamp(0.0, 4.0) as u8),
        });
        let units = [if across.length() > 20.0 { Unit::Plain(0) } else { units[0] }, units[1]];
        // As for a number, someone who expects no change is wrong, unless there is hardly any.
        let level = knots[1..].iter().map(|knot| (knot.y - knots[0].y).abs()).sum::<f64>()
            / (count - 1) as f64;
        let usual = (0.75 * level).clamp(0.025 * room.length(), 0.06 * room.length());
        let within = within.map_or(usual, |within| within / units[1].scale());
        let is_other_line = |other: &Mark| {
            let is_near = |knot: &Point| {
                let distance = |point: &&Point| (point.x - knot.x).abs();
                let nearest =
                    other.points.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
                nearest.is_some_and(|point| (point.y - knot.y).abs() <= within / 2.0)
            };
            let is_level = other.points.len() == 2;
            other.shape == Shape::Line && !other.guide && (is_level || !knots.iter().all(is_near))
        };
        // Another line's name may be on a dot of its colour.
        let is_its_name = |dot: &Mark| {
            let is_named = matches!(dot.shape, Shape::Dot(_)) && !dot.label.is_empty();
            let is_of =
                |line: &Mark| line.ink == dot.ink && is_other_line(line) && !line.is_ghost();
            is_named && dot.ink != mark.ink && chart.marks().iter().any(is_of)
        };
        let mut blank = chart.still(|other| is_other_line(other) || is_its_name(other));
        // A title may state the finding.
        blank.title = msg!("question-draw-title");
        if blank.marks().is_empty() {
            blank.subtitle = Message::NOTHING;
        }
        blank.dot(knots[0], Ink::Text).guide();
        Ok(Self { chart: index, knots, within, room, units, blank })
    }

    /// The chart before anything is drawn on it.
    pub fn blank(&self) -> Chart {
        self.blank.clone()
    }

    pub(super) fn draw(&self, heights: &[f64], chart: &mut Chart) {
        let points = self.knots.iter().zip(heights).map(|(knot, y)| Point::new(knot.x, *y));
        chart.line(points.collect(), Ink::Text).dashed().front().label(msg!("question-your-line"));
    }

    /// The mean distance of a sketch from the line, and the knot at which it is furthest.
    pub(super) fn compare(&self, heights: &[f64]) -> (f64, usize) {
        let gap = |at: usize| (heights[at] - self.knots[at].y).abs();
        let drawn = 1..self.knots.len();
        let worst = drawn.clone().max_by(|a, b| gap(*a).total_cmp(&gap(*b))).unwrap_or(0);
        (drawn.clone().map(gap).sum::<f64>() / drawn.len() as f64, worst)
    }

    pub(super) fn across(&self, knot: usize) -> Message {
        self.units[0].of(self.knots[knot].x).map(Into::into).unwrap_or_default()
    }

    pub(super) fn height(&self, y: f64) -> Message {
        self.units[1].of(y).map(Into::into).unwrap_or_default()
    }

    pub(super) fn gap(&self, gap: f64) -> Message {
        let unit = if self.units[1].is_percent() { Unit::Points } else { self.units[1] };
        unit.of(gap).map(Into::into).unwrap_or_default()
    }
}
